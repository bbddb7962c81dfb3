"""Set-up, reconfiguration and options, walked as an operator walks them."""

import re

import pytest
from homeassistant.config_entries import ConfigFlow
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from custom_components.heat_exchanger.flows import sections
from custom_components.heat_exchanger.settings import costs, fields
from tests.site import BOILER, FOULED, OFFLINE, PORTS, STOPPED, ports

from .dialog import PROBES, TEXTS, add, add_details, begin, configure, reconfigure

# The mean difference is 15.42 K, so that 407 kW need k = 4512 W/(m²·K).
SHEET = ports(130, 75, 70, 95, prefix="design_") | {"design_power": 407, "area": 5.85}


async def test_a_name_and_four_sensors_are_enough(site):
    dialog = await add(site)
    assert dialog.opened == []
    assert await dialog.submit(**PROBES) == "details"
    assert dialog.opened == []
    assert await dialog.submit() == "create_entry"
    entry = dialog.step["result"]
    assert (entry.title, entry.data, entry.state.value) == ("Substation", {}, "loaded")
    assert entry.options.items() >= PROBES.items()
    assert not entry.runtime_data.coordinator.plant.clean_start
    page = f"/{entry.entry_id}" if hasattr(ConfigFlow, "async_on_create_entry") else ""
    assert f"](/heat-exchanger{page})" in dialog.read(TEXTS["config"]["create_entry"]["default"])


async def test_the_datasheet_gives_values_at_once(site):
    dialog = await add_details(site, initial_state="clean")
    await dialog.submit(**BOILER)
    site.entry = dialog.step["result"]
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.002)
    assert site.coordinator.plant.clean_start


def test_every_setting_has_one_place_in_the_forms():
    placed = [sections.key_of(row) for rows in sections.SECTIONS.values() for row in rows]
    tables = (*fields.EXCHANGER_FIELDS, *fields.LIMIT_FIELDS, *fields.PROBE_FIELDS, *fields.DOCUMENT_FIELDS)
    known = [*fields.INPUT_KEYS, *(field.key for field in (*tables, *costs.COST_FIELDS))]
    others = ["constant_cold_flow", "shared_meter", "parallel_units", "method", "unit_switches", "dimensions"]
    assert sorted([*placed, *PORTS, "application"]) == sorted([*known, *others])


@pytest.mark.parametrize("flow", ["config", "options"])
def test_every_detail_has_a_label_and_help(flow):
    texts = TEXTS[flow]["step"]["details"]["sections"]
    for name, rows in sections.DETAIL_SECTIONS.items():
        assert texts[name]["data"].keys() == texts[name]["data_description"].keys() == set(map(sections.key_of, rows))


async def test_an_empty_name_is_refused_and_the_rest_kept(site):
    dialog = await begin(site)
    assert await dialog.submit(name="  ", application="cooling") == {"name": "name_missing"}
    assert dialog.filled["application"] == "cooling"


@pytest.mark.parametrize(
    "readings",
    [OFFLINE, STOPPED, ports(21, 25, 24, 20), ports(70, 38, 39, 45), FOULED | {"hot_inlet": "nan"}],
    ids=["offline", "stopped", "cooling down", "pinched", "one probe down"],
)
async def test_a_plant_with_no_phi_is_set_up_without_a_warning(site, readings):
    dialog = await add_details(site, readings)
    assert await dialog.submit() == "create_entry"


@pytest.mark.parametrize(
    ("first", "second", "found"),
    [
        ("hot_inlet", "hot_outlet", "T2 > T1"),
        ("cold_inlet", "cold_outlet", "T21 > T11"),
        ("hot_outlet", "cold_inlet", "T21 > T2, T21 > T11"),
        ("hot_inlet", "cold_outlet", "T2 > T1, T11 > T1"),
    ],
)
async def test_swapped_ports_are_named_and_can_be_corrected(site, first, second, found):
    dialog = await add(site)
    assert await dialog.submit(**PROBES | {first: PROBES[second], second: PROBES[first]}) == "swapped"
    assert dialog.shown["found"] == found
    assert list((await dialog.submit(**{first: PROBES[first]})).values()) == ["sensor_used_twice"]
    assert await dialog.submit(**{second: PROBES[second]}) == "details"
    await dialog.submit()
    assert dialog.options.items() >= PROBES.items()


async def test_the_warning_is_in_the_users_unit_and_can_be_overruled(site):
    site.hass.config.units = US_CUSTOMARY_SYSTEM
    dialog = await add(site, ports(30, 45, 40, 38))
    assert await dialog.submit(**PROBES) == "swapped"
    assert dialog.shown["hot_inlet"] == "86.0 °F"
    assert await dialog.submit() == "details"


