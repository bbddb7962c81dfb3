"""What an opened table holds and how it would be read, for a person to confirm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Final

from ...analysis.readings import Channel
from ..units import UNITLESS, unit_choices
from .guessing import guess_columns
from .layout import Column, Row, find_layout
from .limits import LONGEST_CELL
from .matching import PROBES, header_unit
from .request import DATE, HOUR_OF_DAY, Source
from .series import data_columns
from .table import Table

_ROWS_SHOWN: Final = 8


@dataclass(frozen=True, slots=True)
class Preview:
    """A table's first rows, and the guesses at its columns."""

    sheets: list[str]
    sheet: str | None
    headers: Sequence[Column]
    rows: list[Row]
    # What an input can be matched with. In a long table these are its series.
    columns: Sequence[Column]
    # The exchanger's inputs, and whether each takes several columns.
    inputs: dict[Channel, bool]
    # As `Request.columns` takes them.
    guesses: dict[str, str | list[str]]
    # By input key, the unit that its guessed column states.
    units: dict[str, str]

    def as_json(self) -> dict[str, Any]:
        """Return the same in plain types."""
        return {
            "sheets": self.sheets,
            "sheet": self.sheet,
            "headers": [column.label for column in self.headers],
            "rows": self.rows,
            "time_columns": _choices(self.headers),
            "columns": _choices(self.columns),
            "inputs": [
                {"key": key.value, "needed": key in PROBES, "multiple": multiple, "units": list(unit_choices(key))}
                for key, multiple in self.inputs.items()
            ],
            "guesses": self.guesses,
            "units": self.units,
        }


def preview(tables: Sequence[Table], table: Table, sources: Mapping[Channel, Source]) -> Preview:
    """Look at one of a file's tables. This reads the file: all of it, if the table is a long one."""
    layout = find_layout(table.sample)
    columns = data_columns(table, layout)
    inputs = {channel: bool(source.switches) for channel, source in sources.items()}
    guesses: dict[str, str | list[str]] = {DATE: layout.time.label}
    if layout.hour:
        guesses[HOUR_OF_DAY] = layout.hour.label
    units = {}
    for channel, found in guess_columns(columns, sources).items():
        guesses[channel.value] = [column.label for column in found] if inputs[channel] else found[0].label
        if channel not in UNITLESS and (unit := header_unit(channel, found[0])):
            units[channel.value] = unit
    width = len(layout.columns)
    filled = (row for row in table.sample[layout.first_row :] if "".join(row).strip())
    rows = [[shown(cell) for cell in (row + [""] * width)[:width]] for row in islice(filled, _ROWS_SHOWN)]
    sheets = [each.sheet for each in tables if each.sheet is not None]
    return Preview(sheets, table.sheet, layout.columns, rows, columns, inputs, guesses, units)


def _choices(columns: Sequence[Column]) -> list[dict[str, str]]:
    return [{"label": column.label, "example": shown(column.example)} for column in columns]


def shown(cell: str) -> str:
    """Return a cell for a person, without the exponent by which a workbook's 1.234 is told from a thousand."""
    return cell[:-2] if cell.endswith("e0") and cell[-6:-5] == "." else cell[:LONGEST_CELL]
