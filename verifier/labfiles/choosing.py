"""Picks the one trace of a file that a record means."""

import re

from verifier.basics.errors import refuse
from verifier.basics.message_text import listing, quoted
from verifier.labfiles.model import TraceData
from verifier.labfiles.words import key_of


def choose_trace(
    traces: list[TraceData],
    which: str | None,
    name: str,
    *,
    finals: bool = False,
    detector: str | None = None,
    polarization: str | None = None,
) -> TraceData:
    """`which` is the record's `trace`. Without it, the scan's detector and polarization may tell the traces apart."""
    fitting = [trace for trace in traces if trace.is_final == finals] or traces
    known = listing((f"{quoted(trace.name)}{_number_shown(trace)}" for trace in traces), most=12)
    if which is not None:
        is_left_out = any(_is_name(which, heading) for heading in traces[0].left_out) and not _named(traces, which)
        chosen = [] if is_left_out else _matching(fitting, which) or _matching(traces, which)
        if len(chosen) != 1:
            how_many = "just one" if chosen else "a"
            raise refuse(name, f"{quoted(which)} does not name {how_many} populated trace. The file holds {known}.")
        return chosen[0].of_polarization(polarization)
    if finals:
        fitting = [trace for trace in fitting if trace.header.detector == "quasi_peak"] or fitting
    fitting = [trace for trace in fitting if trace.header.detector != "negative_peak"] or fitting
    chosen = _set_apart(_set_apart(fitting, "detector", None if finals else detector), "polarization", polarization)
    if len(chosen) > 1:
        raise refuse(name, f"The file holds the traces {known}. Say which is meant with 'trace'.")
    if chosen[0].must_be_named:
        raise refuse(name, f"{chosen[0].must_be_named} If {quoted(chosen[0].name)} is meant, say so with 'trace'.")
    return chosen[0].of_polarization(polarization)


def _number_shown(trace: TraceData) -> str:
    return "" if re.match("trace|scan", trace.name, re.IGNORECASE) else f" (number {trace.number})"


def _set_apart(traces: list[TraceData], setting: str, wanted: str | None) -> list[TraceData]:
    """A trace that does not state the setting could be the one meant, so it stays."""
    if wanted is None:
        return traces
    stated = [getattr(trace.header, setting) for trace in traces]
    if wanted not in stated:
        return traces
    return [trace for trace, value in zip(traces, stated, strict=True) if value in (wanted, None)]


def _named(traces: list[TraceData], which: str) -> list[TraceData]:
    return [trace for trace in traces if _is_name(which, trace.name)]


def _is_name(which: str, name: str) -> bool:
    return key_of(which) in {key_of(name), key_of(name).removeprefix("trace")} - {""}


def _matching(traces: list[TraceData], which: str) -> list[TraceData]:
    named = _named(traces, which)
    if not which.isdecimal() or len(which) > 6:
        words = re.compile(rf"(?<![\w-]){re.escape(which)}(?!\w)", re.IGNORECASE)
        return named or [trace for trace in traces if words.search(trace.name)]
    named = [trace for trace in named if trace.number == int(which) or key_of(trace.name) == which]
    if named:
        return named
    numbered = [trace for trace in traces if trace.number == int(which)]
    # A file's only trace is also its first, unless that place is kept by a column that was left out.
    is_first = len(traces) == 1 and int(which) == 1 and traces[0].position <= 1
    return traces if is_first else numbered
