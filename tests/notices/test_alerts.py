"""The notification blueprints: what they say, and when."""

from datetime import date

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_capture_events, async_mock_service, flush_store

from custom_components.heat_exchanger.analysis.readings import DAY, HOUR, Channel
from custom_components.heat_exchanger.analysis.results import (
    CapacityRisk,
    Fault,
    FaultKind,
    Reason,
    ShortfallCause,
    Supply,
)
from custom_components.heat_exchanger.notices.ledger import LEDGER, Ledger
from tests.site import BOILER, CLEAN, FOULED, START

AT_ONCE = BOILER | {"confirmation_time": 0}
EMAIL = {"notify_actions": ["notify.email"]}
COLD = CapacityRisk(at_risk=True, coldest=-25, first_date=date(2026, 1, 18), shortfall=0.12, cleaning_cures=True)


async def foul(site, **options):
    await site.add(FOULED, AT_ONCE, **options)
    await site.past(FOULED, 2)
    assert site.state("needs_cleaning").state == "on"


def titles(calls):
    return [call.data["title"] for call in calls]


@pytest.mark.parametrize(
    ("language", "title", "phrases"),
    [
        ("en", "Substation: cleaning needed", ["cleanliness is below its limit", "Cleanliness 34 %", "0.39 m²·K/kW"]),
        ("ru", "Substation: нужна промывка", ["чистота ниже предела", "Чистота 34 %", "0,39 м²·К/кВт"]),
        ("uk", "Substation: потрібне промивання", ["чистота нижча за межу", "Чистота 34 %", "0,39 м²·К/кВт"]),
    ],
)
async def test_fouling_is_told_with_reasons_and_figures(site, automate, email, language, title, phrases):
    """Zhadnov's example: k/k0 = 0.342 at k0 = 5000 is 0.385 m²·K/kW."""
    await automate("cleaning_needed", language=language, **EMAIL)
    await foul(site)
    assert titles(email) == [title]
    for phrase in phrases[:2]:
        assert phrase in email[0].data["message"]
    assert any(phrases[2].replace("39", digits) in email[0].data["message"] for digits in ("38", "39"))


@pytest.mark.parametrize(("system", "word"), [("uk", "промивання"), ("de", "cleaning")])
async def test_the_language_is_the_systems_or_else_english(hass, site, automate, email, system, word):
    hass.config.language = system
    await automate("cleaning_needed", **EMAIL)
    await foul(site)
    assert word in titles(email)[0]


async def test_a_clean_exchanger_tells_nothing(site, automate, email):
    for blueprint in ("cleaning_needed", "capacity_at_risk", "sensor_problem", "supply_shortfall"):
        await automate(blueprint, **EMAIL)
    await site.add(CLEAN, AT_ONCE)
    await site.hold(CLEAN, 2)
    assert not email


async def test_a_reload_or_a_restart_repeats_nothing(hass, site, automate, email):
    await automate("cleaning_needed", **EMAIL)
    await foul(site)
    await site.reload(cleanliness_limit=55)

    await site.stop()
    await flush_store(hass.data[LEDGER]._store)
    hass.data[LEDGER] = Ledger(hass)
    await hass.data[LEDGER].async_load()
    await site.start()
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await site.hold(FOULED, 2)

    assert site.state("needs_cleaning").state == "on"
    assert len(email) == 1


async def test_an_alarm_that_was_raised_earlier_is_told_within_the_hour(site, automate, email):
    await foul(site)
    await automate("cleaning_needed", **EMAIL)
    await site.tick(HOUR)
    assert len(email) == 1


