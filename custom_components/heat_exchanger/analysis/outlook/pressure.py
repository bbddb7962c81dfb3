"""Pressure drop against its clean value at the same flow: a sign of fouling that needs no temperatures."""

import math
from dataclasses import dataclass, field
from statistics import median
from typing import Final

from ...thermal.exchange import Ports
from ...thermal.fluids import Fluid
from ..estimation.anchor import Anchor
from ..evidence.point import volume_flow
from ..plant import Plant
from ..windows import Window

# Δp ∝ G^(2 - m)·μ^m with a friction factor ∝ Re^-m; m is 0.25 in smooth tubes and a little less between plates.
_FRICTION_EXPONENT: Final = 0.2
FLOW_POWER: Final = 2 - _FRICTION_EXPONENT
_LEAST_FLOW: Final = 0.35  # of the highest; below it a gauge's zero error outweighs the drop
_SMOOTHED_HOURS: Final = 7
_OPENED: Final = 6.0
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
        if self.recent and median((*self.recent[1 - _SMOOTHED_HOURS :], factor)) > _OPENED * median(self.recent):
            # No deposit does that in hours: the gauge's valve was shut, and what it read was no clean value.
            self.lowest, self.batch, self.ratio = None, [], None
        self.recent = [*self.recent[1 - _SMOOTHED_HOURS :], factor]
        self.batch.append(factor)
        if len(self.batch) >= (_LEARNING_HOURS if self.lowest is None else _SUSTAINED_HOURS):
            self.lowest, self.batch = min(median(self.batch), self.lowest or math.inf), []
        if reference := clean or self.lowest:
            self.ratio = median(self.recent) / reference


@dataclass(slots=True)
class Gauges:
    """Both sides' gauges."""

    hot: PressureGauge = field(default_factory=PressureGauge)
    cold: PressureGauge = field(default_factory=PressureGauge)

    @property
    def worst(self) -> float | None:
        """Return the larger ratio."""
        return max(self.hot.ratio or 0.0, self.cold.ratio or 0.0) or None

    def take(self, window: Window, ports: Ports, cold_rate: float, plant: Plant, anchor: Anchor) -> tuple[float, float]:
        """Follow a steady hour of one unit. Return the larger ratio and the hydraulic power that fouling adds, or NaN.

        The cold rate and the power are in the anchor's units.
        """
        if (
            not (window.hot_pressure_drop > 0 or window.cold_pressure_drop > 0)
            or min(ports.hot_drop, ports.cold_rise) <= 0
        ):
            return math.nan, math.nan
        exchanger, hot_rate = plant.exchanger, cold_rate * ports.cold_rise / ports.hot_drop
        sides = (
            (self.hot, window.hot_pressure_drop, hot_rate, exchanger.hot_fluid, ports.hot_mean),
            (self.cold, window.cold_pressure_drop, cold_rate, exchanger.cold_fluid, ports.cold_mean),
        )
        designs = (
            (exchanger.design_hot_pressure_drop, anchor.hot_rate, anchor.ports.hot_mean),
            (exchanger.design_cold_pressure_drop, anchor.cold_rate, anchor.ports.cold_mean),
        )
        # A design pressure drop is of use only at a known design flow.
        at_design = exchanger.design is not None and (plant.constant_cold_flow or (anchor.sized and plant.metered))
        extra = 0.0
        for (gauge, drop, rate, fluid, temperature), design in zip(sides, designs, strict=True):
            if drop > 0:
                clean = loss_factor(design[0], design[1], fluid, design[2]) if design[0] and at_design else None
                gauge.take(loss_factor(drop, rate, fluid, temperature), rate, clean)
                extra += max(0.0, drop * (1 - 1 / (gauge.ratio or 1.0))) * volume_flow(rate, fluid, temperature)
        return self.worst or math.nan, extra if self.worst else math.nan
