"""Properties of liquid water and glycol solutions, in SI units at a temperature in °C."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Final

import numpy as np
from numpy.typing import NDArray

from . import fluid_tables as tables

_DENSITY, _HEAT_CAPACITY, _VISCOSITY, _CONDUCTIVITY, _PRANDTL = range(5)


class FluidKind(StrEnum):
    """What flows on one side."""

    WATER = "water"
    ETHYLENE_GLYCOL = "ethylene_glycol"
    PROPYLENE_GLYCOL = "propylene_glycol"


_GLYCOLS: Final = {
    FluidKind.ETHYLENE_GLYCOL: (tables.ETHYLENE_GLYCOL, tables.ETHYLENE_GLYCOL_FREEZING),
    FluidKind.PROPYLENE_GLYCOL: (tables.PROPYLENE_GLYCOL, tables.PROPYLENE_GLYCOL_FREEZING),
}


@dataclass(frozen=True, slots=True)
class Fluid:
    """A liquid. Each property takes a float or an array.

    Water is known from 0 to 180 °C, a glycol from its freezing point to 100 °C; outside its range
    a property keeps the value at the nearer end.
    """

    kind: FluidKind = FluidKind.WATER
    share: float = 0.0  # glycol, by mass

    def __post_init__(self) -> None:
        """Refuse a solution that the tables do not cover."""
        if not 0 <= self.share <= tables.LARGEST_SHARE:
            raise ValueError(f"A glycol share of {self.share} is outside 0 to {tables.LARGEST_SHARE}")

    def density[T: (float, NDArray[np.float64])](self, temperature: T) -> T:
        """Return kg/m³."""
        return self._look_up(_DENSITY, temperature)

    def heat_capacity[T: (float, NDArray[np.float64])](self, temperature: T) -> T:
        """Return J/(kg·K)."""
        return self._look_up(_HEAT_CAPACITY, temperature)

    def viscosity[T: (float, NDArray[np.float64])](self, temperature: T) -> T:
        """Return the dynamic viscosity in Pa·s."""
        return self._look_up(_VISCOSITY, temperature)

    def conductivity[T: (float, NDArray[np.float64])](self, temperature: T) -> T:
        """Return W/(m·K)."""
        return self._look_up(_CONDUCTIVITY, temperature)

    def prandtl[T: (float, NDArray[np.float64])](self, temperature: T) -> T:
        """Return the Prandtl number."""
        return self._look_up(_PRANDTL, temperature)

    def _look_up[T: (float, NDArray[np.float64])](self, which: int, temperature: T) -> T:
        coldest, hottest, polynomials = _curves(self.kind, self.share)
        if isinstance(temperature, np.ndarray):
            return np.exp(_evaluate(polynomials[which], np.clip(temperature, coldest, hottest) / 100))
        # numpy would cost ten times as much for a single value.
        return math.exp(_evaluate(polynomials[which], min(max(temperature, coldest), hottest) / 100))


WATER: Final = Fluid()


def _evaluate[T: (float, NDArray[np.float64])](coefficients: Sequence[float], x: T) -> T:
    total = 0.0 * x
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


@lru_cache(maxsize=256)
def _curves(kind: FluidKind, share: float) -> tuple[float, float, list[list[float]]]:
    """Return one fluid's range, and the logarithm of each property as a polynomial in temperature alone."""
    if kind in _GLYCOLS:
        table, freezing = _GLYCOLS[kind]
        coldest, hottest = _evaluate(freezing, share), tables.GLYCOL_HOTTEST
    else:
        table, (coldest, hottest) = tables.WATER, tables.WATER_RANGE
    polynomials = [[_evaluate(row, share) for row in polynomial] for polynomial in table]
    prandtl = [
        capacity + viscosity - conductivity for _, capacity, viscosity, conductivity in zip(*polynomials, strict=True)
    ]
    return coldest, hottest, [*polynomials, prandtl]
