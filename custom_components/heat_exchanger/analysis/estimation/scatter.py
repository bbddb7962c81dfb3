"""Each plant's own scatter, which decides how far each of its residuals is believed."""

import math
from dataclasses import dataclass, field
from statistics import NormalDist
from typing import Final

import numpy as np

from ..plant import Application, Plant
from ..readings import Channel, Floats
from . import rows as column
from . import tuning
from .anchor import cold_rates
from .events import lone_steps
from .model import Residuals
from .rows import Rows, changes, middle

_MEDIAN_MISFIT: Final = NormalDist().inv_cdf(0.75)
_FEWEST: Final = 4  # values that show a scatter, and hours for which a draw of hot water lasts


@dataclass(slots=True)
class Scatter:
    """Of the exchanger and of the building, over the least."""

    lasting: Floats = field(default_factory=lambda: np.full(2, tuning.FIRST_SCATTER))  # from day to day
    hourly: Floats = field(default_factory=lambda: np.ones(2))  # within the last day
    flow: float | None = None  # the usual one
    # For each of the last days: every instrument's largest step of its own, and how far the primary meter swung alone.
    steps: list[Floats] = field(default_factory=list)
    swings: list[float] = field(default_factory=list)

    @property
    def habits(self) -> Floats:
        """Return by how many times each instrument outdoes a sound one's step on a usual day."""
        return middle(np.array(self.steps).T) if self.steps else np.ones(5)

    @property
    def shared(self) -> bool:
        """Tell whether the primary meter follows something that the exchanger does not."""
        return len(self.swings) >= tuning.WEEK and float(middle(np.array(self.swings))) > tuning.SHARED_SWING

    def worth(self, residuals: Residuals) -> Floats:
        """Return how far each row is believed. Standing pipes can look like a plant, but not at its usual flow."""
        far = 0.0 if self.flow is None else (residuals.flow - self.flow) / tuning.ODD_FLOW
        return np.asarray(1 / (1 + ((residuals.misfits[1] / tuning.ODD_DEPARTURE) ** 2 + far**2) ** 2))

    def learn(self, rows: Rows, residuals: Residuals, day: slice, trust: float) -> None:
        """Learn from a window, and from a day of it that follows its merged rows."""
        hours = residuals.relative[:, day.start :][:, : max(day.stop - day.start, 2 * _FEWEST)]
        self.hourly = _spread(hours - middle(hours)[:, None], self.hourly)
        rows[column.SCATTER, day.start :] = self.hourly[:, None]
        self.lasting = np.maximum(_spread(residuals.relative[:, : day.start], self.lasting), 1.0)
        # A flow that follows the radiators has their errors, which last for weeks and so hardly show in a fit.
        self.lasting[0] = max(self.lasting[0], 1 + tuning.THROTTLED_SCATTER * trust**2)
        self.flow = float(np.average(residuals.flow, weights=rows[column.HOURS] * rows[column.WORTH]))
        rows[column.WORTH, : day.stop] = self.worth(residuals)[: day.stop]

    def note_day(self, plant: Plant, hours: Rows, today: int) -> None:
        """Remember how far the instruments stepped in the last so many hours, and the primary meter swung in all."""
        own, usual = lone_steps(hours[:, -today:], np.ones(5))
        self.steps = [*self.steps[1 - tuning.WEEK :], np.abs(own / usual).max(axis=1)]
        # A running total lags the temperatures, and so swings by itself.
        direct = not (plant.three_probes or plant.inputs.isdisjoint((Channel.HOT_FLOW, Channel.POWER)))
        if plant.application is Application.HEATING and direct and (swing := _lone_swing(hours)) >= 0:
            self.swings = [*self.swings[1 - 3 * tuning.WEEK :], swing]


def _spread(values: Floats, unknown: Floats) -> Floats:
    if values.shape[1] < _FEWEST:
        return unknown
    return np.where(np.isfinite(values).sum(axis=1) >= _FEWEST, middle(np.abs(values)) / _MEDIAN_MISFIT, unknown)


def _lone_swing(hours: Rows) -> float:
    """Return how far the primary meter's flow swung over some hours in a way that no temperature did."""
    read = hours[column.TEMPERATURES]
    metered = np.fmax.reduce(cold_rates(hours, read, shared=False)[:2])
    known = np.abs(metered - middle(metered)) < tuning.ODD_FLOW / 2
    ends = np.maximum((read[0] - read[3], read[1] - read[2]), column.LEAST_CHANGE)
    if known.sum() < column.HOURS_A_DAY or middle(ends.min(axis=0)) < tuning.LEAST_GAP / 2:
        return math.nan
    # Any exchanger's law is close to linear in these, so a flow that really passes through it follows from them.
    mean_difference = 2 * np.sqrt(ends.prod(axis=0)) + ends.mean(axis=0)
    followed = np.array(
        (np.ones(len(known)), hours[column.CLOCK], read[2], *np.log((*changes(read), mean_difference)))
    )[:, known].T
    alone = metered[known] - followed @ np.linalg.lstsq(followed, metered[known])[0]
    # Draws last for hours; a meter's rounding does not.
    return float(middle(np.abs(np.convolve(alone, np.full(_FEWEST, 1 / _FEWEST), "valid")))) / _MEDIAN_MISFIT
