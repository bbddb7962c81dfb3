"""An exchanger before and after a cleaning."""

from collections.abc import Sequence
from datetime import date
from enum import StrEnum
from typing import Final

from ..analysis.results import Day
from .quantities import HIGH, LOW, steady_mean

# Enough to average the probes' noise, and too few for new deposits to matter.
DAYS_COMPARED: Final = 5


class Gain(StrEnum):
    """What the readings say of a cleaning."""

    CONFIRMED = "confirmed"
    UNCERTAIN = "uncertain"
    UNKNOWN = "unknown"


def measured(days: Sequence[Day]) -> list[Day]:
    """Return the days with an estimate of their own, not one carried through a stop."""
    return [day for day in days if day.steady_hours and day.cleanliness is not None]


def days_around(days: Sequence[Day], cleaned: date, others: Sequence[date]) -> tuple[list[Day], list[Day]]:
    """Return the nearest measured days on each side of a cleaning, never across another one.

    The day itself is left out: it holds readings from both sides.
    """
    previous = max((other for other in others if other < cleaned), default=date.min)
    following = min((other for other in others if other > cleaned), default=date.max)
    usable = measured(days)
    before = [day for day in usable if previous < day.date < cleaned]
    after = [day for day in usable if cleaned < day.date < following]
    return before[-DAYS_COMPARED:], after[:DAYS_COMPARED]


def judge(before: Sequence[Day], after: Sequence[Day]) -> Gain:
    """Confirm a gain only where the 95 % intervals do not overlap."""
    best_before, worst_after = steady_mean(HIGH, before), steady_mean(LOW, after)
    if best_before is None or worst_after is None:
        return Gain.UNKNOWN
    return Gain.CONFIRMED if worst_after > best_before else Gain.UNCERTAIN
