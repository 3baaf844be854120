"""Settles what holds for a field that a record leaves out, so that the engine knows none of these rules.

In order: the object itself, `run_defaults`, then what the scan's file or the rest of the record implies.
"""

from typing import Any, NamedTuple

from verifier.record.fields import Part
from verifier.record.session import Session
from verifier.record.vocabulary import terms_of

_SCANS = ("run", "ambient_scan", "noise_floor_scan")
_FROM_HEADER = {"detector", "bandwidth_khz", "video_bandwidth_khz", "scan_time_ms_per_mhz"}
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
    if kind in _SCANS:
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
    if key == "date":
        return Stated(session.record.date, "/date")
    if key == "finals_engine_rpm":
        return stated_field(session, kind, pointer, part, "engine_rpm")
    engines = session.record.test_object.engines or []
    if key == "engine" and len(engines) == 1:
        return Stated(engines[0].id, "/test_object/engines/0")
    return None


def _from_file(session: Session, kind: str, pointer: str, key: str) -> Stated | None:
    trace = session.traces.get(f"{pointer}/trace")
    if trace is None:
        return None
    value = getattr(trace.header, key)
    # A file may name a detector, such as RMS, that no scan of a record can have.
    if key == "detector" and value not in terms_of(kind)["detector"].words:
        return None
    return Stated(value, f"{pointer}/trace/file")
