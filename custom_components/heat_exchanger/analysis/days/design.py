"""The flows at which cleanliness is stated, where no datasheet gives them."""

import math
from dataclasses import replace
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ...thermal.heating import HeatingSystem
from ..estimation.effectiveness import effectiveness
from ..estimation.model import Model
from ..estimation.tuning import INDOOR, RADIATOR_EXPONENT
from ..plant import Application
from ..readings import Floats
from ..results import Basis
from .table import Days, mean_ports

_ASSUMED_LEAD: Final = 15.0  # K from the curve's supply up to the hot inlet, until a higher one is seen
_ASSUMED_APPROACH: Final = 7.0  # K between the returns on the design day; it only sets a viscosity
_HIGH: Final = 90  # percentile of days
_VALVES_OPEN: Final = 0.25  # more flow than on the busiest days, on which thermostatic valves still throttle
_PEAK_OVER_HOUR: Final = 1.9  # a water heater is sized for a peak of minutes, not for the busiest hour's mean
_USUAL_SUPPLY: Final = 90.0  # °C on the design day; curves run from 80 to 95
_ABOVE_FLOOR: Final = 80.0  # °C; a network holds about 70 in mild weather, whatever the load
_USUAL_SLOPE: Final = 1.5  # of the hot inlet against the supply, as from 130/70 to 95/70
_SLOPE_WEIGHT: Final = 30.0  # K² of the supply's range that this is worth
_LEAST_EXCESS: Final = 3.0  # K of the return over the room
_LEAST_RATIO: Final = 0.33  # of the hot flow to the cold, as from 150/75 to 95/70
_TRIED: Final = np.geomspace(1.0, 60.0, 48)  # times the least hot flow that could carry a duty


class DesignPoint(NamedTuple):
    """One unit's capacity rates in the anchor's units, and its temperatures."""

    hot_rate: float
    cold_rate: float
    ports: Ports


def needed_hot_rate(model: Model, unknowns: Floats, ports: Ports, cold_rate: float) -> float | None:
    """Return the hot capacity rate that gives the cold outlet from the two inlets, or None if none does."""
    if not 0 < ports.cold_rise < ports.span:
        return None
    rates = _TRIED * cold_rate * ports.cold_rise / ports.span
    ntu = model.conductance(unknowns, ports, rates, cold_rate) / rates
    share, _, _ = effectiveness(np.log(ntu), np.log(rates / cold_rate), model.plant.exchanger.arrangement)
    delivered = np.log(share * _TRIED)
    return math.exp(np.interp(0.0, delivered, np.log(rates))) if delivered[-1] > 0 else None


def heating_of(measured: Days, model: Model) -> HeatingSystem | None:
    """Return the heating system, with the highest hot inlet filled in where the settings lack it."""
    system = model.plant.exchanger.heating
    if system is None or system.max_hot_inlet is not None or system.network is not None:
        return system
    seen = float(measured["hot_inlet"].max()) if len(measured) else -math.inf
    return replace(system, max_hot_inlet=round(max(seen, system.supply + _ASSUMED_LEAD)))


def busiest_point(measured: Days) -> DesignPoint:
    """Return the flows of the busiest tenth of days, with the temperatures of the busiest one."""
    rises, drops = measured["cold_outlet"] - measured["cold_inlet"], measured["hot_inlet"] - measured["hot_outlet"]
    hot_rates = measured["cold_rate"] * np.maximum(rises, 0.1) / np.maximum(drops, 0.1)
    hot_rate, cold_rate = np.percentile((hot_rates, measured["cold_rate"]), _HIGH, axis=1).tolist()
    return DesignPoint(hot_rate, cold_rate, mean_ports(measured[(measured["cold_rate"] * rises).argmax()]))


def design_point(
    measured: Days, model: Model, clean: Floats, system: HeatingSystem | None, throttled: float
) -> DesignPoint:
    """Return the datasheet's point; or else the cold flow of the busiest days, and a hot flow to go with it."""
    anchor, application = model.anchor, model.plant.application
    if anchor.basis is Basis.DATASHEET or not len(measured):
        return DesignPoint(anchor.hot_rate, anchor.cold_rate, anchor.ports)
    # The design is of the most units that have been seen to share the flow.
    measured = measured.copy()
    for name in ("cold_rate", "peak_rate"):
        measured[name] *= measured["units"] / measured["units"].max()
    seen = busiest_point(measured)
    cold_rate = seen.cold_rate * (1 + _VALVES_OPEN * throttled)
    if application is Application.HOT_WATER:
        cold_rate = _PEAK_OVER_HOUR * float(np.percentile(measured["peak_rate"], _HIGH))
    if not anchor.learned or application is Application.COOLING:
        return seen
    # Mild weather never opens the valve, so take the clean exchanger to have been sized for the design day.
    usual = cold_rate * anchor.hot_rate / anchor.cold_rate
    if system and (hot_inlet := system.hot_inlet(system.design_outdoor)):
        ports = Ports(hot_inlet, system.return_ + _ASSUMED_APPROACH, system.return_, system.supply)
        needed = min(needed_hot_rate(model, clean, ports, cold_rate) or cold_rate, cold_rate)
        return DesignPoint(max(needed, seen.hot_rate / system.hot_flow_ratio), cold_rate, ports)
    if application is Application.HEATING and (design_day := _design_day(measured, seen.ports)):
        needed = needed_hot_rate(model, clean, design_day, cold_rate) or cold_rate
        return DesignPoint(min(max(needed, _LEAST_RATIO * cold_rate), cold_rate), cold_rate, design_day)
    return DesignPoint(usual, cold_rate, anchor.ports)


def _design_day(measured: Days, busiest: Ports) -> Ports | None:
    """Carry the busiest day on to a usual design supply, if the hot inlet has shown how it follows the load."""
    hot_inlet, supply, room = measured["hot_inlet"], measured["cold_outlet"], INDOOR[0]
    if hot_inlet.max() < _ABOVE_FLOOR or busiest.cold_inlet < room + _LEAST_EXCESS:
        return None
    following = hot_inlet >= min(_ABOVE_FLOOR, float(np.median(hot_inlet)))
    mean_inlet, mean_supply = float(hot_inlet[following].mean()), float(supply[following].mean())
    hot_inlet, supply = hot_inlet[following] - mean_inlet, supply[following] - mean_supply
    # A short record is taken to follow a network's curve, until the load has ranged far enough to say otherwise.
    slope = float((hot_inlet @ supply + _SLOPE_WEIGHT * _USUAL_SLOPE) / (supply @ supply + _SLOPE_WEIGHT))
    design_supply = max(_USUAL_SUPPLY, busiest.cold_outlet)
    rise = busiest.cold_rise * ((design_supply - room) / (busiest.cold_outlet - room)) ** RADIATOR_EXPONENT[0]
    return_ = design_supply - min(rise, (design_supply - room) / 2)
    inlet = mean_inlet + max(slope, 0.0) * (design_supply - mean_supply)
    return Ports(max(inlet, design_supply + _ASSUMED_LEAD), return_ + _ASSUMED_APPROACH, return_, design_supply)
