"""The journal: one row for each local day that had readings."""

import math
from dataclasses import dataclass, field
from datetime import date, datetime, time, tzinfo
from statistics import median
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ...thermal.exchange import Ports
from ..estimation.estimator import LASTING_GROWTH, Estimator
from ..estimation.state import SIZE
from ..estimation.track import TRAIL
from ..evidence.point import SteadyHour
from ..readings import DAY, PORTS

# Means over a day's steady hours, in the order that `Today.add` takes them.
_MEANS: Final = (*map(str, PORTS), "duty", "metered", "outdoor", "pressure_drop_ratio", "extra_pumping_power")
DAY_ROW: Final = np.dtype(
    [
        ("day", "<i4"),  # the date's ordinal
        ("pin", "<i4"),  # how many days were pinned before this one; -1 for a day with no estimate of its own
        ("needs_cleaning", "i1"),  # -1: unknown
        *(
            (name, "<f4")
            for name in ("level", "deviation", "lasting", "running_days", "running_hours", "steady_hours", "phi")
        ),
        *((name, "<f4") for name in _MEANS),
    ]
)

type Days = NDArray[np.void]


def local_day(moment: float, zone: tzinfo) -> int:
    """Return the ordinal of a moment's local date."""
    return datetime.fromtimestamp(moment, zone).toordinal()


def day_start(day: int, zone: tzinfo) -> float:
    """Return the moment at which a local day begins."""
    return datetime.combine(date.fromordinal(day), time(), zone).timestamp()


def mean_point(row: np.void) -> SteadyHour:
    """Return a day's mean operating point."""
    return SteadyHour(
        0.0, Ports._make(float(row[str(port)]) for port in PORTS), float(row["duty"]), metered=row["metered"] > 0.5
    )


@dataclass(slots=True)
class Today:
    """The day that is being filled."""

    day: int
    end: float
    running_hours: float = 0.0
    steady_hours: float = 0.0
    hours: list[tuple[float, ...]] = field(default_factory=list)
    phis: list[float] = field(default_factory=list)

    def add(self, point: SteadyHour, outdoor: float, pressure_drop_ratio: float, extra_pumping_power: float) -> None:
        """Note a steady hour."""
        self.hours.append((*point.ports, point.duty, point.metered, outdoor, pressure_drop_ratio, extra_pumping_power))

    def row(self, *, needs_cleaning: bool | None) -> Days:
        """Return the day so far, with no estimate yet."""
        means = [math.nan] * len(_MEANS)
        if self.hours:
            # A metered duty and a nominal one have no mean.
            metered = _MEANS.index("metered")
            hours = np.array([hour for hour in self.hours if hour[metered]] or self.hours)
            counts = np.isfinite(hours).sum(axis=0)
            means = (np.nansum(hours, axis=0) / np.where(counts, counts, np.nan)).tolist()
        verdict = -1 if needs_cleaning is None else needs_cleaning
        phi = median(self.phis) if self.phis else math.nan
        unknown = (math.nan,) * 4
        return np.array(
            [(self.day, -1, verdict, *unknown, self.running_hours, self.steady_hours, phi, *means)], DAY_ROW
        )


def pin(row: Days, estimator: Estimator, zone: tzinfo) -> None:
    """Tie a day's row to the estimator's trail, if the day had evidence."""
    if row["steady_hours"][0]:
        row["pin"], row["running_days"] = estimator.pinned, estimator.running_days
        row["lasting"] = estimator.lasting
        estimator.pin_day(day_start(int(row["day"][0]), zone) + DAY / 2)


def revise(days: Days, estimator: Estimator) -> None:
    """Bring the rows that are still in the trail up to date with what has been learned since."""
    # Days without evidence lie between the pinned ones, but never more than a year of them matter.
    recent = days[-(TRAIL + 366) :]
    rows = np.flatnonzero(recent["pin"] >= max(0, estimator.pinned - TRAIL))
    slots = SIZE + recent["pin"][rows] % TRAIL
    mean, deviation = estimator.belief()
    # Colder days also vouch for the mild ones just before them.
    growth = LASTING_GROWTH * recent["running_days"][rows]
    recent["lasting"][rows] = np.minimum.accumulate((recent["lasting"][rows] + growth)[::-1])[::-1] - growth
    recent["level"][rows], recent["deviation"][rows] = mean[slots], np.hypot(deviation[slots], recent["lasting"][rows])
