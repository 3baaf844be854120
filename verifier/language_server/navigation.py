"""From a name to where it is declared, and to where it is used."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from verifier.basics.errors import RulesError
from verifier.editor_tools.mentions import (
    KindOfObject,
    Local,
    Mention,
    Mentions,
    RecordField,
    Word,
    first_declared,
    name_span_of,
    replaced_by,
)
from verifier.language import declarations as d
from verifier.language.loading import read_texts
from verifier.language.pack import Pack
from verifier.language.syntax import Span
from verifier.language_server.cursor import Cursor
from verifier.language_server.pack_folders import packs_beside, packs_under
from verifier.language_server.workspace import Workspace, mentions_in


def definitions(cursor: Cursor) -> list[Span]:
    mention, pack = cursor.mention, cursor.pack
    if mention is None:
        return _parent_at(cursor)
    meaning = mention.meaning
    if isinstance(meaning, Local):
        return [meaning.span]
    if isinstance(meaning, Word | KindOfObject):
        return [each.span for each in cursor.mentions if each.declares and each.meaning == meaning]
    if not isinstance(meaning, d.Declaration):
        return []
    earlier = replaced_by(pack, meaning) if mention.declares else None
    return [name_span_of(earlier or meaning)]


def _parent_at(cursor: Cursor) -> list[Span]:
    """On the `extends` line, the pack that it names."""
    home = cursor.pack.home_of(cursor.source)
    if home.header is None or home.parent is None or home.header.span.source is not cursor.source:
        return []
    for found in re.finditer(r'extends\s+"[^"]*"', cursor.source.text):
        if found.start() <= cursor.offset <= found.end():
            start = home.parent.header.span if home.parent.header else Span(home.parent.sources[0], 0, 0, 1)
            return [start._replace(end=start.start)]
    return []


def references(cursor: Cursor, mention: Mention, workspace: Workspace) -> list[Mention]:
    """In the pack, in those that it extends, and in those that extend the one which declares the name."""
    packs = list(cursor.pack.lineage())
    if isinstance(mention.meaning, d.Declaration):
        home = cursor.pack.home_of(first_declared(cursor.pack, mention.meaning).span.source)
        folders = folders_near(cursor.pack, [mention.span.text], workspace)
        packs += heirs_among(home, map(workspace.readable, folders))
    return same_name(cursor.mentions, mention, map(mentions_in, dict.fromkeys(packs)))


def same_name(seen_in: Mentions, wanted: Mention, searched: Iterable[Mentions]) -> list[Mention]:
    origin = seen_in.origin_of(wanted.meaning)
    found: dict[tuple[str, int], Mention] = {}
    for mentions in searched:
        for each in mentions:
            is_same = mentions.origin_of(each.meaning) == origin if origin else _is_same_built_in(wanted, each)
            if is_same:
                found.setdefault((each.span.source.path, each.span.start), each)
    return [found[place] for place in sorted(found)]


def _is_same_built_in(first: Mention, second: Mention) -> bool:
    one, other = first.meaning, second.meaning
    if isinstance(one, RecordField) and isinstance(other, RecordField) and one.kinds:
        return one.name == other.name and not set(one.kinds).isdisjoint(other.kinds)
    return one == other


def heirs_among(home: Pack, packs: Iterable[Pack]) -> list[Pack]:
    """The pack itself counts as one."""
    return [pack for pack in packs if any(each.folder == home.folder for each in pack.lineage())]


def folders_near(pack: Pack, words: list[str], workspace: Workspace) -> Iterator[Path]:
    """The packs that are open, and those beside this one or in the editor's folders that hold one of the words."""
    files, opened = workspace.files, workspace.open_folders()
    beside = (folder for each in pack.lineage() for folder in packs_beside(each.folder, files))
    for folder in dict.fromkeys([*opened, *beside, *packs_under(workspace.roots, files)]):
        try:
            texts = [*read_texts(folder).values(), *_other_texts(folder)]
        except RulesError:
            continue
        if folder in opened or any(word in text for word in words for text in texts):
            yield folder


def _other_texts(folder: Path) -> Iterator[str]:
    """Examples and forms use a pack's names too."""
    for path in folder.rglob("*"):
        if path.name.endswith((".yaml", ".yml", ".yaml.txt")) and path.is_file():
            yield path.read_bytes().decode(errors="replace")
