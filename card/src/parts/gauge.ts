/** Cleanliness as a bar, with its interval and its limit. */
import { css, html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Summary } from "../api";
import type { Locale } from "../locale";
import type { Tone } from "../verdict";

/** Return a position along the bar. A new pack may measure over 100 %. */
export const along = (percent: number): string => `${Math.min(Math.max(percent, 0), 100)}%`;

/** Write the cleanliness or, under a bypass, the least that it can be. */
export function level({ estimate, at_least: least }: Summary, locale: Locale): string {
  if (estimate || least === null) return locale.percent(estimate?.cleanliness ?? null);
  return `≥\u00a0${locale.percent(Math.floor(least))}`;
}

function tone({ condition, reference }: Summary): Tone {
  if (condition === "fouled") return "alarm";
  if (condition === null || (condition === "clean" && reference?.start_unknown)) return "neutral";
  return condition === "clean" ? "good" : "warning";
}

/** The bar repeats figures that stand beside it, so screen readers skip it. */
export function gauge(status: Summary): TemplateResult {
  const { estimate, limit, at_least: least } = status;
  const mark = (name: string, style: Record<string, string>) =>
    html`<span class=${name} style=${styleMap(style)}></span>`;
  return html`<span class="gauge ${tone(status)}" aria-hidden="true">
    ${
      estimate
        ? [
            mark("interval", { left: along(estimate.low), right: along(100 - estimate.high) }),
            mark("level", { left: "0", width: along(estimate.cleanliness) }),
          ]
        : nothing
    }
    ${least === null ? nothing : mark("interval", { left: along(least), right: "0" })}
    ${limit === null ? nothing : mark("limit", { left: along(limit) })}
  </span>`;
}

export const gaugeStyles = css`
  .gauge {
    position: relative;
    display: block;
    height: 8px;
    border-radius: 4px;
    background: var(--track);
  }
  .gauge span {
    position: absolute;
    top: 0;
    bottom: 0;
    border-radius: 4px;
    background: var(--tone);
  }
  .gauge .interval {
    top: -3px;
    bottom: -3px;
    opacity: 0.3;
  }
  .gauge .limit {
    top: -4px;
    bottom: -4px;
    width: 2px;
    margin-left: -1px;
    background: var(--primary-text-color);
  }
`;
