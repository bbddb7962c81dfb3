/** Every exchanger, most urgent first. A row opens into the exchanger's own card. */
import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Summary } from "./api";
import { Card, editor, EXCHANGER_SELECTOR, expectOption } from "./card";
import { gauge, gaugeStyles } from "./parts/gauge";
import { noticeStyles, placeholder } from "./parts/notice";
import { shared } from "./styles";
import { Subscription } from "./subscription";
import { byUrgency, type Finding, type Row } from "./verdict";

/** Points a month below which a trend is noise. */
const STEADY = 0.5;

interface Config {
  title?: string;
  device_ids?: string[];
}

const isUrgent = ({ tone }: Finding): boolean => tone === "alarm" || tone === "warning";

function validate({ device_ids: ids }: Config): void {
  expectOption("device_ids", ids, Array.isArray(ids) && ids.every((id) => typeof id === "string"));
}

export class FleetCard extends Card<Config> {
  @state() private expanded?: string;
  private readonly subscription = new Subscription<Summary>(this, () => {
    const ids = this.config?.device_ids;
    return this.config && { device_ids: ids?.length ? ids : undefined };
  });

  static getConfigForm(): object {
    return editor(
      [
        { name: "title", selector: { text: {} } },
        { name: "device_ids", selector: { device: { ...EXCHANGER_SELECTOR, multiple: true } } },
      ],
      validate,
    );
  }

  setConfig(config: Config): void {
    validate(config);
    this.config = config;
  }

  getCardSize(): number {
    return 1 + Math.ceil(1.5 * (this.subscription.exchangers?.size ?? 2));
  }

  override render(): TemplateResult {
    const { locale } = this;
    const { exchangers, failed } = this.subscription;
    const rows = byUrgency(exchangers?.values() ?? [], locale);
    const urgent = rows.filter(({ verdict }) => isUrgent(verdict));
    const tally = locale.text(urgent.length ? "fleet.attention" : "fleet.calm", {
      count: locale.number(urgent.length),
      total: locale.number(rows.length),
    });
    const absent = this.config?.device_ids?.length ? "deleted" : "empty";
    const pending = failed ? "unreachable" : "loading";
    return html`<ha-card>
      <header>
        <h2>${this.config?.title || locale.text("fleet.title")}</h2>
        ${rows.length ? html`<p class="muted" role="status">${tally}</p>` : nothing}
      </header>
      ${
        rows.length
          ? html`<ul>
              ${repeat(
                rows,
                ({ exchanger }) => exchanger.device_id,
                (row) => this.row(row),
              )}
            </ul>`
          : placeholder(exchangers ? absent : pending, locale)
      }
    </ha-card>`;
  }

  private row({ exchanger, verdict, others }: Row): TemplateResult {
    const { device_id: id, name, status } = exchanger;
    const expanded = id === this.expanded;
    return html`<li>
      <button
        class="row ${verdict.tone}"
        aria-expanded=${expanded}
        @click=${() => (this.expanded = expanded ? undefined : id)}
      >
        <ha-icon class="badge" .icon=${verdict.icon}></ha-icon>
        <span class="words">
          <span class="name">${name}</span>
          <span class="verdict">${verdict.headline}</span>
          ${others.filter(isUrgent).map(({ headline }) => html`<span class="also">${headline}</span>`)}
          <span class="muted">${status && this.outlook(status, verdict)}</span>
        </span>
        ${status?.estimate ? this.level(status, status.estimate.cleanliness) : nothing}
        <ha-icon class="chevron" icon="mdi:chevron-${expanded ? "up" : "down"}"></ha-icon>
      </button>
      ${
        expanded
          ? html`<heat-exchanger-card
              embedded
              .hass=${this.hass}
              .config=${{ device_id: id }}
            ></heat-exchanger-card>`
          : nothing
      }
    </li>`;
  }

  /** Give the condition, and the due date unless the verdict has it. */
  private outlook({ condition, forecast, today }: Summary, { kind }: Finding): string {
    const { locale } = this;
    const facts = condition ? [locale.text(`condition.${condition}`)] : [];
    if (forecast.outlook === "expected" && forecast.due) {
      facts.push(
        kind === "due_soon"
          ? locale.relativeDay(forecast.due, today)
          : locale.text("fleet.due", { date: locale.date(forecast.due, today, "short") }),
      );
    }
    return facts.join(" · ");
  }

  private level(status: Summary, cleanliness: number): TemplateResult {
    return html`<span class="level-column">
      <span class="percent" title=${this.locale.text("cleanliness")}>
        ${this.locale.percent(cleanliness)}
      </span>
      ${gauge(status)}
      <span class="muted trend">${this.trend(status.monthly_loss)}</span>
    </span>`;
  }

  private trend(loss: number | null): string {
    const { locale } = this;
    if (loss === null) return "";
    if (loss < STEADY) return locale.text("fleet.steady");
    return locale.text("fleet.trend", { change: locale.percent(-loss) });
  }

  static override styles = [
    shared,
    noticeStyles,
    gaugeStyles,
    css`
      ha-card {
        overflow: hidden;
      }
      header {
        padding: 16px 16px 12px;
      }
      .banner {
        margin: 0 16px 16px;
      }
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        border-top: 1px solid var(--divider-color);
      }
      .row {
        display: flex;
        align-items: center;
        gap: 10px;
        width: 100%;
        min-height: 64px;
        padding: 10px 6px 10px 12px;
        outline-offset: -2px;
      }
      .row:hover {
        background: color-mix(in srgb, var(--primary-text-color) 4%, transparent);
      }
      .badge {
        display: grid;
        flex: none;
        place-items: center;
        width: 36px;
        height: 36px;
        border-radius: 50%;
        background: color-mix(in srgb, var(--tone) 16%, transparent);
        color: var(--tone);
        --mdc-icon-size: 22px;
      }
      .words {
        display: grid;
        flex: 1;
        font-size: 14px;
        line-height: 19px;
        overflow-wrap: anywhere;
      }
      .also {
        font-size: 13px;
      }
      .name {
        font-weight: 500;
      }
      .row.alarm .verdict,
      .row.warning .verdict {
        font-weight: 600;
        color: color-mix(in srgb, var(--tone) 62%, var(--primary-text-color));
      }
      .level-column {
        display: grid;
        flex: none;
        gap: 4px;
        width: 72px;
        text-align: end;
        white-space: nowrap;
      }
      .percent {
        font-size: 18px;
        font-weight: 500;
        line-height: 20px;
      }
      .gauge {
        height: 5px;
      }
      .trend {
        min-height: 16px;
      }
      .chevron {
        flex: none;
        margin-inline-start: -6px;
        color: var(--secondary-text-color);
        --mdc-icon-size: 20px;
      }
    `,
  ];
}
