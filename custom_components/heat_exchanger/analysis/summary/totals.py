"""Power from a heat meter's running total, however coarse, slow or garbled its reports are."""

from typing import Final, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ..evidence.screening import SLOWEST_TOTAL, changes, shifted
from ..readings import HOUR, MINUTE, Floats, Mask

_IN_VIEW: Final = (12, 3)  # reports before and after one, which show the total's step
_DIPS_IN_VIEW: Final = 30 * HOUR  # a load sinks at least once a day
_MOST_ERROR: Final = 0.1  # that the total's step may leave in a power
_SLACK: Final = 1.15  # steps by which rounding and an uneven clock can change one gain
_AGREEMENT: Final = 0.36  # as the logarithm of a ratio
_LONGEST_BASE: Final = 3 * HOUR
_LONGEST_PAUSE: Final = 72 * HOUR  # after a long weekend, it is more likely the meter that stands
_WILD: Final = 5.0  # times the neighbouring power
DIP: Final = 0.6  # of the value before; a deeper fall is a reset
_LEAST_DIP: Final = 0.9995
_SHORTEST_PERIOD: Final = 4 * MINUTE


class Total(NamedTuple):
    """What a running total says at each row. NaN is unknown."""

    reading: Floats  # J
    power: Floats  # W
    paused: Mask  # it has stood for far longer than it usually does


def follow_total(time: Floats, total: Floats, odd_factor: float) -> Total:
    """Return what can be believed. A power that differs from its neighbours by `odd_factor` cannot."""
    reading, power, paused = np.full(len(time), np.nan), np.full(len(time), np.nan), np.zeros(len(time), dtype=bool)
    rows = np.flatnonzero(total > 0)
    reports, report_of = changes(total[rows])
    values = total[rows[reports]]
    periodic = _is_periodic(time[rows[reports]], values)
    if periodic.any():
        power[rows] = np.where(periodic[report_of], _periodic_power(time[rows], total[rows]), np.nan)
    rows = rows[~(periodic | _is_stray(values))[report_of]]
    if len(rows):
        reading[rows], power[rows], paused[rows] = _running(time[rows], total[rows], odd_factor)
    return Total(reading, power, paused)


def telling_reports(values: Floats) -> list[int]:
    """Return which of a total's reports are needed to understand those that will follow."""
    latest = range(max(len(values) - 2 * _IN_VIEW[0], 0), len(values))
    return [*latest, *(report for dip in _dips(values)[-2:].tolist() for report in range(dip - 2, dip + 2))]


def _nearby(values: Floats, reduce: np.ufunc) -> Floats:
    """Reduce each value with those of the reports before it and the next few."""
    padded = np.concatenate((np.full(_IN_VIEW[0], np.nan), values, np.full(_IN_VIEW[1], np.nan)))
    reduced: Floats = reduce.reduce(sliding_window_view(padded, sum(_IN_VIEW) + 1), axis=1)
    return reduced


def _is_stray(values: Floats) -> Mask:
    """Mark each report that is out of the order which the two around it keep."""
    before, after = shifted(values, 1), shifted(values, -1)
    low = (values < before) & (after >= before)
    marks: Mask = low | ((values > after) & (after >= before))
    return marks


def _dips(values: Floats) -> NDArray[np.intp]:
    """Return the reports that sink a little and stay down, as those of a total never do."""
    before = shifted(values, 1)
    sinks = (values < _LEAST_DIP * before) & (values > DIP * before)
    return np.flatnonzero(sinks & (values < shifted(values, 2)) & (shifted(values, -1) < before))


def _is_periodic(stamps: Floats, values: Floats) -> Mask:
    """Mark reports that are each the energy of one period."""
    dips = stamps[_dips(values)]
    marks: Mask = np.searchsorted(dips, stamps + _DIPS_IN_VIEW) - np.searchsorted(dips, stamps - _DIPS_IN_VIEW) >= 2
    return marks


def _periodic_power(time: Floats, energy: Floats) -> Floats:
    reports, report_of = changes(energy)
    values, spans = energy[reports], np.diff(time[reports], prepend=np.nan)
    spans[:2] = np.nan  # the first row may repeat a report of any age
    # Two periods with the same energy look like one of twice the length.
    period = _nearby(spans, np.fmin)
    period = np.where((period < _SHORTEST_PERIOD) | (np.abs(period - HOUR) < HOUR / 6), HOUR, period)
    before, after = shifted(values, 1), shifted(values, -1)
    stray = (values > _WILD * np.fmax(before, after)) | (_WILD * values < np.fmin(before, after))
    rates = np.where((period <= SLOWEST_TOTAL) & ~stray, values / period, np.nan)
    # A report tells of the period that it ends, but an archive's row of the period that it stands for.
    told = np.where(np.diff(reports, append=len(time))[report_of] > 1, report_of + 1, report_of)
    age = time - time[reports][report_of]
    return np.where(age <= SLOWEST_TOTAL, np.append(rates, np.nan)[told], np.nan)


