"""Fluid properties against CoolProp, at points that the tables were not fitted to."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from custom_components.heat_exchanger.thermal.fluids import WATER, Fluid, FluidKind

KELVIN = 273.15
PROPERTIES = {"density": "D", "heat_capacity": "C", "viscosity": "V", "conductivity": "L", "prandtl": "Prandtl"}
GLYCOLS = {FluidKind.ETHYLENE_GLYCOL: "MEG", FluidKind.PROPYLENE_GLYCOL: "MPG"}


def freezing_point(name):
    return PropsSI("T_freeze", "T", 300, "P", 1e6, name) - KELVIN


@pytest.mark.parametrize("name", PROPERTIES)
def test_water_at_network_pressure(name):
    celsius = np.linspace(0.1, 180, 77)
    expected = PropsSI(PROPERTIES[name], "T", celsius + KELVIN, "P", 12e5, "Water")
    assert getattr(WATER, name)(celsius) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("kind", GLYCOLS)
@pytest.mark.parametrize("share", [0.01, 0.13, 0.27, 0.41, 0.54, 0.6])
def test_glycol_from_freezing_to_100(kind, share):
    reference = f"INCOMP::{GLYCOLS[kind]}[{share}]"
    celsius = np.linspace(freezing_point(reference) + 0.01, 100, 23)
    for name, key in PROPERTIES.items():
        expected = PropsSI(key, "T", celsius + KELVIN, "P", 1e6, reference)
        assert getattr(Fluid(kind, share), name)(celsius) == pytest.approx(expected, rel=0.005), name


@pytest.mark.parametrize("temperature", [-50, 0, 61.5, 300])
def test_a_number_gives_what_an_array_gives(temperature):
    single = WATER.viscosity(temperature)
    assert type(single) is float
    assert single == pytest.approx(WATER.viscosity(np.array([temperature]))[0])


def test_properties_hold_their_value_outside_the_range():
    assert WATER.viscosity(400) == WATER.viscosity(180)
    assert WATER.viscosity(-127) == WATER.viscosity(0)
    glycol = Fluid(FluidKind.PROPYLENE_GLYCOL, 0.3)
    assert glycol.viscosity(130) == glycol.viscosity(100)
    assert glycol.viscosity(-60) == pytest.approx(glycol.viscosity(freezing_point("INCOMP::MPG[0.3]")), rel=0.005)


def test_a_missing_temperature_stays_missing():
    assert math.isnan(WATER.density(math.nan))
    assert np.isnan(WATER.density(np.array([20, np.nan]))).tolist() == [False, True]


@pytest.mark.parametrize("share", [-0.1, 0.61, 30, math.nan])
def test_a_share_beyond_the_tables_is_refused(share):
    with pytest.raises(ValueError, match="share"):
        Fluid(FluidKind.ETHYLENE_GLYCOL, share)
