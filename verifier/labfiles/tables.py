"""Reads a correction table from a lab file, and picks the column meant."""

import re

import numpy as np

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import listing, quoted
from verifier.labfiles.columns import read_points
from verifier.labfiles.headings import Column, Grid, find_grid
from verifier.labfiles.layouts import fieldfox, plain, touchstone
from verifier.labfiles.model import Role, TableData
from verifier.labfiles.settings import Settings, key_of
from verifier.labfiles.sheet import Sheet, read_sheet

_HEADINGS: dict[Role, re.Pattern[str]] = {
    "factor": re.compile(r"(?<![a-z])(afe?|acf)(?![a-z])|ant\w*.?fa[ck]tor|db ?\(?1?/m|db ?\(?m-1", re.IGNORECASE),
    "loss": re.compile(r"loss|atten|d(ä|ae)mpf|s21", re.IGNORECASE),
    "gain": re.compile(r"gain|gewinn|verst(ä|ae)rk|s21|dbi", re.IGNORECASE),
}
_DECIBELS = re.compile(r"db[ (]*(i|d|1? ?/ ?m|m-1|per ?m\w*)?\)?", re.IGNORECASE)
_NOT_A_CORRECTION = re.compile(r"uncert|vswr|return|s11|s22|phase|noise fig|^\W*(no|nr|index|#)\W*$", re.IGNORECASE)
_NOUNS = {"factor": "an antenna factor", "loss": "a cable loss", "gain": "a gain"}


def read_table(
    content: bytes, name: str, column: str | None = None, frequency_unit: str | None = None, role: Role | None = None
) -> TableData:
    """Signs are as in the file. `role` says what the table is for, and helps to choose its column."""
    sheet = read_sheet(content, name)
    if touchstone.recognizes(sheet):
        if role == "factor" or key_of(column or "s21") != "s21":
            raise sheet.fault("Only S21 is read from a Touchstone file, as a cable's loss or an amplifier's gain.")
        table = touchstone.read(sheet, frequency_unit)
    else:
        table = _from_grid(sheet, column, frequency_unit, role)
    if not table.db.size:
        raise sheet.fault("The file holds no values.")
    if np.abs(table.db).max() > MAX_DECIBELS:
        index = int(np.abs(table.db).argmax())
        raise sheet.fault(f"{table.db[index]:g} at {table.frequency_mhz[index]:g} MHz is no correction in dB.")
    return table


def _from_grid(sheet: Sheet, wanted: str | None, frequency_unit: str | None, role: Role | None) -> TableData:
    is_fieldfox = fieldfox.recognizes(sheet)
    grid = fieldfox.grid(sheet) if is_fieldfox else find_grid(sheet)
    grid.block.require_count(Settings.of(sheet, range(grid.preamble_end)).number("noofpoints", "numberofpoints"))
    column = _named(grid, wanted) if wanted else _likely(grid, role)
    if column.unit and not _DECIBELS.fullmatch(column.unit):
        raise sheet.fault(f"{_shown(column)} is in {column.unit}, and a correction is in dB. Is this a trace?")
    frequency = grid.frequency_of(column)
    # A calibration may skip frequencies for one distance or polarization, and the table still means the same.
    holding = [index for index, cell in enumerate(grid.block.column(column.position)) if cell]
    block = grid.block.only(holding) if len(grid.values) > 1 else grid.block
    points = read_points(block, frequency.position, column.position, frequency.unit, frequency_unit)
    layout, is_s21 = (fieldfox.NAME, "s21" in column.heading.lower()) if is_fieldfox else (plain.NAME, False)
    return TableData(points.frequency_mhz, points.values, _shown(column), points.frequency_unit, layout, is_s21)


def _shown(column: Column) -> str:
    return f"column {column.position + 1}" + (f" ({quoted(column.heading)})" if column.heading else "")


def _named(grid: Grid, wanted: str) -> Column:
    words = re.compile(rf"(?<![^\W_]){re.escape(wanted)}(?![^\W_])", re.IGNORECASE)
    for matches in (
        lambda column: str(column.position + 1) == wanted,
        lambda column: key_of(column.heading) == key_of(wanted) != "",
        lambda column: not wanted.isdigit() and words.search(column.heading),
        lambda column: not wanted.isdigit() and re.search(rf"(?<!\d){key_of(wanted) or '$^'}", key_of(column.heading)),
    ):
        if len(found := list(filter(matches, grid.values))) == 1:
            return found[0]
    known = listing(map(_shown, grid.values), most=12)
    raise grid.block.sheet.fault(f"{quoted(wanted)} does not name just one column of values. The file has {known}.")


def _likely(grid: Grid, role: Role | None) -> Column:
    def roles_of(column: Column) -> set[Role]:
        return {each for each, pattern in _HEADINGS.items() if pattern.search(f"{column.heading} {column.unit or ''}")}

    corrections = [column for column in grid.values if not _NOT_A_CORRECTION.search(column.heading)]
    possible = [column for column in corrections if not role or role in roles_of(column) or not roles_of(column)]
    unread = [column for column in grid.others if role in roles_of(column)]
    if unread and not any(role in roles_of(column) for column in possible):
        raise grid.block.sheet.fault(f"By its heading {_shown(unread[0])} is meant, but it does not hold numbers.")
    if not possible:
        held = listing(map(_shown, grid.values), most=12)
        raise grid.block.sheet.fault(
            f"By its heading, no column holds {_NOUNS.get(role or '', 'a correction')}: the file has {held}. "
            "If one does, name it with 'column'."
        )
    for each in [role] if role else _HEADINGS:
        if marked := [column for column in possible if each in roles_of(column)]:
            possible = marked
            break
    if len(possible) > 1:
        choices = listing(map(_shown, possible), "or", most=12)
        raise grid.block.sheet.fault(f"Several columns could be meant: {choices}. Say which with 'column' (--column).")
    return possible[0]
