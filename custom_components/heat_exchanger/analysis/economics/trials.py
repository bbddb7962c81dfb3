"""The mean fouling rate over a period, and whether two such rates differ.

Day estimates are smoothed, so a hundred of them are not a hundred measurements, and a regression through
them would claim a certainty that is not there. Only the growth from week to week is used here.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date
from enum import StrEnum
from itertools import pairwise
from math import hypot, sqrt
from statistics import fmean, median
from typing import Final, NamedTuple

from ..results import Day

_BLOCK_DAYS: Final = 7
# A longer silence may be a stop or lost data, so what grew in it belongs to no known running time.
_LONGEST_GAP_DAYS: Final = 7
_VAGUE: Final = 2.0  # times the usual uncertainty of a day
_FEWEST_STEPS: Final = 3
# Steps between the weekly means of a random walk correlate this much, even where its own steps do not.
_WEEKLY_CORRELATION: Final = 0.25
_STRONGEST_CORRELATION: Final = 0.8
# A treatment that is shown to slow fouling by less than this has no effect worth paying for.
_WORTHWHILE_SLOWING: Final = 0.25


class Level(NamedTuple):
    """The fouling resistance at one moment of running time."""

    running_days: float
    resistance: float  # m²·K/W
    sd: float


# Levels with no cleaning or long gap between them.
type Stretch = Sequence[Level]


class Rate(NamedTuple):
    """Growth in m²·K/W a running day, and half the width of its 95 % interval."""

    value: float
    margin: float
    running_days: float
    mean_resistance: float


class Share(NamedTuple):
    """A fraction with its 95 % interval."""

    value: float
    low: float
    high: float


class Finding(StrEnum):
    """What a trial shows against its control."""

    WORKS = "works"
    WORSE = "worse"
    NO_EFFECT = "no_effect"
    NO_FOULING = "no_fouling"
    INCONCLUSIVE = "inconclusive"


class Comparison(NamedTuple):
    """A trial against its control."""

    trial: Rate
    control: Rate

    @property
    def slowing(self) -> float:
        """Return the control's rate less the trial's."""
        return self.control.value - self.trial.value

    @property
    def margin(self) -> float:
        """Return half the width of the slowing's 95 % interval."""
        return hypot(self.control.margin, self.trial.margin)

    @property
    def control_fouls(self) -> bool:
        """Tell whether there is any growth for a treatment to slow."""
        return self.control.value > self.control.margin

    @property
    def slowing_share(self) -> Share | None:
        """Return the slowing over the control's rate, with Fieller's interval for a ratio of two estimates."""
        if not self.control_fouls:
            return None
        trial, control = self
        firm = control.value**2 - control.margin**2
        centre = trial.value * control.value / firm
        half = sqrt((trial.value * control.margin) ** 2 + trial.margin**2 * firm) / firm
        return Share(self.slowing / control.value, 1 - centre - half, 1 - centre + half)

    @property
    def verdict(self) -> Finding:
        """Return what can be said with 95 % confidence."""
        if self.slowing < -self.margin:
            return Finding.WORSE
        if (share := self.slowing_share) is None:
            return Finding.NO_FOULING
        if share.low > 0:
            return Finding.WORKS
        return Finding.NO_EFFECT if share.high < _WORTHWHILE_SLOWING else Finding.INCONCLUSIVE

    @property
    def may_have_levelled_off(self) -> bool:
        """Tell whether the slower side was so much dirtier that deposits' own levelling off could explain it."""
        slower, faster = sorted(self)
        return slower.mean_resistance - faster.mean_resistance > faster.value * faster.running_days / 4 > 0


def ran(day: Day) -> bool:
    """Tell whether a day counts as a running day. A hot-water heater's does, though it draws only for hours."""
    return day.running_hours >= 1


def weekly_stretches(days: Iterable[Day], cleanings: Collection[date]) -> list[Stretch]:
    """Return weekly means of the measured days, cut at each cleaning and each long gap."""
    stretches = (_firm(levels) for levels in _daily_stretches(days, cleanings) if levels)
    return [_weekly(levels) for levels in stretches if len(levels) >= 2 * _BLOCK_DAYS]


def _daily_stretches(days: Iterable[Day], cleanings: Collection[date]) -> Iterator[list[Level]]:
    levels: list[Level] = []
    clock, last = 0, date.min
    for day in days:
        clock += ran(day)
        # A cleaning's own day is partly before it and partly after.
        if day.resistance is None or not day.steady_hours or day.date in cleanings:
            continue
        if (day.date - last).days > _LONGEST_GAP_DAYS or any(last < cleaning < day.date for cleaning in cleanings):
            yield levels
            levels = []
        levels.append(Level(clock, day.resistance, day.resistance_sd or 0.0))
        last = day.date
    yield levels


def _firm(levels: Stretch) -> Stretch:
    """Drop vague days, such as the pinched ones that open a season: the whole rate hangs on a stretch's ends."""
    vaguest = _VAGUE * median(level.sd for level in levels)
    return [level for level in levels if level.sd <= vaguest]


def _weekly(levels: Stretch) -> Stretch:
    count = len(levels) // _BLOCK_DAYS
    edges = (round(index * len(levels) / count) for index in range(count + 1))
    # Errors within a week are taken as one and the same, so their mean is no smaller than each.
    return [Level(*map(fmean, zip(*levels[start:end], strict=True))) for start, end in pairwise(edges)]


def fouling_rate(stretches: Sequence[Stretch], *, averaged: bool = True) -> Rate | None:
    """Return all growth over all running time, or None if there are too few steps to judge its scatter.

    The margin joins two parts: the error of each stretch's two ends, and the scatter of the steps,
    widened where one step resembles the next. Levels that are single tests are not `averaged`.
    """
    stretches = [stretch for stretch in stretches if len(stretch) > 1]
    steps = [
        (later.running_days - earlier.running_days, later.resistance - earlier.resistance)
        for stretch in stretches
        for earlier, later in pairwise(stretch)
    ]
    running_days = sum(time for time, _ in steps)
    if len(steps) < _FEWEST_STEPS or running_days <= 0:
        return None
    rate = sum(growth for _, growth in steps) / running_days
    residuals = [growth - rate * time for time, growth in steps]
    variance, freedom = _scatter(residuals, _WEEKLY_CORRELATION if averaged else 0.0)
    ends = sum(stretch[0].sd ** 2 + stretch[-1].sd ** 2 for stretch in stretches)
    margin = hypot(_student(freedom) * sqrt(variance), _student(float("inf")) * sqrt(ends)) / running_days
    return Rate(rate, margin, running_days, fmean(level.resistance for stretch in stretches for level in stretch))


def _scatter(residuals: Sequence[float], least_correlation: float) -> tuple[float, float]:
    """Return the variance of the steps' sum and its degrees of freedom, taking them as a first-order process."""
    count, squares = len(residuals), sum(residual**2 for residual in residuals)
    seen = sum(one * other for one, other in pairwise(residuals)) / squares if squares else 0.0
    # A short series understates its own correlation by about (1 + 4ρ)/n.
    correlation = min(max(seen + (1 + 4 * seen) / count, least_correlation), _STRONGEST_CORRELATION)
    widening = (1 + correlation) / (1 - correlation)
    return squares * count / (count - 1) * widening, max((count - 1) / widening, _FEWEST_STEPS - 1)


def _student(freedom: float) -> float:
    """Return Student's two-sided 95 % factor, within 1 % from two degrees of freedom up."""
    return 1.96 + 2.372 / freedom + 2.823 / freedom**2 + 2.556 / freedom**3 + 2.1 / freedom**4
