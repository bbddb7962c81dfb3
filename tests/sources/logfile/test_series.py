"""Exports of databases, and the inputs of real pipework in any shape of table."""

from datetime import UTC, timedelta
from io import BytesIO

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.readings import Channel
from custom_components.heat_exchanger.sources.logfile.preview import preview
from custom_components.heat_exchanger.sources.logfile.reader import read_log
from custom_components.heat_exchanger.sources.logfile.request import Request, Source
from custom_components.heat_exchanger.sources.logfile.table import open_tables

from .logs import FIRST, HEADER, NOW, ROWS, assert_rows, read, refusal, sources, table, with_column, workbook

PORTS = HEADER[1:]
RANGE = "2026-01-01T00:00:00Z,2026-02-01T00:00:00Z"


def long(write, rows=ROWS, names=PORTS):
    return "".join(f"{write(name, row[0], row[n])}\n" for n, name in enumerate(names, 1) for row in rows)


def stamp(time):
    return f"{time:%Y-%m-%dT%H:%M:%S}Z"


def flux(columns, body):
    """Put a result's annotations and header above its rows."""
    cells = ",x" * (columns.count(",") + 5)
    annotations = f"#group{cells}\n#datatype{cells}\n#default,_result{cells[2:].replace('x', '')}\n"
    return f"{annotations},result,table,_start,_stop,{columns}\n{body}\n"


def home_assistants(port, n, field="value", unit="°C", scale=1.0, offset=0.0):
    rows = "".join(f",,{n},{RANGE},{stamp(r[0])},{r[n] * scale + offset},{field},{unit},sensor,{port}\n" for r in ROWS)
    return flux("_time,_value,_field,_measurement,domain,entity_id", rows)


EXPORTS = {
    "influx wide": flux(
        f"_time,_measurement,{','.join(PORTS)}",
        "".join(f",,0,{RANGE},{stamp(t)},itp,{','.join(map(str, values))}\n" for t, *values in ROWS),
    ),
    "influx long": flux(
        "_time,_value,_field,_measurement,site", long(lambda p, t, v: f",,0,{RANGE},{stamp(t)},{v},{p},itp,north")
    ),
    "influx long, named by a tag": flux(
        "_time,_value,_field,probe", long(lambda p, t, v: f",,0,{RANGE},{stamp(t)},{v},temperature,{p}")
    ),
    "influx without annotations": ",result,table,_time,_value,_field\n"
    + long(lambda p, t, v: f",_result,0,{stamp(t)},{v},{p}"),
    "influx, columns in another order for each series": "".join(
        flux("_time,_value,_field", long(lambda p, t, v: f",,0,{RANGE},{stamp(t)},{v},{p}", names=PORTS[:2]))
        if first
        else flux(
            "_field,_value,_time",
            "".join(f",,0,{RANGE},{PORTS[n]},{r[n + 1]},{stamp(r[0])}\n" for n in (2, 3) for r in ROWS),
        )
        for first in (True, False)
    ),
    "influx of home assistant": "".join(
        home_assistants(port, n, unit="°F", scale=1.8, offset=32) for n, port in enumerate(PORTS, 1)
    ),
    "influx 1 in nanoseconds": f"name,tags,time,{','.join(PORTS)}\n"
    + "".join(f"itp,,{t.timestamp():.0f}000000000,{','.join(map(str, values))}\n" for t, *values in ROWS),
    "grafana": '\ufeffsep=;\n"Series";"Time";"Value"\n' + long(lambda p, t, v: f'"{p}";"{t.isoformat()}";{v}'),
    "grafana, time first": "Time,Metric,Value\n" + long(lambda p, t, v: f"{t:%Y-%m-%d %H:%M:%S},{p} (°C),{v}"),
    "a controller's": "Дата;Параметр;Значение\n"
    + long(lambda p, t, v: f"{t:%d.%m.%Y %H:%M};{p};{v:.1f}".replace(".", ",").replace(",", ".", 2)),
}


@pytest.mark.parametrize("export", EXPORTS)
def test_same_readings(export):
    log = read(EXPORTS[export])
    assert_rows(log)
    assert log.skipped == {}


def test_attributes_in_influx_are_other_series():
    log = read(EXPORTS["influx of home assistant"] + home_assistants("hot_inlet", 2, field="battery"))
    assert_rows(log)
    assert log.skipped == {"other_entity": 72}


def test_two_plants_in_one_export_need_a_choice():
    both = EXPORTS["influx long"] + EXPORTS["influx long"].replace("north", "south").replace(",105.", ",99.")
    assert refusal(both)[0] == "log_column_ambiguous"
    assert_rows(read(both, columns={port: f"{port} / north / itp" for port in PORTS}))


def test_series_that_share_their_times_keep_them():
    rows = [(FIRST + timedelta(minutes=5 * n), *row[1:]) for n, row in enumerate(ROWS)]
    assert_rows(read("Series;Time;Value\n" + long(lambda p, t, v: f"{p};{stamp(t)};{v}", rows)), rows)


