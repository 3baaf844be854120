"""The sheet that holds the numbers of traces and tables that are not in a file."""

from typing import Any, NamedTuple

from verifier.basics.message_text import quoted
from verifier.record.workbook.cells import Position, Sheet
from verifier.record.workbook.grids import CellProblem
from verifier.record.workbook.lines import Line
from verifier.record.workbook.values import field_value

# Counted from the row of the mark. The headings between the two are for the reader.
NAME_ROW, FIRST_NUMBER_ROW = 1, 3
_NUMBER = Line("number", "number", "number")


class PointColumn(NamedTuple):
    sheet: Sheet
    column: int
    rows: list[int]
    values: list[Any]

    def reference(self, index: int) -> str:
        return self.sheet.reference(Position(self.rows[index], self.column))


class PointPair(NamedTuple):
    frequencies: PointColumn
    values: PointColumn


def read_points(sheet: Sheet, corner: Position, problems: list[CellProblem]) -> dict[str, PointPair]:
    names_row = corner.row + NAME_ROW
    filled: dict[int, set[int]] = {}
    for row, column in sheet.values:
        if row >= corner.row + FIRST_NUMBER_ROW:
            filled.setdefault(column, set()).add(row)
    pairs: dict[str, PointPair] = {}
    for position in sorted(position for position in sheet.values if position.row == names_row):
        name, left = sheet.text(*position), position.column
        if name in pairs:
            problems.append((sheet.reference(position), f"{quoted(name)} names two pairs of columns."))
        rows = sorted(filled.pop(left, set()) | filled.pop(left + 1, set()))
        pairs[name] = PointPair(_column(sheet, left, rows, problems), _column(sheet, left + 1, rows, problems))
    for column, unnamed in filled.items():
        cause = f"These numbers belong to nothing. Put a name in row {names_row}, above their frequencies."
        problems.append((sheet.reference(Position(min(unnamed), column)), cause))
    return pairs


def _column(sheet: Sheet, column: int, rows: list[int], problems: list[CellProblem]) -> PointColumn:
    values = []
    for row in rows:
        position = Position(row, column)
        try:
            if position not in sheet.values:
                raise ValueError("This cell is empty, and the other half of its point is not.")
            values.append(field_value(_NUMBER, sheet.values[position]))
        except ValueError as error:
            problems.append((sheet.reference(position), str(error)))
            values.append(0)
    return PointColumn(sheet, column, rows, values)
