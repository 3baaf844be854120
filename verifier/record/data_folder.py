"""The files that a record may read: those under its own folder, or under a root that the auditor names."""

import hashlib
import os
import re
import unicodedata
from pathlib import Path

from verifier.basics.errors import refuse
from verifier.basics.files import read_bytes


class DataFolder:
    def __init__(self, folder: Path, data_root: Path | None) -> None:
        self.folder = folder
        self.roots = [Path(os.path.realpath(root)) for root in (folder, data_root) if root]
        self.hashes: dict[str, str] = {}
        self.paths: list[Path] = []

    def read(self, name: str) -> bytes:
        path = self._locate(name)
        content = read_bytes(path, name)
        self.hashes[name.replace("\\", "/")] = hashlib.sha256(content).hexdigest()
        self.paths.append(path)
        return content

    def _locate(self, name: str) -> Path:
        portable = name.replace("\\", "/")
        if "\0" in name or not name:
            raise refuse(name, "This is not a file name.")
        if os.name != "nt" and re.match(r"[A-Za-z]:|//", portable):
            raise refuse(name, "This path belongs to another computer. Name the file relative to the record.")
        # Checked by name first, so that a path to a network share is not even looked up.
        path = self._confined(Path(os.path.normpath(self.roots[0] / portable)), name, as_named=True)
        return self._confined(Path(os.path.realpath(_ignoring_case(path))), name)

    def _confined(self, path: Path, name: str, *, as_named: bool = False) -> Path:
        if as_named and path.drive == self.roots[0].drive and not path.drive.startswith("\\\\"):
            return path
        if not any(path.is_relative_to(root) for root in self.roots):
            raise refuse(
                name, "The file lies outside the record's folder. To allow it, name a folder with --data-root."
            )
        return path


def _ignoring_case(path: Path) -> Path:
    """Windows lets a record spell a name in another case, and macOS stores accents apart from their letters."""
    if os.path.lexists(path) or path == path.parent or len(path.parts) > 100:
        return path
    parent = _ignoring_case(path.parent)
    try:
        matches = [entry for entry in os.listdir(parent) if _folded(entry) == _folded(path.name)]
    except OSError:
        return path
    return parent / (matches[0] if len(matches) == 1 else path.name)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", unicodedata.normalize("NFD", name).casefold())
