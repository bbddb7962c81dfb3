"""Probes that are out of place, as physics or the readings' own continuity shows: no model is needed for these."""

import math
from dataclasses import dataclass, field
from statistics import median
from typing import Final

from ...thermal.exchange import Ports
from ..plant import Plant
from ..readings import DAY, HOUR, PORTS
from ..results import DataStatus, Fault, FaultKind
from .regime import MOST_CROSSING, RUNNING, regime
from .streak import Streak

# The likeliest first: within a side, within both, the sides with each other, then any other pair.
_SWAPS: Final = (
    (1, 0, 2, 3),
    (0, 1, 3, 2),
    (1, 0, 3, 2),
    (2, 3, 0, 1),
    (0, 3, 2, 1),
    (0, 2, 1, 3),
    (3, 1, 2, 0),
    (2, 1, 0, 3),
)
_OUTLETS: Final = (0, 3, 2, 1)
_PLAINLY: Final = 3.0  # times nearer
_FAULT_HOURS: Final = 4
_WORKING_DAY: Final = 14  # hours; a possible reading may be the plant's own for so long
_WEEK: Final = 7 * DAY


@dataclass(slots=True)
class PlacementWatch:
    """Compares each steady hour with the last one that made sense."""

    sound: Ports | None = None  # with swapped probes put back
    time: float = 0.0
    crossed: float = -math.inf  # when the two outlets last leapt past each other
    patience: int = _FAULT_HOURS
    wrong: Streak = field(default_factory=Streak)
    kind: FaultKind = FaultKind.SWAPPED
    ports: tuple[int, ...] = ()
    size: float | None = None  # K by which a probe that left the others reads high

    def follow(self, time: float, ports: Ports, plant: Plant) -> bool:
        """Follow a steady hour, and tell whether it can be trusted."""
        possible = regime(ports, plant.application) is not DataStatus.IMPLAUSIBLE
        swap = None
        if plant.sensor_checks:
            swap = self._mirrored(time, ports, plant) if possible else self._restoring(ports, plant)
        self.wrong.count(time, holds=bool(swap) or not possible)
        self.patience = _WORKING_DAY if possible else _FAULT_HOURS
        if swap or possible:
            self.sound, self.time = _mended(ports, swap) if swap else ports, time
        if swap:
            self.kind, self.size = FaultKind.SWAPPED, None
            self.ports = tuple(port for port, other in enumerate(swap) if port != other)
        elif not possible and not (self.wrong.hours > 1 and self.size):
            self.kind, (self.ports, self.size) = FaultKind.SLIPPED, self._culprits(ports, plant)
        return not self.wrong.hours

    def faults(self) -> list[Fault]:
        """Return the fault that stands, if any."""
        fault = Fault(self.kind, tuple(PORTS[port] for port in self.ports), self.wrong.since, self.size)
        return [fault] if self.wrong.hours >= self.patience else []

    def _restoring(self, ports: Ports, plant: Plant) -> tuple[int, ...] | None:
        """Return the order that makes an impossible reading possible, and that makes it go on as before."""
        swaps = [swap for swap in _SWAPS if swap[2] == 2 or not plant.three_probes]
        swaps = [swap for swap in swaps if regime(_mended(ports, swap), plant.application) in RUNNING]
        if not swaps or (sound := self.sound) is None:
            return next(iter(swaps), None)
        nearest = min(swaps, key=lambda swap: math.dist(_mended(ports, swap), sound))
        plainly = 1.0 if self._swapped else _PLAINLY
        return nearest if math.dist(ports, sound) > plainly * math.dist(_mended(ports, nearest), sound) else None

    def _mirrored(self, time: float, ports: Ports, plant: Plant) -> tuple[int, ...] | None:
        """Tell whether the outlets have taken each other's places, although the reading is possible."""
        if (sound := self.sound) is None or plant.three_probes:
            return None
        as_read, mended = (
            math.dist(pair, (sound.cold_end, sound.cold_rise))
            for pair in ((ports.cold_end, ports.cold_rise), (ports.cold_rise, ports.cold_end))
        )
        if self._swapped:
            self.crossed = time
            # An order that flatters and has lasted a week is more likely the right one at last.
            mending = ports.hot_outlet < ports.cold_outlet and time - self.wrong.since > _WEEK
            return _OUTLETS if self.ports == (1, 3) and mended < as_read and not mending else None
        if as_read < max(mended, MOST_CROSSING):
            return None
        # An air heater makes them cross every day. So may a cleaning, once, but that takes a stop.
        habit, self.crossed = time - self.crossed < _WEEK, time
        cleaned = ports.hot_outlet < ports.cold_outlet and time - self.time > _FAULT_HOURS * HOUR
        return _OUTLETS if as_read > _PLAINLY * mended and not (habit or cleaned) else None

    @property
    def _swapped(self) -> bool:
        return bool(self.wrong.hours) and self.kind is FaultKind.SWAPPED

    def _culprits(self, ports: Ports, plant: Plant) -> tuple[tuple[int, ...], float | None]:
        """Return a probe that has left the others, and how far; or else the first pair that breaks the law."""
        moves = [now - then for now, then in zip(ports, self.sound or ports, strict=True)]
        # The hot inlet goes its own way; the other three move together with the load.
        own = [move - median(moves[1:]) * (port > 0) for port, move in enumerate(moves)]
        broken = {(0, 1): ports.hot_drop, (2, 3): ports.cold_rise, (1, 2): ports.cold_end, (0, 3): ports.hot_end}
        pairs = [
            tuple(port for port in pair if port != 2 or not plant.three_probes) for pair in broken if broken[pair] < 0
        ]
        *others, port = sorted({port for pair in pairs for port in pair}, key=lambda port: abs(own[port]))
        alone = abs(own[port]) > _PLAINLY * max((1.0, *(abs(own[other]) for other in others)))
        return ((port,), own[port]) if alone else (pairs[0], None)


def _mended(ports: Ports, swap: tuple[int, ...]) -> Ports:
    return Ports._make(ports[port] for port in swap)
