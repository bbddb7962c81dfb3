"""An operating point: a window's temperatures with the best knowledge of its flows."""

import math
from dataclasses import dataclass, replace
from operator import sub
from typing import Final

from ...thermal.exchange import Ports
from ...thermal.fluids import Fluid
from ..plant import Plant
from ..windows import Window

_STEAM_DROP: Final = 2.5  # K


@dataclass(frozen=True, slots=True)
class SteadyHour:
    """A steady hour. The duty is in W, or in nominal units on a plant where nothing gives its size."""

    time: float
    ports: Ports
    duty: float
    # How far the duty rests on each side's temperature change, through which probe errors reach it.
    hot_weight: float = 0.0
    cold_weight: float = 1.0
    metered: bool = True  # otherwise the cold flow is taken to be as before
    imbalance: float | None = None  # ln of one meter's duty over the other's

    @property
    def hot_rate(self) -> float:
        """Return the hot stream's capacity rate."""
        return self.duty / self.ports.hot_drop

    @property
    def cold_rate(self) -> float:
        """Return the cold stream's capacity rate."""
        return self.duty / self.ports.cold_rise


def corrected_ports(window: Window, plant: Plant) -> Ports:
    """Return a window's temperatures less the offsets that the user knows of."""
    ports = Ports._make(map(sub, window.ports, plant.probe_offsets, strict=True))
    # Steam is a stream of very large capacity rate, which needs some drop to have a rate at all.
    return ports._replace(hot_outlet=min(ports.hot_outlet, ports.hot_inlet - _STEAM_DROP)) if plant.steam else ports


def volume_flow(rate: float, fluid: Fluid, temperature: float) -> float:
    """Return m³/s for a capacity rate in W/K."""
    return rate / (fluid.heat_capacity(temperature) * fluid.density(temperature))


def _capacity_rate(volume: float, mass: float, fluid: Fluid, temperature: float) -> float:
    if math.isnan(mass) and math.isnan(volume):
        return math.nan
    return (volume * fluid.density(temperature) if math.isnan(mass) else mass) * fluid.heat_capacity(temperature)


def metered_points(window: Window, ports: Ports, plant: Plant) -> list[SteadyHour]:
    """Return the point as each independent meter tells it, the hot side's first."""
    exchanger = plant.exchanger
    hot = _capacity_rate(window.hot_flow, window.hot_mass_flow, exchanger.hot_fluid, ports.hot_mean)
    hot = math.nan if plant.steam else hot
    cold = _capacity_rate(window.cold_flow, window.cold_mass_flow, exchanger.cold_fluid, ports.cold_mean)
    # Power and its running total come from one meter.
    power = window.metered_power if math.isnan(window.power) else window.power
    told = ((hot * ports.hot_drop, 1.0, 0.0), (power, 0.0, 0.0), (cold * ports.cold_rise, 0.0, 1.0))
    return [SteadyHour(window.start, ports, *meter) for meter in told if not math.isnan(meter[0])]


def combined(points: list[SteadyHour]) -> SteadyHour:
    """Return the mean of the outermost two of several meters, with their disagreement."""
    first, last = points[0], points[-1]
    if first is last:
        return first
    return replace(
        first,
        duty=math.sqrt(first.duty * last.duty),
        hot_weight=(first.hot_weight + last.hot_weight) / 2,
        cold_weight=(first.cold_weight + last.cold_weight) / 2,
        imbalance=math.log(first.duty / last.duty),
    )
