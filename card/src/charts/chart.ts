/** What both charts share: their data, size, axes, and a cursor for pointer and keyboard. */
import { ticks } from "d3-array";
import { css, type CSSResultGroup, html, LitElement, nothing, type PropertyValues } from "lit";
import { svg, type SVGTemplateResult, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Detail } from "../api";
import { DOMAIN, type Hass } from "../hass";
import type { Locale } from "../locale";
import { shared } from "../styles";
import type { Range, Scale } from "./geometry";

export const HEIGHT = 176;
export const PLOT = { left: 34, top: 16, bottom: HEIGHT - 20 };

export interface Plot {
  label: string;
  marks: unknown;
  /** Where the cursor can stand, from left to right. */
  stops: { x: number; readout: () => string }[];
  /** The stop at which the keyboard starts. */
  home: number;
  legend: unknown;
}

export function yAxis(
  range: Range,
  y: Scale,
  right: number,
  label: (value: number) => string,
): SVGTemplateResult[] {
  return ticks(...range, 4).map(
    (value) => svg`
      <line class="grid" x1=${PLOT.left} x2=${right} y1=${y(value)} y2=${y(value)} />
      <text x=${PLOT.left - 4} y=${y(value) + 4} text-anchor="end">${label(value)}</text>`,
  );
}

export function xTick(x: number, label: string): SVGTemplateResult {
  return svg`
    <line class="grid" x1=${x} x2=${x} y1=${PLOT.bottom} y2=${PLOT.bottom + 4} />
    <text x=${x} y=${HEIGHT - 4} text-anchor="middle">${label}</text>`;
}

export function legendItem(symbol: SVGTemplateResult, label: string): TemplateResult {
  return html`<span><svg width="16" height="12" aria-hidden="true">${symbol}</svg>${label}</span>`;
}

export abstract class Chart<Data> extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) locale!: Locale;
  @property({ attribute: false }) deviceId!: string;
  @property({ attribute: false }) status!: Detail;
  @state() protected width = 0;
  @state() private data?: Data;
  @state() private failed = false;
  @state() private cursor?: number;
  private requested?: string;
  private readonly resizing = new ResizeObserver(() =>
    // Drawing may change the height, which an observer must not do within its own frame.
    requestAnimationFrame(() => (this.width = this.clientWidth)),
  );

  protected abstract readonly command: string;

  /** Draw the data, or say why there is nothing to draw. */
  protected abstract plot(data: Data): Plot | string;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("deviceId")) this.data = undefined;
    const wanted = `${this.deviceId} ${this.status.revision}`;
    const retry = this.failed && changed.has("status");
    if (wanted !== this.requested || retry) void this.load(wanted);
  }

  private async load(wanted: string): Promise<void> {
    this.requested = wanted;
    const data = await this.hass
      .callWS<Data>({ type: `${DOMAIN}/${this.command}`, device_id: this.deviceId })
      .catch(() => undefined);
    if (wanted !== this.requested) return;
    this.failed = !data;
    this.data = data ?? this.data;
  }

  override render(): TemplateResult {
    const waiting = this.locale.text(this.failed ? "request_failed" : "card.loading");
    const plot = this.data && this.width ? this.plot(this.data) : waiting;
    if (typeof plot === "string") return html`<p class="empty muted">${plot}</p>`;
    const stop = plot.stops[this.cursor ?? -1];
    const point = (event: PointerEvent) => this.point(event, plot);
    return html`<svg
        class="plot"
        height=${HEIGHT}
        role="img"
        tabindex="0"
        aria-label="${plot.label} ${this.locale.text("chart.keys")}"
        @pointerdown=${point}
        @pointermove=${point}
        @pointerleave=${(event: PointerEvent) => event.pointerType === "mouse" && this.rest()}
        @keydown=${(event: KeyboardEvent) => this.step(event, plot)}
        @blur=${this.rest}
      >
        ${plot.marks}
        ${
          stop
            ? svg`<line class="cursor" x1=${stop.x} x2=${stop.x} y1=${PLOT.top} y2=${PLOT.bottom} />`
            : nothing
        }
      </svg>
      <div class="caption muted">
        <div class="legend ${stop ? "covered" : ""}">${plot.legend}</div>
        <p class="readout" aria-live="polite">${stop?.readout()}</p>
      </div>`;
  }

  private point(event: PointerEvent, { stops }: Plot): void {
    const x = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    const distances = stops.map((stop) => Math.abs(stop.x - x));
    this.cursor = distances.indexOf(Math.min(...distances));
  }

  private step(event: KeyboardEvent, { stops, home }: Plot): void {
    const from = this.cursor ?? home;
    const last = stops.length - 1;
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.cursor = Math.min(Math.max(to, 0), last);
  }

  private rest(): void {
    this.cursor = undefined;
  }

  static override styles: CSSResultGroup = [
    shared,
    css`
      .plot {
        display: block;
        width: 100%;
        overflow: visible;
        touch-action: pan-y;
        user-select: none;
      }
      .plot:focus:not(:focus-visible) {
        outline: none;
      }
      .empty {
        display: grid;
        place-items: center;
        min-height: 96px;
        padding: 0 24px;
        text-align: center;
      }
      text {
        fill: var(--secondary-text-color);
        font-size: 11px;
      }
      text.label {
        fill: var(--primary-text-color);
        font-weight: 500;
        paint-order: stroke;
        stroke: var(--card-background-color);
        stroke-width: 3px;
        stroke-linejoin: round;
      }
      .grid {
        stroke: var(--divider-color);
      }
      .cursor {
        stroke: var(--primary-text-color);
      }
      .line {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      .band {
        fill: var(--primary-color);
        opacity: 0.24;
      }
      .threshold {
        stroke: var(--error-color, #db4437);
        stroke-width: 1.25;
        stroke-dasharray: 6 3;
      }
      .today {
        fill: var(--primary-color);
        stroke: var(--card-background-color);
        stroke-width: 2;
      }
      .caption {
        display: grid;
        margin-top: 4px;
      }
      .caption > * {
        grid-area: 1 / 1;
      }
      .legend {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 2px 12px;
      }
      .legend span {
        display: flex;
        align-items: center;
        gap: 4px;
      }
      .covered {
        visibility: hidden;
      }
      .readout {
        color: var(--primary-text-color);
        text-align: center;
        white-space: pre-line;
        pointer-events: none;
      }
    `,
  ];
}
