"""Writes a record in another of its forms: JSON, YAML or XLSX."""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, NamedTuple

from verifier.basics.errors import InputError, VerifierError
from verifier.basics.files import read_bytes
from verifier.lab_tools.pack_lines import objects_of
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.plain_data import plain_data, relative_name
from verifier.lab_tools.yaml_writing import yaml_text
from verifier.record.session_data import Session
from verifier.record.validation import read_document
from verifier.record.workbook.structure import BLOCKS

Form = Literal["json", "yaml", "xlsx"]

_FORMS: dict[str, Form] = {".json": "json", ".yaml": "yaml", ".yml": "yaml", ".xlsx": "xlsx"}
_LIST_OF_NUMBERS = re.compile(r"\[\n[-+\d.eE,\s]+\]")


class Converted(NamedTuple):
    content: bytes
    # The files that it names outside its own folder.
    outside: list[str]


def form_of(path: Path) -> Form | None:
    return _FORMS.get(path.suffix.lower())


def read_plain(path: Path, view: PackView) -> dict[str, Any]:
    """The files that the record names need not be there."""
    document = read_document(read_bytes(path), str(path))
    return plain_data(view.validated(document), document.data, view)


def converted(source: Path, output: Path, view: PackView, data_root: Path | None, *, all_fields: bool) -> Converted:
    form = form_of(output)
    if form is None:
        raise VerifierError(f"{output}: The extension picks the form. Name the file .json, .yaml or .xlsx.")
    data = read_plain(source, view)
    if os.path.realpath(source.parent) != os.path.realpath(output.parent):
        for points in named_files(data):
            points["file"] = relative_name(source.parent / points["file"].replace("\\", "/"), output.parent)
    outside = files_outside(data)
    if form == "xlsx":
        from verifier.lab_tools.workbook.writing import workbook_bytes

        session = readable_session(view, source, data_root)
        return Converted(workbook_bytes(data, view, session, all_fields=all_fields), outside)
    return Converted((json_text(data) if form == "json" else yaml_text(data)).encode(), outside)


def readable_session(view: PackView, source: Path | dict[str, Any], data_root: Path | None) -> Session | None:
    """None where a file cannot be read yet. The audit will say why."""
    try:
        return view.load(source, data_root)
    except InputError:
        return None


def named_files(data: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Each trace and table that names a file."""
    for block in BLOCKS:
        for entry in objects_of(data, block).values():
            for key, value in entry.items():
                if key != "extra" and isinstance(value, dict) and value.get("file"):
                    yield value


def files_outside(data: dict[str, Any]) -> list[str]:
    return [points["file"] for points in named_files(data) if points["file"].startswith("../")]


def json_text(data: dict[str, Any]) -> str:
    text = json.dumps(data, indent=2, ensure_ascii=False)
    # A text holds no bare line break, so this cannot match inside one.
    return _LIST_OF_NUMBERS.sub(lambda found: json.dumps(json.loads(found[0])), text) + "\n"
