"""Starts, stops, crashes, a full disk and a wrong clock."""

import asyncio
import errno
import gc
import json
import shutil
import weakref
from contextlib import contextmanager
from datetime import timedelta
from unittest.mock import AsyncMock, patch

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.background import recomputation_queue
from custom_components.heat_exchanger.diagnostics import async_get_config_entry_diagnostics
from custom_components.heat_exchanger.thermal.problem import InputError
from tests.site import BOILER, CLEAN, FOULED, OFFLINE, START

PACKAGE = "custom_components.heat_exchanger"


def folder(site):
    return site.coordinator.archive.folder.path


def full_disk():
    return patch("os.fsync", side_effect=OSError(errno.ENOSPC, "No space left on device"))


@contextmanager
def counted_hours():
    """Gather how many hours each step of the analysis is given."""
    counts, advance = [], Monitor.advance
    with patch.object(Monitor, "advance", lambda self, windows: counts.append(len(windows)) or advance(self, windows)):
        yield counts


async def crash(site, copy):
    """Restart with the files as they are this instant."""
    path = folder(site)
    shutil.copytree(path, copy)
    await site.stop()
    shutil.rmtree(path)
    shutil.copytree(copy, path)
    await site.start()


async def set_clock(site, moment):
    site.freezer.move_to(moment)
    async_fire_time_changed(site.hass, fire_all=True)  # timers run on a clock that does not jump
    await site.settle()


async def test_a_restart_publishes_the_stored_verdict_first_and_recomputes_nothing(site):
    await site.add()
    await site.past(FOULED, days=10)
    await site.hold(FOULED, hours=1.5)
    await site.stop()
    written = site.record_writes()

    with counted_hours() as counts:
        await site.start()
        await site.hold(FOULED, hours=2)

    verdict = site.entities()["needs_cleaning"].entity_id
    assert [state.state for state in written if state.entity_id == verdict] == ["on"]
    assert sum(counts) == 2
    assert len(await site.hours()) == 243


async def test_the_hour_under_way_is_stored_when_home_assistant_stops(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=0.5)

    site.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await site.settle()
    await site.hold(OFFLINE, hours=1)
    await site.reload()

    assert site.number("cleanliness") == pytest.approx(34.2, abs=1)


async def test_an_hour_stored_unfinished_counts_even_if_the_sensors_never_return(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=0.5)
    await site.stop()
    site.hass.states.async_remove("sensor.hot_inlet")
    await site.start()

    await site.tick(3 * 3600)

    assert site.number("cleanliness") == pytest.approx(34.2, abs=1)


@pytest.mark.parametrize("minutes", [100, 125, 175])
async def test_a_crash_loses_no_cleaning_and_under_an_hour_of_readings(site, tmp_path, minutes):
    await site.add(FOULED | {"heat_energy": 100})  # a running total keeps hours open the longest
    await site.hold(FOULED, hours=minutes / 60)
    await site.call("record_cleaning")

    await crash(site, tmp_path / "copy")

    assert (await site.hours())["minutes"].sum() > minutes - 60
    assert len((await site.call("get_history"))["cleanings"]) == 1
    assert not site.repairs()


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
    path.write_bytes(b"HXWINDOW\x02\0\0\0 from the future")

    with full_disk():
        await site.hass.config_entries.async_setup(site.entry.entry_id)
    assert site.entry.state is ConfigEntryState.SETUP_RETRY
    assert path.read_bytes().endswith(b"from the future")

    await site.tick(60)
    assert site.repairs().keys() == {"storage_newer"}


async def test_a_boot_without_a_clock_keeps_the_verdict_and_stores_nothing(site):
    await site.add()
    await site.past(FOULED, days=5)
    before = await site.hours()
    await site.stop()
    site.freezer.move_to(START - timedelta(days=400))

    await site.start()
    await site.hold(CLEAN, hours=3, every=600)
    assert site.state("needs_cleaning").state == "on"
    assert site.repairs().keys() == {"clock_behind"}
    await site.reload(cleanliness_limit=55)
    assert site.state("needs_cleaning").state == "on"

    await set_clock(site, START + timedelta(hours=4))
    await site.hold(FOULED, hours=1.5, every=600)

    hours = await site.hours()
    assert hours[:-1].tobytes() == before.tobytes()
    assert hours["start"][-1] == START.timestamp() + 4 * 3600
    assert not site.repairs()


