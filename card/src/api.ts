/** What the integration's websocket commands send. Units: °C, %, kW, m³/h, m²·K/kW. */
export type IsoDate = string;
export type Port = "hot_inlet" | "hot_outlet" | "cold_inlet" | "cold_outlet";
export type DataStatus =
  | "ok"
  | "learning"
  | "unsteady"
  | "pinched"
  | "idle"
  | "implausible"
  | "sensor_fault"
  | "no_data"
  | "misfit";
export type Reason = "cleanliness" | "resistance" | "pressure_drop" | "capacity";
export type Basis =
  "datasheet" | "geometry" | "first_days" | "best_performance" | "after_cleaning" | "chosen_period";

export type ShortfallCause = "fouling" | "primary_flow" | "primary_temperature";
export type Scheme =
  | "four_probes"
  | "three_probes"
  | "hot_water"
  | "hot_water_mixed_loop"
  | "hot_water_loop_apart"
  | "cooling";

export interface Fault {
  kind:
    | "frozen"
    | "dead"
    | "swapped"
    | "heat_balance"
    | "meter_scale"
    | "slipped"
    | "too_slow"
    | "contradicted"
    | "bypass"
    | "shared_meter";
  inputs: string[];
}

export interface Reference {
  basis: Basis;
  start: IsoDate | null;
  end: IsoDate | null;
  clean_k: number;
  clean_k_assumed: boolean;
  /** Nothing shows that it was clean when the record began. */
  start_unknown: boolean;
}

export interface Supply {
  short: boolean;
  /** K below the setpoint. */
  deficit: number;
  cause: ShortfallCause | null;
  hot_inlet: number | null;
  expected_hot_inlet: number | null;
}

export interface Estimate {
  cleanliness: number;
  low: number;
  high: number;
  fouling_resistance: number;
  measured_at: string;
}

export interface Forecast {
  outlook: "unknown" | "expected" | "not_expected" | "reached";
  due: IsoDate | null;
  earliest: IsoDate | null;
  latest: IsoDate | null;
}

/** Enough for a verdict. */
export interface Summary {
  today: IsoDate;
  application: "heating" | "hot_water" | "cooling";
  data_status: DataStatus;
  estimate: Estimate | null;
  /** Under a bypass there is no estimate, only this least cleanliness. */
  misfit: boolean;
  at_least: number | null;
  reference: Reference | null;
  /** How much of the first days' learning is done. */
  learned: number;
  supply: Supply | null;
  limit: number | null;
  condition: "clean" | "acceptable" | "fouled" | null;
  needs_cleaning: boolean | null;
  reasons: Reason[];
  /**
   * The reasons that stand although their limit is no longer passed, with what clears each:
   * a cleanliness, or a share of the pressure-drop limit.
   */
  held: Partial<Record<Reason, number | null>>;
  forecast: Forecast;
  /** Points of cleanliness that 30 more running days would cost. */
  monthly_loss: number | null;
  capacity: {
    at_risk: boolean;
    coldest: number;
    date: IsoDate | null;
    shortfall: number | null;
  } | null;
  faults: Fault[];
  last_cleaning: string | null;
  /** The last recorded cleaning, until measurements show a gain from it. */
  unconfirmed_cleaning: string | null;
}

export interface Detail extends Summary {
  method: "phi" | "resistance";
  flow_source: "meter" | "steady_pump" | "radiators" | "circulation" | "none";
  additions: ("clean_start" | "datasheet" | "meter" | "probes" | "colder_weather")[];
  pipework: { scheme: Scheme; shared_meter: boolean; units: number; in_service: number | null };
  /** Whether to show Gcal/h and t/h. */
  gcal: boolean;
  phi_ratio: number | null;
  boundary_outdoor_temperature: number | null;
  /** Which of the design outdoor temperature and the heating curve the settings lack. */
  boundary_lacks: "outdoor" | "curve" | "both" | null;
  /** Changes whenever the history may have. */
  revision: string;
  /** Entity ids by input or translation key. */
  entities: Record<string, string | null>;
  live: Record<Port | "circulation_temperature" | "outdoor", number | null>;
  operation: Record<Port | "duty" | "hot_flow" | "cold_flow", number | null>;
  /** t/h. */
  mass_flow: Record<"hot" | "cold", number | null>;
}

export interface Exchanger<Status extends Summary = Summary> {
  device_id: string;
  config_entry_id: string;
  name: string;
  starting: boolean;
  /** Whether this user may change its log and its history. */
  may_control: boolean;
  /** Null while the entry is disabled, starting or has failed. */
  status: Status | null;
}

/** The exchangers that changed, by device; null for one that is gone. The first event has all. */
export type Changes<Status extends Summary> = Record<string, Exchanger<Status> | null>;

export interface Point {
  date: IsoDate;
  cleanliness: number;
  low: number;
  high: number;
}

export interface Season {
  days: Point[];
  forecast: Point[];
  cleanings: { date: IsoDate; source: "recorded" | "detected" }[];
}

export type Varied = "hot_inlet" | "cold_flow" | "hot_flow";

export interface Curve {
  /** °C, or % of the design flow. */
  value: number;
  present: boolean;
  boundary: (number | null)[];
}

export interface BoundaryCurves {
  cleanliness: number[];
  families: Record<Varied, Curve[]>;
}

/** A line of the log as it is shown. */
export interface LogEntry {
  source: "recorded" | "detected" | "changeover";
  time: string;
  method?: "chemical" | "opened" | null;
  new_gaskets?: boolean;
  note?: string | null;
  before?: number | null;
  after?: number | null;
}

/** Something that the operator has said. A dismissal rules out a detected cleaning. */
export interface Statement extends Pick<LogEntry, "method" | "new_gaskets" | "note"> {
  kind: "cleaning" | "changeover" | "dismissal";
  /** Now, if left out; on the plant's clock, if it has no offset. */
  time?: string;
}

export interface Amendment {
  add?: Statement[];
  remove?: Statement[];
}

/** Return the amendment that takes a line out of the log. */
export function striking({ source, time }: LogEntry): Amendment {
  if (source === "detected") return { add: [{ kind: "dismissal", time }] };
  return { remove: [{ kind: source === "recorded" ? "cleaning" : source, time }] };
}

export interface ReportLinks {
  url: string;
  csv_url: string;
}
