/** Numbers as people type them, and between the actions' units and the operator's. */
import { KW_PER_GCAL_H } from "../../locale";
import type { PanelLocale } from "../locale";

export type Quantity =
  | "temperature"
  | "difference"
  | "power"
  | "flow"
  | "resistance"
  | "rate"
  | "k"
  | "area"
  | "pressure"
  | "money"
  | "heat_price"
  | "percent"
  | "days"
  | "plain";

const DIGITS: Partial<Record<Quantity, number>> = {
  temperature: 1,
  difference: 1,
  resistance: 3,
  rate: 3,
  k: 0,
  percent: 0,
  days: 0,
  plain: 2,
};

/** Read a number with either decimal mark. Return NaN for anything else, or for what may be thousands. */
export function parseNumber(text: string, locale: PanelLocale): number {
  const bare = text.replace(/\s/g, "").replace("−", "-");
  // "1,500" is 1500 to someone who writes thousands so, and guessing wrong would go unseen.
  const grouped =
    /^[1-9]\d{0,2}[.,]\d{3}$/.test(bare) && bare.includes(locale.number(10_000).charAt(2));
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(bare) && !grouped ? Number(bare.replace(",", ".")) : NaN;
}

/** Write a number for a field: five figures, no grouping, the user's decimal mark. */
export function typed(value: number, locale: PanelLocale): string {
  const rounded = Number(value.toPrecision(5)).toLocaleString("en", {
    useGrouping: false,
    maximumFractionDigits: 9,
  });
  return rounded.replace(".", locale.number(0.5, 1).charAt(1));
}

/** Return t/m³ at a temperature in °C. It is within 0.3 % of the steam tables up to 150 °C. */
export function waterDensity(celsius: number): number {
  return 1 - ((celsius + 288.9414) * (celsius - 3.9863) ** 2) / (508_929.2 * (celsius + 68.129_63));
}

export class Units {
  constructor(
    private readonly locale: PanelLocale,
    private readonly currency: string,
    readonly gcal: boolean,
    /** Flows are in t/h only for water. */
    private readonly tonnes: boolean,
  ) {}

  name(quantity: Quantity): string {
    const { locale } = this;
    switch (quantity) {
      case "power":
        return locale.text(this.gcal ? "unit.gcal" : "unit.power");
      case "flow":
        return locale.text(this.tonnes ? "unit.mass_flow" : "unit.flow");
      case "temperature":
      case "difference":
        return "°C";
      case "money":
        return this.currency;
      case "heat_price":
        return `${this.currency}/${locale.say(this.gcal ? "unit.gcal" : "unit.mwh")}`;
      case "percent":
        return "%";
      case "plain":
        return "";
      default:
        return locale.say(`unit.${quantity}`);
    }
  }

  /** Return the operator's figure for 1 in the actions' unit. A volume is at its side's mean temperature. */
  factor(quantity: Quantity, temperatures: unknown[] = []): number {
    if (quantity === "power" && this.gcal) return 1 / KW_PER_GCAL_H;
    if (quantity === "heat_price" && this.gcal) return KW_PER_GCAL_H / 1000;
    const known = temperatures.filter((each): each is number => Number.isFinite(each));
    if (quantity !== "flow" || !this.tonnes || !known.length) return 1;
    return waterDensity(known.reduce((sum, each) => sum + each) / known.length);
  }

  write(value: number, quantity: Quantity, temperatures?: unknown[]): string {
    const { locale } = this;
    if (quantity === "power") return locale.duty(value, this.gcal);
    const [shown, unit, digits] = [
      value * this.factor(quantity, temperatures),
      this.name(quantity),
      DIGITS[quantity],
    ];
    return (
      digits === undefined ? locale.amount(shown, unit) : locale.quantity(shown, digits, unit)
    ).trim();
  }
}
