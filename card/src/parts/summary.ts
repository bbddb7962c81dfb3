/** The verdict and its small print, as both the exchanger card and the panel show them. */
import { html, nothing, type TemplateResult } from "lit";
import type { Detail, Exchanger } from "../api";
import type { Hass } from "../hass";
import type { Locale } from "../locale";
import { Logbook } from "../logbook";
import { byProminence, findings } from "../verdict";
import { banner, notice } from "./notice";

export function verdict(exchanger: Exchanger, hass: Hass, locale: Locale): unknown {
  const [banners, notices] = byProminence(findings(exchanger, locale));
  const time = exchanger.status?.unconfirmed_cleaning;
  const undo =
    time && exchanger.may_control
      ? html`<button
          class="link"
          @click=${() =>
            new Logbook(hass, locale, exchanger.device_id).amendNow(
              { remove: [{ kind: "cleaning", time }] },
              locale.text("log.deleted"),
            )}
        >
          ${locale.text("cleaning.undo")}
        </button>`
      : nothing;
  return [
    banners.map(banner),
    notices.map((found) => notice(found, found.kind === "just_cleaned" ? undo : nothing)),
  ];
}

/** Say how old the estimate is, what it rests on and when the last cleaning was. */
export function footnote(
  { estimate, reference, last_cleaning, today }: Detail,
  locale: Locale,
): TemplateResult | typeof nothing {
  const facts = [
    estimate && locale.text("measured", { when: locale.age(estimate.measured_at, today) }),
    estimate && reference && locale.text(`basis.${reference.basis}`),
    last_cleaning &&
      locale.text("last_cleaning", { date: locale.date(last_cleaning.slice(0, 10), today) }),
  ].filter(Boolean);
  return facts.length ? html`<p class="muted footnote">${facts.join(" ")}</p>` : nothing;
}
