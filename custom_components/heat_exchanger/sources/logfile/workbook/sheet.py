"""What all kinds of workbook share: a sheet as rows of text, the limits on it, and which sheets hold a log."""

import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Final
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from ....thermal.problem import InputError
from ..layout import NUMBERS_IN_A_ROW, Row, count_dated_rows
from ..limits import MAX_COLUMNS, MAX_SHEET_CELLS, MAX_SHEET_ROWS, MAX_SHEETS
from ..request import Progress
from ..rows import Batches, first_rows, in_batches, too_wide

# Each visible sheet with its rows, of which only the first are read.
type Survey = Iterator[tuple[Sheet, Iterator[Row]]]

# What a wrong offset, index, number or name in a file leads to.
_DAMAGE: Final = (
    BadZipFile,
    EOFError,
    ExpatError,
    LookupError,
    NotImplementedError,
    OverflowError,
    ValueError,
    struct.error,
    zlib.error,
)


class Sheet:
    """The rows of one worksheet, with every cell as the text that a CSV file would hold."""

    def __init__(self, name: str | None, read: Callable[[Progress], Iterator[Row]]) -> None:
        """Take a function that reads the rows from the start, and tells how far it has come."""
        self.sheet = name
        self._read = read
        self._share = 0.0

    @cached_property
    def sample(self) -> list[Row]:
        """Read the first rows."""
        return first_rows(self.rows())

    def batches(self) -> Batches:
        """Yield the rows a batch at a time, with the share of the sheet read so far."""
        rows = cells = 0
        for batch in in_batches(self.rows()):
            rows += len(batch)
            cells += sum(map(len, batch))
            if rows > MAX_SHEET_ROWS:
                raise InputError("log_too_many_rows", limit=MAX_SHEET_ROWS)
            if cells > MAX_SHEET_CELLS:
                raise InputError("log_too_many_cells", limit=MAX_SHEET_CELLS)
            yield batch, min(1.0, self._share)

    def rows(self) -> Iterator[Row]:
        """Yield the rows from the start."""
        with _damage_refused():
            yield from self._read(self._note)

    def _note(self, share: float) -> None:
        self._share = share


def logs_among(survey: Survey) -> list[Sheet]:
    """Return the sheets that hold dated rows."""
    logs, dated = [], []
    with _damage_refused():
        for count, (sheet, rows) in enumerate(survey, 1):
            refuse_many_sheets(count)
            sample = first_rows(rows)
            # A cover sheet has dates too, but no readings beside them.
            if count_dated_rows(sample[:100], NUMBERS_IN_A_ROW):
                logs.append(sheet)
            elif not logs and count_dated_rows(sample):
                dated.append(sheet)
    if not logs and not dated:
        raise InputError("log_no_table")
    return logs or dated


def refuse_many_sheets(count: int) -> None:
    """Refuse a workbook as soon as it has shown too many sheets."""
    if count > MAX_SHEETS:
        raise InputError("log_too_many_sheets", limit=MAX_SHEETS)


def put(row: Row, index: int, text: str) -> None:
    """Write a cell at its place in a row. An empty one, such as formatting leaves far to the right, takes no room."""
    if not text.strip():
        return
    if index >= MAX_COLUMNS:
        raise too_wide()
    row.extend([""] * (index + 1 - len(row)))
    row[index] = text


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError("log_damaged") from error
