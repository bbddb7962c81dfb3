/** The words around the plots: each one's legend, and what stands under the cursor. */
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Detail } from "../../api";
import type { Past } from "../api";
import type { PanelLocale } from "../locale";
import { COLOURS } from "./plot";
import { type Colour, daily, HOUR, isoAt, rowAt, shortfalls, type Table } from "./series";

export const GLYPHS = { recorded: "▼", detected: "▽", changeover: "◆" };

function key(colour: Colour, dashed: boolean): TemplateResult {
  const style = styleMap({ color: `var(${COLOURS[colour]})` });
  return html`<span class="key ${dashed ? "dashed" : ""}" style=${style}></span>`;
}

const swatch = (tone: string, label: string) =>
  html`<span><span class="swatch shade ${tone}"></span>${label}</span>`;

export function caption(
  table: Table,
  past: Past,
  { limit }: Detail,
  cursor: number | undefined,
  locale: PanelLocale,
): TemplateResult {
  const row = cursor === undefined ? -1 : rowAt(table, cursor);
  const lines = table.lines.map(({ label, colour, dash, values }) => {
    if (!label || values.every((value) => value === null)) return nothing;
    const value = values[row] ?? null;
    return html`<span
      >${key(colour, Boolean(dash))}${label}
      <b>${value === null ? "" : table.write(value)}</b></span
    >`;
  });
  const more: unknown[] = [];
  if (table.name === "cleanliness") {
    if (limit !== null)
      more.push(html`<span>${key("error", true)}${locale.text("chart.limit")}</span>`);
    for (const source of new Set(past.log.map((entry) => entry.source))) {
      more.push(html`<span>${GLYPHS[source]} ${locale.say(`log.${source}`)}</span>`);
    }
    if (past.baseline) more.push(swatch("good", locale.say("history.baseline")));
  } else if (table.name === "temperatures" && past.days.shortfall_cause.some(Boolean)) {
    more.push(swatch("alarm", locale.text("verdict.short")));
  }
  return html`<div class="caption muted">
    <h3>${table.title}</h3>
    ${lines}${more}
  </div>`;
}

/** Name the time under the cursor, with that day's interval, log entries and shortfall. */
export function happenings(
  past: Past,
  tables: Table[],
  cursor: number,
  locale: PanelLocale,
): string {
  const hour = isoAt(Math.floor(cursor / HOUR) * HOUR);
  const date = hour.slice(0, 10);
  const day = past.days.date.indexOf(date);
  const ahead = day < 0 ? daily(past.forecast).find((point) => point.date === date) : undefined;
  const { low = past.days.low[day], high = past.days.high[day] } = ahead ?? {};
  const short = shortfalls(past).find(({ span }) => span[0] <= cursor && cursor < span[1]);
  return [
    locale.stamp(
      hour,
      tables.some(({ step }) => step === HOUR),
    ),
    low != null && high != null && `${locale.text("interval")}: ${locale.percentRange(low, high)}`,
    ...past.log
      .filter(({ time }) => time.startsWith(date))
      .map(({ source }) => locale.say(`log.${source}`)),
    short && locale.text(`verdict.short_${short.cause}`),
  ]
    .filter(Boolean)
    .join(" · ");
}
