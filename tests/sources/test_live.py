"""Live sensors as operators really have them."""

from datetime import UTC, datetime

import numpy as np
import pytest
from homeassistant.core import State
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.sources.live import Gap, LiveSources, read_state
from tests.site import BOILER, CLEAN, FOULED, OFFLINE, PORTS


async def test_a_steady_source_that_sends_no_events_is_still_evaluated(site):
    await site.add(FOULED)

    for _ in range(8 * 12):
        await site.tick(300)

    assert site.state("needs_cleaning").state == "on"
    assert site.state("sensor_problem").state == "off"
    assert not site.repairs()


async def test_offline_sources_make_live_values_unavailable_and_leave_estimates_with_their_age(site):
    readings = FOULED | {"hot_flow": 5}
    await site.add(readings)
    await site.hold(readings, hours=3)
    before = site.number("cleanliness")

    await site.hold(dict.fromkeys(readings, "unavailable"), hours=6, every=600)

    assert site.state("duty").state == "unavailable"
    assert site.state("data_status").state == "no_data"
    assert site.number("cleanliness") == pytest.approx(before, abs=1)
    assert site.state("cleanliness").attributes["measured_at"][:13] in ("2026-01-15T03", "2026-01-15T04")


async def test_a_battery_meter_is_paired_with_the_temperatures_by_time(site):
    # 231 kW, counted in MWh and sent every half hour.
    await site.add(FOULED | {"heat_energy": 100})
    for half_hours in range(1, 13):
        await site.hold(FOULED, hours=0.5)
        site.report({"heat_energy": round(100 + 0.231 * half_hours / 2, 4)})

    assert (await site.hours())["metered_power"][1:] == pytest.approx(231e3, rel=0.05)
    assert site.number("duty") == pytest.approx(231, rel=0.05)
    assert not site.repairs()


@pytest.mark.parametrize("glitch", [85, 0, -127, "nan", "inf", "unknown"])
async def test_one_wrong_reading_is_dropped(site, glitch):
    await site.add(CLEAN)
    await site.hold(CLEAN, hours=0.5, every=60)
    written = site.record_writes()

    site.report({"cold_outlet": glitch})
    await site.tick(60)
    await site.hold(CLEAN, hours=0.75, every=60)

    ratios = [float(state.state) for state in written if state.entity_id == site.state("phi_ratio").entity_id]
    assert ratios == pytest.approx([1] * len(ratios), abs=0.02)
    assert (await site.hours())["cold_outlet"] == pytest.approx([95], abs=0.05)


async def test_a_gradual_85_is_a_real_temperature(site):
    await site.add(FOULED | {"hot_inlet": 82})
    for supply in (83, 84, 85, 85, 85, 85):
        await site.hold(FOULED | {"hot_inlet": str(supply)}, hours=0.5)

    assert (await site.hours())["hot_inlet"][-1] == pytest.approx(85, abs=0.2)
    assert site.state("data_status").state == "ok"


@pytest.mark.parametrize(
    ("channel", "state", "unit", "delivered", "value"),
    [
        (Channel.HOT_FLOW, "3.6", "m3/h", Channel.HOT_FLOW, 1e-3),
        (Channel.HOT_FLOW, "3.6", "м³/ч", Channel.HOT_FLOW, 1e-3),
        (Channel.COLD_FLOW, "3600", "l/h", Channel.COLD_FLOW, 1e-3),
        (Channel.HOT_FLOW, "3.6", "t/h", Channel.HOT_MASS_FLOW, 1),
        (Channel.POWER, "1", "Gcal/h", Channel.POWER, 1.163e6),
        (Channel.HOT_PRESSURE_DROP, "1", "kgf/cm²", Channel.HOT_PRESSURE_DROP, 98066.5),
        (Channel.RUNNING, "on", None, Channel.RUNNING, 1),
        (Channel.RUNNING, "off", None, Channel.RUNNING, 0),
        (Channel.RUNNING, "48.5", "Hz", Channel.RUNNING, 1),
    ],
)
def test_odd_units_are_converted(channel, state, unit, delivered, value):
    reading = read_state(channel, State("sensor.a", state, {"unit_of_measurement": unit}), None)

    assert reading == (delivered, pytest.approx(value))


def test_the_unit_in_the_settings_serves_only_where_the_source_has_none():
    def read(unit, fallback):
        return read_state(Channel.POWER, State("sensor.a", "2", {"unit_of_measurement": unit}), fallback)

    assert read(None, "kW") == read("parrots", "kW") == read("kW", "MW") == (Channel.POWER, 2000)
    assert read(None, None) is read(["kW"], None) is Gap.UNKNOWN_UNIT


