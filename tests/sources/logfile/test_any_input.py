"""Whatever a file holds, reading it gives sound readings or names a cause."""

import json
import random
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import custom_components.heat_exchanger
from custom_components.heat_exchanger.analysis.plant import Application
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.analysis.windows import MEANS
from custom_components.heat_exchanger.thermal.problem import InputError

from .books import biff, html_rows, small_compound, spreadsheetml, xls, xlsx_parts, xml_rows, zipped
from .logs import HEADER, NOW, ROWS, read, table, workbook

STRINGS = Path(custom_components.heat_exchanger.__file__).with_name("strings.json")
MESSAGES = json.loads(STRINGS.read_text(encoding="utf-8"))["exceptions"]
BOUND = {"hot_flow": "m³/h", "heat_energy": "Gcal", "outdoor_temperature": "°C", "running": None}
QUICK = settings(max_examples=100, derandomize=True, deadline=None, database=None)

junk = st.text(max_size=8) | st.text('0123456789-+.,:/ eTZ"', max_size=24)
numbers = (
    st.floats(20, 120).map(repr) | st.floats().map(repr) | st.sampled_from(["0", "-39.9", "---", "1e308 MW"]) | junk
)
moments = st.datetimes().map(str) | st.sampled_from([f"{row[0]:%d.%m.%Y %H:%M}" for row in ROWS])
stamps = moments | st.integers(0, 10**13).map(str) | junk


def check(content):
    try:
        log = read(content, BOUND, time_zone="Europe/Kyiv")
    except InputError as error:
        message = MESSAGES[error.key]["message"].format(**error.placeholders)
    else:
        message = None
        assert 0 < log.rows_used <= log.rows_read
        assert (np.diff(log.readings.time) > 0).all()
        assert log.readings.time[-1] <= NOW
        assert not any(np.isinf(column).any() for column in log.readings.values.values())
        windows = summarise(log.readings, Application.HEATING)
        assert not any(np.isinf(windows[name]).any() for name in MEANS)
    assert message != ""


@QUICK
@given(st.sampled_from([b"", b"\xff\xfe", b"\x1f\x8b", b"PK\x03\x04"]), st.binary(max_size=300))
def test_any_bytes(signature, content):
    check(signature + content)


SHORT = [HEADER, *ROWS[:6]]
FILES = {
    "csv": table(rows=ROWS[:6]).encode(),
    "xlsx": workbook(Log=SHORT),
    "xls": xls(Log=SHORT),
    "excel 5": small_compound(biff(5, SHORT)),
    "excel 2": biff(2, SHORT, formulas=True),
    "spreadsheetml": spreadsheetml(Log=SHORT).encode(),
    "html": f"<table>{html_rows(SHORT)}".encode(),
}


def damaged(content, seed):
    """Overwrite, cut out or put in a few bytes."""
    chance = random.Random(seed)
    for _ in range(chance.randint(1, 4)):
        place, insert = chance.randrange(len(content)), chance.randbytes(chance.randint(0, 4))
        content = content[:place] + insert + content[place + chance.choice([len(insert)] * 9 + [0, 7]) :]
    return content


@pytest.mark.parametrize("kind", FILES)
def test_any_damage(kind):
    for seed in range(100):
        check(damaged(FILES[kind], seed))


def test_any_damage_inside_a_workbook():
    parts = {name: part.encode() for name, part in xlsx_parts(xml_rows(SHORT)).items()}
    for seed, name in enumerate(list(parts) * 20):
        check(zipped(parts | {name: damaged(parts[name], seed)}))


@QUICK
@given(st.lists(st.tuples(stamps, st.lists(numbers, max_size=9)), max_size=8), st.booleans())
def test_any_table(rows, sound_ports):
    ports = ["105", "64", "47", "59"] * sound_ports
    check("\n".join(";".join(row) for row in [[*HEADER, *BOUND], *([stamp, *ports, *cells] for stamp, cells in rows)]))


@QUICK
@given(st.lists(st.tuples(st.sampled_from([*HEADER, *BOUND]), numbers, stamps), max_size=8))
def test_any_history_download(rows):
    sound = [(port, "50", "2026-01-11T00:00:00Z") for port in HEADER[1:]]
    check("\n".join(["entity_id;state;last_changed", *("sensor." + ";".join(row) for row in sound + rows)]))
