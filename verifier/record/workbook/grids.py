"""Finds the blocks on a sheet, and puts forms and tables into one shape: slots, each with a cell for every line."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from verifier.basics.message_text import nearest, quoted
from verifier.record.workbook.cells import Position, Sheet
from verifier.record.workbook.lines import Line, line_by_key, line_by_label, lines_of
from verifier.record.workbook.structure import BLOCK_BY_KEY, FORM, LABEL_ROW, SHARED_ROW, TEXT_ROW, Block

# A cell's reference, and what is wrong there.
CellProblem = tuple[str, str]


@dataclass
class Grid:
    block: Block
    sheet: Sheet
    is_form: bool
    first_slot: int
    # By their row on a form, and their column on a table.
    lines: dict[int, Line] = field(default_factory=dict)
    # Those that hold a value, in order.
    slots: list[int] = field(default_factory=list)
    shared_slot: int | None = None

    def position(self, line: int, slot: int) -> Position:
        return Position(line, slot) if self.is_form else Position(slot, line)

    def value(self, line: int, slot: int) -> Any:
        position = self.position(line, slot)
        return self.sheet.values.get(position, self.sheet.merged.get(position))

    def reference(self, line: int, slot: int) -> str:
        return self.sheet.reference(self.position(line, slot))

    def slot_reference(self, slot: int) -> str:
        """On a table, a row is known by its first cell."""
        first, last = min(self.lines, default=1), max(self.lines, default=1)
        return self.sheet.reference(self.position(first, slot), self.position(last, slot) if self.is_form else None)


class GridFinder:
    """`corner` is where the sheet's mark stands. The user may have put rows above it."""

    def __init__(self, sheet: Sheet, corner: Position, problems: list[CellProblem]) -> None:
        self.sheet, self.corner, self.problems = sheet, corner, problems

    def grids(self, layout: str, pointer: str) -> list[Grid]:
        if layout == FORM:
            return list(self._form())
        if pointer not in BLOCK_BY_KEY:
            self._complain(self.corner, f"This version does not know a list {quoted(pointer)}.")
            return []
        return [self._table(BLOCK_BY_KEY[pointer])]

    def _complain(self, position: Position, message: str) -> None:
        self.problems.append((self.sheet.reference(position), message))

    def _form(self) -> Iterator[Grid]:
        keys, labels, first_slot = self.corner.column, self.corner.column + 1, self.corner.column + 2
        filled: dict[int, list[int]] = {}
        for row, column in sorted(self.sheet.values):
            if row > self.corner.row:
                filled.setdefault(row, [])
                filled[row] += [column] if column >= first_slot else []
        grid = None
        for row, slots in filled.items():
            key = self.sheet.text(row, keys)
            if key in BLOCK_BY_KEY:
                grid = Grid(BLOCK_BY_KEY[key], self.sheet, True, first_slot)
                yield grid
            elif key == TEXT_ROW:
                continue
            elif grid is None:
                if key or slots:
                    self._complain(Position(row, labels), "This row stands under no heading, such as 'Site'.")
            elif self._add_line(grid, row, key, Position(row, labels), slots):
                grid.slots = sorted({*grid.slots, *slots})

    def _table(self, block: Block) -> Grid:
        top, left = self.corner
        roles = {row: self.sheet.text(row, left) for row, _ in sorted(self.sheet.values) if row > top}
        labels = next((row for row, role in roles.items() if role == LABEL_ROW), top)
        shared = [row for row, role in roles.items() if role == SHARED_ROW]
        for row in shared[1:]:
            self._complain(Position(row, left + 1), "This is a copy of the row that holds for all. Delete it.")
        grid = Grid(block, self.sheet, False, max([labels, *shared]) + 1, shared_slot=next(iter(shared), None))
        filled: dict[int, list[int]] = {}
        for row, column in sorted(self.sheet.values):
            # The row for all is named in the column beside the hidden one, which holds no field.
            if row >= top and column > left + 1:
                filled.setdefault(column, [])
                filled[column] += [row] if row > top and roles[row] not in (TEXT_ROW, LABEL_ROW) else []
        for column, slots in sorted(filled.items()):
            if self._add_line(grid, column, self.sheet.text(top, column), Position(labels, column), slots):
                grid.slots = sorted({*grid.slots, *slots} - {*shared})
        return grid

    def _add_line(self, grid: Grid, index: int, key: str, label_at: Position, slots: list[int]) -> bool:
        label = self.sheet.text(*label_at)
        labelled = line_by_label(grid.block, label) if label else None
        line = line_by_key(grid.block, key) if key else labelled
        noun = "row" if grid.is_form else "column"
        if line is None:
            if slots:
                cause = _unknown_key(key, noun) if key else _unknown_line(grid.block, label, noun)
                self._complain(grid.position(index, slots[0]), cause)
            return False
        if labelled and labelled.key != line.key and not line.is_fact:
            cause = f"This {noun} holds {quoted(line.label)}, whatever its label says. Insert a new {noun} instead."
            self._complain(label_at, cause)
        elif any(line.key == other.key for other in grid.lines.values()):
            self._complain(label_at, f"This is a second {noun} for {quoted(line.label)}.")
        grid.lines[index] = line
        return True


def _unknown_key(key: str, noun: str) -> str:
    return (
        f"The hidden first cell of this {noun} says what it holds, and {quoted(key)} is no field. "
        "If it was changed, empty it: the label then counts."
    )


def _unknown_line(block: Block, label: str, noun: str) -> str:
    if not label:
        return f"This value stands in a {noun} with no label. Label it, or move it to the notes."
    near = nearest(label, [line.label for line in lines_of(block)], cutoff=0)
    return f"{quoted(label)} is not a field of {quoted(block.title)}. The nearest is {quoted(near)}."
