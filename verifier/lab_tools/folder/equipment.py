"""Lists the antennas, cables and preamplifiers whose tables were found, and gives each scan its own."""

import copy
import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from verifier.lab_tools.folder.exports import Export, Span, TableFile
from verifier.lab_tools.folder.names import Name, read_titles
from verifier.lab_tools.folder.scans import FoundScan

LIST_OF_ROLE = {"factor": "antennas", "loss": "cables", "gain": "preamplifiers"}
_NAMES_NO_PART = {"antenna", "antennas", "ant", "cal", "calibration", "table", "tables", "gain", "s21", "db", "mhz"}
# The share of a scan's range that a table must hold, for the antenna to be the one that made it.
_LEAST_COVER = 0.9


class EarlierTable(NamedTuple):
    reference: dict[str, Any]
    # By this the same calibration is known under another name. None where the table was in the record itself.
    content: bytes | None

    def is_in(self, export: Export) -> bool:
        return self.content == export.content and export.sheet in (None, self.reference.get("sheet"))


@dataclass(eq=False)
class Item:
    entry: dict[str, Any]
    # A kind of antenna, such as 'bicon'.
    family: str | None = None
    words: set[str] = field(default_factory=set)
    span: Span | None = None
    # Its tables in an earlier record, by their keys.
    earlier: dict[str, EarlierTable] = field(default_factory=dict)
    # The files in the folder that give its tables.
    files: list[TableFile] = field(default_factory=list)
    is_recalibrated: bool = False


def telling_words(name: Name) -> list[str]:
    return [word for word in name.others if word not in _NAMES_NO_PART]


