from itertools import permutations

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.evidence.screening import pair_by_time, screen_probe
from custom_components.heat_exchanger.analysis.plant import Application
from custom_components.heat_exchanger.analysis.readings import HOUR, PORTS, Channel
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.analysis.windows import WINDOW, each, merge, no_windows, only_inputs
from tests.analysis.bench import DESIGN, MEASURED, START, rows

HEATING = Application.HEATING
KWH = 3.6e6


def windows(*arguments, application=HEATING, **others):
    return list(each(summarise(rows(*arguments, **others), application)))


def test_a_steady_hour_is_its_mean():
    (window,) = windows(MEASURED, 60, outdoor_temperature=-5, hot_flow=0.002)
    assert window.ports == pytest.approx(MEASURED)
    assert (window.start, window.minutes, window.steady_minutes, window.moved) == (START, 60, 60, 0)
    assert (window.outdoor, window.hot_flow) == pytest.approx((-5, 0.002))
    assert np.isnan(window.cold_flow)


def test_a_year_of_windows_is_under_a_megabyte():
    assert 8784 * WINDOW.itemsize < 1e6


@pytest.mark.parametrize("code", [85, 0, -127, -39.9, np.inf, 140])
@pytest.mark.parametrize("held", [1, 7])
def test_a_glitch_leaves_the_mean_alone(code, held):
    cold_outlet = np.full(60, 59.1)
    cold_outlet[20 : 20 + held] = code
    (window,) = windows((105, 64, 47.5, cold_outlet), 60)
    assert window.cold_outlet == pytest.approx(59.1)
    assert window.steady_minutes == 60 - held


def test_a_gradual_85_is_a_real_temperature():
    rising = np.array([83.5, 84.0, 84.5, 85.0, 85.0, 85.5])
    assert screen_probe(rising).tolist() == rising.tolist()


def test_a_glitch_in_one_hour_does_not_disturb_the_next():
    hot_outlet = np.full(180, 64.0)
    hot_outlet[10] = np.nan
    assert [window.steady_minutes for window in windows((105, hot_outlet, 47.5, 59.1), 180)] == [59, 60, 60]


def test_an_hour_with_a_step_keeps_its_longer_part():
    ports = np.where(np.arange(60)[None, :] < 40, np.array(DESIGN)[:, None], np.array(MEASURED)[:, None])
    (window,) = windows(ports, 60)
    assert window.ports == pytest.approx(DESIGN)


def test_cooling_pipes_are_not_steady():
    cooling = np.exp(-np.arange(60) / 150)
    (window,) = windows([20 + (value - 20) * cooling for value in MEASURED], 60)
    assert not window.steady_minutes


def test_the_minutes_after_a_start_are_left_out():
    (window,) = windows(MEASURED, 60, running=np.arange(60) >= 20)
    assert (window.running_minutes, window.steady_minutes) == (40, 30)


def test_an_hourly_mean_that_spans_a_stop_is_not_steady():
    share = np.array([1, 1, 1, 1, 0.5, 0, 0, 0.5, 1, 1, 1])
    got = windows([22 + (value - 22) * share for value in MEASURED], 660, 60)
    steady = [hour for hour, window in enumerate(got) if window.steady_minutes]
    assert steady == [0, 1, 2, 9, 10]


def test_hot_water_counts_only_a_sustained_draw():
    minute = np.arange(120)
    flow = np.where(minute < 60, minute % 10 < 2, minute >= 80) * 1e-3
    taps, draw = windows((70, 25, 8, 55), 120, application=Application.HOT_WATER, cold_flow=flow)
    assert (taps.steady_minutes, draw.steady_minutes) == (0, 30)
    assert draw.cold_flow == pytest.approx(1e-3)


def test_a_pressure_drop_comes_from_two_gauges():
    (window,) = windows(MEASURED, 60, cold_inlet_pressure=450e3, cold_outlet_pressure=410e3, hot_pressure_drop=9e3)
    assert (window.cold_pressure_drop, window.hot_pressure_drop) == (40e3, 9e3)


def test_chunks_with_a_margin_give_the_same_windows():
    noise = np.random.default_rng(0)
    ports = [value + noise.normal(0, 0.3, 144) for value in MEASURED]
    readings = rows(ports, 720, 5, heat_energy=1e12 + 25 * KWH * np.arange(144))
    middle = START + 6 * HOUR
    first = summarise(readings.between(START, middle + 3 * HOUR), HEATING, None, middle)
    second = summarise(readings.between(middle - 3 * HOUR, np.inf), HEATING, middle)
    assert merge(first, second).tobytes() == summarise(readings, HEATING).tobytes()


