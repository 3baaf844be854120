"""Any table of frequencies and levels, with or without headings. tinySA files are such tables."""

import re
from collections.abc import Iterator

from verifier.basics.spelling import frequency_unit as frequency_unit_named
from verifier.basics.spelling import level_unit
from verifier.labfiles.columns import Block, Points, read_points
from verifier.labfiles.headings import Column, Grid, find_grid
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings, detector_named, trace_mode_named
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.stated_units import without_units

NAME = "plain table"
_NOT_A_LEVEL = re.compile(
    r"limit|grenz|margin|delta|height|angle|azimuth|turntable|index|time|phase|bandw|[rv]bw"
    r"|^\W*(no|nr|n|id|point|row|#)\W*$|^#$",
    re.IGNORECASE,
)
_CORRECTION = re.compile(r"factor|loss|gain|corr(ection|\.|\b)", re.IGNORECASE)
_LEVEL = re.compile(r"level|pegel|ampl|reading|field|magnitude", re.IGNORECASE)


def recognizes(sheet: Sheet) -> bool:
    return True


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    grid = find_grid(sheet)
    settings = Settings.of(sheet, range(grid.preamble_end), bare_hertz=False)
    grid.block.require_count(settings.number("numberofpoints", "points", "numpoints", "values", "sweeppoints"))
    columns, header = _level_columns(grid), settings.header()
    has_empty_rival = _has_empty_level_column(grid)
    for number, column in enumerate(columns, 1):
        # A lone trace has a level in every row. One of several may be shorter than the others.
        whole = grid.block if len(columns) == 1 else _filled(grid.block, column)
        for detector, block in _by_detector(whole, grid).items():
            points = _points(block, column, grid.frequency_of(column), frequency_unit)
            own = header._replace(
                detector=detector or _detector_in(column.heading) or header.detector,
                trace_mode=trace_mode_named(column.heading) if "hold" in column.heading.lower() else header.trace_mode,
            )
            name = (column.heading or f"Trace {number}") + (f", {detector}" if detector else "")
            yield TraceData(name, column.unit, points.frequency_mhz, points.values, own, must_be_named=has_empty_rival)


def _points(block: Block, column: Column, frequency: Column, frequency_unit: str | None) -> Points:
    points = read_points(block, frequency.position, column.position, frequency.unit, frequency_unit)
    if len({level_unit(unit) or unit for unit in (points.unit, column.unit) if unit}) > 1:
        raise block.sheet.fault(f"The heading says {column.unit}, but the cells say {points.unit}.", block.rows[0])
    return points


def _has_empty_level_column(grid: Grid) -> bool:
    """A level column of text is refused. Passing over it would leave another column to be judged in its place."""
    rivals = [column for column in grid.others if _is_level(column) and (column.unit or _LEVEL.search(column.heading))]
    rivals = [column for column in rivals if not re.search("unit|einheit", column.heading, re.IGNORECASE)]
    for column in rivals:
        if any(grid.block.column(column.position)):
            _filled(grid.block, column).numbers(column.position, small=True)
    return bool(rivals)


def _by_detector(block: Block, grid: Grid) -> dict[str | None, Block]:
    """Where a column names each row's detector, the rows of each are a trace of their own."""
    column = next((each for each in grid.others if re.match(r"det(e[ck]tor|\.|$)", each.heading, re.IGNORECASE)), None)
    if not column:
        return {None: block}
    rows: dict[str | None, list[int]] = {}
    for index, cell in enumerate(block.column(column.position)):
        rows.setdefault(detector_named(cell) or ("other" if cell else None), []).append(index)
    return {detector: block.only(indices) for detector, indices in rows.items()}


def _filled(block: Block, column: Column) -> Block:
    """Without the rows at either end where this column is empty."""
    holding = [index for index, cell in enumerate(block.column(column.position)) if cell]
    return block.only(range(holding[0], holding[-1] + 1))


def _is_level(column: Column) -> bool:
    if _NOT_A_LEVEL.search(column.heading) or frequency_unit_named(column.unit or ""):
        return False
    return bool(
        level_unit(column.unit or "") or _LEVEL.search(column.heading) or not _CORRECTION.search(column.heading)
    )


def _level_columns(grid: Grid) -> list[Column]:
    named = list(filter(_is_level, grid.values))
    if not named:
        raise grid.block.sheet.fault(
            "No column holds levels, by its heading. Is this a correction table?", grid.block.rows[0]
        )
    if len(named) > 1 and any(level_unit(column.unit or "") for column in named):
        # A column without a unit stays, since it may be the corrected level.
        return [column for column in named if (column.unit or "").lower() != "db"]
    return named


def _detector_in(heading: str) -> str | None:
    bare = without_units(heading)
    whole = detector_named(re.sub(r"level|reading|amplitude|result|final", "", bare, flags=re.IGNORECASE))
    return whole if whole in ("peak", "quasi_peak", "average") else None
