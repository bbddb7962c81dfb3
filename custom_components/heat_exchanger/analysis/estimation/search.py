"""Weighs the events of the table against each other, and against nothing having happened.

It is a generalised likelihood ratio test (Willsky and Jones) in two steps: every event is first sized alone on a few
rows, and only the best are fitted with all else.
"""

import math
from collections.abc import Iterator
from typing import Final, NamedTuple

import numpy as np

from ..evidence.regime import MOST_CROSSING
from ..readings import Floats
from . import rows as column
from . import tuning
from . import unknowns as u
from .events import Circumstances, Moment, drifts, error_of, sized_events, sizeless_events, with_continuity
from .fit import Design, Fit, Problem, solve
from .rows import Rows
from .terms import FROM_START, OF_SENSORS, Change, Layout, Term

_SAMPLE: Final = 8  # rows on which an event is first sized
_SIZING_STEPS: Final = 5
_FINALISTS: Final = 3
_FINAL_WITHIN: Final = 8.0  # odds against the best of the first step
_HOPEFUL: Final = -3.0  # odds, at the first step, that a full fit may still make good
_SCANNED_MOMENTS: Final = 30
_GROSS: Final = 10.0  # deviations


class Guess(NamedTuple):
    """An explanation that has yet to be fitted, and its rough odds against the one that it was made from."""

    odds: float
    fit: Fit


def guesses_at(problem: Problem, base: Fit, index: int, known: Circumstances) -> list[Guess]:
    """Return the explanations that add one event at a row, or end one there, the most promising first."""
    moment, rows = Moment.at(problem, index), problem.rows[:, index:]
    sample = rows[:, np.unique(np.linspace(0, rows.shape[1] - 1, _SAMPLE).round().astype(int))]
    weights = problem.model.weights(sample) * (problem.model.weights(rows).sum() / problem.model.weights(sample).sum())
    residuals = problem.residuals(base, sample)
    before = float(residuals.log_likelihood() @ weights)
    found = list(_endings(base, moment))
    if sum(term.is_event for term in base.terms) < tuning.MOST_EVENTS + 4 * (residuals.squares.min() > _GROSS**2):
        gross = bool(np.median(residuals.squares) > _GROSS**2)
        taken = {term.key for term in base.terms}
        events = (term for term in sizeless_events(problem, moment, known, gross=gross) if term.key not in taken)
        found += [Guess(term.odds, base.revised((*base.terms, term))) for term in events]
        sized = _sized(problem, base, moment, (sample, weights), known)
    else:
        sized = []
    found = [Guess(odds + float(problem.residuals(fit, sample).log_likelihood() @ weights), fit) for odds, fit in found]
    return sorted((Guess(odds - before, fit) for odds, fit in (*found, *sized)), key=lambda guess: -guess.odds)


def _endings(base: Fit, moment: Moment) -> Iterator[Guess]:
    """Yield the end of each fault that stands, and the undoing of a change that was recent."""
    lately = moment.clock - tuning.LAST_REVIEW_DAYS / 2
    standing = [term for term in base.terms if term.stands and term.start < moment.time]
    groups = [
        [term for term in standing if term.change in OF_SENSORS and term.subject == subject]
        for subject in dict.fromkeys(term.subject for term in standing if term.change in OF_SENSORS)
    ]
    groups += [[term] for term in standing if term.is_event and term.change not in OF_SENSORS and term.first > lately]
    for group in groups:
        # What a cleaning took off does not come back in an hour, unless it was never a cleaning.
        odds = {Change.CLEANING: tuning.BLOCKAGE_ODDS}.get(group[0].change, tuning.MENDED_ODDS)
        ended = {term: term._replace(end=moment.time, odds=term.odds + odds * (term is group[0])) for term in group}
        yield Guess(odds, base.revised(tuple(ended.get(term, term) for term in base.terms)))


