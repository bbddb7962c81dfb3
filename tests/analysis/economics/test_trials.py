"""The fouling rate over a period, the honesty of its interval, and the verdicts."""

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.economics.trials import (
    Comparison,
    Finding,
    Level,
    Rate,
    fouling_rate,
    weekly_stretches,
)
from tests.analysis.economics.days import days_of, on

RATE = 0.002  # m²·K/kW a day


def rate_of(days, cleanings=()):
    return fouling_rate(weekly_stretches(days, cleanings))


def rate(value, margin, resistance=100):
    return Rate(value, margin, 100, resistance)


def test_a_cleaning_is_not_negative_growth():
    days = days_of(RATE * (np.arange(100) % 50))
    assert rate_of(days, {on(50)}).value == pytest.approx(RATE / 1000)


def test_a_stop_is_not_running_time():
    before, after = days_of(RATE * np.arange(40)), days_of(RATE * np.arange(40, 80), start=45)
    stop = days_of([RATE * 39] * 5, start=40, running_hours=0, steady_hours=0)
    assert rate_of(before + stop + after).value == pytest.approx(RATE / 1000)


def test_growth_while_the_data_were_lost_is_not_put_on_the_days_around():
    days = days_of(RATE * np.arange(200))
    assert rate_of(days[:40] + days[160:]).value == pytest.approx(RATE / 1000)


def test_a_few_hours_of_draws_make_a_running_day():
    assert rate_of(days_of(RATE * np.arange(40), running_hours=3)).value == pytest.approx(RATE / 1000)


def test_four_weeks_are_needed():
    assert rate_of(days_of(RATE * np.arange(27))) is None
    assert rate_of(days_of(RATE * np.arange(28))) is not None


def test_a_perfectly_smooth_line_is_no_surer_than_its_ends():
    found = rate_of(days_of(RATE * np.arange(70), resistance_sd=1e-5))
    assert found.margin == pytest.approx(1.96 * 2**0.5 * 1e-5 / 63)


def test_vague_first_days_do_not_spoil_a_season():
    firm = days_of(RATE * np.arange(5, 75), start=5, resistance_sd=1e-5)
    assert rate_of(days_of([0.3] * 5, resistance_sd=2e-4) + firm) == pytest.approx(rate_of(firm))


def test_the_margin_of_uncorrelated_steps_is_students():
    # Steps of 1, 3, 1, 3, 1, 3: s = 1.095, and t(5) = 2.571.
    levels = [Level(day, level, 0.0) for day, level in enumerate([0, 1, 4, 5, 8, 9, 12])]
    assert fouling_rate([levels], averaged=False)[:2] == pytest.approx((2, 2.571 * 1.095 / 6**0.5), rel=0.005)


@pytest.mark.parametrize("length", [35, 120])
@pytest.mark.parametrize(("noise", "wander"), [(0.03, 0.0), (0.0, 0.004), (0.02, 0.002)])
def test_intervals_hold_the_rate_of_smoothed_series(length, noise, wander):
    random, held, plain = np.random.default_rng(5), 0, 0
    for _ in range(100):
        raw = np.cumsum(random.normal(RATE, wander, length + 9)) + random.normal(0, noise, length + 9)
        smoothed = np.convolve(raw, np.ones(10) / 10, "valid")
        found = rate_of(days_of(smoothed, resistance_sd=noise / 10**0.5 / 1000))
        held += abs(found.value - RATE / 1000) <= found.margin
        (slope, _), covariance = np.polyfit(np.arange(length), smoothed, 1, cov=True)
        plain += abs(slope - RATE) <= 2 * covariance[0, 0] ** 0.5
    assert held >= 90
    assert plain < 70  # the series are hard enough to fool a regression


@pytest.mark.parametrize(
    ("trial", "control", "verdict"),
    [
        (rate(1, 1), rate(5, 1), Finding.WORKS),
        (rate(8, 1), rate(5, 1), Finding.WORSE),
        (rate(5, 0.5), rate(5, 0.5), Finding.NO_EFFECT),
        (rate(4, 2), rate(5, 2), Finding.INCONCLUSIVE),
        (rate(-3, 1), rate(0.5, 1), Finding.NO_FOULING),
    ],
)
def test_verdicts(trial, control, verdict):
    assert Comparison(trial, control).verdict is verdict


def test_at_each_end_of_the_slowings_interval_the_rates_just_agree():
    share = Comparison(rate(2, 0.7), rate(5, 1.5)).slowing_share
    assert share.value == pytest.approx(0.6)
    for ratio in (1 - share.low, 1 - share.high):
        assert abs(2 - ratio * 5) == pytest.approx(np.hypot(0.7, ratio * 1.5))


def test_slower_growth_on_a_thicker_deposit_is_suspect():
    assert Comparison(rate(1, 1, resistance=550), rate(5, 1, resistance=250)).may_have_levelled_off
    assert not Comparison(rate(1, 1, resistance=50), rate(5, 1, resistance=250)).may_have_levelled_off
