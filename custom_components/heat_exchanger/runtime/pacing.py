"""A limit on how often something is done, which still lets a rare change through at once."""


class Allowance:
    """A token bucket, on the monotonic clock."""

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
