"""Meters that give no reading: at zero, stuck, or at odds with each other. A lone wrong one is the model's to find."""

import math
from dataclasses import dataclass, field
from typing import Final

from ..plant import METERS, Application, Plant
from ..readings import HOUR, Channel
from ..results import Fault, FaultKind
from ..windows import Window
from .point import SteadyHour
from .streak import Streak

# Shares of the usual cold flow below which water only creeps round, or a draw is too small to settle.
_TRICKLE: Final = {Application.HEATING: 0.35, Application.HOT_WATER: 0.3, Application.COOLING: 0.2}
_FLOW_MEMORY: Final = 24  # hours
_SILENT_HOURS: Final = 14  # longer than a night's stop
_FROZEN_HOURS: Final = 12
_LOAD_MOVED: Final = 0.04  # ln, since a meter last changed at all
_LOAD_CHANGED: Final = 0.12
_LONG_ENOUGH: Final = 12 * HOUR  # for an hour's doubt about when a slow total stepped not to matter
LEAST_METER_ERROR: Final = 0.15  # ln; two sound meters may differ by less
_ODD_HOURS: Final = 4
_ROOM: Final = 20.0  # °C
_RATES: Final = (Channel.HOT_FLOW, Channel.POWER, Channel.COLD_FLOW, Channel.MAKE_UP_FLOW)
_CHANNELS: Final = ((Channel.HOT_FLOW,), (Channel.POWER,), (Channel.COLD_FLOW,))


def bound_meters(plant: Plant) -> tuple[Channel, ...]:
    """Return the inputs that measure a flow or the heat."""
    return tuple(sorted(plant.inputs & {*METERS, Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW}))


@dataclass(slots=True)
class SlowTotal:
    """A running total since the step that it was last counted from."""

    total: float = math.nan
    counted_from: tuple[float, float] | None = None  # the time and the total
    rises: float = 0.0  # K·h of the cold side since then
    hour: float = 0.0

    def power(self, window: Window, rise: float) -> float:
        """Return the hour's share of the heat between two steps that lie far apart, as a steady pump divides it."""
        if window.start - self.hour > HOUR or window.energy_total < self.total:
            self.counted_from = None
        stepped, power = window.energy_total > self.total, math.nan
        self.hour, self.rises = window.start, self.rises + rise
        self.total = self.total if math.isnan(window.energy_total) else window.energy_total
        if stepped and (self.counted_from is None or window.start - self.counted_from[0] >= _LONG_ENOUGH):
            if self.counted_from and self.rises > 0:
                power = (self.total - self.counted_from[1]) / HOUR * rise / self.rises
            self.counted_from, self.rises = (window.start, self.total), 0.0
        return power


