"""Refuses tables that are not one frequency a row, since the plain reader would take a part of them for the whole."""

import re

import numpy as np

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.labfiles.grid import Column, Grid
from verifier.labfiles.model import Floats
from verifier.labfiles.numbers import BadNumber

_REMEDY = "This layout is not known. Save the trace as one row for each frequency."
_MOST_SWEEPS_IN_A_SHORT_TABLE = 8


def refuse_unknown_layout(grid: Grid) -> None:
    sheet, columns = grid.block.sheet, sorted([*grid.frequencies, *grid.values, *grid.strays])
    if _has_bins_in_rows(grid, columns):
        raise sheet.fault(f"Each row has two frequencies and the levels between. {_REMEDY}", grid.block.rows[0])
    if _has_frequencies_across(grid, columns):
        raise sheet.fault(f"The frequencies run along a row. {_REMEDY}", grid.block.rows[0])


def _has_bins_in_rows(grid: Grid, columns: list[Column]) -> bool:
    """As software radios save a sweep: the lowest and highest frequency, then levels that no heading tells apart."""
    if len(columns) < 4:
        return False
    before_last, last = (re.sub(r"[\d\W]", "", column.heading) for column in columns[-2:])
    is_told_apart = last and last != before_last
    if is_told_apart:
        return False
    start = columns.index(grid.frequencies[0])
    if start + 1 == len(columns):
        return False
    low, high = (_numbers(grid, column) for column in columns[start : start + 2])
    if low is None or high is None:
        return False
    is_a_frequency = columns[start + 1] in grid.frequencies or high.min() > MAX_DECIBELS
    is_a_frequency = is_a_frequency or (len(low) > 1 and (high[:-1] == low[1:]).all())
    return bool(is_a_frequency and (high > low).all())


def _has_frequencies_across(grid: Grid, columns: list[Column]) -> bool:
    if len(columns) <= max(len(grid.block), _MOST_SWEEPS_IN_A_SHORT_TABLE):
        return False
    if all(re.fullmatch(r"[\d.,]+ ?([kmg]?hz)?", column.heading, re.IGNORECASE) for column in grid.values):
        return not re.search("freq|hz", grid.frequencies[0].heading, re.IGNORECASE)
    first_row = grid._replace(block=grid.block.only(np.arange(1)))
    numbers = [_numbers(first_row, column) for column in columns[1:]]
    found = [cell[0] for cell in numbers if cell is not None]
    return len(found) == len(numbers) and bool((np.diff(found) > 0).all())


def _numbers(grid: Grid, column: Column) -> Floats | None:
    try:
        return grid.block.column(column.position).parse(small=True).numbers
    except BadNumber:
        return None