@pytest.mark.parametrize(("remind_after", "sent_by_day"), [(2, [1, 1, 2, 2, 3]), (0, [1, 1, 1, 1, 1])])
async def test_reminders(site, automate, email, remind_after, sent_by_day):
    await automate("cleaning_needed", remind_after=remind_after, remind_at="09:00:00", **EMAIL)
    await foul(site)
    sent = []
    for _ in sent_by_day:
        await site.tick(8 * HOUR)
        early = len(email)
        await site.tick(HOUR + 1)
        sent.append(len(email))
        assert early == [1, *sent][-2]
        await site.tick(15 * HOUR - 1)
    assert sent == sent_by_day
    assert all(title.startswith("Reminder") for title in titles(email)[1:])


async def test_reminders_pause_after_a_cleaning_and_resume_if_it_did_not_help(site, automate, email, pretend):
    await automate("cleaning_needed", remind_after=1, **EMAIL)
    await foul(site)
    await pretend(unconfirmed_cleaning=None)
    await site.call("record_cleaning")
    for _ in range(4):
        await site.tick(DAY)
    assert len(email) == 1
    await site.tick(DAY + 10 * HOUR)
    assert len(email) == 2


async def test_a_stray_press_hides_no_alarm_and_only_delays_its_reminder(site, automate, email, pretend):
    await foul(site)
    await site.call("record_cleaning")
    await pretend(unconfirmed_cleaning=START.timestamp())

    await automate("cleaning_needed", remind_after=1, **EMAIL)
    await site.tick(HOUR)
    assert len(email) == 1
    assert "2026-01-15" in email[0].data["message"].splitlines()[-1]
    await site.tick(DAY + 10 * HOUR)
    assert len(email) == 1
    await site.tick(DAY)
    assert len(email) == 2


@pytest.mark.parametrize(
    ("language", "title", "cure"),
    [
        ("en", "Substation: the supply is below its setpoint", "strainer"),
        ("ru", "Substation: температура подачи ниже заданной", "фильтр"),
        ("uk", "Substation: температура подачі нижча за задану", "фільтр"),
    ],
)
async def test_a_shortfall_is_told_with_its_cause_and_again_when_that_changes(
    site, automate, email, pretend, language, title, cure
):
    await automate("supply_shortfall", language=language, remind_after=0, **EMAIL)
    await site.add(CLEAN)
    starved = Supply(short=True, deficit=6.0, cause=ShortfallCause.PRIMARY_FLOW)
    lukewarm = Supply(
        short=True, deficit=6.0, cause=ShortfallCause.PRIMARY_TEMPERATURE, hot_inlet=82, expected_hot_inlet=104
    )

    for supply in (Supply(short=False, deficit=0.2), starved, Supply(short=False, deficit=0.2), starved, lukewarm):
        await pretend(supply=supply)

    assert titles(email) == [title] * 2
    assert cure in email[0].data["message"]
    assert all(figure in email[1].data["message"] for figure in ("82 °C", "104 °C"))


@pytest.mark.parametrize(("gone_for", "count"), [(HOUR, 1), (DAY, 2)])
async def test_an_alert_that_flickers_is_one_alert(site, automate, email, pretend, gone_for, count):
    await automate("capacity_at_risk", remind_after=0, **EMAIL)
    await site.add(FOULED)
    await pretend(capacity=COLD)
    await pretend(capacity=CapacityRisk(at_risk=False, coldest=-10))
    await site.tick(gone_for)
    await pretend(capacity=COLD)
    assert len(email) == count


async def test_cold_weather_is_told_in_the_users_unit(hass, site, automate, email, pretend):
    hass.config.units = US_CUSTOMARY_SYSTEM
    await automate("capacity_at_risk", **EMAIL)
    await site.add(FOULED)
    await pretend(capacity=COLD, boundary=-20.0)
    assert titles(email) == ["Substation: cold weather ahead, heat may run short"]
    for phrase in ("down to −4 °F outdoors", "goes down to −13 °F", "From 2026-01-18, up to 12 %", "would cure"):
        assert phrase in email[0].data["message"]


