/** From the history to the columns of its three plots. Time is in seconds on the plant's clock. */
import type { Detail, Point, Port, ShortfallCause } from "../../api";
import { daysBetween, KW_PER_GCAL_H } from "../../locale";
import type { Column, Hours, Past } from "../api";
import type { PanelLocale } from "../locale";

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export type Span = [from: number, to: number];
export type Colour = "primary" | "error" | "hot" | "cold" | "muted";

export interface Line {
  values: Column;
  colour: Colour;
  /** One without a label is not in the legend. */
  label?: string;
  dash?: number[];
  /** Set on the two edges of an interval, the upper one first. */
  edge?: "high" | "low";
}

export interface Table {
  name: "cleanliness" | "temperatures" | "load";
  title: string;
  times: number[];
  step: number;
  lines: Line[];
  write: (value: number) => string;
}

/** No line is drawn across a longer stop than this many steps. */
const LONGEST_GAP = 3;

export const clockTime = (iso: string): number => Date.parse(`${iso.slice(0, 19)}Z`) / 1000;
export const noon = (date: string): number => clockTime(`${date}T12:00:00`);
export const isoAt = (time: number): string => new Date(time * 1000).toISOString();

/** Leave out the times at which nothing is known, and put one blank into each long gap. */
export function tidy(table: Table): Table {
  const { times, lines, step } = table;
  const kept: { time: number; row?: number }[] = [];
  times.forEach((time, row) => {
    if (lines.every(({ values }) => values[row] == null)) return;
    const last = kept.at(-1);
    if (last && time - last.time > LONGEST_GAP * step) kept.push({ time: last.time + step });
    kept.push({ time, row });
  });
  return {
    ...table,
    times: kept.map(({ time }) => time),
    lines: lines.map((line) => ({
      ...line,
      values: kept.map(({ row }) => line.values[row ?? -1] ?? null),
    })),
  };
}

/** Return the row whose day or hour holds a time, or −1. */
export function rowAt({ times, step }: Table, time: number): number {
  return times.findIndex((middle) => Math.abs(middle - time) <= step / 2);
}

const mapped = (values: Column, convert: (value: number) => number): Column =>
  values.map((value) => (value === null ? null : convert(value)));

/** Return the forecast for every day. A long one comes with a point only every so many. */
export function daily(forecast: Point[]): Point[] {
  return forecast.flatMap((point, index) => {
    const next = forecast[index + 1];
    if (!next) return [point];
    const length = daysBetween(point.date, next.date);
    return Array.from({ length }, (_, day) => {
      const between = (key: "cleanliness" | "low" | "high") =>
        point[key] + ((next[key] - point[key]) * day) / length;
      const date = isoAt(noon(point.date) + day * DAY).slice(0, 10);
      return {
        date,
        cleanliness: between("cleanliness"),
        low: between("low"),
        high: between("high"),
      };
    });
  });
}

export function cleanlinessTable({ days, forecast }: Past, locale: PanelLocale): Table {
  const ahead = daily(forecast).filter(({ date }) => date > (days.date.at(-1) ?? ""));
  const blank: Column = days.date.map(() => null);
  const coming = (key: "cleanliness" | "low" | "high") => [
    ...blank,
    ...ahead.map((point) => point[key]),
  ];
  return tidy({
    name: "cleanliness",
    title: `${locale.text("cleanliness")}, %`,
    times: [...days.date, ...ahead.map(({ date }) => date)].map(noon),
    step: DAY,
    lines: [
      { values: days.cleanliness, colour: "primary", label: locale.say("history.measured") },
      { values: days.high, colour: "primary", edge: "high" },
      { values: days.low, colour: "primary", edge: "low" },
      {
        values: coming("cleanliness"),
        colour: "primary",
        label: locale.text("chart.forecast"),
        dash: [2, 4],
      },
      { values: coming("high"), colour: "muted", edge: "high" },
      { values: coming("low"), colour: "muted", edge: "low" },
    ],
    write: (value) => locale.percent(value),
  });
}

export function temperatureTable(
  source: Past["days"] | Hours,
  status: Detail,
  locale: PanelLocale,
): Table {
  const hourly = "time" in source;
  const degrees = (values: Column) => mapped(values, (value) => locale.degrees(value));
  const line = (port: Port, colour: Colour, dash?: number[]): Line => ({
    values: degrees(source[port]),
    colour,
    dash,
    label: locale.say(
      `pipe.${status.application === "hot_water" ? "hot_water" : "heating"}.${port}`,
    ),
  });
  return tidy({
    name: "temperatures",
    title: locale.say(hourly ? "history.hourly" : "history.daily", {
      unit: locale.temperatureUnit,
    }),
    times: hourly ? source.time.map((time) => clockTime(time) + HOUR / 2) : source.date.map(noon),
    step: hourly ? HOUR : DAY,
    lines: [
      line("hot_inlet", "hot"),
      line("hot_outlet", "hot", [5, 3]),
      line("cold_outlet", "cold"),
      line("cold_inlet", "cold", [5, 3]),
      { values: degrees(source.outdoor), colour: "muted", label: locale.text("outdoors") },
    ],
    write: (value) => `${locale.number(value, 1)}°`,
  });
}

/** Without a meter or a datasheet no duty is known, and the secondary side's rise stands in for it. */
export function loadTable({ days }: Past, { gcal }: Detail, locale: PanelLocale): Table {
  const base = { name: "load" as const, times: days.date.map(noon), step: DAY };
  const label = locale.say("history.day_mean");
  if (days.duty.some((duty) => duty !== null)) {
    const scale = gcal ? KW_PER_GCAL_H : 1;
    return tidy({
      ...base,
      title: locale.say("history.duty", { unit: locale.text(gcal ? "unit.gcal" : "unit.power") }),
      lines: [{ values: mapped(days.duty, (duty) => duty / scale), colour: "muted", label }],
      write: (value) => locale.duty(value * scale, gcal),
    });
  }
  const rises = days.cold_outlet.map((outlet, row) => {
    const inlet = days.cold_inlet[row] ?? null;
    return outlet === null || inlet === null
      ? null
      : locale.degrees(outlet) - locale.degrees(inlet);
  });
  return tidy({
    ...base,
    title: locale.say("history.rise", { unit: locale.temperatureUnit }),
    lines: [{ values: rises, colour: "muted", label }],
    write: (value) => `${locale.number(value, 1)}°`,
  });
}

/** Return the runs of days on which the supply fell short for one cause. */
export function shortfalls({ days }: Past): { span: Span; cause: ShortfallCause }[] {
  const found: { span: Span; cause: ShortfallCause }[] = [];
  days.shortfall_cause.forEach((cause, row) => {
    if (!cause) return;
    const start = noon(days.date[row]!) - DAY / 2;
    const last = found.at(-1);
    if (last?.cause === cause && last.span[1] === start) last.span[1] += DAY;
    else found.push({ span: [start, start + DAY], cause });
  });
  return found;
}

/** Return all the days, and as much of the forecast as does not dwarf them. */
export function wholeSpan(
  { days, forecast }: Past,
  { today, forecast: { due } }: Pick<Detail, "today" | "forecast">,
): Span {
  const [start, now] = [noon(days.date[0] ?? today), noon(today)];
  const toDue = due ? noon(due) - now + 3 * DAY : Infinity;
  const past = now - start;
  const wanted = Math.max(14 * DAY, toDue <= Math.max(60 * DAY, past) ? toDue : past / 5);
  const end = Math.max(now, Math.min(now + wanted, noon(forecast.at(-1)?.date ?? today)));
  return [start - DAY / 2, end + DAY / 2];
}
