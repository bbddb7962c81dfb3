"""An exchanger away from its design point: its k and pressure drops at any flows and temperatures."""

from dataclasses import dataclass
from typing import Final, NamedTuple

from .exchange import Ports, mean_difference
from .exchanger import Exchanger, ExchangerType
from .geometry import ChevronPack, MeasuredPack, Side, Stream, streams

METRE_OF_WATER: Final = 9806.65  # Pa
HIGH_PRESSURE_DROP: Final = 5 * METRE_OF_WATER
_PLATE_EXPONENT: Final = 0.73  # as measured on Andreev's plate
_TUBE_EXPONENT: Final = 0.8


class Point(NamedTuple):
    """A state of the clean exchanger that is known, usually from its datasheet."""

    hot: Stream
    cold: Stream
    clean_k: float
    hot_drop: float | None = None  # Pa
    cold_drop: float | None = None


class PressureDrop(NamedTuple):
    """Pa lost on one side. The nozzles are None where they are unknown or counted with the channels."""

    channels: float
    nozzles: float | None = None

    @property
    def total(self) -> float:
        """Return the sum."""
        return self.channels + (self.nozzles or 0.0)


@dataclass(frozen=True, slots=True)
class Unit:
    """An exchanger of known size. Clean means its known point if it has one, else its geometry, else a fixed k."""

    exchanger: Exchanger
    built_area: float
    point: Point | None = None
    fouling: float = 0.0  # m²·K/W
    # Measured pressure drops over their clean values.
    hot_blockage: float = 1.0
    cold_blockage: float = 1.0
    # A rebuild: the surface, and the length of each side's path, over those of the unit as built.
    growth: float = 1.0
    lengthening: float = 1.0

    @property
    def area(self) -> float:
        """Return m²."""
        return self.built_area * self.growth

    @property
    def follows_flow(self) -> bool:
        """Tell whether k is corrected for flow."""
        return self.point is not None or self.exchanger.geometry is not None

    @property
    def is_pack(self) -> bool:
        """Tell whether it is made of plates."""
        if (geometry := self.exchanger.geometry) is not None:
            return isinstance(geometry, MeasuredPack | ChevronPack)
        return self.exchanger.type in {ExchangerType.PLATE, ExchangerType.SHELL_AND_PLATE}

    def clean_k(self, hot: Stream, cold: Stream) -> float:
        """Return W/(m²·K) with no deposit."""
        hot, cold = self.as_built(hot), self.as_built(cold)
        if (point := self.point) is not None:
            exponent = _PLATE_EXPONENT if self.is_pack else _TUBE_EXPONENT
            return point.clean_k * _films(point.hot, point.cold, exponent) / _films(hot, cold, exponent)
        if (geometry := self.exchanger.geometry) is not None:
            return geometry.clean_k(hot, cold)
        return self.exchanger.clean_k

    def k(self, hot: Stream, cold: Stream) -> float:
        """Return W/(m²·K) with its deposit."""
        return 1 / (1 / self.clean_k(hot, cold) + self.fouling)

    def pressure_drop(self, side: Side, stream: Stream) -> PressureDrop | None:
        """Return a side's pressure drop, if the known point or the geometry tells it."""
        stretch = self.lengthening * (self.hot_blockage if side is Side.HOT else self.cold_blockage)
        if (point := self.point) is not None:
            known, drop = (point.hot, point.hot_drop) if side is Side.HOT else (point.cold, point.cold_drop)
            if drop is not None:
                return PressureDrop(stretch * drop * _friction(self.as_built(stream)) / _friction(known))
        geometry = self.exchanger.geometry
        if geometry is None or (channels := geometry.channel_drop(side, self.as_built(stream))) is None:
            return None
        return PressureDrop(stretch * channels, geometry.nozzle_drop(stream))

    def as_built(self, stream: Stream) -> Stream:
        """Return the stream that has the same velocity in the unit as built."""
        return stream._replace(mass_flow=stream.mass_flow * self.lengthening / self.growth)


def balanced_streams(exchanger: Exchanger, ports: Ports, power: float) -> tuple[Stream, Stream]:
    """Return the streams that carry this duty between these ports."""
    hot_fluid, cold_fluid = exchanger.hot_fluid, exchanger.cold_fluid
    hot_flow = power / (hot_fluid.heat_capacity(ports.hot_mean) * ports.hot_drop)
    cold_flow = power / (cold_fluid.heat_capacity(ports.cold_mean) * ports.cold_rise)
    return streams(hot_flow, cold_flow, ports, hot_fluid, cold_fluid)


def quoted_unit(exchanger: Exchanger, area: float, ports: Ports, power: float) -> Unit:
    """Return the unit whose k and pressure drops are quoted for the flows of this duty."""
    hot, cold = balanced_streams(exchanger, ports, power)
    drops = exchanger.design_hot_pressure_drop, exchanger.design_cold_pressure_drop
    return Unit(exchanger, area, Point(hot, cold, exchanger.clean_k, *drops))


def described_unit(exchanger: Exchanger) -> Unit | None:
    """Return the clean unit that a datasheet or a geometry describes, or None if its size is unknown."""
    design, power, area = exchanger.design, exchanger.power, exchanger.surface
    if design is not None and power is not None and not is_steam_heated(exchanger):
        return quoted_unit(exchanger, area or _area_for(exchanger, design, power), design, power)
    return None if area is None else Unit(exchanger, area)


def observed_unit(exchanger: Exchanger, ports: Ports, power: float, fouling: float, usual_k: float) -> Unit | None:
    """Return the clean unit that shows these readings when fouled, or None if they contradict the fouling."""
    conductance = power / mean_difference(ports, exchanger.arrangement)
    area = exchanger.surface or conductance / usual_k
    if (clean_resistance := area / conductance - fouling) <= 0:
        return None
    return Unit(exchanger, area, Point(*balanced_streams(exchanger, ports, power), 1 / clean_resistance))


def is_steam_heated(exchanger: Exchanger) -> bool:
    """Tell whether the hot side is steam."""
    return exchanger.geometry is not None and exchanger.geometry.steam_coefficient is not None


def _area_for(exchanger: Exchanger, design: Ports, power: float) -> float:
    in_service = 1 / exchanger.clean_k + exchanger.reserve
    return power * in_service / mean_difference(design, exchanger.arrangement)


def _films(hot: Stream, cold: Stream, exponent: float) -> float:
    """Return both films' resistance up to a constant, from α ∝ (G/μ)^n·λ·Pr^0.4 in like channels."""
    return 1 / _film(hot, exponent) + 1 / _film(cold, exponent)


def _film(stream: Stream, exponent: float) -> float:
    fluid, flow, at = stream
    return float((flow / fluid.viscosity(at)) ** exponent * fluid.conductivity(at) * fluid.prandtl(at) ** 0.4)


def _friction(stream: Stream) -> float:
    """Return a pressure drop up to a constant, from Δp ∝ Re^−0.25·ρw²."""
    return float(stream.mass_flow**1.75 * stream.fluid.viscosity(stream.temperature) ** 0.25 / stream.density)
