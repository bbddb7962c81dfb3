"""The journal as users see it: days and cleanings in terms of cleanliness."""

import math
from collections.abc import Callable
from datetime import date
from functools import cache

import numpy as np

from ...thermal.heating import boundary_outdoor_temperature
from ..days.baseline import Baseline
from ..days.cleanings import Wash, find_washes
from ..days.table import Days, mean_point
from ..estimation.model import Z95
from ..evidence.point import SteadyHour, volume_flow
from ..outlook.penalty import hot_side_penalty
from ..outlook.pressure import FLOW_POWER
from ..plant import Application, Plant
from ..results import Cleaning, Day, Estimate
from .tracker import Tracker, estimate_of


def known(value: float) -> float | None:
    """Return a number, or None for NaN."""
    return None if math.isnan(value) else float(value)


def clean_phi(plant: Plant, baseline: Baseline | None) -> float | None:
    """Return Φ0: the datasheet's, or else the baseline's."""
    return plant.exchanger.design_phi or (baseline.capability.published_phi if baseline else None)


def boundary_of(plant: Plant, baseline: Baseline, cleanliness: float) -> float | None:
    """Return the boundary outdoor temperature at a cleanliness."""
    if plant.application is not Application.HEATING or baseline.heating is None:
        return None
    return boundary_outdoor_temperature(baseline.heating, baseline.capability, cleanliness)


def penalty_of(tracker: Tracker, row: np.void) -> tuple[float | None, float | None]:
    """Return a day's excess return temperature and extra hot flow."""
    state, model = tracker.state, tracker.model
    if not (model and state.estimator and state.baseline and row["pin"] >= 0):
        return None, None
    unknowns = state.estimator.leader.unknowns
    return hot_side_penalty(model, unknowns, mean_point(row), float(row["level"]), state.baseline.level) or (None, None)


def washes_of(tracker: Tracker, days: Days) -> list[Wash]:
    """Return the cleanings as rows of the measured days."""
    if not (tracker.model and tracker.state.estimator):
        return [Wash(time, detected=False, before=None, after=None) for time in sorted(tracker.logbook.cleanings)]
    return find_washes(tracker.state.estimator.leader.steps, tracker.logbook, days[days["pin"] >= 0], tracker.model)


def cleanings_of(tracker: Tracker) -> list[Cleaning]:
    """Return the cleanings with the cleanliness on each side."""
    days, baseline = tracker.journal(), tracker.state.baseline
    levels = days["level"][days["pin"] >= 0]

    def at(row: int | None) -> float | None:
        return None if row is None or baseline is None else baseline.cleanliness(float(levels[row]))

    return [Cleaning(wash.time, wash.detected, at(wash.before), at(wash.after)) for wash in washes_of(tracker, days)]


def days_of(tracker: Tracker, since: date) -> list[Day]:
    """Return the days from a date on. One without evidence of its own keeps the estimate of the day before."""
    baseline, model = tracker.state.baseline, tracker.model

    @cache
    def boundary(cleanliness: float) -> float | None:
        return boundary_of(tracker.plant, baseline, cleanliness) if baseline else None

    journal = tracker.journal()
    first = int(np.searchsorted(journal["day"], since.toordinal()))
    lead_in = np.flatnonzero(journal["pin"][:first] >= 0)[-1:]
    estimate, days = None, []
    for row in np.concatenate((journal[lead_in], journal[first:])):
        if baseline and model and row["pin"] >= 0:
            estimate = estimate_of(model, baseline, float(row["level"]), float(row["deviation"]), mean_point(row))
        days.append(_day(tracker, row, estimate, boundary))
    return days[len(lead_in) :]


def _extra_pumping(tracker: Tracker, point: SteadyHour | None, extra_flow: float | None) -> float | None:
    """Return the hydraulic W that the extra hot flow takes at the datasheet's pressure drop."""
    exchanger, anchor = tracker.plant.exchanger, tracker.state.anchor
    if not (point and anchor and exchanger.design_hot_pressure_drop) or anchor.provisional or extra_flow is None:
        return None
    drop = exchanger.design_hot_pressure_drop * math.pow(point.hot_rate / anchor.hot_rate, FLOW_POWER)
    power = drop * volume_flow(point.hot_rate, exchanger.hot_fluid, point.ports.hot_mean)
    return power * (1 - math.pow(1 + extra_flow, -1 - FLOW_POWER))


def _day(tracker: Tracker, row: np.void, estimate: Estimate | None, boundary: Callable[[float], float | None]) -> Day:
    plant, anchor = tracker.plant, tracker.state.anchor
    point = mean_point(row) if row["steady_hours"] else None
    sized = point if point and (point.metered or (plant.constant_cold_flow and anchor and anchor.absolute)) else None
    phi, phi0 = known(row["phi"]), clean_phi(plant, tracker.state.baseline)
    excess_return, extra_hot_flow = penalty_of(tracker, row)
    pumping = float(row["extra_pumping_power"])
    return Day(
        date=date.fromordinal(row["day"]),
        cleanliness=estimate.cleanliness if estimate else None,
        low=estimate.low if estimate else None,
        high=estimate.high if estimate else None,
        resistance=estimate.resistance if estimate else None,
        resistance_sd=max(estimate.resistance_high - estimate.resistance, 0.0) / Z95 if estimate else None,
        phi_ratio=phi / phi0 if phi and phi0 else None,
        boundary=boundary(round(estimate.cleanliness, 3)) if estimate else None,
        needs_cleaning=None if row["needs_cleaning"] < 0 else bool(row["needs_cleaning"]),
        running_hours=float(row["running_hours"]),
        steady_hours=float(row["steady_hours"]),
        ports=point.ports if point else None,
        outdoor=known(row["outdoor"]),
        duty=sized.duty if sized else None,
        hot_flow=volume_flow(sized.hot_rate, plant.exchanger.hot_fluid, sized.ports.hot_mean) if sized else None,
        excess_return=excess_return,
        extra_hot_flow=extra_hot_flow,
        pressure_drop_ratio=known(row["pressure_drop_ratio"]),
        extra_pumping_power=_extra_pumping(tracker, sized, extra_hot_flow) if math.isnan(pumping) else pumping,
    )
