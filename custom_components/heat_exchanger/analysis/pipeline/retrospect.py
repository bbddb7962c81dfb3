"""The daily table as users see it: days and cleanings in terms of cleanliness."""

import math
from collections.abc import Callable
from datetime import date
from functools import cache

import numpy as np

from ...thermal.heating import boundary_outdoor_temperature
from ..days.baseline import Baseline
from ..days.cleanliness import estimate_of
from ..days.table import day_start, mean_ports, measured_days
from ..estimation.start import Z95
from ..evidence.point import volume_flow
from ..outlook.penalty import hot_side_penalty
from ..outlook.pressure import FLOW_POWER
from ..plant import Application, Plant
from ..readings import HOUR
from ..results import Basis, Cleaning, Day, Estimate, ShortfallCause
from .tracker import Tracker


def known(value: float) -> float | None:
    """Return a number, or None for NaN."""
    return None if math.isnan(value) else float(value)


def clean_phi(plant: Plant, baseline: Baseline | None) -> float | None:
    """Return Φ0: the datasheet's, or else the baseline's."""
    return plant.exchanger.design_phi or (baseline.phi if baseline else None)


def boundary_of(plant: Plant, baseline: Baseline, cleanliness: float) -> float | None:
    """Return the boundary outdoor temperature at a cleanliness."""
    if plant.application is not Application.HEATING or baseline.heating is None:
        return None
    return boundary_outdoor_temperature(baseline.heating, baseline.capability, cleanliness)


def penalty_of(tracker: Tracker, row: np.void) -> tuple[float | None, float | None]:
    """Return a day's excess return temperature and extra hot flow."""
    estimator, baseline = tracker.estimator, tracker.state.baseline
    if not (estimator and baseline) or math.isnan(row["level"]):
        return None, None
    point = mean_ports(row), float(row["cold_rate"])
    return hot_side_penalty(estimator, *point, float(row["level"]), baseline.clean.level) or (None, None)


def cleanings_of(tracker: Tracker) -> list[Cleaning]:
    """Return the cleanings with the cleanliness on each side."""
    measured, baseline = measured_days(tracker.table()), tracker.state.baseline

    def at(row: int | None) -> float | None:
        return None if row is None or baseline is None else baseline.clean.cleanliness(float(measured["level"][row]))

    washes = (wash for wash in tracker.washes(measured) if not wash.changeover)
    return [Cleaning(wash.time, wash.detected, at(wash.before), at(wash.after)) for wash in washes]


def days_of(tracker: Tracker, since: date) -> list[Day]:
    """Return the days from a date on. One without evidence of its own keeps the estimate of the day before."""
    baseline, estimator = tracker.state.baseline, tracker.estimator

    @cache
    def boundary(cleanliness: float) -> float | None:
        return boundary_of(tracker.plant, baseline, cleanliness) if baseline else None

    table = tracker.table()
    first = int(np.searchsorted(table["day"], since.toordinal()))
    lead_in = np.flatnonzero(np.isfinite(table["cold_rate"][:first]))[-1:]
    estimate, days = None, []
    for row in np.concatenate((table[lead_in], table[first:])):
        if baseline and estimator and not math.isnan(row["cold_rate"]):
            level = float(row["level"]), float(row["deviation"]), float(row["visible"])
            estimate = (
                None if math.isnan(level[0]) else estimate_of(estimator.model, baseline, level, mean_ports(row), 0.0)
            )
        days.append(_day(tracker, row, estimate, boundary))
    return days[len(lead_in) :]


def _extra_pumping(tracker: Tracker, row: np.void, hot_flow: float | None, extra_flow: float | None) -> float | None:
    """Return the hydraulic W that the extra hot flow takes at the datasheet's pressure drop."""
    design_drop, estimator, ports = tracker.plant.exchanger.design_hot_pressure_drop, tracker.estimator, mean_ports(row)
    if not (estimator and design_drop and hot_flow) or extra_flow is None:
        return None
    anchor = estimator.belief.anchor
    if anchor.basis is not Basis.DATASHEET or not anchor.sized:
        return None
    drop = design_drop * math.pow(row["cold_rate"] * ports.cold_rise / ports.hot_drop / anchor.hot_rate, FLOW_POWER)
    return drop * hot_flow * (1 - math.pow(1 + extra_flow, -1 - FLOW_POWER))


def _needs_cleaning(tracker: Tracker, row: np.void) -> bool | None:
    """Return the alarm as it stood at a day's end, or now."""
    spells = tracker.logbook.capacity_spells
    end = (
        min(day_start(int(row["day"]) + 1, tracker.plant.time_zone), (tracker.state.last_hour or 0) + HOUR)
        if spells
        else 0
    )
    if any(start <= end < until for start, until in spells):
        return True
    return None if row["needs_cleaning"] < 0 else bool(row["needs_cleaning"])


def _day(tracker: Tracker, row: np.void, estimate: Estimate | None, boundary: Callable[[float], float | None]) -> Day:
    plant, ports, duty = tracker.plant, mean_ports(row) if row["steady_hours"] else None, known(row["duty"])
    phi, phi0 = known(row["phi"]), clean_phi(plant, tracker.state.baseline)
    excess_return, extra_hot_flow = penalty_of(tracker, row)
    hot_flow = None
    if ports and duty and ports.hot_drop > 0:
        hot_flow = volume_flow(duty / ports.hot_drop, plant.exchanger.hot_fluid, ports.hot_mean)
    pumping = float(row["extra_pumping_power"])
    return Day(
        date=date.fromordinal(row["day"]),
        cleanliness=estimate.cleanliness if estimate else None,
        low=estimate.low if estimate else None,
        high=estimate.high if estimate else None,
        resistance=estimate.resistance if estimate else None,
        resistance_sd=_resistance_sd(tracker.state.baseline, row, estimate),
        phi_ratio=phi / phi0 if phi and phi0 else None,
        boundary=boundary(round(estimate.cleanliness, 3)) if estimate else None,
        needs_cleaning=_needs_cleaning(tracker, row),
        running_hours=float(row["running_hours"]),
        steady_hours=float(row["steady_hours"]),
        ports=ports,
        outdoor=known(row["outdoor"]),
        duty=duty,
        hot_flow=hot_flow,
        excess_return=excess_return,
        extra_hot_flow=extra_hot_flow,
        pressure_drop_ratio=known(row["pressure_drop_ratio"]),
        extra_pumping_power=_extra_pumping(tracker, row, hot_flow, extra_hot_flow) if math.isnan(pumping) else pumping,
        shortfall_cause=None if row["cause"] < 0 else list(ShortfallCause)[row["cause"]],
        supply_deficit=known(row["deficit"]),
    )


def _resistance_sd(baseline: Baseline | None, row: np.void, estimate: Estimate | None) -> float | None:
    """Return a day's own error. An unknown start is common to all days, and says nothing of growth."""
    if baseline is None or estimate is None:
        return None
    if math.isnan(row["deviation"]) or not baseline.reference.start_unknown:
        return max(estimate.resistance_high - estimate.resistance, 0.0) / Z95
    return float(row["deviation"]) / baseline.clean.resistance / baseline.reference.clean_k
