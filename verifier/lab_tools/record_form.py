"""A pack's form for a new record: commented YAML that says which scans the pack requires."""

import json
import re
from typing import Any, NamedTuple

from verifier.basics.errors import InputError, RulesError
from verifier.basics.message_text import listing, printable
from verifier.basics.resources import PACKS
from verifier.lab_tools.pack_lines import place_of
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.plain_data import plain_free_data
from verifier.lab_tools.yaml_writing import scalar, yaml_text
from verifier.record.nesting import get
from verifier.record.workbook.lines import Line
from verifier.record.workbook.structure import BLOCKS, Block
from verifier.record.yaml_document import read_yaml
from verifier.render.templates import fill_form

_FORM = "new-record.yaml.txt"
_MOST_POSITIONS = 1000
# A top-level key, with the comments and empty lines above it and all that is indented under it.
_SECTION = re.compile(r"(?P<above>(?:^(?:#.*|\s*)\n)*)(?P<body>^(?P<key>[\w$]+):.*\n(?:\n*^[ -].*\n)*)", re.MULTILINE)
_COMMENTED = re.compile(r"^(?P<above>(?: +#.*\n)*)[ -]*(?P<key>\w+):[^#\n]*(?:# *(?P<behind>.*))?", re.MULTILINE)


class Form(NamedTuple):
    text: str
    data: dict[str, Any]


def blank_form(view: PackView, kind: str, length_m: float | None) -> Form:
    folders = [folder for folder in view.folders() if (folder / _FORM).is_file()] or [PACKS / "base"]

    def number(name: str) -> int | None:
        value = view.number(name, length_m)
        return None if value is None else min(int(value), _MOST_POSITIONS)

    text = fill_form(_FORM, folders, kind=kind, length=length_m, number=number, scans=_scans).rstrip("\n") + "\n"
    try:
        data = plain_free_data(read_yaml(text.encode(errors="replace"), str(folders[0] / _FORM)).data, view)
    except InputError as error:
        raise RulesError(
            f"{folders[0] / _FORM}: Once filled in, the form is wrong. {error.faults[0].message}"
        ) from None
    if not _has_a_records_shape(data):
        raise RulesError(f"{folders[0] / _FORM}: Once filled in, the form is not laid out as a record.")
    return Form(text, data)


def _has_a_records_shape(data: Any) -> bool:
    for block in BLOCKS:
        found = get(data, block.pointer)
        entries = found if block.is_list and isinstance(found, list) else [found]
        if found is not None and not all(isinstance(entry, dict) for entry in entries):
            return False
    return isinstance(data, dict)


def _scans(planned: list[dict[str, Any]], word: str = "") -> str:
    """The scans as a YAML list. Released forms also pass the word by which files for the list were known."""
    entries = []
    for scan in planned:
        lines = [f"{key}: {json.dumps(value) if isinstance(value, bool) else value}" for key, value in scan.items()]
        entries.append("  - " + "\n    ".join(line.rstrip() for line in (*lines, "trace:", "  file:")))
    return "\n".join(entries)


def filled_text(form: Form, data: dict[str, Any], lines: dict[Block, list[Line]], offers: list[dict[str, Any]]) -> str:
    """The form's own text wherever its data still holds, and its comments in the rest."""
    written = set()

    def rewritten(section: re.Match[str]) -> str:
        key = section["key"]
        written.add(key)
        if key not in data:
            return ""
        if key == "known_transmissions" and offers and not data[key]:
            return section["above"] + _offered(offers)
        if data[key] == form.data.get(key):
            return section[0]
        return section["above"] + _section(key, data[key], section["body"], lines)

    text = _SECTION.sub(rewritten, form.text)
    for key in (key for key in data if key not in written):
        text += "\n" + _section(key, data[key], "", lines)
    return text + ("\n" + _offered(offers) if offers and "known_transmissions" not in data else "")


def _section(key: str, value: Any, form_text: str, lines: dict[Block, list[Line]]) -> str:
    own: dict[str, str] = {}
    for found in _COMMENTED.finditer(form_text):
        comment = " ".join([*found["above"].replace("#", "").split(), found["behind"] or ""]).strip()
        own.setdefault(found["key"], comment)

    def comments(pointer: str, stated: Any) -> str:
        if stated is not None:
            return ""
        place = place_of(pointer)
        line = next((line for line in lines[place.block] if line.key == place.key), None)
        return own.get(pointer.rpartition("/")[2]) or (printable(_comment(line)) if line else "")

    return yaml_text({key: value}, comments)


def _comment(line: Line) -> str:
    answers = "true or false" if line.holds == "truth" else listing(line.words, "or")
    if line.refers_to:
        answers = "an id from above"
    return ": ".join(filter(None, [line.label if line.is_fact else "", answers]))


def _offered(offers: list[dict[str, Any]]) -> str:
    lines = ["known_transmissions:", "  # Remove the # before each one that you know to be a transmitter."]
    for offer in offers:
        fields = ", ".join(f"{key}: {scalar(offer[key])}" for key in ("name", "from_mhz", "to_mhz") if key in offer)
        lines.append(f"  # - {{{fields}}}" + (f"  # {printable(offer['notes'])}" if "notes" in offer else ""))
    return "\n".join([*lines, ""])
