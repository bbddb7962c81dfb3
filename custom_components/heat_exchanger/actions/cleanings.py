"""Recording a cleaning or a change to a standby unit, and deleting a wrong cleaning."""

from typing import Final

import voluptuous as vol
from homeassistant.const import ATTR_TIME
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv

from ..analysis.readings import DAY
from ..present.errors import refusal
from ..present.responses import Json, cleaning_json, iso_time, local_time
from ..runtime.logbook import checked_cleaning, checked_time
from ..storage.journal import CleaningMethod
from .common import ENTRY_FIELD, async_register_action, loaded_entry, moment

RECORD_SCHEMA: Final = vol.Schema(
    {
        **ENTRY_FIELD,
        vol.Optional(ATTR_TIME): moment,
        vol.Optional("method"): vol.Coerce(CleaningMethod),
        vol.Optional("new_gaskets", default=False): cv.boolean,
        vol.Optional("note", default=""): cv.string,
    }
)
CHANGEOVER_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Optional(ATTR_TIME): moment})
DELETE_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Required(ATTR_TIME): moment})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions. Anyone who may press the button may record."""
    optional = SupportsResponse.OPTIONAL
    async_register_action(hass, "record_cleaning", _async_record, RECORD_SCHEMA, response=optional, control=True)
    async_register_action(
        hass, "record_changeover", _async_changeover, CHANGEOVER_SCHEMA, response=optional, control=True
    )
    async_register_action(hass, "delete_cleaning", _async_delete, DELETE_SCHEMA, response=optional, admin=True)


def _seconds(call: ServiceCall) -> float | None:
    return call.data[ATTR_TIME].timestamp() if ATTR_TIME in call.data else None


async def _async_record(call: ServiceCall) -> Json:
    history, data = loaded_entry(call.hass, call).runtime_data.history, call.data
    record = checked_cleaning(_seconds(call), data.get("method"), data["note"], new_gaskets=data["new_gaskets"])
    await history.async_record_cleaning(record)
    recorded = (cleaning for cleaning in history.cleanings() if not cleaning.detected)
    stored = min(recorded, key=lambda cleaning: abs(cleaning.time - record.time))
    return cleaning_json(stored) | {"gasket_openings": history.journal.openings}


async def _async_changeover(call: ServiceCall) -> Json:
    history, when = loaded_entry(call.hass, call).runtime_data.history, checked_time(_seconds(call))
    await history.async_amend(lambda journal: journal.with_changeover(when))
    return {"changeovers": [iso_time(each) for each in history.journal.changeovers]}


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
