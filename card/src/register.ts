/** Defines the elements and lists the cards in the card picker. */
import { BoundaryChart } from "./charts/boundary-chart";
import { SeasonChart } from "./charts/season-chart";
import { ExchangerCard } from "./exchanger-card";
import { FleetCard } from "./fleet-card";
import { pageText } from "./locale";
import { CardActions } from "./parts/actions";

declare global {
  interface Window {
    customCards?: { type: string; name: string; description: string; preview: boolean }[];
  }
}

const CARDS = { "heat-exchanger-card": "exchanger", "heat-exchanger-fleet-card": "fleet" } as const;
const ELEMENTS = {
  "heat-exchanger-season-chart": SeasonChart,
  "heat-exchanger-boundary-chart": BoundaryChart,
  "heat-exchanger-actions": CardActions,
  "heat-exchanger-card": ExchangerCard,
  "heat-exchanger-fleet-card": FleetCard,
};

// A page that stays open across an update loads the new bundle beside the old one.
if (!customElements.get("heat-exchanger-card")) {
  for (const [tag, element] of Object.entries(ELEMENTS)) customElements.define(tag, element);
  for (const [type, key] of Object.entries(CARDS)) {
    (window.customCards ??= []).push({
      type,
      preview: true,
      // The user's language is not known yet.
      get name() {
        return pageText(`picker.${key}`);
      },
      get description() {
        return pageText(`picker.${key}_description`);
      },
    });
  }
}
