"""Which of the estimator's steps were cleanings, and how they pair with the operator's records."""

from dataclasses import dataclass
from typing import Final

import numpy as np

from ..estimation.model import Model
from ..estimation.track import Step
from ..plant import Logbook
from ..readings import DAY
from .table import Days, local_day

# A record and a step, or two steps, this close are one event.
SAME_EVENT: Final = 3 * DAY
# The running days that a gain must last: with no stop to clean in, longer than a slipped probe's week.
_LASTS_AFTER_STOP: Final = 3
_LASTS_WITHOUT_STOP: Final = 10
_SNAP_BACK_DAYS: Final = 21


@dataclass(frozen=True, slots=True)
class Wash:
    """A cleaning, as rows of the journal's measured days."""

    time: float
    detected: bool
    before: int | None
    after: int | None


def _around(time: float, measured: Days, model: Model) -> tuple[int | None, int | None]:
    """Return the last measured day before a moment's own day, and the first after it."""
    day = local_day(time, model.plant.time_zone)
    before, after = (int(index) for index in np.searchsorted(measured["day"], (day, day + 1)))
    return before - 1 if before else None, after if after < len(measured) else None


def _lasted(step: Step, measured: Days, model: Model) -> bool:
    before, after = _around(step.time, measured, model)
    lasts = _LASTS_AFTER_STOP if step.after_stop else _LASTS_WITHOUT_STOP
    if before is None or after is None or len(measured) - after < lasts:
        return False
    levels = measured["level"][after : after + _SNAP_BACK_DAYS]
    earlier = float(np.median(measured["level"][max(0, before - 2) : before + 1]))
    gain = earlier - float(np.median(levels[:_LASTS_AFTER_STOP]))
    doubt = float(measured["deviation"][[before, after]].mean())
    if gain < max(model.least_gain * (1 + earlier), 2 * doubt):
        return False
    # A deposit grows back day by day. A probe that is pushed home takes the gain back at once.
    return not ((levels[2:] - levels[:-2] > 0.5 * gain) & (levels[2:] > earlier - 0.4 * gain)).any()


def find_washes(steps: tuple[Step, ...], logbook: Logbook, measured: Days, model: Model) -> list[Wash]:
    """Return the recorded cleanings and the detected ones that no record or dismissal covers, oldest first."""
    lasting: list[float] = []
    for step in steps:
        if (not lasting or step.time - lasting[-1] > SAME_EVENT) and _lasted(step, measured, model):
            lasting.append(step.time)
    washes = []
    for time in logbook.cleanings:
        # Where the readings show the step, it says better than the record which days lie on each side.
        shown = min((step for step in lasting if abs(step - time) <= SAME_EVENT), default=time)
        washes.append(Wash(time, False, *_around(shown, measured, model)))
    known = (*logbook.cleanings, *logbook.dismissed)
    washes += [
        Wash(time, True, *_around(time, measured, model))
        for time in lasting
        if all(abs(time - other) > SAME_EVENT for other in known)
    ]
    return sorted(washes, key=lambda wash: wash.time)
