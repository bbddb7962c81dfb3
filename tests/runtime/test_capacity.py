"""The journal remembers when the weather called for cleaning, since forecasts are not stored."""

from dataclasses import replace

import pytest

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.readings import DAY, HOUR
from custom_components.heat_exchanger.analysis.results import CapacityRisk, Reason
from custom_components.heat_exchanger.sources.weather import WeatherForecast
from tests.runtime.upsets import counted_hours
from tests.site import CLEAN, START

NOW = START.timestamp()
FROST = {"reasons": (Reason.CAPACITY,), "capacity": CapacityRisk(at_risk=True, coldest=-25, cleaning_cures=True)}


@pytest.fixture
def analysis(monkeypatch):
    """Return what the analysis is made to say, and the `warned` of each question put to it."""
    said, asked, status = {}, [], Monitor.status

    def answer(monitor, *arguments, warned, **keywords):
        asked.append(warned)
        return replace(status(monitor, *arguments, **keywords), **{"reasons": (), "capacity": None} | said)

    monkeypatch.setattr(Monitor, "status", answer)
    monkeypatch.setattr(WeatherForecast, "lows", lambda _, now: [(now, -5), (now // HOUR * HOUR + 4 * DAY, -5)])
    return said, asked


async def test_a_spell_reaches_as_far_as_the_forecast_outlasts_a_restart_and_ends_with_its_reason(site, analysis):
    said, asked = analysis
    await site.add(CLEAN)
    await site.past(CLEAN, days=3)
    assert not any(asked)

    with counted_hours() as counts:
        said |= FROST
        await site.coordinator.async_refresh()
        await site.hold(CLEAN, hours=6, every=1800)
    assert site.history.journal.logbook.capacity_spells == ((NOW, NOW + 4 * DAY),)
    assert sum(counts) <= 6
    assert asked[-1]

    said["capacity"] = None  # the weather entity is not up yet
    await site.reload()
    await site.hold(CLEAN, hours=8, every=1800)
    assert site.history.journal.capacity_spells == ((NOW, NOW + 4 * DAY),)

    said |= FROST
    await site.tick(HOUR)
    assert site.history.journal.capacity_spells == ((NOW, NOW + 4 * DAY + 15 * HOUR),)

    said.clear()
    await site.tick(HOUR)
    assert site.history.journal.capacity_spells == ((NOW, NOW + 16 * HOUR),)
