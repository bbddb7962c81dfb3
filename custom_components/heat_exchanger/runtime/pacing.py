"""Limits on how often something is done."""

import math


class Allowance:
    """A token bucket, on the monotonic clock. It lets a rare change through at once."""

    __slots__ = ("_burst", "_interval", "_left", "_seen")

    def __init__(self, burst: int, interval: float) -> None:
        """Allow `burst` uses in a row, and one each `interval` seconds in the long run."""
        self._burst = burst
        self._interval = interval
        self._left = float(burst)
        self._seen: float | None = None

    def take(self, now: float) -> bool:
        """Use the allowance if there is any."""
        if self._seen is not None:
            self._left = min(self._burst, self._left + max(0.0, now - self._seen) / self._interval)
        self._seen = now
        if self._left < 1:
            return False
        self._left -= 1
        return True


class Backoff:
    """A pause that doubles with each failure in a row, on the monotonic clock."""

    __slots__ = ("_first", "_longest", "_pause", "_until")

    def __init__(self, first: float, longest: float) -> None:
        """Start with no pause."""
        self._first = first
        self._longest = longest
        self._pause = 0.0
        self._until = -math.inf

    def is_over(self, now: float) -> bool:
        """Tell whether it is time for another try."""
        return now >= self._until

    def fail(self, now: float) -> None:
        """Start a longer pause."""
        self._pause = min(max(2 * self._pause, self._first), self._longest)
        self._until = now + self._pause

    def succeed(self) -> None:
        """Forget the failures."""
        self._pause, self._until = 0.0, -math.inf
