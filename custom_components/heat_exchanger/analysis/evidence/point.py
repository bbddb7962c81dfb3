"""A steady hour: a window's temperatures, with what its meters say in the terms of the heat balance."""

import math
from collections.abc import Collection
from operator import sub
from statistics import geometric_mean
from typing import Final, NamedTuple

from ...thermal.exchange import Ports
from ...thermal.fluids import Fluid
from ..plant import Plant
from ..windows import Window

_STEAM_DROP: Final = 2.5  # K
_USUAL_APPROACH: Final = 2.0  # K between the returns, and at least along the cold side
_FULL_MINUTES: Final = 30  # of steady readings, beyond which an hour says no more
_MAINS: Final = 10.0  # °C, for the density of cold water
_LOOP: Final = 50.0


class SteadyHour(NamedTuple):
    """What the estimator learns from. NaN is unknown."""

    time: float
    ports: Ports
    # The hot capacity rate in W/K, the duty in W and the cold capacity rate.
    meters: tuple[float, float, float] = (math.nan, math.nan, math.nan)
    make_up: float = math.nan  # W/K
    loop: float = math.nan  # W/K
    units: float = 1.0  # in service
    step: float = 0.0  # K in which the probes change
    weight: float = 1.0

    def duties(self, but: Collection[int] = ()) -> list[float]:
        """Return the duty by each meter that was read, the hot side's first."""
        told = (self.meters[0] * self.ports.hot_drop, self.meters[1], self.meters[2] * self.ports.cold_rise)
        return [duty for meter, duty in enumerate(told) if duty > 0 and meter not in but]

    def duty(self, but: Collection[int] = ()) -> float | None:
        """Return the meters' mean duty."""
        return geometric_mean(duties) if (duties := self.duties(but)) else None


def corrected_ports(window: Window, plant: Plant) -> Ports:
    """Return a window's temperatures less the offsets that the user knows of."""
    ports = Ports._make(map(sub, window.ports, plant.probe_offsets, strict=True))
    if plant.three_probes:
        # Only to class the hour and to look up the fluid: the model works the cold inlet out.
        return ports._replace(cold_inlet=min(ports.hot_outlet, ports.cold_outlet) - _USUAL_APPROACH)
    # Steam is a stream of very large capacity rate, which needs some drop to have a rate at all.
    return ports._replace(hot_outlet=min(ports.hot_outlet, ports.hot_inlet - _STEAM_DROP)) if plant.steam else ports


def volume_flow(rate: float, fluid: Fluid, temperature: float) -> float:
    """Return m³/s for a capacity rate in W/K."""
    return rate / (fluid.heat_capacity(temperature) * fluid.density(temperature))


def _capacity_rate(volume: float, mass: float, fluid: Fluid, temperature: float) -> float:
    if math.isnan(mass) and math.isnan(volume):
        return math.nan
    return (volume * fluid.density(temperature) if math.isnan(mass) else mass) * fluid.heat_capacity(temperature)


def hour_of(window: Window, plant: Plant) -> SteadyHour:
    """Return a window as the estimator takes it."""
    hot_fluid, cold_fluid, ports = plant.exchanger.hot_fluid, plant.exchanger.cold_fluid, corrected_ports(window, plant)
    hot = math.nan if plant.steam else _capacity_rate(window.hot_flow, window.hot_mass_flow, hot_fluid, ports.hot_mean)
    # Power and its running total come from one meter.
    power = window.metered_power if math.isnan(window.power) else window.power
    if plant.shared_meter and not plant.three_probes:
        hot = power = math.nan
    cold = _capacity_rate(window.cold_flow, window.cold_mass_flow, cold_fluid, ports.cold_mean)
    # With the total known, its two parts would only say the same again.
    make_up, loop = (window.make_up_flow, window.circulation_flow) if math.isnan(cold) else (math.nan, math.nan)
    units = window.units_in_service
    return SteadyHour(
        window.start,
        ports,
        (hot, power, cold),
        _capacity_rate(make_up, math.nan, cold_fluid, _MAINS),
        _capacity_rate(loop if loop > 0 else math.nan, math.nan, cold_fluid, _LOOP),
        min(max(units, 1.0), plant.parallel_units) if units > 0 else plant.parallel_units,
        min(window.step, 1.0) if window.step > 0 else 0.0,
        min(max(window.steady_minutes, 1) / _FULL_MINUTES, 1.0),
    )
