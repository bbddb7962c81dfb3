"""Keeps the window bounded: older hours are merged, and the oldest rows are folded into the prior."""

import math
from typing import Final

import numpy as np

from ..plant import Application
from ..readings import DAY, HOUR, Floats
from . import rows as column
from . import tuning
from . import unknowns as u
from .belief import Belief
from .fit import Design, Expectations, Fit, Past, Problem, solve
from .model import Model, Residuals
from .priors import priors_of
from .rows import Rows, merged
from .terms import OF_SENSORS, RAMPS, Change, Layout, Term

_DRAW_CLASSES: Final = (0.25, 0.6)  # quantiles of the mixed inlet; the peaks tell most
_NEW_CYCLE: Final = (Change.CLEANING, Change.CHANGEOVER)
_VAGUE: Final = 1e-4  # the precision that stands for none


def first_past(model: Model, *, clean_start: bool, level: float = 0.0) -> tuple[Past, Floats]:
    """Return the prior before any row, and the unknowns at its mean."""
    mean, deviation = priors_of(model, clean_start=clean_start)
    mean[u.LEVEL] = level
    free = np.flatnonzero(deviation > 0)
    return Past(mean[free], np.diag(np.maximum(deviation[free] ** -2, _VAGUE)), free), mean


def move_on(model: Model, belief: Belief, hourly: Residuals) -> None:
    """Merge the hours that are old enough, given the residuals of all unmerged ones, and fold the oldest rows."""
    rows, count = belief.rows, len(hourly.squares) - tuning.HOURLY_ROWS
    if count >= tuning.BLOCK_HOURS // 2:
        first = rows.shape[1] - len(hourly.squares)
        blocks = _blocks(model, belief.fit, rows[:, first : first + count], hourly)
        belief.rows = np.concatenate((rows[:, :first], blocks, rows[:, first + count :]), axis=1)
        belief.hourly_from = float(rows[column.TIME, first + count])
    _forget_upsets(belief)
    earlier = belief.fit.terms
    knots = [term for term in earlier if term.change is Change.GROWTH]
    if len(knots) > tuning.WINDOW_KNOTS and knots[tuning.FOLDED_KNOTS].start > belief.rows[column.TIME, 0]:
        belief.rows, belief.past, belief.fit = _fold(belief.problem(model), belief.fit, knots[tuning.FOLDED_KNOTS])
        steps = (term for term in earlier if term.change in _NEW_CYCLE and term.stands)
        belief.settled_steps += tuple(term for term in steps if term not in belief.fit.terms)
        belief.fit = solve(belief.problem(model), belief.fit, 2)


def _forget_upsets(belief: Belief) -> None:
    """Drop each event that was over within a week, with its rows, so that the plant is as if it never had it."""
    over = [t for t in belief.fit.terms if t.end < belief.hourly_from and t.end - t.start <= tuning.SEASON_DAYS * DAY]
    for term in (term for term in over if term.key not in belief.past.keys):
        time = belief.rows[column.TIME]
        belief.rows = belief.rows[:, (time < term.start) | (time >= term.end)]
        belief.fit = belief.fit.revised(tuple(other for other in belief.fit.terms if other.key != term.key))


