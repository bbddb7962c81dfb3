"""Dates and times of day as logs write them."""

import re
import unicodedata
from array import array
from collections.abc import Sequence
from datetime import UTC, date, datetime, timedelta
from functools import partial
from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ...analysis.readings import DAY, HOUR, MINUTE, Floats
from ...thermal.problem import InputError
from .limits import MAX_DATES
from .memo import Memo

DAY_FIRST = "day_first"
MONTH_FIRST = "month_first"
DATE_ORDERS = (DAY_FIRST, MONTH_FIRST)

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_EXCEL_EPOCH = datetime(1899, 12, 30, tzinfo=UTC)
_MONTHS = {
    name: number
    for number, names in enumerate(
        (
            "jan янв січ",
            "feb фев лют",
            "mar мар бер",
            "apr апр кві",
            "may май мая тра",
            "jun июн чер",
            "jul июл лип",
            "aug авг сер",
            "sep сен вер",
            "oct окт жов",
            "nov ноя лис",
            "dec дек гру",
        ),
        1,
    )
    for name in names.split()
}
_DATE_FIRST = re.compile(r"\s*([0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})(?![0-9])(.*)", re.DOTALL)
_ALL_SHORT = re.compile(r"[0-9]{2}[-./][0-9]{2}[-./][0-9]{2}")
_CLOCK_FIRST = re.compile(r"([0-9]{1,2}:[0-9:]+(?: ?[ap]m)?),? (.+)")
_WEEKDAY = re.compile(r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|нд)[.,]* ")
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})(?![0-9:])(?P<rest>.*)"
_DAY_MONTH = re.compile(r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?[-./ ]*(?P<month>[^\W\d]{3,})[-.,/ ]*" + _YEAR)
_MONTH_DAY = re.compile(r"(?P<month>[^\W\d]{3,})[-./ ]*(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?[-.,/ ]+" + _YEAR)
_COMPACT = re.compile(r"(20[0-9]{2})([01][0-9])([0-3][0-9])(?:[t_ ]?([0-9]{2})([0-9]{2})([0-9]{2})?(z?)|( .*))?")
_SERIAL = re.compile(r"([0-9]{5}|[0-9]{10}|[0-9]{13}|[0-9]{16}|[0-9]{19})(?:[.,]([0-9]*))?(?:e0)?( .*)?")
_ZONES = {"z": 0.0, "utc": 0.0, "gmt": 0.0, "msk": 3.0, "мск": 3.0, "cet": 1.0, "cest": 2.0, "eet": 2.0, "eest": 3.0}
_CLOCK = re.compile(
    r"(?P<hour>[0-9]{1,2})(?:[:.](?P<minute>[0-9]{2})(?:[:.](?P<second>[0-9]{2}(?:[.,][0-9]+)?))?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?|h|ч\.?|час|год\.?)?"
    rf" ?(?P<zone>{'|'.join(_ZONES)})? ?(?:(?P<sign>[-+])(?P<hours>[01]?[0-9]):?(?P<minutes>[0-5][0-9])?)?"
)
_SPAN = re.compile(
    r"([0-9]{1,2})(?:[:.]([0-5][0-9]))? ?(?:[-–—]|\.\.\.?) ?([0-9]{1,2})(?:[:.]([0-5][0-9]))?(?: ?[чh]\.?)?"
)
_DAY_SHARE = re.compile(r"0[.,][0-9]{3,}(?:e0)?|0[.,](?:25|5|75)")
_DATE_WIDTH = len("2026-01-31")
_UNREADABLE = (nan, nan)


class _Date(NamedTuple):
    """A date as epoch seconds, read both ways; NaN where that way gives no date."""

    text: str
    usual: float  # day, month, year or year, month, day
    swapped: float
    year_first: bool


def split_stamp(cell: str) -> tuple[str, str]:
    """Split a cell into its date, in digits, and the rest. The date is empty if there is none."""
    if found := _DATE_FIRST.match(cell):
        return found[1], found[2]
    text = _WEEKDAY.sub("", " ".join(unicodedata.normalize("NFKC", cell).casefold().strip("'=\" ").split()))
    if found := _CLOCK_FIRST.fullmatch(text):
        text = f"{found[2]} {found[1]}"
    if found := _DATE_FIRST.match(text):
        return found[1], found[2]
    if (found := _DAY_MONTH.match(text) or _MONTH_DAY.match(text)) and found["month"][:3] in _MONTHS:
        return f"{_full_year(found['year'])}-{_MONTHS[found['month'][:3]]}-{found['day']}", found["rest"]
    if found := _COMPACT.fullmatch(text):
        clock = f"{found[4]}:{found[5]}:{found[6] or '00'}{found[7]}" if found[4] else found[8] or ""
        return f"{found[1]}-{found[2]}-{found[3]}", clock
    if found := _SERIAL.fullmatch(text):
        return _split_serial(found[1], found[2] or "0", found[3])
    return "", ""


def _leading_date(start: str) -> str:
    found = _DATE_FIRST.match(start)
    return found[1] if found and found.end(1) == _DATE_WIDTH else ""


def _split_serial(whole: str, fraction: str, clock: str | None) -> tuple[str, str]:
    """Read Excel's count of days, or Unix time in anything from seconds to nanoseconds."""
    number = float(f"{whole}.{fraction}")
    if len(whole) == len("45000"):
        moment, zone = _EXCEL_EPOCH + timedelta(seconds=round(number * DAY)), ""
    else:
        moment, zone = _EPOCH + timedelta(seconds=number / 10 ** (len(whole) - 10)), "z"
    if not 2000 <= moment.year < 2100:
        return "", ""
    return moment.date().isoformat(), clock or moment.time().isoformat() + zone


def _full_year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) <= len("26") else 0)


