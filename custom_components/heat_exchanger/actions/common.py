"""What every action shares: finding its exchanger, reading times, and refusing bad input."""

from collections.abc import Awaitable, Callable
from datetime import datetime
from typing import Any, Final

import voluptuous as vol
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.helpers.typing import VolDictType, VolSchemaType
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.errors import refusal
from ..thermal.problem import InputError

type Handler = Callable[[ServiceCall], Awaitable[dict[str, Any]]]

ENTRY_FIELD: Final[VolDictType] = {vol.Required(ATTR_CONFIG_ENTRY_ID): cv.string}


@callback
def loaded_entry(hass: HomeAssistant, call: ServiceCall, field: str = ATTR_CONFIG_ENTRY_ID) -> ExchangerEntry:
    """Return the running exchanger that a field of the call names."""
    entry = hass.config_entries.async_get_entry(call.data[field])
    if entry is None or entry.domain != DOMAIN:
        raise refusal("exchanger_not_found", entry_id=call.data[field])
    if entry.state is not ConfigEntryState.LOADED:
        raise refusal("exchanger_not_loaded", name=entry.title)
    return entry


def moment(value: Any) -> datetime:
    """Validate a time; one without a zone is in Home Assistant's."""
    try:
        utc = dt_util.as_utc(cv.datetime(value))
        dt_util.as_local(utc)  # messages quote it in local time, which can overflow as well
    except OverflowError as error:
        raise vol.Invalid(f"Invalid datetime specified: {value}") from error
    return utc


@callback
def async_register_action(
    hass: HomeAssistant,
    name: str,
    handler: Handler,
    schema: VolSchemaType,
    *,
    response: SupportsResponse = SupportsResponse.ONLY,
    admin: bool = False,
) -> None:
    """Register an action whose InputError reaches the caller as a translated refusal."""

    async def handle(call: ServiceCall) -> ServiceResponse:
        try:
            result = await handler(call)
        except InputError as error:
            raise refusal(error.key, **error.placeholders) from error
        return result if call.return_response else None

    if admin:
        async_register_admin_service(hass, DOMAIN, name, handle, schema, response)
    else:
        hass.services.async_register(DOMAIN, name, handle, schema, response)
