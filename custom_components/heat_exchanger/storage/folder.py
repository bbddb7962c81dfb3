"""An exchanger's folder, whose files are replaced whole or not at all."""

import errno
import os
import shutil
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Final

# A subfolder with files that take the place of others together. It gets this name only once it is complete.
_CHANGE: Final = "change"


class Unreadable(StrEnum):
    """Why a file could not be used as it was."""

    DAMAGED = "damaged"
    NEWER = "newer"
    MISDATED = "misdated"  # it holds hours that lie ahead of the clock


@dataclass(frozen=True, slots=True)
class KeptAside:
    """A copy of a file that could not be used."""

    cause: Unreadable
    original: Path
    copy: Path


class Folder:
    """The files of one exchanger."""

    def __init__(self, path: Path) -> None:
        """Touch nothing yet."""
        self.path = path
        # A cancelled task leaves its executor job running; the next job waits for it here.
        self.lock = threading.RLock()
        self.closed = False
        self._changing = False
        self.kept_aside: list[KeptAside] = []

    def read(self, name: str) -> bytes | None:
        """Return a file's content, or None if there is no such file."""
        with self.lock:
            self._finish_change()
            try:
                return (self.path / name).read_bytes()
            except FileNotFoundError:
                return None

    def replace(self, name: str, content: bytes) -> None:
        """Write a file so that a crash or a full disk leaves the old content."""
        draft = self.path / f"{name}.tmp"
        with self.lock:
            self._prepare_write()
            self.path.mkdir(parents=True, exist_ok=True)
            try:
                with draft.open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                draft.replace(self.path / name)
            finally:
                draft.unlink(missing_ok=True)
            self._sync_names()

    def append(self, name: str, content: bytes) -> int:
        """Add to an existing file and return its length. On a full disk, take back the part that was written."""
        with self.lock:
            self._prepare_write()
            with (self.path / name).open("r+b", buffering=0) as file:
                size = file.seek(0, os.SEEK_END)
                try:
                    while content:
                        content = content[file.write(content) :]
                    os.fsync(file.fileno())
                except OSError:
                    file.truncate(size)
                    raise
                return file.tell()

    @contextmanager
    def together(self) -> Iterator[Folder]:
        """Yield an empty folder, whose files then replace those of this one: all of them or none."""
        draft = self.path / f"{_CHANGE}.tmp"
        with self.lock:
            self._prepare_write()
            try:
                yield Folder(draft)
                draft.rename(self.path / _CHANGE)
            finally:
                shutil.rmtree(draft, ignore_errors=True)
            self._changing = True
            with suppress(OSError):  # the change stands, and the next read or write finishes it
                self._finish_change()

    def recover(self) -> None:
        """Delete what a crash left half written, and finish what it left half moved."""
        with self.lock:
            for path in self.path.glob("*"):
                self._changing |= path.name == _CHANGE
                if path.suffix == ".tmp":
                    (shutil.rmtree if path.is_dir() else os.unlink)(path)
            self._finish_change()

    def keep_aside(self, name: str, content: bytes, cause: Unreadable) -> None:
        """Copy an unusable file to a name that no other content gets."""
        copy = f"{name}.{cause}-{zlib.crc32(content):08x}"
        self.replace(copy, content)
        self.kept_aside.append(KeptAside(cause, self.path / name, self.path / copy))

    def close(self) -> None:
        """Wait for the job that is writing. After this, a late one cannot bring a removed folder back."""
        with self.lock:
            self.closed = True

    def remove(self) -> None:
        """Delete the folder with all that it holds."""
        with self.lock:
            if self.path.exists():
                shutil.rmtree(self.path)

    def _prepare_write(self) -> None:
        if self.closed:
            raise OSError(errno.EBADF, "The exchanger has been unloaded")
        self._finish_change()

    def _finish_change(self) -> None:
        if self._changing:
            self._sync_names()
            for path in sorted((self.path / _CHANGE).iterdir()):
                path.replace(self.path / path.name)
            self._sync_names()
            (self.path / _CHANGE).rmdir()
            self._changing = False

    def _sync_names(self) -> None:
        """Make a rename survive a power cut."""
        descriptor = os.open(self.path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
