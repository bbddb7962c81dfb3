"""The resistance method against simulated seasons, whose truth comes from another correlation."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.replay import Replay
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.results import Basis, Outlook
from demo.simulator import BOILER_HOUSE, COOLING, DISTRICT_HEATING, HOT_WATER, Growth, Instruments, simulate

QUICK = {"days": 70, "coldest_day": 45, "growth": Growth(days=45), "cleanings": (58.6,), "stops": 4}
METERED = replace(DISTRICT_HEATING, **QUICK, instruments=Instruments(("hot_flow",), gaps=()))
NEVER = Growth(cleanliness=1)


def metered_by(*inputs, **options):
    return replace(METERED, instruments=Instruments(inputs, gaps=(), **options))


def errors(replay):
    truth = replay.season.truth.cleanliness
    return [(day, truth[replay.day(day.date)]) for day in replay.monitor.days() if day.cleanliness is not None]


@pytest.mark.parametrize(
    "scenario",
    [
        pytest.param(replace(BOILER_HOUSE, **QUICK), id="constant pump"),
        pytest.param(METERED, id="hot flow"),
        pytest.param(metered_by("cold_flow", glitches=0.005), id="cold flow"),
        pytest.param(metered_by("heat_power", meter_interval=1800), id="battery meter"),
        pytest.param(metered_by("heat_energy", hourly_means=True), id="hourly archive"),
        pytest.param(replace(HOT_WATER, days=50, growth=Growth(days=32), cleanings=(40.6,)), id="hot water"),
        pytest.param(replace(COOLING, days=70, growth=Growth(days=45), cleanings=(58.6,)), id="cooling"),
    ],
)
def test_estimate_alarm_and_cleaning(scenario):
    replay = Replay.of(simulate(scenario, seed=1))
    assert not replay.until().faults
    pairs = errors(replay)
    assert np.mean([abs(day.cleanliness - true) for day, true in pairs]) < 0.03
    assert np.mean([day.low <= true <= day.high for day, true in pairs]) > 0.9
    alarms = [replay.day(day.date) for day, _ in pairs if day.needs_cleaning]
    assert alarms[0] == pytest.approx(replay.season.truth.first_day_below(), abs=7)
    assert alarms[-1] <= scenario.cleanings[0] + 1
    (cleaning,) = replay.monitor.cleanings()
    assert cleaning.detected
    assert replay.day(cleaning.time) == pytest.approx(scenario.cleanings[0], abs=0.5)
    truth, day = replay.season.truth.cleanliness, int(scenario.cleanings[0])
    assert (cleaning.before, cleaning.after) == pytest.approx((truth[day - 1], truth[day + 1]), abs=0.05)


@pytest.mark.parametrize("datasheet", [True, False])
def test_a_pump_change_is_not_fouling(datasheet):
    season = simulate(replace(METERED, days=40, growth=NEVER, cleanings=(), pump_changes=((20, 1.41),)), seed=2)
    replay = Replay.of(season, None if datasheet else season.operation)
    status = replay.until()
    assert min(day.cleanliness for day, _ in errors(replay)) > 0.92
    assert not replay.monitor.cleanings()
    assert not status.faults
    assert status.forecast.outlook is not Outlook.EXPECTED or replay.day(status.forecast.due) > 200


def test_without_a_datasheet_the_start_counts_as_clean():
    season = simulate(METERED, seed=3)
    replay = Replay.of(season, season.operation | {"area": season.datasheet["area"]})
    status = replay.until(55)
    assert status.reference.basis is Basis.FIRST_DAYS
    assert status.estimate.cleanliness == pytest.approx(season.truth.cleanliness[54], abs=0.07)
    assert status.estimate.resistance * 1e3 == pytest.approx(season.truth.resistance[54], rel=0.15)
    assert not status.reference.clean_k_assumed


def test_a_datasheet_without_a_duty_still_serves_a_meter():
    season = simulate(metered_by("heat_energy"), seed=4)
    settings = {key: value for key, value in season.settings.items() if key not in {"design_power", "area"}}
    estimate = Replay.of(season, settings).until(50).estimate
    assert estimate.low <= season.truth.cleanliness[49] <= estimate.high


def test_the_offset_between_the_returns_is_inferred():
    season = simulate(replace(BOILER_HOUSE, days=40, growth=NEVER, cleanings=(), instruments=Instruments(offset=0)), 5)
    season.columns["hot_outlet"] -= 0.6
    status = Replay.of(season).until()
    assert status.probe_offsets[1] == pytest.approx(-0.6, abs=0.15)
    assert status.estimate.cleanliness > 0.96


def test_the_boundary_follows_the_estimate():
    season = simulate(replace(BOILER_HOUSE, **QUICK), seed=6)
    assert Replay.of(season).until(50.5).boundary == pytest.approx(season.truth.boundary[50], abs=1)


def test_the_due_date_is_foreseen():
    replay = Replay.of(simulate(METERED, seed=7))
    assert replay.until(3).forecast.outlook is Outlook.UNKNOWN
    forecast, truth = replay.until(30).forecast, replay.season.truth
    crossing = truth.first_day_below()
    assert replay.day(forecast.due) == pytest.approx(crossing, abs=5)
    assert replay.day(forecast.earliest) <= crossing <= replay.day(forecast.latest)
    assert forecast.rate * 1e3 == pytest.approx(truth.resistance[30] - truth.resistance[29], rel=0.2)
    assert all(point.low <= truth.cleanliness[replay.day(point.date)] <= point.high for point in forecast.path)


def test_the_last_cycle_predicts_the_next():
    replay = Replay.of(simulate(METERED, seed=7))
    # The cleaning leaves 5 % of 58.6 days' growth, so the limit comes 42 days after it.
    assert replay.day(replay.until(64).forecast.due) == pytest.approx(58.6 + 42, abs=12)


def test_growth_that_levels_off_is_not_expected_to_reach_the_limit():
    growth = Growth("kern_seaton", cleanliness=0.8, days=80, time_constant=20)
    forecast = Replay.of(simulate(replace(METERED, days=90, growth=growth, cleanings=()), seed=8)).until().forecast
    assert (forecast.outlook, forecast.due, forecast.law) == (Outlook.NOT_EXPECTED, None, "kern_seaton")


def test_a_summer_stop_is_not_running_time():
    scenario = replace(
        metered_by("hot_flow", interval=1800), days=800, coldest_day=100, growth=Growth(days=470), cleanings=()
    )
    replay = Replay.of(simulate(scenario, seed=9))
    crossing = replay.season.truth.first_day_below()
    assert crossing > 740, "the limit is reached only after the second summer"
    assert replay.day(replay.until(520).forecast.due) == pytest.approx(crossing, abs=40)


def test_a_record_and_the_step_are_one_cleaning():
    season = simulate(METERED, seed=1)
    noted = season.scenario.start.timestamp() + 58 * 86400
    replay = Replay.of(season, logbook=Logbook(cleanings=(noted,)))
    replay.until()
    (cleaning,) = replay.monitor.cleanings()
    assert (cleaning.time, cleaning.detected) == (noted, False)
    assert cleaning.after - cleaning.before > 0.3


def test_a_record_alone_does_not_make_it_clean():
    season = simulate(replace(METERED, cleanings=()), seed=1)
    replay = Replay.of(season, logbook=Logbook(cleanings=(season.scenario.start.timestamp() + 55.5 * 86400,)))
    for day in (55.6, 56, 60):
        status = replay.until(day)
        assert status.needs_cleaning
        assert status.estimate.cleanliness == pytest.approx(season.truth.cleanliness[int(day)], abs=0.04)
    (cleaning,) = replay.monitor.cleanings()
    assert cleaning.after == pytest.approx(cleaning.before, abs=0.03)


def test_a_dismissed_cleaning_is_left_out():
    season = simulate(METERED, seed=1)
    replay = Replay.of(season, logbook=Logbook(dismissed=(season.scenario.start.timestamp() + 58.6 * 86400,)))
    replay.until()
    assert not replay.monitor.cleanings()


@pytest.mark.parametrize("datasheet", [True, False])
def test_pressure_drop_is_freed_of_the_flow(datasheet):
    scenario = replace(metered_by("hot_flow", "cold_pressure_drop"), days=50, cleanings=(), pump_changes=((20, 0.7),))
    season = simulate(scenario, seed=2)
    replay = Replay.of(season, None if datasheet else season.operation)
    # The slower pump alone halves the drop. Martin's friction departs from a power of Re by up to a fifth.
    assert replay.until().cold_pressure_drop_ratio == pytest.approx(season.truth.cold_pressure_drop_ratio[-1], rel=0.2)
    assert replay.monitor.days()[-1].extra_pumping_power > 0


def test_returns_that_cross_from_the_start_raise_no_alarm_without_a_datasheet():
    season = simulate(replace(metered_by("heat_energy"), coldest_day=100, growth=NEVER, cleanings=()), seed=1)
    season.columns["hot_outlet"] -= 2
    replay = Replay.of(season, season.operation)
    status = replay.until()
    assert not any(day.needs_cleaning for day in replay.monitor.days())
    assert status.estimate.high == 1
