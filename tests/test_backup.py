"""No file changes under a running backup, and nothing is lost for that. Core's backup manager makes the calls."""

import asyncio
import shutil

import pytest
from homeassistant.components.backup.const import DATA_MANAGER
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.setup import async_setup_component

from tests.runtime.upsets import folder
from tests.site import FOULED


@pytest.fixture
async def manager(site, hass):
    assert await async_setup_component(hass, "backup", {})
    await site.add(FOULED)
    await site.hold(FOULED, hours=1.5)
    yield hass.data[DATA_MANAGER]
    await hass.data[DATA_MANAGER].async_post_backup_actions()


def files(path):
    return {file.name: (file.stat().st_ino, file.read_bytes()) for file in path.iterdir()}


async def test_a_backup_holds_the_hour_under_way(site, manager, tmp_path):
    path = folder(site)
    await manager.async_pre_backup_actions()
    shutil.copytree(path, tmp_path / "backup")
    await manager.async_post_backup_actions()

    await site.stop()
    shutil.rmtree(path)
    shutil.copytree(tmp_path / "backup", path)
    await site.start()

    assert (await site.hours())["minutes"].sum() >= 88


async def test_the_files_stand_still_while_monitoring_goes_on_and_catch_up_afterwards(site, manager):
    await manager.async_pre_backup_actions()
    before = files(folder(site))
    await site.hold(FOULED, hours=0.75)
    assert len((await site.call("get_history"))["days"]) == 1
    recording = asyncio.create_task(site.call("record_cleaning"))
    await site.hass.async_add_executor_job(int)
    assert files(folder(site)) == before
    assert not recording.done()

    await manager.async_post_backup_actions()
    await recording
    await site.tick(60)

    after = files(folder(site))
    assert len(after["windows.bin"][1]) > len(before["windows.bin"][1])
    assert "journal.json" in after
    assert not site.repairs()


async def test_an_unload_waits_for_the_backup_and_loses_nothing(site, manager):
    path = folder(site)
    await manager.async_pre_backup_actions()
    before = files(path)
    unloading = asyncio.create_task(site.stop())
    while not site.coordinator.stopped:
        await site.hass.async_add_executor_job(int)
    for _ in range(10):
        await site.hass.async_add_executor_job(int)
    assert files(path) == before

    await manager.async_post_backup_actions()
    await unloading

    (path / "unfinished.bin").unlink()
    await site.start()
    assert (await site.hours())["minutes"].sum() >= 88


@pytest.mark.parametrize("ending", ["an hour", "a stop"])
async def test_a_backup_that_never_ends_does_not_stop_the_writing(site, manager, ending):
    await manager.async_pre_backup_actions()
    size = (folder(site) / "windows.bin").stat().st_size

    if ending == "a stop":
        site.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
        await site.settle()
    else:
        await site.hold(FOULED, hours=1.2)

    assert (folder(site) / "windows.bin").stat().st_size > size
