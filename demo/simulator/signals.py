"""Building blocks for time series. Time is in seconds from the start."""

from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.float64]
type Mask = NDArray[np.bool_]
type Values = Floats | float

HOUR = 3600
DAY = 86400


def wander(random: np.random.Generator, time: Floats, period: float) -> Floats:
    """Return a smooth random signal of about unit spread that forgets its past in about `period`."""
    knots = random.normal(0, 1.15, int(time[-1] / period) + 2)
    index, part = np.divmod(time / period, 1)
    before = index.astype(int)
    return np.asarray(knots[before] + (knots[before + 1] - knots[before]) * part**2 * (3 - 2 * part))


def lag(target: Floats, step: float, time_constant: Values) -> Floats:
    """Follow a target with a first-order lag, whose time constant may vary."""
    kept = np.broadcast_to(np.exp(-step / np.maximum(time_constant, 1e-9)), target.shape)
    rows = zip(target.tolist(), kept.tolist(), strict=True)
    followed = accumulate(rows, lambda value, row: row[0] + (value - row[0]) * row[1], initial=float(target[0]))
    return np.fromiter(followed, float)[1:]


def during(time: Floats, first_day: float, last_day: float) -> Mask:
    """Mark the rows from one day up to, but without, another."""
    return (time >= first_day * DAY) & (time < last_day * DAY)


def hour_of_day(time: Floats) -> Floats:
    """Return the plant's own clock, which reads midnight at the start."""
    return time % DAY / HOUR


def working_hours(time: Floats) -> Mask:
    """Mark 07:00 to 18:00 on five days in seven."""
    hour = hour_of_day(time)
    return (hour >= 7) & (hour < 18) & (time // DAY % 7 < 5)
