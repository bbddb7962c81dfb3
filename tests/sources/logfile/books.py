"""Workbooks as programs other than openpyxl write them."""

import io
import struct
import zipfile
from datetime import date, datetime, time
from html import escape

import xlwt
from openpyxl.utils.datetime import to_excel

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
SHEET = "xl/worksheets/sheet1.xml"


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return out.getvalue()


def parts_of(book):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def xlsx_parts(rows, strings="", styles="<cellXfs><xf/><xf numFmtId='22'/></cellXfs>"):
    """Return the least that makes a workbook, given the XML of its rows. Style 1 is a date."""
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

    def relations(**targets):
        listed = (f'<Relationship Id="{kind}" Type="{kinds}/{kind}" Target="{to}"/>' for kind, to in targets.items())
        return f"<Relationships>{''.join(listed)}</Relationships>"

    return {
        "_rels/.rels": relations(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relations(
            worksheet="worksheets/sheet1.xml", styles="styles.xml", sharedStrings="sharedStrings.xml"
        ),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{kinds}"><sheets>'
        '<sheet name="Log" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}">{styles}</styleSheet>',
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
        SHEET: f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>',
    }


def serial(moment):
    return to_excel(moment.replace(tzinfo=None))


def xml_rows(rows, iso=False):
    """Write cells without their references, and strings inline."""

    def cell(value):
        if isinstance(value, str):
            return f'<c t="inlineStr"><is><t>{value}</t></is></c>'
        if isinstance(value, date | time) and iso:
            return f'<c t="d" s="1"><v>{value.isoformat().removesuffix("+00:00")}</v></c>'
        return f'<c s="1"><v>{serial(value)}</v></c>' if isinstance(value, date) else f"<c><v>{value}</v></c>"

    return "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)


def xls(*, from_1904=False, hidden=(), **sheets):
    """Write Excel 97's format."""
    book, out = xlwt.Workbook(), io.BytesIO()
    book.dates_1904 = from_1904
    dated, plain = xlwt.easyxf(num_format_str="DD.MM.YYYY hh:mm"), xlwt.easyxf(num_format_str='0.0" deg"')
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name in hidden)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                cell_value = cell.replace(tzinfo=None) if isinstance(cell, datetime) else cell
                sheet.write(number, column, cell_value, dated if isinstance(cell, date | time) else plain)
    book.save(out)
    return out.getvalue()


def record(kind, layout="", *values, tail=b""):
    body = struct.pack(f"<{layout}", *values) + tail
    return struct.pack("<HH", kind, len(body)) + body


def biff(version, rows, encoding="cp1251", *, formulas=False):
    """Write the bare records of Excel 2 to 5, column by column. Style 1 is a date."""

    def text(string, size="B"):
        return struct.pack(f"<{size}", len(string)) + string.encode(encoding)

    def begin(kind):
        opening = {2: 0x009, 3: 0x209, 4: 0x409, 5: 0x809}[version]
        return record(opening, "HH", 0x500 if version == 5 else 0, kind, tail=bytes({2: 0, 5: 4}.get(version, 2)))

    def cell(row, column, value):
        style = int(isinstance(value, datetime))
        value = serial(value) if style else value
        old = version == 2
        place = struct.pack("<HHBBB", row, column, style, style, 0) if old else struct.pack("<HHH", row, column, style)
        string = text(value, "B" if old else "H") if isinstance(value, str) else None
        if formulas:
            result = b"\0" * 6 + b"\xff\xff" if string else struct.pack("<d", value)
            formula = record({3: 0x206, 4: 0x406}.get(version, 6), tail=place + result + bytes(2 if old else 8))
            return formula + (record(7 if old else 0x207, tail=string) if string else b"")
        if string:
            return record(4 if old else 0x204, tail=place + string)
        if old and isinstance(value, int):
            return record(2, tail=place + struct.pack("<H", value))
        return record(3 if old else 0x203, tail=place + struct.pack("<d", value))

    shared = record(0x42, "H", int(encoding[2:]))
    for style, code in enumerate(("General", "dd.mm.yy hh:mm")):
        number = 164 * style if version == 5 else style
        shared += record(0x1E, tail=text(code)) if version < 4 else record(0x41E, "H", number, tail=text(code))
    for style in range(2):
        if version == 5:
            shared += record(0xE0, "HH", 0, 164 * style, tail=bytes(12))
        elif version == 2:
            shared += record(0x43, "BBBB", 0, 0, style, 0)
        else:
            shared += record({3: 0x243, 4: 0x443}[version], "BB", 0, style, tail=bytes(10))
    places = sorted((column, number, value) for number, row in enumerate(rows) for column, value in enumerate(row))
    cells = b"".join(cell(number, column, value) for column, number, value in places) + record(0xA)
    if version < 5:
        return begin(0x10) + shared + cells

    def book(offset):
        return begin(5) + shared + record(0x85, "IH", offset, 0, tail=text("Архив")) + record(0xA)

    return book(len(book(0))) + begin(0x10) + cells


def small_compound(stream, name="Book"):
    """Wrap a stream of under 4096 bytes, which a compound file keeps in sectors of 64."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF
    small, large = -(-len(stream) // 64), -(-len(stream) // 512)

    def table(*numbers, size=128):
        return struct.pack(f"<{size}I", *numbers, *[free] * (size - len(numbers)))

    def entry(title, kind, child, start, size):
        title = (title + "\0").encode("utf-16-le")
        return struct.pack("<64sHBBIII36xIQ", title, len(title), kind, 1, free, free, child, start, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16xHHHHH6x9I", 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, 2, 1, end, 0
    )
    directory = entry("Root Entry", 5, 1, 3, small * 64) + entry(name, 2, free, 0, len(stream))
    return b"".join(
        (
            header + table(0, size=109),
            table(0xFFFFFFFD, end, end, *range(4, 3 + large), end),
            directory.ljust(512, b"\0"),
            table(*range(1, small), end),
            stream.ljust(large * 512, b"\0"),
        )
    )


def spreadsheetml(**sheets):
    def cell(value):
        if isinstance(value, datetime):
            kind, value = "DateTime", f"{value:%Y-%m-%dT%H:%M:%S}.000"
        elif isinstance(value, time):
            kind, value = "DateTime", f"1899-12-31T{value}.000"
        else:
            kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{value}</Data></Cell>'

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    text = f'<?xml version="1.0" encoding="windows-1251"?>\n<Workbook xmlns="{space}" xmlns:ss="{space}">'
    for name, rows in sheets.items():
        lines = "\n".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows)
        text += f'<Worksheet ss:Name="{name}"><Table>{lines}</Table></Worksheet>'
    return text + "</Workbook>"


def html_rows(rows, end="</td>"):
    def cell(value):
        text = f"{value:%d.%m.%Y %H:%M}" if isinstance(value, datetime) else str(value)
        return f"<td class=x>{escape(text.replace('.', ',') if isinstance(value, float) else text)}{end}"

    return "\n".join(f"<tr>{''.join(map(cell, row))}" for row in rows)
