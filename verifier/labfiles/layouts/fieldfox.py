"""The CSV of Keysight FieldFox: notes after '!', data between BEGIN and END. It holds traces or a table."""

from collections.abc import Iterator

from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.header import Header
from verifier.labfiles.headings import Column, Grid
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import trace_mode_named
from verifier.labfiles.sheet import Sheet

NAME = "Keysight FieldFox"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("begin") is not None and sheet.first(r"!\s*data\b.*") is not None


def _note(sheet: Sheet, key: str) -> list[str]:
    """The cells of the first note that starts so, without the key."""
    row = sheet.first(rf"!\s*{key}(\s.*)?")
    first, *rest = [""] if row is None else sheet.cells(row)
    return [" ".join(first.lstrip("! ").split()[key.count(" ") + 1 :]), *filter(None, rest)]


def grid(sheet: Sheet) -> Grid:
    begin, *more = sheet.find("begin", range(len(sheet)))
    if more:
        raise sheet.fault("The file holds several blocks of data. Save the one meant by itself.", more[0])
    if (end := sheet.first("end", range(begin, len(sheet)))) is None:
        raise sheet.fault("The data has no END. Is the file cut short?", len(sheet) - 1)
    block = Block(sheet, range(begin + 1, end))
    _, *names = _note(sheet, r"data(?!\sunit)")
    block.require_width(1 + len(names))
    units = _note(sheet, "data unit")
    columns = [Column(index, name, units[min(index, len(units)) - 1]) for index, name in enumerate(names, 1)]
    return Grid(block, [Column(0, "Freq", _note(sheet, "freq unit")[0])], columns, begin)


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    table = grid(sheet)
    corrected = [sheet.cells(row)[0].upper().split() for row in sheet.find(r"!\s*correction.*")]
    transducer_on = any("ON" in words for words in corrected) if corrected else None
    for column in table.values:
        points = read_points(table.block, 0, column.position, table.frequencies[0].unit, frequency_unit)
        header = Header(trace_mode=trace_mode_named(column.heading), transducer_on=transducer_on)
        yield TraceData(column.heading, column.unit, points.frequency_mhz, points.values, header)
