"""Moving-horizon estimation: the likeliest unknowns and terms for a window of rows.

Gauss-Newton on iteratively reweighted least squares, which is Student's t. Rows that have left the window live on in
a Gaussian prior, the arrival cost. A fit's score is Laplace's approximation of ln of its evidence, by which
explanations are compared.
"""

import math
from dataclasses import dataclass, field
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..readings import Floats
from . import rows as column
from . import tuning
from . import unknowns as u
from .model import Model, Noise, Residuals
from .rows import Rows
from .start import Start, StartPrior, weigh_start
from .terms import RAMPS, Change, Layout, Term, Terms

_SETTLED: Final = 0.05  # of ln likelihood, still to be gained
_LARGEST_STEP: Final = 0.5  # ln of the resistance: the model is far from linear over more
_TRUSTING_STEPS: Final = 4  # with no guess to start from, every row looks like an outlier


class Past(NamedTuple):
    """A Gaussian prior over the unknowns, followed by the terms that reach back before the window."""

    mean: Floats
    precision: Floats
    free: NDArray[np.intp]  # the indices of the unknowns that are fitted
    keys: tuple[tuple[Change, int, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Fit:
    """One explanation of the window."""

    terms: Terms
    values: Floats  # the unknowns' constant parts, then the terms' sizes
    covariance: Floats  # for a given start
    by_start: Floats  # how the values move with the start
    start: Start = field(default_factory=Start)
    score: float = -math.inf

    def size(self, term: Term) -> float:
        """Return a term's fitted size."""
        return float(self.values[u.COUNT + self.terms.index(term)])

    def revised(self, terms: Terms, sizes: dict[Term, float] | None = None) -> Fit:
        """Return a first guess for other terms. New ones have the given size, or else their prior's."""
        places = {term.key: u.COUNT + index for index, term in enumerate(self.terms)}
        old = np.array([*range(u.COUNT), *(places.get(term.key, -1) for term in terms)])
        kept, values = old >= 0, self.values[old]
        for index, term in enumerate(terms, u.COUNT):
            if sizes and term in sizes:
                values[index] = sizes[term]
            elif not kept[index]:
                values[index] = term.mean
        covariance = self.covariance[np.ix_(old, old)] * np.outer(kept, kept)
        return Fit(terms, values, covariance, self.by_start[old] * kept, self.start)


class Problem(NamedTuple):
    """All that explanations have in common."""

    model: Model
    rows: Rows
    noise: Noise
    past: Past
    start: StartPrior

    def residuals(self, fit: Fit, rows: Rows) -> Residuals:
        """Compare some rows with a fit."""
        layout = Layout(fit.terms)
        mended, blind = layout.mended(rows)
        unknowns = layout.unknowns(fit.values, layout.shapes(rows[column.TIME], rows[column.CLOCK]))
        return self.model.residuals(mended, unknowns, self.noise, blind)


class Linearised(NamedTuple):
    """The rows around some values: each row's weight, and the slopes of its misfits by the fitted values."""

    residuals: Residuals
    weights: Floats
    jacobian: Floats  # value by residual by row
    unknowns: Floats

    def normal_equations(self) -> tuple[Floats, Floats]:
        """Return JᵀWJ and JᵀWz."""
        weighted = (self.jacobian * self.weights).reshape(len(self.jacobian), -1)
        return weighted @ self.jacobian.reshape(weighted.shape).T, weighted @ self.residuals.misfits.ravel()


class Design:
    """A problem with one set of terms."""

    def __init__(self, problem: Problem, terms: Terms) -> None:
        """Lay the terms over the rows, and gather the priors."""
        self.problem, self.layout, past = problem, Layout(terms), problem.past
        self.rows, self.blind = self.layout.mended(problem.rows)
        self.shapes = self.layout.shapes(self.rows[column.TIME], self.rows[column.CLOCK])
        self.unknowns = past.free
        self.weights = problem.model.weights(self.rows)
        self.fitted = np.concatenate((self.unknowns, u.COUNT + np.arange(len(terms))))

    def linearise(self, values: Floats, *, trusting: bool = False) -> Linearised:
        """Return the rows' misfits and slopes at some values."""
        unknowns = self.layout.unknowns(values, self.shapes)
        residuals = self.problem.model.residuals(self.rows, unknowns, self.problem.noise, self.blind, with_slopes=True)
        squares = np.where(np.isfinite(residuals.squares), 0.0, np.inf) if trusting else residuals.squares
        weights = self.weights * (tuning.TAILS + residuals.freedom) / (tuning.TAILS + squares)
        jacobian = residuals.slopes.transpose(1, 0, 2)[np.concatenate((self.unknowns, self.layout.targets))]
        jacobian[len(self.unknowns) :] *= self.shapes[:, None]
        return Linearised(residuals, weights, jacobian, unknowns)


class Expectations:
    """The prior over a design's fitted values: the past, and each term's size or its change from the last slope."""

    def __init__(self, design: Design, only: set[Term] | None = None) -> None:
        """Gather it for all terms, or only for some."""
        past, terms, known = design.problem.past, design.layout.terms, len(design.unknowns)
        places = {term.key: known + index for index, term in enumerate(terms)}
        old = [*range(known), *(places[key] for key in past.keys)]
        self._past, self._mean = np.zeros((len(design.fitted),) * 2), np.zeros(len(design.fitted))
        self._past[np.ix_(old, old)], self._mean[old] = past.precision, past.mean
        self._departures, earlier = np.zeros((len(terms), len(design.fitted))), dict[int, int]()
        self._expected = np.zeros(len(terms))
        for row, term in enumerate(terms):
            if term.key not in past.keys and (only is None or term in only):
                self._departures[row, known + row], self._expected[row] = 1 / term.deviation, term.mean / term.deviation
                if term.follows and term.target in earlier:
                    self._departures[row, earlier[term.target]] = -1 / term.deviation
            if term.change in RAMPS:
                earlier[term.target] = known + row
        self._growth = np.array([term.change is Change.GROWTH for term in terms])

    def around(self, values: Floats) -> tuple[Floats, Floats, float]:
        """Return the curvature, slope and value of minus ln of the prior. Growth has tails: a few foul very fast."""
        gap, departures = values - self._mean, self._departures @ values - self._expected
        pull, squares, tails = self._past @ gap, departures**2, tuning.GROWTH_TAILS
        weighted = self._departures.T * np.where(self._growth, (tails + 1) / (tails + squares), 1.0)
        cost = gap @ pull + np.where(self._growth, (tails + 1) * np.log1p(squares / tails), squares).sum()
        return self._past + weighted @ self._departures, pull + weighted @ departures, float(cost) / 2


def solve(problem: Problem, guess: Fit, steps: int = 8, *, afresh: bool = False) -> Fit:
    """Return the likeliest values for a guess's terms. `afresh` says that its values are no guide."""
    design, values, start = Design(problem, guess.terms), guess.values.copy(), guess.start
    fitted, expectations = design.fitted, Expectations(design)
    place = int(np.flatnonzero(fitted == u.START)[0])
    growing = np.array([False] * len(design.unknowns) + [term.change is Change.GROWTH for term in guess.terms])
    stiffness = growing * (0.0 if problem.model.anchor.by_phi else tuning.SHRINKING**-2)
    for turn in range(steps):
        trusting = afresh and turn < _TRUSTING_STEPS
        linear, present = design.linearise(values, trusting=trusting), values[fitted]
        curvature, slope = linear.normal_equations()
        shrinking = stiffness * (present < 0)
        precision, pull, cost = expectations.around(present)
        cost += float(shrinking @ present**2) / 2
        curvature += precision + np.diag(shrinking)
        slope = -pull - shrinking * present - slope
        # The start is settled by its own prior, with all else following it.
        coupling, held = curvature[place].copy(), curvature.copy()
        held[place] = held[:, place] = 0.0
        held[place, place] = 1.0
        covariance = _inverse(held)
        covariance[place, place] = 0.0
        by_start = -covariance @ coupling
        by_start[place] = 1.0
        start = weigh_start(problem.start, values[u.START], by_start @ slope, by_start @ coupling)
        step = covariance @ slope
        gain, moved = float(step @ slope) / 2, start.median - values[u.START]
        step += by_start * moved
        values[fitted] += step * _damping(design, linear, step)
        if gain < _SETTLED and abs(moved) < 0.005 and not trusting:
            break

    if shrinking.any():
        # A slope that is held at zero may still be any amount above it.
        covariance = _inverse(held - np.diag(shrinking))
        covariance[place, place] = 0.0
    full, moves = np.zeros((len(values),) * 2), np.zeros(len(values))
    full[np.ix_(fitted, fitted)], moves[fitted] = covariance, by_start
    score = float(linear.residuals.log_likelihood() @ design.weights) - cost
    for index, term in enumerate(guess.terms, u.COUNT):
        if term.is_event:
            score += term.odds + math.log(max(full[index, index], 1e-12) / term.deviation**2) / 2
    return Fit(guess.terms, values, full, moves, start, score + min(gain, 1.0) + start.evidence)


def _inverse(matrix: Floats) -> Floats:
    scales = matrix.diagonal() ** -0.5
    scaling = np.outer(scales, scales)
    return np.asarray(np.linalg.inv(matrix * scaling + 1e-12 * np.eye(len(matrix))) * scaling)


def _damping(design: Design, linear: Linearised, step: Floats) -> float:
    """Return the share of a step over which the model is still roughly linear."""
    change = np.zeros(u.COUNT + len(design.shapes))
    change[design.fitted] = step
    moves, now = design.layout.unknowns(change, design.shapes), linear.unknowns
    counts = not design.problem.model.anchor.learned
    total = np.maximum(1 + now[u.LEVEL] + counts * now[u.START], 0.3)
    move = np.abs((moves[u.LEVEL] + counts * moves[u.START]) / total + moves[u.SCALE]).max()
    if design.problem.model.plant.three_probes:
        move = max(move, 2 * np.abs(moves[u.SIZE] + moves[u.PUMP]).max())
    return float(min(1.0, _LARGEST_STEP / max(move, abs(change[u.SCALE]), 1e-9)))
