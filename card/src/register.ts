/** Defines the elements and lists the cards in the card picker. */
import { BoundaryChart } from "./charts/boundary-chart";
import { SeasonChart } from "./charts/season-chart";
import { ExchangerCard } from "./exchanger-card";
import { FleetCard } from "./fleet-card";
import { DOMAIN, type Hass } from "./hass";
import { pageText } from "./locale";
import { CardActions } from "./parts/actions";
import { LogDialog } from "./parts/log-dialog";

declare global {
  interface Window {
    customCards?: object[];
  }
}

const ELEMENTS = {
  "heat-exchanger-season-chart": SeasonChart,
  "heat-exchanger-boundary-chart": BoundaryChart,
  "heat-exchanger-log-dialog": LogDialog,
  "heat-exchanger-actions": CardActions,
  "heat-exchanger-card": ExchangerCard,
  "heat-exchanger-fleet-card": FleetCard,
};

/** Define what is not defined yet: the panel's bundle, or an older one, may have come first. */
export function define(elements: Record<string, CustomElementConstructor>): void {
  for (const [tag, element] of Object.entries(elements)) {
    if (!customElements.get(tag)) customElements.define(tag, element);
  }
}

const listed = customElements.get("heat-exchanger-card");
define(ELEMENTS);
if (!listed) {
  (window.customCards ??= []).push(
    pickerEntry("heat-exchanger-card", "exchanger", (device_id) => ({ device_id })),
    pickerEntry("heat-exchanger-fleet-card", "fleet", () => ({})),
  );
}

function pickerEntry(
  type: string,
  key: "exchanger" | "fleet",
  options: (deviceId: string) => object,
): object {
  return {
    type,
    preview: true,
    // The user's language is not known yet.
    get name() {
      return pageText(`picker.${key}`);
    },
    get description() {
      return pageText(`picker.${key}_description`);
    },
    getEntitySuggestion(hass: Hass, entityId: string) {
      const { platform, device_id: deviceId } = hass.entities[entityId] ?? {};
      if (platform !== DOMAIN || !deviceId) return null;
      return { config: { type: `custom:${type}`, ...options(deviceId) } };
    },
  };
}
