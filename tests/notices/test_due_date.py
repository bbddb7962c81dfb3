"""The blueprint that puts the due date in a to-do list or a calendar."""

from dataclasses import replace
from datetime import date

import pytest
from homeassistant.components import calendar, todo
from homeassistant.core import Context
from homeassistant.setup import async_setup_component

from custom_components.heat_exchanger.analysis.readings import DAY
from custom_components.heat_exchanger.analysis.results import Forecast, Outlook
from tests.site import START

from .test_alerts import foul

Feature = todo.TodoListEntityFeature


class Jobs(todo.TodoListEntity):
    _attr_name = "jobs"
    _attr_supported_features = (
        Feature.CREATE_TODO_ITEM
        | Feature.UPDATE_TODO_ITEM
        | Feature.SET_DUE_DATE_ON_ITEM
        | Feature.SET_DESCRIPTION_ON_ITEM
    )

    def __init__(self):
        self._attr_todo_items = []

    async def async_create_todo_item(self, item):
        self.todo_items.append(replace(item, uid=str(len(self.todo_items))))

    async def async_update_todo_item(self, item):
        self.todo_items[int(item.uid)] = item

    def listed(self):
        return [(item.summary, item.due, item.status) for item in self.todo_items]


class Agenda(calendar.CalendarEntity):
    _attr_name = "agenda"
    _attr_supported_features = calendar.CalendarEntityFeature.CREATE_EVENT
    event = None

    def __init__(self):
        self.events = []

    async def async_create_event(self, summary, description, dtstart, dtend, **_):
        self.events.append(calendar.CalendarEvent(dtstart, dtend, summary, description))

    async def async_get_events(self, hass, start_date, end_date):
        return [event for event in self.events if start_date <= event.start_datetime_local < end_date]


async def added(hass, component, entity):
    assert await async_setup_component(hass, component.DOMAIN, {})
    await hass.data[component.DATA_COMPONENT].async_add_entities([entity])
    return entity


@pytest.fixture
async def jobs(hass):
    return await added(hass, todo, Jobs())


@pytest.fixture
async def agenda(hass):
    return await added(hass, calendar, Agenda())


def due_on(month, day, latest=None):
    return Forecast(Outlook.EXPECTED, date(2026, month, day), date(2026, 1, 20), latest)


async def test_an_item_appears_when_near_follows_the_forecast_and_is_ticked_off(site, jobs, automate, pretend):
    await automate("cleaning_due", todo_list="todo.jobs", days_ahead=21)
    await site.add()
    await pretend(forecast=due_on(4, 1))
    await site.tick(DAY)
    assert jobs.listed() == []

    for day in (2, 2, 20):
        await pretend(forecast=due_on(2, day, latest=date(2026, 3, 1)))
        await site.tick(DAY)
        assert jobs.listed() == [("Clean Substation", date(2026, 2, day), "needs_action")]
    assert "between 2026-01-20 and 2026-03-01" in jobs.todo_items[0].description

    await site.call("record_cleaning")
    await site.tick(DAY)
    assert jobs.listed() == [("Clean Substation", date(2026, 2, 20), "completed")]

    await site.tick(10 * DAY)
    await pretend(forecast=due_on(2, 10))
    await site.tick(DAY)
    assert jobs.listed()[1:] == [("Clean Substation (last cleaned 2026-01-19)", date(2026, 2, 10), "needs_action")]


async def test_a_stray_press_leaves_the_task_and_its_date(site, jobs, automate, pretend):
    await automate("cleaning_due", todo_list="todo.jobs")
    await site.add()
    await pretend(forecast=due_on(2, 2))
    await site.tick(DAY)

    await site.call("record_cleaning")
    await pretend(unconfirmed_cleaning=START.timestamp() + DAY)
    await site.tick(DAY)
    assert jobs.listed() == [("Clean Substation", date(2026, 2, 2), "needs_action")]

    await site.tick(5 * DAY)
    assert [due for _, due, status in jobs.listed() if status == "needs_action"] == [date(2026, 2, 2)]


async def test_a_fouled_exchanger_is_due_at_once_and_then_overdue(site, jobs, automate):
    jobs._attr_supported_features &= ~Feature.SET_DESCRIPTION_ON_ITEM
    jobs.async_write_ha_state()
    await automate("cleaning_due", todo_list="todo.jobs", language="ru")
    await foul(site)
    await site.tick(2 * DAY)
    assert jobs.listed() == [("Промыть теплообменник: Substation", date(2026, 1, 15), "needs_action")]


async def test_an_item_that_was_ticked_by_hand_stays_ticked(hass, site, jobs, automate):
    await automate("cleaning_due", todo_list="todo.jobs")
    await foul(site)
    tick = {"entity_id": "todo.jobs", "item": "Clean Substation", "status": "completed"}
    await hass.services.async_call("todo", "update_item", tick, blocking=True)
    await site.tick(DAY)
    assert [status for *_, status in jobs.listed()] == ["completed"]


async def test_the_calendar_gets_one_event_for_each_cleaning(site, agenda, automate, pretend):
    await automate("cleaning_due", calendar="calendar.agenda")
    await site.add()
    for day in (25, 28):
        await pretend(forecast=due_on(1, day))
        await site.tick(DAY)
    await site.call("record_cleaning")
    await pretend(forecast=due_on(2, 5))
    await site.tick(6 * DAY)
    assert [(event.start, event.end) for event in agenda.events] == [
        (date(2026, 1, 25), date(2026, 1, 26)),
        (date(2026, 2, 5), date(2026, 2, 6)),
    ]


async def test_the_plan_holds_only_what_the_caller_may_read(hass, site, hass_read_only_user):
    await foul(site, title="North")
    await foul(site, title="South")
    hass_read_only_user.mock_policy(
        {"entities": {"entity_ids": {row.entity_id: True for row in site.entities().values()}}}
    )
    context = Context(user_id=hass_read_only_user.id)

    plan = await hass.services.async_call(
        "heat_exchanger", "get_cleaning_plan", blocking=True, context=context, return_response=True
    )

    assert [task["name"] for task in plan["tasks"]] == ["South"]


async def test_nothing_is_entered_without_a_due_date(site, jobs, agenda, automate, pretend, caplog):
    await automate("cleaning_due", todo_list="todo.jobs", calendar="calendar.agenda")
    await site.add()
    await pretend(forecast=Forecast(Outlook.NOT_EXPECTED))
    await site.tick(DAY)
    assert (jobs.listed(), agenda.events) == ([], [])
    assert "Error" not in caplog.text
