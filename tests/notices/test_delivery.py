"""No send counts until it is known to have gone. The phones and the bot are core's own components."""

import asyncio
from datetime import timedelta

import pytest
from aiohttp.test_utils import TestServer
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.heat_exchanger.analysis.readings import HOUR
from custom_components.heat_exchanger.notices.delivery import TIME_LIMIT
from custom_components.heat_exchanger.notices.ledger import LEDGER
from custom_components.heat_exchanger.notices.topics import Topic

from .outside import Outside
from .test_alerts import foul


@pytest.fixture
async def outside(hass, site, socket_enabled, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    world = Outside(hass)
    async with TestServer(world.app, host="127.0.0.1") as server:
        world.url = f"http://127.0.0.1:{server.port}"
        yield world
        world.answering.set()
        for entry in hass.config_entries.async_loaded_entries("telegram_bot"):
            await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture(params=["entity", "action"])
def add_phone(request, hass, outside, hass_admin_user):
    """Return a function that adds a phone: with its notify entity, or without one, as older releases have it."""

    async def add(token, name="iPhone"):
        device_id = await outside.add_phone(token, hass_admin_user, name)
        if request.param == "action":
            for row in er.async_entries_for_device(er.async_get(hass), device_id):
                er.async_get(hass).async_remove(row.entity_id)
            await hass.async_block_till_done()
        return device_id

    return add


async def send(hass, **data):
    data = {"topic": "cleaning_needed"} | data
    return await hass.services.async_call("heat_exchanger", "send_notices", data, blocking=True, return_response=True)


async def let_time_pass(site, task, step):
    """Move the clock on until a task that waits for it is done, and return how far."""
    waited = 0
    while not task.done():
        site.freezer.tick(timedelta(seconds=step))
        async_fire_time_changed(site.hass)
        waited += step
        for _ in range(20):
            await site.hass.async_add_executor_job(int)
    return waited


@pytest.mark.parametrize("trouble", ["cut", 500, 429])
async def test_a_push_that_fails_is_sent_again_and_then_no_more(site, automate, outside, add_phone, trouble):
    await automate("cleaning_needed", phones=[await add_phone("a")])
    outside.trouble = trouble
    await foul(site)
    await site.tick(HOUR)

    outside.trouble = None
    for _ in range(2):
        await site.tick(HOUR)

    assert [push["title"] for push in outside.alerts("a")] == ["Substation: cleaning needed"]
    assert len(outside.buttons("a")) == 1


@pytest.mark.parametrize("chosen", ["a", "b", "ab"])
async def test_of_two_phones_with_one_name_the_chosen_are_told(hass, site, outside, add_phone, chosen):
    phones = {token: await add_phone(token) for token in "ab"}
    await foul(site)

    response = await send(hass, phones=[phones[token] for token in chosen])

    assert not response["failed"]
    for token in "ab":
        assert len(outside.alerts(token)) == len(outside.buttons(token)) == (token in chosen)


async def test_a_phone_named_every_way_hears_once_and_its_button_records_a_cleaning(
    hass, site, outside, add_phone, hass_client_no_auth
):
    phone = await add_phone("a", "Дежурный")
    entities = hass.states.async_entity_ids("notify")
    await foul(site)

    await send(hass, phones=[phone], notify_entities=entities, notify_actions=["mobile_app_dezhurnyi"], language="ru")

    (button,) = outside.buttons("a")
    assert (len(outside.alerts("a")), button["title"]) == (1, "Промыт")
    press = {"event_type": "mobile_app_notification_action", "event_data": {"action": button["action"]}}
    await (await hass_client_no_auth()).post("/api/webhook/a", json={"type": "fire_event", "data": press})
    await site.settle()
    assert len(site.coordinator.cleanings()) == 1


@pytest.mark.parametrize(("names", "repeats"), [(["iPhone"], 0), (["iPhone", "iphone"], 1)])
async def test_what_the_last_release_told_by_name_is_repeated_only_to_namesakes(
    hass, site, outside, add_phone, names, repeats
):
    phones = [await add_phone(token, name) for token, name in zip("ab", names, strict=False)]
    await foul(site)
    hass.data[LEDGER].tell(site.entry.entry_id, Topic.CLEANING_NEEDED, ["cleaning_needed"], "action:mobile_app_iphone")

    await send(hass, phones=phones[:1])

    assert len(outside.alerts("a")) == repeats


@pytest.mark.parametrize("receipt", [True, False])
async def test_over_a_local_connection_the_phones_receipt_counts(
    hass, site, outside, add_phone, hass_ws_client, receipt
):
    phone = await add_phone("a")
    app = await hass_ws_client(hass)
    channel = {"type": "mobile_app/push_notification_channel", "webhook_id": "a", "support_confirm": True}
    await app.send_json_auto_id(channel)
    assert (await app.receive_json())["success"]

    sending = asyncio.create_task(send(hass, phones=[phone], test=True))
    confirm_id = (await app.receive_json())["event"]["hass_confirm_id"]
    if receipt:
        await app.send_json_auto_id(
            {"type": "mobile_app/push_notification_confirm", "webhook_id": "a", "confirm_id": confirm_id}
        )
        assert (await app.receive_json())["success"]
    await let_time_pass(site, sending, 1)

    assert sending.result()["failed"] == ([] if receipt else ["mobile_app_iphone"])


@pytest.mark.parametrize("trouble", ["cut", 502])
async def test_a_telegram_message_that_fails_is_sent_again(site, automate, outside, trouble):
    await automate("cleaning_needed", notify_entities=[await outside.add_chat()])
    outside.trouble = trouble
    await foul(site, title="ITP_1")

    outside.trouble = None
    for _ in range(2):
        await site.tick(HOUR)

    (message,) = outside.chat
    assert message["text"].startswith("ITP_1: cleaning needed\n")
    assert "parse_mode" not in message
    assert message["reply_markup"]["inline_keyboard"][0][0]["text"] == "Cleaned"


async def test_a_stalled_telegram_holds_nobody_up_and_is_given_up_in_time(hass, site, outside, email):
    chat = await outside.add_chat()
    await foul(site)
    outside.answering.clear()

    stalled = asyncio.create_task(send(hass, notify_entities=[chat], notify_actions=["email"]))
    await outside.stalled.wait()
    await send(hass, topic="sensor_problem", notify_actions=["email"], test=True)
    assert len(email) == 2
    assert not stalled.done()

    assert await let_time_pass(site, stalled, 5) <= TIME_LIMIT + 5
    assert stalled.result()["failed"] == [chat]
    outside.answering.set()
    await send(hass, notify_entities=[chat], notify_actions=["email"])
    assert (len(outside.chat), len(email)) == (1, 2)


async def test_two_automations_at_once_tell_a_shared_recipient_once(hass, site, outside):
    chat = await outside.add_chat()
    await foul(site)

    responses = await asyncio.gather(*(send(hass, notify_entities=[chat], automation=name) for name in "ab"))

    assert len(outside.chat) == 1
    assert [len(response["notices"]) for response in responses] == [1, 1]
