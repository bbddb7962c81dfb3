"""Substations as they are piped, on simulated plants."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.plants import (
    BOILERS,
    DISTRICT,
    LOOP,
    LOOP_APART,
    METERED,
    NEVER,
    PARALLEL,
    SHARED,
    THREE_PROBES,
    Site,
    fitted,
)
from benchmarks.scores import score_replay
from custom_components.heat_exchanger.analysis.results import FaultKind, ShortfallCause
from demo.simulator import HOT_WATER, Growth, LogFault
from tests.analysis.estimation.test_four_probes import winter

WATCHED = fitted(DISTRICT, "hot_flow", "outdoor_temperature", "supply_setpoint")


@pytest.mark.parametrize(
    "scenario",
    [
        pytest.param(fitted(LOOP, "make_up_flow"), id="cold water metered"),
        pytest.param(fitted(LOOP, "circulation_flow"), id="loop metered"),
        pytest.param(LOOP_APART, id="loop apart"),
        pytest.param(THREE_PROBES, id="three probes"),
        pytest.param(SHARED, id="shared meter"),
        pytest.param(replace(PARALLEL, in_service=((0, 1), (15, 2), (40, 1), (45, 2))), id="parallel units"),
        pytest.param(replace(METERED, datasheet=replace(METERED.datasheet, margin=0.15)), id="margin"),
    ],
)
def test_each_scheme_is_measured(scenario):
    score = score_replay(Site(winter(scenario), "datasheet").replay(1))
    assert np.mean(np.abs(score.live)) < 4
    assert np.mean(score.covered) > 0.9
    assert score.missed == [False]
    assert not score.false_alarms + score.false_faults + score.cleanings_invented


def test_a_shared_meter_is_noticed_and_set_aside():
    replay = Site(winter(SHARED, days=30), "datasheet", {"shared_meter": None}).replay(2)
    status = replay.until()
    assert [fault.kind for fault in status.faults] == [FaultKind.SHARED_METER]
    assert status.estimate.cleanliness == pytest.approx(replay.season.truth.cleanliness[-1], abs=0.05)


def test_a_standby_unit_that_takes_over_is_no_cleaning():
    replay = Site(winter(METERED, changeovers=((48.4, 0.9),)), "datasheet").replay(3)
    status = replay.until()
    assert status.estimate.cleanliness == pytest.approx(replay.season.truth.cleanliness[-1], abs=0.04)
    assert (status.needs_cleaning, status.faults, replay.monitor.cleanings()) == (False, (), [])


def test_a_probe_beyond_a_three_way_valve_gives_only_a_bound_until_it_is_moved():
    scenario = winter(BOILERS, days=30, growth=NEVER)
    replay, moved = (Site(replace(scenario, bypass=bypass), "datasheet").replay(4) for bypass in (True, False))
    status = replay.until(5)
    assert [fault.kind for fault in status.faults] == [FaultKind.BYPASS]
    assert (status.estimate, status.needs_cleaning) == (None, None)
    assert 0 < status.at_least < 1

    replay.until(15)
    replay.windows = moved.windows
    status = replay.until()
    assert (status.faults, status.at_least, status.needs_cleaning) == ((), None, False)
    assert status.estimate.cleanliness > 0.9
    assert replay.monitor.days()[8].cleanliness is None
    assert not replay.monitor.cleanings()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"growth": Growth(cleanliness=0.2, days=25)}, ShortfallCause.FOULING),
        ({"growth": NEVER, "starved": ((20, 30, 0.25),)}, ShortfallCause.PRIMARY_FLOW),
        ({"growth": NEVER, "underheated": ((20, 30, 30),)}, ShortfallCause.PRIMARY_TEMPERATURE),
    ],
)
def test_why_the_supply_falls_short(changes, cause):
    replay = Site(winter(WATCHED, days=36, **changes), "datasheet").replay(5)
    assert not replay.until(1.5).supply.short
    supply = replay.until(27).supply
    assert (supply.short, supply.cause) == (True, cause)
    assert replay.monitor.days()[26].shortfall_cause is cause
    assert replay.until().supply.short == (cause is ShortfallCause.FOULING)


def test_a_controller_with_a_lower_curve_of_its_own_is_no_shortfall():
    scenario = fitted(winter(DISTRICT, days=15, growth=NEVER), "outdoor_temperature")
    replay = Site(scenario, "datasheet", {"curve_supply": 100, "curve_return": 72}).replay(6)
    replay.until()
    assert sum(day.shortfall_cause is not None for day in replay.monitor.days()) == 0


def test_a_meter_in_the_wrong_unit_is_not_taken_for_an_exchanger_better_than_new():
    fault = LogFault("scaled", ("cold_flow",), size=3.6)
    scenario = fitted(HOT_WATER, "cold_flow", interval=120, log_faults=(fault,))
    growth = Growth(cleanliness=0.45, days=30)
    replay = Site(replace(scenario, days=11, growth=growth, cleanings=()), "datasheet").replay(7)
    status = replay.until(10.5)
    assert [fault.channels for fault in status.faults] == [("cold_flow",)]
    assert status.estimate.low < replay.season.truth.cleanliness[10] < status.estimate.high
    assert status.estimate.cleanliness == pytest.approx(replay.season.truth.cleanliness[10], abs=0.08)
