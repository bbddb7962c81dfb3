"""Rows handed on in portions whose size is bounded, however wide the table."""

from collections.abc import Iterable, Iterator, Sequence

from ...thermal.problem import InputError
from .layout import Row
from .limits import BATCH_CELLS, BATCH_ROWS, MAX_COLUMNS, SAMPLE_ROWS

# Rows, and the share of the file read so far.
type Batches = Iterator[tuple[Sequence[Row], float]]


def too_wide() -> InputError:
    """Return the refusal of a cell beyond the last column that is read."""
    return InputError("log_too_wide", limit=MAX_COLUMNS)


def narrowed(row: Row) -> Row:
    """Drop the empty cells that a spreadsheet writes beyond the table, and refuse filled ones."""
    if "".join(row[MAX_COLUMNS:]).strip():
        raise too_wide()
    return row[:MAX_COLUMNS]


def in_batches(rows: Iterable[Row], most_rows: int = BATCH_ROWS) -> Iterator[list[Row]]:
    """Group rows, fewer at a time the wider they are."""
    batch: list[Row] = []
    cells = 0
    for row in rows:
        batch.append(row)
        cells += len(row)
        if len(batch) >= most_rows or cells >= BATCH_CELLS:
            yield batch
            batch, cells = [], 0
    if batch:
        yield batch


def first_rows(rows: Iterable[Row]) -> list[Row]:
    """Return the rows in which the header is looked for."""
    return next(in_batches(rows, SAMPLE_ROWS), [])
