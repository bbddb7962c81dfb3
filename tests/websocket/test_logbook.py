"""Adding to the log, correcting it and undoing either; and choosing a baseline."""

import pytest

from tests.site import CLEAN, FOULED

OPENED = {"kind": "cleaning", "time": "2026-01-10T09:00:00+00:00", "method": "opened", "note": "Бригада 2"}


async def lines(panel):
    return [(line["source"], line["time"], line.get("note")) for line in (await panel.ask("history"))["log"]]


async def test_a_cleaning_is_corrected_in_one_step_and_each_step_is_undone(site, panel):
    await site.add(FOULED)
    added = await panel.ask("amend_log", add=[OPENED])
    moved = OPENED | {"time": "2026-01-10T09:20:00+00:00", "note": " "}
    corrected = await panel.ask("amend_log", remove=[OPENED], add=[moved])
    assert await lines(panel) == [("recorded", moved["time"], None)]

    await panel.ask("amend_log", **corrected["undo"])
    assert await lines(panel) == [("recorded", OPENED["time"], "Бригада 2")]
    await panel.ask("amend_log", **added["undo"])
    assert await lines(panel) == []
    assert await panel.refusal("amend_log", **added["undo"]) == "record_gone"


async def test_undoing_a_second_record_of_one_cleaning_keeps_the_first(site, panel):
    await site.add(FOULED)
    await panel.ask("amend_log", add=[OPENED])
    journal = site.history.journal

    again = await panel.ask("amend_log", add=[OPENED | {"time": "2026-01-10T09:10:00+00:00", "note": "Twice"}])
    await panel.ask("amend_log", **again["undo"])

    assert site.history.journal == journal


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"time": "2026-01-16T00:00"}, "cleaning_in_future"),
        ({"time": "1926-01-10T00:00"}, "cleaning_too_old"),
        ({"time": "0001-01-01T00:00+05:00"}, "invalid_format"),
        ({"note": "x" * 501}, "note_too_long"),
    ],
)
async def test_a_refused_correction_leaves_the_record(site, panel, change, reason):
    await site.add(FOULED)
    await panel.ask("amend_log", add=[OPENED])

    assert await panel.refusal("amend_log", remove=[OPENED], add=[OPENED | change]) == reason

    assert await lines(panel) == [("recorded", OPENED["time"], "Бригада 2")]


async def test_a_changeover_is_on_the_plants_clock_and_is_no_cleaning(hass, site, panel):
    await hass.config.async_set_time_zone("Europe/Kyiv")
    await site.add(FOULED)

    added = await panel.ask("amend_log", add=[{"kind": "cleaning"}, {"kind": "changeover", "time": "2026-01-12T08:30"}])

    assert await lines(panel) == [
        ("changeover", "2026-01-12T08:30:00+02:00", None),
        ("recorded", "2026-01-15T02:00:00+02:00", None),
    ]
    assert len(site.history.cleanings()) == 1
    await panel.ask("amend_log", **added["undo"])
    assert await lines(panel) == []


async def test_a_detected_cleaning_is_ruled_out_and_let_back_in(site, panel):
    await site.add()
    await site.past(FOULED, days=10, until=8)
    await site.past(CLEAN, days=7)
    ((source, time, _),) = found = await lines(panel)
    assert source == "detected"

    dismissed = await panel.ask("amend_log", add=[{"kind": "dismissal", "time": time}])
    assert await lines(panel) == []
    await panel.ask("amend_log", **dismissed["undo"])
    assert await lines(panel) == found


async def test_the_chosen_days_count_as_clean_until_the_choice_is_cleared(site, panel):
    await site.add(FOULED)
    await site.past(FOULED, 5)
    fouled = site.number("cleanliness")
    assert await panel.refusal("choose_baseline", period=["2025-01-11", "2025-01-13"]) == "baseline_without_data"
    assert await panel.refusal("choose_baseline", period=["2026-01-13", "2026-01-11"]) == "period_reversed"

    await panel.ask("choose_baseline", period=["2026-01-11", "2026-01-13"])
    assert (await panel.ask("history"))["baseline"] == ["2026-01-11", "2026-01-13"]
    assert site.number("cleanliness") == pytest.approx(100, abs=3)

    await panel.ask("choose_baseline", period=None)
    assert (await panel.ask("history"))["baseline"] is None
    assert site.number("cleanliness") == pytest.approx(fouled, abs=1)
