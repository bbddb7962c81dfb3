"""Numbers, units and placeholders."""

from datetime import timedelta
from math import nan

import pytest

from .logs import FIRST, HEADER, ROWS, read, refusal, table, with_column, workbook


def column(key, cells, header=None, bound=None, **options):
    log = read(with_column(header or key, cells), bound or [key], **options)
    return log.readings.values[key].tolist()


def same(expected):
    return pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    "cell", ["-2.5", "-2,5", "−2.5", "(2.5)", "2.5-", "-25e-1", "-２.５", "-2.5 °C", "27.5°F", "'-2.5"]
)
def test_spellings(cell):
    assert column("outdoor_temperature", [-2, cell]) == same([-2, -2.5])


@pytest.mark.parametrize("cell", ["1 234,5", "1\u00a0234.5", "1,234.5", "1.234,5", "1'234.5", "1.2345 MW"])
def test_thousands(cell):
    assert column("heat_power", [900, cell]) == same([9e5, 1.2345e6])


def test_a_mark_that_reads_both_ways():
    assert refusal(with_column("heat_power", [900, "1,234"]), ["heat_power"]) == (
        "log_decimal_mark",
        {"value": "1,234"},
    )
    assert column("heat_power", ["1,234"], decimal_mark="point") == same([1.234e6])
    assert column("heat_power", ["1,234"], decimal_mark="comma") == same([1234])
    assert column("heat_power", ["1.234"]) == same([1234])


def test_a_workbook_number_has_no_thousands_mark():
    book = workbook(Log=[[*HEADER, "heat_power"], *((*row, 1.234) for row in ROWS)])
    assert read(book, ["heat_power"], decimal_mark="comma").readings.values["heat_power"] == pytest.approx(1234)


@pytest.mark.parametrize(
    "cell", ["---", "", "n/a", "#DIV/0!", "inf", "1e999", "-39.9", "-999", "32767", "1.2.3", "5 bar"]
)
def test_placeholders_are_not_flows(cell):
    assert column("hot_flow", [3.6, cell, 0]) == same([0.001, nan, 0])


@pytest.mark.parametrize("placeholder", [0, -39.9, -127, 999.9])
@pytest.mark.parametrize("unit", ["°C", "°F"])
def test_placeholders_are_not_temperatures(placeholder, unit):
    rows = [(t, a, placeholder if n < 3 or 20 <= n < 50 else b, c, d) for n, (t, a, b, c, d) in enumerate(ROWS)]
    log = read(table(rows=rows), units=dict.fromkeys(HEADER[1:], unit))
    assert log.skipped == {"missing_value": 33}


def test_a_probe_that_only_ever_reads_zero_is_dead():
    key, details = refusal(table(rows=[(t, a, b, 0, d) for t, a, b, _, d in ROWS]))
    assert (key, details["column"]) == ("log_no_temperatures", "cold_inlet")


def test_brine_can_pass_through_zero():
    rows = [(t, 12, 7, brine, 5) for (t, *_), brine in zip(ROWS, (0.4, 0, 0, -0.3), strict=False)]
    assert read(table(rows=rows)).rows_used == 4


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([1.2, 0, 0, -0.8], [1.2, 0, 0, -0.8]),
        ([0, 0, 0], [0, 0, 0]),
        ([-12, 0, 0, -11], [-12, nan, nan, -11]),
        ([-39, -39.9, -40.5], [-39, -39.9, -40.5]),
        ([-39.9, -39.9, 1, -39.9], [nan, nan, 1, nan]),
        ([-39.9, -39.9], [nan, nan]),
    ],
)
def test_outdoors_zero_and_minus_39_9_are_real_when_reached_gradually(cells, expected):
    assert column("outdoor_temperature", cells) == same(expected)


def test_a_total_that_drops_to_zero_or_resets():
    assert column("heat_energy", [7, 8, 0, 10, 1, 2], "heat_energy, GJ") == same([7e9, 8e9, nan, 10e9, 1e9, 2e9])


def test_hourly_amounts_of_heat_add_up_to_a_total():
    total = column("heat_energy", [2, 4] * 5, "heat_energy, GJ")
    assert total == same([1e9 + 3e9 * n for n in range(10)])


def test_tonnes_in_an_hourly_archive_are_a_flow():
    amounts = [3.6, 7.2] * 5
    log = read(with_column("M1, т", amounts), columns={"hot_flow": "M1"})
    assert log.readings.values["hot_mass_flow"].tolist() == same([1, 2] * 5)
    for content in (with_column("M1, т", range(100, 110)), with_column("M1, т", amounts, timedelta(minutes=10))):
        assert refusal(content, columns={"hot_flow": "M1"})[0] == "log_flow_is_amount"


def test_switch():
    assert column("running", ["on", "Выкл.", 1450, 0.5, "?"]) == same([1, 0, 1, 0.5, nan])


def test_a_title_lends_no_unit():
    assert (
        read("Object;School 5 (annex)\n" + with_column("heat_power", [2]), ["heat_power"]).units["heat_power"] == "kW"
    )


def test_where_the_unit_comes_from():
    assert column("heat_power", [2], "heat_power (MW)", units={"heat_power": "W"}) == [2]
    assert column("heat_power", [2], "heat_power (MW)") == [2e6]
    assert column("heat_power", [2]) == [2e3]
    assert column("heat_energy", [2], bound={"heat_energy": "GJ"}) == [2e9]


@pytest.mark.parametrize(
    ("header", "bound", "key"),
    [
        ("heat_energy", ["heat_energy"], "log_no_unit"),
        ("heat_power", {"heat_power": "Gcal/h"}, "log_no_unit"),
        ("heat_power (hp)", ["heat_power"], "log_unknown_unit"),
    ],
)
def test_a_unit_is_never_guessed(header, bound, key):
    assert refusal(with_column(header, [1, 2]), bound)[0] == key


def test_only_the_temperatures_have_to_be_there():
    log = read(with_column("hot_flow", [1, 2]), ["hot_flow", "heat_energy"], columns={"hot_flow": ""})
    assert list(log.columns) == HEADER[1:]
    assert log.readings.time[0] == FIRST.timestamp()
