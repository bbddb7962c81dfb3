"""The stream of statuses that the cards show."""

from unittest.mock import patch

import pytest
from homeassistant.helpers import device_registry as dr
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.plant import Method
from custom_components.heat_exchanger.analysis.results import DataStatus, Estimate, Forecast, Operation, Status
from custom_components.heat_exchanger.const import DOMAIN
from custom_components.heat_exchanger.websocket.status import monthly_loss
from custom_components.heat_exchanger.websocket.subscription import BATCH
from tests.site import BOILER, CLEAN, FOULED, ports


def device_of(site):
    return site.entities()["cleanliness"].device_id


async def test_a_user_who_is_no_administrator_gets_the_papers_example(site, connect):
    await site.add(FOULED)
    card = await connect()
    await card.ask("subscribe", device_ids=[device_of(site)], detail=True)

    status = await card.status()
    assert status["phi_ratio"] == pytest.approx(0.342, abs=0.001)
    assert status["boundary_outdoor_temperature"] == pytest.approx(-17.5, abs=0.2)
    assert status["live"] == FOULED | {"outdoor": None, "circulation_temperature": None}
    assert status["today"] == "2026-01-15"
    assert status["entities"]["hot_inlet"] == "sensor.hot_inlet"
    assert status["entities"]["cleanliness"] == site.entities()["cleanliness"].entity_id


async def test_temperatures_are_live_and_one_dead_probe_hides_no_other(site, connect):
    await site.add(FOULED)
    card = await connect()
    await card.ask("subscribe", detail=True)
    before = await card.status()

    site.report({"hot_inlet": 222.8, "hot_outlet": "unavailable"}, {"hot_inlet": "°F"})
    await site.tick(4)

    after = await card.status()
    assert after["live"] == before["live"] | {"hot_inlet": 106, "hot_outlet": None}
    assert after["revision"] == before["revision"]


async def test_the_pipework_comes_with_the_loops_temperature_and_the_units_in_service(site, connect):
    readings = ports(70, 40, 8, 58) | {"circulation_temperature": 48, "units_in_service": 2}
    flows = {"make_up_flow": 1, "circulation_flow": 2}
    settings = {"application": "hot_water", "parallel_units": 3, "shared_meter": True}
    await site.add(readings | flows, settings, units=dict.fromkeys(flows, "m³/h") | {"units_in_service": None})
    card = await connect()
    await card.ask("subscribe", detail=True)

    status = await card.status()
    assert status["pipework"] == {"scheme": "hot_water_loop_apart", "shared_meter": True, "units": 3, "in_service": 2}
    assert (status["live"]["cold_inlet"], status["live"]["circulation_temperature"]) == (8, 48)


@pytest.mark.parametrize(("unit", "duty", "gcal"), [("Gcal/h", 0.3, True), ("kW", 348.9, False)])
async def test_the_units_follow_the_meter(site, connect, unit, duty, gcal):
    await site.add(CLEAN | {"heat_power": duty}, units={"heat_power": unit})
    card = await connect()
    await card.ask("subscribe", detail=True)

    status = await card.status()
    assert status["gcal"] is gcal
    # A calorie warms a gram by a degree, so 0.3 Gcal/h is 10 t/h over 30 K and 12 t/h over 25 K.
    assert status["mass_flow"] == pytest.approx({"hot": 10, "cold": 12}, rel=0.01)


async def test_nothing_is_sent_while_nothing_changes(site, connect):
    await site.add(FOULED)
    card = await connect()
    await card.ask("subscribe", detail=True)
    await card.status()
    await site.tick(4)
    await card.status()
    assert len(card.events) == 1


async def test_the_weather_service_stands_in_for_the_outdoor_probe(hass, site, connect):
    await site.add(FOULED | {"outdoor_temperature": -7}, BOILER | {"weather": "weather.home"})
    card = await connect()
    await card.ask("subscribe", detail=True)

    async def outdoors():
        await site.tick(4)
        return (await card.status())["live"]["outdoor"]

    assert await outdoors() == -7
    site.report({"outdoor_temperature": "unavailable"})
    assert await outdoors() is None
    hass.states.async_set("weather.home", "snowy", {"temperature": 23, "temperature_unit": "°F"})
    assert await outdoors() == -5


