"""Home Assistant's history download, which has a row for each change of each entity."""

from collections.abc import Iterator
from itertools import islice
from operator import itemgetter

from .layout import Column, Layout, Row, name_key, named
from .table import Table

_MOST_ENTITIES = 1000


def entity_and_state(layout: Layout) -> tuple[Column, Column] | None:
    """Return these two columns if the table is a history download."""
    entity, state = named(layout.columns, "entity_id"), named(layout.columns, "state")
    return (entity[0], state[0]) if entity and state else None


def data_columns(table: Table, layout: Layout) -> list[Column]:
    """Return what an input can be matched with: the columns beside the time, or the entities of a download."""
    if (pair := entity_and_state(layout)) is None:
        return [column for column in layout.columns if column not in (layout.time, layout.hour)]
    entity, state = (column.index for column in pair)
    examples: dict[str, str] = {}
    for rows in _full_rows(table, layout.first_row, max(entity, state)):
        examples.update(map(itemgetter(entity, state), rows))
        if len(examples) > _MOST_ENTITIES:
            break
    stripped = {name.strip(): example for name, example in examples.items() if "." in name}
    return [
        Column(index, name, name, frozenset({name_key(name), name_key(name.partition(".")[2])}), example=example)
        for index, (name, example) in enumerate(stripped.items())
    ]


def _full_rows(table: Table, first_row: int, last_index: int) -> Iterator[list[Row]]:
    for batch, _ in table.batches():
        yield [row for row in islice(batch, first_row, None) if len(row) > last_index]
        first_row = max(0, first_row - len(batch))
