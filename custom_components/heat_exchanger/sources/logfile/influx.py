"""InfluxDB's CSV, annotated or not, without the columns and rows that describe the query."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Final

from .layout import Row, is_unit
from .rows import Batches
from .text import TextTable

# Between the tags in the name of a series.
TAG_JOINT: Final = " / "
_OF_THE_QUERY: Final = frozenset({"", "result", "table", "_start", "_stop", "_time", "_value"})
_ANNOTATIONS: Final = ("#group", "#datatype", "#default")


def is_influx(sample: Sequence[Row]) -> bool:
    """Tell whether the rows begin with the header of a Flux query's result."""
    return any(map(_is_header, sample[: len(_ANNOTATIONS) + 2]))


def _is_header(row: Row) -> bool:
    return "_time" in row and ("table" in row or "_value" in row)


class InfluxTable:
    """A pivoted result as a wide table, and any other as a long one: series, time and value."""

    sheet = None

    def __init__(self, text: TextTable) -> None:
        """Wrap the file's own rows."""
        self._text = text
        self.sample = list(_Results().rows(text.sample))

    def batches(self) -> Batches:
        """Yield the rows a batch at a time, with the share of the file read so far."""
        results = _Results()
        for batch, share in self._text.batches():
            yield list(results.rows(batch)), share


class _Results:
    """Follows the header, which comes again for each set of tags."""

    def __init__(self) -> None:
        self._header: Row = []
        self._width = 0
        self._pick: Callable[[Row], Row] = list

    def rows(self, rows: Iterable[Row]) -> Iterator[Row]:
        for row in rows:
            if not row or row[0] in _ANNOTATIONS:
                continue
            if not _is_header(row):
                yield self._pick(row + [""] * (self._width - len(row)))
                continue
            self._width = len(row)
            header, self._pick = _long(row) if "_value" in row else _wide(row)
            if header != self._header:
                self._header = header
                yield header


def _wide(header: Row) -> tuple[Row, Callable[[Row], Row]]:
    kept = [header.index("_time"), *(index for index, name in enumerate(header) if name not in _OF_THE_QUERY)]
    return [header[index] for index in kept], lambda row: [row[index] for index in kept]


def _long(header: Row) -> tuple[Row, Callable[[Row], Row]]:
    time, value = header.index("_time"), header.index("_value")
    keys = {name: index for index, name in enumerate(header) if name not in _OF_THE_QUERY}
    last_tags: Row | None = None
    name = ""

    def pick(row: Row) -> Row:
        nonlocal last_tags, name
        if (tags := [row[index] for index in keys.values()]) != last_tags:
            last_tags, name = tags, _series_name(dict(zip(keys, tags, strict=True)))
        return [name, row[time], row[value]]

    return ["series", "time", "value"], pick


def _series_name(tags: dict[str, str]) -> str:
    field, measurement = tags.pop("_field", ""), tags.pop("_measurement", "")
    field = "" if field == "value" else field
    if "entity_id" not in tags:
        return TAG_JOINT.join(filter(None, (field, *tags.values(), measurement)))
    # Home Assistant's own integration: the measurement is the unit, and the other fields are attributes.
    entity = ".".join(filter(None, (tags.get("domain"), tags["entity_id"])))
    if field:
        return f"{entity} {field}"
    return f"{entity} ({measurement})" if is_unit(measurement) else entity
