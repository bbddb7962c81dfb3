"""Recording a cleaning, and deleting a wrong one."""

import time
from typing import Final

import voluptuous as vol
from homeassistant.const import ATTR_TIME
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv

from ..analysis.readings import DAY, MINUTE
from ..present.errors import refusal
from ..present.responses import Json, cleaning_json, local_time
from ..storage.journal import CleaningMethod, RecordedCleaning
from .common import ENTRY_FIELD, async_register_action, loaded_entry, moment

LONGEST_NOTE: Final = 500
# A phone's clock may be a little ahead of the server's.
CLOCK_SLACK: Final = 5 * MINUTE
# Further back than this, the year was mistyped.
LONGEST_AGO: Final = 30 * 365 * DAY

RECORD_SCHEMA: Final = vol.Schema(
    {
        **ENTRY_FIELD,
        vol.Optional(ATTR_TIME): moment,
        vol.Optional("method"): vol.Coerce(CleaningMethod),
        vol.Optional("new_gaskets", default=False): cv.boolean,
        vol.Optional("note", default=""): cv.string,
    }
)
DELETE_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Required(ATTR_TIME): moment})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions. Anyone who may press the button may record a cleaning."""
    optional = SupportsResponse.OPTIONAL
    async_register_action(hass, "record_cleaning", _async_record, RECORD_SCHEMA, response=optional)
    async_register_action(hass, "delete_cleaning", _async_delete, DELETE_SCHEMA, response=optional, admin=True)


async def _async_record(call: ServiceCall) -> Json:
    history = loaded_entry(call.hass, call).runtime_data.history
    now = int(time.time())
    when = int(call.data[ATTR_TIME].timestamp()) if ATTR_TIME in call.data else now
    if not now - LONGEST_AGO <= when <= now + CLOCK_SLACK:
        key = "cleaning_in_future" if when > now else "cleaning_too_old"
        raise refusal(key, time=local_time(when))
    if len(note := call.data["note"].strip()) > LONGEST_NOTE:
        raise refusal("note_too_long", limit=LONGEST_NOTE)
    new_gaskets = call.data["new_gaskets"]
    method = call.data.get("method", CleaningMethod.OPENED if new_gaskets else None)
    await history.async_record_cleaning(RecordedCleaning(min(when, now), method, note or None, new_gaskets))
    recorded = (cleaning for cleaning in history.cleanings() if not cleaning.detected)
    stored = min(recorded, key=lambda cleaning: abs(cleaning.time - when))
    return cleaning_json(stored) | {"gasket_openings": history.journal.openings}


async def _async_delete(call: ServiceCall) -> Json:
    history = loaded_entry(call.hass, call).runtime_data.history
    when = call.data[ATTR_TIME].timestamp()
    wrong = min(history.cleanings(), key=lambda cleaning: abs(cleaning.time - when), default=None)
    if wrong is None:
        raise refusal("no_cleanings")
    if abs(wrong.time - when) > DAY:
        raise refusal("cleaning_not_found", time=local_time(when), nearest=local_time(wrong.time))
    await history.async_amend(lambda journal: journal.without_cleaning(wrong))
    return cleaning_json(wrong)
