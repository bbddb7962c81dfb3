"""The simulator's buildings, loops and pipework obey the balances of mass and heat."""

from dataclasses import replace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from ht import LMTD

from demo.simulator import (
    BOILER_HOUSE,
    DISTRICT_HEATING,
    HOT_WATER,
    Building,
    Circulation,
    Emitter,
    Growth,
    plates,
    simulate,
    water,
)
from demo.simulator.radiators import Emitters
from demo.simulator.scenario import PORTS

from .test_simulator import days_of, short

WINTER = replace(short(DISTRICT_HEATING), coldest_day=5, flow_wander=0, growth=Growth(cleanliness=1), hunting=0)
HOUSE = replace(WINTER, building=Building())
THERMOSTATS = Building((Emitter(thermostatic=True),))
LOOP = replace(short(HOT_WATER, days=3, interval=60), circulation=Circulation(), growth=Growth(cleanliness=1))


def enthalpy(temperature):
    return PropsSI("H", "T", temperature + 273.15, "P", 1e6, "Water")


def heat(flow, warm, cool, metered_at=None):
    """Return the kW carried by a flow in m³/h."""
    density = water.density((warm + cool) / 2 if metered_at is None else metered_at)
    return flow / 3600 * density * (water.enthalpy(warm) - water.enthalpy(cool)) / 1e3


def test_streams_mix_by_enthalpy():
    mixed = float(water.mix((1.0, 5.0), (3.0, 130.0)))
    assert enthalpy(mixed) == pytest.approx((enthalpy(5) + 3 * enthalpy(130)) / 4, rel=3e-4)


@pytest.mark.parametrize("exponent", [1.0, 1.3, 1.45])
@pytest.mark.parametrize(("excess", "pump"), [(77, 1), (30, 1), (40, 0.3)])
def test_emitters_match_water_cooling_step_by_step(exponent, excess, pump):
    def cooled(excess, size, steps=4000):
        for _ in range(steps):
            excess -= size * excess**exponent / steps
        return excess

    # The design water enters 77 K above the rooms and leaves 52 K above them.
    grid = np.linspace(52, 77, 2001)
    size = np.trapezoid(grid**-exponent, grid)
    emitters = Emitters(BOILER_HOUSE, Building((Emitter(exponent=exponent),)))
    flow, drop = emitters.cooling(float(excess), float(pump), 1.0, 1.0)
    assert (flow, drop) == pytest.approx((pump, excess - cooled(excess, size / pump)), rel=2e-3)


@pytest.mark.parametrize(
    "scenario",
    [
        HOUSE,
        replace(HOUSE, building=THERMOSTATS, pump_changes=((4, 0.6),)),
        replace(HOUSE, bypass=True),
        replace(HOUSE, parallel_units=3, in_service=((3, 1), (6, 2))),
        replace(HOUSE, starved=((2, 6, 0.2),), underheated=((5, 8, 25),)),
    ],
    ids=["radiators", "thermostats", "bypass", "parallel", "shortfall"],
)
def test_both_sides_carry_the_metered_heat(scenario):
    got = simulate(scenario).columns
    for side, warm, cool in (("hot", "inlet", "outlet"), ("cold", "outlet", "inlet")):
        carried = heat(got[f"{side}_flow"], got[f"{side}_{warm}"], got[f"{side}_{cool}"])
        assert carried.sum() == pytest.approx(got["heat_power"].sum(), rel=0.005)


def test_thermostats_hold_the_heat_to_what_the_walls_lose():
    building = replace(THERMOSTATS, gains=0, heat_loss=0.7, time_constant=10)
    open_valves, throttled = (
        simulate(replace(HOUSE, building=each)).columns for each in (replace(building, emitters=(Emitter(),)), building)
    )

    def rooms(got):
        loss = building.heat_loss * HOUSE.datasheet.power / (18 - HOUSE.design_outdoor)
        return got["outdoor_temperature"].mean() + got["heat_power"].mean() / loss

    assert rooms(throttled) == pytest.approx(building.thermostat, abs=1.2)
    assert rooms(open_valves) > rooms(throttled) + 1.5
    assert throttled["cold_flow"].mean() < 0.6 * open_valves["cold_flow"].mean()


def test_loop_and_cold_water_join_into_the_mixed_inlet():
    apart = simulate(LOOP).columns
    mixed = simulate(replace(LOOP, instruments=replace(LOOP.instruments, inputs=()))).columns
    drawn = apart["make_up_flow"] * water.density(apart["cold_inlet"])
    turning = apart["circulation_flow"] * water.density(apart["circulation_temperature"])
    expected = (drawn * apart["cold_inlet"] + turning * apart["circulation_temperature"]) / (drawn + turning)
    assert np.percentile(np.abs(mixed["cold_inlet"] - expected), 99) < 0.15

    streams = (("make_up_flow", "cold_inlet"), ("circulation_flow", "circulation_temperature"))
    taken = sum(heat(apart[flow], apart["cold_outlet"], apart[inlet], apart[inlet]) for flow, inlet in streams)
    assert taken.sum() == pytest.approx(apart["heat_power"].sum(), rel=0.005)


