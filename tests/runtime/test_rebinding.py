"""The stored hours follow a correction of the settings."""

import os
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er

from tests.runtime.upsets import folder, full_disk
from tests.site import BOILER, FOULED, PORTS, ports

CROSSED = {"hot_outlet": "sensor.cold_outlet", "cold_outlet": "sensor.hot_outlet"}
STRAIGHT = {port: f"sensor.{port}" for port in PORTS}


async def means(site, *names):
    """Return the means over the hours, which must all agree."""
    hours = await site.hours()
    for name in names:
        assert hours[name] == pytest.approx(hours[name].mean(), rel=0.01, nan_ok=True)
    return [float(hours[name].mean()) for name in names]


async def add_crossed(site):
    await site.add(FOULED, BOILER | CROSSED)
    await site.hold(FOULED, hours=3.5, every=600)
    assert await means(site, "hot_outlet", "cold_outlet") == pytest.approx([59.1, 64], abs=0.1)


async def test_two_probes_change_places_once(site):
    await add_crossed(site)

    await site.reload(**STRAIGHT)
    await site.reload()

    assert await means(site, *PORTS) == pytest.approx([105, 64, 47.5, 59.1], abs=0.1)
    assert site.number("cleanliness") == pytest.approx(34.2, abs=1)


async def test_three_probes_move_round(site):
    await site.add(FOULED, BOILER | dict(zip(PORTS[1:], (f"sensor.{PORTS[port]}" for port in (2, 3, 1)), strict=True)))
    await site.hold(FOULED, hours=2.5, every=600)

    await site.reload(**STRAIGHT)

    assert await means(site, *PORTS) == pytest.approx([105, 64, 47.5, 59.1], abs=0.1)


async def test_probes_put_back_into_each_others_wells_change_places_only_from_then_on(site):
    await site.add(FOULED)
    await site.hold(FOULED, hours=12, every=600)
    await site.hold(ports(64, 105, 47.5, 59.1), hours=12, every=600)
    assert "swapped" in site.state("sensor_problem").attributes["problems"]

    await site.reload(hot_inlet="sensor.hot_outlet", hot_outlet="sensor.hot_inlet")

    hours = await site.hours()
    assert np.count_nonzero(np.abs(hours["hot_inlet"] - 105) > 1) <= 1  # the hour in which it happened
    assert site.state("sensor_problem").state == "off"


async def test_a_sensor_that_replaces_another_moves_no_hours(site):
    await site.add(FOULED | {"outdoor_temperature": -10})
    await site.hold(FOULED, hours=2.5, every=600)

    await site.reload(hot_outlet="sensor.outdoor_temperature", outdoor_temperature=None)

    assert await means(site, "hot_outlet", "outdoor") == pytest.approx([64, -10], abs=0.1)


async def test_renamed_probes_are_known_when_they_change_places(hass, site):
    registry = er.async_get(hass)
    for port in PORTS:
        registry.async_get_or_create("sensor", "probes", port, suggested_object_id=port)
    await add_crossed(site)
    for port in CROSSED:
        registry.async_update_entity(f"sensor.{port}", new_entity_id=f"sensor.new_{port}")
        await site.settle()

    await site.reload(**{port: f"sensor.new_{port}" for port in CROSSED})

    assert await means(site, "hot_outlet", "cold_outlet") == pytest.approx([64, 59.1], abs=0.1)


async def test_a_meter_moves_to_the_side_that_had_none(site):
    await site.add(FOULED | {"hot_flow": 18})
    await site.hold(FOULED, hours=2.5, every=600)

    await site.reload(hot_flow=None, cold_flow="sensor.hot_flow")

    assert await means(site, "hot_flow", "cold_flow") == pytest.approx([np.nan, 0.005], nan_ok=True)


@pytest.mark.parametrize(("own_unit", "flow"), [(None, 0.005), ("m³/h", 5 / 3600)])
async def test_a_corrected_unit_rescales_what_was_read_in_it(site, own_unit, flow):
    settings = BOILER | {"hot_flow_unit": "m³/h", "hot_inlet_unit": "°F"}
    units = {"hot_flow": own_unit, "hot_inlet": None}
    await site.add(FOULED | {"hot_flow": 5}, settings, units=units)
    await site.hold(FOULED, hours=2.5, every=600, units=units)

    await site.reload(hot_flow_unit="L/s", hot_inlet_unit="°C")

    assert await means(site, "hot_flow", "hot_inlet") == pytest.approx([flow, 105], rel=1e-3)


async def test_what_undoes_an_import_changes_places_too(site):
    await add_crossed(site)
    await site.history.async_add_windows(site.windows(FOULED | {"hot_flow": 1e-3}, days=1), undoable=True)

    await site.reload(**STRAIGHT)
    await site.history.async_undo_import()

    assert await means(site, "hot_outlet", "cold_outlet") == pytest.approx([64, 59.1], abs=0.1)


@pytest.mark.parametrize("content", [None, b"[]", b'{"hot_outlet": 1}'])
async def test_a_store_with_no_bindings_takes_the_present_ones(site, content):
    await add_crossed(site)
    bindings = folder(site) / "bindings.json"
    await site.stop()
    bindings.write_bytes(content) if content else bindings.unlink()

    await site.start()
    assert await means(site, "hot_outlet") == pytest.approx([59.1], abs=0.1)
    await site.reload(**STRAIGHT)

    assert await means(site, "hot_outlet") == pytest.approx([64], abs=0.1)


@pytest.mark.parametrize("moves", [None, *range(0, 13, 2)])
async def test_an_interrupted_correction_is_made_exactly_once(hass, site, moves):
    await add_crossed(site)
    await site.stop()
    hass.config_entries.async_update_entry(site.entry, options=dict(site.entry.options) | STRAIGHT)
    allowed, rename = iter(range(moves or 0)), os.rename

    def move(source, target):
        if next(allowed, None) is None:
            raise OSError("the power is gone")
        rename(source, target)

    with full_disk() if moves is None else patch.multiple(os, rename=move, replace=move):
        await hass.config_entries.async_setup(site.entry.entry_id)
        await site.settle()
    await hass.config_entries.async_reload(site.entry.entry_id)

    assert site.entry.state is ConfigEntryState.LOADED
    assert await means(site, "hot_outlet", "cold_outlet") == pytest.approx([64, 59.1], abs=0.1)
