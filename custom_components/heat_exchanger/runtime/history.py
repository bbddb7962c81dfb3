"""The door to an exchanger's past: its hours, its journal and what the analysis has made of them."""

import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from dataclasses import replace
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..analysis.monitor import Monitor
from ..analysis.plant import Plant
from ..analysis.results import Day, Status
from ..analysis.windows import Windows
from ..const import DOMAIN
from ..present.errors import refusal
from ..storage.caches import Marks
from ..storage.folder import Folder
from ..storage.journal import Journal, LoggedCleaning, RecordedCleaning
from .analyst import AnalysisError
from .archive import Archive
from .background import Chores, ClosedError
from .rebinding import bindings_of
from .replay import Replay

_LOGGER = logging.getLogger(__name__)


class History:
    """Reads and changes what is stored. A change returns once it is on disk and has been published."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, plant: Plant) -> None:
        """Start empty; `async_load` reads the disk."""
        self._hass = hass
        self._entry = entry
        self.plant = plant
        self.on_change: Callable[[], Awaitable[None]] | None = None
        self._archive = Archive(hass, entry.entry_id)
        self._replay = Replay(hass, self._archive, plant)
        self._chores = Chores(hass, entry)
        self._cleanings: tuple[object, list[LoggedCleaning]] = None, []

    @property
    def stale(self) -> bool:
        """Tell whether the analysis has yet to be recomputed from what is stored."""
        return self._replay.stale

    @property
    def failure(self) -> str | None:
        """Return the exception that keeps the analysis from following what is stored, while one does."""
        return self._replay.failure

    @property
    def can_undo_import(self) -> bool:
        """Tell whether `async_undo_import` has anything to undo."""
        return self._archive.can_undo_import

    @property
    def revision(self) -> int:
        """Count the changes that did not come from the sensors, hour by hour."""
        return self._replay.revision

    @property
    def last_hour(self) -> float | None:
        """Return the start of the latest hour that has been analysed."""
        return self._replay.analyst.last_hour

    @property
    def last_stored_hour(self) -> float:
        """Return what `last_hour` will be once the analysis has caught up, or minus infinity."""
        return self._replay.last_hour

    @property
    def journal(self) -> Journal:
        """Return what the operator has recorded."""
        return self._archive.journal

    @property
    def marks(self) -> Marks:
        """Return where the integration had got to."""
        return self._archive.marks

    @property
    def folder(self) -> Folder:
        """Return the place where the files are."""
        return self._archive.folder

    @property
    def write_error(self) -> str | None:
        """Return why the disk refuses writes, while it does."""
        return self._archive.write_error

    def cleanings(self) -> list[LoggedCleaning]:
        """Return the recorded and the detected cleanings, oldest first."""
        journal, analysed = basis = self.journal, self._replay.analyst.cleanings
        if self._cleanings[0] != basis:
            self._cleanings = basis, journal.describe(analysed)
        return list(self._cleanings[1])

    async def async_hours(self) -> Windows:
        """Return every stored hour."""
        return await self._archive.async_read()

    async def async_days(self, since: date | None = None) -> list[Day]:
        """Return the daily history, all of it or from a day on."""
        with self._explained():
            return await self._replay.async_ask(lambda monitor: monitor.days(since))

    async def async_status(self, question: Callable[[Monitor], Status]) -> Status | None:
        """Work out a status in the executor, from the analysis as it stands. On a `failure`, return None."""
        return await self._replay.async_status(question)

    async def async_add_windows(self, windows: Windows, *, undoable: bool = False) -> None:
        """Merge hours into the history, all or none. If `undoable`, they become the last import."""
        async with self._changing():
            await self._replay.async_add(windows, undoable=undoable)

    async def async_undo_import(self) -> int:
        """Make the hours what they would be without the last import, and count those that this changes."""
        async with self._changing():
            return await self._replay.async_undo_import()

    async def async_delete_windows(self, start: float, end: float) -> int:
        """Delete the hours that begin in a period, and count them."""
        async with self._changing():
            count = await self._replay.async_delete(start, end)
            if (until := self.marks.backfilled_until) is not None:
                # Otherwise the next start would take the deleted hours for downtime, and fetch them again.
                self.async_mark(backfilled_until=max(until, min(end, time.time())))
        return count

    async def async_record_cleaning(self, cleaning: RecordedCleaning) -> None:
        """Add a cleaning to the journal."""
        await self.async_amend(lambda journal: journal.with_cleaning(cleaning))

    async def async_amend(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal."""
        async with self._changing():
            with suppress(AnalysisError):  # the record is stored all the same, and a repair tells of the failure
                await self._replay.async_amend(change)

    async def async_note(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal for nobody who waits, and in a way that alters no status."""
        with self._unattended():
            await self._replay.async_amend(change)

    @callback
    def async_mark(self, **changes: Any) -> None:
        """Change the marks, and store them in the background."""
        if (marks := replace(self.marks, **changes)) != self.marks:
            self._archive.marks = marks
            self._chores.async_start("notes", self._archive.async_save_notes)

    async def async_load(self) -> None:
        """Read the disk. A long history stays `stale` until `async_work` has run."""
        await self._replay.async_load(bindings_of(self._hass, self._entry.options))
        if self._archive.has_unsaved_notes:
            self._chores.async_start("notes", self._archive.async_save_notes)

    def is_ahead_of(self, now: float) -> bool:
        """Tell whether the history reaches past the clock, so that one of the two is wrong."""
        return self._replay.is_ahead_of(now)

    def offer(self, windows: Windows) -> None:
        """Take finished hours from the sensors, for `async_work` to deal with."""
        self._replay.offer(windows)

    def has_work(self, now: float) -> bool:
        """Tell whether `async_work` has anything to do."""
        return self._replay.has_work(now)

    async def async_work(self) -> None:
        """Store and analyse the offered hours, and recompute if that is due."""
        with self._unattended():
            await self._replay.async_work()

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Put the hours under way where a start after a crash finds them."""
        await self._replay.async_checkpoint(unfinished)

    async def async_close(self, unfinished: Windows) -> None:
        """Stop any recomputation, and store what is still in memory."""
        with self._unattended():
            await self._replay.async_close(unfinished)

    @asynccontextmanager
    async def _changing(self) -> AsyncIterator[None]:
        with self._explained():
            yield
        if self.on_change:
            await self.on_change()

    @contextmanager
    def _unattended(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self._archive.note_failure(error)
        except AnalysisError:
            _LOGGER.debug("The analysis of %s failed", self._entry.title, exc_info=True)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Tell whoever is waiting why nothing was changed."""
        try:
            yield
        except ClosedError as error:
            raise refusal("exchanger_not_loaded", name=self._entry.title) from error
        except AnalysisError as error:
            if error.__cause__ and str(error) != self.failure:
                _LOGGER.exception("The analysis of %s failed", self._entry.title)
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="analysis_failed",
                translation_placeholders={"error": str(error)},
            ) from error
        except OSError as error:
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="storage_failed",
                translation_placeholders={"error": error.strerror or str(error)},
            ) from error
