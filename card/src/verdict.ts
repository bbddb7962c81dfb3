/** From an exchanger's status to what the operator should do, most urgent first. */
import type { Exchanger, Fault, Summary } from "./api";
import { daysBetween, type Locale, TEXTS, type TextKey } from "./locale";

export type Tone = "alarm" | "warning" | "good" | "neutral";

/** Every kind of finding, in order of urgency, with a shape of its own so that colour is not needed. */
const KINDS = {
  needs_cleaning: ["alarm", "mdi:alert-octagon"],
  short_fouling: ["alarm", "mdi:radiator-off"],
  short_primary_flow: ["alarm", "mdi:pipe-valve"],
  short_primary_temperature: ["alarm", "mdi:thermometer-chevron-down"],
  short: ["alarm", "mdi:thermometer-low"],
  cold_ahead: ["alarm", "mdi:snowflake-alert"],
  bypass: ["warning", "mdi:call-split"],
  sensor_fault: ["warning", "mdi:thermometer-alert"],
  at_limit: ["warning", "mdi:alert"],
  maybe_at_limit: ["warning", "mdi:alert-circle-outline"],
  due_soon: ["warning", "mdi:calendar-alert"],
  not_loaded: ["warning", "mdi:power-plug-off-outline"],
  no_data: ["warning", "mdi:access-point-off"],
  implausible: ["warning", "mdi:help-rhombus-outline"],
  misfit: ["warning", "mdi:approximately-equal"],
  starting: ["neutral", "mdi:history"],
  learning: ["neutral", "mdi:school-outline"],
  waiting: ["neutral", "mdi:timer-sand"],
  unproven: ["neutral", "mdi:check-circle-outline"],
  fine: ["good", "mdi:check-circle"],
  idle: ["neutral", "mdi:pause-circle-outline"],
  // These two only ever accompany a verdict.
  just_cleaned: ["neutral", "mdi:progress-check"],
  start_unknown: ["neutral", "mdi:help-circle-outline"],
} as const satisfies Record<string, readonly [Tone, string]>;

export type Kind = keyof typeof KINDS;

export interface Finding {
  kind: Kind;
  tone: Tone;
  icon: string;
  headline: string;
  detail: string;
  /** In %, for work that is under way. */
  progress?: number;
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
const DOUBTS: Kind[] = ["implausible", "misfit", "sensor_fault", "bypass"];
const NOT_CURED_BY_CLEANING: Kind[] = ["short_primary_flow", "short_primary_temperature"];

/** Return the verdict, then whatever else the operator should know. */
export function findings(
  { status, starting }: Pick<Exchanger, "status" | "starting">,
  locale: Locale,
): [Finding, ...Finding[]] {
  if (!status) return [finding(starting ? "starting" : "not_loaded", locale)];
  const all = [fouling, shortfall, weather, bypass, data]
    .map((look) => look(status, locale))
    .filter((found) => found !== undefined)
    .sort((a, b) => URGENCY.indexOf(a.kind) - URGENCY.indexOf(b.kind));
  const [first = finding("waiting", locale), ...others] = all;
  // Reassurance under a warning would only blunt it.
  const worries = others.filter(({ kind }) => kind !== "fine" && kind !== "unproven");
  return [first, ...worries, ...caveats(status, locale)];
}

/**
 * Split findings into banners and small print. Doubt about the readings goes above the verdict,
 * and a shortfall that cleaning will not cure right below it.
 */
export function byProminence([verdict, ...others]: [Finding, ...Finding[]]): [
  Finding[],
  Finding[],
] {
  const doubts = others.filter(({ kind }) => DOUBTS.includes(kind));
  const causes = others.filter(({ kind }) => NOT_CURED_BY_CLEANING.includes(kind));
  const banners = [...doubts, verdict, ...causes];
  return [banners, others.filter((other) => !banners.includes(other))];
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
    return finding("needs_cleaning", locale, explain(status, locale) || undefined);
  }
  if (!estimate || status.needs_cleaning === null) return undefined;
  // A new exchanger can be past its limit before there is any forecast.
  if (forecast.outlook === "reached" || estimate.cleanliness < (status.limit ?? 0)) {
    // The analysis calls it fouled, and counts toward the alarm, only if the interval agrees.
    return finding(status.condition === "fouled" ? "at_limit" : "maybe_at_limit", locale);
  }
  // Against an unknown start, an interval that reaches past the limit is no clean bill of health.
  const calm =
    status.reference?.start_unknown && estimate.low < (status.limit ?? 0) ? "unproven" : "fine";
  if (forecast.outlook === "not_expected") {
    return finding(calm, locale, locale.text("outlook.not_expected"));
  }
  if (!forecast.due) return finding(calm, locale);

