"""Any table of frequencies and levels: a laboratory suite's export, a worksheet, or bare columns as tinySA saves."""

from collections.abc import Iterator

import numpy as np

from verifier.basics.spelling import level_unit
from verifier.labfiles.block import Points, read_points
from verifier.labfiles.grid import Column, Grid, find_grid
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.heading_settings import with_heading
from verifier.labfiles.level_columns import empty_level_columns, level_columns, numbered_columns, reason_to_name
from verifier.labfiles.model import Ints, TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.row_settings import RowSettings
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.table_titles import settings_around
from verifier.labfiles.unknown_layouts import refuse_unknown_layout
from verifier.labfiles.words import detector_in_heading

NAME = "plain table"


def recognizes(sheet: Sheet) -> bool:
    return True


def read(sheet: Sheet, frequency_unit: str | None, *, bare_hertz: bool = False) -> Iterator[TraceData]:
    grid = find_grid(sheet)
    refuse_unknown_layout(grid)
    declared = Settings.of(sheet, range(grid.preamble_end))
    grid.block.require_count(declared.number("numberofpoints", "points", "numpoints", "values", "sweeppoints"))
    titled = settings_around(grid, bare_hertz)
    header = read_header(titled)
    empty, levels = empty_level_columns(grid), level_columns(grid)
    numbered = numbered_columns(grid)
    position = 0
    # A level that has no number among the others gets one behind them.
    in_order = numbered + [column for column in levels if column not in numbered]
    left_out = tuple(_name(column, in_order) for column in (*grid.values, *grid.strays) if column not in levels)
    for column in in_order:
        settings = RowSettings(grid, column, levels, bare_hertz)
        if column not in levels:
            filled = np.flatnonzero(grid.block.column(column.position).filled)
            position += len(settings.parts_by_detector(np.arange(filled[0], filled[-1] + 1)))
            continue
        place = in_order.index(column) + 1
        own_header = with_heading(header, grid, column, levels)
        elsewhere = settings.level_units() | set(filter(level_unit, titled.texts("unit")))
        unit, rival = _unit(column, levels, elsewhere)
        if rival is not None:
            own_header = own_header._replace(unread=f"the unit {rival} as well as {unit}")
        for detector, rows in settings.parts_by_detector(_rows_of(grid, column, levels + empty, in_order)).items():
            points = _points(grid, rows, column, frequency_unit)
            trace = TraceData(
                _name(column, in_order) + (f", {detector}" if detector else ""),
                unit,
                points.frequency_mhz,
                points.values,
                settings.applied_to(fitted(own_header, points.frequency_mhz), rows, points.frequency_mhz),
                must_be_named=reason_to_name(grid, column, empty),
                position=place if grid.counts_every_column else position + 1,
                number=place if grid.counts_every_column else 0,
                left_out=left_out,
                row_polarizations=settings.polarizations(rows),
            )
            if trace.is_populated:
                position += 1
                yield trace


def _name(column: Column, in_order: list[Column]) -> str:
    return column.heading or (f"Trace {in_order.index(column) + 1}" if column in in_order else column.shown)


def _unit(column: Column, levels: list[Column], elsewhere: set[str]) -> tuple[str | None, str | None]:
    """The column's unit, and a rival: one that the table states `elsewhere` and that none of its levels has."""
    rivals = sorted(
        unit for unit in elsewhere if level_unit(unit) not in {level_unit(each.unit or "") for each in levels}
    )
    if rivals and (column.unit or "db").lower() == "db":
        return rivals[0], next(iter(rivals[1:]), None)
    return column.unit, next(iter(rivals), None)


def _rows_of(grid: Grid, column: Column, levels: list[Column], numbered: list[Column]) -> Ints:
    """A lone trace has a level in every row. One of several may be shorter, or its detector may not have been used."""
    cells = grid.block.column(column.position)
    beside = [grid.block.column(other.position) for other in levels if other != column]
    is_shorter = any(other.filled.any() for other in beside)
    rows = np.arange(len(grid.block))
    # A worksheet's factors may go on beyond what was measured.
    if is_shorter or (len(numbered) > 1 and not cells.dashed.any()):
        filled = np.flatnonzero(cells.filled)
        rows = rows[filled[0] : filled[-1] + 1]
    unused = cells.dashed if beside else np.zeros(len(grid.block), dtype=bool)
    if is_shorter and detector_in_heading(column.heading):
        unused = unused | (~cells.filled & np.logical_or.reduce([other.filled for other in beside]))
    return rows[~unused[rows]]


def _points(grid: Grid, rows: Ints, column: Column, frequency_unit: str | None) -> Points:
    block, frequency = grid.block.only(rows), grid.frequency_of(column)
    points = read_points(block, frequency.position, column.position, frequency.unit, frequency_unit)
    if len({level_unit(unit) or unit for unit in (points.unit, column.unit) if unit}) > 1:
        raise block.sheet.fault(f"The heading says {column.unit}, but the cells say {points.unit}.", block.rows[0])
    return points
