"""Decides whether the plant ran in an hour, and masks the hours whose instruments cannot be trusted."""

import math
from dataclasses import dataclass, field
from typing import Final

from ..plant import Application, Plant
from ..readings import bound_ports
from ..results import DataStatus, Fault, FaultKind
from ..windows import Window
from .bypass import BypassWatch
from .meter_watch import MeterWatch
from .placement import PlacementWatch
from .point import SteadyHour, hour_of
from .regime import RUNNING, regime
from .sensor_watch import SensorWatch
from .standstill import Standstill
from .streak import Streak

_CELLAR: Final = 15.0  # °C; water that has flowed through a heating plant is never all colder
_CONTRADICTED_HOURS: Final = 6


@dataclass(slots=True)
class Intake:
    """Turns windows into steady hours, and keeps what it needs to judge the next one."""

    probes: SensorWatch = field(default_factory=SensorWatch)
    meters: MeterWatch = field(default_factory=MeterWatch)
    standstill: Standstill = field(default_factory=Standstill)
    contradicted: Streak = field(default_factory=Streak)
    placement: PlacementWatch = field(default_factory=PlacementWatch)
    bypass: BypassWatch = field(default_factory=BypassWatch)

    def take(self, window: Window, hour: SteadyHour, plant: Plant) -> tuple[DataStatus, SteadyHour | None]:
        """Follow an hour. Return what kind of hour it was and, if it is evidence, its readings."""
        status = self._by_temperatures(window, hour, plant)
        runs = status in (*RUNNING, DataStatus.IMPLAUSIBLE)
        self.probes.follow(window, plant, next((value for value in hour.meters if value > 0), math.nan), runs=runs)
        if self.probes.in_doubt:
            return DataStatus.SENSOR_FAULT if runs else status, None
        if status in RUNNING and window.steady_minutes:
            self.meters.follow(window, hour, plant)
        if not window.minutes:
            return status, None
        self.contradicted.count(window.start, holds=self._is_contradicted(hour, plant))
        slow_power = self.meters.slow.power(window, hour.ports.cold_rise * (status in RUNNING))
        steady_pump = plant.constant_cold_flow or plant.three_probes
        if slow_power > 0 and math.isnan(hour.meters[1]) and steady_pump and not plant.shared_meter:
            hour = hour._replace(meters=(hour.meters[0], slow_power, hour.meters[2]))
        status, steady = self._by_meters(window, hour, plant, status)
        self.standstill.follow(window.start, hour.ports, ran=steady is not None and status in RUNNING)
        if steady is None or not self.placement.follow(window.start, steady.ports, plant):
            return status, None
        if plant.application is Application.HEATING and plant.sensor_checks and not plant.three_probes:
            self.bypass.follow(window.start, steady.ports)
        return status, steady

    def judge(self, window: Window, plant: Plant) -> tuple[DataStatus, SteadyHour | None]:
        """Class a window, and return its readings if they are steady, without following it."""
        hour = hour_of(window, plant)
        return self._by_meters(window, hour, plant, self._by_temperatures(window, hour, plant))

    def faults(self, plant: Plant) -> list[Fault]:
        """Return the sensors that give no reading, or none that can be true."""
        found = self.probes.faults() or self.placement.faults()
        if self.contradicted.hours >= _CONTRADICTED_HOURS:
            found.append(Fault(FaultKind.CONTRADICTED, bound_ports(plant.inputs), self.contradicted.since))
        return found + self.meters.faults(plant)

    def _is_contradicted(self, hour: SteadyHour, plant: Plant) -> bool:
        cold = plant.application is not Application.COOLING and max(hour.ports) < _CELLAR
        return cold and self.meters.usual_cold_rate is not None and self.meters.flows(hour, plant)

    def _by_temperatures(self, window: Window, hour: SteadyHour, plant: Plant) -> DataStatus:
        if not window.minutes:
            return DataStatus.NO_DATA
        cold = plant.application is not Application.COOLING and max(hour.ports) < _CELLAR
        if window.running < 0.5 or window.units_in_service < 0.5 or cold:
            return DataStatus.IDLE
        status = regime(hour.ports, plant.application)
        # A switch or a meter knows better than a guess, and typed values do not cool down.
        known = not math.isnan(window.running) or self.meters.flows(hour, plant) or not plant.sensor_checks
        stands = not known and self.standstill.seems_so(window.start, hour.ports, plant, sound=status in RUNNING)
        return DataStatus.IDLE if stands else status

    def _by_meters(
        self, window: Window, hour: SteadyHour, plant: Plant, status: DataStatus
    ) -> tuple[DataStatus, SteadyHour | None]:
        if status not in (*RUNNING, DataStatus.IMPLAUSIBLE):
            return status, None
        if 0 in hour.meters and not any(value > 0 for value in hour.meters) and not self.meters.dead:
            return DataStatus.IDLE, None
        if plant.application is Application.HOT_WATER and hour.duties() and not self.meters.flows(hour, plant):
            return DataStatus.IDLE, None
        if not window.steady_minutes:
            return DataStatus.UNSTEADY if status in RUNNING else status, None
        hour = self.meters.believed(hour)
        if plant.three_probes and not (hour.meters[0] > 0 or hour.meters[1] > 0):
            return DataStatus.NO_DATA, None
        return status, hour
