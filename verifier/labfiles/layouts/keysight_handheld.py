"""The CSV of Keysight N934x handhelds: several settings a row, and the unit in the data's marker."""

import re
from collections.abc import Iterator

from verifier.labfiles.block import Block, read_points, require_reach
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.stated_units import frequency_unit_in

NAME = "Keysight handheld"
_MARKER = r"trace data\s*:?\s*\(\s*unit\s*:\s*(.*)\)"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first(_MARKER) is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    marker = next(sheet.find(_MARKER))
    rows = map(sheet.cells, range(marker))
    pairs = (cells[index : index + 2] for cells in rows for index in range(len(cells) - 1))
    settings = Settings(pairs, bare_seconds=True)
    unit = re.sub(_MARKER, r"\1", sheet.cells(marker)[0], flags=re.IGNORECASE)
    block = Block(sheet, range(marker + 2, len(sheet)))
    if not len(block):
        return
    names = sheet.cells(marker + 1)
    block.require_width(len(list(filter(None, names))))
    for column in range(1, len(block.columns)):
        points = read_points(block, 0, column, frequency_unit_in(names[0]), frequency_unit)
        require_reach(sheet, points.frequency_mhz, settings.stop_hertz())
        header = fitted(read_header(settings), points.frequency_mhz)
        yield TraceData(names[column], unit, points.frequency_mhz, points.values, header)
