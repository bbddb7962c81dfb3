/** One table drawn by uPlot. The cursor, the marks and the gestures are the chart's, across all plots. */
import uPlot from "uplot";
import type { PanelLocale } from "../locale";
import { MARGINS } from "./gestures";
import { type Colour, DAY, isoAt, type Line, type Span, type Table } from "./series";

export const HEIGHTS = { cleanliness: 220, temperatures: 170, load: 120 };
export const AXIS_HEIGHT = 24;
export const COLOURS: Record<Colour, string> = {
  primary: "--primary-color",
  error: "--error-color",
  hot: "--hot",
  cold: "--cold",
  muted: "--secondary-text-color",
};
const FONT = "11px Roboto, sans-serif";

/** Return a theme's colour as a canvas takes it, with some opacity in hexadecimal if it is a solid one. */
function paint(element: Element, property: string, opacity = ""): string {
  const canvas = document.createElement("canvas").getContext("2d")!;
  canvas.fillStyle = "gray";
  canvas.fillStyle = getComputedStyle(element).getPropertyValue(property);
  const colour = String(canvas.fillStyle);
  return colour.startsWith("#") ? colour + opacity : colour;
}

function tickLabel(time: number, step: number, locale: PanelLocale): string {
  if (time % DAY) return isoAt(time).slice(11, 16);
  if (step < 28 * DAY) return locale.calendar(time * 1000, { day: "numeric", month: "short" });
  const january = new Date(time * 1000).getUTCMonth() === 0;
  return locale.calendar(time * 1000, january ? { year: "numeric" } : { month: "short" });
}

function series(
  element: Element,
  { colour, dash, edge, values }: Line,
  table: Table,
): uPlot.Series {
  // A wide first interval is cut off rather than allowed to flatten the line.
  if (edge) return { stroke: "transparent", auto: false, points: { show: false } };
  const stroke = paint(element, COLOURS[colour]);
  const lone = [...values.keys()].filter(
    (row) => values[row] !== null && values[row - 1] == null && values[row + 1] == null,
  );
  return {
    stroke,
    dash: dash?.map((length) => length * devicePixelRatio),
    width: table.name === "cleanliness" ? 2 : 1.5,
    fill: table.name === "load" ? paint(element, COLOURS[colour], "26") : undefined,
    points: { show: false, filter: () => lone, size: 6, fill: stroke },
  };
}

function range(name: Table["name"], limit: number | null): uPlot.Range.Function {
  return (_, least: number | null, most: number | null) => {
    if (name === "load") return [0, (most || 1) * 1.1];
    if (name === "temperatures") return [(least ?? 0) - 3, (most ?? 100) + 3];
    const bottom = Math.floor(Math.min(least ?? 100, limit ?? 100) / 10 - 0.8) * 10;
    return [Math.max(bottom, 0), Math.max(most ?? 0, 100) + 4];
  };
}

function limitLine(plot: uPlot, limit: number, colour: string): void {
  const { ctx, bbox } = plot;
  const y = plot.valToPos(limit, "y", true);
  ctx.save();
  ctx.strokeStyle = colour;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([6 * devicePixelRatio, 3 * devicePixelRatio]);
  ctx.stroke(new Path2D(`M${bbox.left} ${y}h${bbox.width}`));
  ctx.restore();
}

/** Draw a table into an element. `view` is asked again at every redraw. */
export function draw(
  element: HTMLElement,
  table: Table,
  view: () => Span,
  limit: number | null,
  locale: PanelLocale,
): uPlot {
  const { name, times, lines } = table;
  const axis = {
    stroke: paint(element, COLOURS.muted),
    font: FONT,
    gap: 4,
    ticks: { show: false },
    grid: { stroke: paint(element, "--divider-color"), width: 1 },
  };
  const limitColour = paint(element, COLOURS.error);
  const options: uPlot.Options = {
    width: element.clientWidth,
    height: HEIGHTS[name],
    padding: [6, MARGINS.right, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    select: { show: false, left: 0, top: 0, width: 0, height: 0 },
    tzDate: (time) => uPlot.tzDate(new Date(time * 1000), "Etc/UTC"),
    scales: { x: { range: view }, y: { range: range(name, limit) } },
    axes: [
      {
        ...axis,
        size: AXIS_HEIGHT,
        space: 56,
        values: (_, ticks, __, ___, step) => ticks.map((tick) => tickLabel(tick, step, locale)),
      },
      {
        ...axis,
        size: MARGINS.left,
        space: 28,
        values: (_, ticks, __, ___, step) =>
          ticks.map((tick) => locale.number(tick, String(step).split(".")[1]?.length ?? 0)),
      },
    ],
    series: [{}, ...lines.map((line) => series(element, line, table))],
    bands: lines.flatMap(({ edge, colour }, index): uPlot.Band[] =>
      edge === "high"
        ? [{ series: [index + 1, index + 2], fill: paint(element, COLOURS[colour], "33") }]
        : [],
    ),
    hooks: {
      draw:
        name === "cleanliness" && limit !== null
          ? [(plot) => limitLine(plot, limit, limitColour)]
          : [],
    },
  };
  const plot = new uPlot(options, [times, ...lines.map(({ values }) => values)], element);
  const [min, max] = view();
  plot.setScale("x", { min, max });
  return plot;
}