async def test_a_cleaning_is_pushed_and_renews_the_charts(site, connect):
    await site.add(FOULED)
    card = await connect()
    await card.ask("subscribe", detail=True)
    before = await card.status()

    await site.call("record_cleaning")

    after = await card.status()
    assert (before["last_cleaning"], after["last_cleaning"]) == (None, "2026-01-15T00:00:00+00:00")
    assert after["revision"] != before["revision"]


async def test_an_exchanger_is_followed_from_its_creation_to_its_deletion(hass, site, connect):
    card = await connect()
    await card.ask("subscribe")
    assert await card.exchangers() == {}
    assert card.events == [{}]

    await site.add(FOULED)
    assert "live" not in await card.status()

    await site.stop()
    stopped = (await card.exchangers())["Substation"]
    assert (stopped["status"], stopped["starting"]) == (None, False)

    await site.start()
    await card.status()
    await site.call("record_cleaning")
    assert (await card.status())["last_cleaning"]

    dr.async_get(hass).async_update_device(device_of(site), name_by_user="ИТП-3")
    assert list(await card.exchangers()) == ["ИТП-3"]

    await hass.config_entries.async_remove(site.entry.entry_id)
    assert await card.exchangers() == {}


async def test_no_verdict_is_sent_before_the_history_is_analysed(site, connect):
    await site.add(FOULED)
    site.coordinator.ready = False
    card = await connect()
    await card.ask("subscribe")
    exchanger = (await card.exchangers())["Substation"]
    assert (exchanger["status"], exchanger["starting"]) == (None, True)


async def test_an_analysis_that_has_failed_is_not_said_to_be_starting(site, connect):
    with patch.object(Monitor, "status", side_effect=ZeroDivisionError):
        await site.add(FOULED)
    card = await connect()
    await card.ask("subscribe")
    exchanger = (await card.exchangers())["Substation"]
    assert (exchanger["status"], exchanger["starting"]) == (None, False)


async def test_a_large_fleet_comes_in_batches_and_one_of_it_in_one_event(hass, site, connect):
    for number in range(2 * BATCH + 1):
        entry = MockConfigEntry(domain=DOMAIN)
        entry.add_to_hass(hass)
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id, identifiers={(DOMAIN, entry.entry_id)}, name=f"No. {number}"
        )
    fleet, single = await connect(), await connect()
    await fleet.ask("subscribe")
    await single.ask("subscribe", device_ids=[device.id, "deleted"])

    assert len(await fleet.exchangers()) == 2 * BATCH + 1
    assert max(map(len, fleet.events)) == BATCH
    await single.exchangers()
    assert [list(event) for event in single.events] == [[device.id]]


async def test_unsubscribing_leaves_no_listener(hass, site, connect):
    await site.add(FOULED)
    card = await connect()
    listeners = hass.bus.async_listeners(), len(site.coordinator._listeners)
    reply = await card.send("heat_exchanger/subscribe", detail=True)
    await card.status()

    await card.send("unsubscribe_events", subscription=reply["id"])

    assert (hass.bus.async_listeners(), len(site.coordinator._listeners)) == listeners
    site.report(CLEAN)
    await site.tick(4)
    assert (await card.status())["live"]["hot_inlet"] == FOULED["hot_inlet"]


async def test_a_user_sees_only_exchangers_whose_entities_they_may_read(site, connect):
    await site.add(FOULED, title="Hidden")
    await site.add(FOULED, title="Allowed")
    card = await connect()
    card.user.mock_policy({"entities": {"entity_ids": {row.entity_id: True for row in site.entities().values()}}})

    await card.ask("subscribe")

    assert list(await card.exchangers()) == ["Allowed"]


@pytest.mark.parametrize(("rate", "loss"), [(0.2e-3 / 30, 1 / 2 - 1 / 3), (-1e-3, 0), (None, None)])
def test_monthly_loss_follows_from_adding_resistances(rate, loss):
    # With k0 = 5000, 0.2 m²·K/kW halves k and 0.4 leaves a third.
    estimate = Estimate(0.5, 0.4, 0.6, 0.2e-3, 0.1e-3, 0.3e-3, k=2500, measured_at=0)
    status = Status(Method.PHI, Operation(DataStatus.OK), estimate, forecast=Forecast(rate=rate))
    assert monthly_loss(status) == pytest.approx(loss)
