import assert from "node:assert/strict";
import { test } from "node:test";
import { parseNumber, typed, Units, waterDensity } from "../src/panel/calculators/quantities";
import { dataOf, entriesFor, reconciled, startingData } from "../src/panel/calculators/request";
import { localeOf, plain } from "./support";

const [en, ru] = [localeOf(), localeOf("ru")];
const gcal = new Units(ru, "EUR", true, true);
const near = (actual: unknown, expected: number, share: number) =>
  assert.ok(Math.abs((actual as number) / expected - 1) < share, `${actual} is not ${expected}`);

test("a number may have either decimal mark, and spaces", () => {
  const read = (text: string) => parseNumber(text, ru);
  assert.deepEqual(
    ["0,35", "0.35", " 1 163,5", "−5", ",5", "7,", "1,163"].map(read),
    [0.35, 0.35, 1163.5, -5, 0.5, 7, 1.163],
  );
  for (const text of ["", "1,2,3", "12 kW", "0x10", "1e3", "Infinity"])
    assert.equal(read(text), NaN, text);
});

test("what may be thousands to this user is refused, not guessed", () => {
  assert.equal(parseNumber("1,500", en), NaN);
  assert.equal(parseNumber("1.500", localeOf("de")), NaN);
  assert.deepEqual(
    [parseNumber("0,350", en), parseNumber("1.500", en), parseNumber("47,5", en)],
    [0.35, 1.5, 47.5],
  );
});

test("a prefilled number reads back in any format", () => {
  for (const format of [
    "language",
    "comma_decimal",
    "decimal_comma",
    "space_comma",
    "quote_decimal",
    "none",
  ]) {
    const locale = localeOf("ru", format);
    for (const value of [1.163, 12500, -17.5, 0.00035])
      assert.equal(parseNumber(typed(value, locale), locale), value);
  }
});

test("water's density is that of the steam tables", () => {
  const table = { 5: 0.99997, 60: 0.9832, 100: 0.95835, 150: 0.91701 };
  for (const [celsius, density] of Object.entries(table))
    near(waterDensity(+celsius), density, 0.003);
});

test("Gcal/h and t/h reach the action as kW and m³/h, and come back", () => {
  const entries = {
    hot_inlet: "110",
    hot_outlet: "90",
    heat_power: "0,35",
    hot_flow: "10",
    area: " ",
  };
  const data = dataOf("analyze", entries, gcal, ru);
  near(data.heat_power, 407.05, 1e-6);
  near(data.hot_flow, 10 / 0.95835, 0.001);
  assert.ok(!("area" in data));
  assert.deepEqual({ ...entriesFor("analyze", data, gcal, ru), area: " " }, entries);
  assert.equal(plain(gcal.write(data.hot_flow as number, "flow", [110, 90])), "10,0 т/ч");
});

test("a penalty for each Gcal is one for each 1.163 MWh", () => {
  const data = dataOf("economics", { return_temperature_penalty: "11,63" }, gcal, ru);
  near(data.return_temperature_penalty, 10, 1e-9);
});

test("sizing starts from the datasheet, not from today's part load", () => {
  const prefill = {
    now: { hot_inlet: 70 },
    design: { hot_inlet: 130, clean_k: null },
    costs: {},
    gcal: false,
    water: true,
  };
  const entries = entriesFor("size", startingData("size", prefill), gcal, ru);
  assert.deepEqual(entries, { hot_inlet: "130", fouling_resistance: "0,1" });
});

test("what the user typed wins over what was prefilled", () => {
  const typedIn =
    (...keys: string[]) =>
    (key: string) =>
      !keys.includes(key);
  const reading = { heat_power: 200, hot_flow: 5 };
  assert.deepEqual(reconciled("analyze", reading, typedIn("hot_flow")), { hot_flow: 5 });
  assert.deepEqual(reconciled("analyze", reading, typedIn("hot_flow", "heat_power")), reading);
  assert.deepEqual(reconciled("rate", { hot_flow: 5, cold_outlet: 70 }, typedIn("cold_outlet")), {
    cold_outlet: 70,
  });
  const sizing = { config_entry_id: "a", design_k: 4000 };
  assert.deepEqual(reconciled("size", sizing, typedIn()), { config_entry_id: "a" });
  assert.deepEqual(reconciled("size", sizing, typedIn("design_k")), { design_k: 4000 });
});
