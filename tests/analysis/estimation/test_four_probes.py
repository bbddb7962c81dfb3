"""Four probes and no settings, on simulated plants whose buildings follow other laws than the estimator's."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.plants import BOILERS, CLEAN_START, DISTRICT, LOOP, METERED, NEVER, THERMOSTATS, Site, fitted
from benchmarks.scores import score_replay
from custom_components.heat_exchanger.analysis.estimation import rows as column
from custom_components.heat_exchanger.analysis.estimation.events import Table
from custom_components.heat_exchanger.analysis.plant import Logbook, Method
from custom_components.heat_exchanger.analysis.results import Addition, Basis, Change, FaultKind, FlowSource
from demo.simulator import Growth, ProbeFault

WINTER = {"days": 60, "coldest_day": 30, "growth": Growth(cleanliness=0.5, days=55), "cleanings": ()}
FOULED = WINTER | {"growth": Growth(cleanliness=0.45, days=60, initial=0.48)}


def winter(scenario, **changes):
    return replace(fitted(scenario, *scenario.instruments.inputs, gaps=()), **WINTER | changes)


@pytest.mark.parametrize(
    ("scenario", "source"),
    [(DISTRICT, FlowSource.STEADY_PUMP), (THERMOSTATS, FlowSource.RADIATORS), (LOOP, FlowSource.CIRCULATION)],
    ids=["pump", "thermostats", "loop"],
)
def test_the_flows_are_inferred_and_the_alarm_comes(scenario, source):
    replay = Site(winter(scenario)).replay(1)
    score = score_replay(replay)
    status = replay.until()
    assert (status.method, status.flow_source) == (Method.RESISTANCE, source)
    assert np.mean(np.abs(score.live)) < 7
    assert np.mean(score.covered) > 0.9
    assert score.missed == [False]
    assert not score.false_alarms + score.false_faults + score.cleanings_invented


def test_the_published_method_is_kept_if_it_is_chosen():
    assert Site(winter(DISTRICT, days=8), settings={"method": "phi"}).replay(1).until().method is Method.PHI


def test_a_first_value_comes_within_hours_and_learning_shows_as_progress():
    replay = Site(winter(DISTRICT, days=4, stops=0)).replay(1)
    early = replay.until(4 / 24)
    assert early.estimate.high == 1
    assert 0 < early.learned < replay.until(1).learned < replay.until(3).learned == 1


@pytest.mark.parametrize(
    "changes", [((20, 1.4),), ((20, 0.33),), ((20, 3.0), (23, 1.0))], ids=["faster", "third", "spell"]
)
def test_a_change_of_the_pump_is_no_fouling_and_no_stop(changes):
    replay = Site(winter(DISTRICT, days=40, growth=NEVER, stops=0, pump_changes=changes)).replay(2)
    score = score_replay(replay)
    assert min(score.live) > -12
    assert not score.false_faults + score.cleanings_invented
    assert all(day.running_hours > 9 and day.cleanliness for day in replay.monitor.days()[:-1])


def test_four_probes_cannot_tell_a_fouled_start_and_say_so():
    replay = Site(winter(DISTRICT, **FOULED | {"days": 30})).replay(3)
    status = replay.until()
    assert status.estimate.low < replay.season.truth.cleanliness[-1]
    assert status.reference.start_unknown
    assert status.additions[0] is Addition.CLEAN_START


def test_the_operators_word_settles_the_start():
    scenario = winter(DISTRICT, days=20, growth=NEVER)
    told = Site(scenario, settings=CLEAN_START).replay(3)
    recorded = Site(scenario).replay(3)
    assert recorded.monitor.amend(Logbook(cleanings=(recorded.time(-1),)))
    for status in (told.until(), recorded.until()):
        assert status.estimate.low > 0.8
        assert not status.reference.start_unknown


def test_a_cleaning_shows_how_fouled_the_start_was():
    replay = Site(winter(DISTRICT, **FOULED | {"cleanings": (30.6,)})).replay(3)
    status, truth = replay.until(), replay.season.truth.cleanliness
    assert (status.reference.basis, status.reference.start_unknown) == (Basis.AFTER_CLEANING, False)
    assert replay.monitor.days()[10].cleanliness == pytest.approx(truth[10], abs=0.08)


@pytest.mark.parametrize("knows", ["pipework", "nameplate"])
def test_a_meter_and_a_range_of_flows_tell_a_fouled_start(knows):
    replay = Site(winter(METERED, **FOULED), knows).replay(4)
    estimate, true = replay.until().estimate, replay.season.truth.cleanliness[-1]
    assert estimate.low < true < estimate.high
    assert estimate.cleanliness == pytest.approx(true, abs=0.15)


@pytest.mark.parametrize("hours", [0, 2])
def test_a_cleaning_with_hardly_a_stop_is_no_slipped_probe(hours):
    replay = Site(winter(DISTRICT, days=64, cleanings=(50.6,), cleaning_stop=hours / 24)).replay(5)
    status = replay.until()
    assert (status.needs_cleaning, status.faults) == (False, ())
    assert [round(replay.day(cleaning.time)) for cleaning in replay.monitor.cleanings()] == [51]


@pytest.mark.parametrize("meters", [(), ("hot_flow",)])
def test_a_return_probe_that_drifts_sends_no_crew_and_is_named_if_the_flow_is_known(meters):
    scenario = winter(DISTRICT, days=80, growth=NEVER)
    replay = Site(fitted(scenario, *meters, faults=(ProbeFault("drifting", "hot_outlet", 15, days=60),))).replay(6)
    status = replay.until()
    named = [(fault.kind, fault.channels, fault.size) for fault in status.faults]
    assert named == [(FaultKind.SLIPPED, ("hot_outlet", "cold_inlet"), pytest.approx(4, abs=1))] * len(meters)
    assert status.misfit == (not meters)
    assert not any(day.needs_cleaning for day in replay.monitor.days()[:-1])


@pytest.mark.parametrize(("days", "offered"), [(4, True), (12, False)])
def test_a_step_on_the_first_day_is_not_kept_as_a_free_offset_for_later(days, offered):
    replay = Site(winter(DISTRICT, growth=NEVER, days=days, stops=0)).replay(7)
    replay.until()
    estimator = replay.monitor._tracker.estimator
    estimator.belief.rows[column.JUMPS, 1] = 0, 0, 0, -5, 0
    table = Table(estimator.problem(), estimator.belief.fit, Logbook(), np.ones(5), 0.0)
    assert any(term.change is Change.SLIP for term in table.at(1)) == offered


def test_returns_that_step_to_an_impossible_crossing_are_no_cleaning():
    replay = Site(winter(DISTRICT, growth=NEVER, days=45)).replay(7)
    later = replay.windows["start"] > replay.time(25)
    replay.windows["hot_outlet"][later] -= 1.5 + np.median(
        (replay.windows["hot_outlet"] - replay.windows["cold_inlet"])[later]
    )
    assert [fault.channels for fault in replay.until().faults] == [("hot_outlet",)]
    assert not replay.monitor.cleanings()


def test_thermostats_that_shut_in_a_mild_autumn_do_not_flatter_the_start():
    score = score_replay(Site(replace(THERMOSTATS, days=60, cleanings=())).replay(52))
    assert np.mean(np.abs(score.live)) < 6
    assert not score.false_alarms


def test_a_start_at_the_pinch_hides_no_fouling_that_comes_later():
    replay = Site(replace(BOILERS, days=110, cleanings=())).replay(51)
    assert replay.until(100).estimate.cleanliness == pytest.approx(replay.season.truth.cleanliness[100], abs=0.12)
