"""Keeps checked packs in the user's cache folder, since checking takes longer than most audits."""

import contextlib
import hashlib
import os
import pickle
import sys
from pathlib import Path

from platformdirs import user_cache_path

from verifier.basics.errors import InputError
from verifier.basics.files import write_whole
from verifier.basics.resources import GRAMMAR, PACKAGE, PACKS
from verifier.language.pack import Pack


def _file(folder: Path) -> Path:
    try:
        root = Path(os.environ.get("J551_CACHE") or user_cache_path("j551-verify", appauthor=False))
    except (RuntimeError, KeyError, ValueError):
        root = Path()
    # An account without a home folder, as a service or a container has, works without the cache.
    if not (root.is_absolute() or os.environ.get("J551_CACHE")):
        raise FileNotFoundError("There is no home folder.")
    key = f"{PACKAGE}\0{folder}\0{folder.resolve()}\0{sys.version_info[:2]}"
    return root / f"{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:32]}.pack"


def _stamp() -> bytes:
    """Changes with any of the code that decides whether a pack is sound."""
    files = [GRAMMAR, PACKAGE / "basics" / "units.py", *PACKAGE.glob("language/**/*.py"), *PACKAGE.glob("record/*.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).digest()


def _is_kept(folder: Path) -> bool:
    # Packs under edit change all the time, and would only litter the cache.
    return folder.parent == PACKS


def recall(folder: Path) -> Pack | None:
    if not _is_kept(folder):
        return None
    try:
        content, stamp = _file(folder).read_bytes(), _stamp()
    except OSError:
        return None
    seal, pickled = content[: len(stamp)], content[len(stamp) :]
    return pickle.loads(pickled) if seal == hashlib.sha256(stamp + pickled).digest() else None


def keep(pack: Pack) -> None:
    if not _is_kept(pack.folder):
        return
    with contextlib.suppress(OSError, InputError):
        path, pickled = _file(pack.folder), pickle.dumps(pack)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(path, hashlib.sha256(_stamp() + pickled).digest() + pickled)
