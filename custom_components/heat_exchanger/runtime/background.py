"""Work that nobody waits for, and analysis off the event loop."""

import asyncio
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any

import numpy.ma  # noqa: F401  (or the first median imports it, perhaps on the event loop)
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_TURN: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_analysis_turn")
_QUEUE: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_recomputation_queue")


class ClosedError(Exception):
    """The exchanger was unloaded before a change was done, and the change was not made."""


class Chores:
    """Background tasks that end with an entry."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Start with none."""
        self._hass = hass
        self._entry = entry
        self._tasks: dict[str, asyncio.Task[None]] = {}

    @callback
    def async_start(self, name: str, work: Callable[[], Coroutine[Any, Any, None]]) -> bool:
        """Start a piece of work and say True, unless the last one of this name is still running."""

        async def run() -> None:
            with suppress(ClosedError):
                await work()

        if free := name not in self._tasks or self._tasks[name].done():
            # Started eagerly, it would lengthen the caller's turn of the event loop.
            self._tasks[name] = self._entry.async_create_background_task(
                self._hass, run(), f"{DOMAIN} {name}", eager_start=False
            )
        return free


async def async_analyse[T](hass: HomeAssistant, job: Callable[..., T], *args: Any) -> T:
    """Run a short piece of analysis in the executor.

    Every busy thread takes turns with the event loop, so all exchangers together keep only one busy.
    """
    async with hass.data.setdefault(_TURN, asyncio.Lock()):
        return await hass.async_add_executor_job(job, *args)


def recomputation_queue(hass: HomeAssistant) -> asyncio.Lock:
    """Return the lock for long work that nobody waits for.

    After an update all exchangers recompute. One at a time, each is back as soon as it is done and only one history
    is in memory; side by side, none would be back before the end.
    """
    return hass.data.setdefault(_QUEUE, asyncio.Lock())
