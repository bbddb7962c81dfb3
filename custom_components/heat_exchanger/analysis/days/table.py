"""The journal: one row for each local day that had readings."""

import math
from dataclasses import dataclass, field
from datetime import date, datetime, time, tzinfo
from statistics import median, mode
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...thermal.exchange import Ports
from ..estimation import rows as column
from ..estimation.doubts import Doubts
from ..estimation.estimator import Estimator
from ..readings import DAY, PORTS


class Noted(NamedTuple):
    """What is kept of a steady hour for its day's means. NaN is unknown."""

    hot_inlet: float
    hot_outlet: float
    cold_inlet: float
    cold_outlet: float
    clock: float  # running days
    cold_rate: float  # of one unit, in the anchor's units
    units: float  # in service
    duty: float  # W
    outdoor: float
    pressure_drop_ratio: float
    extra_pumping_power: float


DAY_ROW: Final = np.dtype(
    [
        ("day", "<i4"),  # the date's ordinal
        ("needs_cleaning", "i1"),  # -1: unknown
        ("cause", "i1"),  # the place of the shortfall's cause among them all; -1: none
        *(
            (name, "<f4")
            for name in (
                "level",
                "deviation",
                "visible",
                "running_hours",
                "steady_hours",
                "phi",
                "deficit",
                "peak_rate",
            )
        ),
        *((name, "<f4") for name in Noted._fields),
    ]
)

type Days = NDArray[np.void]


def local_day(moment: float, zone: tzinfo) -> int:
    """Return the ordinal of a moment's local date."""
    return datetime.fromtimestamp(moment, zone).toordinal()


def day_start(day: int, zone: tzinfo) -> float:
    """Return the moment at which a local day begins."""
    return datetime.combine(date.fromordinal(day), time(), zone).timestamp()


def mean_ports(row: np.void) -> Ports:
    """Return a day's mean temperatures."""
    return Ports._make(float(row[str(port)]) for port in PORTS)


def measured_days(days: Days) -> Days:
    """Return the days that have an estimate of their own."""
    found: Days = days[np.isfinite(days["level"])]
    return found


@dataclass(slots=True)
class Today:
    """The day that is being filled."""

    day: int
    running_hours: float = 0.0
    steady_hours: float = 0.0
    hours: list[Noted] = field(default_factory=list)
    phis: list[float] = field(default_factory=list)
    shortfalls: list[tuple[int, float]] = field(default_factory=list)  # each hour's cause, and its deficit in K

    def row(self, *, needs_cleaning: bool | None) -> Days:
        """Return the day so far, with no estimate yet."""
        means, peak = [math.nan] * len(Noted._fields), math.nan
        if self.hours:
            hours = np.array(self.hours)
            counts = np.isfinite(hours).sum(axis=0)
            means = (np.nansum(hours, axis=0) / np.where(counts, counts, np.nan)).tolist()
            peak = max(hour.cold_rate for hour in self.hours)
        verdict = -1 if needs_cleaning is None else needs_cleaning
        phi = median(self.phis) if self.phis else math.nan
        cause = mode(cause for cause, _ in self.shortfalls) if self.shortfalls else -1
        deficit = median(deficit for _, deficit in self.shortfalls) if self.shortfalls else math.nan
        figures = (math.nan, math.nan, math.nan, self.running_hours, self.steady_hours, phi, deficit, peak)
        return np.array([(self.day, verdict, cause, *figures, *means)], DAY_ROW)


def revise(days: Days, estimator: Estimator, doubts: Doubts, zone: tzinfo) -> None:
    """Bring the days that are still in the estimator's window up to date with what has been learned since."""
    rows = estimator.belief.rows
    recent = days[np.searchsorted(days["day"], local_day(float(rows[column.TIME, 0]), zone)) :]
    if len(places := np.flatnonzero(np.isfinite(recent["clock"]))):
        # A day is told with the growth of its middle, and with every event up to its end.
        end = (recent["day"][places] - recent["day"][-1] + 1) * DAY - 1 + day_start(int(recent["day"][-1]), zone)
        moments = np.zeros((column.WIDTH, len(places)))
        moments[column.TIME] = np.clip(end, rows[column.TIME, 0], rows[column.TIME, -1])
        moments[column.CLOCK] = recent["clock"][places]
        levels, variances = estimator.levels(moments)
        recent["level"][places] = levels
        recent["visible"][places] = doubts.visible
        recent["deviation"][places] = list(map(doubts.deviation, levels.tolist(), variances.tolist(), strict=True))
