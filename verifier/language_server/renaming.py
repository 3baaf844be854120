"""Renames a name in every pack that has it, and proves that each then means what it did."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from verifier.basics.message_text import listing, quoted
from verifier.basics.resources import PACKAGE, PACKS
from verifier.editor_tools.mentions import Local, Mention, first_declared
from verifier.lab_tools.pack_view import NAMES_ASKED_FOR
from verifier.language import declarations as d
from verifier.language.loading import FIRST_NAMES
from verifier.language.pack import Pack
from verifier.language.parser import comments_in, tokens_in
from verifier.language.signatures import SIGNATURES
from verifier.language.syntax import Source
from verifier.language_server.cursor import Cursor
from verifier.language_server.edits import CannotRename, Edit, applied, whole_word
from verifier.language_server.example_renaming import ExampleRenamer
from verifier.language_server.navigation import folders_near, heirs_among, same_name
from verifier.language_server.open_files import same_for
from verifier.language_server.workspace import Workspace, mentions_in

_FIXED_NAMES: dict[type[d.Declaration], str] = {
    d.Clause: "Audits and review forms cite a clause by its number. Type over it, or write 'renumber'.",
    d.Fact: "Records give this fact under its name, and would no longer be read.",
    d.UnitDeclaration: "Records and lab files state this unit by its name.",
    d.Quantity: "Records and lab files state this unit by its name.",
    d.Formula: "The calculators call a formula by its name.",
    d.Verdict: "The name of a verdict is fixed.",
    d.Broken: "Its declaration has an error. Mend that first.",
}


class Renaming(NamedTuple):
    edits: list[Edit]
    # What the user must see to, outside the files that were found.
    caution: str


def renamable(cursor: Cursor) -> Mention:
    """Raises CannotRename."""
    mention = cursor.mention
    if mention is None or not isinstance(mention.meaning, d.Declaration | Local):
        raise CannotRename("Only a name that a pack declares can be renamed.")
    if type(mention.meaning) in _FIXED_NAMES and isinstance(mention.meaning, d.Declaration):
        raise CannotRename(_FIXED_NAMES[type(mention.meaning)])
    if isinstance(mention.meaning, d.Declaration) and mention.span.text in NAMES_ASKED_FOR:
        raise CannotRename("j551-record asks a pack for this name.")
    home = _home(cursor.pack, mention)
    # In a checkout the installed packs are also the ones being written, but only from within.
    is_installed = same_for(home.folder.parent) == same_for(PACKS)
    if is_installed and (home is not cursor.pack or PACKS.is_relative_to(PACKAGE)):
        raise CannotRename(f"{quoted(mention.span.text)} belongs to the installed pack {home.name}.")
    return mention


def renaming(cursor: Cursor, new: str, workspace: Workspace) -> Renaming:
    """Raises CannotRename, or VerifierError for a file that cannot be read."""
    mention = renamable(cursor)
    old, home = mention.span.text, _home(cursor.pack, mention)
    if new == old:
        return Renaming([], "")
    packs = _packs_with(home, cursor.pack, [old, old.replace("_", " "), new], workspace)
    is_declared = isinstance(mention.meaning, d.Declaration)
    _require_free(new, packs if is_declared else [])
    found = same_name(cursor.mentions, mention, map(mentions_in, packs))
    edits = [Edit(each.span.source.path, each.span.start, each.span.end, new) for each in found]
    sources = [source for pack in packs for source in pack.sources]
    if is_declared:
        edits += [edit for source in sources for edit in _in_comments(source, old, new)]
    trial = {each.path: applied(each.text, (edit for edit in edits if edit.path == each.path)) for each in sources}
    origin = cursor.mentions.origin_of(mention.meaning)
    renamed = {pack: workspace.examined(pack.folder, trial) for pack in packs}
    for before, after in renamed.items():
        _require_same_meaning(before, after, new)
    for before, after in renamed.items():
        known = before.names.get(old)
        means_it = known is not None and mentions_in(before).origin_of(known) == origin
        edits += ExampleRenamer(before, after, old, new, is_in_scope=means_it).edits()
    return Renaming(edits, _caution(mention, packs))


def _home(pack: Pack, mention: Mention) -> Pack:
    meaning = mention.meaning
    declared_at = first_declared(pack, meaning).span if isinstance(meaning, d.Declaration) else mention.span
    return pack.home_of(declared_at.source)


def _packs_with(home: Pack, seen_from: Pack, words: list[str], workspace: Workspace) -> list[Pack]:
    folders = list(folders_near(seen_from, words, workspace))
    heirs = heirs_among(home, [seen_from, *map(workspace.readable, folders)])
    # A pack between an heir and the home is one too.
    between = heirs_among(home, (each for heir in heirs for each in heir.lineage()))
    packs = [workspace.examined(folder) for folder in dict.fromkeys(each.folder for each in between)]
    for pack in packs:
        if pack.errors:
            place = pack.errors[0].span.place
            raise CannotRename(f"An error could hide a use of the name. Mend the one at {place} first.")
    return packs


def _require_free(new: str, packs: list[Pack]) -> None:
    tokens = [(kind, span.text) for kind, span in tokens_in(Source("", "", new), 0, len(new))]
    if tokens != [("NAME", new)]:
        raise CannotRename(f"{quoted(new)} cannot be a name. Use letters, digits and _, and no keyword.")
    for pack in packs:
        if new in pack.names:
            raise CannotRename(f"{quoted(new)} is declared already, at {pack.names[new].span.place}.")
        if new in pack.known_words or new in SIGNATURES or new in pack.terms_of("record"):
            raise CannotRename(f"{quoted(new)} already has a meaning in the language.")


def _in_comments(source: Source, old: str, new: str) -> Iterator[Edit]:
    """A name of one word may be just a word there."""
    for comment in comments_in(source) if "_" in old and old in source.text else ():
        for found in re.finditer(whole_word(old), comment.text):
            yield Edit(source.path, comment.start + found.start(), comment.start + found.end(), new)


def _require_same_meaning(before: Pack, after: Pack, new: str) -> None:
    if after.errors:
        first = after.errors[0]
        raise CannotRename(f"The name {quoted(new)} would make an error at {first.span.place}: {first.message}")
    for mention, earlier, later in zip(mentions_in(before), _targets(before), _targets(after), strict=False):
        if earlier != later:
            raise CannotRename(f"The name {quoted(new)} would change what is meant at {mention.span.place}.")


def _targets(pack: Pack) -> list[object]:
    """What each name means, in terms that no renaming changes: the number of the first name that means the same."""
    mentions = mentions_in(pack)
    numbers: dict[object, int] = {}
    origins = ((mentions.origin_of(each.meaning), each.meaning) for each in mentions)
    return [numbers.setdefault(origin, len(numbers)) if origin else meaning for origin, meaning in origins]


def _caution(mention: Mention, packs: list[Pack]) -> str:
    meaning, old = mention.meaning, mention.span.text
    cautions = []
    if isinstance(meaning, d.Declaration) and any(old in (pack.first_names or ()) for pack in packs):
        cautions.append(f"{FIRST_NAMES} shows that {quoted(old)} was released, so packs elsewhere may use it.")
    if isinstance(meaning, d.Setting) and meaning.value:
        cautions.append(f"Commands that give --set {old} need the new name.")
    if cautions:
        cautions.append(f"It was looked for in {listing(pack.name for pack in packs)}.")
    return " ".join(cautions)