def _sized(
    problem: Problem, base: Fit, moment: Moment, sample: tuple[Rows, Floats], known: Circumstances
) -> list[Guess]:
    """Size every step of the table by itself. The odds still include the sample's likelihood."""
    layout, (rows, weights) = Layout(base.terms), sample
    unknowns = layout.unknowns(base.values, layout.shapes(rows[column.TIME], rows[column.CLOCK]))
    taken = {term.key for term in base.terms}
    events = [
        term
        for term in sized_events(problem, base, moment, float(unknowns[u.LEVEL, 0]), known)
        if term.key not in taken
    ]
    if not events:
        return []
    count, width = len(events), rows.shape[1]
    rows, blind = layout.mended(np.tile(rows, count))
    targets, cells = np.repeat([term.target for term in events], width), np.arange(count * width)
    mean, deviation = np.array([(term.mean, term.deviation) for term in events]).T
    # An impossible reading has no slope, so a slip is first taken to be the step that its probe made.
    sizes = np.array(
        [moment.own_jump(t.ports[0])[0] / (error_of(t, 1.0, moment.read)) if t.ports else 0.0 for t in events]
    )
    reach = np.where([term.target == u.LEVEL for term in events], 0.5, np.inf)
    total = max(1 + float(unknowns[u.LEVEL, 0] + (not problem.model.anchor.learned) * unknowns[u.START, 0]), 0.3)
    for turn in range(_SIZING_STEPS + 1):
        trial = np.tile(unknowns, count)
        trial[targets, cells] += np.repeat(sizes, width)
        residuals = problem.model.residuals(rows, trial, problem.noise, blind, with_slopes=True)
        squares = residuals.squares.reshape(count, width)
        typical = np.minimum(np.median(squares, axis=1, keepdims=True), 1e12)
        trust = weights * (tuning.TAILS + typical) / (tuning.TAILS + np.maximum(squares, typical))
        slopes = residuals.slopes[:, targets, cells]
        curvature = (trust * (slopes**2).sum(axis=0).reshape(count, width)).sum(axis=1) + deviation**-2
        slope = (trust * (slopes * residuals.misfits).sum(axis=0).reshape(count, width)).sum(axis=1)
        if turn < _SIZING_STEPS:
            limit = reach * np.maximum(total + sizes, 0.2)
            sizes = sizes - np.clip((slope + (sizes - mean) / deviation**2) / curvature, -2 * limit, limit)
    scores = residuals.log_likelihood().reshape(count, width) @ weights
    scores -= (((sizes - mean) / deviation) ** 2 + np.log(curvature * deviation**2)) / 2

    best: dict[tuple[Change, tuple[int, ...]], tuple[float, Term, float]] = {}
    for plain, size, score in zip(events, sizes.tolist(), scores.tolist(), strict=True):
        term, kind = with_continuity(plain, size, moment), (plain.change, plain.subject)
        wrong_way = term.change in (Change.CLEANING, Change.BLOCKAGE) and (size < 0) != (term.change is Change.CLEANING)
        if not wrong_way and (kind not in best or score + term.odds > best[kind][0]):
            best[kind] = score + term.odds, term, size
    leaders = sorted(best.values(), key=lambda each: -each[0])[:_FINALISTS]
    return [Guess(odds, base.revised((*base.terms, term), {term: size})) for odds, term, size in leaders]


def finalists(problem: Problem, guesses: list[Guess], least: float = _HOPEFUL) -> list[Fit]:
    """Fit the most promising guesses in full."""
    least = max(least, guesses[0].odds - _FINAL_WITHIN) if guesses else least
    return [solve(problem, guess.fit) for guess in guesses[:_FINALISTS] if guess.odds >= least]


def without(fit: Fit, event: Term) -> Fit:
    """Return a guess in which an event never happened."""
    further = event.change is Change.DRIFT
    gone = [
        t
        for t in fit.terms
        if t is event
        or (further and t.change is Change.FURTHER_DRIFT and t.target == event.target and t.start > event.start)
    ]
    return fit.revised(tuple(term for term in fit.terms if term not in gone))


