"""The "Cleaned" button of a notification, on phones and in Telegram."""

import asyncio
import logging
import re
from typing import Final

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY
from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.texts import Texts, async_get_texts
from .topics import Button

_LOGGER = logging.getLogger(__name__)

# Telegram carries at most 64 bytes.
COMMAND: Final = re.compile(r"HX_CLEANED_(?P<entry_id>\w+)_(?P<sent>\d{1,11})_(?P<language>[a-z]{2})")


def cleaned_button(texts: Texts, entry: ExchangerEntry) -> Button:
    """Return the button for a notice that is sent now."""
    command = f"HX_CLEANED_{entry.entry_id}_{int(dt_util.utcnow().timestamp())}_{texts.language}"
    return Button(texts("notice.button"), command, texts("notice.button_prompt", name=entry.title))


@callback
def async_listen(hass: HomeAssistant) -> None:
    """Record a cleaning whenever the button is pressed."""
    # Two people may press at once; the second must see the first one's record.
    turn = asyncio.Lock()

    async def pressed_on_phone(event: Event) -> None:
        if command := COMMAND.fullmatch(str(event.data.get("action"))):
            async with turn:
                await _async_record(hass, command, event.context)

    async def pressed_in_telegram(event: Event) -> None:
        if not (command := COMMAND.fullmatch(str(event.data.get("data")))):
            return
        async with turn:
            outcome = await _async_record(hass, command, event.context)
        texts = await async_get_texts(hass, command["language"])
        answer = {"callback_query_id": event.data["id"], "message": texts(f"notice.{outcome}"), "show_alert": True}
        if bot := event.data.get("bot"):
            answer[ATTR_CONFIG_ENTRY_ID] = bot[ATTR_CONFIG_ENTRY_ID]
        await hass.services.async_call("telegram_bot", "answer_callback_query", answer, context=event.context)

    hass.bus.async_listen("mobile_app_notification_action", pressed_on_phone)
    hass.bus.async_listen("telegram_callback", pressed_in_telegram)


async def _async_record(hass: HomeAssistant, command: re.Match[str], context: Context) -> str:
    """Record the cleaning unless it is known already, and return the key of the answer."""
    entry: ExchangerEntry | None = hass.config_entries.async_get_entry(command["entry_id"])
    if entry and entry.domain == DOMAIN and entry.state is ConfigEntryState.LOADED:
        now = dt_util.utcnow().timestamp()
        # A press confirms a cleaning that has only just been detected; an older one makes the button stale.
        if any(
            cleaning.time >= int(command["sent"]) and not (cleaning.detected and now - cleaning.time < DAY)
            for cleaning in entry.runtime_data.coordinator.cleanings()
        ):
            return "already_recorded"
    try:
        data = {ATTR_CONFIG_ENTRY_ID: command["entry_id"]}
        await hass.services.async_call(DOMAIN, "record_cleaning", data, blocking=True, context=context)
    except HomeAssistantError as error:
        _LOGGER.warning("Could not record the cleaning from a notification: %s", error)
        return "not_recorded"
    return "recorded"
