"""Two-stage schemes, by energy closure and by reduction to one stage."""

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.thermal.fluids import WATER
from custom_components.heat_exchanger.thermal.problem import InputError
from custom_components.heat_exchanger.thermal.rating import Inflow, demand
from custom_components.heat_exchanger.thermal.two_stage import Conditions, Scheme, operate
from tests.units import KHARKIV, unit

ANDREEV = Conditions(68, 9.8, 58, 15.43 / 3600, heating_return=41, heating_flow=68 / 3.6 / WATER.density(41.0))
TAP = Inflow(9.8, 15.43 / 3600, by_volume=True)
STAGE = unit(KHARKIV, 0.7548)


def heat(mass_flow, warm, cool):
    return mass_flow * WATER.heat_capacity((warm + cool) / 2) * (warm - cool)


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.sampled_from(Scheme), st.floats(70, 130), st.floats(30, 56), st.floats(2, 20), st.floats(0, 1))
def test_what_the_network_gives_up_the_tap_takes(scheme, hot_inlet, heating_return, draw, fouling):
    given = ANDREEV._replace(hot_inlet=hot_inlet, heating_return=heating_return, cold_flow=draw / 3600)
    try:
        state = operate(scheme, unit(KHARKIV, fouling), STAGE, given)
    except InputError:
        reject()
    back = state.network
    if scheme is Scheme.SERIES:
        given_up = heat(back.flow, hot_inlet, state.heating_supply) + heat(back.flow, heating_return, back.temperature)
    else:
        supply = state.second.hot.mass_flow
        given_up = heat(supply, hot_inlet, back.temperature) + heat(
            back.flow - supply, heating_return, back.temperature
        )
    assert state.second.ports.cold_inlet == pytest.approx(state.first.ports.cold_outlet, abs=1e-5)
    assert state.power == pytest.approx(heat(draw / 3600 * WATER.density(33.9), 58, 9.8), rel=0.002)
    assert given_up == pytest.approx(state.power, rel=0.003)


@pytest.mark.parametrize("scheme", Scheme)
def test_a_first_stage_that_passes_no_heat_leaves_one_stage(scheme):
    state = operate(scheme, unit(KHARKIV, 1e9), STAGE, ANDREEV)
    assert state.second.ports == pytest.approx(demand(STAGE, 68, TAP, 58).ports, abs=1e-3)


def test_parallel_stages_are_one_exchanger_of_both_areas():
    half, whole = (unit({"area": area, "design_k": 700}) for area in (56, 112))
    state = operate(Scheme.PARALLEL, half, half, ANDREEV)
    assert state.network.temperature == pytest.approx(demand(whole, 68, TAP, 58).ports.hot_outlet, abs=0.05)


def test_the_heating_return_saves_network_water():
    parallel, mixed = (operate(scheme, STAGE, STAGE, ANDREEV) for scheme in (Scheme.PARALLEL, Scheme.MIXED))
    assert mixed.second.hot.mass_flow < parallel.second.hot.mass_flow


@pytest.mark.parametrize("scheme", [Scheme.MIXED, Scheme.SERIES])
def test_a_cap_sends_part_of_the_return_round_the_first_stage(scheme):
    free, capped = (operate(scheme, STAGE, STAGE, ANDREEV, cap) for cap in (49e3, 10e3))
    assert free.bypass.flow == 0
    assert capped.first_pressure_drop == pytest.approx(10e3, rel=1e-4)
    assert capped.first.hot.mass_flow + capped.bypass.flow == pytest.approx(capped.network.flow)
    assert capped.first.power < free.first.power
    assert capped.power == pytest.approx(free.power, rel=1e-3)


def test_a_cap_that_the_second_stages_flow_alone_exceeds_bypasses_all_the_return():
    state = operate(Scheme.MIXED, STAGE, STAGE, ANDREEV, 100)
    assert state.bypass.flow == pytest.approx(68 / 3.6)
    assert state.first_pressure_drop > 100


def test_a_hot_return_leaves_the_second_stage_idle():
    state = operate(Scheme.MIXED, STAGE, STAGE, ANDREEV._replace(hot_inlet=130, heating_return=70))
    assert state.second is None
    assert 58 < state.cold_outlet < 70


@pytest.mark.parametrize(
    ("scheme", "changes", "cause"),
    [
        (Scheme.MIXED, {"hot_inlet": 55}, "duty_unreachable"),
        (Scheme.SERIES, {"heating_flow": 5 / 3600}, "duty_needs_more_flow"),
        (Scheme.SERIES, {"hot_inlet": 130, "heating_return": 70, "heating_flow": 6 / 3600}, "heating_starved"),
        (Scheme.MIXED, {"heating_flow": None}, "heating_return_missing"),
        (Scheme.MIXED, {"heating_return": 70}, "heating_return_impossible"),
        (Scheme.MIXED, {"hot_inlet": 9}, "hot_inlet_not_hotter"),
        (Scheme.MIXED, {"cold_outlet": 9}, "cold_side_not_warmed"),
    ],
)
def test_impossible_conditions_are_refused(scheme, changes, cause):
    with pytest.raises(InputError) as refusal:
        operate(scheme, STAGE, STAGE, ANDREEV._replace(**changes))
    assert refusal.value.key == cause


@pytest.mark.parametrize(
    ("first", "cause"),
    [
        ({"area": 56}, "pressure_drop_unknown"),
        (KHARKIV | {"hot_fluid": "ethylene_glycol", "hot_glycol_share": 30}, "stages_differ_in_fluid"),
    ],
)
def test_unsuitable_stages_are_refused(first, cause):
    with pytest.raises(InputError) as refusal:
        operate(Scheme.MIXED, unit(first), STAGE, ANDREEV, 10e3)
    assert refusal.value.key == cause
