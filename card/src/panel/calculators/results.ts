/** A calculator's answer: its figures, a picture where one helps, and its words. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { scale } from "../../charts/geometry";
import type { PanelLocale } from "../locale";
import { facts } from "../page";
import { CALCULATORS, type Name } from "./definitions";
import type { Units } from "./quantities";
import type { Data } from "./request";

export interface Answer extends Data {
  summary: string;
  warnings: { message: string }[];
}

interface Bar {
  label: string;
  value: number | undefined;
  text: string;
  interval?: [number, number];
}

function numberAt(answer: Data, path: string): number | undefined {
  const found = path
    .split(".")
    .reduce<unknown>((part, key) => (part as Data | null)?.[key], answer);
  return typeof found === "number" ? found : undefined;
}

export function results(
  name: Name,
  answer: Answer,
  units: Units,
  locale: PanelLocale,
): TemplateResult {
  const rows = CALCULATORS[name].results.flatMap(
    ({ key, label, quantity, at }): [string, string][] => {
      const value = numberAt(answer, key);
      if (value === undefined) return [];
      return [
        [
          locale.say(label),
          units.write(
            value,
            quantity,
            at?.map((each) => answer[each]),
          ),
        ],
      ];
    },
  );
  const [headline, ...rest] = rows;
  return html`${headline ? html`<p class="headline"><span class="muted">${headline[0]}</span> <b>${headline[1]}</b></p>` : nothing}
    <p>${answer.summary}</p>
    ${picture(name, answer, units, locale)} ${facts(rest)}
    ${answer.warnings.map(
      ({ message }) =>
        html`<div class="notice warning">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <p>${message}</p>
        </div>`,
    )}`;
}

function picture(name: Name, answer: Data, units: Units, locale: PanelLocale): unknown {
  const at = (path: string) => numberAt(answer, path);
  const bar = (label: string, path: string, quantity: Parameters<Units["write"]>[1]): Bar => ({
    label,
    value: at(path),
    text: units.write(at(path) ?? 0, quantity),
  });
  switch (name) {
    case "analyze":
      return profile(answer, units, locale);
    case "rate":
      return bars(
        locale.say("picture.remedies"),
        (answer.remedies as { name: string }[]).map(({ name }, index) =>
          bar(name, `remedies.${index}.power`, "power"),
        ),
      );
    case "size":
      return bars(locale.say("field.area"), [
        bar(locale.say("picture.clean_area"), "clean_area", "area"),
        bar(locale.say("picture.fouled_area"), "area", "area"),
        bar(locale.say("picture.installed_area"), "check.area", "area"),
      ]);
    case "two_stage":
      return bars(
        locale.say("field.heat_power"),
        (["first_stage", "second_stage"] as const).map((stage) =>
          bar(locale.say(`picture.${stage}`), `${stage}.power`, "power"),
        ),
      );
    case "compare":
      return bars(
        locale.say("picture.rates"),
        (["control", "trial"] as const).map((arm) => ({
          ...bar(locale.say(`picture.${arm}`), `${arm}.fouling_rate`, "rate"),
          interval: [at(`${arm}.fouling_rate_low`) ?? 0, at(`${arm}.fouling_rate_high`) ?? 0],
        })),
      );
    case "economics":
      return nothing;
  }
}

function bars(title: string, all: Bar[]): unknown {
  const known = all.filter(({ value }) => value !== undefined);
  if (known.length < 2) return nothing;
  const most = Math.max(...known.map(({ value, interval }) => interval?.[1] ?? value!));
  const along = scale([0, Math.max(most, Number.MIN_VALUE)], [0, 100]);
  const piece = (classes: string, from: number, to: number) =>
    html`<span
      class=${classes}
      style=${styleMap({ left: `${along(from)}%`, right: `${100 - along(to)}%` })}
    ></span>`;
  return html`<figure class="bars">
    <figcaption class="muted">${title}</figcaption>
    ${known.map(
      ({ label, value, text, interval }) =>
        html`<p><span>${label}</span> <b>${text}</b></p>
          <div class="bar">
            ${piece("value", 0, value!)}${interval ? piece("interval", ...interval) : nothing}
          </div>`,
    )}
  </figure>`;
}

/** Both streams against the heat that they have exchanged, along which each is a straight line. */
function profile(answer: Data, units: Units, locale: PanelLocale): TemplateResult {
  const at = (port: string) => numberAt(answer, port) ?? 0;
  const y = scale([at("cold_inlet"), at("hot_inlet")], [112, 24]);
  const stream = (side: "hot" | "cold", left: number, right: number, shift: number) => svg`
    <path class=${side} d="M4 ${y(left)}L296 ${y(right)}" />
    <text x="4" y=${y(left) + shift}>${units.write(left, "temperature")}</text>
    <text x="296" y=${y(right) + shift} text-anchor="end">${units.write(right, "temperature")}</text>`;
  return html`<figure>
    <figcaption class="muted">${locale.say("picture.profile")}</figcaption>
    <svg class="profile" viewBox="0 0 300 136" aria-hidden="true">
      ${stream("hot", at("hot_inlet"), at("hot_outlet"), -14)}
      ${stream("cold", at("cold_outlet"), at("cold_inlet"), 20)}
    </svg>
  </figure>`;
}

export const resultStyles = css`
  .headline > * {
    display: block;
  }
  .headline b {
    font-size: 30px;
    font-weight: 500;
    line-height: 38px;
  }
  .notice {
    padding: 0;
  }
  figure {
    margin: 0;
  }
  .bars p {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    margin-top: 6px;
  }
  .bars b {
    flex: none;
    font-weight: 500;
  }
  .bar {
    position: relative;
    height: 10px;
  }
  .bar span {
    position: absolute;
    top: 0;
    bottom: 0;
    border-radius: 3px;
    background: var(--primary-color);
  }
  .bar .interval {
    top: 4px;
    bottom: 4px;
    background: var(--primary-text-color);
  }
  .profile {
    display: block;
    max-width: 380px;
    fill: currentColor;
    font-size: 12px;
    stroke-width: 3;
    stroke-linecap: round;
  }
  .profile .hot {
    stroke: var(--hot);
  }
  .profile .cold {
    stroke: var(--cold);
  }
`;
