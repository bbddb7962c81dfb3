"""Which of the estimator's steps were cleanings, and how they pair with the operator's records."""

from dataclasses import dataclass
from typing import Final

import numpy as np

from ..estimation.terms import Term
from ..plant import Logbook, Plant
from ..readings import DAY
from ..results import Change
from .table import Days, local_day

# A record and a step, or two steps, this close are one event.
SAME_EVENT: Final = 3 * DAY
# The running days that a gain must last: with no stop to clean in, longer than a slipped probe's week.
_LASTS_AFTER_STOP: Final = 3
_LASTS_WITHOUT_STOP: Final = 10
_TELLING: Final = 0.5  # a day whose deviation is more of its resistance has only shown a pinch
_SNAP_BACK_DAYS: Final = 21


@dataclass(frozen=True, slots=True)
class Wash:
    """A cleaning, as rows of the journal's measured days."""

    time: float
    detected: bool
    before: int | None
    after: int | None
    measured: bool = True  # the readings show a step, so that a new cycle begins
    changeover: bool = False  # another unit took over, and nothing was cleaned


def _around(time: float, measured: Days, plant: Plant) -> tuple[int | None, int | None]:
    """Return the last measured day before a moment's own day, and the first after it."""
    day = local_day(time, plant.time_zone)
    before, after = (int(index) for index in np.searchsorted(measured["day"], (day, day + 1)))
    return before - 1 if before else None, after if after < len(measured) else None


def _lasted(step: Term, measured: Days, plant: Plant, least_gain: float) -> bool:
    before, after = _around(step.start, measured, plant)
    lasts = _LASTS_AFTER_STOP if step.after_stop else _LASTS_WITHOUT_STOP
    if before is None or after is None:
        return False
    if np.count_nonzero(measured["deviation"][after:] < _TELLING * (1 + measured["level"][after:])) < lasts:
        return False
    levels = measured["level"][after : after + _SNAP_BACK_DAYS]
    earlier = float(np.median(measured["level"][max(0, before - 2) : before + 1]))
    gain = earlier - float(np.median(levels[:_LASTS_AFTER_STOP]))
    doubt = float(measured["deviation"][[before, after]].mean())
    if gain < max(least_gain * (1 + earlier), 2 * doubt):
        return False
    # A deposit grows back day by day. A probe that is pushed home takes the gain back at once.
    return not ((levels[2:] - levels[:-2] > 0.5 * gain) & (levels[2:] > earlier - 0.4 * gain)).any()


def find_washes(steps: list[Term], logbook: Logbook, measured: Days, plant: Plant, least_gain: float) -> list[Wash]:
    """Return the changeovers, the recorded cleanings and the detected ones that no record covers, oldest first."""
    gains = [step for step in steps if step.change is Change.CLEANING]
    washes = [
        Wash(step.start, True, *_around(step.start, measured, plant), changeover=True)
        for step in steps
        if step.change is Change.CHANGEOVER
    ]
    for time in logbook.cleanings:
        # Where the readings show the step, it says better than the record which days lie on each side.
        shown = [step.start for step in gains if _covers(step, time)]
        washes.append(Wash(time, False, *_around(min(shown, default=time), measured, plant), measured=bool(shown)))
    known = [*logbook.cleanings, *logbook.dismissed, *logbook.changeovers]
    for step in gains:
        if not any(_covers(step, time) for time in known) and _lasted(step, measured, plant, least_gain):
            washes.append(Wash(step.start, True, *_around(step.start, measured, plant)))
            known.append(step.start)
    return sorted(washes, key=lambda wash: wash.time)


def _covers(step: Term, time: float) -> bool:
    return step.start - step.pause - SAME_EVENT <= time <= step.start + SAME_EVENT
