"""Tells a hot outlet that is probed beyond a bypass or a three-way valve.

At steady flows an exchanger's effectiveness is fixed, whatever the load. Beyond a bypass the total flow is steady, and
yet the effectiveness follows the load, because the valve moves water round the exchanger.
"""

import numpy as np

from ..readings import HOUR
from . import rows as column
from . import tuning
from .model import Residuals
from .rows import Rows


def speaks_for_bypass(hours: Rows, residuals: Residuals) -> int:
    """Return 1 if a day's hours show a bypass, -1 if they rule it out, and 0 if they cannot tell."""
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = hours[column.TEMPERATURES]
    changes = np.maximum((hot_inlet - hot_outlet, cold_outlet - cold_inlet, hot_inlet - cold_inlet), 0.1)
    drop, rise, span = np.log(changes)
    time, lag = hours[column.TIME], tuning.BYPASS_LAG
    near = time[lag:] - time[:-lag] <= 4 * lag * HOUR
    if near.sum() < lag:
        return 0
    flow, implied, by_flow = (
        each[-len(time) :] for each in (residuals.flow, residuals.implied_flow, residuals.by_flow)
    )
    series = np.array((drop - span, (flow - implied) * by_flow / changes[0], rise - drop, rise - drop + flow))
    effectiveness, unexplained, *flows = np.median(np.abs(series[:, lag:] - series[:, :-lag])[:, near], axis=1).tolist()
    if effectiveness < tuning.BYPASS_SMOOTHNESS * float(np.median(np.abs(np.diff(series[0])))):
        return 0
    if min(effectiveness, 2 * unexplained) > max(tuning.BYPASS_CONTRAST * min(flows), tuning.BYPASS_SWING):
        return 1
    return -1 if min(flows) > max(effectiveness, tuning.BYPASS_SWING) or 4 * unexplained < effectiveness else 0
