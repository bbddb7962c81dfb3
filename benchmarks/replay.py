"""Runs a simulated season through the analysis, without Home Assistant."""

from dataclasses import dataclass
from datetime import UTC, date
from typing import Any

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.plant import Logbook, Plant
from custom_components.heat_exchanger.analysis.readings import DAY, Channel, Readings
from custom_components.heat_exchanger.analysis.results import Status
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.analysis.windows import Windows
from custom_components.heat_exchanger.settings.build import build_plant
from custom_components.heat_exchanger.sources.units import converter
from demo.simulator import UNITS, Season


def readings_of(season: Season) -> Readings:
    """Return a season's log in SI units."""
    values = {}
    for key, column in season.columns.items():
        conversion = converter(Channel(key), UNITS[key])
        values[Channel(key)] = conversion(column) if conversion else column
    return Readings(season.time, values)


def plant_of(season: Season, settings: dict[str, Any]) -> Plant:
    """Return a plant with every column of the log bound to it."""
    return build_plant({key: f"sensor.{key}" for key in season.columns} | settings, UTC)


@dataclass
class Replay:
    """A monitor that is taken through a season. Days count from the season's start."""

    season: Season
    monitor: Monitor
    windows: Windows

    @classmethod
    def of(cls, season: Season, settings: dict[str, Any] | None = None, logbook: Logbook | None = None) -> Replay:
        """Start at day zero, by default with all that the operator and the datasheet know."""
        plant = plant_of(season, season.settings if settings is None else settings)
        windows = summarise(readings_of(season), plant.application)
        return cls(season, Monitor(plant, logbook or Logbook()), windows)

    def time(self, day: float) -> float:
        """Return the moment so many days after the start."""
        return self.season.scenario.start.timestamp() + day * DAY

    def day(self, when: date | float) -> float:
        """Return the days from the start to a date or a moment."""
        if isinstance(when, date):
            return (when - self.season.scenario.start.date()).days
        return (when - self.time(0)) / DAY

    def until(self, day: float | None = None) -> Status:
        """Go on to a day, by default the last, and return the status then."""
        end = self.time(self.season.scenario.days if day is None else day)
        self.monitor.advance(self.windows[self.windows["start"] < end])
        return self.monitor.status(end)
