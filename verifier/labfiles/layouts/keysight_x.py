"""The trace CSV of Keysight X-series analyzers, swept and EMI, which Rigol's RSA series follows."""

from collections.abc import Iterator

from verifier.labfiles.block import Block, read_points
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

NAME = "Keysight X-series"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("data") is not None and sheet.first("y axis units?|number of points") is not None


def read(sheet: Sheet, frequency_unit: str | None, *, bare_seconds: bool = True) -> Iterator[TraceData]:
    marker = next(sheet.find("data"))
    start = sheet.first_number(marker)
    ranges = _range_table(sheet, marker)
    settings = Settings.of(sheet, range(start), bare_seconds=bare_seconds)
    block = Block(sheet, range(start, len(sheet)))
    _require_count(block, settings, ranges)
    named = list(filter(None, settings.values("tracename", "trace")))
    block.require_width(1 + max(len(named), 1))
    unit = settings.text("yaxisunits", "yaxisunit")
    for index in range(len(block.columns) - 1):
        points = read_points(block, 0, index + 1, settings.text("xaxisunits", "xaxisunit") or "Hz", frequency_unit)
        name = named[index] if named else "1"
        header = read_header(settings, index, ranges)
        if header.trace_arithmetic is None and settings.number("tracemathoffset"):
            # The function is a code that we cannot read, and this offset may be in use.
            header = header._replace(trace_arithmetic=True)
        if _is_rms(settings, index):
            header = header._replace(ranges=tuple(part._replace(detector="rms") for part in header.ranges))
        yield TraceData(
            f"Trace {name}" if name.isdigit() else name,
            None if unit.isdigit() else unit,
            points.frequency_mhz,
            points.values,
            fitted(header, points.frequency_mhz),
        )


def _is_rms(settings: Settings, index: int) -> bool:
    """These analyzers have no RMS detector by that name. It is their average detector, set to average power."""
    return key_of(settings.text("detector", index=index)) == "average" and "rms" in key_of(settings.text("averagetype"))


def _require_count(block: Block, settings: Settings, ranges: list[Settings]) -> None:
    counts = [count for part in ranges if (count := part.number("scanpoints")) is not None]
    block.require_count(counts[0] if len(counts) == 1 else settings.number("numberofpoints"))
    # Neighbouring ranges may share their edge point.
    if len(counts) > 1 and len(block) <= sum(counts) - len(counts):
        block.require_count(sum(counts))


def _range_table(sheet: Sheet, end: int) -> list[Settings]:
    """The EMI application lists its ranges with the names on one row and the values on those below."""
    for row in range(end):
        names = sheet.cells(row)
        if {"startfrequency", "stopfrequency"} <= set(map(key_of, names)):
            rows = map(sheet.cells, sheet.numbers_from(row + 1))
            return [Settings([name, cell] for name, cell in zip(names, cells, strict=False)) for cells in rows]
    return []
