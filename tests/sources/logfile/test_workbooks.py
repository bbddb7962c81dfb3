"""Workbooks of each kind give the readings that a CSV file would, and a bad one names its fault."""

import io
import re
import struct
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest
import xlrd
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from custom_components.heat_exchanger.sources.logfile.table import open_tables
from custom_components.heat_exchanger.sources.logfile.workbook import biff as binary
from custom_components.heat_exchanger.sources.logfile.workbook import cells, sheet, xlsx

from .books import (
    MAIN,
    SHEET,
    biff,
    html_rows,
    parts_of,
    record,
    small_compound,
    spreadsheetml,
    xls,
    xlsx_parts,
    xml_rows,
    zipped,
)
from .logs import HEADER, ROWS, assert_rows, read, refusal, workbook

LOG = [HEADER, *ROWS]
HOUR_APART = [["date", *HEADER], *((t.replace(hour=0), time(t.hour), *values) for t, *values in ROWS)]
RUSSIAN = ["Дата", "Подача", "Обратка", "Из дома", "В дом"]
USUAL = parts_of(workbook(Log=LOG))
SHARED = xlsx_parts(
    "<row>" + "".join(f'<c t="s"><v>{number}</v></c>' for number in range(5)) + "</row>" + xml_rows(ROWS),
    "".join(f"<si><r><t>{name[:2]}</t></r><r><t>{name[2:]}</t></r><rPh><t>x</t></rPh></si>" for name in HEADER),
)


def changed(parts, old, new):
    assert any(old in content for content in parts.values())
    return {name: content.replace(old, new) for name, content in parts.items()}


