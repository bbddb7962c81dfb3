"""What befalls a running exchanger: crashes, a full disk and a clock that jumps."""

import errno
import shutil
from contextlib import contextmanager
from unittest.mock import patch

from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.heat_exchanger.analysis.monitor import Monitor

PACKAGE = "custom_components.heat_exchanger"


def folder(site):
    return site.history.folder.path


def full_disk():
    return patch("os.fsync", side_effect=OSError(errno.ENOSPC, "No space left on device"))


@contextmanager
def counted_hours():
    """Gather how many hours each step of the analysis is given."""
    counts, advance = [], Monitor.advance
    with patch.object(Monitor, "advance", lambda self, windows: counts.append(len(windows)) or advance(self, windows)):
        yield counts


async def crash(site, copy):
    """Restart with the files as they are this instant."""
    path = folder(site)
    shutil.copytree(path, copy)
    await site.stop()
    shutil.rmtree(path)
    shutil.copytree(copy, path)
    await site.start()


async def set_clock(site, moment):
    site.freezer.move_to(moment)
    async_fire_time_changed(site.hass, fire_all=True)  # timers run on a clock that does not jump
    await site.settle()
