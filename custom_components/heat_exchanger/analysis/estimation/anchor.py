"""The anchor: the one operating point from which an exchanger's resistance is scaled."""

import math
from dataclasses import dataclass, replace
from statistics import median
from typing import Final

from ...thermal.exchange import Arrangement, Ports, mean_difference
from ...thermal.problem import InputError
from ..evidence.point import SteadyHour
from ..evidence.regime import PINCH, opened
from ..plant import Application, Plant
from ..results import Basis

LEARNING_HOURS: Final = 24


@dataclass(frozen=True, slots=True)
class Anchor:
    """A clean conductance, and the flows and temperatures at which it holds."""

    basis: Basis
    ua: float
    hot_rate: float
    cold_rate: float
    ports: Ports
    absolute: bool  # in W/K; otherwise only ratios mean anything
    provisional: bool  # its flows are only the first that were seen

    def sized(self, size: float) -> Anchor:
        """Return a nominal anchor in W/K."""
        ua, hot_rate, cold_rate = self.ua * size, self.hot_rate * size, self.cold_rate * size
        return replace(self, ua=ua, hot_rate=hot_rate, cold_rate=cold_rate, absolute=True)


def first_cold_rate(plant: Plant, first: SteadyHour, basis: Basis) -> float:
    """Guess an anchor's cold capacity rate from the first metered point."""
    # An hour's draws are well below the peak that a water heater's datasheet is for.
    peak = plant.application is Application.HOT_WATER and basis is Basis.DATASHEET
    return first.cold_rate * (3 if peak else 1)


def _datasheet_anchor(plant: Plant, first: SteadyHour) -> Anchor | None:
    """Return the design point. Without a design duty, its size is guessed from the first metered point."""
    design, clean = plant.exchanger.design, plant.exchanger.capability
    if design is None or clean is None:
        return None
    power = plant.exchanger.power
    if power:
        cold_rate = power / design.cold_rise
    elif first.metered:
        cold_rate = first_cold_rate(plant, first, Basis.DATASHEET)
    else:
        cold_rate = 1.0
    ua = clean.clean_phi * math.sqrt(clean.rate_ratio) * cold_rate
    return Anchor(
        Basis.DATASHEET, ua, clean.rate_ratio * cold_rate, cold_rate, design, bool(power) or first.metered, not power
    )


def _geometry_anchor(plant: Plant, point: SteadyHour) -> Anchor | None:
    exchanger, ports = plant.exchanger, point.ports
    if exchanger.geometry is None or not point.metered:
        return None
    ua = exchanger.geometry.clean_conductance(
        point.hot_rate / exchanger.hot_fluid.heat_capacity(ports.hot_mean),
        point.cold_rate / exchanger.cold_fluid.heat_capacity(ports.cold_mean),
        ports,
        exchanger.hot_fluid,
        exchanger.cold_fluid,
    )
    return Anchor(Basis.GEOMETRY, ua, point.hot_rate, point.cold_rate, ports, absolute=True, provisional=True)


def _conductance(point: SteadyHour, arrangement: Arrangement) -> float:
    ports = opened(point.ports, PINCH / 2)
    try:
        return point.duty / mean_difference(ports, arrangement)
    except InputError:
        # Better than the arrangement allows: counterflow gives the least conductance that could do it.
        return point.duty / mean_difference(ports)


def _learned_anchor(plant: Plant, points: list[SteadyHour]) -> Anchor:
    metered = [point for point in points if point.metered]
    # Where some hours were metered, the others' nominal flows cannot be compared with them.
    points = metered or points
    hot_rate, cold_rate = median(point.hot_rate for point in points), median(point.cold_rate for point in points)
    ua = median(_conductance(point, plant.exchanger.arrangement) for point in points)
    ports = Ports._make(map(median, zip(*(point.ports for point in points), strict=True)))
    return Anchor(Basis.FIRST_DAYS, ua, hot_rate, cold_rate, ports, bool(metered), provisional=True)


def typical(points: list[SteadyHour], anchor: Anchor, plant: Plant) -> list[SteadyHour]:
    """Return the points that an estimator may start on: it has no belief yet by which to reject an odd one."""
    if anchor.basis is not Basis.FIRST_DAYS:
        return points[-1:]

    def oddness(point: SteadyHour) -> float:
        ua = _conductance(point, plant.exchanger.arrangement)
        return abs(math.log(ua / anchor.ua)) + abs(math.log(point.cold_rate / anchor.cold_rate))

    usual = median(map(oddness, points))
    return [point for point in points if oddness(point) <= usual]


def find_anchor(plant: Plant, points: list[SteadyHour]) -> Anchor | None:
    """Return the best anchor that the settings and the first points allow, or None while more are needed."""
    found = _datasheet_anchor(plant, points[-1]) or _geometry_anchor(plant, points[-1])
    return found or (_learned_anchor(plant, points) if len(points) >= LEARNING_HOURS else None)
