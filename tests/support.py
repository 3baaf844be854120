"""Synthetic records and small packs for the tests."""

import copy
import json
import os
from functools import cache
from pathlib import Path

import verifier
from verifier.editor_tools.changes import changed
from verifier.record.validation import read_document

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
# The examples of SAE J551-2. Those of other packs lie in folders of those packs' names.
ARCHIVE = [*sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / "hybrid"]


@cache
def _bases():
    path = ROOT / "rules" / "base" / "examples" / "records.yaml"
    return json.loads(json.dumps(read_document(path.read_bytes(), path.name).data["records"]))


def record(changes=None, base="car"):
    """A base record of the pack's examples, with changes written as in an example."""
    stated = _bases()[base]
    result = record(stated["change"], stated["base"]) if "base" in stated else copy.deepcopy(stated)
    for path, value in (changes or {}).items():
        changed(result, path, value)
    return result


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = json.dumps(content, indent=1) if isinstance(content, dict) else content
    path.write_bytes(text.encode() if isinstance(text, str) else text)
    return path


def small_pack(folder, text):
    write(Path(folder) / "pack.rules", text)
    return verifier.load_rules(Path(folder))


def messages(audit, clause):
    return " ".join(finding.message for finding in audit.clause(clause).findings)


def matches_snapshot(path, text):
    if os.environ.get("UPDATE_SNAPSHOTS"):
        write(path, text)
    return path.read_text(encoding="utf-8") == text
