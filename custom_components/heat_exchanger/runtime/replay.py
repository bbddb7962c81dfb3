"""Runs the analysis over the stored hours, and again when the past changes.

The hours live on disk and are read only to recompute, so memory and daily work do not grow with age.
"""

import asyncio
import logging
import math
import time
from collections.abc import Callable
from contextlib import nullcontext
from typing import Final

import numpy as np
from homeassistant.core import HomeAssistant

from ..analysis.monitor import Monitor
from ..analysis.plant import Plant
from ..analysis.readings import HOUR, MINUTE
from ..analysis.results import Status
from ..analysis.windows import Windows, merge, no_windows
from ..storage.bindings_file import Bindings
from ..storage.caches import digest_of, read_snapshot
from ..storage.folder import Unreadable
from ..storage.hours import Edit
from ..storage.journal import Journal
from ..storage.undo_file import Undo
from .analyst import AnalysisError, Analyst
from .archive import Archive
from .background import ClosedError, async_analyse, recomputation_queue
from .pacing import Backoff
from .write_gate import write_gate

_LOGGER = logging.getLogger(__name__)

CHUNK: Final = 500  # hours analysed between two chances to stop
FEW: Final = 48  # hours that one write appends, and that do not hold up a start
SNAPSHOT_EVERY: Final = 24  # hours
# An hour that was stored unfinished waits this long, from its start, for a fuller version from the sensors.
FULLER_WITHIN: Final = 3 * HOUR


