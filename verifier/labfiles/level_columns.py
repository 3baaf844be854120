"""Tells a plain table's levels from its other columns of numbers."""

import re

from verifier.basics.spelling import frequency_unit, names_a_level
from verifier.labfiles.grid import Column, Grid, counts_rows
from verifier.labfiles.numbers import BadNumber
from verifier.labfiles.words import detector_in_heading, polarization_in_heading
from verifier.labfiles.workbooks.survey import RECALCULATE, UNCALCULATED, UNCALCULATED_ZERO

# The next three patterns decide which columns have a number for `trace`. Stored records rely on those numbers, so
# they must never change. To leave out another kind of column, add it to the patterns further down.
_UNNUMBERED = re.compile(
    r"limit|grenz|margin|delta|height|angle|azimuth|turntable|index|time|phase|bandw|[rv]bw"
    r"|^\W*(no|nr|n|id|point|row|#)\W*$|^#$",
    re.IGNORECASE,
)
_CORRECTION = re.compile(r"factor|loss|gain|corr(ection|\.|\b)", re.IGNORECASE)
_LEVEL = re.compile(r"level|pegel|ampl|reading|field|magnitude", re.IGNORECASE)

# These two may be labelled with a level's unit.
_LINE = re.compile(r"(?<![a-z])(lim|spec)(?![a-z])|threshold|^\W*[-+−]?[\d.,]+ ?db\W*$", re.IGNORECASE)
_FACTOR = re.compile(r"(?<![a-z])(afe?|acf)(?![a-z])|fa[ck]tor|transd|amplifier", re.IGNORECASE)
_BOOKKEEPING = re.compile(
    r"(?<![a-z])(sig|trc|mrk|idx|lfd|real|imag(inary)?|num(ber)?|nr|item|att|cf|corr)(?![a-z])|ampcor|korr|cable|kabel|d(ä|ae)mpf|preamp"
    r"|atten|offset|reserve|count|status|overload|ovld|flag|uncert|diff",
    re.IGNORECASE,
)
# With a number, as in "Pos 2" or "90 deg", these say where levels were measured.
_CONDITION = re.compile(
    r"(?<![a-z])(line|pos|az|azi|tt|pol|bw|rpm|deg)(?![a-z])|°|winkel|drehtisch|h(ö|oe)he|abstand|mast|elevation|tilt|polari"
    r"|distance|dwell|step|temp|humid|speed",
    re.IGNORECASE,
)
_CORRECTED_LEVEL = re.compile(
    r"(?<![a-z])(level|pegel|reading|result|corrected|incl|with|plus)(?![a-z])", re.IGNORECASE
)
_A_SWEEP = re.compile(r"(?<![a-z])(trace|scan|sweep|run|max(imum)?|ambient)(?![a-z])", re.IGNORECASE)


def numbered_columns(grid: Grid) -> list[Column]:
    """Those that `trace` counts. Not all of them are levels."""
    if grid.counts_every_column:
        return sorted(grid.frequencies + grid.values)[1:]
    zeroed = [column for column in grid.others if set(_texts(grid, column)) == {UNCALCULATED_ZERO}]
    columns = sorted(grid.values + zeroed)
    numbered = [column for column in columns if _has_a_number(column._replace(heading=column.counted_heading))]
    if len(numbered) > 1 and any(map(_has_level_unit, numbered)):
        return [column for column in numbered if (column.unit or "").lower() != "db"]
    return numbered


def level_columns(grid: Grid) -> list[Column]:
    levels = [column for column in grid.values if _may_be_offered(column)]
    if any(map(_has_level_unit, levels)):
        levels = [column for column in levels if (column.unit or "").lower() != "db"]
    if len(levels) > 1:
        levels = [column for column in levels if _has_own_level_unit(column) or not _counts_rows(grid, column)]
    if any(map(_has_own_level_unit, levels)):
        levels = [column for column in levels if _has_level_unit(column) or _may_be_the_result(grid, column)]
    numbered = numbered_columns(grid)
    levels = [column for column in levels if column in numbered or grid.counts_every_column or _is_qualified(column)]
    if not levels:
        message = "No column holds levels, by its heading. Is this a correction table?"
        raise grid.block.sheet.fault(message, grid.block.rows[0])
    return levels


