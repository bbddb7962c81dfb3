"""The daily history and the cleanings."""

from datetime import date
from typing import Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv

from ..present.errors import refusal
from ..present.responses import Json, cleaning_json, day_json
from ..present.texts import local_date
from ..runtime.background import async_analyse
from .common import ENTRY_FIELD, async_register_action, loaded_entry

SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Optional("start"): cv.date, vol.Optional("end"): cv.date})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "get_history", _async_get_history, SCHEMA)


async def _async_get_history(call: ServiceCall) -> Json:
    history = loaded_entry(call.hass, call).runtime_data.history
    start, end = call.data.get("start", date.min), call.data.get("end", date.max)
    if end < start:
        raise refusal("period_reversed", start=start, end=end)
    days = await history.async_days(call.data.get("start"))
    return {
        "days": await async_analyse(call.hass, lambda: [day_json(day) for day in days if day.date <= end]),
        "cleanings": [cleaning_json(each) for each in history.cleanings() if start <= local_date(each.time) <= end],
    }
