"""Reads the traces of a lab file, which is known by its content."""

import re
from collections import Counter
from collections.abc import Sequence

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import QUANTITY_OF, level_named, names_a_level
from verifier.basics.units import Unit
from verifier.labfiles.choosing import choose_trace
from verifier.labfiles.layouts import (
    anritsu,
    corrections,
    esa,
    fieldfox,
    fph,
    keysight_handheld,
    keysight_signals,
    keysight_x,
    plain,
    rigol,
    rohde_schwarz,
    siglent,
    tektronix,
    touchstone,
)
from verifier.labfiles.model import TraceData
from verifier.labfiles.opening import read_sheet
from verifier.labfiles.sheet import Sheet

__all__ = ["choose_trace", "read_traces"]

# The more particular a layout, the earlier it is asked.
_LAYOUTS = (
    tektronix,
    rohde_schwarz,
    fieldfox,
    siglent,
    rigol,
    anritsu,
    keysight_signals,
    keysight_x,
    keysight_handheld,
    esa,
    fph,
    plain,
)
_OWN_NUMBER = re.compile(r"(?:trace|scan)\s*(\d{1,3}|[a-h])\b")


def read_traces(
    content: bytes,
    name: str,
    unit: str | None = None,
    frequency_unit: str | None = None,
    sheet: str | None = None,
    *,
    levels: Sequence[Unit] = (),
) -> list[TraceData]:
    """The populated traces. `unit` and `frequency_unit` fill in what the file does not state.

    `levels` are the units that the rule pack declares for traces.
    """
    opened = read_sheet(content, name, sheet)
    _refuse_other_content(opened)
    layout = next(layout for layout in _LAYOUTS if layout.recognizes(opened))
    traces = [
        _with_unit(opened, trace, unit, levels, is_typed=layout is plain)
        for trace in layout.read(opened, frequency_unit)
        if trace.is_populated
    ]
    if not traces:
        raise opened.fault(f"The file is laid out as {layout.NAME}, but no trace in it holds measured values.")
    if unit and not any(trace.unit == unit for trace in traces):
        raise opened.fault(f"The file states its levels in {traces[0].unit}, which contradicts the given unit {unit}.")
    for trace in traces:
        _require_measured_levels(opened, trace)
    return [trace._replace(layout=layout.NAME, sheet=opened.title) for trace in _numbered(traces)]


def _refuse_other_content(sheet: Sheet) -> None:
    if touchstone.recognizes(sheet):
        raise sheet.fault("This is a Touchstone file. It holds a correction table, not a trace.")
    if corrections.recognizes(sheet):
        raise sheet.fault("This is an instrument's correction file. It holds a correction table, not a trace.")
    if corrections.is_limit_line(sheet):
        raise sheet.fault("This is an instrument's limit line, not a trace.")


def _with_unit(
    sheet: Sheet, trace: TraceData, given: str | None, levels: Sequence[Unit], *, is_typed: bool
) -> TraceData:
    """People write dB for any level in decibels. From an instrument it means a ratio."""
    if not trace.unit:
        return trace._replace(unit=given)
    if is_typed and trace.unit.lower() == "db":
        if given is None or not given.startswith("dB"):
            raise sheet.fault(f"{quoted(trace.name)} is in 'dB', of no stated reference. Give it as unit (--unit).")
        return trace._replace(unit=given)
    unit = level_named(trace.unit, levels)
    if unit is None:
        known = listing([*(level.name for level in levels), *QUANTITY_OF], "or")
        other_pack = ", or name a pack that measures this with --rules" if names_a_level(trace.unit) else ""
        raise sheet.fault(f"The levels are in {quoted(trace.unit)}. Export them in {known}{other_pack}.")
    return trace._replace(unit=unit)


def _require_measured_levels(sheet: Sheet, trace: TraceData) -> None:
    if trace.unit is None:
        wrong = trace.level < -MAX_DECIBELS
    elif trace.unit.startswith("dB"):
        wrong = abs(trace.level) > MAX_DECIBELS
    else:
        wrong = trace.level <= 0
    if wrong.any():
        index = int(wrong.argmax())
        found = f"{quoted(trace.name)} holds {trace.level[index]:g} at {trace.frequency_mhz[index]:g} MHz"
        raise sheet.fault(f"{found}, which is no measured level. Was the sweep finished, and is this the level column?")


def _numbered(traces: list[TraceData]) -> list[TraceData]:
    """A trace's own number counts, so that an unused trace before it changes nothing."""
    numbered = []
    for place, trace in enumerate(traces, 1):
        own = _OWN_NUMBER.match(trace.name.lower())
        if trace.number:
            number = trace.number
        elif own is None:
            number = trace.position or place
        else:
            number = int(own[1]) if own[1].isdigit() else ord(own[1]) - ord("a") + 1
        numbered.append(trace._replace(number=number))
    return _with_distinct_names(numbered)


def _with_distinct_names(traces: list[TraceData]) -> list[TraceData]:
    counts = Counter(trace.name for trace in traces)
    return [
        trace._replace(name=f"{trace.name} no. {place}") if counts[trace.name] > 1 else trace
        for place, trace in enumerate(traces, 1)
    ]
