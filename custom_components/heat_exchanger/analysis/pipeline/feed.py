"""Live samples, gathered into the same windows that a log would give."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

import numpy as np

from ..evidence.screening import SLOWEST_METER
from ..plant import Plant
from ..readings import HOUR, MINUTE, Channel, Floats, Readings
from ..summary import summarise
from ..summary.columns import screened
from ..summary.steadiness import steady_band, with_cold_inlet
from ..windows import Window, Windows, each, no_windows

_CONTEXT: Final = 90 * MINUTE
_RECENT: Final = 10 * MINUTE  # the present reading is a mean over at most this long
_SETTLED: Final = 3 * MINUTE


@dataclass(frozen=True, slots=True)
class Present:
    """The latest reading, and the hours that are not finished yet."""

    reading: Window
    unfinished: tuple[Window, ...]


class LiveFeed:
    """Holds the last few hours of samples."""

    def __init__(self, plant: Plant) -> None:
        """Start empty."""
        self._plant = plant
        self._inputs = plant.inputs
        self.interval: Final = MINUTE if plant.sensor_checks else 10
        # An hour's last minutes can be judged only once the next report of a running total is in.
        self._delay = SLOWEST_METER if Channel.ENERGY in plant.inputs else 5 * MINUTE
        self._times: list[float] = []
        self._columns: dict[Channel, list[float]] = {}
        self._open_from = -math.inf

    def add(self, time: float, values: Mapping[Channel, float]) -> None:
        """Take one sample. If the clock went back, samples that now lie ahead of it are dropped."""
        if self._times and time <= self._times[-1]:
            self._drop(slice(bisect_left(self._times, time), None))
        if not self._times:
            self._open_from = time // HOUR * HOUR
        self._open_from = min(self._open_from, time // HOUR * HOUR)
        for channel in values.keys() - self._columns.keys():
            self._columns[channel] = [math.nan] * len(self._times)
        self._times.append(time)
        for channel, column in self._columns.items():
            column.append(values.get(channel, math.nan))

    def take_closed(self, now: float) -> Windows:
        """Return the hours that have finished since the last call."""
        end = (now - self._delay) // HOUR * HOUR
        if not self._times or end <= self._open_from:
            return no_windows()
        closed = summarise(self._readings(), self._plant.application, self._open_from, end, inputs=self._inputs)
        self._open_from = end
        self._drop(slice(bisect_left(self._times, end - _CONTEXT)))
        return closed

    def flush(self) -> Windows:
        """Return the unfinished hours as they stand."""
        return summarise(self._readings(), self._plant.application, self._open_from, inputs=self._inputs)

    def present(self, now: float) -> Present | None:
        """Return the latest reading, or None if the last minutes had no complete one."""
        readings = self._readings()
        if not self._plant.sensor_checks:
            # A typed value is meant as it stands, however far it jumped.
            readings = readings.between(self._times[-1] if self._times else now, math.inf)
        columns = screened(readings, self._plant.application, self._inputs)
        ports = with_cold_inlet(columns.ports)
        recent = np.flatnonzero(columns.complete & (np.abs(readings.time - now) < _RECENT))
        if not len(recent):
            return None
        latest = ports[:, recent[-1], None]
        alike = (np.abs(ports[:, recent] - latest) <= steady_band(latest[0] - latest[2])).all(axis=0)
        rows = recent[alike] if alike.all() else recent[np.flatnonzero(~alike)[-1] + 1 :]
        steady = alike.all() or readings.time[rows[-1]] - readings.time[rows[0]] >= _SETTLED
        others = {
            name: float(known[-len(rows) :].mean())
            for name, column in columns.others.items()
            if len(known := _last_known(column, rows[0], name))
        }
        hot_inlet, hot_outlet, cold_inlet, cold_outlet = columns.ports[:, rows].mean(axis=1).tolist()
        reading = Window(now, 1, 1, int(steady), 0, hot_inlet, hot_outlet, cold_inlet, cold_outlet, **others)
        return Present(reading, tuple(each(self.flush())))

    def _readings(self) -> Readings:
        return Readings(np.array(self._times), {name: np.array(column) for name, column in self._columns.items()})

    def _drop(self, rows: slice) -> None:
        for column in (self._times, *self._columns.values()):
            del column[rows]


def _last_known(column: Floats, first_row: int, name: str) -> Floats:
    """Return a column's values from a row on. Power from a total is known only up to its last report."""
    values = column if name == "metered_power" else column[first_row:]
    known: Floats = values[np.isfinite(values)]
    return known
