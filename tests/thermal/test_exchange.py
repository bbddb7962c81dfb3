"""LMTD, Φ and ε-NTU against Zhadnov's paper, the ht library and the laws of thermodynamics."""

import math
from functools import partial
from itertools import product

import ht
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.thermal.exchange import (
    Arrangement,
    Ports,
    effectiveness,
    lmtd,
    mean_difference,
    ntu,
    outlets,
    phi,
)
from custom_components.heat_exchanger.thermal.problem import InputError

DESIGN = Ports(110, 80, 70, 95)
MEASURED = Ports(105, 64, 47.5, 59.1)

seeded = settings(derandomize=True, deadline=None, max_examples=300)
arrangements = st.sampled_from(Arrangement)


def oracle(arrangement, transfer_units, ratio):
    family, *passes = arrangement.split("_")
    if family == "plate":
        return ht.temperature_effectiveness_plate(ratio, transfer_units, *map(int, passes))
    shells = {"subtype": "S&T", "n_shell_tube": int(passes[0])} if passes else {"subtype": family}
    textbook = partial(ht.effectiveness_from_NTU, **shells)
    return textbook(transfer_units, ratio) if ratio <= 1 else textbook(transfer_units * ratio, 1 / ratio) / ratio


def test_zhadnov_diagnosis():
    assert phi(DESIGN) == pytest.approx(2.2208, abs=5e-5)
    assert phi(MEASURED) == pytest.approx(0.7589, abs=5e-5)
    assert phi(MEASURED) / phi(DESIGN) == pytest.approx(0.3417, abs=5e-5)


def test_the_differences_of_a_reading():
    assert (DESIGN.hot_drop, DESIGN.cold_rise, DESIGN.span) == (30, 25, 40)
    assert (DESIGN.hot_end, DESIGN.cold_end) == (15, 10)
    assert (DESIGN.hot_mean, DESIGN.cold_mean) == (95, 82.5)


@pytest.mark.parametrize("ports", [DESIGN, MEASURED, Ports(68, 53, 9.8, 58), Ports(130, 40.01, 40, 60)])
def test_lmtd_against_ht(ports):
    assert lmtd(ports) == pytest.approx(ht.LMTD(*ports), rel=1e-12)


def test_lmtd_where_the_ends_match():
    assert lmtd(Ports(60.3, 40.2, 35.1, 55.2)) == pytest.approx(5.1, abs=1e-12)
    assert lmtd(Ports(60, 40, 35, 55)) == 5


@seeded
@given(st.floats(0.01, 100), st.floats(0.01, 100))
def test_lmtd_lies_between_the_geometric_and_the_arithmetic_mean(hot_end, cold_end):
    mean = lmtd(Ports(200 + hot_end, cold_end, 0, 200))
    assert math.sqrt(hot_end * cold_end) - 1e-9 <= mean <= (hot_end + cold_end) / 2 + 1e-9


@pytest.mark.parametrize(
    ("ports", "cause"),
    [
        (Ports(40, 35, 60, 70), "hot_inlet_not_hotter"),
        (Ports(64, 105, 47.5, 59.1), "hot_side_not_cooled"),
        (Ports(105, 64, 59.1, 47.5), "cold_side_not_warmed"),
        (Ports(68, 53, 9.8, 70), "cold_outlet_too_hot"),
        (Ports(70, 40, 40, 55), "hot_outlet_too_cold"),
        (Ports(70, math.nan, 40, 55), "hot_side_not_cooled"),
    ],
)
def test_impossible_readings_name_their_cause(ports, cause):
    with pytest.raises(InputError) as error:
        phi(ports)
    assert error.value.key == cause
    assert float(error.value.placeholders["cold_inlet"]) == ports.cold_inlet


@pytest.mark.parametrize("arrangement", Arrangement)
def test_effectiveness_against_ht(arrangement):
    for point in product((0.1, 0.8, 2.2, 6), (0.05, 0.45, 0.9, 1.3, 7)):
        assert effectiveness(*point, arrangement) == pytest.approx(oracle(arrangement, *point), rel=1e-8), point


def test_counterflow_at_equal_rates():
    assert effectiveness(3, 1) == 3 / 4
    assert ntu(3 / 4, 1) == 3


@pytest.mark.parametrize("arrangement", Arrangement)
def test_no_jump_where_the_rates_of_the_unit_or_of_a_pass_are_equal(arrangement):
    for ratio, nudge in product((1, 2, 3, 4, 3 / 2, 2 / 3, 1 / 2, 1 / 3, 1 / 4), (-1e-15, 1e-15, 1e-12)):
        assert effectiveness(2, ratio + nudge, arrangement) == pytest.approx(
            effectiveness(2, ratio, arrangement), abs=1e-11
        )


@pytest.mark.parametrize("arrangement", Arrangement)
def test_limits(arrangement):
    assert effectiveness(0, 0.7, arrangement) == 0
    assert ntu(0, 0.7, arrangement) == 0
    # Against a stream of unchanging temperature the layout is of no account.
    assert effectiveness(2, 0, arrangement) == pytest.approx(1 - math.exp(-2))
    assert effectiveness(2, 1e-7, arrangement) == pytest.approx(1 - math.exp(-2), rel=1e-6)
    assert ntu(1 - math.exp(-2), 0, arrangement) == pytest.approx(2)
    assert 0 < effectiveness(1e4, 1e3, arrangement) <= 1e-3 * (1 + 1e-9)


@seeded
@given(st.floats(0.01, 50), st.floats(0.01, 100), arrangements)
def test_every_layout_lies_between_parallel_flow_and_counterflow(transfer_units, ratio, arrangement):
    worst, this, best = (
        effectiveness(transfer_units, ratio, each)
        for each in (Arrangement.PARALLEL, arrangement, Arrangement.COUNTERFLOW)
    )
    assert worst - 1e-12 <= this <= best + 1e-12 <= min(1, 1 / ratio) + 2e-12


@seeded
@given(st.floats(0.05, 3), st.floats(0.2, 3), arrangements)
def test_outlets_conserve_energy_and_give_back_the_conductance(ua, cold_rate, arrangement):
    ports = outlets(ua, 1, cold_rate, 90, 20, arrangement)
    assert ports.hot_drop == pytest.approx(cold_rate * ports.cold_rise)
    assert ports.hot_drop / mean_difference(ports, arrangement) == pytest.approx(ua, rel=1e-6)


@seeded
@given(st.floats(0.05, 5), st.floats(0.3, 3))
def test_phi_is_the_conductance_over_the_mean_capacity_rate(ua, cold_rate):
    assert phi(outlets(ua, 1, cold_rate, 90, 20)) == pytest.approx(ua / math.sqrt(cold_rate), rel=1e-7)


def test_correction_factor_against_ht():
    ports = Ports(130, 110, 15, 85)
    factor = mean_difference(ports, Arrangement.SHELL_1_2) / lmtd(ports)
    assert factor == pytest.approx(ht.F_LMTD_Fakheri(*ports, shells=1))


def test_condensing_steam_needs_no_correction():
    steam = Ports(120, 120, 20, 70)
    assert mean_difference(steam, Arrangement.SHELL_1_2) == pytest.approx(50 / math.log(2))


@pytest.mark.parametrize(
    "point", [(0.51, 1, Arrangement.PARALLEL), (0.6, 1, Arrangement.SHELL_1_2), (1, 0.5), (0.5, 2), (-0.1, 1)]
)
def test_what_no_surface_can_reach_is_refused(point):
    with pytest.raises(InputError, match="beyond_arrangement"):
        ntu(*point)
