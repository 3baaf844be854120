"""Finds a pack's folder and reads it, with the packs that it extends."""

import hashlib
import os
import re
from pathlib import Path

from verifier.basics.errors import InputError, RulesError
from verifier.basics.files import decode, read_bytes
from verifier.basics.message_text import listing, quoted
from verifier.basics.resources import PACKS
from verifier.language import cache
from verifier.language.declarations import Declaration, Header
from verifier.language.diagnostics import Diagnostic, rules_error
from verifier.language.pack import Pack
from verifier.language.syntax import LEFT_MARGIN, Source

RULE_FILES = "*.rules"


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


def read_sources(folder: Path) -> list[Source]:
    pack_name, sources = folder.resolve().name, []
    # Notepad adds .txt unasked, and rules that are passed over in silence would let records pass.
    if misnamed := next(folder.rglob(f"{RULE_FILES}.txt"), None):
        raise RulesError(f"{misnamed}: A rule file ends in .rules. Rename this one, or move it out of the pack.")
    for path in sorted((path for path in folder.rglob("*") if path.suffix.lower() == ".rules"), key=Path.as_posix):
        try:
            text = re.sub(r"\r\n?", "\n", decode(read_bytes(path), str(path)))
        except InputError as error:
            raise RulesError(str(error)) from None
        sources.append(Source(f"{pack_name}/{path.relative_to(folder).as_posix()}", str(path), text))
    if not sources:
        raise RulesError(f"{folder}: This folder holds no {RULE_FILES} file, so it is not a rule pack.")
    return sources


def digest(sources: list[Source], parent: Pack | None) -> str:
    """The same for a pack wherever it lies, whatever its folder is called and however its lines end."""
    parts = [parent.sha256] if parent else []
    parts += [f"{source.name.partition('/')[2]}\0{source.text}" for source in sources]
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()


def load_pack(name: str | os.PathLike[str]) -> Pack:
    folder = find_pack(name)
    if (pack := cache.recall(folder)) and _is_current(pack):
        return pack
    pack = _checked(folder, ())
    cache.keep(pack)
    return pack


def _is_current(pack: Pack) -> bool:
    try:
        return all(digest(read_sources(each.folder), each.parent) == each.sha256 for each in pack.lineage())
    except RulesError:
        return False


def _checked(folder: Path, heirs: tuple[Path, ...]) -> Pack:
    # A cached pack needs none of these, and lark is slow to import.
    from verifier.language.assembly import assemble
    from verifier.language.checker import check
    from verifier.language.parser import parse

    pack = Pack(folder.resolve().name, folder, sources=read_sources(folder))
    parsed = [parse(source) for source in pack.sources]
    declarations = [declaration for found, _ in parsed for declaration in found]
    problems = [slip for _, slips in parsed for slip in slips]
    if any(slip.span.source.text.startswith("pack", _margin_before(slip)) for slip in problems):
        # Without its header, all that the pack inherits would be reported as unknown.
        raise rules_error(problems)
    pack.parent = _parent(declarations, folder, (*heirs, folder.resolve()))
    pack.sha256 = digest(pack.sources, pack.parent)
    problems += assemble(pack, declarations)
    problems += check(pack)
    if errors := [problem for problem in problems if problem.severity == "error"]:
        raise rules_error(errors)
    if not pack.clauses:
        raise RulesError(f"{folder}: The pack has no clause, so it would check nothing.")
    pack.warnings = problems
    return pack


def _margin_before(slip: Diagnostic) -> int:
    margins = LEFT_MARGIN.finditer(slip.span.source.text[: slip.span.end])
    return max((margin.start() for margin in margins), default=0)


def _parent(declarations: list[Declaration], folder: Path, heirs: tuple[Path, ...]) -> Pack | None:
    header = next((found for found in declarations if isinstance(found, Header)), None)
    if not header or not (name := dict(header.properties).get("extends")):
        return None
    try:
        parent = find_pack(name, beside=folder)
    except RulesError as error:
        raise rules_error([Diagnostic(header.span, str(error), "A folder is named relative to this pack.")]) from None
    if parent.resolve() in heirs:
        raise rules_error([Diagnostic(header.span, "The pack ends up extending itself.", "Extend another pack.")])
    return _checked(parent, heirs)
