"""The correlations against `ht` and `fluids`."""

from itertools import pairwise

import fluids
import ht
import pytest

from custom_components.heat_exchanger.thermal import correlations
from custom_components.heat_exchanger.thermal.fluids import WATER
from custom_components.heat_exchanger.thermal.fouling import classify

CURVATURE = 7 / 108


@pytest.mark.parametrize("angle", [30, 45, 60])
@pytest.mark.parametrize("reynolds", [500, 2000, 8000])
def test_chevron_heat_transfer_is_near_martins(angle, reynolds):
    martin = ht.Nu_plate_Martin(reynolds, 3.0, angle)
    assert correlations.chevron_nusselt(reynolds, 3.0, 1.0, angle, 0.6) == pytest.approx(martin, rel=0.15)


@pytest.mark.parametrize("angle", [20, 45, 70])
@pytest.mark.parametrize("reynolds", [200, 1999, 2000, 10_000])
def test_chevron_friction_is_martins(angle, reynolds):
    expected = fluids.friction_plate_Martin_1999(reynolds, angle)
    assert correlations.chevron_friction(reynolds, angle) == pytest.approx(expected)


@pytest.mark.parametrize("aspect", [0.3, 0.6, 1.5])
def test_area_enlargement_is_near_the_exact_integral(aspect):
    exact = fluids.plate_enlargement_factor(amplitude=aspect / 4, wavelength=1)
    assert correlations.area_enlargement(aspect) == pytest.approx(exact, rel=0.03)


@pytest.mark.parametrize("temperature", [20.0, 60.0, 100.0, 140.0])
def test_water_in_a_tube_is_near_dittus_boelter(temperature):
    reynolds = WATER.density(temperature) * 1.0 * 0.014 / WATER.viscosity(temperature)
    nusselt = ht.turbulent_Dittus_Boelter(reynolds, WATER.prandtl(temperature))
    expected = nusselt * WATER.conductivity(temperature) / 0.014
    assert correlations.water_film_in_tube(temperature, 1.0, 0.014) == pytest.approx(expected, rel=0.08)


@pytest.mark.parametrize("reynolds", [22_001, 100_000])
def test_turbulent_coil_is_schmidts(reynolds):
    expected = ht.helical_turbulent_Nu_Schmidt(reynolds, 3.0, 7, 108)
    assert correlations.coil_nusselt(reynolds, 3.0, CURVATURE) == pytest.approx(expected)


def test_coil_heat_transfer_rises_without_a_jump_from_the_straight_tubes_limit():
    values = [correlations.coil_nusselt(1.01**step, 3.0, CURVATURE) for step in range(1200)]
    assert values[0] == pytest.approx(ht.laminar_T_const(), rel=0.05)
    assert all(1 < later / earlier < 1.015 for earlier, later in pairwise(values))


@pytest.mark.parametrize("reynolds", [500, 8000, 10_000, 50_000])
def test_coil_friction_is_schmidts(reynolds):
    expected = fluids.friction_factor_curved(reynolds, 7, 108)
    assert correlations.coil_friction(reynolds, CURVATURE) == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize("reynolds", [100, 5000, 150_000])
def test_cross_flow_is_churchill_and_bernsteins(reynolds):
    expected = ht.Nu_cylinder_Churchill_Bernstein(reynolds, 6.0)
    assert correlations.cross_flow_nusselt(reynolds, 6.0) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("resistance", "word"), [(-1e-5, "clean"), (0.19e-3, "clean"), (0.4e-3, "acceptable"), (0.41e-3, "fouled")]
)
def test_andreevs_classes(resistance, word):
    assert classify(resistance) == word
