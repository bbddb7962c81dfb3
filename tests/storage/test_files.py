"""The stored formats."""

import os
from contextlib import suppress
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.analysis.windows import WINDOW
from custom_components.heat_exchanger.storage.caches import Marks, read_marks
from custom_components.heat_exchanger.storage.folder import Folder, Unreadable
from custom_components.heat_exchanger.storage.hours_file import append_windows, read_windows, replace_windows
from custom_components.heat_exchanger.storage.journal import CleaningMethod, Journal, RecordedCleaning
from custom_components.heat_exchanger.storage.journal_file import read_journal, write_journal

JOURNAL = Journal((RecordedCleaning(1e9, CleaningMethod.OPENED, "Накипь\n«2 мм»", True),), (2e9,), (1.0, 2.0), (3.0,))
HEADER, RECORD = 12, WINDOW.itemsize + 4


def hours(*numbers, hot_inlet=90):
    windows = np.zeros(len(numbers), WINDOW)
    windows["start"], windows["hot_inlet"] = np.multiply(numbers, 3600), hot_inlet
    return windows


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path / "exchanger")


def test_appended_hours_come_back_in_order_and_the_later_record_of_an_hour_stands(folder):
    append_windows(folder, hours(2, 3))
    append_windows(folder, hours(1, 3, hot_inlet=80))

    windows = read_windows(folder)

    assert windows[["start", "hot_inlet"]].tolist() == [(3600, 80), (7200, 90), (10800, 80)]
    assert not folder.kept_aside


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(place=st.integers(0, HEADER + 5 * RECORD - 1), truncate=st.booleans())
def test_damage_costs_only_the_records_that_it_touches(tmp_path_factory, place, truncate):
    folder = Folder(tmp_path_factory.mktemp("store"))
    replace_windows(folder, hours(0, 1, 2, 3, 4))
    content = bytearray(folder.read("windows.bin"))
    content[place] ^= 1
    content = bytes(content[:place] if truncate else content)
    folder.replace("windows.bin", content)
    touched = (place - HEADER) // RECORD

    windows = read_windows(folder)

    if truncate or not 8 < place < HEADER:  # there, a flipped bit reads as a newer version
        sound = [hour for hour in range(5) if (hour < touched if truncate else hour != touched)]
        assert windows.tobytes() == hours(*sound).tobytes()
    assert [kept.copy.read_bytes() for kept in folder.kept_aside] == [content]
    assert read_windows(Folder(folder.path)).tobytes() == windows.tobytes()


@pytest.mark.parametrize("left", [0, 2, 3])
def test_a_cut_between_two_records_is_noticed_once(folder, left):
    replace_windows(folder, hours(0, 1, 2))
    append_windows(folder, hours(3))
    cut = folder.read("windows.bin")[: HEADER + left * RECORD]
    folder.replace("windows.bin", cut)

    for _ in range(2):
        assert len(read_windows(folder)) == left
    assert [(kept.cause, kept.copy.read_bytes()) for kept in folder.kept_aside] == [(Unreadable.DAMAGED, cut)]


@pytest.mark.parametrize("writes", range(4))
def test_a_history_that_is_being_shortened_is_sound_after_every_write(folder, writes):
    replace_windows(folder, hours(0, 1, 2))
    allowed, replace = iter(range(writes)), folder.replace

    with patch.object(folder, "replace", lambda *file: [next(allowed), replace(*file)]), suppress(StopIteration):
        replace_windows(folder, hours(0))

    assert len(read_windows(folder)) == (3 if writes < 2 else 1)
    assert not folder.kept_aside


@pytest.mark.parametrize("name", ["journal.json", "journal.spare.json"])
@pytest.mark.parametrize("content", [b"", b'{"version": 1, "clean', b"[]", b"\xff\0", b'{"version": 1}'])
def test_one_damaged_copy_of_the_journal_loses_nothing(folder, name, content):
    write_journal(folder, JOURNAL)
    folder.replace(name, content)

    assert read_journal(folder) == JOURNAL
    assert [(kept.cause, kept.copy.read_bytes()) for kept in folder.kept_aside] == [(Unreadable.DAMAGED, content)]
    assert folder.read("journal.json") == folder.read("journal.spare.json")


def test_a_newer_journal_is_never_overwritten(folder):
    newer = b'{"version": 99, "washes": []}'
    for name in ("journal.json", "journal.spare.json"):
        folder.replace(name, newer)

    assert read_journal(folder) == Journal()
    write_journal(folder, JOURNAL)

    assert {(kept.cause, kept.copy.read_bytes()) for kept in folder.kept_aside} == {(Unreadable.NEWER, newer)}


@pytest.mark.parametrize("content", [b"", b"[]", b'{"backfilled_until": "soon"}'])
def test_unreadable_marks_count_as_none(folder, content):
    folder.replace("marks.json", content)

    assert read_marks(folder) == Marks()


def test_a_late_write_cannot_bring_a_removed_folder_back(folder):
    folder.close()
    folder.remove()

    with pytest.raises(OSError, match="unloaded"):
        append_windows(folder, hours(1))
    assert not folder.path.exists()


@pytest.mark.parametrize("moves", range(5))
def test_files_that_change_together_are_all_old_or_all_new_after_a_crash(folder, moves):
    for name in "ab":
        folder.replace(name, b"old")
    allowed, rename = iter(range(moves)), os.rename

    def move(source, target):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        rename(source, target)

    crash = patch.multiple(os, rename=move, replace=move)
    with crash, patch("shutil.rmtree"), suppress(KeyboardInterrupt), folder.together() as draft:
        for name in "ab":
            draft.replace(name, b"new")
    restarted = Folder(folder.path)
    restarted.recover()

    content = b"new" if moves >= 3 else b"old"
    assert {path.name: path.read_bytes() for path in folder.path.iterdir()} == {"a": content, "b": content}
