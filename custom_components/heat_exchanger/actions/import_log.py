"""The actions that add a log file to an exchanger's history, and take an import or a period out again."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..analysis.readings import HOUR, Channel
from ..runtime.log_import import async_import, make_request
from ..settings.fields import INPUT_CHANNELS
from ..sources.logfile.numbers import DECIMAL_MARKS
from ..sources.logfile.request import DATE, HOUR_OF_DAY, TIME
from ..sources.logfile.stamps import DATE_ORDERS
from ..sources.logfile.table import open_tables, pick_table
from ..thermal.problem import InputError
from .common import ENTRY_FIELD, async_register_action, loaded_entry, moment

_INPUTS: Final = tuple(channel.value for channel in INPUT_CHANNELS)

IMPORT_SCHEMA: Final = vol.Schema(
    {
        **ENTRY_FIELD,
        vol.Required("path"): cv.string,
        vol.Optional("columns", default=dict): {cv.string: vol.Any(None, cv.string, [cv.string])},
        vol.Optional("units", default=dict): {cv.string: cv.string},
        vol.Optional("time_zone"): cv.string,
        vol.Optional("sheet"): cv.string,
        vol.Optional("date_order"): vol.In(DATE_ORDERS),
        vol.Optional("decimal_mark"): vol.In(tuple(DECIMAL_MARKS)),
    }
)
DELETE_SCHEMA: Final = vol.Schema({**ENTRY_FIELD, vol.Required("start"): moment, vol.Required("end"): moment})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions, for administrators only."""
    for name, handler, schema in (
        ("import_log", _async_import_log, IMPORT_SCHEMA),
        ("undo_import", _async_undo_import, vol.Schema(ENTRY_FIELD)),
        ("delete_history", _async_delete_history, DELETE_SCHEMA),
    ):
        async_register_action(hass, name, handler, schema, response=SupportsResponse.OPTIONAL, admin=True)


async def _async_import_log(call: ServiceCall) -> dict[str, Any]:
    hass = call.hass
    entry = loaded_entry(hass, call)
    _check_keys(call.data["units"], _INPUTS)
    request = make_request(
        hass,
        entry,
        columns=_headers(call.data["columns"]),
        units=call.data["units"],
        time_zone=call.data.get("time_zone"),
        date_order=call.data.get("date_order"),
        decimal_mark=call.data.get("decimal_mark"),
    )
    folders = {*hass.config.allowlist_external_dirs, *hass.config.media_dirs.values()}
    try:
        file = await hass.async_add_executor_job(_open_within, hass.config.path(call.data["path"]), folders)
        with file:
            table = pick_table(await hass.async_add_executor_job(open_tables, file), call.data.get("sheet"))
            return await async_import(hass, entry, entry.runtime_data.history, table, request)
    except OSError as error:
        raise InputError("log_disk_error", cause=error.strerror or error) from error


async def _async_undo_import(call: ServiceCall) -> dict[str, Any]:
    history = loaded_entry(call.hass, call).runtime_data.history
    if not history.can_undo_import:
        raise InputError("nothing_to_undo")
    return {"hours_changed": await history.async_undo_import()}


async def _async_delete_history(call: ServiceCall) -> dict[str, Any]:
    history = loaded_entry(call.hass, call).runtime_data.history
    start, end = call.data["start"], call.data["end"]
    if end < start:
        raise InputError("period_reversed", start=dt_util.as_local(start), end=dt_util.as_local(end))
    # Both ends count, so that the start and the end which an import reported cover all of it.
    first, last = (edge.timestamp() // HOUR * HOUR for edge in (start, end))
    return {"hours_deleted": await history.async_delete_windows(first, last + HOUR)}


def _headers(columns: dict[str, str | list[str] | None]) -> dict[str, str | list[str]]:
    """Flatten `columns`. The time may list a date's and an hour's header, and the units in service their switches."""
    _check_keys(columns, (TIME, DATE, HOUR_OF_DAY, *_INPUTS))
    headers: dict[str, str | list[str]] = {}
    for key, header in columns.items():
        if isinstance(header, list) and key == TIME:
            headers.update(zip((DATE, HOUR_OF_DAY), header, strict=False))
        elif isinstance(header, list) and key == Channel.UNITS_IN_SERVICE:
            headers[key] = header
        else:
            headers[key] = " ".join(header) if isinstance(header, list) else header or ""
    return headers


def _check_keys(given: Iterable[str], known: tuple[str, ...]) -> None:
    for key in given:
        if key not in known:
            raise InputError("log_unknown_input", input=key, inputs=", ".join(known))


def _open_within(path: str, folders: set[str]) -> BinaryIO:
    """Open a file that lies in one of the folders once all links are followed."""
    try:
        target = Path(path).resolve()
    except ValueError as error:  # a NUL in the path
        raise InputError("log_not_found", path=path) from error
    if not any(target.is_relative_to(Path(folder).resolve()) for folder in folders):
        raise InputError("log_not_allowed", path=path, folders=", ".join(sorted(folders)))
    # Opening a pipe or a device would never return.
    if not target.is_file():
        raise InputError("log_not_found", path=path)
    return target.open("rb")
