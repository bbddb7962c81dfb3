"""Zhadnov's remedies for an exchanger that falls short, each tried alone at otherwise unchanged flows and inlets."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from .exchanger import ExchangerType
from .geometry import SectionalHeater
from .heating import Capability, HeatingSystem, boundary_outdoor_temperature
from .performance import Unit
from .rating import Inflow, Run, deliver


class Steps(NamedTuple):
    """How far each remedy goes."""

    hot_inlet: float  # K
    hot_flow: float  # share of the present flow
    surface: float  # share of the present plates or sections


class Outcome(NamedTuple):
    """What one remedy gives."""

    remedy: str
    run: Run
    boundary: float | None


@dataclass(frozen=True, slots=True)
class _Remedy:
    name: str
    unit: Unit
    warmer: float = 0.0
    flow_factor: float = 1.0


def try_remedies(run: Run, steps: Steps, heating: tuple[HeatingSystem, Capability] | None) -> list[Outcome]:
    """Return the run as it is, then with each remedy that suits the exchanger's type."""
    unit = run.unit
    remedies = [
        _Remedy("as_is", unit),
        _Remedy("clean", replace(unit, fouling=0.0, hot_blockage=1.0, cold_blockage=1.0)),
        _Remedy("raise_hot_inlet", unit, warmer=steps.hot_inlet),
        _Remedy("raise_hot_flow", unit, flow_factor=1 + steps.hot_flow),
        *_rebuilds(unit, 1 + steps.surface),
    ]
    cold = Inflow(run.ports.cold_inlet, run.cold.mass_flow)
    outcomes = []
    for remedy in remedies:
        hot = Inflow(run.ports.hot_inlet + remedy.warmer, run.hot.mass_flow * remedy.flow_factor)
        boundary = None if heating is None else _boundary(run, remedy, *heating)
        outcomes.append(Outcome(remedy.name, deliver(remedy.unit, hot, cold), boundary))
    return outcomes


def _rebuilds(unit: Unit, growth: float) -> list[_Remedy]:
    if unit.is_pack:
        return [
            _Remedy("add_plates", replace(unit, growth=growth)),
            _Remedy("double_passes", replace(unit, growth=growth, lengthening=2.0)),
        ]
    geometry = unit.exchanger.geometry
    if isinstance(geometry, SectionalHeater):
        growth = max(round(geometry.sections * growth), geometry.sections + 1) / geometry.sections
    elif geometry is not None or unit.exchanger.type is ExchangerType.COIL:
        return []
    return [_Remedy("add_sections", replace(unit, growth=growth, lengthening=growth))]


def _boundary(run: Run, remedy: _Remedy, system: HeatingSystem, capability: Capability) -> float | None:
    hot, cold = (run.hot, run.cold) if run.unit.point is None else run.unit.point[:2]
    clean_k = remedy.unit.clean_k(hot, cold)
    gain = remedy.unit.growth * clean_k / run.unit.clean_k(hot, cold)
    network = system.network
    system = replace(
        system,
        max_hot_inlet=None if system.max_hot_inlet is None else system.max_hot_inlet + remedy.warmer,
        network=network
        and replace(network, supply=network.supply + remedy.warmer, floor=network.floor + remedy.warmer),
        hot_flow_ratio=system.hot_flow_ratio * remedy.flow_factor,
    )
    rebuilt = replace(capability, clean_phi=capability.clean_phi * gain)
    return boundary_outdoor_temperature(system, rebuilt, remedy.unit.k(hot, cold) / clean_k)
