"""Rigol's two layouts: the DSA's rows with their own units, and the RSA's header of numeric codes."""

from collections.abc import Iterator

from verifier.labfiles.layouts import keysight_x, plain
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import key_of
from verifier.labfiles.sheet import Sheet

NAME = "Rigol"


def _is_dsa(sheet: Sheet) -> bool:
    return any([key_of(cell) for cell in cells[:3]] == ["freq", "", "amp"] for cells in sheet.head[:5])


def recognizes(sheet: Sheet) -> bool:
    return _is_dsa(sheet) or (sheet.first("filetype") is not None and keysight_x.recognizes(sheet))


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    if _is_dsa(sheet):
        return plain.read(sheet, frequency_unit)
    # Its sweep time has no unit and is not in seconds, and its trace name is a code.
    traces = keysight_x.read(sheet, frequency_unit, bare_seconds=False)
    return (trace._replace(name=f"Trace {number}") for number, trace in enumerate(traces, 1))
