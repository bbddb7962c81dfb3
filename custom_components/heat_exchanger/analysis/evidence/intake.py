"""Decides which hours are evidence, and at what flows."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ...thermal.exchange import Ports
from ..plant import Plant
from ..results import DataStatus
from ..windows import Window
from .meter_watch import MeterWatch, at_zero
from .point import SteadyHour, combined, corrected_ports, metered_points
from .regime import RUNNING, regime
from .sensor_watch import SensorWatch
from .standstill import Standstill


class _Hour(NamedTuple):
    ports: Ports
    status: DataStatus  # by the temperatures and the running switch
    meters: list[SteadyHour]
    stands: bool  # by the way that the temperatures move


@dataclass(slots=True)
class Intake:
    """Turns windows into points, and keeps what it needs to judge the next one."""

    probes: SensorWatch = field(default_factory=SensorWatch)
    meters: MeterWatch = field(default_factory=MeterWatch)
    standstill: Standstill = field(default_factory=Standstill)

    def take(self, window: Window, plant: Plant) -> tuple[DataStatus, SteadyHour | None]:
        """Follow an hour. Return what kind of hour it was and, if it is evidence, its point."""
        hour = self._read(window, plant)
        if not self.probes.in_doubt:
            self.meters.follow_hour(window, hour.meters, plant, stands=hour.stands)
        status, point = self._classify(window, plant, hour)
        if not self.probes.take(window, status, plant):
            status, point = DataStatus.IDLE if status is DataStatus.IDLE else DataStatus.SENSOR_FAULT, None
        if window.minutes:
            self.standstill.follow(window.start, hour.ports, ran=point is not None)
        return status, point and self.meters.follow_point(window, point, plant)

    def judge(self, window: Window, plant: Plant) -> tuple[DataStatus, SteadyHour | None]:
        """Class a window, and return its point if it is steady, without following it."""
        status, point = self._classify(window, plant, self._read(window, plant))
        return status, point and self.meters.believed(point, plant)

    def trust_sensors(self) -> None:
        """Take the sensors as they now read for right."""
        self.probes.strays.trust()
        self.meters.trust()

    def _read(self, window: Window, plant: Plant) -> _Hour:
        ports = corrected_ports(window, plant)
        if not window.minutes:
            return _Hour(ports, DataStatus.NO_DATA, [], stands=False)
        status = DataStatus.IDLE if window.running < 0.5 else regime(ports, plant.application)
        meters = metered_points(window, ports, plant) if status in RUNNING else []
        # A switch or a meter knows better than a guess, and typed values do not cool down.
        known = not math.isnan(window.running) or self.meters.flows(meters, plant) or status is DataStatus.IDLE
        guess = plant.sensor_checks and not known
        stands = guess and self.standstill.seems_so(window.start, ports, plant, sound=status in RUNNING)
        return _Hour(ports, status, meters, stands)

    def _classify(self, window: Window, plant: Plant, hour: _Hour) -> tuple[DataStatus, SteadyHour | None]:
        flows = self.meters.flows(hour.meters, plant)
        if not flows and (hour.stands or (hour.meters and not self.meters.distrusted)):
            return DataStatus.IDLE, None
        if hour.status is DataStatus.IMPLAUSIBLE and at_zero(window):
            return DataStatus.IDLE, None
        if hour.status not in RUNNING:
            return hour.status, None
        if not window.steady_minutes:
            return DataStatus.UNSTEADY, None
        if flows:
            return hour.status, combined([meter for meter in hour.meters if meter.duty > 0])
        return hour.status, self.meters.unmetered(window.start, hour.ports, plant)
