"""Long tables, which have a row for each value: Home Assistant's history download, Grafana's series as rows."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from operator import itemgetter
from typing import Final, NamedTuple

from .influx import TAG_JOINT
from .layout import NUMBERS_IN_A_ROW, Column, Layout, Row, is_number, name_key, series_column
from .limits import LONGEST_CELL, MAX_COLUMNS
from .table import Table

_NAME_HEADERS: Final = ("entity_id", "series", "metric", "field", "sensor", "tag", "параметр", "датчик", "тег", "name")
_VALUE_HEADERS: Final = ("state", "value", "значение", "значення")


class LongForm(NamedTuple):
    """The columns that say which series a row belongs to, and its value."""

    name: Column
    value: Column

    @property
    def is_download(self) -> bool:
        """Tell Home Assistant's own history, whose values are in their entities' units."""
        return name_key("entity_id") in self.name.names and name_key("state") in self.value.names


def long_form(layout: Layout) -> LongForm | None:
    """Return the two columns if the table is a long one."""
    name, value = (
        next((column for header in headers for column in layout.columns if name_key(header) in column.names), None)
        for headers in (_NAME_HEADERS, _VALUE_HEADERS)
    )
    if name is None or value is None or name == value:
        return None
    form = LongForm(name, value)
    others = [column for column in layout.columns if column not in (*form, layout.time, layout.hour)]
    # A wide log may well have a "sensor" and a "state" beside its readings.
    is_wide = sum(is_number(column.example) for column in others) >= NUMBERS_IN_A_ROW
    return form if form.is_download or not is_wide else None


def data_columns(table: Table, layout: Layout) -> list[Column]:
    """Return what an input can be matched with: the columns beside the time, or the series of a long table."""
    if (form := long_form(layout)) is None:
        return [column for column in layout.columns if column not in (layout.time, layout.hour)]
    name, value = form.name.index, form.value.index
    examples: dict[str, str] = {}
    for rows in _full_rows(table, layout.first_row, max(name, value)):
        for label, example in dict(map(itemgetter(name, value), rows)).items():
            if 0 < len(label.strip()) <= LONGEST_CELL and name_key(label) not in form.name.names:
                examples[label.strip()] = example[:LONGEST_CELL]
        if len(examples) > MAX_COLUMNS:
            break
    return [_series(index, label, example) for index, (label, example) in enumerate(examples.items())]


def _series(index: int, label: str, example: str) -> Column:
    """Describe a series, which answers to each of its tags, and to an entity id without its domain."""
    tags = [series_column(index, tag, example) for tag in label.split(TAG_JOINT)]
    short = [series_column(index, tag.label.partition(".")[2], "") for tag in tags]
    return replace(
        series_column(index, label, example),
        names=frozenset({name_key(label)}).union(*(tag.names for tag in tags + short)),
        units=tuple(unit for tag in tags for unit in tag.units),
    )


def _full_rows(table: Table, first_row: int, last_index: int) -> Iterator[list[Row]]:
    for batch, _ in table.batches():
        yield [row for row in islice(batch, first_row, None) if len(row) > last_index]
        first_row = max(0, first_row - len(batch))
