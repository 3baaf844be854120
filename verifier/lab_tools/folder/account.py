"""Says what was taken from where, what is left open, and what is still to be measured."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from verifier.basics.message_text import counted, listing
from verifier.lab_tools.folder.equipment import Equipment
from verifier.lab_tools.folder.exports import Exports
from verifier.lab_tools.folder.fitting import TOLD_APART_BY, Row
from verifier.lab_tools.folder.scans import FoundScan

_NOUNS = {"runs": "run", "ambient": "ambient", "noise_floor": "noise floor"}
_SOURCES = {"name": "name", "header": "header", "range": "frequency range"}
_TABLES = {"factor": "factor of antenna", "loss": "loss of cable", "gain": "gain of preamplifier"}
_PHRASES = {
    "sample": "sample {}",
    "position": "position {}",
    "plane": "plane {}",
    "loaded": "loaded",
    "bandwidth_khz": "{:g} kHz",
    "video_bandwidth_khz": "video {:g} kHz",
    "scan_time_ms_per_mhz": "{:g} ms/MHz",
    "cable": "cable {}",
    "preamplifier": "preamplifier {}",
}
_OPEN = {"when": "before or after", "choices": "which of the set-ups of its mode it is"}
_IDS = ("engine", "antenna", "cable", "preamplifier", "sample")


class Entry(NamedTuple):
    text: str
    details: tuple[str, ...] = ()


# By their headings. None is empty.
Account = dict[str, list[Entry]]


def account_of(rows: dict[str, list[Row]], equipment: Equipment, exports: Exports) -> Account:
    labelled = [(_label(key, index, row), row) for key, each in rows.items() for index, row in enumerate(each, 1)]
    found = [(label, row, row.scan) for label, row in labelled if row.scan]
    account = {
        "Tables": list(_tables(equipment, [scan for _, _, scan in found])),
        "Scans": [Entry(f"{label}: {scan.export.shown}", _details(scan)) for label, _, scan in found],
        "Not used": [Entry(f"{name}: {reason}") for name, reason in exports.unused.items()],
        "Left open": [*_left_open(found), *_repeats(rows["runs"]), *_idle_preamplifiers(equipment, found)],
        "Still to be measured": [_unmeasured(label, row) for label, row in labelled if not row.scan],
    }
    return {heading: entries for heading, entries in account.items() if entries}


def _label(key: str, index: int, row: Row) -> str:
    return f"{_NOUNS[key]} {row.entry.get('id') or index}"


def _phrase(key: str, value: Any) -> str:
    if key == "choices":
        return ", ".join(f"{fact} {word}".replace("_", " ") for fact, word in value.items())
    text = _PHRASES.get(key, "{}").format(value)
    return text if key in _IDS else text.replace("quasi_", "quasi-").replace("_", " ")


def _set_up(entry: dict[str, Any]) -> str:
    return ", ".join(_phrase(key, entry[key]) for key in TOLD_APART_BY if entry.get(key))


def _tables(equipment: Equipment, scans: list[FoundScan]) -> Iterator[Entry]:
    assumed = {scan.fields["cable"] for scan in scans if scan.sources.get("cable") == "only one"}
    for item in (item for items in equipment.items.values() for item in items):
        for file in item.files:
            details = ["It differs from the earlier table, so the dates are left open."] if item.is_recalibrated else []
            details += [
                f"Left open: {listing(key for key, value in table.items() if value is None)}."
                for table in file.tables.values()
                if None in table.values() and not item.earlier
            ]
            if item.entry["id"] in assumed and file.role == "loss":
                details.append("As the only cable, it is given to all readings.")
            text = f"{file.export.shown}: {_TABLES[file.role]} {item.entry['id']}, by its {file.known_by}"
            yield Entry(text, tuple(details))


def _details(scan: FoundScan) -> tuple[str, ...]:
    parts = []
    for source, words in _SOURCES.items():
        keys = [key for key in scan.fields if scan.sources.get(key) == source]
        keys.sort(key=lambda key: TOLD_APART_BY.index(key) if key in TOLD_APART_BY else len(TOLD_APART_BY))
        if keys:
            parts.append(f"{words}: {', '.join(_phrase(key, scan.fields[key]) for key in keys)}")
    details = ["; ".join(parts)] if parts else []
    return (*details, f"finals: {scan.finals.export.shown}") if scan.finals else tuple(details)


def _left_open(found: list[tuple[str, Row, FoundScan]]) -> Iterator[Entry]:
    labels: dict[str, list[str]] = {}
    for label, row, scan in found:
        keys = [key for key in (*TOLD_APART_BY, "antenna", "cable") if row.entry.get(key, "") is None]
        keys += ["unit"] if (scan.reference or {}).get("unit", "") is None else []
        for doubt in (*(_OPEN.get(key, key) for key in keys), *scan.doubts):
            labels.setdefault(doubt, []).append(label)
    for doubt, each in labels.items():
        yield Entry(f"{listing(each, most=6)}: {doubt}")


def _repeats(runs: list[Row]) -> Iterator[Entry]:
    alike: dict[tuple[Any, ...], list[Row]] = {}
    for row in runs:
        if row.scan and row.scan.span and all(row.entry.get(key, "") is not None for key in TOLD_APART_BY):
            made_with = row.entry.get("antenna") or row.scan.span, row.entry.get("detector")
            start = f"{row.scan.span[0]:.1g}"
            alike.setdefault((_set_up(row.entry), made_with, start), []).append(row)
    for rows in alike.values():
        if len(rows) > 1:
            ids = listing((str(row.entry.get("id")) for row in rows), most=6)
            yield Entry(f"{counted(len(rows), 'run')} are alike ({ids}): are they samples, positions or repeats?")


def _idle_preamplifiers(equipment: Equipment, found: list[tuple[str, Row, FoundScan]]) -> Iterator[Entry]:
    used = {scan.fields.get("preamplifier") for _, _, scan in found}
    for item in equipment.items["preamplifiers"] if found else ():
        if item.entry["id"] not in used:
            yield Entry(f"preamplifier {item.entry['id']}: name it in each scan that it was in line for")


def _unmeasured(label: str, row: Row) -> Entry:
    gap = f", {row.gap[0]:g} to {row.gap[1]:g} MHz" if row.gap else ""
    return Entry(f"{label}: {_set_up(row.entry)}{gap}")
