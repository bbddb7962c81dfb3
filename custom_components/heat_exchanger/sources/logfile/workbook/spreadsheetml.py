"""Excel 2003's XML workbooks, which report generators often name .xls."""

import io
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import BinaryIO
from xml.etree.ElementTree import Element

from ..layout import Row
from ..limits import LONGEST_CELL
from ..request import Progress
from .cells import iso_text, number_text
from .markup import Record, attributes, local, records
from .sheet import Sheet, Survey, put


def survey(file: BinaryIO) -> Survey:
    """Yield the sheets, in one pass over the file."""
    for number, (worksheet, rows) in enumerate(_worksheets(file)):
        name = attributes(worksheet).get("Name", str(number + 1))[:LONGEST_CELL]
        yield Sheet(name, partial(_read, file, number)), _rows(rows)


def _worksheets(file: BinaryIO) -> Iterator[tuple[Element, Iterator[Record]]]:
    file.seek(0)
    rows = (record for record in records(file, {"Row"}) if local(record[1][-1].tag) == "Table")
    return groupby(rows, key=lambda record: record[1][-2])


def _read(file: BinaryIO, wanted: int, progress: Progress) -> Iterator[Row]:
    size = file.seek(0, io.SEEK_END)
    for number, (_, rows) in enumerate(_worksheets(file)):
        if number == wanted:
            for row in _rows(rows):
                progress(file.tell() / size)
                yield row
            return


def _rows(elements: Iterator[Record]) -> Iterator[Row]:
    last = 0
    for element, _ in elements:
        number = int(attributes(element).get("Index", last + 1))
        if number > last + 1:
            yield []
        last = number
        row: Row = []
        place = 0
        for cell in element:
            stated = attributes(cell)
            place = int(stated.get("Index", place + 1))
            put(row, place - 1, next((_text(data) for data in cell if local(data.tag) == "Data"), ""))
            place += int(stated.get("MergeAcross", 0))
        yield row


def _text(data: Element) -> str:
    text, kind = "".join(data.itertext())[:LONGEST_CELL], attributes(data).get("Type")
    if kind == "DateTime":
        return iso_text(text)
    try:
        return number_text(float(text)) if kind == "Number" else text
    except ValueError:
        return text
