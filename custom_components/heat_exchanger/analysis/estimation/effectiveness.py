"""ε-NTU for many rows at once, with its slopes.

Counterflow is ε = (1 - e^(-N(1 - r))) / (1 - r·e^(-N(1 - r))), with N = UA/Ch and r = Ch/Cc. Any other arrangement
is counterflow with N times its correction factor F(N, r), which is read from a table.
"""

import math
from functools import cache
from typing import Final

import numpy as np

from ...thermal import exchange
from ...thermal.exchange import Arrangement
from ..readings import Floats

_GRID: Final = np.linspace(-4.0, 4.0, 65)  # of ln N·√r and of ln r
_CELL: Final = float(_GRID[1] - _GRID[0])
_LARGEST_EXPONENT: Final = 30.0


def effectiveness(log_ntu: Floats, log_ratio: Floats, arrangement: Arrangement) -> tuple[Floats, Floats, Floats]:
    """Return the hot stream's drop over the span of the inlets, and its slopes by ln N and by ln r."""
    if arrangement == Arrangement.COUNTERFLOW:
        return _counterflow(log_ntu, log_ratio)
    factor, by_phi, by_ratio = _interpolate(_factors(arrangement), log_ntu + log_ratio / 2, log_ratio)
    share, share_by_ntu, share_by_ratio = _counterflow(log_ntu + factor, log_ratio)
    return share, share_by_ntu * (1 + by_phi), share_by_ratio + share_by_ntu * (by_ratio + by_phi / 2)


def _counterflow(log_ntu: Floats, log_ratio: Floats) -> tuple[Floats, Floats, Floats]:
    ntu, ratio = np.exp(log_ntu), np.exp(log_ratio)
    # As 1/ε = r + u / (N·(1 - e^-u)), with u = N(1 - r), it has no 0/0 at equal rates but that of u itself.
    excess = ntu * (1 - ratio)
    excess = np.where(np.abs(excess) < 1e-6, 1e-6, np.maximum(excess, -_LARGEST_EXPONENT))
    reached = -np.expm1(-excess)
    shape = excess / reached
    slope = (1 - shape * (1 - reached)) / reached
    share = 1 / (ratio + shape / ntu)
    square = share * share
    return share, square * (shape - slope * excess) / ntu, square * ratio * (slope - 1)


@cache
def _factors(arrangement: Arrangement) -> Floats:
    def factor(log_phi: float, log_ratio: float) -> float:
        ntu, ratio = math.exp(log_phi - log_ratio / 2), math.exp(log_ratio)
        share = exchange.effectiveness(ntu, ratio, arrangement)
        # At the pinch every arrangement is as good as counterflow, to the last digit.
        return math.log(exchange.ntu(min(share, (1 - 1e-12) / max(1.0, ratio)), ratio) / ntu)

    return np.array([[factor(log_phi, log_ratio) for log_ratio in _GRID] for log_phi in _GRID])


def _interpolate(table: Floats, first: Floats, second: Floats) -> tuple[Floats, Floats, Floats]:
    """Return a bilinear table's value and its two slopes."""
    places = (np.array((first, second)).clip(_GRID[0], _GRID[-1] - 1e-9) - _GRID[0]) / _CELL
    (row, column), (down, across) = places.astype(int), places % 1
    left = table[row, column] + down * (left_slope := table[row + 1, column] - table[row, column])
    right = table[row, column + 1] + down * (right_slope := table[row + 1, column + 1] - table[row, column + 1])
    by_first = (left_slope + across * (right_slope - left_slope)) / _CELL
    return left + across * (right - left), by_first, (right - left) / _CELL
