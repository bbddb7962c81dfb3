"""A workbook's values as text: its numbers, its dates, which only a style tells from numbers, and its strings."""

import re
from array import array
from datetime import datetime, timedelta
from typing import Final

from ....analysis.readings import DAY
from ....thermal.problem import InputError
from ..limits import LONGEST_CELL, MAX_STYLES, MAX_TEXT_BYTES, MAX_TEXTS

_DAY_ZERO: Final = datetime(1899, 12, 30)  # noqa: DTZ001  (cells have no zone)
_DAYS_TO_1904: Final = 1462
_FIRST_YEAR: Final = 367  # days; less is a time of day, such as 24:00, or a duration
_LAST_DAY: Final = 2_900_000
_BUILT_IN_DATES: Final = frozenset((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)))
_LITERALS: Final = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s)[.,]0+')


def number_text(number: float) -> str:
    """Write a number. The exponent keeps 1.234 from looking like a thousand written with a point."""
    text = f"{number:.15g}"
    return f"{text}e0" if text[-4:-3] == "." else text


def date_text(days: float, *, from_1904: bool = False) -> str:
    """Write Excel's count of days, to the second: a column filled by adding 1/24 drifts to 09:59:59.997."""
    if not 0 <= days < _LAST_DAY:
        return number_text(days)
    seconds = round(days * DAY)
    if days < _FIRST_YEAR:
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return (_DAY_ZERO + timedelta(_DAYS_TO_1904 * from_1904, seconds)).isoformat(" ")


def iso_text(text: str) -> str:
    """Write a date or a time of day that the workbook holds in ISO 8601."""
    try:
        moment = datetime.fromisoformat(text if "-" in text else f"1899-12-31T{text.lstrip('T')}")
    except ValueError:
        return text[:LONGEST_CELL]
    days = (moment.replace(tzinfo=None) - _DAY_ZERO) / timedelta(1)
    # Excel puts a bare time of day on 31 December 1899, and LibreOffice on the 30th.
    return date_text(days - 1 if 1 <= days < _FIRST_YEAR else days)


class Styles:
    """Knows of each cell style only whether it shows a date."""

    def __init__(self) -> None:
        """Start with the built-in number formats."""
        self._formats = dict.fromkeys(_BUILT_IN_DATES, True)
        self._format_of = array("I")

    def add_format(self, number: int, code: str) -> None:
        """Define a number format."""
        code = _LITERALS.sub("", code[:LONGEST_CELL].lower())
        self._formats[number] = bool(re.search("[dmyhs]|дд|чч", code)) and not re.search("[0#?]", code)
        _refuse_many_styles(len(self._formats))

    def add_style(self, number_format: int) -> None:
        """Append a cell style."""
        self._format_of.append(number_format)
        _refuse_many_styles(len(self._format_of))

    def is_date_format(self, number: int) -> bool:
        """Tell whether a number format shows a date or a time."""
        return self._formats.get(number, False)

    def dates(self) -> frozenset[int]:
        """Return the numbers of the styles that do."""
        return frozenset(style for style, number in enumerate(self._format_of) if self.is_date_format(number))


def _refuse_many_styles(count: int) -> None:
    if count > MAX_STYLES:
        raise InputError("log_too_many_styles", limit=MAX_STYLES)


class Texts:
    """Strings by number, packed: four bytes each beyond their own."""

    def __init__(self) -> None:
        """Start empty."""
        self.content = bytearray()
        self.encoding = "utf-8"
        self._ends = array("I", [0])

    def add(self, text: str | bytes) -> int:
        """Append a string, or its bytes in `encoding`, and return its number."""
        text = text[:LONGEST_CELL]
        self.content += text.encode("utf-8", "replace") if isinstance(text, str) else text
        if len(self._ends) > MAX_TEXTS or len(self.content) > MAX_TEXT_BYTES:
            raise InputError("log_too_many_texts")
        self._ends.append(len(self.content))
        return len(self._ends) - 2

    def __getitem__(self, number: int) -> str:
        return self.content[self._ends[number] : self._ends[number + 1]].decode(self.encoding, "replace")
