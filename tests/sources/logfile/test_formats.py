"""One log, saved in the ways that operators save it, gives the same readings."""

import gzip
from datetime import time, timedelta

import pytest

from custom_components.heat_exchanger.sources.logfile import limits, stamps, text
from custom_components.heat_exchanger.sources.logfile import table as opening

from .books import zipped
from .logs import HEADER, ROWS, STEADY, assert_rows, at, read, refusal, table, workbook

PLAIN = table()
HEAD, BODY = PLAIN.split("\n", 1)
RUSSIAN = ["Дата", "Т1, °C", "Т2, °C", "Т21, °C", "Т11, °C"]
ARCHIVE = table(RUSSIAN, stamp="%d.%m.%Y %H:%M", separator=";", point=",")
FORMS = {
    "plain": PLAIN,
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16": table(separator="\t").encode("utf-16"),
    "utf-16 unmarked": PLAIN.encode("utf-16-be"),
    "gzip": gzip.compress(PLAIN.encode()),
    "cr": PLAIN.replace("\n", "\r"),
    "blank rows": PLAIN.replace("\n", "\r\n \r\n,,,,\r\n"),
    "newest first": table(rows=ROWS[::-1]),
    "shuffled": table(rows=ROWS[1::2] + ROWS[::2]),
    "headers as words": table([" Time", "HOT INLET", "Hot-Outlet (°C)", "cold inlet °C", "sensor.cold_outlet"]),
    "quoted decimal commas": '"' + table(separator='","', point=",").replace("\n", '"\n"')[:-1],
    "trailing separators": PLAIN.replace("\n", ",\n"),
    "empty to a sheet's last column": PLAIN.replace("\n", "," * 16_379 + "\n"),
    "titles": f'sep=,\n"ИТП 1" report\nPeriod,2026-01-11,2026-01-13\n\n{PLAIN}',
    "groups, units and numbers": f",Temperatures,,,\n{HEAD}\n,°C,°C,°C,°C\n1,2,3,4,5\n{BODY}",
    "two-row header": f"Time,Hot,,Cold,\n,inlet,outlet,inlet,outlet\n{BODY}",
    "wrapped header": f'time,"hot\ninlet",hot_outlet,cold_inlet,cold_outlet\n{BODY}',
    "fahrenheit": table([f"{h} [°F]" for h in HEADER], [(t, *(v * 1.8 + 32 for v in vs)) for t, *vs in ROWS]),
    "workbook": workbook(About=[["Period", ROWS[0][0], ROWS[-1][0]]], Log=[["Hourly report"], [], HEADER, *ROWS]),
    "workbook, text among dates": workbook(
        Log=[HEADER, *((f"{t:%d.%m.%Y %H:%M}" if t.hour % 2 else t, *values) for t, *values in ROWS)]
    ),
    "workbook, drifting times": workbook(Log=[HEADER, *((t - timedelta(seconds=0.004), *v) for t, *v in ROWS)]),
    "workbook, hour apart": workbook(Log=[["date", *HEADER], *((t.date(), time(t.hour), *v) for t, *v in ROWS)]),
}


@pytest.mark.parametrize("form", FORMS)
def test_same_readings(form):
    log = read(FORMS[form])
    assert_rows(log)
    assert (log.rows_read, log.rows_used, log.skipped) == (72, 72, {})


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "cp866", "koi8-r", "utf-16"])
def test_meter_archive(encoding):
    content = f"Часовой архив\nИТП 1;;\n\n{ARCHIVE}Итого;7567;4611;3420;4269\n".encode(encoding)
    # Typed with a Latin T and without the unit.
    log = read(content, columns=dict(zip(HEADER, ("дата", "T1", "T2", "T21", "Т11, °C"), strict=True)))
    assert_rows(log)
    assert log.skipped == {"no_time": 1}


def test_western_code_page():
    content = table([*HEADER, "Rücklauf m³/h"], [(*row, 3.6) for row in ROWS]).encode("cp1252")
    log = read(content, columns={"hot_flow": "Rücklauf"})
    assert log.readings.values["hot_flow"] == pytest.approx(0.001)


def test_columns_by_position():
    assert_rows(read(BODY, columns={port: f"#{n}" for n, port in enumerate(HEADER, 1)}))


def test_workbook_hours_up_to_24():
    rows = [((t - timedelta(hours=1)).date(), timedelta(hours=t.hour or 24), *values) for t, *values in ROWS]
    assert_rows(read(workbook(Log=[["date", *HEADER], *rows])))


def test_dates_that_excel_turned_round():
    rows = [(t.replace(month=t.day, day=1) if t.day <= 12 else f"{t:%d/%m/%Y %H:%M}", *v) for t, *v in ROWS]
    assert_rows(read(workbook(Log=[HEADER, *rows])))


def test_history_download():
    lines = [
        f"sensor.{port},{row[n]:.1f},{row[0]:%Y-%m-%dT%H:%M}:0{n}.123Z"
        for n, port in enumerate(HEADER[1:], 1)
        for row in ROWS
    ]
    lines += ["sensor.lamp,on,2026-01-11T00:00:00Z", "sensor.hot_flow,60,2026-01-11T00:00:00Z"]
    lines += ["sensor.hot_inlet,unavailable,2026-01-13T22:00:30Z", "sensor.running,on,2026-01-01T00:00:00Z"]
    log = read("\n".join(["entity_id,state,last_changed", *lines]), {"hot_flow": "L/min", "running": None})
    assert_rows(log, ROWS[:-2] + ROWS[-1:])
    assert log.skipped == {"other_entity": 1, "missing_value": 1}
    assert log.readings.values["hot_flow"][0] == pytest.approx(0.001)
    assert log.missing["hot_flow"] > 60, "a history that ends is not held for days"
    assert log.readings.values["running"].all()


