"""Keeps the window bounded: older hours are merged, and the oldest rows are folded into the arrival cost."""

import math

import numpy as np

from ..readings import DAY, Floats
from ..results import Change
from . import rows as column
from . import tuning
from . import unknowns as u
from .fit import ArrivalCost, Fit, Objective, Problem, influence, inverse
from .model import Model
from .rows import Rows, changes, merged, middle
from .terms import RAMPS, RENEWALS, Layout, Term


def blank(model: Model, rows: Rows, *, clean_start: bool, level: float) -> tuple[ArrivalCost, Fit]:
    """Return the priors, and a guess with no events for some rows."""
    priors, values = model.priors(rows, clean_start=clean_start), np.zeros(u.COUNT)
    free, (mean, deviation) = np.array(list(priors)), np.array(list(priors.values())).T
    values[free] = mean
    values[u.LEVEL] += level
    fit = Fit((), values)
    for time, clock in rows[: column.HOURS].T.tolist():
        fit = with_knots(model, fit, time, clock)
    return ArrivalCost(values[free], np.diag(deviation**-2), free), fit


def with_knots(model: Model, fit: Fit, time: float, clock: float) -> Fit:
    """Begin the next stretch of growth if it is due. It follows the last, unless a new cycle has begun."""
    last = next((term for term in reversed(fit.terms) if term.change is Change.GROWTH), None)
    if last and clock < last.first + model.knot_days:
        return fit
    slope = max(fit.size(last), 0.0) if last and model.only_grows else 0.0
    follows = last is not None and not any(
        t.change in RENEWALS and t.stands and t.first >= last.first for t in fit.terms
    )
    mean, deviation = model.growth(slope if follows else None)
    new = Term(Change.GROWTH, u.LEVEL, time, clock, mean if follows else max(mean, slope), deviation)
    terms = (term._replace(last=clock) if term is last else term for term in fit.terms)
    return fit.revised((*terms, new._replace(follows=follows and model.only_grows)), slope)


def blocks(fit: Fit, hours: Rows, misfits: Floats, flow: Floats) -> Rows:
    """Merge about a day's hours. Those that differ in an event, a meter or the load stay apart.

    An hour that is unlike the rest of its block is of a start or a stop, and weighs less.
    """
    time = hours[column.TIME]
    edges = sorted(edge for term in fit.terms if term.is_event for edge in (term.start, term.end))
    spells = np.searchsorted(edges, time, side="right") + np.cumsum(hours[column.PAUSE] > DAY)
    loads = flow + np.log(changes(hours[column.TEMPERATURES])[1])
    kinds = ((loads - middle(loads)) / tuning.LOAD_CLASS).round().clip(-2, 2)
    marks = np.array((kinds, spells, hours[column.UNITS], *np.isnan(hours[column.METERS.start : column.LOOP + 1])))
    groups = [tuple(mark) for mark in marks.T.tolist()]
    found = []
    for group in dict.fromkeys(groups):
        members = np.flatnonzero([each == group for each in groups])
        weights = np.minimum(influence(misfits[:, members] - middle(misfits[:, members])[:, None]), 1.0).prod(axis=0)
        found.append(merged(hours[:, members], hours[column.HOURS, members] * weights))
    return np.array(found).T


def fold(problem: Problem, fit: Fit, edge: Term) -> tuple[Rows, ArrivalCost, Fit]:
    """Fold the rows before a knot into the arrival cost, with the terms that are complete by then."""
    old, free = problem.rows[column.TIME] < edge.start, problem.arrival.free
    begun = [term for term in fit.terms if term.start < edge.start]
    objective = Objective(problem._replace(rows=problem.rows[:, old]), fit.terms, begun)
    linear, known = objective.around(fit.values), len(free)
    used = [*range(known), *(known + fit.terms.index(term) for term in begun)]
    covariance = inverse(linear.curvature[np.ix_(used, used)])
    mean = fit.values[objective.fitted][used] - covariance @ linear.gradient[used]

    # A complete term becomes part of its unknown's constant. A fault that stands stays, so that it can end, and so does
    # the last slope, which the next one follows.
    kept = [term for term in begun if _stays(term, edge)]
    moment = np.zeros((column.WIDTH, 1))
    moment[: column.HOURS, 0] = edge.start, edge.first
    carry, values = np.eye(len(used))[[*range(known), *(known + begun.index(t) for t in kept)]], fit.values.copy()
    for index, (term, length) in enumerate(zip(begun, Layout(begun).shapes(moment)[:, 0], strict=True), known):
        if term not in kept and term.target in free:
            carry[np.flatnonzero(free == term.target), index] = length
            values[term.target] += length * fit.size(term)
    joint = inverse(carry @ covariance @ carry.T + np.diag(_forgotten(problem, edge, len(carry))))
    # A model's errors do not average out, so the priors that stand for them count again with each stretch of rows.
    renewed, centres = np.zeros((2, len(carry)))
    for index, (centre, deviation) in problem.model.priors(problem.rows, clean_start=False).items():
        if index in u.SHAPES and index in free:
            renewed[place := free.tolist().index(index)], centres[place] = tuning.RENEWED_PRIOR / deviation**2, centre
    precision = (joint + joint.T) / 2 + np.diag(renewed)
    mean = inverse(precision) @ (joint @ carry @ mean + renewed * centres)
    arrival = ArrivalCost(mean, precision, free, tuple(term.key for term in kept))
    rest = [term for term in fit.terms if term in kept or term not in begun]
    return problem.rows[:, ~old], arrival, Fit(fit.terms, values).revised(tuple(rest))


def _stays(term: Term, edge: Term) -> bool:
    unfinished = not term.stands or (term.change in RAMPS and term.last >= edge.first)
    return term.end > edge.start and (term.blames_sensor or unfinished)


def _forgotten(problem: Problem, edge: Term, count: int) -> Floats:
    """Return the variance that each constant has gained, so that old years do not bind it for ever."""
    plant, free, spread = problem.model.plant, problem.arrival.free, np.zeros(u.COUNT)
    spread[u.OFFSET : u.LEAK] = tuning.OFFSET_SHARE * plant.sensor_accuracy
    spread[u.LEAK : u.SLIP] = tuning.LEAK_PER_KELVIN * plant.sensor_accuracy
    spread[[u.PUMP, u.BUILDING]] = tuning.UNDECLARED_PUMP * problem.model.anchor.metered
    days = edge.first - problem.rows[column.CLOCK, 0]
    return np.pad(spread[free] ** 2 * max(days, 0.0) / tuning.MEMORY_DAYS, (0, count - len(free)))


def cut(fit: Fit, time: float) -> Fit:
    """Return a guess with nothing that began or ended from a moment on."""
    terms = [term._replace(end=math.inf) if term.end >= time else term for term in fit.terms if term.start < time]
    last = next(term for term in reversed(terms) if term.change is Change.GROWTH)
    return fit.revised(tuple(term._replace(last=math.inf) if term is last else term for term in terms))
