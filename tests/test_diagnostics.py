"""The diagnostics download."""

import json
import logging

import pytest

from custom_components.heat_exchanger.diagnostics import async_get_config_entry_diagnostics
from tests.site import BOILER, CLEAN, FOULED


async def test_diagnostics_are_json_without_the_operators_notes(site):
    await site.add(FOULED, BOILER | {"hot_flow": "sensor.gone"})
    await site.past(FOULED | {"hot_flow": 5 / 3600}, days=2)
    await site.call("record_cleaning", note="Call Ivan")

    diagnostics = await async_get_config_entry_diagnostics(site.hass, site.entry)

    assert "Ivan" not in json.dumps(diagnostics, allow_nan=False)
    assert diagnostics["sources"]["hot_flow"]["gap"] == "missing"
    assert diagnostics["storage"]["hours"] == len(diagnostics["hours"]) == 48
    assert diagnostics["status"]["phi_ratio"] == pytest.approx(0.342, abs=0.005)


async def test_each_accepted_event_is_given_with_its_odds_and_its_rival(site, caplog):
    caplog.set_level(logging.DEBUG, "custom_components.heat_exchanger")
    await site.add(CLEAN, BOILER)
    await site.hold(CLEAN, hours=6)
    await site.hold(FOULED, hours=9)

    (event,) = (await async_get_config_entry_diagnostics(site.hass, site.entry))["events"]

    # Φ/Φ0 falls to 0.342, so the resistance nearly trebles.
    assert (event["event"], event["size"]) == ("blockage", pytest.approx(1 / 0.342 - 1, abs=0.15))
    assert event["odds"] >= event["odds_against_rival"] > 0
    assert f"accepted {event}" in caplog.text


async def test_the_site_is_not_named(site):
    private = {"site": "Садовая, 5", "organisation": "Теплосеть", "serial_number": "A-1701"}
    await site.add(FOULED, BOILER | private)

    diagnostics = await async_get_config_entry_diagnostics(site.hass, site.entry)

    assert not any(text in str(diagnostics) for text in private.values())
