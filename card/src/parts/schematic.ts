/** The exchanger as it is piped, with what the sensors read now. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Detail, Port } from "../api";
import type { Locale, TextKey } from "../locale";
import { entityButton } from "./entity-button";

type Probe = Port | "circulation_temperature";

const PLATES = svg`
  <rect x="1" y="1" width="54" height="102" rx="7" />
  <path class="hot" d="M12 13v78M28 13v78M44 13v78" />
  <path class="cold" d="M20 13v78M36 13v78" />`;
const UNITS_BEHIND = svg`<rect x="7" y="7" width="54" height="102" rx="7" />`;

export function schematic(status: Detail, locale: Locale): TemplateResult {
  const { operation, pipework, data_status: state } = status;
  const { scheme } = pipework;
  const has = (kind: string) => status.faults.some((fault) => fault.kind === kind);
  const shared = pipework.shared_meter || has("shared_meter");
  const looped = scheme === "hot_water_mixed_loop" || scheme === "hot_water_loop_apart";
  const classes = [
    scheme,
    state === "idle" && "stopped",
    has("bypass") && "bypassed",
    shared && "shared",
  ];
  const notes = [
    pipework.units > 1 &&
      locale.text("scheme.in_service", {
        count: locale.number(pipework.in_service),
        total: locale.number(pipework.units),
      }),
    (state === "unsteady" || state === "pinched") && locale.text(`regime.${state}`),
  ].filter(Boolean);

  return html`<section class="schematic ${classes.filter(Boolean).join(" ")}">
    ${circuit("hot", status, locale)} ${port("hot_inlet", status, locale)}
    ${port("hot_outlet", status, locale)}
    ${
      shared
        ? html`<div class="port branch other-load">
            <span class="reading"></span><span class="pipe"></span>
            <span class="muted">${locale.text("scheme.shared_meter")}</span>
          </div>`
        : nothing
    }
    <span class="duty"
      >${operation.duty === null ? nothing : locale.duty(operation.duty, status.gcal)}</span
    >
    <svg class="plates" viewBox="0 0 56 104" aria-hidden="true">
      ${pipework.units > 1 ? UNITS_BEHIND : nothing}${PLATES}
    </svg>
    ${circuit("cold", status, locale)} ${port("cold_outlet", status, locale)}
    ${port("cold_inlet", status, locale)}
    ${looped ? port("circulation_temperature", status, locale) : nothing}
    ${notes.map((note) => html`<p class="muted regime">${note}</p>`)}
  </section>`;
}

function circuit(side: "hot" | "cold", status: Detail, locale: Locale): TemplateResult {
  const flow = status.gcal ? status.mass_flow[side] : status.operation[`${side}_flow`];
  const unit = locale.text(status.gcal ? "unit.mass_flow" : "unit.flow");
  return html`<span class="circuit ${side} muted">
    ${locale.text(`side.${status.application === "cooling" ? "cooling" : "heating"}.${side}`)}
    ${flow === null ? nothing : html`<b>${locale.amount(flow, unit)}</b>`}
  </span>`;
}

function port(name: Probe, status: Detail, locale: Locale): TemplateResult {
  const faulty = status.faults.some(({ inputs }) => inputs.includes(name));
  const [label, reading] = words(name, status, locale);
  const branch = name === "circulation_temperature" ? "branch" : "";
  return entityButton(
    status.entities[name],
    `port ${name} ${branch} ${faulty ? "warning faulty" : ""}`,
    html`<span class="reading">
        ${
          faulty
            ? html`<ha-icon
                icon="mdi:alert"
                role="img"
                aria-label=${locale.text("verdict.sensor_fault")}
              ></ha-icon>`
            : nothing
        }
        ${reading}
      </span>
      <span class="pipe"></span>
      <span class="muted">${locale.text(label)}</span>`,
  );
}

/** Name a pipe and give its temperature. A pipe without a probe shows none, or an inferred one. */
function words(name: Probe, status: Detail, locale: Locale): [TextKey, string] {
  const { scheme } = status.pipework;
  const reading = locale.temperature(status.live[name]);
  if (name === "circulation_temperature") {
    return ["scheme.loop", scheme === "hot_water_loop_apart" ? reading : ""];
  }
  if (name === "cold_inlet" && scheme === "hot_water_mixed_loop") return ["scheme.mixed", reading];
  if (name === "cold_inlet" && scheme === "three_probes") {
    const inferred = status.operation.cold_inlet;
    return [
      "scheme.no_probe",
      inferred === null ? "" : `≈\u00a0${locale.temperature(inferred, 0)}`,
    ];
  }
  return [`port.${status.application}.${name}`, reading];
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
    overflow: visible;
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
  .port.cold_inlet,
  .port.circulation_temperature {
    color: var(--cold);
    text-align: right;
  }
  .reading {
    min-height: 24px;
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
  .branch {
    grid-row: 4;
  }
  .branch .pipe {
    width: calc(100% - 10px);
  }
  /* From one row's pipe to the next, clear of the words. */
  .branch .pipe::before,
  .bypassed .hot_outlet .pipe::before {
    content: "";
    position: absolute;
    bottom: 0;
    height: 55px;
    border-left: 3px solid;
  }
  .other-load {
    grid-column: 1;
  }
  /* The other load's return joins beyond the probe. */
  .other-load .pipe::before {
    left: 0;
  }
  .other-load .pipe::after {
    scale: -1 1;
  }
  .shared .hot_outlet .muted {
    padding-left: 8px;
  }
  .circulation_temperature {
    grid-column: 3;
    align-items: flex-end;
  }
  .circulation_temperature .pipe::before {
    left: 0;
  }
  .circulation_temperature .pipe::after {
    left: 10px;
    scale: -1 1;
  }
  .bypassed .hot_outlet .pipe::before {
    right: 6px;
    border-left: 3px dotted var(--warning-color, #ffa600);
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
