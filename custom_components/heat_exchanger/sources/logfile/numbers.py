"""Numbers as people and spreadsheets write them."""

import re
import unicodedata
from array import array
from collections.abc import Collection, Iterable
from math import nan
from typing import NamedTuple

import numpy as np

from ...analysis.readings import Channel, Floats
from ...thermal.problem import InputError
from ..units import TEMPERATURES, Conversion, converter
from .memo import Memo

DECIMAL_MARKS = {"point": ".", "comma": ","}

_CELL = re.compile(
    r"['=\"]*([-+]?) ?([.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}))*)(e[-+]?[0-9]{1,3})?\"? ?(.*)", re.IGNORECASE
)
_ACCOUNTS_NEGATIVE = re.compile(r"\(([0-9., ]+)\)|([0-9., ]+)-")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]*)?")
_PLAIN = re.compile(r"[0-9]*([.,])?[0-9]*")
_MINUS = str.maketrans("−–—", "---")
_SWITCH = dict.fromkeys(("on", "true", "yes", "run", "running", "open", "вкл", "да", "так", "увімк", "истина"), 1.0)
_SWITCH |= dict.fromkeys(("off", "false", "no", "stop", "stopped", "closed", "выкл", "нет", "ні", "вимк", "ложь"), 0.0)


class ParsedNumber(NamedTuple):
    """A cell's number, and what its spelling shows."""

    value: float
    decimal_mark: str | None
    # Whether that mark could as well separate thousands, as in 1,234.
    doubtful: bool
    suffix: str


def parse_number(cell: str, decimal_mark: str | None = None) -> ParsedNumber | None:
    """Read a number and any text after it. A lone point or comma is decimal, unless `decimal_mark` is the other."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).translate(_MINUS)
    cell = cell.strip()
    if cell.endswith((")", "-")) and (negative := _ACCOUNTS_NEGATIVE.fullmatch(cell)):
        cell = f"-{negative[1] or negative[2]}"
    if not (found := _CELL.fullmatch(cell)):
        return None
    sign, digits, exponent, suffix = found.groups("")
    plain, grouped = _PLAIN.fullmatch(digits), None if exponent else _GROUPED.fullmatch(digits)
    if plain and not (grouped and decimal_mark not in (None, plain[1])):
        mark, doubtful = plain[1], grouped is not None
    elif grouped:
        mark, doubtful, digits = grouped[2], False, digits.replace(grouped[1], "")
    else:
        return None
    return ParsedNumber(float(sign + digits.replace(",", ".") + exponent), mark, doubtful, suffix)


def parse_switch(cell: str) -> float:
    """Read on or off as 1 or 0; a number above 1, such as a pump's speed, is on."""
    if (word := cell.strip(" .").casefold()) in _SWITCH:
        return _SWITCH[word]
    number = parse_number(cell)
    return min(number.value, 1.0) if number and number.value >= 0 else nan


def parse_count(cell: str) -> float:
    """Read how many units are in service: a number, or one unit's on or off."""
    number = parse_number(cell)
    return number.value if number and number.value >= 0 else parse_switch(cell)


class NumberColumn:
    """Collects one input's cells as numbers in the column's unit; NaN where a cell holds none."""

    def __init__(self, channel: Channel, conversion: Conversion, decimal_mark: str | None) -> None:
        """Start empty."""
        self._channel = channel
        self._conversion = conversion
        # No temperature has thousands.
        self._decimal_mark = None if channel in TEMPERATURES else DECIMAL_MARKS.get(decimal_mark or "")
        self._numbers = array("d")
        self._memo = Memo(
            {Channel.RUNNING: parse_switch, Channel.UNITS_IN_SERVICE: parse_count}.get(channel, self._parse)
        )
        self.decimal_marks: set[str] = set()
        self.doubtful: dict[str, str] = {}

    def add(self, cells: Iterable[str]) -> None:
        """Append cells."""
        self._numbers.fromlist(list(map(self._memo.__getitem__, cells)))

    def take(self) -> Floats:
        """Hand over the numbers."""
        numbers, self._numbers = self._numbers, array("d")
        return np.frombuffer(numbers)

    def _parse(self, cell: str) -> float:
        if (number := parse_number(cell, self._decimal_mark)) is None:
            return nan
        if number.decimal_mark:
            if number.doubtful and self._channel not in TEMPERATURES:
                self.doubtful.setdefault(number.decimal_mark, cell.strip())
            else:
                self.decimal_marks.add(number.decimal_mark)
        if not number.suffix:
            return number.value
        own = converter(self._channel, number.suffix)
        if own is None or own.channel is not self._conversion.channel:
            return nan
        if own == self._conversion:
            return number.value
        return (own(number.value) - self._conversion.offset) / self._conversion.scale


def refuse_doubtful_marks(columns: Collection[NumberColumn]) -> None:
    """Refuse 1,234 in a file whose other numbers have a decimal point, and the reverse."""
    marks = set().union(*(column.decimal_marks for column in columns))
    for column in columns:
        for mark, cell in column.doubtful.items():
            if marks and mark not in marks:
                raise InputError("log_decimal_mark", value=cell)
