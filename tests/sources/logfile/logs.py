"""Small logs, and ways to write and read them."""

import io
from datetime import UTC, datetime, timedelta

import numpy as np
import openpyxl
import pytest

from custom_components.heat_exchanger.analysis.readings import PORTS, Channel
from custom_components.heat_exchanger.sources.logfile.reader import read_log
from custom_components.heat_exchanger.sources.logfile.request import Request, Source
from custom_components.heat_exchanger.sources.logfile.table import open_tables, pick_table
from custom_components.heat_exchanger.thermal.problem import InputError

HEADER = ["time", *map(str, PORTS)]
NOW = datetime(2027, 1, 1, tzinfo=UTC).timestamp()
FIRST = datetime(2026, 1, 11, tzinfo=UTC)
ROWS = [
    (FIRST + timedelta(hours=h), 105 + h % 3 / 10, 64 + h % 2 / 10, 47.5 - h % 4 / 10, 59.1 + h % 5 / 10)
    for h in range(72)
]
STEADY = "105,64,47.5,59.1"


def table(header=HEADER, rows=ROWS, stamp="%Y-%m-%d %H:%M", separator=",", point="."):
    """Write rows; `stamp` is a format or a function of the time."""
    write = stamp if callable(stamp) else lambda time: time.strftime(stamp)
    lines = [[write(time), *(f"{value:.6g}".replace(".", point) for value in values)] for time, *values in rows]
    return "".join(separator.join(line) + "\n" for line in [header, *lines])


def at(*stamps):
    """Write steady rows at these times."""
    return "\n".join([",".join(HEADER), *(f"{stamp},{STEADY}" for stamp in stamps)])


def with_column(header, cells, step=timedelta(hours=1)):
    """Write steady rows with one more column."""
    rows = [f"{FIRST + n * step:%Y-%m-%d %H:%M};105.0;64;47.5;59.1;{cell}" for n, cell in enumerate(cells)]
    return "\n".join([";".join([*HEADER, header]), *rows])


def workbook(**sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([cell.replace(tzinfo=None) if isinstance(cell, datetime) else cell for cell in row])
    book.save(out)
    return out.getvalue()


def sources(bound=()):
    """Bind the ports and more inputs, given as keys or as a mapping to their sensors' units."""
    units = bound if isinstance(bound, dict) else dict.fromkeys(bound)
    return {Channel(key): Source(f"sensor.{key}", unit=units.get(key)) for key in (*PORTS, *units)}


def read(content, bound=(), sheet=None, **options):
    file = io.BytesIO(content.encode() if isinstance(content, str) else content)
    return read_log(pick_table(open_tables(file), sheet), Request(sources(bound), UTC, NOW, **options))


def refusal(content, *args, **options):
    """Return the key and the placeholders of the error that reading raises."""
    with pytest.raises(InputError) as caught:
        read(content, *args, **options)
    return caught.value.key, caught.value.placeholders


def assert_rows(log, rows=ROWS):
    found = np.array([log.readings.time, *(log.readings.values[port] for port in PORTS)]).T
    np.testing.assert_allclose(found, [(time.timestamp(), *values) for time, *values in rows], rtol=0, atol=1e-6)
