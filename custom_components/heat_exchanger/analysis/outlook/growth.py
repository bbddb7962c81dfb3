"""Laws of fouling growth, fitted to a cycle and weighed by the evidence.

Each is level = start + rate·(e^(c·t) - 1)/c: linear where the curvature c is zero, Kern-Seaton where it is negative,
and an exponential fall of β where c equals the rate over the resistance.
"""

from dataclasses import dataclass
from typing import Final

import numpy as np

from ..readings import Floats

LINEAR: Final = "linear"
KERN_SEATON: Final = "kern_seaton"
EXPONENTIAL: Final = "exponential"

_TIME_CONSTANTS: Final = np.geomspace(15, 500, 9)  # running days
_QUICKENING: Final = np.array([50.0, 100.0])  # time constants of a fall of β that gathers pace
_LAWS: Final = (LINEAR, *[EXPONENTIAL] * 3, *[KERN_SEATON] * len(_TIME_CONSTANTS))
_LAW_PRIOR: Final = np.array([0.35, 0.1, 0.025, 0.025, *[0.5 / len(_TIME_CONSTANTS)] * len(_TIME_CONSTANTS)])
_RATE_SPREAD: Final = 0.03  # a day: wide enough for half of k lost within weeks
LARGEST_EXPONENT: Final = 8.0
_MOST_POINTS: Final = 40
_ERROR_MEMORY: Final = 20.0  # running days over which the errors of the estimates are alike
_CYCLES_DIFFER: Final = 0.4  # in their first rate


@dataclass(frozen=True, slots=True)
class Growth:
    """One fit for each law, with its weight."""

    weights: Floats
    curvature: Floats
    first_rate: Floats  # at the cycle's start
    rate_deviation: Floats

    @property
    def law(self) -> str:
        """Return the likeliest family."""
        return max(dict.fromkeys(_LAWS), key=lambda law: self.weights[[name == law for name in _LAWS]].sum())


def grown(curvature: Floats, days: Floats) -> Floats:
    """Return the growth over some days for a starting rate of one."""
    bent = np.where(curvature == 0, 1e-12, curvature)
    growth: Floats = np.expm1(np.minimum(bent * days, LARGEST_EXPONENT)) / bent
    return growth


def days_to_grow(curvature: Floats, growth: Floats) -> Floats:
    """Invert `grown`; infinite where the growth levels off short."""
    bent = np.where(curvature == 0, 1e-12, curvature)
    return np.where(bent * growth > -1, np.log1p(np.maximum(bent * growth, -1 + 1e-12)) / bent, np.inf)


def fit(days: Floats, levels: Floats, deviations: Floats, earlier: Growth | None = None) -> Growth:
    """Fit a cycle by generalised least squares. Levels are in units of the clean resistance, from zero when clean."""
    rows = np.unique(np.linspace(0, len(days) - 1, _MOST_POINTS).round().astype(int))
    days, levels = days[rows] - days[0], levels[rows]
    # Part of each deviation is common to all days and says nothing of growth.
    errors = np.hypot(0.5 * deviations[rows], 0.01 * (1 + np.abs(levels)))
    alike = np.exp(-np.abs(np.subtract.outer(days, days)) / _ERROR_MEMORY) + 0.05 * np.eye(len(days))
    precision = np.linalg.inv(np.outer(errors, errors) * alike + 1.0)

    totals = np.log(1 + np.maximum(levels[[0, -1]], 0))
    beta_slope = max(0.0, totals[1] - totals[0]) / max(days[-1], 1.0)
    curvature = np.array([0.0, beta_slope, *(1 / _QUICKENING), *(-1 / _TIME_CONSTANTS)])
    shapes = grown(curvature[:, None], days)
    prior, prior_rate, prior_variance = _LAW_PRIOR, np.zeros(len(_LAWS)), np.full(len(_LAWS), _RATE_SPREAD**2)
    if earlier is not None:
        # A finished cycle predicts the next, but the water or the treatment may have changed.
        prior, prior_rate = (_LAW_PRIOR + 2 * earlier.weights) / 3, earlier.first_rate
        prior_variance = earlier.rate_deviation**2 + (_CYCLES_DIFFER * prior_rate) ** 2 + 0.001**2
    variance = 1 / (np.einsum("li,ij,lj->l", shapes, precision, shapes) + 1 / prior_variance)
    rate = variance * (shapes @ precision @ levels + prior_rate / prior_variance)
    evidence = (rate**2 / variance - prior_rate**2 / prior_variance + np.log(variance / prior_variance)) / 2
    weights = prior * np.exp(evidence - evidence.max())
    return Growth(weights / weights.sum(), curvature, rate, np.sqrt(variance))
