"""The live preview, subscribed to as the frontend does."""

import pytest

from tests.site import BOILER, FOULED, ports

from .dialog import PROBES, add, add_details, configure, prefilled


@pytest.fixture
async def preview(site, hass_ws_client):
    client = await hass_ws_client(site.hass)

    async def next_row():
        event = (await client.receive_json())["event"]
        return event["attributes"]["friendly_name"], event["state"]

    async def start(dialog, flow_type="config_flow", **changes):
        typed = prefilled(dialog.step["data_schema"], changes)
        asked = {"flow_id": dialog.step["flow_id"], "flow_type": flow_type, "user_input": typed}
        await client.send_json_auto_id({"type": f"{dialog.step['preview']}/start_preview"} | asked)
        result = await client.receive_json()
        return await next_row() if result["success"] else result["error"]

    start.next_row = next_row
    return start


async def test_the_probes_are_shown_as_they_are_chosen_and_as_they_change(site, preview):
    dialog = await add(site)
    assert await preview(dialog, **dict.fromkeys(PROBES, "") | {"hot_inlet": "sensor.hot_inlet"}) == (
        "105.0→— | —→—",
        "—",
    )
    assert await preview(dialog, **PROBES) == ("105.0→64.0 | 47.5→59.1", "Φ = 0.76")
    site.report({"hot_outlet": 108})
    assert await preview.next_row() == ("105.0→108.0 | 47.5→59.1", "Swapped? T2 > T1")


async def test_a_datasheet_gives_the_cleanliness_once_it_is_whole_and_sound(site, preview):
    dialog = await add_details(site)
    assert (await preview(dialog, **BOILER))[1] == "Cleanliness ≈ 34 %"
    for unsound in ({"design_cold_inlet": None}, {"area": 0}, {"area": "many"}, {"design_power": 0.35, "area": 4}):
        assert (await preview(dialog, **BOILER | unsound))[1] == "Φ = 0.76"


async def test_the_options_are_previewed_with_the_stored_settings(site, preview):
    await site.add(FOULED)
    dialog = await configure(site)
    await dialog.submit()
    assert (await preview(dialog, "options_flow"))[1] == "Cleanliness ≈ 34 %"


async def test_a_loop_is_mixed_into_the_cold_water(site, preview):
    flows = {"make_up_flow": 1, "circulation_flow": 3}
    readings = ports(70, 48, 8, 60) | flows | {"circulation_temperature": 48}
    dialog = await add(site, readings, dict.fromkeys(flows, "m³/h"), application="hot_water_loop_apart")
    chosen = {key: f"sensor.{key}" for key in readings}
    # The inlet is 38 °C, so both sides change by 22 K across a difference of 10 K.
    assert (await preview(dialog, **chosen))[1] == "Φ = 2.20"
    assert (await preview(dialog, **chosen | {"circulation_flow": None}))[1] == "—"


async def test_a_closed_dialog_has_no_preview(site, preview):
    dialog = await add(site)
    dialog.step = dialog.step | {"flow_id": "gone"}
    assert (await preview(dialog))["translation_key"] == "dialog_closed"


async def test_only_administrators_see_it(site, preview, hass_admin_user):
    dialog = await add(site)
    hass_admin_user.groups = []
    assert (await preview(dialog))["code"] == "unauthorized"
