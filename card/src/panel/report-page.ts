/** The printable report and the spreadsheet, for a chosen purpose and period. */
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { ReportLinks } from "../api";
import { callAction } from "../hass";
import { reportLinks } from "../parts/actions";
import { refusal } from "../parts/controls";
import { ExchangerPart, field, options, pageStyles } from "./page";

const KINDS = ["", "work_order", "acceptance", "shortfall"] as const;

export class ReportPage extends ExchangerPart {
  @state() private links?: ReportLinks;

  override render(): TemplateResult {
    const { locale, links } = this;
    const kinds = KINDS.map((kind): [string, string] => [
      kind,
      locale.say(`report.${kind || "auto"}`),
    ]);
    return html`<form class="card" @submit=${this.create} @input=${() => (this.links = undefined)}>
      <h2>${locale.text("report.title")}</h2>
      <p>${locale.say("report.about")}</p>
      ${field(
        locale.say("report.kind"),
        html`<select name="kind">
          ${options(kinds)}
        </select>`,
      )}
      <div class="fields">
        ${field(locale.say("period.start"), html`<input type="date" name="start" />`)}
        ${field(locale.say("period.end"), html`<input type="date" name="end" />`)}
      </div>
      <p class="muted">${locale.say("report.period")}</p>
      ${refusal(this.error)} ${links ? reportLinks(links, locale) : nothing}
      <button class="action ${links ? "plain" : "filled"}" ?disabled=${this.busy}>
        ${locale.say(links ? "report.again" : "report.create")}
      </button>
    </form>`;
  }

  private create(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const given = [...new FormData(event.target as HTMLFormElement)].filter(([, value]) => value);
    return this.attempt(async () => {
      this.links = await callAction<ReportLinks>(this.hass, "create_report", {
        config_entry_id: this.exchanger.config_entry_id,
        language: this.locale.language,
        ...Object.fromEntries(given),
      });
    });
  }

  static override styles = pageStyles;
}
