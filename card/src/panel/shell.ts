/** The panel's frame: its toolbar, the fleet, and which page an address names. */
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Exchanger, Summary } from "../api";
import { affectsCards, PANEL } from "../hass";
import { rowContent, rowStyles, tally } from "../parts/fleet-row";
import { gaugeStyles } from "../parts/gauge";
import { banner, placeholder } from "../parts/notice";
import { Subscription } from "../subscription";
import { byUrgency } from "../verdict";
import type { PanelHass } from "./api";
import { PanelLocale } from "./locale";
import { ADD_EXCHANGER, pageStyles, SETTINGS, tabs } from "./page";

const SECTIONS = ["", "calculators", "help"] as const;
const WATCHED = ["themes", "dockedSidebar", "panels", "user"] as const;

export class Shell extends LitElement {
  @property({
    attribute: false,
    hasChanged: (hass: PanelHass, old: PanelHass | undefined) =>
      affectsCards(hass, old) || WATCHED.some((key) => hass[key] !== old?.[key]),
  })
  hass?: PanelHass;
  @property({ attribute: false }) narrow = false;
  @property({ attribute: false }) route?: { path: string };
  private locale!: PanelLocale;
  private readonly subscription = new Subscription<Summary>(this, () => ({}));

  protected override shouldUpdate(): boolean {
    return Boolean(this.hass);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("hass") || !this.locale) this.locale = new PanelLocale(this.hass!);
  }

  override render(): TemplateResult {
    const [first = "", ...rest] = (this.route?.path ?? "").split("/").filter(Boolean);
    const fleet = [...(this.subscription.exchangers?.values() ?? [])];
    const isSection = SECTIONS.some((section) => section === first);
    const exchanger = fleet.find(({ config_entry_id: id }) => id === first);
    return html`<header>${isSection ? this.sections(first) : this.exchangerBar(exchanger)}</header>
      ${keyed(first, html`<main><div class="stack">${this.page(first, rest, fleet, exchanger)}</div></main>`)}`;
  }

  private sections(current: string): unknown {
    const { locale } = this;
    const menu = html`<button
      class="icon"
      aria-label=${locale.say("nav.menu")}
      @click=${() => this.dispatchEvent(new Event("hass-toggle-menu", { bubbles: true, composed: true }))}
    >
      <ha-icon icon="mdi:menu"></ha-icon>
    </button>`;
    return [
      this.narrow || this.hass!.dockedSidebar === "always_hidden" ? menu : nothing,
      tabs(
        SECTIONS.map((section) => ({
          href: section ? `${PANEL}/${section}` : PANEL,
          label: locale.say(`nav.${section || "fleet"}`),
          current: section === current,
        })),
      ),
    ];
  }

  private exchangerBar(exchanger: Exchanger | undefined): unknown {
    const link = (href: string, icon: string, label: string) =>
      html`<a class="icon" href=${href} title=${label} aria-label=${label}>
        <ha-icon .icon=${icon}></ha-icon>
      </a>`;
    const { locale } = this;
    const id = exchanger?.config_entry_id;
    return [
      link(PANEL, "mdi:arrow-left", locale.say("nav.back")),
      html`<h1>${exchanger?.name}</h1>`,
      id
        ? link(
            `${PANEL}/calculators/analyze/${id}`,
            "mdi:calculator-variant-outline",
            locale.say("nav.calculators"),
          )
        : nothing,
      id && this.hass!.user?.is_admin
        ? link(`${SETTINGS}#config_entry=${id}`, "mdi:cog-outline", locale.say("nav.settings"))
        : nothing,
    ];
  }

  private page(first: string, rest: string[], fleet: Exchanger[], exchanger?: Exchanger): unknown {
    const { hass, locale } = this;
    const { exchangers, failed } = this.subscription;
    if (first === "help") {
      return html`<heat-exchanger-help .hass=${hass} .locale=${locale}></heat-exchanger-help>`;
    }
    if (!exchangers) return placeholder(failed ? "unreachable" : "loading", locale);
    if (!first) return this.fleet(fleet);
    if (first === "calculators") {
      return keyed(
        rest[0],
        html`<heat-exchanger-calculator
          .hass=${hass}
          .locale=${locale}
          .fleet=${fleet}
          .name=${rest[0]}
          .entryId=${rest[1]}
        ></heat-exchanger-calculator>`,
      );
    }
    if (!exchanger) return this.absence("missing");
    return html`<heat-exchanger-page
      .hass=${hass}
      .locale=${locale}
      .deviceId=${exchanger.device_id}
      .tab=${rest[0] ?? ""}
    ></heat-exchanger-page>`;
  }

  private absence(why: "missing" | "none"): TemplateResult {
    const { locale } = this;
    const words = { headline: locale.say(`fleet.${why}`), detail: locale.say(`fleet.${why}_help`) };
    return banner({ tone: "neutral", icon: "mdi:eye-off-outline", ...words });
  }

  private fleet(fleet: Exchanger[]): TemplateResult {
    const { locale } = this;
    const rows = byUrgency(fleet, locale);
    if (!rows.length) return this.absence("none");
    return html`<div class="stack narrow">
      <h2 role="status">${tally(rows, locale)}</h2>
      <ul class="card rows">
        ${repeat(
          rows,
          ({ exchanger }) => exchanger.device_id,
          (row) =>
            html`<li>
              <a class="row ${row.verdict.tone}" href="${PANEL}/${row.exchanger.config_entry_id}">
                ${rowContent(row, locale, "right")}
              </a>
            </li>`,
        )}
      </ul>
      ${
        this.hass!.user?.is_admin
          ? html`<div class="buttons">
              <a class="action" href=${ADD_EXCHANGER}>
                <ha-icon icon="mdi:plus"></ha-icon>${locale.say("fleet.add")}
              </a>
            </div>`
          : nothing
      }
    </div>`;
  }

  static override styles = [
    pageStyles,
    gaugeStyles,
    rowStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
        background: var(--primary-background-color);
      }
      header {
        display: flex;
        flex: none;
        align-items: center;
        height: var(--header-height, 56px);
        padding: 0 4px;
        border-bottom: 1px solid var(--divider-color);
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
      }
      header .tabs {
        flex: 0 1 520px;
        align-self: stretch;
        margin-inline: auto;
      }
      header .tabs a {
        display: grid;
        place-items: center;
        color: inherit;
      }
      header .tabs [aria-current="false"] {
        border-color: transparent;
        opacity: 0.75;
      }
      h1 {
        flex: 1;
        overflow: hidden;
        margin: 0 4px;
        font-size: 20px;
        font-weight: 400;
        line-height: 28px;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      main {
        flex: 1;
        overflow-y: auto;
        padding: 12px clamp(8px, 2vw, 24px) 24px;
      }
      main > .stack {
        max-width: 1200px;
        margin-inline: auto;
      }
      .card.rows {
        overflow: hidden;
        gap: 0;
        padding: 0;
      }
      .rows > li:first-child {
        border: 0;
      }
      h2 {
        margin: 4px 4px 0;
      }
    `,
  ];
}
