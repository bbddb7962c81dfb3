"""A disk that is really full, while hours of live readings pass; then a crash."""

import errno
import resource
import shlex
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from benchmarks.cost.bench import HOUR, Bench
from custom_components.heat_exchanger.storage.folder import Folder
from custom_components.heat_exchanger.storage.hours_file import read_unfinished, read_windows
from demo.client import ApiError
from demo.instance import newest_python

from .log import our_complaints
from .past import hours, import_hours, notes, ratios, record_cleaning, repairs

PRIVATE_MOUNTS = ["unshare", "--map-root-user", "--mount"]


def can_mount(folder):
    try:
        return not subprocess.run([*PRIVATE_MOUNTS, "mount", "-t", "tmpfs", "x", folder], check=False).returncode
    except FileNotFoundError:
        return False


def python_on_a_small_disk(script, folder):
    """Write a Python for which, alone, the folder is a tmpfs of one megabyte."""
    inner = f'mkdir -p {shlex.quote(str(folder))} && mount -t tmpfs -o size=1m small "$_" && exec "$0" "$@"'
    command = shlex.join([*PRIVATE_MOUNTS, "bash", "-c", inner, str(newest_python())])
    script.write_text(f'#!/bin/sh\nexec {command} "$@"\n')
    script.chmod(0o755)
    return script


def as_seen_by(home, path):
    return Path(f"/proc/{home.process.pid}/root{path}")


@contextmanager
def filled(home):
    filler = as_seen_by(home, home.store("filler"))
    with pytest.raises(OSError, check=lambda error: error.errno == errno.ENOSPC):
        filler.write_bytes(bytes(2_000_000))
    yield "No space left on device"
    filler.unlink()


@contextmanager
def limited(home):
    _, most = before = resource.prlimit(home.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(home.process.pid, resource.RLIMIT_FSIZE, (1, most))
    yield "File too large"
    resource.prlimit(home.process.pid, resource.RLIMIT_FSIZE, before)


@pytest.fixture
def bench(tmp_path):
    if not hasattr(resource, "prlimit"):
        pytest.skip("needs Linux")
    return Bench(tmp_path)


def test_a_full_disk_loses_nothing(bench, tmp_path):
    full, python = limited, None
    if can_mount(tmp_path):
        full, python = filled, python_on_a_small_disk(tmp_path / "python", tmp_path / "home/.storage/heat_exchanger")
    with bench.home("home", python=python) as home:
        home.patient = False  # a limit on the size of files stops the recorder too
        entry = home.add_exchanger("Substation")
        folder, began = Folder(as_seen_by(home, home.store(entry))), time.time()
        record_cleaning(home, entry, 30, "before")
        home.skip(2 * HOUR)

        with full(home) as cause:
            with pytest.raises(ApiError, match=cause):
                record_cleaning(home, entry, 20, "refused")
            with pytest.raises(ApiError, match=cause):
                import_hours(home, entry, hours(80, days=60))
            home.skip(HOUR)
            for _ in range(12):
                home.skip(HOUR / 4)
                assert repairs(home) == {"storage_failed"}
            assert float(home.state(home.entities(entry)["cleanliness"])["state"]) > 0
        home.skip(2 * HOUR)

        assert not repairs(home)
        assert notes(home, entry) == ["before"]
        assert len(ratios(home, entry)) <= 2
        stored = read_windows(folder)["start"].tolist()
        assert len(stored) >= 7
        assert stored == [stored[0] + HOUR * hour for hour in range(len(stored))]
        assert abs(stored[0] - began) <= HOUR
        assert not folder.kept_aside
    assert [complaint for complaint in our_complaints(home.log) if cause not in complaint] == []


def test_a_crash_loses_under_an_hour_of_readings(bench):
    with bench.home("home") as home:
        entry = home.add_exchanger("Substation")
        home.skip(3.7 * HOUR)
        home.kill()

    folder = Folder(home.store(entry))
    minutes = {row["start"]: int(row["minutes"]) for read in (read_unfinished, read_windows) for row in read(folder)}
    assert sum(minutes.values()) >= 3.7 * 60 - 60
    assert not folder.kept_aside
