"""The signal list of Keysight's EMI application: a table with a level for each detector, in Hz throughout."""

from collections.abc import Iterator

from verifier.labfiles.layouts import plain
from verifier.labfiles.model import TraceData
from verifier.labfiles.sheet import Sheet

NAME = "Keysight signal list"


def recognizes(sheet: Sheet) -> bool:
    return any({"trc", "freq"} <= set(map(str.lower, sheet.cells(row))) for row in sheet.find("sig"))


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    return plain.read(sheet, frequency_unit or "Hz", bare_hertz=True)
