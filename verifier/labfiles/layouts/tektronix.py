"""The CSV of Tektronix SignalVu. Its Spectrum display puts the level first, its EMC display the frequency."""

import re
from collections.abc import Iterator

import numpy as np

from verifier.labfiles.block import Block, read_points
from verifier.labfiles.header import Header
from verifier.labfiles.header_reading import DETECTOR, TRACE_MODE, VIDEO_BANDWIDTH, read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

NAME = "Tektronix SignalVu"
_OF_A_RANGE = ("startfrequency", "stopfrequency", "rbw", "videobandwidth")


def recognizes(sheet: Sheet) -> bool:
    return sheet.first(r"\[(global parameters|traces)\]") is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    sections = list(sheet.find(r"\[.*\]", range(len(sheet))))
    spans = [range(start, end) for start, end in zip(sections, [*sections[1:], len(sheet)], strict=True)]

    def named(title: str) -> list[range]:
        return [span[1:] for span in spans if key_of(sheet.cells(span[0])[0]) == title and span[1:]]

    of_all = named("globalparameters") + named("parameters") + named("traceparameters")
    shared = Settings.of(sheet, (row for span in of_all for row in span))
    own = {key_of(sheet.cells(span[0])[0]): span for span in named("traceparameters")}
    for position, span in enumerate(named("trace"), 1):
        name, _, unit, *_ = [*sheet.cells(span[0]), "", ""]
        start = min(sheet.first_number(span[0] + 1), span.stop)
        settings, block = Settings.of(sheet, range(span[0] + 1, start)), Block(sheet, range(start, span.stop))
        declared = settings.number("numberpoints")
        if declared is None:
            raise sheet.fault("The trace does not declare its NumberPoints.", span[0])
        block.require_count(declared)
        block.require_width(2)
        if len(block):
            frequency = _frequency_column(block, settings)
            x_unit = settings.text("xunits") or settings.text("xstart", index=1)
            points = read_points(block, frequency, 1 - frequency, x_unit, frequency_unit)
            header = _header(sheet, shared, own.get(key_of(name), range(0)), position)
            if "math" in name.lower():
                header = header._replace(trace_arithmetic=True)
            yield TraceData(name, unit, points.frequency_mhz, points.values, fitted(header, points.frequency_mhz))


def _frequency_column(block: Block, settings: Settings) -> int:
    start = settings.number("xstart")
    if start is None:
        return 0
    first = block.only(np.arange(1))
    matching = [column for column in (1, 0) if np.isclose(first.numbers(column, small=True).numbers[0], start)]
    if not matching:
        raise block.sheet.fault(
            "Neither column begins at XStart, so the frequencies cannot be told from the levels.", block.rows[0]
        )
    return matching[0]


def _header(sheet: Sheet, shared: Settings, own: range, position: int) -> Header:
    found = re.search(r"\d+", sheet.cells(own[0])[0]) if own else None
    switch = sheet.first(f"scandetector{found[0] if found else position} enabled")
    settings = Settings.of(sheet, own)
    if switch is not None and switch + 1 < len(sheet):
        settings.add(["Detector", *sheet.cells(switch + 1)[1:]])
    general = shared.without([*DETECTOR, *TRACE_MODE])
    if "true" not in map(str.lower, shared.values("videobandwidthenable", "vbwenable")):
        general = general.without(VIDEO_BANDWIDTH)
    return read_header(general.overridden(settings.without(VIDEO_BANDWIDTH)), ranges=_ranges(general))


def _ranges(shared: Settings) -> list[Settings]:
    """The EMC display has a column for each range, after an empty cell."""
    ranges = []
    for index, enabled in enumerate(shared.values("enabled")):
        if index and enabled.lower() == "true":
            own = Settings([key, shared.text(key, index=index), "Hz"] for key in _OF_A_RANGE)
            if shared.text("vbwenable", index=index).lower() != "true":
                own.rows["videobandwidth"] = [[]]
            ranges.append(own)
    return ranges
