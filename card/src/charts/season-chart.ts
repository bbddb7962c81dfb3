/** Cleanliness over the season, with its interval, the cleanings and the forecast. */
import { utcTicks } from "d3-time";
import { css, nothing, svg } from "lit";
import type { IsoDate, Point, Season } from "../api";
import { DAY, daysBetween } from "../locale";
import { Chart, legendItem, PLOT, type Plot, xTick, yAxis } from "./chart";
import { path, runs, scale } from "./geometry";

const SHORTEST_SPAN_DAYS = 7;
/** No line is drawn across a longer stop. */
const LONGEST_GAP_DAYS = 3;
const TICK_SPACING = 64;

/** Return the forecast up to the due date, unless that is so far off as to dwarf the past. */
function shownForecast(season: Season, today: IsoDate, due: IsoDate | null): Point[] {
  const past = daysBetween(season.days[0]?.date ?? today, today);
  const toDue = due ? daysBetween(today, due) : Infinity;
  const ahead = toDue <= Math.max(60, 2 * past) ? Math.max(14, toDue) : Math.max(14, past / 3);
  return season.forecast.filter(({ date }) => daysBetween(today, date) <= ahead);
}

const cleaningMark = (x: number, y: number, source: string) =>
  svg`<path class="cleaning ${source}" d="M${x - 4.5} ${y}h9l-4.5 8z" />`;

export class SeasonChart extends Chart<Season> {
  protected readonly command = "season";

  protected plot(season: Season): Plot | string {
    const { locale } = this;
    const { today, limit, forecast: outlook } = this.status;
    const measured = season.days;
    const [first] = measured;
    const latest = measured.at(-1);
    if (!first || !latest) return locale.text("chart.no_history");
    const due = outlook.outlook === "expected" ? outlook.due : null;
    const forecast = shownForecast(season, today, due);
    const points = [...measured, ...forecast.filter(({ date }) => date > latest.date)];

    const end = Date.parse(forecast.at(-1)?.date ?? today);
    const start = Math.min(Date.parse(first.date), end - SHORTEST_SPAN_DAYS * DAY);
    const right = this.width - 6;
    const time = scale([start, end], [PLOT.left + 2, right - 12]);
    const x = (date: IsoDate) => time(Date.parse(date));
    const values = points.map(({ cleanliness }) => cleanliness);
    const top = Math.max(100, ...values.map((value) => Math.ceil(value / 5) * 5));
    const bottom = Math.max(0, Math.floor(Math.min(limit ?? 100, ...values) / 10 - 0.8) * 10);
    // A first wide interval is cut off rather than allowed to flatten the line.
    const y = scale([bottom, top], [PLOT.bottom, PLOT.top]);

    const edge = (run: Point[], level: "cleanliness" | "low" | "high") =>
      run.map((point): [number, number] => [x(point.date), y(point[level])]);
    const curve = (spells: Point[][]) => path(spells.map((run) => edge(run, "cleanliness")));
    const band = (spells: Point[][]) =>
      path(spells.map((run) => [...edge(run, "low"), ...edge(run, "high").reverse()]));
    const days = runs(
      measured,
      (day, last) => daysBetween(last.date, day.date) <= LONGEST_GAP_DAYS,
    );
    const ahead = forecast.length ? [forecast] : [];
    const cleanings = season.cleanings.filter(({ date }) => Date.parse(date) >= start);
    const sources = [...new Set(cleanings.map(({ source }) => source))];

    return {
      label: locale.text("chart.season_label"),
      marks: [
        yAxis([bottom, top], y, right, (value) => locale.percent(value)),
        this.timeTicks(start, end, (right - PLOT.left) / TICK_SPACING).map(([tick, label]) =>
          xTick(time(tick), label),
        ),
        svg`<path class="band" d=${band(days)} />
          <path class="band forecast" d=${band(ahead)} />`,
        limit === null
          ? nothing
          : svg`<line class="threshold" x1=${PLOT.left} x2=${right} y1=${y(limit)} y2=${y(limit)} />`,
        cleanings.map(
          ({ date, source }) => svg`
            <line class="cleaned" x1=${x(date)} x2=${x(date)} y1=${PLOT.top - 4} y2=${PLOT.bottom} />
            ${cleaningMark(x(date), PLOT.top - 12, source)}`,
        ),
        svg`<path class="line measured" d=${curve(days)} />
          <path class="line forecast" d=${curve(ahead)} />
          <circle class="today" cx=${x(latest.date)} cy=${y(latest.cleanliness)} r="5" />`,
        due && limit !== null && Date.parse(due) <= end
          ? svg`<path class="due" d="M${x(due)} ${y(limit) - 6}l6 6-6 6-6-6z" />
            <text class="label" x=${x(due) + 12} y=${y(limit) + 18} text-anchor="end">
              ${locale.date(due, today, "short")}
            </text>`
          : nothing,
      ],
      stops: points.map((point, index) => ({
        x: x(point.date),
        readout: () => this.readout(point, index >= measured.length, season),
      })),
      home: measured.length - 1,
      legend: [
        legendItem(
          svg`<path class="band" d="M0 1h16v10H0z" /><path class="line" d="M1 6h14" />`,
          locale.text("chart.cleanliness"),
        ),
        forecast.length
          ? legendItem(
              svg`<path class="line forecast" d="M1 6h14" />`,
              locale.text("chart.forecast"),
            )
          : nothing,
        limit === null
          ? nothing
          : legendItem(svg`<path class="threshold" d="M0 6h16" />`, locale.text("chart.limit")),
        sources.map((source) =>
          legendItem(cleaningMark(8, 2, source), locale.text(`chart.${source}`)),
        ),
      ],
    };
  }

  private timeTicks(start: number, end: number, count: number): [number, string][] {
    const ticks = utcTicks(new Date(start), new Date(end), count);
    const midnights = ticks.filter((tick) => tick.getTime() % DAY === 0);
    const monthly = midnights.every((tick) => tick.getUTCDate() === 1);
    const format = (tick: Date): Intl.DateTimeFormatOptions => {
      if (!monthly) return { day: "numeric", month: "short" };
      return tick.getUTCMonth() === 0 ? { year: "numeric" } : { month: "short" };
    };
    return midnights.map((tick) => [+tick, this.locale.calendar(+tick, format(tick))]);
  }

  private readout(point: Point, isForecast: boolean, { cleanings }: Season): string {
    const { locale } = this;
    return [
      locale.date(point.date, this.status.today),
      `${locale.percent(point.cleanliness)} (${locale.percentRange(point.low, point.high)})`,
      ...(isForecast ? [locale.text("chart.forecast")] : []),
      ...cleanings
        .filter(({ date }) => date === point.date)
        .map(({ source }) => locale.text(`chart.${source}`)),
    ].join(" · ");
  }

  static override styles = [
    Chart.styles,
    css`
      .line.forecast {
        stroke-dasharray: 1 4;
      }
      .band.forecast {
        opacity: 0.14;
      }
      .cleaned {
        stroke: var(--success-color, #43a047);
        opacity: 0.6;
      }
      .cleaning {
        fill: var(--success-color, #43a047);
        stroke: var(--success-color, #43a047);
        stroke-width: 1.5;
        stroke-linejoin: round;
      }
      .cleaning.detected {
        fill: var(--card-background-color);
      }
      .due {
        fill: var(--error-color, #db4437);
        stroke: var(--card-background-color);
        stroke-width: 1.5;
      }
    `,
  ];
}
