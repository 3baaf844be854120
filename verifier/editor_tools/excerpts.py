"""Finds the stretch of a file that a declaration takes up."""

from verifier.language import declarations as d
from verifier.language.pack import Pack
from verifier.language.syntax import Span


def with_comments(span: Span) -> Span:
    """Its whole lines, and the comments right above them."""
    text, start, line = span.source.text, span.line_start, span.line
    while start > 0:
        above = text.rfind("\n", 0, start - 1) + 1
        if not text[above:start].lstrip(" \t").startswith("#"):
            break
        start, line = above, line - 1
    line_end = text.find("\n", span.end)
    return Span(span.source, start, len(text) if line_end < 0 else line_end, line)


def declaration_around(pack: Pack, span: Span) -> d.Declaration | None:
    in_file = (each for each in pack.declarations if each.span.source is span.source)
    return next((each for each in in_file if each.span.start <= span.start < each.span.end), None)
