"""`new`: starts a pack that extends another."""

import os
import re
from pathlib import Path

from verifier.basics.errors import refuse
from verifier.basics.files import making_folder, write_whole
from verifier.basics.message_text import printable
from verifier.basics.resources import TEMPLATES
from verifier.language.loading import installed_packs, load_pack
from verifier.language.pack import LANGUAGE_VERSION


def start_pack(folder: Path, extends: str) -> list[Path]:
    """Returns the files that it wrote."""
    parent = load_pack(extends)
    if os.path.lexists(folder) and (not folder.is_dir() or any(folder.iterdir())):
        raise refuse(str(folder), "This exists and is never overwritten. Choose another name.")
    named = extends if extends in installed_packs() else Path(os.path.relpath(parent.folder, folder)).as_posix()
    title = re.sub(r'"', "'", printable(folder.resolve().name))
    header = f'pack "{title}"\n  language {LANGUAGE_VERSION}\n  extends "{named}"\n\n'
    # A pack that is made to be extended says itself how to begin.
    own_beginning = parent.folder / "new-pack.txt"
    beginning = own_beginning if own_beginning.is_file() else TEMPLATES / "new-pack.rules.txt"
    files = {
        folder / "pack.rules": header + beginning.read_text(encoding="utf-8"),
        folder / "examples" / "examples.yaml": (TEMPLATES / "new-pack.yaml.txt").read_text(encoding="utf-8"),
    }
    with making_folder(folder):
        (folder / "examples").mkdir(parents=True)
    for path, text in files.items():
        write_whole(path, text.encode(), overwrite=False)
    return list(files)
