"""The CSV of Agilent ESA and PSA analyzers: settings, a row of trace names, a row of units.

The N9320B has the same settings above numbered rows, whose units stand behind the numbers.
"""

from collections.abc import Iterator

from verifier.labfiles.block import Block, read_points
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.layouts import plain
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet

NAME = "Keysight ESA or N9320B"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first(r"num points:?") is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    count = next(sheet.find(r"num points:?"))
    start = sheet.first_number(count)
    if start == count + 2:
        yield from plain.read(sheet, frequency_unit, bare_hertz=True)
        return
    settings, block = Settings.of(sheet, range(count + 1)), Block(sheet, range(start, len(sheet)))
    block.require_count(settings.number("numpoints"))
    if start < count + 3:
        raise sheet.fault("The rows of trace names and units are missing before the data.", start)
    names, units = sheet.cells(start - 2), sheet.cells(start - 1)
    block.require_width(len(names))
    for column in range(1, len(block.columns)):
        points = read_points(block, 0, column, units[0], frequency_unit)
        unit = units[column] if column < len(units) else None
        header = fitted(read_header(settings), points.frequency_mhz)
        yield TraceData(names[column], unit, points.frequency_mhz, points.values, header)