def _midnight(year: int, month: int, day: int) -> float:
    try:
        return float((date(year, month, day) - _EPOCH.date()).days * DAY)
    except ValueError:
        return nan


def _parse_date(text: str) -> _Date:
    if not text:
        return _Date(text, nan, nan, year_first=True)
    first, month, last = re.split("[-./]", text)
    year_first = len(first) > len("31")
    year, day = (int(first), int(last)) if year_first else (_full_year(last), int(first))
    return _Date(text, _midnight(year, int(month), day), _midnight(year, day, int(month)), year_first)


def is_date(text: str) -> bool:
    """Say whether the first part of `split_stamp` is a day of the calendar, read either way."""
    found = _parse_date(text)
    return not (isnan(found.usual) and isnan(found.swapped))


def parse_clock(text: str, *, spans: bool = True) -> tuple[float, float]:
    """Return the seconds since midnight and the stated offset from UTC, each NaN if there is none.

    A span such as 0-1 gives its start, and 24:00 is the next midnight.
    """
    text = re.sub(r"^(?:г\.?|р\.?)?[-t_,. ]*(?:at |в )?", "", " ".join(text.casefold().rstrip('"').split()))
    if not text:
        return 0.0, nan
    if _DAY_SHARE.fullmatch(text):
        return float(round(float(text.replace(",", ".")) * DAY)), nan
    if spans and (span := _SPAN.fullmatch(text)):
        hour, minute, last_hour, last_minute = map(int, span.groups("0"))
        start = hour * HOUR + minute * MINUTE
        # Anything longer than an hour is an offset, as in 10:00-05:00, or a whole day.
        if start < DAY and 0 < (last_hour * HOUR + last_minute * MINUTE - start) % DAY <= HOUR:
            return float(start), nan
    found = _CLOCK.fullmatch(text)
    return _read_clock(found) if found else _UNREADABLE


def _read_clock(found: re.Match[str]) -> tuple[float, float]:
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    second = float((found["second"] or "0").replace(",", "."))
    if found["half"] and hour <= 12:
        hour = hour % 12 + (12 if found["half"] == "p" else 0)
    seconds = hour * HOUR + minute * MINUTE + second
    if seconds > DAY or minute >= MINUTE or second > MINUTE:
        return _UNREADABLE
    if not found["sign"]:
        return seconds, _ZONES.get(found["zone"], nan) * HOUR
    offset = int(found["hours"]) * HOUR + int(found["minutes"] or 0) * MINUTE
    if not found["minute"] or offset > 14 * HOUR:
        return _UNREADABLE
    return seconds, float(offset if found["sign"] == "+" else -offset)


