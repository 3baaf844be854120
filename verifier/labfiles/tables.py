"""Reads a correction table from a lab file, and picks the column meant."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import declared_unit, factor_named, names_a_level
from verifier.basics.units import Unit
from verifier.labfiles.block import read_points
from verifier.labfiles.factor_units import factor_giving
from verifier.labfiles.grid import Column, Grid, counts_rows, find_grid
from verifier.labfiles.header_reading import stated_impedance
from verifier.labfiles.layouts import corrections, fieldfox, plain, touchstone
from verifier.labfiles.model import Role, TableData
from verifier.labfiles.opening import read_sheet
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.stated_units import without_units
from verifier.labfiles.table_titles import settings_around
from verifier.labfiles.words import key_of

_HEADINGS: dict[Role, re.Pattern[str]] = {
    "factor": re.compile(r"(?<![a-z])(afe?|acf)(?![a-z])|ant\w*.?fa[ck]tor|db ?\(?1?/m|db ?\(?m-1", re.IGNORECASE),
    "loss": re.compile(r"loss|atten|d(ä|ae)mpf|s21", re.IGNORECASE),
    "gain": re.compile(r"gain|gewinn|verst(ä|ae)rk|s21|dbi", re.IGNORECASE),
}
_DECIBELS = re.compile(r"db[ (]*(i|d|1? ?/ ?m|m-1|per ?m\w*)?\)?", re.IGNORECASE)
_NOT_A_CORRECTION = re.compile(
    r"uncert|vswr|return|s11|s22|phase|noise fig|^\W*(no|nr|index|#)\W*$"
    r"|(?<![a-z])(deg(rees?)?|ang(le)?|rad|real|imag(inary)?)(?![a-z])|°"
    r"|[(\[](re|im)[)\]]|(?<![a-z])(re|im)(\W*s\d|:)",
    re.IGNORECASE,
)
# A factor may be that at an angle or a temperature.
_SOME_DEGREES = re.compile(r"\b\d+ ?(deg(rees?)?|°)", re.IGNORECASE)
_LINEAR = re.compile(r"(?<![a-z])(lin ?mag|numeric|ratio)|(?<![a-z])linear (gain|mag|loss)", re.IGNORECASE)
_NOUNS = {"factor": "an antenna factor", "loss": "a cable loss", "gain": "a gain"}


class Candidate(NamedTuple):
    grid: Grid
    column: Column


def read_table(
    content: bytes,
    name: str,
    column: str | None = None,
    frequency_unit: str | None = None,
    role: Role | None = None,
    sheet: str | None = None,
    *,
    factors: Sequence[Unit] = (),
) -> TableData:
    """Signs are as in the file. `role` says what the table is for, and helps to choose its column.

    `factors` are the units that the rule pack declares for antenna factors.
    """
    opened = read_sheet(content, name, sheet)
    if touchstone.recognizes(opened):
        if role == "factor" or key_of(column or "s21") != "s21":
            raise opened.fault("Only S21 is read from a Touchstone file, as a cable's loss or an amplifier's gain.")
        table = touchstone.read(opened, frequency_unit)
    elif corrections.recognizes(opened):
        table = corrections.read(opened, frequency_unit, role, factors)
    elif corrections.is_limit_line(opened):
        raise opened.fault("This is an instrument's limit line, not a correction table.")
    else:
        table = _from_columns(opened, column, frequency_unit, role, factors)
    if table.objection and role is not None:
        raise opened.fault(table.objection)
    if not table.db.size:
        raise opened.fault("The file holds no values.")
    if np.abs(table.db).max() > MAX_DECIBELS:
        index = int(np.abs(table.db).argmax())
        raise opened.fault(f"{table.db[index]:g} at {table.frequency_mhz[index]:g} MHz is no correction in dB.")
    return table._replace(sheet=opened.title)


def _from_columns(
    sheet: Sheet, wanted: str | None, frequency_unit: str | None, role: Role | None, factors: Sequence[Unit]
) -> TableData:
    is_fieldfox = fieldfox.recognizes(sheet)
    grids = fieldfox.grids(sheet) if is_fieldfox else [find_grid(sheet)]
    declared = Settings.of(sheet, range(grids[0].preamble_end))
    grids[0].block.require_count(declared.number("noofpoints", "numberofpoints"))
    candidates = [Candidate(grid, column) for grid in grids for column in grid.values]
    in_packs_unit = [each for each in candidates if declared_unit(each.column.unit or "", factors)]
    if wanted:
        grid, column = _named(sheet, candidates, wanted)
    else:
        # A loop antenna's certificate often has the electric factor beside the magnetic one.
        is_narrowed = in_packs_unit and role in (None, "factor")
        grid, column = _likely(sheet, in_packs_unit if is_narrowed else candidates, role)
    factor_unit = _factor_unit(sheet, column, role, factors, is_named=bool(wanted))
    if _LINEAR.search(column.heading) and not column.unit:
        raise sheet.fault(f"By its heading {column.shown} holds ratios, and a correction is in dB.")
    if role == "loss" and re.search("/|m-1|per", column.unit or ""):
        raise sheet.fault(f"{column.shown} is in {column.unit}. A loss is that of the whole cable, in dB.")
    frequency = grid.frequency_of(column)
    # A calibration may skip frequencies for one distance or polarization, and the table still means the same.
    holding = np.flatnonzero(grid.block.column(column.position).filled)
    block = grid.block.only(holding) if len(grid.values) > 1 else grid.block
    points = read_points(block, frequency.position, column.position, frequency.unit, frequency_unit)
    settings = settings_around(grid, bare_hertz=False)
    ohms = stated_impedance(settings)
    return TableData(
        points.frequency_mhz,
        points.values,
        column.shown,
        points.frequency_unit,
        fieldfox.NAME if is_fieldfox else plain.NAME,
        is_s21=is_fieldfox and "s21" in column.heading.lower(),
        interpolation=corrections.stated_interpolation(settings),
        objection=touchstone.objection_to([] if ohms is None else [ohms]),
        unit=factor_unit,
    )


def _factor_unit(
    sheet: Sheet, column: Column, role: Role | None, factors: Sequence[Unit], *, is_named: bool
) -> str | None:
    """That of an antenna factor, if the column states one. Refuses a unit that no correction has."""
    if not column.unit:
        return None
    if role in (None, "factor"):
        labelled = factor_giving(column.unit, factors) if _is_labelled_factor(column, role, is_named) else None
        if unit := factor_named(column.unit, factors) or labelled:
            return unit
    if not _DECIBELS.fullmatch(column.unit):
        known = listing(["dB/m", *(each.name for each in factors)], "or")
        expected = f"these rules take a factor in {known}" if role == "factor" else "a correction is in dB"
        question = "" if role == "factor" and not names_a_level(column.unit) else " Is this a trace?"
        raise sheet.fault(f"{column.shown} is in {column.unit}, and {expected}.{question}")
    return None


def _is_labelled_factor(column: Column, role: Role | None, is_named: bool) -> bool:
    """Keysight labels an antenna factor with the unit that it turns readings into, and labs copy that."""
    words = without_units(column.heading)
    says_factor = "factor" in _roles_of(column) or re.search("fa[ck]tor|corr|transd|antenn", words, re.IGNORECASE)
    return is_named or bool(says_factor) or (role == "factor" and not re.search(r"[^\W\d]{2}", words))


def _roles_of(column: Column) -> set[Role]:
    return {role for role, pattern in _HEADINGS.items() if pattern.search(f"{column.heading} {column.unit or ''}")}


def _listed(candidates: list[Candidate], conjunction: str = "and") -> str:
    return listing((candidate.column.shown for candidate in candidates), conjunction, most=12)


def _named(sheet: Sheet, candidates: list[Candidate], wanted: str) -> Candidate:
    tests: list[Callable[[Column], object]] = [
        lambda column: str(column.position + 1) == wanted,
        lambda column: key_of(column.heading) == key_of(wanted) != "",
    ]
    if not wanted.isdigit():
        words = re.compile(rf"(?<![^\W_]){re.escape(wanted)}(?![^\W_])", re.IGNORECASE)
        letters = re.compile(rf"(?<!\d){key_of(wanted) or '$^'}")
        tests += [lambda column: words.search(column.heading), lambda column: letters.search(key_of(column.heading))]
    for matches in tests:
        found = [candidate for candidate in candidates if matches(candidate.column)]
        if len(found) > 1:
            # S21 is the name of its angle too.
            found = list(filter(_may_be_a_correction, found))
        if len(found) == 1:
            return found[0]
    raise sheet.fault(f"{quoted(wanted)} does not name just one column of values. The file has {_listed(candidates)}.")


def _may_be_a_correction(candidate: Candidate) -> bool:
    grid, column = candidate
    if _NOT_A_CORRECTION.search(f"{_SOME_DEGREES.sub('', column.heading)} {column.unit or ''}".strip()):
        return False
    return column.position > grid.frequencies[0].position or not counts_rows(grid.block.column(column.position))


def _likely(sheet: Sheet, candidates: list[Candidate], role: Role | None) -> Candidate:
    possible = list(filter(_may_be_a_correction, candidates))
    if role is not None:
        possible = [each for each in possible if role in _roles_of(each.column) or not _roles_of(each.column)]
    others = {column for candidate in candidates for column in candidate.grid.others}
    unread = sorted(column for column in others if role in _roles_of(column))
    if unread and not any(role in _roles_of(each.column) for each in possible):
        raise sheet.fault(f"By its heading {unread[0].shown} is meant, but it does not hold numbers.")
    if not possible:
        raise sheet.fault(
            f"By its heading, no column holds {_NOUNS.get(role or '', 'a correction')}: the file has "
            f"{_listed(candidates) or 'only frequencies'}. If one does, name it with 'column'."
        )
    for wanted in [role] if role else _HEADINGS:
        marked = [each for each in possible if wanted in _roles_of(each.column)]
        if marked:
            possible = marked
            break
        waiting = sorted(column for column in others if wanted in _roles_of(column))
        if waiting and any(candidates[0].grid.block.column(waiting[0].position).filled):
            raise sheet.fault(f"By its heading {waiting[0].shown} is meant, but it does not hold numbers.")
    if len(possible) > 1:
        choices = _listed(possible, "or")
        raise sheet.fault(f"Several columns could be meant: {choices}. Say which with 'column' (--column).")
    return possible[0]
