/** What the panel's pages share. */
import { css, type CSSResultGroup, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Detail, Exchanger } from "../api";
import { DOMAIN, explain } from "../hass";
import { controlStyles } from "../parts/controls";
import { noticeStyles } from "../parts/notice";
import { shared } from "../styles";
import type { PanelHass } from "./api";
import type { PanelLocale } from "./locale";

export const SETTINGS = `/config/integrations/integration/${DOMAIN}`;
export const ADD_EXCHANGER = `/config/integrations/dashboard/add?domain=${DOMAIN}`;

export interface Tab {
  href: string;
  label: string;
  current: boolean;
}

/** Home Assistant follows a link to one of its own pages without loading anything. */
export function tabs(all: Tab[], classes = "tabs"): TemplateResult {
  return html`<nav class=${classes}>
    ${all.map(
      ({ href, label, current }) =>
        html`<a href=${href} aria-current=${current ? "page" : "false"}>${label}</a>`,
    )}
  </nav>`;
}

export function field(label: string | TemplateResult, control: TemplateResult): TemplateResult {
  return html`<label class="field"><span class="muted">${label}</span>${control}</label>`;
}

export function options(all: [value: string, label: string][], chosen: string[] = []): unknown {
  return all.map(
    ([value, label]) =>
      html`<option value=${value} .selected=${chosen.includes(value)}>${label}</option>`,
  );
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export const pageStyles: CSSResultGroup = [
  shared,
  controlStyles,
  noticeStyles,
  css`
    :host {
      font-size: 14px;
      line-height: 20px;
    }
    h3 {
      font-size: 15px;
      font-weight: 500;
    }
    .stack,
    .card {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 12px;
    }
    .card {
      padding: 16px;
      border: 1px solid var(--ha-card-border-color, var(--divider-color));
      border-radius: var(--ha-card-border-radius, 12px);
      background: var(--card-background-color);
    }
    .narrow {
      max-width: 720px;
      margin-inline: auto;
      width: 100%;
    }
    .pair {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
      gap: 12px;
    }
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(max(136px, 34%), 1fr));
      align-items: end;
      gap: 12px;
    }
    .fields > .whole {
      grid-column: 1 / -1;
    }
    .tabs {
      display: flex;
      overflow-x: auto;
      scrollbar-width: none;
    }
    .tabs a {
      flex: auto;
      padding: 12px 8px 10px;
      border-bottom: 2px solid var(--divider-color);
      color: var(--secondary-text-color);
      font-weight: 500;
      text-align: center;
      text-decoration: none;
      white-space: nowrap;
      outline-offset: -2px;
    }
    .tabs [aria-current="page"] {
      border-color: var(--primary-color);
      color: var(--primary-text-color);
    }
    .icon {
      display: grid;
      flex: none;
      place-items: center;
      width: 44px;
      height: 44px;
      border-radius: 50%;
      color: inherit;
    }
    .icon:hover {
      background: var(--track);
    }
    summary {
      padding: 10px 0;
      font-weight: 500;
      cursor: pointer;
    }
    dl,
    dd {
      margin: 0;
    }
    .facts > div {
      display: flex;
      justify-content: space-between;
      gap: 16px;
      padding: 7px 0;
      border-top: 1px solid var(--divider-color);
    }
    .facts dd {
      flex: none;
      max-width: 60%;
      font-weight: 500;
      text-align: end;
    }
  `,
];

export function facts(rows: [label: string, value: string][]): TemplateResult {
  return html`<dl class="facts">
    ${rows.map(
      ([label, value]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export abstract class Page extends LitElement {
  @property({ attribute: false }) hass!: PanelHass;
  @property({ attribute: false }) locale!: PanelLocale;
  @state() protected busy = false;
  @state() protected error?: string;

  /** Run a request. If it is refused, say why and keep what was typed. */
  protected async attempt(request: () => Promise<unknown>): Promise<void> {
    this.busy = true;
    this.error = undefined;
    try {
      await request();
    } catch (error) {
      this.error = await explain(this.hass, this.locale, error);
    } finally {
      this.busy = false;
    }
  }
}

/** A page, or a part of one, about one exchanger. */
export abstract class ExchangerPart extends Page {
  @property({ attribute: false }) exchanger!: Exchanger<Detail>;

  protected ask<T>(command: string, fields: object = {}): Promise<T> {
    const device_id = this.exchanger.device_id;
    return this.hass.callWS<T>({ type: `${DOMAIN}/${command}`, device_id, ...fields });
  }
}
