"""An exception in the analysis is reported, is not retried every minute, and costs no reading."""

import threading
from contextlib import contextmanager
from unittest.mock import patch

import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.pipeline.feed import LiveFeed
from custom_components.heat_exchanger.diagnostics import async_get_config_entry_diagnostics
from tests.runtime.upsets import folder
from tests.site import CLEAN, FOULED


@contextmanager
def broken(method="advance"):
    with patch.object(Monitor, method, side_effect=ZeroDivisionError("division by zero")) as step:
        yield step


async def test_a_failing_recomputation_backs_off_while_hours_are_stored_and_ends_with_its_cause(site, caplog):
    await site.add(FOULED)
    await site.past(FOULED, days=5)
    snapshot = folder(site) / "snapshot.bin"
    await site.stop()
    snapshot.unlink()

    with broken() as advance:
        await site.start()
        assert site.history.failure == "ZeroDivisionError: division by zero"
        assert site.state("needs_cleaning").state == "unavailable"
        assert site.repairs().keys() == {"recomputation_failed"}
        assert (await async_get_config_entry_diagnostics(site.hass, site.entry))["storage"]["hours"] >= 5 * 24
        advance.reset_mock()
        await site.hold(FOULED, hours=3.2, every=120)
        with pytest.raises(HomeAssistantError, match="division by zero"):
            await site.call("get_history")
        assert advance.call_count == 5  # after 5, 10, 20, 40 and 80 minutes
    assert len(await site.hours()) == 5 * 24 + 3
    assert len([record for record in caplog.records if record.levelname == "ERROR"]) == 1

    await site.hold(FOULED, hours=3, every=600)
    assert not site.repairs()
    assert site.state("needs_cleaning").state == "on"


async def test_a_live_hour_that_fails_leaves_the_verdict_and_a_cleaning_can_still_be_recorded(site):
    await site.add(FOULED)
    await site.past(FOULED, days=3)

    with broken():
        await site.hold(FOULED, hours=1.5)
        await site.call("record_cleaning")
        assert site.history.failure
        assert site.state("needs_cleaning").state == "on"
    await site.reload()

    assert site.history.failure is None
    assert len((await site.call("get_history"))["cleanings"]) == 1


async def test_an_import_that_the_analysis_fails_on_is_refused(site):
    await site.add()
    await site.past(FOULED, days=3)

    with broken(), pytest.raises(HomeAssistantError, match="could not be analysed"):
        await site.past(CLEAN, days=3, until=5)

    assert len(await site.hours()) == 72
    assert site.history.failure is None


async def test_a_status_that_fails_is_reported_until_one_succeeds(site):
    with broken("status"):
        await site.add(FOULED)
        assert site.history.failure
        assert site.state("cleanliness").state == "unavailable"

    await site.hold(FOULED, hours=0.2)

    assert site.history.failure is None
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)


async def test_no_step_of_the_analysis_runs_in_the_event_loop(site, monkeypatch):
    threads = {}

    def watched(name, step):
        def run(*arguments, **keywords):
            threads.setdefault(name, set()).add(threading.current_thread())
            return step(*arguments, **keywords)

        return run

    steps = {"advance", "amend", "status", "days", "cleanings", "snapshot"}
    for name in steps:
        monkeypatch.setattr(Monitor, name, watched(name, getattr(Monitor, name)))
    for name in (summaries := {"present", "take_closed", "flush"}):
        monkeypatch.setattr(LiveFeed, name, watched(name, getattr(LiveFeed, name)))
    await site.add(FOULED)
    await site.hold(FOULED, hours=2.2)
    await site.call("record_cleaning")
    await site.call("get_history")

    assert threads.keys() == steps | summaries
    assert threading.current_thread() not in set().union(*threads.values())
