/** One line of the fleet, as both the fleet card and the panel show it. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { Summary } from "../api";
import type { Locale } from "../locale";
import type { Finding, Row } from "../verdict";
import { gauge, level } from "./gauge";

/** Points a month below which a trend is noise. */
const STEADY = 0.5;

const isUrgent = ({ tone }: Finding): boolean => tone === "alarm" || tone === "warning";

export function tally(rows: Row[], locale: Locale): string {
  const urgent = rows.filter(({ verdict }) => isUrgent(verdict));
  return locale.text(urgent.length ? "fleet.attention" : "fleet.calm", {
    count: locale.number(urgent.length),
    total: locale.number(rows.length),
  });
}

/** Return what stands inside an element of the class `row`. */
export function rowContent(
  { exchanger, verdict, others }: Row,
  locale: Locale,
  chevron: "up" | "down" | "right",
): TemplateResult {
  const { name, status } = exchanger;
  const also = others.filter((other) => isUrgent(other) || other.kind === "just_cleaned");
  return html`<ha-icon class="badge" .icon=${verdict.icon}></ha-icon>
    <span class="words">
      <span class="name">${name}</span>
      <span class="verdict">${verdict.headline}</span>
      ${also.map(({ headline }) => html`<span class="also">${headline}</span>`)}
      <span class="muted">${status && outlook(status, verdict, locale)}</span>
    </span>
    ${
      status && (status.estimate || status.at_least !== null)
        ? html`<span class="level-column">
            <span class="percent" title=${locale.text("cleanliness")}
              >${level(status, locale)}</span
            >
            ${gauge(status)}
            <span class="muted trend">${trend(status.monthly_loss, locale)}</span>
          </span>`
        : nothing
    }
    <ha-icon class="chevron" icon="mdi:chevron-${chevron}"></ha-icon>`;
}

/** Give the condition, and the due date unless the verdict has it. */
function outlook(
  { condition, forecast, reference, today }: Summary,
  { kind }: Finding,
  locale: Locale,
): string {
  const doubtful = reference?.start_unknown && condition !== "fouled";
  const facts = condition
    ? [locale.text(doubtful ? "fleet.start_unknown" : `condition.${condition}`)]
    : [];
  if (forecast.outlook === "expected" && forecast.due) {
    facts.push(
      kind === "due_soon"
        ? locale.relativeDay(forecast.due, today)
        : locale.text("fleet.due", { date: locale.date(forecast.due, today, "short") }),
    );
  }
  return facts.join(" · ");
}

function trend(loss: number | null, locale: Locale): string {
  if (loss === null) return "";
  if (loss < STEADY) return locale.text("fleet.steady");
  return locale.text("fleet.trend", { change: locale.percent(-loss) });
}

export const rowStyles = css`
  .rows {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .rows > li {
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
    color: inherit;
    text-decoration: none;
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
`;
