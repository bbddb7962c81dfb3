"""Probes that give no reading: missing, or repeating one value. One that reads wrongly is the model's to find."""

import math
from dataclasses import dataclass, field
from typing import Final

from ..plant import Plant
from ..readings import HOUR, PORTS, Channel
from ..results import Fault, FaultKind
from ..windows import Window
from .screening import CODE_JUMP, is_error_code
from .streak import Streak

_DEAD_HOURS: Final = 2
_FROZEN_HOURS: Final = 6
_LIVELY: Final = 0.9  # the share of hours in which a probe changes, above which a rest of hours is no rest
_MEMORY: Final = 48  # hours
_FEWEST_HOURS: Final = 4
_COARSE: Final = 0.3  # K; a probe with such steps may rest for days on a regulated pipe
_MOTION: Final = 0.25  # K that two other probes have moved meanwhile
_METER_MOTION: Final = 0.05  # ln


@dataclass(slots=True)
class Probe:
    """How one probe has been behaving."""

    value: float = math.nan
    missing: Streak = field(default_factory=Streak)
    still: Streak = field(default_factory=Streak)
    still_since: float = 0.0
    liveliness: float = 0.0
    hours: int = 0
    then: tuple[float, ...] = ()  # the four readings and the meter's, when it last changed
    left_behind: bool = False  # the plant has moved on since

    @property
    def held(self) -> bool:
        """Tell whether its value is only the last one repeated. A coarse probe's rest is left to the model."""
        return self.left_behind and self.hours >= _FEWEST_HOURS and self.liveliness >= _LIVELY

    def follow(self, window: Window, port: int, meter: float, *, runs: bool) -> None:
        """Follow an hour."""
        value = _read(window)[port]
        # The hours are screened, but a code that was jumped to before a restart looks like a value after it.
        on_code = not window.moved >> port & 1 and abs(value - self.value) > CODE_JUMP and is_error_code(value)
        self.missing.count(window.start, holds=math.isnan(value) or on_code)
        if self.missing.hours:
            return
        if window.moved >> port & 1 or value != self.value:
            # A rest that was taken for freezing says nothing of its ways.
            rests = 0 if self.held and self.still.hours >= _FROZEN_HOURS else min(self.still.hours, _MEMORY)
            for lively in [False] * rests + [not window.step >= _COARSE] * runs:
                self.hours += 1
                self.liveliness += (lively - self.liveliness) / min(self.hours, _MEMORY)
            self.value, self.then, self.left_behind = value, (*_read(window), meter), False
            self.still, self.still_since = Streak(), window.start + HOUR
        elif runs:
            self.still.count(window.start, holds=True)
            moved = sum(abs(now - then) >= _MOTION for now, then in zip(_read(window), self.then, strict=False))
            self.left_behind |= moved >= 2 or abs(meter - self.then[-1]) > _METER_MOTION * self.then[-1]


def _read(window: Window) -> tuple[float, ...]:
    """Return what the four probes read. The cold inlet's may sit on the main, before the loop joins."""
    return window.ports if math.isnan(window.cold_main) else window.ports._replace(cold_inlet=window.cold_main)


@dataclass(slots=True)
class SensorWatch:
    """Watches the probes."""

    probes: list[Probe] = field(default_factory=lambda: [Probe() for _ in PORTS])
    loop_missing: Streak = field(default_factory=Streak)

    @property
    def in_doubt(self) -> bool:
        """Tell whether any probe's value is missing or only repeated."""
        return any(probe.held or probe.missing.hours for probe in self.probes)

    def follow(self, window: Window, plant: Plant, meter: float, *, runs: bool) -> None:
        """Follow an hour, given any one meter's reading."""
        apart = Channel.CIRCULATION_TEMPERATURE in plant.inputs and not math.isnan(window.cold_main)
        self.loop_missing.count(window.start, holds=apart and math.isnan(window.circulation_temperature))
        for port, probe in enumerate(self.probes):
            if not (plant.three_probes and port == 2):
                probe.follow(window, port, meter, runs=runs and plant.sensor_checks)

    def faults(self) -> list[Fault]:
        """Return the faults that stand. Probes that hang together are one fault."""
        pairs = list(zip(PORTS, self.probes, strict=True))
        found = [
            Fault(FaultKind.DEAD, (port,), probe.missing.since)
            for port, probe in pairs
            if probe.missing.hours >= _DEAD_HOURS
        ]
        if self.loop_missing.hours >= _DEAD_HOURS:
            found.append(Fault(FaultKind.DEAD, (Channel.CIRCULATION_TEMPERATURE,), self.loop_missing.since))
        frozen = {
            port: probe
            for port, probe in pairs
            if probe.held and probe.still.hours >= _FROZEN_HOURS and not probe.missing.hours
        }
        if frozen:
            found.append(
                Fault(FaultKind.FROZEN, tuple(frozen), min(probe.still.since for probe in frozen.values()) - HOUR)
            )
        return found
