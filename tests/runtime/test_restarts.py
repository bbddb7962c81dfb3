"""A stop, a restart or a crash loses no verdict and next to no readings."""

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_STOP

from custom_components.heat_exchanger.runtime.background import recomputation_queue
from tests.runtime.upsets import counted_hours, crash, folder
from tests.site import FOULED, OFFLINE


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


async def test_an_unload_before_a_recomputation_keeps_the_fuller_hour(site):
    await site.add(FOULED)
    await site.past(FOULED, days=5)
    await site.hold(FOULED, hours=50 / 60)
    snapshot = folder(site) / "snapshot.bin"
    await site.stop()
    snapshot.unlink()

    async with recomputation_queue(site.hass):
        await site.hass.config_entries.async_setup(site.entry.entry_id)
        assert site.history.stale
        await site.stop()
    await site.start()

    assert (await site.hours())["minutes"][-1] >= 50


async def test_a_crash_keeps_the_checkpoint_of_an_hour_that_a_restart_had_cut_short(site, tmp_path):
    await site.add(FOULED)
    await site.hold(FOULED, hours=5 / 60)
    await site.reload()
    await site.hold(FOULED, hours=50 / 60)

    await crash(site, tmp_path / "copy")
    await site.reload()

    assert (await site.hours())["minutes"].max() >= 45
