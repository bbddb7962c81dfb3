"""The device and its entities."""

import json
import random

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from tests.site import BOILER, CLEAN, FOULED, OFFLINE, STOPPED

ALWAYS = {
    *("phi_ratio", "cleanliness", "fouling_resistance", "condition", "data_status", "needs_cleaning", "cleaning_due"),
    *("fouling_rate", "excess_return_temperature", "extra_primary_flow", "sensor_problem", "last_cleaning"),
    *("record_cleaning", "events", "cleanings"),
}
OFFSETS = {"hot_inlet_offset", "hot_outlet_offset", "cold_outlet_offset"}
WELDED = {"exchanger_type": "shell_and_plate"}
PRICES = {"cleaning_cost": 5000, "return_temperature_penalty": 10}


async def test_zhadnovs_example_shows_at_once(site):
    await site.add(FOULED)

    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
    assert site.number("cleanliness") == pytest.approx(34.2, abs=0.5)
    assert site.number("fouling_resistance") == pytest.approx(0.385, abs=0.01)
    assert site.number("boundary_outdoor_temperature") == pytest.approx(-17.5, abs=0.7)
    assert site.number("heat_transfer_coefficient") == pytest.approx(0.342 * 5000, rel=0.02)
    assert site.number("deposit_thickness") == pytest.approx(0.385 * 1.2, abs=0.02)
    attributes = site.state("cleanliness").attributes
    assert attributes["low"] < 34.2 < attributes["high"]
    assert (attributes["method"], attributes["reference"], attributes["limit"]) == ("phi", "datasheet", 60)


async def test_entity_ids_end_in_the_key_in_any_language(site):
    site.hass.config.language = "ru"
    await site.add(FOULED)

    assert all(row.entity_id == f"{row.domain}.substation_{key}" for key, row in site.entities().items())
    assert site.state("cleanliness").name == "Substation Чистота"


@pytest.mark.parametrize("seed", range(3))
async def test_arbitrary_states_raise_nothing_and_publish_no_nan(site, caplog, seed):
    draw = random.Random(seed)
    usual = FOULED | {"hot_flow": 5, "heat_energy": 100, "cold_pressure_drop": 20, "running": 1}
    odd = ["unavailable", "", "nan", "-inf", "on", 0, -127, 85, -1, 1e-300, 1e300, 64, 47.5]
    await site.add(usual, BOILER | {"sensor_checks": bool(seed)})
    written = site.record_writes()

    for _ in range(40):
        readings = {key: draw.choice(odd) if draw.random() < 0.15 else value for key, value in usual.items()}
        await site.hold(readings, hours=0.5, every=draw.choice([600, 1800]), noise=0)

    assert not [record for record in caplog.records if record.levelname == "ERROR"]
    assert not {state.state for state in written} & {"nan", "inf", "-inf"}
    json.dumps([[state.attributes for state in written], await site.call("get_history")], allow_nan=False)


async def test_the_alarm_waits_for_its_confirmation_and_gives_reasons(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=3)
    assert site.state("needs_cleaning").state == "off"

    await site.hold(FOULED, hours=5)

    assert site.state("needs_cleaning").state == "on"
    assert site.state("needs_cleaning").attributes["reasons"] == ["cleanliness"]
    assert site.state("condition").state == "fouled"
    assert site.state("cleaning_due").attributes["outlook"] == "reached"


async def test_what_is_not_known_is_unknown(site):
    await site.add(STOPPED)

    for key in ALWAYS - {"data_status", "sensor_problem", "cleanings"}:
        assert site.state(key).state == "unknown", key
    assert site.state("data_status").state == "idle"


@pytest.mark.parametrize(
    ("inputs", "settings", "more"),
    [
        ({}, WELDED, set()),
        ({}, {}, {"gasket_openings"}),
        ({}, WELDED | BOILER, {"boundary_outdoor_temperature", "heat_transfer_coefficient", "deposit_thickness"}),
        ({}, WELDED | BOILER | {"application": "hot_water"}, {"heat_transfer_coefficient", "deposit_thickness"}),
        ({}, WELDED | {"weather": "weather.home"}, set()),
        ({}, WELDED | {"constant_cold_flow": True}, set()),
        ({"hot_flow": 5}, WELDED, {"duty"}),
        ({"hot_flow": 5, "cold_flow": 17}, WELDED, {"duty", "heat_balance_error"}),
        (
            {"cold_flow": 17, "cold_pressure_drop": 20},
            WELDED | {"area": 10},
            {"duty", "pressure_drop_ratio", "heat_transfer_coefficient", "deposit_thickness"},
        ),
    ],
)
async def test_only_what_the_settings_support_is_created(site, inputs, settings, more):
    await site.add(FOULED | inputs, settings)

    rows = site.entities()
    assert rows.keys() == ALWAYS | OFFSETS | more
    assert {key for key, row in rows.items() if row.disabled} == OFFSETS | more & {"heat_balance_error"}
    (device,) = dr.async_entries_for_config_entry(dr.async_get(site.hass), site.entry.entry_id)
    assert device.name == "Substation"
    assert {row.device_id for row in rows.values()} == {device.id}


