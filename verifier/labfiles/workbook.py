"""An XLSX file as lines of tab-separated text."""

import io
import warnings
import zipfile
from typing import Any

from verifier.basics.errors import InputError, refuse
from verifier.basics.input_limits import MAX_COLUMNS, MAX_FILE_BYTES, MAX_POINTS
from verifier.basics.message_text import listing, quoted
from verifier.labfiles.numbers import is_number

_MAX_ROWS = 2**20


def workbook_lines(content: bytes, name: str) -> list[str]:
    try:
        sheets = _sheets(content, name)
    except InputError:
        raise
    except Exception as error:
        # openpyxl lets through whatever zip and XML raise on a damaged file.
        raise refuse(name, f"This is not a whole XLSX workbook: {quoted(error)}.") from None
    with_data = {title: lines for title, lines in sheets.items() if any(map(_holds_data, lines))}
    if len(with_data) > 1:
        raise refuse(
            name, f"The sheets {listing(map(quoted, with_data))} all hold numbers. Save the one meant by itself."
        )
    return next(iter((with_data or sheets).values()), [])


def _holds_data(line: str) -> bool:
    return sum(map(is_number, line.split("\t"))) > 1


def _sheets(content: bytes, name: str) -> dict[str, list[str]]:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_FILE_BYTES:
            raise refuse(name, f"Unpacked, the workbook is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
    sheets: dict[str, list[str]] = {}
    cells = 0
    with warnings.catch_warnings(action="ignore"):
        for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
            # Some programs write a wrong size, and rows beyond it would be lost.
            sheet.reset_dimensions()
            lines = sheets[sheet.title] = []
            for row in sheet.iter_rows(values_only=True):
                cells += len(row)
                if len(lines) == _MAX_ROWS or cells > 3 * MAX_POINTS or any(row[MAX_COLUMNS:]):
                    raise refuse(name, "The workbook has more rows or columns than the limit.")
                lines.append("\t".join(map(_text, row[:MAX_COLUMNS])))
    return sheets


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        # In this form nobody can take the point for a thousands separator.
        return f"{cell!r}e0" if "e" not in repr(cell) and len(repr(cell).partition(".")[2]) == 3 else repr(cell)
    return "" if cell is None else " ".join(str(cell).replace('"', "'").split())
