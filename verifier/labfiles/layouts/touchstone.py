"""The S21 of a two-port Touchstone file, version 1 or 2."""

import re
from typing import NamedTuple

import numpy as np

from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import frequency_unit as frequency_unit_named
from verifier.labfiles.block import Block, read_points
from verifier.labfiles.cells import Cells, TextCells
from verifier.labfiles.model import TableData
from verifier.labfiles.numbers import BadNumber, parse_column
from verifier.labfiles.sheet import HEAD_ROWS, Sheet

NAME = "Touchstone"
_OPTIONS = re.compile(r"#(\s*([kmg]?hz|[syzhg]|db|ma|ri|r(\s*[\d.,]+(e[-+]?\d+)?)+)\b)*", re.IGNORECASE)
_IMPEDANCES = re.compile(r"\br((?:\s*[\d.,]+(?:e[-+]?\d+)?)+)")
_KEYWORD = re.compile(r"\[(.*?)\](.*)")
_WHOLE_MATRIX, _TRIANGLE, _NOISE = 9, 7, 5
# Receivers and antennas have this impedance, and a cable's loss holds only in the system that it was measured in.
_SYSTEM_OHMS = 50


class Line(NamedTuple):
    row: int
    words: list[str]


def _without_remark(sheet: Sheet, row: int) -> str:
    return sheet.line(row).partition("!")[0].strip()


def _option_row(sheet: Sheet) -> int | None:
    has_version = False
    for row in range(min(len(sheet), HEAD_ROWS)):
        line = _without_remark(sheet, row)
        if line.startswith("["):
            has_version = has_version or line.lower().startswith("[version]")
        elif line:
            if len(line) > 200 or not _OPTIONS.fullmatch(line):
                return None
            # A lone '#' is an empty remark in other files.
            first = sheet.first_number(row)
            has_matrix = first < len(sheet) and len(_without_remark(sheet, first).split()) == _WHOLE_MATRIX
            return row if line != "#" or has_version or has_matrix else None
    return None


def recognizes(sheet: Sheet) -> bool:
    return _option_row(sheet) is not None


def read(sheet: Sheet, frequency_unit: str | None) -> TableData:
    option_row = _option_row(sheet) or 0
    option_line = _without_remark(sheet, option_row).lower().replace("#", " ")
    options = option_line.split()
    if {"y", "z", "h", "g"} & set(options):
        raise sheet.fault("The file does not hold S parameters.", option_row)
    sections = _sections(sheet)

    def stated(keyword: str) -> list[str]:
        return [word.lower() for line in sections.get(keyword, []) for word in line.words]

    if stated("number of ports")[:1] not in ([], ["2"]) or "mixed-mode order" in sections:
        raise sheet.fault("The file does not hold a plain two-port.")
    in_options = _IMPEDANCES.search(option_line)
    objection = _objection(sheet, stated("reference")[:2] or (in_options[1].split() if in_options else []))
    is_triangle = stated("matrix format")[:1] in (["lower"], ["upper"])
    lines = sections.get("network data") or _unmarked_data(sections)
    block = _network(sheet, lines, _TRIANGLE if is_triangle else _WHOLE_MATRIX, is_version_1="version" not in sections)
    declared = "".join(stated("number of frequencies")[:1])
    block.require_count(float(declared) if declared.isdecimal() else None)
    # A triangle has S11, then the one value that S12 and S21 share.
    column = 5 if stated("two-port data order")[:1] == ["12_21"] and not is_triangle else 3
    points = read_points(block, 0, column, next(filter(frequency_unit_named, options), "GHz"), frequency_unit)
    decibels = points.values
    if "db" not in options:
        magnitude = np.hypot(points.values, block.numbers(column + 1, small=True).numbers if "ri" in options else 0)
        if not magnitude.all():
            raise sheet.fault("S21 is zero here, so it was not measured.", block.rows[int(magnitude.argmin())])
        decibels = 20 * np.log10(magnitude)
    return TableData(
        points.frequency_mhz, decibels, "S21", points.frequency_unit, NAME, is_s21=True, objection=objection
    )


def _sections(sheet: Sheet) -> dict[str, list[Line]]:
    """The lines under each keyword, beginning with the rest of its own. Those before the first are under ""."""
    sections: dict[str, list[Line]] = {}
    current = sections.setdefault("", [])
    for row in range(len(sheet)):
        line = _without_remark(sheet, row)
        keyword = _KEYWORD.match(line)
        if keyword:
            current = sections.setdefault(" ".join(keyword[1].lower().split()), [])
            line = keyword[2]
        if line.strip() and not line.startswith("#"):
            current.append(Line(row, line.split()))
    return sections


def _unmarked_data(sections: dict[str, list[Line]]) -> list[Line]:
    """Version 1 has no keyword for its data, and some writers of version 2 forget it."""
    before_noise = [lines for keyword, lines in sections.items() if keyword not in ("noise data", "end")]
    return [line for line in before_noise[-1] if len(sections) == 1 or len(line.words) > 2]


def _objection(sheet: Sheet, impedances: list[str]) -> str:
    """A file with one port in our system can be looked at. One with none is refused at once."""
    try:
        ohms = parse_column(impedances, small=True).numbers.tolist()
    except BadNumber as error:
        raise sheet.fault(f"The reference impedance {error}") from None
    if objection_to(ohms[:1]):
        raise sheet.fault(objection_to(ohms))
    return objection_to(ohms)


def objection_to(ohms: list[float]) -> str:
    if np.allclose(ohms, _SYSTEM_OHMS, atol=0.01):
        return ""
    found = listing(dict.fromkeys(f"{value:g} ohm" for value in ohms))
    return f"The file refers to {found}. Only what was measured in a {_SYSTEM_OHMS} ohm system can be used."


def _network(sheet: Sheet, lines: list[Line], width: int, *, is_version_1: bool) -> Block:
    """A frequency starts a line, and its numbers may go on over the next."""
    points: list[Line] = []
    for line in lines:
        if points and len(points[-1].words) < width:
            # In version 1 only whole pairs go on. Otherwise three rows of a one-port would pass for one of ours.
            if is_version_1 and len(line.words) % 2:
                break
            points[-1].words.extend(line.words)
        elif is_version_1 and points and len(line.words) == _NOISE and _starts_again(points[-1], line):
            break
        else:
            points.append(Line(line.row, list(line.words)))
    for point in points:
        if len(point.words) != width:
            counts = f"A two-port row has {width} numbers, and that of {quoted(point.words[0])} has {len(point.words)}."
            raise sheet.fault(f"{counts} Is it a whole .s2p file?", point.row)
    columns: list[Cells] = [TextCells(column) for column in zip(*(point.words for point in points), strict=True)]
    return Block(sheet, [point.row for point in points], columns)


def _starts_again(last: Line, line: Line) -> bool:
    """Noise data follows the network data, from a frequency that is no higher."""
    try:
        before, after = parse_column([last.words[0], line.words[0]], small=True).numbers
    except BadNumber:
        return False
    return bool(after <= before)
