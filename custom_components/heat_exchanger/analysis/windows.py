"""Windows: one compact row for each hour that had readings. This is a stored format."""

import math
from collections.abc import Iterator
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..thermal.exchange import Ports
from .readings import Channel

# Means are over the steady rows, or over all rows of an hour that had no steady ones. NaN is unknown.
WINDOW: Final = np.dtype(
    [
        ("start", "<i8"),
        ("minutes", "u1"),  # with all four temperatures
        ("running_minutes", "u1"),
        ("steady_minutes", "u1"),
        ("moved", "u1"),  # bit i: the value of port i changed within the hour
        ("hot_inlet", "<f4"),
        ("hot_outlet", "<f4"),
        ("cold_inlet", "<f4"),
        ("cold_outlet", "<f4"),
        ("outdoor", "<f4"),
        ("hot_flow", "<f4"),
        ("cold_flow", "<f4"),
        ("hot_mass_flow", "<f4"),
        ("cold_mass_flow", "<f4"),
        ("power", "<f4"),
        ("metered_power", "<f4"),  # from the running total
        ("running", "<f4"),
        ("hot_pressure_drop", "<f4"),
        ("cold_pressure_drop", "<f4"),
    ]
)
FIELDS: Final = tuple(WINDOW.names or ())
MEANS: Final = FIELDS[5:]
_FIELDS_OF: Final = {
    (Channel.HOT_FLOW,): ("hot_flow", "hot_mass_flow"),
    (Channel.COLD_FLOW,): ("cold_flow", "cold_mass_flow"),
    (Channel.POWER,): ("power",),
    (Channel.ENERGY,): ("metered_power",),
    (Channel.RUNNING,): ("running",),
    (Channel.HOT_PRESSURE_DROP, Channel.HOT_INLET_PRESSURE): ("hot_pressure_drop",),
    (Channel.COLD_PRESSURE_DROP, Channel.COLD_INLET_PRESSURE): ("cold_pressure_drop",),
}

type Windows = NDArray[np.void]


class Window(NamedTuple):
    """One row of WINDOW as Python numbers."""

    start: float
    minutes: int
    running_minutes: int
    steady_minutes: int
    moved: int
    hot_inlet: float
    hot_outlet: float
    cold_inlet: float
    cold_outlet: float
    outdoor: float = math.nan
    hot_flow: float = math.nan
    cold_flow: float = math.nan
    hot_mass_flow: float = math.nan
    cold_mass_flow: float = math.nan
    power: float = math.nan
    metered_power: float = math.nan
    running: float = math.nan
    hot_pressure_drop: float = math.nan
    cold_pressure_drop: float = math.nan

    @property
    def ports(self) -> Ports:
        """Return the four temperatures."""
        return Ports(self.hot_inlet, self.hot_outlet, self.cold_inlet, self.cold_outlet)


def no_windows() -> Windows:
    """Return an empty history."""
    return np.empty(0, WINDOW)


def each(windows: Windows) -> Iterator[Window]:
    """Yield the rows one by one."""
    return (Window._make(row.item()) for row in windows)


def only_inputs(windows: Windows, inputs: frozenset[Channel]) -> Windows:
    """Return a copy without what was read from inputs that are not bound now, such as a meter found to be wrong."""
    windows = windows.copy()
    for channels, names in _FIELDS_OF.items():
        for name in () if inputs.intersection(channels) else names:
            windows[name] = np.nan
    return windows


def merge(old: Windows, new: Windows) -> Windows:
    """Join two histories. An hour in both keeps its better-founded row, and the new one on a tie."""
    both = np.concatenate((old, new))
    inputs = np.sum([np.isfinite(both[name]) for name in MEANS], axis=0)
    # Half an hour counts as a whole one, so that a log with a meter can replace a fuller one without.
    coverage = np.minimum(both["minutes"], 30)
    both = both[np.lexsort((both["minutes"], inputs, coverage, both["start"]))]
    last: Windows = both[np.diff(both["start"], append=np.iinfo(np.int64).max) != 0]
    return last
