"""What every type of exchanger has: two passages, each with a film, and a wall between them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import StrEnum
from math import pi
from typing import Final, NamedTuple

from ..exchange import Ports
from ..fluids import Fluid

# Velocity heads lost in an inlet and an outlet nozzle together; this reproduces Andreev's printout.
NOZZLE_LOSS: Final = 3.0


class Side(StrEnum):
    """The heating or the heated side."""

    HOT = "hot"
    COLD = "cold"


class Stream(NamedTuple):
    """One side's flow, at the mean of its inlet and outlet temperatures."""

    fluid: Fluid
    mass_flow: float
    temperature: float

    @property
    def density(self) -> float:
        """Return kg/m³."""
        return self.fluid.density(self.temperature)

    @property
    def volume_flow(self) -> float:
        """Return m³/s."""
        return self.mass_flow / self.density

    @property
    def capacity_rate(self) -> float:
        """Return W/K."""
        return self.mass_flow * self.fluid.heat_capacity(self.temperature)


def streams(
    hot_mass_flow: float, cold_mass_flow: float, ports: Ports, hot_fluid: Fluid, cold_fluid: Fluid
) -> tuple[Stream, Stream]:
    """Return the hot and the cold stream between these ports."""
    return Stream(hot_fluid, hot_mass_flow, ports.hot_mean), Stream(cold_fluid, cold_mass_flow, ports.cold_mean)


class Passage(NamedTuple):
    """The cross-section that a side's whole flow goes through in one pass, and its equivalent diameter."""

    area: float
    diameter: float


class Flow(NamedTuple):
    """A stream in its passage."""

    side: Side
    stream: Stream
    diameter: float
    velocity: float
    reynolds: float
    prandtl: float

    @property
    def velocity_head(self) -> float:
        """Return ρw²/2 in Pa."""
        return self.stream.density * self.velocity**2 / 2


class Film(NamedTuple):
    """Heat transfer between a stream and the wall."""

    flow: Flow
    nusselt: float
    coefficient: float  # W/(m²·K)


class OutOfRange(NamedTuple):
    """A quantity, and the range in which the correlation that uses it was tested."""

    quantity: str
    value: float
    low: float
    high: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Geometry(ABC):
    """The dimensions of an exchanger."""

    area: float
    wall_thickness: float
    wall_conductivity: float
    hot_passes: int = 1
    cold_passes: int = 1
    nozzle_diameter: float | None = None
    # W/(m²·K) of the hot side where that is steam, whose flow then says nothing about the duty.
    steam_coefficient: float | None = None

    @abstractmethod
    def _passage(self, side: Side) -> Passage:
        """Return a side's passage with all its channels in parallel."""

    @abstractmethod
    def _nusselt(self, flow: Flow, wall_temperature: float) -> float:
        """Return Nu on the passage's diameter."""

    @abstractmethod
    def _pass_drop(self, flow: Flow) -> float | None:
        """Return the pressure lost in one pass, if it can be told."""

    @abstractmethod
    def _ranges(self, flow: Flow) -> list[OutOfRange]:
        """Return every quantity that the correlations limit."""

    def _surface_share(self, side: Side) -> float:
        """Return the surface that a side wets over `area`."""
        return 1.0

    @property
    def wall_resistance(self) -> float:
        """Return m²·K/W."""
        return self.wall_thickness / self.wall_conductivity

    def passes(self, side: Side) -> int:
        """Return how many times a side's flow crosses the exchanger."""
        return self.hot_passes if side is Side.HOT else self.cold_passes

    def _flow(self, side: Side, stream: Stream) -> Flow:
        area, diameter = self._passage(side)
        mass_flux = stream.mass_flow * self.passes(side) / area
        reynolds = mass_flux * diameter / stream.fluid.viscosity(stream.temperature)
        prandtl = stream.fluid.prandtl(stream.temperature)
        return Flow(side, stream, diameter, mass_flux / stream.density, reynolds, prandtl)

    def film(self, side: Side, stream: Stream, other: Stream) -> Film:
        """Return a liquid's film, with the wall at the mean of the two streams."""
        flow = self._flow(side, stream)
        nusselt = self._nusselt(flow, (stream.temperature + other.temperature) / 2)
        return Film(flow, nusselt, nusselt * stream.fluid.conductivity(stream.temperature) / flow.diameter)

    def clean_k(self, hot: Stream, cold: Stream) -> float:
        """Return k = 1/(1/αh + δ/λ + 1/αc) in W/(m²·K) of `area`. Liquid flows must be above zero."""
        hot_film = (self.steam_coefficient or self.film(Side.HOT, hot, cold).coefficient) * self._surface_share(
            Side.HOT
        )
        cold_film = self.film(Side.COLD, cold, hot).coefficient * self._surface_share(Side.COLD)
        return 1 / (1 / hot_film + self.wall_resistance + 1 / cold_film)

    def clean_conductance(
        self, hot_mass_flow: float, cold_mass_flow: float, ports: Ports, hot_fluid: Fluid, cold_fluid: Fluid
    ) -> float:
        """Return the clean UA in W/K."""
        return self.area * self.clean_k(*streams(hot_mass_flow, cold_mass_flow, ports, hot_fluid, cold_fluid))

    def channel_drop(self, side: Side, stream: Stream) -> float | None:
        """Return the Pa lost in a side's clean channels over all its passes, if it can be told."""
        one_pass = self._pass_drop(self._flow(side, stream))
        return None if one_pass is None else one_pass * self.passes(side)

    def nozzle_velocity(self, stream: Stream) -> float | None:
        """Return m/s, if the nozzles' size is known."""
        return None if self.nozzle_diameter is None else stream.volume_flow / circle_area(self.nozzle_diameter)

    def nozzle_drop(self, stream: Stream) -> float | None:
        """Return the Pa lost in a side's two nozzles, if their size is known."""
        velocity = self.nozzle_velocity(stream)
        return None if velocity is None else NOZZLE_LOSS * stream.density * velocity**2 / 2

    def out_of_range(self, side: Side, stream: Stream) -> list[OutOfRange]:
        """Return the quantities for which a side's correlations are extrapolated."""
        return [each for each in self._ranges(self._flow(side, stream)) if not each.low <= each.value <= each.high]


def circle_area(diameter: float) -> float:
    """Return the area of a circle."""
    return pi * diameter**2 / 4
