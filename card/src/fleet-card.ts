/** Every exchanger, most urgent first. A row opens into the exchanger's own card. */
import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Summary } from "./api";
import { Card, editor, EXCHANGER_SELECTOR, expectOption } from "./card";
import { rowContent, rowStyles, tally } from "./parts/fleet-row";
import { gaugeStyles } from "./parts/gauge";
import { noticeStyles, placeholder } from "./parts/notice";
import { shared } from "./styles";
import { Subscription } from "./subscription";
import { byUrgency, type Row } from "./verdict";

interface Config {
  title?: string;
  device_ids?: string[];
}

function validate({ device_ids: ids }: Config): void {
  expectOption("device_ids", ids, Array.isArray(ids) && ids.every((id) => typeof id === "string"));
}

export class FleetCard extends Card<Config> {
  @state() private expanded?: string;
  private readonly subscription = new Subscription<Summary>(this, () => {
    const ids = this.config?.device_ids;
    return this.config && { device_ids: ids?.length ? ids : undefined };
  });

  static getConfigForm(): object {
    return editor(
      [
        { name: "title", selector: { text: {} } },
        { name: "device_ids", selector: { device: { ...EXCHANGER_SELECTOR, multiple: true } } },
      ],
      validate,
    );
  }

  setConfig(config: Config): void {
    validate(config);
    this.config = config;
  }

  getCardSize(): number {
    return 1 + Math.ceil(1.5 * (this.subscription.exchangers?.size ?? 2));
  }

  override render(): TemplateResult {
    const { locale } = this;
    const { exchangers, failed } = this.subscription;
    const rows = byUrgency(exchangers?.values() ?? [], locale);
    const absent = this.config?.device_ids?.length ? "deleted" : "empty";
    const pending = failed ? "unreachable" : "loading";
    return html`<ha-card>
      <header>
        <h2>${this.config?.title || locale.text("fleet.title")}</h2>
        ${rows.length ? html`<p class="muted" role="status">${tally(rows, locale)}</p>` : nothing}
      </header>
      ${
        rows.length
          ? html`<ul class="rows">
              ${repeat(
                rows,
                ({ exchanger }) => exchanger.device_id,
                (row) => this.row(row),
              )}
            </ul>`
          : placeholder(exchangers ? absent : pending, locale)
      }
    </ha-card>`;
  }

  private row(row: Row): TemplateResult {
    const id = row.exchanger.device_id;
    const expanded = id === this.expanded;
    return html`<li>
      <button
        class="row ${row.verdict.tone}"
        aria-expanded=${expanded}
        @click=${() => (this.expanded = expanded ? undefined : id)}
      >
        ${rowContent(row, this.locale, expanded ? "up" : "down")}
      </button>
      ${
        expanded
          ? html`<heat-exchanger-card
              embedded
              .hass=${this.hass}
              .config=${{ device_id: id }}
            ></heat-exchanger-card>`
          : nothing
      }
    </li>`;
  }

  static override styles = [
    shared,
    noticeStyles,
    gaugeStyles,
    rowStyles,
    css`
      ha-card {
        overflow: hidden;
      }
      header {
        padding: 16px 16px 12px;
      }
      .banner {
        margin: 0 16px 16px;
      }
    `,
  ];
}
