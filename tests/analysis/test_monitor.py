"""Live readings, snapshots, the weather and the hydraulics."""

import math
from dataclasses import astuple, replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.pipeline.feed import LiveFeed
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY, HOUR, PORTS, Channel
from custom_components.heat_exchanger.analysis.results import Basis, DataStatus, Reason
from custom_components.heat_exchanger.analysis.summary import summarise
from tests.units import COOLER, KHARKIV

from .bench import COLD_MASS_FLOW, DATASHEET, DESIGN, HOT_MASS_FLOW, MEASURED, SIZED, START, Bench, at, rows


class Live(Bench):
    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.feed = LiveFeed(self.plant)

    def sample(self, ports, minutes=1, **others):
        for _ in range(minutes):
            self.now += 60
            values = dict(zip(PORTS, ports, strict=False)) | {Channel(key): value for key, value in others.items()}
            self.feed.add(self.now, values)
            self.monitor.advance(self.feed.take_closed(self.now))
        return self.status(present=self.feed.present(self.now))


@pytest.mark.parametrize("extra", [{}, {"constant_cold_flow": True}])
def test_the_first_reading_gives_values_at_once(extra):
    status = Live(DATASHEET | extra).sample(at(0.7))
    assert status.estimate.cleanliness == pytest.approx(0.7, abs=0.02)
    assert status.estimate.high - status.estimate.low > 0.05
    assert (status.needs_cleaning, status.operation.status) == (False, DataStatus.OK)


def test_with_no_confirmation_time_so_does_the_alarm():
    assert Live(DATASHEET | {"confirmation_time": 0}).sample(MEASURED).needs_cleaning


@pytest.mark.parametrize(
    ("ports", "status"),
    [
        ((22, 22, 22, 22), DataStatus.IDLE),
        ((105, 47.3, 47.5, 59), DataStatus.PINCHED),
        ((64, 105, 47.5, 59), DataStatus.IMPLAUSIBLE),
        ((105, 64, 47.5), DataStatus.NO_DATA),
    ],
)
def test_why_there_is_no_estimate(ports, status):
    assert Live().sample(ports, 3).operation.status is status


def test_a_new_reading_counts_once_it_has_settled():
    live = Live()
    live.sample(DESIGN, 20)
    status = live.sample(MEASURED, 2)
    assert (status.operation.status, status.phi_ratio) == (DataStatus.UNSTEADY, pytest.approx(1, abs=1e-3))
    assert live.sample(MEASURED, 3).phi_ratio == pytest.approx(0.3417, abs=1e-3)


def test_typed_values_count_at_once():
    live = Live(DATASHEET | {"sensor_checks": False})
    live.sample(MEASURED, 150)
    assert live.sample(at(0.8)).estimate.cleanliness == pytest.approx(0.8, abs=0.01)


def test_duty_and_both_flows_follow_from_one_meter():
    operation = Live(SIZED, inputs=("hot_flow",)).sample(DESIGN, hot_mass_flow=HOT_MASS_FLOW).operation
    assert operation.duty == pytest.approx(1e6, rel=0.003)
    assert operation.cold_flow == pytest.approx(COLD_MASS_FLOW / 970.2, rel=0.003)


def test_live_samples_give_the_windows_that_a_log_does():
    noise = np.random.default_rng(0)
    readings = rows(
        [value + noise.normal(0, 0.2, 400) for value in MEASURED], 400, heat_energy=1e12 + 2e7 * np.arange(400)
    )
    live, closed = Live(inputs=("heat_energy",)), []
    for row, time in enumerate(readings.time):
        live.feed.add(time, {channel: column[row] for channel, column in readings.values.items()})
        closed.append(live.feed.take_closed(time))
    assert (
        np.concatenate([*closed, live.feed.flush()]).tobytes() == summarise(readings, live.plant.application).tobytes()
    )


def test_samples_ahead_of_a_clock_that_went_back_are_dropped():
    live = Live()
    live.sample(DESIGN, 30)
    live.now -= 2 * DAY
    assert live.sample(MEASURED).phi_ratio == pytest.approx(0.3417, abs=1e-3)


def test_a_restored_monitor_goes_on_as_the_original_does():
    bench = Bench(SIZED | {"constant_cold_flow": True})
    bench.hold(DESIGN, 30)
    bench.hold(at(0.5), 30)
    restored = Monitor.restore(bench.plant, Logbook(), bench.monitor.snapshot())
    later = summarise(rows(at(0.45), 1800, 5, bench.now), bench.plant.application)
    for monitor in (bench.monitor, restored):
        monitor.advance(later)
    assert restored.days() == bench.monitor.days()
    assert restored.status(bench.now) == bench.monitor.copy().status(bench.now)


