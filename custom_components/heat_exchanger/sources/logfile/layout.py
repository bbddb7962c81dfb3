"""Finds the table in a file: where its data starts, what its columns are called and which hold the time."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan

from ...analysis.readings import Channel
from ...thermal.problem import InputError
from ..units import converter
from .limits import LONGEST_CELL, MAX_COLUMNS
from .numbers import parse_number
from .stamps import is_date, parse_clock, split_stamp

type Row = list[str]

_MOST_HEADER_ROWS = 4
# Fewer numbers than this beside a date are more likely a title than a row of readings.
NUMBERS_IN_A_ROW = 3
# The filled cells and the numbers to look for: in an ordinary log, a history download, and a row for each probe.
_ROW_SHAPES = ((NUMBERS_IN_A_ROW, NUMBERS_IN_A_ROW), (3, 0), (2, 1))
# Enough dates to outvote those in a title.
_ENOUGH_DATES = 50
_LOOK_ALIKES = str.maketrans("авекмнорстухіё", "abekmhopctyxie")
_STATED_UNIT = re.compile(r"(.*?)\s*(?:[(\[（【]([^()\[\]]+)[)\]）】]|[,，]\s*([^,]+))", re.DOTALL)
_LAST_WORD = re.compile(r"(.*\S)(?:[\s_]+(\S{2,})|(°.))", re.DOTALL)
_HOUR_HEADER = re.compile(r"time|hour|zeit|stunde|час|врем|интервал|період|период|годин", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Column:
    """A column and what its header says."""

    index: int
    # Unique in its table.
    label: str
    # All its header cells, top first.
    heading: str
    # Every `name_key` that it answers to.
    names: frozenset[str] = frozenset()
    # What may be its unit, the likeliest first.
    units: tuple[str, ...] = ()
    example: str = ""


@dataclass(frozen=True, slots=True)
class Layout:
    """The shape of a table."""

    first_row: int
    columns: tuple[Column, ...]
    time: Column
    # Set when `time` holds only the date.
    hour: Column | None


def named(columns: Sequence[Column], name: str) -> list[Column]:
    """Return the columns that answer to a header, or to a position such as #3."""
    exact = [column for column in columns if name.strip() in (column.label, f"#{column.index + 1}")]
    key = name_key(name)
    return exact or [column for column in columns if key in column.names]


def name_key(name: str) -> str:
    """Drop what varies between spellings of a header: case, punctuation and Cyrillic letters that look Latin."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).casefold().translate(_LOOK_ALIKES))


def series_column(index: int, label: str, example: str) -> Column:
    """Describe a series of a long table as if its name were a header."""
    return Column(index, label, label, _names([label]), _units([label], [], example), example)


def count_dated_rows(sample: Sequence[Row], least_numbers: int = 0) -> int:
    """Count the rows that have a date beside other cells."""
    rows = (row[:MAX_COLUMNS] for row in sample if len(row) > 1)
    return sum(any(map(_is_stamp, row)) and sum(map(is_number, row)) >= least_numbers for row in rows)


def find_layout(sample: Sequence[Row]) -> Layout:
    """Work out a table's shape from its first rows."""
    width = min(max(map(len, sample), default=0), MAX_COLUMNS)
    rows = [[" ".join(cell.split()) for cell in row[:width]] + [""] * (width - len(row)) for row in sample]
    time, first_row = _find_data(rows)
    while first_row and (_is_stamp(rows[first_row - 1][time]) or not any(rows[first_row - 1])):
        first_row -= 1
    data = [row for row in rows[first_row:] if any(row)]
    header = _header_rows(rows[:first_row])
    # Cells beyond the header are a sign of separators inside values, so they make no columns.
    width = max((len(sample[number]) for number in header), default=width)
    columns = _columns([rows[number] for number in header], data, min(max(width, time + 1), MAX_COLUMNS))
    return Layout(first_row, columns, columns[time], _hour_column(columns, time, data))


def _is_stamp(cell: str) -> bool:
    day, clock = split_stamp(cell)
    return bool(day) and is_date(day) and not isnan(parse_clock(clock)[0])


def is_number(cell: str) -> bool:
    """Tell whether a cell holds a number, bare or with a unit."""
    number = parse_number(cell)
    return number is not None and (not number.suffix or is_unit(number.suffix))


def is_unit(text: str) -> bool:
    """Tell whether a text is the unit of any input."""
    kinds = (Channel.HOT_INLET, Channel.HOT_FLOW, Channel.POWER, Channel.ENERGY, Channel.HOT_PRESSURE_DROP)
    text = text.strip("()[]")
    return any(converter(kind, text) for kind in kinds) or converter(Channel.HOT_FLOW, f"{text}/h") is not None


