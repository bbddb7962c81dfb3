"""A disk that is full, or holds a damaged store."""

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.exceptions import HomeAssistantError

from tests.runtime.upsets import folder, full_disk
from tests.site import CLEAN, FOULED


async def test_a_full_disk_loses_nothing_and_is_reported_until_it_is_over(site, caplog):
    await site.add(FOULED)
    await site.hold(FOULED, hours=1.5)

    with full_disk():
        await site.hold(FOULED, hours=7, every=600)
        assert site.repairs()["storage_failed"].translation_placeholders["error"] == "No space left on device"
        assert site.state("needs_cleaning").state == "on"
    await site.hold(FOULED, hours=1, every=600)
    assert not site.repairs()
    await site.reload()

    assert len(await site.hours()) == 10
    assert not site.repairs()
    assert caplog.text.count("No space left") == 1


@pytest.mark.parametrize("days", [1, 5])
async def test_on_a_full_disk_an_import_or_a_record_is_refused_and_changes_nothing(site, days):
    await site.add()
    await site.past(CLEAN, days=3, until=5)
    before = await site.call("get_history")

    with full_disk():
        for change in (site.past(FOULED, days=days), site.call("record_cleaning")):
            with pytest.raises(HomeAssistantError, match="No space left"):
                await change

    assert await site.call("get_history") == before
    await site.reload()
    assert await site.call("get_history") == before
    assert not list(folder(site).glob("*.tmp"))


async def test_a_damaged_store_is_kept_aside_with_a_repair_and_the_rest_carries_on(site):
    await site.add()
    await site.past(FOULED, days=4)
    path = folder(site) / "windows.bin"
    await site.stop()
    truncated = path.read_bytes()[:-1000]
    path.write_bytes(truncated)

    await site.start()
    await site.reload()

    repair = site.repairs()["storage_damaged"]
    assert repair.is_persistent
    assert (path.parent / repair.translation_placeholders["copy"]).read_bytes() == truncated
    assert site.state("needs_cleaning").state == "on"


async def test_a_store_that_cannot_be_kept_aside_is_left_alone_and_tried_again(site):
    await site.add()
    await site.past(FOULED, days=1)
    path = folder(site) / "windows.bin"
    await site.stop()
    path.write_bytes(b"HXWINDOW\x63\0\0\0 from the future")

    with full_disk():
        await site.hass.config_entries.async_setup(site.entry.entry_id)
    assert site.entry.state is ConfigEntryState.SETUP_RETRY
    assert path.read_bytes().endswith(b"from the future")

    await site.tick(60)
    assert site.repairs().keys() == {"storage_newer"}
