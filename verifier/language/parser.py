"""From rule text to declarations. One fault does not hide the next."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedInput

from verifier.basics.resources import GRAMMAR
from verifier.language.declarations import Broken, Declaration
from verifier.language.diagnostics import Diagnostic, RuleFault
from verifier.language.syntax import LEFT_MARGIN, Expression, Source, Span
from verifier.language.syntax_errors import DECLARATIONS, explain_syntax_error, span_at
from verifier.language.tree_builder import Builder

_HEADING = re.compile(r"(?:replace\s+)?(\w+)[ \t]+([\w./]+)")
# These came after the first release. They are keywords at the left margin alone, each with a start rule of its own.
_LATER_DECLARATIONS = {"words": "words", "unit": "unit", "level": "level", "quantity": "trace_quantity"}
_COMMENT = re.compile(r"#[^\n]*")
_MAX_DEPTH = 60
_MAX_FAULTS = 50


def build_lark(*, strict: bool = False) -> Lark:
    grammar = GRAMMAR.read_text(encoding="utf-8")
    starts = ["file", "fragment", *_LATER_DECLARATIONS.values()]
    return Lark(grammar, parser="lalr", lexer="basic", start=starts, propagate_positions=True, strict=strict)


_lark = cache(build_lark)


def parse(source: Source) -> tuple[list[Declaration], list[Diagnostic]]:
    """Each declaration starts at the left margin, and is parsed by itself."""
    declarations: list[Declaration] = []
    faults: list[Diagnostic] = []
    starts = sorted({0, *(found.start() for found in LEFT_MARGIN.finditer(source.text))})
    within = ""
    for start, end in zip(starts, [*starts[1:], len(source.text)], strict=True):
        heading = _HEADING.match(source.text, start)
        # A statement that slipped to the margin still belongs to the clause above it.
        if heading and heading[1] in DECLARATIONS:
            within = f"{heading[1]} {heading[2]}"
        try:
            declarations += _declarations(source, start, end, heading)
        except RuleFault as fault:
            faults.append(fault.diagnostic._replace(within=within))
            declarations.append(Broken(fault.diagnostic.span, heading[2] if heading else ""))
        if len(faults) == _MAX_FAULTS:
            break
    return declarations, faults


def _declarations(source: Source, start: int, end: int, heading: re.Match[str] | None) -> list[Declaration]:
    if heading is None or heading[1] not in _LATER_DECLARATIONS:
        return list(_built(source, start, end, "file"))
    if heading[0].startswith("replace"):
        message = f"'{heading[1]}' needs no 'replace' in front."
        raise RuleFault(span_at(source, start, len("replace")), message, "Remove it.")
    return [_built(source, start, end, _LATER_DECLARATIONS[heading[1]])]


def parse_expression(source: Source, start: int = 0, end: int | None = None) -> Expression:
    expression = _built(source, start, len(source.text) if end is None else end, "fragment")
    assert isinstance(expression, Expression)
    return expression


def comments_in(source: Source) -> list[Span]:
    return [span for kind, span in tokens_in(source, 0, len(source.text)) if kind == "COMMENT"]


def tokens_in(source: Source, start: int, end: int) -> Iterator[tuple[str, Span]]:
    """Each token's kind in the grammar, and its place. Signs that the language does not have are passed over."""
    for kind, span in _code_tokens(source, start, end):
        yield from _comments_between(source, start, span.start)
        yield kind, span
        start = span.end
    yield from _comments_between(source, start, end)


def _code_tokens(source: Source, start: int, end: int) -> Iterator[tuple[str, Span]]:
    while start < end:
        lines_before = source.text.count("\n", 0, start)
        # This is the parser's own lexer. `Lark.lex` would build one anew for each text.
        lexer = _lark().parse_interactive(source.text[start:end], start="file").lexer_thread
        try:
            for token in lexer.lex(None):  # type: ignore[no-untyped-call]
                first = start + (token.start_pos or 0)
                yield token.type, Span(source, first, first + len(token), lines_before + (token.line or 1))
            return
        except UnexpectedInput as error:
            start += (error.pos_in_stream or 0) + 1


def _comments_between(source: Source, start: int, end: int) -> Iterator[tuple[str, Span]]:
    for found in _COMMENT.finditer(source.text, start, end):
        yield "COMMENT", span_at(source, found.start(), len(found[0]))


def _built(source: Source, start: int, end: int, goal: str) -> Any:
    try:
        tree = _lark().parse(source.text[start:end], start=goal)
    except UnexpectedInput as error:
        raise explain_syntax_error(error, _lark(), source, start, end) from None
    if _depth(tree) > _MAX_DEPTH:
        raise RuleFault(span_at(source, start, 1), "This is nested too deeply.", "Name its parts with 'define'.")
    return Builder(source, start, parse_expression).build(tree)


def _depth(tree: Tree[Token]) -> int:
    level, depth = [tree], 0
    while level:
        level = [child for parent in level for child in parent.children if isinstance(child, Tree)]
        depth += 1
    return depth
