"""An exchanger's files as the event loop sees them, riding out a disk that refuses writes."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import STORAGE_DIR

from ..analysis.windows import Windows, merge, no_windows
from ..const import DOMAIN
from ..storage.caches import Marks, read_marks, write_marks, write_snapshot
from ..storage.folder import Folder
from ..storage.hours_file import append_windows, read_unfinished, read_windows, replace_windows, write_unfinished
from ..storage.journal import Journal
from ..storage.journal_file import read_journal, write_journal
from .background import async_analyse

_LOGGER = logging.getLogger(__name__)


def folder_of(hass: HomeAssistant, entry_id: str) -> Folder:
    """Return the place where an exchanger's data are kept."""
    return Folder(Path(hass.config.path(STORAGE_DIR, DOMAIN, entry_id)))


class Archive:
    """Writes that somebody waits for raise OSError. The others set `write_error` and are tried again."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Start empty; `load` reads the disk."""
        self._hass = hass
        self.folder = folder_of(hass, entry_id)
        self.journal = Journal()
        self.marks = self._saved_marks = Marks()
        self.write_error: str | None = None
        self._unsaved = no_windows()

    def load(self) -> Windows:
        """Read the files and return the hours, with those that a crash left unfinished. Blocks."""
        self.folder.drop_drafts()
        self.journal = read_journal(self.folder)
        self.marks = self._saved_marks = read_marks(self.folder)
        stored, unfinished = read_windows(self.folder), read_unfinished(self.folder)
        self._unsaved = unfinished[unfinished["start"] > stored["start"][-1]] if len(stored) else unfinished
        return np.concatenate((stored, self._unsaved)) if len(self._unsaved) else stored

    async def async_read(self) -> Windows:
        """Return every hour, saved or not."""
        return await async_analyse(self._hass, lambda: merge(read_windows(self.folder), self._unsaved))

    def hold(self, windows: Windows) -> None:
        """Keep hours in memory until `async_save_held` succeeds."""
        self._unsaved = merge(self._unsaved, windows)

    async def async_save_held(self) -> None:
        """Append the held hours."""
        if len(self._unsaved) and await self._async_try(append_windows, self._unsaved):
            self._unsaved = no_windows()
            await self._async_check_recovery()

    async def async_append(self, windows: Windows) -> None:
        """Append hours, after any that are held."""
        await self._async_write(append_windows, merge(self._unsaved, windows))
        self._unsaved = no_windows()
        await self._async_check_recovery()

    async def async_replace(self, windows: Windows) -> None:
        """Store these hours in place of all others."""
        await self._async_write(write_unfinished, no_windows())
        await self._async_write(replace_windows, windows)
        self._unsaved = no_windows()
        self._recovered()

    async def async_save_journal(self, journal: Journal) -> None:
        """Store the journal."""
        await self._async_write(write_journal, journal)
        self.journal = journal

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Store the hours under way, for the case of a crash."""
        if await self._async_try(write_unfinished, merge(self._unsaved, unfinished)) and not len(self._unsaved):
            self._recovered()

    async def async_save_snapshot(self, digest: int, state: bytes) -> None:
        """Store the state of the analysis."""
        await self._async_try(write_snapshot, digest, state)

    async def async_save_marks(self) -> None:
        """Store the marks, again if they change meanwhile."""
        while (marks := self.marks) != self._saved_marks and await self._async_try(write_marks, marks):
            self._saved_marks = marks

    async def async_close(self) -> None:
        """Store the marks, wait for any other write, and let no later one through."""
        await self.async_save_marks()
        await self._async_write(Folder.close)

    def note_failure(self, error: OSError) -> None:
        """Remember that the disk fails, and log it the first time."""
        if not self.write_error and not self.folder.closed:
            _LOGGER.error("Cannot use %s; new readings are held in memory: %s", self.folder.path, error)
        self.write_error = error.strerror or str(error)

    async def _async_write(self, job: Callable[..., None], *args: Any) -> None:
        await self._hass.async_add_executor_job(job, self.folder, *args)

    async def _async_try(self, job: Callable[..., None], *args: Any) -> bool:
        try:
            await self._async_write(job, *args)
        except OSError as error:
            self.note_failure(error)
            return False
        return True

    async def _async_check_recovery(self) -> None:
        """Try a whole file: a few hours still fit into the last block of theirs on a disk that is full."""
        if self.write_error and await self._async_try(write_marks, self.marks):
            self._recovered()

    def _recovered(self) -> None:
        if self.write_error:
            _LOGGER.info("Writing to %s works again", self.folder.path)
            self.write_error = None
