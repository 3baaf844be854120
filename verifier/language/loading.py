"""Finds a pack's folder and reads it, with the packs that it extends."""

import hashlib
import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from verifier.basics.errors import InputError, RulesError
from verifier.basics.files import decode, read_bytes
from verifier.basics.message_text import listing, quoted
from verifier.basics.resources import PACKS
from verifier.language import cache
from verifier.language.diagnostics import RuleFault, rules_error
from verifier.language.pack import Pack
from verifier.language.syntax import Source, Span

RULE_FILES = "*.rules"
FIRST_NAMES = "first-names.txt"
ReadTexts = Callable[[Path], Mapping[str, str]]


def installed_packs() -> list[str]:
    return sorted(folder.name for folder in PACKS.iterdir() if any(folder.glob(RULE_FILES)))


def find_pack(name: str | os.PathLike[str], beside: Path = Path()) -> Path:
    """A bare name means an installed pack, so that a folder that came with a record cannot stand in for it."""
    if isinstance(name, str) and name in installed_packs():
        return PACKS / name
    folder = beside / os.fspath(name).replace("\\", "/")
    if os.path.isfile(folder):
        raise RulesError(f"{folder}: This is a file. A pack is named by its folder.")
    if not os.path.isdir(folder):
        known = listing(installed_packs())
        raise RulesError(f"{quoted(name)} is neither a folder nor an installed pack. Installed: {known}.")
    return folder


def read_texts(folder: Path) -> dict[str, str]:
    """The pack's rule files, by their path within it."""
    # Notepad adds .txt unasked, and rules that are passed over in silence would let records pass.
    if misnamed := next(folder.rglob(f"{RULE_FILES}.txt"), None):
        raise RulesError(f"{misnamed}: A rule file ends in .rules. Rename this one, or move it out of the pack.")
    paths = [path for path in folder.rglob("*") if path.suffix.lower() == ".rules"]
    if not paths:
        raise RulesError(f"{folder}: This folder holds no {RULE_FILES} file, so it is not a rule pack.")
    return {path.relative_to(folder).as_posix(): _text_of(path) for path in paths}


def _text_of(path: Path) -> str:
    try:
        return decode(read_bytes(path), str(path))
    except InputError as error:
        raise RulesError(str(error)) from None


def read_sources(folder: Path, read: ReadTexts = read_texts) -> list[Source]:
    pack_name = folder.resolve().name
    return [
        Source(f"{pack_name}/{name}", str(folder / name), re.sub(r"\r\n?", "\n", text))
        for name, text in sorted(read(folder).items())
    ]


def digest(sources: list[Source], parent: Pack | None) -> str:
    """The same for a pack wherever it lies, whatever its folder is called and however its lines end."""
    parts = [parent.sha256] if parent else []
    parts += [f"{source.name.partition('/')[2]}\0{source.text}" for source in sources]
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()


def load_pack(name: str | os.PathLike[str]) -> Pack:
    """A pack without errors. Raises RulesError."""
    folder = find_pack(name)
    pack = examine_pack(folder)
    if pack.errors:
        raise rules_error(pack.errors)
    if not pack.clauses:
        raise RulesError(f"{folder}: The pack has no clause, so it would check nothing.")
    return pack


def examine_pack(folder: Path, read: ReadTexts = read_texts, heirs: tuple[Path, ...] = ()) -> Pack:
    """The pack with its errors and warnings. `read` gives the texts, which need not be those on disk."""
    cached = cache.recall(folder)
    if cached and _is_current(cached, read):
        return cached
    # A cached pack does not need the parser, and lark is slow to import.
    from verifier.language.compiling import compile_pack

    def find_parent(name: str, header: Span) -> Pack:
        return examine_pack(parent_folder(name, header, folder, heirs), read, (*heirs, folder.resolve()))

    pack = compile_pack(folder, read_sources(folder, read), find_parent)
    pack.sha256 = digest(pack.sources, pack.parent)
    pack.first_names = first_names_in(folder)
    if not pack.errors and read is read_texts:
        cache.keep(pack)
    return pack


def parent_folder(name: str, header: Span, folder: Path, heirs: tuple[Path, ...]) -> Path:
    """The folder that the pack in `folder` means by `extends`. Raises RuleFault."""
    try:
        parent = find_pack(name, beside=folder)
    except RulesError as error:
        raise RuleFault(header, str(error), "A folder is named relative to this pack.") from None
    if parent.resolve() in (*heirs, folder.resolve()):
        raise RuleFault(header, "The pack ends up extending itself.", "Extend another pack.")
    return parent


def first_names_in(folder: Path) -> frozenset[str] | None:
    path = folder / FIRST_NAMES
    if not path.is_file():
        return None
    lines = (line.partition("#")[0].strip() for line in _text_of(path).splitlines())
    return frozenset(name.strip() for line in lines for name in line.split(",") if name.strip())


def _is_current(pack: Pack, read: ReadTexts) -> bool:
    try:
        return all(
            digest(read_sources(each.folder, read), each.parent) == each.sha256
            and first_names_in(each.folder) == each.first_names
            for each in pack.lineage()
        )
    except RulesError:
        return False
