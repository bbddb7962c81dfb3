"""Whether the meters can be believed, judged against the temperatures, the datasheet and each other."""

import math
from dataclasses import dataclass, field
from typing import Final

from ...thermal.exchange import Ports
from ..plant import METERS, Application, Plant
from ..readings import HOUR, Channel
from ..results import Fault, FaultKind
from ..windows import Window
from .point import SteadyHour
from .regime import same_shape
from .streak import Streak

# Shares of the usual cold flow. Water creeps round by gravity when a pump stops, and only large draws settle.
_TRICKLE: Final = {Application.HEATING: 0.35, Application.HOT_WATER: 0.5, Application.COOLING: 0.2}
_NO_FLOW: Final = 0.1
_FLOW_MEMORY: Final = 24  # hours
_TRICKLE_MEMORY: Final = 200
_SILENT_HOURS: Final = 14  # longer than a night's stop
_WRONG_HOURS: Final = 6
_FROZEN_HOURS: Final = 12
_METER_ERROR: Final = 0.12  # by which two sound meters may disagree
_JUMP: Final = math.log(1.5)
_UNCHANGED: Final = 0.12  # ln of each side's temperature change
_SAME_SHAPE: Final = 2.0
_MOST_FLOW: Final = 4.0  # times the design's


@dataclass(slots=True)
class MeterWatch:
    """Watches the flows, the power and the running total."""

    usual_cold_rate: float | None = None
    last: SteadyHour | None = None  # that was believed
    silent: Streak = field(default_factory=Streak)
    silent_meters: tuple[Channel, ...] = ()
    off_scale: Streak = field(default_factory=Streak)
    vouched: bool = False
    held: tuple[float, float, Channel] | None = None  # a meter's value, and the hot drop when it last changed
    frozen: Streak = field(default_factory=Streak)
    unbalanced: Streak = field(default_factory=Streak)
    imbalance: float | None = None

    @property
    def distrusted(self) -> bool:
        """Tell whether the temperatures alone must say if the plant runs."""
        return self.silent.hours >= _SILENT_HOURS or self.off_scale.hours > 0

    def flows(self, meters: list[SteadyHour], plant: Plant) -> bool:
        """Tell whether any meter shows a flow worth the name."""
        least = _TRICKLE[plant.application] * (self.usual_cold_rate or _NO_FLOW * (design_cold_rate(plant) or 0.0))
        return not self.off_scale.hours and any(meter.cold_rate > least for meter in meters)

    def unmetered(self, time: float, ports: Ports, plant: Plant) -> SteadyHour:
        """Return a point whose cold flow is the usual one, or else the design's, or else nominal."""
        cold_rate = self.usual_cold_rate or design_cold_rate(plant) or 1.0
        return SteadyHour(time, ports, cold_rate * ports.cold_rise, metered=False)

    def believed(self, point: SteadyHour, plant: Plant) -> SteadyHour:
        """Return the point, without its meters if they cannot be right."""
        wrong = _contradictory(point, plant) or self.frozen.hours >= _FROZEN_HOURS or self._too_large(point, plant)
        return self.unmetered(point.time, point.ports, plant) if wrong else point

    def follow_hour(self, window: Window, meters: list[SteadyHour], plant: Plant, *, stands: bool) -> None:
        """Follow an hour whose temperatures are those of a running plant, unless it `stands`."""
        if not (meters and window.steady_minutes):
            return
        # A heater can stand hot for days with no draw, so only another meter can contradict this one there.
        busy = not stands and plant.application is not Application.HOT_WATER
        if last := self.last:
            ports = meters[0].ports
            busy = busy and ports.span > 0.6 * last.ports.span and same_shape(ports, last.ports, _SAME_SHAPE)
        self._follow_scale(meters, plant, busy=busy)
        faint = meters[0].cold_rate < _NO_FLOW * (self.usual_cold_rate or _NO_FLOW * (design_cold_rate(plant) or 0.0))
        silent = at_zero(window) or (tuple(sorted(plant.inputs & METERS)) if faint and len(meters) == 1 else ())
        if not silent:
            self.silent.count(window.start, holds=False)
        elif busy or (len(meters) > 1 and self.flows(meters, plant)):
            self.silent.count(window.start, holds=True)
            self.silent_meters = silent
        if busy and not (faint or self.off_scale.hours or self.flows(meters, plant)):
            # A pump may have been slowed for good.
            self._follow_flow(meters[0], _TRICKLE_MEMORY)

    def follow_point(self, window: Window, point: SteadyHour, plant: Plant) -> SteadyHour:
        """Follow a steady hour, and return its point as it is to be believed."""
        if not point.metered:
            return point
        if point.imbalance is not None:
            before = point.imbalance if self.imbalance is None else self.imbalance
            self.imbalance = before + (point.imbalance - before) / 4
            self.unbalanced.count(point.time, holds=_contradictory(point, plant))
        self._follow_motion(window, point, plant)
        point = self.believed(point, plant)
        if point.metered:
            self.last = point
            self._follow_flow(point, _FLOW_MEMORY)
        return point

    def trust(self) -> None:
        """Take a meter that is off its scale for right."""
        if self.off_scale.hours:
            self.off_scale, self.silent, self.vouched = Streak(), Streak(), True
            self.last = self.usual_cold_rate = None

    def faults(self, plant: Plant) -> list[Fault]:
        """Return the fault that stands, if any."""
        meters = tuple(sorted(plant.inputs & METERS))
        if self.off_scale.hours >= _WRONG_HOURS:
            return [Fault(FaultKind.METER_SCALE, meters, self.off_scale.since)]
        if self.silent.hours >= _SILENT_HOURS:
            kind = FaultKind.TOO_SLOW if self.silent_meters == (Channel.ENERGY,) else FaultKind.DEAD
            return [Fault(kind, self.silent_meters, self.silent.since)]
        if self.held and self.frozen.hours >= _FROZEN_HOURS:
            return [Fault(FaultKind.FROZEN, (self.held[2],), self.frozen.since)]
        if self.unbalanced.hours >= _WRONG_HOURS:
            return [Fault(FaultKind.HEAT_BALANCE, meters, self.unbalanced.since, math.expm1(self.imbalance or 0.0))]
        return []

    def _too_large(self, point: SteadyHour, plant: Plant) -> bool:
        return not self.vouched and point.cold_rate > _MOST_FLOW * (design_cold_rate(plant) or math.inf)

    def _follow_flow(self, point: SteadyHour, memory: int) -> None:
        usual = self.usual_cold_rate or point.cold_rate
        self.usual_cold_rate = usual + (point.cold_rate - usual) / memory

    def _follow_scale(self, meters: list[SteadyHour], plant: Plant, *, busy: bool) -> None:
        """Follow a lone meter that jumped while the temperatures went on as before. A real flow moves them."""
        meter, last = meters[0], self.last
        if len(meters) > 1 or meter.duty <= 0 or not plant.sensor_checks:
            return
        off = abs(math.log(meter.cold_rate / (self.usual_cold_rate or meter.cold_rate)))
        if self._too_large(meter, plant):
            self.off_scale.count(meter.time, holds=True)
        elif last is None or plant.application is Application.HOT_WATER:
            self.off_scale = Streak()
        elif self.off_scale.hours >= _WRONG_HOURS:
            if busy:
                self.off_scale.count(meter.time, holds=off > _JUMP / 2)
        else:
            # The load goes on changing while the doubt is confirmed.
            hours = self.off_scale.hours
            ratios = (meter.ports.hot_drop / last.ports.hot_drop, meter.ports.cold_rise / last.ports.cold_rise)
            changes = [abs(math.log(ratio)) for ratio in ratios]
            same = max(changes) < _UNCHANGED * (1 + hours / 2)
            jumped = off > _JUMP and abs(math.log(meter.duty / last.duty)) > max(changes) + _JUMP / 2
            recent = meter.time - last.time <= (hours + 3) * HOUR
            self.off_scale.count(meter.time, holds=busy and same and jumped and recent)

    def _follow_motion(self, window: Window, point: SteadyHour, plant: Plant) -> None:
        """Count the hours in which the hot side's meter has not changed at all, although the load has."""
        readings = ((window.hot_flow, Channel.HOT_FLOW), (window.hot_mass_flow, Channel.HOT_FLOW))
        value, channel = next((each for each in readings if each[0] > 0), (window.power, Channel.POWER))
        # A hot side with a pump and no valve rightly keeps one flow, but then its drop keeps pace with the cold rise.
        sign = point.ports.cold_rise / (point.ports.hot_drop if channel is Channel.HOT_FLOW else 1.0)
        if self.held is None or value != self.held[0] or plant.application is not Application.HEATING:
            self.held, self.frozen = (value, sign, channel), Streak()
        elif plant.sensor_checks and abs(math.log(sign / self.held[1])) > _UNCHANGED:
            self.frozen.count(point.time, holds=True)


def design_cold_rate(plant: Plant) -> float | None:
    """Return the datasheet's cold capacity rate in W/K."""
    exchanger = plant.exchanger
    return exchanger.power / exchanger.design.cold_rise if exchanger.power and exchanger.design else None


def at_zero(window: Window) -> tuple[Channel, ...]:
    """Return the meters that read nothing at all."""
    zero = {
        Channel.HOT_FLOW: 0 in (window.hot_flow, window.hot_mass_flow),
        Channel.COLD_FLOW: 0 in (window.cold_flow, window.cold_mass_flow),
        Channel.POWER: window.power == 0,
        Channel.ENERGY: window.metered_power == 0 and math.isnan(window.power),
    }
    return tuple(channel for channel, nothing in zero.items() if nothing)


def _contradictory(point: SteadyHour, plant: Plant) -> bool:
    if point.imbalance is None:
        return False
    # Each side's temperature change is uncertain by about one probe's accuracy.
    probes = plant.sensor_accuracy * math.hypot(1 / point.ports.hot_drop, 1 / point.ports.cold_rise)
    return abs(point.imbalance) > _METER_ERROR + probes
