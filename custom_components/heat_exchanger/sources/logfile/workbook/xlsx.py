"""Office Open XML workbooks, transitional and strict (ECMA-376)."""

import posixpath
from collections.abc import Callable, Iterator
from functools import partial
from string import digits
from typing import IO, BinaryIO, Final
from urllib.parse import unquote
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from ....thermal.problem import InputError
from ..layout import Row
from ..limits import LONGEST_CELL, MAX_COLUMNS, MAX_WORKBOOK_BYTES, MEGABYTE
from ..memo import Memo
from ..request import Progress
from .cells import Styles, Texts, date_text, iso_text, number_text
from .markup import Record, attributes, local, records
from .sheet import Sheet, Survey, put, refuse_many_sheets

SIGNATURE: Final = b"PK\x03\x04"
_LISTED_PART: Final = b"PK\x01\x02"
_MOST_PARTS: Final = 10_000
_ENCRYPTED: Final = 1


def survey(file: BinaryIO) -> Survey:
    """Yield the visible sheets."""
    package = _Package(file)
    main = next((part for kind, part in package.relations("").values() if kind == "officeDocument"), "xl/workbook.xml")
    if main not in package or not main.endswith(".xml"):
        raise InputError("log_format")
    relations = package.relations(main)
    parts = dict(relations.values())
    listed, from_1904 = [], False
    for element, _ in package.records(main, {"sheet", "workbookPr"}):
        if local(element.tag) == "sheet":
            listed.append(attributes(element))
            refuse_many_sheets(len(listed))
        else:
            from_1904 |= element.get("date1904") in ("1", "true")
    cells = _Cells(
        _texts(package, parts.get("sharedStrings", "xl/sharedstrings.xml")),
        _date_styles(package, parts.get("styles", "xl/styles.xml")),
        from_1904=from_1904,
    )
    for entry in listed:
        kind, part = relations[entry["id"]]
        if kind == "worksheet" and entry.get("state", "visible") == "visible":
            sheet = Sheet(entry["name"][:LONGEST_CELL], partial(_rows, package, part, cells))
            yield sheet, sheet.rows()


class _Package:
    """The parts of the zip file. Their names match in any case, as the standard says and 1C needs."""

    def __init__(self, file: BinaryIO) -> None:
        file.seek(0)
        # Opening the archive would hold its whole list of parts.
        if sum(block.count(_LISTED_PART) for block in iter(partial(file.read, MEGABYTE), b"")) > _MOST_PARTS:
            raise InputError("log_format")
        _refuse_large(file.tell())
        self._archive = ZipFile(file)
        self._parts = {part.filename.replace("\\", "/").lstrip("/").lower(): part for part in self._archive.infolist()}
        _refuse_large(sum(part.file_size for part in self._parts.values()))

    def __contains__(self, name: str) -> bool:
        return name in self._parts

    def size(self, name: str) -> int:
        return self._parts[name].file_size

    def open(self, name: str) -> IO[bytes]:
        part = self._parts[name]
        if part.flag_bits & _ENCRYPTED or part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise InputError("log_format")
        if part.header_offset < 0:
            raise BadZipFile
        return self._archive.open(part)

    def records(self, name: str, tags: set[str]) -> Iterator[Record]:
        """Yield the records of a part, and none if it is absent."""
        if name in self:
            with self.open(name) as stream:
                yield from records(stream, tags)

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """Return, by its id, the kind and the name of each part that this one refers to."""
        folder, file = posixpath.split(name)
        found = {}
        for element, _ in self.records(posixpath.join(folder, "_rels", f"{file}.rels"), {"Relationship"}):
            key, kind, target = (element.get(each, "")[:LONGEST_CELL] for each in ("Id", "Type", "Target"))
            part = posixpath.normpath(posixpath.join(folder, unquote(target).replace("\\", "/")))
            found[key] = kind.rpartition("/")[2], part.lstrip("/").lower()
            if len(found) > _MOST_PARTS:
                raise BadZipFile
        return found


def _refuse_large(size: int) -> None:
    if size > MAX_WORKBOOK_BYTES:
        raise InputError("log_workbook_too_large", limit=MAX_WORKBOOK_BYTES // MEGABYTE)


def _texts(package: _Package, part: str) -> Texts:
    texts = Texts()
    for element, _ in package.records(part, {"si"}):
        texts.add(_string(element))
    return texts


def _string(element: Element) -> str:
    """Join the runs of a string, without its phonetic guide. Excel writes a carriage return as _x000D_."""
    pieces = [piece for child in element for piece in (child if local(child.tag) == "r" else (child,))]
    return "".join(piece.text or "" for piece in pieces if local(piece.tag) == "t").replace("_x000D_", "")


def _date_styles(package: _Package, part: str) -> frozenset[str]:
    styles = Styles()
    for element, around in package.records(part, {"numFmt", "xf"}):
        if (group := local(around[-1].tag)) == "numFmts":
            styles.add_format(int(element.get("numFmtId", 0)), element.get("formatCode", ""))
        elif group == "cellXfs":
            styles.add_style(int(element.get("numFmtId", 0)))
    return frozenset(map(str, styles.dates()))


class _Cells:
    """Turns the cells of a workbook into text."""

    def __init__(self, texts: Texts, date_styles: frozenset[str], *, from_1904: bool) -> None:
        self._date_styles = date_styles
        self._date = partial(_numeric, partial(date_text, from_1904=from_1904))
        self._by_type: dict[str, Callable[[str], str]] = {
            "n": Memo(partial(_numeric, number_text)).__getitem__,
            "s": lambda number: texts[int(number)],
            "d": iso_text,
        }
        self._column = Memo(_column_index)

    def row(self, element: Element) -> Row:
        row: Row = []
        index = -1
        for cell in element:
            place = cell.get("r")
            index = self._column[place.rstrip(digits)] if place else index + 1
            text = ""
            for child in cell:
                if (tag := local(child.tag)) == "is":
                    text = _string(child)[:LONGEST_CELL]
                elif tag == "v" and (text := child.text or ""):
                    kind = cell.get("t", "n")
                    is_date = kind == "n" and cell.get("s", "0") in self._date_styles
                    text = self._date(text) if is_date else self._by_type.get(kind, _cut)(text)
            if index == len(row) < MAX_COLUMNS and text:
                row.append(text)
            else:
                put(row, index, text)
        return row


def _cut(text: str) -> str:
    return text[:LONGEST_CELL]


def _numeric(write: Callable[[float], str], text: str) -> str:
    try:
        return write(float(text))
    except ValueError:  # some programs do not mark their text as such
        return _cut(text)


def _column_index(letters: str) -> int:
    index = 0
    for letter in letters[:4]:
        index = index * 26 + int(letter, 36) - 9
    return index - 1


def _rows(package: _Package, part: str, cells: _Cells, progress: Progress) -> Iterator[Row]:
    last = 0
    with package.open(part) as stream:
        for count, (element, _) in enumerate(records(stream, {"row"})):
            number = int(element.get("r") or last + 1)
            if number > last + 1:
                yield []  # one stands for any gap
            last = number
            if not count % 100:
                progress(stream.tell() / package.size(part))
            yield cells.row(element)
