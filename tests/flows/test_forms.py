"""Set-up, reconfiguration and options, walked as an operator walks them."""

import json
from pathlib import Path
from string import Formatter

import pytest
from homeassistant.data_entry_flow import section
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from custom_components import heat_exchanger
from custom_components.heat_exchanger.const import DOMAIN
from custom_components.heat_exchanger.flows import forms
from custom_components.heat_exchanger.settings import costs, fields
from custom_components.heat_exchanger.settings.field import Number
from tests.site import BOILER, FOULED, OFFLINE, PORTS, STOPPED, ports

PROBES = {port: f"sensor.{port}" for port in PORTS}
FIRST = {"name": "Substation"} | PROBES
TEXTS = json.loads((Path(heat_exchanger.__file__).parent / "strings.json").read_text(encoding="utf-8"))


def prefilled(schema, changes):
    """Answer as the frontend does: with what the form shows, but for the changes. None clears a field."""
    answer = {}
    for marker, control in schema.schema.items():
        shown = marker.default() if callable(marker.default) else (marker.description or {}).get("suggested_value")
        value = prefilled(control.schema, changes) if isinstance(control, section) else changes.get(marker, shown)
        if value is not None:
            answer[str(marker)] = value
    return answer


class Dialog:
    """An open flow. Every form that it shows must have its texts, with their placeholders filled."""

    def __init__(self, hass, manager, step, texts):
        self.hass, self.manager, self.step, self.texts = hass, manager, step, TEXTS[texts]

    async def submit(self, **changes):
        answer = prefilled(self.step["data_schema"], changes)
        self.step = await self.manager.async_configure(self.step["flow_id"], answer)
        await self.hass.async_block_till_done(wait_background_tasks=True)
        if self.step["type"] != "form":
            return self.step["type"]
        self.read(self.texts["step"][self.step["step_id"]].get("description", ""))
        return self.errors or self.step["step_id"]

    def read(self, text):
        return Formatter().vformat(text, (), self.step["description_placeholders"] or {})

    @property
    def errors(self):
        return self.step.get("errors") or {}

    @property
    def message(self):
        (error,) = self.errors.values()
        return self.read(self.texts["error"][error])

    @property
    def shown(self):
        return {key: value.replace("\xa0", " ") for key, value in self.step["description_placeholders"].items()}

    @property
    def asked(self):
        return list(self.step["data_schema"].schema)


async def add(site, readings=FOULED, units=None):
    site.report(readings, units)
    flows = site.hass.config_entries.flow
    return Dialog(site.hass, flows, await flows.async_init(DOMAIN, context={"source": "user"}), "config")


async def configure(site):
    flows = site.hass.config_entries.options
    return Dialog(site.hass, flows, await flows.async_init(site.entry.entry_id), "options")


async def reconfigure(site):
    return Dialog(
        site.hass, site.hass.config_entries.flow, await site.entry.start_reconfigure_flow(site.hass), "config"
    )


async def test_a_name_and_four_sensors_are_enough(site):
    dialog = await add(site)
    assert await dialog.submit(**FIRST) == "details"
    assert dialog.shown == ports("105.0 °C", "64.0 °C", "47.5 °C", "59.1 °C") | {"phi": "0.76"}
    assert all(part.options["collapsed"] for part in dialog.step["data_schema"].schema.values())
    assert await dialog.submit() == "create_entry"
    entry = dialog.step["result"]
    assert (entry.title, entry.data, entry.state.value) == ("Substation", {}, "loaded")
    assert entry.options.items() >= PROBES.items()


async def test_the_datasheet_gives_values_at_once(site):
    dialog = await add(site)
    await dialog.submit(**FIRST)
    await dialog.submit(**BOILER)
    site.entry = dialog.step["result"]
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.002)


def test_every_setting_has_one_place_in_the_forms():
    placed = [forms.key_of(row) for rows in forms.SECTIONS.values() for row in rows]
    tables = (*fields.EXCHANGER_FIELDS, *fields.LIMIT_FIELDS, *fields.PROBE_FIELDS, *costs.COST_FIELDS)
    known = [*fields.INPUT_KEYS, *(field.key for field in (*tables, fields.CONSTANT_COLD_FLOW))]
    assert sorted([*placed, *PORTS, "application"]) == sorted(known)


@pytest.mark.parametrize("flow", ["config", "options"])
def test_every_field_has_a_label_and_help(flow):
    sections = TEXTS[flow]["step"]["details"]["sections"]
    for name, rows in forms.SECTIONS.items():
        assert list(sections[name]["data"]) == list(sections[name]["data_description"]) == list(map(forms.key_of, rows))


