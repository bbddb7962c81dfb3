"""Excel workbooks, with every cell turned into the text that a CSV file would hold."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from itertools import batched, islice
from typing import Any, BinaryIO

import openpyxl

from ...thermal.problem import InputError
from .layout import NUMBERS_IN_A_ROW, Row, count_dated_rows
from .limits import BATCH_ROWS, MAX_COLUMNS, MAX_SHEET_ROWS, MAX_WORKBOOK_BYTES, MEGABYTE, SAMPLE_ROWS

# Sheets are streamed, but the other parts, such as the shared strings, are held in memory.
_MAX_HELD_BYTES = MAX_WORKBOOK_BYTES // 5
# Excel shows 24:00 as the first day of its calendar.
_DAY_ZERO = datetime(1899, 12, 31)  # noqa: DTZ001  (cells have no zone)


class SheetTable:
    """The rows of one worksheet."""

    def __init__(self, worksheet: Any) -> None:
        """Read the first rows."""
        self.sheet: str = worksheet.title
        self._worksheet = worksheet
        self._stated_rows = worksheet.max_row or MAX_SHEET_ROWS
        # Programs other than Excel often state a wrong size, which would cut the table short.
        worksheet.reset_dimensions()
        self.sample = list(islice(self._rows(), SAMPLE_ROWS))

    def batches(self) -> Iterator[tuple[tuple[Row, ...], float]]:
        """Yield the rows a batch at a time, with the share of the sheet read so far."""
        count = 0
        with _damage_refused():
            for batch in batched(self._rows(), BATCH_ROWS, strict=False):
                count += len(batch)
                if count > MAX_SHEET_ROWS:
                    raise InputError("log_too_many_rows", limit=MAX_SHEET_ROWS)
                yield batch, min(1.0, count / self._stated_rows)

    def _rows(self) -> Iterator[Row]:
        return ([_text(cell) for cell in row[:MAX_COLUMNS]] for row in self._worksheet.iter_rows(values_only=True))


def open_sheets(file: BinaryIO) -> list[SheetTable]:
    """Return the visible sheets that hold dated rows."""
    with _damage_refused():
        with zipfile.ZipFile(file) as archive:
            parts = archive.infolist()
        if sum(part.file_size for part in parts) > MAX_WORKBOOK_BYTES:
            raise InputError("log_workbook_too_large", limit=MAX_WORKBOOK_BYTES // MEGABYTE)
        if sum(part.file_size for part in parts if "worksheets/" not in part.filename) > _MAX_HELD_BYTES:
            raise InputError("log_workbook_too_large", limit=_MAX_HELD_BYTES // MEGABYTE)
        if not any(part.filename.startswith("xl/") and part.filename.endswith(".xml") for part in parts):
            raise InputError("log_format")
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        sheets = [SheetTable(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"]
    # A cover sheet has dates too, but no readings beside them.
    logs = [sheet for sheet in sheets if count_dated_rows(sheet.sample[:100], NUMBERS_IN_A_ROW)]
    return logs or [sheet for sheet in sheets if count_dated_rows(sheet.sample)]


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip, XML and number parsers raise
        raise InputError("log_damaged") from error


def _text(cell: object) -> str:
    match cell:
        case None:
            return ""
        case float():
            # The exponent keeps 1.234 from looking like a thousand written with a point.
            return f"{cell:.15g}e0" if f"{cell:.15g}"[-4:-3] == "." else f"{cell:.15g}"
        case datetime() if cell.year <= _DAY_ZERO.year + 1:
            return _text(cell - _DAY_ZERO)
        case datetime():
            # A column filled by adding 1/24 drifts to 09:59:59.997.
            return (cell + timedelta(seconds=0.5)).isoformat(" ", "seconds")
        case time():
            return _text(datetime.combine(_DAY_ZERO, cell) - _DAY_ZERO)
        case timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(cell)
