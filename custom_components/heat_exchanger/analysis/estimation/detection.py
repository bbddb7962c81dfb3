"""Weighs the events of the table against each other, and against nothing having happened.

It is a generalised likelihood ratio test (Willsky and Jones) in two steps: every event is first sized in the
linearised model, and only the best are fitted in full.
"""

from collections.abc import Collection, Iterable, Iterator
from typing import Final, NamedTuple

import numpy as np

from ..readings import Floats
from ..results import Change
from . import rows as column
from . import tuning
from .fit import Fit, Objective, Problem, influence, inverse, loss, solve
from .terms import Layout, Term

_FINALISTS: Final = 3


class Guess(NamedTuple):
    """An explanation that has yet to be fitted, and its rough odds against the one that it was made from."""

    odds: float
    fit: Fit


def additions(problem: Problem, fit: Fit, events: Iterable[Term]) -> list[Guess]:
    """Return, for each kind of event, the best explanation that adds one."""
    taken = {term.key for term in fit.terms}
    if not (terms := [term for term in events if term.key not in taken]):
        return []
    odds, sizes = _screen(problem, fit, terms)
    best: dict[tuple[Change, int], Guess] = {}
    for place in np.argsort(-odds).tolist():
        term, size = terms[place], float(sizes[place])
        if (term.change, term.target) not in best and size * term.mean >= 0:
            best[term.change, term.target] = Guess(float(odds[place]), fit.revised((*fit.terms, term), size))
    return list(best.values())


def _screen(problem: Problem, fit: Fit, terms: list[Term]) -> tuple[Floats, Floats]:
    """Return the odds and the size of each term, if it alone were added and all else gave way to it."""
    objective, layout = Objective(problem, fit.terms), Layout(terms)
    linear = objective.around(fit.values)
    misfits, worth = linear.residuals.misfits.ravel(), objective.weights.ravel()
    columns = (linear.residuals.jacobian[layout.targets] * layout.shapes(problem.rows)[:, None]).reshape(len(terms), -1)
    shared = (columns * linear.weights) @ linear.jacobian.T
    given = shared @ inverse(linear.curvature)
    absorbed = given @ linear.jacobian
    columns -= absorbed
    # What the other values give way by has a cost in their priors.
    stiffness = np.maximum((given * shared).sum(axis=1) - absorbed**2 @ linear.weights, 0.0)
    pull = absorbed @ (linear.weights * misfits)
    mean, deviation, odds = np.array([(term.mean, term.deviation, term.odds) for term in terms]).T
    weights = worth * np.ones((len(terms), 1))
    for _ in range(4):
        precision = (weights * columns**2).sum(axis=1) + stiffness + deviation**-2
        sizes = (mean / deviation**2 - pull - (weights * columns) @ misfits) / precision
        left = misfits + sizes[:, None] * columns
        weights = worth * influence(left)
    odds += (loss(misfits) - loss(left)) @ worth - sizes * (pull + stiffness * sizes / 2)
    return odds - (((sizes - mean) / deviation) ** 2 + np.log(precision * deviation**2)) / 2, sizes


def endings(problem: Problem, fit: Fit) -> Iterator[Guess]:
    """Yield the likeliest end of each instrument's faults, of each recent event, and of all since one of those."""
    (time, clock), weights = problem.rows[: column.HOURS], problem.weights
    blamed = [term for term in fit.terms if term.blames_sensor]
    recent = [t for t in fit.terms if t.is_event and t.stands and t.first > clock[-1] - tuning.LAST_REVIEW_DAYS]
    groups = [tuple(term for term in blamed if term.target == one.target) for one in blamed]
    groups += [(one,) for one in recent] + [tuple(term for term in recent if term.start >= one.start) for one in recent]
    present = loss(problem.residuals(fit).misfits) if groups else 0.0
    for group in dict.fromkeys(groups):
        gains = ((present - loss(problem.residuals(without(fit, group)).misfits)) * weights).sum(axis=0)
        gains = np.where(time > max(term.start for term in group), np.cumsum(gains[::-1])[::-1], -np.inf)
        # What a cleaning took off does not come back in an hour, unless it was never a cleaning.
        odds = tuning.PLANT_ODDS if group[0].change is Change.CLEANING else tuning.LIKELY_ODDS
        end = float(time[gains.argmax()])
        ended = {term: term._replace(end=end, odds=term.odds + odds / len(group)) for term in group}
        yield Guess(float(gains.max()) + odds, fit.revised(tuple(ended.get(term, term) for term in fit.terms)))


def without(fit: Fit, events: Collection[Term]) -> Fit:
    """Return a guess in which some events never happened."""
    return fit.revised(tuple(term for term in fit.terms if term not in events))


def finalists(problem: Problem, guesses: Iterable[Guess]) -> list[Fit]:
    """Fit the most promising guesses in full."""
    leaders = sorted(guesses, key=lambda guess: -guess.odds)[:_FINALISTS]
    return [solve(problem, guess.fit) for guess in leaders if guess.odds > tuning.LIKELY_ODDS]
