"""Finds the review form that is filed beside each record."""

import hashlib
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from verifier.archives.other_files import REVIEW_FORM, kind_of, parsed_if_ours
from verifier.basics.errors import InputError
from verifier.basics.files import read_bytes

_SUFFIXES = (".json", ".yaml", ".yml")
_NAME_ENDING = re.compile(r"[-_. ](reviews?|form)$")


class Form(NamedTuple):
    path: str
    record_sha256: str


def forms_beside(records: Sequence[str], pack: str) -> dict[str, list[str]]:
    """For each record, the forms in its folder that were made for it under this pack.

    A form belongs to the record whose hash it holds. One that fits no record belongs to the record that it is named
    after, so that a stale form is refused and not overlooked.
    """
    forms_in = {folder: _forms_in(folder, pack) for folder in set(map(os.path.dirname, records))}
    digests = {record: _sha256(record) for record in records if forms_in[os.path.dirname(record)]}
    known = set(digests.values())
    found = {}
    for record, digest in digests.items():
        forms = forms_in[os.path.dirname(record)]
        fitting = [form.path for form in forms if form.record_sha256 == digest]
        stale = [form.path for form in forms if form.record_sha256 not in known and _is_named_after(form, record)]
        found[record] = fitting or stale
    return found


def _forms_in(folder: str, pack: str) -> list[Form]:
    try:
        names = sorted(os.listdir(folder or os.curdir))
    except OSError:
        return []
    forms = []
    for name in names:
        if name.lower().endswith(_SUFFIXES) and not name.startswith("."):
            path = os.path.join(folder, name)
            data = parsed_if_ours(path)
            if kind_of(data) == REVIEW_FORM and data.get("pack") in (None, pack):
                forms.append(Form(path, str(data.get("record_sha256")).strip().lower()))
    return forms


def _sha256(record: str) -> str | None:
    try:
        return hashlib.sha256(read_bytes(Path(record))).hexdigest()
    except InputError:
        return None


def _is_named_after(form: Form, record: str) -> bool:
    return _NAME_ENDING.sub("", Path(form.path).stem.casefold()) == Path(record).stem.casefold()