class Replay:
    """Keeps the archive and the analysis in step."""

    def __init__(self, hass: HomeAssistant, archive: Archive, plant: Plant) -> None:
        """Start empty; `async_load` reads the disk."""
        self._hass = hass
        self._archive = archive
        self._plant = plant
        self.analyst = self._new_analyst()
        # Whether the analysis has yet to be recomputed from what is stored.
        self.stale = False
        # The exception that keeps the analysis from following what is stored.
        self.failure: str | None = None
        # Counts the changes that did not come from the sensors, hour by hour.
        self.revision = 0
        self._incoming = no_windows()  # live hours that have not been dealt with
        self._waiting = no_windows()  # stored hours that the analysis has not seen, since they were not over
        self._misdated = no_windows()  # live hours from a clock that is behind the history
        self.last_hour = -math.inf  # the analysis's, or what it will be once it is recomputed
        self._digest = 0
        self._hours_since_snapshot = 0
        self._closed = False
        self._retry = Backoff(first=5 * MINUTE, longest=6 * HOUR)
        self._lock = asyncio.Lock()
        self._journal_lock = asyncio.Lock()

    async def async_load(self, bindings: Bindings) -> None:
        """Read the disk. Unless the snapshot is nearly current, leave the analysis `stale` for later."""
        async with write_gate(self._hass).passing():
            await async_analyse(self._hass, self._load, bindings)

    def _load(self, bindings: Bindings) -> None:
        windows = self._archive.load(bindings, self._plant)
        analyst, digest = self._new_analyst(), 0
        if snapshot := read_snapshot(self._archive.folder):
            monitor = Monitor.restore(self._plant, self._archive.journal.logbook, snapshot[1])
            if monitor and monitor.last_hour is not None:
                seen, unseen = _split(windows, monitor.last_hour)
                if digest_of(seen) == snapshot[0]:
                    analyst, digest, windows = Analyst(self._hass, monitor), snapshot[0], unseen
        over, waiting = _split_over(windows)
        try:
            self.stale = len(over) > FEW
            analyst.advance(no_windows() if self.stale else over)
        except AnalysisError:  # the recomputation will report it
            analyst, self.stale = self._new_analyst(), True
        self.analyst, self._digest = analyst, digest
        if not self.stale:
            self._note_seen(over, waiting)
        elif len(over):
            self.last_hour = float(over["start"][-1])

    def is_ahead_of(self, now: float) -> bool:
        """Tell whether the history reaches past the clock, so that one of the two is wrong."""
        return self.last_hour > now

    def offer(self, windows: Windows) -> None:
        """Take finished hours from the sensors, for `async_work` to deal with."""
        if len(windows):
            self._incoming = _joined(self._incoming, windows)

    def has_work(self, now: float) -> bool:
        """Tell whether `async_work` has anything to do."""
        overdue = not self.stale and len(self._waiting) and self._waiting["start"][0] + FULLER_WITHIN <= now
        return bool(len(self._incoming) or overdue or self._recomputation_is_due() or self._archive.in_arrears)

    async def async_work(self) -> None:
        """Store and analyse the offered hours, and recompute if that is due."""
        async with recomputation_queue(self._hass) if self._recomputation_is_due() else nullcontext(), self._lock:
            self._refuse_if_closed()
            windows, self._incoming = self._incoming, no_windows()
            if self.is_ahead_of(time.time()):
                await self._async_weigh_clock(windows)
                windows = no_windows()
            else:
                self._misdated = no_windows()
                self._hold(windows)
            await self._archive.async_save_held()
            if self._recomputation_is_due():
                await self._async_refresh()
            if not self.stale:
                await self._async_release(windows["start"][-1] if len(windows) else time.time() - FULLER_WITHIN)
                await self._async_save_snapshot(after=SNAPSHOT_EVERY)

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Put the hours under way where a start after a crash finds them."""
        if not self.is_ahead_of(time.time()):
            await self._archive.async_checkpoint(_joined(self._incoming, unfinished))

    async def async_add(self, windows: Windows, *, undoable: bool) -> None:
        """Merge hours from a log or the recorder: all of them or, on any error, none."""
        async with self._lock:
            self._refuse_if_closed()
            windows, _ = _split(windows, time.time())
            if not len(windows):
                return
            if len(windows) <= FEW and self._continues(windows):
                await self._async_append(windows, Undo.of(windows, self._waiting) if undoable else None)
                return
            old = await self._archive.async_read()
            new = await async_analyse(self._hass, merge, old, windows)
            if new.tobytes() == old.tobytes():
                if not undoable:
                    await self._archive.async_keep_for_undo(windows)
                if self.stale:
                    await self._async_refresh()
            elif undoable:
                await self._async_recompute(new, store=True, undo=Undo.of(windows, old))
            else:
                await self._async_store(new, lambda hours: merge(hours, windows))

    async def async_delete(self, start: float, end: float) -> int:
        """Delete the hours that begin in a period, and count them."""

        def outside(hours: Windows) -> Windows:
            return hours[(hours["start"] < start) | (hours["start"] >= end)]

        async with self._lock:
            self._refuse_if_closed()
            old = await self._archive.async_read()
            if len(kept := outside(old)) < len(old):
                await self._async_store(kept, outside)
            return len(old) - len(kept)

    async def async_undo_import(self) -> int:
        """Take the last import out again, and count the hours that this removes or puts back as they were."""
        async with self._lock:
            self._refuse_if_closed()
            if not (undo := await self._archive.async_undo()):
                return 0
            old = await self._archive.async_read()
            await self._async_recompute(undo.applied_to(old), store=True, undo=None)
            return await async_analyse(self._hass, undo.count_changes, old)

    async def async_amend(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal: on disk at once, whatever else is under way, and then in the analysis."""
        async with self._journal_lock:
            self._refuse_if_closed()
            await self._archive.async_save_journal(change(self._archive.journal))
        try:
            async with self._lock:
                self._refuse_if_closed()
                if self.stale or not await self.analyst.async_amend(self._archive.journal.logbook):
                    await self._async_refresh()
                else:
                    await self._async_save_snapshot()
        except ClosedError:
            return  # it is stored, and the next start recomputes
        except asyncio.CancelledError, AnalysisError:
            self.stale = True
            raise

    async def async_ask[T](self, question: Callable[[Monitor], T]) -> T:
        """Ask the analysis, once it reflects all that is stored."""
        async with self._lock:
            if self.stale:
                if self.failure and not self._recomputation_is_due():
                    raise AnalysisError(self.failure)
                await self._async_refresh()
            return await self.analyst.async_ask(question)

    async def async_status(self, question: Callable[[Monitor], Status]) -> Status | None:
        """Ask the analysis as it stands, or return None if it fails. The answer goes with the present `revision`."""
        while True:
            revision = self.revision
            try:
                status = await self.analyst.async_ask(question)
            except AnalysisError as error:
                self._note_failure(error)
                return None
            if revision == self.revision:
                self.failure = self.failure if self.stale else None
                return status

    async def async_close(self, unfinished: Windows) -> None:
        """Stop any recomputation, and store what is still in memory."""
        self._closed = True
        async with self._journal_lock, self._lock:
            if not self.is_ahead_of(time.time()):
                self._hold(merge(self._incoming, unfinished))
            try:
                await self._archive.async_save_held()
                if not self.stale:
                    await self._async_save_snapshot(after=1)
            finally:
                await self._archive.async_close()

    def _new_analyst(self) -> Analyst:
        return Analyst(self._hass, Monitor(self._plant, self._archive.journal.logbook))

    def _recomputation_is_due(self) -> bool:
        return self.stale and self._retry.is_over(self._hass.loop.time())

    def _continues(self, windows: Windows) -> bool:
        last = self.analyst.last_hour
        return not self.stale and (last is None or bool(windows["start"][0] > last))

    def _hold(self, windows: Windows) -> None:
        if not len(windows):
            return
        self._archive.hold(windows)
        if self._continues(windows):
            self._waiting = _joined(self._waiting, windows)
        else:
            self.stale = True

    async def _async_append(self, windows: Windows, undo: Undo | None) -> None:
        waiting = merge(self._waiting, windows)
        if undo and waiting.tobytes() == self._waiting.tobytes():
            return  # and the import before this one can still be undone
        self.stale = True  # until the write is known to have ended
        await self._archive.async_append(windows, undo)
        self._waiting, self.stale = waiting, False
        await self._async_release(time.time() - HOUR)
        self.revision += 1
        await self._async_save_snapshot(after=SNAPSHOT_EVERY)

    async def _async_weigh_clock(self, windows: Windows) -> None:
        """Believe a clock that is behind once it has dated as many hours as lie ahead of it, and put those aside."""
        self._misdated = misdated = merge(self._misdated, windows)
        now = time.time()

        def believed(hours: Windows) -> Windows:
            return merge(_split(hours, now)[0], misdated)

        stored = await self._archive.async_read()
        if len(misdated) >= len(_split(stored, now)[1]):
            await self._archive.async_keep_aside(Unreadable.MISDATED)
            await self._async_store(believed(stored), believed)

    async def _async_release(self, last_hour: float) -> None:
        """Show the analysis the waiting hours up to this one."""
        due, waiting = _split(self._waiting, last_hour)
        if not len(due):
            return
        try:
            await self.analyst.async_advance(due)
        except asyncio.CancelledError, AnalysisError:
            self.stale = True  # there is no telling how far it got
            raise
        self._note_seen(due, waiting)

    def _note_seen(self, seen: Windows, waiting: Windows) -> None:
        self._waiting, self.last_hour = waiting, self.analyst.last_hour or -math.inf
        self._digest = digest_of(seen, self._digest)
        self._hours_since_snapshot += len(seen)

    def _note_failure(self, error: AnalysisError) -> None:
        if self.failure != str(error):
            _LOGGER.error("The analysis of the hours in %s failed", self._archive.folder.path, exc_info=error)
        self.failure = str(error)

    async def _async_refresh(self) -> None:
        self.stale = True
        try:
            await self._async_recompute(await self._archive.async_read(), store=False, undo=None)
        except AnalysisError as error:
            self._note_failure(error)
            self._retry.fail(self._hass.loop.time())
            raise

    async def _async_store(self, windows: Windows, edit: Edit) -> None:
        """Store the outcome of a change that is no import, and that undoing one must therefore keep."""
        await self._async_recompute(windows, store=True, undo=await self._archive.async_undo(edit))

    async def _async_recompute(self, windows: Windows, *, store: bool, undo: Undo | None) -> None:
        """Analyse these hours from the start, and only then let them replace the old ones."""
        over, waiting = _split_over(windows)
        analyst = self._new_analyst()
        for first in range(0, len(over) or 1, CHUNK):
            await analyst.async_advance(over[first : first + CHUNK], more=first + CHUNK < len(over))
            self._refuse_if_closed()
        if store:
            self.stale = True  # until the write is known to have ended
            await self._archive.async_replace(windows, undo)
        self.analyst, self._digest, self.stale, self.failure = analyst, 0, False, None
        self._retry.succeed()
        self._note_seen(over, waiting)
        self.revision += 1
        await self._async_save_snapshot()

    async def _async_save_snapshot(self, *, after: int = 0) -> None:
        if self._hours_since_snapshot >= after:
            self._hours_since_snapshot = 0
            await self._archive.async_save_snapshot(self._digest, await self.analyst.async_ask(Monitor.snapshot))

    def _refuse_if_closed(self) -> None:
        if self._closed:
            raise ClosedError


def _joined(old: Windows, new: Windows) -> Windows:
    """Merge, without the cost of it in the usual case that there is nothing old."""
    return merge(old, new) if len(old) else new


def _split(windows: Windows, last_hour: float) -> tuple[Windows, Windows]:
    """Part the hours up to one from those after it. The latter are copied, so that they pin no large array."""
    cut = np.searchsorted(windows["start"], last_hour, side="right")
    return windows[:cut], windows[cut:].copy()


def _split_over(windows: Windows) -> tuple[Windows, Windows]:
    """Part the hours that are over from the one under way. Behind a wrong clock, all are over."""
    now = time.time()
    return _split(windows, math.inf if len(windows) and windows["start"][-1] > now else now - HOUR)
