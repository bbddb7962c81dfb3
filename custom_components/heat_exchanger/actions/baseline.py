"""Choosing the period whose performance counts as clean."""

from dataclasses import replace
from datetime import timedelta
from typing import Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..coordinator import Runtime
from ..present.errors import refusal
from ..present.responses import Json, status_json
from .common import ENTRY_FIELD, async_register_action, loaded_entry

FEWEST_STEADY_HOURS: Final = 6

SET_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Required("start"): cv.date, vol.Required("end"): cv.date})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions."""
    optional = SupportsResponse.OPTIONAL
    async_register_action(hass, "set_baseline", _async_set, SET_SCHEMA, response=optional, admin=True)
    async_register_action(hass, "clear_baseline", _async_clear, vol.Schema(ENTRY_FIELD), response=optional, admin=True)


async def _async_set(call: ServiceCall) -> Json:
    runtime = loaded_entry(call.hass, call).runtime_data
    start, end = call.data["start"], call.data["end"]
    if end < start:
        raise refusal("period_reversed", start=start, end=end)
    days = [day for day in await runtime.history.async_days(start) if day.date <= end]
    if (hours := sum(day.steady_hours for day in days)) < FEWEST_STEADY_HOURS:
        raise refusal("baseline_without_data", start=start, end=end, hours=int(hours), needed=FEWEST_STEADY_HOURS)
    # The period is cut to the days that have passed, so that later fouling cannot become part of it.
    first, after = map(dt_util.start_of_local_day, (days[0].date, days[-1].date + timedelta(days=1)))
    return await _async_apply(runtime, (first.timestamp(), after.timestamp()))


async def _async_clear(call: ServiceCall) -> Json:
    return await _async_apply(loaded_entry(call.hass, call).runtime_data, None)


async def _async_apply(runtime: Runtime, period: tuple[float, float] | None) -> Json:
    await runtime.history.async_amend(lambda journal: replace(journal, baseline=period))
    status = status_json(runtime.coordinator.data)
    return {"reference": status["reference"], "estimate": status["estimate"]}
