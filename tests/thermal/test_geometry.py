"""Each type's clean performance, from the dimensions that users enter."""

from math import log, pi

import fluids
import ht
import pytest

from custom_components.heat_exchanger.settings.geometry import build_geometry
from custom_components.heat_exchanger.thermal.exchange import Ports
from custom_components.heat_exchanger.thermal.fluids import WATER, Fluid, FluidKind
from custom_components.heat_exchanger.thermal.geometry import Side, Stream
from custom_components.heat_exchanger.thermal.performance import METRE_OF_WATER
from custom_components.heat_exchanger.thermal.problem import InputError
from tests.units import CHEVRON, COOLER, KHARKIV, SECTIONAL

HOT, COLD = Stream(WATER, 49.24 / 3.6, 60.5), Stream(WATER, 15.34 / 3.6, 33.9)


def without(settings, *keys):
    return {key: value for key, value in settings.items() if key not in keys}


def test_andreevs_printout():
    pack = build_geometry(KHARKIV)
    hot, cold = pack.film(Side.HOT, HOT, COLD), pack.film(Side.COLD, COLD, HOT)
    assert pack.area == 56
    assert (hot.flow.reynolds, cold.flow.reynolds) == pytest.approx((3350, 655), rel=0.015)
    assert (hot.coefficient, cold.coefficient) == pytest.approx((5185, 2120), rel=0.01)
    clean = pack.clean_conductance(HOT.mass_flow, COLD.mass_flow, Ports(68, 53, 9.8, 58), WATER, WATER)
    assert clean == pytest.approx(56 / (1 / 674.8 - 0.7548e-3), rel=0.01)


def test_andreevs_pressure_losses():
    pack, hot = build_geometry(KHARKIV), Stream(WATER, 47.05 / 3.6, 60.15)
    assert pack.channel_drop(Side.HOT, hot) / METRE_OF_WATER == pytest.approx(0.65, abs=0.01)
    assert pack.channel_drop(Side.COLD, COLD) / METRE_OF_WATER == pytest.approx(0.1, abs=0.01)
    assert pack.nozzle_velocity(hot) == pytest.approx(0.42, abs=0.005)
    assert pack.nozzle_drop(hot) / METRE_OF_WATER == pytest.approx(0.03, abs=0.005)


def test_entered_values_replace_the_models():
    assert build_geometry(KHARKIV | {"area": 55, "wall_thickness": 0.8}).area == 55
    assert build_geometry(KHARKIV | {"wall_thickness": 0.8}).wall_resistance == pytest.approx(0.0008 / 16)


def test_own_constants_without_friction_leave_the_pressure_drop_unknown():
    constants = {"nusselt_factor": 0.135, "nusselt_exponent": 0.73, "equivalent_diameter": 9.6, "channel_area": 0.003}
    pack = build_geometry(without(KHARKIV, "plate_model") | constants | {"area": 56, "wall_thickness": 1})
    assert pack.clean_k(HOT, COLD) == pytest.approx(build_geometry(KHARKIV).clean_k(HOT, COLD))
    assert pack.channel_drop(Side.HOT, HOT) is None
    assert pack.nozzle_drop(HOT) is None


def test_chevron_pack_against_an_independent_model():
    pack = build_geometry(CHEVRON | {"corrugation_pitch": 9})
    plate = fluids.PlateExchanger(0.00125, 0.009, chevron_angle=45, width=0.25, length=0.8, plates=62)
    stream = Stream(WATER, 5.0, 60.0)
    velocity = stream.volume_flow / (30 * plate.A_channel_flow)
    reynolds = stream.density * velocity * plate.D_hydraulic / WATER.viscosity(60.0)
    friction = fluids.friction_plate_Martin_1999(reynolds, 45)
    film = ht.Nu_plate_Martin(reynolds, WATER.prandtl(60.0), 45) * WATER.conductivity(60.0) / plate.D_hydraulic
    assert pack.area == pytest.approx(plate.A_heat_transfer, rel=0.015)
    expected = friction * 0.8 / plate.D_hydraulic * stream.density * velocity**2 / 2
    assert pack.channel_drop(Side.HOT, stream) == pytest.approx(expected, rel=0.02)
    assert pack.film(Side.HOT, stream, stream).coefficient == pytest.approx(film, rel=0.2)


@pytest.mark.parametrize("left_out", ["plate_width", "plate_length"])
def test_any_two_of_width_length_and_area_describe_a_plate(left_out):
    whole = build_geometry(CHEVRON)
    part = build_geometry(without(CHEVRON, left_out) | {"plate_area": whole.area / 60})
    assert (part.width, part.length, part.area) == pytest.approx((0.25, 0.8, whole.area))


def test_a_round_plate_keeps_its_area():
    pack = without(CHEVRON, "plate_width", "plate_length") | {"exchanger_type": "shell_and_plate"}
    by_diameter = build_geometry(pack | {"plate_diameter": 400})
    assert by_diameter.width * by_diameter.length == pytest.approx(pi * 0.2**2)
    assert build_geometry(pack | {"area": by_diameter.area}).width == pytest.approx(by_diameter.width)


