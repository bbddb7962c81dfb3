"""The analysis of one exchanger, behind one door."""

from copy import deepcopy
from dataclasses import replace
from datetime import date
from hashlib import sha256
from pathlib import Path
from typing import Final

import numpy as np

from .outlook.capacity import Weather
from .pipeline.assessment import Assessor
from .pipeline.feed import Present
from .pipeline.retrospect import cleanings_of, days_of
from .pipeline.snapshot import classes_in, pack, unpack
from .pipeline.tracker import Tracker, Tracking
from .plant import Logbook, Plant
from .readings import HOUR
from .results import Cleaning, Day, Status
from .windows import Windows, each, only_inputs

# Other code may draw another state from the same windows, so an update makes every snapshot stale.
_CODE: Final = sha256(
    b"".join(
        path.read_bytes()
        for package in ("analysis", "thermal")
        for path in sorted((Path(__file__).parents[1] / package).rglob("*.py"))
    )
).hexdigest()
_IN_SNAPSHOTS: Final = classes_in(Tracking)


def _fingerprint(plant: Plant, logbook: Logbook) -> str:
    described = (_CODE, replace(plant, inputs=frozenset()), sorted(plant.inputs), replace(logbook, capacity_spells=()))
    return sha256(repr(described).encode()).hexdigest()


class Monitor:
    """Follows windows in order of time. Not safe to use from two threads at once."""

    def __init__(self, plant: Plant, logbook: Logbook, state: Tracking | None = None) -> None:
        """Start with no history."""
        self._tracker = Tracker(plant, logbook, state or Tracking())
        self._assessor = Assessor()

    @classmethod
    def restore(cls, plant: Plant, logbook: Logbook, data: bytes) -> Monitor | None:
        """Go on from a snapshot, unless it is damaged or was taken with other settings or another logbook."""
        try:
            fingerprint, state = unpack(data, _IN_SNAPSHOTS)
        except ValueError, TypeError:
            return None
        return cls(plant, logbook, state) if fingerprint == _fingerprint(plant, logbook) else None

    @property
    def last_hour(self) -> float | None:
        """Return the start of the last window that was followed."""
        return self._tracker.state.last_hour

    def snapshot(self) -> bytes:
        """Return the state, for `restore`."""
        tracker = self._tracker
        return pack((_fingerprint(tracker.plant, tracker.logbook), tracker.state))

    def copy(self) -> Monitor:
        """Return a monitor that another thread may use."""
        tracker = self._tracker
        return Monitor(tracker.plant, tracker.logbook, deepcopy(tracker.state))

    def advance(self, windows: Windows) -> None:
        """Follow those windows that are later than the last."""
        if self.last_hour is not None:
            windows = windows[np.searchsorted(windows["start"], self.last_hour, side="right") :]
        self._tracker.advance(each(only_inputs(windows, self._tracker.plant.inputs)))

    def amend(self, logbook: Logbook) -> bool:
        """Take a logbook that differs only after the last window. If it differs earlier, say False: recompute."""
        old, seen = self._tracker.logbook, (self.last_hour or 0.0) + HOUR / 2
        changed = {*old.cleanings} ^ {*logbook.cleanings} | {*old.probes_checked} ^ {*logbook.probes_checked}
        changed |= {*old.changeovers} ^ {*logbook.changeovers}
        if (old.baseline, old.dismissed) != (logbook.baseline, logbook.dismissed) or min(
            changed, default=np.inf
        ) <= seen:
            return False
        self._tracker.amend(logbook)
        return True

    def status(
        self, now: float, present: Present | None = None, weather: Weather = (), *, warned: bool = False
    ) -> Status:
        """Return everything that is known now, given the live feed's view and (time, lowest °C) pairs ahead.

        `warned` says that the last status had the capacity at risk, which then takes milder weather to end.
        """
        return self._assessor.status(self._tracker, now, present, weather, warned=warned)

    def days(self, since: date | None = None) -> list[Day]:
        """Return the days that had readings, oldest first."""
        return days_of(self._tracker, since or date.min)

    def cleanings(self) -> list[Cleaning]:
        """Return the recorded and the detected cleanings, oldest first."""
        return cleanings_of(self._tracker)
