"""Delimited text, plain or gzipped, in whatever encoding it was saved."""

import codecs
import csv
import gzip
import io
import re
import zlib
from itertools import chain, islice
from typing import BinaryIO, cast

from ...thermal.problem import InputError
from .layout import Row, count_dated_rows
from .limits import BATCH_ROWS, MAX_BYTES, MAX_COLUMNS, MAX_ROWS, MEGABYTE, SAMPLE_ROWS
from .rows import Batches, first_rows, narrowed, too_wide

_BLOCK = 1 << 16
_MOST_BLOCKS_IN_A_ROW = 8  # only quoted line breaks can make a row longer
_SEPARATORS = ";\t,|"
_MOST_LINES_IN_A_CELL = 6
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class TextTable:
    """The rows of a CSV or TSV file."""

    sheet = None

    def __init__(self, file: BinaryIO) -> None:
        """Check the limits, and find the encoding and the separator."""
        file.seek(0)
        packed = file.read(2) == b"\x1f\x8b"
        self._file = cast(BinaryIO, gzip.GzipFile(fileobj=file, mode="rb")) if packed else file
        file.seek(0)
        try:
            self._lines = _count_lines(self._file)
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise InputError("log_damaged") from error
        self._file.seek(0)
        head = self._file.read(4 * _BLOCK)
        self._encoding = guess_encoding(head)
        text = head.decode(self._encoding, "replace")
        samples = {separator: _sample(text, separator) for separator in _SEPARATORS}
        self._separator = max(samples, key=lambda separator: count_dated_rows(samples[separator][:100]))
        self.sample = first_rows(map(narrowed, samples[self._separator]))

    def batches(self) -> Batches:
        """Yield the rows a batch at a time, with the share of the file read so far."""
        self._file.seek(0)
        text = io.TextIOWrapper(self._file, self._encoding, "replace", newline="")
        blocks = 0  # since the last batch

        def read_block() -> list[str]:
            nonlocal blocks
            blocks += 1
            if blocks > _MOST_BLOCKS_IN_A_ROW:
                raise csv.Error
            return text.readlines(_BLOCK)

        rows = csv.reader(chain.from_iterable(iter(read_block, [])), delimiter=self._separator, skipinitialspace=True)
        line = 0
        try:
            while True:
                batch = []
                for row in rows:
                    batch.append(row if len(row) <= MAX_COLUMNS else narrowed(row))
                    if blocks > 1 or len(batch) == BATCH_ROWS:
                        break
                if not batch:
                    return
                if rows.line_num - line > len(batch):
                    _refuse_open_quote(batch, line + 1)
                line, blocks = rows.line_num, 0
                yield batch, min(1.0, line / self._lines)
        except csv.Error as error:
            raise InputError("log_open_quote", line=self._first_odd_quote(text)) from error
        finally:
            if not text.closed:
                text.detach()  # or it would close the caller's file

    @staticmethod
    def _first_odd_quote(text: io.TextIOWrapper) -> int:
        text.seek(0)
        return next((number for number, line in enumerate(text, 1) if line.count('"') % 2), 1)


def _count_lines(file: BinaryIO) -> int:
    """Count the lines without parsing them, so that an oversized file is refused at once."""
    size, lines = 0, 1
    while block := file.read(_BLOCK):
        ends = block.count(b"\n") or block.count(b"\r")
        if not ends and len(block) == _BLOCK:
            is_row = any(block.count(separator.encode()) > MAX_COLUMNS for separator in _SEPARATORS)
            raise too_wide() if is_row else InputError("log_no_table")
        size += len(block)
        lines += ends
        if size > MAX_BYTES:
            raise InputError("log_too_large", limit=MAX_BYTES // MEGABYTE)
        if lines > MAX_ROWS:
            raise InputError("log_too_many_rows", limit=MAX_ROWS)
    return lines


def guess_encoding(head: bytes) -> str:
    """Name the encoding of a text from its first bytes."""
    for mark, name in _MARKED_ENCODINGS:
        if head.startswith(mark):
            return name
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = head.decode("utf-8", "replace")
    if 2 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return "utf-8"
    for name in ("cp1251", "cp866", "koi8-u"):
        if re.search("дата|время|час", head[:_BLOCK].decode(name, "replace").lower()):
            return name
    # Western text read as Cyrillic has its accents and "m³" inside Latin words.
    text = head[:_BLOCK].decode("cp1251", "replace").lower()
    western = len(re.findall("[a-z][а-яі]", text)) > len(re.findall("[а-яі]{2}", text))
    return "cp1252" if western else "cp1251"


def _sample(text: str, separator: str) -> list[Row]:
    rows: list[Row] = []
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        rows.extend(islice(reader, SAMPLE_ROWS))
    except csv.Error:
        return rows  # an open quote: reading the whole file names its line
    return rows


def _refuse_open_quote(batch: list[Row], line: int) -> None:
    """Refuse a quote that never closes: it would swallow the rows after it unnoticed."""
    for row in batch:
        breaks = [max(cell.count("\n"), cell.count("\r")) for cell in row]
        if max(breaks, default=0) >= _MOST_LINES_IN_A_CELL:
            raise InputError("log_open_quote", line=line)
        line += 1 + sum(breaks)
