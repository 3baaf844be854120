"""Puts statements under the `for each` or `when` that their indentation names."""

from dataclasses import replace
from itertools import takewhile

from verifier.language.diagnostics import RuleFault
from verifier.language.syntax import ForEach, Statement, When

_MAX_LEVELS = 20


def _column(statement: Statement) -> int:
    span = statement.span
    return len(span.source.text[span.line_start : span.start].expandtabs(4))


def nest(statements: list[Statement], level: int = 0) -> tuple[Statement, ...]:
    if level > _MAX_LEVELS:
        raise RuleFault(statements[0].span, "This is nested too deeply.", "Move a part into a 'rule'.")
    block: list[Statement] = []
    margin, rest = _column(statements[0]), statements
    while rest:
        statement, rest = rest[0], rest[1:]
        if _column(statement) != margin:
            hint = (
                "Line it up with the statements beside it. Only 'for each' and 'when' have lines indented under them."
            )
            raise RuleFault(statement.span, "This line's indentation does not fit.", hint)
        if isinstance(statement, ForEach | When):
            # With nothing indented under it, it governs the rest of its block.
            body = list(takewhile(lambda inner: _column(inner) > margin, rest)) or rest
            if not body:
                raise RuleFault(statement.span, "Nothing follows this line.", "Indent a 'require' under it.")
            statement, rest = replace(statement, body=nest(body, level + 1)), rest[len(body) :]
        block.append(statement)
    return tuple(block)
