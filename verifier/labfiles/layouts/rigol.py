"""Rigol's two layouts: the DSA's rows with their own units, and the RSA's header of numeric codes."""

from collections.abc import Iterator

from verifier.labfiles.layouts import keysight_x, plain
from verifier.labfiles.model import TraceData
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

NAME = "Rigol"


def _is_dsa(sheet: Sheet) -> bool:
    headings = [sheet.cells(row)[:3] for row in sheet.text_rows(range(5))]
    return any(list(map(key_of, cells)) == ["freq", "", "amp"] for cells in headings)


def recognizes(sheet: Sheet) -> bool:
    return _is_dsa(sheet) or (sheet.first("filetype") is not None and keysight_x.recognizes(sheet))


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    if _is_dsa(sheet):
        return plain.read(sheet, frequency_unit)
    # Its sweep time has no unit and is not in seconds, and its trace name is a code.
    traces = keysight_x.read(sheet, frequency_unit, bare_seconds=False)
    return (trace._replace(name=f"Trace {number}") for number, trace in enumerate(traces, 1))
