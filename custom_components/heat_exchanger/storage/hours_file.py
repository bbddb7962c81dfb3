"""The hourly windows: a header, then fixed-size records, each with its own CRC-32.

New hours are appended. Where an hour occurs twice, the later record stands.
"""

import struct
import zlib
from contextlib import suppress
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..analysis.windows import WINDOW, Windows, no_windows
from .folder import Folder, Unreadable

NAME: Final = "windows.bin"
# How long that file was when last written. Without it, one cut between two records would look sound.
LENGTH: Final = "windows.length"
UNFINISHED: Final = "unfinished.bin"
VERSION: Final = 1

_MAGIC: Final = b"HXWINDOW"
_HEADER: Final = struct.Struct("<8sI")
_RECORD: Final = np.dtype([("window", WINDOW), ("checksum", "<u4")])


def read_windows(folder: Folder) -> Windows:
    """Return the stored hours. A file that is not sound is kept aside, and its sound records carry on."""
    with folder.lock:
        content = folder.read(NAME)
        if content is None:
            return no_windows()
        windows, problem = _decode(content)
        length = folder.read(LENGTH) or b""
        if not problem and length.isdigit() and len(content) < int(length):
            problem = Unreadable.DAMAGED
        if problem:
            folder.keep_aside(NAME, content, problem)
            replace_windows(folder, windows)
        return windows


def append_windows(folder: Folder, windows: Windows) -> None:
    """Store a few hours without touching the others."""
    with folder.lock:
        try:
            _note_length(folder, folder.append(NAME, _encode(windows)))
        except FileNotFoundError:
            replace_windows(folder, windows)


def replace_windows(folder: Folder, windows: Windows) -> None:
    """Store these hours in place of all others."""
    content = _HEADER.pack(_MAGIC, VERSION) + _encode(windows)
    with folder.lock:
        folder.replace(LENGTH, b"")  # the new file may be shorter
        folder.replace(NAME, content)
        _note_length(folder, len(content))


def read_unfinished(folder: Folder) -> Windows:
    """Return the hours that were under way at the last checkpoint, as far as they can be read."""
    return _decode(folder.read(UNFINISHED) or b"")[0]


def write_unfinished(folder: Folder, windows: Windows) -> None:
    """Checkpoint the hours under way, apart from the history so that it does not fill up with drafts."""
    folder.replace(UNFINISHED, _HEADER.pack(_MAGIC, VERSION) + _encode(windows))


def _note_length(folder: Folder, length: int) -> None:
    with suppress(OSError):  # the hours are stored, and an earlier length accuses no sound file
        folder.replace(LENGTH, str(length).encode())


def _encode(windows: Windows) -> bytes:
    records = np.zeros(len(windows), _RECORD)
    records["window"] = windows
    records["checksum"] = _checksums(records)
    return records.tobytes()


def _decode(content: bytes) -> tuple[Windows, Unreadable | None]:
    if len(content) < _HEADER.size:
        return no_windows(), Unreadable.DAMAGED
    magic, version = _HEADER.unpack_from(content)
    if magic == _MAGIC and version > VERSION:
        return no_windows(), Unreadable.NEWER
    count, torn = divmod(len(content) - _HEADER.size, _RECORD.itemsize)
    records = np.frombuffer(content, _RECORD, count, _HEADER.size)
    if not _all_sound(records):
        records = records[records["checksum"] == _checksums(records)]
    intact = (magic, version) == (_MAGIC, VERSION) and not torn and len(records) == count
    starts = records["window"]["start"]
    _, from_the_end = np.unique(starts[::-1], return_index=True)
    # As plain bytes, rows are copied several times faster than field by field.
    rows = records.view(np.uint8).reshape(-1, _RECORD.itemsize)[len(starts) - 1 - from_the_end, : WINDOW.itemsize]
    return rows.reshape(-1).view(WINDOW), None if intact else Unreadable.DAMAGED


def _all_sound(records: NDArray[np.void]) -> bool:
    """Check all in one pass: the CRC of records that each end in their own CRC depends only on their number."""
    blank = _encode(np.zeros(1, WINDOW))
    return zlib.crc32(records.tobytes()) == zlib.crc32(blank * len(records))


def _checksums(records: NDArray[np.void]) -> NDArray[np.uint32]:
    content, size = records.tobytes(), WINDOW.itemsize
    starts = range(0, len(content), _RECORD.itemsize)
    return np.array([zlib.crc32(content[start : start + size]) for start in starts], np.uint32)
