"""What goes wrong between the instruments and the log: gateways, templates, settings and polling."""

from collections.abc import Callable
from itertools import accumulate

import numpy as np

from .scenario import LogFault
from .signals import HOUR, Floats, during


def _on_change(values: Floats, threshold: float) -> Floats:
    readings: list[float] = values.tolist()
    sent = accumulate(readings, lambda last, new: last if abs(new - last) < threshold else new, initial=readings[0])
    return np.fromiter(sent, float)[1:]


def _polled(time: Floats, values: Floats, period: float) -> Floats:
    return values[np.searchsorted(time, time // period * period)]


def _last_hour(time: Floats, total: Floats) -> Floats:
    hour = time // HOUR * HOUR
    return np.asarray(np.interp(hour, time, total) - np.interp(hour - HOUR, time, total))


# From the times and the values while the fault lasts, and its size, to what is logged.
_EFFECTS: dict[str, Callable[[Floats, Floats, float], Floats]] = {
    "stepped": lambda time, values, size: np.round(values / size) * size,
    "on_change": lambda time, values, size: _on_change(values, size),
    "polled": lambda time, values, size: _polled(time, values, size * HOUR),
    "hung": lambda time, values, size: np.full_like(values, values[0]),
    "silent": lambda time, values, size: np.full_like(values, np.nan),
    "code": lambda time, values, size: np.full_like(values, size),
    "scaled": lambda time, values, size: values * size,
    "spike": lambda time, values, size: np.append(values[0] * size, values[1:]),
    "reset": lambda time, values, size: values - values[0],
    "hourly": lambda time, values, size: _last_hour(time, values),
}


def corrupt(fault: LogFault, time: Floats, columns: dict[str, Floats]) -> dict[str, Floats]:
    """Return the columns as a fault leaves them."""
    rows = during(time, fault.start, fault.end)
    if not rows.any():
        return columns
    changed = {key: columns[key].copy() for key in fault.inputs}
    for key, other in zip(fault.inputs, reversed(fault.inputs), strict=True):
        if fault.kind == "swapped":
            changed[key][rows] = columns[other][rows]
        else:
            changed[key][rows] = _EFFECTS[fault.kind](time[rows], columns[key][rows], fault.size)
    return columns | changed
