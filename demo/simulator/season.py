"""A simulated season: the log, the settings and the truth."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from . import building, instruments, plant
from .plates import PlatePack, blockage
from .primary import Cause
from .scenario import PORTS, Instruments, Scenario
from .signals import DAY, Floats


@dataclass(frozen=True)
class Truth:
    """What was really so. The arrays hold each day's noon."""

    resistance: Floats  # m²·K/kW
    cleanliness: Floats  # k/k0 at the design point, a fraction
    boundary: Floats  # °C outdoors; NaN where there is none
    cold_pressure_drop_ratio: Floats
    clean_k: float  # W/(m²·K)
    offsets: dict[str, float]  # K by which each probe reads high
    # K by which an open valve leaves the supply below its set point, from 06:00 to noon; NaN while it stands.
    supply_deficit: Floats = field(default_factory=lambda: np.empty(0))
    shortfall_cause: tuple[Cause | None, ...] = ()  # None up to 3 K

    def first_day_below(self, cleanliness: float = 0.6) -> int | None:
        """Return the first day on which cleanliness is under a limit."""
        days = np.flatnonzero(self.cleanliness < cleanliness)
        return int(days[0]) if len(days) else None


@dataclass(frozen=True)
class Season:
    """What an operator would have, and the truth that they would not."""

    scenario: Scenario
    time: Floats  # UTC epoch seconds
    columns: dict[str, Floats]  # by input key, in UNITS; NaN is no reading
    operation: dict[str, Any]  # the settings that an operator knows without a datasheet
    datasheet: dict[str, Any]
    truth: Truth
    nameplate: dict[str, Any] = field(default_factory=dict)  # what is left when the datasheet is lost

    @property
    def pipework(self) -> dict[str, Any]:
        """Return the least that an operator must say: what the exchanger serves, and how it is piped."""
        return _pipework(self.scenario)

    @property
    def settings(self) -> dict[str, Any]:
        """Return all that would be typed into the set-up forms, but for the name and the sensors."""
        return self.operation | self.datasheet

    def until(self, day: float) -> Season:
        """Return the season with only the rows logged before a day."""
        rows = self.time < self.scenario.start.timestamp() + day * DAY
        return replace(self, time=self.time[rows], columns={key: column[rows] for key, column in self.columns.items()})

    def csv(self) -> bytes:
        """Return the log as `import_log` takes it with no options."""
        stamps = np.datetime_as_string(self.time.astype("datetime64[s]"), timezone="UTC").tolist()
        cells = (["" if math.isnan(x) else str(x) for x in column.tolist()] for column in self.columns.values())
        rows = [("time", *self.columns), *zip(stamps, *cells, strict=True)]
        return "".join(",".join(row) + "\n" for row in rows).encode()


def _pipework(scenario: Scenario) -> dict[str, Any]:
    settings: dict[str, Any] = {"application": "heating" if scenario.heats_building else scenario.plant}
    if scenario.parallel_units > 1:
        settings["parallel_units"] = scenario.parallel_units
    if scenario.shared_meter:
        settings["shared_meter"] = True
    return settings


def _operation(scenario: Scenario) -> dict[str, Any]:
    if not scenario.heats_building:
        return _pipework(scenario)
    sheet = scenario.datasheet
    throttled = scenario.building and scenario.building.throttles
    return _pipework(scenario) | {
        "constant_cold_flow": not (scenario.flow_wander or scenario.pump_changes or throttled),
        "design_outdoor_temperature": scenario.design_outdoor,
        "curve_supply": sheet.cold_outlet,
        "curve_return": sheet.cold_inlet,
        "max_hot_inlet": sheet.hot_inlet,
        "hot_supply": "fixed" if scenario.plant == "boiler_house" else "network_curve",
        "hot_flow_ratio": scenario.valve_limit,
    }


def _datasheet(scenario: Scenario, pack: PlatePack) -> dict[str, Any]:
    sheet = scenario.datasheet
    drops = {"hot_pressure_drop": pack.hot_pressure_drop, "cold_pressure_drop": pack.cold_pressure_drop}
    return (
        {f"design_{port}": getattr(sheet, port) for port in PORTS}
        | {"design_power": sheet.power, "area": round(pack.area, 3)}
        | ({"design_margin": round(100 * sheet.margin, 1)} if sheet.margin else {})
        | {f"design_{key}": round(drop / 1e3, 2) for key, drop in drops.items() if key in scenario.instruments.inputs}
    )


def simulate(scenario: Scenario, seed: int = 0) -> Season:
    """Run a scenario. The same seed gives the same season, and the same weather in any plant."""
    return next(simulate_each(scenario, (scenario.instruments,), seed))


def simulate_each(scenario: Scenario, kits: Iterable[Instruments], seed: int = 0) -> Iterator[Season]:
    """Run a scenario once, and log it with each set of instruments in turn. They must share its interval."""
    pack = PlatePack(scenario.datasheet)
    time = np.arange(0, scenario.days * DAY, scenario.instruments.interval, dtype=np.float64)
    run = plant.run(scenario, pack, np.random.default_rng(seed).spawn(2)[0], time)
    noon = np.interp((np.arange(scenario.days) + 0.5) * DAY, time, run.resistance)
    truth = Truth(
        resistance=noon * 1e3,
        cleanliness=1 / (1 + pack.clean_k * noon),
        boundary=building.boundary(scenario, pack, noon) if scenario.heats_building else np.full_like(noon, np.nan),
        cold_pressure_drop_ratio=blockage(noon),
        clean_k=pack.clean_k,
        offsets={},
        supply_deficit=run.deficit,
        shortfall_cause=run.causes,
    )
    for kit in kits:
        if kit.interval != scenario.instruments.interval:
            raise ValueError(f"The plant ran in steps of {scenario.instruments.interval} s, not {kit.interval} s")
        logged, columns, offsets = instruments.log(kit, np.random.default_rng(seed).spawn(2)[1], time, run.values)
        fitted = replace(scenario, instruments=kit)
        yield Season(
            fitted,
            scenario.start.timestamp() + logged,
            columns,
            _operation(fitted),
            _datasheet(fitted, pack),
            replace(truth, offsets=offsets),
            {"plates": pack.plates, "area": round(pack.area, 3)},
        )
