"""Reads the traces of a lab file, known by its content, and picks the one meant."""

import re

import numpy as np

from verifier.basics.errors import refuse
from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import level_unit
from verifier.labfiles.layouts import (
    esa,
    fieldfox,
    fph,
    keysight_handheld,
    keysight_x,
    plain,
    rigol,
    rohde_schwarz,
    siglent,
    tektronix,
    touchstone,
)
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import key_of
from verifier.labfiles.sheet import Sheet, read_sheet

# The more particular a layout, the earlier it is asked.
_LAYOUTS = (tektronix, rohde_schwarz, fieldfox, siglent, rigol, keysight_x, keysight_handheld, esa, fph, plain)
_IDLE_FILL = -200


def read_traces(
    content: bytes, name: str, unit: str | None = None, frequency_unit: str | None = None
) -> list[TraceData]:
    """The populated traces. `unit` and `frequency_unit` fill in what the file does not state."""
    sheet = read_sheet(content, name)
    if touchstone.recognizes(sheet):
        raise sheet.fault("This is a Touchstone file. It holds a correction table, not a trace.")
    layout = next(layout for layout in _LAYOUTS if layout.recognizes(sheet))
    traces = [_checked(sheet, trace, unit) for trace in layout.read(sheet, frequency_unit) if _is_used(trace)]
    if not traces:
        raise sheet.fault(f"The file is laid out as {layout.NAME}, but no trace in it holds measured values.")
    if unit and not any(trace.unit == unit for trace in traces):
        raise sheet.fault(f"The file states its levels in {traces[0].unit}, which contradicts the given unit {unit}.")
    return [trace._replace(layout=layout.NAME) for trace in traces]


def _is_used(trace: TraceData) -> bool:
    if not trace.level.size:
        return trace.is_final
    is_flat = trace.level.min() == trace.level.max()
    return bool(trace.level.max() >= -MAX_DECIBELS and not (is_flat and trace.level[0] <= _IDLE_FILL))


def _checked(sheet: Sheet, trace: TraceData, given: str | None) -> TraceData:
    unit = level_unit(trace.unit) if trace.unit else given
    if trace.unit and not unit:
        raise sheet.fault(f"The levels are in {quoted(trace.unit)}. Export them in dBuV/m, uV/m, dBuV or dBm.")
    wrong = (
        trace.level <= 0
        if unit == "uV/m"
        else (trace.level < -MAX_DECIBELS) | ((trace.level > MAX_DECIBELS) & bool(unit))
    )
    if wrong.any():
        index = int(wrong.argmax())
        found = f"{quoted(trace.name)} holds {trace.level[index]:g} at {trace.frequency_mhz[index]:g} MHz"
        raise sheet.fault(f"{found}, which is no measured level. Was the sweep finished, and is this the level column?")
    span = float(np.ptp(trace.frequency_mhz)) if trace.level.size else 0
    seconds = None if trace.is_final else trace.header.sweep_time_s
    header = trace.header._replace(scan_time_ms_per_mhz=1e3 * seconds / span if seconds and span else None)
    return trace._replace(unit=unit, header=header)


def choose_trace(traces: list[TraceData], which: str | None, name: str, *, finals: bool = False) -> TraceData:
    fitting = [trace for trace in traces if trace.is_final == finals] or traces
    if which is not None:
        chosen = _matching(fitting, which) or _matching(traces, which)
    elif finals:
        chosen = [trace for trace in fitting if trace.header.detector == "quasi_peak"] or fitting
    else:
        chosen = fitting
    if len(chosen) == 1 and which is None and chosen[0].must_be_named:
        raise refuse(name, f"A column of levels is empty. If {quoted(chosen[0].name)} is meant, say so with 'trace'.")
    if len(chosen) == 1:
        return chosen[0]
    known = listing((quoted(trace.name) for trace in traces), most=12)
    if which is None:
        raise refuse(name, f"The file holds the traces {known}. Say which is meant with 'trace'.")
    raise refuse(
        name, f"{quoted(which)} does not name {'just one' if chosen else 'a'} populated trace. The file holds {known}."
    )


def _matching(traces: list[TraceData], which: str) -> list[TraceData]:
    if named := [
        trace for trace in traces if key_of(which) in (key_of(trace.name), key_of(trace.name).removeprefix("trace"))
    ]:
        return named
    if not which.isdecimal() or len(which) > 6:
        words = re.compile(rf"(?<![\w-]){re.escape(which)}(?!\w)", re.IGNORECASE)
        return [trace for trace in traces if words.search(trace.name)]
    # A trace's own number counts, so that an unused trace before it changes nothing.
    own = [re.match(r"(?:trace|scan)\s*(\d{1,3}|[a-h])\b", trace.name.lower()) for trace in traces]
    numbers = [
        position if not found else int(found[1]) if found[1].isdigit() else ord(found[1]) - 96
        for position, found in enumerate(own, 1)
    ]
    numbered = [trace for trace, number in zip(traces, numbers, strict=True) if number == int(which)]
    return numbered or (traces if len(traces) == 1 == int(which) else [])
