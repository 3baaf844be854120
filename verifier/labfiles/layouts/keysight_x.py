"""The trace CSV of Keysight X-series analyzers, swept and EMI, which Rigol's RSA series follows."""

from collections.abc import Iterator

from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings, key_of
from verifier.labfiles.sheet import Sheet

NAME = "Keysight X-series"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("data") is not None and sheet.first("y axis units?|number of points") is not None


def read(sheet: Sheet, frequency_unit: str | None, *, bare_seconds: bool = True) -> Iterator[TraceData]:
    marker = next(sheet.find("data"))
    start = next((row for row in range(marker, len(sheet)) if sheet.numbers_from(row)), len(sheet))
    ranges = _range_table(sheet, marker)
    settings = Settings.of(sheet, range(start), bare_seconds=bare_seconds).overridden(ranges)
    block = Block(sheet, range(start, len(sheet)))
    scan_points = ranges.numbers("scanpoints")
    block.require_count(scan_points[0] if len(scan_points) == 1 else settings.number("numberofpoints"))
    # Neighbouring ranges may share their edge point.
    if len(scan_points) > 1 and len(block.rows) <= (total := sum(scan_points)) - len(scan_points):
        block.require_count(total)
    named = [name for name in settings.rows.get("tracename", settings.rows.get("trace", [[]]))[-1] if name]
    block.require_width(1 + max(len(named), 1))
    unit = settings.text("yaxisunits", "yaxisunit")
    for index in range(len(block.columns) - 1):
        points = read_points(block, 0, index + 1, settings.text("xaxisunits", "xaxisunit") or "Hz", frequency_unit)
        name = named[index] if named else "1"
        name = f"Trace {name}" if name.isdigit() else name
        yield TraceData(
            name, None if unit.isdigit() else unit, points.frequency_mhz, points.values, settings.header(index)
        )


def _range_table(sheet: Sheet, end: int) -> Settings:
    """The EMI application lists its ranges with the names on one row and the values on those below."""
    for row in range(end):
        if {"startfrequency", "stopfrequency"} <= set(map(key_of, names := sheet.cells(row))):
            values = [sheet.cells(below) for below in sheet.numbers_from(row + 1)]
            return Settings([name, cell] for cells in values for name, cell in zip(names, cells, strict=False))
    return Settings([])
