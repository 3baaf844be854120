"""Takes the laboratory from an earlier record: its name, site and equipment, and nothing of that test."""

import os
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from verifier.basics.errors import InputError
from verifier.basics.files import read_bytes
from verifier.lab_tools.folder.equipment import LIST_OF_ROLE, EarlierTable, Item, telling_words
from verifier.lab_tools.folder.names import read_name
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.plain_data import TABLE_KEYS, plain_data, relative_name
from verifier.labfiles.model import TableData
from verifier.record.data_folder import DataFolder
from verifier.record.models import RECORD_FORMAT
from verifier.record.nesting import without_nulls
from verifier.record.validation import read_document

# A site's notes and free data may be of that day as well.
_OF_THAT_DAY = ("temperature_c", "humidity_percent", "notes", "extra")
_SCANS = ("runs", "run_defaults", "ambient", "noise_floor")
_LEAST_RECORD = {"format": RECORD_FORMAT, "purpose": "type_test", "test_object": {"kind": "vehicle"}}


class Laboratory(NamedTuple):
    # The record's `laboratory`, `site` and `instrument`.
    data: dict[str, Any]
    items: dict[str, list[Item]]
    # To be confirmed anew.
    transmissions: list[dict[str, Any]]
    # A sentence for each table that could not be read.
    unread: list[str]


def laboratory_of(path: Path, view: PackView, new_folder: Path, data_root: Path | None) -> Laboratory:
    earlier = without_nulls(_laboratory_data(path, view))
    data = {key: earlier[key] for key in ("laboratory", "site", "instrument") if key in earlier}
    if "site" in data:
        data["site"] = {key: value for key, value in data["site"].items() if key not in _OF_THAT_DAY}
    reader = _ItemReader(view, DataFolder(path.parent, data_root), Path(os.path.realpath(new_folder)))
    items = {key: [reader.item(key, entry) for entry in earlier.get(key, [])] for key in LIST_OF_ROLE.values()}
    return Laboratory(data, items, earlier.get("known_transmissions", []), reader.unread)


def _laboratory_data(path: Path, view: PackView) -> dict[str, Any]:
    """Its scans are not even checked: they may be unfinished, or use the words of another pack."""
    document = read_document(read_bytes(path), str(path))
    if isinstance(document.data, dict):
        document = replace(document, data={key: value for key, value in document.data.items() if key not in _SCANS})
    return plain_data(view.validated(document), document.data, view)


class _ItemReader:
    """Reads the tables alone, since the files of the earlier scans may be long gone."""

    def __init__(self, view: PackView, files: DataFolder, new_folder: Path) -> None:
        self.view, self.files, self.new_folder = view, files, new_folder
        self.unread: list[str] = []

    def item(self, list_key: str, entry: dict[str, Any]) -> Item:
        # Damage stays until someone says otherwise. That there was none is known only of that day.
        item = Item({key: value for key, value in entry.items() if key != "damaged" or value})
        names = [entry["id"], entry.get("model", ""), entry.get("model", "").replace(" ", "")]
        for key in entry.keys() & TABLE_KEYS:
            names.append(PurePath(entry[key].get("file", "").replace("\\", "/")).stem)
            try:
                self._take_table(item, list_key, key, entry[key])
            except InputError as error:
                item.entry[key] = {"file": None}
                self.unread.append(f"The table of {entry['id']} is left open. {error.faults[0].message}")
        name = read_name(PurePath(" ".join(names).replace("/", " ") + ".txt"))
        item.family, item.words = name.says("antenna"), set(telling_words(name))
        return item

    def _take_table(self, item: Item, list_key: str, key: str, reference: dict[str, Any]) -> None:
        content = self.files.read(reference["file"]) if "file" in reference else None
        path = self.files.paths[-1] if "file" in reference else None
        located = reference | {"file": str(path)} if path else reference
        record = _LEAST_RECORD | {list_key: [{"id": "1", key: located}]}
        table = self.view.load(record, path.parent if path else None).tables.get(f"/{list_key}/0/{key}")
        if table is None:
            return
        item.span = float(table.frequency_mhz[0]), float(table.frequency_mhz[-1])
        item.earlier[key] = EarlierTable(reference, content)
        if path and path.is_relative_to(self.new_folder):
            item.entry[key] = reference | {"file": relative_name(path, self.new_folder)}
        elif path:
            item.entry[key] = _copy(table, reference)


def _copy(table: TableData, reference: dict[str, Any]) -> dict[str, Any]:
    """A record reads files only under its own folder, so it takes in the numbers of any other."""
    points: dict[str, Any] = {"frequency_mhz": table.frequency_mhz.tolist(), "db": table.db.tolist()}
    points |= {"unit": table.unit} if table.unit else {}
    return points | {"interpolation": table.interpolation, "notes": f"Copied from {reference['file']}"}
