/** The list of calculators, and one of them as a short form with its answer. */
import { css, html, nothing, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Exchanger } from "../../api";
import { callAction, DOMAIN, PANEL } from "../../hass";
import { choices } from "../../parts/choices";
import { refusal } from "../../parts/controls";
import type { Prefill } from "../api";
import { field, options, Page, pageStyles, tabs, valueOf } from "../page";
import { CALCULATORS, type Input, inputsOf, type Name } from "./definitions";
import { Units } from "./quantities";
import {
  type Data,
  dataOf,
  type Entries,
  entriesFor,
  isNumeric,
  reconciled,
  startingData,
} from "./request";
import { type Answer, results, resultStyles } from "./results";

const NAMES = Object.keys(CALCULATORS) as Name[];
const SCHEMES = ["mixed", "parallel", "series"] as const;

/** The last choice of unit outlives a calculator's page, for forms with no exchanger to go by. */
let choseGcal = false;

export class CalculatorPage extends Page {
  @property({ attribute: false }) fleet: Exchanger[] = [];
  @property({ attribute: false }) name?: string;
  /** The chosen exchanger, which the address sets at first. */
  @property({ attribute: false }) entryId?: string;
  @state() private entries: Entries = {};
  @state() private prefill?: Prefill;
  @state() private gcal = choseGcal;
  @state() private invalid?: string;
  @state() private answer?: Answer;
  /** The fields that the user has typed in since they were prefilled. */
  private readonly touched = new Set<string>();
  @query(".results") private output?: HTMLElement;

  private get calculator(): Name {
    return NAMES.find((name) => name === this.name) ?? "analyze";
  }

  private get units(): Units {
    const tonnes = this.gcal && (this.prefill?.water ?? true);
    return new Units(this.locale, this.hass.config.currency, this.gcal, tonnes);
  }

  private get running(): Exchanger[] {
    return this.fleet.filter(({ status }) => status).sort((a, b) => a.name.localeCompare(b.name));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const [only, second] = this.running;
    if (!this.hasUpdated)
      void this.choose(this.entryId ?? (second ? "" : (only?.config_entry_id ?? "")));
  }

  override render(): TemplateResult {
    const { locale, calculator, answer } = this;
    const { inputs, more } = CALCULATORS[calculator];
    const undescribed = more?.title === "calculator.datasheet" && !this.prefill?.design.heat_power;
    const links = NAMES.map((name) => ({
      href: [PANEL, "calculators", name, this.entryId].filter(Boolean).join("/"),
      label: locale.say(`calculator.${name}`),
      current: name === calculator,
    }));
    return html`<div class="stack">
      ${tabs(links, "chips")}
      <div class="pair">
        <form class="card" novalidate @submit=${this.calculate}>
          <p>${locale.say(`calculator.${calculator}_about`)}</p>
          ${field(
            locale.say("calculator.exchanger"),
            html`<select @change=${(event: Event) => this.choose(valueOf(event))}>
              ${this.exchangerOptions(locale.say("calculator.no_exchanger"), this.entryId)}
            </select>`,
          )}
          ${calculator === "compare" ? nothing : this.unitChoice()}
          <div class="fields">${inputs.map((input) => this.input(input))}</div>
          ${
            more
              ? html`<details ?open=${undescribed && !this.entryId}>
                  <summary>${locale.say(more.title)}</summary>
                  <div class="fields">${more.inputs.map((input) => this.input(input))}</div>
                </details>`
              : nothing
          }
          ${refusal(this.error)}
          <button class="action filled" ?disabled=${this.busy}>
            ${locale.say("calculator.calculate")}
          </button>
        </form>
        <section class="results ${answer ? "card" : ""}" aria-live="polite">
          ${answer ? results(calculator, answer, this.units, locale) : nothing}
        </section>
      </div>
    </div>`;
  }

  private exchangerOptions(none: string, chosen = ""): unknown {
    const all = this.running.map(({ config_entry_id: id, name }): [string, string] => [id, name]);
    return options([["", none], ...all], [chosen]);
  }

  private unitChoice(): TemplateResult {
    const { locale, calculator } = this;
    const label = (unit: "power" | "gcal") => locale.text(`unit.${unit}`);
    return choices(["power", "gcal"], this.gcal ? "gcal" : "power", label, (unit) => {
      const known = this.prefill?.now;
      const data = dataOf(calculator, this.entries, this.units, locale, known);
      this.gcal = choseGcal = unit === "gcal";
      this.entries = {
        ...this.entries,
        ...entriesFor(calculator, data, this.units, locale, known),
      };
    });
  }

