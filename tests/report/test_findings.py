"""The nameplate, the operator's units, the shortfall, and verdicts that must not read as all clear."""

import csv
import io
import re
from dataclasses import replace
from datetime import date
from http import HTTPStatus
from unittest.mock import patch

import pytest
from CoolProp.CoolProp import PropsSI

from custom_components.heat_exchanger.analysis.monitor import Monitor
from custom_components.heat_exchanger.analysis.results import Addition, Reason, ShortfallCause, Supply
from custom_components.heat_exchanger.report.dossier import Kind, default_kind
from tests.site import BOILER, CLEAN, FOULED, START
from tests.statuses import altered, reporting

from .conftest import cleaned_a_week_ago

NETWORK = BOILER | {"hot_supply": "network_curve", "network_supply": 130, "max_hot_inlet": 130}
COOL, STARVED = ShortfallCause.PRIMARY_TEMPERATURE, ShortfallCause.PRIMARY_FLOW


def short_on(causes):
    """Give these days of January a shortfall of as many kelvins as their number."""
    true_days = Monitor.days

    def days(*args):
        return [
            replace(
                day, shortfall_cause=causes.get(day.date.day), supply_deficit=day.date.day * (day.date.day in causes)
            )
            for day in true_days(*args)
        ]

    return patch.object(Monitor, "days", days)


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


@pytest.mark.parametrize("kind", Kind)
async def test_every_document_carries_the_nameplate_as_text(read, site, kind):
    nameplate = {"site": "ИТП <i>7</i>", "organisation": "A & B", "model": "{name}", "serial_number": "0042"}
    await site.add(settings=nameplate)
    await site.call("record_cleaning")
    page = await read(kind=kind)
    assert "Site:\nИТП <i>7</i>\nOrganisation:\nA & B\nModel:\n{name}\nSerial number:\n0042\n" in page.text
    assert "i" not in page.tags


@pytest.mark.parametrize(
    ("meter", "choice", "gcal"), [("Гкал/ч", "auto", True), ("kW", "gcal", True), ("Gcal/h", "kw", False)]
)
async def test_heat_and_flow_follow_the_meter_or_the_choice(read, download, site, meter, choice, gcal):
    await site.add(
        CLEAN | {"heat_power": "unavailable"},
        BOILER | {"design_power": 1163, "heat_unit": choice},
        units={"heat_power": meter},
    )
    await site.past(CLEAN | {"heat_power": 1163e3}, 3)
    page, day = await read(), rows_of(await download())[1]

    assert float(day["Duty, kW"]) == pytest.approx(1163, rel=0.01)
    assert ("Duty, kW" in page.rows, "Duty, Gcal/h" in day) == (not gcal, gcal)
    if gcal:
        tonnes = 1163e3 / (PropsSI("C", "T", 368.15, "P", 6e5, "Water") * 30) * 3.6
        assert [float(cell) for cell in page.rows["Duty, Gcal/h"][1:]] == pytest.approx([1, 1], rel=0.01)
        assert float(page.rows["Primary flow, t/h"][1]) == pytest.approx(tonnes, rel=0.01)
        assert float(day["Primary flow, t/h"]) == pytest.approx(tonnes, rel=0.01)


async def test_days_of_shortfall_are_dated_evidence(read, download, site):
    await site.add(FOULED | {"outdoor_temperature": -31}, NETWORK)
    await site.past(FOULED | {"outdoor_temperature": -31}, 10)
    with short_on({6: COOL, 7: COOL, 8: STARVED, 10: STARVED}):
        order, record, days = await read(), await read(kind="shortfall"), rows_of(await download())

    # At the design outdoor temperature the network owes its design supply.
    cause, *figures = order.rows["2026-01-06 – 2026-01-07"]
    assert cause == "Primary supply too cool"
    assert [float(one.replace("−", "-")) for one in figures] == pytest.approx([6.5, 59.1, 105, 130, 64, -31], abs=0.11)
    assert {"2026-01-08", "2026-01-10"} <= order.rows.keys()
    assert "below its setpoint: 4\nPrimary supply too cool: 2. Too little primary flow: 2." in record.text
    assert [row for row in record.rows if row.startswith("2026")] == [f"2026-01-{day:02}" for day in (6, 7, 8, 10)]
    assert "Received by (heat supplier)" in record.text
    columns = ("Cause of shortfall", "Below the setpoint, K", "T1 by the network's curve, °C")
    assert [[day[column] for column in columns] for day in days[:2]] == [
        ["", "0.0", "130.0"],
        ["Primary supply too cool", "6.0", "130.0"],
    ]


async def test_a_work_order_keeps_to_the_latest_spells_and_says_so(read, site):
    await site.add()
    await site.past(FOULED, 14)
    with short_on(dict.fromkeys(range(1, 15, 2), STARVED)):
        page = await read()
    assert [row for row in page.rows if row.startswith("2026")] == [f"2026-01-{day:02}" for day in range(3, 15, 2)]
    assert "Earlier days are in the daily history" in page.text


