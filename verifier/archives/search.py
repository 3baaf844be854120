"""Finds the records in folders, and keeps one bad record from stopping the rest."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from verifier.audit.model import Failure
from verifier.basics.errors import VerifierError, unexpected

Done = TypeVar("Done")

_SUFFIXES = (".json", ".yaml", ".yml")
# Audits, reviews and schemas are often filed beside their records. Anything else is tried, so that no
# damaged record is passed over in silence.
_OUR_OTHER_FILES = re.compile(
    rb"""format["']?\s*:\s*["']?j551-(audit|reviews)/|^\s*\{\s*"\$schema": "https://json-schema"""
)


def find_records(paths: Iterable[str | os.PathLike[str]]) -> Iterator[str]:
    """Files as they are named, and folders searched in order. A folder without records is yielded itself."""
    for path in (os.fspath(named) for named in paths):
        found = _search(path) if os.path.isdir(path) else iter(())
        yield next(found, path)
        yield from found


def _search(folder: str) -> Iterator[str]:
    try:
        names = sorted(name for name in os.listdir(folder) if not name.startswith("."))
    except OSError:
        yield folder
        return
    for path in (os.path.join(folder, name) for name in names):
        if os.path.isdir(path):
            yield from () if os.path.islink(path) else _search(path)
        elif path.lower().endswith(_SUFFIXES) and not _is_other_file(path):
            yield path


def _is_other_file(path: str) -> bool:
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return False
    with open(path, "rb") as file:
        return bool(_OUR_OTHER_FILES.search(file.read(2000).replace(b"\0", b"")))


def attempt(work: Callable[[str], Done], path: str) -> Done | Failure:
    if os.path.isdir(path):
        return Failure(file=path, error=f"{path}: No record (.json, .yaml or .yml) was found in this folder.")
    try:
        return work(path)
    except VerifierError as error:
        return Failure(file=path, error=str(error))
    except Exception as error:
        return Failure(file=path, error=f"{path}: {unexpected(error)}")
