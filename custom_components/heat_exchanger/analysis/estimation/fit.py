"""Moving-horizon estimation.

The likeliest unknowns θ and term sizes a for a window of rows minimise

    J = Σ rows, residuals  w·(ν + 1)/2 · ln(1 + z²/ν)      Student's t on each misfit z, worth w observations
      + ½·(θ - θ̄)ᵀ·P·(θ - θ̄)                               the arrival cost: the priors, and rows that have left
      + Σ terms  -ln p(a)                                   Gaussian; for growth Student's t, and a wall at zero

by Gauss-Newton on iteratively reweighted least squares. A fit's score is -J, plus the odds and the Occam factor of
each event: Laplace's approximation of ln of its evidence, by which explanations are compared.
"""

import math
from dataclasses import dataclass, field
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..readings import Floats
from ..results import Change
from . import rows as column
from . import tuning
from . import unknowns as u
from .model import Model, Residuals
from .rows import Rows
from .terms import Key, Layout, Term

_SETTLED: Final = 0.05  # of J, still to be gained
_LARGEST_STEP: Final = 0.5  # ln: the model is far from linear over more
_TRUSTING_STEPS: Final = 4  # with no guess to start from, every row looks like an outlier


class ArrivalCost(NamedTuple):
    """A Gaussian prior over the unknowns, followed by the terms that reach back before the window."""

    mean: Floats
    precision: Floats
    free: NDArray[np.intp]  # the indices of the unknowns that are fitted
    keys: tuple[Key, ...] = ()


@dataclass(frozen=True, slots=True)
class Fit:
    """One explanation of the window."""

    terms: tuple[Term, ...]
    values: Floats  # the unknowns' constant parts, then the terms' sizes
    covariance: Floats = field(default_factory=lambda: np.zeros(0))
    score: float = -math.inf

    def size(self, term: Term) -> float:
        """Return a term's fitted size."""
        return float(self.values[u.COUNT + self.terms.index(term)])

    def unknowns(self, rows: Rows) -> Floats:
        """Return the unknowns of some rows."""
        layout = Layout(self.terms)
        return layout.unknowns(self.values, layout.shapes(rows))

    def revised(self, terms: tuple[Term, ...], size: float = 0.0) -> Fit:
        """Return a first guess for other terms. New ones have the given size."""
        sizes = dict(zip((term.key for term in self.terms), self.values[u.COUNT :].tolist(), strict=True))
        values = np.append(self.values[: u.COUNT], [sizes.get(term.key, size) for term in terms])
        return Fit(terms, values)


class Problem(NamedTuple):
    """All that explanations have in common."""

    model: Model
    rows: Rows
    lasting: Floats
    arrival: ArrivalCost

    @property
    def weights(self) -> Floats:
        """Return how many independent observations each residual is worth."""
        hours = self.rows[column.HOURS]
        weights = tuning.HOUR_WEIGHT * hours / (1 + np.outer(tuning.LASTING, np.maximum(hours - 1, 0.0)))
        weights[0] *= self.rows[column.WORTH]
        return np.asarray(weights)

    def residuals(self, fit: Fit) -> Residuals:
        """Compare the rows with a fit."""
        return self.model.residuals(self.rows, fit.unknowns(self.rows), self.lasting)


def loss(misfits: Floats) -> Floats:
    """Return minus ln of Student's t, but for a constant."""
    return np.asarray((tuning.TAILS + 1) / 2 * np.log1p(misfits**2 / tuning.TAILS))


def influence(misfits: Floats) -> Floats:
    """Return the weight that Student's t gives each misfit."""
    return (tuning.TAILS + 1) / (tuning.TAILS + misfits**2)


class Linearised(NamedTuple):
    """J around some values."""

    residuals: Residuals
    unknowns: Floats
    jacobian: Floats  # fitted value by misfit
    weights: Floats
    curvature: Floats
    gradient: Floats
    cost: float
    wall: Floats  # the part of the curvature's diagonal that holds slopes at zero