async def test_the_published_method_infers_no_offsets(site):
    await site.add(FOULED | {"hot_flow": 5}, {"method": "phi"})
    assert not OFFSETS & site.entities().keys()


async def test_an_entity_goes_when_its_setting_is_cleared_and_the_history_stays(site):
    await site.add(FOULED | {"hot_flow": 5})
    await site.hold(FOULED, hours=3)
    duty = site.entities()["duty"].entity_id

    await site.reload(hot_flow=None, design_outdoor_temperature=None)

    assert not {"duty", "boundary_outdoor_temperature"} & site.entities().keys()
    assert site.hass.states.get(duty) is None
    assert len(await site.hours()) >= 3


async def test_changed_settings_are_applied_to_the_past(site):
    await site.add()
    await site.past(FOULED, days=5)
    assert site.state("needs_cleaning").state == "on"
    written = site.record_writes()

    await site.reload(cleanliness_limit=20, resistance_limit=2)

    assert site.state("needs_cleaning").state == "off"
    assert not any(day["needs_cleaning"] for day in (await site.call("get_history"))["days"])
    verdicts = [state.state for state in written if state.entity_id == site.state("needs_cleaning").entity_id]
    assert set(verdicts) == {"unavailable", "off"}


async def test_a_meter_gives_duty_pressure_ratio_and_diagnostics(site):
    # 5 m³/h cooled by 41 K is 231 kW; the same heat warms 17.3 m³/h by 11.6 K.
    readings = FOULED | {"hot_flow": 5, "cold_flow": 17.3, "cold_pressure_drop": 20}
    await site.add(readings, BOILER | {"design_power": 400, "design_cold_pressure_drop": 20})
    for key in ("heat_balance_error", "hot_outlet_offset"):
        er.async_get(site.hass).async_update_entity(site.entities()[key].entity_id, disabled_by=None)
    await site.reload()
    await site.hold(readings, hours=14, every=600)

    assert site.number("duty") == pytest.approx(231, rel=0.03)
    assert site.number("heat_balance_error") == pytest.approx(0, abs=3)
    assert site.number("hot_outlet_offset") == pytest.approx(0, abs=0.5)
    assert site.number("pressure_drop_ratio") == site.state("pressure_drop_ratio").attributes["cold"]


async def test_prices_give_a_daily_cost_in_the_systems_currency(site):
    await site.hass.config.async_update(currency="UAH")
    await site.add(OFFLINE | {"hot_flow": "unavailable"}, BOILER | {"design_power": 400} | PRICES)
    assert site.state("fouling_cost").state == "unknown"

    await site.past(FOULED | {"hot_flow": 5 / 3600}, days=10)

    assert site.number("fouling_cost") > 0
    assert site.state("fouling_cost").attributes["unit_of_measurement"] == "UAH/d"
    assert "cleaning_interval" in site.entities()


async def test_fahrenheit_users_get_temperatures_and_differences_each_by_their_own_rule(site):
    site.hass.config.units = US_CUSTOMARY_SYSTEM
    await site.add()
    await site.past(FOULED, days=3)
    status = site.coordinator.data

    assert site.number("boundary_outdoor_temperature") == pytest.approx(status.boundary * 1.8 + 32, abs=0.2)
    assert site.state("excess_return_temperature").attributes["unit_of_measurement"] == "°F"
    assert site.number("excess_return_temperature") == pytest.approx(status.excess_return * 1.8, abs=0.2)


async def test_units_and_state_classes_do_not_depend_on_data(site):
    def fixed():
        keys = ("unit_of_measurement", "state_class", "device_class")
        enabled = [key for key, row in site.entities().items() if not row.disabled]
        return {key: [site.state(key).attributes.get(name) for name in keys] for key in enabled}

    await site.add(FOULED | {"hot_flow": 5})
    with_data = fixed()
    site.report(OFFLINE | {"hot_flow": "unavailable"})
    await site.reload()

    assert fixed() == with_data
    assert with_data["duty"] == ["kW", "measurement", "power"]


async def test_update_entity_samples_at_once(site):
    assert await async_setup_component(site.hass, "homeassistant", {})
    await site.add(CLEAN, BOILER | {"sensor_checks": False})
    site.report(FOULED)

    target = {"entity_id": site.entities()["phi_ratio"].entity_id}
    await site.hass.services.async_call("homeassistant", "update_entity", target, blocking=True)

    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
