/** The card's two buttons, and the dialog that each opens. */
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import type { Exchanger, ReportLinks } from "../api";
import { callAction, explain, type Hass } from "../hass";
import type { Locale } from "../locale";
import { shared } from "../styles";
import { controlStyles, refusal } from "./controls";
import type { LogDialog } from "./log-dialog";

/** Links, because phones block a window that opens after a request. */
export function reportLinks(links: ReportLinks, locale: Locale): TemplateResult {
  return html`<a class="action filled" href=${links.url} target="_blank" rel="noreferrer">
      <ha-icon icon="mdi:printer-outline"></ha-icon>${locale.text("report.open")}
    </a>
    <a class="action" href=${links.csv_url} download>
      <ha-icon icon="mdi:table-arrow-down"></ha-icon>${locale.text("report.csv")}
    </a>
    <p class="muted">${locale.text("report.help")}</p>`;
}

export class CardActions extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) locale!: Locale;
  @property({ attribute: false }) exchanger!: Exchanger;
  @state() private report?: { links?: ReportLinks; error?: string };
  @query("dialog") private dialog!: HTMLDialogElement;
  @query("heat-exchanger-log-dialog") private logDialog!: LogDialog;

  override render(): TemplateResult {
    const { locale, exchanger } = this;
    return html`<div class="buttons">
        ${
          exchanger.may_control
            ? html`<button class="action wide" @click=${() => this.logDialog.open("cleaning")}>
                <ha-icon icon="mdi:broom"></ha-icon>${locale.text("cleaning.button")}
              </button>`
            : nothing
        }
        <button class="action" @click=${this.createReport}>
          <ha-icon icon="mdi:file-document-outline"></ha-icon>${locale.text("report.button")}
        </button>
      </div>
      <heat-exchanger-log-dialog
        .hass=${this.hass}
        .locale=${locale}
        .exchanger=${exchanger}
      ></heat-exchanger-log-dialog>
      <dialog aria-labelledby="title">
        ${this.report ? this.reportForm(this.report) : nothing}
      </dialog>`;
  }

  private reportForm({ links, error }: NonNullable<CardActions["report"]>): TemplateResult {
    const { locale } = this;
    return html`<form method="dialog">
      <header>
        <h2 id="title">${locale.text("report.title")}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${links ? reportLinks(links, locale) : refusal(error)}
      ${links || error ? nothing : html`<p role="status">${locale.text("report.preparing")}</p>`}
      <footer class="buttons">
        <button class="action plain">${locale.text("report.dismiss")}</button>
      </footer>
    </form>`;
  }

  private async createReport(): Promise<void> {
    const { hass, locale } = this;
    this.report = {};
    await this.updateComplete;
    this.dialog.showModal();
    const data = { config_entry_id: this.exchanger.config_entry_id, language: locale.language };
    try {
      this.report = { links: await callAction<ReportLinks>(hass, "create_report", data) };
    } catch (error) {
      this.report = { error: await explain(hass, locale, error) };
    }
  }

  static override styles = [shared, controlStyles];
}