class Equipment:
    """`forms` has the empty entry of each list, and `earlier` the items of an earlier record."""

    def __init__(self, forms: dict[str, dict[str, Any]], earlier: dict[str, list[Item]]) -> None:
        self.forms = forms
        self.items = {key: list(earlier.get(key, ())) for key in LIST_OF_ROLE.values()}

    def add_table(self, file: TableFile) -> None:
        key = LIST_OF_ROLE[file.role]
        name = read_titles([file.export.sheet or file.export.path.stem])
        family = file.export.name.says("antenna") if file.role == "factor" else None
        words = telling_words(name)
        item = self._owner(key, file, family, set(words)) or self._add(key, family, words)
        same = {key: table for key, table in item.earlier.items() if table.is_in(file.export)}
        if item.earlier and not same and not item.files:
            # The earlier record's dates and tables are those of another calibration.
            item.is_recalibrated = True
            for stale in (*item.earlier, "substitution"):
                item.entry.pop(stale, None)
            item.entry |= dict.fromkeys(item.entry.keys() & {"calibrated_on", "calibration_due", "checked_on"})
        if item.entry.get("factor") == {"file": None}:
            del item.entry["factor"]
        # The same file as before keeps the column that was chosen then.
        renamed = {key: table.reference | {"file": file.export.reference["file"]} for key, table in same.items()}
        item.entry |= renamed or file.tables
        item.files.append(file)
        item.span = file.span

    def _owner(self, key: str, file: TableFile, family: str | None, words: set[str]) -> Item | None:
        for item in self.items[key]:
            if any(table.is_in(file.export) for table in item.earlier.values()):
                return item
        free = [item for item in self.items[key] if not any(file.tables.keys() & each.tables for each in item.files)]
        fitting = [item for item in free if _is_named(item, family, _model_words(words))]
        return fitting[0] if len(fitting) == 1 else None

    def _add(self, key: str, family: str | None, words: list[str]) -> Item:
        stem = key.removesuffix("s")
        taken = {item.entry["id"] for item in self.items[key]}
        whole = "-".join([family, *words] if family else words)
        ids = [family, whole, *(f"{family or stem}-{number}" for number in range(1, len(taken) + 2))]
        chosen = next(each for each in ids if each and each not in taken)
        item = Item(copy.deepcopy(self.forms.get(key, {})) | {"id": chosen}, family, set(words))
        self.items[key].append(item)
        return item

    def equip(self, scans: list[FoundScan], *, may_lack_a_cable: bool) -> None:
        named = {scan.export.name.says("antenna") for scan in scans} - {None}
        spans = [scan.span for scan in scans if scan.span and scan.reference]
        has_one_range = all(_cover(spans[0], span) > 0.5 for span in spans)
        if scans and not self.items["antennas"] and not named and has_one_range:
            self._add("antennas", None, [])
        if not self.items["cables"] and any(scan.is_reading for scan in scans):
            self._add("cables", None, [])
        for scan in scans:
            self._choose_antenna(scan)
            if scan.is_reading or (scan.finals and scan.finals.is_reading):
                if not may_lack_a_cable:
                    self._choose_cable(scan)
                scan.fields.setdefault("cable", None)
                self._choose_preamplifier(scan)

    def _named(self, key: str, scan: FoundScan) -> list[Item]:
        """Those with a word in the scan's name that no other item has."""
        items = self.items[key]
        named = []
        for item in items:
            own = item.words.difference(*(other.words for other in items if other is not item))
            if _model_words(own) & set(scan.export.name.others):
                named.append(item)
        return named

    def _choose_antenna(self, scan: FoundScan) -> None:
        antennas, family = self.items["antennas"], scan.export.name.says("antenna")
        named = self._named("antennas", scan) or [item for item in antennas if family and item.family == family]
        if len(named) == 1:
            scan.take("antenna", named[0].entry["id"], "name")
            return
        possible = named or [item for item in antennas if not (family and item.family)]
        covering = [item for item in possible if _cover(item.span, scan.span) >= _LEAST_COVER]
        if len(covering) == 1:
            scan.take("antenna", covering[0].entry["id"], "range")
        elif family and not named and not covering:
            scan.take("antenna", self._add("antennas", family, []).entry["id"], "name")
        elif len(antennas) == 1 and antennas[0].span is None and not antennas[0].family:
            scan.take("antenna", antennas[0].entry["id"], "only one")
        elif scan.list_key == "runs" or scan.is_reading:
            scan.fields["antenna"] = None

    def _choose_cable(self, scan: FoundScan) -> None:
        cables = self.items["cables"]
        families = {item.entry["id"]: item.family for item in self.items["antennas"]}
        family = families.get(scan.fields.get("antenna"))
        # Of several, some may lie in series. A name can say that one is in line, but not that the others are out.
        if len(cables) == 1:
            scan.take("cable", cables[0].entry["id"], "only one")
        elif family and all(_cable_family(item) for item in cables):
            own = [item.entry["id"] for item in cables if _cable_family(item) == family]
            scan.take("cable", own[0] if len(own) == 1 else None, "name")

    def _choose_preamplifier(self, scan: FoundScan) -> None:
        """It lowers every level, so a table in the folder is not enough to put it in line."""
        preamplifiers = self.items["preamplifiers"]
        if scan.export.name.says("preamplifier") == "yes" and len(preamplifiers) == 1:
            scan.take("preamplifier", preamplifiers[0].entry["id"], "name")


def _is_named(item: Item, family: str | None, words: set[str]) -> bool:
    own = _model_words(item.words)
    if item.files:
        # The other polarization's table.
        return item.family == family and own == words
    if family and item.family:
        return family == item.family and (not words or bool(own & words))
    return bool(words) and words <= own


def _cable_family(cable: Item) -> str | None:
    return cable.files[0].export.name.says("antenna") if cable.files else cable.family


def _model_words(words: set[str]) -> set[str]:
    """Without bare numbers, which are dates and counters more often than models."""
    return {word for word in words if not word.isdigit() and len(word) > 1}


def _cover(table: Span | None, scan: Span | None) -> float:
    if table is None or scan is None:
        return 0
    low, high = max(table[0], scan[0], 1e-6), min(table[1], scan[1])
    whole = math.log(max(scan[1], 1e-6) / max(scan[0], 1e-6))
    if low > high:
        return 0
    return math.log(high / low) / whole if whole else 1
