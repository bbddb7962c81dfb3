/** The cleanings and changeovers, newest first, to add to and to correct. */
import { css, html, nothing, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import { type LogEntry, striking } from "../api";
import { Logbook } from "../logbook";
import type { LogDialog } from "../parts/log-dialog";
import type { Past } from "./api";
import { ExchangerPart, pageStyles } from "./page";

const ICONS = { recorded: "mdi:broom", detected: "mdi:radar", changeover: "mdi:swap-horizontal" };

export class LogPage extends ExchangerPart {
  @property({ attribute: false }) past?: Past;
  @query("heat-exchanger-log-dialog") private dialog!: LogDialog;

  override render(): TemplateResult {
    const { locale, exchanger } = this;
    const log = this.past?.log;
    return html`<section class="card">
      <h2>${locale.say("log.title")}</h2>
      ${
        exchanger.may_control
          ? html`<div class="buttons">
              <button class="action filled wide" @click=${() => this.dialog.open("cleaning")}>
                <ha-icon icon=${ICONS.recorded}></ha-icon>${locale.text("cleaning.button")}
              </button>
              <button class="action wide" @click=${() => this.dialog.open("changeover")}>
                <ha-icon icon=${ICONS.changeover}></ha-icon>${locale.say("log.add_changeover")}
              </button>
            </div>`
          : html`<p class="muted">${locale.say("read_only")}</p>`
      }
      ${
        log?.length
          ? html`<ul>
              ${[...log].reverse().map((entry) => this.line(entry))}
            </ul>`
          : html`<p>${log ? locale.say("log.empty") : locale.text("card.loading")}</p>`
      }
      <heat-exchanger-log-dialog
        .hass=${this.hass}
        .locale=${locale}
        .exchanger=${exchanger}
      ></heat-exchanger-log-dialog>
    </section>`;
  }

  private line(entry: LogEntry): TemplateResult {
    const { locale } = this;
    const { source, method, note } = entry;
    const what = [
      method ? locale.text(`cleaning.${method}`) : locale.say(`log.${source}`),
      entry.new_gaskets && locale.text("cleaning.new_gaskets"),
    ];
    const button = (icon: string, label: string, press: () => unknown) =>
      html`<button class="icon" title=${label} aria-label=${label} @click=${press}>
        <ha-icon .icon=${icon}></ha-icon>
      </button>`;
    return html`<li>
      <ha-icon class="kind" icon=${ICONS[source]}></ha-icon>
      <div>
        <h3>${locale.stamp(entry.time, true)}</h3>
        <p>${what.filter(Boolean).join(" · ")}</p>
        ${note ? html`<p class="note">${note}</p>` : nothing}
        <p class="muted">${this.result(entry)}</p>
      </div>
      ${
        this.exchanger.may_control
          ? [
              button("mdi:pencil-outline", locale.say("log.correct"), () =>
                this.dialog.open(source === "changeover" ? source : "cleaning", entry),
              ),
              button("mdi:delete-outline", locale.say("log.delete"), () =>
                new Logbook(this.hass, locale, this.exchanger.device_id).amendNow(
                  striking(entry),
                  locale.text("log.deleted"),
                ),
              ),
            ]
          : nothing
      }
    </li>`;
  }

  private result({ source, before = null, after = null }: LogEntry): string {
    const { locale } = this;
    if (source === "changeover") return "";
    if (after === null) return locale.say("log.unmeasured");
    return locale.say("log.result", {
      before: locale.percent(before),
      after: locale.percent(after),
    });
  }

  static override styles = [
    pageStyles,
    css`
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        align-items: center;
        padding: 10px 0;
        border-top: 1px solid var(--divider-color);
      }
      li > div {
        flex: 1;
      }
      .kind {
        margin-inline-end: 12px;
      }
      .kind,
      .icon {
        color: var(--secondary-text-color);
      }
      .note {
        font-style: italic;
      }
    `,
  ];
}
