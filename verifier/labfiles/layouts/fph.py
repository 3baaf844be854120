"""The CSV of R&S handhelds such as the FPH and FSH: settings, then a table with headings."""

from collections.abc import Iterator

from verifier.labfiles.block import require_reach
from verifier.labfiles.layouts import plain
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet

NAME = "R&S handheld"
_HEADING = r"freq(uency|\.)? ?\[.*\]"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("instrument mode|meas mode") is not None and sheet.first(_HEADING) is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    settings = Settings.of(sheet, range(next(sheet.find(_HEADING))), bare_hertz=True)
    for trace in plain.read(sheet, frequency_unit, bare_hertz=True):
        require_reach(sheet, trace.frequency_mhz, settings.stop_hertz())
        yield trace
