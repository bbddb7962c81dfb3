"""Analysis off the event loop."""

import asyncio
from collections.abc import Callable
from typing import Any

import numpy.ma  # noqa: F401  (or the first median imports it, perhaps on the event loop)
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN

_TURN: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_analysis_turn")
_QUEUE: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_recomputation_queue")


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
