"""When the limit will be reached: the fitted laws carried forward from the present estimate."""

from datetime import date
from itertools import pairwise
from statistics import NormalDist
from typing import Final

import numpy as np

from ..days.baseline import Baseline
from ..days.cleanings import Wash
from ..days.table import Days, measured_days
from ..readings import Floats
from ..results import Forecast, Outlook, Projection
from .growth import LARGEST_EXPONENT, Growth, days_to_grow, fit, grown

_LEAST_DAYS: Final = 7  # measured in this cycle; a cycle before it lets the forecast start sooner
_LEAST_EARLIER_DAYS: Final = 21
_EARLIER_CYCLES: Final = 3
_HORIZON: Final = 3 * 365  # calendar days
_YEAR: Final = 365
_LONG_STOP: Final = 14  # days
_FUTURE_DIFFERS: Final = 0.2  # in its rate, with the load and the water
_PATH_POINTS: Final = 13
_SHARES: Final = (0.05, 0.5, 0.95)
_NODES: Final = np.array([NormalDist().inv_cdf((index + 0.5) / 13) for index in range(13)])


def _fit_cycles(measured: Days, washes: list[Wash], baseline: Baseline) -> tuple[Growth, float] | None:
    """Return the present cycle's growth, and its age in running days."""
    starts = sorted({0, *(len(measured) if wash.after is None else wash.after for wash in washes if wash.measured)})
    # The day of a cleaning belongs to neither cycle.
    cycles = [measured[start : end - 1] for start, end in pairwise(starts)]
    cycles = [cycle for cycle in cycles if len(cycle) >= _LEAST_EARLIER_DAYS][-_EARLIER_CYCLES:]
    present = measured[starts[-1] :]
    if len(present) < (1 if cycles else _LEAST_DAYS):
        return None

    def fitted(earlier: Growth | None, cycle: Days) -> Growth:
        levels = (cycle["level"].astype(float) - baseline.clean.level) / baseline.clean.resistance
        return fit(cycle["clock"].astype(float), levels, cycle["deviation"] / baseline.clean.resistance, earlier)

    prior = None
    for cycle in cycles:
        prior = fitted(prior, cycle)
    return fitted(prior, present), float(present["clock"][-1] - present["clock"][0])


def _calendar(days: Days, today: int) -> Floats:
    """Return the running days that will have passed by each day from today, if the last year's stops recur."""
    running = np.ones(_YEAR)
    year = days[days["day"] > today - _YEAR]
    ran = year["day"][year["running_hours"] >= 1]
    for last, following in pairwise([*ran.tolist(), today + 1]):
        # Silence alone may be an outage; a stop is seen, or lasts a season.
        stood = ((year["day"] > last) & (year["day"] < following)).sum() if following - last > _LONG_STOP else 0
        if stood >= _LONG_STOP or following - last > 6 * _LONG_STOP:
            running[np.arange(last + 1 - today, following - today) % _YEAR] = 0
    passed: Floats = np.cumsum(np.resize(running, _HORIZON)) - running[0]
    return passed


def _quantiles(values: Floats, weights: Floats) -> Floats:
    order = np.argsort(values)
    found: Floats = values[order[np.searchsorted(np.cumsum(weights[order]), _SHARES)]]
    return found


def forecast(
    days: Days, washes: list[Wash], baseline: Baseline, *, level: tuple[float, float], limit: float, today: int
) -> Forecast:
    """Carry the present level, with its deviation, forward to a limit of cleanliness."""
    fitted = _fit_cycles(measured_days(days), washes, baseline)
    if fitted is None:
        return Forecast()
    growth, age = fitted
    slowing = np.exp(np.minimum(growth.curvature * age, LARGEST_EXPONENT))
    rate = growth.first_rate * slowing
    deviation = np.hypot(growth.rate_deviation * slowing, _FUTURE_DIFFERS * rate)

    # Every law, with a range of rates, from a range of present levels.
    rates, starts, curvatures, weights = (
        np.ravel(axis)
        for axis in np.broadcast_arrays(
            np.maximum(rate[:, None] + deviation[:, None] * _NODES, 1e-9)[:, :, None],
            np.maximum(level[0] + level[1] * _NODES - baseline.clean.level, 0) / baseline.clean.resistance,
            growth.curvature[:, None, None],
            growth.weights[:, None, None] / len(_NODES) ** 2,
        )
    )
    needed = days_to_grow(curvatures, np.maximum(1 / limit - 1 - starts, 0) / rates)
    calendar = _calendar(days, today)
    earliest, due, latest = (int(day) for day in np.searchsorted(calendar, _quantiles(needed, weights) - 0.5))

    def dated(day: int) -> date | None:
        return date.fromordinal(today + day) if day < _HORIZON else None

    path = []
    for day in np.unique(np.linspace(0, min(max(due, 14), _YEAR) if due < _HORIZON else 60, _PATH_POINTS).astype(int)):
        high, middle, low = 1 / (1 + _quantiles(starts + rates * grown(curvatures, calendar[day]), weights))
        if baseline.reference.start_unknown:
            low = min(low, baseline.worst.cleanliness(baseline.clean.level_at(low)))
        path.append(Projection(date.fromordinal(today + int(day)), float(middle), float(low), float(high)))
    # "Not expected" is a claim, so it takes a limit that is out of reach for months even at worst.
    outlook = Outlook.EXPECTED if due < _HORIZON else Outlook.NOT_EXPECTED if earliest > 90 else Outlook.UNKNOWN
    # If it may have been fouled from the start, it may be past its limit already.
    earliest *= not (baseline.reference.start_unknown and path[0].low < limit)
    fouling_rate = float(growth.weights @ rate) / baseline.reference.clean_k
    return Forecast(outlook, dated(due), dated(earliest), dated(latest), fouling_rate, growth.law, tuple(path))
