"""A helical tube in the annulus between a shell and a core."""

from dataclasses import dataclass
from math import log, pi
from typing import override

from ..correlations import coil_friction, coil_nusselt, cross_flow_nusselt
from .base import Flow, Geometry, OutOfRange, Passage, Side, circle_area


@dataclass(frozen=True, slots=True, kw_only=True)
class Coil(Geometry):
    """A coil cooler or heater. Its area is the tube's outer surface, where the scale grows."""

    tube_length: float
    coil_diameter: float
    tube_inner_diameter: float
    tube_outer_diameter: float
    shell_diameter: float
    core_diameter: float
    tube_side: Side = Side.HOT

    @property
    def _curvature(self) -> float:
        return self.tube_inner_diameter / self.coil_diameter

    @property
    @override
    def wall_resistance(self) -> float:
        outer = self.tube_outer_diameter
        return outer * log(outer / self.tube_inner_diameter) / (2 * self.wall_conductivity)

    @override
    def _surface_share(self, side: Side) -> float:
        return self.tube_inner_diameter / self.tube_outer_diameter if side is self.tube_side else 1.0

    @override
    def _passage(self, side: Side) -> Passage:
        if side is self.tube_side:
            return Passage(circle_area(self.tube_inner_diameter), self.tube_inner_diameter)
        annulus = circle_area(self.shell_diameter) - circle_area(self.core_diameter)
        return Passage(annulus - pi * self.coil_diameter * self.tube_outer_diameter, self.tube_outer_diameter)

    @override
    def _nusselt(self, flow: Flow, wall_temperature: float) -> float:
        if flow.side is self.tube_side:
            return coil_nusselt(flow.reynolds, flow.prandtl, self._curvature)
        return cross_flow_nusselt(flow.reynolds, flow.prandtl)

    @override
    def _pass_drop(self, flow: Flow) -> float | None:
        if flow.side is not self.tube_side:
            return None
        return coil_friction(flow.reynolds, self._curvature) * self.tube_length / flow.diameter * flow.velocity_head

    @override
    def _ranges(self, flow: Flow) -> list[OutOfRange]:
        ranges = [OutOfRange("reynolds", flow.reynolds, 100, 150_000)]
        if flow.side is self.tube_side:
            ranges.append(OutOfRange("coil_curvature", self._curvature, 0, 0.14))
        return ranges
