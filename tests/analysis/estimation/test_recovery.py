"""The law of upsets: once the readings are sound again, all is as on a plant that never had one."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.plants import CLEAN_START, DISTRICT, METERED, Site, fitted
from custom_components.heat_exchanger.analysis.readings import PORTS
from demo.simulator import Growth
from tests.analysis.estimation.test_four_probes import winter

BEGINS, RECOVERY = 20, 7  # days
SITES = {
    "four probes": Site(winter(DISTRICT, days=36, growth=Growth(cleanliness=0.8, days=36)), settings=CLEAN_START),
    "metered": Site(
        winter(fitted(METERED, "heat_power"), days=36, growth=Growth(cleanliness=0.5, days=18)), "datasheet"
    ),
}
FIELDS = st.sampled_from([*map(str, PORTS), "power"])


def shifted(hours, field, size):
    hours[field] += 12 * size


def scaled(hours, field, size):
    hours[field] *= 10**size


def stuck(hours, field, size):
    hours[field] = hours[field][0]
    hours["moved"] &= 15 - (1 << PORTS.index(field) if field in PORTS else 0)


def silent(hours, field, size):
    hours[field] = np.nan
    hours["minutes"] *= field not in PORTS


def noisy(hours, field, size):
    hours[field] += np.random.default_rng(1).normal(0, 10 * abs(size), len(hours))


def swapped(hours, field, size):
    other = PORTS[int(abs(size) * 3.99)]
    if field in PORTS:
        hours[field], hours[other] = hours[other].copy(), hours[field].copy()


@cache
def untroubled(name):
    """Return the plant on the eve of its upset, and its status at the end without one."""
    replay = SITES[name].replay(8)
    replay.until(BEGINS)
    return replay, replace(replay, monitor=replay.monitor.copy()).until()


@settings(max_examples=30, derandomize=True, deadline=None)
@given(
    name=st.sampled_from(list(SITES)),
    upset=st.sampled_from([shifted, scaled, stuck, silent, noisy, swapped]),
    field=FIELDS,
    size=st.floats(-1, 1),
    length=st.integers(1, 7 * 24),
)
def test_any_upset_of_up_to_a_week_leaves_no_trace(name, upset, field, size, length):
    eve, sound = untroubled(name)
    replay = replace(eve, monitor=eve.monitor.copy(), windows=eve.windows.copy())
    first = int(np.searchsorted(replay.windows["start"], replay.time(BEGINS + 1)))
    upset(replay.windows[first : first + length], field, size)

    status = replay.until()

    assert replay.season.scenario.days >= BEGINS + 1 + length / 24 + RECOVERY
    assert status.estimate.cleanliness == pytest.approx(sound.estimate.cleanliness, abs=0.03)
    assert (status.faults, status.needs_cleaning, status.method) == ((), sound.needs_cleaning, sound.method)
    assert not replay.monitor.cleanings()
