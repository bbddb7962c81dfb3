"""Opens a log by what it holds, whatever its name says."""

import io
from collections.abc import Sequence
from typing import BinaryIO, Protocol

from ...thermal.problem import InputError
from .influx import InfluxTable, is_influx
from .layout import Row
from .limits import MAX_BYTES, MEGABYTE
from .rows import Batches
from .text import TextTable
from .workbook import open_sheets

# PDF, RAR and 7z.
_UNREADABLE = (b"%PDF", b"Rar!", b"7z\xbc\xaf")


class Table(Protocol):
    """Rows of text cells."""

    @property
    def sample(self) -> list[Row]:
        """Return its first rows."""

    @property
    def sheet(self) -> str | None:
        """Return its name in a workbook."""

    def batches(self) -> Batches:
        """Yield all rows a batch at a time, with the share read so far."""


def open_tables(file: BinaryIO) -> Sequence[Table]:
    """Return the tables in a file: one, or one for each sheet of a workbook. They read from `file` as needed."""
    if file.seek(0, io.SEEK_END) > MAX_BYTES:
        raise InputError("log_too_large", limit=MAX_BYTES // MEGABYTE)
    file.seek(0)
    signature = file.read(4)
    if not signature:
        raise InputError("log_empty")
    if signature in _UNREADABLE:
        raise InputError("log_format")
    if sheets := open_sheets(file):
        return sheets
    text = TextTable(file)
    return [InfluxTable(text) if is_influx(text.sample) else text]


def pick_table(tables: Sequence[Table], sheet: str | None) -> Table:
    """Return the table on the named sheet, or the only one."""
    if tables[0].sheet is None or (sheet is None and len(tables) == 1):
        return tables[0]
    for table in tables:
        if sheet and str(table.sheet).strip().casefold() == sheet.strip().casefold():
            return table
    raise InputError("log_which_sheet", sheets=", ".join(str(table.sheet) for table in tables))
