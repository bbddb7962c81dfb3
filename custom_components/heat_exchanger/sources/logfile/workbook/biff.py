"""XLS: the binary records of Excel 2 to 2003, in a compound file or bare, as meter software writes them."""

import io
import struct
from array import array
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache, partial
from itertools import chain, takewhile
from typing import BinaryIO, Final

import numpy as np

from ....thermal.problem import InputError
from ..layout import Row
from ..limits import BATCH_CELLS, MAX_XLS_BYTES, MAX_XLS_CELLS, MEGABYTE
from ..request import Progress
from ..text import guess_encoding
from .biff_strings import StringReader
from .cells import Styles, Texts, date_text, number_text
from .compound import workbook_stream
from .sheet import Sheet, Survey, put, refuse_many_sheets


class _Id(IntEnum):
    """Record types. A digit names the only version that has the record in this form."""

    INTEGER_2 = 0x0002
    NUMBER_2 = 0x0003
    LABEL_2 = 0x0004
    BOOLEAN_2 = 0x0005
    FORMULA = 0x0006
    STRING_2 = 0x0007
    END = 0x000A
    FORMAT_2 = 0x001E  # and 3
    DATE_MODE = 0x0022
    PASSWORD = 0x002F
    CONTINUE = 0x003C
    CODE_PAGE = 0x0042
    SHEET = 0x0085
    SHORT_NUMBERS = 0x00BD
    RICH_LABEL = 0x00D6
    STYLE = 0x00E0
    SHARED_STRINGS = 0x00FC
    SHARED_LABEL = 0x00FD
    NUMBER = 0x0203
    LABEL = 0x0204
    BOOLEAN = 0x0205
    FORMULA_3 = 0x0206
    STRING = 0x0207
    STYLE_3 = 0x0243
    SHORT_NUMBER = 0x027E
    FORMULA_4 = 0x0406
    FORMAT = 0x041E
    STYLE_4 = 0x0443


class _Kind(IntEnum):
    """What a cell's value is."""

    NUMBER = 0
    DATE = 1
    SHARED_TEXT = 2
    OWN_TEXT = 3


# The record that opens a workbook or a sheet, and the version that it stands for. 8 has the same one as 5.
_BEGIN: Final = {0x0009: 2, 0x0209: 3, 0x0409: 4, 0x0809: 5}
_VERSION_8: Final = 0x0600
_WORKBOOK, _WORKSHEET, _WORKBOOK_4 = 0x0005, 0x0010, 0x0100
_HEAD: Final = struct.Struct("<HH")
_OPENING: Final = struct.Struct("<HHHH")
_CELL: Final = struct.Struct("<HHH")
_SHORT: Final = struct.Struct("<Hi")
_DOUBLE: Final = struct.Struct("<d")
_VERSION_2_CELLS: Final = frozenset({_Id.INTEGER_2, _Id.NUMBER_2, _Id.LABEL_2, _Id.BOOLEAN_2})
_FORMULAS: Final = frozenset({_Id.FORMULA, _Id.FORMULA_3, _Id.FORMULA_4})
_CELLS: Final = frozenset(
    {_Id.NUMBER, _Id.SHORT_NUMBER, _Id.SHORT_NUMBERS, _Id.SHARED_LABEL, _Id.LABEL, _Id.RICH_LABEL, _Id.BOOLEAN}
    | _VERSION_2_CELLS
    | _FORMULAS
)
# Writers state Windows' Western page whatever the text is in, so only the others are believed.
_CODE_PAGES: Final = {page: f"cp{page}" for page in (437, 850, 852, 866, 1250, 1251, 1253, 1254, 1257)}


def is_bare(head: bytes) -> bool:
    """Tell whether a file begins with records, without a compound file around them."""
    record, size, _, kind = _OPENING.unpack(head[: _OPENING.size].ljust(_OPENING.size))
    return record in _BEGIN and size in (4, 6, 8, 16) and kind in (_WORKBOOK, _WORKSHEET, _WORKBOOK_4)


