"""Terms: what changes with time. Each adds a step or a ramp to one unknown, and has one size to be fitted."""

import math
from enum import StrEnum
from typing import Final, NamedTuple

import numpy as np

from ..readings import Floats
from . import rows as column
from . import tuning
from . import unknowns as u
from .rows import Rows

FROM_START: Final = -math.inf


class Change(StrEnum):
    """What a term stands for. All but the first two are events."""

    GROWTH = "growth"
    FURTHER_DRIFT = "further_drift"
    CLEANING = "cleaning"
    BLOCKAGE = "blockage"
    CHANGEOVER = "changeover"
    PUMP = "pump"
    BUILDING = "building"
    SLIP = "slip"
    DRIFT = "drift"
    SWAP = "swap"
    FROZEN = "frozen"
    GAIN = "gain"


RAMPS: Final = frozenset({Change.GROWTH, Change.DRIFT, Change.FURTHER_DRIFT})
OF_SENSORS: Final = frozenset(
    {Change.SLIP, Change.DRIFT, Change.FURTHER_DRIFT, Change.SWAP, Change.FROZEN, Change.GAIN}
)


class Term(NamedTuple):
    """A step at `start`, or a ramp from running day `first` to `last`. Either is gone again at `end`."""

    change: Change
    target: int
    start: float
    mean: float = 0.0  # the prior of its size, or of a ramp's slope
    deviation: float = 1.0
    odds: float = 0.0
    end: float = math.inf
    first: float = 0.0
    last: float = math.inf
    follows: bool = False  # its slope is expected to be the last ramp's, and not the mean
    reviewed: float = 0.0  # the running day on which it was last weighed against the others
    ports: tuple[int, ...] = ()  # of the probes that it concerns; in pairs for a swap
    pause: float = 0.0  # seconds without evidence just before it

    @property
    def is_event(self) -> bool:
        """Tell whether the readings had to speak for it."""
        return self.change not in (Change.GROWTH, Change.FURTHER_DRIFT)

    @property
    def is_leak(self) -> bool:
        """Tell whether its size is a share of the pipe's excess over the room, and not K."""
        return u.LEAK <= self.target < u.LEVEL or self.target >= u.SLIP_LEAK

    @property
    def stands(self) -> bool:
        """Tell whether it has not ended."""
        return self.end == math.inf

    @property
    def key(self) -> tuple[Change, int, float]:
        """Return what stays the same while the term lasts."""
        return self.change, self.target, self.start

    @property
    def subject(self) -> tuple[int, ...]:
        """Return what the terms that are mended together have in common."""
        return self.ports or (-self.target,)


type Terms = tuple[Term, ...]


class Layout:
    """Terms as arrays, for applying them to rows."""

    def __init__(self, terms: Terms) -> None:
        """Gather the terms' spans and targets."""
        self.terms = terms
        self.targets = np.array([term.target for term in terms], dtype=int)
        spans = [(term.start, term.end, term.first, term.last, term.change in RAMPS) for term in terms]
        self._spans = np.array(spans).reshape(-1, 5).T[:, :, None]
        self._spread = np.equal.outer(np.arange(u.COUNT), self.targets).astype(float)
        self.last_knot = max(term.first for term in terms if term.change is Change.GROWTH)
        self.blames_sensors = any(term.change in OF_SENSORS and term.stands for term in terms)
        self.sizeless = [term for term in terms if term.target == u.NOTHING]

    def shapes(self, time: Floats, clock: Floats) -> Floats:
        """Return how much of each term's size there is at each moment."""
        start, end, first, last, ramp = self._spans
        shapes = np.where(ramp, np.maximum(np.minimum(clock, last) - first, 0.0), time >= start)
        return np.asarray(shapes * (time < end))

    def unknowns(self, values: Floats, shapes: Floats) -> Floats:
        """Return each moment's unknowns, from their constant parts followed by the terms' sizes."""
        return np.asarray(values[: u.COUNT, None] + (self._spread * values[u.COUNT :]) @ shapes)

    def mended(self, rows: Rows) -> tuple[Rows, Floats | None]:
        """Return the rows with swapped probes put back, and the extra variance of frozen ones."""
        blind = None
        for term in self.sizeless:
            during = (rows[column.TIME] >= term.start) & (rows[column.TIME] < term.end)
            if term.change is Change.FROZEN:
                blind = np.zeros((4, len(during))) if blind is None else blind
                blind[term.ports[0], during] = tuning.BLIND**2
                continue
            rows = rows.copy()
            read = rows[column.TEMPERATURES]
            for one, other in zip(term.ports[::2], term.ports[1::2], strict=True):
                read[one, during], read[other, during] = read[other, during], read[one, during]
        return rows, blind
