"""The live feed as the event loop sees it: a sample only queues there, and is summarised in the executor."""

import math
import threading
from collections import deque
from collections.abc import Callable, Mapping

from homeassistant.core import HomeAssistant

from ..analysis.pipeline.feed import LiveFeed, Present
from ..analysis.plant import Plant
from ..analysis.readings import HOUR, Channel
from ..analysis.windows import Windows, merge, no_windows
from .background import async_analyse


class Samples:
    """The last few hours of samples."""

    def __init__(self, hass: HomeAssistant, plant: Plant) -> None:
        """Start empty."""
        self._hass = hass
        self._feed = LiveFeed(plant)
        self.interval = self._feed.interval
        self._queue: deque[tuple[float, Mapping[Channel, float]]] = deque()
        # A cancelled task leaves its executor job running; the next job waits for it here, and finds its hours.
        self._lock = threading.Lock()
        self._closed = no_windows()
        self._open_from = math.inf

    def add(self, time: float, values: Mapping[Channel, float]) -> None:
        """Take one sample."""
        self._queue.append((time, values))
        self._open_from = min(self._open_from, time // HOUR * HOUR)

    def has_closed(self, now: float) -> bool:
        """Tell whether an hour has finished that has not been taken."""
        return self._open_from + HOUR <= now - self._feed.delay

    async def async_take_closed(self, now: float) -> Windows:
        """Return the hours that have finished since the last call."""

        def close(feed: LiveFeed) -> None:
            self._closed = self._after_closed(feed.take_closed(now))

        if self.has_closed(now):
            self._open_from = (now - self._feed.delay) // HOUR * HOUR
            await async_analyse(self._hass, self._ask, close)
        closed, self._closed = self._closed, no_windows()
        return closed

    async def async_flush(self) -> Windows:
        """Return the hours that have not been taken, as they stand."""
        return await async_analyse(self._hass, self._ask, lambda feed: self._after_closed(feed.flush()))

    def present(self, now: float) -> Present | None:
        """Return the latest reading. Blocks."""
        return self._ask(lambda feed: feed.present(now))

    def _after_closed(self, windows: Windows) -> Windows:
        return merge(self._closed, windows) if len(self._closed) else windows

    def _ask[T](self, question: Callable[[LiveFeed], T]) -> T:
        with self._lock:
            while self._queue:
                self._feed.add(*self._queue.popleft())
            return question(self._feed)
