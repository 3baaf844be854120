"""Settles what holds for a field that a record leaves out, so that the engine knows none of these rules.

In order: the object itself, `run_defaults`, then what the scan's file or the rest of the record implies.
"""

from typing import Any, NamedTuple

from verifier.basics.message_text import listing
from verifier.labfiles.header import Header, HeaderRange
from verifier.labfiles.ranges import summed_up
from verifier.record.fields import Part
from verifier.record.measurements import Table
from verifier.record.session_data import Session
from verifier.record.vocabulary import SCAN_KINDS, terms_of

_FROM_HEADER = {
    "detector",
    "bandwidth_khz",
    "video_bandwidth_khz",
    "step_khz",
    "dwell_ms",
    "polarization",
    "antenna_height_m",
    "antenna_distance_m",
    "attenuation_db",
}
# One way of stating the cable in a run shuts out the other way in run_defaults.
_RIVALS = {"cable": "cable_loss_included", "cable_loss_included": "cable"}


class Stated(NamedTuple):
    # None where nothing gives it.
    value: Any
    # Where the value stands, or should stand.
    pointer: str


def stated_field(session: Session, kind: str, pointer: str, part: Any, key: str) -> Stated:
    """The value of `key` for the object `part`, which stands at `pointer`. A field's own default is not applied."""
    for holder, place in _holders(session, kind, pointer, part):
        value = getattr(holder, key, None)
        if value is not None:
            return Stated(value, f"{place}/{key}")
        if key in _RIVALS and getattr(holder, _RIVALS[key], None):
            break
    if key == "tables_taken":
        return Stated(_tables_taken(session, pointer, part), pointer)
    if kind in SCAN_KINDS:
        implied = _implied(session, kind, pointer, part, key)
        if implied is not None and implied.value is not None:
            return implied
    return Stated(None, f"{pointer}/{key}")


def stated_extra(session: Session, kind: str, pointer: str, part: Any, key: str) -> Stated:
    """The same for a key under `extra`. The value is as typed, and not yet held against its declaration."""
    for holder, place in _holders(session, kind, pointer, part):
        value = (holder.extra or {}).get(key)
        if value is not None:
            return Stated(value, f"{place}/extra/{key}")
    return Stated(None, f"{pointer}/extra/{key}")


def _holders(session: Session, kind: str, pointer: str, part: Any) -> list[tuple[Part, str]]:
    defaults = session.record.run_defaults
    if kind == "run" and defaults is not None:
        return [(part, pointer), (defaults, "/run_defaults")]
    return [(part, pointer)]


def _implied(session: Session, kind: str, pointer: str, part: Any, key: str) -> Stated | None:
    if key in _FROM_HEADER:
        return _from_file(session, kind, pointer, key)
    if key == "scan_time_ms_per_mhz":
        return _scan_time(session, kind, pointer, part)
    if key == "date":
        return Stated(session.record.date, "/date")
    if key == "finals_engine_rpm":
        return stated_field(session, kind, pointer, part, "engine_rpm")
    engines = session.record.test_object.engines or []
    if key == "engine" and len(engines) == 1:
        return Stated(engines[0].id, "/test_object/engines/0")
    return None


def _header(session: Session, pointer: str) -> Header:
    """Summed up over the ranges that reach into what the audit judges, if any does."""
    trace = session.traces.get(f"{pointer}/trace")
    if trace is None:
        return Header()
    low, high = session.judged_mhz
    judged = [part for part in trace.header.ranges if part.to_mhz >= low and part.from_mhz <= high]
    return summed_up(trace.header, judged) if 0 < len(judged) < len(trace.header.ranges) else trace.header


def _from_file(session: Session, kind: str, pointer: str, key: str) -> Stated | None:
    value = getattr(_header(session, pointer), key)
    # A file may name a detector, such as RMS, that no scan of a record can have.
    if key == "detector" and value not in terms_of(kind)["detector"].words:
        return None
    return Stated(value, f"{pointer}/trace/file")


def _scan_time(session: Session, kind: str, pointer: str, part: Any) -> Stated | None:
    """That of the file's fastest range. Without a sweep time, a range takes its dwell for each step."""
    dwell = stated_field(session, kind, pointer, part, "dwell_ms")
    step = stated_field(session, kind, pointer, part, "step_khz")
    times = []
    for each in _header(session, pointer).ranges or [HeaderRange(0, 0)]:
        dwell_ms, step_khz = each.dwell_ms or dwell.value, each.step_khz or step.value
        if each.scan_time_ms_per_mhz is not None:
            times.append(Stated(each.scan_time_ms_per_mhz, f"{pointer}/trace/file"))
        elif dwell_ms is not None and step_khz is not None:
            times.append(Stated(1e3 * dwell_ms / step_khz, dwell.pointer))
        else:
            return None
    return min(times)


def _tables_taken(session: Session, pointer: str, part: Part) -> str | None:
    """Which sheet and column of its files stand for an antenna's, cable's or preamplifier's tables."""
    taken = [
        f"{session.tables[f'{pointer}/{key}'].taken} from {table.file}"
        for key, table in vars(part).items()
        if isinstance(table, Table) and table.file is not None
    ]
    return listing(taken) if taken else None