@pytest.mark.parametrize("reports_every", [1, 15, 60])
def test_power_is_the_slope_of_a_total_however_rarely_it_reports(reports_every):
    minute = np.arange(240)
    total = 1e12 + 5 * KWH * (minute // reports_every * reports_every)
    assert windows(MEASURED, 240, heat_energy=total)[2].metered_power == pytest.approx(300e3)


def test_held_values_are_paired_by_time():
    held = np.repeat([10.0, 13, 0], 3)
    assert pair_by_time(300 * np.arange(9.0), held) == pytest.approx([10, 11, 12, 13, 13, 13, 0, 0, 0])


def test_merging_counts_an_hour_once_and_keeps_the_better_one():
    whole, part = summarise(rows(MEASURED, 120), HEATING), summarise(rows(DESIGN, 10), HEATING)
    metered = summarise(rows(MEASURED, 45, hot_flow=0.002), HEATING)
    assert merge(whole, whole).tobytes() == whole.tobytes()
    assert merge(whole, part).tobytes() == merge(part, whole).tobytes() == whole.tobytes()
    assert merge(metered, whole)["hot_flow"][0] == pytest.approx(0.002)
    assert len(merge(no_windows(), no_windows())) == 0


def test_a_corrected_import_replaces_the_first():
    wrong, right = summarise(rows(DESIGN, 60), HEATING), summarise(rows(MEASURED, 60), HEATING)
    assert merge(wrong, right).tobytes() == right.tobytes()


def test_hourly_means_never_replace_finer_readings():
    fine, means = summarise(rows(MEASURED, 140, 5), HEATING), summarise(rows(DESIGN, 180, 60, hot_flow=0.002), HEATING)
    assert fine["minutes"].tolist() == [60, 60, 20]
    assert merge(fine, means).tobytes() == merge(means, fine).tobytes() == fine.tobytes()
    assert merge(summarise(rows(MEASURED, 3), HEATING), means).tobytes() == means.tobytes()


def test_an_hour_of_the_first_format_is_fine_if_a_probe_moved_in_it():
    old, means = summarise(rows(MEASURED, 120), HEATING), summarise(rows(DESIGN, 120, 60), HEATING)
    old["interval"], old["moved"] = 0, [1, 0]
    assert merge(old, means)["hot_inlet"].tolist() == [MEASURED[0], DESIGN[0]]


def test_one_minute_with_more_inputs_does_not_replace_fifty():
    fifty, one = summarise(rows(MEASURED, 50), HEATING), summarise(rows(DESIGN, 1, hot_flow=0.002), HEATING)
    assert merge(fifty, one).tobytes() == fifty.tobytes()


def test_three_probes_make_a_whole_hour_unless_the_fourth_is_bound():
    readings = rows(MEASURED, 60, hot_flow=0.002)
    del readings.values[Channel.COLD_INLET]
    (window,) = each(summarise(readings, HEATING))
    assert (window.minutes, window.steady_minutes, window.cold_outlet) == (60, 60, pytest.approx(59.1))
    assert np.isnan(window.cold_inlet)
    assert summarise(readings, HEATING, inputs=PORTS)["minutes"].tolist() == [0]


@pytest.mark.parametrize(("units", "kept"), [([2] * 45 + [1] * 15, (45, 2)), ([2] * 15 + [1] * 45, (35, 1))])
def test_an_hour_is_steady_with_one_number_of_units(units, kept):
    (window,) = windows(MEASURED, 60, units_in_service=units)
    assert (window.steady_minutes, window.units_in_service) == kept


def test_an_hourly_mean_across_a_change_of_units_is_not_steady():
    got = windows(MEASURED, 300, 60, units_in_service=[2, 2, 1.4, 1, 1])
    assert [bool(window.steady_minutes) for window in got][1:] == [True, False, False, True]


@pytest.mark.parametrize("application", list(Application))
def test_the_order_of_the_probes_does_not_decide_what_is_steady(application):
    for order in permutations((70.0, 35.0, 8.0, 55.0)):
        (window,) = windows(order, 60, application=application)
        assert (window.ports, window.steady_minutes) == (order, 60)


def test_two_sides_that_exchange_nothing_are_not_running():
    assert windows((90, 89.8, 40, 40.1), 60)[0].running_minutes == 0


@pytest.mark.parametrize("step", [1, 0.5, 5 / 9, 0.1, 0.0625])
def test_the_probes_step_is_measured(step):
    ramp = np.arange(60) * step / 7
    (window,) = windows([np.round((value + ramp) / step) * step for value in MEASURED], 60)
    assert window.step == pytest.approx(step)


def test_a_quick_change_is_no_coarse_step_and_a_still_probe_shows_none():
    assert windows([value + 0.73 * np.arange(6) for value in MEASURED], 60, 10)[0].step <= 0.1
    assert np.isnan(windows(MEASURED, 60)[0].step)


def test_what_was_read_from_inputs_no_longer_bound_is_left_out():
    more = {"heat_energy": 1e12 + 1e7 * np.arange(60), "units_in_service": 2, "supply_setpoint": 60}
    stored = summarise(rows(MEASURED, 60, make_up_flow=1e-3, circulation_flow=1e-3, **more), HEATING)
    names = ("energy_total", "metered_power", "units_in_service", "supply_setpoint", "make_up_flow", "cold_flow")
    every = frozenset({*PORTS, *map(Channel, more), Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW})
    assert all(np.isfinite(only_inputs(stored, every)[name][0]) for name in names)
    three = only_inputs(stored, frozenset(PORTS) - {Channel.COLD_INLET})
    assert all(np.isnan(three[name][0]) for name in (*names, "cold_inlet"))


def test_crossed_temperatures_beside_a_meter_at_zero_are_a_stop():
    assert windows((30, 45, 28, 24), 60, heat_power=0)[0].running_minutes == 0


def test_a_pause_of_one_row_between_draws_is_still_a_pause():
    flow = np.where(np.arange(60) == 30, 0, 1e-3)
    (window,) = windows((70, 25, 8, 55), 60, application=Application.HOT_WATER, cold_flow=flow)
    assert (window.running_minutes, window.steady_minutes) == (59, 48)
