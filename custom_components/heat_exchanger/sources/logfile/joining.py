"""The series of a long or sparse table, joined into rows."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...analysis.readings import PORTS, Channel, Readings
from ..align import Series, align

_INSTANT = 1e-3  # s; `Series.at` gives what was reported before a time
_HELD = (Channel.RUNNING, Channel.UNITS_IN_SERVICE, Channel.SUPPLY_SETPOINT)


def added_up(switches: Sequence[Series]) -> Series:
    """Return how many switches are on, from when all are known."""
    if len(switches) == 1:
        return switches[0]
    time = np.unique(np.concatenate([switch.time for switch in switches]))
    return Series(time, np.sum([switch.at(time + _INSTANT) for switch in switches], axis=0))


def joined(series: Mapping[Channel, Series], longest_hold: float) -> Readings:
    """Return a row for each time if the probes share their times, as a database's means do; else one a minute."""
    clocks = [series[port].time for port in PORTS if port in series] or [
        max((s.time for s in series.values()), key=len)
    ]
    if not all(np.array_equal(clock, clocks[0]) for clock in clocks):
        return align(series, longest_hold)
    time = np.unique(clocks[0])
    ends = time + _INSTANT
    return Readings(
        time, {channel: each.at(ends, np.inf if channel in _HELD else longest_hold) for channel, each in series.items()}
    )
