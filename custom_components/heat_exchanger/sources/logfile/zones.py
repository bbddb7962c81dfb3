"""Local time to UTC, across both clock changes."""

import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np

from ...analysis.readings import DAY, MINUTE, Floats
from ...thermal.problem import InputError

_FIXED = re.compile(r"(?:utc|gmt)? ?(?:([-+])(0?[0-9]|1[0-4])(?::?([0-5][0-9]))?)?")


def parse_zone(name: str) -> tzinfo:
    """Return the zone for a name such as Europe/Kyiv, or for a fixed offset such as UTC+2. Reads from disk."""
    if found := _FIXED.fullmatch(name.strip().lower()):
        sign, hours, minutes = found.groups("0")
        return timezone((-1 if sign == "-" else 1) * timedelta(hours=int(hours), minutes=int(minutes)))
    try:
        return ZoneInfo(name.strip())
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise InputError("log_time_zone", zone=name) from error


def local_offsets(wall: Floats, zone: tzinfo) -> Floats:
    """Return the offset from UTC of each clock reading, given in the file's order; NaN for one that never was."""
    if not len(wall):
        return np.empty(0)
    first_day = wall.min() // DAY
    day = (wall // DAY - first_day).astype(np.intp)
    by_day = np.full(day.max() + 1, np.nan)
    for number in np.flatnonzero(np.bincount(day)):
        midnight = (first_day + number) * DAY
        if (offset := _offset(midnight, zone, 0)) == _offset(midnight + DAY - 1, zone, 1):
            by_day[number] = offset
    offsets: Floats = by_day[day]
    changing = np.flatnonzero(np.isnan(offsets))
    if len(changing):
        direction = 1 if 2 * np.count_nonzero(wall[1:] >= wall[:-1]) >= len(wall) - 1 else -1
        for number in np.unique(day[changing]):
            rows = changing[day[changing] == number][::direction]
            offsets[rows] = _offsets_on_day_of_change(wall[rows], zone)
    return offsets


def _offset(wall: float, zone: tzinfo, fold: int) -> float:
    moment = datetime.fromtimestamp(wall, UTC).replace(tzinfo=zone, fold=fold)
    return (moment.utcoffset() or timedelta()).total_seconds()


def _offsets_on_day_of_change(wall: Floats, zone: tzinfo) -> Floats:
    minutes, minute = np.unique(wall // MINUTE, return_inverse=True)
    before, after = (np.array([_offset(each * MINUTE, zone, fold) for each in minutes])[minute] for fold in (0, 1))
    offsets: Floats = np.where(before < after, np.nan, before)
    repeated = np.flatnonzero(before > after)
    steps_back = np.flatnonzero(np.diff(wall[repeated]) < 0)
    if len(steps_back) == 1:
        second_pass = repeated[steps_back[0] + 1 :]
    else:
        # Hourly, sorted or shuffled rows show no step back: the second row with a time is the later one.
        second_pass = np.delete(repeated, np.unique(wall[repeated], return_index=True)[1])
    offsets[second_pass] = after[second_pass]
    return offsets