@pytest.mark.parametrize(
    ("supply", "phrase"), [(None, "setpoint is not known"), (Supply(False, 0), "No day of shortfall")]
)
async def test_no_shortfall_is_not_confused_with_no_knowledge(read, site, supply, phrase):
    with reporting(supply=supply):
        await site.add(CLEAN)
    assert phrase in (await read(kind="shortfall")).text


async def test_a_crew_is_told_that_cleaning_will_not_cure_a_cool_supply(read, site):
    with reporting(supply=Supply(True, 6.2, COOL, START.timestamp(), 71.0, 88.0)):
        await site.add(CLEAN)
    text = (await read()).text
    for phrase in ("6.2 K below", "since 2026-01-15 00:00", "will not cure it", "71 °C, where 88 °C is due"):
        assert phrase in text


@pytest.mark.parametrize(
    ("reason", "past", "held"),
    [
        (Reason.CLEANLINESS, {"estimate": altered(cleanliness=0.58)}, {"estimate": altered(cleanliness=0.63)}),
        (Reason.CLEANLINESS, {"estimate": altered(cleanliness=0.594)}, {"estimate": altered(cleanliness=0.598)}),
        (Reason.RESISTANCE, {"estimate": altered(resistance=0.42e-3)}, {"estimate": altered(resistance=0.38e-3)}),
        (Reason.PRESSURE_DROP, {"cold_pressure_drop_ratio": 2.2}, {"cold_pressure_drop_ratio": 1.9}),
    ],
)
async def test_a_figure_that_is_back_within_its_limit_is_not_called_past_it(read, site, reason, past, held):
    with reporting(needs_cleaning=True, reasons=(reason,), **past) as found:
        await site.add(FOULED)
        assert re.search("is (below|above) its limit", (await read()).text)
        found.update(held)
        await site.reload()
    text = (await read()).text
    assert "clear of its limit" in text
    assert not re.search("(below|above) its limit", text)


async def test_an_unknown_start_is_no_all_clear(read, site):
    with reporting(
        estimate=altered(cleanliness=0.9, low=0.45, high=1.0),
        reference=altered(start_unknown=True),
        additions=(Addition.CLEAN_START, Addition.METER),
    ):
        await site.add(CLEAN, {})
        await site.past(CLEAN, 14)
        text = (await read()).text
    for phrase in ("it is not ruled out", "may have been fouled when", "record a cleaning; add a flow or heat meter."):
        assert phrase in text


async def test_a_bypass_is_no_all_clear(read, site):
    with reporting(estimate=None, at_least=0.178, needs_cleaning=False):
        await site.add(FOULED)
    assert "Fouling cannot be measured with these probes\nCleanliness is at least 17 %" in (await read()).text


async def test_a_cleaning_with_no_gain_yet_leaves_the_report_a_work_order(read, site):
    def kind(end=date(2026, 1, 15)):
        return default_kind(site.coordinator, date(2025, 1, 1), end)

    await cleaned_a_week_ago(site)
    assert [kind(date(2026, 1, 7)), kind(), kind(date(2026, 2, 8))] == ["work_order", "acceptance", "work_order"]

    with reporting(unconfirmed_cleaning=START.timestamp()):
        await site.call("record_cleaning")
        assert kind() is Kind.WORK_ORDER
        assert "A cleaning was recorded on 2026-01-15" in (await read(kind="work_order")).text


@pytest.mark.parametrize(
    ("inputs", "settings", "label"),
    [
        ({"hot_flow": 5}, {"cold_inlet": None}, "Secondary return (T21, calculated), °C"),
        ({"circulation_temperature": 50}, {"application": "hot_water"}, "Incoming water (В1 + T4), °C"),
    ],
)
async def test_an_inlet_that_no_probe_reads_says_so(read, site, inputs, settings, label):
    await site.add(CLEAN | inputs)
    await site.reload(**settings)
    assert label in (await read()).rows


@pytest.mark.parametrize("file", ["report.html", "history.csv"])
async def test_the_routes_follow_entity_permissions(http, site, hass, hass_client, hass_read_only_user, file):
    await site.add()
    token = await hass.auth.async_create_refresh_token(hass_read_only_user, "http://localhost/")
    client = await hass_client(hass.auth.async_create_access_token(token))
    url, own = f"/api/heat_exchanger/{site.entry.entry_id}/{file}", [row.entity_id for row in site.entities().values()]

    for readable, status in ((own, HTTPStatus.OK), (own[1:], HTTPStatus.NOT_FOUND)):
        hass_read_only_user.mock_policy({"entities": {"entity_ids": {one: {"read": True} for one in readable}}})
        assert (await client.get(url)).status == status
