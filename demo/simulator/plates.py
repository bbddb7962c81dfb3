"""A counterflow pack of chevron plates by Martin's correlation, in the form that `ht` and `fluids` call "VDI".

SI units and °C. Both sides have the same channels, so the two streams may be given in either order.
"""

import math
from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import water
from .scenario import Datasheet
from .signals import Floats, Values

GAP = 2.4e-3
DIAMETER = 2 * GAP / 1.18  # hydraulic; the corrugation enlarges the plate 1.18 times
WALL_RESISTANCE = 0.5e-3 / 16
DEPOSIT_CONDUCTIVITY = 1.2
SLENDERNESS = 3  # a plate's length over its width


class Stream(NamedTuple):
    """Water entering one side."""

    flow: Values  # kg/s
    inlet: Values


def friction(reynolds: Floats, angle: float) -> Floats:
    """Return Darcy's friction factor for a chevron angle in degrees."""
    laminar, turbulent = reynolds < 2000, np.maximum(reynolds, 2000)
    along = np.where(laminar, 64 / reynolds, (1.8 * np.log10(turbulent) - 1.5) ** -2)
    across = np.where(laminar, 597 / reynolds + 3.85, 39 * turbulent**-0.289)
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    furrows = cosine / np.sqrt(0.18 * sine / cosine + 0.36 * sine + along / cosine)
    return np.asarray((furrows + (1 - cosine) / np.sqrt(3.8 * across)) ** -2)


def nusselt(reynolds: Floats, prandtl: Floats, angle: float) -> Floats:
    """Return Nu = 0.122·Pr^(1/3)·(ξ·Re²·sin 2φ)^0.374, without the wall's viscosity."""
    leveque = friction(reynolds, angle) * reynolds**2 * math.sin(math.radians(2 * angle))
    return np.asarray(0.122 * np.cbrt(prandtl) * leveque**0.374)


class PlatePack:
    """The pack that, when clean, meets a datasheet with just its margin to spare."""

    def __init__(self, sheet: Datasheet) -> None:
        self._angle = sheet.chevron_angle
        self.power = sheet.power * 1e3
        hot_mean, cold_mean = (sheet.hot_inlet + sheet.hot_outlet) / 2, (sheet.cold_inlet + sheet.cold_outlet) / 2
        self.hot_flow = self.power / float(water.heat_capacity(hot_mean) * (sheet.hot_inlet - sheet.hot_outlet))
        self.cold_flow = self.power / float(water.heat_capacity(cold_mean) * (sheet.cold_outlet - sheet.cold_inlet))
        self._section = max(self.hot_flow, self.cold_flow) / float(water.density(cold_mean) * sheet.velocity)
        self.clean_k = float(1 / self._clean_resistance(self.hot_flow, hot_mean, self.cold_flow, cold_mean))
        warm_end, cool_end = sheet.hot_inlet - sheet.cold_outlet, sheet.hot_outlet - sheet.cold_inlet
        lmtd = warm_end if math.isclose(warm_end, cool_end) else (warm_end - cool_end) / math.log(warm_end / cool_end)
        self.area = self.power / (self.clean_k * lmtd) * (1 + sheet.margin)
        self._length = self.area * DIAMETER / (4 * self._section)
        self.plates = 2 * max(round(self._section / (GAP * self._length / SLENDERNESS)), 2) + 1
        self.crowding: Values = 1.0
        self.hot_pressure_drop = float(self.pressure_drop(self.hot_flow, hot_mean))
        self.cold_pressure_drop = float(self.pressure_drop(self.cold_flow, cold_mean))

    def crowded(self, times: Floats) -> PlatePack:
        """Return the pack as it works while it carries so many times its share, since others beside it are shut."""
        pack = copy(self)
        pack.crowding = times
        return pack

    def at(self, rows: slice | NDArray[np.intp]) -> PlatePack:
        """Return the pack as it works in some of the rows."""
        return self.crowded(self.crowding[rows]) if isinstance(self.crowding, np.ndarray) else self

    def _reynolds(self, flow: Values, viscosity: Floats) -> Floats:
        return np.asarray(np.maximum(flow * DIAMETER / (self._section * viscosity), 1e-3))

    def _film(self, flow: Values, mean: Values, wall_viscosity: Floats) -> Floats:
        viscosity, conductivity = water.viscosity(mean), water.conductivity(mean)
        prandtl = viscosity * water.heat_capacity(mean) / conductivity
        bulk = nusselt(self._reynolds(flow, viscosity), prandtl, self._angle)
        return np.asarray(bulk * (viscosity / wall_viscosity) ** (1 / 6) * conductivity / DIAMETER)

    def _clean_resistance(self, flow: Values, mean: Values, other_flow: Values, other_mean: Values) -> Floats:
        wall = water.viscosity((mean + other_mean) / 2)
        return 1 / self._film(flow, mean, wall) + WALL_RESISTANCE + 1 / self._film(other_flow, other_mean, wall)

    def outlets(self, one: Stream, other: Stream, resistance: Values) -> tuple[Floats, Floats]:
        """Return each stream's steady outlet temperature under a fouling resistance."""
        span = np.asarray(other.inlet - one.inlet)
        outlet = other_outlet = one.inlet + span / 2
        for _ in range(4):
            outlet, other_outlet = self.refine(one, other, resistance, outlet, other_outlet)
        return outlet, other_outlet

    def refine(
        self, one: Stream, other: Stream, resistance: Values, outlet: Values, other_outlet: Values
    ) -> tuple[Floats, Floats]:
        """Return the outlets by ε-NTU, with water's properties taken from a guess at them."""
        one, other = (Stream(stream.flow * self.crowding, stream.inlet) for stream in (one, other))
        mean, other_mean = (one.inlet + outlet) / 2, (other.inlet + other_outlet) / 2
        rate, other_rate = one.flow * water.heat_capacity(mean), other.flow * water.heat_capacity(other_mean)
        conductance = self.area / (self._clean_resistance(one.flow, mean, other.flow, other_mean) + resistance)
        least = np.minimum(rate, other_rate)
        ratio = np.minimum(least / np.maximum(rate, other_rate), 1 - 1e-7)
        decay = np.exp(-conductance / least * (1 - ratio))
        gained = (1 - decay) / (1 - ratio * decay) * least * (other.inlet - one.inlet)
        return one.inlet + gained / rate, other.inlet - gained / other_rate

    def pressure_drop(self, flow: Values, mean: Values) -> Floats:
        """Return the loss in one side's clean channels."""
        flow = flow * self.crowding
        factor = friction(self._reynolds(flow, water.viscosity(mean)), self._angle)
        return np.asarray(factor * self._length / DIAMETER * (flow / self._section) ** 2 / (2 * water.density(mean)))


def blockage(resistance: Floats) -> Floats:
    """Return how many times a deposit on both walls raises a channel's pressure drop."""
    return np.asarray(np.maximum(1 - 2 * resistance * DEPOSIT_CONDUCTIVITY / GAP, 0.3) ** -3)
