/** The form that matches a file's columns with an exchanger's inputs. */
import { html, nothing, type TemplateResult } from "lit";
import type { ColumnChoice, Preview } from "./api";
import type { PanelLocale } from "./locale";
import { field, options } from "./page";

const UNIT = "unit:";
const FORMATS = {
  date_order: ["day_first", "month_first"],
  decimal_mark: ["comma", "point"],
} as const;

export function sample({ headers, rows }: Preview, locale: PanelLocale): TemplateResult {
  return html`<div
    class="sample"
    tabindex="0"
    role="region"
    aria-label=${locale.say("import.sample")}
  >
    <table>
      <tr>
        ${headers.map((header) => html`<th>${header}</th>`)}
      </tr>
      ${rows.map(
        (row) =>
          html`<tr>
            ${row.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </table>
  </div>`;
}

/** `name` gives an input's label, which is the Configure dialog's. */
export function columnFields(
  preview: Preview,
  name: (key: string) => string,
  locale: PanelLocale,
): TemplateResult {
  const choice = (key: string, columns: ColumnChoice[], multiple = false) => {
    const all = columns.map(({ label, example }): [string, string] => [
      label,
      [label, example.slice(0, 25)].filter(Boolean).join(" · "),
    ]);
    if (!multiple && key !== "date") all.unshift(["", locale.say("import.no_column")]);
    return field(
      name(key),
      html`<select name=${key} ?multiple=${multiple}>
        ${options(all, [preview.guesses[key] ?? []].flat())}
      </select>`,
    );
  };
  return html`<div class="pair columns">
    ${choice("date", preview.time_columns)} ${choice("hour", preview.time_columns)}
    ${preview.inputs.map(({ key, multiple }) => choice(key, preview.columns, multiple))}
  </div>`;
}

/** What the importer works out by itself, unless the file is ambiguous. */
export function formatFields(
  { inputs }: Preview,
  name: (key: string) => string,
  locale: PanelLocale,
): TemplateResult {
  const auto: [string, string] = ["", locale.say("import.auto")];
  const choice = (key: string, label: string, all: [string, string][]) =>
    field(
      label,
      html`<select name=${key}>
        ${options([auto, ...all])}
      </select>`,
    );
  return html`<div class="pair columns">
    ${field(locale.say("import.time_zone"), html`<input name="time_zone" placeholder=${auto[1]} autocomplete="off" />`)}
    ${(["date_order", "decimal_mark"] as const).map((key) =>
      choice(
        key,
        locale.say(`import.${key}`),
        FORMATS[key].map((value) => [value, locale.say(`import.${value}`)]),
      ),
    )}
    ${inputs.map(({ key, units }) =>
      units.length
        ? choice(
            UNIT + key,
            locale.say("import.unit", { input: name(key) }),
            units.map((unit) => [unit, unit]),
          )
        : nothing,
    )}
  </div>`;
}

/** Return the form's answers as the import takes them. An empty column leaves its input out. */
export function importChoices({ inputs, sheet }: Preview, form: FormData): object {
  const columns: Record<string, unknown> = { date: form.get("date"), hour: form.get("hour") };
  const units: Record<string, unknown> = {};
  for (const { key, multiple } of inputs) {
    const chosen = form.getAll(key);
    columns[key] = multiple && chosen.length ? chosen : (chosen[0] ?? "");
    if (form.get(UNIT + key)) units[key] = form.get(UNIT + key);
  }
  const formats = ["time_zone", ...Object.keys(FORMATS)]
    .map((key) => [key, (form.get(key) as string).trim()])
    .filter(([, value]) => value);
  return { sheet: sheet ?? undefined, columns, units, ...Object.fromEntries(formats) };
}
