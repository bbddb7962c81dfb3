"""The heating curve, and the weather in which an exchanger stops holding it."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Final

from .exchange import Arrangement, effectiveness, outlets, phi
from .roots import solve

RADIATOR_EXPONENT: Final = 0.8
# A film's conductance grows with its flow to this power; a deposit's does not grow.
FLOW_EXPONENT: Final = 0.7
COLDEST_WEATHER: Final = -70.0
# On a network's curve a unit of exactly the right size has no margin at all; rounding must not make it short.
_ROUNDING: Final = 1e-9


@dataclass(frozen=True, slots=True)
class NetworkCurve:
    """A district network's supply temperature. Its cap is the heating system's `max_hot_inlet`."""

    supply: float  # at the design outdoor temperature, as if there were no cap
    floor: float = 70.0  # held in mild weather, for hot water
    # The outdoor temperature below which the supply rises from its floor; None: where the usual curve does.
    break_outdoor: float | None = None


@dataclass(frozen=True, slots=True)
class Capability:
    """The clean exchanger at its design flows."""

    clean_phi: float  # UA / √(Ch·Cc)
    rate_ratio: float  # Ch / Cc
    arrangement: Arrangement = Arrangement.COUNTERFLOW

    @property
    def published_phi(self) -> float:
        """Return what `phi`, which assumes counterflow, reads on it."""
        if self.arrangement == Arrangement.COUNTERFLOW:
            return self.clean_phi
        ua = self.clean_phi * math.sqrt(self.rate_ratio)
        return phi(outlets(ua, self.rate_ratio, 1, 1, 0, self.arrangement))


@dataclass(frozen=True, slots=True)
class HeatingSystem:
    """A building's heating curve, and what the hot side can offer it."""

    design_outdoor: float
    supply: float  # at the design outdoor temperature and flow
    return_: float
    indoor: float = 18.0
    max_hot_inlet: float | None = None
    network: NetworkCurve | None = None  # None: `max_hot_inlet` is there in any weather
    hot_flow_ratio: float = 1.0  # the most that is available, over design
    cold_flow_ratio: float = 1.0

    def load(self, outdoor: float) -> float:
        """Return the heat needed, over the design duty."""
        return max(0.0, (self.indoor - outdoor) / (self.indoor - self.design_outdoor))

    def curve(self, outdoor: float) -> tuple[float, float]:
        """Return the supply and return temperatures that the building needs."""
        load = self.load(outdoor)
        mean = self._radiators(load)
        half_rise = (self.supply - self.return_) * load / (2 * self.cold_flow_ratio)
        return mean + half_rise, mean - half_rise

    def hot_inlet(self, outdoor: float) -> float | None:
        """Return the highest hot inlet available in this weather, if it is known."""
        if self.network is None:
            return self.max_hot_inlet
        return min(self._network_supply(self.network, outdoor), self._cap)

    def bends(self) -> list[float]:
        """Return the outdoor temperatures at which the hot inlet leaves its floor and meets its cap."""
        if (network := self.network) is None:
            return []

        def meets(level: float) -> list[float]:
            if not self._slope(network, self.indoor) < level < self._slope(network, COLDEST_WEATHER):
                return []
            return [solve(lambda outdoor: self._slope(network, outdoor) - level, COLDEST_WEATHER, self.indoor)]

        return (meets(network.floor) if network.break_outdoor is None else [network.break_outdoor]) + meets(self._cap)

    @property
    def _cap(self) -> float:
        return math.inf if self.max_hot_inlet is None else self.max_hot_inlet

    def _radiators(self, load: float) -> float:
        return self.indoor + ((self.supply + self.return_) / 2 - self.indoor) * math.pow(load, RADIATOR_EXPONENT)

    def _network_supply(self, network: NetworkCurve, outdoor: float) -> float:
        if network.break_outdoor is not None and outdoor >= network.break_outdoor:
            return network.floor
        return max(self._slope(network, outdoor), network.floor)

    def _slope(self, network: NetworkCurve, outdoor: float) -> float:
        """Return the network's curve without floor or cap: the radiators' mean and a lead linear in load."""
        load = self.load(outdoor)
        design_lead = network.supply - self._radiators(1)
        if network.break_outdoor is None:
            return self._radiators(load) + design_lead * load
        break_load = self.load(network.break_outdoor)
        break_lead = network.floor - self._radiators(break_load)
        return self._radiators(load) + break_lead + (design_lead - break_lead) * (load - break_load) / (1 - break_load)


def boundaries(system: HeatingSystem, capability: Capability, cleanliness: float) -> list[float]:
    """Return every outdoor temperature at which the exchanger starts or stops falling short, warmest first."""
    gain = _gain(system, capability, cleanliness)

    def margin(outdoor: float) -> float:
        hot_inlet = system.hot_inlet(outdoor)
        return math.nan if hot_inlet is None else _margin(system, gain, hot_inlet, outdoor)

    # The margin is monotonic between the bends, so no root is missed, however narrow the dip.
    knots = sorted({system.indoor, *system.bends(), COLDEST_WEATHER}, reverse=True)
    holds = {outdoor: margin(outdoor) > 0 for outdoor in knots}
    return [solve(margin, cold, warm, 1e-6) for warm, cold in pairwise(knots) if holds[warm] != holds[cold]]


def boundary_outdoor_temperature(system: HeatingSystem, capability: Capability, cleanliness: float) -> float | None:
    """Return the outdoor temperature down to which the exchanger holds the curve without a gap.

    None if the hot supply is unknown, or if the exchanger holds the curve in any weather or in none.
    """
    return next(iter(boundaries(system, capability, cleanliness)), None)


def shortfall(system: HeatingSystem, capability: Capability, cleanliness: float, outdoor: float) -> float:
    """Return the share of the building's need that goes unmet; 0 also where the hot supply is unknown.

    An underheated building returns colder water, which wins some duty back. What it gets is therefore
    the load at which the curve and the exchanger balance with this weather's hot inlet.
    """
    gain, hot_inlet = _gain(system, capability, cleanliness), system.hot_inlet(outdoor)
    if hot_inlet is None or outdoor >= system.indoor or _margin(system, gain, hot_inlet, outdoor) >= 0:
        return 0.0
    if hot_inlet <= system.indoor:
        return 1.0
    balanced = solve(lambda milder: _margin(system, gain, hot_inlet, milder), outdoor, system.indoor, 1e-6)
    return 1 - system.load(balanced) / system.load(outdoor)


def _gain(system: HeatingSystem, capability: Capability, cleanliness: float) -> float:
    """Return the duty per kelvin between the inlets, over the design cold capacity rate."""
    if cleanliness <= 0:
        return 0.0
    films = (math.pow(system.hot_flow_ratio, -FLOW_EXPONENT) + math.pow(system.cold_flow_ratio, -FLOW_EXPONENT)) / 2
    # Better than clean means better films, not a negative deposit.
    resistance = films / cleanliness if cleanliness > 1 else films + 1 / cleanliness - 1
    ua = capability.clean_phi * math.sqrt(capability.rate_ratio) / resistance
    hot_rate = capability.rate_ratio * system.hot_flow_ratio
    return hot_rate * effectiveness(ua / hot_rate, hot_rate / system.cold_flow_ratio, capability.arrangement)


def _margin(system: HeatingSystem, gain: float, hot_inlet: float, outdoor: float) -> float:
    """Return the duty available less the duty needed, over the design cold capacity rate."""
    needed = (system.supply - system.return_) * system.load(outdoor)
    return gain * (hot_inlet - system.curve(outdoor)[1]) - needed * (1 - _ROUNDING)
