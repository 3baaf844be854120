"""Finds the records in folders, and keeps one bad record from stopping the rest."""

import os
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from verifier.archives.other_files import other_kind
from verifier.audit.model import Failure
from verifier.basics.errors import VerifierError, unexpected

Done = TypeVar("Done")

_SUFFIXES = (".json", ".yaml", ".yml", ".xlsx")


class PassedOver(NamedTuple):
    path: str
    # A noun, such as "review form".
    kind: str


def find_records(paths: Iterable[str | os.PathLike[str]], passed_over: list[PassedOver] | None = None) -> Iterator[str]:
    """Files as they are named, and folders searched in order. A folder without records is yielded itself.

    What could have held a record and was not taken for one is added to `passed_over`.
    """
    if passed_over is None:
        passed_over = []
    for path in (os.fspath(named) for named in paths):
        found = _search(path, passed_over) if os.path.isdir(path) else iter(())
        yield next(found, path)
        yield from found


def _search(folder: str, passed_over: list[PassedOver]) -> Iterator[str]:
    try:
        names = sorted(os.listdir(folder))
    except OSError:
        yield folder
        return
    for name in names:
        path = os.path.join(folder, name)
        is_folder = os.path.isdir(path)
        if not is_folder and not name.lower().endswith(_SUFFIXES):
            continue
        if kind := _why_passed_over(path, is_folder):
            passed_over.append(PassedOver(path, kind))
        elif is_folder:
            yield from _search(path, passed_over)
        else:
            yield path


def _why_passed_over(path: str, is_folder: bool) -> str | None:
    if os.path.basename(path).startswith("."):
        return "hidden folder" if is_folder else "hidden file"
    if is_folder:
        return "linked folder" if os.path.islink(path) else None
    return other_kind(path)


def attempt(work: Callable[[str], Done], path: str) -> Done | Failure:
    if os.path.isdir(path):
        return Failure(file=path, error=f"{path}: No record (.json, .yaml, .yml or .xlsx) was found in this folder.")
    try:
        return work(path)
    except VerifierError as error:
        return Failure(file=path, error=str(error))
    except Exception as error:
        return Failure(file=path, error=f"{path}: {unexpected(error)}")
