"""Any table of frequencies and levels, with or without headings. tinySA files are such tables."""

import re
from collections.abc import Iterator

from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.headings import Column, Grid, find_grid, value_unit_in
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings, detector_named, trace_mode_named
from verifier.labfiles.sheet import Sheet
from verifier.spelling import frequency_unit as frequency_unit_named
from verifier.spelling import level_unit

NAME = "plain table"
_NOT_A_LEVEL = re.compile(
    r"limit|grenz|margin|delta|height|angle|azimuth|turntable|index|factor|loss|gain|time|phase|bandw|[rv]bw"
    r"|corr(ection|\.|\b)|^\W*(no|nr|n|id|point|row|#)\W*$|^#$",
    re.IGNORECASE,
)


def recognizes(sheet: Sheet) -> bool:
    return True


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    grid = find_grid(sheet)
    settings = Settings.of(sheet, range(grid.preamble_end), bare_hertz=False)
    grid.block.require_count(settings.number("numberofpoints", "points", "numpoints", "values", "sweeppoints"))
    columns = _level_columns(grid)
    for number, column in enumerate(columns, 1):
        frequency = grid.frequency_of(column)
        # A lone trace has a level in every row. One of several may be shorter than the others.
        block = grid.block if len(columns) == 1 else _filled(grid.block, column)
        points = read_points(block, frequency.position, column.position, frequency.unit, frequency_unit)
        if (
            points.unit
            and column.unit
            and (level_unit(points.unit) or points.unit) != (level_unit(column.unit) or column.unit)
        ):
            raise sheet.fault(f"The heading says {column.unit}, but the cells say {points.unit}.", block.rows[0])
        header = settings.header()
        header = header._replace(
            detector=_detector_in(column.heading) or header.detector,
            trace_mode=trace_mode_named(column.heading) if "hold" in column.heading.lower() else header.trace_mode,
        )
        yield TraceData(column.heading or f"Trace {number}", column.unit, points.frequency_mhz, points.values, header)


def _filled(block: Block, column: Column) -> Block:
    """Without the rows at either end where this column is empty."""
    holding = [index for index, cell in enumerate(block.column(column.position)) if cell]
    return block.only(range(holding[0], holding[-1] + 1))


def _level_columns(grid: Grid) -> list[Column]:
    named = [
        column
        for column in grid.values
        if not _NOT_A_LEVEL.search(column.heading) and not frequency_unit_named(column.unit or "")
    ]
    if not named:
        raise grid.block.sheet.fault(
            "No column holds levels, by its heading. Is this a correction table?", grid.block.rows[0]
        )
    if len(named) > 1 and any(level_unit(column.unit or "") for column in named):
        # A column without a unit stays, since it may be the corrected level.
        return [column for column in named if (column.unit or "").lower() != "db"]
    return named


def _detector_in(heading: str) -> str | None:
    bare = heading.replace(value_unit_in(heading) or "\0", " ")
    whole = detector_named(re.sub(r"level|reading|amplitude|result|final", "", bare, flags=re.IGNORECASE))
    return whole if whole in ("peak", "quasi_peak", "average") else None
