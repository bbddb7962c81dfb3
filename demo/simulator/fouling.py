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
    """Grow a deposit while the plant runs, and go on from what each cleaning, blockage or changeover leaves."""
    growth = scenario.growth
    scale = max(1 / growth.cleanliness - 1 / growth.initial, 0) / clean_k / _shape(growth, growth.days)
    age = np.cumsum(running) * scenario.instruments.interval / DAY
    grown = scale * _shape(growth, age + growth.age) + (1 / growth.initial - 1) / clean_k
    events = (
        *((day, "cleaning", scenario.residue) for day in scenario.cleanings),
        *((day, "debris", share) for day, share in scenario.debris),
        *((day, "changeover", cleanliness) for day, cleanliness in scenario.changeovers),
    )
    for day, kind, size in sorted(events):
        if (row := np.searchsorted(time, day * DAY)) == len(time):
            break
        if kind == "debris":
            grown[row:] += (1 / clean_k + grown[row]) * (1 / size - 1)
        else:
            left = size * grown[row] if kind == "cleaning" else (1 / size - 1) / clean_k
            grown[row:] = left + scale * _shape(growth, age[row:] - age[row])
    return grown
