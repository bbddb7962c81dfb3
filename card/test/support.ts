import type { Summary } from "../src/api";
import { PanelLocale } from "../src/panel/locale";

export function localeOf(
  language = "en",
  number_format = "language",
  temperature = "°C",
): PanelLocale {
  return new PanelLocale({
    locale: { language, number_format },
    config: { components: [], state: "RUNNING", time_zone: "UTC", unit_system: { temperature } },
  });
}

/** Compare text without minding which spaces may break. */
export const plain = (text: string): string => text.replace(/\s/g, " ");

/** A sound exchanger on 15 January, with some changes. */
export function summary(changes: Partial<Summary> = {}): Summary {
  return {
    today: "2026-01-15",
    application: "heating",
    data_status: "ok",
    misfit: false,
    at_least: null,
    reference: null,
    learned: 100,
    supply: null,
    estimate: {
      cleanliness: 80,
      low: 77,
      high: 83,
      fouling_resistance: 0.05,
      measured_at: "2026-01-15T09:00:00+00:00",
    },
    limit: 60,
    condition: "clean",
    needs_cleaning: false,
    reasons: [],
    held: {},
    forecast: { outlook: "unknown", due: null, earliest: null, latest: null },
    monthly_loss: null,
    capacity: null,
    faults: [],
    last_cleaning: null,
    unconfirmed_cleaning: null,
    ...changes,
  };
}
