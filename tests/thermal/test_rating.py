"""Rating, diagnosis, remedies and sizing against the papers, `ht`, and each other."""

import ht
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.thermal.diagnosis import Reading, diagnose
from custom_components.heat_exchanger.thermal.exchange import Arrangement, Ports, outlets
from custom_components.heat_exchanger.thermal.exchanger import Exchanger
from custom_components.heat_exchanger.thermal.geometry import Side
from custom_components.heat_exchanger.thermal.performance import observed_unit
from custom_components.heat_exchanger.thermal.problem import InputError
from custom_components.heat_exchanger.thermal.rating import Inflow, deliver, demand
from custom_components.heat_exchanger.thermal.remedies import Steps, try_remedies
from custom_components.heat_exchanger.thermal.sizing import order_for
from tests.units import CHEVRON, COOLER, DATASHEET, KHARKIV, SECTIONAL, unit

TAP = Inflow(9.8, 15.43 / 3600, by_volume=True)
STEPS = Steps(hot_inlet=5, hot_flow=0.3, surface=0.2)
GLYCOL = {"cold_fluid": "ethylene_glycol", "cold_glycol_share": 35}
# Each with a flow in kg/s that suits it.
UNITS = [
    (KHARKIV, 10),
    (KHARKIV | {"hot_passes": 1}, 10),
    (CHEVRON | GLYCOL, 5),
    (CHEVRON | {"arrangement": "parallel"}, 15),
    (SECTIONAL, 3),
    (COOLER, 0.1),
    (DATASHEET, 8),
    ({"area": 10}, 8),
]


@st.composite
def runs(draw):
    described, flow = draw(st.sampled_from(UNITS))
    hot = Inflow(draw(st.floats(50, 130)), flow * draw(st.floats(0.3, 3)))
    cold = Inflow(draw(st.floats(2, 45)), flow * draw(st.floats(0.3, 3)))
    return deliver(unit(described, draw(st.floats(0, 1))), hot, cold)


def at_design(rated):
    return deliver(rated, Inflow(110, rated.point.hot.mass_flow), Inflow(70, rated.point.cold.mass_flow))


def remedies(run, steps=STEPS):
    exchanger = run.unit.exchanger
    heating = (exchanger.heating, exchanger.capability) if exchanger.heating else None
    return {outcome.remedy: outcome for outcome in try_remedies(run, steps, heating)}


@settings(derandomize=True, deadline=None, max_examples=80)
@given(runs())
def test_energy_closes(run):
    assert run.hot.capacity_rate * run.ports.hot_drop == pytest.approx(run.power, rel=1e-8)
    assert run.ports.cold_inlet < min(run.ports.hot_outlet, run.ports.cold_outlet)
    assert max(run.ports.hot_outlet, run.ports.cold_outlet) < run.ports.hot_inlet


@settings(derandomize=True, deadline=None, max_examples=80)
@given(runs())
def test_inverse_rating_and_diagnosis_undo_forward_rating(run):
    ports = run.ports
    assume(min(ports.hot_end, ports.cold_end) > 0.1)
    cold = Inflow(ports.cold_inlet, run.cold.volume_flow, by_volume=True)
    assert demand(run.unit, ports.hot_inlet, cold, ports.cold_outlet).hot.mass_flow == pytest.approx(
        run.hot.mass_flow, 1e-5
    )
    found = diagnose(run.unit.exchanger, run.unit, Reading(ports, hot_flow=run.hot.volume_flow), None)
    assert found.resistance == pytest.approx(run.unit.fouling, abs=1e-8)


def test_a_fixed_k_delivers_what_ht_says():
    run = deliver(unit({"area": 10, "design_k": 3000}), Inflow(90, 4), Inflow(20, 7))
    heat_capacities = run.hot.capacity_rate / 4, run.cold.capacity_rate / 7
    expected = ht.effectiveness_NTU_method(4, 7, *heat_capacities, "counterflow", Thi=90, Tci=20, UA=30_000)
    assert (run.power, run.ports.hot_outlet) == pytest.approx((expected["Q"], expected["Tho"]))


def test_a_datasheet_rates_to_its_own_figures_with_its_allowance():
    run = at_design(unit(DATASHEET | {"design_fouling": 0.05}, 0.05))
    assert run.ports == pytest.approx((110, 80, 70, 95))
    assert [run.pressure_drop(side).total for side in Side] == pytest.approx([20e3, 30e3])


def test_andreevs_rating_solved_to_the_end():
    run = demand(unit(KHARKIV, 0.7548), 68, TAP, 58)
    assert run.ports.hot_outlet == pytest.approx(53.0, abs=0.1)
    assert run.hot.mass_flow * 3.6 == pytest.approx(49.24, rel=0.005)


