"""The actions behind the blueprints: send_notices and get_cleaning_plan."""

from datetime import date
from typing import Any, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.util import dt as dt_util

from ..analysis.results import Outlook, Status
from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..notices.delivery import IN_HOME_ASSISTANT, recipients
from ..notices.dispatch import Dispatch
from ..notices.topics import Notice, Topic, awaits_proof, inert, just_cleaned
from ..present import sentences
from ..present.texts import Texts, async_get_texts, local_date
from .common import async_readable, async_register_action

STRINGS: Final = vol.All(cv.ensure_list, [cv.string])
PLAN_SCHEMA: Final = vol.Schema(
    {vol.Optional("exchangers", default=list): STRINGS, vol.Optional("language", default=""): vol.Maybe(cv.string)}
)
SEND_SCHEMA: Final = PLAN_SCHEMA.extend(
    {
        vol.Required("topic"): vol.Coerce(Topic),
        vol.Optional("phones", default=list): STRINGS,
        vol.Optional("notify_entities", default=list): cv.entities_domain("notify"),
        vol.Optional("notify_actions", default=list): STRINGS,
        vol.Optional("remind_after", default=0): cv.positive_int,
        vol.Optional("test", default=False): cv.boolean,
        vol.Optional("automation", default=""): cv.string,
    }
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions."""
    async_register_action(
        hass, "send_notices", _async_send_notices, SEND_SCHEMA, response=SupportsResponse.OPTIONAL, admin=True
    )
    async_register_action(hass, "get_cleaning_plan", _async_get_cleaning_plan, PLAN_SCHEMA)


def _chosen(call: ServiceCall) -> list[ExchangerEntry]:
    """Return the running exchangers among the chosen devices, or all of them if none is chosen."""
    chosen, registry = set(call.data["exchangers"]), dr.async_get(call.hass)
    return [
        entry
        for entry in call.hass.config_entries.async_loaded_entries(DOMAIN)
        if not chosen
        or any(device.id in chosen for device in dr.async_entries_for_config_entry(registry, entry.entry_id))
    ]


async def _async_send_notices(call: ServiceCall) -> dict[str, Any]:
    hass, data = call.hass, call.data
    dispatch = Dispatch(
        hass,
        call.context,
        await async_get_texts(hass, data["language"]),
        data["topic"],
        recipients(hass, data["phones"], data["notify_entities"], data["notify_actions"]) or [IN_HOME_ASSISTANT],
        f"caller:{data['automation']}",
        data["remind_after"],
        data["test"],
    )
    notices = [_notice_json(notice, entry) for entry, notice in await dispatch.async_tell(_chosen(call))]
    if data["test"] and not notices:
        notices.append(_notice_json(await dispatch.async_tell_all_is_well(), None))
    return {"notices": notices, "failed": sorted(recipient.name for recipient in dispatch.failed)}


def _notice_json(notice: Notice, entry: ExchangerEntry | None) -> dict[str, Any]:
    return {
        "config_entry_id": entry.entry_id if entry else None,
        "name": inert(entry.title) if entry else None,
        "title": inert(notice.title),
        "message": inert(notice.message),
    }


async def _async_get_cleaning_plan(call: ServiceCall) -> dict[str, Any]:
    texts = await async_get_texts(call.hass, call.data["language"])
    entries = await async_readable(call, _chosen(call))
    return {"tasks": [_task_json(texts, entry) for entry in entries if entry.runtime_data.coordinator.ready]}


def _due(status: Status, today: date) -> date | None:
    if status.needs_cleaning or status.forecast.outlook is Outlook.REACHED:
        return today
    return status.forecast.due and max(status.forecast.due, today)


def _task_json(texts: Texts, entry: ExchangerEntry) -> dict[str, Any]:
    coordinator, today = entry.runtime_data.coordinator, dt_util.now().date()
    status = coordinator.data
    due = None if just_cleaned(coordinator) else _due(status, today)
    # A stray press of the button must not tick the task off.
    unproven = status.unconfirmed_cleaning if awaits_proof(coordinator) else None
    titles = [texts("notice.first_task", name=entry.title)] + [
        texts("notice.task", name=entry.title, date=texts.day(local_date(cleaning.time)))
        for cleaning in coordinator.cleanings()
        if cleaning.time != unproven
    ]
    reason = sentences.why_clean(texts, status, coordinator.plant.limits) or sentences.due_date(texts, status.forecast)
    return {
        "config_entry_id": entry.entry_id,
        "name": entry.title,
        "title": titles[-1],
        "message": "\n".join(reason + sentences.fouling(texts, status) + sentences.unconfirmed_cleaning(texts, status)),
        "due": due and due.isoformat(),
        "days_left": due and (due - today).days,
        "done_titles": [title for title in titles if title != titles[-1]],
    }
