"""All that the estimator carries from one hour to the next."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ..readings import DAY
from . import rows as column
from . import tuning
from .anchor import Anchor
from .fit import Fit, Past, Problem
from .model import Model, Noise
from .noise import Scatter
from .rows import Rows
from .start import StartPrior, nameplate_witness
from .terms import Term


class Rival(NamedTuple):
    """The next best explanation of an event."""

    event: Term
    odds: float  # against it
    level: float  # that it gives, less the chosen one's
    blames_sensors: bool


@dataclass(slots=True)
class Unease:
    """Page's cumulative sum of the odds that something has changed."""

    odds: float = 0.0
    since: float = 0.0
    searched_at: float = 0.0  # the odds at which no cause was found


@dataclass(slots=True)
class Belief:
    """The window, its fit, and the prior that stands for the rows before it."""

    anchor: Anchor
    rows: Rows
    past: Past
    fit: Fit
    noise: Noise
    began: float
    clean_start: bool  # by the operator's word
    hours: int = 0
    hourly_from: float = -math.inf  # rows before this time have been merged
    closed_hours: int = 0  # of those, in days that have been closed
    days: int = 0
    scatter: list[Scatter] = field(default_factory=list)  # of the last days
    unrest: float = 0.0  # of the last day, and so presumably of this one
    calm_days: int = 0  # in a row, until there have been enough
    calm_hours: int = 0
    restless_days: int = 0
    unease: Unease = field(default_factory=Unease)
    rival: Rival | None = None
    settled_steps: tuple[Term, ...] = ()  # cleanings and changeovers that have left the window
    floor: float = 0.0  # the share of the first resistance that later days have shown to be deposit
    cleaned: bool = False  # a cleaning has shown what clean is
    sensitivity: float = 0.0  # K for a unit of ln resistance, at the higher loads lately
    first_sensitivity: float = 0.0  # the same in the first weeks
    impossible_hours: int = 0  # in a row, even by the best explanation
    bypass_days: int = 0
    bypass_since: float = 0.0

    @property
    def time(self) -> float:
        """Return the start of the last hour."""
        return float(self.rows[column.TIME, -1])

    @property
    def clock(self) -> float:
        """Return the running days so far."""
        return float(self.rows[column.CLOCK, -1])

    @property
    def whole(self) -> bool:
        """Tell whether the window still reaches back to the start."""
        return bool(self.rows[column.TIME, 0] <= self.began + DAY)

    def problem(self, model: Model) -> Problem:
        """Return what all explanations of the window have in common."""
        anchor = self.anchor
        if self.clean_start and not (anchor.by_phi and not anchor.learned):
            start = StartPrior(tuning.START_CLEAN, self.floor, tuning.MOST_SHARE)
        elif not anchor.learned:
            start = (
                StartPrior(tuning.START_BY_PHI)
                if anchor.by_phi
                else StartPrior(tuning.START_ON_SHEET, least=tuning.UNTOLD_MARGIN)
            )
        else:
            mixture = tuning.START_AFTER_CLEANING if self.cleaned else tuning.START_UNKNOWN
            nameplate = nameplate_witness(model, self.fit.values) if self.hours > tuning.FIRST_HOURS else None
            blur = tuning.WILSON_ERROR * self.noise.scale if model.plant.knows_a_flow else tuning.INFERRED_WILSON_ERROR
            start = StartPrior(mixture, self.floor, tuning.MOST_SHARE, blur, nameplate)
        return Problem(model, self.rows, self.noise, self.past, start)
