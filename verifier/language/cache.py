"""Keeps the installed packs in their checked form, since checking takes longer than most audits.

Whoever can write the cache decides verdicts. So it lies among Python's own compiled files of this package, where
only someone who could change the code can write, unless J551_CACHE names another folder.
"""

import contextlib
import hashlib
import io
import os
import pickle
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from verifier.basics.errors import InputError
from verifier.basics.files import write_whole
from verifier.basics.resources import GRAMMAR, PACKAGE, PACKS
from verifier.language.checked import Program
from verifier.language.pack import Pack

_DATA_MODULES = {
    f"verifier.language.{name}" for name in ("checked", "declarations", "diagnostics", "pack", "syntax", "types")
}
_DATA_MODULES |= {"verifier.basics.units", "verifier.record.additions", "verifier.record.vocabulary"}


class _DataUnpickler(pickle.Unpickler):
    """Builds the classes that a pack is made of, and calls no function."""

    def find_class(self, module: str, name: str) -> Any:
        if module in _DATA_MODULES and "." not in name:
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        if module.startswith("pathlib") and name == type(PACKS).__name__:
            return type(PACKS)
        raise pickle.UnpicklingError(f"{module}.{name} is no part of a pack.")


def _file(folder: Path) -> Path:
    root = Path(os.environ.get("J551_CACHE") or PACKAGE / "__pycache__")
    key = f"{PACKAGE}\0{folder}\0{folder.resolve()}\0{sys.version_info[:2]}"
    return root / f"{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:32]}.pack"


@cache
def _stamp() -> bytes:
    """Changes with any of the code that decides whether a pack is sound."""
    files = [GRAMMAR, *PACKAGE.glob("basics/*.py"), *PACKAGE.glob("language/**/*.py"), *PACKAGE.glob("record/*.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).digest()


def _is_kept(folder: Path) -> bool:
    # Packs under edit change all the time, and would only litter the cache.
    return folder.parent == PACKS


def recall(folder: Path) -> Pack | None:
    if not _is_kept(folder):
        return None
    try:
        content, stamp = _file(folder).read_bytes(), _stamp()
        seal, pickled = content[: len(stamp)], content[len(stamp) :]
        if seal != hashlib.sha256(stamp + pickled).digest():
            return None
        pack = _DataUnpickler(io.BytesIO(pickled)).load()
    except (OSError, pickle.UnpicklingError):
        return None
    return pack if isinstance(pack, Pack) else None


def keep(pack: Pack) -> None:
    if not _is_kept(pack.folder):
        return
    with contextlib.suppress(OSError, InputError):
        path = _file(pack.folder)
        path.parent.mkdir(mode=0o755, parents=True, exist_ok=True)
        pickled = pickle.dumps(replace(pack, parent=_without_program(pack.parent)))
        write_whole(path, hashlib.sha256(_stamp() + pickled).digest() + pickled)


def _without_program(ancestor: Pack | None) -> Pack | None:
    """A pack's own program holds all that it inherits, so those of its ancestors would only take time to load."""
    if ancestor is None:
        return None
    return replace(ancestor, program=Program({}, {}, {}, {}, {}), parent=_without_program(ancestor.parent))
