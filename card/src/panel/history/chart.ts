/** The whole history on one time axis: cleanliness, with the temperatures and the load beneath. */
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type uPlot from "uplot";
import type { Detail } from "../../api";
import { toast } from "../../hass";
import { choices } from "../../parts/choices";
import { refusal } from "../../parts/controls";
import type { Hours, Past, Period } from "../api";
import { ExchangerPart, field, pageStyles, valueOf } from "../page";
import { caption, GLYPHS, happenings } from "./captions";
import { framed, Gestures, type Viewport } from "./gestures";
import { draw, HEIGHTS } from "./plot";
import {
  cleanlinessTable,
  clockTime,
  DAY,
  isoAt,
  loadTable,
  noon,
  shortfalls,
  type Span,
  type Table,
  temperatureTable,
  wholeSpan,
} from "./series";
import { historyStyles } from "./styles";

const PRESETS = { week: 7 * DAY, month: 30 * DAY, year: 365 * DAY, all: Infinity };
type Preset = keyof typeof PRESETS;
/** Over a longer span, hourly temperatures are only a blur. */
const HOURLY_SPAN = 21 * DAY;
const SETTLING_MS = 250;

const spanOf = ([first, last]: Period): Span => [noon(first) - DAY / 2, noon(last) + DAY / 2];

export class HistoryChart extends ExchangerPart implements Viewport {
  @property({ attribute: false }) past?: Past;
  @state() private zoomed?: Span;
  @state() private cursor?: number;
  @state() private dragged?: Span;
  /** The baseline that is being chosen. Its days are empty at first. */
  @state() private draft?: Period;
  @state() private hours?: { span: Span; past: Past; columns: Hours };
  private tables: Table[] = [];
  private drawnFrom: unknown[] = [];
  private plots?: uPlot[];
  private timer?: number;
  private readonly gestures = new Gestures(this);
  private readonly resizing = new ResizeObserver(() => requestAnimationFrame(() => this.resize()));

  private get status(): Detail {
    return this.exchanger.status!;
  }

  get whole(): Span {
    return wholeSpan(this.past!, this.status);
  }

  get view(): Span {
    const { zoomed, whole } = this;
    return zoomed ? framed(whole, zoomed[1] - zoomed[0], zoomed[0], 0) : whole;
  }

  get selecting(): boolean {
    return Boolean(this.draft);
  }

  show(view: Span): void {
    const [from, to] = this.whole;
    this.zoomed = view[1] - view[0] < to - from - 1 ? view : undefined;
  }

  point(time: number | undefined): void {
    this.cursor = time;
  }

  drag(span: Span | undefined, done: boolean): void {
    this.dragged = done ? undefined : span;
    if (!done || !span) return;
    const day = (time: number) => isoAt(Math.min(time, noon(this.status.today))).slice(0, 10);
    if (this.draft) this.draft = [day(span[0]), day(span[1])];
    else this.show(framed(this.whole, span[1] - span[0], (span[0] + span[1]) / 2, 0.5));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    clearTimeout(this.timer);
    this.erase();
  }

