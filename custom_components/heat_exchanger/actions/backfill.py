"""The action that fills an exchanger's history from the recorder."""

from typing import Any, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback

from ..runtime.backfill import async_backfill, has_recorder
from .common import ENTRY_FIELD, async_register_action, loaded_entry, moment

SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Optional("start"): moment})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action, for administrators only."""
    async_register_action(hass, "backfill", _async_backfill, SCHEMA, response=SupportsResponse.OPTIONAL, admin=True)


async def _async_backfill(call: ServiceCall) -> dict[str, Any]:
    entry = loaded_entry(call.hass, call)
    span = await async_backfill(call.hass, entry, entry.runtime_data.history, call.data.get("start"))
    return {
        "start": span.start.isoformat() if span else None,
        "end": span.end.isoformat() if span else None,
        "hours": span.hours if span else 0,
        "recorder": has_recorder(call.hass),
    }
