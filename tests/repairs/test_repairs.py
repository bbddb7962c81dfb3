"""Repairs name the sensor, turn on `sensor_problem`, and clear themselves."""

import math

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.analysis.results import Fault, FaultKind
from custom_components.heat_exchanger.const import DOMAIN
from tests.site import BOILER, CLEAN, FOULED, OFFLINE, START
from tests.statuses import reporting


class Dialog:
    """A repair's dialog."""

    def __init__(self, site, key):
        self.site, self.issue = site, site.repairs()[key]

    async def open(self):
        assert await async_setup_component(self.site.hass, "repairs", {})
        self.flows = self.site.hass.data["repairs"]["flow_manager"]
        self.form = await self.flows.async_init(DOMAIN, data={"issue_id": self.issue.issue_id})
        assert self.form["description_placeholders"] == self.issue.translation_placeholders
        return self

    async def answer(self, **answer):
        result = await self.flows.async_configure(self.form["flow_id"], answer)
        await self.site.settle()
        return result


def assert_problem(site, key, *sensors):
    assert site.repairs().keys() == {key}
    for sensor in sensors:
        assert f"`{sensor}`" in site.repairs()[key].translation_placeholders["sensors"]
    assert site.state("sensor_problem").state == "on"
    assert set(sensors) <= set(site.state("sensor_problem").attributes["sensors"])
    assert site.state("needs_cleaning").state != "on"


def assert_all_clear(site):
    assert not site.repairs()
    assert site.state("sensor_problem").state == "off"


async def test_a_source_missing_at_start_up_is_named_after_a_grace_period(site):
    await site.add(CLEAN, BOILER | {"hot_flow": "sensor.late"})
    await site.hold(CLEAN, hours=10 / 60)
    assert_all_clear(site)

    await site.hold(CLEAN, hours=10 / 60)
    assert_problem(site, "source_missing", "sensor.late")

    site.report({"late": 5}, {"late": "m³/h"})
    await site.settle()
    assert_all_clear(site)


async def test_a_removed_source_can_be_rebound_and_the_history_stays(site):
    registry = er.async_get(site.hass)
    registry.async_get_or_create("sensor", "test", "probe", suggested_object_id="hot_outlet")
    await site.add(CLEAN, BOILER | {"hot_outlet_unit": "°F"})
    await site.past(CLEAN, days=2)
    registry.async_remove("sensor.hot_outlet")
    site.hass.states.async_remove("sensor.hot_outlet")
    await site.tick(60)
    assert_problem(site, "source_missing", "sensor.hot_outlet")

    site.report({"spare": 80})
    dialog = await Dialog(site, "source_missing").open()
    assert (await dialog.answer(entity_id="sensor.hot_inlet"))["errors"] == {"base": "sensor_used_twice"}
    await dialog.answer(entity_id="sensor.spare")

    assert_all_clear(site)
    assert site.entry.options["hot_outlet"] == "sensor.spare"
    assert "hot_outlet_unit" not in site.entry.options
    assert len(await site.hours()) >= 48


async def test_a_missing_weather_entity_can_be_rebound(site):
    await site.add(CLEAN, BOILER | {"weather": "weather.gone"})
    await site.hold(CLEAN, hours=0.5)

    await (await Dialog(site, "source_missing").open()).answer(entity_id="weather.other")

    assert site.entry.options["weather"] == "weather.other"


async def test_a_source_without_a_unit_is_asked_about(site):
    await site.add(FOULED | {"hot_flow": 5000}, units={"hot_flow": None})
    await site.hold(FOULED, hours=0.25)
    assert_problem(site, "unknown_unit", "sensor.hot_flow")
    assert site.state("duty").state == "unavailable"

    await (await Dialog(site, "unknown_unit").open()).answer(unit_of_measurement="L/h")

    assert_all_clear(site)
    assert site.number("duty") == pytest.approx(231, rel=0.03)


async def test_a_dialog_gives_up_if_the_exchanger_was_unloaded_meanwhile(site):
    await site.add(FOULED | {"hot_flow": 5000}, units={"hot_flow": None})
    await site.hold(FOULED, hours=0.25)
    dialog = await Dialog(site, "unknown_unit").open()
    await site.stop()

    assert not site.repairs()
    assert (await dialog.answer(unit_of_measurement="L/h"))["reason"] == "not_loaded"


async def test_sensors_that_go_offline_together_share_one_repair(site):
    await site.add(CLEAN)
    await site.hold(CLEAN, hours=2)

    await site.hold(OFFLINE, hours=4)
    assert_problem(site, "source_offline", "sensor.hot_inlet", "sensor.cold_outlet")

    await site.hold(CLEAN, hours=0.25)
    assert_all_clear(site)


