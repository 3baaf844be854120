"""The S21 of a two-port Touchstone file, version 1 or 2."""

import re

import numpy as np

from verifier.basics.spelling import frequency_unit as frequency_unit_named
from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.model import TableData
from verifier.labfiles.sheet import SPACES, Sheet

NAME = "Touchstone"
_OPTIONS = re.compile(r"\s*#(\s*([kmg]?hz|[syzhg]|db|ma|ri|r\s*[\d.]+)\b)*\s*(!.*)?", re.IGNORECASE)
_TWO_PORT_CELLS, _NOISE_CELLS = 9, 5


def _option_row(sheet: Sheet) -> int | None:
    for row, line in enumerate(sheet.lines[:600]):
        if not line.lstrip().startswith(("!", "[")):
            return (
                row
                if len(line) < 200
                and _OPTIONS.fullmatch(line)
                and (line.strip() != "#" or ".s2p" in sheet.name.lower())
                else None
            )
    return None


def recognizes(sheet: Sheet) -> bool:
    return _option_row(sheet) is not None


def read(original: Sheet, frequency_unit: str | None) -> TableData:
    option_row = _option_row(original) or 0
    sheet = Sheet(original.name, [line.partition("!")[0] for line in original.lines], original.numbers, SPACES)
    options = sheet.lines[option_row].lower().replace("#", " ").split()
    if {"y", "z", "h", "g"} & set(options):
        raise sheet.fault("The file does not hold S parameters.", option_row)
    keywords = {found[1].lower(): found[2] for line in sheet.lines if (found := re.match(r"\s*\[(.*)\]\s*(\S*)", line))}
    block = Block(sheet, _network_rows(sheet, option_row))
    if keywords.get("number of frequencies", "").isdigit():
        block.require_count(float(keywords["number of frequencies"]))
    column = 5 if keywords.get("two-port data order") == "12_21" else 3
    points = read_points(block, 0, column, next(filter(frequency_unit_named, options), "GHz"), frequency_unit)
    decibels = points.values
    if "db" not in options:
        magnitude = np.hypot(points.values, block.numbers(column + 1, small=True)[0] if "ri" in options else 0)
        if not magnitude.all():
            raise sheet.fault("S21 is zero here, so it was not measured.", block.rows[int(magnitude.argmin())])
        decibels = 20 * np.log10(magnitude)
    return TableData(points.frequency_mhz, decibels, "S21", points.frequency_unit, NAME, is_s21=True)


def _network_rows(sheet: Sheet, option_row: int) -> list[int]:
    rows: list[int] = []
    for row in range(option_row + 1, len(sheet)):
        cells = sheet.cells(row)
        after_reference = sheet.lines[row - 1].strip().lower() == "[reference]"
        if not cells or cells[0].startswith(("[", "#")) or after_reference:
            continue
        if rows and len(cells) == _NOISE_CELLS and _starts_again(sheet, rows[-1], row):
            break
        if len(cells) != _TWO_PORT_CELLS:
            raise sheet.fault(f"A two-port row has 9 numbers, and this has {len(cells)}. Is it a whole .s2p file?", row)
        rows.append(row)
    return rows


def _starts_again(sheet: Sheet, last: int, row: int) -> bool:
    """Noise data follows the network data, from a lower frequency."""
    before, after = Block(sheet, [last, row]).numbers(0, small=True)[0]
    return bool(after <= before)
