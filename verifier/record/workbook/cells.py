"""The cells of an XLSX file that are not empty, with what its reader must know to trust them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import openpyxl
from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.utils import get_column_letter, range_boundaries

from verifier.basics.errors import InputError, refuse
from verifier.basics.input_limits import MAX_FILE_BYTES, MAX_POINTS
from verifier.basics.message_text import quoted

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_NOT_YET_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](1|true)")
_MAX_MERGED_CELLS = 100_000
_RECALCULATE = "This formula has no stored result. Open the workbook in a spreadsheet program, recalculate and save it."


class Position(NamedTuple):
    row: int
    column: int

    def __str__(self) -> str:
        return f"{get_column_letter(self.column)}{self.row}"


class Percentage(float):
    """A number that the cell shows as a percentage: this is the 1 of 1 %, where the file holds 0.01."""


class Unreadable(NamedTuple):
    cause: str


@dataclass
class Sheet:
    title: str
    values: dict[Position, Any] = field(default_factory=dict)
    # What the later cells of a merged range show.
    merged: dict[Position, Any] = field(default_factory=dict)

    def text(self, row: int, column: int) -> str:
        value = self.values.get(Position(row, column))
        return "" if value is None else str(value).strip()

    def reference(self, first: Position, last: Position | None = None) -> str:
        """As the spreadsheet's own Go To takes it."""
        title = self.title if self.title.isalpha() else "'" + self.title.replace("'", "''") + "'"
        return f"{title}!{first}" if last in (None, first) else f"{title}!{first}:{last}"


def read_sheets(content: bytes, name: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(entry.file_size for entry in archive.infolist()) > MAX_FILE_BYTES:
                raise refuse(name, f"Unpacked, the workbook is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
            if "xl/workbook.xml" not in archive.namelist():
                raise refuse(name, "This is not an XLSX workbook. Save it as one: 'Excel Workbook (.xlsx)'.")
            return _sheets(content, archive, name)
    except InputError:
        raise
    except Exception as error:
        # openpyxl lets through whatever zip and XML raise on a damaged file.
        raise refuse(name, f"This is not a whole XLSX workbook: {quoted(error)}.") from None


def _sheets(content: bytes, archive: zipfile.ZipFile, name: str) -> list[Sheet]:
    is_stale = bool(_NOT_YET_CALCULATED.search(archive.read("xl/workbook.xml")))
    sheets = []
    for stored in _opened(content, results=True).worksheets:
        sheet = Sheet(stored.title)
        markup = archive.read(stored._worksheet_path)
        formulas = _formulas(content, stored.title, name) if _FORMULA.search(markup) else set()
        for position, cell in _cells(stored, name):
            value = _value(cell)
            # A script that writes a formula stores nothing or 0 as its result.
            is_unstored = cell.value is None and cell.data_type != "str"
            if position in formulas and (is_unstored or (is_stale and cell.value == 0)):
                value = Unreadable(_RECALCULATE)
            if value is not None:
                sheet.values[position] = value
        _spread_merged(sheet, markup, name)
        sheets.append(sheet)
    return sheets


def _opened(content: bytes, *, results: bool) -> Any:
    return openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results)


def _cells(stored: Any, name: str) -> Iterator[tuple[Position, Any]]:
    # Some programs write a wrong size, and rows beyond it would be lost.
    stored.reset_dimensions()
    count = 0
    for row in stored.iter_rows():
        count += len(row) + 1
        if count > 3 * MAX_POINTS:
            raise refuse(name, f"The sheet {quoted(stored.title)} has more cells than the limit.")
        for cell in row:
            if cell is not EMPTY_CELL:
                yield Position(cell.row, cell.column), cell


def _formulas(content: bytes, title: str, name: str) -> set[Position]:
    stored = _opened(content, results=False)[title]
    return {position for position, cell in _cells(stored, name) if cell.data_type == "f"}


def _value(cell: Any) -> Any:
    if cell.data_type == "e":
        return Unreadable(f"The cell shows the error {quoted(cell.value)}.")
    if isinstance(cell.value, str):
        return cell.value.replace("_x000D_", "") if cell.value.strip() else None
    if cell.data_type == "n" and cell.value is not None and _shows_percentage(cell.number_format):
        return Percentage(f"{cell.value * 100:.15g}")
    return cell.value


def _shows_percentage(number_format: str) -> bool:
    # A percent sign in quotes or behind a backslash is mere text.
    return "%" in number_format and "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def _spread_merged(sheet: Sheet, markup: bytes, name: str) -> None:
    for merged in _MERGED.findall(markup):
        left, top, right, bottom = (bound or 0 for bound in range_boundaries(merged.decode()))
        value = sheet.values.get(Position(top, left))
        if value is None:
            continue
        if len(sheet.merged) + (bottom - top + 1) * (right - left + 1) > _MAX_MERGED_CELLS:
            raise refuse(name, f"The sheet {quoted(sheet.title)} has more merged cells than the limit.")
        for row in range(top, bottom + 1):
            sheet.merged |= {Position(row, column): value for column in range(left, right + 1)}
