"""Two-stage hot water. The tap water is warmed in the first stage and finished in the second."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from math import sqrt
from typing import Final, NamedTuple

from .fluids import Fluid
from .geometry import Side
from .performance import Unit
from .problem import InputError
from .rating import Inflow, Run, ample, check_inlets, check_need, deliver, regulate, unreachable
from .roots import solve

_TOLERANCE: Final = 1e-6  # K
_SHARE_TOLERANCE: Final = 1e-5
_NOTHING: Final = Inflow(0.0, 0.0)


class Scheme(StrEnum):
    """How the stages are connected beside the heating system."""

    # The network's water goes through the second stage and then the first; the heating has its own.
    PARALLEL = "parallel"
    # As parallel, but the heating return joins it ahead of the first stage.
    MIXED = "mixed"
    # The heating's own flow feeds the second stage before the radiators, and the first after them.
    SERIES = "series"


class Conditions(NamedTuple):
    """What the substation is given and asked for. Flows are in m³/s."""

    hot_inlet: float
    cold_inlet: float
    cold_outlet: float
    cold_flow: float
    heating_return: float | None = None
    heating_flow: float | None = None


class State(NamedTuple):
    """A scheme in steady operation. Flows are in kg/s, and an idle stage is None."""

    first: Run | None
    second: Run | None
    between: float  # the tap water between the stages
    cold_outlet: float
    network: Inflow  # what goes back to the network
    bypass: Inflow  # the heating return that goes round the first stage
    heating_supply: float | None  # in the series scheme

    @property
    def power(self) -> float:
        """Return the W that the tap water takes up."""
        return sum(stage.power for stage in (self.first, self.second) if stage)

    @property
    def first_pressure_drop(self) -> float | None:
        """Return the Pa lost on the first stage's hot side, if that can be told."""
        if self.first is None:
            return 0.0
        drop = self.first.pressure_drop(Side.HOT)
        return None if drop is None else drop.total


def operate(scheme: Scheme, first: Unit, second: Unit, conditions: Conditions, cap: float | None = None) -> State:
    """Return the state that meets the need, with at most `cap` Pa lost in the first stage if a bypass can do that."""
    circuit = _Circuit.connect(scheme, first, second, conditions)
    state = circuit.balance(1.0)
    if cap is not None:
        if (drop := state.first_pressure_drop) is None:
            raise InputError("pressure_drop_unknown")
        if drop > cap and scheme is not Scheme.PARALLEL:
            state = circuit.capped(cap)
    if state.second is not None and not state.second.reaches(conditions.cold_outlet):
        cause = "duty_needs_more_flow" if scheme is Scheme.SERIES else "duty_unreachable"
        raise unreachable(cause, conditions.cold_outlet, state.cold_outlet, state.power)
    if state.heating_supply is not None and state.heating_supply <= circuit.heating.temperature:
        raise InputError("heating_starved", supply=f"{state.heating_supply:.1f}")
    return state


@dataclass(frozen=True, slots=True)
class _Circuit:
    scheme: Scheme
    first: Unit
    second: Unit
    supply: Inflow  # the most that the second stage can take
    heating: Inflow  # the heating return
    tap: Inflow
    target: float

    @classmethod
    def connect(cls, scheme: Scheme, first: Unit, second: Unit, given: Conditions) -> _Circuit:
        check_inlets(given.hot_inlet, given.cold_inlet)
        check_need(given.cold_inlet, given.cold_outlet)
        ours, theirs = first.exchanger, second.exchanger
        if (ours.hot_fluid, ours.cold_fluid) != (theirs.hot_fluid, theirs.cold_fluid):
            raise InputError("stages_differ_in_fluid")
        metered = Inflow(given.cold_inlet, given.cold_flow, by_volume=True)
        tap = Inflow(given.cold_inlet, metered.stream(ours.cold_fluid, given.cold_outlet).mass_flow)
        heating = _NOTHING if scheme is Scheme.PARALLEL else _heating_return(ours.hot_fluid, given)
        supply = Inflow(given.hot_inlet, heating.flow) if scheme is Scheme.SERIES else ample(given.hot_inlet, tap)
        return cls(scheme, first, second, supply, heating, tap, given.cold_outlet)

    def capped(self, cap: float) -> State:
        """Return the state with as much of the heating return in the first stage as its pressure drop allows."""
        balance = cache(self.balance)

        def excess(share: float) -> float:
            # The root of a pressure drop is nearly straight in the flow, so it is found in fewer steps.
            return sqrt(balance(share).first_pressure_drop or 0.0) - sqrt(cap)

        return balance(0.0 if excess(0.0) >= 0 else solve(excess, 0.0, 1.0, _SHARE_TOLERANCE))

    def balance(self, share: float) -> State:
        """Return the state in which the first stage hands on the temperature that the second starts from."""
        trial = cache(lambda between: self._trial(between, share))

        def mismatch(between: float) -> float:
            return trial(between).between - between

        warmest = min(self.target, self.supply.temperature - _TOLERANCE)
        if mismatch(warmest) >= 0:  # the heating return alone is enough
            return trial(warmest)
        return trial(solve(mismatch, self.tap.temperature, warmest, _TOLERANCE))

    def _trial(self, between: float, share: float) -> State:
        fluid = self.first.exchanger.hot_fluid
        second, spent = None, _NOTHING
        if between < self.target:
            second = regulate(self.second, self.supply, Inflow(between, self.tap.flow), self.target)
            spent = Inflow(second.ports.hot_outlet, second.hot.mass_flow)

        feed = self.heating._replace(flow=self.heating.flow * share)
        bypass = self.heating._replace(flow=self.heating.flow - feed.flow)
        heating_supply = None
        if self.scheme is Scheme.SERIES:
            untouched = self.supply._replace(flow=self.supply.flow - spent.flow)
            heating_supply = _mix(fluid, spent, untouched).temperature
        else:
            feed = _mix(fluid, spent, feed)

        first = None
        if feed.flow > 0 and feed.temperature > self.tap.temperature:
            first = deliver(self.first, feed, self.tap)
            feed = feed._replace(temperature=first.ports.hot_outlet)
        handed_on = self.tap.temperature if first is None else first.ports.cold_outlet
        cold_outlet = handed_on if second is None else second.ports.cold_outlet
        return State(first, second, handed_on, cold_outlet, _mix(fluid, feed, bypass), bypass, heating_supply)


def _heating_return(fluid: Fluid, given: Conditions) -> Inflow:
    if given.heating_return is None or given.heating_flow is None:
        raise InputError("heating_return_missing")
    if not given.cold_inlet < given.heating_return < given.hot_inlet:
        raise InputError("heating_return_impossible", value=f"{given.heating_return:.1f}")
    return Inflow(given.heating_return, given.heating_flow * fluid.density(given.heating_return))


def _mix(fluid: Fluid, one: Inflow, other: Inflow) -> Inflow:
    """Return two mass flows joined: what one gives up, the other takes."""
    if one.flow <= 0 or other.flow <= 0:
        return one if one.flow > 0 else other

    def gain(mixed: float) -> float:
        return sum(part.stream(fluid, mixed).capacity_rate * (mixed - part.temperature) for part in (one, other))

    return Inflow(solve(gain, one.temperature, other.temperature), one.flow + other.flow)
