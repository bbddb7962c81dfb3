/** From an exchanger's status to what the operator should do, most urgent first. */
import type { Exchanger, Fault, Summary } from "./api";
import { daysBetween, type Locale, TEXTS, type TextKey } from "./locale";

export type Tone = "alarm" | "warning" | "good" | "neutral";

/** Every kind of finding, in order of urgency, with a shape of its own so that colour is not needed. */
const KINDS = {
  needs_cleaning: ["alarm", "mdi:alert-octagon"],
  cold_ahead: ["alarm", "mdi:snowflake-alert"],
  sensor_fault: ["warning", "mdi:thermometer-alert"],
  at_limit: ["warning", "mdi:alert"],
  due_soon: ["warning", "mdi:calendar-alert"],
  not_loaded: ["warning", "mdi:power-plug-off-outline"],
  no_data: ["warning", "mdi:access-point-off"],
  implausible: ["warning", "mdi:help-rhombus-outline"],
  just_cleaned: ["neutral", "mdi:progress-check"],
  starting: ["neutral", "mdi:history"],
  learning: ["neutral", "mdi:school-outline"],
  waiting: ["neutral", "mdi:timer-sand"],
  fine: ["good", "mdi:check-circle"],
  idle: ["neutral", "mdi:pause-circle-outline"],
} as const satisfies Record<string, readonly [Tone, string]>;

export type Kind = keyof typeof KINDS;

export interface Finding {
  kind: Kind;
  tone: Tone;
  icon: string;
  headline: string;
  detail: string;
}

export interface Row {
  exchanger: Exchanger;
  verdict: Finding;
  others: Finding[];
}

const URGENCY = Object.keys(KINDS);
/** About the notice that a crew or a contractor needs. */
const SOON_DAYS = 30;
/** A latest date further than this past the due date is too vague to name. */
const VAGUE_DAYS = 365;
/** How long after a cleaning an alarm may still rest on the readings from before it. */
const CONFIRMING_MS = 24 * 3_600_000;

/** Return the verdict, then whatever else the operator should know. */
export function findings(
  { status, starting }: Pick<Exchanger, "status" | "starting">,
  locale: Locale,
): [Finding, ...Finding[]] {
  if (!status) return [finding(starting ? "starting" : "not_loaded", locale)];
  const all = [fouling(status, locale), weather(status, locale), data(status, locale)]
    .filter((found) => found !== undefined)
    .sort((a, b) => URGENCY.indexOf(a.kind) - URGENCY.indexOf(b.kind));
  const [first = finding("waiting", locale), ...others] = all;
  // Reassurance under a warning would only blunt it.
  return [first, ...others.filter(({ kind }) => kind !== "fine")];
}

/** Split findings into banners and small print. Doubt about the readings goes above the verdict. */
export function byProminence([verdict, ...others]: [Finding, ...Finding[]]): [
  Finding[],
  Finding[],
] {
  const doubts = others.filter(({ kind }) => kind === "implausible" || kind === "sensor_fault");
  return [[...doubts, verdict], others.filter((other) => !doubts.includes(other))];
}

/** Order exchangers by their verdict, then due date, cleanliness and name. */
export function byUrgency(exchangers: Iterable<Exchanger>, locale: Locale): Row[] {
  const due = ({ status }: Exchanger) =>
    (status?.forecast.outlook === "expected" && status.forecast.due) || "9999";
  const cleanliness = ({ status }: Exchanger) => status?.estimate?.cleanliness ?? 1000;
  const names = new Intl.Collator(locale.language, { numeric: true });
  return [...exchangers]
    .map((exchanger) => {
      const [verdict, ...others] = findings(exchanger, locale);
      return { exchanger, verdict, others };
    })
    .sort(
      (a, b) =>
        URGENCY.indexOf(a.verdict.kind) - URGENCY.indexOf(b.verdict.kind) ||
        due(a.exchanger).localeCompare(due(b.exchanger)) ||
        cleanliness(a.exchanger) - cleanliness(b.exchanger) ||
        names.compare(a.exchanger.name, b.exchanger.name),
    );
}

