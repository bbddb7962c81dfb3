"""Rating: what given flows deliver, and what hot flow a duty needs."""

from dataclasses import dataclass
from typing import Final, NamedTuple

from .exchange import Ports, effectiveness
from .fluids import Fluid
from .geometry import Side, Stream
from .performance import PressureDrop, Unit, balanced_streams
from .problem import InputError
from .roots import solve

# With this many times the cold flow, the hot side hardly cools at all, and more flow wins next to nothing.
AMPLE_FLOW_RATIO: Final = 50
_REACHED: Final = 1e-6  # K


class Inflow(NamedTuple):
    """What enters one side. A volume is measured at the side's mean temperature, as in Andreev's program."""

    temperature: float
    flow: float  # kg/s, or m³/s
    by_volume: bool = False

    def stream(self, fluid: Fluid, outlet: float) -> Stream:
        """Return the stream that leaves at this temperature."""
        mean = (self.temperature + outlet) / 2
        return Stream(fluid, self.flow * fluid.density(mean) if self.by_volume else self.flow, mean)


@dataclass(frozen=True, slots=True)
class Run:
    """A unit in steady operation."""

    unit: Unit
    ports: Ports
    hot: Stream
    cold: Stream

    @property
    def power(self) -> float:
        """Return the W that the cold side takes up."""
        return self.cold.capacity_rate * self.ports.cold_rise

    @property
    def k(self) -> float:
        """Return W/(m²·K)."""
        return self.unit.k(self.hot, self.cold)

    def pressure_drop(self, side: Side) -> PressureDrop | None:
        """Return a side's pressure drop, if it can be told."""
        return self.unit.pressure_drop(side, self.hot if side is Side.HOT else self.cold)

    def reaches(self, cold_outlet: float) -> bool:
        """Tell whether the cold side leaves at least this warm."""
        return self.ports.cold_outlet >= cold_outlet - _REACHED


def deliver(unit: Unit, hot: Inflow, cold: Inflow) -> Run:
    """Return what these flows, both above zero, deliver."""
    check_inlets(hot.temperature, cold.temperature)

    def trial(cold_outlet: float) -> Run:
        cold_stream = cold.stream(unit.exchanger.cold_fluid, cold_outlet)
        power = cold_stream.capacity_rate * (cold_outlet - cold.temperature)
        hot_outlet = _hot_outlet(unit.exchanger.hot_fluid, hot, power, cold.temperature)
        ports = Ports(hot.temperature, hot_outlet, cold.temperature, cold_outlet)
        return Run(unit, ports, hot.stream(unit.exchanger.hot_fluid, hot_outlet), cold_stream)

    def surplus(cold_outlet: float) -> float:
        run = trial(cold_outlet)
        share = _effectiveness(run) * run.hot.capacity_rate / run.cold.capacity_rate
        return min(share, 1.0) * run.ports.span - run.ports.cold_rise

    return trial(solve(surplus, cold.temperature, hot.temperature))


def regulate(unit: Unit, available: Inflow, cold: Inflow, cold_outlet: float) -> Run:
    """Throttle the hot flow until the cold side leaves at this temperature; wide open if it never does."""
    check_inlets(available.temperature, cold.temperature)
    check_need(cold.temperature, cold_outlet)
    power = cold.stream(unit.exchanger.cold_fluid, cold_outlet).capacity_rate * (cold_outlet - cold.temperature)

    def trial(hot_outlet: float) -> Run:
        ports = Ports(available.temperature, hot_outlet, cold.temperature, cold_outlet)
        return Run(unit, ports, *balanced_streams(unit.exchanger, ports, power))

    def surplus(hot_outlet: float) -> float:
        run = trial(hot_outlet)
        return _effectiveness(run) * run.ports.span - run.ports.hot_drop

    warmest = min(
        _hot_outlet(unit.exchanger.hot_fluid, available, power, cold.temperature), available.temperature - _REACHED
    )
    if warmest <= cold.temperature or surplus(warmest) < 0:
        return deliver(unit, available, cold)
    return trial(solve(surplus, cold.temperature, warmest))


def demand(unit: Unit, hot_inlet: float, cold: Inflow, cold_outlet: float, most_hot_flow: float | None = None) -> Run:
    """Return the run that meets a need. `most_hot_flow` is in m³/s; what cannot be met raises InputError."""
    available = ample(hot_inlet, cold) if most_hot_flow is None else Inflow(hot_inlet, most_hot_flow, by_volume=True)
    run = regulate(unit, available, cold, cold_outlet)
    if not run.reaches(cold_outlet):
        cause = "duty_unreachable" if most_hot_flow is None else "duty_needs_more_flow"
        raise unreachable(cause, cold_outlet, run.ports.cold_outlet, run.power)
    return run


def ample(hot_inlet: float, cold: Inflow) -> Inflow:
    """Return a hot supply with no practical limit on its flow."""
    return cold._replace(temperature=hot_inlet, flow=cold.flow * AMPLE_FLOW_RATIO)


def unreachable(cause: str, wanted: float, reached: float, power: float) -> InputError:
    """Return the error that says what can be had instead."""
    return InputError(cause, wanted=f"{wanted:.1f}", reached=f"{reached:.1f}", power=f"{power / 1000:.1f}")


def check_inlets(hot_inlet: float, cold_inlet: float) -> None:
    """Raise InputError unless heat would flow from the hot side."""
    if hot_inlet <= cold_inlet:
        raise InputError("hot_inlet_not_hotter", hot_inlet=f"{hot_inlet:.1f}", cold_inlet=f"{cold_inlet:.1f}")


def check_need(cold_inlet: float, cold_outlet: float) -> None:
    """Raise InputError unless the cold side needs heat."""
    if cold_outlet <= cold_inlet:
        raise InputError("cold_side_not_warmed", cold_inlet=f"{cold_inlet:.1f}", cold_outlet=f"{cold_outlet:.1f}")


def _effectiveness(run: Run) -> float:
    hot_rate = run.hot.capacity_rate
    ntu = run.k * run.unit.area / hot_rate
    return min(effectiveness(ntu, hot_rate / run.cold.capacity_rate, run.unit.exchanger.arrangement), 1.0)


def _hot_outlet(fluid: Fluid, hot: Inflow, power: float, coldest: float) -> float:
    """Return the outlet at which the hot side has given up this power, or `coldest` if it has not that much."""

    def excess(outlet: float) -> float:
        return hot.stream(fluid, outlet).capacity_rate * (hot.temperature - outlet) - power

    return coldest if excess(coldest) <= 0 else solve(excess, coldest, hot.temperature, 1e-11)
