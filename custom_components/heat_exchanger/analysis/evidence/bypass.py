"""Tells a hot outlet that is probed beyond a bypass or a three-way valve.

At steady flows an exchanger's effectiveness is fixed, whatever the load. Beyond a bypass the total flow is steady, and
yet the effectiveness follows the load, because the valve moves water round the exchanger.
"""

from dataclasses import dataclass, field
from typing import Final

import numpy as np

from ...thermal.exchange import Ports
from ..readings import HOUR

_HOURS: Final = 24  # that show a bypass; twice as many show that it has gone, since a valve may rest at its stop
_LAG: Final = 6  # hours over which changes are taken
_LEAST_SWING: Final = 0.02  # ln: less than this is a plant at rest
_CONTRAST: Final = 3.5  # times


@dataclass(slots=True)
class BypassWatch:
    """Follows the last hours of running."""

    hours: list[tuple[float, ...]] = field(default_factory=list)  # the time, and the four temperatures
    began: float | None = None  # until a bypass has been ruled out, any may have been there from this first hour
    since: float | None = None

    def follow(self, time: float, ports: Ports) -> None:
        """Follow a steady hour of possible readings."""
        self.began = self.began if self.hours else time
        self.hours = [*self.hours[1 - 2 * _HOURS :], (time, *ports)]
        if len(self.hours) < 2 * _LAG or time // HOUR % (_LAG // 2):
            return
        verdict = _verdict(self.hours[-_HOURS:])
        if verdict is False and (self.since is None or _verdict(self.hours[:_HOURS]) is False):
            self.began = self.since = None
        elif verdict and self.since is None:
            self.since = self.began or self.hours[0][0]


def _verdict(hours: list[tuple[float, ...]]) -> bool | None:
    """Tell whether some hours show a bypass or rule it out. None is that they cannot tell."""
    _, hot_inlet, hot_outlet, cold_inlet, cold_outlet = np.array(hours).T
    drop, rise, span = np.log(
        np.maximum((hot_inlet - hot_outlet, cold_outlet - cold_inlet, hot_inlet - cold_inlet), 0.1)
    )
    series = np.array((rise - span, rise - drop, rise, cold_inlet))
    changes = series[:, _LAG:] - series[:, :-_LAG]
    effectiveness, ratio, load = np.sort(np.abs(changes[:3]))[:, changes.shape[1] // 2].tolist()
    if max(_CONTRAST / 2 * ratio, load / _CONTRAST) > max(effectiveness, _LEAST_SWING):
        return False
    # Thermostats that slow both flows raise the effectiveness too, but then the return cools.
    loaded = np.mean(changes[0] * changes[3] > 0) > 2 / 3
    steady = ratio < 2 * _LEAST_SWING and min(effectiveness, _CONTRAST * load) > max(_CONTRAST * ratio, _LEAST_SWING)
    return True if steady and loaded else None
