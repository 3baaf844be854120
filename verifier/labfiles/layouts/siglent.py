"""The CSV of Siglent SSA and SVA analyzers: shared settings, then each trace with its own."""

from collections.abc import Iterator

from verifier.labfiles.block import Block, read_points
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet

NAME = "Siglent"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("machine mod(ule|el)") is not None and sheet.first("trace name") is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    starts = list(sheet.find("trace name", range(len(sheet))))
    shared = Settings.of(sheet, range(starts[0]))
    for start, end in zip(starts, [*starts[1:], len(sheet)], strict=True):
        marker = sheet.first("trace data", range(start, end))
        settings = shared.overridden(Settings.of(sheet, range(start, marker or end)))
        if settings.text("tracetype").lower() == "blank":
            continue
        block = Block(sheet, range((marker or end) + 1, end))
        block.require_count(settings.number("numberofpoints"))
        block.require_width(2)
        points = read_points(block, 0, 1, "Hz", frequency_unit)
        yield TraceData(
            settings.text("tracename"),
            settings.text("yaxisunit"),
            points.frequency_mhz,
            points.values,
            fitted(read_header(settings), points.frequency_mhz),
        )
