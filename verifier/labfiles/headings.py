"""Finds the one table in a plain sheet, and tells from its headings what each column holds."""

import re
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple

from verifier.basics import spelling
from verifier.basics.message_text import quoted
from verifier.labfiles.columns import Block
from verifier.labfiles.numbers import is_number, number_and_unit
from verifier.labfiles.sheet import SPACES, Sheet, split
from verifier.labfiles.stated_units import frequency_unit_in, value_unit_in, without_units

_FREQUENCY_NAME = re.compile(r"fr[eé][qk]|frec|^\W*f(?![a-z])|频率", re.IGNORECASE)
_NOT_A_FREQUENCY = re.compile(r"bandw|[rv]?bw\b|step|span", re.IGNORECASE)
_TOTALS = re.compile(r"total|sum|max|min|mean|average|avg|count|points|mittel|gesamt", re.IGNORECASE)
_SAMPLED_ROWS = 200


class Column(NamedTuple):
    position: int
    heading: str
    unit: str | None


class Grid(NamedTuple):
    block: Block
    frequencies: list[Column]
    values: list[Column]
    # The rows before this one are titles and settings.
    preamble_end: int
    # Columns with a heading, but with text or nothing in their cells.
    others: tuple[Column, ...] = ()

    def frequency_of(self, column: Column) -> Column:
        """Tables may stand side by side, each with its frequencies on its left."""
        return next(
            (each for each in reversed(self.frequencies) if each.position < column.position), self.frequencies[0]
        )


def find_grid(sheet: Sheet) -> Grid:
    rows = _data_rows(sheet)
    block = Block(sheet, rows)
    numeric = [index for index, cells in enumerate(block.columns) if _mostly_numbers(cells)]
    if len(numeric) < 2:
        raise sheet.fault("The rows do not hold two columns of numbers.", rows[0])
    headings, preamble_end = _headings(sheet, rows[0], numeric)
    if len(headings) > 1 and numeric[-1] >= len(headings):
        block.require_width(len(headings))
    columns = [_column(block, index, headings[index] if index < len(headings) else "") for index in numeric]
    frequencies = [column for column in columns if _is_frequency(column)] or columns[:1]
    values = [column for column in columns if column not in frequencies]
    titles = [" ".join(sheet.cells(row)) for row in range(max(preamble_end - 100, 0), preamble_end)]
    titles = [
        title
        for title in titles
        if not re.search(r"limit|\bref|marker|[rv]bw|bandw|span|start|stop|step|cent", title, re.IGNORECASE)
    ]
    stated = _only({spelling.frequency_unit(unit) or unit for title in titles if (unit := frequency_unit_in(title))})
    frequencies = [column._replace(unit=column.unit or stated) for column in frequencies]
    if not any(column.unit for column in values):
        stated = _only({spelling.level_unit(unit) or unit for title in titles if (unit := value_unit_in(title))})
        values = [column._replace(unit=stated) for column in values]
    others = (
        Column(index, text, value_unit_in(text)) for index, text in enumerate(headings) if text and index not in numeric
    )
    return Grid(block, frequencies, values, preamble_end, tuple(others))


def _only(units: set[str]) -> str | None:
    return units.pop() if len(units) == 1 else None


