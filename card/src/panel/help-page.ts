/** Help that needs no internet: what the figures mean, where the probes go, and what to do. */
import { css, html, nothing, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import { type DrawingName, drawings, HEIGHT, WIDTH } from "../drawings";
import { PANEL } from "../hass";
import { refusal } from "../parts/controls";
import { Page, pageStyles } from "./page";

const TOPICS = [
  "cleanliness",
  "verdict",
  "cold",
  "cleaning",
  "baseline",
  "import",
  "access",
] as const;
const DRAWINGS = drawings({
  ink: "currentColor",
  paper: "var(--card-background-color)",
  hot: "var(--hot)",
  cold: "var(--cold)",
  warning: "var(--error-color, #db4437)",
});

export class HelpPage extends Page {
  override render(): TemplateResult {
    const { locale } = this;
    const paragraphs = (text: string) => text.split("\n").map((line) => html`<p>${line}</p>`);
    return html`<div class="stack">
      <section class="card">
        <h2>${locale.say("help.schemes")}</h2>
        ${paragraphs(locale.say("help.schemes_text"))}
        <div class="schemes">
          ${(Object.keys(DRAWINGS) as DrawingName[]).map(
            (name) =>
              html`<figure>
                <h3>${locale.say(`scheme.${name}`)}</h3>
                <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" aria-hidden="true">
                  ${unsafeSVG(DRAWINGS[name])}
                </svg>
                <figcaption>${locale.say(`scheme.${name}_text`)}</figcaption>
              </figure>`,
          )}
        </div>
      </section>
      <div class="pair">
        ${TOPICS.map(
          (topic) =>
            html`<section class="card">
              <h2>${locale.say(`help.${topic}`)}</h2>
              ${paragraphs(locale.say(`help.${topic}_text`))}
              ${topic === "access" && this.hass.user?.is_admin ? this.sidebarSwitch() : nothing}
            </section>`,
        )}
      </div>
    </div>`;
  }

  private sidebarSwitch(): TemplateResult {
    const path = PANEL.slice(1);
    const shown = this.hass.panels[path]?.show_in_sidebar ?? true;
    const message = { type: "frontend/update_panel", url_path: path, show_in_sidebar: !shown };
    return html`<button
        class="action"
        ?disabled=${this.busy}
        @click=${() => this.attempt(() => this.hass.callWS(message))}
      >
        ${this.locale.say(shown ? "help.hide" : "help.show")}
      </button>
      ${refusal(this.error)}`;
  }

  static override styles = [
    pageStyles,
    css`
      .schemes {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 20px 32px;
      }
      figure {
        margin: 0;
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      svg {
        display: block;
        max-width: 400px;
      }
    `,
  ];
}
