"""Finds the rows of the one table in a plain sheet. A damaged row is refused, since skipping it could hide a peak."""

import re
from itertools import groupby, pairwise

from verifier.basics.message_text import quoted
from verifier.labfiles.block import Block
from verifier.labfiles.headings import heading_cells, names_frequency
from verifier.labfiles.numbers import BadNumber, is_number
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.typed_names import typed_name
from verifier.labfiles.workbooks.survey import UNCALCULATED

_TOTALS = re.compile(r"total|sum|max|min|mean|average|avg|count|points|mittel|gesamt", re.IGNORECASE)
_DAMAGED_NUMBER = re.compile(r"[^a-z]*\d|ca\b|$|n/?an?$|-?inf|#[A-Z#]", re.IGNORECASE)


def find_table(sheet: Sheet) -> Block:
    shape = _Shape(sheet)
    block = _unbroken_table(sheet, shape)
    if block is None:
        block = Block(sheet, _rows_one_by_one(sheet, shape))
    above, below = int(block.rows[0]) - 1, int(block.rows[-1]) + 1
    if above >= 0 and shape.has_values(above) and _belongs_to_the_numbers(sheet, shape, above):
        raise sheet.fault(_damage(shape.key_cell(above)), above)
    if below < len(sheet) and shape.has_values(below) and not _is_a_footer(sheet, shape, below):
        raise sheet.fault(_damage(shape.key_cell(below)), below)
    return block


class _Shape:
    """Which columns hold numbers in most rows. The first of them is the key, which every row must fill."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        shapes = [[index for index, cell in enumerate(sheet.cells(row)) if is_number(cell)] for row in sheet.sample()]
        shapes = [shape for shape in shapes if len(shape) > 1]
        if not shapes:
            raise sheet.fault("No table of frequencies and values was found, and the layout is not one that is known.")
        self.key = max(reversed(shapes), key=shapes.count)[0]
        # All that any row with this key fills, since a detector may not have been used in the usual row.
        self.others = sorted({index for shape in shapes if shape[0] == self.key for index in shape[1:]})

    def key_cell(self, row: int) -> str:
        return "".join(self.sheet.cells(row)[self.key : self.key + 1])

    def is_data(self, row: int) -> bool:
        return is_number(self.key_cell(row))

    def has_values(self, row: int) -> bool:
        cells = self.sheet.cells(row)
        values = [cells[index] for index in self.others if index < len(cells)]
        return any(is_number(cell) or cell.startswith(UNCALCULATED) for cell in values)


def _unbroken_table(sheet: Sheet, shape: _Shape) -> Block | None:
    """Looks only at the table's two ends, and proves the rows between by converting their keys all at once."""

    def is_whole(row: int) -> bool:
        return shape.is_data(row) and shape.has_values(row)

    first = next(filter(is_whole, range(len(sheet))))
    last = next(filter(is_whole, reversed(range(len(sheet)))))
    while first > 0 and shape.is_data(first - 1):
        first -= 1
    while last + 1 < len(sheet) and shape.is_data(last + 1):
        last += 1
    block = Block(sheet, range(first, last + 1))
    try:
        block.column(shape.key).parse(small=True)
    except BadNumber:
        return None
    return block


def _rows_one_by_one(sheet: Sheet, shape: _Shape) -> list[int]:
    """Only headings that are repeated on each page may stand between the numbers."""
    runs = [list(rows) for holds_data, rows in groupby(range(len(sheet)), shape.is_data) if holds_data]
    runs = [run for run in runs if any(map(shape.has_values, run))]
    preamble = set(map(sheet.line, range(runs[0][0])))
    for before, after in pairwise(runs):
        between = range(before[-1] + 1, after[0])
        if not preamble.issuperset(map(sheet.line, between)):
            line = quoted(sheet.line(between[0]))
            message = f"{line} interrupts the numbers. Is the row damaged, or does the file hold two tables?"
            raise sheet.fault(message, between[0])
    return [row for run in runs for row in run]


def _belongs_to_the_numbers(sheet: Sheet, shape: _Shape, row: int) -> bool:
    """Whether a row above them, with a value but no key, is a damaged one and no setting or heading."""
    own = heading_cells(sheet, row)
    if any(names_frequency(cell) and not is_number(cell) for cell in own):
        return False
    for earlier in range(max(row - 2, 0), row):
        cells = heading_cells(sheet, earlier)
        if len(cells) > shape.key + 1 and not any(map(is_number, cells)) and names_frequency(cells[shape.key]):
            return True
    return bool(_DAMAGED_NUMBER.match(shape.key_cell(row)))


def _is_a_footer(sheet: Sheet, shape: _Shape, row: int) -> bool:
    return bool(_TOTALS.search(sheet.line(row)) or typed_name(shape.key_cell(row)))


def _damage(cell: str) -> str:
    return f"{quoted(cell)} is not a number." if cell else "The row has a value but no frequency."
