"""The create_report action."""

import re
from typing import Any, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..present.errors import refusal
from ..present.texts import local_date, supported_language
from ..report import LINK_LIFE, PAGE, SPREADSHEET, page_period, signed_url
from ..report.dossier import Kind, default_kind
from ..report.spreadsheet import DecimalMark
from .common import ENTRY_FIELD, async_register_action, loaded_entry

DECIMAL_COMMA_LANGUAGE: Final = re.compile(
    r"(bg|bs|ca|cs|da|de|el|es|et|fi|fr|hr|hu|id|is|it|ka|lt|lv|mk|nb|nl|nn|pl|pt|ro|ru|sk|sl|sq|sr|sv|tr|uk|vi)\b"
)
SCHEMA: Final = vol.Schema(
    {
        **ENTRY_FIELD,
        vol.Optional("kind"): vol.Coerce(Kind),
        vol.Optional("start"): cv.date,
        vol.Optional("end"): cv.date,
        vol.Optional("language"): cv.string,
        vol.Optional("decimal_mark"): vol.Coerce(DecimalMark),
    }
)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action. It shows no more than the entities do, so any user who may read them may call it."""
    async_register_action(hass, "create_report", _async_create_report, SCHEMA)


async def _async_create_report(call: ServiceCall) -> dict[str, Any]:
    hass, entry = call.hass, loaded_entry(call.hass, call)
    start, end = page_period(call.data.get("start"), call.data.get("end"))
    if start > end:
        raise refusal("report_period_empty", start=start, end=end)
    coordinator = entry.runtime_data.coordinator
    cleaned = any(start <= local_date(cleaning.time) <= end for cleaning in coordinator.cleanings())
    kind = call.data.get("kind") or default_kind(coordinator, start, end)
    if kind is Kind.ACCEPTANCE and not cleaned:
        raise refusal("report_needs_cleaning", name=entry.title, start=start, end=end)

    tag = call.data.get("language") or hass.config.language
    comma = DECIMAL_COMMA_LANGUAGE.match(tag.lower())
    options = {key: call.data[key] for key in ("start", "end") if key in call.data} | {
        "kind": kind,
        "language": supported_language(hass, tag),
        "decimal_mark": call.data.get("decimal_mark", DecimalMark.COMMA if comma else DecimalMark.POINT),
    }
    return {
        "url": signed_url(hass, entry.entry_id, PAGE, options),
        "csv_url": signed_url(hass, entry.entry_id, SPREADSHEET, options),
        "expires": (dt_util.utcnow() + LINK_LIFE).isoformat(timespec="seconds"),
    }
