"""Decides which hours are evidence, and at what flows."""

import math
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from ..thermal.exchange import Ports
from .plant import METERS, Application, Plant
from .point import Point, combined, corrected_ports, metered_points
from .readings import Channel
from .regime import RUNNING, regime
from .results import DataStatus, Fault, FaultKind
from .sensor_watch import SensorWatch, Streak
from .standstill import Standstill
from .windows import Window

# Shares of the usual cold flow. Water creeps round by gravity when a pump stops, and only large draws settle.
_TRICKLE: Final = {Application.HEATING: 0.35, Application.HOT_WATER: 0.5, Application.COOLING: 0.2}
_NO_FLOW: Final = 0.1
_FLOW_MEMORY: Final = 24  # hours
_TRICKLE_MEMORY: Final = 200
_SILENT_METER_HOURS: Final = 14  # longer than a night's stop
_UNBALANCED_HOURS: Final = 6
_METER_ERROR: Final = 0.12  # by which two sound meters may disagree


class _Hour(NamedTuple):
    ports: Ports
    status: DataStatus  # by the temperatures and the running switch
    meters: list[Point]
    flows: bool  # by a meter
    stands: bool  # by the way that the temperatures move


@dataclass(slots=True)
class Intake:
    """Turns windows into points, and keeps what it needs to judge the next one."""

    watch: SensorWatch = field(default_factory=SensorWatch)
    standstill: Standstill = field(default_factory=Standstill)
    usual_cold_rate: float | None = None  # as metered
    silent: Streak = field(default_factory=Streak)
    silent_meters: tuple[Channel, ...] = ()
    unbalanced: Streak = field(default_factory=Streak)
    imbalance: float | None = None

    def take(self, window: Window, plant: Plant) -> tuple[DataStatus, Point | None]:
        """Follow an hour. Return what kind of hour it was and, if it is evidence, its point."""
        hour = self._read(window, plant)
        self._follow_silence(window, plant, hour)
        status, point = self._classify(window, plant, hour)
        if not self.watch.take(window, status, plant) and status is not DataStatus.IDLE:
            status, point = DataStatus.SENSOR_FAULT, None
        if window.minutes:
            self.standstill.follow(window.start, hour.ports, ran=point is not None)
        if point and point.imbalance is not None:
            self._follow_balance(point, plant)
        point = point and self.balanced(point, plant)
        if point and point.metered:
            self._follow_flow(point, _FLOW_MEMORY)
        elif status is DataStatus.IDLE and hour.meters and not hour.stands and self._flows(hour.meters[0], _NO_FLOW):
            # A pump may have been slowed for good.
            self._follow_flow(hour.meters[0], _TRICKLE_MEMORY)
        return status, point

    def judge(self, window: Window, plant: Plant) -> tuple[DataStatus, Point | None]:
        """Class a window, and return its point if it is steady, without following it."""
        return self._classify(window, plant, self._read(window, plant))

    def unmetered(self, time: float, ports: Ports, plant: Plant) -> Point:
        """Return a point whose cold flow is the usual one, or else the design's, or else nominal."""
        exchanger = plant.exchanger
        design = exchanger.power / exchanger.design.cold_rise if exchanger.power and exchanger.design else None
        return Point(time, ports, (self.usual_cold_rate or design or 1.0) * ports.cold_rise, metered=False)

    def balanced(self, point: Point, plant: Plant) -> Point:
        """Return the point, without its meters if they contradict each other."""
        return self.unmetered(point.time, point.ports, plant) if _contradictory(point, plant) else point

    def faults(self, plant: Plant) -> list[Fault]:
        """Return the faults that stand."""
        if not plant.sensor_checks:
            return []
        found = self.watch.faults()
        if self.silent.hours >= _SILENT_METER_HOURS:
            kind = FaultKind.TOO_SLOW if self.silent_meters == (Channel.ENERGY,) else FaultKind.DEAD
            found.append(Fault(kind, self.silent_meters, self.silent.since))
        if self.unbalanced.hours >= _UNBALANCED_HOURS and not found:
            size = math.expm1(self.imbalance or 0.0)
            found.append(
                Fault(FaultKind.HEAT_BALANCE, tuple(sorted(plant.inputs & METERS)), self.unbalanced.since, size)
            )
        return found

    def _read(self, window: Window, plant: Plant) -> _Hour:
        ports = corrected_ports(window, plant)
        if not window.minutes:
            return _Hour(ports, DataStatus.NO_DATA, [], flows=False, stands=False)
        status = DataStatus.IDLE if window.running < 0.5 else regime(ports, plant.application)
        meters = metered_points(window, ports, plant) if status in RUNNING else []
        flows = any(self._flows(meter, _TRICKLE[plant.application]) for meter in meters)
        # A switch or a meter knows better than a guess, and typed values do not cool down.
        guess = plant.sensor_checks and math.isnan(window.running) and not flows and status is not DataStatus.IDLE
        stands = guess and self.standstill.seems_so(window.start, ports, plant, sound=status in RUNNING)
        return _Hour(ports, status, meters, flows, stands)

    def _classify(self, window: Window, plant: Plant, hour: _Hour) -> tuple[DataStatus, Point | None]:
        flowing = [meter for meter in hour.meters if hour.flows and meter.duty > 0]
        if not flowing and (hour.stands or (hour.meters and self.silent.hours < _SILENT_METER_HOURS)):
            return DataStatus.IDLE, None
        if hour.status is DataStatus.IMPLAUSIBLE and _meters_at_zero(window):
            return DataStatus.IDLE, None
        if hour.status not in RUNNING:
            return hour.status, None
        if not window.steady_minutes:
            return DataStatus.UNSTEADY, None
        return hour.status, combined(flowing) if flowing else self.unmetered(window.start, hour.ports, plant)

    def _flows(self, meter: Point, share: float) -> bool:
        return meter.cold_rate > share * (self.usual_cold_rate or 0.0)

    def _follow_flow(self, point: Point, memory: int) -> None:
        usual = self.usual_cold_rate or point.cold_rate
        self.usual_cold_rate = usual + (point.cold_rate - usual) / memory

    def _follow_silence(self, window: Window, plant: Plant, hour: _Hour) -> None:
        """Count the hours in which a meter reads nothing although the plant is at work."""
        if not hour.meters:
            return
        # A heater can stand hot for days with no draw, so only another meter can contradict this one there.
        looks_busy = not hour.stands and plant.application is not Application.HOT_WATER
        if not (silent := _meters_at_zero(window)):
            self.silent.count(window.start, holds=False)
        elif window.steady_minutes and (looks_busy or any(meter.duty > 0 for meter in hour.meters)):
            self.silent.count(window.start, holds=True)
            self.silent_meters = silent

    def _follow_balance(self, point: Point, plant: Plant) -> None:
        imbalance = point.imbalance or 0.0
        self.imbalance = imbalance if self.imbalance is None else self.imbalance + (imbalance - self.imbalance) / 4
        self.unbalanced.count(point.time, holds=_contradictory(point, plant))


def _contradictory(point: Point, plant: Plant) -> bool:
    if point.imbalance is None:
        return False
    # Each side's temperature change is uncertain by about one probe's accuracy.
    probes = plant.sensor_accuracy * math.hypot(1 / point.ports.hot_drop, 1 / point.ports.cold_rise)
    return abs(point.imbalance) > _METER_ERROR + probes


def _meters_at_zero(window: Window) -> tuple[Channel, ...]:
    zero = {
        Channel.HOT_FLOW: 0 in (window.hot_flow, window.hot_mass_flow),
        Channel.COLD_FLOW: 0 in (window.cold_flow, window.cold_mass_flow),
        Channel.POWER: window.power == 0,
        Channel.ENERGY: window.metered_power == 0 and math.isnan(window.power),
    }
    return tuple(channel for channel, nothing in zero.items() if nothing)
