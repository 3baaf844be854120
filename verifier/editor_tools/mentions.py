"""Where each name of a pack stands and what it means there, read off the checked tree."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.compiling import Parse
from verifier.language.field_types import innermost
from verifier.language.pack import Pack
from verifier.language.parser import parse
from verifier.language.signatures import SIGNATURES


@dataclass(frozen=True)
class Local:
    """What `let`, `for each` or a list of parameters declares."""

    span: s.Span


@dataclass(frozen=True)
class RecordField:
    # Several, in a list of several kinds of thing. None, where the owner is a range or has no known type.
    kinds: tuple[str, ...]
    name: str


@dataclass(frozen=True)
class BuiltIn:
    """A function, `record` or `frequency`."""

    name: str


@dataclass(frozen=True)
class Word:
    name: str


@dataclass(frozen=True)
class KindOfObject:
    """One that a pack declares, by declaring its fields."""

    name: str


Meaning = d.Declaration | Local | RecordField | BuiltIn | Word | KindOfObject


@dataclass(eq=False)
class Mention:
    span: s.Span
    meaning: Meaning
    declares: bool = False
    # What stands here in the checked tree: one node for each set of argument types that reaches it.
    nodes: list[c.Node] = field(default_factory=list)


class Origin(NamedTuple):
    """Where something was first declared. It is the same from every pack that inherits or replaces it."""

    path: str
    start: int


class Mentions:
    """Of all that is in force in a pack, inherited or not."""

    def __init__(self, pack: Pack, parse: Parse = parse) -> None:
        self.pack = pack
        found = [mention for each in pack.declarations for mention in _of_declaration(pack, each)]
        found += [mention for each in pack.declarations for mention in _of_units(pack, each)] if pack.units else []
        found += in_checked(pack, c.walk(*pack.program.roots()))
        for source in pack.sources:
            declarations, _ = parse(source)
            found += [mention for each in declarations for mention in _of_change(pack, each)]
        merged: dict[s.Span, Mention] = {}
        for mention in found:
            known = merged.setdefault(mention.span, mention)
            if known is not mention:
                _merge(known, mention)
        self._by_path: dict[str, list[Mention]] = {}
        for mention in sorted(merged.values(), key=lambda each: each.span.start):
            self._by_path.setdefault(mention.span.source.path, []).append(mention)

    def __iter__(self) -> Iterator[Mention]:
        return (mention for path in sorted(self._by_path) for mention in self._by_path[path])

    def in_file(self, path: str) -> list[Mention]:
        return self._by_path.get(path, [])

    def within(self, span: s.Span) -> list[Mention]:
        return [each for each in self.in_file(span.source.path) if span.start <= each.span.start < span.end]

    def at(self, path: str, offset: int) -> Mention | None:
        """A cursor right behind a name still means it."""
        mentions = self.in_file(path)
        index = bisect_right(mentions, offset, key=lambda each: each.span.start) - 1
        return mentions[index] if index >= 0 and offset <= mentions[index].span.end else None

    def origin_of(self, meaning: Meaning) -> Origin | None:
        if isinstance(meaning, d.Declaration):
            first = first_declared(self.pack, meaning)
            return Origin(first.span.source.path, first.span.start)
        return Origin(meaning.span.source.path, meaning.span.start) if isinstance(meaning, Local) else None


def replaced_by(pack: Pack, declaration: d.Declaration) -> d.Declaration | None:
    """The inherited declaration that this one is written to replace."""
    home = pack.home_of(declaration.span.source)
    if home.parent is None or not declaration.span.text.startswith("replace"):
        return None
    if not isinstance(declaration, d.Clause):
        return home.parent.names.get(declaration.own_name)
    number = written_number(declaration)
    return home.parent.clauses.get(home.renumbered_from.get(number, number))


def first_declared(pack: Pack, declaration: d.Declaration) -> d.Declaration:
    earlier = replaced_by(pack, declaration)
    return first_declared(pack, earlier) if earlier else declaration


def written_number(clause: d.Clause) -> str:
    """As it stands in its file. A pack that inherits the clause may have renumbered it."""
    return clause.span.text.partition('"')[0].partition("clause")[2].split()[0]


def name_span_of(declaration: d.Declaration) -> s.Span:
    """Unlike `name_span`, it holds for a renumbered clause, and gives only the last part of a fact's name."""
    if isinstance(declaration, d.Clause):
        return declaration.span.of_word(written_number(declaration), skipped=1)
    if isinstance(declaration, d.UnitDeclaration):
        return _unit_in(declaration.span, declaration.symbol)
    span = declaration.name_span
    if isinstance(declaration, d.Fact | d.Words):
        return span._replace(start=span.start + span.text.rfind(".") + 1)
    return span


def _unit_in(span: s.Span, symbol: str) -> s.Span:
    """It may be written with a micro sign."""
    spelt = re.search(re.escape(symbol).replace("u", "[uµμ]"), span.text[1:])
    return span.of_word(spelt[0], skipped=1) if spelt else span


