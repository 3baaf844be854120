"""A record to fill in: the pack's form, with the laboratory of an earlier record and the scans of a folder."""

import copy
import os
from pathlib import Path
from typing import Any, NamedTuple

from verifier.lab_tools.converting import Form, files_outside, json_text, named_files, readable_session
from verifier.lab_tools.folder.account import Account, Entry, account_of
from verifier.lab_tools.folder.earlier import Laboratory, laboratory_of
from verifier.lab_tools.folder.equipment import LIST_OF_ROLE, Equipment
from verifier.lab_tools.folder.exports import Units
from verifier.lab_tools.folder.fitting import Row, fitted
from verifier.lab_tools.folder.scans import HEADER_KEYS, Subject, found_scans
from verifier.lab_tools.folder.sorting import read_exports
from verifier.lab_tools.needs import needs_of
from verifier.lab_tools.offers import offered_transmissions
from verifier.lab_tools.pack_lines import pack_lines, place_of
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.record_form import blank_form, filled_text
from verifier.record.nesting import get, put
from verifier.record.session_data import Session
from verifier.record.workbook.entries import differs_by_scan
from verifier.record.workbook.structure import RUN_DEFAULTS, RUNS, SCAN_BLOCKS


class Request(NamedTuple):
    kind: str
    length_m: float | None
    # Files and folders.
    paths: list[Path]
    units: Units
    like: Path | None
    data_root: Path | None
    # Where the record will stand.
    folder: Path
    form: Form
    all_fields: bool


class NewRecord(NamedTuple):
    content: bytes
    account: Account
    # The files that it names outside its own folder.
    outside: list[str]


def new_record(view: PackView, request: Request) -> NewRecord:
    form = blank_form(view, request.kind, request.length_m)
    data = copy.deepcopy(form.data)
    laboratory = Laboratory({}, {}, [], [])
    if request.like:
        laboratory = laboratory_of(request.like, view, request.folder, request.data_root)
    for key, value in laboratory.data.items():
        data[key] = (data.get(key) or {}) | value if isinstance(value, dict) else value
    account = _lay_out(data, view, request, laboratory)
    session = _session_of(data, view, request.folder)
    # A run or a table that cannot be read yet does not hide the ambient's peaks.
    ambient_session = session or _session_of(_ambient_alone(data), view, request.folder)
    offers = offered_transmissions(view, ambient_session, laboratory.transmissions)
    if request.like:
        account = {f"From {request.like}": [Entry(_taken_over(laboratory), tuple(laboratory.unread))]} | account
    if offers:
        account["Known transmissions, for you to confirm"] = [Entry(_offer_text(offer)) for offer in offers]
    outside = files_outside(data)
    if request.form == "xlsx":
        from verifier.lab_tools.workbook.writing import workbook_bytes

        _state_once(data, HEADER_KEYS)
        content = workbook_bytes(data, view, session, offers, all_fields=request.all_fields, is_new=True)
        return NewRecord(content, account, outside)
    _add_needed(data, view, session)
    text = json_text(data) if request.form == "json" else filled_text(form, data, pack_lines(view, data), offers)
    return NewRecord(text.encode(errors="replace"), account, outside)


def _lay_out(data: dict[str, Any], view: PackView, request: Request, laboratory: Laboratory) -> Account:
    modes = view.words("run", "mode")
    exports = read_exports(request.paths, request.folder, request.units, modes)
    has_planes = any("plane" in run for run in data.get("runs") or ())
    choices = {fact.key: fact.words for fact in view.facts("run") if fact.words and not fact.is_list}
    scans = found_scans(exports, Subject(get(data, "test_object/engines") or [], modes, has_planes, choices))
    equipment = Equipment({key: get(data, f"{key}/0") or {} for key in LIST_OF_ROLE.values()}, laboratory.items)
    for table in exports.tables:
        equipment.add_table(table)
    equipment.equip(scans, may_lack_a_cable=exports.may_lack_a_cable)
    data |= {key: [item.entry for item in items] for key, items in equipment.items.items() if items}
    rows: dict[str, list[Row]] = {}
    for key in (block.pointer[1:] for block in SCAN_BLOCKS):
        own = [scan for scan in scans if scan.list_key == key]
        rows[key] = fitted(data.get(key) or [], own, view.judged_range())
        if not own:
            continue
        for number, row in enumerate(rows[key] if key == "runs" else (), 1):
            row.entry = {"id": None} | row.entry | {"id": f"R{number}"}
        data[key] = [row.entry for row in rows[key]]
    _state_once(data, ("antenna", "cable"))
    account = account_of(rows, equipment, exports) if request.paths else {}
    for run in data.get("runs") or ():
        for key, word in (run.pop("choices", None) or {}).items():
            run["extra"] = (run.get("extra") or {}) | {key: word}
    return account


def _state_once(data: dict[str, Any], keys: tuple[str, ...]) -> None:
    runs = data.get("runs") or []
    for key in keys:
        values = [run.get(key) for run in runs if key in run or get(run, "trace/file")]
        # A run that is yet to be made may be made in another way.
        is_whole = len(values) == len(runs) or key == "cable"
        if values and is_whole and all(value == values[0] for value in values) and not get(data, f"run_defaults/{key}"):
            put(data, f"run_defaults/{key}", values[0])
            for run in runs:
                run.pop(key, None)


def _session_of(data: dict[str, Any], view: PackView, folder: Path) -> Session | None:
    """The user has just named these files, so they may be read wherever they lie."""
    located = copy.deepcopy(data) | {"purpose": data.get("purpose") or "type_test"}
    for points in named_files(located):
        points["file"] = os.path.abspath(folder / points["file"])
    return readable_session(view, located, Path(folder.absolute().anchor))


def _ambient_alone(data: dict[str, Any]) -> dict[str, Any]:
    scans = [{key: scan.get(key) for key in ("trace", "detector")} for scan in data.get("ambient") or ()]
    return {key: data.get(key) for key in ("format", "test_object", "site")} | {"ambient": scans}


def _add_needed(data: dict[str, Any], view: PackView, session: Session | None) -> None:
    """An empty line for each field that the pack asks for and its form has not."""
    lines = pack_lines(view, data)
    # The search takes a while, and the forms that we ship have all but a pack's own facts.
    if not any(line.is_fact for each in lines.values() for line in each):
        return
    for pointer in needs_of(view, data, lines, session):
        place = place_of(pointer)
        line = next(line for line in lines[place.block] if line.key == place.key)
        if get(data, place.holder) is None and place.block.is_list:
            continue
        is_default = place.block is RUNS and not differs_by_scan(line) and (line.is_fact or "/" not in line.key)
        if is_default and place.key not in get(data, place.holder):
            pointer = f"{RUN_DEFAULTS}/{place.key}"
        if get(data, pointer) is None:
            put(data, pointer, None)


def _taken_over(laboratory: Laboratory) -> str:
    parts = list(laboratory.data)
    for key, items in laboratory.items.items():
        parts += [f"{key.removesuffix('s')} {item.entry['id']}" for item in items]
    return f"{', '.join(parts)}. Check that all this still holds." if parts else "Nothing: it has no site or equipment."


def _offer_text(offer: dict[str, Any]) -> str:
    return f"{offer.get('name', 'No name')}, {offer['from_mhz']:g} to {offer['to_mhz']:g} MHz. {offer['notes']}"
