"""Runs the analysis over the stored hours, and again when the past changes.

The hours live on disk and are read only to recompute, so memory and daily work do not grow with age.
"""

import asyncio
import math
import time
from collections.abc import Callable
from contextlib import nullcontext
from typing import Final

import numpy as np
from homeassistant.core import HomeAssistant

from ..analysis.monitor import Monitor
from ..analysis.plant import Plant
from ..analysis.readings import HOUR
from ..analysis.windows import Windows, merge, no_windows
from ..storage.caches import digest_of, read_snapshot
from ..storage.journal import Journal
from .archive import Archive
from .background import ClosedError, async_analyse, recomputation_queue

CHUNK: Final = 500  # hours analysed between two chances to stop
AT_ONCE: Final = 3  # hours that take less time to analyse than to hand to the executor
FEW: Final = 48  # hours that one write appends, and that do not hold up a start
SNAPSHOT_EVERY: Final = 24  # hours
# An hour that was stored unfinished waits this long, from its start, for a fuller version from the sensors.
FULLER_WITHIN: Final = 3 * HOUR


class Replay:
    """Keeps the archive and the monitor in step."""

    def __init__(self, hass: HomeAssistant, archive: Archive, plant: Plant) -> None:
        """Start empty; `async_load` reads the disk."""
        self._hass = hass
        self._archive = archive
        self._plant = plant
        self.monitor = Monitor(plant, archive.journal.logbook)
        # Whether the monitor has yet to be recomputed from what is stored.
        self.stale = False
        # Counts the changes that did not come from the sensors, hour by hour.
        self.revision = 0
        self._incoming = no_windows()  # live hours that have not been dealt with
        self._waiting = no_windows()  # stored hours that the monitor has not seen, since they were not over
        self._misdated = no_windows()  # live hours from a clock that is behind the history
        self.last_hour = -math.inf  # the monitor's, or what it will be once the monitor is recomputed
        self._digest = 0
        self._hours_since_snapshot = 0
        self._closed = False
        self._lock = asyncio.Lock()
        self._journal_lock = asyncio.Lock()

    async def async_load(self) -> None:
        """Read the disk. Unless the snapshot is nearly current, leave the analysis `stale` for later."""
        await async_analyse(self._hass, self._load)

    def _load(self) -> None:
        windows = self._archive.load()
        logbook = self._archive.journal.logbook
        self.monitor = Monitor(self._plant, logbook)
        if snapshot := read_snapshot(self._archive.folder):
            digest, state = snapshot
            monitor = Monitor.restore(self._plant, logbook, state)
            if monitor and monitor.last_hour is not None:
                seen, unseen = _split(windows, monitor.last_hour)
                if digest_of(seen) == digest:
                    self.monitor, self._digest, windows = monitor, digest, unseen
        over, waiting = _split_over(windows)
        if len(over) > FEW:
            self.stale, self.last_hour = True, float(over["start"][-1])
            return
        _advance(self.monitor, over)
        self._note_seen(over, waiting)

    def is_ahead_of(self, now: float) -> bool:
        """Tell whether the history reaches past the clock, so that one of the two is wrong."""
        return self.last_hour > now

    def offer(self, windows: Windows) -> None:
        """Take finished hours from the sensors, for `async_work` to deal with."""
        if len(windows):
            self._incoming = merge(self._incoming, windows)

    def has_work(self, now: float) -> bool:
        """Tell whether `async_work` has anything to do."""
        overdue = len(self._waiting) and self._waiting["start"][0] + FULLER_WITHIN <= now
        return bool(self.stale or len(self._incoming) or overdue)

    async def async_work(self) -> None:
        """Store and analyse the offered hours, and recompute if that is due."""
        async with recomputation_queue(self._hass) if self.stale else nullcontext(), self._lock:
            self._refuse_if_closed()
            windows, self._incoming = self._incoming, no_windows()
            if self.is_ahead_of(time.time()):
                await self._async_weigh_clock(windows)
                windows = no_windows()
            else:
                self._misdated = no_windows()
                self._hold(windows)
            if self.stale:
                await self._async_refresh()
            await self._archive.async_save_held()
            await self._async_release(windows["start"][-1] if len(windows) else time.time() - FULLER_WITHIN)

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Put the hours under way where a start after a crash finds them."""
        if not self.is_ahead_of(time.time()):
            await self._archive.async_checkpoint(merge(self._incoming, unfinished))

    async def async_add(self, windows: Windows) -> None:
        """Merge hours from a log or the recorder: all of them or, on any error, none."""
        async with self._lock:
            self._refuse_if_closed()
            windows, _ = _split(windows, time.time())
            if not len(windows):
                return
            if len(windows) <= FEW and self._continues(windows):
                waiting = merge(self._waiting, windows)
                self.stale = True  # until the write is known to have ended
                await self._archive.async_append(waiting)
                self._waiting, self.stale = waiting, False
                await self._async_release(time.time() - HOUR)
                self.revision += 1
                return
            old = await self._archive.async_read()
            new = await async_analyse(self._hass, merge, old, windows)
            if self.stale or new.tobytes() != old.tobytes():
                await self._async_recompute(new, store=True)

    async def async_delete(self, start: float, end: float) -> int:
        """Delete the hours that begin in a period, and count them."""
        async with self._lock:
            self._refuse_if_closed()
            old = await self._archive.async_read()
            kept = old[(old["start"] < start) | (old["start"] >= end)]
            if len(kept) < len(old):
                await self._async_recompute(kept, store=True)
            return len(old) - len(kept)

    async def async_amend(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal: on disk at once, whatever else is under way, and then in the analysis."""
        async with self._journal_lock:
            self._refuse_if_closed()
            await self._archive.async_save_journal(change(self._archive.journal))
        try:
            async with self._lock:
                if self.stale or not self.monitor.amend(self._archive.journal.logbook):
                    await self._async_refresh()
                else:
                    await self._async_save_snapshot()
        except ClosedError:
            return  # it is stored, and the next start recomputes
        except asyncio.CancelledError:
            self.stale = True
            raise

    async def async_settled(self) -> Monitor:
        """Return a private copy of the monitor, once it reflects all that is stored."""
        async with self._lock:
            if self.stale:
                await self._async_refresh()
            return self.monitor.copy()

    async def async_close(self, unfinished: Windows) -> None:
        """Stop any recomputation, and store what is still in memory."""
        self._closed = True
        async with self._journal_lock, self._lock:
            if not self.is_ahead_of(time.time()):
                self._hold(merge(self._incoming, unfinished))
            await self._archive.async_save_held()
            if self._hours_since_snapshot and not self.stale:
                await self._async_save_snapshot()
            await self._archive.async_close()

    def _continues(self, windows: Windows) -> bool:
        last = self.monitor.last_hour
        return not self.stale and (last is None or bool(windows["start"][0] > last))

    def _hold(self, windows: Windows) -> None:
        if not len(windows):
            return
        if self._continues(windows):
            self._waiting = merge(self._waiting, windows)
            self._archive.hold(self._waiting[np.isin(self._waiting["start"], windows["start"])])
        else:
            self._archive.hold(windows)
            self.stale = True

    async def _async_weigh_clock(self, windows: Windows) -> None:
        """Believe a clock that is behind once it has dated as many hours as lie ahead of it, and drop those."""
        self._misdated = merge(self._misdated, windows)
        past, ahead = _split(await self._archive.async_read(), time.time())
        if len(self._misdated) >= len(ahead):
            await self._async_recompute(merge(past, self._misdated), store=True)

    async def _async_release(self, last_hour: float) -> None:
        """Show the monitor the waiting hours up to this one."""
        due, waiting = _split(self._waiting, last_hour)
        if not len(due):
            return
        if len(due) <= AT_ONCE:
            self.monitor.advance(due)
        else:
            monitor = self.monitor.copy()
            await async_analyse(self._hass, _advance, monitor, due)
            self.monitor = monitor
        self._note_seen(due, waiting)
        if self._hours_since_snapshot >= SNAPSHOT_EVERY:
            await self._async_save_snapshot()

    def _note_seen(self, seen: Windows, waiting: Windows) -> None:
        self._waiting, self.last_hour = waiting, self.monitor.last_hour or -math.inf
        self._digest = digest_of(seen, self._digest)
        self._hours_since_snapshot += len(seen)

    async def _async_refresh(self) -> None:
        self.stale = True
        await self._async_recompute(await self._archive.async_read(), store=False)

    async def _async_recompute(self, windows: Windows, *, store: bool) -> None:
        """Analyse these hours from the start, and only then let them replace the old ones."""
        over, waiting = _split_over(windows)
        monitor = Monitor(self._plant, self._archive.journal.logbook)
        for first in range(0, len(over), CHUNK):
            await async_analyse(self._hass, monitor.advance, over[first : first + CHUNK])
            self._refuse_if_closed()
        await async_analyse(self._hass, _advance, monitor, no_windows())
        if store:
            self.stale = True  # until the write is known to have ended
            await self._archive.async_replace(windows)
        self.monitor, self._digest, self.stale = monitor, 0, False
        self._note_seen(over, waiting)
        self.revision += 1
        await self._async_save_snapshot()

    async def _async_save_snapshot(self) -> None:
        self._hours_since_snapshot = 0
        state = await async_analyse(self._hass, self.monitor.copy().snapshot)
        await self._archive.async_save_snapshot(self._digest, state)

    def _refuse_if_closed(self) -> None:
        if self._closed:
            raise ClosedError


def _advance(monitor: Monitor, windows: Windows) -> None:
    """Advance, and let the first status fit the forecast here instead of on the event loop."""
    monitor.advance(windows)
    monitor.status(time.time())


def _split(windows: Windows, last_hour: float) -> tuple[Windows, Windows]:
    """Part the hours up to one from those after it. The latter are copied, so that they pin no large array."""
    cut = np.searchsorted(windows["start"], last_hour, side="right")
    return windows[:cut], windows[cut:].copy()


def _split_over(windows: Windows) -> tuple[Windows, Windows]:
    """Part the hours that are over from the one under way. Behind a wrong clock, all are over."""
    now = time.time()
    return _split(windows, math.inf if len(windows) and windows["start"][-1] > now else now - HOUR)
