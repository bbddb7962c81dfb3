"""Plate packs. As in Andreev's program, each side has half as many channels as there are heat-transfer plates."""

from dataclasses import dataclass
from typing import override

from ..correlations import area_enlargement, chevron_friction, chevron_nusselt, plate_nusselt
from .base import Flow, Geometry, OutOfRange, Passage, Side


@dataclass(frozen=True, slots=True, kw_only=True)
class MeasuredPack(Geometry):
    """Plates whose constants were measured and published."""

    plates: int
    nusselt_factor: float
    nusselt_exponent: float
    equivalent_diameter: float
    channel_area: float
    # The product A·L in Δp = A·Re^−0.25·(L/d)·ρw²/2.
    friction_length: float | None = None

    @override
    def _passage(self, side: Side) -> Passage:
        return Passage(self.channel_area * self.plates / 2, self.equivalent_diameter)

    @override
    def _nusselt(self, flow: Flow, wall_temperature: float) -> float:
        wall_prandtl = flow.stream.fluid.prandtl(wall_temperature)
        return plate_nusselt(flow.reynolds, flow.prandtl, wall_prandtl, self.nusselt_factor, self.nusselt_exponent)

    @override
    def _pass_drop(self, flow: Flow) -> float | None:
        if self.friction_length is None:
            return None
        return float(flow.reynolds**-0.25 * self.friction_length / flow.diameter * flow.velocity_head)

    @override
    def _ranges(self, flow: Flow) -> list[OutOfRange]:
        # The paper states no range; this is the one over which chevron channels were tested.
        return [OutOfRange("reynolds", flow.reynolds, 100, 25_000)]


@dataclass(frozen=True, slots=True, kw_only=True)
class ChevronPack(Geometry):
    """Any chevron plates, in a frame or in a shell."""

    plates: int
    angle: float  # degrees from the flow axis
    gap: float
    aspect: float  # γ = 2·gap/pitch
    width: float
    length: float

    @override
    def _passage(self, side: Side) -> Passage:
        return Passage(self.gap * self.width * self.plates / 2, 2 * self.gap)

    @override
    def _nusselt(self, flow: Flow, wall_temperature: float) -> float:
        fluid = flow.stream.fluid
        viscosity_ratio = fluid.viscosity(flow.stream.temperature) / fluid.viscosity(wall_temperature)
        return chevron_nusselt(flow.reynolds, flow.prandtl, viscosity_ratio, self.angle, self.aspect)

    @override
    def _pass_drop(self, flow: Flow) -> float:
        # Martin's diameter is the hydraulic one, smaller than Arsenyeva's by the area enlargement.
        enlargement = area_enlargement(self.aspect)
        friction = chevron_friction(flow.reynolds / enlargement, self.angle)
        return friction * self.length * enlargement / flow.diameter * flow.velocity_head

    @override
    def _ranges(self, flow: Flow) -> list[OutOfRange]:
        return [
            OutOfRange("reynolds", flow.reynolds, 100, 25_000),
            OutOfRange("prandtl", flow.prandtl, 0.5, 20),
            OutOfRange("chevron_angle", self.angle, 14, 65),
            OutOfRange("corrugation_aspect", self.aspect, 0.5, 1.5),
        ]
