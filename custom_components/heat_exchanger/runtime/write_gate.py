"""Keeps every exchanger's files still while a backup reads them."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import datetime
from typing import Final

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton

from ..analysis.readings import HOUR
from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)

# The Supervisor may never say that its backup has ended.
LONGEST_BACKUP: Final = HOUR


class WriteGate:
    """Open, except during a backup."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start open."""
        self._hass = hass
        self._open, self._idle = asyncio.Event(), asyncio.Event()
        self._open.set()
        self._idle.set()
        self._writers = 0
        self._stop_waiting: list[CALLBACK_TYPE] = []

    @property
    def is_open(self) -> bool:
        """Tell whether a write would start at once."""
        return self._open.is_set()

    @asynccontextmanager
    async def passing(self) -> AsyncIterator[None]:
        """Wait for any backup to end, and make the next one wait for this block."""
        while not self.is_open:
            await self._open.wait()
        self._writers += 1
        self._idle.clear()
        try:
            yield
        finally:
            self._writers -= 1
            if not self._writers:
                self._idle.set()

    async def async_shut(self) -> None:
        """Let no write start, and wait for those under way."""
        if self.is_open and not self._hass.is_stopping:
            self._open.clear()
            self._stop_waiting = [
                async_call_later(self._hass, LONGEST_BACKUP, HassJob(self._give_up, cancel_on_shutdown=True)),
                self._hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_open),
            ]
        await self._idle.wait()

    @callback
    def async_open(self, _: Event | None = None) -> None:
        """Let writes through again."""
        while self._stop_waiting:
            self._stop_waiting.pop()()
        self._open.set()

    @callback
    def _give_up(self, _: datetime) -> None:
        _LOGGER.warning("A backup has not ended within an hour; writing the history again")
        self.async_open()


@singleton(f"{DOMAIN}_write_gate")
def write_gate(hass: HomeAssistant) -> WriteGate:
    """Return the gate that all exchangers share."""
    return WriteGate(hass)
