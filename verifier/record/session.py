"""Loads a session: the record, and the files that it names."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from verifier.basics.errors import InputError, refuse
from verifier.basics.files import read_bytes
from verifier.basics.input_limits import MAX_POINTS
from verifier.basics.message_text import quoted
from verifier.record.additions import NO_ADDITIONS, Additions
from verifier.record.data_folder import DataFolder
from verifier.record.document import Document, Problem
from verifier.record.fields import Part
from verifier.record.models import RECORD_FORMAT, Record
from verifier.record.points import PointReader
from verifier.record.references import reference_problems
from verifier.record.session_data import Session
from verifier.record.validation import read_document, validate

Source = str | os.PathLike[str] | Mapping[str, Any]


def load_session(
    source: Source, data_root: str | os.PathLike[str] | None = None, additions: Additions = NO_ADDITIONS
) -> Session:
    root = None if data_root is None else Path(data_root)
    if isinstance(source, Mapping):
        file, content, folder = None, None, root or Path()
        document = Document("record", dict(source))
    else:
        file, content, folder = os.fspath(source), read_bytes(Path(source)), Path(source).parent
        document = read_document(content, file)
    record = validated_record(document, additions)
    digest = hashlib.sha256(content or _canonical(document.data)).hexdigest()
    # As Python lists the points take four times the memory of their arrays, and slow the garbage collector.
    document.data = None
    session = Session(record, document, file, digest, DataFolder(folder, root), {}, {})
    if problems := list(_read_points(session, additions)):
        raise document.error(problems)
    return session


def blank_session(length_m: float | None = None) -> Session:
    """The least record that loads, for what a pack can work out without a test."""
    test_object = {"kind": "vehicle", "length_m": length_m}
    return load_session({"format": RECORD_FORMAT, "purpose": "type_test", "test_object": test_object})


def _canonical(data: Any) -> bytes:
    def plain(value: Any) -> Any:
        return value.tolist() if isinstance(value, np.ndarray) else str(value)

    return json.dumps(data, default=plain, skipkeys=True).encode()


def validated_record(document: Document, additions: Additions) -> Record:
    if not isinstance(document.data, dict):
        raise refuse(document.name, f"This is not a session record, which starts with format: {RECORD_FORMAT}.")
    stated = document.data.get("format")
    if str(stated).startswith("j551-reviews/"):
        raise refuse(document.name, "This is a review form, not a record. Use --reviews or --reviews-beside for it.")
    if isinstance(stated, str) and stated != RECORD_FORMAT:
        # Another format's keys would only add noise.
        raise document.error(
            [("/format", f"{quoted(stated)} is not a format that this version reads: {RECORD_FORMAT}.")]
        )
    return validate(Record, document, reference_problems(document.data), additions.validation_context())


def parts_of(part: Part, pointer: str = "") -> Iterator[tuple[str, Part]]:
    """Every object in a record, with its JSON pointer."""
    yield pointer, part
    for key, value in vars(part).items():
        if isinstance(value, Part):
            yield from parts_of(value, f"{pointer}/{key}")
        elif isinstance(value, list) and value and isinstance(value[0], Part):
            for index, item in enumerate(value):
                yield from parts_of(item, f"{pointer}/{key}/{index}")


def _read_points(session: Session, additions: Additions) -> Iterator[Problem]:
    reader = PointReader(session, additions)
    points = 0
    for pointer, part in parts_of(session.record):
        try:
            points += reader.take(pointer, part)
        except InputError as error:
            yield from ((f"{pointer}/file" if fault.file else pointer, str(fault)) for fault in error.faults)
        if points > MAX_POINTS:
            yield pointer, f"With this, the record has more than the limit of {MAX_POINTS:,} points."
            return
