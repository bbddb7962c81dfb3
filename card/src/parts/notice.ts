/** A finding in words: as a banner for the verdict, as a line for the rest. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { Locale } from "../locale";
import type { Finding } from "../verdict";

const PLACEHOLDER_ICONS = {
  loading: "mdi:timer-sand",
  unreachable: "mdi:power-plug-off-outline",
  unconfigured: "mdi:gesture-tap",
  deleted: "mdi:delete-off-outline",
  empty: "mdi:plus-circle-outline",
};

export function banner({
  tone,
  icon,
  headline,
  detail,
  progress,
}: Omit<Finding, "kind">): TemplateResult {
  return html`<div class="banner ${tone}" role="status">
    <ha-icon .icon=${icon}></ha-icon>
    <div>
      <h3>${headline}</h3>
      <p>${detail}</p>
      ${progress === undefined ? nothing : html`<progress max="100" value=${progress} aria-label=${headline}></progress>`}
    </div>
  </div>`;
}

export function notice(
  { tone, icon, headline, detail }: Finding,
  action: unknown = nothing,
): TemplateResult {
  return html`<div class="notice ${tone}">
    <ha-icon .icon=${icon}></ha-icon>
    <p><b>${headline}.</b> ${detail} ${action}</p>
  </div>`;
}

/** Say why a card has no exchanger to show. */
export function placeholder(why: keyof typeof PLACEHOLDER_ICONS, locale: Locale): TemplateResult {
  return banner({
    tone: "neutral",
    icon: PLACEHOLDER_ICONS[why],
    headline: locale.text(`card.${why}`),
    detail: why === "loading" ? "" : locale.text(`card.${why}_help`),
  });
}

export const noticeStyles = css`
  .banner,
  .notice {
    display: flex;
    gap: 12px;
    font-size: 14px;
    line-height: 19px;
  }
  .banner ha-icon,
  .notice ha-icon {
    flex: none;
    width: 32px;
    color: var(--tone);
    text-align: center;
  }
  .banner {
    align-items: center;
    padding: 12px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
    --mdc-icon-size: 32px;
  }
  .banner > div {
    flex: 1;
  }
  .banner progress {
    margin-top: 8px;
  }
  .banner p {
    white-space: pre-line;
  }
  .banner h3 {
    margin-bottom: 2px;
    font-size: 20px;
    font-weight: 600;
    line-height: 24px;
  }
  .notice {
    padding: 0 12px;
    font-size: 13px;
    --mdc-icon-size: 20px;
  }
  .notice b {
    font-weight: 600;
  }
`;