@pytest.mark.parametrize(("length", "factor"), [(4, 0.075), (2, 0.048)])
def test_sectional_losses_are_the_handbooks(length, factor):
    heater = build_geometry(SECTIONAL | {"section_length": length, "shell_loss_factor": 2.5})
    in_tubes = Stream(WATER, 1.5 * 19 * pi * 0.007**2 * WATER.density(30.0), 30.0)
    in_shell = Stream(WATER, pi / 4 * (0.106**2 - 19 * 0.016**2) * WATER.density(60.0), 60.0)
    assert heater.channel_drop(Side.COLD, in_tubes) / 98_066.5 == pytest.approx(factor * 1.5**2 * 4)
    assert heater.channel_drop(Side.HOT, in_shell) / 98_066.5 == pytest.approx(0.1 * 2.5 * 4)
    assert build_geometry(SECTIONAL).channel_drop(Side.HOT, in_shell) is None
    assert heater.clean_phi == pytest.approx(0.1 * 4 * length)


@pytest.mark.parametrize("fluid", [WATER, Fluid(FluidKind.PROPYLENE_GLYCOL, 0.4)])
def test_both_sides_of_a_sectional_heater_are_near_dittus_boelter(fluid):
    heater, stream = build_geometry(SECTIONAL), Stream(fluid, 5.0, 60.0)
    wetted = {Side.COLD: pi * 19 * 0.014, Side.HOT: pi * (0.106 + 19 * 0.016)}
    for side, perimeter in wetted.items():
        reynolds = 4 * stream.mass_flow / (perimeter * fluid.viscosity(60.0))
        expected = ht.turbulent_Dittus_Boelter(reynolds, fluid.prandtl(60.0))
        assert heater.film(side, stream, stream).nusselt == pytest.approx(expected, rel=0.08)


def test_coil_is_three_resistances_of_a_thick_tube():
    coil, sample, water = build_geometry(COOLER), Stream(WATER, 0.05, 70.0), Stream(WATER, 0.3, 20.0)
    helix = fluids.HelicalCoil(Dt=0.01, Do=0.108, pitch=0.015, N=16)
    inside, outside = coil.film(Side.HOT, sample, water), coil.film(Side.COLD, water, sample)
    per_metre = pi / (1 / (inside.coefficient * 0.007) + log(10 / 7) / 32 + 1 / (outside.coefficient * 0.01))
    assert coil.tube_length == pytest.approx(helix.tube_length)
    assert coil.clean_k(sample, water) * coil.area == pytest.approx(per_metre * helix.tube_length)
    friction = fluids.friction_factor_curved(inside.flow.reynolds, 7, 108)
    expected = friction * helix.tube_length / 0.007 * inside.flow.velocity_head
    assert coil.channel_drop(Side.HOT, sample) == pytest.approx(expected, rel=0.03)
    assert coil.channel_drop(Side.COLD, water) is None


def test_steam_needs_no_hot_flow():
    coil, ports = build_geometry(COOLER | {"hot_steam": True}), Ports(300, 25, 15, 30)
    assert coil.clean_conductance(0, 0.3, ports, WATER, WATER) == coil.clean_conductance(9, 0.3, ports, WATER, WATER)


@pytest.mark.parametrize(
    ("settings", "mass_flow", "quantities"),
    [
        (KHARKIV, 10, []),
        (KHARKIV, 0.2, ["reynolds"]),
        (CHEVRON | {"chevron_angle": 75, "corrugation_pitch": 20}, 5, ["chevron_angle", "corrugation_aspect"]),
        (SECTIONAL | {"section_length": 6}, 0.5, ["reynolds", "section_length"]),
        (COOLER | {"coil_diameter": 40, "core_diameter": 0}, 0.05, ["coil_curvature"]),
    ],
)
def test_extrapolation_is_reported(settings, mass_flow, quantities):
    found = build_geometry(settings).out_of_range(Side.HOT, Stream(WATER, mass_flow, 60.0))
    assert [each.quantity for each in found] == quantities


def test_no_dimensions_are_no_geometry():
    assert build_geometry({"area": 5, "hot_passes": 2, "hot_steam": False, "plates": None}) is None


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"plate_model": "rs_0_5r"}, "geometry_incomplete"),
        (without(CHEVRON, "plate_width", "plate_length") | {"plate_area": 0.2}, "geometry_incomplete"),
        ({"tube_inner_diameter": 14}, "geometry_incomplete"),
        (KHARKIV | SECTIONAL, "geometry_mixed"),
        (KHARKIV | {"plates": 3}, "too_many_passes"),
        (CHEVRON | {"corrugation_pitch": 2}, "corrugation_too_steep"),
        (SECTIONAL | {"tube_inner_diameter": 16}, "tube_without_wall"),
        (SECTIONAL | {"tubes": 50}, "tubes_do_not_fit"),
        (COOLER | {"core_diameter": 100}, "coil_does_not_fit"),
    ],
)
def test_impossible_dimensions_are_refused(settings, cause):
    with pytest.raises(InputError) as refusal:
        build_geometry(settings)
    assert refusal.value.key == cause
