"""The CSV of Keysight FieldFox: notes after '!', data between BEGIN and END. It holds traces or tables."""

from collections.abc import Iterator

from verifier.labfiles.block import Block, read_points
from verifier.labfiles.grid import Column, Grid
from verifier.labfiles.header import Header
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.table_titles import settings_in_rows
from verifier.labfiles.words import detector_named, trace_mode_named

NAME = "Keysight FieldFox"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("begin") is not None and sheet.first(r"!\s*data\b.*") is not None


def _note(sheet: Sheet, key: str, begin: int) -> list[str]:
    """The cells of the last note before the data that starts so, without the key."""
    rows = list(sheet.find(rf"!\s*{key}(\s.*)?", range(begin)))
    first, *rest = sheet.cells(rows[-1]) if rows else [""]
    return [" ".join(first.lstrip("! ").split()[key.count(" ") + 1 :]), *filter(None, rest)]


def grids(sheet: Sheet) -> list[Grid]:
    begins = list(sheet.find("begin", range(len(sheet))))
    return [_grid(sheet, begin, limit) for begin, limit in zip(begins, [*begins[1:], len(sheet)], strict=True)]


def _grid(sheet: Sheet, begin: int, limit: int) -> Grid:
    end = sheet.first("end", range(begin, limit))
    if end is None:
        raise sheet.fault("The data has no END. Is the file cut short?", limit - 1)
    block = Block(sheet, range(begin + 1, end))
    _, *names = _note(sheet, r"data(?!\sunit)", begin)
    units = _note(sheet, "data unit", begin)
    # A magnitude and its angle may share one name.
    names += names[-1:] * (len(units) - len(names))
    block.require_width(1 + len(names))
    columns = [Column(index, name, units[min(index, len(units)) - 1]) for index, name in enumerate(names, 1)]
    return Grid(block, [Column(0, "Freq", _note(sheet, "freq unit", begin)[0])], columns, begin)


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    for grid in grids(sheet):
        shared = _header(sheet, grid.preamble_end)
        for column in grid.values:
            points = read_points(grid.block, 0, column.position, grid.frequencies[0].unit, frequency_unit)
            header = fitted(shared._replace(trace_mode=trace_mode_named(column.heading)), points.frequency_mhz)
            yield TraceData(column.heading, column.unit, points.frequency_mhz, points.values, header)


def _header(sheet: Sheet, begin: int) -> Header:
    notes = sheet.text_rows(range(begin))
    corrections = list(sheet.find(r"!\s*correction.*", range(begin)))
    transducer_on = any("ON" in sheet.cells(row)[0].upper().split() for row in corrections) if corrections else None
    header = read_header(settings_in_rows(sheet, notes, bare_hertz=True))
    detector = detector_named(_note(sheet, "detect(?:or|ion)", begin)[0])
    ranges = header.ranges
    return header._replace(
        ranges=tuple(part._replace(detector=part.detector or detector, transducer_on=transducer_on) for part in ranges)
    )
