"""Each plant's own scatter, which decides how far each of its residuals is believed."""

import math
from itertools import combinations
from statistics import NormalDist, median
from typing import Final, NamedTuple

import numpy as np

from ..readings import Channel, Floats, Mask
from ..results import FlowSource
from . import tuning
from .flows import Witness
from .model import Model, Noise, Residuals
from .priors import least_noise

DISREGARDED: Final = 100.0  # the variance of a meter that also feeds something else
_QUANTILE: Final = NormalDist().inv_cdf((1 + tuning.NOISE_QUANTILE) / 2)
_FEWEST_HOURS: Final = 4
_MOST_REAL: Final = 0.999


class Scatter(NamedTuple):
    """One day's. NaN is unknown."""

    scale: float  # the exchanger's, over the least
    differences: tuple[float, ...]  # the mean square for each pair of witnesses
    # How far the flow has moved against the pump's since the day before, by the radiators and by the exchanger.
    told: float = math.nan
    shown: float = math.nan
    weight: float = math.nan
    draws: float = math.nan  # the swing of the first meter that nothing else confirms


def first_noise(model: Model) -> Noise:
    """Return the scatter that is assumed until some has been measured."""
    least = least_noise(model)
    variances = tuple(variance * tuning.FIRST_NOISE for variance in least.witnesses)
    return Noise(max(least.scale, tuning.FIRST_NOISE), variances, variances)


def unrest_of(residuals: Residuals, hours: int, before: float) -> float:
    """Return the scatter from one of the last hours to the next, which no step and no wrong fit inflates.

    A plant that runs by fits and starts in mild weather says little on those days, however well it runs in winter.
    """
    last = slice(-max(hours, 2 * _FEWEST_HOURS), None)
    spread = _spread(np.diff(residuals.relative[last][np.isfinite(residuals.squares[last])])) / math.sqrt(2)
    return before if math.isnan(spread) else spread


def measure(model: Model, residuals: Residuals, unrest: float) -> Scatter:
    """Return the scatter of the last day's hours. The residuals are those of about two days."""
    sound, rise = np.isfinite(residuals.squares), residuals.temperatures[3] - residuals.temperatures[2]
    today = np.arange(len(rise)) >= len(rise) - tuning.HOURLY_ROWS
    telling = sound & today & (rise > tuning.TELLING_RISE)
    pairs = combinations(residuals.testimonies[:, telling], 2)
    scale = _spread(residuals.relative[sound & today])
    if (most := tuning.SMOOTH_MISFIT * unrest_of(residuals, tuning.HOURLY_ROWS, math.nan)) < scale:
        scale = most
    day = Scatter(scale, tuple(_spread(one - other) ** 2 for one, other in pairs))
    if model.anchor.law is not FlowSource.RADIATORS or unrest > tuning.RESTLESS:
        return day
    building, pump = (residuals.testimonies[model.witnesses.index(each)] for each in (Witness.RADIATORS, Witness.PUMP))
    series = np.array((building - pump, residuals.implied_flow - pump, residuals.by_flow))
    told, shown, weight = _moves(series, sound & today, sound & ~today)
    draws = math.nan
    if model.witnesses[0] <= Witness.HEAT_METER and weight > 0.5:
        meter, *others = (
            _swing((each - residuals.implied_flow)[telling]) for each in (residuals.testimonies[0], building, pump)
        )
        draws = meter * (meter > tuning.SHARED_CONTRAST * min(others))
        if model.plant.inputs.isdisjoint((Channel.HOT_FLOW, Channel.POWER)):
            draws /= tuning.TOTAL_SWINGS
    return Scatter(day.scale, day.differences, told, shown, weight, draws)


def _spread(values: Floats) -> float:
    sizes: list[float] = sorted(np.abs(values[np.isfinite(values)]).tolist())
    return sizes[int(tuning.NOISE_QUANTILE * len(sizes))] / _QUANTILE if len(sizes) >= _FEWEST_HOURS else math.nan


