"""Faults that show in the readings themselves, with no model of the exchanger."""

import math
from dataclasses import dataclass, field
from typing import Final

from ...thermal.exchange import Ports
from ..plant import Application, Plant
from ..readings import HOUR, PORTS, Channel
from ..results import DataStatus, Fault, FaultKind
from ..windows import Window
from .regime import RUNNING, regime
from .screening import CODE_JUMP, is_error_code
from .strays import Strays, exchanged
from .streak import Streak

_DEAD_HOURS: Final = 2
_IMPOSSIBLE_HOURS: Final = 4
_FROZEN: Final = 6.0  # times its usual rest
_MOTION: Final = 1.0  # K that the other probes must have moved meanwhile
# The likeliest first: within a side, within both, the sides with each other, then any other pair.
_SWAPS: Final = (
    ((0, 1),),
    ((2, 3),),
    ((0, 1), (2, 3)),
    ((0, 2), (1, 3)),
    ((0, 2),),
    ((0, 3),),
    ((1, 2),),
    ((1, 3),),
)


@dataclass(slots=True)
class Probe:
    """How one probe has been behaving."""

    value: float = math.nan
    missing: Streak = field(default_factory=Streak)
    still: Streak = field(default_factory=Streak)
    usual_rest: float = 1.5  # hours between changes; long for a coarse probe on mains water
    others_then: tuple[float, ...] = ()  # all four readings when it last moved
    others_moved: float = 0.0
    on_code: bool = False

    @property
    def doubted(self) -> bool:
        """Tell whether its hours should be held back. That costs little, so it starts early."""
        rests_long = self.still.hours >= round(3 * self.usual_rest - 2)
        return self.on_code or self.frozen or (rests_long and self.others_moved >= _MOTION / 4)

    @property
    def frozen(self) -> bool:
        """Tell whether it has rested far longer than is like it, while the other probes moved."""
        rested = self.still.hours / self.usual_rest
        return rested >= (_FROZEN if self.others_moved >= _MOTION else 4 * _FROZEN)


@dataclass(slots=True)
class SensorWatch:
    """Watches the four probes."""

    probes: list[Probe] = field(default_factory=lambda: [Probe() for _ in PORTS])
    strays: Strays = field(default_factory=Strays)
    impossible: Streak = field(default_factory=Streak)
    suspects: tuple[int, ...] = ()
    swapped: bool = False
    sound_hours: int = 0

    @property
    def in_doubt(self) -> bool:
        """Tell whether a probe is astray, stuck on an error code, or still for longer than is like it."""
        return bool(self.strays.ports) or any(probe.doubted for probe in self.probes)

    def take(self, window: Window, status: DataStatus, plant: Plant) -> bool:
        """Follow an hour of this regime, and tell whether its temperatures can be trusted."""
        ports = window.ports
        moving = [
            bool(window.moved >> port & 1) or (ports[port] != probe.value and not math.isnan(ports[port]))
            for port, probe in enumerate(self.probes)
        ]
        others = 0 if status is DataStatus.IDLE else sum(moving)
        for port, probe in enumerate(self.probes):
            probe.on_code = not window.moved >> port & 1 and _jumped_to_code(probe.value, ports[port])
            probe.missing.count(window.start, holds=math.isnan(ports[port]) or probe.on_code)
            if not probe.missing.hours:
                _follow_motion(probe, window.start, ports, moved=moving[port], others=others)
                probe.value = ports[port]
        if not plant.sensor_checks:
            return True
        # Between draws a water heater's probes all go their own ways.
        complete = window.minutes and not any(probe.doubted for probe in self.probes)
        if complete and plant.application is not Application.HOT_WATER:
            self.strays.follow(window.start, ports, runs=status in RUNNING)
        if self.in_doubt or status is DataStatus.NO_DATA:
            return False
        if status in RUNNING:
            self.sound_hours += 1
        # A stop does not mend swapped probes.
        if status is not DataStatus.IDLE or self.impossible.hours < _IMPOSSIBLE_HOURS:
            self.impossible.count(window.start, holds=status is DataStatus.IMPLAUSIBLE)
        if status is DataStatus.IMPLAUSIBLE:
            self._blame(ports, plant)
        return True

    def faults(self) -> list[Fault]:
        """Return the faults that stand."""
        found = []
        for channel, probe in zip(PORTS, self.probes, strict=True):
            if probe.missing.hours >= _DEAD_HOURS:
                found.append(Fault(FaultKind.DEAD, (channel,), probe.missing.since))
            elif probe.frozen:
                found.append(Fault(FaultKind.FROZEN, (channel,), probe.still.since - HOUR))
        if not found and (stray := self.strays.fault()):
            found.append(stray)
        if self.impossible.hours >= _IMPOSSIBLE_HOURS and not found:
            channels: tuple[Channel, ...] = tuple(PORTS[port] for port in self.suspects)
            found.append(
                Fault(FaultKind.SWAPPED if self.swapped else FaultKind.SLIPPED, channels, self.impossible.since)
            )
        return found

    def _blame(self, ports: Ports, plant: Plant) -> None:
        """Name the probes that make a reading impossible: swapped if exchanging them mends it."""
        crossed = ports.hot_drop > 0 and ports.cold_rise > 0 and ports.span > 0
        self.swapped = False
        self.suspects = ((1, 2) if ports.cold_end < ports.hot_end else (0, 3)) if crossed else (0, 1, 2, 3)
        # Probes that used to agree and now cross have more likely come loose than changed places.
        if crossed and self.sound_hours >= _IMPOSSIBLE_HOURS:
            return
        mended = {swaps: exchanged(ports, *swaps) for swaps in _SWAPS}
        sound = [swaps for swaps in _SWAPS if regime(mended[swaps], plant.application) in RUNNING]
        if design := plant.exchanger.design:
            # Several exchanges may mend it. The right one leaves the side with the larger change as designed.
            hot_larger = design.hot_drop > design.cold_rise
            sound.sort(key=lambda swaps: (mended[swaps].hot_drop > mended[swaps].cold_rise) != hot_larger)
        if sound:
            self.swapped, self.suspects = True, tuple(sorted(port for pair in sound[0] for port in pair))


def _jumped_to_code(before: float, now: float) -> bool:
    return abs(now - before) > CODE_JUMP and is_error_code(now)


def _follow_motion(probe: Probe, time: float, ports: Ports, *, moved: bool, others: int) -> None:
    if moved:
        rest = min(probe.still.hours + 1, 3 * probe.usual_rest)
        probe.usual_rest += (rest - probe.usual_rest) / 8
        probe.still.count(time, holds=False)
        probe.others_then, probe.others_moved = ports, 0.0
    elif others >= 2:
        probe.still.count(time, holds=True)
        moves = sorted(abs(now - then) for now, then in zip(ports, probe.others_then, strict=True))
        probe.others_moved = max(probe.others_moved, moves[-2])
