"""The first hours, and meters that report seldom. The plant's law is its own: a valve holds a swinging load."""

import math

import numpy as np
import pytest
from ht import LMTD

from custom_components.heat_exchanger.analysis.plant import Method
from custom_components.heat_exchanger.analysis.readings import HOUR
from custom_components.heat_exchanger.analysis.summary import summarise
from tests.analysis.bench import START, Bench, rows

DESIGN, POWER = (100, 60, 50, 75), 200e3
SHEET = dict(
    zip(("design_hot_inlet", "design_hot_outlet", "design_cold_inlet", "design_cold_outlet"), DESIGN, strict=True)
)
SHEET |= {"design_power": POWER / 1e3}


def film(flow, celsius, design_celsius):
    viscosity = 10 ** (247.8 / (celsius + 133.15) - 247.8 / (design_celsius + 133.15))
    return 0.45 * flow**-0.7 * viscosity ** (1 / 3)


def reading(hour, cleanliness):
    """Return the four temperatures and the duty, under a fixed-speed pump."""
    load = 0.6 + 0.12 * math.cos(2 * math.pi * hour / 24)
    mean, hot_inlet = 20 + 42.5 * load**0.8, 62 + 40 * load
    cold_inlet, cold_outlet = mean - 12.5 * load, mean + 12.5 * load
    low, high = cold_inlet, hot_inlet
    for _ in range(30):
        outlet = (low + high) / 2
        films = film(40 * load / (hot_inlet - outlet), (hot_inlet + outlet) / 2, 80) + film(1, mean, 62.5)
        duty = LMTD(hot_inlet, outlet, cold_inlet, cold_outlet) / LMTD(*DESIGN) / (films + 0.1 + 1 / cleanliness - 1)
        low, high = (low, outlet) if duty > load else (outlet, high)
    return hot_inlet, outlet, cold_inlet, cold_outlet, load * POWER


def hourly_statuses(cleanliness, hours, meter=None, daily=(), read_at=0, order=(0, 1, 2, 3)):
    """Return what is shown after each hour. The columns numbered in `daily` are read once a day."""
    columns = np.array([reading(row / 12, cleanliness) for row in range(hours * 12)]).T
    columns[:4] += np.random.default_rng(1).normal(0, 0.03, columns[:4].shape)
    if meter == "heat_energy":
        columns[4] = 1e11 + 300 * np.cumsum(columns[4])
    for column in daily:
        last = np.maximum((np.arange(hours * 12) - 12 * read_at) // 288 * 288 + 12 * read_at, 0)
        columns[column] = columns[column][last]
    bench = Bench(SHEET, inputs=[meter] * bool(meter))
    readings = rows(columns[list(order)].round(2), hours * 60, 5, **({meter: columns[4]} if meter else {}))
    windows, statuses = summarise(readings, bench.plant.application), []
    for hour in range(1, hours + 1):
        bench.monitor.advance(windows[:hour])
        statuses.append(bench.monitor.status(START + hour * HOUR))
    return statuses


@pytest.mark.parametrize("cleanliness", [0.85, 0.7, 0.5])
def test_a_datasheet_alone_does_not_pull_the_first_day_toward_clean(cleanliness):
    status = hourly_statuses(cleanliness, 24)[-1]
    assert status.method is Method.RESISTANCE
    assert status.estimate.cleanliness == pytest.approx(cleanliness, abs=0.05)


def test_with_a_meter_the_alarm_comes_after_the_confirmation_time():
    statuses = hourly_statuses(0.45, 8, "heat_power")
    assert [status.needs_cleaning for status in statuses] == [False] * 5 + [True] * 3
    assert statuses[-1].estimate.cleanliness == pytest.approx(0.45, abs=0.02)


@pytest.mark.parametrize("cleanliness", [0.45, 0.5])
def test_a_total_that_is_read_daily_holds_back_no_alarm(cleanliness):
    without, daily = hourly_statuses(cleanliness, 72), hourly_statuses(cleanliness, 72, "heat_energy", daily=(4,))
    assert without[-1].needs_cleaning
    assert [status.needs_cleaning for status in daily] == [status.needs_cleaning for status in without]


@pytest.mark.parametrize("meter", [None, "heat_power"])
def test_outlets_that_were_swapped_from_the_start_do_not_fit_and_send_no_crew(meter):
    statuses = hourly_statuses(0.95, 72, meter, order=(0, 3, 2, 1))
    assert not any(status.needs_cleaning for status in statuses)
    assert statuses[-1].estimate.high == 1
    assert statuses[-1].misfit or statuses[-1].faults


@pytest.mark.parametrize("read_at", [0, 6, 12, 18])
def test_a_meter_whose_own_probes_are_read_daily_raises_no_alarm(read_at):
    statuses = hourly_statuses(0.85, 120, "heat_energy", daily=(0, 1, 4), read_at=read_at)
    assert not any(status.needs_cleaning for status in statuses)
    assert not statuses[-1].estimate or statuses[-1].estimate.low < 0.85 < statuses[-1].estimate.high
