"""Cleanings, the baseline and the history."""

import json

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from tests.site import BOILER, CLEAN, FOULED


async def cleanings(site):
    return (await site.call("get_history"))["cleanings"]


async def refused(site, action, **data):
    with pytest.raises(ServiceValidationError) as caught:
        await site.call(action, **data)
    assert "{" not in str(caught.value)
    assert str(caught.value) != caught.value.translation_key
    return caught.value.translation_key


async def test_the_button_records_a_cleaning_but_only_measurements_make_it_clean(site):
    await site.add(FOULED)
    await site.past(FOULED, days=3)

    for _ in range(2):
        target = {"entity_id": site.entities()["record_cleaning"].entity_id}
        await site.hass.services.async_call("button", "press", target, blocking=True)
    assert site.state("last_cleaning").state == "2026-01-15T00:00:00+00:00"
    await site.hold(FOULED, hours=3)

    assert [cleaning["source"] for cleaning in await cleanings(site)] == ["recorded"]
    assert site.number("cleanliness") == pytest.approx(34.2, abs=2)
    assert site.state("needs_cleaning").state == "on"


async def test_a_back_dated_cleaning_is_in_local_time_and_reports_its_gain(site):
    await site.hass.config.async_set_time_zone("Europe/Kyiv")
    await site.add()
    await site.past(FOULED, days=10, until=6)
    await site.past(CLEAN, days=5)

    answer = await site.call("record_cleaning", time="2026-01-09 14:00", method="chemical", note=" Лимонная кислота ")
    await site.reload()

    (cleaning,) = await cleanings(site)
    assert answer == cleaning | {"gasket_openings": 0}
    assert (cleaning["time"], cleaning["source"]) == ("2026-01-09T14:00:00+02:00", "recorded")
    assert (cleaning["method"], cleaning["note"]) == ("chemical", "Лимонная кислота")
    assert cleaning["gain"] == pytest.approx(100 - 34, abs=5)
    assert site.state("last_cleaning").attributes["gain"] == cleaning["gain"]


async def test_details_can_be_added_to_a_record(site):
    await site.add()
    await site.call("record_cleaning", time="2026-01-10 12:00", note="Scale")

    await site.call("record_cleaning", time="2026-01-10 12:30", method="opened")

    assert [(each["method"], each["note"]) for each in await cleanings(site)] == [("opened", "Scale")]


async def test_openings_count_against_the_gaskets_until_they_are_replaced(site):
    await site.add(settings=BOILER | {"gasket_openings": 3})
    for day, method in ((5, "opened"), (1, "opened"), (3, "chemical")):
        await site.call("record_cleaning", time=f"2026-01-0{day} 12:00", method=method)
    assert site.number("gasket_openings") == 2
    assert site.state("gasket_openings").attributes["remaining"] == 1

    answer = await site.call("record_cleaning", time="2026-01-04 12:00", new_gaskets=True)

    assert (answer["method"], answer["gasket_openings"]) == ("opened", 1)


async def test_a_recorded_cleaning_can_be_deleted(site):
    await site.add()
    assert await refused(site, "delete_cleaning", time="2026-01-10 00:00") == "no_cleanings"
    for day in (5, 10):
        await site.call("record_cleaning", time=f"2026-01-{day:02} 12:00")
    assert await refused(site, "delete_cleaning", time="2026-01-08 00:00") == "cleaning_not_found"

    deleted = await site.call("delete_cleaning", time="2026-01-10 00:00")

    assert deleted["time"] == "2026-01-10T12:00:00+00:00"
    assert site.state("last_cleaning").state == "2026-01-05T12:00:00+00:00"


async def test_a_deleted_detection_does_not_come_back(site):
    await site.add()
    await site.past(FOULED, days=10, until=8)
    await site.past(CLEAN, days=7)
    (detected,) = await cleanings(site)
    assert detected["source"] == "detected"

    await site.call("delete_cleaning", time=detected["time"])
    await site.reload(cleanliness_limit=55)

    assert not await cleanings(site)
    assert site.state("last_cleaning").state == "unknown"


@pytest.mark.parametrize(
    ("action", "data", "key"),
    [
        ("record_cleaning", {"time": "2026-01-16 00:00"}, "cleaning_in_future"),
        ("record_cleaning", {"time": "1926-01-10 00:00"}, "cleaning_too_old"),
        ("record_cleaning", {"note": "x" * 501}, "note_too_long"),
        ("record_cleaning", {"config_entry_id": "nothing"}, "exchanger_not_found"),
        ("get_history", {"start": "2026-01-02", "end": "2026-01-01"}, "period_reversed"),
        ("set_baseline", {"start": "2026-01-02", "end": "2026-01-01"}, "period_reversed"),
        ("set_baseline", {"start": "2025-01-01", "end": "2025-01-07"}, "baseline_without_data"),
    ],
)
async def test_bad_input_is_refused_with_its_cause(site, action, data, key):
    await site.add()

    assert await refused(site, action, **data) == key
    assert not await cleanings(site)


@pytest.mark.parametrize("time", ["yesterday", "0001-01-01 00:00+05:00", "9999-12-31 23:59+00:00"])
async def test_a_time_that_is_none_is_invalid(site, time):
    await site.hass.config.async_set_time_zone("Europe/Kyiv")
    await site.add()

    with pytest.raises(vol.Invalid):
        await site.call("record_cleaning", time=time)


async def test_an_unloaded_exchanger_says_so(site):
    await site.add()
    await site.stop()

    assert await refused(site, "get_history") == "exchanger_not_loaded"


async def test_a_changeover_is_recorded_and_is_no_cleaning(site):
    await site.add()
    recorded = await site.call("record_changeover", time="2026-01-10 09:00")
    assert recorded == {"changeovers": ["2026-01-10T09:00:00+00:00"]}
    assert await cleanings(site) == []
    assert await refused(site, "record_changeover", time="2027-01-10 09:00") == "cleaning_in_future"


async def test_a_chosen_period_counts_as_clean_until_it_is_cleared(site):
    await site.add()
    await site.past(FOULED, days=10)

    chosen = await site.call("set_baseline", start="2026-01-06", end="2026-01-09")
    await site.reload()
    assert chosen["reference"]["basis"] == site.state("cleanliness").attributes["reference"] == "chosen_period"
    assert site.number("cleanliness") == pytest.approx(100, abs=2)

    cleared = await site.call("clear_baseline")
    assert cleared["reference"]["basis"] == "datasheet"
    assert site.number("cleanliness") == pytest.approx(34.2, abs=1)


async def test_the_history_is_plain_json_in_users_units_for_the_days_asked(site):
    await site.add()
    await site.past(FOULED, days=5)
    await site.call("record_cleaning", time="2026-01-01 12:00")

    history = await site.call("get_history", start="2026-01-12", end="2026-01-13")

    assert json.loads(json.dumps(history, allow_nan=False)) == history
    assert [day["date"] for day in history["days"]] == ["2026-01-12", "2026-01-13"]
    assert not history["cleanings"]
    day = history["days"][0]
    assert day["low"] < day["cleanliness"] == pytest.approx(34.2, abs=1)
    assert (day["fouling_resistance"], day["phi_ratio"]) == pytest.approx((0.385, 0.342), abs=0.01)
    assert (day["needs_cleaning"], day["duty"]) == (True, None)