def test_each_probe_in_rows_of_its_own():
    lines = [f"{row[0]:%Y-%m-%d %H:%M}:0{n}{',' * n}{row[n]:.1f}" for row in ROWS for n in range(1, len(HEADER))]
    assert_rows(read("\n".join([HEAD, *lines])))


def test_every_row_is_accounted_for():
    odd = [
        f"2026-01-11 00:00,{STEADY}",
        "2026-01-11 01:00,---,64,47.5,59.1",
        "2026-01-20 00:00,---,64,47.5,59.1",
        "2026-01-20 01:00,105,64",
        "2026-01-20 02:00,105,0,64,1,47,5,59,1",
        f"2027-01-01 00:01,{STEADY}",
        f"2031-01-01 00:00,{STEADY}",
        f"1970-01-01 00:05,{STEADY}",
        f"2026-02-30 00:00,{STEADY}",
        HEAD,
    ]
    log = read("\n".join([HEAD, odd[1], BODY, odd[0], *odd[2:]]))
    assert_rows(log)
    assert log.skipped == {
        "duplicate": 2,
        "missing_value": 2,
        "extra_cells": 1,
        "future": 2,
        "too_old": 1,
        "no_time": 2,
    }
    assert (log.rows_read, log.rows_used) == (82, 72)


REFUSED = {
    "empty": (b"", "log_empty"),
    "header only": (HEAD, "log_no_table"),
    "one endless line": ("x" * 200_000, "log_no_table"),
    "workbook of prose": (workbook(Notes=[["Hello"]]), "log_no_table"),
    "pdf": (b"%PDF-1.7", "log_format"),
    "too wide": (PLAIN.replace("\n", ",1" * 1000 + "\n"), "log_too_wide"),
    "too wide further down": (PLAIN + BODY * 9 + "1," * 1001, "log_too_wide"),
    "too wide to end": ("T," * 100_000, "log_too_wide"),
    "one row of quoted lines": (PLAIN + BODY * 9 + '"1\n",' * 200_000, "log_open_quote"),
    "zipped csv": (zipped({"log.csv": PLAIN}), "log_format"),
    "cut workbook": (FORMS["workbook"][:2000], "log_damaged"),
    "cut gzip": (FORMS["gzip"][:100], "log_damaged"),
    "one probe": ("time,hot_inlet\n2026-01-11 00:00,100\n2026-01-11 01:00,100", "log_missing_inputs"),
    "header twice": (table([*HEADER, "hot_inlet"], [(*row, 1) for row in ROWS]), "log_column_ambiguous"),
    "commas twice over": (table(point=","), "log_extra_cells"),
    "daily": (table(rows=ROWS[::24], stamp="%Y-%m-%d"), "log_daily"),
    "hours lost": (table(stamp="%Y-%m-%d"), "log_daily"),
    "two plants": (table(rows=ROWS + [(t, 70, 40, 35, 50) for t, *_ in ROWS]), "log_repeated_times"),
    "all ahead": (at("2030-01-01 00:00"), "log_dates_out_of_range"),
    "dead probe": (PLAIN.replace(",47.", ",---"), "log_no_temperatures"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_refusal_names_the_cause(fault):
    content, key = REFUSED[fault]
    assert refusal(content)[0] == key


def test_wrong_columns_are_named():
    assert refusal(PLAIN, columns={"hot_inlet": "T1"}) == (
        "log_no_column",
        {"column": "T1", "columns": "; ".join(HEADER)},
    )
    assert refusal(PLAIN, columns={"hot_inlet": "hot_outlet"}) == ("log_column_twice", {"column": "hot_outlet"})
    assert refusal(PLAIN, columns={"time": "hot_inlet"}) == ("log_no_times", {"column": "hot_inlet", "value": "105"})


@pytest.mark.parametrize("copies", [1, 60])
def test_a_quote_left_open_does_not_swallow_rows(copies):
    content = f'{PLAIN}2026-01-20 00:00,{STEADY},"checked\n{BODY * copies}'
    assert refusal(content) == ("log_open_quote", {"line": 74})


@pytest.mark.parametrize(
    ("module", "limit", "form", "key"),
    [
        (opening, "MAX_BYTES", "plain", "log_too_large"),
        (text, "MAX_BYTES", "gzip", "log_too_large"),
        (text, "MAX_ROWS", "plain", "log_too_many_rows"),
        (stamps, "MAX_DATES", "plain", "log_dates_out_of_range"),
    ],
)
def test_limits(monkeypatch, module, limit, form, key):
    monkeypatch.setattr(module, limit, 2)
    assert refusal(FORMS[form])[0] == key


def test_limits_leave_room_for_ten_years_of_minutes():
    rows = 10 * 366 * 24 * 60
    assert rows < limits.MAX_ROWS
    assert rows * 150 < limits.MAX_BYTES


def test_joined_exports_must_have_the_same_columns():
    first = table(rows=ROWS[:36])
    assert_rows(read(first + table(rows=ROWS[36:])))
    other = table([HEADER[0], *HEADER[:0:-1]], [(time, *values[::-1]) for time, *values in ROWS[36:]])
    assert refusal(first + other) == ("log_header_changes", {"column": "hot_inlet", "value": "cold_outlet"})
