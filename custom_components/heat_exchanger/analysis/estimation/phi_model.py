"""The phi method: Φ/Φ0 is taken for k/k0, as published."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Final, override

from ...thermal.heating import FLOW_EXPONENT
from ..evidence.point import SteadyHour
from ..evidence.regime import PINCH, approach, opened
from ..plant import Application
from .model import Z95, Films, Model, Observation, Resistance
from .state import LEVEL

# The least that both flows may plausibly be of their design values, beyond what their ratio shows.
_LEAST_FLOW: Final = {Application.HEATING: 0.8, Application.HOT_WATER: 0.2, Application.COOLING: 0.6}
_MOST_FLOW: Final = 1.2


class PhiModel(Model):
    """UA grows with √(Gh·Gc), so that no flow needs to be known."""

    corrects_load = False
    least_gain = 0.25  # a change of pump speed alone moves Φ by up to a quarter
    settling_days = 7
    lasting_error = 0.7

    @override
    def prior(self) -> dict[int, tuple[float, float]]:
        return {}

    @override
    def drift(self) -> dict[int, float]:
        return {LEVEL: 0.025}

    @override
    def scatter(self) -> float:
        return 0.02

    @override
    def observe(self, point: SteadyHour) -> Observation:
        if approach(point.ports) >= PINCH:
            return Observation(point)
        return Observation(replace(point, ports=opened(point.ports, PINCH)), at_least=True)

    @override
    def resistance(self, state: Sequence[float], films: Films, hot_flow: float, cold_flow: float) -> Resistance:
        total = 1 + state[LEVEL]
        return Resistance(total * math.exp(-(hot_flow + cold_flow) / 2), -0.5, -0.5, {LEVEL: 1 / total})

    @override
    def bounds(self, level: float, deviation: float, point: SteadyHour) -> tuple[float, float]:
        """Allow for the flows, of which Φ knows only the ratio."""
        spread = math.exp(Z95 * min(deviation / (1 + level), 2.0))
        best, worst = (1 + level) / spread, (1 + level) * spread
        ratio = (point.hot_rate / point.cold_rate) / (self.anchor.hot_rate / self.anchor.cold_rate)
        least = math.sqrt(min(ratio, 1 / ratio)) * _LEAST_FLOW[self.plant.application]
        most = math.sqrt(ratio) * _MOST_FLOW
        levels = [total / flow - flow**-FLOW_EXPONENT for total in (best, worst) for flow in (least, 1.0, most)]
        # A pinched reading sets no upper bound on cleanliness.
        return -1.0 if approach(point.ports) < PINCH else min(levels), max(levels)