def _running(time: Floats, total: Floats, odd_factor: float) -> Total:
    """Follow rows that all have a value."""
    reports, report_of = changes(total)
    if len(reports) < 2:
        return Total(total, np.full(len(time), np.nan), np.zeros(len(time), dtype=bool))
    stamps, values = time[reports], total[reports]
    gains, spans = np.diff(values), np.diff(stamps)
    gains = np.where(gains > 0, gains, np.nan)
    rates = gains / spans
    # The total moves in steps no larger than its least gain, or the least difference between two gains.
    differences = np.abs(gains - shifted(gains, 1))
    step = _nearby(np.fmin(gains, np.where(differences > 1e-4 * gains, differences, np.nan)), np.fmin)
    around = np.array([shifted(rates, 1), shifted(rates, -1)])
    least, most = np.fmin(*around) * spans, np.fmax(*around) * spans
    sound = (gains <= np.maximum(odd_factor * most, most + _SLACK * step)) & (
        gains >= np.minimum(least / odd_factor, least - _SLACK * step)
    )
    # The first row may repeat a report of any age, so the first interval only counts if it is one row long.
    sound[0] &= reports[1] == 1
    sound &= spans <= np.maximum(SLOWEST_TOTAL, 2.2 * np.fmin(shifted(spans, 1), shifted(spans, -1)))
    resolved = np.where(spans <= SLOWEST_TOTAL, _smoothed(stamps, np.where(sound, rates, np.nan), step), np.nan)

    after, on_report = np.append(resolved, np.nan)[report_of], time == stamps[report_of]
    before = np.where(on_report, np.append(np.nan, resolved)[report_of], after)
    power = np.where(np.isnan(before), after, np.where(np.isnan(after), before, (before + after) / 2))
    # A row on a report lies between two intervals. Long ones that disagree hide a start or a stop.
    rough = np.append(np.where(np.isnan(resolved), rates, resolved), np.nan)
    spans = np.append(spans, time[-1] - stamps[-1])
    disagree = (np.abs(np.log(rough / shifted(rough, 1))) > _AGREEMENT) & (spans >= HOUR / 2)
    power[on_report & disagree[report_of]] = np.nan

    # The first and the last report have a neighbour on one side only, which must bear them out.
    wild = ~(gains <= np.where(np.isnan(most), values[:-1] / 2, _WILD * most + step))
    believed = values.copy()
    believed[[0, -1]] = np.where(wild[[0, -1]], np.nan, values[[0, -1]])
    paused = spans > np.maximum(_WILD * _nearby(np.append(np.nan, spans[1:]), np.fmin), 5 * MINUTE)
    paused[:-1] &= ~(gains > least / 2)  # it caught up, so only its reports had stopped
    return Total(believed[report_of], power, paused[report_of] & (time - stamps[report_of] < _LONGEST_PAUSE))


def _smoothed(stamps: Floats, rates: Floats, step: Floats) -> Floats:
    """Return the power between each two reports, taken over as long as the total's step needs."""
    spans = np.diff(stamps)
    # A coarse total shows as a rate that flickers: one step too many, then one too few.
    rise, fall = rates - shifted(rates, 1), rates - shifted(rates, -1)
    flicker = np.where(rise * fall <= 0, 0.0, np.fmin(np.abs(rise), np.abs(fall)))
    shortest = np.fmin(spans, np.fmin(shifted(spans, 1), shifted(spans, -1)))
    error = np.minimum(step, np.nan_to_num(_nearby(flicker * shortest, np.fmax)))
    base = np.minimum(2 * error / _MOST_ERROR / rates, _LONGEST_BASE)
    coarse = base > spans
    if not coarse.any():
        return rates
    # The base stays within a stretch of sound intervals, and keeps its length at the ends of one.
    unsound, place = np.isnan(rates), np.arange(len(rates))
    opens = stamps[np.maximum.accumulate(np.where(unsound, place + 1, 0))]
    closes = stamps[np.minimum.accumulate(np.where(unsound, place, len(rates))[::-1])[::-1]]
    start = np.maximum(np.minimum(stamps[:-1] + (spans - base) / 2, closes - base), opens)[coarse]
    end = np.minimum(start + base[coarse], closes[coarse])
    first, last = np.searchsorted(stamps, start, side="right") - 1, np.searchsorted(stamps, end)
    energy = np.append(0.0, np.cumsum(np.nan_to_num(rates) * spans))
    gained = energy[last] - energy[first]
    mean = gained / (stamps[last] - stamps[first])
    # A mean that an interval's own gain rules out has taken in a change of load.
    fits = np.abs(mean - rates[coarse]) * spans[coarse] <= _SLACK * step[coarse]
    rates[coarse] = np.where(fits & (gained * _MOST_ERROR >= error[coarse]), mean, np.nan)
    return rates
