"""Importing a file that was dropped on the panel: a look at it, the import with its progress, and the undo."""

import asyncio
from collections.abc import Sequence
from typing import BinaryIO, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, callback

from ..present.responses import Json, percent
from ..runtime.log_import import async_import, bound_sources, make_request, open_upload
from ..sources.logfile.numbers import DECIMAL_MARKS
from ..sources.logfile.preview import preview
from ..sources.logfile.stamps import DATE_ORDERS
from ..sources.logfile.table import Table, open_tables, pick_table
from ..thermal.problem import InputError
from .command import Call, command

_CHOICES: Final = ("columns", "units", "time_zone", "date_order", "decimal_mark")


class _Upload:
    """An open file. It is held as a subscription, so that it is let go with the page or the connection."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._file: BinaryIO | None = None
        self.tables: Sequence[Table] = ()
        # Its tables share one position in the file.
        self.lock = asyncio.Lock()

    def open(self, file_id: str) -> None:
        """Open it, in the executor."""
        self._file = open_upload(self._hass, file_id)
        self.tables = open_tables(self._file)

    def table(self, sheet: str | None) -> Table:
        """Return the named sheet's table, or the first."""
        if not self.tables:
            raise InputError("log_upload_gone")
        return pick_table(self.tables, sheet) if sheet else self.tables[0]

    @callback
    def __call__(self) -> None:
        """Close it, but not under an import: a phone that locks its screen drops the connection."""
        self._hass.async_create_background_task(self._async_close(), "close an uploaded log")

    async def _async_close(self) -> None:
        async with self.lock:
            self.tables = ()
            if self._file:
                await self._hass.async_add_executor_job(self._file.close)


@command("open_log", {vol.Required("file_id"): str}, changes=True)
async def open_log(call: Call) -> Json:
    """Take over an uploaded file. The first event names it for the other commands; later ones are progress."""
    upload, key = _Upload(call.hass), call.data["id"]
    call.connection.subscriptions[key] = upload
    try:
        async with upload.lock:
            await call.hass.async_add_executor_job(upload.open, call.data["file_id"])
    except InputError:
        call.connection.subscriptions.pop(key, None)
        upload()
        raise
    call.connection.send_event(key, {"upload": key})
    return {}


@command("preview_log", {vol.Required("upload"): int, vol.Optional("sheet"): str}, changes=True)
async def preview_log(call: Call) -> Json:
    """Answer with a table's first rows and the guesses at its columns."""
    upload, sources = _upload_of(call), bound_sources(call.hass, call.entry)
    async with upload.lock:
        table = upload.table(call.data.get("sheet"))
        shown = await call.hass.async_add_executor_job(preview, upload.tables, table, sources)
    return shown.as_json()


@command(
    "import_log",
    {
        vol.Required("upload"): int,
        vol.Optional("sheet"): str,
        vol.Required("columns"): {str: vol.Any(str, [str])},
        vol.Optional("units"): {str: str},
        vol.Optional("time_zone"): str,
        vol.Optional("date_order"): vol.In(DATE_ORDERS),
        vol.Optional("decimal_mark"): vol.In(tuple(DECIMAL_MARKS)),
    },
    changes=True,
)
async def import_log(call: Call) -> Json:
    """Add a table to the history, and answer with the summary."""
    upload = _upload_of(call)
    request = make_request(call.hass, call.entry, **{key: call.data[key] for key in _CHOICES if key in call.data})

    def report(share: float) -> None:
        if call.data["upload"] in call.connection.subscriptions:
            call.connection.send_event(call.data["upload"], {"progress": percent(share)})

    async with upload.lock:
        table = upload.table(call.data.get("sheet"))
        return await async_import(call.hass, call.entry, call.history, table, request, report)


@command("undo_import", changes=True)
async def undo_import(call: Call) -> Json:
    """Put the history back as it was before the last import."""
    return {"hours": await call.history.async_undo_import()}


def _upload_of(call: Call) -> _Upload:
    upload = call.connection.subscriptions.get(call.data["upload"])
    if not isinstance(upload, _Upload):
        raise InputError("log_upload_gone")
    return upload