def empty_level_columns(grid: Grid) -> list[Column]:
    """A level column of text is refused. Passing over it would leave another column to be judged in its place."""
    found = []
    for column in grid.others:
        is_about_units = re.search("unit|einheit", column.heading, re.IGNORECASE)
        is_about_levels = column.unit or _says_levels(column)
        if is_about_levels and not is_about_units and _has_a_number(column) and _may_be_levels(column):
            texts = _texts(grid, column)
            if all(text.startswith(UNCALCULATED) for text in texts):
                found.append(column)
            elif _has_level_unit(column) or _LEVEL.search(column.heading):
                cells = grid.block.column(column.position)
                grid.block.only(cells.filled.nonzero()[0]).numbers(column.position, small=True)
    return found


def reason_to_name(grid: Grid, column: Column, empty: list[Column]) -> str:
    """An empty column may have been meant, unless it is that of a detector which was not used."""
    own = detector_in_heading(column.heading)
    for rival in empty:
        if _texts(grid, rival):
            return f"The levels in {rival.shown} have no values. {RECALCULATE}"
        other = detector_in_heading(rival.heading)
        if other in (None, own) or (own is None and other in ("peak", "quasi_peak", "average")):
            return f"Of the columns of levels, {rival.shown} is empty."
    return ""


def _texts(grid: Grid, column: Column) -> list[str]:
    return list(filter(None, grid.block.column(column.position).texts))


def _has_level_unit(column: Column) -> bool:
    return names_a_level(column.unit or "")


def _has_own_level_unit(column: Column) -> bool:
    return _has_level_unit(column) and not column.has_borrowed_unit


def _has_a_number(column: Column) -> bool:
    if _UNNUMBERED.search(column.heading) or frequency_unit(column.unit or ""):
        return False
    return _has_level_unit(column) or bool(_LEVEL.search(column.heading)) or not _CORRECTION.search(column.heading)


def _may_be_offered(column: Column) -> bool:
    return (_has_a_number(column) or _is_qualified(column)) and _may_be_levels(column)


def _is_qualified(column: Column) -> bool:
    """As in "Peak, RBW 1 MHz (dBuV/m)": a level, whose heading also names one of its settings."""
    is_about_a_limit = re.search("limit|grenz|margin|delta", column.heading, re.IGNORECASE)
    names_a_level = _LEVEL.search(column.heading) or detector_in_heading(column.heading)
    return _has_own_level_unit(column) and bool(names_a_level) and not is_about_a_limit


def _says_levels(column: Column) -> bool:
    return _has_own_level_unit(column) or bool(_LEVEL.search(column.heading) or detector_in_heading(column.heading))


def _may_be_levels(column: Column) -> bool:
    heading = column.heading
    if _LINE.search(heading):
        return False
    if _CORRECTED_LEVEL.search(heading):
        return True
    if _FACTOR.search(heading):
        return detector_in_heading(heading) is not None and _has_level_unit(column)
    if _has_own_level_unit(column):
        return True
    if re.search(r"[(\[]([cm]?m|m?s)[)\]]", heading):
        return False
    if _CONDITION.search(heading) and not re.search(r"\d", heading) and not polarization_in_heading(heading):
        return False
    return not (_BOOKKEEPING.search(heading) or _CORRECTION.search(heading))


def _counts_rows(grid: Grid, column: Column) -> bool:
    """Before the frequencies, row numbers may also be sorted or start anywhere."""
    cells = grid.block.column(column.position)
    if column.position < grid.frequencies[0].position and not _says_levels(column):
        return all(text.isdecimal() for text in cells.texts)
    return counts_rows(cells)


def _may_be_the_result(grid: Grid, column: Column) -> bool:
    """Beside levels with a unit, a whole column without one stays, since it may be the corrected level."""
    if column.unit or re.search(r"[(\[].*[^\d\s)\]][)\]]", column.heading):
        return column.unit is None and _says_levels(column)
    if _says_levels(column) or _CORRECTED_LEVEL.search(column.heading) or _A_SWEEP.search(column.heading):
        return True
    try:
        grid.block.column(column.position).parse(small=True)
    except BadNumber:
        return False
    return True