def test_every_translated_unit_has_its_text():
    for row in (row for rows in forms.SECTIONS.values() for row in rows if isinstance(row, Number)):
        config = forms.control(row).config
        unit = config.get("unit_of_measurement")
        if key := config.get("translation_key"):
            unit = TEXTS["selector"][key]["unit_of_measurement"][unit]
        assert unit == row.unit


async def test_only_heating_is_asked_for_a_curve(site):
    dialog = await add(site)
    await dialog.submit(**FIRST, application="hot_water")
    assert "heating" not in dialog.asked


async def test_readings_are_shown_in_the_users_unit(site):
    site.hass.config.units = US_CUSTOMARY_SYSTEM
    dialog = await add(site)
    await dialog.submit(**FIRST)
    assert (dialog.shown["hot_inlet"], dialog.shown["phi"]) == ("221.0 °F", "0.76")


@pytest.mark.parametrize(
    "readings",
    [
        OFFLINE,
        STOPPED,
        ports(21, 25, 24, 20),
        ports(22.3, 22.1, 22, 22.2),
        ports(70, 38, 39, 45),
        FOULED | {"hot_inlet": "nan"},
    ],
    ids=["offline", "stopped", "cooling down", "stopped in order", "pinched", "one probe down"],
)
async def test_a_plant_with_no_phi_is_set_up_without_a_warning(site, readings):
    dialog = await add(site, readings)
    assert await dialog.submit(**FIRST) == "details"
    assert dialog.shown["phi"] == "—"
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
    assert await dialog.submit(**FIRST | {first: PROBES[second], second: PROBES[first]}) == "swapped"
    assert dialog.shown["found"] == found
    assert await dialog.submit(**{first: PROBES[first]}) in [
        {first: "sensor_used_twice"},
        {second: "sensor_used_twice"},
    ]
    assert await dialog.submit(**{second: PROBES[second]}) == "details"
    await dialog.submit()
    assert dialog.step["result"].options.items() >= PROBES.items()


async def test_the_warning_can_be_overruled(site):
    dialog = await add(site, ports(30, 45, 40, 38))
    assert await dialog.submit(**FIRST) == "swapped"
    assert await dialog.submit() == "details"


async def test_no_warning_while_the_pump_is_known_to_be_off(site):
    await site.add(ports(30, 45, 40, 38) | {"running": "off"})
    assert await (await configure(site)).submit() == "details"


@pytest.mark.parametrize(
    ("changes", "errors", "quoted"),
    [
        ({"cold_outlet": "sensor.hot_inlet"}, {"cold_outlet": "sensor_used_twice"}, "sensor.hot_inlet"),
        ({"hot_outlet": "sensor.heat_power"}, {"hot_outlet": "wrong_quantity"}, "kW"),
        ({"hot_outlet": "sensor.mode"}, {"hot_outlet": "sensor_not_numeric"}, "sensor.mode"),
        ({"name": "  "}, {"name": "name_missing"}, "name"),
    ],
)
async def test_a_wrong_first_form_is_refused_and_can_be_mended(site, changes, errors, quoted):
    dialog = await add(site, FOULED | {"heat_power": 300, "mode": "winter"}, {"mode": None})
    assert await dialog.submit(**FIRST | changes) == errors
    assert quoted in dialog.message
    assert await dialog.submit(**{key: FIRST[key] for key in changes}) == "details"


@pytest.mark.parametrize(
    ("changes", "part", "cause", "quoted"),
    [
        ({"design_cold_outlet": 115}, "datasheet", "design_cold_outlet_too_hot", "T11"),
        ({"design_hot_outlet": None}, "datasheet", "design_incomplete", "Design primary return (T2)"),
        ({"design_fouling": 0.00005}, "datasheet", "resistance_unit", "mean 0.05?"),
        ({"resistance_limit": 0.0004}, "limits", "resistance_unit", "mean 0.4?"),
        ({"cleanliness_limit": 0.6}, "limits", "out_of_range", "5 … 99 %"),
        ({"design_outdoor_temperature": 31}, "heating", "out_of_range", "Design outdoor temperature"),
        ({"curve_supply": 60}, "heating", "curve_order", "60 °C"),
        ({"outdoor_temperature": "sensor.cold_inlet"}, "meters", "sensor_used_twice", "sensor.cold_inlet"),
        ({"heat_power": "sensor.heat_energy"}, "meters", "wrong_quantity", "MWh"),
        ({"hot_outlet_pressure": "sensor.p2"}, "pressure", "pressure_pair_incomplete", "both"),
        ({"plate_model": "rs_0_5r"}, "plate_geometry", "geometry_incomplete", "Number of plates"),
        (
            {"plate_model": "rs_0_5r", "plates": 2, "hot_passes": 2, "cold_passes": 2},
            "plate_geometry",
            "too_many_passes",
            "2",
        ),
        ({"arrangement": "parallel"}, "datasheet", "design_beyond_arrangement", "arrangement"),
    ],
)
async def test_wrong_details_name_their_section_and_nothing_typed_is_lost(site, changes, part, cause, quoted):
    dialog = await add(site, FOULED | {"heat_energy": 1200})
    await dialog.submit(**FIRST)
    assert await dialog.submit(**BOILER | changes) == {"base": cause}
    assert quoted in dialog.message
    assert dialog.asked[0] == part
    assert len(dialog.asked) <= 4
    assert await dialog.submit(**{key: BOILER.get(key) for key in changes}) == "create_entry"
    assert dialog.step["result"].options.items() >= BOILER.items()


