/** What the integration's websocket commands send. Units: °C, %, kW, m³/h, m²·K/kW. */
export type IsoDate = string;
export type Port = "hot_inlet" | "hot_outlet" | "cold_inlet" | "cold_outlet";
export type DataStatus =
  "ok" | "learning" | "unsteady" | "pinched" | "idle" | "implausible" | "sensor_fault" | "no_data";
export type Reason = "cleanliness" | "resistance" | "pressure_drop" | "capacity";
export type Basis =
  "datasheet" | "geometry" | "first_days" | "best_performance" | "after_cleaning" | "chosen_period";

export interface Fault {
  kind: "frozen" | "dead" | "swapped" | "heat_balance" | "meter_scale" | "slipped" | "too_slow";
  inputs: string[];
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
  data_status: DataStatus;
  estimate: Estimate | null;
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
}

export interface Detail extends Summary {
  application: "heating" | "hot_water" | "cooling";
  reference: { basis: Basis } | null;
  phi_ratio: number | null;
  boundary_outdoor_temperature: number | null;
  /** Which of the design outdoor temperature and the heating curve the settings lack. */
  boundary_lacks: "outdoor" | "curve" | "both" | null;
  /** Changes whenever the history may have. */
  revision: string;
  /** Entity ids by input or translation key. */
  entities: Record<string, string | null>;
  live: Record<Port | "outdoor", number | null>;
  operation: Record<"duty" | "hot_flow" | "cold_flow", number | null>;
}

export interface Exchanger<Status extends Summary = Summary> {
  device_id: string;
  config_entry_id: string;
  name: string;
  starting: boolean;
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

export interface ReportLinks {
  url: string;
  csv_url: string;
}