  protected override willUpdate(): void {
    const { past, locale, status, hours } = this;
    if (!past) return;
    const hourly =
      hours && this.isClose() && this.isCovered(hours.span) ? hours.columns : undefined;
    // A new locale also stands for a new theme.
    const sources = [past, locale, hourly, status.gcal, status.limit];
    if (sources.every((source, index) => source === this.drawnFrom[index])) return;
    this.drawnFrom = sources;
    this.erase();
    const tables = [
      cleanlinessTable(past, locale),
      temperatureTable(hourly ?? past.days, status, locale),
      loadTable(past, status, locale),
    ];
    // The temperatures keep their place while there is any history, as a zoom may find hours in it.
    this.tables = tables.filter(
      ({ name, times }) => (name === "temperatures" ? past.days.date : times).length,
    );
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.past || !this.isConnected) return;
    const [min, max] = this.view;
    if (changed.has("zoomed"))
      for (const plot of this.plots ?? []) plot.setScale("x", { min, max });
    this.plots ??= [...this.renderRoot.querySelectorAll<HTMLElement>(".canvas")].map(
      (element, index) =>
        draw(element, this.tables[index]!, () => this.view, this.status.limit, this.locale),
    );
    if (changed.has("zoomed") || changed.has("past")) {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => void this.loadHours(), SETTLING_MS);
    }
  }

  private isClose(): boolean {
    const [from, to] = this.view;
    return Math.min(to, noon(this.status.today)) - from <= HOURLY_SPAN;
  }

  private isCovered([from, to]: Span): boolean {
    return from <= this.view[0] && this.view[1] <= to;
  }

  private async loadHours(): Promise<void> {
    const { past, hours } = this;
    if (!past || !this.isClose() || (hours?.past === past && this.isCovered(hours.span))) return;
    const span: Span = [this.view[0] - HOURLY_SPAN, this.view[1] + HOURLY_SPAN];
    // The day to spare covers the plant's offset from UTC. On a failure the daily means stay.
    const request = { start: span[0] - DAY, end: span[1] + DAY };
    const columns = await this.ask<Hours>("hours", request).catch(() => undefined);
    if (columns) this.hours = { span, past, columns };
  }

  private erase(): void {
    for (const plot of this.plots ?? []) plot.destroy();
    this.plots = undefined;
  }

  private resize(): void {
    for (const plot of this.plots ?? []) {
      const width = plot.root.parentElement!.clientWidth;
      if (width && width !== plot.width) plot.setSize({ width, height: plot.height });
    }
  }

  override render(): TemplateResult {
    const { locale, past, gestures } = this;
    const title = html`<h2>${locale.say("history.title")}</h2>`;
    if (!past || !this.tables.length) {
      const why = past ? locale.say("history.empty") : locale.text("card.loading");
      return html`<section class="card">
        ${title}
        <p>${why}</p>
      </section>`;
    }
    const { cursor, draft } = this;
    const pointed =
      cursor === undefined || draft ? "" : happenings(past, this.tables, cursor, locale);
    return html`<section class="card">
      <header>${title} ${this.zoomButtons()}</header>
      <div class="muted when">
        <p class=${pointed ? "covered" : ""}>
          ${locale.say(this.draft ? "baseline.drag" : "history.gestures")}
        </p>
        <p class="readout" aria-live="polite">${pointed}</p>
      </div>
      <div
        class="plots"
        role="group"
        tabindex="0"
        aria-label=${locale.say("history.label", { start: locale.stamp(isoAt(this.view[0])), end: locale.stamp(isoAt(this.view[1] - 1)) })}
        @pointerdown=${gestures}
        @pointermove=${gestures}
        @pointerup=${gestures}
        @pointercancel=${gestures}
        @pointerleave=${gestures}
        @wheel=${gestures}
        @keydown=${gestures}
        @dblclick=${() => (this.zoomed = undefined)}
      >
        ${this.tables.map(
          (table, index) =>
            html`${caption(table, past, this.status, this.cursor, locale)}
              <div class="frame">
                <div class="canvas" style=${styleMap({ height: `${HEIGHTS[table.name]}px` })}></div>
                <div class="marks">${this.marks(table, past)}</div>
              </div>
              ${index === 0 && this.draft ? this.baselineForm(this.draft) : nothing}`,
        )}
      </div>
      ${this.draft ? nothing : this.baselineButtons(past.baseline)}
    </section>`;
  }

  private zoomButtons(): TemplateResult {
    const { locale, view, whole, zoomed } = this;
    const presets = Object.keys(PRESETS) as Preset[];
    const offered = presets.filter((name) => name === "all" || PRESETS[name] < whole[1] - whole[0]);
    const chosen = zoomed
      ? presets.find((name) => Math.abs(PRESETS[name] - view[1] + view[0]) < 1)
      : "all";
    const end = noon(this.status.today) + DAY / 2;
    const button = (icon: string, label: string, factor: number) =>
      html`<button
        class="icon"
        title=${label}
        aria-label=${label}
        @click=${() => this.gestures.zoom(factor)}
      >
        <ha-icon .icon=${icon}></ha-icon>
      </button>`;
    return html`${button("mdi:magnify-minus-outline", locale.say("history.zoom_out"), 2)}
    ${button("mdi:magnify-plus-outline", locale.say("history.zoom_in"), 0.5)}
    ${
      offered.length > 1
        ? choices(
            offered,
            chosen,
            (name) => locale.say(`history.${name}`),
            (name) => this.show(framed(whole, PRESETS[name], end, 1)),
          )
        : nothing
    }`;
  }

  private marks({ name }: Table, past: Past): unknown {
    const [from, to] = this.view;
    const mark = (classes: string, [start, end]: Span, glyph = "") => {
      if (end < from || start > to) return nothing;
      const share = (time: number) => `${(100 * time) / (to - from)}%`;
      const style = { left: share(start - from), width: share(end - start) };
      return html`<span class=${classes} style=${styleMap(style)}>${glyph}</span>`;
    };
    const baseline = this.draft ?? past.baseline;
    const top = name === "cleanliness";
    return [
      top && baseline?.every(Boolean) ? mark("shade good", spanOf(baseline)) : nothing,
      name === "temperatures"
        ? shortfalls(past).map(({ span }) => mark("shade alarm", span))
        : nothing,
      past.log.map(({ source, time }) =>
        mark(`event ${source}`, [clockTime(time), clockTime(time)], top ? GLYPHS[source] : ""),
      ),
      this.dragged ? mark("shade neutral", this.dragged) : nothing,
      this.cursor === undefined ? nothing : mark("cursor", [this.cursor, this.cursor]),
    ];
  }

  private baselineButtons(chosen: Period | null): unknown {
    const { locale } = this;
    if (!this.exchanger.may_control || this.tables[0]?.name !== "cleanliness") return nothing;
    return html`${refusal(this.error)}
      <footer>
        <p class="muted">${locale.say("baseline.about")}</p>
        ${
          chosen
            ? html`<button
                class="action plain"
                ?disabled=${this.busy}
                @click=${() => this.choose(null)}
              >
                ${locale.say("baseline.clear")}
              </button>`
            : nothing
        }
        <button class="action" @click=${this.begin}>${locale.say("baseline.choose")}</button>
      </footer>`;
  }

  private async begin(): Promise<void> {
    this.draft = this.past?.baseline ?? ["", ""];
    await this.updateComplete;
    this.scrollIntoView({ behavior: "smooth" });
  }

  /** It stands right below the cleanliness, so that both fit on a phone, but is no part of the gestures. */
  private baselineForm(draft: Period): TemplateResult {
    const { locale } = this;
    const keep = (event: Event) => event.stopPropagation();
    const date = (side: 0 | 1) =>
      field(
        locale.say(side ? "period.end" : "period.start"),
        html`<input
          type="date"
          required
          max=${this.status.today}
          .value=${draft[side]}
          @change=${(event: Event) => (this.draft = side ? [draft[0], valueOf(event)] : [valueOf(event), draft[1]])}
        />`,
      );
    const submit = (event: Event) => {
      event.preventDefault();
      void this.choose(draft);
    };
    return html`<form @submit=${submit} @pointerdown=${keep} @keydown=${keep} @dblclick=${keep}>
      <div class="fields">${date(0)} ${date(1)}</div>
      ${refusal(this.error)}
      <div class="buttons">
        <button
          type="button"
          class="action plain"
          @click=${() => (this.draft = this.error = undefined)}
        >
          ${locale.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>
          ${locale.say("baseline.confirm")}
        </button>
      </div>
    </form>`;
  }

  private choose(period: Period | null, undoable = true): Promise<void> {
    const { locale } = this;
    const before = this.past!.baseline;
    return this.attempt(async () => {
      await this.ask("choose_baseline", { period });
      this.draft = undefined;
      const undo = { text: locale.text("undo"), action: () => void this.choose(before, false) };
      if (undoable) toast(locale.say("baseline.done"), undo);
    });
  }

  static override styles = [pageStyles, historyStyles];
}
