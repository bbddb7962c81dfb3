"""An exchanger's hours on disk, kept in step with the record that undoes the last import."""

import math
from collections.abc import Callable

import numpy as np

from ..analysis.windows import Windows, merge, no_windows
from .folder import Folder, Unreadable
from .hours_file import NAME, append_windows, read_unfinished, read_windows, replace_windows, write_unfinished
from .undo_file import Period, Undo, read_undo, write_undo

type Edit = Callable[[Windows], Windows]


class StoredHours:
    """Every method blocks."""

    def __init__(self, folder: Folder) -> None:
        """Touch nothing yet."""
        self._folder = folder
        # What the last import covered, while it can be undone.
        self.imported: Period | None = None
        self._last_start = -math.inf

    def load(self) -> tuple[Windows, Windows]:
        """Return all hours, and those of them that are only in the checkpoint, since a crash left them unfinished."""
        undo = read_undo(self._folder)
        self.imported = undo.period if undo else None
        stored, unfinished = read_windows(self._folder), read_unfinished(self._folder)
        self._note_stored(stored)
        unfinished = unfinished[unfinished["start"] >= self._last_start]
        if not len(unfinished):
            return stored, unfinished
        # The last stored hour may itself have been cut short, by a restart.
        latest = merge(unfinished, stored[-1:])
        as_stored = latest[:1].tobytes() == stored[-1:].tobytes()
        return np.concatenate((stored[:-1], latest)), latest[1:] if as_stored else unfinished

    def read(self) -> Windows:
        """Return the stored hours."""
        return read_windows(self._folder)

    def undo(self, edit: Edit) -> Undo | None:
        """Return what undoes the last import, after a change that is no part of it."""
        undo = read_undo(self._folder) if self.imported else None
        return undo and undo.holding(edit(undo.hours))

    def keep_for_undo(self, windows: Windows) -> None:
        """Let hours that are no part of the last import outlast its undoing."""
        overlap = self.imported and self.imported.covers(windows).any()
        if overlap and (undo := self.undo(lambda hours: merge(hours, windows))):
            write_undo(self._folder, undo)

    def append(self, windows: Windows, undo: Undo | None = None) -> None:
        """Add a few hours, each unless a better-founded one is stored. With `undo` they are an import."""
        with self._folder.lock:
            if undo:
                # It goes first: a record of an import that was never made undoes nothing.
                write_undo(self._folder, undo)
                self.imported = undo.period
            else:
                self.keep_for_undo(windows)
            if windows["start"][0] <= self._last_start:
                stored = self.read()
                windows = merge(stored[np.isin(stored["start"], windows["start"])], windows)
            append_windows(self._folder, windows)
            self._last_start = max(self._last_start, float(windows["start"][-1]))

    def replace(self, windows: Windows, undo: Undo | None, also: Callable[[Folder], None] | None = None) -> None:
        """Store these hours in place of all others, in one step with the record and with what `also` writes."""
        with self._folder.lock:
            with self._folder.together() as draft:
                write_unfinished(draft, no_windows())
                write_undo(draft, undo)
                replace_windows(draft, windows)
                if also:
                    also(draft)
            self.imported = undo.period if undo else None
            self._note_stored(windows)

    def keep_aside(self, cause: Unreadable) -> None:
        """Copy the file as it is."""
        if content := self._folder.read(NAME):
            self._folder.keep_aside(NAME, content, cause)

    def _note_stored(self, windows: Windows) -> None:
        self._last_start = float(windows["start"][-1]) if len(windows) else -math.inf
