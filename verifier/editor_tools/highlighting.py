"""Tells the pieces of rule text apart, for colour and links in editors and on the page."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from verifier.editor_tools.mentions import BuiltIn, KindOfObject, Local, Mention, Mentions, RecordField, Word
from verifier.language import declarations as d
from verifier.language.parser import tokens_in
from verifier.language.syntax import Span

# These are the names that editors have colours for.
Role = Literal[
    "comment",
    "string",
    "number",
    "type",
    "keyword",
    "operator",
    "function",
    "variable",
    "property",
    "enumMember",
    "macro",
]
_OF_TOKEN: dict[str, Role] = {
    "COMMENT": "comment",
    "STRING": "string",
    "NUMBER": "number",
    "DATE": "number",
    "UNIT": "type",
    "DECLARED_LEVEL": "type",
    "FIELD": "property",
}
_VALUE_IN_TEXT = re.compile(r"\{[^{}]+\}")
_PUNCTUATION = "()[],:"


class Piece(NamedTuple):
    span: Span
    role: Role
    mention: Mention | None = None


def pieces_in(span: Span, mentions: Mentions) -> Iterator[Piece]:
    """In order, without blanks and brackets. Text with errors still gets the roles that its spelling tells."""
    by_start = {each.span.start: each for each in mentions.within(span)}
    return _pieces(span, by_start)


def _pieces(whole: Span, mentions: dict[int, Mention]) -> Iterator[Piece]:
    previous, reached = "", whole.start
    for kind, span in tokens_in(whole.source, whole.start, whole.end):
        if span.start < reached:
            continue
        if kind == "STRING":
            yield from _of_text(span, mentions)
        elif kind == "CLAUSE":
            number = _part(span, span.end - len(span.text.split()[1]), span.end)
            yield Piece(_part(span, span.start, span.start + len("clause")), "keyword")
            yield Piece(number, "function", mentions.get(number.start))
        elif span.text not in _PUNCTUATION:
            name = _part(span, span.start + 1, span.end) if kind == "FIELD" else span
            mention = mentions.get(name.start)
            if mention:
                # A declared unit with a slash may be three tokens.
                reached = max(name.end, mention.span.end)
                yield Piece(name._replace(end=reached), _role_of(mention), mention)
            else:
                yield Piece(name, _role_by_spelling(kind, span, previous))
        previous = kind


def _of_text(text: Span, mentions: dict[int, Mention]) -> Iterator[Piece]:
    start = text.start
    for value in _VALUE_IN_TEXT.finditer(text.source.text, text.start, text.end):
        # Only a sentence has values put in, and then the checker has seen their names.
        if any(offset in mentions for offset in range(*value.span())):
            yield Piece(_part(text, start, value.start() + 1), "string")
            yield from _pieces(_part(text, value.start() + 1, value.end() - 1), mentions)
            start = value.end() - 1
    yield Piece(_part(text, start, text.end), "string")


def _part(span: Span, start: int, end: int) -> Span:
    return Span(span.source, start, end, span.line + span.source.text.count("\n", span.start, start))


def _role_by_spelling(kind: str, span: Span, previous: str) -> Role:
    if kind in _OF_TOKEN:
        return _OF_TOKEN[kind]
    if kind != "NAME":
        return "keyword" if span.text[0].isalpha() else "operator"
    if previous in ("NUMBER", "COLON"):
        return "type"
    return "keyword" if span.start == span.line_start else "variable"


def _role_of(mention: Mention) -> Role:
    match mention.meaning:
        case Local():
            return "variable"
        case RecordField() | d.Fact():
            return "property"
        case Word():
            return "enumMember"
        case KindOfObject() | d.Measure():
            return "type"
        case d.Setting():
            return "macro"
        case BuiltIn(name="record" | "frequency"):
            return "property"
    return "function"
