"""A failing sensor is named, clears itself, and passes neither for fouling nor for a cleaning."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.replay import Replay
from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY, HOUR, PORTS, Channel
from custom_components.heat_exchanger.analysis.results import FaultKind
from demo.simulator import BOILER_HOUSE, DISTRICT_HEATING, Growth, Instruments, ProbeFault, simulate

from .bench import COLD_MASS_FLOW, DESIGN, HOT_MASS_FLOW, SIZED, START, Bench, at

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
    assert named(bench.hold((110, 60, 70, 95), 5)) == [(FaultKind.SLIPPED, "hot_outlet", "cold_inlet")]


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


def test_a_total_that_reports_daily_is_too_slow():
    total = 1e12 + 1e6 * DAY * (np.arange(72 * 12) // (24 * 12))
    status = Bench(SIZED, inputs=("heat_energy",)).hold(DESIGN, 72, heat_energy=total)
    assert named(status) == [(FaultKind.TOO_SLOW, Channel.ENERGY)]
    assert status.estimate.cleanliness > 0.9
