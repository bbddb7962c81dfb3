"""Each kind of recipient, and the "Cleaned" button."""

import pytest
from homeassistant.components import persistent_notification
from homeassistant.core import Context
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from custom_components.heat_exchanger.analysis.readings import DAY

from .test_alerts import foul

MARKED_UP = "ИТП_1 *[a](b)* <b>&`x`"
MARKS = set("*_`[]<>&")


@pytest.fixture
def phone(hass):
    """Return a registered phone's device id, and the notifications that it gets."""
    entry = MockConfigEntry(domain="mobile_app", data={"device_name": "Телефон Ивана"})
    entry.add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(config_entry_id=entry.entry_id, identifiers={("mobile_app", "1")})
    er.async_get(hass).async_get_or_create("notify", "mobile_app", "1", device_id=device.id, suggested_object_id="ivan")
    return device.id, async_mock_service(hass, "notify", "mobile_app_telefon_ivana")


@pytest.fixture
def telegram(hass):
    """Return the messages that the chat `notify.crew` gets."""
    er.async_get(hass).async_get_or_create("notify", "telegram_bot", "1", suggested_object_id="crew")
    hass.states.async_set("notify.crew", "unknown")
    return async_mock_service(hass, "telegram_bot", "send_message")


async def test_notify_entities_get_the_title_one_way_or_another(site, inboxes, automate):
    await automate("cleaning_needed", notify_entities=["notify.desk", "notify.pager"])
    await foul(site)
    ((title, message),), ((no_title, whole),) = (inbox.received for inbox in inboxes)
    assert title == "Substation: cleaning needed"
    assert (no_title, whole) == (None, f"{title}\n{message}")


async def test_with_no_recipient_it_shows_in_home_assistant(hass, site, automate):
    assert await async_setup_component(hass, "persistent_notification", {})
    await automate("cleaning_needed")
    await foul(site)
    (shown,) = persistent_notification._async_get_or_create_notifications(hass).values()
    assert shown["title"] == "Substation: cleaning needed"


async def test_markup_in_a_name_stays_text(hass, site, inboxes, automate, email, telegram):
    hass.states.async_set("notify.all", "unknown", {"entity_id": ["notify.crew", "notify.desk", "notify.all"]})
    await automate("cleaning_needed", notify_entities=["notify.all"], notify_actions=["notify.email"])
    await foul(site, title=MARKED_UP)

    assert telegram[0].data["parse_mode"] == "plain_text"
    assert telegram[0].data["title"] == f"{MARKED_UP}: cleaning needed"
    for title in (email[0].data["title"], inboxes[0].received[0][0]):
        assert not MARKS & set(title)
        assert title.startswith("ИТП")
        assert len(title) == len(telegram[0].data["title"])


async def test_a_phone_named_three_ways_hears_once_and_its_button_records_one_cleaning(hass, site, automate, phone):
    device_id, notifications = phone
    ways = {"phones": [device_id], "notify_entities": ["notify.ivan"], "notify_actions": ["mobile_app_telefon_ivana"]}
    await automate("cleaning_needed", language="ru", **ways)
    await foul(site)
    (notification,) = notifications
    (button,) = notification.data["data"]["actions"]
    assert button["title"] == "Промыт"

    for action in ("SOMETHING_ELSE", button["action"], button["action"]):
        hass.bus.async_fire("mobile_app_notification_action", {"action": action})
    await site.settle()
    await site.tick(30 * DAY)
    hass.bus.async_fire("mobile_app_notification_action", {"action": button["action"]})
    await site.settle()
    assert [cleaning["source"] for cleaning in (await site.call("get_history"))["cleanings"]] == ["recorded"]


async def test_the_button_on_a_read_only_users_phone_records_nothing(hass, site, automate, phone, hass_read_only_user):
    await automate("cleaning_needed", phones=[phone[0]])
    await foul(site)
    (button,) = phone[1][0].data["data"]["actions"]

    hass.bus.async_fire("mobile_app_notification_action", button, context=Context(user_id=hass_read_only_user.id))
    await site.settle()

    assert not site.coordinator.cleanings()


async def test_telegrams_button_records_a_cleaning_and_says_what_came_of_it(hass, site, automate, telegram):
    answers = async_mock_service(hass, "telegram_bot", "answer_callback_query")
    await automate("cleaning_needed", notify_entities=["notify.crew"], language="uk")
    await foul(site)
    (((label, command),),) = telegram[0].data["inline_keyboard"]
    assert label == "Промито"
    assert len(command.encode()) <= 64

    async def press(data):
        hass.bus.async_fire("telegram_callback", {"id": "7", "data": data, "bot": {"config_entry_id": "bot"}})
        await site.settle()

    for data in ("/another_automation", command, command):
        await press(data)
    assert len(site.coordinator.cleanings()) == 1
    await hass.config_entries.async_remove(site.entry.entry_id)
    await press(command)

    assert [answer.data["message"].split(".")[0] for answer in answers] == [
        "Промивання записано",
        "Промивання вже записано",
        "Не вдалося записати промивання",
    ]
    assert {(answer.data["callback_query_id"], answer.data["config_entry_id"]) for answer in answers} == {("7", "bot")}


async def test_the_action_names_the_recipients_that_failed(hass, site, phone, telegram):
    await foul(site)
    data = {"topic": "sensor_problem", "test": True, "phones": ["lost", phone[0]], "notify_entities": ["notify.crew"]}
    response = await hass.services.async_call(
        "heat_exchanger", "send_notices", data, blocking=True, return_response=True
    )
    assert response["failed"] == ["mobile_app_lost"]
    assert "actions" not in phone[1][0].data["data"]
    assert "inline_keyboard" not in telegram[0].data
