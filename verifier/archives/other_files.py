"""Tells our audits, review forms and schemas from the records that they are filed beside.

Only a file's real top-level keys count, never a comment or a note. Whatever cannot be told is tried as a record, so
that no damaged record is passed over in silence.
"""

from pathlib import Path
from typing import Any

from verifier.basics.errors import InputError
from verifier.basics.files import read_bytes
from verifier.record.validation import read_document
from verifier.record.workbook.structure import is_record_workbook, is_workbook

REVIEW_FORM = "review form"
_KIND_OF_FORMAT = {"j551-audit": "audit", "j551-reviews": REVIEW_FORM}
_SCHEMA = "https://json-schema.org/"
# A file without any of these needs no parsing here, which spares nearly every record a second reading.
_SIGNS = (b"j551-audit", b"j551-reviews", b"json-schema.org")


def other_kind(path: str) -> str | None:
    """What the file is, if it is certainly no record."""
    if path.lower().endswith(".xlsx"):
        return _workbook_kind(Path(path))
    return kind_of(parsed_if_ours(path))


def _workbook_kind(path: Path) -> str | None:
    # Excel keeps such a file beside a workbook while it is open.
    if path.name.startswith("~$"):
        return "lock file"
    try:
        content = read_bytes(path)
    except InputError:
        return None
    return "other workbook" if is_workbook(content) and is_record_workbook(content) is False else None


def parsed_if_ours(path: str) -> Any:
    """The file's data, or None where it cannot be one of our other files."""
    try:
        content = read_bytes(Path(path))
        # Without its zero bytes, UTF-16 shows the same signs.
        searched = content.replace(b"\0", b"")
        if not any(sign in searched for sign in _SIGNS):
            return None
        document = read_document(content, path)
    except InputError:
        return None
    has_two_formats = any(fault.pointer == "/format" for fault in document.faults)
    return None if has_two_formats else document.data


def kind_of(data: Any) -> str | None:
    if isinstance(data, list):
        return "audit" if data and all(map(_is_result, data)) else None
    if not isinstance(data, dict) or "test_object" in data:
        return None
    if "format" in data:
        return _KIND_OF_FORMAT.get(str(data["format"]).partition("/")[0])
    is_schema = str(data.get("$schema")).startswith(_SCHEMA) and "properties" in data
    return "schema" if is_schema else None


def _is_result(entry: Any) -> bool:
    """An entry of the list that the audit of an archive writes."""
    return isinstance(entry, dict) and (entry.keys() == {"file", "error"} or kind_of(entry) == "audit")
