"""Reads the headings above a table, which may take several rows."""

import re
from itertools import zip_longest
from typing import NamedTuple

from verifier.labfiles.numbers import is_number
from verifier.labfiles.sheet import SPACES, Sheet
from verifier.labfiles.stated_units import frequency_unit_in, without_units
from verifier.labfiles.text_sheet import split

FREQUENCY_NAME = re.compile(r"fr[eé][qk]|frec|^\W*f(?![a-z])|频率", re.IGNORECASE)
_USUAL_HEADING_ROWS, _MOST_HEADING_ROWS = 3, 5


class Headings(NamedTuple):
    texts: list[str]
    # The rows before this one are titles and settings.
    first_row: int
    # The lowest row names no columns. Stored records count every column of such a table for `trace`.
    ends_without_names: bool
    # Stored records count columns by their headings below the first row that only some columns use.
    counted_texts: list[str]


def names_frequency(cell: str) -> bool:
    return bool(FREQUENCY_NAME.search(cell) or frequency_unit_in(cell))


def heading_cells(sheet: Sheet, row: int) -> list[str]:
    line = sheet.line(row).lstrip("#!% ")
    if sheet.delimiter != SPACES:
        return split(line, sheet.delimiter)
    wide = re.split(r"\s{2,}|\t|(?<=[)\]])\s*(?=[^\s)\]])", line.strip())
    return wide if len(wide) > 1 else re.split(r"\s+(?![(\[])", line.strip())


def read_headings(sheet: Sheet, first: int, numeric: list[int]) -> Headings:
    """Reads upwards from the data until each column has a name, since units and sub-headings get rows of their own."""
    lowest = heading_cells(sheet, first - 1) if first else []
    ends_without_names = _is_scale_row(lowest, numeric) or not _stands_over(lowest, numeric[:2])
    texts: list[str] = []
    counted_texts = None
    row = first
    while row > max(first - _MOST_HEADING_ROWS, 0) and not all(_has_name(texts, index) for index in numeric):
        cells = heading_cells(sheet, row - 1)
        if not _is_scale_row(cells, numeric):
            # A row that only some columns use, for their unit or detector, could also be a title.
            is_sparse = not _stands_over(cells, numeric[:2])
            stands_over_numbers = not is_sparse or (_stands_over(cells, numeric) and _is_under_names(sheet, row - 1))
            is_enough = first - row >= _USUAL_HEADING_ROWS and not ends_without_names
            if is_enough or not stands_over_numbers or not _is_heading_row(sheet, cells, first, numeric):
                break
            if is_sparse and counted_texts is None:
                counted_texts = texts
            texts = _stacked(cells, texts, numeric[0])
        row -= 1
    while texts and not texts[-1]:
        texts.pop()
    return Headings(texts, row, ends_without_names and row < first, counted_texts or texts)


def _stands_over(cells: list[str], columns: list[int]) -> bool:
    return any(cells[index] for index in columns if index < len(cells))


def _is_scale_row(cells: list[str], numeric: list[int]) -> bool:
    """Laboratory suites say under each heading how they draw that column."""
    scales = [cells[index].lower() for index in numeric[:2] if index < len(cells)]
    return bool(scales) and set(scales) <= {"lin", "log"}


def _is_under_names(sheet: Sheet, row: int) -> bool:
    above = (heading_cells(sheet, each) for each in range(max(row - 2, 0), row))
    return any(
        sum(map(bool, cells)) > 1 and any(map(names_frequency, cells)) and not any(map(is_number, cells))
        for cells in above
    )


def _is_heading_row(sheet: Sheet, cells: list[str], first: int, numeric: list[int]) -> bool:
    is_title = len(cells) < 2 or (bool(cells[0]) and not any(cells[1:]))
    # A table need not start in the first column.
    key, value, *_ = [*(cells if any(cells[: numeric[0]]) else cells[numeric[0] :]), "", ""]
    is_setting = key.endswith(":") or (key and is_number(value) and not names_frequency(key))
    is_ragged = sheet.delimiter == SPACES and len(cells) not in (len(sheet.cells(first)), len(numeric))
    return not (is_title or is_setting or is_ragged)


def _stacked(upper: list[str], lower: list[str], first_numeric: int) -> list[str]:
    upper = upper + [""] * (len(lower) - len(upper))
    for index in range(1, len(lower)):
        # A merged heading stands only over the first of its columns.
        if lower[index] and not upper[index] and index - 1 != first_numeric:
            upper[index] = upper[index - 1]
    return [" ".join(filter(None, parts)) for parts in zip_longest(upper, lower)]


def _has_name(texts: list[str], index: int) -> bool:
    bare = without_units("".join(texts[index : index + 1]))
    return bool(re.search(r"\w", bare))
