"""The true fouling resistance, in m²·K/W."""

import numpy as np

from .scenario import Growth, Scenario
from .signals import DAY, Floats, Mask, Values


def _shape(growth: Growth, age: Values) -> Floats:
    if growth.law == "kern_seaton":
        return np.asarray(-np.expm1(-age / growth.time_constant))
    if growth.law == "accelerating":
        return np.asarray(np.expm1(np.minimum(age / growth.time_constant, 10)))
    return np.asarray(age)


def resistance(scenario: Scenario, clean_k: float, time: Floats, running: Mask) -> Floats:
    """Grow a deposit while the plant runs, and start again from a residue after each cleaning."""
    growth = scenario.growth
    scale = (1 / growth.cleanliness - 1) / clean_k / _shape(growth, growth.days)
    age = np.cumsum(running) * scenario.instruments.interval / DAY
    grown = scale * _shape(growth, age + growth.age)
    for row in np.searchsorted(time, np.sort(scenario.cleanings) * DAY):
        if row < len(time):
            grown[row:] = scenario.residue * grown[row] + scale * _shape(growth, age[row:] - age[row])
    return grown
