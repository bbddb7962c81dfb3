"""A monitor as the event loop sees it: every step of the analysis runs in the executor."""

import threading
from collections.abc import Callable

from homeassistant.core import HomeAssistant

from ..analysis.monitor import Monitor
from ..analysis.plant import Logbook
from ..analysis.results import Cleaning
from ..analysis.windows import Windows
from .background import async_analyse


class AnalysisError(Exception):
    """The analysis raised an exception, which is a fault in its code."""


class Analyst:
    """Holds a monitor, and those of its results that may be read at any time."""

    def __init__(self, hass: HomeAssistant, monitor: Monitor) -> None:
        """Take a monitor that nobody else holds."""
        self._hass = hass
        self._monitor = monitor
        # A cancelled task leaves its executor job running; the next job waits for it here.
        self._lock = threading.Lock()
        self.last_hour = monitor.last_hour
        self.cleanings: list[Cleaning] = []

    async def async_ask[T](self, question: Callable[[Monitor], T]) -> T:
        """Return what a function makes of the monitor."""
        return await async_analyse(self._hass, self._ask, question)

    def advance(self, windows: Windows, *, more: bool = False) -> None:
        """Follow some hours; with `more` to come, the cleanings need not be listed yet. Blocks."""
        self._ask(lambda monitor: monitor.advance(windows))
        self.last_hour = self._monitor.last_hour
        if not more:
            self.cleanings = self._ask(Monitor.cleanings)

    async def async_advance(self, windows: Windows, *, more: bool = False) -> None:
        """Follow some hours."""
        await async_analyse(self._hass, lambda: self.advance(windows, more=more))

    async def async_amend(self, logbook: Logbook) -> bool:
        """Take a new logbook, or say False: it changes the past, which must be recomputed."""
        cleanings = await self.async_ask(lambda monitor: monitor.cleanings() if monitor.amend(logbook) else None)
        if cleanings is not None:
            self.cleanings = cleanings
        return cleanings is not None

    def _ask[T](self, question: Callable[[Monitor], T]) -> T:
        with self._lock:
            try:
                return question(self._monitor)
            except Exception as error:
                raise AnalysisError(f"{type(error).__name__}: {error}") from error
