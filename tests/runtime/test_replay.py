"""Hours are appended where they can be, and recomputed in the background where they cannot."""

import asyncio
from unittest.mock import patch

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.heat_exchanger.runtime.background import recomputation_queue
from tests.runtime.upsets import PACKAGE, counted_hours, folder
from tests.site import CLEAN, FOULED


async def test_adding_an_hour_appends_and_the_snapshot_is_daily(site):
    await site.add()
    await site.past(FOULED, days=30)
    windows, snapshot = folder(site) / "windows.bin", folder(site) / "snapshot.bin"
    inode, content, state = windows.stat().st_ino, windows.read_bytes(), snapshot.read_bytes()

    await site.hold(FOULED, hours=12, every=1200)
    assert snapshot.read_bytes() == state
    await site.hold(FOULED, hours=13, every=1200)

    assert snapshot.read_bytes() != state
    assert windows.stat().st_ino == inode
    assert windows.read_bytes().startswith(content)
    assert (windows.stat().st_size - len(content)) * 365 < 1e6


async def test_a_snapshot_of_other_hours_is_not_believed(site):
    await site.add()
    await site.past(CLEAN, days=3)
    snapshot = folder(site) / "snapshot.bin"
    old = snapshot.read_bytes()
    await site.past(FOULED, days=3)
    await site.stop()

    for content in (old, old[:50], b""):
        snapshot.write_bytes(content)
        await site.start()
        assert site.number("cleanliness") == pytest.approx(34.2, abs=1)
        assert not site.repairs()
        await site.stop()


async def test_hours_added_twice_or_over_live_ones_count_once(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=4.5)
    await site.past(FOULED, days=2)
    first = await site.call("get_history")

    with counted_hours() as counts:
        await site.past(FOULED, days=2)
        await site.past(FOULED, days=1, until=-5)  # in the future

    assert not counts
    assert await site.call("get_history") == first
    assert len(await site.hours()) == 48


async def test_the_hours_of_a_short_downtime_are_appended_without_recomputing(site):
    await site.add()
    await site.past(CLEAN, days=5, until=1)
    windows = folder(site) / "windows.bin"
    inode = windows.stat().st_ino

    with counted_hours() as counts:
        await site.past(FOULED, days=1)

    assert sum(counts) == 24
    assert windows.stat().st_ino == inode
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
    assert len(await site.hours()) == 6 * 24


@pytest.mark.parametrize("interruption", ["unload", "cancel"])
async def test_a_cleaning_is_kept_if_the_recomputation_after_it_is_interrupted(site, interruption):
    await site.add()
    await site.past(FOULED, days=60, until=6)
    await site.past(CLEAN, days=5)

    with counted_hours() as counts:
        recording = asyncio.create_task(site.call("record_cleaning", time="2026-01-09 12:00"))
        while not counts:
            await site.hass.async_add_executor_job(int)
        if interruption == "unload":
            await site.reload()
        else:
            recording.cancel()
        await asyncio.wait([recording])

    (cleaning,) = (await site.call("get_history"))["cleanings"]
    assert cleaning["source"] == "recorded"
    assert cleaning["gain"] > 50


@pytest.mark.parametrize("interruption", ["unload", "cancel"])
async def test_a_long_analysis_runs_in_chunks_and_can_be_interrupted(site, interruption):
    await site.add()
    with counted_hours() as counts:
        importing = asyncio.create_task(site.history.async_add_windows(site.windows(FOULED, days=365)))
        while not counts:
            await site.hass.async_add_executor_job(int)
        if interruption == "unload":
            await site.stop()
        else:
            importing.cancel()
        with pytest.raises(ServiceValidationError if interruption == "unload" else asyncio.CancelledError):
            await importing

    assert sum(counts) < 365 * 24
    await (site.start() if interruption == "unload" else site.reload())
    assert not len(await site.hours())


async def test_set_up_does_not_wait_for_a_recomputation_and_unload_ends_it(site, caplog):
    await site.add()
    await site.past(FOULED, days=60)
    path = folder(site)
    await site.stop()
    (path / "snapshot.bin").unlink()
    recomputing = asyncio.Event()

    async def wait(*_):
        await recomputing.wait()

    with patch(f"{PACKAGE}.runtime.replay.Replay._async_refresh", wait):
        await site.hass.config_entries.async_setup(site.entry.entry_id)
        assert site.state("needs_cleaning").state == "unavailable"
        recomputing.set()
        await site.stop()
    await site.hass.config_entries.async_setup(site.entry.entry_id)
    await site.reload()

    assert site.state("needs_cleaning").state == "on"
    assert "Traceback" not in caplog.text


async def test_after_an_update_exchangers_recompute_one_by_one_and_an_action_need_not_queue(site):
    entries = []
    for _ in range(2):
        entries.append(await site.add())
        await site.past(FOULED, days=5)
        snapshot = folder(site) / "snapshot.bin"
        await site.stop()
        snapshot.unlink()

    async with recomputation_queue(site.hass):
        for entry in entries:
            await site.hass.config_entries.async_setup(entry.entry_id)
        assert len((await site.call("get_history"))["days"]) == 5
        assert [entry.runtime_data.history.stale for entry in entries] == [True, False]
    await site.settle()

    assert [entry.runtime_data.coordinator.ready for entry in entries] == [True, True]
