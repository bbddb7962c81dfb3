"""Decides which hours are evidence, and at what flows."""

import math
from dataclasses import dataclass, field
from typing import Final

from ..thermal.exchange import Ports
from .plant import METERS, Application, Plant
from .point import Point, combined, corrected_ports, metered_points
from .readings import HOUR, Channel
from .regime import regime
from .results import DataStatus, Fault, FaultKind
from .sensor_watch import SensorWatch, Streak
from .windows import Window

RUNNING: Final = (DataStatus.OK, DataStatus.PINCHED)
_TRICKLE: Final = 0.1  # of the usual cold flow
_SILENT_METER_HOURS: Final = 14  # longer than a night's stop
_UNBALANCED_HOURS: Final = 6
_METER_ERROR: Final = 0.12  # by which two sound meters may disagree
_COASTING: Final = 0.04  # of the span, lost by the hot inlet in an hour


@dataclass(slots=True)
class Intake:
    """Turns windows into points, and keeps what it needs to judge the next one."""

    watch: SensorWatch = field(default_factory=SensorWatch)
    previous: Window | None = None
    coasting: bool = False
    usual_cold_rate: float | None = None  # as metered
    silent: Streak = field(default_factory=Streak)
    silent_meters: tuple[Channel, ...] = ()
    unbalanced: Streak = field(default_factory=Streak)
    imbalance: float | None = None

    def take(self, window: Window, plant: Plant) -> tuple[DataStatus, Point | None]:
        """Follow an hour. Return what kind of hour it was and, if it is evidence, its point."""
        ports = corrected_ports(window, plant)
        status = self._regime(window, ports, plant)
        meters = metered_points(window, ports, plant) if status in RUNNING else []
        self._follow_silence(window, plant, meters)
        self.coasting = self._is_coasting(window) and not any(meter.duty > 0 for meter in meters)
        self.previous = window
        trusted = self.watch.take(window, DataStatus.IDLE if self.coasting else status, plant)
        if not trusted and status is not DataStatus.IDLE:
            return DataStatus.SENSOR_FAULT, None
        status, point = self.judge(window, plant, meters)
        if point and point.imbalance is not None:
            self._follow_balance(point, plant)
        point = point and self.balanced(point, plant)
        if point and point.metered:
            usual = self.usual_cold_rate or point.cold_rate
            self.usual_cold_rate = usual * (point.cold_rate / usual) ** (1 / 24)
        return status, point

    def judge(
        self, window: Window, plant: Plant, meters: list[Point] | None = None
    ) -> tuple[DataStatus, Point | None]:
        """Class a window, and return its point if it is steady, without following it."""
        ports = corrected_ports(window, plant)
        status = self._regime(window, ports, plant)
        if status not in RUNNING:
            return status, None
        meters = metered_points(window, ports, plant) if meters is None else meters
        flowing = [meter for meter in meters if self._flows(meter)]
        if not flowing and ((meters and self.silent.hours < _SILENT_METER_HOURS) or self._is_coasting(window)):
            return DataStatus.IDLE, None
        if not window.steady_minutes:
            return DataStatus.UNSTEADY, None
        return status, combined(flowing) if flowing else self.unmetered(window.start, ports, plant)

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
            found.append(Fault(FaultKind.HEAT_BALANCE, tuple(sorted(plant.inputs & METERS)), self.unbalanced.since, size))
        return found

    @staticmethod
    def _regime(window: Window, ports: Ports, plant: Plant) -> DataStatus:
        if not window.minutes:
            return DataStatus.NO_DATA
        return DataStatus.IDLE if window.running < 0.5 else regime(ports, plant.application)

    def _flows(self, meter: Point) -> bool:
        return meter.cold_rate > _TRICKLE * (self.usual_cold_rate or 0.0)

    def _is_coasting(self, window: Window) -> bool:
        """Tell whether the pipes are merely cooling down: the hot inlet fell away, and nothing has risen since."""
        previous = self.previous
        if previous is None or window.start - previous.start > 2 * HOUR:
            return False
        fall = previous.hot_inlet - window.hot_inlet
        falling = fall > 0 and window.cold_outlet < previous.cold_outlet
        return falling and (self.coasting or fall > _COASTING * window.ports.span > 0)

    def _follow_silence(self, window: Window, plant: Plant, meters: list[Point]) -> None:
        """Count the hours in which a meter reads nothing although the temperatures show a working plant."""
        if not meters:
            return
        zero = {
            Channel.HOT_FLOW: 0 in (window.hot_flow, window.hot_mass_flow),
            Channel.COLD_FLOW: 0 in (window.cold_flow, window.cold_mass_flow),
            Channel.POWER: window.power == 0,
            Channel.ENERGY: window.metered_power == 0 and math.isnan(window.power),
        }
        silent = tuple(channel for channel, nothing in zero.items() if nothing)
        # A heater can stand hot for days with no draw, so only another meter can contradict this one there.
        doubtful = plant.application is Application.HOT_WATER or self._is_coasting(window)
        if not silent:
            self.silent.count(window.start, holds=False)
        elif window.steady_minutes and (not doubtful or any(meter.duty > 0 for meter in meters)):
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