async def test_a_source_that_changes_its_unit_reads_the_same(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=1.5)

    fahrenheit = {port: value * 1.8 + 32 for port, value in FOULED.items()}
    await site.hold(fahrenheit, hours=1.75, units=dict.fromkeys(PORTS, "°F"))

    assert (await site.hours())["hot_inlet"] == pytest.approx([105] * 3, abs=0.05)
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)


async def test_renamed_sources_are_followed(site):
    registry = er.async_get(site.hass)
    for port in PORTS:
        registry.async_get_or_create("sensor", "test", port, suggested_object_id=port)
    registry.async_get_or_create("weather", "test", "home", suggested_object_id="home")
    await site.add(OFFLINE, BOILER | {"weather": "weather.home"})

    for old, new in (("", "first_"), ("first_", "second_")):
        for port in PORTS:
            site.hass.states.async_remove(f"sensor.{old}{port}")
            registry.async_update_entity(f"sensor.{old}{port}", new_entity_id=f"sensor.{new}{port}")
        registry.async_update_entity(f"weather.{old}home", new_entity_id=f"weather.{new}home")
        await site.settle()
    registry.async_update_entity("sensor.second_hot_inlet", name="Only a name")
    await site.hold({f"second_{port}": value for port, value in FOULED.items()}, hours=0.1)

    assert [site.entry.options[port] for port in PORTS] == [f"sensor.second_{port}" for port in PORTS]
    assert site.entry.options["weather"] == "weather.second_home"
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
    assert not site.repairs()


@pytest.mark.parametrize(
    ("midnight", "length"), [(datetime(2026, 3, 28, 22, tzinfo=UTC), 23), (datetime(2026, 10, 24, 21, tzinfo=UTC), 25)]
)
async def test_the_day_that_the_clocks_change_has_every_hour_once(site, midnight, length):
    await site.hass.config.async_set_time_zone("Europe/Kyiv")
    site.freezer.move_to(midnight)
    await site.add(FOULED)

    await site.hold(FOULED, hours=27, every=600)

    assert set(np.diff((await site.hours())["start"])) == {3600}
    assert (await site.call("get_history"))["days"][0]["running_hours"] == pytest.approx(length, abs=0.3)


@pytest.mark.parametrize("entity_id", ["climate.circuit", "water_heater.tank"])
async def test_a_thermostat_gives_its_temperature_and_its_target_in_the_systems_unit(site, entity_id):
    site.hass.config.units = US_CUSTOMARY_SYSTEM
    sources = LiveSources(site.hass, {"cold_outlet": entity_id, "supply_setpoint": entity_id})

    def read(state, **attributes):
        site.hass.states.async_set(entity_id, state, attributes)
        sources.sample()
        return sources.values | sources.gaps

    both = read("heat", current_temperature=140, temperature=149)
    assert both == pytest.approx({"cold_outlet": 60, "supply_setpoint": 65})
    assert sources.unit(Channel.COLD_OUTLET) == "°F"
    assert read("off", current_temperature=140, temperature=149)["supply_setpoint"] == 0
    assert read("auto", current_temperature=None, target_temp_low=149) == {
        "cold_outlet": Gap.OFFLINE,
        "supply_setpoint": pytest.approx(65),
    }
    assert set(read("unavailable", current_temperature=140).values()) == {Gap.OFFLINE}


async def test_switches_are_counted_and_followed_when_renamed(site):
    registry = er.async_get(site.hass)
    registry.async_get_or_create("valve", "test", "b", suggested_object_id="b")
    for entity_id, state in (("switch.a", "on"), ("valve.b", "open"), ("switch.c", "off")):
        site.hass.states.async_set(entity_id, state)
    await site.add(FOULED, BOILER | {"parallel_units": 3, "units_in_service": ["switch.a", "valve.b", "switch.c"]})
    sources = site.coordinator.sources
    assert sources.values[Channel.UNITS_IN_SERVICE] == 2

    site.hass.states.async_remove("valve.b")
    registry.async_update_entity("valve.b", new_entity_id="valve.second")
    await site.tick(60)
    assert site.entry.options["units_in_service"] == ["switch.a", "valve.second", "switch.c"]
    assert sources.gaps == {Channel.UNITS_IN_SERVICE: Gap.MISSING}
    site.hass.states.async_set("valve.second", "closed")
    await site.settle()
    assert sources.values[Channel.UNITS_IN_SERVICE] == 1