  private input(input: Input): TemplateResult {
    const { locale } = this;
    const { key, quantity } = input;
    const value = this.entries[key] ?? "";
    const enter = (event: Event) => {
      this.entries = { ...this.entries, [key]: valueOf(event) };
      this.touched.add(key);
      // An answer beside other inputs than its own would mislead.
      this.answer = this.invalid = undefined;
    };
    if (quantity === "exchanger" || quantity === "scheme") {
      const all =
        quantity === "scheme"
          ? options(
              SCHEMES.map((scheme) => [scheme, locale.say(`stages.${scheme}`)]),
              [value || SCHEMES[0]],
            )
          : this.exchangerOptions(locale.say("calculator.same_exchanger"), value);
      return html`<div class="whole">
        ${field(
          this.label(input),
          html`<select name=${key} @change=${enter}>
            ${all}
          </select>`,
        )}
      </div>`;
    }
    return field(
      this.label(input),
      html`<input
        name=${key}
        type=${quantity === "date" ? "date" : "text"}
        inputmode=${quantity === "date" ? nothing : "decimal"}
        autocomplete="off"
        placeholder=${input.required ? nothing : locale.say("calculator.optional")}
        aria-invalid=${key === this.invalid}
        ?required=${input.required}
        .value=${live(value)}
        @input=${enter}
      />`,
    );
  }

  private label(input: Input): TemplateResult {
    const unit = isNumeric(input) && this.units.name(input.quantity);
    return html`${this.locale.say(input.label)}${unit ? html`, <span class="unit">${unit}</span>` : nothing}`;
  }

  private choose(entryId: string): Promise<void> {
    const device_id = this.running.find(({ config_entry_id: id }) => id === entryId)?.device_id;
    const chosen = device_id ? entryId : "";
    this.entryId = chosen;
    this.answer = this.invalid = undefined;
    return this.attempt(async () => {
      const prefill = device_id
        ? await this.hass.callWS<Prefill>({ type: `${DOMAIN}/prefill`, device_id })
        : undefined;
      if (this.entryId !== chosen) return;
      this.prefill = prefill;
      this.gcal = prefill?.gcal ?? this.gcal;
      const data = startingData(this.calculator, prefill);
      this.entries = entriesFor(this.calculator, data, this.units, this.locale, prefill?.now);
      this.touched.clear();
    });
  }

  private request(known: Data | undefined): Data {
    const { calculator, locale } = this;
    const data = dataOf(calculator, this.entries, this.units, locale, known);
    if (this.entryId) data.config_entry_id = this.entryId;
    return {
      ...reconciled(calculator, data, (key) => !this.touched.has(key)),
      language: locale.language,
    };
  }

  private async calculate(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { calculator, hass, locale } = this;
    const data = this.request(this.prefill?.now);
    const inputs = inputsOf(CALCULATORS[calculator]);
    const wrong = inputs.find(
      ({ key, required }) => Number.isNaN(data[key]) || (required && !(key in data)),
    );
    this.answer = undefined;
    if (wrong) {
      const why = wrong.key in data ? "calculator.not_a_number" : "calculator.missing";
      this.error = locale.say(why, { field: locale.say(wrong.label) });
      this.blame(wrong.key);
      return;
    }
    await this.attempt(async () => {
      const call = (each: Data) =>
        callAction<Answer>(hass, calculator, each).catch((error) => this.relabel(error));
      let answer = await call(data);
      // A flow in t/h needs its side's outlet, which only the first answer gives.
      const refined = this.request({ ...this.prefill?.now, ...answer });
      if (JSON.stringify(refined) !== JSON.stringify(data)) answer = await call(refined);
      this.answer = { ...data, ...answer };
    });
    await this.updateComplete;
    if (this.answer) this.output?.scrollIntoView({ behavior: "smooth", block: "nearest" });
  }

  /** Name a refused field as this form does, not by its key. */
  private relabel(error: { translation_placeholders?: Record<string, string> }): never {
    const names = error.translation_placeholders;
    const key = names?.field?.match(/(\w+)\]?$/)?.[1];
    const input = inputsOf(CALCULATORS[this.calculator]).find((each) => each.key === key);
    if (names && input) {
      names.field = this.locale.say(input.label);
      this.blame(input.key);
    }
    throw error;
  }

  private blame(key: string): void {
    this.invalid = key;
    this.renderRoot.querySelector(`details:has([name="${key}"])`)?.setAttribute("open", "");
  }

  static override styles = [
    pageStyles,
    resultStyles,
    css`
      .pair {
        align-items: start;
      }
      .unit {
        white-space: nowrap;
      }
      .chips {
        display: flex;
        flex-wrap: wrap;
        gap: 6px;
      }
      .chips a {
        flex: auto;
        padding: 9px 12px;
        border: 1px solid var(--divider-color);
        border-radius: 20px;
        background: var(--card-background-color);
        color: inherit;
        text-align: center;
        text-decoration: none;
      }
      .chips [aria-current="page"] {
        border-color: var(--primary-color);
        background: color-mix(in srgb, var(--primary-color) 16%, var(--card-background-color));
        font-weight: 500;
      }
    `,
  ];
}
