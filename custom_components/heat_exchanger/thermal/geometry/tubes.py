"""Sectional shell-and-tube heaters, with flow along the tubes."""

from dataclasses import dataclass
from typing import Final, override

from ..correlations import water_film_in_tube
from ..fluid_tables import WATER_RANGE
from ..fluids import WATER
from .base import Flow, Geometry, OutOfRange, Passage, Side, circle_area

KGF_PER_CM2: Final = 98_066.5
CLEAN_PHI_PER_METRE: Final = 0.1


@dataclass(frozen=True, slots=True, kw_only=True)
class SectionalHeater(Geometry):
    """Equal sections in series. The wall counts as flat."""

    sections: int
    section_length: float
    tubes: int
    tube_inner_diameter: float
    tube_outer_diameter: float
    shell_diameter: float
    tube_side: Side = Side.COLD
    # The handbook's A in Δp = 0.1·A·w² kgf/cm² a section.
    shell_loss_factor: float | None = None

    @property
    def clean_phi(self) -> float:
        """Return the Φ0 that standard heaters have whatever their diameter (Zhadnov, after Sokolov)."""
        return CLEAN_PHI_PER_METRE * self.sections * self.section_length

    @override
    def _passage(self, side: Side) -> Passage:
        if side is self.tube_side:
            return Passage(self.tubes * circle_area(self.tube_inner_diameter), self.tube_inner_diameter)
        free = self.shell_diameter**2 - self.tubes * self.tube_outer_diameter**2
        return Passage(circle_area(1) * free, free / (self.shell_diameter + self.tubes * self.tube_outer_diameter))

    @override
    def _nusselt(self, flow: Flow, wall_temperature: float) -> float:
        # The law is for water. Any other liquid is carried over to it by Nu ∝ Re^0.8·Pr^0.4.
        temperature = min(flow.stream.temperature, WATER_RANGE[1])
        velocity = flow.reynolds * WATER.viscosity(temperature) / (WATER.density(temperature) * flow.diameter)
        film = water_film_in_tube(temperature, velocity, flow.diameter)
        of_water = film * flow.diameter / WATER.conductivity(temperature)
        return float(of_water * (flow.prandtl / WATER.prandtl(temperature)) ** 0.4)

    @override
    def _pass_drop(self, flow: Flow) -> float | None:
        if flow.side is self.tube_side:
            factor = 0.021 + 0.0135 * self.section_length  # the line through 0.048 at 2 m and 0.075 at 4 m
        elif self.shell_loss_factor is None:
            return None
        else:
            factor = 0.1 * self.shell_loss_factor
        return factor * flow.velocity**2 * self.sections * KGF_PER_CM2

    @override
    def _ranges(self, flow: Flow) -> list[OutOfRange]:
        return [
            OutOfRange("reynolds", flow.reynolds, 10_000, 1_000_000),
            OutOfRange("section_length", self.section_length, 2, 4),
        ]
