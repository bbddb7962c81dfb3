"""Separately timed series, such as entities' histories, joined into rows."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..analysis.readings import MINUTE, PORTS, Channel, Floats, Readings

# When all four probes are silent for longer, the recording may have stopped, so nothing is filled in.
_LONGEST_SILENCE = 20 * MINUTE
# A switch reports only when it is thrown, and a setpoint when it is changed.
_SET_BY_HAND = frozenset({Channel.RUNNING, Channel.UNITS_IN_SERVICE, Channel.SUPPLY_SETPOINT})


class Series(NamedTuple):
    """Reports in order of time. Each holds until the next; NaN says that the source went offline."""

    time: Floats
    value: Floats

    def at(self, times: Floats, longest_hold: float = np.inf) -> Floats:
        """Return what was last reported before each time."""
        if not len(self.time):
            return np.full(len(times), np.nan)
        latest = np.searchsorted(self.time, times) - 1
        return np.where((latest >= 0) & (times - self.time[latest] <= longest_hold), self.value[latest], np.nan)


def align(series: Mapping[Channel, Series], longest_hold: float = np.inf) -> Readings:
    """Sample the series once a minute while the probes report, as the live feed would have."""
    reports = [series[port].time // MINUTE for port in PORTS if port in series]
    reports = reports or [each.time // MINUTE for each in series.values()]
    minutes = np.unique(np.concatenate([np.empty(0), *reports]))
    gaps = np.diff(minutes, append=np.inf)
    counts = np.where(gaps * MINUTE <= _LONGEST_SILENCE, gaps, 1).astype(np.intp)
    time = (np.repeat(minutes - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())) * MINUTE
    ends = time + MINUTE
    holds = {channel: np.inf if channel in _SET_BY_HAND else longest_hold for channel in series}
    return Readings(time, {channel: each.at(ends, holds[channel]) for channel, each in series.items()})
