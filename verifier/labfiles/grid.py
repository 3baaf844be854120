"""The one table of a plain sheet, with the heading and unit of each column."""

import re
from typing import NamedTuple

import numpy as np

from verifier.basics import spelling
from verifier.basics.message_text import quoted
from verifier.labfiles.block import Block
from verifier.labfiles.cells import Cells, NumberCells, TextCells
from verifier.labfiles.headings import FREQUENCY_NAME, read_headings
from verifier.labfiles.numbers import BadNumber, number_and_unit
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.stated_units import frequency_unit_in, value_unit_in
from verifier.labfiles.table_rows import find_table

_NOT_A_FREQUENCY = re.compile(r"bandw|bandbr|[rv]?bw\b|step|span", re.IGNORECASE)
_NOT_AN_AXIS = re.compile(r"time|zeit|angle|azimuth|height|index|^\W*(no|nr|id|point|row)\W*$", re.IGNORECASE)
_TITLE_OF_A_SETTING = re.compile(
    r"limit|\bref|marker|[rv]bw|bandw|span|start|stop|step|cent|offset|gain", re.IGNORECASE
)
_MOST_TITLE_ROWS = 100


class Column(NamedTuple):
    position: int
    heading: str
    unit: str | None
    # The unit stands in a title, and so was not said of this very column.
    has_borrowed_unit: bool = False
    # The part of the heading that decides whether `trace` counts this column.
    counted_heading: str = ""

    @property
    def shown(self) -> str:
        return f"column {self.position + 1}" + (f" ({quoted(self.heading)})" if self.heading else "")


class Grid(NamedTuple):
    block: Block
    frequencies: list[Column]
    values: list[Column]
    # The rows before this one are titles and settings.
    preamble_end: int
    # Columns with a heading, but with text or nothing in their cells.
    others: tuple[Column, ...] = ()
    # Columns of numbers to the right of all headings.
    strays: tuple[Column, ...] = ()
    # Whether `trace` counts all columns of numbers behind the first, whatever they hold.
    counts_every_column: bool = False

    def frequency_of(self, column: Column) -> Column:
        """Tables may stand side by side, each with its frequencies on its left."""
        on_its_left = [each for each in self.frequencies if each.position < column.position]
        return on_its_left[-1] if on_its_left else self.frequencies[0]


def find_grid(sheet: Sheet) -> Grid:
    block = find_table(sheet)
    numeric = [index for index, cells in enumerate(block.columns) if cells.is_mostly_numbers()]
    if len(numeric) < 2:
        raise sheet.fault("The rows do not hold two columns of numbers.", block.rows[0])
    headings, preamble_end, counts_every_column, counted = read_headings(sheet, int(block.rows[0]), numeric)
    columns = [_column(block, index, _text_at(headings, index), _text_at(counted, index)) for index in numeric]
    strays = [column for column in columns if column.position >= len(headings) > 1]
    if strays and not _may_be_passed_over(block, strays, len(headings)):
        block.require_width(len(headings))
    columns = [column for column in columns if column not in strays]
    others = [
        Column(index, text, value_unit_in(text), counted_heading=text)
        for index, text in enumerate(headings)
        if index not in numeric
    ]
    others = [column for column in others if column.heading]
    frequencies = list(filter(_is_frequency, columns)) or [_unnamed_frequency(block, columns, others)]
    values = [column for column in columns if column not in frequencies]
    titles = _titles(sheet, preamble_end)
    stated = _only({spelling.frequency_unit(unit) for title in titles if (unit := frequency_unit_in(title))})
    frequencies = [column._replace(unit=column.unit or stated) for column in frequencies]
    if not any(column.unit for column in values):
        stated = _only({spelling.level_unit(unit) or unit for title in titles if (unit := value_unit_in(title))})
        values = [column._replace(unit=stated, has_borrowed_unit=True) for column in values]
    return Grid(block, frequencies, values, preamble_end, tuple(others), tuple(strays), counts_every_column)


def counts_rows(cells: Cells) -> bool:
    """Whether the column is 1, 2, 3 and so on, or the same from 0."""
    try:
        numbers = cells.parse(small=True).numbers
    except BadNumber:
        return False
    return len(numbers) > 1 and numbers[0] in (0, 1) and bool((np.diff(numbers) == 1).all())


def _may_be_passed_over(block: Block, strays: list[Column], headed: int) -> bool:
    """Not where decimal commas may have split the numbers, or the headings may have slipped off row numbers."""
    if counts_rows(block.column(0)) and block.column(strays[0].position).filled.all():
        return False
    if block.sheet.delimiter != "," or strays[0].position > headed:
        return True
    # The last headed number of each longer row has a decimal point, so the comma behind it is none.
    longer = np.flatnonzero(block.column(headed).filled)
    return all("." in text or not text for text in block.column(headed - 1).only(longer).texts)


def _unnamed_frequency(block: Block, columns: list[Column], others: list[Column]) -> Column:
    """Without a heading that says so, the frequencies come first."""
    named = next((column for column in others if FREQUENCY_NAME.search(column.heading)), None)
    if named is not None and not re.search("unit|einheit|band|range", named.heading, re.IGNORECASE):
        raise block.sheet.fault(f"By its heading {named.shown} has the frequencies, but it does not hold numbers.")
    if len(columns) < 2:
        raise block.sheet.fault("The headings do not stand over two columns of numbers.", block.rows[0])
    first = columns[0]
    is_row_numbers = len(columns) > 2 and len(block) > 2 and counts_rows(block.column(first.position))
    if is_row_numbers or _NOT_AN_AXIS.search(first.heading):
        raise block.sheet.fault(
            f"No heading names the frequencies, and {first.shown} does not hold them. Give the columns headings.",
            block.rows[0],
        )
    return first


def _titles(sheet: Sheet, preamble_end: int) -> list[str]:
    rows = range(max(preamble_end - _MOST_TITLE_ROWS, 0), preamble_end)
    titles = [" ".join(sheet.cells(row)) for row in rows]
    return [title for title in titles if not _TITLE_OF_A_SETTING.search(title)]


def _only(units: set[str | None]) -> str | None:
    return units.pop() if len(units) == 1 else None


def _text_at(texts: list[str], index: int) -> str:
    return texts[index] if index < len(texts) else ""


def _column(block: Block, index: int, heading: str, counted_heading: str) -> Column:
    """Its unit stands in its heading, behind its numbers, or in the next column."""
    if index + 1 < len(block.columns) and _holds_units(block.columns[index + 1]):
        pairs = zip(block.columns[index].texts, block.columns[index + 1].texts, strict=True)
        block.columns[index] = TextCells([f"{cell} {unit}".strip() if cell else "" for cell, unit in pairs])
    cells = block.columns[index]
    first = None if isinstance(cells, NumberCells) else number_and_unit(next(filter(None, cells.texts)))
    in_cells = first.unit if first else ""
    unit = value_unit_in(heading) or frequency_unit_in(heading) or in_cells or None
    return Column(index, heading, unit, counted_heading=counted_heading)


def _holds_units(cells: Cells) -> bool:
    if isinstance(cells, NumberCells) or not cells.filled.any():
        return False
    return all(text in (frequency_unit_in(text), value_unit_in(text)) for text in set(cells.texts) - {""})


def _is_frequency(column: Column) -> bool:
    if _NOT_A_FREQUENCY.search(column.heading) and not FREQUENCY_NAME.search(column.heading):
        return False
    return bool(spelling.frequency_unit(column.unit) if column.unit else FREQUENCY_NAME.search(column.heading))
