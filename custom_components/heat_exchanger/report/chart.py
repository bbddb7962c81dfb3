"""The geometry of the trend chart, in the units of its SVG view box."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Final, NamedTuple

from ..analysis.results import Day, Projection
from ..present.texts import Texts, local_date
from .comparison import measured
from .dossier import Dossier

WIDTH, HEIGHT = 700, 190
LEFT, RIGHT, TOP, BOTTOM = 32, 668, 8, 170
LONGEST_JOINED_GAP: Final = timedelta(days=7)
MOST_DATE_TICKS: Final = 8
# A phone enlarges the labels, so fewer fit, and none this near an edge.
MOST_PHONE_TICKS, PHONE_MARGIN = 4, 48


class Sample(NamedTuple):
    """Cleanliness on a day, with its interval."""

    date: date
    value: float
    low: float
    high: float


class Stretch(NamedTuple):
    """The `points` of an unbroken line and of its band."""

    line: str
    band: str


@dataclass(frozen=True, slots=True)
class Chart:
    """All that the template draws."""

    history: list[Stretch]
    forecast: Stretch | None
    limit: float | None
    cleanings: list[float]
    date_ticks: list[tuple[float, str]]
    value_ticks: list[tuple[float, str]]
    size: tuple[int, int] = (WIDTH, HEIGHT)
    frame: tuple[int, int, int, int] = (LEFT, RIGHT, TOP, BOTTOM)

    @property
    def phone_ticks(self) -> list[float]:
        """Return the places of the dates that a phone has room to label."""
        inside = [x for x, _ in self.date_ticks if PHONE_MARGIN <= x <= WIDTH - PHONE_MARGIN]
        return inside if len(inside) <= MOST_PHONE_TICKS else inside[::2]


def draw(dossier: Dossier) -> Chart | None:
    """Lay out the period's cleanliness, with the forecast if the period reaches today."""
    history = _samples(measured(dossier.period_days))
    if not history:
        return None
    # The forecast may take half of the width, or a month.
    horizon = dossier.end + max(dossier.end - history[0].date, timedelta(days=30))
    path = dossier.status.forecast.path if dossier.is_current else ()
    forecast = _samples(step for step in path if history[-1].date <= step.date <= horizon)
    cleaned = [local_date(cleaning.time) for cleaning in dossier.period_cleanings]
    dates = [sample.date for sample in history + forecast] + cleaned
    first, last = min(dates) - timedelta(days=1), max(dates) + timedelta(days=1)
    highest = max(sample.value for sample in history + forecast)
    step = 0.2 * math.ceil(highest / 1.4) if highest > 1.4 else 0.2
    top = max(1.1, highest * 1.05)

    def x(day: date) -> float:
        return round(LEFT + (RIGHT - LEFT) * (day - first) / (last - first), 1)

    def y(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * min(max(value / top, 0), 1), 1)

    def stretch(samples: Sequence[Sample]) -> Stretch:
        # The first point is doubled, so that a lone day shows as a dot.
        line = [(sample.date, sample.value) for sample in (samples[0], *samples)]
        band = [(sample.date, sample.high) for sample in samples] + [
            (sample.date, sample.low) for sample in samples[::-1]
        ]
        return Stretch(*(" ".join(f"{x(day)},{y(value)}" for day, value in points) for points in (line, band)))

    return Chart(
        [stretch(run) for run in _unbroken(history)],
        stretch(forecast) if forecast else None,
        None if dossier.status.limit is None else y(dossier.status.limit),
        [x(day) for day in cleaned],
        [(x(day), label) for day, label in _date_ticks(dossier.texts, first, last)],
        [(y(n * step), dossier.texts.percent(n * step)) for n in range(int(top / step) + 1)],
    )


def _samples(days: Iterable[Day | Projection]) -> list[Sample]:
    return [
        Sample(day.date, day.cleanliness, day.low, day.high)
        for day in days
        if day.cleanliness is not None and day.low is not None and day.high is not None
    ]


def _unbroken(samples: Sequence[Sample]) -> Iterator[list[Sample]]:
    """Split at stops, so that no line is drawn where nothing was measured."""
    run: list[Sample] = []
    for sample in samples:
        if run and sample.date - run[-1].date > LONGEST_JOINED_GAP:
            yield run
            run = []
        run.append(sample)
    yield run


def _date_ticks(texts: Texts, first: date, last: date) -> list[tuple[date, str]]:
    days = [first + timedelta(days=n) for n in range((last - first).days + 1)]
    months = [(day, day.strftime(texts("format.month"))) for day in days if day.day == 1]
    ticks = months if len(months) >= 3 else [(day, texts.day(day)) for day in days]
    return ticks[:: math.ceil(len(ticks) / MOST_DATE_TICKS)]
