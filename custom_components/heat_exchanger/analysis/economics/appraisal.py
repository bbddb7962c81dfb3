"""What fouling costs a day, the cheapest interval between cleanings, and what slower fouling is worth."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from math import inf, sqrt
from statistics import fmean
from typing import Final, NamedTuple

from ..readings import HOUR
from ..results import Cleaning, Day, Status
from .costs import Costs
from .trials import fouling_rate, ran, weekly_stretches

YEAR_DAYS: Final = 365.25
HISTORY_DAYS: Final = 730
_RECENT_DAYS: Final = 7
# Below this, in m²·K/W, a cost over a resistance is noise over noise.
_MEASURABLE: Final = 0.01e-3


class Cycle(NamedTuple):
    """Running from one cleaning to the next."""

    running_days: float
    daily_cost: float  # the cleaning and the fouling together, over the running days
    limited: bool  # a fouling limit ends it before money would


class Tradeoff(NamedTuple):
    """What is weighed in choosing when to clean."""

    cleaning: float
    burden: float  # the cost of a running day for each m²·K/W
    limit: float  # m²·K/W

    def cheapest_cycle(self, rate: float) -> Cycle | None:
        """Return the cycle that minimises C/T + s·r·T/2 within the limit, or None if nothing grows."""
        if rate <= 0:
            return None
        longest = self.limit / rate
        cheapest = sqrt(2 * self.cleaning / (self.burden * rate)) if self.burden > 0 else inf
        days = max(min(cheapest, longest), 1.0)
        return Cycle(days, self.cleaning / days + self.burden * rate * days / 2, longest < cheapest)

    def daily_cost(self, rate: float) -> float:
        """Return the cost of a running day at this fouling rate, when cleaned at the cheapest interval."""
        cycle = self.cheapest_cycle(rate)
        return 0.0 if cycle is None else cycle.daily_cost


@dataclass(frozen=True, slots=True)
class Appraisal:
    """The economics of one exchanger. None is what its prices and measurements cannot tell."""

    pumping_cost: float | None = None  # a day
    return_cost: float | None = None
    burden: float | None = None
    rate: float | None = None  # m²·K/W a running day
    tradeoff: Tradeoff | None = None

    @property
    def daily_cost(self) -> float | None:
        """Return what fouling costs a day now."""
        return _total(self.pumping_cost, self.return_cost)

    @property
    def cycle(self) -> Cycle | None:
        """Return the cheapest cycle."""
        return None if self.tradeoff is None or self.rate is None else self.tradeoff.cheapest_cycle(self.rate)

    @property
    def interval(self) -> float | None:
        """Return the cheapest number of running days between cleanings."""
        return None if self.cycle is None else self.cycle.running_days

    @property
    def limited(self) -> bool | None:
        """Tell whether a fouling limit, and not money, sets the interval."""
        return None if self.cycle is None else self.cycle.limited


def appraise(
    costs: Costs, days: Sequence[Day], cleanings: Sequence[Cleaning], status: Status, time_zone: tzinfo
) -> Appraisal:
    """Price an exchanger's last week, and weigh its last two years for the interval."""
    if not (days := days[-HISTORY_DAYS:]):
        return Appraisal()
    cleaned = cleaning_dates(cleanings, time_zone)
    since = max([days[-1].date - timedelta(days=_RECENT_DAYS), *cleaned])
    recent = [_day_costs(costs, day) for day in days if day.date > since]
    # The last day is still filling, so it stands in only where there is no whole one.
    recent = recent[:-1] or recent
    rate = fouling_rate(weekly_stretches(days, cleaned))
    burden, limit = burden_of(costs, days), limit_resistance(status)
    return Appraisal(
        pumping_cost=_mean_cost([pumping for pumping, _ in recent]),
        return_cost=_mean_cost([penalty for _, penalty in recent]),
        burden=burden,
        rate=rate.value if rate and rate.value > rate.margin else None,
        tradeoff=None if limit is None else tradeoff_of(costs, burden, limit),
    )


def tradeoff_of(costs: Costs, burden: float | None, limit: float) -> Tradeoff | None:
    """Return the trade-off, if a cleaning has a price. With no known burden, only the limit calls for one."""
    return None if costs.cleaning is None else Tradeoff(costs.cleaning, burden or 0.0, limit)


def burden_of(costs: Costs, days: Sequence[Day]) -> float | None:
    """Return the cost of a running day for each m²·K/W, taking cost as proportional to resistance."""
    spent = exposure = running_days = 0.0
    for day in days:
        if ran(day) and day.resistance is not None and (cost := _total(*_day_costs(costs, day))) is not None:
            spent += cost
            exposure += day.resistance
            running_days += 1
    return max(spent, 0.0) / exposure if exposure > _MEASURABLE * running_days else None


def limit_resistance(status: Status) -> float | None:
    """Return the resistance at which the first fouling limit is reached."""
    if status.limit is None or status.reference is None:
        return None
    return (1 / status.limit - 1) / status.reference.clean_k


def running_days_a_year(days: Sequence[Day]) -> float | None:
    """Return the running days in the last year, if the history is that long."""
    year = timedelta(days=int(YEAR_DAYS))
    if not days or days[-1].date - days[0].date < year:
        return None
    return sum(ran(day) for day in days if days[-1].date - day.date < year) or None


def cleaning_dates(cleanings: Sequence[Cleaning], time_zone: tzinfo) -> set[date]:
    """Return the local dates of the cleanings."""
    return {datetime.fromtimestamp(cleaning.time, time_zone).date() for cleaning in cleanings}


def _day_costs(costs: Costs, day: Day) -> tuple[float | None, float | None]:
    seconds = day.running_hours * HOUR
    work, heat = (None if power is None else power * seconds for power in (day.extra_pumping_power, day.duty))
    return costs.of_pumping(work), costs.of_return(heat, day.excess_return, day.ports.hot_outlet if day.ports else None)


def _mean_cost(costs: Sequence[float | None]) -> float | None:
    # Clipped only after the mean: a clean exchanger's noise has both signs, and must not add up to a cost.
    known = [cost for cost in costs if cost is not None]
    return max(fmean(known), 0.0) if known else None


def _total(*costs: float | None) -> float | None:
    known = [cost for cost in costs if cost is not None]
    return sum(known) if known else None
