"""Lets a backup take every exchanger's files complete, and as they were at one moment."""

from homeassistant.core import HomeAssistant

from .const import DOMAIN
from .coordinator import ExchangerEntry
from .runtime.write_gate import write_gate


async def async_pre_backup(hass: HomeAssistant) -> None:
    """Store the hours under way, and stop writing."""
    entries: list[ExchangerEntry] = hass.config_entries.async_loaded_entries(DOMAIN)
    for coordinator in [entry.runtime_data.coordinator for entry in entries]:
        await coordinator.async_checkpoint()
    await write_gate(hass).async_shut()


async def async_post_backup(hass: HomeAssistant) -> None:
    """Write again. Hours that ended meanwhile are stored with the next sample."""
    write_gate(hass).async_open()
