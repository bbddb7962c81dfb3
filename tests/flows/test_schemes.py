"""Each way of piping an exchanger, through the forms."""

import pytest

from custom_components.heat_exchanger.settings.scheme import scheme_of
from tests.site import FOULED, PORTS, ports

from .dialog import PROBES, add, add_details, configure

TAPS = ports(70, 42, 8, 60)
FLOWS = dict.fromkeys(("make_up_flow", "circulation_flow", "cold_flow", "hot_flow"), 2)
LOOP = {"circulation_temperature": "sensor.circulation_temperature"}


def bound(*keys):
    return {key: f"sensor.{key}" for key in keys}


async def add_loop(site, application="hot_water_loop_apart", loop=48):
    readings = TAPS | FLOWS | {"circulation_temperature": loop}
    return await add(site, readings, dict.fromkeys(FLOWS, "m³/h"), application=application)


@pytest.mark.parametrize(
    ("answer", "inputs", "scheme"),
    [
        ("heating", PORTS, "four_probes"),
        ("heating_three_probes", ("hot_inlet", "hot_outlet", "cold_outlet", "hot_flow"), "three_probes"),
        ("hot_water", PORTS, "hot_water_mixed_loop"),
        ("hot_water_loop_apart", (*PORTS, *LOOP, "make_up_flow", "circulation_flow"), "hot_water_loop_apart"),
        ("hot_water_no_loop", PORTS, "hot_water"),
        ("cooling", PORTS, "cooling"),
    ],
)
async def test_each_answer_gives_its_scheme_and_is_offered_again(site, answer, inputs, scheme):
    dialog = await add_loop(site, answer)
    assert await dialog.submit(**bound(*inputs)) == "details"
    assert ("heating" in dialog.asked) == answer.startswith("heating")
    assert await dialog.submit() == "create_entry"
    site.entry, stored = dialog.step["result"], dict(dialog.options)
    assert scheme_of(stored) == scheme

    dialog = await configure(site)
    assert dialog.filled["application"] == answer
    for _ in range(3):
        await dialog.submit()
    assert site.entry.options == stored


async def test_only_a_loop_is_asked_about_a_loop(site):
    for answer in ("heating", "hot_water_no_loop", "cooling"):
        assert "make_up_flow" not in (await add_loop(site, answer)).fields


async def test_hot_water_has_its_own_names_and_examples(site):
    dialog = await add_loop(site, "hot_water")
    assert "В1 + T4" in dialog.label("cold_inlet")
    assert "T3" in dialog.label("cold_outlet")
    await dialog.submit(**PROBES)
    assert dialog.label("design_cold_inlet", "datasheet") == "Design В1: secondary in. For example 5."


@pytest.mark.parametrize("answer", ["heating", "heating_three_probes"])
async def test_three_probes_need_a_primary_meter(site, answer):
    dialog = await add_loop(site, answer)
    assert ("cold_inlet" in dialog.asked) == (answer == "heating")
    three = bound("hot_inlet", "hot_outlet", "cold_outlet") | ({"cold_inlet": None} if answer == "heating" else {})
    assert await dialog.submit(**three, **bound("cold_flow")) == {"base": "meter_or_return_missing"}
    assert await dialog.submit(**bound("hot_flow"), shared_meter=True) == "details"
    assert "cold_inlet_offset" not in dialog.fields
    await dialog.submit()
    assert dialog.step["result"].runtime_data.coordinator.plant.shared_meter


@pytest.mark.parametrize("answer", ["hot_water", "hot_water_loop_apart"])
@pytest.mark.parametrize(
    ("flows", "outcome"),
    [
        ((), {"base": "loop_flows_missing"}),
        (("hot_flow",), {"base": "loop_flows_missing"}),
        (("make_up_flow",), {"base": "second_flow_missing"}),
        (("cold_flow",), {"base": "second_flow_missing"}),
        (("make_up_flow", "circulation_flow"), "details"),
        (("make_up_flow", "cold_flow"), "details"),
        (("circulation_flow", "hot_flow"), "details"),
        (("cold_flow", "hot_flow"), "details"),
    ],
)
async def test_a_loop_measured_apart_needs_two_flows(site, answer, flows, outcome):
    dialog = await add_loop(site, answer)
    assert await dialog.submit(**PROBES, **LOOP, **bound(*flows)) == outcome


async def test_a_loop_warmer_than_the_hot_water_looks_swapped(site):
    dialog = await add_loop(site, loop=66)
    assert await dialog.submit(**PROBES, **LOOP, **bound("make_up_flow", "circulation_flow")) == "swapped"
    assert dialog.shown["found"] == "T4 > T3"


async def test_another_scheme_unbinds_what_it_has_no_place_for(site):
    await site.add(FOULED | {"hot_flow": 5})
    dialog = await configure(site)
    await dialog.submit(application="heating_three_probes")
    await dialog.submit()
    await dialog.submit()
    assert "cold_inlet" not in site.entry.options
    assert site.entry.options["hot_flow"] == "sensor.hot_flow"


async def test_units_in_service_are_a_number_or_switches(site):
    switches = ["switch.left", "valve.right"]
    site.hass.states.async_set(switches[0], "on")
    site.hass.states.async_set(switches[1], "closed")
    dialog = await add(site, FOULED | {"units_in_service": 2}, {"units_in_service": None})
    assert await dialog.submit(**PROBES, unit_switches=switches) == {"base": "parallel_units_missing"}
    assert await dialog.submit(parallel_units=3) == {"base": "switch_for_each_unit"}
    assert await dialog.submit(parallel_units=2, **bound("units_in_service")) == {"base": "number_and_switches"}
    assert await dialog.submit(units_in_service=None) == "details"
    await dialog.submit()
    site.entry = dialog.step["result"]
    assert (site.entry.options["units_in_service"], site.coordinator.plant.parallel_units) == (switches, 2)

    dialog = await configure(site)
    await dialog.submit()
    assert dialog.filled["unit_switches"] == switches
    assert await dialog.submit(unit_switches=[], **bound("units_in_service")) == "details"
    await dialog.submit()
    assert site.entry.options["units_in_service"] == "sensor.units_in_service"
    assert "unit_switches" not in site.entry.options


async def test_the_pressure_limit_is_asked_for_with_a_pressure(site):
    assert "pressure_drop_limit" not in (await add_details(site)).fields
    assert "pressure_drop_limit" in (await add_details(site, FOULED | {"hot_pressure_drop": 20})).fields
