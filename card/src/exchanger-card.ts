/** One exchanger: the verdict first, then the figures behind it. */
import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { literal, html as staticHtml } from "lit/static-html.js";
import type { Detail, Exchanger } from "./api";
import { Card, editor, EXCHANGER_SELECTOR, expectOption } from "./card";
import { DOMAIN, type Hass, PANEL } from "./hass";
import { pageText } from "./locale";
import { choices } from "./parts/choices";
import { figureStyles, fouling, weather } from "./parts/figures";
import { gaugeStyles } from "./parts/gauge";
import { noticeStyles, placeholder } from "./parts/notice";
import { schematic, schematicStyles } from "./parts/schematic";
import { footnote, verdict } from "./parts/summary";
import { shared } from "./styles";
import { Subscription } from "./subscription";

const CHARTS = {
  season: literal`heat-exchanger-season-chart`,
  boundary: literal`heat-exchanger-boundary-chart`,
};
const VIEWS = ["season", "boundary"] as const;
const SWITCHES = ["show_schematic", "show_chart", "show_actions"] as const;

type View = (typeof VIEWS)[number];

interface Config extends Partial<Record<(typeof SWITCHES)[number], boolean>> {
  device_id?: string;
  name?: string;
  view?: View;
}

function validate(config: Config): void {
  expectOption("device_id", config.device_id, typeof config.device_id === "string");
  expectOption("view", config.view, VIEWS.includes(config.view!));
  for (const name of SWITCHES) expectOption(name, config[name], typeof config[name] === "boolean");
}

export class ExchangerCard extends Card<Config> {
  /** Set inside the fleet card, whose row has the name and the frame. */
  @property({ type: Boolean }) embedded = false;
  @state() private view: View = "season";
  private readonly subscription = new Subscription<Detail>(this, () =>
    this.config?.device_id ? { device_ids: [this.config.device_id], detail: true } : undefined,
  );

  static getStubConfig(hass: Hass): Config {
    const device = Object.values(hass.devices).find(({ identifiers }) =>
      identifiers.some(([domain]) => domain === DOMAIN),
    );
    return { device_id: device?.id };
  }

  static getConfigForm(): object {
    const options = VIEWS.map((value) => ({ value, label: pageText(`view.${value}`) }));
    return editor(
      [
        { name: "device_id", required: true, selector: { device: EXCHANGER_SELECTOR } },
        { name: "name", selector: { text: {} } },
        { name: "view", selector: { select: { mode: "dropdown", options } } },
        ...SWITCHES.map((name) => ({ name, default: true, selector: { boolean: {} } })),
      ],
      validate,
    );
  }

  setConfig(config: Config): void {
    validate(config);
    if (config.device_id !== this.config?.device_id) this.subscription.exchangers = undefined;
    this.config = config;
    this.view = config.view ?? "season";
  }

  getCardSize(): number {
    const { show_schematic = true, show_chart = true, show_actions = true } = this.config ?? {};
    return 6 + (show_schematic ? 3 : 0) + (show_chart ? 5 : 0) + (show_actions ? 1 : 0);
  }

  override render(): TemplateResult {
    const content = html`<div class="stack content">${this.content(this.config!)}</div>`;
    return this.embedded ? content : html`<ha-card>${content}</ha-card>`;
  }

  private content(config: Config): unknown {
    const { locale } = this;
    const { exchangers, failed } = this.subscription;
    if (!config.device_id) return placeholder("unconfigured", locale);
    if (!exchangers) return placeholder(failed ? "unreachable" : "loading", locale);
    const exchanger = exchangers.get(config.device_id);
    const name = config.name || exchanger?.name;
    const title = name && !this.embedded ? html`<h2>${name}</h2>` : nothing;
    if (!exchanger) return [title, placeholder("deleted", locale)];

    const { status } = exchanger;
    const heading = this.embedded
      ? nothing
      : html`<header>
          ${title}
          <a
            href="${PANEL}/${exchanger.config_entry_id}"
            title=${locale.text("card.open_panel")}
            aria-label=${locale.text("card.open_panel")}
          >
            <ha-icon icon="mdi:chevron-right"></ha-icon>
          </a>
        </header>`;
    const summary = [heading, verdict(exchanger, this.hass!, locale)];
    return status ? this.details(config, exchanger, status, summary) : summary;
  }

  private details(config: Config, exchanger: Exchanger, status: Detail, summary: unknown): unknown {
    const { locale } = this;
    const { show_schematic = true, show_chart = true, show_actions = true } = config;
    const charted = show_chart && status.estimate;
    return html`<div class="stack ${charted ? "columns" : ""}">
      <div class="stack">
        ${summary} ${fouling(status, locale)} ${weather(status, locale)}
        ${show_schematic ? schematic(status, locale) : nothing}
      </div>
      <div class="stack">
        ${charted ? this.charts(exchanger, status) : nothing} ${footnote(status, locale)}
        ${
          show_actions
            ? html`<heat-exchanger-actions
                .hass=${this.hass}
                .locale=${locale}
                .exchanger=${exchanger}
              ></heat-exchanger-actions>`
            : nothing
        }
      </div>
    </div>`;
  }

  private charts({ device_id }: Exchanger, status: Detail): TemplateResult {
    const heating = status.application === "heating";
    const chart = CHARTS[heating ? this.view : "season"];
    return html`<section class="charts">
      ${
        heating
          ? choices(
              VIEWS,
              this.view,
              (view) => this.locale.text(`view.${view}`),
              (view) => (this.view = view),
            )
          : nothing
      }
      ${staticHtml`<${chart}
        .hass=${this.hass} .locale=${this.locale} .deviceId=${device_id} .status=${status}
      ></${chart}>`}
    </section>`;
  }

  static override styles = [
    shared,
    noticeStyles,
    gaugeStyles,
    figureStyles,
    schematicStyles,
    css`
      .stack {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: space-between;
        gap: 12px;
      }
      header {
        display: flex;
        justify-content: space-between;
      }
      header a {
        flex: none;
        margin: -10px;
        padding: 10px;
        color: var(--secondary-text-color);
      }
      .content {
        padding: 16px;
        container-type: inline-size;
      }
      @container (min-width: 660px) {
        .columns {
          grid-template-columns: repeat(2, minmax(0, 1fr));
          gap: 32px;
        }
        .columns > :last-child {
          grid-template-rows: 1fr;
          align-items: start;
        }
      }
      :host([embedded]) .content {
        padding-top: 4px;
      }
      .schematic,
      .weather {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      .charts {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
      }
    `,
  ];
}
