"""Windows shells leave `*.json` to the program."""

import glob
import os
from pathlib import PurePath


def expanded(name: str) -> list[str]:
    """Brackets are taken as part of a name first, as in `tests [2026]/*.json`, and only then as a choice of letters."""
    if os.path.lexists(name):
        return [name]
    return sorted(glob.glob(name.replace("[", "[[]")) or glob.glob(_with_folder_as_it_is(name))) or [name]


def _with_folder_as_it_is(pattern: str) -> str:
    path = PurePath(pattern)
    for folder in path.parents:
        if os.path.isdir(folder) and folder.parts:
            return os.path.join(glob.escape(str(folder)), path.relative_to(folder))
    return pattern
