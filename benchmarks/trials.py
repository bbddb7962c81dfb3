"""How often `compare` is right on simulated trials. Run as `python -m benchmarks.trials`."""

from collections import Counter
from dataclasses import replace
from datetime import UTC
from itertools import permutations, product

import numpy as np

from custom_components.heat_exchanger.analysis.economics.appraisal import cleaning_dates
from custom_components.heat_exchanger.analysis.economics.trials import Comparison, Rate, fouling_rate, weekly_stretches
from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY, Channel, Readings
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.settings.build import build_plant
from custom_components.heat_exchanger.sources.units import converter
from demo.simulator import BOILER_HOUSE, DISTRICT_HEATING, HOT_WATER, UNITS, Growth, Scenario, simulate

SEEDS = range(8)
DAYS = 90
CLEANED_ON = 50.6


def measure(scenario: Scenario, seed: int) -> tuple[Rate, float]:
    """Return a simulated season's measured rate, and its true one in the same unit."""
    season = simulate(scenario, seed=seed)
    plant = build_plant(season.settings | dict.fromkeys(season.columns, "sensor"), UTC)
    values = {}
    for key, column in season.columns.items():
        convert = converter(Channel(key), UNITS[key])
        assert convert
        values[convert.channel] = convert(column)
    monitor = Monitor(plant, Logbook(cleanings=(season.time[0] + CLEANED_ON * DAY,)))
    monitor.advance(summarise(Readings(season.time, values), plant.application))
    rate = fouling_rate(weekly_stretches(monitor.days(), cleaning_dates(monitor.cleanings(), UTC)))
    assert rate
    return rate, float(np.median(np.diff(season.truth.resistance))) / 1000


def main() -> None:
    """Print, for each plant, the verdicts on a useless treatment and on one that slows fouling threefold."""
    for plant in (BOILER_HOUSE, DISTRICT_HEATING, HOT_WATER):
        base = replace(plant, days=DAYS, cleanings=(CLEANED_ON,))
        untreated = [measure(replace(base, growth=Growth(days=70)), seed) for seed in SEEDS]
        treated = [measure(replace(base, growth=Growth(days=210)), len(SEEDS) + seed) for seed in SEEDS]
        held = sum(abs(rate.value - truth) <= rate.margin for rate, truth in untreated + treated)
        margin = np.median([rate.margin / truth for rate, truth in untreated])
        print(f"{plant.plant}: {held} of {2 * len(SEEDS)} intervals hold the true rate; median margin {margin:.0%}")
        for name, pairs in (("useless", permutations(untreated, 2)), ("threefold", product(treated, untreated))):
            verdicts = Counter(Comparison(trial, control).verdict.value for (trial, _), (control, _) in pairs)
            print(f"  {name}: {dict(verdicts)}")


if __name__ == "__main__":
    main()
