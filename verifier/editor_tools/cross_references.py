"""The anchors of a pack's page: where each name leads, and who uses what."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from verifier.editor_tools.mentions import BuiltIn, KindOfObject, Local, Meaning, Mention, Mentions, RecordField, Word
from verifier.language import declarations as d
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES


class Link(NamedTuple):
    text: str
    anchor: str


def anchor_of(declaration: d.Declaration) -> str:
    return f"{'clause' if isinstance(declaration, d.Clause) else 'name'}-{declaration.name.replace(' ', '-')}"


def field_anchor(kind: str, name: str) -> str:
    return f"field-{kind}.{name}"


class CrossReferences:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.mentions = pack, Mentions(pack)
        self.shown = self._in_use()
        sources = (source for each in pack.lineage() for source in each.sources)
        self._file_numbers = {source: number for number, source in enumerate(sources)}
        # As (kind, name), and the functions of the language: those that some shown rule names.
        self.fields: set[tuple[str, str]] = set()
        self.functions: set[str] = set()
        self._declarers: dict[Meaning, d.Declaration] = {}
        for declaration in self.shown:
            for mention in self.mentions.within(declaration.span):
                self._take_note(mention, declaration)
        self._users: dict[str, dict[Link, None]] = {}
        for user in self.shown:
            link = Link(
                user.label if isinstance(user, d.Clause | d.Exhibit | d.Verdict) else user.name, anchor_of(user)
            )
            for mention in self.mentions.within(user.span):
                for anchor in () if mention.declares else self.anchors(mention):
                    self._users.setdefault(anchor, {})[link] = None

    def users_of(self, anchor: str) -> list[Link]:
        return list(self._users.get(anchor, ()))

    def anchors(self, mention: Mention) -> list[str]:
        """Several for a field of several kinds of thing. None for what the page does not describe."""
        meaning = mention.meaning
        match meaning:
            case d.Declaration():
                keys = [key for node in mention.nodes for key in getattr(node, "keys", {}).values()]
                return [anchor_of(each) for each in (meaning, *(self.pack.names[key] for key in keys))]
            case Local(span=span):
                return [f"at-{self._file_numbers[span.source]}-{span.start}"]
            case RecordField():
                return [
                    field_anchor(kind, meaning.name) for kind in meaning.kinds if (kind, meaning.name) in self.fields
                ]
            case BuiltIn(name=name):
                return [f"function-{name}"] if name in self.functions else []
        if meaning in self._declarers:
            return [anchor_of(self._declarers[meaning])]
        return self._field_with(mention) if isinstance(meaning, Word) else []

    def _field_with(self, word: Mention) -> list[str]:
        """The nearest field in the same file that can be this word, or else any."""
        around = sorted(
            self.mentions.in_file(word.span.source.path), key=lambda each: abs(each.span.end - word.span.start)
        )
        fields = (each.meaning for each in around if isinstance(each.meaning, RecordField))
        candidates = chain(((kind, field.name) for field in fields for kind in field.kinds), sorted(self.fields))
        for kind, name in candidates:
            if (kind, name) in self.fields and word.span.text in self.pack.terms_of(kind)[name].words:
                return [field_anchor(kind, name)]
        return []

    def _take_note(self, mention: Mention, declaration: d.Declaration) -> None:
        meaning = mention.meaning
        if isinstance(meaning, RecordField):
            self.fields |= {(kind, meaning.name) for kind in meaning.kinds if meaning.name in self.pack.terms_of(kind)}
        elif isinstance(meaning, BuiltIn) and meaning.name in SIGNATURES:
            self.functions.add(meaning.name)
        elif isinstance(meaning, Word | KindOfObject) and mention.declares and not isinstance(declaration, d.Formula):
            self._declarers.setdefault(meaning, declaration)

    def _in_use(self) -> list[d.Declaration]:
        """An inherited definition, table or ruling that nothing uses any more is no part of this standard."""
        pack = self.pack
        helpers = d.Define | d.Rule | d.Table | d.Setting
        waiting = [each for each in pack.declarations if pack.owns(each) or not isinstance(each, helpers)]
        reached = set(map(anchor_of, waiting))
        while waiting:
            for used in _declarations_among(self.mentions.within(waiting.pop().span)):
                if anchor_of(used) not in reached:
                    reached.add(anchor_of(used))
                    waiting.append(used)
        return [each for each in (*pack.clauses.values(), *pack.names.values()) if anchor_of(each) in reached]


def _declarations_among(mentions: Iterable[Mention]) -> list[d.Declaration]:
    return [each.meaning for each in mentions if isinstance(each.meaning, d.Declaration)]
