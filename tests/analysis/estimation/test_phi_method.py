"""Four temperatures alone."""

import pytest

from custom_components.heat_exchanger.analysis.plant import Logbook, Method
from custom_components.heat_exchanger.analysis.readings import DAY
from custom_components.heat_exchanger.analysis.results import Basis, Condition, Outlook, Reason
from tests.analysis.bench import DATASHEET, DESIGN, DESIGN_PHI, MEASURED, START, Bench, at


def test_zhadnovs_example():
    status = Bench(DATASHEET | {"max_hot_inlet": 105}).hold(MEASURED, 3)
    assert status.method is Method.PHI
    assert status.phi_ratio == pytest.approx(0.3417, abs=0.002)
    assert status.estimate.cleanliness == pytest.approx(0.3417, abs=0.002)
    assert status.estimate.resistance == pytest.approx((1 / 0.3417 - 1) / 5000, rel=0.01)
    assert status.estimate.low < 0.3417 < status.estimate.high
    assert status.boundary == pytest.approx(-17.5, abs=0.15)
    assert status.condition is Condition.FOULED


def test_nothing_is_known_before_the_first_reading():
    status = Bench().stop(5)
    assert (status.estimate, status.phi_ratio, status.needs_cleaning, status.condition) == (None,) * 4


@pytest.mark.parametrize(("cleanliness", "condition"), [(0.98, "clean"), (0.68, "acceptable"), (0.55, "fouled")])
def test_condition(cleanliness, condition):
    assert Bench().hold(at(cleanliness), 3).condition == condition


def test_the_alarm_waits_for_the_confirmation_time():
    bench = Bench()
    assert bench.hold(at(0.55), 5).needs_cleaning is False
    status = bench.hold(at(0.55), 1)
    assert status.reasons == (Reason.CLEANLINESS,)
    assert status.forecast.outlook is Outlook.REACHED


def test_a_stop_does_not_count_toward_it():
    bench = Bench()
    bench.hold(at(0.5), 3)
    assert not bench.stop(24).needs_cleaning
    assert bench.hold(at(0.5), 4).needs_cleaning


def test_a_short_dip_raises_no_alarm():
    bench = Bench()
    bench.hold(DESIGN, 12)
    assert not bench.hold(MEASURED, 4).needs_cleaning
    status = bench.hold(DESIGN, 4)
    assert not status.needs_cleaning
    assert status.estimate.cleanliness > 0.97


def test_a_lasting_fall_does():
    bench = Bench()
    bench.hold(DESIGN, 12)
    status = bench.hold(MEASURED, 7)
    assert status.needs_cleaning
    assert not status.faults


def test_hysteresis():
    bench = Bench()
    bench.hold(at(0.57), 8)
    assert bench.hold(at(0.62), 24).needs_cleaning
    assert not bench.hold(at(0.7), 6).needs_cleaning


def test_the_resistance_limit_is_a_reason_of_its_own():
    # With k0 = 1000, 0.4 m²·K/kW is reached at 1 / 1.4 = 71 %.
    status = Bench(DATASHEET | {"design_k": 1000}).hold(at(0.66), 8)
    assert status.reasons == (Reason.RESISTANCE,)
    assert status.limit == pytest.approx(1 / 1.4)


def test_a_pinched_reading_alone_is_neither_clean_nor_fouled():
    status = Bench().hold((70, 34.8, 35, 38), 12)
    assert status.estimate is None
    assert not status.needs_cleaning


def test_a_pinched_reading_can_show_that_a_cleaning_worked():
    bench = Bench()
    bench.hold(MEASURED, 8)
    bench.stop(6)
    assert not bench.hold((105, 47.7, 47.5, 62), 8).needs_cleaning


def test_known_offsets_are_taken_off():
    status = Bench(DATASHEET | {"hot_outlet_offset": 2}).hold((110, 82, 70, 95), 2)
    assert status.phi_ratio == pytest.approx(1, abs=0.003)


def test_a_baseline_is_learned_within_hours():
    bench = Bench({})
    assert bench.hold(DESIGN, 2).estimate is None
    status = bench.hold(DESIGN, 3)
    assert status.estimate.cleanliness == pytest.approx(1, abs=0.01)
    assert status.reference.basis is Basis.FIRST_DAYS
    assert status.reference.clean_k_assumed
    assert status.reference.start_unknown
    bench.hold(DESIGN, 24)
    status = bench.hold(at(0.5), 24 * 8)
    assert status.phi_ratio == pytest.approx(0.5, abs=0.01)
    assert status.needs_cleaning


def test_a_cleaning_improves_a_baseline_that_was_learned_dirty():
    bench = Bench({})
    bench.hold(at(0.5), 24 * 10)
    bench.stop(8)
    status = bench.hold(DESIGN, 24 * 16)
    assert status.reference.basis is Basis.AFTER_CLEANING
    assert status.phi / status.phi_ratio == pytest.approx(DESIGN_PHI, rel=0.01)
    assert bench.monitor.days()[3].cleanliness == pytest.approx(0.5, abs=0.01)


def test_a_chosen_period_overrides_the_datasheet():
    bench = Bench(logbook=Logbook(baseline=(START, START + 2 * DAY)))
    bench.hold(at(0.8), 72)
    status = bench.hold(at(0.6), 24)
    assert status.reference.basis is Basis.CHOSEN_PERIOD
    assert status.estimate.cleanliness == pytest.approx(0.6 / 0.8, abs=0.01)
    assert status.reference.clean_k == pytest.approx(0.8 * 5000, rel=0.01)


def test_a_secondary_pump_that_stops_every_night_is_no_evidence():
    bench = Bench()
    for _ in range(4):
        bench.hold(DESIGN, 16)
        for hour in range(8):
            bench.hold((108 - 2 * hour, 75 - 2 * hour, 62 - 2 * hour, 104 - 2 * hour), 1)
    days = bench.monitor.days()
    assert [day.cleanliness for day in days] == pytest.approx([1] * 4, abs=0.01)
    assert [day.steady_hours for day in days] == [16] * 4
