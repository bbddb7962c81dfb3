"""From users' units to SI, and the refusal of settings that cannot be true."""

from datetime import UTC

import pytest

from custom_components.heat_exchanger.analysis.plant import Limits, Method, Plant
from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.settings.build import build_exchanger, build_plant
from custom_components.heat_exchanger.thermal.exchanger import Exchanger
from custom_components.heat_exchanger.thermal.fluids import WATER, Fluid, FluidKind
from custom_components.heat_exchanger.thermal.heating import HeatingSystem, NetworkCurve
from custom_components.heat_exchanger.thermal.problem import InputError
from tests.site import ports

DATASHEET = ports(110, 80, 70, 95, prefix="design_")
WINTER = {"design_outdoor_temperature": -28}
CURVE = WINTER | {"curve_supply": 80, "curve_return": 60}
NETWORK = CURVE | {"hot_supply": "network_curve"}


def test_no_settings_give_the_defaults_of_the_analysis():
    assert build_plant({}, UTC) == Plant(Exchanger())


def test_limits_inputs_and_probes():
    plant = build_plant(
        {
            "application": "hot_water",
            "cold_flow": "sensor.flow",
            "weather": "weather.home",
            "cleanliness_limit": 70,
            "resistance_limit": 0.25,
            "pressure_drop_limit": 3,
            "confirmation_time": 0,
            "hot_outlet_offset": -0.4,
            "sensor_checks": False,
        },
        UTC,
    )
    assert plant.limits == Limits(0.7, 0.00025, 3, 0)
    assert (plant.inputs, plant.method) == ({Channel.COLD_FLOW}, Method.RESISTANCE)
    assert (plant.probe_offsets, plant.sensor_checks) == ((0, -0.4, 0, 0), False)


def test_the_datasheet_is_converted_to_si():
    unit = build_exchanger(
        DATASHEET
        | {"design_power": 550, "design_fouling": 0.05, "design_hot_pressure_drop": 30, "deposit_type": "oily"}
        | {"cold_fluid": "propylene_glycol", "cold_glycol_share": 35, "hot_glycol_share": 20}
    )
    assert (unit.power, unit.design_fouling, unit.design_hot_pressure_drop) == pytest.approx((550e3, 5e-5, 30e3))
    assert (unit.hot_fluid, unit.cold_fluid) == (WATER, Fluid(FluidKind.PROPYLENE_GLYCOL, 0.35))
    assert 0.1 <= unit.deposit_conductivity <= 0.15


def test_zero_degrees_is_a_temperature():
    assert build_exchanger(ports(12, 7, 0, 5, prefix="design_")).design == (12, 7, 0, 5)


def test_the_area_may_come_from_the_geometry():
    assert build_exchanger({"plate_model": "rs_0_5r", "plates": 112}).surface == 56


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (DATASHEET | WINTER, HeatingSystem(-28, 95, 70, max_hot_inlet=110)),
        (DATASHEET | CURVE | {"max_hot_inlet": 105}, HeatingSystem(-28, 80, 60, max_hot_inlet=105)),
        (CURVE | {"network_supply": 130}, HeatingSystem(-28, 80, 60)),
        (DATASHEET | NETWORK, HeatingSystem(-28, 80, 60, max_hot_inlet=110, network=NetworkCurve(110))),
        (
            NETWORK | {"network_supply": 130, "network_floor": 65, "network_break_temperature": 0},
            HeatingSystem(-28, 80, 60, network=NetworkCurve(130, 65, 0)),
        ),
        (DATASHEET, None),
        (WINTER, None),
        (DATASHEET | WINTER | {"application": "cooling"}, None),
    ],
)
def test_the_heating_system(settings, expected):
    assert build_exchanger(settings).heating == expected


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"hot_passes": 2, "cold_passes": 2}, "counterflow"),
        ({"hot_passes": 2.0}, "plate_2_1"),
        ({"hot_passes": 2, "cold_passes": 3}, "plate_2_3"),
        ({"hot_passes": 5, "cold_passes": 6}, "counterflow"),
        ({"exchanger_type": "shell_and_tube"}, "counterflow"),
        ({"exchanger_type": "shell_and_tube", "cold_passes": 4}, "shell_1_2"),
        ({"hot_passes": 2, "arrangement": "parallel"}, "parallel"),
    ],
)
def test_the_passes_imply_the_arrangement(settings, expected):
    assert build_exchanger(settings).arrangement == expected


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"design_hot_inlet": 110}, "design_incomplete"),
        (ports(70, 60, 80, 110, prefix="design_"), "design_hot_inlet_not_hotter"),
        (ports(110, 80, 95, 70, prefix="design_"), "design_cold_side_not_warmed"),
        (ports(150, 70, 70, 95, prefix="design_"), "design_hot_outlet_too_cold"),
        (DATASHEET | {"arrangement": "parallel"}, "design_beyond_arrangement"),
        (DATASHEET | {"design_power": 0.47, "area": 8.6}, "implausible_k"),
        (DATASHEET | {"design_power": 550, "area": 0.15}, "implausible_k"),
        ({"design_k": 5000, "design_fouling": 0.2}, "allowance_too_large"),
        ({"hot_fluid": "ethylene_glycol"}, "glycol_share_missing"),
        ({"curve_supply": 95}, "curve_incomplete"),
        (CURVE | {"curve_return": 90}, "curve_order"),
        (NETWORK, "network_supply_missing"),
        (NETWORK | {"network_supply": 75}, "network_supply_too_low"),
        (NETWORK | {"network_supply": 130, "network_break_temperature": -28}, "out_of_range"),
    ],
)
def test_refusals(settings, cause):
    with pytest.raises(InputError) as error:
        build_exchanger(settings)
    assert error.value.key == cause