def _swing(values: Floats) -> float:
    """Return how far means of a few hours range within a day. Draws last for hours; a meter's rounding does not."""
    if len(values := values[np.isfinite(values)]) < 3 * _FEWEST_HOURS:
        return math.nan
    means = np.sort(np.convolve(values, np.full(_FEWEST_HOURS, 1 / _FEWEST_HOURS), "valid"))
    return float(means[-1 - len(means) // 6] - means[len(means) // 6]) / 2


def _moves(series: Floats, today: Mask, yesterday: Mask) -> tuple[float, float, float]:
    if min(today.sum(), yesterday.sum()) < _FEWEST_HOURS:
        return math.nan, math.nan, math.nan
    now, then = (np.sort(series[:, day])[:, day.sum() // 2].tolist() for day in (today, yesterday))
    leverage = min(now[2], then[2]) ** 2
    return now[0] - then[0], now[1] - then[1], leverage / (leverage + tuning.TELLING_LEVERAGE**2)


def _usual(values: list[float], fewest: int = 1) -> float:
    known = sorted(value for value in values if value >= 0)
    return known[int(tuning.USUAL_DAY * len(known))] if len(known) >= fewest else math.nan


def learned_noise(model: Model, days: list[Scatter]) -> Noise:
    """Return the scatter that is usual over some days."""
    least, first, scale = least_noise(model), first_noise(model), _usual([day.scale for day in days])
    differences = [_usual(list(values)) for values in zip(*(day.differences for day in days), strict=True)]
    variances = _cornered(differences, least.witnesses, first.witnesses)
    for place, witness in enumerate(model.witnesses):
        if witness <= Witness.COLD_METER:
            variances[place] = min(variances[place], tuning.MOST_METER_NOISE**2)
    # Draws of hot water only ever add to a shared meter, so not even its mean is right.
    if _usual([day.draws for day in days[-3 * tuning.SHARED_DAYS :]], tuning.SHARED_DAYS) > tuning.SHARED_SWING:
        shared = (witness <= Witness.HEAT_METER for witness in model.witnesses)
        variances = [DISREGARDED if is_shared else each for is_shared, each in zip(shared, variances, strict=True)]
    trusted = list(variances)
    if model.anchor.law is FlowSource.RADIATORS and not model.plant.constant_cold_flow:
        # A flow that wanders does so for days on end, and would bend the exchanger's law by far more than its share.
        confirmed, wander = _confirmed_share(days)
        real = max(confirmed / tuning.SURELY_THROTTLED, variances[-1] / tuning.THROTTLED_SCATTER**2, tuning.LEAST_REAL)
        real = min(real, _MOST_REAL)
        variances[-1] += real * (tuning.WANDER_REACH * wander) ** 2
        trusted[-1] = max(variances[-2] * real / (1 - real), variances[-1] * model.plant.metered)
    return Noise(first.scale if math.isnan(scale) else max(scale, least.scale), tuple(variances), tuple(trusted))


def _confirmed_share(days: list[Scatter]) -> tuple[float, float]:
    """Return the share of the radiators' moves that the exchanger confirms, by regression, and their usual size.

    Under a steady pump it confirms none.
    """
    told, shown, weight = (
        np.array([(day.told, day.shown, day.weight) for day in days if day.weight >= 0]).reshape(-1, 3).T
    )
    usual = median(np.abs(told).tolist()) if len(told) else tuning.STEADY_PUMP
    # A change of the pump or of the exchanger is an event, and says nothing of other days.
    weight = weight * (np.maximum(np.abs(told), np.abs(shown)) < 2 * tuning.SURPRISE * max(usual, tuning.STEADY_PUMP))
    prior = tuning.THROTTLED_DAYS * tuning.STEADY_PUMP**2
    return float(((weight * told) @ shown + prior) / ((weight * told) @ told + prior)), usual


def _cornered(differences: list[float], least: tuple[float, ...], unknown: tuple[float, ...]) -> list[float]:
    """Return each witness's own variance.

    Three witnesses give it as (Dij + Dik - Djk) / 2, the three-cornered hat. Of two, the less trusted takes the blame.
    """
    everyone = range(len(least))
    pairs = {pair: each for pair, each in zip(combinations(everyone, 2), differences, strict=True) if each >= 0}
    pairs |= {(other, one): each for (one, other), each in pairs.items()}

    def variance_of(one: int) -> float:
        others = [other for other in everyone if (one, other) in pairs]
        if corners := [pair for pair in combinations(others, 2) if pair in pairs]:
            return median((pairs[one, left] + pairs[one, right] - pairs[left, right]) / 2 for left, right in corners)
        if others:
            return pairs[one, others[0]] - least[others[0]] if others[0] < one else 0.0
        return unknown[one]

    return [max(variance_of(one), least[one]) for one in everyone]