def test_a_stale_or_damaged_snapshot_is_refused():
    bench = Bench()
    bench.hold(DESIGN, 2)
    data = bench.monitor.snapshot()
    assert Monitor.restore(replace(bench.plant, sensor_accuracy=0.1), Logbook(), data) is None
    assert Monitor.restore(bench.plant, Logbook(cleanings=(START,)), data) is None
    assert Monitor.restore(bench.plant, Logbook(), data[:-20]) is None


def test_only_a_logbook_that_changes_the_past_needs_a_recomputation():
    bench = Bench()
    bench.hold(DESIGN, 5)
    assert not bench.monitor.amend(Logbook(cleanings=(START,)))
    assert bench.monitor.amend(Logbook(cleanings=(bench.now,)))
    assert [cleaning.time for cleaning in bench.monitor.cleanings()] == [bench.now]


def test_days_of_a_stop_keep_the_last_estimate():
    bench = Bench()
    bench.hold(at(0.7), 24)
    bench.stop(72)
    days = bench.monitor.days(since=date(2026, 1, 7))
    assert [(day.date.day, day.phi_ratio, day.running_hours) for day in days] == [(7, None, 0), (8, None, 0)]
    assert days[0].cleanliness == pytest.approx(0.7, abs=0.01)


def test_cold_ahead():
    bench = Bench(DATASHEET | {"max_hot_inlet": 105, "cleanliness_limit": 20})
    bench.hold(MEASURED, 8)  # holds the curve down to -17.5 °C; clean, down to about -28 °C

    def ahead(*lows, **more):
        return bench.status(weather=[(bench.now + day * DAY, low) for day, low in enumerate(lows)], **more)

    assert not ahead(-5, -17).capacity.at_risk
    status = ahead(-5, -20, -25)
    assert (status.capacity.first_date, status.capacity.coldest) == (date(2026, 1, 6), -25)
    # The building then gets what it would need at the boundary.
    assert status.capacity.shortfall == pytest.approx(1 - (18 + 17.5) / (18 + 25), abs=0.005)
    assert status.reasons == (Reason.CAPACITY,)
    assert not ahead(-17).capacity.at_risk, "asking changes nothing"
    assert ahead(-17, warned=True).capacity.at_risk
    assert bench.monitor.amend(Logbook(capacity_spells=((bench.now, bench.now + DAY),)))
    assert ahead(-17).needs_cleaning, "a slightly milder forecast does not end the alarm"
    assert not ahead(-15).needs_cleaning


def test_the_capacity_reason_outlives_a_silent_weather_service_only_as_long_as_its_forecast():
    bench = Bench(DATASHEET | {"cleanliness_limit": 20})
    bench.hold(MEASURED, 8)
    assert bench.status(weather=[(bench.now + DAY, -27)]).needs_cleaning
    assert bench.monitor.amend(Logbook(capacity_spells=((bench.now, bench.now + DAY),)))
    assert bench.hold(MEASURED, 12).needs_cleaning
    assert not bench.hold(MEASURED, 24).needs_cleaning
    assert [day.needs_cleaning for day in bench.monitor.days()] == [True, False]


def test_cold_that_no_cleaning_would_cure_is_no_reason_to_clean():
    bench = Bench()
    bench.hold(at(0.95), 8)
    status = bench.status(weather=[(bench.now, -42)])
    assert status.capacity.at_risk
    assert not status.needs_cleaning


def test_pressure_drop_is_a_reason_of_its_own():
    bench = Bench(SIZED | {"design_cold_pressure_drop": 40}, inputs=("cold_flow", "cold_pressure_drop"))
    assert not bench.hold(DESIGN, 12, cold_mass_flow=COLD_MASS_FLOW, cold_pressure_drop=44e3).needs_cleaning
    status = bench.hold(DESIGN, 12, cold_mass_flow=COLD_MASS_FLOW, cold_pressure_drop=100e3)
    assert status.cold_pressure_drop_ratio == pytest.approx(2.5, rel=0.01)
    assert status.reasons == (Reason.PRESSURE_DROP,)


