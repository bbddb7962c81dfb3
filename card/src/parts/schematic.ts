/** The exchanger between its two circuits, with what the sensors read now. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Detail, Port } from "../api";
import type { Locale } from "../locale";
import { entityButton } from "./entity-button";

const PLATES = svg`
  <rect x="1" y="1" width="54" height="102" rx="7" />
  <path class="hot" d="M12 13v78M28 13v78M44 13v78" />
  <path class="cold" d="M20 13v78M36 13v78" />`;

export function schematic(status: Detail, locale: Locale): TemplateResult {
  const { live, operation, entities, application, data_status: state } = status;
  const faulty = new Set(status.faults.flatMap(({ inputs }) => inputs));

  const port = (name: Port) =>
    entityButton(
      entities[name],
      `port ${name} ${faulty.has(name) ? "warning faulty" : ""}`,
      html`<span class="reading">
          ${
            faulty.has(name)
              ? html`<ha-icon
                  icon="mdi:alert"
                  role="img"
                  aria-label=${locale.text("verdict.sensor_fault")}
                ></ha-icon>`
              : nothing
          }
          ${locale.temperature(live[name])}
        </span>
        <span class="pipe"></span>
        <span class="muted">${locale.text(`port.${application}.${name}`)}</span>`,
    );
  const circuit = (side: "hot" | "cold") => {
    const flow = operation[`${side}_flow`];
    return html`<span class="circuit ${side} muted">
      ${locale.text(`side.${application === "cooling" ? "cooling" : "heating"}.${side}`)}
      ${flow === null ? nothing : html`<b>${amount(flow, locale.text("unit.flow"), locale)}</b>`}
    </span>`;
  };

  return html`<section class="schematic ${state === "idle" ? "stopped" : ""}">
    ${circuit("hot")} ${port("hot_inlet")} ${port("hot_outlet")}
    <span class="duty">
      ${operation.duty === null ? nothing : amount(operation.duty, locale.text("unit.power"), locale)}
    </span>
    <svg class="plates" viewBox="0 0 56 104" aria-hidden="true">${PLATES}</svg>
    ${circuit("cold")} ${port("cold_outlet")} ${port("cold_inlet")}
    ${
      state === "unsteady" || state === "pinched"
        ? html`<p class="muted regime">${locale.text(`regime.${state}`)}</p>`
        : nothing
    }
  </section>`;
}

/** Give about three significant figures, for a house and for a district alike. */
function amount(value: number, unit: string, locale: Locale): string {
  return locale.quantity(value, value === 0 || value >= 100 ? 0 : value >= 1 ? 1 : 2, unit);
}

export const schematicStyles = css`
  .schematic {
    display: grid;
    grid-template:
      "hot duty cold" auto
      "hot_inlet plates cold_outlet" auto
      "hot_outlet plates cold_inlet" auto / minmax(0, 1fr) 56px minmax(0, 1fr);
    row-gap: 8px;
  }
  .circuit {
    white-space: nowrap;
  }
  .circuit b {
    display: block;
    color: var(--primary-text-color);
    font-size: 14px;
    font-weight: 400;
    line-height: 20px;
  }
  .circuit.hot {
    grid-area: hot;
  }
  .circuit.cold {
    grid-area: cold;
    justify-self: end;
    text-align: right;
  }
  .duty {
    grid-area: duty;
    place-self: end center;
    font-size: 14px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
  .plates {
    grid-area: plates;
    align-self: center;
    width: 100%;
    fill: var(--card-background-color);
    stroke: var(--secondary-text-color);
    stroke-width: 1.5;
    stroke-linecap: round;
  }
  .plates .hot {
    stroke: var(--hot);
    stroke-width: 2.5;
  }
  .plates .cold {
    stroke: var(--cold);
    stroke-width: 2.5;
  }
  .port {
    display: flex;
    flex-direction: column;
    gap: 2px;
    color: var(--hot);
  }
  .port.hot_inlet {
    grid-area: hot_inlet;
  }
  .port.hot_outlet {
    grid-area: hot_outlet;
  }
  .port.cold_outlet {
    grid-area: cold_outlet;
  }
  .port.cold_inlet {
    grid-area: cold_inlet;
  }
  .port.cold_outlet,
  .port.cold_inlet {
    color: var(--cold);
    text-align: right;
  }
  .reading {
    color: var(--primary-text-color);
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
    white-space: nowrap;
  }
  .reading ha-icon {
    color: var(--tone);
    display: inline-flex;
    vertical-align: -2px;
    --mdc-icon-size: 18px;
  }
  .pipe {
    position: relative;
    width: 100%;
    border-top: 3px solid;
  }
  .pipe::after {
    content: "";
    position: absolute;
    top: -8px;
    right: 16px;
    width: 12px;
    height: 13px;
    background: currentColor;
    clip-path: polygon(0 0, 100% 50%, 0 100%);
  }
  .cold_outlet .pipe::after,
  .cold_inlet .pipe::after {
    left: 16px;
  }
  .hot_outlet .pipe::after,
  .cold_inlet .pipe::after {
    scale: -1 1;
  }
  .stopped {
    --hot: var(--disabled-text-color);
    --cold: var(--disabled-text-color);
  }
  .stopped .pipe::after {
    display: none;
  }
  .regime {
    grid-column: 1 / -1;
    text-align: center;
  }
`;
