import assert from "node:assert/strict";
import { test } from "node:test";
import type { Forecast, ShortfallCause, Summary } from "../src/api";
import { byProminence, byUrgency, findings } from "../src/verdict";
import { localeOf, plain, summary } from "./support";

const due = (date: string, earliest: string | null = null, latest: string | null = null) => ({
  forecast: { outlook: "expected", due: date, earliest, latest } satisfies Forecast,
});
const outlook = (name: Forecast["outlook"]) => ({
  forecast: { ...summary().forecast, outlook: name },
});
const FOULED: Partial<Summary> = { needs_cleaning: true, reasons: ["cleanliness"] };
const FROZEN: Partial<Summary> = { faults: [{ kind: "frozen", inputs: ["hot_outlet"] }] };
const UNKNOWN: Partial<Summary> = { estimate: null, needs_cleaning: null, condition: null };
const COLD = {
  capacity: { at_risk: true, coldest: -24, date: "2026-01-18", shortfall: 7.2 },
};

const RECORDED = { unconfirmed_cleaning: "2026-01-14T08:00:00+02:00" };
const BYPASS: Partial<Summary> = {
  ...UNKNOWN,
  data_status: "sensor_fault",
  at_least: 54.7,
  faults: [{ kind: "bypass", inputs: ["hot_outlet"] }],
};
const UNKNOWN_START: Partial<Summary> = {
  reference: {
    basis: "first_days",
    start: null,
    end: null,
    clean_k: 5000,
    clean_k_assumed: true,
    start_unknown: true,
  },
};
const DATASHEET: Summary["reference"] = {
  ...UNKNOWN_START.reference!,
  basis: "datasheet",
  start_unknown: false,
};
const short = (cause: ShortfallCause | null) => ({
  supply: { short: true, deficit: 5.2, cause, hot_inlet: 78, expected_hot_inlet: 95 },
});

function words(changes: Partial<Summary>, language = "en"): string {
  const [{ headline, detail }] = findings(
    { status: summary(changes), starting: false },
    localeOf(language),
  );
  return plain(`${headline} | ${detail}`);
}

const CASES: [string, Partial<Summary>, string[]][] = [
  ["sound", {}, ["fine"]],
  ["due in 30 days", due("2026-02-14"), ["due_soon"]],
  ["due in 31 days", due("2026-02-15"), ["fine"]],
  ["levelling off", outlook("not_expected"), ["fine"]],
  ["past the limit, unconfirmed", { ...outlook("reached"), condition: "fouled" }, ["at_limit"]],
  ["past the limit before any forecast", { limit: 85, condition: "fouled" }, ["at_limit"]],
  [
    "below the limit, too unsure to call",
    { limit: 85, condition: "acceptable" },
    ["maybe_at_limit"],
  ],
  ["fouled", FOULED, ["needs_cleaning"]],
  ["fouled and stopped", { ...FOULED, data_status: "idle" }, ["needs_cleaning", "idle"]],
  ["fouled with a bad probe", { ...FOULED, ...FROZEN }, ["needs_cleaning", "sensor_fault"]],
  ["fouled, cleaning recorded", { ...FOULED, ...RECORDED }, ["needs_cleaning", "just_cleaned"]],
  ["due, cleaning recorded", { ...due("2026-02-01"), ...RECORDED }, ["due_soon", "just_cleaned"]],
  ["unmeasured, cleaning recorded", { ...UNKNOWN, ...RECORDED }, ["waiting", "just_cleaned"]],
  [
    "short of heat when fouled",
    { ...FOULED, ...short("fouling") },
    ["needs_cleaning", "short_fouling"],
  ],
  ["clean behind a blocked strainer", short("primary_flow"), ["short_primary_flow"]],
  ["clean on a cold network", short("primary_temperature"), ["short_primary_temperature"]],
  ["short for no known cause", short(null), ["short"]],
  ["behind a bypass", BYPASS, ["bypass"]],
  ["on a shared meter", { faults: [{ kind: "shared_meter", inputs: [] }] }, ["sensor_fault"]],
  ["an unknown start, surely within the limit", UNKNOWN_START, ["fine", "start_unknown"]],
  [
    "an unknown start, perhaps past it",
    { ...UNKNOWN_START, limit: 78 },
    ["unproven", "start_unknown"],
  ],
  ["an unknown start, fouled anyway", { ...UNKNOWN_START, ...FOULED }, ["needs_cleaning"]],
  ["learning with a first rough value", { learned: 10 }, ["learning"]],
  ["young, with a datasheet", { learned: 10, reference: DATASHEET }, ["fine"]],
  ["learning through a change of load", { data_status: "unsteady", learned: 40 }, ["learning"]],
  ["sound with a bad probe", FROZEN, ["sensor_fault"]],
  ["sound but offline", { data_status: "no_data" }, ["no_data"]],
  ["sound and stopped", { data_status: "idle" }, ["fine", "idle"]],
  ["sound and pinched", { data_status: "pinched" }, ["fine"]],
  ["too small for the weather", COLD, ["cold_ahead"]],
  ["learning", { ...UNKNOWN, data_status: "learning" }, ["learning"]],
  ["never run", { ...UNKNOWN, data_status: "idle" }, ["idle"]],
  ["never steady", { ...UNKNOWN, data_status: "unsteady" }, ["waiting"]],
  ["measured but not yet judged", { needs_cleaning: null }, ["waiting"]],
];

