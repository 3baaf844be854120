"""Reads a workbook as the same plain data that JSON and YAML give."""

import re
from typing import Any

from verifier.basics.errors import Fault, InputError, refuse
from verifier.basics.input_limits import MAX_FAULTS_LISTED
from verifier.basics.message_text import quoted
from verifier.record.document import Document
from verifier.record.models import RECORD_FORMAT
from verifier.record.workbook.cells import Position, Sheet, read_sheets
from verifier.record.workbook.entries import EntryReader
from verifier.record.workbook.grids import CellProblem, Grid, GridFinder
from verifier.record.workbook.lines import lines_of
from verifier.record.workbook.points import PointPair, read_points
from verifier.record.workbook.structure import BLOCKS, POINTS, RUNS

_MARK = re.compile(r"(?P<format>j551-session/\S+) (?P<layout>form|table|points) ?(?P<pointer>\S*)")
_NOT_A_RECORD = (
    "This workbook is not a session record. 'j551-record new' writes one, and a workbook of traces is named in it."
)


def read_workbook(content: bytes, name: str) -> Document:
    problems: list[CellProblem] = []
    grids: list[Grid] = []
    points: dict[str, PointPair] = {}
    unmarked: list[Sheet] = []
    for sheet in read_sheets(content, name):
        corner, mark = _mark_of(sheet)
        if mark is None:
            unmarked.append(sheet)
        elif mark["format"] != RECORD_FORMAT:
            raise refuse(name, f"{quoted(mark['format'])} is not a format that this version reads: {RECORD_FORMAT}.")
        elif mark["layout"] != POINTS:
            grids += GridFinder(sheet, corner, problems).grids(mark["layout"], mark["pointer"])
        elif points:
            problems.append((sheet.reference(corner), "This is a second sheet of points."))
        else:
            points = read_points(sheet, corner, problems)
    if not grids:
        raise refuse(name, _NOT_A_RECORD)
    problems += _lost_or_doubled(grids, unmarked) or _unread_scans(grids, unmarked)
    reader = EntryReader(points, problems)
    data: dict[str, Any] = {"format": RECORD_FORMAT}
    for grid in sorted(grids, key=lambda grid: BLOCKS.index(grid.block)):
        reader.read(grid, data)
    if problems:
        # What the models would say of a cell that could not be read would only mislead.
        listed = list(dict.fromkeys(problems))[:MAX_FAULTS_LISTED]
        raise InputError(Fault(name, message, cell=cell) for cell, message in listed)
    return Document(name, data, find_cell=reader.places.find)


def _mark_of(sheet: Sheet) -> tuple[Position, re.Match[str] | None]:
    for position, value in sheet.values.items():
        mark = _MARK.fullmatch(value) if isinstance(value, str) else None
        if mark:
            return position, mark
    return Position(1, 1), None


def _lost_or_doubled(grids: list[Grid], unmarked: list[Sheet]) -> list[CellProblem]:
    """Other sheets are the user's own, unless they have the name of one of ours."""
    problems = []
    first_of: dict[str, Grid] = {}
    for grid in grids:
        first = first_of.setdefault(grid.block.pointer, grid)
        if first is not grid:
            cause = f"{quoted(grid.block.title)} stands at {first.slot_reference(first.first_slot)} too. Keep one."
            problems.append((grid.slot_reference(grid.first_slot), cause))
    absent = {block.sheet for block in BLOCKS} - {grid.block.sheet for grid in grids}
    for sheet in unmarked:
        if sheet.title in absent and sheet.values:
            cause = (
                "This sheet has lost the hidden first row or column, which says what its cells mean. "
                "Copy its values into a new workbook, or rename it if it is no part of the record."
            )
            problems.append((sheet.reference(Position(1, 1)), cause))
    return problems


def _unread_scans(grids: list[Grid], unmarked: list[Sheet]) -> list[CellProblem]:
    """A copy of a table's visible cells has no mark. A scan that is listed only there would go unjudged."""
    label = next(line.label for line in lines_of(RUNS) if line.key == "trace/file")
    known = {label, *(value for grid in grids for value in grid.sheet.values.values())}
    problems = []
    for sheet in unmarked:
        columns = {position.column for position, value in sheet.values.items() if value == label}
        further = [place for place, value in sheet.values.items() if place.column in columns and value not in known]
        if further:
            cause = (
                "This scan stands only on a sheet of your own, which is not read. Move its row to the sheet that the "
                f"labels were copied from, or remove the label {quoted(label)} here."
            )
            problems.append((sheet.reference(further[0]), cause))
    return problems