async def test_a_chosen_unit_follows_its_probe_to_another_pipe(site):
    dialog = await add(site, FOULED | {"hot_inlet": 221}, {"hot_inlet": None})
    assert (
        await dialog.submit(**PROBES | {"hot_inlet": "sensor.hot_outlet", "hot_outlet": "sensor.hot_inlet"}) == "units"
    )
    assert await dialog.submit(hot_outlet_unit="°F") == "swapped"
    assert await dialog.submit(**PROBES) == "units"
    assert dialog.filled == {"hot_inlet_unit": "°F"}


async def test_no_warning_while_the_pump_is_known_to_be_off(site):
    await add_details(site, ports(30, 45, 40, 38) | {"running": "off"})


@pytest.mark.parametrize(
    ("changes", "cause", "quoted", "left"),
    [
        ({"cold_outlet": "sensor.hot_inlet"}, "sensor_used_twice", "sensor.hot_inlet", ["hot_inlet", "cold_outlet"]),
        ({"hot_outlet": "sensor.heat_power"}, "wrong_quantity", "kW", ["hot_outlet"]),
        ({"hot_outlet": "sensor.mode"}, "sensor_not_numeric", "sensor.mode", ["hot_outlet"]),
        ({"hot_outlet": "climate.blind"}, "no_temperature", "climate.blind", ["hot_outlet"]),
        ({"outdoor_temperature": "sensor.cold_inlet"}, "sensor_used_twice", "twice", ["cold_inlet", "surroundings"]),
        ({"heat_energy": "sensor.heat_power"}, "wrong_quantity", "kW", ["meters"]),
        ({"hot_outlet_pressure": "sensor.p2"}, "pressure_pair_incomplete", "both", ["pressure"]),
        ({"parallel_units": 1.5}, "not_whole", "Number of units", ["parallel"]),
    ],
)
async def test_wrong_sensors_are_refused_and_can_be_mended(site, changes, cause, quoted, left):
    site.hass.states.async_set("climate.blind", "heat")
    dialog = await add(site, FOULED | {"heat_power": 300, "mode": "winter"}, {"mode": None})
    assert list((await dialog.submit(**PROBES | changes)).values()) == [cause]
    assert quoted in dialog.message
    assert dialog.asked == left
    assert await dialog.submit(**{key: PROBES.get(key) for key in changes}) == "details"
    await dialog.submit()
    assert dialog.options.items() >= PROBES.items()


async def test_a_thermostat_gives_both_the_supply_and_its_setpoint(site):
    site.hass.states.async_set("climate.circuit", "heat", {"current_temperature": 59.1, "temperature": 62})
    dialog = await add(site)
    assert (
        await dialog.submit(**PROBES | dict.fromkeys(("cold_outlet", "supply_setpoint"), "climate.circuit"))
        == "details"
    )
    await dialog.submit(**BOILER)
    site.entry = dialog.step["result"]
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.002)


@pytest.mark.parametrize(
    ("changes", "part", "cause", "quoted"),
    [
        ({"design_cold_outlet": 115}, "datasheet", "design_cold_outlet_too_hot", "T1"),
        ({"design_cold_inlet": None}, "datasheet", "design_incomplete", "Design T21: secondary in"),
        ({"design_fouling": 0.00005}, "datasheet", "resistance_unit", "mean 0.05?"),
        ({"design_power": 0.35, "area": 4.2}, "datasheet", "duty_looks_like_gcal", "407 kW"),
        ({"design_power": 500, "design_hot_flow": 4}, "datasheet", "flow_looks_like_kg_s", "3.6"),
        ({"resistance_limit": 0.0004}, "limits", "resistance_unit", "mean 0.4?"),
        ({"cleanliness_limit": 0.6}, "limits", "out_of_range", "5 … 99 %"),
        ({"design_outdoor_temperature": 31}, "heating", "out_of_range", "Design outdoor temperature"),
        ({"curve_supply": 60}, "heating", "curve_order", "60 °C"),
        ({"plate_model": "rs_0_5r"}, "datasheet", "geometry_incomplete", "Number of plates"),
        (
            {"plate_model": "rs_0_5r", "plates": 2, "hot_passes": 2, "cold_passes": 2},
            "datasheet",
            "too_many_passes",
            "2",
        ),
        ({"arrangement": "parallel"}, "datasheet", "design_beyond_arrangement", "arrangement"),
    ],
)
async def test_wrong_details_name_their_section_and_nothing_typed_is_lost(site, changes, part, cause, quoted):
    dialog = await add_details(site)
    assert await dialog.submit(**BOILER | changes) == {"base": cause}
    assert quoted in dialog.message
    assert dialog.asked[0] == part
    assert len(dialog.asked) <= 3
    assert await dialog.submit(**{key: BOILER.get(key) for key in changes}) == "create_entry"
    assert dialog.options.items() >= BOILER.items()


