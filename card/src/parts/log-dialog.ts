/** The dialog that records or corrects a cleaning, or a change to a standby unit. */
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { type Amendment, type Exchanger, type LogEntry, striking } from "../api";
import { explain, type Hass } from "../hass";
import { type Locale, wallClock } from "../locale";
import { Logbook } from "../logbook";
import { shared } from "../styles";
import { controlStyles, refusal } from "./controls";

const METHODS = ["chemical", "opened"] as const;
const LONGEST_NOTE = 500;

interface Task {
  kind: "cleaning" | "changeover";
  /** What is being corrected. */
  old?: LogEntry;
  /** The time that the field starts with, on the plant's clock. */
  shown: string;
}

export class LogDialog extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) locale!: Locale;
  @property({ attribute: false }) exchanger!: Exchanger;
  @state() private task?: Task;
  @state() private busy = false;
  @state() private error?: string;
  @query("dialog") private dialog!: HTMLDialogElement;

  async open(kind: Task["kind"], old?: LogEntry): Promise<void> {
    const shown = old?.time.slice(0, 16) ?? wallClock(new Date(), this.hass.config.time_zone);
    this.task = { kind, old, shown };
    this.error = undefined;
    await this.updateComplete;
    this.dialog.showModal();
  }

  override render(): TemplateResult {
    const { task } = this;
    return html`<dialog aria-labelledby="title">
      ${task ? keyed(task, this.form(task)) : nothing}
    </dialog>`;
  }

  private form({ kind, old, shown }: Task): TemplateResult {
    const { locale } = this;
    return html`<form @submit=${this.submit}>
      <header>
        <h2 id="title">${locale.text(old ? "log.correct_title" : `${kind}.title`)}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${kind === "cleaning" ? this.methods(old) : nothing}
      <label class="field">
        <span class="muted">${locale.text(`${kind}.time`)}</span>
        <input type="datetime-local" name="time" value=${shown} required />
      </label>
      ${
        kind === "cleaning"
          ? html`<label class="field">
              <span class="muted">${locale.text("cleaning.note")}</span>
              <input
                name="note"
                value=${old?.note ?? ""}
                maxlength=${LONGEST_NOTE}
                autocomplete="off"
              />
            </label>`
          : nothing
      }
      <p class="muted">${locale.text(`${kind}.help`)}</p>
      ${refusal(this.error)}
      <footer class="buttons">
        <button type="button" class="action plain" @click=${() => this.dialog.close()}>
          ${locale.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>
          ${locale.text(old ? "log.save" : "log.confirm")}
        </button>
      </footer>
    </form>`;
  }

  private methods(old?: LogEntry): TemplateResult {
    const { locale } = this;
    // Correcting only the date must not invent a method that nobody recorded.
    const chosen = old ? old.method : "chemical";
    return html`<fieldset>
      <legend class="muted">${locale.text("cleaning.method")}</legend>
      ${METHODS.map(
        (method) =>
          html`<label class="option">
            <input type="radio" name="method" value=${method} ?checked=${method === chosen} />
            ${locale.text(`cleaning.${method}`)}
          </label>`,
      )}
      <label class="option gaskets">
        <input type="checkbox" name="new_gaskets" ?checked=${old?.new_gaskets} />
        ${locale.text("cleaning.new_gaskets")}
      </label>
    </fieldset>`;
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { hass, locale } = this;
    const task = this.task!;
    const change = amendment(task, new FormData(event.target as HTMLFormElement));
    this.busy = true;
    this.error = undefined;
    try {
      const done = locale.text(task.old ? "log.corrected" : `${task.kind}.done`);
      await new Logbook(hass, locale, this.exchanger.device_id).amend(change, done);
      this.dialog.close();
    } catch (error) {
      this.error = await explain(hass, locale, error);
    } finally {
      this.busy = false;
    }
  }

  static override styles = [
    shared,
    controlStyles,
    css`
      :host {
        display: contents;
      }
      .gaskets {
        margin-inline-start: 28px;
      }
      fieldset:not(:has([value="opened"]:checked)) .gaskets {
        display: none;
      }
    `,
  ];
}

function amendment({ kind, old, shown }: Task, form: FormData): Amendment {
  const typed = form.get("time") as string;
  // Left alone, the time stays as it was or means now, and the server's clock is the one that counts.
  const time = typed === shown ? old?.time : typed;
  const method = form.get("method") as LogEntry["method"];
  const details = kind === "cleaning" && {
    method,
    new_gaskets: method === "opened" && form.has("new_gaskets"),
    note: form.get("note") as string,
  };
  const { add = [], remove = [] } = old ? striking(old) : {};
  return { remove, add: [...add, { kind, time, ...details }] };
}
