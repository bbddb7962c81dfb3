"""A failing sensor is named, clears itself, and passes neither for fouling nor for a cleaning."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.replay import Replay
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY, HOUR, PORTS, Channel
from custom_components.heat_exchanger.analysis.results import FaultKind
from demo.simulator import BOILER_HOUSE, DISTRICT_HEATING, Growth, Instruments, ProbeFault, simulate
from tests.analysis.bench import COLD_MASS_FLOW, DESIGN, HOT_MASS_FLOW, SIZED, START, Bench, at

WINTER = {"days": 45, "coldest_day": 25, "growth": Growth(days=150, age=70), "cleanings": (), "stops": 0}
PLANTS = {
    "pump": (replace(BOILER_HOUSE, **WINTER, instruments=Instruments(gaps=())), {}),
    "meter": (replace(DISTRICT_HEATING, **WINTER, instruments=Instruments(("hot_flow",), gaps=())), {}),
    "phi": (replace(BOILER_HOUSE, **WINTER, instruments=Instruments(gaps=())), {"constant_cold_flow": False}),
}


def faulty(plant, *faults, seed=1):
    scenario, settings = PLANTS[plant]
    season = simulate(replace(scenario, instruments=replace(scenario.instruments, faults=faults)), seed)
    return season, season.settings | settings


def named(status):
    return [(fault.kind, *fault.channels) for fault in status.faults]


def assert_harmless(replay):
    assert not replay.until().faults
    assert not any(day.needs_cleaning for day in replay.monitor.days())
    assert not replay.monitor.cleanings()


@pytest.mark.parametrize("plant", PLANTS)
@pytest.mark.parametrize(
    ("kind", "port"),
    [
        ("frozen", "hot_outlet"),
        ("frozen", "cold_outlet"),
        ("dead", "cold_inlet"),
        ("slipped", "cold_inlet"),
        ("slipped", "hot_outlet"),
        ("slipped", "cold_outlet"),
    ],
)
def test_a_week_of_a_bad_probe(plant, kind, port):
    replay = Replay.of(*faulty(plant, ProbeFault(kind, port, 20.42, 27.5)))
    before = replay.until(20).estimate.cleanliness
    status = replay.until(21.5)
    assert named(status) == [(kind, port)]
    assert replay.day(status.faults[0].since) == pytest.approx(20.42, abs=0.15)
    assert status.estimate.cleanliness == pytest.approx(before, abs=0.06)
    assert_harmless(replay)


@pytest.mark.parametrize("plant", PLANTS)
def test_a_probe_that_creeps_for_a_week_and_snaps_back(plant):
    season, settings = faulty(plant)
    days = (season.time - season.time[0]) / DAY
    season.columns["hot_outlet"] -= np.where((days > 18) & (days < 25.4), (days - 18) / 7.4 * 3, 0)
    replay = Replay.of(season, settings)
    for day in range(18, 45):
        replay.until(day)
        assert not replay.monitor.cleanings()
    assert_harmless(replay)


@pytest.mark.parametrize("pair", [(0, 1), (2, 3), (0, 3), (1, 2)])
def test_swapped_ports_are_named(pair):
    ports = list(DESIGN)
    ports[pair[0]], ports[pair[1]] = ports[pair[1]], ports[pair[0]]
    bench = Bench()
    status = bench.hold(ports, 8)
    assert named(status) == [(FaultKind.SWAPPED, PORTS[pair[0]], PORTS[pair[1]])]
    assert not status.needs_cleaning
    assert not bench.hold(DESIGN, 1).faults


def test_returns_that_come_to_cross_have_slipped():
    bench = Bench()
    bench.hold(DESIGN, 12)
    assert named(bench.hold((110, 62, 72, 100), 5)) == [(FaultKind.SLIPPED, "hot_outlet")]


def test_a_probe_stuck_on_85_is_dead():
    bench = Bench()
    bench.hold(DESIGN, 4)
    status = bench.hold((110, 80, 70, 85), 12, still=(3,))
    assert named(status) == [(FaultKind.DEAD, "cold_outlet")]
    assert status.estimate.cleanliness > 0.99


def test_probes_that_all_rest_are_not_frozen():
    assert not Bench().hold(DESIGN, 72, still=range(4)).faults


def test_typed_values_are_never_doubted():
    bench = Bench(SIZED | {"sensor_checks": False})
    bench.hold(DESIGN, 12)
    status = bench.hold((110, 95, 70, 95), 12)
    assert not status.faults
    assert status.estimate.cleanliness == pytest.approx(status.phi_ratio, abs=0.01)


def test_vouching_for_a_probe_accepts_its_readings():
    bench = Bench(logbook=Logbook(probes_checked=(START + 24 * HOUR,)))
    bench.hold(DESIGN, 12)
    assert named(bench.hold((110, 80, 60, 95), 12)) == [(FaultKind.SLIPPED, "cold_inlet")]
    status = bench.hold((110, 80, 60, 95), 4)
    assert not status.faults
    assert status.estimate.cleanliness == pytest.approx(status.phi_ratio, abs=0.01)


def test_two_meters_report_their_balance_and_a_gap_is_a_fault():
    bench = Bench(SIZED, inputs=("hot_flow", "cold_flow"))
    status = bench.hold(at(0.8), 24, hot_mass_flow=1.04 * HOT_MASS_FLOW, cold_mass_flow=COLD_MASS_FLOW)
    assert status.heat_balance_error == pytest.approx(0.04, abs=0.005)
    assert not status.faults
    status = bench.hold(at(0.8), 24, hot_mass_flow=0.3 * HOT_MASS_FLOW, cold_mass_flow=COLD_MASS_FLOW)
    assert named(status) == [(FaultKind.HEAT_BALANCE, "cold_flow", "hot_flow")]
    assert status.estimate.cleanliness == pytest.approx(0.8, abs=0.03)
    assert not bench.hold(at(0.8), 2, hot_mass_flow=HOT_MASS_FLOW, cold_mass_flow=COLD_MASS_FLOW).faults


def test_a_meter_at_zero_is_first_a_stop_and_then_dead():
    bench = Bench(SIZED, inputs=("hot_flow",))
    bench.hold(at(0.8), 24, hot_mass_flow=HOT_MASS_FLOW)
    assert not bench.hold(at(0.8), 8, hot_mass_flow=0).faults
    status = bench.hold(at(0.8), 16, hot_mass_flow=0)
    assert named(status) == [(FaultKind.DEAD, Channel.HOT_FLOW)]
    assert status.estimate.cleanliness == pytest.approx(0.8, abs=0.03)
    assert not bench.hold(at(0.8), 1, hot_mass_flow=HOT_MASS_FLOW).faults


@pytest.mark.parametrize("port", range(4))
def test_a_probe_in_the_air(port):
    bench = Bench()
    bench.hold(at(0.75), 12)
    status = bench.hold([24 if index == port else value for index, value in enumerate(at(0.75))], 60)
    assert named(status) == [(FaultKind.SLIPPED, PORTS[port])]
    assert status.estimate.cleanliness == pytest.approx(0.75, abs=0.01)
    assert not bench.hold(at(0.75), 2).faults


def test_outlets_that_change_places_are_swapped_although_the_readings_are_possible():
    bench = Bench()
    bench.hold(DESIGN, 12)
    status = bench.hold((110, 95, 70, 80), 24)
    assert named(status) == [(FaultKind.SWAPPED, "hot_outlet", "cold_outlet")]
    assert not status.needs_cleaning
    assert not bench.hold(DESIGN, 1).faults


def test_a_supply_that_follows_the_weather_is_not_a_stop():
    bench = Bench()
    for hour in range(8):
        bench.hold(at(0.8, 110 - 2.5 * hour, 70 - 1.2 * hour), 1)
    assert bench.monitor.days()[0].steady_hours == 8


@pytest.mark.parametrize("factor", [0.001, 0.5, 2, 1000])
def test_a_lone_meter_that_jumps_while_no_temperature_does(factor):
    bench = Bench(SIZED, inputs=("hot_flow",))
    bench.hold(at(0.75), 24, hot_mass_flow=HOT_MASS_FLOW)
    status = bench.hold(at(0.75), 120, hot_mass_flow=factor * HOT_MASS_FLOW)
    assert named(status) == [(FaultKind.METER_SCALE, "hot_flow")]
    assert status.estimate.cleanliness == pytest.approx(0.75, abs=0.02)
    assert not bench.monitor.cleanings()
    assert not bench.hold(at(0.75), 1, hot_mass_flow=HOT_MASS_FLOW).faults


def test_watts_labelled_as_kilowatts_hide_no_fouling():
    status = Bench(SIZED, inputs=("heat_power",)).hold(at(0.4), 12, heat_power=1e9)
    assert named(status) == [(FaultKind.METER_SCALE, "heat_power")]
    assert status.needs_cleaning


def test_vouching_for_a_meter_accepts_its_scale():
    bench = Bench({}, inputs=("hot_flow",), logbook=Logbook(probes_checked=(START + 60 * HOUR,)))
    bench.hold(DESIGN, 48, hot_mass_flow=HOT_MASS_FLOW)
    assert bench.hold(DESIGN, 12, hot_mass_flow=2 * HOT_MASS_FLOW).faults[0].vouchable
    assert not bench.hold(DESIGN, 12, hot_mass_flow=2 * HOT_MASS_FLOW).faults


def test_a_meter_that_stays_put_while_the_load_changes_is_frozen():
    bench = Bench(SIZED, inputs=("heat_power",))
    bench.hold(at(0.8), 12, heat_power=9e5)
    assert named(bench.hold(at(0.8, 85, 58), 14, heat_power=9e5)) == [(FaultKind.FROZEN, "heat_power")]


def test_a_gauge_that_was_shut_gave_no_clean_value():
    bench = Bench(SIZED, inputs=("cold_flow", "cold_pressure_drop"))
    bench.hold(DESIGN, 48, cold_mass_flow=COLD_MASS_FLOW, cold_pressure_drop=50)
    status = bench.hold(DESIGN, 48, cold_mass_flow=COLD_MASS_FLOW, cold_pressure_drop=40e3)
    assert status.cold_pressure_drop_ratio == pytest.approx(1, abs=0.01)
    assert not any(day.needs_cleaning for day in bench.monitor.days())


@pytest.mark.parametrize("hours", [4, 14])
def test_a_return_that_warms_over_hours_is_fouling_although_no_other_probe_moves(hours):
    bench = Bench()
    bench.hold(DESIGN, 24)
    for hour in range(1, hours + 1):
        bench.hold((110, 80 + 17 * hour / hours, 70, 95), 1)
    status = bench.hold((110, 97, 70, 95), 12)
    assert status.needs_cleaning
    assert not status.faults