def test_a_wide_log_may_have_a_name_and_a_state():
    assert_rows(read(table([*HEADER, "name", "state"], [(*row, 1, 1) for row in ROWS])))


def read_for(bound, content, **options):
    return read_log(open_tables(BytesIO(content.encode()))[0], Request(bound, UTC, NOW, **options))


def test_three_probes_and_a_meter():
    bound = sources(["hot_flow"])
    del bound[Channel.COLD_INLET]
    log = read_for(
        bound, table([*HEADER[:3], "cold_outlet", "hot_flow"], [(t, a, b, d, 3.6) for t, a, b, _, d in ROWS])
    )
    assert (log.lack, log.rows_used, set(log.readings.values)) == (None, 72, set(bound))


def test_a_loop_in_its_own_units():
    header = [*HEADER, "make_up_flow (l/min)", "circulation_flow (m3)", "circulation_temperature", "supply_setpoint"]
    rows = [(*row, 60, 3.6 + row[0].hour % 2 * 3.6, 85 if row[0].hour else -127, 60) for row in ROWS]
    values = read(table(header, rows), [name.split()[0] for name in header[5:]]).readings.values
    assert values["make_up_flow"] == pytest.approx(0.001)
    assert values["circulation_flow"][:2] == pytest.approx([0.001, 0.002])
    np.testing.assert_equal(values["circulation_temperature"][:2], [np.nan, 85])
    assert values["supply_setpoint"] == pytest.approx(60)


def test_the_cold_main_alone_is_not_the_exchangers_inlet():
    assert refusal(table(), ["circulation_temperature"])[1]["inputs"] == "circulation_temperature"


def test_units_in_service_as_a_number():
    log = read(with_column("units_in_service", [2, 1, 0, "---", "on"]), ["units_in_service"])
    np.testing.assert_equal(log.readings.values["units_in_service"], [2, 1, 0, np.nan, 1])


SWITCHES = sources() | {
    Channel.UNITS_IN_SERVICE: Source(switches=(Source("switch.a", "ТО 1"), Source("switch.b", "ТО 2")))
}


def test_units_in_service_from_a_column_for_each_switch():
    content = with_column("ТО 1;ТО 2", ["on;on", "вкл;выкл", "0;100", "0;0", "on;"])
    log = read_for(SWITCHES, content)
    np.testing.assert_equal(log.readings.values["units_in_service"], [2, 1, 1, 0, np.nan])
    assert log.columns["units_in_service"] == "ТО 1 + ТО 2"
    assert read_for(SWITCHES, content, columns={"units_in_service": ["#6", "#7"]}).columns == log.columns
    assert "units_in_service" not in read_for(SWITCHES, with_column("ТО 1", ["on", "on"])).columns


def test_units_in_service_from_the_history_of_switches():
    thrown = [("a", "on", -900), ("b", "off", -900), ("b", "on", 9.5), ("a", "off", 29.5), ("a", "unavailable", 69.5)]
    content = "entity_id,state,last_changed\n" + long(lambda p, t, v: f"sensor.{p},{v},{stamp(t)}")
    content += "".join(f"switch.{name},{state},{stamp(FIRST + timedelta(hours=h))}\n" for name, state, h in thrown)
    count = read_for(SWITCHES, content).readings.values["units_in_service"]
    np.testing.assert_equal(count, [1] * 10 + [2] * 20 + [1] * 40 + [np.nan] * 2)


def test_a_meter_alone():
    log = read(
        "Series;Time;Value\n" + long(lambda p, t, v: f"{p};{stamp(t)};{v}", names=["heat_power"]), ["heat_power"]
    )
    assert log.lack.placeholders["inputs"] == ", ".join(PORTS)
    assert log.readings.values["heat_power"] == pytest.approx([row[1] * 1000 for row in ROWS])


def test_preview():
    rows = [
        ["Архив"],
        ["Дата", "t1, °F", "t2", "Q, Гкал", "ТО 1", "ТО 2"],
        *([t, a, b, 0.125, "on", "off"] for t, a, b, *_ in ROWS),
    ]
    tables = open_tables(BytesIO(workbook(North=[HEADER, *ROWS], South=rows)))
    bound = SWITCHES | {Channel.ENERGY: Source(unit="MWh")}
    shown = preview(tables, tables[1], bound).as_json()
    assert (shown["sheets"], shown["sheet"], shown["headers"]) == (["North", "South"], "South", rows[1])
    assert shown["rows"][1] == ["2026-01-11 01:00:00", "105.1", "64.1", "0.125", "on", "off"]
    assert shown["columns"][2] == {"label": "Q, Гкал", "example": "0.125"}
    assert shown["guesses"] == {
        "date": "Дата",
        "hot_inlet": "t1, °F",
        "hot_outlet": "t2",
        "units_in_service": ["ТО 1", "ТО 2"],
        "heat_energy": "Q, Гкал",
    }
    assert shown["units"] == {"hot_inlet": "°F", "heat_energy": "Гкал"}
    assert [each["key"] for each in shown["inputs"] if each["needed"]] == PORTS
