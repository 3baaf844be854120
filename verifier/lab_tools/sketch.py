"""A small stand-in for a record, which lacks the same facts and can be audited many times over."""

import copy
import json
from typing import Any, NamedTuple

from verifier.lab_tools.pack_lines import objects_of
from verifier.lab_tools.plain_data import TABLE_KEYS
from verifier.labfiles.header import Header
from verifier.record.defaults import stated_field
from verifier.record.nesting import without_nulls
from verifier.record.session import parts_of
from verifier.record.session_data import Session
from verifier.record.vocabulary import KIND_OF
from verifier.record.workbook.structure import BLOCKS, SCAN_BLOCKS, Block

ANY_TRACE = {"unit": "dBuV/m", "frequency_mhz": [40, 200, 900], "level": [21, 22, 23]}
ANY_TABLE = {"frequency_mhz": [0.001, 100_000], "db": [10, 10]}
_TRACES = ("trace", "quasi_peak_finals")
# What a pack asks of a scan does not depend on these, once they are given.
_NAMES_ONLY = ("id", "side", "polarization", "plane", "position", "sample", "notes", "date")


class Sketch(NamedTuple):
    data: dict[str, Any]
    # For each of its scans, the pointers of the record's scans that it stands for.
    members: dict[str, list[str]]


def sketch_of(data: dict[str, Any], session: Session | None) -> Sketch:
    small = {"purpose": "type_test"} | without_nulls(data)
    members: dict[str, list[str]] = {}
    for block in BLOCKS:
        for pointer, entry in objects_of(small, block).items():
            for key in entry.keys() & TABLE_KEYS:
                table = entry.pop(key)
                read = session.tables.get(f"{pointer}/{key}") if session else None
                if "file" in table or "db" in table:
                    entry[key] = without_nulls(ANY_TABLE | {"unit": read.unit if read else table.get("unit")})
    for block in SCAN_BLOCKS:
        small[block.pointer[1:]] = _representatives(small, block, session, members)
    small.get("run_defaults", {}).pop("superseded_by", None)
    return Sketch(copy.deepcopy(small), members)


def _representatives(
    data: dict[str, Any], block: Block, session: Session | None, members: dict[str, list[str]]
) -> list[dict[str, Any]]:
    parts = dict(parts_of(session.record)) if session else {}
    scans: list[dict[str, Any]] = []
    pointers: dict[str, str] = {}
    for pointer, scan in objects_of(data, block).items():
        if "superseded_by" in scan:
            continue
        for key in Header._fields if session else ():
            if session and key in block.model.model_fields:
                scan[key] = stated_field(session, KIND_OF[block.model], pointer, parts[pointer], key).value
        for key in scan.keys() & _TRACES:
            scan[key] = _few_points(scan[key], session, f"{pointer}/{key}")
        scan = without_nulls(scan)
        likeness = _likeness(scan)
        if likeness not in pointers:
            pointers[likeness] = f"{block.pointer}/{len(scans)}"
            scans.append(scan)
        members.setdefault(pointers[likeness], []).append(pointer)
    return scans


def _few_points(stated: dict[str, Any], session: Session | None, pointer: str) -> dict[str, Any] | None:
    trace = session.traces.get(pointer) if session else None
    if trace is None:
        return dict(ANY_TRACE) if "file" in stated or "level" in stated else None
    chosen = sorted({0, len(trace.level) // 2, len(trace.level) - 1}) if trace.level.size else []
    return {
        "unit": trace.unit,
        "frequency_mhz": trace.frequency_mhz[chosen].tolist(),
        "level": trace.level[chosen].tolist(),
        "extra": stated.get("extra"),
    }


def _likeness(scan: dict[str, Any]) -> str:
    alike = scan | dict.fromkeys(scan.keys() & _NAMES_ONLY, True)
    alike |= {key: scan[key].get("unit") for key in scan.keys() & _TRACES}
    return json.dumps(alike, sort_keys=True, default=str)
