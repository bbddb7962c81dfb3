import { html, type TemplateResult } from "lit";

/** Render a row of buttons of which one is pressed. Its styles are among the shared ones. */
export function choices<Value extends string>(
  values: readonly Value[],
  chosen: Value | undefined,
  label: (value: Value) => string,
  choose: (value: Value) => void,
): TemplateResult {
  return html`<div class="choices" role="group">
    ${values.map(
      (value) =>
        html`<button type="button" aria-pressed=${value === chosen} @click=${() => choose(value)}>
          ${label(value)}
        </button>`,
    )}
  </div>`;
}