  const date = locale.date(forecast.due, today);
  const when = locale.relativeDay(forecast.due, today);
  const range = dueRange(status, locale);
  return daysBetween(today, forecast.due) <= SOON_DAYS
    ? finding("due_soon", locale, locale.text("why.due_soon", { when }) + range, { date })
    : finding(calm, locale, locale.text("outlook.expected", { date, when }) + range);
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

function caveats(status: Summary, locale: Locale): Finding[] {
  const { unconfirmed_cleaning: cleaned, estimate, reference, today } = status;
  const found = [];
  if (cleaned) {
    const date = locale.date(cleaned.slice(0, 10), today);
    found.push(finding("just_cleaned", locale, locale.text("why.just_cleaned", { date })));
  }
  // Once it needs cleaning anyway, a worse start would change nothing.
  if (estimate && reference?.start_unknown && !status.needs_cleaning) {
    found.push(finding("start_unknown", locale));
  }
  return found;
}

function shortfall({ supply }: Summary, locale: Locale): Finding | undefined {
  if (!supply?.short) return undefined;
  const kind = supply.cause ? (`short_${supply.cause}` as const) : "short";
  const { hot_inlet: actual, expected_hot_inlet: expected } = supply;
  const lines = [locale.text("supply.deficit", { deficit: locale.difference(supply.deficit) })];
  if (supply.cause === "primary_temperature" && actual !== null && expected !== null) {
    lines.push(
      locale.text("supply.network", {
        actual: locale.temperature(actual, 0),
        expected: locale.temperature(expected, 0),
      }),
    );
  }
  return finding(kind, locale, [...lines, locale.text(`why.${kind}`)].join("\n"));
}

function bypass({ faults, at_least: least }: Summary, locale: Locale): Finding | undefined {
  if (!faults.some(({ kind }) => kind === "bypass")) return undefined;
  const lines = [locale.text("why.bypass")];
  if (least !== null)
    lines.push(locale.text("at_least", { value: locale.percent(Math.floor(least)) }));
  return finding("bypass", locale, lines.join("\n"));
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

function data(status: Summary, locale: Locale): Finding | undefined {
  const { faults, data_status: state, learned, reference } = status;
  const lines = faults.flatMap((fault) => describe(fault, status, locale) ?? []);
  if (lines.length || (state === "sensor_fault" && !faults.length)) {
    return finding("sensor_fault", locale, lines.join("\n") || undefined);
  }
  if (state === "idle" || state === "no_data" || state === "implausible")
    return finding(state, locale);
  if (status.misfit) return finding("misfit", locale);
  // Unsteady and pinched spells are part of a normal day; the schematic names them.
  // With papers to go by, a verdict need not wait for the learning.
  const papered = reference?.basis === "datasheet" || reference?.basis === "geometry";
  const young = learned > 0 && learned < 100 && !papered && !faults.length;
  if (state !== "learning" && !young) return undefined;
  const detail = status.estimate ? locale.text("why.learning_rough") : undefined;
  return {
    ...finding("learning", locale, detail, { done: locale.percent(learned) }),
    progress: learned,
  };
}

function describe(
  { kind, inputs }: Fault,
  { application }: Summary,
  locale: Locale,
): string | undefined {
  if (kind === "bypass") return undefined;
  const names = inputs.map((input) => {
    const name = input.replace("_mass", "");
    const key = [`input.${application}.${name}`, `input.${name}`].find((each) => each in TEXTS.en);
    return locale.text((key ?? "input.other") as TextKey);
  });
  return locale.text(`fault.${kind}`, { sensors: names.join(", ") });
}
