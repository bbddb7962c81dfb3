"""An exchanger's files as the event loop sees them, riding out a backup or a disk that refuses writes."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import STORAGE_DIR

from ..analysis.plant import Plant
from ..analysis.windows import Windows, merge, no_windows
from ..const import DOMAIN
from ..storage.bindings_file import Bindings, read_bindings, write_bindings
from ..storage.caches import Marks, read_marks, write_marks, write_snapshot
from ..storage.folder import Folder, Unreadable
from ..storage.hours import Edit, StoredHours
from ..storage.hours_file import write_unfinished
from ..storage.journal import Journal
from ..storage.journal_file import read_journal, write_journal
from ..storage.undo_file import Undo
from .background import async_analyse
from .rebinding import correction
from .write_gate import write_gate

_LOGGER = logging.getLogger(__name__)


def folder_of(hass: HomeAssistant, entry_id: str) -> Folder:
    """Return the place where an exchanger's data are kept."""
    return Folder(Path(hass.config.path(STORAGE_DIR, DOMAIN, entry_id)))


class Archive:
    """Writes that somebody waits for raise OSError, and wait for a backup. The others are tried again."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Start empty; `load` reads the disk."""
        self._hass = hass
        self._gate = write_gate(hass)
        self.folder = folder_of(hass, entry_id)
        self._hours = StoredHours(self.folder)
        self.journal = Journal()
        self.marks = self._saved_marks = Marks()
        self.write_error: str | None = None
        self._unsaved = no_windows()
        self._unsaved_bindings: Bindings | None = None
        self._put_off = False

    @property
    def can_undo_import(self) -> bool:
        """Tell whether there is an import to undo."""
        return self._hours.imported is not None

    @property
    def in_arrears(self) -> bool:
        """Tell whether a backup put off some write, and has ended."""
        return self._put_off and self._gate.is_open

    @property
    def has_unsaved_notes(self) -> bool:
        """Tell whether the marks or the bindings have yet to be stored."""
        return self._unsaved_bindings is not None or self.marks != self._saved_marks

    def load(self, bindings: Bindings, plant: Plant) -> Windows:
        """Return the hours as these bindings would have made them, with those that a crash left unfinished. Blocks."""
        self.folder.recover()
        self.journal = read_journal(self.folder)
        self.marks = self._saved_marks = read_marks(self.folder)
        windows, self._unsaved = self._hours.load()
        stored = read_bindings(self.folder)
        if correct := correction(stored, bindings, plant, self.marks):
            undo = self._hours.undo(lambda hours: correct(merge(hours, self._unsaved)))
            windows, self._unsaved = correct(windows), no_windows()
            # Apart, a crash between the two would have the hours corrected twice, or never.
            self._hours.replace(windows, undo, also=lambda draft: write_bindings(draft, bindings))
        elif stored != bindings:
            self._unsaved_bindings = bindings
        return windows

    async def async_read(self) -> Windows:
        """Return every hour, saved or not."""
        return await async_analyse(self._hass, lambda: merge(self._hours.read(), self._unsaved))

    async def async_undo(self, edit: Edit = lambda hours: hours) -> Undo | None:
        """Return what undoes the last import, once the held hours and this change are stored."""
        return await async_analyse(self._hass, self._hours.undo, lambda hours: edit(merge(hours, self._unsaved)))

    async def async_keep_for_undo(self, windows: Windows) -> None:
        """Take note of hours that change nothing now, but would had there been no import."""
        await self._async_write(self._hours.keep_for_undo, windows)

    def hold(self, windows: Windows) -> None:
        """Keep hours in memory until `async_save_held` succeeds."""
        self._unsaved = merge(self._unsaved, windows) if len(self._unsaved) else windows

    async def async_save_held(self) -> None:
        """Append the held hours, and catch up after a backup."""
        if self.in_arrears:
            self._put_off = False
            await self.async_save_notes()
        if len(self._unsaved) and await self._async_try(self._hours.append, self._unsaved):
            self._unsaved = no_windows()
            await self._async_check_recovery()

    async def async_append(self, windows: Windows, undo: Undo | None) -> None:
        """Append hours, after any that are held. With `undo` they are an import."""
        if len(self._unsaved):
            await self._async_write(self._hours.append, self._unsaved)
            self._unsaved = no_windows()
        await self._async_write(self._hours.append, windows, undo)
        await self._async_check_recovery()

    async def async_replace(self, windows: Windows, undo: Undo | None) -> None:
        """Store these hours in place of all others, with what then undoes the last import."""
        await self._async_write(self._hours.replace, windows, undo)
        self._unsaved = no_windows()
        self._recovered()

    async def async_keep_aside(self, cause: Unreadable) -> None:
        """Copy the hours as they are."""
        await self.async_save_held()
        await self._async_write(self._hours.keep_aside, cause)

    async def async_save_journal(self, journal: Journal) -> None:
        """Store the journal."""
        await self._async_write(write_journal, self.folder, journal)
        self.journal = journal

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Store the hours under way, for the case of a crash."""
        hours = merge(self._unsaved, unfinished) if len(self._unsaved) else unfinished
        if await self._async_try(write_unfinished, self.folder, hours) and not len(self._unsaved):
            self._recovered()

    async def async_save_snapshot(self, digest: int, state: bytes) -> None:
        """Store the state of the analysis."""
        await self._async_try(write_snapshot, self.folder, digest, state)

    async def async_save_notes(self) -> None:
        """Store the marks and the bindings, again if they change meanwhile."""
        while self.has_unsaved_notes and await self._async_try(self._write_notes):
            pass

    async def async_close(self) -> None:
        """Store what is held, wait for any other write, and let no later one through."""
        async with self._gate.passing():
            if len(self._unsaved):
                await self._async_attempt(self._hours.append, self._unsaved)
            if self.has_unsaved_notes:
                await self._async_attempt(self._write_notes)
            await self._hass.async_add_executor_job(self.folder.close)

    def note_failure(self, error: OSError) -> None:
        """Remember that the disk fails, and log it the first time."""
        if not self.write_error and not self.folder.closed:
            _LOGGER.error("Cannot use %s; new readings are held in memory: %s", self.folder.path, error)
        self.write_error = error.strerror or str(error)

    def _write_notes(self) -> None:
        with self.folder.lock:
            if self._unsaved_bindings is not None:
                write_bindings(self.folder, self._unsaved_bindings)
                self._unsaved_bindings = None
            if (marks := self.marks) != self._saved_marks:
                write_marks(self.folder, marks)
                self._saved_marks = marks

    async def _async_write(self, job: Callable[..., None], *args: Any) -> None:
        async with self._gate.passing():
            await self._hass.async_add_executor_job(job, *args)

    async def _async_try(self, job: Callable[..., None], *args: Any) -> bool:
        if not self._gate.is_open:
            self._put_off = True
            return False
        async with self._gate.passing():
            return await self._async_attempt(job, *args)

    async def _async_attempt(self, job: Callable[..., None], *args: Any) -> bool:
        try:
            await self._hass.async_add_executor_job(job, *args)
        except OSError as error:
            self.note_failure(error)
            return False
        return True

    async def _async_check_recovery(self) -> None:
        """Try a whole file: a few hours still fit into the last block of theirs on a disk that is full."""
        if self.write_error and await self._async_try(write_marks, self.folder, self.marks):
            self._recovered()

    def _recovered(self) -> None:
        if self.write_error:
            _LOGGER.info("Writing to %s works again", self.folder.path)
            self.write_error = None
