"""Tells one card of every change in its exchangers."""

import asyncio
from collections.abc import Callable, Collection
from datetime import timedelta
from typing import Final

from homeassistant.auth.models import User
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange, ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_time_interval

from ..const import DOMAIN
from ..present.responses import Json
from .access import may_control, visible_device
from .status import exchanger_json

# The coordinator publishes rarely, but somebody who is looking expects the temperatures to move.
LIVE_EVERY: Final = timedelta(seconds=3)
BATCH: Final = 25  # exchangers described before the event loop gets a turn


class Subscription:
    """Sends `{device ID: exchanger}` for those that changed, with None for one that is gone."""

    def __init__(
        self,
        hass: HomeAssistant,
        user: User,
        send: Callable[[Json], None],
        device_ids: Collection[str] | None,
        *,
        detail: bool,
    ) -> None:
        """Follow some devices, or with None all. `detail` adds what only the exchanger card shows."""
        self._hass = hass
        self._user = user
        self._send = send
        self._device_ids = device_ids
        self._detail = detail
        # All by entry ID.
        self._sent: dict[str, Json] = {}
        self._listeners: dict[str, CALLBACK_TYPE] = {}
        self._pending: set[str] = set()
        self._flush_handle: asyncio.Handle | None = None
        self._answered = False

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Send the present state soon, and return the function that ends the subscription."""
        hass = self._hass
        stops = [
            async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._entry_changed),
            hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._device_changed),
        ]
        if self._detail:
            refresh = callback(lambda _: self._mark(*self._sent))
            stops.append(async_track_time_interval(hass, refresh, LIVE_EVERY, cancel_on_shutdown=True))
        self._mark(*(entry.entry_id for entry in hass.config_entries.async_entries(DOMAIN)))

        @callback
        def async_stop() -> None:
            for stop in (*stops, *self._listeners.values()):
                stop()
            if self._flush_handle:
                self._flush_handle.cancel()

        return async_stop

    @callback
    def _entry_changed(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self._forget_coordinator(entry.entry_id)  # a reload brings a new one
            self._mark(entry.entry_id)

    @callback
    def _device_changed(self, event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        self._mark(*(key for key, sent in self._sent.items() if sent["device_id"] == event.data["device_id"]))

    def _forget_coordinator(self, entry_id: str) -> None:
        if stop := self._listeners.pop(entry_id, None):
            stop()

    def _mark(self, *entry_ids: str) -> None:
        self._pending.update(entry_ids)
        self._flush_handle = self._flush_handle or self._hass.loop.call_soon(self._flush)

    def _flush(self) -> None:
        self._flush_handle = None
        changes: Json = {}
        for _ in range(min(BATCH, len(self._pending))):
            entry_id = self._pending.pop()
            old, new = self._sent.pop(entry_id, None), self._describe(entry_id)
            if old and new != old:
                changes[old["device_id"]] = None
            if new:
                self._sent[entry_id] = new
                if new != old:
                    changes[new["device_id"]] = new
        # An empty first answer means that there is no such exchanger, so it waits until all are looked at.
        if changes or not (self._answered or self._pending):
            self._answered = True
            self._send(changes)
        if self._pending:
            self._mark()

    def _describe(self, entry_id: str) -> Json | None:
        """Describe an exchanger if it is wanted, and from then on listen to it."""
        entry = self._hass.config_entries.async_get_entry(entry_id)
        device = visible_device(self._hass, self._user, entry) if entry else None
        if entry is None or device is None or (self._device_ids is not None and device.id not in self._device_ids):
            return None
        if entry.state is ConfigEntryState.LOADED and entry_id not in self._listeners:
            self._listeners[entry_id] = entry.runtime_data.coordinator.async_add_listener(lambda: self._mark(entry_id))
        rights = {"may_control": may_control(self._hass, self._user, entry)}
        return exchanger_json(entry, device, detail=self._detail) | rights
