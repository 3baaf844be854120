"""Fits the scans that were found into those that the pack's form lays out."""

from dataclasses import dataclass, field
from typing import Any

from verifier.lab_tools.folder.exports import Span
from verifier.lab_tools.folder.scans import FoundScan
from verifier.record.nesting import without_nulls

TOLD_APART_BY = ("sample", "engine", "mode", "loaded", "side", "plane", "position", "polarization", "when", "choices")
# What a name need not say.
_USUAL = {"sample": "1", "mode": "engine_running", "loaded": False}
# A list of maxima starts and ends somewhat inside its range. A smaller gap is left to the audit.
_LEAST_GAP_RATIO = 1.25


@dataclass
class Row:
    """One entry of the record's list."""

    entry: dict[str, Any]
    # None where it is still to be measured.
    scan: FoundScan | None = None
    gap: Span | None = None


@dataclass
class _Slot:
    planned: dict[str, Any]
    scans: list[FoundScan] = field(default_factory=list)
    # Its scans could be these, and their names do not say.
    is_guess: bool = False


def fitted(planned: list[dict[str, Any]], scans: list[FoundScan], judged: Span | None) -> list[Row]:
    slots = [_Slot(each) for each in _widened(planned, scans)]
    unclear = []
    for scan in scans:
        sure = [slot for slot in slots if _fits(scan, slot.planned) and not _open_keys(scan, slot.planned)]
        same_detector = [slot for slot in sure if slot.planned.get("detector") == scan.fields.get("detector")]
        if sure:
            (same_detector or sure)[0].scans.append(scan)
        else:
            unclear.append(scan)
    for scan in unclear:
        slot = next((slot for slot in slots if _fits(scan, slot.planned) and _has_room(slot, scan)), None)
        if slot is None:
            alike = next((each.planned for each in slots if _fits(scan, each.planned)), {})
            slot = _Slot({key: alike[key] for key in _open_keys(scan, alike)})
            slots.append(slot)
        slot.scans.append(scan)
        slot.is_guess = True
    return [row for slot in slots for row in _rows(slot, judged)]


def _widened(planned: list[dict[str, Any]], scans: list[FoundScan]) -> list[dict[str, Any]]:
    """For each mode, choice, position and sample that the files name."""
    planned = _for_each_choice(planned + _in_further_modes(planned, scans), scans)
    positions = sorted({scan.fields["position"] for scan in scans if "position" in scan.fields})
    beyond = [each for each in positions if each not in [plan.get("position") or 1 for plan in planned]]
    widened = []
    for plan in planned:
        widened.append(plan | {"position": plan.get("position") or 1} if beyond else plan)
        widened += [plan | {"position": each} for each in beyond if (plan.get("position") or 1) == 1]
    samples = {scan.fields.get("sample") for scan in scans}
    if samples <= {None}:
        return widened
    names = sorted({sample or "1" for sample in samples}, key=lambda sample: (len(sample), sample))
    return [plan | {"sample": sample} for sample in names for plan in widened]


def _in_further_modes(planned: list[dict[str, Any]], scans: list[FoundScan]) -> list[dict[str, Any]]:
    """A pack may ask for a mode, such as charging, of only some objects. The views are then the usual ones."""
    modes = {scan.fields["mode"] for scan in scans if "mode" in scan.fields} - {plan.get("mode") for plan in planned}
    views: list[dict[str, Any]] = []
    for plan in planned:
        view = {key: value for key, value in plan.items() if key in ("side", "plane", "position", "polarization")}
        if view not in views:
            views.append(view)
    return [{"mode": mode} | view for mode in sorted(modes) for view in views]


def _for_each_choice(planned: list[dict[str, Any]], scans: list[FoundScan]) -> list[dict[str, Any]]:
    """Charging from AC and from DC are two set-ups, and each has all the views."""
    chosen: list[dict[str, Any]] = []
    for scan in (scan for scan in scans if "choices" in scan.fields):
        choice = {"mode": scan.fields["mode"], "choices": scan.fields["choices"]}
        if choice not in chosen:
            chosen.append(choice)
    modes = {choice["mode"] for choice in chosen}
    repeated = [plan | choice for choice in chosen for plan in planned if plan.get("mode") == choice["mode"]]
    return [plan for plan in planned if plan.get("mode") not in modes] + repeated


def _fits(scan: FoundScan, planned: dict[str, Any]) -> bool:
    for key in TOLD_APART_BY:
        found, wanted = scan.fields.get(key, _USUAL.get(key)), planned.get(key) or _USUAL.get(key)
        if key == "engine" and not _is_running(planned):
            continue
        if None not in (found, wanted) and found != wanted:
            return False
    return True


def _is_running(planned: dict[str, Any]) -> bool:
    return planned.get("mode") in (None, "engine_running")


def _open_keys(scan: FoundScan, planned: dict[str, Any]) -> list[str]:
    # With no engine running, it matters little which one is named.
    settled = {*_USUAL, *scan.fields, *([] if _is_running(planned) else ["engine"])}
    return [key for key in TOLD_APART_BY if planned.get(key) is not None and key not in settled]


def _has_room(slot: _Slot, scan: FoundScan) -> bool:
    """Scans with different antennas add up."""
    antennas = [each.fields.get("antenna") for each in slot.scans]
    return not slot.scans or (slot.is_guess and None not in antennas and scan.fields.get("antenna") not in antennas)


def _rows(slot: _Slot, judged: Span | None) -> list[Row]:
    if not slot.scans:
        return [Row(slot.planned | {"trace": {"file": None}})]
    rows = []
    for scan in sorted(slot.scans, key=lambda scan: scan.span or (0, 0)):
        entry = {key: value for key, value in slot.planned.items() if key != "trace"}
        entry |= dict.fromkeys(_open_keys(scan, slot.planned)) | scan.fields
        entry["trace"] = scan.reference or {"file": None}
        if scan.finals:
            entry["quasi_peak_finals"] = scan.finals.reference
        rows.append(Row(entry, scan))
    if judged and not slot.is_guess and all(scan.reference for scan in slot.scans):
        for gap in _gaps(judged, [scan.span for scan in slot.scans if scan.span]):
            rows.append(Row(without_nulls(slot.planned) | {"trace": {"file": None}}, gap=gap))
    return rows


def _gaps(judged: Span, spans: list[Span]) -> list[Span]:
    gaps = []
    reached = judged[0]
    for low, high in [*sorted(spans), (judged[1], judged[1])]:
        if min(low, judged[1]) > reached * _LEAST_GAP_RATIO:
            gaps.append((reached, min(low, judged[1])))
        reached = max(reached, high)
    return gaps