def test_the_hot_side_pays_for_fouling():
    bench = Bench(SIZED | {"design_hot_pressure_drop": 20}, inputs=("hot_flow",))
    # The design duty and cold side, from a hot side that must flow half as much again to deliver them.
    status = bench.hold((110, 90, 70, 95), 50, hot_mass_flow=1.5 * HOT_MASS_FLOW)
    assert status.excess_return == pytest.approx(10, abs=0.7)
    assert status.extra_hot_flow == pytest.approx(0.5, abs=0.04)
    design_power = 20e3 * HOT_MASS_FLOW / 960
    assert bench.monitor.days()[0].extra_pumping_power == pytest.approx(design_power * (1.5**2.8 - 1), rel=0.08)


def test_geometry_is_the_reference_where_there_is_no_datasheet():
    status = Bench(KHARKIV, inputs=("cold_flow",)).hold((68, 53, 9.8, 58), 30, cold_flow=15.43 / 3600)
    assert status.reference.basis is Basis.GEOMETRY
    assert status.estimate.resistance == pytest.approx(0.7548e-3, rel=0.06)  # Andreev's test
    assert status.estimate.k == pytest.approx(674.8, rel=0.03)


def test_steam_that_only_condenses_is_running():
    bench = Bench(COOLER | {"exchanger_type": "coil", "hot_steam": True}, inputs=("cold_flow",))
    assert bench.plant.steam
    clean = bench.hold((120, 120, 20, 60), 30, cold_mass_flow=0.1).estimate
    bench.stop(24)
    fouled = bench.hold((120, 120, 20, 45), 30, cold_mass_flow=0.1).estimate
    # NTU = -ln(1 - ε) at one steam temperature. The water is colder now, which k at design flows makes up for.
    assert fouled.k / clean.k == pytest.approx(math.log(100 / 75) / math.log(100 / 60), rel=0.08)


def test_a_trickle_at_the_start_is_not_taken_for_the_plant():
    bench = Bench({}, inputs=("cold_flow",))
    bench.hold((110, 72, 70, 78), 30, cold_mass_flow=COLD_MASS_FLOW / 20)
    status = bench.hold(DESIGN, 96, cold_mass_flow=COLD_MASS_FLOW)
    assert status.estimate.cleanliness > 0.98
    assert not any(day.needs_cleaning for day in bench.monitor.days())


def test_a_meter_that_is_no_longer_bound_no_longer_counts():
    status = Bench(SIZED | {"constant_cold_flow": True}).hold(at(0.8), 12, hot_mass_flow=3 * HOT_MASS_FLOW)
    assert status.estimate.cleanliness == pytest.approx(0.8, abs=0.02)


@pytest.mark.parametrize("known", [{}, DATASHEET])
def test_a_meter_that_is_added_later_keeps_the_past(known):
    bench = Bench(known, inputs=("hot_flow",))
    bench.hold(DESIGN, 72)
    bench.stop(24)
    bench.hold(at(0.7), 48)
    status = bench.hold(at(0.7), 48, hot_mass_flow=HOT_MASS_FLOW)
    assert status.estimate.cleanliness == pytest.approx(0.7, abs=0.03)
    assert bench.monitor.days()[1].cleanliness == pytest.approx(1, abs=0.02)


def test_a_baseline_chosen_from_today_applies_today():
    bench = Bench(logbook=Logbook(baseline=(START, START + 10 * HOUR)))
    assert bench.hold(at(0.8), 10).estimate.cleanliness == pytest.approx(1, abs=0.01)


def numbers(value):
    if isinstance(value, tuple | list):
        return [number for item in value for number in numbers(item)]
    return [value] if isinstance(value, float) else []


ANY = st.floats() | st.floats(-5, 130)
NEAR = st.tuples(*(st.floats(value - 25, value + 25) for value in DESIGN))
SPELLS = st.lists(st.tuples(NEAR | st.tuples(ANY, ANY, ANY, ANY), ANY, ANY, st.integers(1, 30), st.integers(0, 400)))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    spells=SPELLS,
    known=st.sampled_from([{}, DATASHEET, SIZED | {"constant_cold_flow": True}, KHARKIV, {"application": "cooling"}]),
    inputs=st.sampled_from([(), ("hot_flow",), ("heat_power", "cold_flow", "cold_pressure_drop")]),
)
def test_any_readings_give_finite_results(spells, known, inputs):
    bench = Bench(known, inputs)
    for ports, one, other, hours, pause in spells:
        meters = {key: (one, other, one)[index] for index, key in enumerate(inputs)}
        bench.now += pause * HOUR
        status = bench.hold(ports, hours, **meters)
        assert all(map(math.isfinite, numbers(astuple(status))))
        if status.estimate:
            assert 0 < status.estimate.low <= status.estimate.cleanliness <= status.estimate.high <= 1
    assert all(map(math.isfinite, numbers([astuple(day) for day in bench.monitor.days()])))