def _blocks(model: Model, fit: Fit, hours: Rows, hourly: Residuals) -> Rows:
    """Merge a day's hours. Those that differ in an event or a meter stay apart.

    An hour that is unlike the rest of its spell has had two days to be explained. It is of a start or a stop, and is
    left out: such hours lie far out and all on one side, and would bend every law.
    """
    time, count = hours[column.TIME], hours.shape[1]
    edges = sorted(edge for term in fit.terms if term.is_event for edge in (term.start, term.end))
    spells = np.searchsorted(edges, time, side="right") + np.cumsum(hours[column.PAUSE] > tuning.BLOCK_HOURS * HOUR)
    usual = np.zeros(count, dtype=bool)
    for spell in set(spells.tolist()):
        misfits = hourly.misfits[:, :count][:, spells == spell]
        gaps = np.abs(misfits - np.sort(misfits)[:, misfits.shape[1] // 2, None])
        reach = tuning.ODD_HOUR * np.maximum(np.sort(gaps)[:, gaps.shape[1] // 2, None], tuning.LEAST_GAP)
        usual[spells == spell] = (gaps <= reach).all(axis=0)
    if model.plant.application is Application.HOT_WATER:
        draws = hours[column.TEMPERATURES][2] if model.anchor.by_phi else -hourly.flow[:count]
        kinds = np.searchsorted(np.quantile(draws, _DRAW_CLASSES), draws)
    else:
        kinds = (time - time[0]) // (tuning.BLOCK_HOURS * HOUR)
    impossible, unread = np.isinf(hourly.squares[:count]), np.isnan(hours[column.METERS.start : column.LOOP + 1])
    marks = np.array((kinds, spells, impossible, hours[column.UNITS], *unread))
    usual[0] |= not usual.any()
    return merged(hours[:, usual], [tuple(mark) for mark in marks.T[usual].tolist()])


def _fold(problem: Problem, fit: Fit, edge: Term) -> tuple[Rows, Past, Fit]:
    """Fold the rows before a knot into the prior, with the terms that are complete by then."""
    old = problem.rows[column.TIME] < edge.start
    begun = {term for term in fit.terms if term.start < edge.start}
    design = Design(problem._replace(rows=problem.rows[:, old]), fit.terms)
    present, known = fit.values[design.fitted], len(design.unknowns)
    curvature, slope = design.linearise(fit.values).normal_equations()
    precision, pull, _ = Expectations(design, begun).around(present)
    used = [*range(known), *(known + index for index, term in enumerate(fit.terms) if term in begun)]
    covariance = np.linalg.inv((precision + curvature)[np.ix_(used, used)])
    mean = present[used] - covariance @ (pull + slope)[used]

    # A complete term becomes part of its unknown's constant. A fault that stands must stay, so that it can end.
    terms = [term for term in fit.terms if term in begun]
    kept = [term for term in terms if _stays(term, edge)]
    lengths = Layout(tuple(terms)).shapes(np.array([edge.start]), np.array([edge.first]))[:, 0]
    carry = np.eye(len(used))[[*range(known), *(known + terms.index(term) for term in kept)]]
    values = fit.values.copy()
    for index, term in enumerate(terms):
        if term not in kept and term.target in design.unknowns:
            carry[np.flatnonzero(design.unknowns == term.target), known + index] = lengths[index]
            values[term.target] += lengths[index] * fit.size(term)
    wander = np.zeros(len(carry))
    wander[:known] = _wander(problem.model)[design.unknowns] ** 2 * (edge.first - problem.rows[column.CLOCK, 0])
    joint = np.linalg.inv(carry @ covariance @ carry.T + np.diag(wander))
    past = Past(carry @ mean, (joint + joint.T) / 2, problem.past.free, tuple(term.key for term in kept))

    # The first slope that is left has lost the one before it.
    rest = [term for term in fit.terms if term in kept or term not in begun]
    if edge.follows:
        rest[rest.index(edge)] = edge._replace(mean=fit.size(edge), deviation=3 * edge.deviation, follows=False)
    folded = Fit(fit.terms, values, fit.covariance, fit.by_start, fit.start).revised(tuple(rest))
    return problem.rows[:, ~old], past, folded


def _stays(term: Term, edge: Term) -> bool:
    if term.end <= edge.start:
        return False
    return term.change in OF_SENSORS or not term.stands or (term.change in RAMPS and term.last > edge.first)


def _wander(model: Model) -> Floats:
    """Return the deviation by which each constant may move in a √day, so that old years do not bind it for ever."""
    wander = np.zeros(u.COUNT)
    wander[u.OFFSET : u.LEAK] = tuning.OFFSET_WANDER
    wander[u.LEAK : u.LEVEL] = tuning.LEAK_WANDER
    wander[u.BUILDING] = tuning.FLOW_WANDER
    if model.plant.metered:
        wander[u.PUMP] = tuning.FLOW_WANDER
    return wander


def next_knot(model: Model, fit: Fit, time: float, clock: float) -> Fit:
    """End the open ramps at a moment, and begin the next ones."""
    terms, sizes = [], {}
    for term in fit.terms:
        if term.change not in RAMPS or term.last < math.inf or not term.stands:
            terms.append(term)
            continue
        terms.append(term._replace(last=clock))
        slope = fit.size(term)
        if term.change is Change.GROWTH:
            anew = any(other.change in _NEW_CYCLE and other.stands and other.first >= term.first for other in fit.terms)
            sizes[growth(model, time, clock, slope, anew=anew)] = 0.0 if model.anchor.by_phi else max(slope, 0.0)
        elif abs(slope) > tuning.DRIFT_ENDS:
            further = Term(
                Change.FURTHER_DRIFT,
                term.target,
                time,
                0.0,
                tuning.DRIFT_CHANGE,
                follows=True,
                first=clock,
                ports=term.ports,
            )
            sizes[further] = slope
    return fit.revised((*terms, *sizes), sizes)


def growth(model: Model, time: float, clock: float, earlier: float | None = None, *, anew: bool = False) -> Term:
    """Return a stretch of growth, which follows an earlier slope or starts a cycle."""
    pace = tuning.HOT_WATER_PACE if model.plant.application is Application.HOT_WATER else 1.0
    if model.anchor.by_phi:
        mean, deviation = 0.0, tuning.PHI_RATE
    elif earlier is None:
        mean, deviation = tuning.FIRST_RATE[0] * pace, tuning.FIRST_RATE[1] * pace
    elif anew:
        mean, deviation = max(earlier, tuning.FIRST_RATE[0] * pace), tuning.FIRST_RATE[1] * pace
    else:
        deviation = tuning.RATE_CHANGE * pace + tuning.RATE_CHANGE_SHARE * abs(earlier)
        return Term(Change.GROWTH, u.LEVEL, time, 0.0, deviation, first=clock, follows=True)
    return Term(Change.GROWTH, u.LEVEL, time, mean, deviation, first=clock)