function finding(
  kind: Kind,
  locale: Locale,
  detail?: string,
  placeholders?: Record<string, string>,
): Finding {
  const [tone, icon] = KINDS[kind];
  const headline = locale.text(`verdict.${kind}`, placeholders);
  return { kind, tone, icon, headline, detail: detail ?? locale.text(`why.${kind}`) };
}

function fouling(status: Summary, locale: Locale): Finding | undefined {
  const { estimate, forecast, today } = status;
  if (status.needs_cleaning) {
    if (awaitsConfirmation(status)) return finding("just_cleaned", locale);
    return finding("needs_cleaning", locale, explain(status, locale) || undefined);
  }
  if (!estimate || status.needs_cleaning === null) return undefined;
  // A new exchanger can be past its limit before there is any forecast.
  if (forecast.outlook === "reached" || estimate.cleanliness < (status.limit ?? 0)) {
    return finding(awaitsConfirmation(status) ? "just_cleaned" : "at_limit", locale);
  }
  if (forecast.outlook === "not_expected") {
    return finding("fine", locale, locale.text("outlook.not_expected"));
  }
  if (!forecast.due) return finding("fine", locale);

  const date = locale.date(forecast.due, today);
  const when = locale.relativeDay(forecast.due, today);
  const range = dueRange(status, locale);
  return daysBetween(today, forecast.due) <= SOON_DAYS
    ? finding("due_soon", locale, locale.text("why.due_soon", { when }) + range, { date })
    : finding("fine", locale, locale.text("outlook.expected", { date, when }) + range);
}

/** List the alarm's reasons. Those that only await recovery matter once no limit is passed. */
function explain({ reasons, held }: Summary, locale: Locale): string {
  const passed = reasons.filter((reason) => !(reason in held));
  if (passed.length) return passed.map((reason) => locale.text(`reason.${reason}`)).join("\n");
  const lines = reasons.map((reason) => {
    const line = locale.text(`held.${reason}`, { value: locale.percent(held[reason] ?? null) });
    const timed = reason === reasons.filter((each) => each !== "capacity").at(-1);
    return timed ? `${line} ${locale.text("held.delay")}` : line;
  });
  return lines.join("\n");
}

function awaitsConfirmation({ last_cleaning: cleaned, estimate }: Summary): boolean {
  if (!cleaned || !estimate) return false;
  return Date.parse(estimate.measured_at) < Date.parse(cleaned) + CONFIRMING_MS;
}

function dueRange({ forecast, today }: Summary, locale: Locale): string {
  const { due, earliest, latest } = forecast;
  if (!due || !earliest || earliest === latest) return "";
  let text: string;
  if (latest && daysBetween(due, latest) <= VAGUE_DAYS) {
    const [first, last] = locale.span(earliest, latest, today);
    text = locale.text("outlook.range", { earliest: first, latest: last });
  } else {
    text = locale.text(latest ? "outlook.wide_range" : "outlook.open_range", {
      earliest: locale.date(earliest, today, "short"),
    });
  }
  // A Russian or Ukrainian short month ends in a full stop of its own.
  return `\n${text.replace(/\.\.$/, ".")}`;
}

function weather({ capacity, today }: Summary, locale: Locale): Finding | undefined {
  if (!capacity?.at_risk) return undefined;
  const detail = locale.text("why.cold_ahead", {
    temperature: locale.temperature(capacity.coldest, 0),
    shortfall: locale.percent(capacity.shortfall === null ? null : Math.ceil(capacity.shortfall)),
  });
  const date = locale.date(capacity.date ?? today, today);
  return finding("cold_ahead", locale, detail, { date });
}

function data({ faults, data_status: state }: Summary, locale: Locale): Finding | undefined {
  if (faults.length || state === "sensor_fault") {
    const detail = faults.map((fault) => describe(fault, locale)).join("\n");
    return finding("sensor_fault", locale, detail || undefined);
  }
  // Unsteady and pinched spells are part of a normal day; the schematic names them.
  return state === "ok" || state === "unsteady" || state === "pinched"
    ? undefined
    : finding(state, locale);
}

function describe({ kind, inputs }: Fault, locale: Locale): string {
  const names = inputs.map((input) => {
    const key = `input.${input.replace("_mass", "")}`;
    return locale.text(key in TEXTS.en ? (key as TextKey) : "input.other");
  });
  return locale.text(`fault.${kind}`, { sensors: names.join(", ") });
}
