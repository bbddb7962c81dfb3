"""The memory that the manual states is enough, and a small file cannot ask for more."""

import gzip
import random
import subprocess
import sys
from datetime import timedelta
from pathlib import Path

import pytest

from .books import serial, xlsx_parts, xml_rows, zipped
from .capped import INPUTS
from .logs import FIRST

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS")

# As docs/manual/file-formats.md says.
FIXED, EACH_ROW = 30_000_000, 100
HEADER = ["time", *INPUTS]
TOP = xml_rows([HEADER, *((FIRST + timedelta(hours=hour), 105, 64, 47, 59, 20, 5) for hour in range(600))])


def outcome(tmp_path, content, room):
    (tmp_path / "log").write_bytes(content)
    command = [sys.executable, "-m", "tests.sources.logfile.capped", tmp_path / "log", str(room)]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True, check=False)
    return done.stdout.strip() or done.stderr


def ordinary_workbook(count):
    chance, first = random.Random(1), serial(FIRST)
    means = dict(zip("BCDEFG", (105, 64, 47, 59, 20, 5), strict=True))
    rows = (
        f'<row r="{n}" ht="15" customHeight="1"><c r="A{n}" s="1"><v>{first + n / 1440}</v></c>'
        + "".join(f'<c r="{column}{n}"><v>{mean + chance.random():.2f}</v></c>' for column, mean in means.items())
        + "</row>"
        for n in range(2, count + 2)
    )
    return zipped(xlsx_parts(xml_rows([HEADER]) + "".join(rows)))


def test_a_workbook_of_200_000_rows(tmp_path):
    assert outcome(tmp_path, ordinary_workbook(200_000), FIXED + 200_000 * EACH_ROW) == "200000"


def test_a_month_of_rows_a_few_seconds_apart(tmp_path):
    lines = (
        f"2026-01-{day:02} {second // 3600:02}:{second // 60 % 60:02}:{second % 60:02},105,64,47,59,20,5"
        for day in range(1, 31)
        for second in range(0, 86400, 3)
    )
    assert outcome(tmp_path, "\n".join([",".join(HEADER), *lines]).encode(), FIXED + 864_000 * EACH_ROW) == "864000"


SMALL = {
    "one huge row": (lambda: zipped(xlsx_parts(f"{TOP}<row>{'<c><v>1</v></c>' * 2_000_000}</row>")), "log_too_wide"),
    "21,000 columns": (
        lambda: gzip.compress((",".join(HEADER) + "\n" + ("2026-01-11 00:00" + ",47" * 21_000 + "\n") * 2000).encode()),
        "log_too_wide",
    ),
    "a million styles": (
        lambda: zipped(xlsx_parts(TOP, styles=f"<cellXfs>{'<xf><alignment/></xf>' * 1_000_000}</cellXfs>")),
        "log_too_many_styles",
    ),
    "one long string in every cell": (
        lambda: zipped(
            xlsx_parts(TOP + f"<row>{'<c t="s"><v>0</v></c>' * 1000}</row>" * 700, f"<si><t>{'ж' * 32_000}</t></si>")
        ),
        "log_extra_cells",
    ),
}


@pytest.mark.parametrize("case", SMALL)
def test_a_small_file_that_unpacks_to_much(tmp_path, case):
    write, key = SMALL[case]
    assert outcome(tmp_path, write(), 2 * FIXED) == key
