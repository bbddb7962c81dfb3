"""The tables of a web page, which meter software often names .xls."""

import codecs
import io
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import BinaryIO, Final

from ....thermal.problem import InputError
from ..layout import Row
from ..limits import LONGEST_CELL, MAX_COLUMNS, MEGABYTE
from ..request import Progress
from ..text import guess_encoding
from .sheet import Sheet, Survey, put

_BLOCK: Final = 1 << 13
_HEAD: Final = 1 << 18
_LONGEST_MARKUP: Final = 2 * MEGABYTE  # a tag, a comment or a style sheet; a logo may be in one


def survey(file: BinaryIO) -> Survey:
    """Yield the page as one sheet: a report's tables follow each other as its rows do."""
    sheet = Sheet(None, lambda progress: _rows(file, progress))
    yield sheet, sheet.rows()


def _rows(file: BinaryIO, progress: Progress) -> Iterator[Row]:
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    decoder = codecs.getincrementaldecoder(guess_encoding(file.read(_HEAD)))("replace")
    file.seek(0)
    page = _Page()
    while block := file.read(_BLOCK):
        page.feed(decoder.decode(block))
        if len(page.rawdata) > _LONGEST_MARKUP:
            raise InputError("log_damaged")
        progress(file.tell() / size)
        yield from page.take()
    page.close()
    page.end_row()
    yield from page.take()


class _Page(HTMLParser):
    """Collects rows. A merged cell has its text in its first place, as in a workbook. End tags may be left out."""

    def __init__(self) -> None:
        super().__init__()
        self._done: list[Row] = []
        self._row: Row | None = None
        self._number = 0
        self._place = self._next_place = 0
        self._text: str | None = None
        # By column, the last row that a cell from above reaches into.
        self._covered: dict[int, int] = {}

    def take(self) -> list[Row]:
        done, self._done = self._done, []
        return done

    def end_row(self) -> None:
        self._end_cell()
        if self._row is not None:
            self._done.append(self._row)
            self._number += 1
        self._row, self._next_place = None, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self._start_cell(dict(attrs))
        elif tag == "tr":
            self.end_row()
            self._row = []
        elif tag == "table":
            self.end_row()
            self._covered.clear()
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.end_row()

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text = (self._text + data).lstrip()[: 4 * LONGEST_CELL]

    def _start_cell(self, attrs: dict[str, str | None]) -> None:
        self._end_cell()
        if self._row is None:
            self._row = []
        self._place = self._next_place
        while self._covered.get(self._place, -1) >= self._number:
            self._place += 1
        self._next_place = self._place + _span(attrs.get("colspan"))
        if (rows := _span(attrs.get("rowspan"))) > 1:
            columns = range(self._place, min(self._next_place, MAX_COLUMNS))
            self._covered |= dict.fromkeys(columns, self._number + rows - 1)
        self._text = ""

    def _end_cell(self) -> None:
        if self._text and self._row is not None:
            put(self._row, self._place, " ".join(self._text.split())[:LONGEST_CELL])
        self._text = None


def _span(stated: str | None) -> int:
    return max(1, int(stated[:6])) if stated and stated.isdecimal() else 1
