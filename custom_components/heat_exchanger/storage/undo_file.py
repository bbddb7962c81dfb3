"""What it takes to undo the last import."""

import struct
import zlib
from dataclasses import dataclass
from typing import Final, NamedTuple

import numpy as np

from ..analysis.readings import Mask
from ..analysis.windows import Windows
from .folder import Folder
from .hours_file import decode_hours, encode_hours

NAME: Final = "undo.bin"

_PERIOD: Final = struct.Struct("<qq")
_HEADER: Final = struct.Struct(f"<{_PERIOD.size}sI")


class Period(NamedTuple):
    """The starts of a first and a last hour."""

    first: int
    last: int

    def covers(self, windows: Windows) -> Mask:
        """Tell for each hour whether it lies in the period."""
        return np.asarray((windows["start"] >= self.first) & (windows["start"] <= self.last))


@dataclass(frozen=True, slots=True)
class Undo:
    """The period of an import, and its hours as they would be by now had there been no import."""

    period: Period
    hours: Windows

    @classmethod
    def of(cls, imported: Windows, known: Windows) -> Undo:
        """Return what takes an import out of the known hours again."""
        return cls(Period(*imported["start"][[0, -1]].tolist()), known).holding(known)

    def holding(self, hours: Windows) -> Undo:
        """Return the same period with those of these hours that lie in it."""
        return Undo(self.period, hours[self.period.covers(hours)])

    def applied_to(self, windows: Windows) -> Windows:
        """Return a history without the import."""
        starts = windows["start"]
        return np.concatenate((windows[starts < self.period.first], self.hours, windows[starts > self.period.last]))

    def count_changes(self, windows: Windows) -> int:
        """Count the hours of a history that are not as they would be without the import."""
        without = {row.tobytes() for row in self.hours}
        return sum(row.tobytes() not in without for row in windows[self.period.covers(windows)])


def read_undo(folder: Folder) -> Undo | None:
    """Return the record. One that is not sound would not undo exactly, and counts as absent."""
    content = folder.read(NAME) or b""
    if len(content) < _HEADER.size:
        return None
    (period, checksum), hours = _HEADER.unpack_from(content), content[_HEADER.size :]
    if zlib.crc32(period + hours) != checksum:
        return None
    windows, problem = decode_hours(hours)
    return None if problem else Undo(Period(*_PERIOD.unpack(period)), windows)


def write_undo(folder: Folder, undo: Undo | None) -> None:
    """Store the record, or that there is nothing to undo."""
    content = b""
    if undo:
        period, hours = _PERIOD.pack(*undo.period), encode_hours(undo.hours)
        content = _HEADER.pack(period, zlib.crc32(period + hours)) + hours
    folder.replace(NAME, content)