def survey(file: BinaryIO) -> Survey:
    """Yield the visible worksheets."""
    if file.seek(0, io.SEEK_END) > MAX_XLS_BYTES:
        raise InputError("log_workbook_too_large", limit=MAX_XLS_BYTES // MEGABYTE)
    file.seek(0)
    bare = is_bare(file.read(_OPENING.size))
    file.seek(0)
    book = _Book(file.read() if bare else workbook_stream(file))
    for offset, name in book.sheets.items():
        sheet = Sheet(name, partial(_rows, book, offset))
        yield sheet, sheet.rows()


class _Book:
    """What a workbook's sheets share. Up to version 4 a file is one sheet, which holds these records itself."""

    def __init__(self, stream: bytes | bytearray) -> None:
        self.stream = memoryview(stream)
        record, _, stated, kind = _OPENING.unpack_from(stream)
        if kind == _WORKBOOK_4:
            raise InputError("log_format")
        self.version = 8 if _BEGIN[record] == 5 and stated == _VERSION_8 else _BEGIN[record]
        self.sheets: dict[int, str | None] = {0: None} if kind == _WORKSHEET else {}
        self.styles, self.texts = Styles(), Texts()
        self.from_1904 = False
        self.encoding: str | None = None
        self._formats = 0
        for record, body, following in self.records(0):
            if record == _Id.SHARED_STRINGS:
                self._read_strings(body, following)
            elif record not in _CELLS:
                self._note(record, body)
        self.date_styles = self.styles.dates()

    def records(self, at: int) -> Iterator[tuple[int, bytes, int]]:
        """Yield the type, the content and the end of each record up to the matching end, without embedded charts."""
        depth = 0
        for record, body, following in self._walk(at):
            depth += (record in _BEGIN) - (record == _Id.END)
            if not depth:
                return
            if depth == 1:
                yield record, body, following
        raise EOFError

    def _walk(self, at: int) -> Iterator[tuple[int, bytes, int]]:
        while at + _HEAD.size <= len(self.stream):
            record, size = _HEAD.unpack_from(self.stream, at)
            at += _HEAD.size + size
            yield record, self.stream[at - size : at].tobytes(), at

    def string(self, content: bytes, length_size: int) -> str | bytes:
        """Read a string that begins with its length. Before version 8 it is in a code page not yet known."""
        if self.version == 8:
            return StringReader([content]).string(length_size)
        return content[length_size:][: int.from_bytes(content[:length_size], "little")]

    def _decoded(self, content: bytes, length_size: int) -> str:
        text = self.string(content, length_size)
        return text if isinstance(text, str) else text.decode(self.encoding or guess_encoding(text), "replace")

    def _read_strings(self, body: bytes, following: int) -> None:
        more = takewhile(lambda record: record[0] == _Id.CONTINUE, self._walk(following))
        reader = StringReader(chain([body[8:]], (content for _, content, _ in more)))
        for _ in range(int.from_bytes(body[4:8], "little")):
            if reader.at_end():
                break  # some writers count wrongly
            self.texts.add(reader.string())

    def _note(self, record: int, body: bytes) -> None:
        first = int.from_bytes(body[:2], "little")
        match record:
            case _Id.PASSWORD:
                raise InputError("log_format")
            case _Id.DATE_MODE:
                self.from_1904 = bool(first)
            case _Id.CODE_PAGE:
                self.encoding = _CODE_PAGES.get(first)
            case _Id.STYLE:
                self.styles.add_style(_HEAD.unpack_from(body)[1])
            case _Id.STYLE_3 | _Id.STYLE_4:
                self.styles.add_style(body[1])
            case _Id.FORMAT | _Id.FORMAT_2:
                code = self._decoded(body[2:] if record == _Id.FORMAT else body, 2 if self.version == 8 else 1)
                self.styles.add_format(first if self.version >= 5 else self._formats, code)
                self._formats += 1
            case _Id.SHEET if body[4:6] == b"\0\0":  # visible, and no chart
                self.sheets[int.from_bytes(body[:4], "little")] = self._decoded(body[6:], 1)
                refuse_many_sheets(len(self.sheets))


class _Cells:
    """A sheet's cells, packed. They may come in any order: some programs write column by column."""

    def __init__(self, book: _Book) -> None:
        self._book = book
        self.places, self.values, self.kinds = array("I"), array("d"), bytearray()
        self.texts = Texts()
        self._formula = 0  # the place of the last one, whose text comes in a record of its own

    def read(self, record: int, body: bytes) -> None:
        if record in (_Id.STRING, _Id.STRING_2):
            self._add_text(self._formula, body, 1 if record == _Id.STRING_2 else 2)
        if record not in _CELLS:
            return
        row, column, style = _CELL.unpack_from(body)
        place = row << 16 | column
        if record in _VERSION_2_CELLS or (record == _Id.FORMULA and self._book.version == 2):
            is_date, value = self._book.styles.is_date_format(body[5] & 0x3F), body[7:]
        else:
            is_date, value = style in self._book.date_styles, body[6:]
        if record == _Id.SHORT_NUMBERS:
            for step, (style, short) in enumerate(_SHORT.iter_unpack(body[4:-2])):
                self._add(place + step, _expanded(short), style in self._book.date_styles)
        else:
            self._read_value(record, place, value, is_date)
        if len(self.kinds) > MAX_XLS_CELLS:
            raise InputError("log_too_many_cells", limit=MAX_XLS_CELLS)

    def _read_value(self, record: int, place: int, value: bytes, is_date: bool) -> None:
        if record in (_Id.NUMBER, _Id.NUMBER_2) or (record in _FORMULAS and value[6:8] != b"\xff\xff"):
            self._add(place, _DOUBLE.unpack_from(value)[0], is_date)
        elif record == _Id.SHORT_NUMBER:
            self._add(place, _expanded(int.from_bytes(value[:4], "little", signed=True)), is_date)
        elif record == _Id.SHARED_LABEL:
            self._add(place, int.from_bytes(value[:4], "little"), _Kind.SHARED_TEXT)
        elif record in (_Id.LABEL, _Id.RICH_LABEL, _Id.LABEL_2):
            self._add_text(place, value, 1 if record == _Id.LABEL_2 else 2)
        elif record == _Id.INTEGER_2:
            self._add(place, int.from_bytes(value[:2], "little"), is_date)
        elif record in _FORMULAS:
            self._formula = place
            if value[0] == 1:  # true or false
                self._add(place, value[2], _Kind.NUMBER)
        elif not value[1]:  # true or false, and no error
            self._add(place, value[0], _Kind.NUMBER)

    def _add(self, place: int, value: float, kind: int) -> None:
        self.places.append(place)
        self.values.append(value)
        self.kinds.append(kind)

    def _add_text(self, place: int, content: bytes, length_size: int) -> None:
        self._add(place, self.texts.add(self._book.string(content, length_size)), _Kind.OWN_TEXT)


def _expanded(short: int) -> float:
    """Unpack a number of 30 bits: an integer or the top of a double, perhaps in hundredths."""
    number = short >> 2 if short & 2 else _DOUBLE.unpack(struct.pack("<4xi", short & ~3))[0]
    return number / 100 if short & 1 else number


def _rows(book: _Book, offset: int, progress: Progress) -> Iterator[Row]:
    cells = _Cells(book)
    for record, body, _ in book.records(offset):
        cells.read(record, body)
    if book.version < 8:
        cells.texts.encoding = book.encoding or guess_encoding(bytes(cells.texts.content[:MEGABYTE]))
    writers = (
        lru_cache(20_000)(number_text),
        partial(date_text, from_1904=book.from_1904),
        lambda number: book.texts[int(number)],
        lambda number: cells.texts[int(number)],
    )
    order = np.argsort(cells.places, kind="stable")
    row: Row = []
    last = 0
    for first in range(0, len(order), BATCH_CELLS):
        progress(first / len(order))
        for index in order[first : first + BATCH_CELLS].tolist():
            number, column = divmod(cells.places[index], 1 << 16)
            if number != last:
                yield from (row, []) if number > last + 1 else (row,)
                row, last = [], number
            put(row, column, writers[cells.kinds[index]](cells.values[index]))
    yield row