def in_checked(pack: Pack, nodes: Iterable[c.Node]) -> Iterator[Mention]:
    for node in nodes:
        if isinstance(node, c.Expression | c.Citation | c.Statement):
            span, meaning = _name_in(node), _meaning(pack, node)
            if span and meaning:
                yield Mention(span, meaning, isinstance(node, c.Variable), [node])


def _merge(known: Mention, other: Mention) -> None:
    known.nodes += other.nodes
    if isinstance(known.meaning, RecordField) and isinstance(other.meaning, RecordField):
        known.meaning = RecordField(tuple(sorted({*known.meaning.kinds, *other.meaning.kinds})), known.meaning.name)
    elif isinstance(known.meaning, BuiltIn):
        # `runs` is checked as a field of the record, and both nodes stand at the one name.
        known.meaning = other.meaning


def _name_in(node: c.Expression | c.Citation | c.Statement) -> s.Span | None:
    syntax, span = node.syntax, node.syntax.span
    match syntax:
        case s.Name():
            return span
        case s.Call():
            return span._replace(end=span.start + len(syntax.name))
        case s.Field():
            start = span.end - len(syntax.name)
            return s.Span(span.source, start, span.end, span.line + span.text.count("\n"))
        case s.Apply():
            return span.of_word(syntax.name, skipped=1)
    return None


def _meaning(pack: Pack, node: c.Expression | c.Citation | c.Statement) -> Meaning | None:
    syntax = node.syntax
    match node:
        case c.Variable():
            return Local(syntax.span)
        case c.Local():
            return Local(node.variable.syntax.span)
        case c.Field() if node.name in pack.additions.quantities and "trace" in innermost(node.owner.type).names:
            return pack.names.get(f"quantity {node.name}")
        case c.Literal(value=str(word)) if word in pack.additions.quantities:
            return pack.names.get(f"quantity {word}")
        case c.Field():
            holder = innermost(node.owner.type)
            return RecordField(tuple(sorted(holder.names)) if holder.sort == "thing" else (), node.name)
        case c.Fact():
            return pack.names[next(iter(node.keys.values()))]
        case c.Literal():
            return Word(str(node.value))
    if not isinstance(syntax, s.Name | s.Call | s.Apply):
        return None
    declared = pack.look_up(syntax.name, syntax.span.source)
    if declared is None and (syntax.name in SIGNATURES or isinstance(node, c.TheRecord | c.TheFrequency)):
        return BuiltIn(syntax.name)
    return declared


def _of_declaration(pack: Pack, declaration: d.Declaration) -> Iterator[Mention]:
    if isinstance(declaration, d.Broken):
        return
    if isinstance(declaration, d.Words):
        yield Mention(name_span_of(declaration), RecordField((declaration.owner,), declaration.field))
    else:
        yield Mention(name_span_of(declaration), declaration, declares=True)
    for span in declared_words(declaration):
        yield Mention(span, Word(span.text), declares=True)
    if isinstance(declaration, d.Fact) and declaration.owner in pack.object_kinds:
        yield Mention(declaration.span.of_word(declaration.owner, skipped=1), KindOfObject(declaration.owner), True)
    for kind in s.children(declaration):
        if isinstance(kind, d.Kind) and kind.name in pack.object_kinds:
            yield Mention(kind.span, KindOfObject(kind.name))


def declared_words(declaration: d.Declaration) -> Iterator[s.Span]:
    """Those of `words` and of `one of`."""
    for part in (declaration, *s.children(declaration)):
        if isinstance(part, d.Words | d.Kind):
            yield from (part.span.of_word(word, skipped=part.span.text.find("[")) for word in part.words)


def _of_units(pack: Pack, declaration: d.Declaration) -> Iterator[Mention]:
    """Those that a pack declares."""
    home = pack.home_of(declaration.span.source)
    measures = [each for each in home.names.values() if isinstance(each, d.Measure)]
    declarers: dict[str, d.Measure] = {each.factor: each for each in measures if isinstance(each, d.Quantity)}
    declarers |= {each.symbol: each for each in measures if isinstance(each, d.UnitDeclaration)}
    for part in s.walk(declaration):
        if isinstance(part, s.Number | d.UnitPart) and part.unit and part.unit in declarers:
            yield Mention(part.span._replace(start=part.span.end - len(part.unit)), declarers[part.unit])
        elif isinstance(part, d.Kind) and part.name in declarers:
            yield Mention(part.span, declarers[part.name])
        elif isinstance(part, d.Quantity) and part.level in declarers:
            yield Mention(_unit_in(part.span, part.level), declarers[part.level])


def _of_change(pack: Pack, change: d.Declaration) -> Iterator[Mention]:
    """`drop` and `renumber` name what the parent has."""
    if pack.parent and isinstance(change, d.Drop | d.Renumber):
        is_name = isinstance(change, d.Drop) and not change.is_clause
        inherited = (pack.parent.names if is_name else pack.parent.clauses).get(change.name)
        if inherited:
            yield Mention(change.name_span, inherited)
