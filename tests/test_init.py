"""Setting up, reloading and removing an exchanger."""

import gc
import weakref
from datetime import timedelta
from unittest.mock import AsyncMock, patch

import pytest

from custom_components.heat_exchanger.thermal.problem import InputError
from tests.runtime.upsets import PACKAGE, folder
from tests.site import BOILER, FOULED, OFFLINE, START


async def test_reloads_leak_no_listener_timer_or_coordinator(site):
    def held():
        timers = [
            timer for timer in site.hass.loop._scheduled if not timer.cancelled() and "sample" in repr(timer._args)
        ]
        listeners = site.hass.bus.async_listeners()
        return {name: count for name, count in listeners.items() if "final_write" not in name}, len(timers)

    await site.add(OFFLINE, BOILER | {"weather": "weather.home"})
    await site.reload()
    before, first = held(), weakref.ref(site.history)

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
        assert await site.history.async_delete_windows(START.timestamp() + 9 * 3600, 2**40) == 3
        await site.reload()

    assert [call.args[3] for call in backfill.call_args_list] == [None, None, START + timedelta(hours=4)]
    assert "Could not take the history of Substation" in caplog.text


async def test_three_probes_and_a_meter_run_and_show_a_stop_at_once(site):
    readings = {"hot_inlet": 105, "hot_outlet": 64, "cold_outlet": 59.1, "hot_flow": 5}
    await site.add(readings, BOILER | {"cold_inlet": None, "design_power": 300})
    await site.hold(readings, hours=2.2)
    assert (await site.hours())["hot_outlet"] == pytest.approx([64, 64], abs=0.1)
    assert not site.repairs()

    await site.hold({"hot_inlet": 22, "hot_outlet": 22, "cold_outlet": 22, "hot_flow": 0}, hours=2 / 60, every=60)

    assert site.coordinator.data.operation.ports.hot_inlet == pytest.approx(22, abs=0.1)


async def test_an_entry_whose_datasheet_contradicts_itself_still_loads(site):
    await site.add(FOULED, BOILER | {"design_power": 300, "area": 12})  # k = 2,000, beside a printed 5,000

    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
