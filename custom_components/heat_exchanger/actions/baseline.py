"""Choosing the period whose performance counts as clean."""

from dataclasses import replace
from typing import Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv

from ..coordinator import Runtime
from ..present.responses import Json, status_json
from ..runtime.logbook import async_checked_baseline
from .common import ENTRY_FIELD, async_register_action, loaded_entry

SET_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Required("start"): cv.date, vol.Required("end"): cv.date})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions."""
    optional = SupportsResponse.OPTIONAL
    async_register_action(hass, "set_baseline", _async_set, SET_SCHEMA, response=optional, admin=True)
    async_register_action(hass, "clear_baseline", _async_clear, vol.Schema(ENTRY_FIELD), response=optional, admin=True)


async def _async_set(call: ServiceCall) -> Json:
    runtime = loaded_entry(call.hass, call).runtime_data
    period = await async_checked_baseline(runtime.history, call.data["start"], call.data["end"])
    return await _async_apply(runtime, period)


async def _async_clear(call: ServiceCall) -> Json:
    return await _async_apply(loaded_entry(call.hass, call).runtime_data, None)


async def _async_apply(runtime: Runtime, period: tuple[float, float] | None) -> Json:
    await runtime.history.async_amend(lambda journal: replace(journal, baseline=period))
    status = status_json(runtime.coordinator.data)
    return {"reference": status["reference"], "estimate": status["estimate"]}
