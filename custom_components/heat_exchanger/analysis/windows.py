"""Windows: one compact row for each hour that had readings. This is a stored format."""

import math
from collections.abc import Iterator
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..thermal.exchange import Ports
from .readings import MINUTE, Channel, Floats, lacks_cold_inlet

# Means are over the steady rows, or over all rows of an hour that had no steady ones. NaN is unknown.
WINDOW: Final = np.dtype(
    [
        ("start", "<i8"),
        ("minutes", "u1"),  # with every bound temperature
        ("running_minutes", "u1"),  # in which heat seems to flow, if need be with the probes in another order
        ("steady_minutes", "u1"),
        ("moved", "u1"),  # bit i: the value of probe i changed within the hour
        ("hot_inlet", "<f4"),
        ("hot_outlet", "<f4"),
        ("cold_inlet", "<f4"),  # the exchanger's own: after the loop has joined the cold main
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
        ("make_up_flow", "<f4"),
        ("circulation_flow", "<f4"),
        ("circulation_temperature", "<f4"),
        ("units_in_service", "<f4"),
        ("supply_setpoint", "<f4"),
        ("cold_main", "<f4"),  # what the cold inlet's probe read, where it sits before the loop joins
        ("energy_total", "<f8"),  # J, the running total's last believed reading
        ("step", "<f4"),  # K, the coarsest in which a probe was seen to change
        ("interval", "<u2"),  # seconds from one row to the next; 0 if unknown
    ]
)
FIELDS: Final = tuple(WINDOW.names or ())
MEANS: Final = FIELDS[FIELDS.index("hot_inlet") : FIELDS.index("energy_total")]
_FIELDS_OF: Final = {
    (Channel.HOT_FLOW,): ("hot_flow", "hot_mass_flow"),
    (Channel.COLD_FLOW,): ("cold_flow", "cold_mass_flow"),
    (Channel.POWER,): ("power",),
    (Channel.ENERGY,): ("metered_power", "energy_total"),
    (Channel.RUNNING,): ("running",),
    (Channel.HOT_PRESSURE_DROP, Channel.HOT_INLET_PRESSURE): ("hot_pressure_drop",),
    (Channel.COLD_PRESSURE_DROP, Channel.COLD_INLET_PRESSURE): ("cold_pressure_drop",),
    (Channel.MAKE_UP_FLOW,): ("make_up_flow",),
    (Channel.CIRCULATION_FLOW,): ("circulation_flow",),
    (Channel.CIRCULATION_TEMPERATURE,): ("circulation_temperature",),
    (Channel.UNITS_IN_SERVICE,): ("units_in_service",),
    (Channel.SUPPLY_SETPOINT,): ("supply_setpoint",),
}
# Together these two meters give the cold flow.
_BOTH_STREAMS: Final = frozenset({Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW})
_WARMEST_MAIN: Final = 25.0  # °C
_FINE: Final = 35 * MINUTE  # rows further apart are hourly means, or as good as those
_TELLING_MINUTES: Final = 15  # of fine readings, which say more than the hour's mean does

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
    make_up_flow: float = math.nan
    circulation_flow: float = math.nan
    circulation_temperature: float = math.nan
    units_in_service: float = math.nan
    supply_setpoint: float = math.nan
    cold_main: float = math.nan
    energy_total: float = math.nan
    step: float = math.nan
    interval: int = 0

    @property
    def ports(self) -> Ports:
        """Return the four temperatures."""
        return Ports(self.hot_inlet, self.hot_outlet, self.cold_inlet, self.cold_outlet)


_BLANK: Final = np.array([Window(0, 0, 0, 0, 0, math.nan, math.nan, math.nan, math.nan)], WINDOW)


def no_windows() -> Windows:
    """Return an empty history."""
    return np.empty(0, WINDOW)


def blank_windows(starts: Floats) -> Windows:
    """Return hours of which nothing is known."""
    windows = np.repeat(_BLANK, len(starts))
    windows["start"] = starts
    return windows


def each(windows: Windows) -> Iterator[Window]:
    """Yield the rows one by one."""
    return (Window._make(row.item()) for row in windows)


def only_inputs(windows: Windows, inputs: frozenset[Channel]) -> Windows:
    """Return a copy without what was read from inputs that are not bound now, such as a meter found to be wrong."""
    windows = windows.copy()
    if lacks_cold_inlet(inputs):
        windows["cold_inlet"] = np.nan
    if Channel.CIRCULATION_TEMPERATURE in inputs:
        # Before the loop's probe was bound, the cold main was taken for the exchanger's inlet.
        windows["steady_minutes"][np.isnan(windows["cold_main"]) & (windows["cold_inlet"] < _WARMEST_MAIN)] = 0
    if inputs >= _BOTH_STREAMS:
        inputs |= {Channel.COLD_FLOW}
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
    # Where the interval is unknown, a probe that moved within the hour shows that it had several rows.
    fine = np.where(both["interval"] > 0, both["interval"] <= _FINE, both["moved"] > 0)
    telling = np.minimum(both["minutes"], _TELLING_MINUTES)
    both = both[np.lexsort((both["minutes"], inputs, coverage, fine, telling, both["start"]))]
    last: Windows = both[np.diff(both["start"], append=np.iinfo(np.int64).max) != 0]
    return last
