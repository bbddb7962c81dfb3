/** The boundary outdoor temperature against cleanliness: Zhadnov's figure 8 for this exchanger. */
import { nice, ticks } from "d3-array";
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { BoundaryCurves, Curve, Varied } from "../api";
import { UNKNOWN } from "../locale";
import { choices } from "../parts/choices";
import { Chart, legendItem, PLOT, type Plot, xTick, yAxis } from "./chart";
import { path, type Range, runs, scale } from "./geometry";

const FAMILIES = ["hot_inlet", "hot_flow", "cold_flow"] as const;
// Curves may lie too close for labels, so each has a pattern that the legend names.
const DASHES = ["1 4", "5 4", "none", "9 3 1 3"];

export class BoundaryChart extends Chart<BoundaryCurves> {
  @state() private varied: Varied = "hot_inlet";
  protected readonly command = "boundary_curves";

  override render(): TemplateResult {
    const lacks = this.status.boundary_lacks;
    if (lacks) return html`<p class="empty muted">${this.locale.text(`chart.lacks_${lacks}`)}</p>`;
    return html`<p class="muted">${this.locale.text("chart.boundary_label")}</p>
      ${super.render()}
      ${choices(
        FAMILIES,
        this.varied,
        (varied) => this.locale.text(`vary.${varied}`),
        (varied) => (this.varied = varied),
      )}`;
  }

  protected plot({ cleanliness, families }: BoundaryCurves): Plot | string {
    const { locale } = this;
    const { estimate, boundary_outdoor_temperature: boundary, capacity } = this.status;
    const curves = families[this.varied];
    const coldest = capacity?.coldest ?? null;
    const boundaries = curves.flatMap((curve) => curve.boundary);
    if (boundaries.every((value) => value === null)) return locale.text("chart.no_boundary");
    const degrees = [...boundaries, boundary, coldest]
      .filter((value) => value !== null)
      .map((value) => locale.degrees(value));

    const right = this.width - 14;
    const across: Range = [cleanliness[0]!, cleanliness.at(-1)!];
    const x = scale(across, [PLOT.left, right]);
    const range = nice(Math.min(...degrees), Math.max(...degrees), 8);
    const axis = scale(range, [PLOT.bottom, PLOT.top]);
    const y = (celsius: number) => axis(locale.degrees(celsius));
    const trace = ({ boundary: values }: Curve) => {
      const solved = [...values.keys()].filter((index) => values[index] !== null);
      return path(
        runs(solved, (index, last) => index === last + 1).map((run) =>
          run.map((index) => [x(cleanliness[index]!), y(values[index]!)]),
        ),
      );
    };
    const stroke = (curve: Curve, d: string) => {
      const dashes = DASHES[curves.filter(({ present }) => !present).indexOf(curve)] ?? "none";
      return svg`<path class="line ${curve.present ? "" : "other"}" stroke-dasharray=${dashes} d=${d} />`;
    };
    const now = estimate?.cleanliness ?? 100;
    const distances = cleanliness.map((value) => Math.abs(value - now));

    return {
      label: locale.text("chart.boundary_label"),
      marks: [
        yAxis(range, axis, right, (value) => `${locale.number(value)}°`),
        ticks(...across, 5).map((tick) => xTick(x(tick), locale.percent(tick))),
        coldest === null
          ? nothing
          : svg`<line class="threshold" x1=${PLOT.left} x2=${right} y1=${y(coldest)} y2=${y(coldest)} />`,
        [...curves]
          .sort((a, b) => +a.present - +b.present)
          .map((curve) => stroke(curve, trace(curve))),
        // The label stands above the plot, where no curve can cross it.
        estimate && boundary !== null
          ? svg`<line class="leader" x1=${x(now)} x2=${x(now)} y1=${PLOT.top - 3} y2=${y(boundary)} />
            <circle class="today" cx=${x(now)} cy=${y(boundary)} r="6" />
            <text class="label" x=${x(now) + (now > 60 ? 6 : -6)} y=${PLOT.top - 6}
              text-anchor=${now > 60 ? "end" : "start"}>
              ${locale.text("chart.today", { temperature: locale.temperature(boundary) })}
            </text>`
          : nothing,
      ],
      stops: cleanliness.map((value, index) => ({
        x: x(value),
        readout: () => this.readout(value, curves, index),
      })),
      home: distances.indexOf(Math.min(...distances)),
      legend: [
        curves.map((curve) => legendItem(stroke(curve, "M1 6h15"), this.name(curve))),
        coldest === null
          ? nothing
          : legendItem(
              svg`<path class="threshold" d="M0 6h16" />`,
              locale.text("chart.forecast_low"),
            ),
      ],
    };
  }

  private readout(cleanliness: number, curves: Curve[], index: number): string {
    const { locale } = this;
    const values = curves.map((curve) => {
      const boundary = curve.boundary[index] ?? null;
      const text = boundary === null ? UNKNOWN : `${locale.number(locale.degrees(boundary))}°`;
      return `${this.name(curve)}: ${text}`;
    });
    return `${locale.text("cleanliness")} ${locale.percent(cleanliness)}\n${values.join(" · ")}`;
  }

  private name({ value }: Curve): string {
    return this.varied === "hot_inlet"
      ? this.locale.temperature(value, 0)
      : this.locale.percent(value);
  }

  static override styles = [
    Chart.styles,
    css`
      .plot {
        margin-top: 4px;
      }
      .line {
        stroke-width: 2.5;
      }
      .line.other {
        stroke: var(--secondary-text-color);
        stroke-width: 1.25;
      }
      .leader {
        stroke: var(--primary-color);
        opacity: 0.5;
      }
      .caption {
        min-height: 34px;
      }
      .choices {
        margin-top: 6px;
      }
      .choices button {
        font-size: 12px;
      }
    `,
  ];
}
