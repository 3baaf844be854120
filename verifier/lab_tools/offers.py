"""Known transmissions to offer to the user. The pack says which peaks of the ambient look like broadcasts."""

from typing import Any, NamedTuple

from verifier.lab_tools.pack_view import PackView
from verifier.record.session_data import Session


class _Peak(NamedTuple):
    mhz: float
    # Above its surroundings.
    height_db: float


def offered_transmissions(
    view: PackView, session: Session | None, earlier: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    """`earlier` are those of an earlier record. A peak inside one of them is not offered again."""
    offers: list[dict[str, Any]] = [
        each | {"notes": "From the earlier record."} for each in earlier if {"from_mhz", "to_mhz"} <= each.keys()
    ]
    peaks = [
        _Peak(frequency, height)
        for frequency, height in (view.points("offered_peaks", session) if session else ())
        if not any(offer["from_mhz"] <= frequency <= offer["to_mhz"] for offer in offers)
    ]
    margin = view.number("offered_margin") or 0
    groups: list[list[_Peak]] = []
    for peak in sorted(peaks):
        if groups and peak.mhz - groups[-1][-1].mhz <= 2 * margin:
            groups[-1].append(peak)
        else:
            groups.append([peak])
    return offers + [_offer(group, margin) for group in groups]


def _offer(peaks: list[_Peak], margin: float) -> dict[str, Any]:
    highest = max(peaks, key=lambda peak: peak.height_db)
    return {
        "name": f"Broadcast at {highest.mhz:g} MHz",
        "from_mhz": round(peaks[0].mhz - margin, 6),
        "to_mhz": round(peaks[-1].mhz + margin, 6),
        "notes": f"A peak of {highest.height_db:.0f} dB in the ambient.",
    }
