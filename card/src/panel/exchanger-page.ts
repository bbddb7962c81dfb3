/** One exchanger: its verdict and history, its log, imports and the report. */
import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { literal, html as staticHtml } from "lit/static-html.js";
import type { Detail, Exchanger } from "../api";
import { DOMAIN, explain, PANEL } from "../hass";
import { refusal } from "../parts/controls";
import { figureStyles, fouling, weather } from "../parts/figures";
import { gaugeStyles } from "../parts/gauge";
import { placeholder } from "../parts/notice";
import { schematic, schematicStyles } from "../parts/schematic";
import { verdict } from "../parts/summary";
import { Subscription } from "../subscription";
import type { Past } from "./api";
import { Page, pageStyles, tabs } from "./page";
import { trust, trustStyles } from "./trust";

const PARTS = {
  log: literal`heat-exchanger-log`,
  import: literal`heat-exchanger-import`,
  report: literal`heat-exchanger-report`,
};
const TABS = ["", "log", "import", "report"] as const;

export class ExchangerPage extends Page {
  @property({ attribute: false }) deviceId!: string;
  @property({ attribute: false }) tab = "";
  @state() private past?: Past;
  private requested?: string;
  private readonly subscription = new Subscription<Detail>(this, () => ({
    device_ids: [this.deviceId],
    detail: true,
  }));

  private get exchanger(): Exchanger<Detail> | undefined {
    return this.subscription.exchangers?.get(this.deviceId);
  }

  protected override willUpdate(): void {
    const revision = this.exchanger?.status?.revision;
    if (revision && revision !== this.requested) void this.load(revision);
  }

  private async load(revision: string): Promise<void> {
    this.requested = revision;
    const message = { type: `${DOMAIN}/history`, device_id: this.deviceId };
    try {
      const past = await this.hass.callWS<Past>(message);
      if (revision === this.requested) [this.past, this.error] = [past, undefined];
    } catch (error) {
      if (revision === this.requested) this.error = await explain(this.hass, this.locale, error);
    }
  }

  override render(): TemplateResult {
    const { exchanger, hass, locale } = this;
    if (!exchanger)
      return placeholder(this.subscription.failed ? "unreachable" : "loading", locale);
    const { status, may_control: mayControl } = exchanger;
    const offered = TABS.filter((tab) => mayControl || tab !== "import");
    const tab = offered.find((each) => each === this.tab) ?? "";
    const bar = tabs(
      offered.map((each) => ({
        href: [PANEL, exchanger.config_entry_id, each].filter(Boolean).join("/"),
        label: locale.say(`tab.${each || "state"}`),
        current: each === tab,
      })),
    );
    let content: unknown;
    if (!status) content = verdict(exchanger, hass, locale);
    else if (!tab) content = this.overview(exchanger, status);
    else {
      content = staticHtml`<${PARTS[tab]} class="narrow"
        .hass=${hass} .locale=${locale} .exchanger=${exchanger} .past=${this.past}
      ></${PARTS[tab]}>`;
    }
    return html`<div class="stack">${bar} ${this.failure()} ${content}</div>`;
  }

  private failure(): unknown {
    if (!this.error) return nothing;
    return html`${refusal(this.error)}
      <button class="action" @click=${() => this.load(this.requested!)}>
        ${this.locale.say("retry")}
      </button>`;
  }

  private overview(exchanger: Exchanger<Detail>, status: Detail): TemplateResult {
    const { hass, locale } = this;
    const bounded = status.application === "heating" && status.estimate && !status.boundary_lacks;
    return html`<div class="pair">
        <section class="card">
          ${verdict(exchanger, hass, locale)} ${fouling(status, locale)}
          <heat-exchanger-actions
            .hass=${hass}
            .locale=${locale}
            .exchanger=${exchanger}
          ></heat-exchanger-actions>
        </section>
        <section class="card now">${schematic(status, locale)} ${weather(status, locale)}</section>
      </div>
      <heat-exchanger-history
        .hass=${hass}
        .locale=${locale}
        .exchanger=${exchanger}
        .past=${this.past}
      ></heat-exchanger-history>
      <div class="pair">
        ${trust(status, locale)}
        ${
          bounded
            ? html`<section class="card">
                <h2>${locale.text("view.boundary")}</h2>
                <heat-exchanger-boundary-chart
                  .hass=${hass}
                  .locale=${locale}
                  .deviceId=${this.deviceId}
                  .status=${status}
                ></heat-exchanger-boundary-chart>
              </section>`
            : nothing
        }
      </div>`;
  }

  static override styles = [
    pageStyles,
    gaugeStyles,
    figureStyles,
    schematicStyles,
    trustStyles,
    css`
      .now {
        align-content: space-evenly;
      }
    `,
  ];
}
