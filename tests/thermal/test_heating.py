"""The heating curve and the boundary temperature, against Zhadnov's paper and a duty computed with ht."""

from dataclasses import replace

import ht
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.thermal.exchange import Ports
from custom_components.heat_exchanger.thermal.exchanger import Exchanger
from custom_components.heat_exchanger.thermal.heating import (
    HeatingSystem,
    NetworkCurve,
    boundaries,
    boundary_outdoor_temperature,
    shortfall,
)

BOILER = HeatingSystem(design_outdoor=-31, supply=95, return_=70, max_hot_inlet=110)
BOILER_UNIT = Exchanger(design=Ports(110, 80, 70, 95)).capability
DISTRICT = HeatingSystem(design_outdoor=-26, supply=95, return_=70, network=NetworkCurve(150, floor=70))
DISTRICT_UNIT = Exchanger(design=Ports(150, 75, 70, 95)).capability


def duty_over_need(system, unit, cleanliness, outdoor):
    """Rate the exchanger with ht, at design flows and a cold capacity rate of 1."""
    rated = ht.effectiveness_NTU_method(
        mh=unit.rate_ratio,
        mc=1,
        Cph=1,
        Cpc=1,
        Thi=system.hot_inlet(outdoor),
        Tci=system.curve(outdoor)[1],
        UA=cleanliness * unit.clean_phi * unit.rate_ratio**0.5,
    )
    return rated["Q"] / ((system.supply - system.return_) * system.load(outdoor))


def test_zhadnov_curve():
    assert BOILER.curve(-5) == pytest.approx((59.09, 47.35), abs=0.005)
    assert BOILER.curve(-31) == pytest.approx((95, 70))
    assert BOILER.curve(18) == BOILER.curve(30) == (18, 18)


def test_half_the_flow_doubles_the_rise_about_the_same_mean():
    assert replace(BOILER, cold_flow_ratio=0.5).curve(-31) == pytest.approx((107.5, 57.5))


@pytest.mark.parametrize(
    ("hot_inlet", "cleanliness", "expected"), [(105, 0.3417, -17.5), (110, 0.3417, -19.9), (110, 1, -31)]
)
def test_zhadnov_boundaries(hot_inlet, cleanliness, expected):
    system = replace(BOILER, max_hot_inlet=hot_inlet)
    assert boundary_outdoor_temperature(system, BOILER_UNIT, cleanliness) == pytest.approx(expected, abs=0.05)


@settings(derandomize=True, deadline=None)
@given(st.floats(0.02, 1.3), st.floats(60, 130))
def test_duty_meets_need_at_the_boundary_and_every_remedy_lowers_it(cleanliness, hot_inlet):
    system = replace(BOILER, max_hot_inlet=hot_inlet)
    boundary = boundary_outdoor_temperature(system, BOILER_UNIT, cleanliness)
    assert duty_over_need(system, BOILER_UNIT, cleanliness, boundary) == pytest.approx(1, rel=1e-5)
    assert boundary_outdoor_temperature(system, BOILER_UNIT, cleanliness * 1.1) < boundary
    for remedy in ({"max_hot_inlet": hot_inlet + 5}, {"hot_flow_ratio": 1.3}):
        assert boundary_outdoor_temperature(replace(system, **remedy), BOILER_UNIT, cleanliness) < boundary


def test_more_flow_gains_less_through_a_deposit():
    def gain(cleanliness):
        loads = [
            system.load(boundary_outdoor_temperature(system, BOILER_UNIT, cleanliness))
            for system in (replace(BOILER, hot_flow_ratio=1.5), BOILER)
        ]
        return loads[0] / loads[1]

    assert 1 < gain(0.1) < gain(0.9)


