"""A bracketed solver."""

import math
from collections.abc import Callable


def solve(function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-9) -> float:
    """Return where `function` crosses zero between `low` and `high`, to within `tolerance`.

    Chandrupatla's method: inverse quadratic interpolation where the last three points allow it,
    bisection elsewhere. Raises ValueError unless the ends differ in sign.
    """
    newest, f_newest, other, f_other = low, function(low), high, function(high)
    if not (f_newest <= 0 <= f_other or f_other <= 0 <= f_newest):
        raise ValueError(f"No change of sign between {low} and {high}")
    step = 0.5
    while True:
        best, f_best = (newest, f_newest) if abs(f_newest) < abs(f_other) else (other, f_other)
        margin = tolerance / 2 + 2 * math.ulp(max(abs(newest), abs(other)))
        width = abs(other - newest)
        if f_best == 0 or width <= 2 * margin:
            return best
        trial = newest + min(max(step, margin / width), 1 - margin / width) * (other - newest)
        f_trial = function(trial)
        if (f_trial > 0) == (f_newest > 0):
            dropped, f_dropped = newest, f_newest
        else:
            dropped, f_dropped, other, f_other = other, f_other, newest, f_newest
        newest, f_newest = trial, f_trial

        along = (newest - other) / (dropped - other)
        rise = (f_newest - f_other) / (f_dropped - f_other)
        step = 0.5
        if rise * rise < along and (1 - rise) ** 2 < 1 - along:
            step = f_newest / (f_other - f_newest) * f_dropped / (f_other - f_dropped) + (
                (dropped - newest) / (other - newest) * f_newest / (f_dropped - f_newest)
            ) * f_other / (f_dropped - f_other)
