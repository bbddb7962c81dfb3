"""What one steady test reading says about fouling (Zhadnov; Andreev; Utkin)."""

from dataclasses import dataclass
from statistics import fmean
from typing import Final, NamedTuple

from .exchange import Ports, check, mean_difference, phi
from .exchanger import Exchanger
from .geometry import MeasuredPack, SectionalHeater, Stream
from .performance import Unit, balanced_streams, is_steam_heated
from .problem import InputError
from .rating import Inflow, check_inlets, check_need

# How far k may exceed its clean value before the reading is refused. A general correlation has an error
# of its own, and makers build margins into a datasheet.
_ABOVE_MEASURED_PLATE: Final = 1.05
_ABOVE_CORRELATION: Final = 1.25
_ABOVE_DATASHEET: Final = 1.5
_WORST_BALANCE: Final = 1.5


class Reading(NamedTuple):
    """Four temperatures, and whatever was metered."""

    ports: Ports
    hot_flow: float | None = None  # m³/s
    cold_flow: float | None = None
    power: float | None = None  # W


class Duty(NamedTuple):
    """The heat that a metered reading shows."""

    power: float
    hot: Stream  # of no flow where it is steam
    cold: Stream
    balance_error: float | None  # hot side over cold side, less one


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """A reading worked out. None is what the reading and the description of the exchanger cannot tell."""

    ports: Ports
    phi: float | None
    phi_ratio: float | None
    duty: Duty | None
    k: float | None
    clean_k: float | None  # at the reading's flows
    resistance: float | None
    design_clean_k: float  # at the design flows; a geometry has none, so there it is at the reading's

    @property
    def beta(self) -> float | None:
        """Return Utkin's β: k over the clean k at the same flows."""
        return self.k / self.clean_k if self.k and self.clean_k else None


def diagnose(exchanger: Exchanger, unit: Unit | None, reading: Reading, clean_phi: float | None) -> Diagnosis:
    """Work a reading out by the best method that it allows. An impossible one raises InputError."""
    ports = reading.ports
    steam = is_steam_heated(exchanger)
    difference = _checked_difference(exchanger, ports)
    parameter = None if steam else phi(ports)
    geometry = exchanger.geometry
    if clean_phi is None and isinstance(geometry, SectionalHeater):
        clean_phi = geometry.clean_phi
    ratio = parameter / clean_phi if parameter and clean_phi else None
    duty = _steam_duty(exchanger, reading) if steam else _duty(exchanger, reading)

    k = None if duty is None or unit is None else duty.power / (unit.area * difference)
    if unit and duty and k and (unit.follows_flow or ratio is None):
        clean_k = unit.clean_k(duty.hot, duty.cold)
        if unit.follows_flow and not steam and k > clean_k * _most_above_clean(unit):
            raise InputError("negative_resistance", k=f"{k:.0f}", clean_k=f"{clean_k:.0f}")
        ratio = ratio or (None if steam else k / clean_k)  # at the same flows, Φ/Φ0 is k/k0
        at_design = unit.point.clean_k if unit.point else clean_k
        return Diagnosis(ports, parameter, ratio, duty, k, clean_k, 1 / k - 1 / clean_k, at_design)
    resistance = None if ratio is None else (1 / ratio - 1) / exchanger.clean_k
    return Diagnosis(ports, parameter, ratio, duty, k, None, resistance, exchanger.clean_k)


def _most_above_clean(unit: Unit) -> float:
    if unit.point is not None:
        return _ABOVE_DATASHEET
    return _ABOVE_MEASURED_PLATE if isinstance(unit.exchanger.geometry, MeasuredPack) else _ABOVE_CORRELATION


def _checked_difference(exchanger: Exchanger, ports: Ports) -> float:
    if is_steam_heated(exchanger) and ports.hot_drop == 0:  # it condenses without cooling
        check_inlets(ports.hot_inlet, ports.cold_inlet)
        check_need(ports.cold_inlet, ports.cold_outlet)
    else:
        check(ports)
    return mean_difference(ports, exchanger.arrangement)


def _duty(exchanger: Exchanger, reading: Reading) -> Duty | None:
    """Return the mean of what the meters show, with an unmetered side's flow from the heat balance."""
    ports = reading.ports
    hot = cold = None
    powers = [] if reading.power is None else [reading.power]
    if reading.hot_flow is not None:
        hot = Inflow(ports.hot_inlet, reading.hot_flow, by_volume=True).stream(exchanger.hot_fluid, ports.hot_outlet)
        powers.append(hot.capacity_rate * ports.hot_drop)
    if reading.cold_flow is not None:
        cold = _metered_cold(exchanger, ports, reading.cold_flow)
        powers.append(cold.capacity_rate * ports.cold_rise)
    if not powers:
        return None
    if max(powers) > _WORST_BALANCE * min(powers):
        raise InputError("meters_disagree", least=f"{min(powers) / 1000:.1f}", most=f"{max(powers) / 1000:.1f}")
    power = fmean(powers)
    hot_by_balance, cold_by_balance = balanced_streams(exchanger, ports, power)
    error = powers[-2] / powers[-1] - 1 if len(powers) > 1 else None
    return Duty(power, hot or hot_by_balance, cold or cold_by_balance, error)


def _steam_duty(exchanger: Exchanger, reading: Reading) -> Duty:
    ports, fluid = reading.ports, exchanger.cold_fluid
    if reading.cold_flow is not None:
        cold = _metered_cold(exchanger, ports, reading.cold_flow)
    elif reading.power is not None:
        cold = Stream(fluid, reading.power / (fluid.heat_capacity(ports.cold_mean) * ports.cold_rise), ports.cold_mean)
    else:
        raise InputError("steam_needs_water_flow")
    return Duty(cold.capacity_rate * ports.cold_rise, Stream(exchanger.hot_fluid, 0.0, ports.hot_mean), cold, None)


def _metered_cold(exchanger: Exchanger, ports: Ports, flow: float) -> Stream:
    return Inflow(ports.cold_inlet, flow, by_volume=True).stream(exchanger.cold_fluid, ports.cold_outlet)