async def test_numbers_and_helpers_without_a_unit_are_asked_for_one(site):
    site.hass.states.async_set("input_number.t1", "221")
    site.hass.states.async_set("number.flow", "12.5", {"unit_of_measurement": "units"})
    dialog = await add(site)
    assert await dialog.submit(**FIRST | {"hot_inlet": "input_number.t1"}) == "units"
    assert (dialog.asked, dialog.shown) == (["hot_inlet_unit"], {"hot_inlet": "input_number.t1: 221"})
    assert await dialog.submit(hot_inlet_unit="°F") == "details"
    assert dialog.shown["phi"] == "0.76"
    assert await dialog.submit(hot_flow="number.flow", running="number.flow") == "units"
    assert dialog.asked == ["hot_flow_unit"]
    assert await dialog.submit(hot_flow_unit="t/h") == "create_entry"
    site.entry = dialog.step["result"]

    dialog = await configure(site)
    assert [await dialog.submit(), await dialog.submit()] == ["units", "details"]
    await dialog.submit(hot_flow=None)
    assert site.entry.options["hot_inlet_unit"] == "°F"
    assert "hot_flow_unit" not in site.entry.options


async def test_an_offline_sensor_is_asked_for_a_unit_only_if_the_registry_has_none(site):
    er.async_get(site.hass).async_get_or_create(
        "sensor", "mbus", "1", suggested_object_id="t1", unit_of_measurement="°C"
    )
    dialog = await add(site)
    assert await dialog.submit(**FIRST | {"hot_inlet": "sensor.t1", "hot_outlet": "sensor.t2"}) == "units"
    assert dialog.shown == {"hot_outlet": "sensor.t2: —"}


async def test_the_same_exchanger_is_not_added_twice(site):
    await site.add()
    dialog = await add(site)
    assert await dialog.submit(**FIRST) == "abort"
    assert dialog.step["reason"] == "already_configured"
    assert await (await add(site)).submit(**FIRST | {"name": "Against the learned baseline"}) == "details"


@pytest.mark.parametrize("start", [configure, reconfigure])
async def test_settings_are_kept_changed_and_cleared(site, start):
    await site.add(FOULED | {"hot_flow": 5}, BOILER | {"confirmation_time": 0, "sensor_checks": False})
    dialog = await start(site)
    assert await dialog.submit(hot_outlet="sensor.hot_inlet") == {"hot_outlet": "sensor_used_twice"}
    assert await dialog.submit(hot_outlet="sensor.hot_outlet") == "details"
    await dialog.submit(hot_flow=None, max_hot_inlet=None, hot_outlet_offset=0.3)
    options = site.entry.options
    assert not {"hot_flow", "max_hot_inlet", "name"} & options.keys()
    assert (options["design_k"], options["confirmation_time"], options["sensor_checks"]) == (5000, 0, False)
    assert site.coordinator.plant.probe_offsets == (0, 0.3, 0, 0)


async def test_the_history_outlives_a_new_name_and_a_new_probe(site):
    await site.add(FOULED)
    await site.past(FOULED, days=3)
    before = (await site.call("get_history"))["days"]
    site.report({"spare": 64})
    dialog = await reconfigure(site)
    await dialog.submit(name="Boiler house", hot_outlet="sensor.spare")
    await dialog.submit()
    assert (dialog.step["reason"], site.entry.title) == ("reconfigure_successful", "Boiler house")
    assert site.entry.options["hot_outlet"] == "sensor.spare"
    assert (await site.call("get_history"))["days"][:3] == before[:3]


async def test_the_way_to_a_log_upload(site):
    await site.add()
    dialog = await configure(site)
    answer = prefilled(dialog.step["data_schema"], {"upload_log": True})
    assert (await dialog.manager.async_configure(dialog.step["flow_id"], answer))["step_id"] == "upload"
