import assert from "node:assert/strict";
import { test } from "node:test";
import type { Detail } from "../src/api";
import type { Past } from "../src/panel/api";
import { framed } from "../src/panel/history/gestures";
import {
  cleanlinessTable,
  daily,
  DAY,
  isoAt,
  loadTable,
  rowAt,
  noon,
  shortfalls,
  wholeSpan,
} from "../src/panel/history/series";
import { localeOf, summary } from "./support";

const january = (day: number) => `2026-01-${String(day).padStart(2, "0")}`;

/** The first days of January, with some columns given. */
function past(length: number, columns: Partial<Past["days"]> = {}, forecast: string[] = []): Past {
  const none = Array<null>(length).fill(null);
  const ports = { hot_inlet: none, hot_outlet: none, cold_inlet: none, cold_outlet: none };
  const rest = {
    outdoor: none,
    cleanliness: none,
    low: none,
    high: none,
    duty: none,
    shortfall_cause: none,
  };
  return {
    days: { date: none.map((_, row) => january(row + 1)), ...ports, ...rest, ...columns },
    forecast: forecast.map((date) => ({ date, cleanliness: 70, low: 60, high: 80 })),
    log: [],
    baseline: null,
    can_undo_import: false,
  };
}

test("a line runs over a short stop and breaks at a long one", () => {
  const cleanliness = [90, null, 88, null, null, null, null, 85];
  const table = cleanlinessTable(past(8, { cleanliness }, [january(8), january(9)]), localeOf());
  assert.deepEqual(table.lines[0]!.values, [90, 88, null, 85, null]);
  assert.deepEqual(table.lines[3]!.values, [null, null, null, null, 70]);
  assert.equal(rowAt(table, noon(january(3)) + DAY / 3), 1);
  assert.equal(rowAt(table, noon(january(2))), -1);
});

test("a forecast with a point a week is drawn and read day by day", () => {
  const week = [
    { date: january(1), cleanliness: 70, low: 63, high: 77 },
    { date: january(8), cleanliness: 63, low: 49, high: 77 },
  ];
  assert.deepEqual(daily(week)[2], { date: january(3), cleanliness: 68, low: 59, high: 77 });
  assert.equal(daily(week).length, 8);
});

test("the load is the duty in the operator's unit or, with none known, the secondary's rise", () => {
  const load = (columns: Partial<Past["days"]>) =>
    loadTable(past(1, columns), { gcal: true } as Detail, localeOf()).lines[0]!.values;
  assert.deepEqual(load({ duty: [581.5] }), [0.5]);
  assert.deepEqual(load({ cold_inlet: [45], cold_outlet: [60] }), [15]);
  assert.deepEqual(load({ cold_outlet: [60] }), []);
});

test("days of one shortfall are one spell", () => {
  const causes = ["fouling", "fouling", "primary_flow", null, "primary_flow"] as const;
  const spells = shortfalls(past(5, { shortfall_cause: [...causes] }));
  assert.deepEqual(
    spells.map(({ span }) => (span[1] - span[0]) / DAY),
    [2, 1, 1],
  );
});

test("the whole span reaches a near due date, but a far one does not dwarf the past", () => {
  const lastDay = (due: string) => {
    const status = summary({
      forecast: { outlook: "expected", due, earliest: null, latest: null },
    });
    return isoAt(wholeSpan(past(15, {}, ["2027-01-01"]), status)[1] - 1).slice(0, 10);
  };
  assert.equal(lastDay("2026-02-20"), "2026-02-23");
  assert.equal(lastDay("2026-11-01"), "2026-01-29");
});

test("a zoom keeps its pivot, and stays inside the whole and a day wide", () => {
  const days = (width: number, time: number, share: number) =>
    framed([0, 100 * DAY], width * DAY, time * DAY, share).map((end) => end / DAY);
  assert.deepEqual(days(20, 50, 0.25), [45, 65]);
  assert.deepEqual(days(20, 99, 0.5), [80, 100]);
  assert.deepEqual(days(500, 10, 0.5), [0, 100]);
  assert.deepEqual(days(0.01, 10, 0), [10, 11]);
});
