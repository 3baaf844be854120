"""Which folder is a file's pack, and which other packs lie near it."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from verifier.basics.errors import InputError
from verifier.basics.files import decode, read_bytes
from verifier.language_server.open_files import OpenFiles

_PACK_LINE = re.compile(r"^\ufeff?pack\b", re.MULTILINE)
# An editor may have a whole home folder open, so every search has an end.
_MOST_LEVELS = 3
_MOST_FOLDERS = 2000


def folder_of(path: Path, files: OpenFiles) -> Path:
    """The nearest folder around the file that holds a `pack` line, or else the file's own."""
    around = islice(path.parents, _MOST_LEVELS + 1)
    return next((folder for folder in around if _has_pack_line(folder, files)), path.parent)


def packs_beside(folder: Path, files: OpenFiles) -> Iterator[Path]:
    neighbours = (folder.parent / name for name in _names_in(folder.parent)[:_MOST_FOLDERS])
    return (each for each in neighbours if _has_pack_line(each, files))


def packs_under(roots: Iterable[Path], files: OpenFiles) -> Iterator[Path]:
    for root in roots:
        for folder, subfolders, _ in islice(os.walk(root), _MOST_FOLDERS):
            is_pack = _has_pack_line(Path(folder), files)
            is_environment = os.path.exists(os.path.join(folder, "pyvenv.cfg"))
            subfolders[:] = [] if is_pack or is_environment else [name for name in subfolders if name[0] != "."]
            if is_pack:
                yield Path(folder)


def _names_in(folder: Path) -> list[str]:
    try:
        return sorted(os.listdir(folder))
    except OSError:
        return []


def _has_pack_line(folder: Path, files: OpenFiles) -> bool:
    unsaved = (file.text for file in files.all() if file.path.parent == folder)
    # The saved text counts too, so that a pack stays together while its first line is typed over.
    saved = (_saved_text(folder / name) for name in _names_in(folder) if name.lower().endswith(".rules"))
    return any(map(_PACK_LINE.search, unsaved)) or any(map(_PACK_LINE.search, saved))


def _saved_text(path: Path) -> str:
    try:
        return decode(read_bytes(path), str(path))
    except InputError:
        return ""
