/** From a filled form to an action's data. */
import type { Prefill } from "../api";
import type { PanelLocale } from "../locale";
import { CALCULATORS, type Input, inputsOf, type Name } from "./definitions";
import { parseNumber, type Quantity, typed, type Units } from "./quantities";

/** What stands in each field, by its key. */
export type Entries = Partial<Record<string, string>>;
export type Data = Record<string, unknown>;

export const isNumeric = (input: Input): input is Input & { quantity: Quantity } =>
  !["date", "exchanger", "scheme"].includes(input.quantity);

/** Return the form for some values in the actions' units. */
export function entriesFor(
  name: Name,
  data: Data,
  units: Units,
  locale: PanelLocale,
  known: Data = {},
): Entries {
  const entries: Entries = {};
  for (const input of inputsOf(CALCULATORS[name])) {
    const value = data[input.key];
    if (typeof value === "string") entries[input.key] = value;
    else if (isNumeric(input) && Number.isFinite(value)) {
      const temperatures = input.at?.map((key) => data[key] ?? known[key]);
      entries[input.key] = typed(
        (value as number) * units.factor(input.quantity, temperatures),
        locale,
      );
    }
  }
  return entries;
}

export function startingData(name: Name, prefill: Prefill | undefined): Data {
  const inputs = inputsOf(CALCULATORS[name]);
  return Object.fromEntries(
    inputs.map(({ key, from, initial }) => [key, (prefill && from?.(prefill)) ?? initial]),
  );
}

/** Return the form's values in the actions' units; NaN for one that is no number. `known` has more temperatures. */
export function dataOf(
  name: Name,
  entries: Entries,
  units: Units,
  locale: PanelLocale,
  known: Data = {},
): Data {
  const filled = inputsOf(CALCULATORS[name]).filter(({ key }) => entries[key]?.trim());
  const read = (key: string) =>
    entries[key]?.trim() ? parseNumber(entries[key], locale) : known[key];
  return Object.fromEntries(
    filled.map((input) => [
      input.key,
      isNumeric(input)
        ? (read(input.key) as number) / units.factor(input.quantity, input.at?.map(read))
        : entries[input.key],
    ]),
  );
}

/** Drop the prefilled values that would silently overrule, or contradict, what the user has typed. */
export function reconciled(name: Name, data: Data, untouched: (key: string) => boolean): Data {
  const { ...kept } = data;
  const overridden = (key: string, by: string) => by in kept && untouched(key) && delete kept[key];
  if (name === "analyze") overridden("heat_power", "hot_flow");
  // With a supply to reach, a primary flow is a cap, which the present one is not meant to be.
  if (name === "rate") overridden("hot_flow", "cold_outlet");
  if (name === "size" && "design_k" in kept) {
    // With another k it is another unit, and the installed one's datasheet no longer applies.
    delete kept[untouched("design_k") ? "design_k" : "config_entry_id"];
  }
  return kept;
}
