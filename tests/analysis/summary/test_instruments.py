"""Single columns as field instruments spoil them, read live and from a log."""

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.pipeline.feed import LiveFeed
from custom_components.heat_exchanger.analysis.plant import Application, Plant
from custom_components.heat_exchanger.analysis.readings import HOUR
from custom_components.heat_exchanger.analysis.summary import summarise, without_held_codes
from tests.analysis.bench import DESIGN, MEASURED, START, Bench, rows

HEATING = Application.HEATING
KWH = 3.6e6
EXCHANGER = Bench().plant.exchanger


def live(readings, application=HEATING, every=5):
    """Return the closed hours, and the present readings on the way."""
    feed, closed, shown = LiveFeed(Plant(EXCHANGER, application, frozenset(readings.values))), [], []
    for row, time in enumerate(readings.time):
        feed.add(time, {channel: column[row] for channel, column in readings.values.items()})
        closed.append(feed.take_closed(time))
        if row % every == 0 and (present := feed.present(time)):
            shown.append(present.reading)
    return np.concatenate(closed), shown


def known(values):
    values = np.array(values, dtype=float)
    return values[np.isfinite(values)]


def held(values, minutes):
    return values[np.arange(len(values)) // minutes * minutes]


def total(kilowatts):
    return (50_000 + np.cumsum(kilowatts) / 60) * KWH


def noisy(value, count):
    return value * np.random.default_rng(1).normal(1, 0.005, count)


@pytest.mark.parametrize("factor", [0, 0.1, 0.6, 1.6, 10, 6553])
@pytest.mark.parametrize(("polled", "at"), [(1, 30), (1, 1), (15, 45), (60, 120)])
def test_one_bad_poll_of_a_meter_reaches_nothing(factor, polled, at):
    power = held(noisy(1e5, 250), polled)
    power[at : at + polled] *= factor
    hours, shown = live(rows(MEASURED, 250, heat_power=power))
    assert known([*hours["power"], *(reading.power for reading in shown)]) == pytest.approx(1e5, rel=0.02)
    assert len(known(hours["power"])) >= 3
    assert hours["steady_minutes"].tolist() == [60] * 4


def test_a_bad_first_poll_reaches_no_hour():
    flow = noisy(1e-3, 60)
    flow[0] *= 100
    assert summarise(rows(MEASURED, 60, hot_flow=flow), HEATING)["hot_flow"] == pytest.approx([1e-3], rel=0.01)


def test_a_leap_that_the_temperatures_bear_out_shows_at_once():
    ports = np.array([MEASURED] * 20 + [DESIGN]).T
    _, shown = live(rows(ports, 21, heat_power=np.append(noisy(1e5, 20), 3e5)))
    assert shown[-1].power == 3e5


def test_a_coarse_flow_that_flickers_keeps_its_mean():
    flow = np.resize([3e-4, 3e-4, 4e-4], 60)
    assert summarise(rows(MEASURED, 60, hot_flow=flow), HEATING)["hot_flow"] == pytest.approx([flow.mean()], rel=0.01)


@pytest.mark.parametrize("factor", [0.1, 0.9999, 1.001, 10])
@pytest.mark.parametrize("at", [0, 15, 30, 150])
def test_one_bad_telegram_of_a_total_reaches_nothing(factor, at):
    true = held(total(noisy(112, 400)), 15)
    sent = true.copy()
    sent[at : at + 15] *= factor
    hours, shown = live(rows(MEASURED, 400, heat_energy=sent))
    powers = known([*hours["metered_power"], *(reading.metered_power for reading in shown)])
    # An error of a part in ten thousand can pass for a change of load.
    assert powers == pytest.approx(112e3, rel=0.2 if factor == 0.9999 else 0.02)
    assert len(known(hours["metered_power"])) >= 4
    assert np.isin(known(hours["energy_total"]), true).all()


@pytest.mark.parametrize(
    ("kilowatts", "step", "polled"),
    [(9, 10, 1), (100, 1, 1), (50, 10, 15), (130, 11.63, 5), (300, 100, 1), (250, 10, 60)],
)
def test_a_total_in_coarse_steps_gives_the_mean_power(kilowatts, step, polled):
    sent = held(total(np.full(720, kilowatts)) // (step * KWH) * step * KWH, polled)
    hours, shown = live(rows(MEASURED, 720, heat_energy=sent), every=7)
    assert hours["steady_minutes"].tolist() == [60] * 10
    assert hours["metered_power"][3:] == pytest.approx(kilowatts * 1e3, rel=0.05)
    powers = [reading.metered_power for reading in shown[35:]]
    assert len(known(powers)) > 0.9 * len(powers)
    assert known(powers) == pytest.approx(kilowatts * 1e3, rel=0.1)


@pytest.mark.parametrize(("kilowatts", "step", "polled"), [(120, 277.8, 1), (120, 0.01, 1440), (230, 277.8, 60)])
def test_a_total_that_cannot_resolve_an_hour_gives_its_reading_and_no_power(kilowatts, step, polled):
    sent = held(total(np.full(4500, kilowatts)) // (step * KWH) * step * KWH, polled)[::10]
    hours = summarise(rows(MEASURED, 4500, 10, heat_energy=sent), HEATING)[14:]
    assert np.isnan(hours["metered_power"]).all()
    assert hours["steady_minutes"].min() == 60
    assert hours["energy_total"].tolist() == sent[5::6][14:].tolist()


@pytest.mark.parametrize("sent", [[500, 800, 1100, 0, 1700, 2000, 2300], [500, 800, 1100, 300, 600, 900]])
def test_a_total_that_drops_or_resets_gives_no_false_power(sent):
    powers = summarise(rows(MEASURED, 60 * len(sent), 60, heat_energy=KWH * np.array(sent)), HEATING)["metered_power"]
    assert known(powers) == pytest.approx(300e3)
    assert len(known(powers)) >= 5


@pytest.mark.parametrize("period", [15, 60])
def test_each_periods_energy_labelled_as_a_total_is_used(period):
    true = 120 + 24 * np.cos(2 * np.pi * np.arange(0, 3600, 5) / 1440)
    sent = held(np.roll(true, period // 10), period // 5) * period / 60 * KWH
    readings = rows(MEASURED, 3600, 5, heat_energy=sent)
    for hours in (live(readings, every=1000)[0], summarise(readings, HEATING)):
        used = hours["metered_power"][6:58]
        assert used == pytest.approx(1e3 * true[6::12][6:58], rel=0.03)
        assert np.isnan(hours["energy_total"][6:]).all()


def test_a_night_at_a_trickle_is_not_averaged_with_the_morning():
    gains = [3, 2, 3, 2, 4, 3, 4, 3, 500, 380, 350, 340]
    powers = summarise(rows(MEASURED, 720, 60, heat_energy=KWH * (9000 + np.cumsum(gains))), HEATING)["metered_power"]
    assert (known(powers[:8]) < 5e3).all()
    assert powers[10] == pytest.approx(345e3)


def test_a_heater_that_stands_hot_is_steady_only_while_its_total_moves():
    sent = total(noisy(200, 240) * (np.arange(240) // 40 == 2))
    hours = summarise(rows((70, 25, 8, 55), 240, heat_energy=sent), Application.HOT_WATER)
    assert hours["steady_minutes"][2:].tolist() == [0, 0]
    assert hours["metered_power"][1] == pytest.approx(200e3, rel=0.02)


@pytest.mark.parametrize("code", [85, 127, 127.9375, -127, 327.67, 6553.5, 0])
def test_a_code_that_is_held_stays_missing(code):
    hot_inlet = np.where(np.arange(96) < 12, 105, code)
    hours, shown = live(rows((hot_inlet, *MEASURED[1:]), 480, 5), every=1)
    assert hours["minutes"].tolist() == [60] + [0] * 6
    assert {reading.hot_inlet for reading in shown} == {105}


def test_a_code_that_outlasts_a_piece_of_history_stays_missing():
    readings = rows((np.repeat([105, 127, 127, 127, 104], 60), *MEASURED[1:]), 300)
    pieces = [readings.between(START + HOUR * first, START + HOUR * last) for first, last in ((0, 2), (2, 4), (4, 5))]
    hours = without_held_codes(np.concatenate([summarise(piece, HEATING) for piece in pieces]))
    assert hours["minutes"].tolist() == [60, 0, 0, 0, 60]
    regulated = summarise(rows((85, *MEASURED[1:]), 120), HEATING)
    assert without_held_codes(regulated).tobytes() == regulated.tobytes()


def test_one_odd_report_of_a_probe_is_not_the_present_reading():
    cold_outlet = np.full(30, 59.1)
    cold_outlet[15:20] = 66
    _, shown = live(rows((*MEASURED[:3], cold_outlet), 30), every=1)
    assert [reading.cold_outlet for reading in shown] == pytest.approx([59.1] * 30)
