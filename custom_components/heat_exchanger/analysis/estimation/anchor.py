"""The anchor: the operating point from which the resistance is scaled, and what the flows are taken from."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...thermal.exchange import Ports
from ..plant import Application, Plant
from ..results import Basis, FlowSource
from . import tuning
from .rows import HOURS, METERS, TEMPERATURES, Rows


@dataclass(frozen=True, slots=True)
class Anchor:
    """One unit's clean conductance, and the capacity rates and temperatures at which it holds."""

    basis: Basis
    ua: float
    hot_rate: float
    cold_rate: float
    ports: Ports
    sized: bool  # in W/K; otherwise the cold rate is one, and a meter may tell its size
    law: FlowSource = FlowSource.NONE  # what the temperatures say of the flow
    steady_pump: bool = False  # by the operator's word
    by_phi: bool = False  # nothing tells the flows, so the published method is used

    @property
    def learned(self) -> bool:
        """Tell whether only the readings say what is clean."""
        return self.basis is Basis.FIRST_DAYS


def find_anchor(plant: Plant, rows: Rows, present: Anchor | None) -> Anchor:
    """Return the best anchor that the settings and the rows allow. It is only ever bettered."""
    if present is None or present.learned:
        anchor = _datasheet(plant) or _geometry(plant, rows) or present or _usual(plant, rows)
    else:
        anchor = present
    anchor = replace(anchor, steady_pump=plant.constant_cold_flow)
    if plant.published_method:
        return replace(anchor, by_phi=True)
    if present and present.law is not FlowSource.NONE:
        return replace(anchor, law=present.law, by_phi=False)
    law = _law(plant, rows)
    return replace(anchor, law=law, by_phi=law is FlowSource.NONE and not plant.knows_a_flow)


def _law(plant: Plant, rows: Rows) -> FlowSource:
    if plant.application is Application.COOLING or plant.three_probes:
        return FlowSource.NONE
    if plant.application is Application.HEATING and plant.knows_a_flow:
        return FlowSource.RADIATORS
    if rows[HOURS].sum() < tuning.SHOWING_HOURS:
        return FlowSource.NONE
    # One step, as a probe makes when it slips, is no range of loads.
    low, middle, high = np.percentile(rows[TEMPERATURES][2], (15, 50, 85), method="nearest")
    if high - low < tuning.SHOWING_RANGE or min(middle - low, high - middle) < tuning.SHOWING_RANGE / 10:
        return FlowSource.NONE
    if plant.application is Application.HEATING:
        return FlowSource.RADIATORS
    return FlowSource.CIRCULATION if high > tuning.LOOP_WARMTH else FlowSource.NONE


def _datasheet(plant: Plant) -> Anchor | None:
    design, clean, power = plant.exchanger.design, plant.exchanger.capability, plant.exchanger.power
    if design is None or clean is None:
        return None
    cold_rate = power / design.cold_rise if power else 1.0
    ua = clean.clean_phi * math.sqrt(clean.rate_ratio) * cold_rate
    return Anchor(Basis.DATASHEET, ua, clean.rate_ratio * cold_rate, cold_rate, design, sized=bool(power))


def _geometry(plant: Plant, rows: Rows) -> Anchor | None:
    """Return the clean exchanger at the last row's flows, if they were metered."""
    exchanger, ports = plant.exchanger, Ports._make(rows[TEMPERATURES, -1].tolist())
    if exchanger.geometry is None or min(ports.hot_drop, ports.cold_rise, ports.span) <= 0:
        return None
    duties = np.exp(rows[METERS, -1]) * (ports.hot_drop, 1.0, ports.cold_rise) / plant.parallel_units
    if not len(duties := duties[np.isfinite(duties)]):
        return None
    hot_rate, cold_rate = float(duties[0]) / ports.hot_drop, float(duties[0]) / ports.cold_rise
    ua = exchanger.geometry.clean_conductance(
        hot_rate / exchanger.hot_fluid.heat_capacity(ports.hot_mean),
        cold_rate / exchanger.cold_fluid.heat_capacity(ports.cold_mean),
        ports,
        exchanger.hot_fluid,
        exchanger.cold_fluid,
    )
    return Anchor(Basis.GEOMETRY, ua, hot_rate, cold_rate, ports, sized=True)


def _usual(plant: Plant, rows: Rows) -> Anchor:
    """Return a design point such as exchangers in this service have. The readings will correct its size."""
    usual = {Application.HEATING: tuning.USUAL_HEATING, Application.HOT_WATER: tuning.USUAL_HOT_WATER}
    ports = Ports._make(usual.get(plant.application) or rows[TEMPERATURES, -1].tolist())
    ratio = min(max(abs(ports.cold_rise) / max(abs(ports.hot_drop), 0.1), 0.1), 10.0)
    return Anchor(Basis.FIRST_DAYS, tuning.USUAL_PHI * math.sqrt(ratio), ratio, 1.0, ports, sized=False)
