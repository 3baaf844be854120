"""Writes small synthetic workbooks in each format. A cell that starts with '=' is a formula without a result."""

import io
import struct
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt

ERROR = "#N/A"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


def patched(content, *changes):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        assert any(old in part for part in parts.values()), old
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    return zipped(parts)


def xlsx(sheets, hidden=()):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def strict_xlsx(sheets, hidden=()):
    return patched(
        xlsx(sheets, hidden),
        (
            b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            b"http://purl.oclc.org/ooxml/spreadsheetml/main",
        ),
        (_RELATIONS.encode(), b"http://purl.oclc.org/ooxml/officeDocument/relationships"),
    )


def xls(sheets, hidden=()):
    book, saved = xlwt.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if cell == ERROR:
                    sheet.row(row).set_cell_error(column, "#N/A!")
                elif cell is not None:
                    sheet.write(row, column, xlwt.Formula(cell[1:]) if _is_formula(cell) else cell)
    book.save(saved)
    return saved.getvalue()


def ods(sheets, hidden=()):
    def cell_xml(cell):
        if cell is None:
            return "<table:table-cell/>"
        if cell == ERROR:
            return '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"/>'
        if _is_formula(cell):
            return f'<table:table-cell table:formula="of:{cell}"/>'
        if isinstance(cell, str):
            return f'<table:table-cell office:value-type="string"><text:p>{escape(cell)}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{cell}"/>'

    tables = "".join(
        f'<table:table table:name="{title}" table:style-name="{"hidden" if title in hidden else "shown"}">'
        + "".join(f"<table:table-row>{''.join(map(cell_xml, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for title, rows in sheets.items()
    )
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "style", "calcext"))
    style = '<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:automatic-styles>{style}"
            f"</office:automatic-styles><office:body>{tables}</office:body></office:document-content>",
        }
    )


def xlsb(sheets, hidden=()):
    listed = b"".join(
        _record(156, struct.pack("<II", title in hidden, number) + _wide(f"rId{number}") + _wide(title))
        for number, title in enumerate(sheets, 1)
    )
    targets = {f"rId{number}": ("worksheet", f"worksheets/sheet{number}.bin") for number in range(1, len(sheets) + 1)}
    return zipped(
        {
            "_rels/.rels": _relations({"rId1": ("officeDocument", "xl/workbook.bin")}),
            "xl/workbook.bin": _record(131) + _record(143) + listed + _record(144) + _record(132),
            "xl/_rels/workbook.bin.rels": _relations(targets),
            **{f"xl/worksheets/sheet{number}.bin": _xlsb_sheet(rows) for number, rows in enumerate(sheets.values(), 1)},
        }
    )


def _xlsb_sheet(rows):
    records = [_record(129), _record(148, struct.pack("<4I", 0, len(rows), 0, 9)), _record(145)]
    for row, cells in enumerate(rows):
        records.append(_record(0, struct.pack("<I13x", row)))
        for column, cell in enumerate(cells):
            start = struct.pack("<II", column, 0)
            if cell == ERROR:
                records.append(_record(3, start + b"\x2a"))
            elif _is_formula(cell):
                records.append(_record(9, start + bytes(18)))
            elif isinstance(cell, str):
                records.append(_record(6, start + _wide(cell)))
            elif cell is not None:
                records.append(_record(5, start + struct.pack("<d", cell)))
    return b"".join([*records, _record(146), _record(130)])


def _record(kind, body=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(body)]) + body


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _relations(targets):
    entries = "".join(
        f'<Relationship Id="{key}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for key, (kind, target) in targets.items()
    )
    return (
        f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{entries}</Relationships>'
    )


def _is_formula(cell):
    return isinstance(cell, str) and cell.startswith("=")


WRITERS = [xlsx, strict_xlsx, xls, xlsb, ods]