async def test_hours_dated_by_a_clock_that_ran_ahead_do_not_stop_monitoring_for_good(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=2, every=600)
    await set_clock(site, START + timedelta(days=3650))
    await site.hold(FOULED, hours=2.5, every=600)

    await set_clock(site, START + timedelta(hours=5))
    await site.hold(FOULED, hours=8, every=600)

    assert (await site.hours())["start"].max() < dt_util.utcnow().timestamp()
    assert site.state("needs_cleaning").state == "on"
    assert site.state("data_status").state == "ok"
    assert not site.repairs()


@pytest.mark.parametrize("interruption", ["unload", "cancel"])
async def test_a_long_analysis_runs_in_chunks_and_can_be_interrupted(site, interruption):
    await site.add()
    with counted_hours() as counts:
        importing = asyncio.create_task(site.coordinator.async_add_windows(site.windows(FOULED, days=365)))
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

    with patch(f"{PACKAGE}.history.History._async_refresh", wait):
        await site.hass.config_entries.async_setup(site.entry.entry_id)
        assert site.state("needs_cleaning").state == "unavailable"
        recomputing.set()
        await site.stop()
    await site.hass.config_entries.async_setup(site.entry.entry_id)
    await site.reload()

    assert site.state("needs_cleaning").state == "on"
    assert "Traceback" not in caplog.text


async def test_reloads_leak_no_listener_timer_or_coordinator(site):
    def held():
        timers = [
            timer for timer in site.hass.loop._scheduled if not timer.cancelled() and "sample" in repr(timer._args)
        ]
        listeners = site.hass.bus.async_listeners()
        return {name: count for name, count in listeners.items() if "final_write" not in name}, len(timers)

    await site.add(OFFLINE, BOILER | {"weather": "weather.home"})
    await site.reload()
    before, first = held(), weakref.ref(site.coordinator.history)

    for _ in range(3):
        await site.reload()
        await site.tick(60)
    gc.collect()

    assert held() == before
    assert before[1] == 1
    assert first() is None


async def test_removal_removes_the_data_and_the_repairs(site):
    await site.add()
    await site.past(FOULED, days=1)
    await site.call("record_cleaning")
    path = folder(site)
    (path / "journal.json").write_text("{")
    await site.reload()
    assert site.repairs()

    await site.hass.config_entries.async_remove(site.entry.entry_id)
    await site.tick(3600)

    assert not path.exists()
    assert not site.repairs()


async def test_impossible_settings_fail_with_their_cause(site):
    await site.add()
    await site.stop()
    site.hass.config_entries.async_update_entry(site.entry, options=site.entry.options | {"design_hot_outlet": 120})

    assert not await site.hass.config_entries.async_setup(site.entry.entry_id)
    assert site.entry.error_reason_translation_key == "design_hot_side_not_cooled"


async def test_a_new_time_zone_redraws_the_days(site):
    await site.add()
    await site.past(FOULED, days=2)
    await site.hass.config.async_update(elevation=100)
    assert len((await site.call("get_history"))["days"]) == 2

    await site.hass.config.async_update(time_zone="Asia/Novosibirsk")
    await site.settle()

    assert len((await site.call("get_history"))["days"]) == 3


async def test_the_recorder_is_asked_for_everything_once_and_then_only_for_downtime(site, caplog):
    backfill = AsyncMock(side_effect=[InputError("recorder_failed"), None, None, None])
    with patch(f"{PACKAGE}.has_recorder", return_value=True), patch(f"{PACKAGE}.async_backfill", backfill):
        await site.add(FOULED)
        await site.reload()
        await site.hold(FOULED, hours=3.5, every=600)
        await site.reload()
        await site.stop()
        site.freezer.tick(timedelta(hours=6))
        await site.start()
        await site.hold(FOULED, hours=3, every=600)
        assert await site.coordinator.async_delete_windows(START.timestamp() + 9 * 3600, 2**40) == 3
        await site.reload()

    assert [call.args[2] for call in backfill.call_args_list] == [None, None, START + timedelta(hours=4)]
    assert "Could not take the history of Substation" in caplog.text


async def test_diagnostics_are_json_without_the_operators_notes(site):
    await site.add(FOULED, BOILER | {"hot_flow": "sensor.gone"})
    await site.past(FOULED | {"hot_flow": 5 / 3600}, days=2)
    await site.call("record_cleaning", note="Call Ivan")

    diagnostics = await async_get_config_entry_diagnostics(site.hass, site.entry)

    assert "Ivan" not in json.dumps(diagnostics, allow_nan=False)
    assert diagnostics["sources"]["hot_flow"]["gap"] == "missing"
    assert diagnostics["storage"]["hours"] == len(diagnostics["hours"]) == 48
    assert diagnostics["status"]["phi_ratio"] == pytest.approx(0.342, abs=0.005)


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

    assert [entry.runtime_data.ready for entry in entries] == [True, True]
