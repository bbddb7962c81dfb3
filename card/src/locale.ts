/** Words, numbers, temperatures and dates as the user wants them. */
import type { IsoDate } from "./api";
import type { Hass } from "./hass";
import en from "./locales/en.json";
import ru from "./locales/ru.json";
import uk from "./locales/uk.json";

export type TextKey = keyof typeof en;
export type Placeholders = Record<string, string>;

export const TEXTS = { en, ru, uk } satisfies Record<string, Record<TextKey, string>>;
export const UNKNOWN = "—";
export const DAY = 86_400_000;
export const KW_PER_GCAL_H = 1163;
const HOUR = 3_600_000;
const NO_BREAK = "\u00a0";

// Home Assistant's number formats, each by a language that writes it.
const NUMBER_LANGUAGES: Record<string, string | undefined> = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: undefined,
};

function supported(language: string): keyof typeof TEXTS {
  const [base = ""] = language.split("-");
  return base in TEXTS ? (base as keyof typeof TEXTS) : "en";
}

export function fill(text: string, placeholders: Placeholders = {}): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => placeholders[name] ?? UNKNOWN);
}

function translate(language: string, key: TextKey, placeholders?: Placeholders): string {
  return fill(TEXTS[supported(language)][key], placeholders);
}

/** Translate where Home Assistant passes no `hass`: in the card picker and the editors. */
export function pageText(key: TextKey, placeholders?: Placeholders): string {
  return translate(document.documentElement.lang, key, placeholders);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY);
}

/** Return a moment on a time zone's clock, as a `datetime-local` field writes it. */
export function wallClock(moment: Date, timeZone: string): string {
  // Swedish writes dates and times as ISO 8601 does.
  return moment.toLocaleString("sv", { timeZone }).slice(0, 16).replace(" ", "T");
}

export class Locale {
  /** The language of the card's own words. */
  readonly language: keyof typeof TEXTS;
  readonly temperatureUnit: string;
  // Dates stand inside sentences, so they are in the sentences' language.
  private readonly dateLanguage: string;
  private readonly numberLanguage: string | undefined;
  private readonly grouping: boolean;

  constructor({ locale, config }: Pick<Hass, "locale" | "config">) {
    this.language = supported(locale.language);
    this.dateLanguage = locale.language.startsWith(this.language) ? locale.language : this.language;
    this.numberLanguage =
      locale.number_format in NUMBER_LANGUAGES
        ? NUMBER_LANGUAGES[locale.number_format]
        : locale.language;
    this.grouping = locale.number_format !== "none";
    this.temperatureUnit = config.unit_system.temperature;
  }

  text(key: TextKey, placeholders?: Placeholders): string {
    return translate(this.language, key, placeholders);
  }

  number(value: number | null, digits = 0): string {
    if (value === null) return UNKNOWN;
    // Adding 0 turns the −0 that a small negative value rounds to into 0.
    return (Number(value.toFixed(digits)) + 0)
      .toLocaleString(this.numberLanguage, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        useGrouping: this.grouping,
      })
      .replace("-", "−");
  }

  quantity(value: number | null, digits: number, unit: string): string {
    return value === null ? UNKNOWN : `${this.number(value, digits)}${NO_BREAK}${unit}`;
  }

  /** Give about three significant figures, for a house and for a district alike. */
  amount(value: number | null, unit: string): string {
    const size = Math.abs(value ?? 0);
    const digits = size === 0 || size >= 100 ? 0 : size >= 1 ? 1 : 2;
    return this.quantity(value, digits, unit);
  }

  duty(kilowatts: number | null, gcal: boolean): string {
    if (!gcal || kilowatts === null) return this.amount(kilowatts, this.text("unit.power"));
    const value = kilowatts / KW_PER_GCAL_H;
    const digits = value === 0 ? 0 : value >= 1 ? 2 : value >= 0.01 ? 3 : 4;
    return this.quantity(value, digits, this.text("unit.gcal"));
  }

  percent(value: number | null): string {
    if (value === null) return UNKNOWN;
    return `${this.number(value)}${this.language === "en" ? "" : NO_BREAK}%`;
  }

  percentRange(low: number | null, high: number | null): string {
    return `${this.number(low)}–${this.percent(high)}`;
  }

  /** Convert °C to the user's unit. */
  degrees(celsius: number): number {
    return this.temperatureUnit === "°F" ? celsius * 1.8 + 32 : celsius;
  }

  temperature(celsius: number | null, digits = 1): string {
    if (celsius === null) return UNKNOWN;
    return this.quantity(this.degrees(celsius), digits, this.temperatureUnit);
  }

  /** Name a difference of temperatures. */
  difference(kelvins: number): string {
    return this.quantity(this.degrees(kelvins) - this.degrees(0), 0, this.temperatureUnit);
  }

  /** Name a day of the plant's calendar, with the year if it is far from today. */
  date(date: IsoDate, today: IsoDate, month: "short" | "long" = "long"): string {
    const year = Math.abs(daysBetween(today, date)) > 180 ? "numeric" : undefined;
    return this.calendar(Date.parse(date), { day: "numeric", month, year });
  }

  /** Name the two ends of a span of days, both with their years if these differ. */
  span(from: IsoDate, to: IsoDate, today: IsoDate): [string, string] {
    const name = (date: IsoDate) =>
      from.slice(0, 4) === to.slice(0, 4)
        ? this.date(date, today, "short")
        : this.calendar(Date.parse(date), { day: "numeric", month: "short", year: "numeric" });
    return [name(from), name(to)];
  }

  calendar(time: number, options: Intl.DateTimeFormatOptions): string {
    return new Date(time)
      .toLocaleDateString(this.dateLanguage, { ...options, timeZone: "UTC" })
      .replace(/\s[гр]\.$/, "")
      .replace(/ /g, NO_BREAK);
  }

  /** Say "today", "in 12 days" or "3 months ago". */
  relativeDay(date: IsoDate, today: IsoDate): string {
    const days = daysBetween(today, date);
    const words = new Intl.RelativeTimeFormat(this.dateLanguage, { numeric: "auto" });
    return Math.abs(days) < 60
      ? words.format(days, "day")
      : words.format(Math.round(days / 30.4), "month");
  }

  /** Say how old a measurement is. */
  age(time: string, today: IsoDate, now = Date.now()): string {
    const hours = Math.floor((now - Date.parse(time)) / HOUR);
    if (hours < 1) return this.text("within_the_hour");
    if (hours >= 48) return this.relativeDay(time.slice(0, 10), today);
    return new Intl.RelativeTimeFormat(this.dateLanguage).format(-hours, "hour");
  }
}
