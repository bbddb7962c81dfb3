"""The simulator judges the estimator, so it is itself held to independent libraries and to physics."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from fluids import friction_plate_Martin_VDI
from ht import LMTD, Nu_plate_Martin

from demo.simulator import (
    BOILER_HOUSE,
    COOLING,
    DISTRICT_HEATING,
    HOT_WATER,
    UNITS,
    Datasheet,
    Growth,
    Instruments,
    ProbeFault,
    building,
    plates,
    simulate,
    water,
)
from demo.simulator.scenario import PORTS

PLANTS = pytest.mark.parametrize("plant", [BOILER_HOUSE, DISTRICT_HEATING, HOT_WATER, COOLING], ids=lambda s: s.plant)
PERFECT = Instruments(tuple(UNITS)[4:], offset=0, noise=0, resolution=1e-4, lag=0, meter_error=0, gaps=())


def short(scenario=BOILER_HOUSE, days=10, **instruments):
    return replace(scenario, days=days, stops=0, cleanings=(), instruments=replace(PERFECT, **instruments))


def days_of(season):
    return (season.time - season.scenario.start.timestamp()) / 86400


@pytest.mark.parametrize("temperature", [5, 37, 75, 128])
def test_water_agrees_with_coolprop(temperature):
    ours = {"D": water.density, "C": water.heat_capacity, "V": water.viscosity, "L": water.conductivity}
    for name, value_at in ours.items():
        expected = PropsSI(name, "T", temperature + 273.15, "P", 1e6, "Water")
        assert value_at(temperature) == pytest.approx(expected, rel=0.008)


@pytest.mark.parametrize("angle", [30, 45, 60])
def test_correlation_is_martins(angle):
    reynolds = np.array([200.0, 1500, 2500, 9000])
    assert plates.friction(reynolds, angle) == pytest.approx([friction_plate_Martin_VDI(r, angle) for r in reynolds])
    assert plates.nusselt(reynolds, 3.0, angle) == pytest.approx(
        [Nu_plate_Martin(r, 3, angle, "VDI") for r in reynolds]
    )


@PLANTS
def test_clean_pack_meets_its_datasheet(plant):
    sheet = plant.datasheet
    pack = plates.PlatePack(sheet)
    hot, cold = plates.Stream(pack.hot_flow, sheet.hot_inlet), plates.Stream(pack.cold_flow, sheet.cold_inlet)
    assert pack.outlets(hot, cold, 0) == pytest.approx((sheet.hot_outlet, sheet.cold_outlet), abs=0.01)
    lmtd = LMTD(sheet.hot_inlet, sheet.hot_outlet, sheet.cold_inlet, sheet.cold_outlet)
    assert pack.clean_k * pack.area * lmtd == pytest.approx(sheet.power * 1e3)


def test_boundary_is_zhadnovs():
    scenario = replace(BOILER_HOUSE, datasheet=Datasheet(110, 80, 70, 95, 500), design_outdoor=-31)
    pack = plates.PlatePack(scenario.datasheet)
    resistances = (1 / np.array([1, 0.3417]) - 1) / pack.clean_k
    assert building.boundary(scenario, pack, resistances) == pytest.approx([-31, -19.9], abs=0.15)


@PLANTS
def test_energy_closes(plant):
    got = simulate(short(plant)).columns
    mean = (got["cold_inlet"] + got["cold_outlet"]) / 2
    capacity = got["cold_flow"] / 3600 * water.density(mean) * water.heat_capacity(mean) / 1e3
    received = capacity * (got["cold_outlet"] - got["cold_inlet"])
    assert received.sum() == pytest.approx(got["heat_power"].sum(), rel=0.005)
    assert np.ptp(got["heat_energy"]) * 1e3 == pytest.approx(got["heat_power"].sum() / 12, rel=0.005)


def test_valve_holds_the_set_point_with_more_flow_when_fouled():
    clean, fouled = (simulate(replace(short(COOLING), growth=Growth(cleanliness=c, age=100))) for c in (1, 0.6))
    assert fouled.columns["hot_outlet"].mean() == pytest.approx(COOLING.datasheet.hot_outlet, abs=0.05)
    assert np.all(fouled.columns["cold_flow"] > clean.columns["cold_flow"])


@pytest.mark.parametrize(("law", "bend"), [("linear", 0), ("kern_seaton", -1), ("accelerating", 1)])
def test_growth_follows_its_law_to_the_stated_cleanliness(law, bend):
    truth = simulate(replace(short(days=12), growth=Growth(law, 0.6, 10.5, time_constant=8))).truth
    assert truth.cleanliness[10] == pytest.approx(0.6, abs=0.001)
    assert truth.first_day_below(0.601) == 10
    assert np.all(np.sign(np.diff(truth.resistance, 2).round(9)) == bend)


def test_cleaning_stops_the_plant_and_leaves_a_residue():
    season = simulate(replace(short(), cleanings=(5.5,), residue=0.1))
    assert season.truth.resistance[5] / season.truth.resistance[4] == pytest.approx(0.1 * 5.25 / 4.5, rel=0.02)
    stopped = days_of(season)[season.columns["hot_flow"] == 0]
    assert (stopped[0], stopped[-1]) == pytest.approx((5.25, 5.5), abs=0.01)


def test_nothing_runs_or_grows_in_summer():
    season = simulate(replace(short(), coldest_day=180))
    assert not season.columns["heat_power"].any()
    assert np.all(season.truth.cleanliness == 1)


def test_seed_fixes_the_season_whatever_else_is_measured():
    noisy = short(noise=0.1, offset=0.5)
    fewer = replace(noisy, instruments=replace(noisy.instruments, inputs=()))
    first, same, other = (simulate(*case).columns["hot_outlet"] for case in ((noisy, 1), (fewer, 1), (noisy, 2)))
    assert np.array_equal(first, same)
    assert not np.array_equal(first, other)


@pytest.mark.parametrize(
    ("plant", "returns"),
    [
        (BOILER_HOUSE, [36.8836, 36.1568]),
        (DISTRICT_HEATING, [37.3446, 36.2109]),
        (HOT_WATER, [21.1977, 13.4568]),
        (COOLING, [29.6391, 15.3239]),
    ],
)
def test_released_seeds_give_the_seasons_that_they_gave(plant, returns):
    got = simulate(replace(plant, days=4, cleanings=(2.6,)), seed=3).columns
    assert [got["hot_outlet"].mean(), got["cold_inlet"].mean()] == pytest.approx(returns, abs=2e-4)


def test_probes_err_as_the_truth_says():
    exact, cheap = simulate(short()), simulate(short(offset=0.5, noise=0.1, glitches=0.02))
    for port in PORTS:
        glitch = np.isin(cheap.columns[port], (85, 0, -127))
        error = (cheap.columns[port] - exact.columns[port])[~glitch]
        assert glitch.mean() == pytest.approx(0.02, abs=0.01)
        assert (error.mean(), error.std()) == pytest.approx((cheap.truth.offsets[port], 0.1), abs=0.01)


def test_probe_faults():
    kinds = {"hot_inlet": "slipped", "hot_outlet": "frozen", "cold_inlet": "dead"}
    exact = simulate(short())
    faulty = simulate(short(faults=tuple(ProbeFault(kind, port, 2, 4) for port, kind in kinds.items())))
    rows = (days_of(exact) >= 2) & (days_of(exact) < 4)
    assert faulty.columns["hot_inlet"][rows] == pytest.approx(0.9 * exact.columns["hot_inlet"][rows] + 2, abs=1e-3)
    assert np.ptp(faulty.columns["hot_outlet"][rows]) == 0
    assert np.isnan(faulty.columns["cold_inlet"][rows]).all()
    assert all(np.array_equal(faulty.columns[port][~rows], exact.columns[port][~rows]) for port in PORTS)


def test_hourly_archive_with_a_gap_as_csv():
    season = simulate(short(hourly_means=True, gaps=((1, 2),))).until(3)
    rows = list(csv.DictReader(io.StringIO(season.csv().decode())))
    assert [row["time"] for row in rows[23:25]] == ["2025-10-10T23:00:00Z", "2025-10-12T00:00:00Z"]
    assert len(rows) == 48
    assert float(rows[0]["hot_inlet"]) == pytest.approx(simulate(short()).columns["hot_inlet"][:12].mean(), abs=1e-3)