async def test_one_offline_probe_is_reported_once_and_clears_as_soon_as_it_is_back(site, caplog):
    await site.add(CLEAN)
    await site.hold(CLEAN, hours=2)

    await site.hold(CLEAN | {"cold_inlet": "unavailable"}, hours=4)
    assert_problem(site, "source_offline", "sensor.cold_inlet")

    await site.hold(CLEAN, hours=0.25)
    assert_all_clear(site)
    logged = [message for message in caplog.messages if message.startswith("sensor.cold_inlet gives")]
    assert logged == ["sensor.cold_inlet gives no reading: offline", "sensor.cold_inlet gives readings again"]


async def test_a_probe_frozen_while_the_others_move_is_named(site):
    await site.add(CLEAN)
    await site.hold(CLEAN, hours=3, every=600)

    for hour in range(14):
        moving = {port: value + 2 * math.sin(hour) for port, value in CLEAN.items() if port != "hot_outlet"}
        await site.hold(moving, hours=1, every=600)
    assert_problem(site, "sensor_frozen", "sensor.hot_outlet")
    assert "T2" in site.repairs()["sensor_frozen"].translation_placeholders["sensors"]

    await site.hold(CLEAN, hours=2.5, every=600)
    assert_all_clear(site)


@pytest.mark.parametrize(
    ("key", "wrong", "sensors"),
    [
        ("sensor_dead", {"hot_outlet": "-127"}, ["sensor.hot_outlet"]),
        ("sensor_slipped", {"hot_outlet": 64}, ["sensor.hot_outlet"]),
        ("sensor_crossed", {"hot_inlet": 50, "cold_outlet": 20}, ["sensor.hot_inlet", "sensor.hot_outlet"]),
        ("sensor_swapped", {"hot_inlet": 80, "hot_outlet": 110}, ["sensor.hot_inlet", "sensor.hot_outlet"]),
    ],
)
async def test_a_dead_probe_and_crossed_or_swapped_ones_are_named(site, key, wrong, sensors):
    await site.add(CLEAN)
    await site.past(CLEAN, days=1)

    await site.hold(CLEAN | wrong, hours=7, every=600)
    assert_problem(site, key, *sensors)

    await site.hold(CLEAN, hours=3, every=600)
    assert_all_clear(site)
    assert site.state("last_cleaning").state == "unknown"


async def test_a_heat_balance_that_does_not_close_names_the_meters(site):
    await site.add(OFFLINE | {"hot_flow": 0, "cold_flow": 0})

    await site.past(CLEAN | {"hot_mass_flow": 5, "cold_mass_flow": 3}, days=4)

    assert_problem(site, "sensor_heat_balance", "sensor.hot_flow", "sensor.cold_flow")
    assert int(site.repairs()["sensor_heat_balance"].translation_placeholders["size"]) == pytest.approx(100, abs=5)


async def test_a_meter_that_reports_daily_is_too_slow_even_after_a_restart(site):
    await site.add(CLEAN | {"heat_power": 200})
    for day in range(2):
        await site.hold(CLEAN, hours=24, every=1200)
        site.report({"heat_power": 201 + day})
    await site.hold(CLEAN, hours=0.25)
    assert_problem(site, "sensor_too_slow", "sensor.heat_power")

    await site.reload()
    assert_problem(site, "sensor_too_slow", "sensor.heat_power")

    await site.hold(CLEAN | {"heat_power": 200}, hours=0.5)
    assert_all_clear(site)


async def test_a_steady_value_that_is_sent_only_when_it_changes_is_not_too_slow(site):
    await site.add(CLEAN | {"cold_flow": 20})
    for hours, flow in ((5, 20.1), (9, 20), (4, 20.1)):
        await site.hold(CLEAN, hours=hours, every=1200)
        site.report({"cold_flow": flow})
    await site.hold(CLEAN, hours=0.25)

    assert_all_clear(site)


async def test_the_operator_can_vouch_for_a_probe_that_seems_to_have_slipped(site):
    slipped = (Fault(FaultKind.SLIPPED, (Channel.HOT_OUTLET,), START.timestamp(), -2.04),)
    with reporting(faults=slipped):
        await site.add(CLEAN)
        assert_problem(site, "sensor_slipped", "sensor.hot_outlet")
        assert site.repairs()["sensor_slipped"].translation_placeholders["size"] == "2.0"

        await (await Dialog(site, "sensor_slipped").open()).answer()

        assert_all_clear(site)
    await site.reload()
    assert site.history.journal.logbook.probes_checked == (START.timestamp(),)


async def test_names_stay_text_in_a_repair(site):
    await site.add(CLEAN, title="<b>ИТП</b> [1](x)")
    site.hass.states.async_set("sensor.hot_inlet", "unavailable", {"friendly_name": "*T1*\n# x"})
    await site.hold({}, hours=1.5)

    placeholders = site.repairs()["source_offline"].translation_placeholders
    assert placeholders["exchanger"] == r"\<b\>ИТП\</b\> \[1\](x)"
    assert placeholders["sensors"] == r"- **T1**: \*T1\* \# x (`sensor.hot_inlet`)"
