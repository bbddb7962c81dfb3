"""Hands a notice to each kind of recipient in the form that it needs."""

import asyncio
import logging
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Final

from homeassistant.components.notify import NotifyEntityFeature
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from .phones import MOBILE_APP, Phone, async_push, async_push_button, registered_phones
from .topics import Notice, inert

_LOGGER = logging.getLogger(__name__)

TIME_LIMIT: Final = 30  # s for one delivery; Telegram's own is half an hour


@dataclass(frozen=True, slots=True)
class Recipient:
    """A notify entity, a notify action or a phone."""

    name: str  # an entity's id, or an action's name
    is_entity: bool = False
    phone: Phone | None = None

    @property
    def keys(self) -> tuple[str, ...]:
        """Return its name in the ledger, and then any under which an earlier release knew it."""
        named = f"{'entity' if self.is_entity else 'action'}:{self.name}"
        if not self.phone:
            return (named,)
        own = f"phone:{self.phone.device_id}"
        return (own,) if self.phone.has_namesake else (own, named)


IN_HOME_ASSISTANT: Final = Recipient("persistent_notification")


@callback
def recipients(
    hass: HomeAssistant, phones: Iterable[str], entities: Iterable[str], actions: Iterable[str]
) -> list[Recipient]:
    """Name each recipient once, with groups opened, and a phone as itself however it was chosen."""
    by_device = {phone.device_id: Recipient(phone.action, phone=phone) for phone in registered_phones(hass)}
    by_action = {recipient.name: recipient for recipient in by_device.values()}  # of namesakes the last, as in core
    names = filter(None, (action.strip().removeprefix("notify.") for action in actions))
    named = [by_action.get(name) or Recipient(name) for name in names]
    named += [by_device.get(device_id) or Recipient(f"{MOBILE_APP}_{device_id}") for device_id in phones]
    registry = er.async_get(hass)
    for entity_id in _members(hass, entities, set()):
        row = registry.async_get(entity_id)
        phone = by_device.get(row.device_id) if row and row.device_id and row.platform == MOBILE_APP else None
        named.append(phone or Recipient(entity_id, is_entity=True))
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


async def async_deliver(hass: HomeAssistant, recipient: Recipient, notice: Notice, context: Context) -> bool:
    """Send a notice, and tell whether it is known to have gone."""
    try:
        async with asyncio.timeout(TIME_LIMIT):
            if recipient.phone:
                await async_push(hass, recipient.phone, notice, context)
            else:
                name = recipient.name
                call = _entity_call(hass, name, notice) if recipient.is_entity else _action_call(name, notice)
                await hass.services.async_call(*call, blocking=True, context=context)
    except Exception as error:  # noqa: BLE001  Notifiers raise what they like, and the others must still hear.
        reason = "no answer in time" if isinstance(error, TimeoutError) else error
        _LOGGER.warning("Could not notify %s: %s", recipient.name, reason)
        return False
    if recipient.phone:
        await async_push_button(hass, recipient.phone, notice, context)
    return True


def _entity_call(hass: HomeAssistant, entity_id: str, notice: Notice) -> tuple[str, str, dict[str, Any]]:
    if (state := hass.states.get(entity_id)) is None or state.state == STATE_UNAVAILABLE:
        raise HomeAssistantError("it is unavailable")  # Home Assistant would pass over it in silence
    row = er.async_get(hass).async_get(entity_id)
    data: dict[str, Any] = {ATTR_ENTITY_ID: entity_id}
    if row and row.platform == "telegram_bot":
        data |= {"title": notice.title, "message": notice.message, "parse_mode": "plain_text"}
        if notice.button:
            data["inline_keyboard"] = [[[notice.button.label, notice.button.command]]]
        return "telegram_bot", "send_message", data
    if row and row.supported_features & NotifyEntityFeature.TITLE:
        return "notify", "send_message", data | {"title": inert(notice.title), "message": inert(notice.message)}
    return "notify", "send_message", data | {"message": inert(f"{notice.title}\n{notice.message}")}


def _action_call(action: str, notice: Notice) -> tuple[str, str, dict[str, Any]]:
    data = {"title": inert(notice.title), "message": inert(notice.message)}
    if action == IN_HOME_ASSISTANT.name:
        return action, "create", data | {"notification_id": notice.tag}
    return "notify", action, data
