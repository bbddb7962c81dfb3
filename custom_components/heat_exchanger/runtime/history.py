"""The door to an exchanger's past: its hours, its journal and what the analysis has made of them."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..analysis.monitor import Monitor
from ..analysis.plant import Plant
from ..analysis.results import Day
from ..analysis.windows import Windows
from ..const import DOMAIN
from ..present.errors import refusal
from ..storage.caches import Marks
from ..storage.folder import Folder
from ..storage.journal import Journal, LoggedCleaning, RecordedCleaning
from .archive import Archive
from .background import Chores, ClosedError, async_analyse
from .replay import Replay


class History:
    """Reads and changes what is stored. A change returns once it is on disk and has been published."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, plant: Plant) -> None:
        """Start empty; `async_load` reads the disk."""
        self._hass = hass
        self._entry = entry
        self.plant = plant
        self.on_change: Callable[[], None] = lambda: None
        self._archive = Archive(hass, entry.entry_id)
        self._replay = Replay(hass, self._archive, plant)
        self._chores = Chores(hass, entry)
        self._cleanings: tuple[object, list[LoggedCleaning]] = None, []

    @property
    def monitor(self) -> Monitor:
        """Return the analysis as it stands, for use in the event loop."""
        return self._replay.monitor

    @property
    def stale(self) -> bool:
        """Tell whether the analysis has yet to be recomputed from what is stored."""
        return self._replay.stale

    @property
    def revision(self) -> int:
        """Count the changes that did not come from the sensors, hour by hour."""
        return self._replay.revision

    @property
    def last_hour(self) -> float | None:
        """Return the start of the latest hour that has been analysed."""
        return self.monitor.last_hour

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
        basis = (self.revision, self.journal, self.last_hour)
        if self._cleanings[0] != basis:
            self._cleanings = basis, self.journal.describe(self.monitor.cleanings())
        return list(self._cleanings[1])

    async def async_hours(self) -> Windows:
        """Return every stored hour."""
        return await self._archive.async_read()

    async def async_days(self, since: date | None = None) -> list[Day]:
        """Return the daily history, all of it or from a day on."""
        with self._explained():
            return await async_analyse(self._hass, (await self.async_settled()).days, since)

    async def async_settled(self) -> Monitor:
        """Return a private copy of the analysis, once it reflects all that is stored."""
        return await self._replay.async_settled()

    async def async_add_windows(self, windows: Windows) -> None:
        """Merge hours into the history, all or none."""
        with self._explained():
            await self._replay.async_add(windows)
        self.on_change()

    async def async_delete_windows(self, start: float, end: float) -> int:
        """Delete the hours that begin in a period, and count them."""
        with self._explained():
            count = await self._replay.async_delete(start, end)
        if (until := self.marks.backfilled_until) is not None:
            # Otherwise the next start would take the deleted hours for downtime, and fetch them again.
            self.async_mark(backfilled_until=max(until, min(end, time.time())))
        self.on_change()
        return count

    async def async_record_cleaning(self, cleaning: RecordedCleaning) -> None:
        """Add a cleaning to the journal."""
        await self.async_amend(lambda journal: journal.with_cleaning(cleaning))

    async def async_amend(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal."""
        with self._explained():
            await self._replay.async_amend(change)
        self.on_change()

    @callback
    def async_mark(self, **changes: Any) -> None:
        """Change the marks, and store them in the background."""
        if (marks := replace(self.marks, **changes)) != self.marks:
            self._archive.marks = marks
            self._chores.async_start("marks", self._archive.async_save_marks)

    async def async_load(self) -> None:
        """Read the disk. A long history stays `stale` until `async_work` has run."""
        await self._replay.async_load()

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
        try:
            await self._replay.async_work()
        except OSError as error:
            self._archive.note_failure(error)

    async def async_checkpoint(self, unfinished: Windows) -> None:
        """Put the hours under way where a start after a crash finds them."""
        await self._replay.async_checkpoint(unfinished)

    async def async_close(self, unfinished: Windows) -> None:
        """Stop any recomputation, and store what is still in memory."""
        await self._replay.async_close(unfinished)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Tell whoever is waiting why nothing was changed."""
        try:
            yield
        except ClosedError as error:
            raise refusal("exchanger_not_loaded", name=self._entry.title) from error
        except OSError as error:
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="storage_failed",
                translation_placeholders={"error": error.strerror or str(error)},
            ) from error
