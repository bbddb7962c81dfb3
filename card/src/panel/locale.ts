/** The panel's own words, which the cards' bundle need not carry. */
import { fill, Locale, type Placeholders } from "../locale";
import en from "./locales/en.json";
import ru from "./locales/ru.json";
import uk from "./locales/uk.json";

export type Phrase = keyof typeof en;

export const PHRASES = { en, ru, uk } satisfies Record<string, Record<Phrase, string>>;

export class PanelLocale extends Locale {
  say(key: Phrase, placeholders?: Placeholders): string {
    return fill(PHRASES[this.language][key], placeholders);
  }

  /** Name a day in full, or with `withTime` a moment, as the plant's clock shows it. */
  stamp(iso: string, withTime = false): string {
    const day = Date.parse(iso.slice(0, 10));
    const date = this.calendar(day, { day: "numeric", month: "long", year: "numeric" });
    return withTime ? `${date}, ${iso.slice(11, 16)}` : date;
  }
}
