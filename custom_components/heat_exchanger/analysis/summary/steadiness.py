"""Which rows come from a running plant, and which of those describe one state of it."""

from typing import Final

import numpy as np

from ..evidence.regime import transferring
from ..plant import Application
from ..readings import HOUR, MINUTE, Floats, Mask
from .columns import Columns
from .hours import Hours

# Whatever goes through the exchanger. Cold water that is drawn does not: with no draw the loop still runs.
_THROUGH: Final = frozenset({"hot_flow", "cold_flow", "hot_mass_flow", "cold_mass_flow", "power"})
_SETTLING: Final = 10 * MINUTE
_COARSE: Final = 35 * MINUTE  # a row that stands for longer is the hour's only one
_TRICKLE: Final = 0.05  # of the hour's highest flow
_MOST_DRIFT: Final = 0.2  # of the difference between the inlets, in an hour
_STEADY_SHARE: Final = 0.4  # of the hour's running time
_LEAST_DRAW: Final = 12 * MINUTE
_DRAW_RANGE: Final = 1.3
_APART: Final = 1.0  # K by which two probes differ for sure
_BEYOND: Final = 800.0  # any flow in m³/s or count, and within what a median is taken of
_WHOLE: Final = 0.02  # of a unit in service


def steady_band(span: Floats | float) -> Floats:
    """Return the K that a steady reading may stray, given the difference between the inlets."""
    band: Floats = np.maximum(0.08 * np.abs(span), 0.5)
    return band


def with_cold_inlet(ports: Floats) -> Floats:
    """Return the ports with a cold inlet that has no probe put just below both outlets, where it must lie."""
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = ports
    below = np.minimum(hot_outlet, cold_outlet) - np.clip(hot_inlet - hot_outlet, 0.0, 2 * _APART)
    return np.array([hot_inlet, hot_outlet, np.where(np.isnan(cold_inlet), below, cold_inlet), cold_outlet])


def judge_rows(hours: Hours, columns: Columns, application: Application) -> tuple[Mask, Mask]:
    """Mark the running rows, and the steady ones among them."""
    ports, complete, others = with_cold_inlet(columns.ports), columns.complete, columns.others
    flowing = complete & _flowing(hours, others, application)
    running = flowing & transferring(ports, application)
    settled = _settled(hours.time, running, complete & ~running)
    # Probes may be bound in the wrong order, and only steady hours can show that, or serve once it is put right.
    least = 0.0 if application is Application.HOT_WATER else _STEADY_SHARE / 2
    doubtful = (hours.duration(running) <= least * hours.duration(flowing))[hours.of_row] & flowing
    for name in others.keys() & _THROUGH:
        doubtful &= others[name] != 0  # standing pipes cool into any order
    if doubtful.any():
        anyhow = running | (flowing & transferring_in_any_order(ports, application))
        running = np.where(doubtful, anyhow, running)
        settled = np.where(doubtful, _settled(hours.time, anyhow, complete & ~anyhow), settled)
    if "units_in_service" in others:
        settled = _in_one_state(hours, others["units_in_service"], settled)
    if application is Application.HOT_WATER:
        if "paused" in others:
            # A heater stands hot between draws, and only the meter can tell.
            settled = settled & (others["paused"] == 0)
        settled = _like_draws(hours, others, settled)
    return running, _steady(hours, ports, settled, application)


def transferring_in_any_order(ports: Floats, application: Application) -> Mask:
    """Mark the columns of a 4 x n array that some order of the probes would make those of a running plant."""
    coldest, cool, warm, hottest = np.sort(ports, axis=0)
    # Two pairs of like temperatures are two sides that exchange nothing.
    paired = (cool - coldest < _APART) & (hottest - warm < _APART)
    marks: Mask = transferring(np.array([hottest, cool, coldest, warm]), application) & ~paired
    return marks