def test_network_curve_with_floor_and_cap():
    # Sokolov's 150/70 curve for 95/70 radiators: 18 + 64.5·q^0.8 + 67.5·q.
    assert DISTRICT.hot_inlet(-4) == pytest.approx(18 + 64.5 * 0.5**0.8 + 67.5 * 0.5)
    assert DISTRICT.hot_inlet(-26) == pytest.approx(150)
    assert DISTRICT.hot_inlet(8) == 70
    capped = replace(DISTRICT, max_hot_inlet=115)
    assert capped.hot_inlet(-26) == 115
    assert [DISTRICT.hot_inlet(outdoor) for outdoor in capped.bends()] == pytest.approx([70, 115])


def test_network_curve_passes_through_a_stated_break_point():
    late = replace(DISTRICT, network=NetworkCurve(150, floor=70, break_outdoor=-3))
    assert [late.hot_inlet(outdoor) for outdoor in (5, -3, -3.001, -26)] == pytest.approx([70, 70, 70, 150], abs=0.01)
    assert late.hot_inlet(-4) > 72


def test_a_clean_unit_of_the_right_size_holds_the_network_curve_down_to_its_cap():
    capped = replace(DISTRICT, max_hot_inlet=150)
    assert boundary_outdoor_temperature(capped, DISTRICT_UNIT, 1) == pytest.approx(-26, abs=0.001)
    assert shortfall(capped, DISTRICT_UNIT, 1, -10) == 0


def test_a_late_break_point_leaves_a_gap_in_mild_weather():
    system = replace(DISTRICT, max_hot_inlet=150, network=NetworkCurve(160, floor=70, break_outdoor=-1))
    starts, ends, starts_again = boundaries(system, DISTRICT_UNIT, 0.9)
    assert starts > -1 > ends > starts_again
    assert boundary_outdoor_temperature(system, DISTRICT_UNIT, 0.9) == starts
    assert shortfall(system, DISTRICT_UNIT, 0.9, -1) > 0.05
    assert shortfall(system, DISTRICT_UNIT, 0.9, (ends + starts_again) / 2) == 0


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    st.floats(0.1, 1.3),
    st.builds(NetworkCurve, st.floats(120, 170), st.floats(50, 80), st.none() | st.floats(-8, 10)),
    st.none() | st.floats(60, 170),
)
def test_a_scan_of_the_weather_agrees_with_the_roots(cleanliness, network, cap):
    system = replace(DISTRICT, network=network, max_hot_inlet=cap)
    roots = boundaries(system, DISTRICT_UNIT, cleanliness)
    for outdoor in np.arange(17.5, -45, -0.7):
        short = sum(root > outdoor for root in roots) % 2 == 1
        if system.hot_inlet(outdoor) <= system.curve(outdoor)[1]:
            assert short
        elif (ratio := duty_over_need(system, DISTRICT_UNIT, cleanliness, outdoor)) != pytest.approx(1):
            assert (ratio < 1) == short == (shortfall(system, DISTRICT_UNIT, cleanliness, outdoor) > 0)


def test_no_boundary():
    with_reserve = replace(DISTRICT, hot_flow_ratio=1.3)
    assert boundary_outdoor_temperature(with_reserve, DISTRICT_UNIT, 0.9) is None
    assert boundary_outdoor_temperature(BOILER, BOILER_UNIT, 0) is None
    unknown_supply = replace(BOILER, max_hot_inlet=None)
    assert boundary_outdoor_temperature(unknown_supply, BOILER_UNIT, 0.5) is None
    assert shortfall(unknown_supply, BOILER_UNIT, 0.5, -31) == 0


def test_below_the_boundary_the_building_gets_the_boundary_load():
    fouled = replace(BOILER, max_hot_inlet=105), BOILER_UNIT, 0.3417
    assert shortfall(*fouled, -31) == pytest.approx(1 - (18 + 17.5) / (18 + 31), abs=0.002)
    assert shortfall(*fouled, -17) == shortfall(*fouled, 25) == 0
    assert shortfall(replace(BOILER, max_hot_inlet=15), BOILER_UNIT, 1, -5) == 1
    assert shortfall(BOILER, BOILER_UNIT, 0, -5) == 1