class Objective:
    """J for one set of terms."""

    def __init__(self, problem: Problem, terms: tuple[Term, ...], only: list[Term] | None = None) -> None:
        """Lay the terms over the rows, and gather the priors of all or only some."""
        self.problem, self.layout, arrival = problem, Layout(terms), problem.arrival
        self.shapes, self.weights, self.known = self.layout.shapes(problem.rows), problem.weights, len(arrival.free)
        self.fitted = np.concatenate((arrival.free, u.COUNT + np.arange(len(terms))))
        count, places = len(self.fitted), {term.key: index for index, term in enumerate(terms, self.known)}
        old = [*range(self.known), *(places[key] for key in arrival.keys)]
        self._precision, self._mean = np.zeros((count, count)), np.zeros(count)
        self._precision[np.ix_(old, old)], self._mean[old] = arrival.precision, arrival.mean
        self._departures, self._expected, last_slope = np.zeros((count, count)), np.zeros(count), 0
        for row, term in enumerate(terms, self.known):
            if term.key not in arrival.keys and (only is None or term in only):
                self._departures[row, row], self._expected[row] = 1 / term.deviation, term.mean / term.deviation
                if term.follows:
                    self._departures[row, last_slope] = -1 / term.deviation
            last_slope = row if term.change is Change.GROWTH else last_slope
        self._growth = np.array([False] * self.known + [term.change is Change.GROWTH for term in terms])
        self._wall = self._growth * self._departures.any(axis=1) * problem.model.only_grows / tuning.RATE_CHANGE**2
        if only is None and not problem.model.anchor.learned and problem.model.only_grows:
            self._wall[np.flatnonzero(arrival.free == u.LEVEL)] = tuning.BEYOND_SHEET**-2

    def around(self, values: Floats, *, trusting: bool = False) -> Linearised:
        """Return J around some values. While `trusting`, no row counts as an outlier."""
        problem, present, unknowns = self.problem, values[self.fitted], self.layout.unknowns(values, self.shapes)
        residuals = problem.model.residuals(problem.rows, unknowns, problem.lasting, with_jacobian=True)
        jacobian = residuals.jacobian[np.concatenate((problem.arrival.free, self.layout.targets))]
        jacobian[self.known :] *= self.shapes[:, None]
        jacobian, misfits = jacobian.reshape(len(jacobian), -1), residuals.misfits.ravel()
        weights = self.weights.ravel() * (1.0 if trusting else influence(misfits))
        gap, departures = present - self._mean, self._departures @ present - self._expected
        pull, wall = self._precision @ gap, self._wall * (present < 0)
        weighted, leaning = jacobian * weights, self._departures.T * np.where(self._growth, influence(departures), 1.0)
        curvature = weighted @ jacobian.T + self._precision + leaning @ self._departures + np.diag(wall)
        gradient = weighted @ misfits + pull + leaning @ departures + wall * present
        cost = loss(misfits) @ self.weights.ravel() + (gap @ pull + wall @ present**2) / 2
        cost += np.where(self._growth, loss(departures), departures**2 / 2).sum()
        return Linearised(residuals, unknowns, jacobian, weights, curvature, gradient, float(cost), wall)


def solve(problem: Problem, guess: Fit, steps: int = 8, *, afresh: bool = False) -> Fit:
    """Return the likeliest values for a guess's terms. `afresh` says that its values are no guide."""
    objective, values = Objective(problem, guess.terms), guess.values.copy()
    fitted = objective.fitted
    for turn in range(steps):
        trusting = afresh and turn < _TRUSTING_STEPS
        linear, step = objective.around(values, trusting=trusting), np.zeros(len(values))
        step[fitted] = -(covariance := inverse(linear.curvature)) @ linear.gradient
        gain = -float(step[fitted] @ linear.gradient) / 2
        values += step * _damping(objective, linear.unknowns, step)
        if gain < _SETTLED and not trusting:
            break

    # A slope that is held at zero may still be any amount above it.
    full = np.zeros((len(values),) * 2)
    full[np.ix_(fitted, fitted)] = inverse(linear.curvature - np.diag(linear.wall)) if linear.wall.any() else covariance
    score = min(gain, 1.0) - linear.cost
    for index, term in enumerate(guess.terms, u.COUNT):
        if term.is_event:
            score += term.odds + math.log(max(full[index, index], 1e-12) / term.deviation**2) / 2
    return Fit(guess.terms, values, full, score)


def inverse(matrix: Floats) -> Floats:
    """Invert a curvature whose values are of very different sizes."""
    scales = matrix.diagonal() ** -0.5
    scaling = np.outer(scales, scales)
    return np.asarray(np.linalg.inv(matrix * scaling + 1e-12 * np.eye(len(matrix))) * scaling)


def _damping(objective: Objective, unknowns: Floats, step: Floats) -> float:
    """Return the share of a step over which the model is still roughly linear."""
    moves = objective.layout.unknowns(step, objective.shapes)
    moves[u.LEVEL] /= np.maximum(1 + unknowns[u.LEVEL], 1 - tuning.MOST_SHARE)
    return float(min(1.0, _LARGEST_STEP / max(np.abs(moves[[u.LEVEL, u.SCALE, u.SIZE, u.PUMP]]).max(), 1e-9)))