def _mostly_numbers(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    sample = filled[:: len(filled) // _SAMPLED_ROWS + 1]
    return 2 * sum(map(is_number, sample)) >= len(sample) > 0


def _data_rows(sheet: Sheet) -> list[int]:
    """All rows of the table. A damaged row is refused, since skipping it could hide a peak."""
    sample = [sheet.cells(row) for row in range(0, len(sheet), len(sheet) // _SAMPLED_ROWS + 1)]
    shapes = [numbers for cells in sample if len(numbers := [i for i, cell in enumerate(cells) if is_number(cell)]) > 1]
    if not shapes:
        raise sheet.fault("No table of frequencies and values was found, and the layout is not one that is known.")
    key, *others = max(reversed(shapes), key=shapes.count)

    plain_start = re.compile(rf"\d+(\.\d*)?{re.escape(sheet.delimiter)}", re.ASCII).match

    def is_data(row: int) -> bool:
        if key == 0 and plain_start(sheet.lines[row]):
            return True
        cell = "".join(sheet.cells(row)[key : key + 1])
        return cell.replace(".", "", 1).isdigit() or is_number(cell)

    def has_values(row: int) -> bool:
        cells = sheet.cells(row)
        return any(is_number(cells[index]) for index in others if index < len(cells))

    runs = [list(rows) for holds_data, rows in groupby(range(len(sheet)), is_data) if holds_data]
    runs = [run for run in runs if any(map(has_values, run))]
    for before, after in pairwise(runs):
        between = sheet.lines[before[-1] + 1 : after[0]]
        if not set(between) <= set(sheet.lines[: runs[0][0]]):
            message = (
                f"{quoted(between[0])} interrupts the numbers. Is the row damaged, or does the file hold two tables?"
            )
            raise sheet.fault(message, before[-1] + 1)
    for row in (runs[0][0] - 1, runs[-1][-1] + 1):
        if 0 <= row < len(sheet) and has_values(row) and _is_damaged(sheet, row, key, is_last=row > runs[0][0]):
            cell = "".join(sheet.cells(row)[key : key + 1])
            raise sheet.fault(
                f"{quoted(cell)} is not a number." if cell else "The row has a value but no frequency.", row
            )
    return [row for run in runs for row in run]


def _is_damaged(sheet: Sheet, row: int, key: int, *, is_last: bool) -> bool:
    """Whether a row with a value but no frequency belongs to the numbers, and is no setting or total."""
    cell = "".join(sheet.cells(row)[key : key + 1])
    if is_last:
        return not _TOTALS.search(sheet.lines[row])
    above = (_heading_cells(sheet, earlier) for earlier in range(max(row - 2, 0), row))
    is_under_headings = any(
        len(cells) > key + 1
        and not any(map(is_number, cells))
        and (_FREQUENCY_NAME.search(cells[key]) or frequency_unit_in(cells[key]))
        for cells in above
    )
    return is_under_headings or bool(re.match(r"[^a-z]*\d|ca\b|$|n/?an?$|-?inf|#[A-Z#]", cell, re.IGNORECASE))


def _heading_cells(sheet: Sheet, row: int) -> list[str]:
    line = sheet.lines[row].lstrip("#!% ")
    if sheet.delimiter != SPACES:
        return split(line, sheet.delimiter)
    wide = re.split(r"\s{2,}|\t|(?<=[)\]])\s*(?=[^\s)\]])", line.strip())
    return wide if len(wide) > 1 else re.split(r"\s+(?![(\[])", line.strip())


def _headings(sheet: Sheet, first: int, numeric: list[int]) -> tuple[list[str], int]:
    """Reads upwards from the data until each column has a name, since units and sub-headings get rows of their own."""
    headings: list[str] = []
    row = first
    while row > max(first - 3, 0) and not all(_has_name(headings, index) for index in numeric):
        cells = _heading_cells(sheet, row - 1)
        is_title = sum(map(bool, cells)) < 2 and not (cells[1:] and not cells[0])
        is_setting = len(cells) > 1 and cells[0] and is_number(cells[1]) and not _FREQUENCY_NAME.search(cells[0])
        is_ragged = sheet.delimiter == SPACES and len(cells) != len(sheet.cells(first)) and len(cells) != len(numeric)
        if (
            is_title
            or is_setting
            or is_ragged
            or cells[0].endswith(":")
            or not any(cells[index] for index in numeric[:2] if index < len(cells))
        ):
            break
        for index in range(1, len(headings)):
            # A merged heading stands only over the first of its columns.
            if headings[index] and not "".join(cells[index : index + 1]) and index - 1 != numeric[0]:
                cells[index : index + 1] = cells[index - 1 : index]
        headings = [" ".join(filter(None, parts)) for parts in zip_longest(cells, headings)]
        row -= 1
    while headings and not headings[-1]:
        headings.pop()
    return headings, row


def _has_name(headings: list[str], index: int) -> bool:
    bare = without_units("".join(headings[index : index + 1]))
    return bool(re.search(r"\w", bare))


def _column(block: Block, index: int, heading: str) -> Column:
    """Its unit stands in its heading, behind its numbers, or in the next column."""
    beside = set(block.column(index + 1))
    if all(cell and cell in (frequency_unit_in(cell), value_unit_in(cell)) for cell in beside - {""}) and any(beside):
        block.columns[index] = [
            f"{cell} {unit}".strip() for cell, unit in zip(block.columns[index], block.column(index + 1), strict=True)
        ]
    first = number_and_unit(next(filter(None, block.columns[index])))
    return Column(index, heading, value_unit_in(heading) or frequency_unit_in(heading) or (first and first[1]) or None)


def _is_frequency(column: Column) -> bool:
    if _NOT_A_FREQUENCY.search(column.heading) and not _FREQUENCY_NAME.search(column.heading):
        return False
    return bool(spelling.frequency_unit(column.unit) if column.unit else _FREQUENCY_NAME.search(column.heading))
