"""Terms: what changes with time. Each adds a step or a ramp to one unknown, and has one size to be fitted."""

import math
from collections.abc import Sequence
from typing import Final, NamedTuple

import numpy as np

from ..readings import HOUR, Floats
from ..results import Change
from . import rows as column
from . import tuning
from . import unknowns as u
from .rows import Rows

FROM_START: Final = -math.inf
RAMPS: Final = frozenset({Change.GROWTH, Change.DRIFT})
OF_SENSORS: Final = frozenset({Change.SLIP, Change.DRIFT, Change.GAIN})
RENEWALS: Final = frozenset({Change.CLEANING, Change.CHANGEOVER})

type Key = tuple[Change, int, float]


class Term(NamedTuple):
    """A step at `start`, or a ramp from running day `first` to `last`. Either is gone again at `end`."""

    change: Change
    target: int
    start: float
    first: float
    mean: float  # the prior of its size, or of a ramp's slope
    deviation: float
    odds: float = 0.0
    pause: float = 0.0  # seconds without evidence just before it
    excess: float = 0.0  # K over the room at which a probe that leaks to the room has this size; 0 for any other term
    follows: bool = False  # its slope is expected to be the last ramp's, and not the mean
    last: float = math.inf
    end: float = math.inf

    @property
    def is_event(self) -> bool:
        """Tell whether the readings had to speak for it."""
        return self.change is not Change.GROWTH

    @property
    def stands(self) -> bool:
        """Tell whether it has not ended."""
        return self.end == math.inf

    @property
    def after_stop(self) -> bool:
        """Tell whether the plant stood just before. One missing hour may have been only unsteady."""
        return self.pause > HOUR

    @property
    def blames_sensor(self) -> bool:
        """Tell whether it is a fault that stands."""
        return self.change in OF_SENSORS and self.stands

    @property
    def key(self) -> Key:
        """Return what stays the same while the term lasts."""
        return self.change, self.target, self.start


class Layout:
    """Terms as arrays, for applying them to rows."""

    def __init__(self, terms: Sequence[Term]) -> None:
        """Gather the terms' spans and targets."""
        self.terms = terms
        self.targets = np.array([term.target for term in terms], dtype=int)
        spans = [(term.start, term.end, term.first, term.last, term.change in RAMPS) for term in terms]
        self._spans = np.array(spans).reshape(-1, 5).T[:, :, None]
        self._spread = np.equal.outer(np.arange(u.COUNT), self.targets).astype(float)
        self._leaks = [(index, term) for index, term in enumerate(terms) if term.excess]

    def shapes(self, rows: Rows) -> Floats:
        """Return how much of each term's size there is in each row."""
        (start, end, first, last, ramp), time = self._spans, rows[column.TIME]
        shapes = np.where(ramp, np.maximum(np.minimum(rows[column.CLOCK], last) - first, 0.0), time >= start)
        for index, term in self._leaks:
            shapes[index] *= (rows[column.TEMPERATURES][term.target - u.SLIP] - tuning.ROOM) / term.excess
        return np.asarray(shapes * (time < end))

    def unknowns(self, values: Floats, shapes: Floats) -> Floats:
        """Return each row's unknowns, from their constant parts followed by the terms' sizes."""
        return np.asarray(values[: u.COUNT, None] + (self._spread * values[u.COUNT :]) @ shapes)
