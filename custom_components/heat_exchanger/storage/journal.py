"""What the operator has said about an exchanger, with the details that the analysis has no use for."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Final

from ..analysis.plant import Logbook
from ..analysis.readings import HOUR
from ..analysis.results import Cleaning

# Records closer than this are one cleaning: a button pressed twice, or details added afterwards.
SAME_CLEANING: Final = HOUR
# A forecast's end moves on every hour, and the journal is not rewritten for less than this.
SPELL_STEP: Final = 12 * HOUR


class CleaningMethod(StrEnum):
    """How an exchanger was cleaned."""

    CHEMICAL = "chemical"
    OPENED = "opened"


@dataclass(frozen=True, slots=True)
class RecordedCleaning:
    """A cleaning as the operator described it."""

    time: float
    method: CleaningMethod | None = None
    note: str | None = None
    new_gaskets: bool = False


@dataclass(frozen=True, slots=True)
class LoggedCleaning(Cleaning):
    """A recorded or detected cleaning with all that is known about it."""

    method: CleaningMethod | None = None
    note: str | None = None
    new_gaskets: bool = False


@dataclass(frozen=True, slots=True)
class Journal:
    """The logbook, with each recorded cleaning's details."""

    cleanings: tuple[RecordedCleaning, ...] = ()
    dismissed: tuple[float, ...] = ()
    baseline: tuple[float, float] | None = None
    probes_checked: tuple[float, ...] = ()
    changeovers: tuple[float, ...] = ()
    # Not the operator's word, but as impossible to work out again: see `Logbook`.
    capacity_spells: tuple[tuple[float, float], ...] = ()

    @property
    def logbook(self) -> Logbook:
        """Return the part that the analysis reads."""
        times = tuple(cleaning.time for cleaning in self.cleanings)
        return Logbook(
            times, self.dismissed, self.baseline, self.probes_checked, self.changeovers, self.capacity_spells
        )

    @property
    def openings(self) -> int:
        """Count the openings that the present gaskets have been through."""
        count = 0
        for cleaning in self.cleanings:
            count = 0 if cleaning.new_gaskets else count + (cleaning.method is CleaningMethod.OPENED)
        return count

    def with_cleaning(self, new: RecordedCleaning) -> Journal:
        """Add a cleaning, or add its details to the record of the same one."""
        others = list(self.cleanings)
        if same := next((old for old in others if abs(old.time - new.time) < SAME_CLEANING), None):
            others.remove(same)
            new = RecordedCleaning(
                same.time, new.method or same.method, new.note or same.note, new.new_gaskets or same.new_gaskets
            )
        return replace(self, cleanings=tuple(sorted([*others, new], key=lambda cleaning: cleaning.time)))

    def without_cleaning(self, wrong: Cleaning) -> Journal:
        """Forget a recorded cleaning, or rule out a detected one."""
        if wrong.detected:
            return replace(self, dismissed=tuple(sorted({*self.dismissed, wrong.time})))
        return replace(self, cleanings=tuple(kept for kept in self.cleanings if kept.time != wrong.time))

    def with_probes_checked(self, time: float) -> Journal:
        """Note that the operator vouched for the probes."""
        return replace(self, probes_checked=tuple(sorted({*self.probes_checked, time})))

    def with_changeover(self, time: float) -> Journal:
        """Note that a standby unit took over, unless that is on record already."""
        if any(abs(known - time) < SAME_CLEANING for known in self.changeovers):
            return self
        return replace(self, changeovers=tuple(sorted((*self.changeovers, time))))

    def with_capacity_alarm(self, now: float, until: float) -> Journal:
        """Note that the weather, as forecast up to `until`, calls for cleaning."""
        spells = self.capacity_spells
        if not spells or spells[-1][1] < now:
            return replace(self, capacity_spells=(*spells, (now, until))) if until > now else self
        start, end = spells[-1]
        if until - end <= min(SPELL_STEP, end - now):
            return self
        return replace(self, capacity_spells=(*spells[:-1], (start, until)))

    def without_capacity_alarm(self, now: float) -> Journal:
        """Note that the weather no longer calls for cleaning."""
        spells = self.capacity_spells
        if not spells or spells[-1][1] <= now:
            return self
        return replace(self, capacity_spells=tuple((start, min(end, now)) for start, end in spells if start < now))

    def describe(self, analysed: list[Cleaning]) -> list[LoggedCleaning]:
        """Join the records to what the analysis measured around them, and to the cleanings that it detected."""
        logged = [LoggedCleaning(found.time, True, found.before, found.after) for found in analysed if found.detected]
        gains = {found.time: (found.before, found.after) for found in analysed if not found.detected}
        for record in self.cleanings:
            before, after = gains.get(record.time, (None, None))
            logged.append(
                LoggedCleaning(record.time, False, before, after, record.method, record.note, record.new_gaskets)
            )
        return sorted(logged, key=lambda cleaning: cleaning.time)