for (const [name, changes, kinds] of CASES) {
  test(`${name}: ${kinds.join(", ")}`, () => {
    for (const language of ["en", "ru", "uk"]) {
      const found = findings({ status: summary(changes), starting: false }, localeOf(language));
      assert.deepEqual(
        found.map(({ kind }) => kind),
        kinds,
      );
      for (const { headline, detail } of found) assert.doesNotMatch(headline + detail, /[{}]|null/);
    }
  });
}

test("the headline says by when", () => {
  const soon = due("2026-01-27", "2026-01-21", "2026-02-09");
  assert.equal(
    words(soon),
    "Clean by January 27 | It reaches its limit in 12 days. Could be Jan 21 – Feb 9.",
  );
  assert.equal(
    words(soon, "ru"),
    "Промыть до 27 января | Предел будет достигнут через 12 дней. Возможный срок: 21 янв. – 9 февр.",
  );
  assert.match(words(due("2026-04-15", "2026-03-01")), /in 3 months\. At the earliest: Mar 1\.$/);
});

test("a range across New Year has both years, and a far end is left vague", () => {
  assert.match(
    words(due("2026-12-01", "2026-06-01", "2027-03-01")),
    /Jun 1, 2026 – Mar 1, 2027\.$/,
  );
  const vague = due("2026-04-16", "2026-02-26", "2029-04-02");
  assert.match(words(vague), /as early as Feb 26, or much later\.$/);
  assert.match(words(vague, "uk"), /вже 26 лют\., а може, й набагато пізніше\.$/);
});

test("an alarm that awaits recovery says what will clear it", () => {
  const held = { ...FOULED, held: { cleanliness: 65 } };
  assert.match(words(held), /not yet steadily back above 65%\. .* two hours\.$/);
  assert.match(words(held, "ru"), /не держится выше 65 %/);
  assert.equal(
    words({ ...held, reasons: ["cleanliness", "pressure_drop"] }),
    "Clean it now | The pressure drop is over its limit.",
  );
  assert.match(
    words({ ...FOULED, reasons: ["capacity"], held: { capacity: null } }),
    /margin yet\.$/,
  );
});

test("doubt about the readings stands above an alarm, which keeps its banner", () => {
  const shown = (changes: Partial<Summary>) =>
    byProminence(findings({ status: summary(changes), starting: false }, localeOf())).map((group) =>
      group.map(({ kind }) => kind),
    );
  assert.deepEqual(shown({ ...FOULED, ...COLD, data_status: "implausible" }), [
    ["implausible", "needs_cleaning"],
    ["cold_ahead"],
  ]);
  assert.deepEqual(shown({ ...FOULED, misfit: true }), [["misfit", "needs_cleaning"], []]);
  assert.deepEqual(shown({ ...FOULED, data_status: "idle" }), [["needs_cleaning"], ["idle"]]);
});

test("a fault names its sensor, and cold weather its date and shortfall", () => {
  assert.equal(words(FROZEN), "Check the sensors | Primary return (T2): the reading is stuck.");
  assert.match(words(COLD), /^Short of heat from January 18 \| Up to 8% .* −24 °C/);
});

test("a shortfall that cleaning will not cure says so, in a banner even beside an alarm", () => {
  assert.match(words(short("primary_flow")), /5 °C below its setpoint\. Cleaning will not cure/);
  assert.match(words(short("primary_temperature")), /T1 is 78 °C and should be 95 °C/);
  const both = summary({ ...FOULED, ...short("primary_flow") });
  const [banners] = byProminence(findings({ status: both, starting: false }, localeOf()));
  assert.deepEqual(
    banners.map(({ kind }) => kind),
    ["needs_cleaning", "short_primary_flow"],
  );
});

test("a bypass gives a bound that is never rounded up, and learning its progress", () => {
  assert.match(words(BYPASS), /^Move the T2 probe .* at least 54% clean\.$/);
  assert.match(words({ data_status: "learning", learned: 35 }), /^Learning: 35% \| .* rough/);
});

test("hot water's sensors go by their own names", () => {
  const faults: Summary["faults"] = [{ kind: "dead", inputs: ["cold_outlet"] }];
  assert.match(words({ application: "hot_water", faults }), /Hot water \(T3\): no valid/);
});

test("a fleet is listed most urgent first", () => {
  const fleet: [string, Summary | null][] = [
    ["fouled", summary(FOULED)],
    ["bad probe", summary(FROZEN)],
    ["this week", summary(due("2026-01-18"))],
    ["next month", summary(due("2026-02-10"))],
    ["disabled", null],
    ["in spring", summary(due("2026-04-10"))],
    ["No. 2", summary()],
    ["No. 10", summary()],
  ];
  const exchangers = fleet.map(([name, status]) => ({
    name,
    status,
    starting: false,
    may_control: false,
    device_id: name,
    config_entry_id: name,
  }));
  assert.deepEqual(
    byUrgency([...exchangers].reverse(), localeOf()).map(({ exchanger }) => exchanger),
    exchangers,
  );
});
