"""The panel's history, and what its calculators start from."""

import pytest

from tests.site import BOILER, CLEAN, FOULED, START, STOPPED


async def test_the_columns_hold_the_days_of_get_history_and_nothing_for_a_stop(site, panel):
    await site.add(FOULED)
    await site.past(FOULED, 3, until=2)
    await site.past(STOPPED, 2)

    columns, days = (await panel.ask("history"))["days"], (await site.call("get_history"))["days"]

    assert columns["date"] == [day["date"] for day in days]
    assert {len(column) for column in columns.values()} == {len(days)}
    assert columns["cleanliness"][:5] == [*(day["cleanliness"] for day in days[:3]), None, None]
    assert columns["hot_outlet"][:3] == [FOULED["hot_outlet"]] * 3


async def test_hours_come_for_the_span_asked_with_unknown_as_none(site, panel):
    await site.add(FOULED)
    await site.past(FOULED, 3)
    start = START.timestamp() - 2 * 86400

    hours = await panel.ask("hours", start=start, end=start + 2 * 3600)

    assert hours["time"] == ["2026-01-13T00:00:00+00:00", "2026-01-13T01:00:00+00:00"]
    assert hours["hot_inlet"] == pytest.approx([105, 105], abs=0.1)
    assert hours["outdoor"] == [None, None]


async def test_the_calculators_start_from_the_readings_the_datasheet_and_the_prices(site, panel):
    await site.add(FOULED | {"heat_power": 200}, BOILER | {"design_power": 500, "cleaning_cost": 300})

    prefill = await panel.ask("prefill")

    assert prefill["now"].items() >= (FOULED | {"heat_power": 200}).items()
    assert prefill["design"] == CLEAN | {"heat_power": 500, "clean_k": 5000}
    assert prefill["costs"]["cleaning_cost"] == 300
    assert prefill["water"]


async def test_a_stopped_exchanger_without_papers_prefills_nothing(site, panel):
    await site.add(STOPPED, {})
    prefill = await panel.ask("prefill")
    assert {*prefill["now"].values(), *prefill["design"].values()} == {None}


async def test_the_duty_of_several_units_is_not_offered_as_that_of_one(site, panel):
    await site.add(FOULED | {"heat_power": 200}, BOILER | {"parallel_units": 2})
    now = (await panel.ask("prefill"))["now"]
    assert (now["hot_inlet"], now.get("heat_power")) == (105, None)
