"""Readings: what every source delivers."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Final

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.float64]
type Mask = NDArray[np.bool_]

MINUTE: Final = 60
HOUR: Final = 3600
DAY: Final = 86400


class Channel(StrEnum):
    """A measured quantity. Its value is the key of the setting that binds it."""

    HOT_INLET = "hot_inlet"  # °C
    HOT_OUTLET = "hot_outlet"
    COLD_INLET = "cold_inlet"
    COLD_OUTLET = "cold_outlet"
    OUTDOOR = "outdoor_temperature"
    HOT_FLOW = "hot_flow"  # m³/s
    COLD_FLOW = "cold_flow"
    # A flow input whose unit is a mass flow delivers these instead.
    HOT_MASS_FLOW = "hot_mass_flow"  # kg/s
    COLD_MASS_FLOW = "cold_mass_flow"
    POWER = "heat_power"  # W
    ENERGY = "heat_energy"  # J, a running total that may reset
    RUNNING = "running"  # 1 or 0; a share of the time in a mean
    HOT_PRESSURE_DROP = "hot_pressure_drop"  # Pa
    COLD_PRESSURE_DROP = "cold_pressure_drop"
    HOT_INLET_PRESSURE = "hot_inlet_pressure"
    HOT_OUTLET_PRESSURE = "hot_outlet_pressure"
    COLD_INLET_PRESSURE = "cold_inlet_pressure"
    COLD_OUTLET_PRESSURE = "cold_outlet_pressure"
    MAKE_UP_FLOW = "make_up_flow"  # m³/s of cold water drawn
    CIRCULATION_FLOW = "circulation_flow"  # m³/s in the hot water's loop
    CIRCULATION_TEMPERATURE = "circulation_temperature"  # °C, the loop's return
    UNITS_IN_SERVICE = "units_in_service"
    SUPPLY_SETPOINT = "supply_setpoint"  # °C


PORTS: Final = (Channel.HOT_INLET, Channel.HOT_OUTLET, Channel.COLD_INLET, Channel.COLD_OUTLET)


def lacks_cold_inlet(inputs: Collection[Channel]) -> bool:
    """Tell whether these inputs are three probes, with none on the cold inlet."""
    return Channel.HOT_INLET in inputs and Channel.COLD_INLET not in inputs


def bound_ports(inputs: Collection[Channel]) -> tuple[Channel, ...]:
    """Return the ports that a complete reading has, given the inputs."""
    return tuple(port for port in PORTS if port is not Channel.COLD_INLET or not lacks_cold_inlet(inputs))


@dataclass(frozen=True, slots=True)
class Readings:
    """Rows at strictly rising times. NaN is a missing value; an absent channel is all missing."""

    time: Floats
    values: Mapping[Channel, Floats]

    def __len__(self) -> int:
        """Count the rows."""
        return len(self.time)

    def column(self, channel: Channel) -> Floats:
        """Return one channel, all NaN if it is absent."""
        found = self.values.get(channel)
        return np.full(len(self.time), np.nan) if found is None else found

    def between(self, start: float, end: float) -> Readings:
        """Return the rows from `start` up to, but without, `end`."""
        rows = slice(*np.searchsorted(self.time, (start, end)))
        return Readings(self.time[rows], {name: column[rows] for name, column in self.values.items()})
