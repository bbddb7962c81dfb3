"""Rows grouped by the UTC hour in which they fall."""

import numpy as np

from ..readings import HOUR, MINUTE, Floats, Mask


class Hours:
    """Sums up columns hour by hour. A column's last axis runs along the rows."""

    def __init__(self, time: Floats) -> None:
        """Take the rows' times, which rise."""
        hour = time // HOUR
        opens = np.append(True, hour[1:] != hour[:-1])
        self.time = time
        self.first = np.flatnonzero(opens)
        self.of_row = np.cumsum(opens) - 1
        self.starts = hour[self.first] * HOUR
        gaps = np.concatenate(([np.inf], time[1:] - time[:-1], [np.inf]))
        nearest = np.minimum(gaps[:-1], gaps[1:])
        # How long each row stands for.
        self.seconds: Floats = np.minimum(nearest, HOUR) if len(time) > 1 else np.full(1, float(MINUTE))

    def total(self, values: Floats) -> Floats:
        """Return each hour's sum."""
        return np.add.reduceat(values, self.first, axis=-1)

    def count(self, rows: Mask) -> Floats:
        """Return how many rows of each hour are marked."""
        return np.add.reduceat(rows, self.first, axis=-1, dtype=np.float64)

    def highest(self, values: Floats) -> Floats:
        """Return each hour's highest known value."""
        return np.fmax.reduceat(values, self.first, axis=-1)

    def lowest(self, values: Floats) -> Floats:
        """Return each hour's lowest known value."""
        return np.fmin.reduceat(values, self.first, axis=-1)

    def last(self, values: Floats) -> Floats:
        """Return each hour's last known value."""
        rows = np.maximum.reduceat(np.where(np.isfinite(values), np.arange(len(values)), -1), self.first)
        return np.where(rows >= 0, values[rows], np.nan)

    def duration(self, rows: Mask) -> Floats:
        """Return the seconds that each hour's marked rows stand for."""
        return self.total(self.seconds * rows)

    def mean(self, values: Floats, rows: Mask) -> Floats:
        """Return each hour's mean over the marked rows that have a value."""
        rows = rows & np.isfinite(values)
        weight = self.duration(rows)
        total = self.total(np.where(rows, values, 0.0) * self.seconds)
        mean: Floats = total / np.where(weight > 0, weight, np.nan)
        return mean

    def median(self, values: Floats, rows: Mask) -> Floats:
        """Return each hour's median over the marked rows, of values from -99 to 899."""
        # Shifting each hour into a range of its own lets one sort order them all.
        shift = self.of_row * 1000.0
        ordered = np.sort(np.where(rows, values, 900.0) + shift, axis=-1) - shift
        count = np.add.reduceat(rows, self.first, dtype=int)
        middle: Floats = ordered[..., self.first + np.maximum(count - 1, 0) // 2]
        return middle
