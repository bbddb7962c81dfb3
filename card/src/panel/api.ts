/** What only the panel asks of Home Assistant and of the integration. */
import type { IsoDate, LogEntry, Point, Port, ShortfallCause } from "../api";
import type { Hass } from "../hass";

export interface PanelHass extends Hass {
  config: Hass["config"] & { currency: string };
  user?: { is_admin: boolean };
  themes: object;
  dockedSidebar: "docked" | "always_hidden" | "auto";
  panels: Record<string, { show_in_sidebar?: boolean }>;
  fetchWithAuth(path: string, init: RequestInit): Promise<Response>;
}

export type Column = (number | null)[];
export type Temperatures = Record<Port | "outdoor", Column>;
export type Period = [first: IsoDate, last: IsoDate];

export interface Past {
  days: Temperatures &
    Record<"cleanliness" | "low" | "high" | "duty", Column> & {
      date: IsoDate[];
      shortfall_cause: (ShortfallCause | null)[];
    };
  forecast: Point[];
  /** Oldest first. */
  log: LogEntry[];
  baseline: Period | null;
  can_undo_import: boolean;
}

export type Hours = Temperatures & { time: string[] };

export interface ColumnChoice {
  label: string;
  example: string;
}

export interface Preview {
  sheets: string[];
  sheet: string | null;
  headers: string[];
  rows: string[][];
  time_columns: ColumnChoice[];
  columns: ColumnChoice[];
  inputs: { key: string; needed: boolean; multiple: boolean; units: string[] }[];
  guesses: Record<string, string | string[]>;
  /** What the guessed columns' headers state. */
  units: Record<string, string>;
}

export interface Imported {
  rows_read: number;
  rows_used: number;
  skipped: Record<string, number>;
  start: string;
  end: string;
  hours: number;
  steady_hours: number;
  added_to_known: boolean;
}

/** By the keys and in the units of the calculators' fields. */
export type Figures = Partial<Record<string, number | null>>;

export interface Prefill extends Record<"now" | "design" | "costs", Figures> {
  gcal: boolean;
  /** Whether both sides carry water, whose density the panel knows. */
  water: boolean;
}