def strict(rows):
    parts = changed(xlsx_parts(xml_rows(rows, iso=True)), MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
    return changed(parts, "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")


def macintosh():
    book, out = openpyxl.load_workbook(io.BytesIO(zipped(USUAL))), io.BytesIO()
    book.epoch = CALENDAR_MAC_1904
    book.save(out)
    return out.getvalue()


FORMS = {
    "a capital in a part's name": zipped({name.replace("sharedS", "SharedS"): part for name, part in SHARED.items()}),
    "backslashes in parts' names": zipped({name.replace("/", "\\"): part for name, part in SHARED.items()}),
    "an empty fill": zipped(changed(USUAL, "</fills>", "<fill/></fills>")),
    "no styles": zipped({name: part for name, part in USUAL.items() if "styles" not in name}),
    "a wrong size": zipped(changed(USUAL, "A1:E73", "A1:A1")),
    "prefixed": zipped(SHARED | {SHEET: re.sub(r"<(/?)", r"<\1x:", SHARED[SHEET]).replace("xmlns=", "xmlns:x=")}),
    "indented": zipped({name: part.replace("><", ">\n  <") for name, part in SHARED.items()}),
    "formulas": zipped(changed(USUAL, "<v>", "<f>B1+1</f><v>")),
    "text marked as a number": zipped(
        xlsx_parts(re.sub('<c t="inlineStr"><is><t>(.*?)</t></is>', r"<c><v>\1</v>", xml_rows(LOG)))
    ),
    "formatted to the last column": zipped(changed(USUAL, "</row>", '<c r="XFD1" s="1"/></row>')),
    "strict": zipped(strict(LOG)),
    "strict, hour apart": zipped(strict(HOUR_APART)),
    "dates from 1904": macintosh(),
    "xls": xls(About=[["Period", ROWS[0][0], ROWS[-1][0]]], Log=[["Hourly report"], [], *LOG]),
    "xls, hour apart": xls(Log=HOUR_APART),
    "xls from 1904": xls(Log=LOG, from_1904=True),
    "xls with a hidden sheet": xls(Old=LOG[:9], Log=LOG, hidden=["Old"]),
    "spreadsheetml": "\n " + spreadsheetml(About=[["Report"]], Log=LOG),
    "spreadsheetml, hour apart": spreadsheetml(Log=HOUR_APART),
    "html": f"<!DOCTYPE html><style>td {{}}</style><h1>Report</h1><table>{html_rows(LOG)}</table>",
    "html without end tags": f"<TABLE>{html_rows(LOG, end='')}".encode("utf-16"),
    "html, a table for each page": "".join(f"<table>{html_rows(LOG[n : n + 30])}</table>" for n in (0, 30, 60)),
}


@pytest.mark.parametrize("form", FORMS)
def test_same_readings(form):
    log = read(FORMS[form])
    assert_rows(log)
    assert (log.rows_read, log.rows_used, log.skipped) == (72, 72, {})


def read_russian(content):
    return read(content, columns=dict(zip(HEADER, RUSSIAN, strict=True)))


@pytest.mark.parametrize("formulas", [False, True])
@pytest.mark.parametrize("version", [2, 3, 4, 5])
def test_records_of_old_versions(version, formulas):
    rows = [(t, 105, *values) for t, _, *values in ROWS]
    content = biff(version, [RUSSIAN, *rows], "cp866" if formulas else "cp1251", formulas=formulas)
    oracle = xlrd.open_workbook(file_contents=content, logfile=io.StringIO()).sheet_by_index(0)
    assert (oracle.row_values(0), oracle.row_values(72)[1:]) == (RUSSIAN, list(rows[-1][1:]))
    assert_rows(read_russian(content), rows)
    assert open_tables(io.BytesIO(content))[0].sample[1][0] == "2026-01-11 00:00:00"


def test_records_with_no_styles_and_a_wrong_code_page():
    """As the few lines of Delphi or PHP in a meter's software write them."""
    content = record(0x809, "HHHH", 0, 0x10, 0, 0) + record(0x42, "H", 1252)
    for row, values in enumerate([RUSSIAN, *ROWS]):
        for column, value in enumerate(values):
            if isinstance(value, float):
                content += record(0x203, "HHHd", row, column, 0, value)
            else:
                text = (f"{value:%d.%m.%y %H:%M}" if row else value).encode("cp1251")
                content += record(0x204, "HHHH", row, column, 0, len(text), tail=text)
    chart = record(0x809, "HHHH", 0, 0x20, 0, 0) + record(0x203, "HHHd", 1, 1, 0, 7) + record(0xA)
    assert_rows(read_russian(content + chart + record(0xA)))


def test_a_small_stream_in_a_compound_file():
    content = small_compound(biff(5, [RUSSIAN, *ROWS[:20]]))
    assert xlrd.open_workbook(file_contents=content).sheet_by_name("Архив").nrows == 21
    assert open_tables(io.BytesIO(content))[0].sheet == "Архив"
    assert_rows(read_russian(content), ROWS[:20])


def test_an_xls_whose_table_of_sectors_outgrows_the_header():
    notes = [[f"{number:06}" + "ж" * 30_000] for number in range(130)]
    content = xls(Notes=notes, Log=LOG)
    assert struct.unpack_from("<I", content, 72)[0] > 0
    assert_rows(read(content))


def test_formatted_strings_of_an_xls():
    book, out = xlwt.Workbook(), io.BytesIO()
    page = book.add_sheet("Log")
    for number in range(300):
        page.write(number, 0, f"{ROWS[0][0] + timedelta(hours=number):%Y-%m-%d %H:%M}")
        page.write_rich_text(number, 1, [("Т" * (number % 50), xlwt.Font()), (str(number), xlwt.easyfont("bold on"))])
    book.save(out)
    sample = open_tables(io.BytesIO(out.getvalue()))[0].sample
    assert [row[1] for row in sample] == ["Т" * (number % 50) + str(number) for number in range(300)]


words = st.text(st.characters(categories=["L", "N"], max_codepoint=0x2FFF), min_size=1, max_size=150)
hundredths = st.integers(-(10**9), 10**9).map(lambda number: number / 100)
moments = st.datetimes(datetime(2001, 1, 1), datetime(2099, 1, 1)).map(lambda moment: moment.replace(microsecond=0))  # noqa: DTZ001
values = words | hundredths | st.integers(-(10**10), 10**10) | st.floats(-1e12, 1e12) | moments | st.booleans()


@pytest.mark.parametrize("write", [workbook, xls])
@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(rows=st.lists(st.lists(values, min_size=1, max_size=12), max_size=30))
def test_each_cell_comes_back(write, rows):
    sample = open_tables(io.BytesIO(write(Log=[ROWS[0], *rows])))[0].sample[1:]
    for written, found in zip(rows, sample, strict=True):
        for value, text in zip(written, found, strict=True):
            if isinstance(value, str | date):
                assert text == str(value)
            else:
                assert float(text) == pytest.approx(float(value), rel=1e-14)


@pytest.mark.parametrize(
    "code",
    [*BUILTIN_FORMATS.values(), "dd\\.mm\\.yyyy;@", "[$-419]d mmmm yyyy", '0.0" m3/h"', "[Red]0.00", "0.0\\ \\m"],
)
def test_date_formats_are_those_that_openpyxl_knows(code):
    styles = cells.Styles()
    styles.add_format(200, code)
    assert styles.is_date_format(200) == is_date_format(code)


def test_a_fraction_is_never_taken_for_thousands():
    rows = [[*HEADER, "hot_flow"], *((t, *(str(v).replace(".", ",") for v in vs), 3.625) for t, *vs in ROWS)]
    for content in (workbook(Log=rows), xls(Log=rows), spreadsheetml(Log=rows)):
        assert read(content, ["hot_flow"]).readings.values["hot_flow"] == pytest.approx(3.625 / 3600)


def test_merged_cells_of_a_page():
    head = "<tr><th rowspan=2>Date<th rowspan=2>Hour<th colspan=2>Hot<th colspan='2'>Cold"
    head += "<tr><th>inlet,<br>&deg;C<th><b>outlet</b><th>inlet<th>outlet"
    body = "".join(
        "<tr>"
        + f"<td rowspan=24>{t:%d.%m.%Y}" * (t.hour == 0)
        + f"<td>{t.hour}"
        + "".join(f"<td>&nbsp;{v}" for v in vs)
        for t, *vs in ROWS
    )
    assert_rows(read(f"<html><table><tr><td>Архив<table>{head}{body}</table></table>".encode("cp1251")))


def test_merged_and_skipped_cells_of_spreadsheetml():
    text = spreadsheetml(Log=[["Архив"], *([row[0], "", *row[1:]] for row in LOG)])
    empty = '<Cell><Data ss:Type="String"></Data></Cell><Cell>'
    text = (
        text.replace(empty, '<Cell ss:Index="3">', 9)
        .replace(empty, "<Cell>")
        .replace("\n<Row>", '<Row ss:Index="5">', 1)
    )
    rows = text.split("\n")
    rows[10:] = [row.replace("<Cell>", '<Cell ss:MergeAcross="1">', 1) for row in rows[10:]]
    assert_rows(read("\n".join(rows).encode("cp1251")))


@pytest.mark.parametrize("write", [workbook, xls, spreadsheetml])
def test_several_sheets_need_a_choice(write):
    book = write(North=[HEADER, *ROWS[:9]], South=[HEADER, *ROWS[9:]])
    assert refusal(book) == ("log_which_sheet", {"sheets": "North, South"})
    assert_rows(read(book, sheet="south"), ROWS[9:])


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in range(10))
XLS = xls(Log=LOG)
REFUSED = {
    "entities": (zipped(SHARED | {SHEET: f"<!DOCTYPE w [{LAUGHS}]><w>&e9;</w>"}), "log_damaged"),
    "entities in spreadsheetml": (f"<!DOCTYPE w [{LAUGHS}]><Workbook>&e9;</Workbook>", "log_damaged"),
    "nested without end": (zipped(SHARED | {SHEET: "<a>" * 100_000}), "log_damaged"),
    "ever new names": (zipped(xlsx_parts("".join(f"<a{n}/>" for n in range(9000)))), "log_damaged"),
    "one endless text": (zipped(xlsx_parts("", f"<si><t>{'x' * 2_000_000}</t></si>")), "log_damaged"),
    "a string that is not there": (zipped(SHARED | {"xl/sharedStrings.xml": "<sst/>"}), "log_damaged"),
    "a sheet cut short": (zipped(SHARED | {SHEET: SHARED[SHEET][:-50]}), "log_damaged"),
    "a cell far to the right": (zipped(changed(USUAL, 'r="E9"', 'r="XFD9"')), "log_too_wide"),
    "packed otherwise": (zipped(SHARED, zipfile.ZIP_BZIP2), "log_format"),
    "a text document": (zipped(changed(SHARED, "xl/workbook.xml", "word/document.xml")), "log_format"),
    "a password on an xlsx": (small_compound(b"secret", "EncryptedPackage"), "log_format"),
    "a password on an xls": (record(0x809, "HHHH", 0x600, 5, 0, 0) + record(0x2F, "HHH", 0, 0, 0), "log_format"),
    "excel 4's workbook": (record(0x409, "HHH", 0, 0x100, 0), "log_format"),
    "other xml": ("<?xml version='1.0'?><log/>", "log_format"),
    "an xls cut short": (XLS[:3000], "log_damaged"),
    "records cut short": (biff(4, LOG)[:3000], "log_damaged"),
    "sectors in a ring": (XLS.replace(struct.pack("<III", 2, 3, 4), struct.pack("<III", 2, 3, 1)), "log_damaged"),
    "a page with no table": ("<html><p>2026-01-11 00:00, 1, 2, 3</p>", "log_no_table"),
    "a comment without end": ("<html><!--" + "x" * 2_100_000, "log_damaged"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_refusal_names_the_cause(fault):
    content, key = REFUSED[fault]
    assert refusal(content)[0] == key


@pytest.mark.parametrize(
    ("module", "limit", "form", "key"),
    [
        (xlsx, "MAX_WORKBOOK_BYTES", "strict", "log_workbook_too_large"),
        (xlsx, "_MOST_PARTS", "strict", "log_format"),
        (binary, "MAX_XLS_BYTES", "xls", "log_workbook_too_large"),
        (binary, "MAX_XLS_CELLS", "xls", "log_too_many_cells"),
        (sheet, "MAX_SHEET_ROWS", "html", "log_too_many_rows"),
        (sheet, "MAX_SHEET_CELLS", "spreadsheetml", "log_too_many_cells"),
        (sheet, "MAX_SHEETS", "xls", "log_too_many_sheets"),
        (cells, "MAX_STYLES", "strict", "log_too_many_styles"),
        (cells, "MAX_TEXTS", "prefixed", "log_too_many_texts"),
        (cells, "MAX_TEXT_BYTES", "xls", "log_too_many_texts"),
    ],
)
def test_limits(monkeypatch, module, limit, form, key):
    monkeypatch.setattr(module, limit, 1)
    assert refusal(FORMS[form])[0] == key