class StampColumn:
    """Collects the time cells. Whether the day or the month comes first is settled once all are in."""

    def __init__(self) -> None:
        """Start empty."""
        self._dates: dict[str, int] = {}
        self._date_numbers = array("i")
        self._seconds = array("d")
        self._offsets = array("f")
        self._clocks = Memo(parse_clock)
        self._splits = Memo(split_stamp)
        self._leading_dates = Memo(_leading_date)
        self._last_date = ""

    def add(self, cells: Sequence[str]) -> None:
        """Append cells that hold both the date and the time of day."""
        # Most logs write every date in ten characters, and cutting there is much cheaper than matching each cell.
        days = [self._leading_dates[cell[: _DATE_WIDTH + 1]] for cell in cells]
        if all(days):
            self._append(days, [cell[_DATE_WIDTH:] for cell in cells])
        else:
            self._append(*zip(*map(split_stamp, cells), strict=True))

    def add_pairs(self, dates: Sequence[str], hours: Sequence[str]) -> None:
        """Append the cells of a date column and an hour column. A date may stand only in its first row."""
        days = []
        for day, hour in zip(dates, hours, strict=True):
            if day.strip():
                self._last_date = self._splits[day][0]
            days.append(self._last_date if hour.strip() else "")
        self._append(days, hours)

    def _append(self, days: Sequence[str], clocks: Sequence[str]) -> None:
        if not self._seconds and 2 * sum(not isnan(self._clocks[clock][1]) for clock in clocks) > len(clocks):
            # Where the other rows state an offset, 04:00-05:00 does too.
            self._clocks = Memo(partial(parse_clock, spans=False))
        for day in dict.fromkeys(days):
            self._dates.setdefault(day, len(self._dates))
        if len(self._dates) > MAX_DATES:
            raise InputError("log_dates_out_of_range", value=days[-1])
        self._date_numbers.fromlist(list(map(self._dates.__getitem__, days)))
        parsed = list(map(self._clocks.__getitem__, clocks))
        self._seconds.fromlist([seconds for seconds, _ in parsed])
        self._offsets.fromlist([offset for _, offset in parsed])

    def take(self, order: str | None) -> tuple[Floats, Floats]:
        """Hand over what the clock showed, in seconds since 1970, and its offset from UTC where that was stated."""
        dates = [_parse_date(text) for text in self._dates]
        if not order:
            dates = _with_short_years_first(dates)
        month_first = (order or _date_order([day for day in dates if not day.year_first])) == MONTH_FIRST
        days = np.array([day.swapped if month_first and not day.year_first else day.usual for day in dates])
        wall = _undo_excel_swap(dates, days)[np.frombuffer(self._date_numbers, np.intc)]
        wall += np.frombuffer(self._seconds)
        offsets = np.array(self._offsets, np.float64)
        del self._date_numbers[:], self._seconds[:], self._offsets[:]
        return wall, offsets


def _with_short_years_first(dates: list[_Date]) -> list[_Date]:
    """Read 26-01-31 as year, month and day where the usual reading would put successive days a year apart."""
    short = [day for day in dates if _ALL_SHORT.fullmatch(day.text)]
    mended = {day.text: found for day in short if not isnan((found := _parse_date(f"20{day.text}")).usual)}
    if not mended or len(mended) < len(short):
        return dates
    years_if_first, years_if_last = len({text[:2] for text in mended}), len({text[-2:] for text in mended})
    return [mended.get(day.text, day) for day in dates] if years_if_first < years_if_last else dates


def _date_order(dates: list[_Date]) -> str:
    """Tell day-first from month-first by the dates that can be read only one way."""
    day_first = next((day for day in dates if isnan(day.swapped) and not isnan(day.usual)), None)
    month_first = next((day for day in dates if isnan(day.usual) and not isnan(day.swapped)), None)
    if day_first and month_first:
        raise InputError("log_mixed_dates", first=day_first.text, second=month_first.text)
    if month_first:
        return MONTH_FIRST
    either = [day for day in dates if not isnan(day.usual)]
    doubtful = next((day for day in either if day.usual != day.swapped), None)
    if day_first or doubtful is None:
        return DAY_FIRST
    # Points mean day-first wherever they are used, unless that scatters the rows a month apart.
    scattered = np.ptp([day.usual for day in either]) > 5 * np.ptp([day.swapped for day in either])
    if scattered or not all("." in day.text for day in either):
        raise InputError("log_date_order", value=doubtful.text)
    return DAY_FIRST


def _undo_excel_swap(dates: list[_Date], days: Floats) -> Floats:
    """Mend a column that Excel opened in the wrong locale.

    It then makes dates of the 1st to the 12th, with day and month exchanged, and leaves the later days as text.
    """
    known = np.isfinite(days)
    converted = np.array([day.year_first for day in dates], dtype=bool)
    swapped = np.array([day.swapped for day in dates])
    if converted[known].all() or np.isnan(swapped[known & converted]).any():
        return days
    mended = np.where(converted, swapped, days)
    travel, mended_travel = (np.abs(np.diff(each[known])).sum() for each in (days, mended))
    return mended if 2 * mended_travel < travel else days
