"""`fmt`: one layout for rule files, with every comment kept and the meaning proved the same."""

import re
from collections import deque

from verifier.basics.errors import RulesError
from verifier.language.declaration_text import Item, items_of
from verifier.language.declarations import Declaration, Drop, Renumber
from verifier.language.diagnostics import rules_error
from verifier.language.parser import comments_in, parse
from verifier.language.syntax import Source, Span


def formatted(source: Source) -> str:
    declarations, faults = parse(source)
    if faults:
        raise rules_error(faults)
    comments = deque(comments_in(source))
    lines: list[str] = []
    for before, declaration in zip([None, *declarations], declarations, strict=False):
        # Renumberings and drops read best as a table.
        is_listed = isinstance(declaration, Drop | Renumber) and type(before) is type(declaration)
        has_comment = bool(comments) and comments[0].start < declaration.span.start
        if lines and (has_comment or not is_listed):
            lines.append("")
        for item in items_of(declaration):
            lines += _with_comments(item, comments, source)
    if comments and lines:
        lines.append("")
    lines += [line for comment in comments for line in _own_lines(comment, "")]
    text = "\n".join(lines).rstrip("\n") + "\n" if lines else ""
    _prove_same(source, declarations, text)
    return text


def _own_lines(comment: Span, indent: str) -> list[str]:
    stands_apart = not indent and re.compile(r"\n[ \t]*\n").match(comment.source.text, comment.end)
    line = indent + comment.text.rstrip()
    return [line, ""] if stands_apart else [line]


def _with_comments(item: Item, comments: deque[Span], source: Source) -> list[str]:
    """Comments from above and from inside an item go above it. One at its end stays there."""
    if item.end is None:
        return [item.text]
    line_end = f"{source.text}\n".index("\n", item.end)
    indent = item.text[: -len(item.text.lstrip())]
    lines: list[str] = []
    while comments and comments[0].start < line_end:
        comment = comments.popleft()
        if comment.start >= item.end and "\n" not in item.text:
            return [*lines, f"{item.text}  {comment.text.rstrip()}"]
        lines += _own_lines(comment, indent)
    return [*lines, item.text]


def _prove_same(source: Source, declarations: list[Declaration], text: str) -> None:
    def remarks(of: Source) -> list[str]:
        return [comment.text.rstrip() for comment in comments_in(of)]

    again = Source(source.name, source.path, text)
    if parse(again) != (declarations, []) or remarks(again) != remarks(source):
        raise RulesError(
            f"{source.path}: The new layout would not mean the same, so nothing was changed. Please report this."
        )
