"""The compound file in which Excel 5 to 2003 keep a workbook ([MS-CFB])."""

import io
import struct
from collections.abc import Sequence
from typing import BinaryIO, Final

from ....thermal.problem import InputError

SIGNATURE: Final = b"\xd0\xcf\x11\xe0"
_HEADER: Final = struct.Struct("<30xH16xI8xI4xI4x109I")
_ENTRY: Final = struct.Struct("<64sHB49xII4x")
_SECTOR_SHIFTS: Final = (9, 12)
_LAST_SECTOR: Final = 0xFFFFFFFA  # higher numbers end a chain, or mark a sector as free
_SMALL_SECTOR: Final = 64
_SMALL_STREAM: Final = 4096
_STREAM: Final = 2


def workbook_stream(file: BinaryIO) -> bytearray:
    """Return the workbook's records. A password-protected XLSX or a Word file is such a container too, without them."""
    file.seek(0)
    shift, directory, small_table, more_tables, *tables = _HEADER.unpack(file.read(_HEADER.size))
    if shift not in _SECTOR_SHIFTS:
        raise InputError("log_damaged")
    sectors = _Sectors(file, 1 << shift, skip=1)
    while more_tables <= _LAST_SECTOR and len(tables) <= sectors.count:
        *listed, more_tables = _numbers(sectors.read([more_tables]))
        tables += listed
    # Each sector of the table describes a quarter as many sectors as it has bytes.
    table = _numbers(
        sectors.read([each for each in tables if each <= _LAST_SECTOR][: (sectors.count >> shift - 2) + 1])
    )

    entries = sectors.follow(directory, table)
    streams = {
        name[: length - 2].decode("utf-16-le", "replace").lower(): (start, size)
        for name, length, kind, start, size in _ENTRY.iter_unpack(entries[: 1000 * _ENTRY.size])
        if kind == _STREAM
    }
    if not (found := streams.get("workbook") or streams.get("book")):
        raise InputError("log_format")
    start, size = found
    if size < _SMALL_STREAM:
        # Small streams share one stream, which the root entry names, and a table of their own.
        shared = io.BytesIO(sectors.follow(_ENTRY.unpack_from(entries)[3], table))
        sectors, table = _Sectors(shared, _SMALL_SECTOR, skip=0), _numbers(sectors.follow(small_table, table))
    stream = sectors.follow(start, table)
    del stream[size:]
    return stream


class _Sectors:
    def __init__(self, file: BinaryIO, size: int, skip: int) -> None:
        self._file, self._size, self._skip = file, size, skip
        self.count = file.seek(0, io.SEEK_END) // size + 1

    def read(self, numbers: Sequence[int]) -> bytearray:
        content = bytearray()
        for number in numbers:
            self._file.seek((number + self._skip) * self._size)
            if not (sector := self._file.read(self._size)):
                raise InputError("log_damaged")
            content += sector
        return content

    def follow(self, first: int, table: Sequence[int]) -> bytearray:
        """Read a chain of sectors, each of which has the next one's number in the table."""
        chain = [first]
        while chain[-1] <= _LAST_SECTOR:
            if len(chain) > self.count:
                raise InputError("log_damaged")  # it goes round
            chain.append(table[chain[-1]])
        return self.read(chain[:-1])


def _numbers(content: bytearray) -> tuple[int, ...]:
    return struct.unpack_from(f"<{min(len(content) // 4, 1 << 20)}I", content)
