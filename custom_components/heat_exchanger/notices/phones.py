"""Phones with the Home Assistant app, told apart by device.

A phone's notify entity raises if a push fails, but carries no button. Its notify action carries one, but only logs a
failure, and is named after the phone, so that two phones can share it. Older releases have only the action.
"""

import asyncio
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Final

from homeassistant.const import ATTR_ENTITY_ID, CONF_WEBHOOK_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from .topics import Notice, inert

MOBILE_APP: Final = "mobile_app"
# The button's own message should not ring a second time.
_QUIET: Final = {"channel": "Heat exchanger buttons", "importance": "low", "push": {"interruption-level": "passive"}}
_BUTTON_TIME_LIMIT: Final = 12
_GLANCE: Final = 0.25  # s between looks for a phone's receipt


@dataclass(frozen=True, slots=True)
class Phone:
    """A registered device."""

    device_id: str
    webhook_id: str
    action: str
    has_namesake: bool


@callback
def registered_phones(hass: HomeAssistant) -> list[Phone]:
    """Return every phone, in the order of registration."""
    entries = hass.config_entries.async_entries(MOBILE_APP, include_disabled=False)
    actions = [slugify(f"{MOBILE_APP}_{entry.data['device_name']}") for entry in entries]
    return [
        Phone(device.id, entry.data.get(CONF_WEBHOOK_ID, ""), action, actions.count(action) > 1)
        for entry, action in zip(entries, actions, strict=True)
        for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    ]


async def async_push(hass: HomeAssistant, phone: Phone, notice: Notice, context: Context) -> None:
    """Send a notice, or raise. Where it goes without its button, `async_push_button` must follow."""
    text = {"title": inert(notice.title), "message": inert(notice.message)}
    channel = _local_channel(hass, phone)
    if entity_id := _entity_of(hass, phone):
        data = text | {ATTR_ENTITY_ID: entity_id}
        await hass.services.async_call("notify", "send_message", data, blocking=True, context=context)
    else:
        with _logged_failures_raised():
            await _async_call_action(hass, phone, text | {"data": _extras(notice)}, context)
    # Over its local connection a phone sends a receipt. Without one, Home Assistant drops the connection.
    while channel and channel.pending_confirms:  # noqa: ASYNC110  (there is no event to wait for)
        await asyncio.sleep(_GLANCE)
    if channel and channel is not _local_channel(hass, phone):
        raise HomeAssistantError("the phone sent no receipt")


async def async_push_button(hass: HomeAssistant, phone: Phone, notice: Notice, context: Context) -> None:
    """Send the button that the phone's entity could not carry. The alert has gone, whatever comes of this."""
    if notice.button and _entity_of(hass, phone):
        data = {"message": inert(notice.button.prompt), "data": _extras(notice) | _QUIET}
        with suppress(Exception):
            async with asyncio.timeout(_BUTTON_TIME_LIMIT):
                await _async_call_action(hass, phone, data, context)


def _extras(notice: Notice) -> dict[str, Any]:
    if not notice.button:
        return {"tag": notice.tag}
    return {"tag": notice.tag, "actions": [{"action": notice.button.command, "title": notice.button.label}]}


def _entity_of(hass: HomeAssistant, phone: Phone) -> str | None:
    for row in er.async_entries_for_device(er.async_get(hass), phone.device_id):
        state = hass.states.get(row.entity_id)
        if (row.domain, row.platform) == ("notify", MOBILE_APP) and state and state.state != STATE_UNAVAILABLE:
            return row.entity_id
    return None


def _local_channel(hass: HomeAssistant, phone: Phone) -> Any:
    return hass.data.get(MOBILE_APP, {}).get("push_channel", {}).get(phone.webhook_id)


async def _async_call_action(hass: HomeAssistant, phone: Phone, data: dict[str, Any], context: Context) -> None:
    if not phone.has_namesake:
        await hass.services.async_call("notify", phone.action, data, blocking=True, context=context)
    elif notifier := hass.data.get(MOBILE_APP, {}).get("notify"):
        # The action would go to whichever namesake came last. What stands behind it takes the phone's own address.
        await notifier.async_send_message(target=[phone.webhook_id], **data)
    else:
        raise HomeAssistantError("another phone has the same name")


_COMPLAINTS: ContextVar[list[logging.LogRecord]] = ContextVar("complaints")


def _note_complaint(record: logging.LogRecord) -> bool:
    if record.levelno >= logging.WARNING and (complaints := _COMPLAINTS.get(None)) is not None:
        complaints.append(record)
    return True


@contextmanager
def _logged_failures_raised() -> Iterator[None]:
    """Raise for a failure that the app's notify action logs in this task."""
    logging.getLogger(f"homeassistant.components.{MOBILE_APP}.notify").addFilter(_note_complaint)
    complaints: list[logging.LogRecord] = []
    with _COMPLAINTS.set(complaints):
        yield
    if complaints:
        raise HomeAssistantError(complaints[0].getMessage())
