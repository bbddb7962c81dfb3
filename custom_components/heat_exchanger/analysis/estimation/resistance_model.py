"""The resistance method: two films that follow flow and temperature, a wall and a deposit in series."""

import math
from collections.abc import Sequence
from typing import Final, override

from ...thermal.exchanger import ExchangerType
from ...thermal.fluids import Fluid
from ..evidence.point import SteadyHour
from ..evidence.regime import PINCH, approach
from ..plant import Application, Plant
from ..results import Basis
from .anchor import Anchor
from .model import Z95, Films, FluidLogs, Model, Observation, Resistance
from .state import BEND, EXPONENT, FIXED, GUESS, LEVEL, METER, OFFSET, PRANDTL, RATE, SCALE, SLIP, SPLIT, WANDER

_PLATES: Final = (ExchangerType.PLATE, ExchangerType.SHELL_AND_PLATE)
_WALL: Final = 0.5e-3 / 16  # m²·K/W: half a millimetre of stainless steel, or a tube of brass or steel
_SCALE_ERROR: Final = {Basis.DATASHEET: 0.01, Basis.GEOMETRY: 0.08, Basis.FIRST_DAYS: 0.3}
_PRANDTL: Final = 0.37  # correlations use 1/3 to 0.43
_LEAST_RESISTANCE: Final = 0.05
_FARTHEST_FLOW: Final = 4.0  # ln; the bend is a local shape and must not run away


def _film(fluid: Fluid, temperature: float, anchor: FluidLogs = FluidLogs()) -> FluidLogs:  # noqa: B008
    return FluidLogs(
        math.log(fluid.viscosity(temperature)) - anchor.viscosity,
        math.log(fluid.conductivity(temperature)) - anchor.conductivity,
        math.log(fluid.prandtl(temperature)) - anchor.prandtl,
    )


def _scaled(film: FluidLogs, flow: float, exponent: float, bend: float, prandtl: float) -> tuple[float, float]:
    """Return ln Re and a film's resistance, both against the anchor's, for α ∝ λ·Re^n·Pr^m."""
    reynolds = min(max(flow - film.viscosity, -_FARTHEST_FLOW), _FARTHEST_FLOW)
    return reynolds, math.exp((bend * reynolds - exponent) * reynolds - film.conductivity - prandtl * film.prandtl)


class ResistanceModel(Model):
    """Scales the clean resistance from the anchor to the present flows, and adds the deposit's."""

    corrects_load = True
    least_gain = 0.1
    settling_days = 3
    lasting_error = 0.0

    def __init__(self, plant: Plant, anchor: Anchor) -> None:
        """Work out the films at the anchor."""
        super().__init__(plant, anchor)
        self._hot = _film(plant.exchanger.hot_fluid, anchor.ports.hot_mean)
        self._cold = _film(plant.exchanger.cold_fluid, anchor.ports.cold_mean)

    @override
    def prior(self) -> dict[int, tuple[float, float]]:
        plant, anchor = self.plant, self.anchor
        plates, hot_water = plant.exchanger.type in _PLATES, plant.application is Application.HOT_WATER
        exponent = 0.7 if plates else 0.8
        # With like channels on both sides, the slower and thicker stream has the larger share.
        hot_film, cold_film = (
            (math.exp(film.viscosity) / rate) ** exponent / math.exp(film.conductivity + _PRANDTL * film.prandtl)
            for film, rate in ((self._hot, anchor.hot_rate), (self._cold, anchor.cold_rate))
        )
        wall = min(_WALL * plant.exchanger.clean_k, 0.3)
        unsized = anchor.basis is Basis.DATASHEET and anchor.provisional and not plant.constant_cold_flow
        return {
            RATE: (0.0 if anchor.basis is Basis.FIRST_DAYS else 0.002, 0.015 if hot_water else 0.007),
            WANDER: (0.0, 0.01),
            # An accuracy is a limit, so errors within it have about this deviation.
            **dict.fromkeys(range(OFFSET, SLIP), (0.0, plant.sensor_accuracy / 2)),
            **self._crossing_prior(),
            SCALE: (0.0, _SCALE_ERROR[anchor.basis]),
            EXPONENT: (exponent, 0.05),
            BEND: (-0.015, 0.02),
            PRANDTL: (_PRANDTL, 0.04),
            # Condensing steam has no film that follows its flow; it counts with the wall.
            SPLIT: (0.0, 0.0) if plant.steam else (hot_film / (hot_film + cold_film), 0.05 if plates else 0.15),
            # What is learned as clean may hold a deposit already.
            FIXED: (wall + 0.1, 0.2) if anchor.basis is Basis.FIRST_DAYS or plant.steam else (wall, 0.04),
            METER: (0.0, 0.4 if unsized else 0.03),
            GUESS: (0.0, 1.0 if hot_water else 0.2),
        }

    def _crossing_prior(self) -> dict[int, tuple[float, float]]:
        """Return a wider prior for an outlet that usually reads past the other inlet, and so is surely off."""
        ports = self.anchor.ports
        if approach(ports) >= 0:
            return {}
        error, deviation = approach(ports) - PINCH / 2, self.plant.sensor_accuracy
        return {OFFSET + 1: (error, deviation)} if ports.cold_end < ports.hot_end else {OFFSET + 3: (-error, deviation)}

    @override
    def drift(self) -> dict[int, float]:
        return {LEVEL: 0.003, RATE: 0.0006, GUESS: 0.02, **dict.fromkeys(range(OFFSET, SLIP), 0.004)}

    @override
    def scatter(self) -> float:
        return 0.02 if self.plant.application is Application.HOT_WATER else 0.01

    @override
    def observe(self, point: SteadyHour) -> Observation:
        exchanger, ports = self.plant.exchanger, point.ports
        hot = _film(exchanger.hot_fluid, ports.hot_mean, self._hot)
        return Observation(point, Films(hot, _film(exchanger.cold_fluid, ports.cold_mean, self._cold)))

    @override
    def resistance(self, state: Sequence[float], films: Films, hot_flow: float, cold_flow: float) -> Resistance:
        exponent, bend, split, fixed = state[EXPONENT], state[BEND], state[SPLIT], state[FIXED]
        hot_re, hot_film = _scaled(films.hot, hot_flow, exponent, bend, state[PRANDTL])
        cold_re, cold_film = _scaled(films.cold, cold_flow, exponent, bend, state[PRANDTL])
        hot, cold = (1 - fixed) * split * hot_film, (1 - fixed) * (1 - split) * cold_film
        total = max(hot + cold + fixed + state[LEVEL], _LEAST_RESISTANCE)
        return Resistance(
            total * math.exp(state[SCALE]),
            hot * (2 * bend * hot_re - exponent) / total,
            cold * (2 * bend * cold_re - exponent) / total,
            {
                LEVEL: 1 / total,
                SCALE: 1.0,
                EXPONENT: -(hot * hot_re + cold * cold_re) / total,
                BEND: (hot * hot_re**2 + cold * cold_re**2) / total,
                PRANDTL: -(hot * films.hot.prandtl + cold * films.cold.prandtl) / total,
                SPLIT: (1 - fixed) * (hot_film - cold_film) / total,
                FIXED: (1 - split * hot_film - (1 - split) * cold_film) / total,
            },
        )

    @override
    def bounds(self, level: float, deviation: float, point: SteadyHour) -> tuple[float, float]:
        # No correlation is exact, and what it misses does not average out.
        margin = Z95 * math.hypot(deviation, 0.012 * (1 + level))
        return level - margin, level + margin