def _flowing(hours: Hours, others: dict[str, Floats], application: Application) -> Mask:
    """Mark the rows in which no meter or switch says that the plant stands."""
    flowing = np.ones(len(hours.of_row), dtype=bool)
    for name in others.keys() & _THROUGH:
        # A meter at zero all hour may be broken; that is judged later, with more than this hour in view.
        highest = hours.highest(others[name])[hours.of_row]
        flowing &= ~(others[name] < _TRICKLE * highest)
        if application is Application.HOT_WATER:
            # A reading that was dropped as odd may have been a real pause between two draws.
            flowing &= np.isfinite(others[name]) | np.isnan(highest)
    if "running" in others:
        flowing &= ~(others["running"] < 0.95)
    if "units_in_service" in others:
        flowing &= others["units_in_service"] != 0
    return flowing


def _settled(time: Floats, running: Mask, stopped: Mask) -> Mask:
    """Mark running rows that are neither soon after a start nor the last before a stop."""
    if not stopped.any():
        return running
    after_stop = np.append(False, stopped[:-1])
    started = np.maximum.accumulate(np.where(after_stop, time, -np.inf))
    settled: Mask = running & (time - started >= _SETTLING) & ~np.append(stopped[1:], False)
    return settled


def _in_one_state(hours: Hours, units: Floats, rows: Mask) -> Mask:
    """Keep the rows with the hour's usual number of units in service, but for those soon after a change."""
    known = np.isfinite(units)
    changed = np.append(False, np.abs(np.diff(units)) > _WHOLE)
    rows = rows & (hours.time - np.maximum.accumulate(np.where(changed, hours.time, -np.inf)) >= _SETTLING)
    # A mean that is no whole number spans a change.
    rows &= ~(np.abs(units - np.round(units)) > _WHOLE)
    usual = hours.median(np.minimum(units, _BEYOND), rows & known)[hours.of_row]
    kept: Mask = rows & ((np.abs(units - usual) < 0.5) | (hours.count(known) == 0)[hours.of_row])
    return kept


def _like_draws(hours: Hours, others: dict[str, Floats], rows: Mask) -> Mask:
    """Keep the draws near the hour's mean: over a wide range, mean temperatures do not belong to the mean flow."""
    for name in sorted(others.keys() & _THROUGH):
        flow, mean = others[name], hours.mean(others[name], rows)[hours.of_row]
        rows = rows & ~((flow > mean * _DRAW_RANGE) | (flow < mean / _DRAW_RANGE))
    if (drawn := others.get("make_up_flow")) is not None:
        # It is only a part of the flow, and may rightly be none.
        usual = hours.median(np.minimum(drawn, _BEYOND), rows & np.isfinite(drawn))[hours.of_row]
        rows = rows & ~((drawn > usual * _DRAW_RANGE**3) | (drawn < usual / _DRAW_RANGE**3))
    return rows


def _steady(hours: Hours, ports: Floats, settled: Mask, application: Application) -> Mask:
    time, span = hours.time, np.ptp(ports, axis=0)
    middle = hours.median(ports, settled)
    near = np.abs(ports - middle[:, hours.of_row]) <= steady_band(np.ptp(middle, axis=0))[hours.of_row]
    if application is Application.HOT_WATER:
        # The outlets swing with every tap. Only while the draw lasts do the inlets hold still.
        steady = settled & near[0] & near[2]
        enough = hours.duration(steady) >= np.minimum(_LEAST_DRAW, hours.total(hours.seconds) / 2)
    else:
        steady = settled & near.all(axis=0)
        enough = hours.duration(steady) >= _STEADY_SHARE * hours.duration(settled)

    # Standing pipes cool down smoothly and look like a running plant, but for this drift.
    clock = (time % HOUR) / HOUR
    clock = clock - hours.mean(clock, steady)[hours.of_row]
    spread, slope, mean_span = hours.mean(np.array([clock**2, clock * span, span]), steady)
    calm = ~(np.abs(slope / np.where(spread > 0.004, spread, np.inf)) > _MOST_DRIFT * mean_span)
    marks: Mask = steady & (enough & calm)[hours.of_row]

    if (lone := hours.seconds > _COARSE).any():
        # An hour's only row shows a stop within that hour as a departure from its neighbours.
        leap = (np.abs(np.diff(span)) > _MOST_DRIFT * np.fmax(span[1:], span[:-1])) & (np.diff(time) <= 2 * HOUR)
        marks &= ~(lone & (np.append(leap, False) | np.append(False, leap)))
    return marks
