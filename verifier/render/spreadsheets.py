"""CSV and XLSX, in which no text can become a formula."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence

from verifier.audit.model import Audit
from verifier.basics.message_text import printable
from verifier.render import presentation as p
from verifier.render.particulars import equipment_table, record_facts
from verifier.render.sections import sections

Row = Sequence[str | float | None]

# Without it, Excel reads UTF-8 as the Windows code page.
BYTE_ORDER_MARK = "\ufeff"
_LONGEST_CELL = 32_000
_FINDING_COLUMNS = ("clause", "title", "clause_outcome", "outcome", "margin_db", "at_mhz", "message", "path", "rule")


def csv_text(rows: Iterable[Row]) -> str:
    def inert(cell: str | float | None) -> str | float | None:
        if not isinstance(cell, str):
            return cell
        text = printable(cell)
        return f"'{text}" if text.lstrip()[:1] in ("=", "+", "-", "@") else text

    output = io.StringIO()
    # Quoted, so that a spreadsheet that splits at semicolons cannot start a new cell inside a text.
    csv.writer(output, quoting=csv.QUOTE_NONNUMERIC).writerows([inert(cell) for cell in row] for row in rows)
    return output.getvalue()


def workbook(sheets: Mapping[str, Sequence[Row]]) -> bytes:
    """The first row of each sheet holds its headings."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book, bold, wrapping = Workbook(write_only=True), Font(bold=True), Alignment(wrap_text=True, vertical="top")
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for index in range(max(map(len, rows))):
            longest = max(len(str(row[index] or "")) for row in rows if index < len(row))
            sheet.column_dimensions[get_column_letter(index + 1)].width = min(longest + 3, 80)
        for number, row in enumerate(rows):
            cells = [
                WriteOnlyCell(sheet, printable(value)[:_LONGEST_CELL] if isinstance(value, str) else value)
                for value in row
            ]
            for cell, value in zip(cells, row, strict=True):
                cell.alignment = wrapping
                if isinstance(value, str):
                    cell.data_type = "s"
                if not number:
                    cell.font = bold
            sheet.append(cells)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _finding_rows(audit: Audit) -> Iterator[Row]:
    for clause in audit.clauses:
        for found in clause.findings:
            yield (
                clause.id,
                clause.title,
                clause.outcome,
                found.outcome,
                found.margin_db,
                found.at_mhz,
                found.message,
                found.cell or found.path,
                found.rule,
            )


def _entry_rows(audit: Audit) -> Iterator[Row]:
    for section in sections(audit):
        for entry in section.entries:
            yield (
                section.heading,
                ", ".join(entry.clauses),
                entry.message,
                ", ".join(entry.places),
                ", ".join(entry.rules),
            )


def audit_facts(audit: Audit) -> list[tuple[str, str]]:
    """All that is not a finding, as names and texts."""
    return [
        ("Verdict", audit.verdict),
        ("Grounds", " ".join(p.leads(audit, sections(audit)))),
        ("Worst margin", p.worst_margin(audit) or "none"),
        *record_facts(audit),
        *p.statement(audit),
        ("Changed with --set", p.changed_settings(audit.pack) or "nothing"),
        *(("Decision", decision) for decision in p.decisions(audit)),
        *(
            (f"Ruling {ruling.name}", f"{ruling.value}. {ruling.reason}" if ruling.value else ruling.reason)
            for ruling in audit.rulings
        ),
        *((f"SHA-256: {name}", digest) for name, digest in p.identities(audit)),
        ("Version", f"j551-verify {audit.version}"),
    ]


def csv_report(audit: Audit) -> str:
    """A row for each finding, then rows without a clause for what holds of the whole audit."""
    lead = (audit.file, audit.verdict)
    whole = [(*lead, "", name, "", "", None, None, text, "", "") for name, text in audit_facts(audit)]
    return BYTE_ORDER_MARK + csv_text(
        [("file", "verdict", *_FINDING_COLUMNS), *((*lead, *row) for row in _finding_rows(audit)), *whole]
    )


def xlsx_report(audit: Audit) -> bytes:
    clauses = [(each.id, each.title, each.outcome, each.margin_db, each.at_mhz, each.summary) for each in audit.clauses]
    sheets: dict[str, Sequence[Row]] = {
        "Audit": [("Item", "Value"), *audit_facts(audit)],
        "Clauses": [("clause", "title", "outcome", "margin_db", "at_mhz", "summary"), *clauses],
        "Findings": [_FINDING_COLUMNS, *_finding_rows(audit)],
    }
    holders = [*(clause.tables or [] for clause in audit.clauses), *(exhibit.tables for exhibit in audit.exhibits)]
    for number, table in enumerate((table for tables in holders for table in tables), 1):
        sheets[f"Table {number}"] = [table.columns, *table.rows]
    sheets["To read"] = [("heading", "clauses", "message", "path", "rule"), *_entry_rows(audit)]
    if equipment := equipment_table(audit.record):
        sheets["Equipment"] = [equipment.columns, *equipment.rows]
    return workbook(sheets)
