"""The shortfall, what an estimate rests on, the device, and which changes are worth a write."""

import pytest
from homeassistant.helpers import device_registry as dr

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.analysis.results import (
    Addition,
    Fault,
    FaultKind,
    FlowSource,
    ShortfallCause,
    Supply,
)
from tests.site import BOILER, CLEAN, FOULED, START
from tests.statuses import altered, reporting


@pytest.mark.parametrize(
    ("inputs", "settings", "exists"),
    [
        ({}, BOILER, False),
        ({"outdoor_temperature": -5}, {}, False),
        ({"outdoor_temperature": -5}, BOILER | {"application": "hot_water"}, False),
        ({"outdoor_temperature": -5}, BOILER, True),
        ({"supply_setpoint": 60}, {"application": "hot_water"}, True),
    ],
)
async def test_a_shortfall_needs_a_setpoint_or_a_curve_and_the_weather(site, inputs, settings, exists):
    await site.add(FOULED | inputs, settings)
    assert ("supply_shortfall" in site.entities()) is exists


async def test_the_cold_waters_and_the_loops_meters_together_give_a_duty_sensor(site):
    await site.add(
        CLEAN | {"make_up_flow": "unavailable", "circulation_flow": "unavailable"}, {"application": "hot_water"}
    )
    assert "duty" in site.entities()

    await site.reload(make_up_flow=None)
    assert "duty" not in site.entities()


async def test_a_shortfall_gives_its_cause_only_while_it_lasts(site):
    with reporting(supply=None) as found:
        await site.add(CLEAN | {"supply_setpoint": 99})
        assert site.state("supply_shortfall").state == "unknown"

        found["supply"] = Supply(True, 4.04, ShortfallCause.PRIMARY_TEMPERATURE, START.timestamp(), 82.0, 95.0)
        await site.hold(CLEAN, hours=0.5)
        state = site.state("supply_shortfall")
        assert state.state == "on"
        assert [state.attributes[key] for key in ("cause", "deficit", "since", "hot_inlet", "expected_hot_inlet")] == [
            *("primary_temperature", 4.0, "2026-01-15T00:00:00+00:00", 82, 95)
        ]

        found["supply"] = Supply(False, 0.3)
        await site.hold(CLEAN, hours=0.5)
        assert (site.state("supply_shortfall").state, site.state("supply_shortfall").attributes["cause"]) == (
            "off",
            None,
        )


async def test_cleanliness_owns_up_to_an_unknown_start_and_says_what_would_settle_it(site):
    with reporting(
        reference=altered(start_unknown=True),
        additions=(Addition.CLEAN_START, Addition.METER),
        flow_source=FlowSource.RADIATORS,
        learned=0.97,
    ):
        await site.add(FOULED)

    attributes = site.state("cleanliness").attributes
    assert [attributes[key] for key in ("start_unknown", "best_addition", "flow_source", "learned")] == [
        *(True, "clean_start", "radiators", 90)
    ]
    assert site.state("data_status").attributes["learned"] == 90


async def test_a_bypass_leaves_a_bound_and_no_figure(site):
    bypass = Fault(FaultKind.BYPASS, (Channel.HOT_OUTLET,), START.timestamp())
    with reporting(estimate=None, at_least=0.17, faults=(bypass,)):
        await site.add(FOULED)

    assert (site.state("cleanliness").state, site.state("cleanliness").attributes["at_least"]) == ("unknown", 17)
    assert site.state("sensor_problem").attributes["problems"] == ["bypass"]


async def test_a_cleaning_with_no_gain_yet_shows_beside_the_verdict_and_the_date(site):
    with reporting(unconfirmed_cleaning=START.timestamp()):
        await site.add(FOULED)

    for key in ("needs_cleaning", "cleaning_due"):
        assert site.state(key).attributes["unconfirmed_cleaning"] == "2026-01-15T00:00:00+00:00"


async def test_the_device_links_to_its_page_and_carries_the_nameplate(site):
    def device():
        (found,) = dr.async_entries_for_config_entry(dr.async_get(site.hass), site.entry.entry_id)
        return found

    await site.add(settings={"model": "НН №14", "serial_number": "014-0042"})
    assert (device().model, device().serial_number) == ("НН №14", "014-0042")
    assert device().configuration_url == f"homeassistant://heat-exchanger/{site.entry.entry_id}"

    await site.reload(serial_number=None)
    assert (device().model, device().serial_number) == ("НН №14", None)


@pytest.mark.parametrize(("application", "pipe"), [("heating", "T11"), ("hot_water", "T3")])
async def test_a_probe_goes_by_its_pipe(site, application, pipe):
    await site.add(settings={"application": application})
    assert site.entities()["cold_outlet_offset"].original_name == f"Probe offset {pipe}"


async def test_a_creeping_interval_waits_while_a_leap_or_a_new_basis_shows_soon(site):
    with reporting(estimate=altered(cleanliness=0.7, low=0.6, high=0.8), flow_source=FlowSource.NONE) as found:
        await site.add()
        await site.past(FOULED, days=3)

        async def shown(attribute, hours, **changes):
            found.update(changes)
            await site.hold(FOULED, hours=hours, every=900)
            return site.state("cleanliness").attributes[attribute]

        assert await shown("low", 2, estimate=altered(cleanliness=0.7, low=0.605, high=0.8)) == 60
        assert await shown("low", 1.5) == 60.5
        assert await shown("low", 0.5, estimate=altered(cleanliness=0.7, low=0.4, high=0.8)) == 40
        assert await shown("flow_source", 0.5, flow_source=FlowSource.METER) == "meter"