async def test_pressure_drop_is_a_reason_with_its_figure(site, automate, email, pretend):
    await automate("cleaning_needed", **EMAIL)
    await site.add()
    await pretend(needs_cleaning=True, reasons=(Reason.PRESSURE_DROP,), cold_pressure_drop_ratio=4.5)
    assert (
        email[0].data["message"]
        == "Why: pressure drop is above its limit.\nPressure drop is 4.5 times its clean value."
    )


async def test_a_dead_sensor_is_named_once_across_a_reload(site, automate, email):
    await automate("sensor_problem", **EMAIL)
    await site.add(CLEAN)
    dead = CLEAN | {"hot_outlet": "unavailable"}
    await site.hold(dead, 3)
    await site.reload()
    await site.hold(dead, 3)
    assert site.state("sensor_problem").state == "on"
    assert titles(email) == ["Substation: sensor problem"]
    assert email[0].data["message"].startswith("Primary return (T2) — hot outlet: no valid readings")


async def test_a_second_fault_is_news_but_the_end_of_one_is_not(site, automate, email, pretend):
    frozen, dead = Fault(FaultKind.FROZEN, (Channel.HOT_INLET,), 0), Fault(FaultKind.DEAD, (Channel.HOT_FLOW,), 0)
    await automate("sensor_problem", **EMAIL)
    await site.add(CLEAN | {"hot_flow": 10})
    for faults in [(frozen,), (frozen, dead), (dead,)]:
        await pretend(faults=faults)
    assert [len(call.data["message"].splitlines()) for call in email] == [1, 2]


async def test_only_the_chosen_exchangers_are_told_of(hass, site, automate, email):
    await foul(site, title="North")
    await foul(site, title="South")
    (south,) = dr.async_entries_for_config_entry(dr.async_get(hass), site.entry.entry_id)
    await automate("cleaning_needed", exchangers=[south.id], **EMAIL)
    await site.tick(HOUR)
    assert titles(email) == ["South: cleaning needed"]


async def test_a_recipient_that_fails_is_tried_again_and_holds_nobody_up(hass, site, automate, email, caplog):
    async_mock_service(hass, "notify", "sms", raise_exception=HomeAssistantError("no signal"))
    await automate(
        "cleaning_needed", notify_actions=["sms", "notify.mistyped", "email"], notify_entities=["notify.gone"]
    )
    await foul(site)
    assert len(email) == 1
    assert "Could not notify sms: no signal" in caplog.text
    assert "Could not notify notify.gone" in caplog.text

    sms = async_mock_service(hass, "notify", "sms")
    await site.tick(HOUR)
    assert (len(sms), len(email)) == (1, 1)


async def test_extra_actions_run_once_for_each_notice(hass, site, automate):
    events = async_capture_events(hass, "siren")
    siren = {"event": "siren", "event_data": {"title": "{{ title }}", "entry": "{{ config_entry_id }}"}}
    await automate("cleaning_needed", extra_actions=[siren])
    await foul(site, title="{{ 1 + 1 }}")
    await site.tick(HOUR)
    assert [event.data for event in events] == [{"title": "{{ 1 + 1 }}: cleaning needed", "entry": site.entry.entry_id}]


async def test_running_the_automation_by_hand_tests_delivery(hass, site, automate, email):
    async def run():
        await hass.services.async_call("automation", "trigger", {"entity_id": "automation.crew_0"}, blocking=True)

    await automate("cleaning_needed", **EMAIL)
    await run()
    await foul(site)
    await run()
    assert titles(email) == ["Heat Exchanger Monitor: test", *["Substation: cleaning needed"] * 2]


async def test_removing_an_exchanger_removes_what_was_told(hass, site, automate, email, hass_storage):
    await automate("cleaning_needed", **EMAIL)
    await foul(site)
    await site.tick(10)
    assert site.entry.entry_id in str(hass_storage["heat_exchanger.notices"])
    await hass.config_entries.async_remove(site.entry.entry_id)
    await site.tick(10)
    assert hass_storage["heat_exchanger.notices"]["data"] == {}
