"""Statistics held flat, and those of probes that only seem so."""

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.readings import PORTS, Channel
from custom_components.heat_exchanger.sources.downtime import held

GAP = range(40, 60)
HOURS = np.arange(100)


def table(minutes, gap=GAP):
    """Return the hourly statistics of values a minute apart, with the last state held through the gap."""
    values = minutes.reshape(-1, 60).copy()
    values[gap] = values[gap[0] - 1, -1]
    return np.array([values.mean(axis=1), values.min(axis=1), values.max(axis=1)])


def probes(step, drift):
    """Return four probes that drift by so many K an hour."""
    minute = np.arange(6000)
    return {port: table(np.round((90 - 13.3 * n + drift * minute / 60) / step) * step) for n, port in enumerate(PORTS)}


@pytest.mark.parametrize(("step", "drift"), [(0.01, 0.02), (0.1, 0.3), (1, 0.4), (0.5, 1)])
def test_downtime_is_found(step, drift):
    assert set(GAP) <= set(HOURS[held(probes(step, drift))]) <= set(range(37, 62))


def test_coarse_probes_may_stand_still_unless_a_restless_meter_does_too():
    steady = probes(1, 0.03)
    assert not held(steady).any()
    flow = table(np.random.default_rng(1).normal(5, 0.05, 6000))
    assert HOURS[held(steady | {Channel.HOT_FLOW: flow})].tolist() == list(GAP)


@pytest.mark.parametrize(("step", "is_held"), [(1, False), (0.01, True)])
def test_values_that_never_move_are_told_by_their_digits(step, is_held):
    assert held(probes(step, 0)).tolist() == [is_held] * 100
