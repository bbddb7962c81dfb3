"""Faults that show in the entities themselves: no value for long, or reports too far apart."""

import logging
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Final

from ..analysis.plant import Application
from ..analysis.readings import HOUR, MINUTE, Channel
from ..analysis.results import Fault, FaultKind
from .live import Gap, LiveSources
from .pace import Pace, TotalPace
from .units import TEMPERATURES

_LOGGER = logging.getLogger(__name__)

# Long enough for a slow integration to start, a gateway to restart, or a battery meter to wake.
GRACE: Final = {Gap.MISSING: 15 * MINUTE, Gap.UNKNOWN_UNIT: 5 * MINUTE, Gap.OFFLINE: HOUR}
# The analysis goes by finished hours, so it takes a source for dead up to this long after it is back.
_ANALYSIS_LAG: Final = 3 * HOUR
# These may well stand still for hours.
_UNHURRIED: Final = frozenset({Channel.RUNNING, Channel.OUTDOOR, Channel.UNITS_IN_SERVICE, Channel.SUPPLY_SETPOINT})


class SourceHealth:
    """Watches the sources over time. `clock` is monotonic; `now` is the time of day."""

    def __init__(self, sources: LiveSources, untimed: Collection[Channel]) -> None:
        """Take the inputs whose pace is no fault."""
        self._sources = sources
        self._timed = [channel for channel in sources.entities if channel not in {*_UNHURRIED, *untimed}]
        self._paces: dict[Channel, Pace] = {}
        self._total = TotalPace(may_stand_hot=sources.application is Application.HOT_WATER)
        self._silent_since: dict[Channel, float] = {}
        self._explains_until: dict[Channel, float] = {}
        self._raised: dict[tuple[FaultKind, Channel], float] = {}
        self._removed: set[Channel] = set()
        self.slow: set[Channel] = set()
        # The gaps that have outlasted their grace.
        self.gaps: dict[Channel, Gap] = {}

    def recall_slow(self, channels: Iterable[Channel]) -> None:
        """Take the inputs that were known to be slow before a restart."""
        self.slow = {channel for channel in channels if channel in self._timed}

    def note_removal(self, channel: Channel) -> None:
        """Give no grace to an entity that was deleted."""
        self._removed.add(channel)

    def update(self, clock: float) -> None:
        """Take note of the latest sample."""
        gaps = self._sources.gaps
        self._silent_since = {channel: self._silent_since.get(channel, clock) for channel in gaps}
        before, self.gaps = (
            self.gaps,
            {
                channel: gap
                for channel, gap in gaps.items()
                if clock - self._silent_since[channel] >= GRACE[gap]
                or (gap is Gap.MISSING and channel in self._removed)
            },
        )
        for channel in before.keys() ^ self.gaps.keys():
            if channel in self.gaps:
                _LOGGER.info("%s gives no reading: %s", self._sources.entities[channel], self.gaps[channel])
            else:
                _LOGGER.info("%s gives readings again", self._sources.entities[channel])
        self._explains_until = {channel: end for channel, end in self._explains_until.items() if end > clock}
        self._explains_until |= dict.fromkeys(self.gaps, clock + _ANALYSIS_LAG)
        for channel in self._timed:
            if slow := self._is_slow(channel, clock):
                self.slow.add(channel)
            elif slow is not None:
                self.slow.discard(channel)

    def _is_slow(self, channel: Channel, clock: float) -> bool | None:
        if channel is Channel.ENERGY:
            return self._total.is_slow(clock, self._sources.values)
        if channel in self._sources.gaps or (state := self._sources.state(channel)) is None:
            self._paces.pop(channel, None)
            return None
        report = state.last_reported_timestamp, self._sources.values.get(channel, 0.0)
        if channel not in self._paces:
            self._paces[channel] = Pace(*report, probe=channel in TEMPERATURES)
        return self._paces[channel].is_slow(*report)

    def faults(self, analysed: Iterable[Fault], now: float) -> tuple[Fault, ...]:
        """Add these faults to the analysis's own, where they explain a sensor that looks dead or frozen."""
        own = [(FaultKind.DEAD, channel) for channel in self.gaps]
        own += [(FaultKind.TOO_SLOW, channel) for channel in sorted(self.slow) if channel not in self.gaps]
        self._raised = {key: self._raised.get(key, now) for key in own}
        faults = [Fault(kind, (channel,), since) for (kind, channel), since in self._raised.items()]
        explained = self.slow | self._explains_until.keys()
        for fault in analysed:
            if fault.kind not in (FaultKind.DEAD, FaultKind.FROZEN, FaultKind.TOO_SLOW):
                faults.append(fault)
            elif rest := tuple(channel for channel in fault.channels if channel not in explained):
                faults.append(replace(fault, channels=rest))
        return tuple(faults)
