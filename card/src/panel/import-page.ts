/** Importing a log: a file dropped or picked, a look at it, the progress, and the undo. */
import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { DOMAIN, PANEL, toast } from "../hass";
import { wallClock } from "../locale";
import { refusal } from "../parts/controls";
import { banner } from "../parts/notice";
import type { Imported, Past, Preview } from "./api";
import { columnFields, formatFields, importChoices, sample } from "./import-form";
import { ExchangerPart, facts, field, options, pageStyles, valueOf } from "./page";

const ACCEPTED = ".csv,.tsv,.txt,.log,.xlsx,.xlsm,.xls,.gz";
/** Home Assistant's own limit on an upload. */
const MOST_MEGABYTES = 100;

export class ImportPage extends ExchangerPart {
  @property({ attribute: false }) past?: Past;
  @state() private preview?: Preview;
  @state() private imported?: Imported;
  @state() private progress?: number;
  @state() private hovering = false;
  private fileName = "";
  private upload?: { id: number; close: () => Promise<void> };
  private localize: (key: string) => string = () => "";

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.release();
  }

  override render(): TemplateResult {
    const { locale, preview, imported } = this;
    return html`<section class="card">
      <h2>${locale.say("import.title")}</h2>
      ${imported ? this.summary(imported) : nothing}
      ${preview ? keyed(preview, this.form(preview)) : [this.target(), this.state(), this.undoer()]}
    </section>`;
  }

  private target(): TemplateResult {
    const { locale } = this;
    const hover = (over: boolean) => (event: DragEvent) => {
      event.preventDefault();
      this.hovering = over;
    };
    const drop = (event: DragEvent) => {
      hover(false)(event);
      void this.open(event.dataTransfer?.files[0]);
    };
    const pick = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      void this.open(input.files?.[0]);
      input.value = ""; // or the same file, once mended, could not be picked again
    };
    return html`<label
      class="target ${this.hovering ? "hovering" : ""}"
      @dragover=${hover(true)}
      @dragleave=${hover(false)}
      @drop=${drop}
    >
      <ha-icon icon="mdi:tray-arrow-up"></ha-icon>
      <b>${locale.say("import.pick")}</b>
      <span class="muted">${locale.say("import.about")}</span>
      <input type="file" accept=${ACCEPTED} ?disabled=${this.busy} @change=${pick} />
    </label>`;
  }

  private state(): unknown {
    const label = this.locale.say(this.progress === undefined ? "import.wait" : "import.running");
    if (!this.busy) return refusal(this.error);
    return html`<p role="status">${label}</p>
      <progress max="100" value=${this.progress ?? nothing} aria-label=${label}></progress>`;
  }

  private form(preview: Preview): TemplateResult {
    const { locale } = this;
    const name = (key: string) => this.label("log_columns", key);
    const sheets = preview.sheets.map((sheet): [string, string] => [sheet, sheet]);
    return html`<form @submit=${this.run}>
      <h3>${this.fileName}</h3>
      ${
        sheets.length > 1
          ? field(
              locale.say("import.sheet"),
              html`<select
                ?disabled=${this.busy}
                @change=${(event: Event) => this.attempt(() => this.look(valueOf(event)))}
              >
                ${options(sheets, [preview.sheet ?? ""])}
              </select>`,
            )
          : nothing
      }
      ${sample(preview, locale)}
      <p>${locale.say("import.check")}</p>
      ${columnFields(preview, name, locale)}
      <details ?open=${Boolean(this.error)}>
        <summary>${locale.say("import.format")}</summary>
        ${formatFields(preview, name, locale)}
      </details>
      ${this.state()}
      <div class="buttons">
        <button type="button" class="action plain" ?disabled=${this.busy} @click=${this.release}>
          ${locale.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>${locale.say("import.start")}</button>
      </div>
    </form>`;
  }

  private summary(imported: Imported): TemplateResult {
    const { locale } = this;
    const day = (time: string) =>
      locale.stamp(wallClock(new Date(time), this.hass.config.time_zone));
    const useful = imported.steady_hours > 0 || imported.added_to_known;
    return html`${banner({
        tone: useful ? "good" : "warning",
        icon: useful ? "mdi:check-circle" : "mdi:alert",
        headline: locale.say("import.done"),
        detail: useful
          ? `${day(imported.start)} – ${day(imported.end)}`
          : locale.say("import.unsteady"),
      })}
      ${facts([
        [
          locale.say("import.rows"),
          locale.say("import.share", {
            used: locale.number(imported.rows_used),
            read: locale.number(imported.rows_read),
          }),
        ],
        [
          locale.say("import.steady_hours"),
          locale.say("import.share", {
            used: locale.number(imported.steady_hours),
            read: locale.number(imported.hours),
          }),
        ],
        ...Object.entries(imported.skipped).map(([reason, count]): [string, string] => [
          locale.say("import.skipped", { reason: this.label("log_skipped", reason) }),
          locale.number(count),
        ]),
      ])}
      <a class="action filled" href="${PANEL}/${this.exchanger.config_entry_id}"
        >${locale.say("import.see")}</a
      >`;
  }

  private undoer(): unknown {
    const { locale } = this;
    if (!this.past?.can_undo_import) return nothing;
    const undo = () =>
      confirm(locale.say("import.undo_question")) &&
      this.attempt(async () => {
        await this.ask("undo_import");
        this.imported = undefined;
        toast(locale.say("import.undone"));
      });
    return html`<button class="action" ?disabled=${this.busy} @click=${undo}>
      <ha-icon icon="mdi:undo"></ha-icon>${locale.say("import.undo")}
    </button>`;
  }

  private label(step: string, key: string): string {
    return this.localize(`component.${DOMAIN}.options.step.${step}.data.${key}`) || key;
  }

  private async open(file: File | undefined): Promise<void> {
    if (!file || this.busy) return;
    this.release();
    this.imported = undefined;
    this.fileName = file.name;
    if (file.size > MOST_MEGABYTES * 2 ** 20) {
      this.error = this.locale.say("import.too_large", { limit: String(MOST_MEGABYTES) });
      return;
    }
    await this.attempt(async () => {
      this.localize = await this.hass.loadBackendTranslation("options", DOMAIN);
      await this.send(file);
      // The user may have left meanwhile.
      if (this.isConnected) await this.look();
      else this.release();
    });
  }

  private async send(file: File): Promise<void> {
    const body = new FormData();
    // The server goes by the content, and refuses some names.
    body.append("file", file, "log");
    const response = await this.hass.fetchWithAuth("/api/file_upload", { method: "POST", body });
    if (!response.ok) throw { code: response.status, message: this.locale.say("import.refused") };
    const { file_id } = (await response.json()) as { file_id: string };
    let id = 0;
    const close = await this.hass.connection.subscribeMessage<{
      upload?: number;
      progress?: number;
    }>(
      ({ upload, progress }) => {
        id = upload ?? id;
        if (this.progress !== undefined) this.progress = progress;
      },
      { type: `${DOMAIN}/open_log`, device_id: this.exchanger.device_id, file_id },
      { resubscribe: false },
    );
    this.upload = { id, close };
  }

  private async look(sheet?: string): Promise<void> {
    this.preview = await this.ask<Preview>("preview_log", { upload: this.upload?.id, sheet });
  }

  private async run(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const choices = importChoices(this.preview!, new FormData(event.target as HTMLFormElement));
    this.progress = 0;
    await this.attempt(async () => {
      this.imported = await this.ask("import_log", { upload: this.upload?.id, ...choices });
      this.release();
    });
    this.progress = undefined;
  }

  private release(): void {
    // It can only fail with the connection, which closes the file too.
    this.upload?.close().catch(() => undefined);
    this.upload = this.preview = this.error = undefined;
  }

  static override styles = [
    pageStyles,
    css`
      .target {
        position: relative;
        display: grid;
        justify-items: center;
        gap: 8px;
        padding: 28px 16px;
        border: 2px dashed var(--outline-hover-color, var(--divider-color));
        border-radius: 12px;
        text-align: center;
        cursor: pointer;
        --mdc-icon-size: 36px;
      }
      .target:is(:hover, :focus-within, .hovering) {
        border-color: var(--primary-color);
      }
      .target input {
        position: absolute;
        width: 1px;
        opacity: 0;
      }
      .columns {
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 260px), 1fr));
        align-items: end;
      }
      .field select[multiple] {
        height: 110px;
      }
      .sample {
        overflow-x: auto;
        border: 1px solid var(--divider-color);
        border-radius: 8px;
      }
      table {
        min-width: 100%;
        border-collapse: collapse;
        font-size: 12px;
      }
      th,
      td {
        padding: 2px 8px;
        text-align: start;
        white-space: nowrap;
      }
      th {
        background: var(--track);
        font-weight: 500;
      }
    `,
  ];
}
