"""The hourly windows: a header, then fixed-size records, each with its own CRC-32.

New hours are appended. Where an hour occurs twice, the later record stands.
A file of an earlier format is read as it is, and written anew with the next hour.
"""

import struct
import zlib
from contextlib import suppress
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..analysis.windows import WINDOW, Windows, blank_windows, no_windows
from .folder import Folder, Unreadable

NAME: Final = "windows.bin"
# How long that file was when last written. Without it, one cut between two records would look sound.
LENGTH: Final = "windows.length"
UNFINISHED: Final = "unfinished.bin"
VERSION: Final = 2

_MAGIC: Final = b"HXWINDOW"
_HEADER: Final = struct.Struct("<8sI")
# Each format has the fields of the one before it, and then its own.
_LAYOUTS: Final = {1: np.dtype(WINDOW.descr[:19]), VERSION: WINDOW}
_CHECKSUM_SIZE: Final = 4


def read_windows(folder: Folder) -> Windows:
    """Return the stored hours. A file that is not sound is kept aside, and its sound records carry on."""
    with folder.lock:
        content = folder.read(NAME)
        if content is None:
            return no_windows()
        windows, problem = decode_hours(content)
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
            with (folder.path / NAME).open("rb") as file:
                current = file.read(_HEADER.size) == _HEADER.pack(_MAGIC, VERSION)
        except FileNotFoundError:
            current = False
        if current:
            _note_length(folder, folder.append(NAME, _encode(windows)))
        else:
            replace_windows(folder, np.concatenate((read_windows(folder), windows)))


def replace_windows(folder: Folder, windows: Windows) -> None:
    """Store these hours in place of all others."""
    content = encode_hours(windows)
    with folder.lock:
        folder.replace(LENGTH, b"")  # the new file may be shorter
        folder.replace(NAME, content)
        _note_length(folder, len(content))


def read_unfinished(folder: Folder) -> Windows:
    """Return the hours that were under way at the last checkpoint, as far as they can be read."""
    return decode_hours(folder.read(UNFINISHED) or b"")[0]


def write_unfinished(folder: Folder, windows: Windows) -> None:
    """Checkpoint the hours under way, apart from the history so that it does not fill up with drafts."""
    folder.replace(UNFINISHED, encode_hours(windows))


def _note_length(folder: Folder, length: int) -> None:
    with suppress(OSError):  # the hours are stored, and an earlier length accuses no sound file
        folder.replace(LENGTH, str(length).encode())


def _record(layout: np.dtype[np.void]) -> np.dtype[np.void]:
    return np.dtype([("window", layout), ("checksum", "<u4")])


def _encode(windows: Windows) -> bytes:
    records = np.zeros(len(windows), _record(windows.dtype))
    records["window"] = windows
    records["checksum"] = _checksums(records)
    return records.tobytes()


def encode_hours(windows: Windows) -> bytes:
    """Return the content of a file that holds these hours."""
    return _HEADER.pack(_MAGIC, VERSION) + _encode(windows)


def decode_hours(content: bytes) -> tuple[Windows, Unreadable | None]:
    """Return the sound hours in a file of any format so far, and what is wrong with it."""
    if len(content) < _HEADER.size:
        return no_windows(), Unreadable.DAMAGED
    magic, version = _HEADER.unpack_from(content)
    if magic == _MAGIC and version > VERSION:
        return no_windows(), Unreadable.NEWER
    if magic == _MAGIC and version in _LAYOUTS:
        windows, intact = _sound_rows(content, _LAYOUTS[version])
        if intact:
            return windows, None
    # The header may be what is damaged, so the records themselves must tell their format.
    return max((_sound_rows(content, layout)[0] for layout in _LAYOUTS.values()), key=len), Unreadable.DAMAGED


def _sound_rows(content: bytes, layout: np.dtype[np.void]) -> tuple[Windows, bool]:
    """Return the hours whose checksums hold, and whether that is all of them."""
    record = _record(layout)
    count, torn = divmod(len(content) - _HEADER.size, record.itemsize)
    records = np.frombuffer(content, record, count, _HEADER.size)
    if not _all_sound(records):
        records = records[records["checksum"] == _checksums(records)]
    starts, from_the_end = np.unique(records["window"]["start"][::-1], return_index=True)
    # As plain bytes, rows are copied several times faster than field by field.
    rows = records.view(np.uint8).reshape(-1, record.itemsize)[len(records) - 1 - from_the_end, : layout.itemsize]
    if layout == WINDOW:
        windows = rows.reshape(-1).view(WINDOW)
    else:
        windows = blank_windows(starts)
        windows.view(np.uint8).reshape(-1, WINDOW.itemsize)[:, : layout.itemsize] = rows
    return windows, not torn and len(records) == count


def _all_sound(records: NDArray[np.void]) -> bool:
    """Check all in one pass: the CRC of records that each end in their own CRC depends only on their number."""
    blank = _encode(np.zeros(1, records.dtype["window"]))
    return zlib.crc32(records.tobytes()) == zlib.crc32(blank * len(records))


def _checksums(records: NDArray[np.void]) -> NDArray[np.uint32]:
    content, size = records.tobytes(), records.itemsize - _CHECKSUM_SIZE
    starts = range(0, len(content), records.itemsize)
    return np.array([zlib.crc32(content[start : start + size]) for start in starts], np.uint32)