@pytest.mark.parametrize(
    ("answers", "then"),
    [
        ({"hot_supply": "network_curve"}, {"network_supply": 130}),
        ({"cold_fluid": "propylene_glycol"}, {"cold_glycol_share": 30}),
        ({"plates": 41}, {"chevron_angle": 60, "channel_gap": 2.5, "plate_width": 300, "plate_length": 800}),
        ({"exchanger_type": "coil"}, {}),
        (SHEET | {"plates": 41, "dimensions": True}, {"chevron_angle": 60, "channel_gap": 2.5, "plate_width": 300}),
    ],
)
async def test_rare_settings_are_asked_for_once_they_apply(site, answers, then):
    dialog = await add_details(site)
    assert not then.keys() & dialog.fields.keys()
    assert await dialog.submit(**answers) == "more"
    assert dialog.opened == dialog.asked
    assert await dialog.submit(**then) == "create_entry"
    assert dialog.options.items() >= then.items()
    assert "dimensions" not in dialog.options


async def test_a_missing_glycol_share_can_be_given_or_the_glycol_taken_back(site):
    dialog = await add_details(site)
    await dialog.submit(hot_fluid="ethylene_glycol")
    assert await dialog.submit() == {"base": "glycol_share_missing"}
    assert await dialog.submit(hot_fluid="water") == "create_entry"


async def test_a_nameplate_needs_no_dimensions(site):
    dialog = await add_details(site)
    assert await dialog.submit(plates=57, area=7.46) == "create_entry"
    plant = dialog.step["result"].runtime_data.coordinator.plant
    assert (plant.plates, plant.exchanger.surface, plant.exchanger.geometry) == (57, 7.46, None)


async def test_a_datasheet_is_stored_in_kw_and_shown_again_as_printed(site):
    printed = {"design_power": 0.35, "design_k": 3880, "design_hot_pressure_drop": 2.5}
    units = {"design_power_unit": "gcal_h", "design_k_unit": "kcal_m2_h_k", "design_pressure_unit": "m_wc"}
    dialog = await add_details(site)
    assert await dialog.submit(**SHEET | printed | units) == "create_entry"
    site.entry, stored = dialog.step["result"], dict(dialog.options)
    assert [stored[key] for key in printed] == pytest.approx([407.05, 4512.44, 24.517], rel=1e-4)

    dialog = await configure(site)
    assert [await dialog.submit(), await dialog.submit()] == ["sensors", "details"]
    assert dialog.filled.items() >= (printed | units).items()
    await dialog.submit()
    assert site.entry.options == stored


async def test_a_small_contradiction_is_a_warning_that_can_be_mended_or_overruled(site):
    dialog = await add_details(site)
    assert await dialog.submit(**SHEET, design_k=3880) == "doubts"
    assert "3880 looks like kcal" in dialog.shown["doubts"]
    assert await dialog.submit(go_back=True) == "details"
    assert dialog.opened == ["datasheet"]
    assert await dialog.submit(design_k=3500) == "doubts"
    assert await dialog.submit() == "create_entry"


@pytest.mark.parametrize(
    "meter", [{"heat_power": 300}, {"hot_flow": 6.4}, {"cold_flow": 22.5}], ids=lambda meter: next(iter(meter))
)
async def test_the_design_duty_is_compared_with_the_meter(site, meter):
    dialog = await add_details(site, FOULED | meter)
    assert await dialog.submit(design_power=0.35) == "doubts"
    assert "Gcal/h" in dialog.shown["doubts"]
    await dialog.submit(go_back=True)
    assert await dialog.submit(design_power=150) == "doubts"
    assert float(re.search(r"shows (\S+) kW", dialog.shown["doubts"])[1]) == pytest.approx(300, rel=0.01)
    await dialog.submit(go_back=True)
    assert await dialog.submit(design_power=400) == "create_entry"


