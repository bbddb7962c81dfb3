/** Buttons, fields and dialogs. Home Assistant's own are loaded on demand and may be absent. */
import { css, html, nothing, type TemplateResult } from "lit";

export function refusal(reason: string | undefined): TemplateResult | typeof nothing {
  return reason ? html`<p class="alarm error" role="alert">${reason}</p>` : nothing;
}

export const controlStyles = css`
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
  }
  .action {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 44px;
    padding: 0 14px;
    border-radius: 22px;
    background: var(--ha-color-fill-primary-normal-resting, var(--track));
    color: var(--ha-color-on-primary-normal, var(--primary-color));
    font-size: 14px;
    font-weight: 500;
    text-decoration: none;
    --mdc-icon-size: 18px;
  }
  .action:hover {
    filter: brightness(0.96);
  }
  .action:disabled {
    opacity: 0.5;
  }
  .wide {
    flex: auto;
  }
  .filled {
    background: var(--ha-color-fill-primary-loud-resting, var(--primary-color));
    color: var(--ha-color-on-primary-loud, var(--text-primary-color));
  }
  .plain {
    background: none;
  }
  dialog {
    width: min(400px, 100vw - 32px);
    max-width: none;
    padding: 24px;
    border: 0;
    border-radius: 24px;
    background: var(--ha-dialog-surface-background, var(--card-background-color));
    color: inherit;
    font-size: 14px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 50%);
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 14px;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  .option {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 40px;
  }
  .option input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--primary-color);
  }
  .field :is(input, select) {
    display: block;
    width: 100%;
    height: 44px;
    margin-top: 4px;
    padding: 0 12px;
    border: 1px solid var(--outline-hover-color, var(--divider-color));
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
    font-size: 16px;
  }
  .field [aria-invalid="true"] {
    border-color: var(--error-color, #db4437);
  }
  .error {
    padding: 8px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
  }
`;
