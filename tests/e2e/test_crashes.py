"""kill −9 at the worst moments of a save, an import and a back-fill."""

import signal
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from websockets import ConnectionClosed

from demo.client import wait_for
from demo.instance import INTEGRATION, Instance

from .log import our_complaints
from .past import add_exchanger, give_statistics, hours, import_hours, notes, ratios, record_cleaning, repairs

TRIPWIRE = Path(__file__).with_name("tripwire")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home")
    with Instance(folder, configuration="tripwire:\n", integrations=(INTEGRATION, TRIPWIRE)) as instance:
        yield instance
    assert our_complaints(instance.log) == []


def add_saved_exchanger(home, name):
    """Add an exchanger, and wait for Home Assistant's own delayed saves."""
    entry = add_exchanger(home, name)
    entries = home.folder / ".storage/core.config_entries"
    wait_for(lambda: entries.exists() and entry in entries.read_text(), "the entry to be saved")
    wait_for((home.folder / ".storage/auth").exists, "the owner to be saved")
    return entry


@contextmanager
def killed(home, event, file):
    """Let the block run into SIGKILL, and start again. Nothing may be damaged or left half written."""
    home.call("tripwire.arm", event=event, file=file)
    with suppress(ConnectionClosed, OSError):
        yield
    assert home.process.wait(60) == -signal.SIGKILL
    home.kill()
    home.start()
    assert not repairs(home)


def drafts(home):
    return list(home.folder.glob(".storage/heat_exchanger/*/*.tmp"))


def test_a_cleaning_is_kept_from_the_moment_that_it_is_confirmed(home):
    entry = add_saved_exchanger(home, "north")
    import_hours(home, entry, hours(40, days=30))
    record_cleaning(home, entry, 30, "first")

    with killed(home, "os.rename", "journal.json.tmp"):
        record_cleaning(home, entry, 25, "never confirmed")
    assert notes(home, entry) == ["first"]
    assert not drafts(home)

    with killed(home, "open", "snapshot.bin.tmp"):
        record_cleaning(home, entry, 20, "stored, but not yet analysed")
    assert notes(home, entry) == ["first", "stored, but not yet analysed"]
    assert len(ratios(home, entry)) == 30


def test_an_import_is_absent_or_complete(home):
    entry = add_saved_exchanger(home, "south")
    import_hours(home, entry, hours(20, days=10))

    with killed(home, "os.rename", "windows.bin.tmp"):
        import_hours(home, entry, hours(80, days=60))
    assert ratios(home, entry) == pytest.approx([0.342] * 10, abs=0.003)
    assert not drafts(home)

    # The hours are in place, and the snapshot is still that of the old ones.
    with killed(home, "os.rename", "snapshot.bin.tmp"):
        import_hours(home, entry, hours(80, days=60))
    assert ratios(home, entry) == pytest.approx([0.342] * 70, abs=0.003)


def test_a_back_fill_is_done_again_at_the_next_start(home):
    entry = add_saved_exchanger(home, "west")
    marks = home.folder / ".storage/heat_exchanger" / entry / "marks.json"
    wait_for(marks.exists, "the first back-fill, which finds nothing")
    give_statistics(home, "west", hours(40, days=30))
    marks.unlink()

    with killed(home, "os.rename", "windows.bin.tmp"):
        home.rest(f"/api/config/config_entries/entry/{entry}/reload", {})

    assert wait_for(lambda: ratios(home, entry), "the back-fill") == pytest.approx([0.342] * 30, abs=0.003)
