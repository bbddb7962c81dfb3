"""Hands a notice to each kind of recipient in the form that it needs."""

import logging
from collections.abc import Iterable
from typing import Any, Final

from homeassistant.components.notify import NotifyEntityFeature
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from .topics import Notice

_LOGGER = logging.getLogger(__name__)

# A recipient is named "entity:<entity id>" or "action:<notify action>", in the ledger too.
IN_HOME_ASSISTANT: Final = "action:persistent_notification"
PHONE_PREFIX: Final = "mobile_app_"
# No escape works in Markdown, HTML and plain text alike, so look-alikes stand in for their marks.
LOOK_ALIKES: Final = str.maketrans("*_`[]<>&~|\\", "∗ˍʼ［］‹›＆∼∣⧵")


def inert(text: str) -> str:
    """Return text that shows much the same however it is rendered."""
    return text.translate(LOOK_ALIKES)


@callback
def recipients(
    hass: HomeAssistant, phones: Iterable[str], entities: Iterable[str], actions: Iterable[str]
) -> list[str]:
    """Name each recipient once, with groups opened and phones as their actions, which alone carry buttons."""
    named = [f"action:{action.strip().removeprefix('notify.')}" for action in actions if action.strip()]
    named += [_phone(hass, device_id) or f"action:{PHONE_PREFIX}{device_id}" for device_id in phones]
    registry = er.async_get(hass)
    for entity_id in _members(hass, entities, set()):
        row = registry.async_get(entity_id)
        phone = _phone(hass, row.device_id) if row and row.device_id and row.platform == "mobile_app" else None
        named.append(phone or f"entity:{entity_id}")
    return list(dict.fromkeys(named))


def _members(hass: HomeAssistant, entity_ids: Iterable[str], seen: set[str]) -> list[str]:
    found = []
    for entity_id in entity_ids:
        if entity_id not in seen:
            seen.add(entity_id)
            state = hass.states.get(entity_id)
            members = state.attributes.get(ATTR_ENTITY_ID) if state else None
            found += _members(hass, members, seen) if members else [entity_id]
    return found


def _phone(hass: HomeAssistant, device_id: str) -> str | None:
    for entry in hass.config_entries.async_entries("mobile_app"):
        if any(
            device.id == device_id for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
        ):
            return f"action:{slugify(PHONE_PREFIX + entry.data['device_name'])}"
    return None


async def async_deliver(hass: HomeAssistant, recipient: str, notice: Notice, context: Context) -> bool:
    """Send a notice, and tell whether that worked."""
    kind, _, name = recipient.partition(":")
    if kind == "entity" and ((state := hass.states.get(name)) is None or state.state == STATE_UNAVAILABLE):
        # Home Assistant would pass over it in silence.
        _LOGGER.warning("Could not notify %s: it is unavailable", name)
        return False
    domain, action, data = _entity_call(hass, name, notice) if kind == "entity" else _action_call(name, notice)
    try:
        await hass.services.async_call(domain, action, data, blocking=True, context=context)
    except Exception as error:  # noqa: BLE001  Notifiers raise what they like, and the others must still hear.
        _LOGGER.warning("Could not notify %s: %s", name, error)
        return False
    return True


def _entity_call(hass: HomeAssistant, entity_id: str, notice: Notice) -> tuple[str, str, dict[str, Any]]:
    row = er.async_get(hass).async_get(entity_id)
    data: dict[str, Any] = {ATTR_ENTITY_ID: entity_id}
    if row and row.platform == "telegram_bot":
        data |= {"title": notice.title, "message": notice.message, "parse_mode": "plain_text"}
        if notice.button:
            data["inline_keyboard"] = [[list(notice.button)]]
        return "telegram_bot", "send_message", data
    if row and row.supported_features & NotifyEntityFeature.TITLE:
        return "notify", "send_message", data | {"title": inert(notice.title), "message": inert(notice.message)}
    return "notify", "send_message", data | {"message": inert(f"{notice.title}\n{notice.message}")}


def _action_call(action: str, notice: Notice) -> tuple[str, str, dict[str, Any]]:
    data: dict[str, Any] = {"title": inert(notice.title), "message": inert(notice.message)}
    if action == "persistent_notification":
        return action, "create", data | {"notification_id": notice.tag}
    if action.startswith(PHONE_PREFIX):
        data["data"] = {"tag": notice.tag}
        if notice.button:
            label, command = notice.button
            data["data"]["actions"] = [{"action": command, "title": label}]
    return "notify", action, data
