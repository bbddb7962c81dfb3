import { html, nothing, type TemplateResult } from "lit";
import { showMoreInfo } from "../hass";

export type EntityId = string | null | undefined;

/** Wrap a figure so that it opens its entity's history, if it has an entity. */
export function entityButton(
  entityId: EntityId,
  classes: string,
  content: TemplateResult,
  hint?: string,
): TemplateResult {
  if (!entityId) return html`<div class=${classes} title=${hint ?? nothing}>${content}</div>`;
  return html`<button
    class=${classes}
    title=${hint ?? nothing}
    @click=${(event: Event) => showMoreInfo(event.currentTarget as Element, entityId)}
  >
    ${content}
  </button>`;
}
