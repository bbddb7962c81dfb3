"""Tells the staff: what the notification blueprints stand on."""

from typing import Final

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from . import button
from .ledger import LEDGER, Ledger
from .topics import Topic, standing_alerts

EVENT_ALERT_CHANGED: Final = f"{DOMAIN}_alert_changed"


async def async_setup(hass: HomeAssistant) -> None:
    """Load the ledger, and listen for the button."""
    ledger = hass.data[LEDGER] = Ledger(hass)
    await ledger.async_load()
    button.async_listen(hass)


@callback
def async_watch(hass: HomeAssistant, entry: ExchangerEntry) -> None:
    """Keep the ledger in step with an exchanger, and fire an event when its alerts change."""
    seen: dict[Topic, frozenset[str]] = {}

    @callback
    def look() -> None:
        # The actions pass over an exchanger that is still being set up.
        if entry.state is not ConfigEntryState.LOADED:
            return
        for topic in Topic:
            standing = standing_alerts(topic, entry.runtime_data.coordinator)
            if standing is None or standing == (before := seen.get(topic)):
                continue
            seen[topic] = standing
            hass.data[LEDGER].observe(entry.entry_id, topic, standing)
            if standing or before:
                data = {ATTR_CONFIG_ENTRY_ID: entry.entry_id, "topic": topic.value, "active": bool(standing)}
                hass.bus.async_fire(EVENT_ALERT_CHANGED, data)

    entry.async_on_unload(entry.async_on_state_change(look))
    entry.async_on_unload(entry.runtime_data.coordinator.async_add_listener(look))


@callback
def async_forget(hass: HomeAssistant, entry_id: str) -> None:
    """Drop what is remembered about a removed exchanger."""
    if ledger := hass.data.get(LEDGER):
        ledger.forget(entry_id)
