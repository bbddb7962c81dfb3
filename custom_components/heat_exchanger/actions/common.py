"""What every action shares: finding its exchanger, checking rights, reading times, and refusing bad input."""

from collections.abc import Awaitable, Callable, Iterable
from datetime import datetime
from typing import Any, Final

import voluptuous as vol
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, Platform
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse, callback
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.helpers.typing import VolDictType, VolSchemaType
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.errors import refusal
from ..thermal.problem import InputError
from ..websocket.access import visible_device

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


async def async_readable(call: ServiceCall, entries: Iterable[ExchangerEntry]) -> list[ExchangerEntry]:
    """Keep the exchangers that the caller may read."""
    user = await _async_limited_user(call)
    return [entry for entry in entries if user is None or visible_device(call.hass, user, entry)]


async def _async_limited_user(call: ServiceCall) -> User | None:
    """Return the caller, unless it is an administrator or Home Assistant itself."""
    if not call.context.user_id:
        return None
    if (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
        raise UnknownUser(context=call.context)
    return None if user.is_admin else user


async def _async_authorise(call: ServiceCall, *, control: bool) -> None:
    """Refuse a caller who may not read, or not control, an exchanger that the call names."""
    if (user := await _async_limited_user(call)) is None:
        return
    for field, entry_id in call.data.items():
        entry = call.hass.config_entries.async_get_entry(entry_id) if field.endswith("_entry_id") else None
        if entry is None or entry.domain != DOMAIN:
            continue
        if control and not _may_press(call.hass, user, entry):
            raise Unauthorized(context=call.context, config_entry_id=entry_id, permission=POLICY_CONTROL)
        if call.return_response and not visible_device(call.hass, user, entry):
            raise Unauthorized(context=call.context, config_entry_id=entry_id, permission=POLICY_READ)


def _may_press(hass: HomeAssistant, user: User, entry: ExchangerEntry) -> bool:
    rows = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return user.permissions.access_all_entities(POLICY_CONTROL) or any(
        row.domain == Platform.BUTTON and user.permissions.check_entity(row.entity_id, POLICY_CONTROL) for row in rows
    )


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
    control: bool = False,
    admin: bool = False,
) -> None:
    """Register an action whose InputError reaches the caller as a translated refusal.

    A response needs the right to read every exchanger that the call names, and `control` the right to press its button.
    """

    async def handle(call: ServiceCall) -> ServiceResponse:
        await _async_authorise(call, control=control)
        try:
            result = await handler(call)
        except InputError as error:
            raise refusal(error.key, **error.placeholders) from error
        return result if call.return_response else None

    if admin:
        async_register_admin_service(hass, DOMAIN, name, handle, schema, response)
    else:
        hass.services.async_register(DOMAIN, name, handle, schema, response)
