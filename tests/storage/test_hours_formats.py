"""The hours as each format wrote them. Never regenerate these files: migrate from them."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.windows import FIELDS, Window, each
from custom_components.heat_exchanger.storage.folder import Folder, Unreadable
from custom_components.heat_exchanger.storage.hours_file import (
    append_windows,
    decode_hours,
    read_unfinished,
    read_windows,
)

FIRST = Path(__file__).with_name("format_1") / "store"
SECOND = Path(__file__).with_name("hours_format_2")


def test_the_first_format_is_read_untouched_and_migrates_whole_with_the_next_hour(tmp_path):
    folder = Folder(shutil.copytree(FIRST, tmp_path / "store"))
    original = folder.read("windows.bin")
    hours = read_windows(folder)
    assert folder.read("windows.bin") == original
    # After a header of 12 bytes, each hour had 68 and a checksum.
    assert [hour.tobytes()[:68] for hour in hours] == [original[at : at + 68] for at in range(12, len(original), 72)]
    assert all(np.isnan(hours[name]).all() for name in FIELDS[FIELDS.index("make_up_flow") : -1])

    later = hours[-1:].copy()
    later["start"] += 3600
    append_windows(folder, later)

    assert folder.read("windows.bin")[8] == 2
    assert read_windows(folder).tobytes() == hours.tobytes() + later.tobytes()
    assert not folder.kept_aside


@pytest.mark.parametrize("version", [0, 2])
def test_a_damaged_version_number_loses_no_hour_of_the_first_format(version):
    content = bytearray((FIRST / "windows.bin").read_bytes())
    content[8] = version
    hours, problem = decode_hours(bytes(content))
    assert (len(hours), problem) == (72, Unreadable.DAMAGED)


def test_the_second_format_still_loads(tmp_path):
    """Every field holds its own place in the row, counted from 1, so that none can take another's."""
    folder = Folder(shutil.copytree(SECOND, tmp_path / "store"))
    names = (
        "minutes running_minutes steady_minutes moved hot_inlet hot_outlet cold_inlet cold_outlet outdoor hot_flow"
        " cold_flow hot_mass_flow cold_mass_flow power metered_power running hot_pressure_drop cold_pressure_drop"
        " make_up_flow circulation_flow circulation_temperature units_in_service supply_setpoint cold_main"
        " energy_total step interval"
    )
    fields = {name: place for place, name in enumerate(names.split(), 2)}
    assert list(each(read_windows(folder))) == [Window(start=1767225600 + 3600 * hour, **fields) for hour in range(3)]
    assert list(each(read_unfinished(folder))) == [Window(start=1767236400, **fields)]
    assert not folder.kept_aside
