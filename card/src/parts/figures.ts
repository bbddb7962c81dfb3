/** The estimates: cleanliness, Φ/Φ0 and resistance, and the boundary against the weather. */
import { css, html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Detail } from "../api";
import type { Locale } from "../locale";
import { entityButton, type EntityId } from "./entity-button";
import { along, gauge, level } from "./gauge";

/** Points by which Φ/Φ0 may differ from the cleanliness before that needs explaining. */
const PUZZLING = 10;

function figure(entityId: EntityId, label: string, value: string, classes = "", hint?: string) {
  return entityButton(
    entityId,
    `figure ${classes}`,
    html`<span class="muted">${label}</span> <span class="value">${value}</span>`,
    hint,
  );
}

export function fouling(status: Detail, locale: Locale): TemplateResult | typeof nothing {
  const { estimate, entities, limit, phi_ratio: phi } = status;
  if (!estimate && phi === null && status.at_least === null) return nothing;
  const hint = locale.text("phi_hint");
  const puzzling =
    estimate && phi !== null && Math.abs(100 * phi - estimate.cleanliness) > PUZZLING;
  const range = estimate && locale.percentRange(estimate.low, estimate.high);
  return html`<section class="fouling">
    <div class="figures">
      ${entityButton(
        entities.cleanliness,
        "figure main",
        html`<span class="muted">${locale.text("cleanliness")}</span>
          <span>
            <span class="value">${level(status, locale)}</span>
            <span class="muted" title=${locale.text("interval")}>${range}</span>
          </span>`,
      )}
      ${figure(entities.phi_ratio, "Φ/Φ₀", locale.number(phi, 2), "", hint)}
      ${figure(
        entities.fouling_resistance,
        locale.text("resistance"),
        locale.number(estimate?.fouling_resistance ?? null, 2),
      )}
    </div>
    ${gauge(status)}
    ${
      limit === null
        ? nothing
        : html`<span
            class="muted limit-label"
            style=${styleMap({ left: along(limit), translate: `-${along(limit)}` })}
            >${locale.text("limit", { value: locale.percent(limit) })}</span
          >`
    }
    ${puzzling ? html`<p class="muted hint">${hint}</p>` : nothing}
  </section>`;
}

export function weather(status: Detail, locale: Locale): TemplateResult | typeof nothing {
  const { boundary_outdoor_temperature: boundary, capacity, entities, live } = status;
  if (boundary === null) return nothing;
  const outdoors = (entityId: EntityId, label: string, value: number | null) => {
    if (value === null) return nothing;
    const tooCold = value < boundary;
    const text = `${tooCold ? "▼ " : ""}${locale.temperature(value, 0)}`;
    return figure(entityId, label, text, tooCold ? "alarm too-cold" : "");
  };
  return html`<section class="figures weather">
    ${figure(
      entities.boundary_outdoor_temperature,
      locale.text("boundary"),
      locale.temperature(boundary),
    )}
    ${outdoors(entities.outdoor_temperature ?? entities.weather, locale.text("outdoors"), live.outdoor)}
    ${outdoors(entities.weather, locale.text("forecast_low"), capacity?.coldest ?? null)}
  </section>`;
}

export const figureStyles = css`
  .figures {
    display: flex;
    gap: 16px;
  }
  .figure {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    text-align: end;
  }
  .figure:first-child {
    margin-inline-end: auto;
    text-align: start;
  }
  .figure .value {
    font-size: 18px;
    font-weight: 500;
    line-height: 26px;
    white-space: nowrap;
  }
  .figure.main .value {
    font-size: 30px;
    line-height: 32px;
  }
  .figure.main .muted {
    white-space: nowrap;
  }
  .figure.too-cold .value {
    color: var(--tone);
  }
  .fouling .gauge {
    margin: 8px 0 4px;
  }
  .hint {
    margin-top: 4px;
  }
  .limit-label {
    position: relative;
    display: block;
    width: fit-content;
  }
`;
