"""Cleaning of single columns: error codes, odd readings and values that a slow meter holds."""

from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..readings import MINUTE, Floats

# Outside this a probe on water, glycol or steam is reporting an error code, such as -127 or -39.9.
_PORT_RANGE: Final = (-35.0, 500.0)
_OUTDOOR_RANGE: Final = (-70.0, 60.0)
_OUTDOOR_PLACEHOLDER: Final = -39.9
# A DS18B20 reads 85 °C after a power dip, and 0 °C on a shorted bus. The rest are registers at their ends.
_ERROR_CODES: Final = (85.0, 0.0, 127.0, 127.9, 127.94, 128.0, 255.0, 327.67, 327.7, 409.5, 409.6, -32.77, -32.8)
_CODE_TOLERANCE: Final = 0.005
_NO_WATER: Final = 250.0  # °C; a code above this needs no jump to be known for one
CODE_JUMP: Final = 3.0
_SPIKE: Final = 8.0
# A meter that reports less often than this cannot be paired with an hour's temperatures.
SLOWEST_METER: Final = 75 * MINUTE
# A total may take longer over a step, since it forgets nothing in between.
SLOWEST_TOTAL: Final = 100 * MINUTE
_ONE_POLL: Final = 5 * MINUTE
_GROSS: Final = 3.0


def is_error_code(value: float) -> bool:
    """Tell whether a temperature is one that a failing probe gives."""
    return any(abs(value - code) < _CODE_TOLERANCE for code in _ERROR_CODES)


def is_temperature(value: float) -> bool:
    """Tell whether a probe's value is one that only a working probe gives."""
    return _PORT_RANGE[0] < value < _PORT_RANGE[1] and not is_error_code(value)


def shifted(values: Floats, by: int) -> Floats:
    """Return the value that lies `by` places before each, or NaN."""
    moved = np.full(len(values), np.nan)
    if by > 0:
        moved[by:] = values[:-by]
    else:
        moved[:by] = values[-by:]
    return moved


def changes(values: Floats) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return the rows at which a column takes a new value, and for each row which of those it repeats."""
    new = values != shifted(values, 1)
    return np.flatnonzero(new), np.cumsum(new) - 1


def without_codes(values: Floats, codes: tuple[float, ...] = _ERROR_CODES) -> Floats:
    """Drop each run of a code that was jumped to; one that was reached gradually is a real value."""
    lowest, highest = np.fmin.reduce(values, initial=np.inf), np.fmax.reduce(values, initial=-np.inf)
    for code in sorted(codes, key=abs, reverse=True):
        if not lowest - _CODE_TOLERANCE < code < highest + _CODE_TOLERANCE:
            continue
        is_code = np.abs(values - code) < _CODE_TOLERANCE
        others = np.flatnonzero(np.isfinite(values) & ~is_code)
        if code < _NO_WATER:
            if not (len(others) and is_code.any()):
                continue
            before = others[np.maximum(np.searchsorted(others, np.arange(len(values))) - 1, 0)]
            is_code &= np.abs(values[before] - code) > CODE_JUMP
        values = np.where(is_code, np.nan, values)
    return values


def screen_probe(values: Floats) -> Floats:
    """Return a port's temperatures with error codes and one-row spikes as NaN."""
    values = np.where((values > _PORT_RANGE[0]) & (values < _PORT_RANGE[1]), values, np.nan)
    values = without_codes(values)
    steps = np.diff(values)
    spike = (steps[:-1] * steps[1:] < 0) & (np.minimum(np.abs(steps[:-1]), np.abs(steps[1:])) > _SPIKE)
    values[1:-1][spike] = np.nan
    return values


def screen_outdoor(values: Floats) -> Floats:
    """Return outdoor temperatures with error codes as NaN."""
    values = np.where((values > _OUTDOOR_RANGE[0]) & (values < _OUTDOOR_RANGE[1]), values, np.nan)
    return without_codes(values, (_OUTDOOR_PLACEHOLDER,))


def screen_meter(time: Floats, values: Floats, sides: Floats, odd_factor: float) -> Floats:
    """Return a flow or a power without each lone report that leaps by `odd_factor` while the temperatures stay.

    `sides` is 2 x n: the change of temperature along each side. The last report waits for the next to bear it out.
    """
    if not np.fmax.reduce(values, initial=0.0) > odd_factor * np.fmin.reduce(values, initial=np.inf):
        return values
    rows = np.flatnonzero(np.isfinite(values))
    reports, report_of = changes(values[rows])
    first, last = rows[reports], rows[np.append(reports[1:], len(rows)) - 1]
    level = np.log(np.maximum(values[first], 1e-12))
    near, far = (np.array([shifted(level, by), shifted(level, -by)]) for by in (1, 2))
    leap = np.maximum(level - np.fmax(*near), np.fmin(*near) - level)
    gross = leap > np.log(max(_GROSS, odd_factor))
    # A coarse meter flickers between two values, so a small leap must also leave the reports further off.
    both = np.concatenate((near, far))
    alone = np.maximum(level - np.fmax.reduce(both), np.fmin.reduce(both) - level) > np.log(odd_factor)

    lasted = time[last] - time[first]
    spans = np.append(np.diff(time[first]), np.nan)
    cadence = np.fmin(shifted(spans, 1), shifted(spans, -1))
    brief = lasted < np.where(cadence <= SLOWEST_METER, np.maximum(1.5 * cadence, _ONE_POLL), _ONE_POLL)
    starts_or_stops = (values[first] == 0) | (np.fmax(*near) < np.log(1e-11))
    brief |= gross & ~starts_or_stops & (lasted < SLOWEST_METER)
    gross &= ~starts_or_stops | (first == last)  # a tap opens again and again

    # A flow that really changes moves the temperatures, the more the further it goes.
    beside = np.where(first > 0, first - 1, np.minimum(last + 1, len(time) - 1))
    was, became = np.maximum(np.abs(sides[:, beside]), 1.0), np.maximum(np.abs(sides[:, last]), 1.0)
    moved = np.fmax(*np.abs(np.log(became / was))) > np.where(starts_or_stops, 0.1, 0.15 * leap)
    values = values.copy()
    values[rows[((gross | alone) & brief & ~moved)[report_of]]] = np.nan
    return values


def pair_by_time(time: Floats, values: Floats) -> Floats:
    """Replace the values that a slow meter held between two reports with a line between those reports."""
    reports, latest = changes(values)
    if len(reports) in (1, len(values)):
        return values
    before, after = reports[latest], reports[np.minimum(latest + 1, len(reports) - 1)]
    gap = time[after] - time[before]
    # A start or a stop is a step, not a slope.
    sloped = (gap > 0) & (gap <= SLOWEST_METER) & (values[before] > 0) & (values[after] > values[before] / 2)
    sloped &= values[before] > values[after] / 2
    # Nor is a coarse meter's flicker between two values.
    levels = values[reports]
    flickers = shifted(levels, 1) == shifted(levels, -1)
    sloped &= ~(flickers | (levels == shifted(levels, -2)))[latest]
    share = (time - time[before]) / np.where(sloped, gap, np.inf)
    return np.where(sloped, values[before] + share * (values[after] - values[before]), values)
