"""All that the estimator carries from one hour to the next."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..readings import DAY
from ..results import Change
from . import rows as column
from .anchor import Anchor
from .fit import ArrivalCost, Fit
from .rows import Rows
from .scatter import Scatter
from .terms import Term


class Decision(NamedTuple):
    """Why an event was accepted, as it was last weighed."""

    event: Term
    size: float
    odds: float  # against nothing having happened
    rival: Change | None  # the next best explanation; None is that nothing happened
    margin: float  # the odds against that
    shift: float  # the level that it gives, less the chosen one's
    clock: float


@dataclass(slots=True)
class Cusum:
    """Page's cumulative sum of the odds that something has changed."""

    odds: float = 0.0
    since: float = 0.0
    searched_at: float = 0.0  # the odds at which no cause was found


@dataclass(slots=True)
class Belief:
    """The window, its fit, and the arrival cost that stands for the rows before it."""

    anchor: Anchor
    rows: Rows
    arrival: ArrivalCost
    fit: Fit
    began: float
    clean_start: bool  # by the operator's word
    hours: int = 0
    days: int = 0
    merged: int = 0  # rows at the window's head that are blocks of hours
    today: int = 0  # rows at its end since a day was closed
    scatter: Scatter = field(default_factory=Scatter)
    cusum: Cusum = field(default_factory=Cusum)
    innovations: list[float] = field(default_factory=list)  # K, of the last hours
    decisions: list[Decision] = field(default_factory=list)
    renewals: tuple[Term, ...] = ()  # cleanings and changeovers that have left the window
    gain: float | None = None  # the most that those have taken off the first resistance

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