def scan(problem: Problem, fit: Fit, known: Circumstances) -> list[Fit]:
    """Look over the whole window for a change too slight to surprise, by a score test of every step and drift."""
    design = Design(problem, fit.terms)
    linear, clock = design.linearise(fit.values), problem.rows[column.CLOCK]
    # Recent moments lie closer together.
    back = np.geomspace(3, len(clock), _SCANNED_MOMENTS).round().astype(int)
    indices = np.unique(np.concatenate((len(clock) - back, np.flatnonzero(problem.rows[column.PAUSE] > 0)[-6:])))
    indices = indices[(indices >= 0) & ((indices > 0) | (clock[0] < 1))]
    steps = (np.arange(len(clock)) >= indices[:, None]).astype(float)
    ramps = np.maximum(clock - clock[indices, None], 0.0)
    covariance = fit.covariance[np.ix_(design.fitted, design.fitted)]
    if not problem.model.anchor.learned:
        by_start = fit.by_start[design.fitted]
        covariance = covariance + np.outer(by_start, by_start) * fit.start.deviation**2
    middle = Moment.at(problem, len(clock) - 1)._replace(pause=0.0, switched=False)
    level = float(linear.unknowns[u.LEVEL, -1])
    kinds = {(t.change, t.target): t for t in sized_events(problem, fit, middle, level, known) if not t.is_leak}
    kinds = {key: term for key, term in kinds.items() if term.change is not Change.CLEANING}
    found = []
    first = Moment.at(problem, 0)
    always = [
        t
        for t in sized_events(problem, fit, first, 0.0, known)
        if t.start == FROM_START and t.odds == tuning.FAR_SLIP_ODDS + tuning.FROM_START_ODDS
    ]
    for term in (*kinds.values(), *drifts(problem, middle, known), *always):
        shapes, slopes = ramps if term.change is Change.DRIFT else steps, linear.residuals.slopes[:, term.target]
        shapes = np.ones((1, len(clock))) if term in always else shapes
        weighted = slopes * linear.weights
        shared = shapes @ np.einsum("vrn,rn->nv", linear.jacobian, weighted)
        curvature = shapes**2 @ (weighted * slopes).sum(axis=0) - ((shared @ covariance) * shared).sum(axis=1)
        curvature = np.maximum(curvature, 0.0) + term.deviation**-2
        slope = shapes @ (weighted * linear.residuals.misfits).sum(axis=0)
        odds = (slope**2 / curvature - np.log(curvature * term.deviation**2)) / 2
        at = int(odds.argmax())
        found.append(
            (
                float(odds[at]) + term.odds,
                term,
                0 if term in always else int(indices[at]),
                float(-slope[at] / curvature[at]),
            )
        )

    fits: list[Fit] = []
    for odds, term, index, size in sorted(found, key=lambda each: -each[0])[:_FINALISTS]:
        if odds < _HOPEFUL or sum(each.is_event for each in fit.terms) >= tuning.MOST_EVENTS:
            break
        fits += _placed(problem, fit, term, (index, size), known)
    return fits


def _placed(problem: Problem, fit: Fit, kind: Term, place: tuple[int, float], known: Circumstances) -> list[Fit]:
    """Fit an event that a scan suggests, with the odds of its own moment. A step may also be the end of another."""
    (index, size), taken = place, {term.key for term in fit.terms}
    moment = Moment.at(problem, index)
    layout = Layout(fit.terms)
    level = layout.unknowns(fit.values, layout.shapes(np.array([moment.time]), np.array([moment.clock])))[u.LEVEL, 0]
    table = (
        drifts(problem, moment, known)
        if kind.change is Change.DRIFT
        else sized_events(problem, fit, moment, float(level), known)
    )
    alike = [
        with_continuity(term, size, moment) for term in table if term.target == kind.target and term.key not in taken
    ]
    likeliest = sorted(alike, key=lambda t: math.log(t.deviation) + ((size - t.mean) / t.deviation) ** 2 / 2 - t.odds)
    guesses = [fit.revised((*fit.terms, term), {term: size}) for term in likeliest[:1]]
    for _, ending in _endings(fit, moment):
        if any(term.end == moment.time and term.subject == kind.subject for term in ending.terms):
            guesses.append(ending)
    return [solve(problem, guess) for guess in guesses]


def always_so(problem: Problem, blank: Fit, known: Circumstances) -> list[Fit]:
    """Fit afresh a sound plant, and one whose probes were swapped or whose meter was wrong from the first hour."""
    moment = Moment.at(problem, 0)._replace(time=FROM_START)
    gross = not _possible(problem, blank)
    swaps = [t for t in sizeless_events(problem, moment, known, gross=True) if gross or t.ports == (1, 3)]
    gains = [term for term in sized_events(problem, blank, moment, 0.0, known) if term.change is Change.GAIN]
    # A lone meter has no scale but the datasheet's to be wrong against.
    checked = problem.model.anchor.sized or len(gains) > 1
    guesses = [blank, *(blank.revised((*blank.terms, term)) for term in (*swaps, *(gains if checked else ())))]
    # Returns that cross by far are either swapped, or one of their probes is off.
    crossing = float(np.median(problem.rows[column.TEMPERATURES][1] - problem.rows[column.TEMPERATURES][2]))
    slips = (t for t in sized_events(problem, blank, moment, 0.0, known) if t.target == u.OFFSET + 1)
    guesses += [
        blank.revised((*blank.terms, term), {term: crossing - 1}) for term in slips if crossing < -MOST_CROSSING
    ]
    return [solve(problem, guess, 25, afresh=True) for guess in guesses if _possible(problem, guess)]


def _possible(problem: Problem, guess: Fit) -> bool:
    """Tell whether any exchanger could give most of the readings, as a guess mends them."""
    residuals = problem.residuals(guess, problem.rows)
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = residuals.temperatures
    uncrossed = np.minimum(hot_inlet - cold_outlet, hot_outlet - cold_inlet) > -MOST_CROSSING
    return problem.model.plant.three_probes or bool((np.isfinite(residuals.squares) & uncrossed).mean() > 0.5)
