"""Cleaning of single columns: probe glitches, held meter values and running totals."""

from typing import Final

import numpy as np

from ..readings import HOUR, MINUTE, Floats

# Outside this a probe on water, glycol or steam is reporting an error code, such as -127 or -39.9.
_PORT_RANGE: Final = (-35.0, 500.0)
_OUTDOOR_RANGE: Final = (-70.0, 60.0)
_OUTDOOR_PLACEHOLDER: Final = -39.9
# A DS18B20 reads 85 °C after a power dip, and 0 °C on a shorted bus.
_ERROR_CODES: Final = (85.0, 0.0)
_CODE_TOLERANCE: Final = 1e-3
CODE_JUMP: Final = 3.0
_SPIKE: Final = 8.0
# A meter that reports less often than this cannot be paired with an hour's temperatures.
SLOWEST_METER: Final = 75 * MINUTE


def is_error_code(value: float) -> bool:
    """Tell whether a temperature is one that a failing probe gives."""
    return any(abs(value - code) < _CODE_TOLERANCE for code in _ERROR_CODES)


def _without_code(values: Floats, code: float) -> Floats:
    """Drop each run of a code that was jumped to; one that was reached gradually is a real value."""
    is_code = np.abs(values - code) < _CODE_TOLERANCE
    if not is_code.any():
        return values
    others = np.flatnonzero(np.isfinite(values) & ~is_code)
    if not len(others):
        return values
    before = others[np.maximum(np.searchsorted(others, np.arange(len(values))) - 1, 0)]
    return np.where(is_code & (np.abs(values[before] - code) > CODE_JUMP), np.nan, values)


def screen_probe(values: Floats) -> Floats:
    """Return a port's temperatures with error codes and one-row spikes as NaN."""
    values = np.where((values > _PORT_RANGE[0]) & (values < _PORT_RANGE[1]), values, np.nan)
    for code in _ERROR_CODES:
        values = _without_code(values, code)
    steps = np.diff(values)
    spike = (steps[:-1] * steps[1:] < 0) & (np.minimum(np.abs(steps[:-1]), np.abs(steps[1:])) > _SPIKE)
    values[1:-1][spike] = np.nan
    return values


def screen_outdoor(values: Floats) -> Floats:
    """Return outdoor temperatures with error codes as NaN."""
    values = np.where((values > _OUTDOOR_RANGE[0]) & (values < _OUTDOOR_RANGE[1]), values, np.nan)
    return _without_code(values, _OUTDOOR_PLACEHOLDER)


def pair_by_time(time: Floats, values: Floats) -> Floats:
    """Replace the values that a slow meter held between two reports with a line between those reports."""
    changes = np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
    if len(changes) in (1, len(values)):
        return values
    latest = np.searchsorted(changes, np.arange(len(values)), side="right") - 1
    before, after = changes[latest], changes[np.minimum(latest + 1, len(changes) - 1)]
    gap = time[after] - time[before]
    # A start or a stop is a step, not a slope.
    sloped = (gap > 0) & (gap <= SLOWEST_METER) & (values[before] > 0) & (values[after] > values[before] / 2)
    sloped &= values[before] > values[after] / 2
    share = (time - time[before]) / np.where(sloped, gap, np.inf)
    return np.where(sloped, values[before] + share * (values[after] - values[before]), values)


def power_from_total(time: Floats, total: Floats) -> Floats:
    """Return the power in W at each row: 0 where the total stands still, NaN across a reset or a gap."""
    power = np.full(len(time), np.nan)
    known = np.flatnonzero(total > 0)
    if len(known) < 2:
        return power
    # The first row may repeat a report of any age, so the first interval only counts if it is one row long.
    reports = known[np.diff(total[known], prepend=np.nan) != 0]
    stamps = np.append(time[reports], time[known[-1]])
    gains, spans = np.append(np.diff(total[reports]), np.nan), np.diff(stamps)
    rates = np.where(gains > 0, gains / np.maximum(spans, 1), np.nan)
    repeats = np.diff(np.searchsorted(known, np.append(reports, known[-1] + 1))) > 1
    if repeats[0]:
        rates[0] = np.nan
    rates = np.where(spans > SLOWEST_METER, np.where(repeats, 0.0, np.nan), rates)

    rows = slice(known[0], known[-1] + 1)
    interval = np.searchsorted(stamps[:-1], time[rows], side="right") - 1
    after = rates[interval]
    before = np.where(time[rows] == stamps[interval], np.append(np.nan, rates)[interval], after)
    # A row on a report lies between two intervals. Long ones that disagree hide a start or a stop.
    agree = (np.minimum(before, after) >= 0.7 * np.maximum(before, after)) | (spans[interval] < HOUR / 2)
    both = np.where(agree, (before + after) / 2, 0.0)
    power[rows] = np.where(np.isnan(before), after, np.where(np.isnan(after), before, both))
    return power
