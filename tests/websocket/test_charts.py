"""The series behind the two charts."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.results import Forecast
from custom_components.heat_exchanger.thermal.heating import NetworkCurve
from custom_components.heat_exchanger.websocket.charts import boundary_curves_json, season_json
from tests.site import BOILER, CLEAN, FOULED, OFFLINE


async def chart(site, connect, command):
    return await (await connect()).ask(command, device_id=site.entities()["cleanliness"].device_id)


async def test_the_season_has_running_days_and_cleanings_in_local_dates(hass, site, connect):
    await hass.config.async_set_time_zone("Europe/Kyiv")
    await site.add(OFFLINE)
    await site.past(FOULED, 3, until=8)
    await site.call("record_cleaning", time="2026-01-09T23:30:00+00:00")
    await site.past(CLEAN, 3)

    season = await chart(site, connect, "season")

    days = {day["date"]: day for day in season["days"]}
    assert "2026-01-09" not in days
    assert days["2026-01-05"]["cleanliness"] == pytest.approx(34.2, abs=1)
    assert days["2026-01-14"]["cleanliness"] == pytest.approx(100, abs=3)
    assert all(day["low"] <= day["cleanliness"] <= day["high"] for day in days.values())
    assert season["cleanings"] == [{"date": "2026-01-10", "source": "recorded"}]


async def test_the_season_is_at_most_a_year(site):
    await site.add(OFFLINE)
    await site.past(FOULED, 2)
    day = (await site.history.async_days())[0]
    days = [replace(day, date=day.date + timedelta(number)) for number in range(800)]

    shown = season_json(days, [], Forecast())["days"]

    assert (len(shown), shown[-1]["date"]) == (365, days[-1].date.isoformat())


async def test_boundary_curves_pass_through_the_papers_points(site, connect):
    await site.add(FOULED, BOILER | {"max_hot_inlet": 110})

    curves = await chart(site, connect, "boundary_curves")

    for family, present in {"hot_inlet": 110, "hot_flow": 100, "cold_flow": 100}.items():
        (curve,) = (curve for curve in curves["families"][family] if curve["present"])
        assert curve["value"] == present
        assert np.interp([34.17, 100], curves["cleanliness"], curve["boundary"]) == pytest.approx([-19.9, -31], abs=0.1)
    # A hotter supply and a larger primary flow can only help.
    for family in ("hot_inlet", "hot_flow"):
        assert (np.diff([curve["boundary"] for curve in curves["families"][family]], axis=0) < 0).all()


async def test_on_a_network_the_supply_of_the_coldest_weather_is_varied(site):
    await site.add(FOULED)
    system, capability = site.coordinator.data.heating

    def supplies(**changes):
        status = replace(site.coordinator.data, heating=(replace(system, **changes), capability))
        return [curve["value"] for curve in boundary_curves_json(status)["families"]["hot_inlet"]]

    assert supplies(network=NetworkCurve(150), max_hot_inlet=None) == [130, 140, 150, 160]
    assert supplies(network=NetworkCurve(150), max_hot_inlet=115) == [95, 105, 115, 125]
    assert supplies(max_hot_inlet=None) == []


async def test_charts_are_empty_while_nothing_is_known(site, connect):
    await site.add(OFFLINE, {})
    assert await chart(site, connect, "season") == {"days": [], "forecast": [], "cleanings": []}
    assert not any((await chart(site, connect, "boundary_curves"))["families"].values())