async def test_numbers_and_helpers_without_a_unit_are_asked_for_one(site):
    site.hass.states.async_set("input_number.t1", "221")
    site.hass.states.async_set("number.flow", "12.5", {"unit_of_measurement": "units"})
    dialog = await add(site)
    chosen = PROBES | {"hot_inlet": "input_number.t1", "hot_flow": "number.flow", "running": "number.flow"}
    assert await dialog.submit(**chosen) == "units"
    assert (dialog.asked, dialog.shown["hot_inlet"]) == (["hot_inlet_unit", "hot_flow_unit"], "input_number.t1: 221")
    assert await dialog.submit(hot_inlet_unit="°F", hot_flow_unit="t/h") == "details"
    await dialog.submit()
    site.entry = dialog.step["result"]

    dialog = await configure(site)
    await dialog.submit()
    assert [await dialog.submit(hot_flow=None), await dialog.submit()] == ["units", "details"]
    await dialog.submit()
    assert site.entry.options["hot_inlet_unit"] == "°F"
    assert "hot_flow_unit" not in site.entry.options


async def test_an_offline_sensor_is_asked_for_a_unit_only_if_the_registry_has_none(site):
    er.async_get(site.hass).async_get_or_create(
        "sensor", "mbus", "1", suggested_object_id="t1", unit_of_measurement="°C"
    )
    dialog = await add(site)
    assert await dialog.submit(**PROBES | {"hot_inlet": "sensor.t1", "hot_outlet": "sensor.t2"}) == "units"
    assert (dialog.asked, dialog.shown["hot_outlet"]) == (["hot_outlet_unit"], "sensor.t2: —")


async def test_an_offline_sensor_with_another_quantitys_unit_is_asked_for_its_own(site):
    dialog = await add(site, FOULED | {"hot_flow": "unavailable"}, {"hot_flow": "kWh"})
    assert await dialog.submit(**PROBES, hot_flow="sensor.hot_flow") == "units"
    assert dialog.asked == ["hot_flow_unit"]


async def test_the_same_exchanger_is_not_added_twice(site):
    await site.add()
    dialog = await add(site)
    assert await dialog.submit(**PROBES) == "abort"
    assert dialog.step["reason"] == "already_configured"
    await add_details(site, name="Against the learned baseline")


@pytest.mark.parametrize("start", [configure, reconfigure])
async def test_settings_are_kept_changed_and_cleared(site, start):
    await site.add(FOULED | {"hot_flow": 5}, BOILER | {"confirmation_time": 0, "sensor_checks": False, "site": "Here"})
    dialog = await start(site)
    await dialog.submit()
    assert await dialog.submit(hot_outlet="sensor.hot_inlet", hot_flow=None) == {"hot_outlet": "sensor_used_twice"}
    assert await dialog.submit(hot_outlet="sensor.hot_outlet") == "details"
    await dialog.submit(max_hot_inlet=None, hot_outlet_offset=0.3, site="", method="phi")
    options = site.entry.options
    assert not {"hot_flow", "max_hot_inlet", "name", "site"} & options.keys()
    assert (options["design_k"], options["confirmation_time"], options["sensor_checks"]) == (5000, 0, False)
    assert site.coordinator.plant.probe_offsets == (0, 0.3, 0, 0)
    assert site.coordinator.plant.published_method


async def test_a_stored_setting_that_no_longer_applies_is_shown_and_kept(site):
    await site.add(FOULED, BOILER | {"pressure_drop_limit": 3, "indoor_temperature": 18})
    dialog = await configure(site)
    await dialog.submit(application="cooling")
    await dialog.submit()
    assert {"pressure_drop_limit", "design_outdoor_temperature"} <= dialog.fields.keys()
    assert not {"curve_supply", "indoor_temperature"} & dialog.fields.keys()
    await dialog.submit()
    assert site.entry.options.items() >= (BOILER | {"pressure_drop_limit": 3, "indoor_temperature": 18}).items()


async def test_the_history_outlives_a_new_name_and_a_new_probe(site):
    await site.add(FOULED)
    await site.past(FOULED, days=3)
    before = (await site.call("get_history"))["days"]
    site.report({"spare": 64})
    dialog = await reconfigure(site)
    await dialog.submit(name="Boiler house")
    await dialog.submit(hot_outlet="sensor.spare")
    await dialog.submit()
    assert (dialog.step["reason"], site.entry.title) == ("reconfigure_successful", "Boiler house")
    assert site.entry.options["hot_outlet"] == "sensor.spare"
    assert (await site.call("get_history"))["days"][:3] == before[:3]


async def test_the_way_to_a_log_upload(site):
    await site.add()
    dialog = await configure(site)
    assert (await dialog.manager.async_configure(dialog.step["flow_id"], {"upload_log": True}))["step_id"] == "upload"
