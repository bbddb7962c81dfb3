/** What both cards share as Lovelace cards. */
import { LitElement, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { affectsCards, DOMAIN, type Hass } from "./hass";
import { Locale, pageText, type TextKey } from "./locale";

export const EXCHANGER_SELECTOR = { filter: { integration: DOMAIN } };

/** Describe a visual editor, which Home Assistant builds from its own form controls. */
export function editor<Config>(schema: object[], validate: (config: Config) => void): object {
  return {
    schema,
    assertConfig: validate,
    computeLabel: ({ name }: { name: string }) => pageText(`editor.${name}` as TextKey),
  };
}

/** Refuse an option that is given but wrong. Home Assistant shows the message in the card's place. */
export function expectOption(option: string, value: unknown, valid: boolean): void {
  if (value != null && !valid) throw new Error(pageText("editor.invalid", { option }));
}

export abstract class Card<Config> extends LitElement {
  @property({
    attribute: false,
    hasChanged: (hass: Hass, old: Hass | undefined) => affectsCards(hass, old),
  })
  hass?: Hass;
  @state() protected config?: Config;
  protected locale!: Locale;

  getGridOptions(): object {
    return { columns: 12, min_columns: 9, rows: "auto" };
  }

  protected override shouldUpdate(): boolean {
    return Boolean(this.hass && this.config);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hass && (changed.has("hass") || !this.locale)) this.locale = new Locale(this.hass);
  }
}
