"""How often a source reports, and whether that is too seldom for its values to be paired with the others'."""

import math
from collections import deque
from collections.abc import Mapping
from typing import Final

from ..analysis.evidence.screening import SLOWEST_METER, SLOWEST_TOTAL
from ..analysis.readings import HOUR, Channel

TOO_SLOW: Final = 3 * HOUR
_STEPS: Final = (0.09, 2.1)  # K, between which probes round or hold back their reports
_STOOD: Final = 14 * HOUR  # longer than a night's stop
_MANY_DRAWS: Final = 200  # samples in which a tap moved the primary return
_WORKING: Final = 1.0  # K, along each side
_COLD_SIDE: Final = frozenset({Channel.COLD_INLET, Channel.COLD_OUTLET})
_METERS: Final = (Channel.RUNNING, Channel.POWER, Channel.HOT_FLOW, Channel.HOT_MASS_FLOW)


class Pace:
    """Learns one source's cadence and, of a probe, the step that it waits for before it reports."""

    def __init__(self, reported: float, value: float, *, probe: bool) -> None:
        """Start from a report."""
        self._probe = probe
        self._reported, self._value = reported, value
        self._pause: float | None = None
        self._change = 0.0
        self._step = math.inf

    def is_slow(self, reported: float, value: float) -> bool | None:
        """Take the latest report. Return None where it tells nothing new."""
        if reported == self._reported:
            return None
        pauses, changes = (self._pause, reported - self._reported), (self._change, abs(value - self._value))
        self._reported, self._value, self._pause, self._change = reported, value, pauses[1], changes[1]
        earlier, pause = pauses
        if pause <= TOO_SLOW and changes[1]:
            self._step = min(self._step, changes[1])
        if earlier is None:
            return None
        if max(earlier, pause) <= TOO_SLOW or (self._probe and self._waits_for_a_step(changes)):
            return False
        # A steady value that is not sent again leaves long pauses too, but only a schedule makes them equal.
        return True if min(earlier, pause) > TOO_SLOW and abs(pause - earlier) < 0.05 * pause else None

    def _waits_for_a_step(self, changes: tuple[float, float]) -> bool:
        step = self._step if self._step < math.inf else min(filter(None, changes), default=1.0)
        return _STEPS[0] < step < _STEPS[1] and max(changes) < 1.3 * step


class TotalPace:
    """Times a running total's changes by a clock that stops when the plant seems to."""

    def __init__(self, *, may_stand_hot: bool) -> None:
        """`may_stand_hot`: the plant can give no heat for days with the temperatures of one that does."""
        self._may_stand_hot = may_stand_hot
        self._total: float | None = None
        self._clock: float | None = None
        self._shape: tuple[float, float] | None = None  # when the total last changed
        self._waited = 0.0
        self._draws, self._drop = 0, math.nan
        self._pauses: deque[float] = deque(maxlen=4)

    def is_slow(self, clock: float, values: Mapping[Channel, float]) -> bool | None:
        """Take a sample. Return None where it tells nothing new."""
        elapsed, self._clock = 0.0 if self._clock is None else clock - self._clock, clock
        if (total := values.get(Channel.ENERGY)) is None:
            return None
        shape = _shape(values)
        self._shape = self._shape or shape
        if shape and self._shape and all(old / 3 < new < old * 3 for old, new in zip(self._shape, shape, strict=True)):
            self._waited += elapsed
        if shape:
            self._draws += abs(shape[0] - self._drop) > _WORKING
            self._drop = shape[0]
        previous, self._total = self._total, total
        if previous is None or total == previous:
            worked = self._draws >= _MANY_DRAWS or not self._may_stand_hot
            return True if self._waited >= _STOOD and worked else None
        # The first wait began at no report, and one in which the plant never seemed to run measures nothing.
        if self._waited or not self._pauses:
            self._pauses.append(self._waited)
        self._waited, self._draws, self._shape = 0.0, 0, shape
        recent = [*self._pauses][1:]
        if len(recent) >= 2 and min(recent[-2:]) > TOO_SLOW:
            return True
        if len(recent) == 3 and (min(recent) > SLOWEST_TOTAL or max(recent) <= SLOWEST_METER):
            return min(recent) > SLOWEST_TOTAL
        return None


def _shape(values: Mapping[Channel, float]) -> tuple[float, float] | None:
    """Return the hot side's drop and the cold side's rise, if they are those of a plant that runs."""
    drop = values.get(Channel.HOT_INLET, math.nan) - values.get(Channel.HOT_OUTLET, math.nan)
    rise = values[Channel.COLD_OUTLET] - values[Channel.COLD_INLET] if values.keys() >= _COLD_SIDE else drop
    stopped = any(values.get(meter) == 0 for meter in _METERS)
    return (drop, rise) if drop > _WORKING and rise > _WORKING and not stopped else None
