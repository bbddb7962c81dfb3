"""Four simulated exchangers: one clean, one near its limit, one fouled and one with a bad probe.

Those of `pipework` are set up with them.
"""

import json
from collections.abc import Collection
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from . import pipework
from .instance import Instance
from .simulator import (
    BOILER_HOUSE,
    DISTRICT_HEATING,
    HOT_WATER,
    UNITS,
    Datasheet,
    Growth,
    Instruments,
    ProbeFault,
    Season,
    simulate,
)

PLAYER = Path(__file__).parent / "substation_simulator"
WEATHER = "weather.simulated_weather"
OUTDOOR = "outdoor_temperature"
# With this seed, day 108 is four days before the winter's hardest frost, whatever the calendar says.
SEED, DAYS_BEHIND, DAYS_AHEAD = 1, 108, 30

CLEAN, NEAR_LIMIT, FOULED, BAD_PROBE = "School hot water", "Tower block heating", "Boiler house", "Clinic heating"
SCENARIOS = {
    CLEAN: replace(
        HOT_WATER, growth=Growth(days=110), cleanings=(101.6,), instruments=Instruments(("cold_flow",), 60, gaps=())
    ),
    NEAR_LIMIT: replace(
        DISTRICT_HEATING,
        growth=Growth(days=126),
        cleanings=(),
        valve_limit=1.6,
        instruments=Instruments((OUTDOOR, "hot_flow", "heat_power")),
    ),
    FOULED: replace(
        BOILER_HOUSE,
        growth=Growth("kern_seaton", cleanliness=0.36, days=108, time_constant=150),
        cleanings=(),
        instruments=Instruments((OUTDOOR, "cold_pressure_drop")),
    ),
    BAD_PROBE: replace(
        BOILER_HOUSE,
        datasheet=Datasheet(105, 75, 65, 90, 180),
        growth=Growth("kern_seaton", cleanliness=0.8, days=108, time_constant=40),
        cleanings=(),
        instruments=Instruments((OUTDOOR,), faults=(ProbeFault("frozen", "hot_outlet", 106.3),)),
    ),
}
LABELS = {
    "hot_inlet": "T1 primary supply",
    "hot_outlet": "T2 primary return",
    "cold_inlet": "T21 secondary return",
    "cold_outlet": "T11 secondary supply",
    "hot_flow": "primary flow",
    "cold_flow": "secondary flow",
    "heat_power": "heat meter",
    "cold_pressure_drop": "secondary pressure drop",
    "make_up_flow": "cold water flow",
    "circulation_flow": "circulation flow",
    "circulation_temperature": "T4 circulation return",
    "units_in_service": "units in service",
    "supply_setpoint": "supply setpoint",
}
HOT_WATER_LABELS = {"cold_inlet": "cold water", "cold_outlet": "T3 hot water"}


def _sensor(name: str, key: str) -> tuple[str, str]:
    """Return the entity ID and name of an exchanger's input. All share one outdoor probe."""
    if key == OUTDOOR:
        return f"sensor.{OUTDOOR}", "Outdoor temperature"
    labels = LABELS | HOT_WATER_LABELS if name in {CLEAN, pipework.LOOP_APART} else LABELS
    return f"sensor.{name.lower().replace(' ', '_')}_{key}", f"{name} {labels[key]}"


def _settings(name: str, season: Season) -> dict[str, Any]:
    """Return what the operator types into the forms."""
    inputs = {"name": name} | {key: _sensor(name, key)[0] for key in season.columns}
    if name == pipework.FOUR_PROBES:
        return inputs
    if season.scenario.heats_building:
        return inputs | season.settings | {"weather": WEATHER}
    layout = "hot_water_loop_apart" if season.scenario.circulation else "hot_water_no_loop"
    return inputs | season.settings | {"application": layout}


class Fleet:
    """Seasons that began `DAYS_BEHIND` days ago and go on past the present. `names` chooses among `pipework`'s."""

    def __init__(self, now: datetime, names: Collection[str] | None = None) -> None:
        self._now = now
        self._start = now.astimezone(UTC).replace(hour=0, minute=0, second=0, microsecond=0) - timedelta(DAYS_BEHIND)
        self.seasons: dict[str, Season] = {
            name: simulate(replace(scenario, start=self._start, days=DAYS_BEHIND + DAYS_AHEAD), SEED)
            for name, scenario in (SCENARIOS | pipework.SCENARIOS).items()
            if names is None or name in names or name in SCENARIOS
        }

    def write_future(self, folder: Path) -> None:
        """Leave the readings to come in a configuration folder, for the player."""
        tracks: dict[str, dict[str, Any]] = {}
        for name, season in self.seasons.items():
            rows = season.time > (self._now - timedelta(days=1)).timestamp()
            for key, column in season.columns.items():
                entity_id, label = _sensor(name, key)
                readings = {"time": season.time[rows].tolist(), "values": column[rows].tolist()}
                tracks.setdefault(entity_id, {"entity_id": entity_id, "name": label, "unit": UNITS[key]} | readings)
        (folder / f"{PLAYER.name}.json").write_text(json.dumps(list(tracks.values())), encoding="utf-8")

    def set_up(self, home: Instance) -> dict[str, str]:
        """Add each exchanger and import its past, as a user would. Return the entries' IDs by name."""
        entries = {}
        for name, season in self.seasons.items():
            entry = entries[name] = home.add_entry(_settings(name, season))
            for day in season.scenario.cleanings:
                time = (self._start + timedelta(day)).isoformat()
                home.call("heat_exchanger.record_cleaning", config_entry_id=entry, time=time, method="chemical")
            log = home.media / f"{name}.csv"
            log.write_bytes(season.until((self._now - self._start) / timedelta(days=1)).csv())
            home.call("heat_exchanger.import_log", response=True, config_entry_id=entry, path=str(log))
        return entries