def _find_data(rows: list[Row]) -> tuple[int, int]:
    """Return the column of the dates, and the first row that has one beside its readings."""
    for least_cells, least_numbers in _ROW_SHAPES:
        written: dict[int, list[int]] = {}
        counted: dict[int, list[int]] = {}
        found = 0
        for number, row in enumerate(rows):
            if sum(map(bool, row)) < least_cells or sum(map(is_number, row)) < least_numbers:
                continue
            for index, cell in enumerate(row):
                if _is_stamp(cell):
                    (counted if is_number(cell) else written).setdefault(index, []).append(number)
                    found += 1
            if found >= _ENOUGH_DATES:
                break
        # A meter's total can look like Excel's count of days, so dates written as such come first.
        if dates := written or counted:
            most = max(map(len, dates.values()))
            index = min(index for index, numbers in dates.items() if 2 * len(numbers) > most)
            return index, dates[index][0]
    raise InputError("log_no_table")


def _header_rows(above: list[Row]) -> list[int]:
    """Return the numbers of the header's rows, top first."""
    header: list[int] = []
    for number in reversed(range(len(above))):
        cells = [cell for cell in above[number] if cell]
        is_title = not any(above[number][1:])
        if len(header) == _MOST_HEADER_ROWS or (is_title and header):
            break
        # Forms number their columns under the header, and reports draw a rule there.
        if not is_title and any(character.isalpha() or character == "°" for cell in cells for character in cell):
            header.insert(0, number)
    return header


def _columns(header: list[Row], data: list[Row], width: int) -> tuple[Column, ...]:
    unit_rows = [row for row in header[1:] if _is_unit_row(row)]
    name_rows = [row for row in header if row not in unit_rows]
    for row in name_rows[:-1]:
        _spread_groups(row, name_rows[-1])
    parts = [[row[index] for row in name_rows if row[index]] for index in range(width)]
    own_names = Counter(names[-1] for names in parts if names)
    labels = [names[-1] if names and own_names[names[-1]] == 1 else " ".join(names) for names in parts]
    columns = []
    for index, (names, label) in enumerate(zip(parts, labels, strict=True)):
        below = [row[index] for row in unit_rows if row[index].strip("-–—")]
        example = next((row[index] for row in data if row[index]), "")
        columns.append(
            Column(
                index,
                label if label and labels.count(label) == 1 else f"{label} #{index + 1}".strip(),
                " ".join(names),
                _names([*names, *below]),
                _units(names, below, example),
                example,
            )
        )
    return tuple(columns)


def _is_unit_row(row: Row) -> bool:
    cells = [cell for cell in row if cell.strip("-–—")]
    return 2 * sum(is_unit(cell) or cell[0] + cell[-1] in ("()", "[]") for cell in cells) >= len(cells)


def _spread_groups(row: Row, below: Row) -> None:
    """Repeat a merged cell over the columns that it spans."""
    for index in range(1, len(row)):
        if not row[index] and below[index] and below[index - 1]:
            row[index] = row[index - 1]


def _split_unit(name: str) -> tuple[str, str]:
    name = name[:LONGEST_CELL]
    if found := _STATED_UNIT.fullmatch(name):
        return found[1], found[2] or found[3]
    if (found := _LAST_WORD.fullmatch(name)) and is_unit(found[2] or found[3]):
        return found[1], found[2] or found[3]
    return name, ""


def _names(parts: list[str]) -> frozenset[str]:
    """Return each cell of a header and each run of them, with and without the unit."""
    runs = [parts[first : last + 1] for last in range(len(parts)) for first in range(last + 1)]
    names = {name_key(" ".join(run)) for run in runs}
    names |= {name_key(" ".join(_split_unit(part)[0] for part in run)) for run in runs}
    return frozenset(names - {""})


def _units(names: list[str], below: list[str], example: str) -> tuple[str, ...]:
    units = [cell.strip("()[]") for cell in below] + [_split_unit(name)[1] for name in names[-1:]]
    # What stands higher may be a title, whose brackets hold anything.
    units += filter(is_unit, (_split_unit(name)[1] for name in reversed(names[:-1])))
    if (number := parse_number(example)) and is_unit(number.suffix):
        units.append(number.suffix)
    return tuple(unit for unit in units if unit)


def _hour_column(columns: tuple[Column, ...], time: int, data: list[Row]) -> Column | None:
    """Find the column that holds the time of day, if the dates come without it."""
    if any(parse_clock(split_stamp(row[time])[1])[0] > 0 for row in data):
        return None
    for column in sorted(columns, key=lambda column: abs(column.index - time - 0.1)):
        cells = [row[column.index] for row in data[:50] if row[column.index]]
        clocks = [cell for cell in cells if not isnan(parse_clock(cell)[0])]
        # A bare 7 is an hour only under a header that says so. Hours run, such as 1:00 in each row, are none.
        is_marked = _HOUR_HEADER.search(column.label) or not any(map(is_number, clocks))
        if column.index != time and 2 * len(clocks) > len(cells) and is_marked and len(set(clocks)) > len(clocks) // 20:
            return column
    return None
