"""Undoing an import leaves the hours as they would be had there been none."""

import pytest
from homeassistant.exceptions import HomeAssistantError

from tests.runtime.upsets import counted_hours, crash, folder, full_disk
from tests.site import CLEAN, FOULED, START

METERED = CLEAN | {"hot_flow": 5 / 3600}


async def import_days(site, readings, days, until=0):
    await site.history.async_add_windows(site.windows(readings, days, until=until), undoable=True)


@pytest.mark.parametrize(("days", "until", "changed"), [(6, 0, 144), (1, 0, 24), (1, 3, 24), (3, 10, 72)])
async def test_an_import_is_undone_exactly_after_a_restart(site, days, until, changed):
    await site.add()
    await site.past(FOULED, days=4, until=1)
    hours, history = await site.hours(), await site.call("get_history")
    assert not site.history.can_undo_import

    await import_days(site, METERED, days, until)
    await site.reload()
    assert site.history.can_undo_import
    assert await site.history.async_undo_import() == changed

    assert (await site.hours()).tobytes() == hours.tobytes()
    assert await site.call("get_history") == history
    assert site.state("needs_cleaning").state == "on"
    await site.reload()
    assert not site.history.can_undo_import
    assert await site.history.async_undo_import() == 0


async def test_live_hours_since_the_import_stay_even_where_it_had_outranked_them(site, tmp_path):
    await site.add(FOULED)
    await site.hold(FOULED, hours=0.75)
    await import_days(site, METERED, days=1, until=-1 / 24)  # it reaches into the hour under way
    await site.hold(FOULED, hours=2.5)
    assert (await site.hours())["hot_outlet"][-4:] == pytest.approx([80, 80, 64, 64], abs=0.1)
    await crash(site, tmp_path / "copy")

    await site.history.async_undo_import()

    hours = (await site.hours())[:3]
    assert hours["start"].tolist() == [START.timestamp() + 3600 * hour for hour in range(3)]
    assert hours["hot_outlet"] == pytest.approx(64, abs=0.1)
    assert hours["minutes"].min() >= 55


@pytest.mark.parametrize("until", [0, 2], ids=["outranked", "new"])
async def test_a_back_fill_and_a_deletion_since_the_import_stand(site, until):
    await site.add()
    await site.past(FOULED, days=1, until=4)
    await import_days(site, METERED, days=5 if until else 6)
    filled = site.windows(FOULED, days=1, until=5 if until else 0)
    await site.history.async_add_windows(filled)
    await site.history.async_delete_windows(START.timestamp() - 5 * 86400, START.timestamp() - 4 * 86400)

    await site.history.async_undo_import()

    assert (await site.hours()).tobytes() == filled.tobytes()


async def test_only_the_last_import_that_changed_anything_is_undone(site):
    await site.add()
    await import_days(site, FOULED, days=3, until=1)
    first = await site.hours()
    with counted_hours() as counts:
        await import_days(site, CLEAN, days=1)
    await import_days(site, CLEAN, days=1)

    assert sum(counts) == 24
    assert await site.history.async_undo_import() == 24
    assert (await site.hours()).tobytes() == first.tobytes()


async def test_on_a_full_disk_the_import_stays_and_can_be_undone_later(site):
    await site.add()
    await import_days(site, FOULED, days=3)

    with full_disk(), pytest.raises(HomeAssistantError, match="No space left"):
        await site.history.async_undo_import()

    assert len(await site.hours()) == 72
    assert await site.history.async_undo_import() == 72
    assert site.state("cleanliness").state == "unknown"


@pytest.mark.parametrize("place", [3, 40])
async def test_a_damaged_record_undoes_nothing(site, place):
    await site.add()
    await site.past(FOULED, days=3)
    await import_days(site, METERED, days=3)
    record = folder(site) / "undo.bin"
    content = bytearray(record.read_bytes())
    content[place] ^= 1
    record.write_bytes(content)

    assert await site.history.async_undo_import() == 0
    await site.reload()

    assert not site.history.can_undo_import
    assert len(await site.hours()) == 72
