/** What an estimate rests on, and what would narrow it most. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { Detail } from "../api";
import { PANEL } from "../hass";
import type { PanelLocale, Phrase } from "./locale";

/** Return each heading that there is something to say under, with its sentences. */
export function grounds(status: Detail, locale: PanelLocale): [Phrase, string][] {
  const { estimate, reference, learned, at_least: least, today } = status;
  const range = estimate
    ? [
        locale.say("trust.interval", { range: locale.percentRange(estimate.low, estimate.high) }),
        locale.text("measured", { when: locale.age(estimate.measured_at, today) }),
      ]
    : [
        least === null
          ? locale.say("trust.no_estimate")
          : locale.say("trust.bypass", { value: locale.percent(Math.floor(least)) }),
      ];
  const baseline = reference && [
    locale.text(`basis.${reference.basis}`),
    reference.start &&
      reference.end &&
      locale.say("trust.period", {
        start: locale.stamp(reference.start),
        end: locale.stamp(reference.end),
      }),
    reference.start_unknown && locale.say("trust.start_unknown"),
    reference.clean_k_assumed &&
      locale.say("trust.k_assumed", { k: locale.number(reference.clean_k) }),
  ];
  const flows = estimate && [locale.say(`trust.flow_${status.flow_source}`)];
  const learning = learned < 100 && [
    locale.say("trust.learned", { done: locale.percent(learned) }),
  ];
  const all: [Phrase, unknown[] | null | false][] = [
    ["trust.estimate", range],
    ["trust.baseline", baseline],
    ["trust.flows", flows],
    ["trust.learning", learning],
  ];
  return all.flatMap(([heading, lines]) =>
    lines ? [[heading, lines.filter(Boolean).join(" ")]] : [],
  );
}

export function trust(status: Detail, locale: PanelLocale): TemplateResult {
  return html`<section class="card trust">
    <h2>${locale.say("trust.title")}</h2>
    <dl class="stack">
      ${grounds(status, locale).map(
        ([heading, text]) =>
          html`<div>
            <dt class="muted">${locale.say(heading)}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
    ${
      status.additions.length
        ? html`<h3>${locale.say("trust.additions")}</h3>
            <ol>
              ${status.additions.map((each) => html`<li>${locale.say(`addition.${each}`)}</li>`)}
            </ol>`
        : nothing
    }
    <a class="link" href="${PANEL}/help">${locale.say("help.schemes")}</a>
  </section>`;
}

export const trustStyles = css`
  .trust ol {
    display: grid;
    gap: 6px;
    margin: -6px 0 0;
    padding-inline-start: 20px;
  }
`;
