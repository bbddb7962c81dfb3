"""The anchor: the operating point from which the resistance is scaled, and what the flows are taken from."""

import math
from dataclasses import dataclass, replace
from typing import Final

import numpy as np

from ...thermal.exchange import Ports
from ..plant import Application, Plant
from ..readings import Floats
from ..results import Basis, FlowSource
from . import rows as column
from . import tuning
from .rows import Rows, changes, middle

# The design point that stands in for a datasheet. It only says where the film laws are centred.
_USUAL: Final = {Application.HEATING: (110.0, 65.0, 60.0, 80.0), Application.HOT_WATER: (70.0, 35.0, 8.0, 58.0)}


@dataclass(frozen=True, slots=True)
class Anchor:
    """One unit's clean conductance, and the capacity rates and temperatures at which it holds."""

    basis: Basis
    ua: float
    hot_rate: float
    cold_rate: float
    ports: Ports
    sized: bool  # in W/K; otherwise the cold rate is one, and a meter may tell its size
    law: FlowSource = FlowSource.NONE  # what stands in for a meter
    metered: bool = False  # a meter has been read
    size: float = 0.0  # ln of the W/K in a unit of rate, by what it first read
    shared: bool = False  # the primary meter also feeds something else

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
    known = present or replace(anchor, shared=plant.shared_meter)
    read = flow_as_read(replace(anchor, shared=known.shared), rows) - usual_flow(plant)[0]
    metered = known.metered or not math.isnan(read)
    size = 0.0 if anchor.sized or not metered else known.size if known.metered else read
    # The film laws are local, so a first reading that was only a trickle must not stay their centre.
    if anchor.learned and abs(read - size) > tuning.WRONG_UNIT and rows[column.CLOCK, 0] < 1:
        factor = math.exp(read - size)
        anchor = replace(
            anchor, ua=anchor.ua * factor, hot_rate=anchor.hot_rate * factor, cold_rate=anchor.cold_rate * factor
        )
    law = known.law if known.law is not FlowSource.NONE else _law(plant, rows, metered=metered)
    return replace(anchor, law=law, metered=metered, size=size, shared=known.shared)


def usual_flow(plant: Plant) -> tuning.Prior:
    """Return ln of the cold flow that a plant has, over one unit's by the datasheet."""
    units = math.log(plant.parallel_units)
    if plant.constant_cold_flow:
        return units, tuning.DECLARED_PUMP
    mean, deviation = tuning.DRAWN_FLOW if plant.application is Application.HOT_WATER else (0.0, tuning.UNDECLARED_PUMP)
    return units + mean, deviation


def cold_rates(rows: Rows, temperatures: Floats, *, shared: bool) -> Floats:
    """Return ln of the cold capacity rate by each meter, without the primary side's if that feeds something else."""
    (drop, rise), said = changes(temperatures), rows[column.METERS].copy()
    said[0] += np.log(drop)
    said[:2] -= np.nan if shared else np.log(rise)
    return said


def flow_as_read(anchor: Anchor, rows: Rows) -> float:
    """Return ln of the cold flow that the meters usually read, over the anchor's; NaN if none was read."""
    flows = np.fmax.reduce(cold_rates(rows, rows[column.TEMPERATURES], shared=anchor.shared))
    streams = np.fmax(rows[column.MAKE_UP], rows[column.LOOP])
    flows = np.where(np.isnan(flows), np.log(np.where(streams > 0, streams, np.nan)), flows)
    return float(middle(flows)) - math.log(anchor.cold_rate)


def _law(plant: Plant, rows: Rows, *, metered: bool) -> FlowSource:
    if plant.application is Application.COOLING or plant.three_probes:
        return FlowSource.NONE
    if plant.application is Application.HEATING and (metered or plant.constant_cold_flow):
        return FlowSource.RADIATORS
    if rows[column.HOURS].sum() < tuning.SHOWING_HOURS:
        return FlowSource.NONE
    # One step, as a probe makes when it slips, is no range of loads.
    low, middle, high = np.percentile(rows[column.TEMPERATURES][2], (15, 50, 85), method="nearest")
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
    exchanger, ports = plant.exchanger, Ports._make(rows[column.TEMPERATURES, -1].tolist())
    if exchanger.geometry is None or min(ports.hot_drop, ports.cold_rise, ports.span) <= 0:
        return None
    duties = np.exp(rows[column.METERS, -1]) * (ports.hot_drop, 1.0, ports.cold_rise) / plant.parallel_units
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
    ports = Ports._make(_USUAL.get(plant.application) or rows[column.TEMPERATURES, -1].tolist())
    ratio = min(max(abs(ports.cold_rise) / max(abs(ports.hot_drop), 0.1), 0.1), 10.0)
    return Anchor(Basis.FIRST_DAYS, tuning.USUAL_PHI[0] * math.sqrt(ratio), ratio, 1.0, ports, sized=False)
