"""A wrong clock, and a new time zone."""

from datetime import timedelta
from pathlib import Path

from homeassistant.util import dt as dt_util

from custom_components.heat_exchanger.storage.folder import Folder
from custom_components.heat_exchanger.storage.hours_file import read_windows
from tests.runtime.upsets import set_clock
from tests.site import CLEAN, FOULED, START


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


async def test_hours_dated_by_a_clock_that_ran_ahead_do_not_stop_monitoring_for_good(site, tmp_path):
    await site.add(FOULED)
    await site.hold(FOULED, hours=2, every=600)
    await set_clock(site, START + timedelta(days=3650))
    await site.hold(FOULED, hours=2.5, every=600)

    await set_clock(site, START + timedelta(hours=5))
    await site.hold(FOULED, hours=8, every=600)

    assert (await site.hours())["start"].max() < dt_util.utcnow().timestamp()
    assert site.state("needs_cleaning").state == "on"
    assert site.state("data_status").state == "ok"
    assert site.repairs().keys() == {"storage_misdated"}
    copy = Path(site.repairs()["storage_misdated"].translation_placeholders["copy"])
    copy.rename(tmp_path / "windows.bin")
    assert (read_windows(Folder(tmp_path))["start"] > dt_util.utcnow().timestamp()).sum() == 2


async def test_a_new_time_zone_redraws_the_days(site):
    await site.add()
    await site.past(FOULED, days=2)
    await site.hass.config.async_update(elevation=100)
    assert len((await site.call("get_history"))["days"]) == 2

    await site.hass.config.async_update(time_zone="Asia/Novosibirsk")
    await site.settle()

    assert len((await site.call("get_history"))["days"]) == 3