def test_at_night_only_the_loop_flows():
    season = simulate(LOOP)
    got, night = season.columns, np.abs(days_of(season) % 1 * 24 - 3.5) < 0.5
    assert np.median(got["make_up_flow"][night]) == 0
    assert np.median((got["cold_outlet"] - got["circulation_temperature"])[night]) == pytest.approx(9, abs=1.2)
    assert np.median(got["cold_inlet"][night]) > np.median(got["cold_inlet"][got["make_up_flow"] > 0]) + 3


def test_one_of_two_units_works_as_a_lone_unit_with_twice_the_flows():
    got = simulate(replace(HOUSE, parallel_units=2, in_service=((5, 1),))).columns
    pack = plates.PlatePack(HOUSE.datasheet)
    for row, units in ((4 * 288 + 144, 2), (8 * 288 + 144, 1)):
        at = {key: column[row] for key, column in got.items()}
        hot, cold = (
            plates.Stream(
                at[f"{side}_flow"] / 3600 / units * water.density((at[f"{side}_inlet"] + at[f"{side}_outlet"]) / 2),
                at[f"{side}_inlet"],
            )
            for side in ("hot", "cold")
        )
        assert at["units_in_service"] == units
        assert pack.outlets(hot, cold, 0) == pytest.approx((at["hot_outlet"], at["cold_outlet"]), abs=0.02)


def test_bypass_keeps_the_primary_flow_and_warms_only_its_return():
    direct, bypassed = (simulate(replace(HOUSE, bypass=bypass)).columns for bypass in (False, True))
    assert np.array_equal(direct["cold_outlet"], bypassed["cold_outlet"])
    assert np.mean(bypassed["hot_outlet"] - direct["hot_outlet"]) > 5
    assert np.ptp(bypassed["hot_flow"]) < 0.04 * bypassed["hot_flow"].mean()


def test_shared_meter_reads_high_and_least_so_at_night():
    own, shared = (simulate(replace(HOUSE, shared_meter=share)) for share in (0, 0.6))
    assert all(np.array_equal(own.columns[port], shared.columns[port]) for port in PORTS)
    for key in ("hot_flow", "heat_power"):
        extra = (shared.columns[key] - own.columns[key]).reshape(-1, 24, 12).mean(axis=(0, 2))
        assert extra.min() > 0
        assert extra[20] > 3 * extra[3]
    assert shared.pipework == {"application": "heating", "shared_meter": True}


def test_margin_is_surface_beyond_the_duty():
    season = simulate(replace(short(days=1), datasheet=replace(BOILER_HOUSE.datasheet, margin=0.15)))
    needed = 550e3 / LMTD(110, 80, 70, 95)
    assert season.truth.clean_k * season.datasheet["area"] == pytest.approx(1.15 * needed, rel=1e-3)
    assert season.datasheet["design_margin"] == 15
    assert 0.03 < season.nameplate["area"] / season.nameplate["plates"] < 1


def test_fouled_start_debris_changeover_and_a_cleaning_with_no_stop():
    events = {"debris": ((2.2, 0.5),), "changeovers": ((4.2, 0.9),), "cleanings": (6.2,), "cleaning_stop": 0}
    season = simulate(replace(WINTER, growth=Growth(cleanliness=0.7, initial=0.7), residue=0, **events))
    assert season.truth.cleanliness[1:8:2] == pytest.approx([0.7, 0.35, 0.9, 1])
    assert season.columns["running"].all()


@pytest.mark.parametrize(
    ("cause", "trouble"),
    [
        ("fouling", {"debris": ((4, 0.15),), "cleanings": (7,), "cleaning_stop": 0, "residue": 0}),
        ("primary_flow", {"starved": ((4, 7, 0.2),)}),
        ("primary_temperature", {"underheated": ((4, 7, 30),)}),
    ],
)
def test_truth_names_what_keeps_the_supply_down(cause, trouble):
    season = simulate(replace(HOUSE, **trouble))
    assert season.truth.shortfall_cause == (None,) * 4 + (cause,) * 3 + (None,) * 3
    below = (season.columns["supply_setpoint"] - season.columns["cold_outlet"]).reshape(-1, 288)[:, 72:144]
    assert season.truth.supply_deficit == pytest.approx(below.mean(axis=1), abs=0.2)
