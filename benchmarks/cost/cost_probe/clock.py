"""Lets a day pass in seconds: whenever Home Assistant would sleep, its clocks jump to its next timer."""

import asyncio
import time
from datetime import UTC, datetime, tzinfo
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import event
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

_GLANCE = 0.0005  # s between looks at a recorder that is busy


class _Clock:
    """Stands in for the time of day, the loop's clock and the loop's sleep."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.skipping = False
        self.patient = True
        self._skipped = 0.0
        self._jobs: set[asyncio.Future[Any]] = set()
        self._recorder = get_instance(hass)
        loop: Any = hass.loop
        selector = loop._selector  # noqa: SLF001
        self._time, self._select, self._run_in_executor = time.time, selector.select, loop.run_in_executor
        for owner, name, replacement in (
            (loop, "time", lambda: time.monotonic() + self._skipped),
            (loop, "run_in_executor", self._run_job),
            (selector, "select", self._sleep),
            (time, "time", self._timestamp),
            (event, "time_tracker_timestamp", self._timestamp),
            (event, "time_tracker_utcnow", self._utcnow),
            (dt_util, "utcnow", self._utcnow),
            (dt_util, "now", self._now),
        ):
            setattr(owner, name, replacement)

    def _timestamp(self) -> float:
        return self._time() + self._skipped

    def _utcnow(self) -> datetime:
        return self._now(UTC)

    def _now(self, time_zone: tzinfo | None = None) -> datetime:
        return datetime.fromtimestamp(self._timestamp(), time_zone or dt_util.get_default_time_zone())

    def _run_job(self, *arguments: Any) -> asyncio.Future[Any]:
        job: asyncio.Future[Any] = self._run_in_executor(*arguments)
        self._jobs.add(job)
        job.add_done_callback(self._jobs.discard)
        return job

    def _sleep(self, timeout: float | None) -> Any:
        if not self.skipping or not timeout or self._jobs:
            return self._select(timeout)
        # Waiting for the recorder keeps its commits as many and as small as in a real day.
        if self.patient and self._recorder.backlog:
            return self._select(min(timeout, _GLANCE))
        self._skipped += timeout
        return self._select(0)


async def async_skip(hass: HomeAssistant, seconds: float, *, patient: bool) -> None:
    """Do all the work of so many seconds, without the pauses. If `patient`, keep step with the recorder."""
    if __name__ not in hass.data:
        hass.data[__name__] = _Clock(hass)
    clock = hass.data[__name__]
    clock.skipping, clock.patient = True, patient
    await asyncio.sleep(seconds)
    clock.skipping = False
