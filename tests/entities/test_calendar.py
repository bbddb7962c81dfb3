"""The calendar of cleanings, as Home Assistant's own action reads it."""

from datetime import date

from custom_components.heat_exchanger.analysis.results import Forecast, Outlook
from tests.site import CLEAN, FOULED
from tests.statuses import reporting

EXPECTED = Forecast(Outlook.EXPECTED, date(2026, 2, 10), date(2026, 2, 1), date(2026, 3, 5))


async def events(site, start="2026-01-01", end="2027-01-01"):
    entity_id = site.entities()["cleanings"].entity_id
    period = {"entity_id": entity_id, "start_date_time": f"{start} 00:00", "end_date_time": f"{end} 00:00"}
    response = await site.hass.services.async_call(
        "calendar", "get_events", period, blocking=True, return_response=True
    )
    return response[entity_id]["events"]


async def test_it_holds_the_cleanings_and_the_due_date(site):
    with reporting(forecast=EXPECTED):
        await site.add()
        await site.past(FOULED, 7, until=7)
        await site.past(CLEAN, 7)
        await site.call("record_cleaning", time="2026-01-08T00:00:00Z", method="opened", note="Scale, 2 mm")

    done, due = await events(site)
    assert (done["summary"], done["start"], done["end"]) == ("Substation: cleaned", "2026-01-08", "2026-01-09")
    assert done["description"].startswith("Cleaning: 2026-01-08 00:00, opened. Cleanliness went from 3")
    assert done["description"].endswith("Scale, 2 mm")
    assert (due["summary"], due["start"], due["end"]) == ("Substation: cleaning due", "2026-02-10", "2026-02-11")
    assert "between 2026-02-01 and 2026-03-05" in due["description"]
    assert site.state("cleanings").state == "off"
    assert await events(site, "2026-01-09", "2026-02-10") == []


async def test_an_overdue_cleaning_keeps_it_on_across_midnight(site):
    with reporting(forecast=Forecast(Outlook.REACHED, date(2026, 1, 3))):
        await site.add()
        written = site.record_writes()
        await site.hold({}, hours=25, every=3600)

    (due,) = await events(site)
    assert (due["start"], due["end"]) == ("2026-01-03", "2026-01-17")
    assert [state.state for state in written if state.domain == "calendar"] == ["on"]


async def test_it_speaks_the_systems_language_and_invents_no_date(site):
    site.hass.config.language = "uk"
    await site.add()
    assert await events(site) == []

    await site.call("record_cleaning")

    assert [event["summary"] for event in await events(site)] == ["Substation: промивання виконано"]
