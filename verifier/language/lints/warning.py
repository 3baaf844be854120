"""What a lint reports, and how an editor marks it as meant."""

import re
from typing import NamedTuple

from verifier.language.diagnostics import Correction
from verifier.language.syntax import Span

_MEANT = re.compile(r"#[ \t]*meant\b", re.IGNORECASE)


class Misleading(NamedTuple):
    span: Span
    message: str
    hint: str
    correction: Correction | None = None


def is_meant(span: Span, statement: Span) -> bool:
    """Whether `# meant` stands on the lines of the statement up to the span, or in the comments right above it."""
    lines = span.source.text.split("\n")
    first = min(statement.line, span.line) - 1
    last = span.line + span.text.count("\n")
    while first > 0 and lines[first - 1].lstrip().startswith("#"):
        first -= 1
    return any(_MEANT.search(line) for line in lines[first:last])
