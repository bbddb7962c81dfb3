"""Live samples, gathered into the same windows that a log would give."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Final

import numpy as np
from numpy.typing import NDArray

from ..evidence.screening import SLOWEST_METER, SLOWEST_TOTAL, changes, is_temperature
from ..plant import Plant
from ..readings import HOUR, MINUTE, PORTS, Channel, Floats, Readings
from ..summary import summarise, windows_of
from ..summary.columns import METER_FIELDS, Columns, screened
from ..summary.steadiness import steady_band, with_cold_inlet
from ..summary.totals import telling_reports
from ..windows import MEANS, Window, Windows, each, no_windows

_CONTEXT: Final = 90 * MINUTE
_RECENT: Final = 10 * MINUTE  # the present reading is a mean over at most this long
_SETTLED: Final = 3 * MINUTE
_LATEST: Final = ("energy_total", "units_in_service")  # a mean of these is no reading
_LONGEST_DOUBT: Final = 6 * MINUTE  # about one probe's leap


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
        self.delay: Final = SLOWEST_METER if Channel.ENERGY in plant.inputs else 5 * MINUTE
        self._times: list[float] = []
        self._columns: dict[Channel, list[float]] = {}
        self._open_from = -math.inf

    def add(self, time: float, values: Mapping[Channel, float]) -> None:
        """Take one sample. If the clock went back, samples that now lie ahead of it are dropped."""
        if self._times and time <= self._times[-1]:
            self._keep(range(bisect_left(self._times, time)))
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
        end = (now - self.delay) // HOUR * HOUR
        if not self._times or end <= self._open_from:
            return no_windows()
        closed = summarise(self._readings(), self._plant.application, self._open_from, end, inputs=self._inputs)
        self._open_from = end
        first = bisect_left(self._times, end - _CONTEXT)
        self._keep(sorted({*self._landmarks(), *range(first, len(self._times))}))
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
        time, ports = readings.time, with_cold_inlet(columns.ports)
        recent = np.flatnonzero(columns.complete & (np.abs(time - now) < _RECENT))
        if not len(recent):
            return None
        lately = np.flatnonzero(columns.complete & (np.abs(time - now) < 2 * _RECENT))
        doubted = len(lately) - _borne_out(time[lately], columns.probes[:, lately])
        recent = lately[: len(lately) - doubted][-max(len(recent) - doubted, 1) :]
        latest = ports[:, recent[-1], None]
        alike = (np.abs(ports[:, recent] - latest) <= steady_band(latest[0] - latest[2])).all(axis=0)
        rows = recent[alike] if alike.all() else recent[np.flatnonzero(~alike)[-1] + 1 :]
        steady = alike.all() or time[rows[-1]] - time[rows[0]] >= _SETTLED
        hot_inlet, hot_outlet, cold_inlet, cold_outlet = columns.ports[:, rows].mean(axis=1).tolist()
        reading = Window(now, 1, 1, int(steady), 0, hot_inlet, hot_outlet, cold_inlet, cold_outlet)
        reading = reading._replace(**_other_means(time, columns, rows))
        if not self._plant.sensor_checks:
            return Present(reading, tuple(each(self.flush())))
        return Present(reading, tuple(each(windows_of(time, columns, self._plant.application, self._open_from))))

    def _readings(self) -> Readings:
        return Readings(np.array(self._times), {name: np.array(column) for name, column in self._columns.items()})

    def _landmarks(self) -> Iterator[int]:
        """Yield the rows that are needed however old they are."""
        for channel in (*PORTS, Channel.CIRCULATION_TEMPERATURE):
            # What a probe read last before an error code shows that it jumped there.
            column = self._columns.get(channel, [])
            real = (row for row in reversed(range(len(column))) if is_temperature(column[row]))
            yield from islice(real, 1)
        for channel in self._columns.keys() & {Channel.ENERGY, *METER_FIELDS.values()}:
            # A slow meter's earlier reports show its cadence, its step and what it usually reads.
            values = np.array(self._columns[channel])
            known = np.flatnonzero(values > 0 if channel is Channel.ENERGY else np.isfinite(values))
            reports = changes(values[known])[0]
            reports = reports[telling_reports(values[known[reports]])] if channel is Channel.ENERGY else reports[-5:]
            # With the row before it, a report keeps the look of one that was held.
            yield from known[np.append(reports, np.maximum(reports - 1, 0))].tolist()

    def _keep(self, rows: Sequence[int]) -> None:
        for column in (self._times, *self._columns.values()):
            column[:] = [column[row] for row in rows]


def _borne_out(time: Floats, probes: Floats) -> int:
    """Count the rows before a leap that one probe has just made alone, and that no second report has confirmed."""
    leaps = np.abs(np.diff(probes)) / steady_band(np.fmax.reduce(probes[:, 0]) - np.fmin.reduce(probes[:, 0]))
    for probe, row in np.argwhere(leaps > 1).tolist():
        since = np.abs(probes[:, -1] - probes[:, row])
        alone = np.count_nonzero(since > since[probe] / 4) == 1 == np.count_nonzero(leaps[probe] > 1)
        if alone and probes[probe, -1] == probes[probe, row + 1] and time[-1] - time[row + 1] < _LONGEST_DOUBT:
            return int(row) + 1
    return len(time)


def _other_means(time: Floats, columns: Columns, rows: NDArray[np.intp]) -> dict[str, Any]:
    """Return the other columns' means from the first of these rows on."""
    means = {}
    for name, column in columns.others.items():
        # Power from a total is known only up to its last report.
        first = np.searchsorted(time, time[-1] - SLOWEST_TOTAL) if name == "metered_power" else rows[0]
        known = column[first:][np.isfinite(column[first:])]
        if len(known) and name in _LATEST:
            means[name] = float(known[-1])
        elif len(known) and name in MEANS:
            means[name] = float(known[-len(rows) :].mean())
    return means
