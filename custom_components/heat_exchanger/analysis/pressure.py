"""Pressure drop against its clean value at the same flow: a sign of fouling that needs no temperatures."""

import math
from dataclasses import dataclass, field
from statistics import median
from typing import Final

from ..thermal.fluids import Fluid

# Δp ∝ G^(2 - m)·μ^m with a friction factor ∝ Re^-m; m is 0.25 in smooth tubes and a little less between plates.
_FRICTION_EXPONENT: Final = 0.2
FLOW_POWER: Final = 2 - _FRICTION_EXPONENT
_LEAST_FLOW: Final = 0.35  # of the highest; below it a gauge's zero error outweighs the drop
_SMOOTHED_HOURS: Final = 7
_LEARNING_HOURS: Final = 24
_SUSTAINED_HOURS: Final = 168


def loss_factor(drop: float, rate: float, fluid: Fluid, temperature: float) -> float:
    """Return a pressure drop with the effects of flow and viscosity divided out."""
    mass_flow = rate / fluid.heat_capacity(temperature)
    viscous = math.pow(fluid.viscosity(temperature), _FRICTION_EXPONENT)
    return drop * fluid.density(temperature) / (math.pow(mass_flow, FLOW_POWER) * viscous)


@dataclass(slots=True)
class PressureGauge:
    """Follows one side's loss factor."""

    recent: list[float] = field(default_factory=list)
    batch: list[float] = field(default_factory=list)
    lowest: float | None = None  # sustained
    highest_rate: float = 0.0
    ratio: float | None = None

    def take(self, factor: float, rate: float, clean: float | None) -> None:
        """Follow a steady hour. Without the datasheet's clean factor, the lowest sustained one stands in."""
        self.highest_rate = max(rate, 0.999 * self.highest_rate)
        if rate < _LEAST_FLOW * self.highest_rate:
            return
        self.recent = [*self.recent[1 - _SMOOTHED_HOURS :], factor]
        self.batch.append(factor)
        if len(self.batch) >= (_LEARNING_HOURS if self.lowest is None else _SUSTAINED_HOURS):
            self.lowest, self.batch = min(median(self.batch), self.lowest or math.inf), []
        if reference := clean or self.lowest:
            self.ratio = median(self.recent) / reference
