/** The card's two buttons, and the dialog that each opens. */
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Exchanger, ReportLinks } from "../api";
import { callAction, type Hass, reasonFor, type ServerError } from "../hass";
import type { Locale } from "../locale";
import { shared } from "../styles";

const METHODS = ["chemical", "opened"] as const;

/** Return the present as a `datetime-local` field writes it. */
function localNow(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export class CardActions extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) locale!: Locale;
  @property({ attribute: false }) exchanger!: Exchanger;
  @state() private task?: { kind: "cleaning" | "report"; openedAt: string };
  @state() private busy = false;
  @state() private error?: string;
  @state() private links?: ReportLinks;
  @query("dialog") private dialog!: HTMLDialogElement;

  override render(): TemplateResult {
    const { locale, task } = this;
    return html`<div class="buttons">
        <button class="action wide" @click=${() => this.open("cleaning")}>
          <ha-icon icon="mdi:broom"></ha-icon>${locale.text("cleaning.button")}
        </button>
        <button class="action" @click=${this.createReport}>
          <ha-icon icon="mdi:file-document-outline"></ha-icon>${locale.text("report.button")}
        </button>
      </div>
      <dialog aria-labelledby="title">
        ${
          task
            ? keyed(
                task,
                html`<form @submit=${this.recordCleaning}>
                  <header>
                    <h2 id="title">${locale.text(`${task.kind}.title`)}</h2>
                    <p>${this.exchanger.name}</p>
                  </header>
                  ${task.kind === "cleaning" ? this.cleaningFields(task.openedAt) : this.report()}
                  ${this.error ? html`<p class="alarm error" role="alert">${this.error}</p>` : nothing}
                  ${this.footer(task.kind)}
                </form>`,
              )
            : nothing
        }
      </dialog>`;
  }

  private cleaningFields(now: string): TemplateResult {
    const { locale } = this;
    return html`<fieldset>
        <legend class="muted">${locale.text("cleaning.method")}</legend>
        ${METHODS.map(
          (method, index) =>
            html`<label>
              <input type="radio" name="method" value=${method} ?checked=${index === 0} />
              ${locale.text(`cleaning.${method}`)}
            </label>`,
        )}
        <label class="gaskets">
          <input type="checkbox" name="new_gaskets" />${locale.text("cleaning.new_gaskets")}
        </label>
      </fieldset>
      <label class="field">
        <span class="muted">${locale.text("cleaning.time")}</span>
        <input type="datetime-local" name="time" value=${now} required />
      </label>
      <label class="field">
        <span class="muted">${locale.text("cleaning.note")}</span>
        <input name="note" maxlength="200" autocomplete="off" />
      </label>
      <p class="muted">${locale.text("cleaning.help")}</p>`;
  }

  // Links, because phones block a window that opens after a request.
  private report(): TemplateResult | typeof nothing {
    const { locale, links } = this;
    if (this.busy) return html`<p role="status">${locale.text("report.preparing")}</p>`;
    if (!links) return nothing;
    return html`<a class="action filled" href=${links.url} target="_blank" rel="noreferrer">
        <ha-icon icon="mdi:printer-outline"></ha-icon>${locale.text("report.open")}
      </a>
      <a class="action" href=${links.csv_url} download>
        <ha-icon icon="mdi:table-arrow-down"></ha-icon>${locale.text("report.csv")}
      </a>
      <p class="muted">${locale.text("report.help")}</p>`;
  }

  private footer(kind: "cleaning" | "report"): TemplateResult {
    return html`<footer class="buttons">
      <button type="button" class="action plain" @click=${() => this.dialog.close()}>
        ${this.locale.text(`${kind}.dismiss`)}
      </button>
      ${
        kind === "cleaning"
          ? html`<button class="action filled" ?disabled=${this.busy}>
              ${this.locale.text("cleaning.confirm")}
            </button>`
          : nothing
      }
    </footer>`;
  }

  private async open(kind: "cleaning" | "report"): Promise<void> {
    this.task = { kind, openedAt: localNow() };
    this.error = this.links = undefined;
    await this.updateComplete;
    this.dialog.showModal();
  }

  private async recordCleaning(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const time = form.get("time") as string;
    await this.attempt(async () => {
      await callAction(this.hass, "record_cleaning", {
        config_entry_id: this.exchanger.config_entry_id,
        method: form.get("method"),
        new_gaskets: form.get("method") === "opened" && form.has("new_gaskets"),
        note: (form.get("note") as string).trim() || undefined,
        // Left alone it means now, and the server's clock is the one that counts.
        time: time === this.task?.openedAt ? undefined : new Date(time).toISOString(),
      });
      this.dialog.close();
      const detail = { message: this.locale.text("verdict.just_cleaned") };
      this.dispatchEvent(
        new CustomEvent("hass-notification", { detail, bubbles: true, composed: true }),
      );
    });
  }

  private async createReport(): Promise<void> {
    await this.open("report");
    await this.attempt(async () => {
      this.links = await callAction<ReportLinks>(
        this.hass,
        "create_report",
        { config_entry_id: this.exchanger.config_entry_id, language: this.locale.language },
        { withResponse: true },
      );
    });
  }

  /** Run a request. If it is refused, say why and keep what was typed. */
  private async attempt(request: () => Promise<void>): Promise<void> {
    this.busy = true;
    this.error = undefined;
    try {
      await request();
    } catch (error) {
      const reason = await reasonFor(this.hass, error as ServerError).catch(() => undefined);
      this.error = reason ?? this.locale.text("request_failed");
    } finally {
      this.busy = false;
    }
  }

  static override styles = [
    shared,
    css`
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
        gap: 14px;
      }
      fieldset {
        margin: 0;
        padding: 0;
        border: 0;
      }
      legend {
        padding: 0;
      }
      fieldset label {
        display: flex;
        align-items: center;
        gap: 10px;
        min-height: 40px;
      }
      .gaskets {
        margin-inline-start: 28px;
      }
      fieldset:has([value="chemical"]:checked) .gaskets {
        display: none;
      }
      fieldset input {
        flex: none;
        width: 18px;
        height: 18px;
        margin: 0;
        accent-color: var(--primary-color);
      }
      .field input {
        display: block;
        width: 100%;
        height: 44px;
        margin-top: 4px;
        padding: 0 12px;
        border: 1px solid var(--outline-hover-color, var(--divider-color));
        border-radius: 8px;
        background: none;
        color: inherit;
        font: inherit;
        font-size: 16px;
      }
      .error {
        padding: 8px 12px;
        border-radius: 8px;
        background: color-mix(in srgb, var(--tone) 14%, transparent);
      }
    `,
  ];
}