@pytest.mark.parametrize(
    ("cold_outlet", "most", "cause"),
    [(67, None, "duty_unreachable"), (70, None, "duty_unreachable"), (58, 30 / 3600, "duty_needs_more_flow")],
)
def test_what_is_named_as_reachable_is(cold_outlet, most, cause):
    heater = unit(KHARKIV, 0.7548)
    with pytest.raises(InputError) as refusal:
        demand(heater, 68, TAP, cold_outlet, most)
    reached = float(refusal.value.placeholders["reached"])
    assert refusal.value.key == cause
    assert demand(heater, 68, TAP, reached - 0.1, most).reaches(reached - 0.1)
    with pytest.raises(InputError):
        demand(heater, 68, TAP, reached + 0.1, most)


def test_zhadnovs_extra_plates_win_little():
    found = remedies(at_design(unit(DATASHEET, 0.2 / 1.2)))
    assert 3.5 <= round(100 * (found["add_plates"].run.power / found["as_is"].run.power - 1), 1) <= 4.8
    assert found["clean"].run.power == pytest.approx(1e6)
    assert found["clean"].boundary == pytest.approx(-31, abs=0.01)
    assert all(found[name].boundary < found["as_is"].boundary for name in found.keys() - {"as_is"})


def test_zhadnovs_rebuild_to_two_passes_more_than_triples_the_pressure_drop():
    found = remedies(at_design(unit(DATASHEET, 0.2)), STEPS._replace(surface=250 / 163 - 1))
    before, after = (found[name].run.pressure_drop(Side.COLD).total for name in ("as_is", "double_passes"))
    assert after / before == pytest.approx(3.4, rel=0.1)


def test_zhadnovs_boundary_at_two_supply_temperatures():
    found = remedies(at_design(unit(DATASHEET | {"max_hot_inlet": 105}, (1 / 0.3417 - 1) / 5)))
    assert (found["as_is"].boundary, found["raise_hot_inlet"].boundary) == pytest.approx((-17.5, -19.9), abs=0.1)


@pytest.mark.parametrize(
    ("built", "remedy", "rebuilt"),
    [
        (KHARKIV | {"plates": 100}, "add_plates", {"plates": 120}),
        (KHARKIV | {"plates": 100}, "double_passes", {"plates": 120, "hot_passes": 4, "cold_passes": 4}),
        (SECTIONAL, "add_sections", {"sections": 5}),
    ],
)
def test_a_remedy_is_the_rebuilt_geometry(built, remedy, rebuilt):
    flows = Inflow(70, 6), Inflow(10, 4)
    tried = remedies(deliver(unit(built, 0.3), *flows))[remedy].run
    real = deliver(unit(built | rebuilt, 0.3), *flows)
    assert tried.power == pytest.approx(real.power)
    assert tried.pressure_drop(Side.COLD).total == pytest.approx(real.pressure_drop(Side.COLD).total)


@pytest.mark.parametrize(
    ("described", "rebuilds"), [(COOLER, []), (DATASHEET | {"exchanger_type": "shell_and_tube"}, ["add_sections"])]
)
def test_only_fitting_rebuilds_are_offered(described, rebuilds):
    assert list(remedies(deliver(unit(described), Inflow(70, 0.1), Inflow(10, 0.3))))[4:] == rebuilds


def test_an_observed_unit_repeats_its_reading():
    ports = Ports(90, 55, 45, 65)
    seen = observed_unit(Exchanger(), ports, 200e3, 0.0, 3000)
    run = deliver(seen, Inflow(90, seen.point.hot.mass_flow), Inflow(45, seen.point.cold.mass_flow))
    assert (*run.ports, run.power) == pytest.approx((*ports, 200e3))
    assert observed_unit(Exchanger(area=1), ports, 200e3, 1e-3, 3000) is None


def test_zhadnovs_order():
    order = order_for(Ports(110, 80, 70, 95), 5000, 0.2e-3 / 1.2, Arrangement.COUNTERFLOW)
    assert (order.phi, order.clean_phi) == pytest.approx((2.2208, 4.07), abs=0.002)
    assert order.ports == pytest.approx((110, 75.25, 70, 98.96), abs=0.01)
    assert order.fouled_k / 5000 == pytest.approx(0.545, abs=0.001)


def test_serebrenovs_example_with_its_errata():
    need = Ports(70, 45, 10, 55)
    clean, fouled = (order_for(need, 5000, fouling, Arrangement.COUNTERFLOW) for fouling in (0, 0.25e-3))
    assert 250e3 * clean.area_per_watt == pytest.approx(2.12, abs=0.005)
    assert fouled.fouled_k == pytest.approx(2222, abs=1)
    same_area = outlets(fouled.fouled_k * clean.area_per_watt, 1 / 25, 1 / 45, 70, 10)
    assert need.cold_rise / same_area.cold_rise == pytest.approx(1.48, abs=0.005)
    assert order_for(need, 7000, 0.3e-3 / 1.2, Arrangement.COUNTERFLOW).fouled_k == pytest.approx(2545, abs=1)