@dataclass(slots=True)
class MeterWatch:
    """Watches the flows, the power and the running total."""

    usual_cold_rate: float | None = None
    silent: Streak = field(default_factory=Streak)
    silent_meters: tuple[int, ...] = ()
    held: tuple[tuple[float, ...], float] | None = None  # the meters' values, and the load when they last changed
    frozen: Streak = field(default_factory=Streak)
    changed: bool = False  # the load has moved further than a coarse meter could miss
    slow: SlowTotal = field(default_factory=SlowTotal)
    imbalance: float | None = None  # ln of one meter's duty over the other's
    at_odds: Streak = field(default_factory=Streak)

    @property
    def dead(self) -> bool:
        """Tell whether a zero has outlasted any stop that the temperatures could have missed."""
        return self.silent.hours >= _SILENT_HOURS

    def flows(self, hour: SteadyHour, plant: Plant) -> bool:
        """Tell whether any meter shows a flow such as the plant has had lately."""
        least = _TRICKLE[plant.application] * (self.usual_cold_rate or 0.0)
        return any(duty > least * abs(hour.ports.cold_rise) for duty in hour.duties())

    def follow(self, window: Window, hour: SteadyHour, plant: Plant) -> None:
        """Follow an hour whose temperatures are those of a running plant."""
        zero, duties = tuple(meter for meter, value in enumerate(hour.meters) if value == 0), hour.duties()
        # A heater can stand hot for days with no draw, so only another meter can contradict this one there.
        if not zero or duties or plant.application is not Application.HOT_WATER:
            self.silent.count(hour.time, holds=bool(zero))
            self.silent_meters = zero
        if not duties or min(hour.ports.hot_drop, hour.ports.cold_rise) <= 0:
            return
        rate = duties[0] / hour.ports.cold_rise
        usual = self.usual_cold_rate or rate
        self.usual_cold_rate = usual * (rate / usual) ** (1 / _FLOW_MEMORY)
        apart = 0.0
        if len(duties) > 1 and not (plant.shared_meter and hour.meters[2] > 0):
            # The probes' own errors count for more along a side that changes little.
            slack = 4 * plant.sensor_accuracy / min(hour.ports.hot_drop, hour.ports.cold_rise)
            apart = math.log(max(duties) / min(duties)) - slack
        self.at_odds.count(hour.time, holds=apart > LEAST_METER_ERROR)
        if len(duties) > 1:
            now = math.log(duties[0] / duties[-1])
            self.imbalance = now if self.imbalance is None else self.imbalance + (now - self.imbalance) / 4
        self._follow_motion(window, hour, plant)

    def believed(self, hour: SteadyHour) -> SteadyHour:
        """Return an hour without its meters if they are stuck, or if one of them must be wrong."""
        doubted = self.frozen.hours or (self.at_odds.hours and len(hour.duties()) > 1)
        return hour._replace(meters=(math.nan,) * 3, make_up=math.nan) if doubted else hour

    def faults(self, plant: Plant) -> list[Fault]:
        """Return the fault that stands, if any."""
        silent = [each for meter in self.silent_meters for each in _CHANNELS[meter] if each in plant.inputs]
        if self.dead and silent:
            return [Fault(FaultKind.DEAD, tuple(silent), self.silent.since)]
        if self.frozen.hours >= _FROZEN_HOURS and self.changed:
            return [Fault(FaultKind.FROZEN, tuple(each for each in _RATES if each in plant.inputs), self.frozen.since)]
        if self.at_odds.hours >= _ODD_HOURS and self.imbalance is not None:
            return [Fault(FaultKind.HEAT_BALANCE, bound_meters(plant), self.at_odds.since, math.expm1(self.imbalance))]
        return []

    def _follow_motion(self, window: Window, hour: SteadyHour, plant: Plant) -> None:
        """Count the hours in which no meter has changed at all, although what it measures has."""
        told = (window.hot_flow, window.hot_mass_flow, window.power, window.cold_flow, window.cold_mass_flow)
        values, load = tuple(value for value in (*told, window.make_up_flow) if value > 0), _load(window, hour, plant)
        if not values or math.isnan(load) or self.held is None or values != self.held[0]:
            self.held, self.frozen, self.changed = (values, load), Streak(), False
        elif plant.sensor_checks and (self.frozen.hours or abs(load - self.held[1]) > _LOAD_MOVED):
            self.frozen.count(hour.time, holds=True)
            self.changed = self.changed or abs(load - self.held[1]) > _LOAD_CHANGED


def _load(window: Window, hour: SteadyHour, plant: Plant) -> float:
    """Return ln of something that the meters must follow, or NaN where they may rightly stay put."""
    ports = hour.ports
    if plant.three_probes:
        return math.log(max(ports.cold_outlet - _ROOM, 1.0)) if window.power > 0 else math.nan
    if plant.application is Application.COOLING:
        return math.log(ports.hot_drop) if window.power > 0 else math.nan
    if window.power > 0:
        return math.log(ports.cold_rise)
    # A hot side with a pump and no valve rightly keeps one flow, but then its drop keeps pace with the cold rise.
    follows = hour.meters[0] > 0 or (plant.application is Application.HOT_WATER and not plant.constant_cold_flow)
    return math.log(ports.cold_rise / ports.hot_drop) if follows else math.nan
