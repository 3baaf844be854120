"""The CSV of Tektronix SignalVu. Its Spectrum display puts the level first, its EMC display the frequency."""

import re
from collections.abc import Iterator

import numpy as np

from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.header import Header
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings, key_of
from verifier.labfiles.sheet import Sheet

NAME = "Tektronix SignalVu"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first(r"\[(global parameters|traces)\]") is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    sections = list(sheet.find(r"\[.*\]", range(len(sheet))))
    spans = [range(start, end) for start, end in zip(sections, [*sections[1:], len(sheet)], strict=True)]

    def named(title: str) -> list[range]:
        return [span[1:] for span in spans if key_of(sheet.cells(span[0])[0]) == title and span[1:]]

    shared = Settings.of(sheet, (row for span in named("parameters") + named("traceparameters") for row in span))
    own = {key_of(sheet.cells(span[0])[0]): span for span in named("traceparameters")}
    for position, span in enumerate(named("trace"), 1):
        name, _, unit, *_ = [*sheet.cells(span[0]), "", ""]
        start = next((row for row in span[1:] if sheet.numbers_from(row)), span.stop)
        settings, block = Settings.of(sheet, range(span[0] + 1, start)), Block(sheet, range(start, span.stop))
        if (declared := settings.number("numberpoints")) is None:
            raise sheet.fault("The trace does not declare its NumberPoints.", span[0])
        block.require_count(declared)
        block.require_width(2)
        if block.rows:
            frequency = _frequency_column(block, settings)
            x_unit = settings.text("xunits") or settings.text("xstart", index=1)
            points = read_points(block, frequency, 1 - frequency, x_unit, frequency_unit)
            header = _header(sheet, shared, own.get(key_of(name), range(0)), position)
            yield TraceData(name, unit, points.frequency_mhz, points.values, header)


def _frequency_column(block: Block, settings: Settings) -> int:
    if (start := settings.number("xstart")) is None:
        return 0
    first = block.only([0])
    matching = [column for column in (1, 0) if np.isclose(first.numbers(column, small=True)[0][0], start)]
    if not matching:
        raise block.sheet.fault(
            "Neither column begins at XStart, so the frequencies cannot be told from the levels.", block.rows[0]
        )
    return matching[0]


def _header(sheet: Sheet, shared: Settings, own: range, position: int) -> Header:
    # The EMC display gives a value for each range, after an empty cell.
    enabled = [cell.lower() == "true" for cell in shared.rows.get("enabled", [["", "true"]])[-1]]
    ranges = [
        [key, cell, "Hz"]
        for key in ("rbw", "videobandwidth")
        for cell, on in zip(shared.rows.get(key, [[]])[-1], enabled, strict=False)
        if on and re.match(r"\d", cell)
    ]
    general = shared.overridden(Settings(ranges)).header()
    video_is_on = "true" in map(
        str.lower, shared.rows.get("videobandwidthenable", shared.rows.get("vbwenable", [[]]))[-1]
    )
    number = found[0] if own and (found := re.search(r"\d+", sheet.cells(own[0])[0])) else position
    switch = sheet.first(f"scandetector{number} enabled", range(len(sheet.head)))
    detector = [["Detector", *sheet.cells(switch + 1)[1:]]] if switch is not None and switch + 1 < len(sheet) else []
    trace = Settings([*map(sheet.cells, own), *detector]).header()
    return general._replace(
        detector=trace.detector,
        trace_mode=trace.trace_mode,
        video_bandwidth_khz=general.video_bandwidth_khz if video_is_on else None,
    )
