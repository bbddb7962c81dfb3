"""The circuits between the exchanger and the emitters, against their own definitions."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.plants import BUILDINGS, NEVER
from demo.simulator import Instruments, simulate
from demo.simulator.signals import hour_of_day, working_hours

EXACT = Instruments(("cold_flow", "heat_power"), 900, offset=0, noise=0, meter_error=0, gaps=())


def log_of(name):
    scenario = replace(BUILDINGS[name], days=14, coldest_day=60, growth=NEVER, cleanings=(), stops=0, instruments=EXACT)
    season = simulate(scenario, seed=1)
    return season.time - season.time[0], season.columns


def test_a_schedule_moves_the_supply_by_its_whole_step():
    time, log = log_of("deep setback")
    hour, weekday = hour_of_day(time), time // 86400 % 7 < 5
    before, after = (log["cold_outlet"][weekday & (hour == each)].mean() for each in (17.5, 18.75))
    assert before - after == pytest.approx(5 + 12, abs=2)


def test_an_air_heater_takes_its_share_of_the_flow_in_working_hours_only():
    time, log = log_of("air heater")
    flow, working = log["cold_flow"], working_hours(time)
    assert np.median(flow[~working]) / np.median(flow[working]) == pytest.approx(0.65, abs=0.02)


def test_a_controlled_pump_holds_its_drop():
    _, log = log_of("pump on constant ΔT")
    assert np.median(log["cold_outlet"] - log["cold_inlet"]) == pytest.approx(17, abs=1.5)


def test_an_elevator_keeps_the_flow_and_a_mixing_valve_follows_the_load():
    (_, elevator), (_, valve) = log_of("elevator"), log_of("mixing valve")
    assert np.std(np.log(elevator["cold_flow"])) < 0.02  # the pump wanders by 1 %
    assert np.corrcoef(valve["cold_flow"], valve["heat_power"])[0, 1] > 0.9


def test_a_plant_that_stops_at_night_has_no_flow_then():
    time, log = log_of("night stops")
    hour = hour_of_day(time)
    assert log["cold_flow"][(hour > 22.5) | (hour < 4.5)].max() == 0 < log["cold_flow"][(hour > 6) & (hour < 21)].min()
