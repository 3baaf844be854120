"""Messages about rule text: file, line, an underlined excerpt, the clause and a hint."""

import textwrap
from collections.abc import Iterable
from typing import Literal, NamedTuple

from verifier.basics.errors import RulesError
from verifier.basics.message_text import counted, nearest, printable, suggestion
from verifier.language.syntax import Span

_WIDTH = 78
Severity = Literal["error", "warning"]


class Correction(NamedTuple):
    """What the hint proposes, in a form that an editor can carry out."""

    span: Span
    text: str


class Diagnostic(NamedTuple):
    span: Span
    message: str
    hint: str = ""
    within: str = ""
    severity: Severity = "error"
    correction: Correction | None = None

    def __str__(self) -> str:
        within = f" in {self.within}" if self.within else ""
        lines = [printable(f"{self.span.source.path}:{self.span.line}: {self.severity}{within}")]
        lines += [*_wrapped(self.message), *_excerpt(self.span)]
        return "\n".join(lines + (_wrapped(f"Hint: {self.hint}") if self.hint else []))


class RuleFault(Exception):
    """A fault at one place in the rules. Whoever knows the clause turns it into a Diagnostic."""

    def __init__(self, span: Span, message: str, hint: str = "", correction: Correction | None = None) -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(span, message, hint, correction=correction)


def correction_of(span: Span, word: str, right: str | None) -> Correction | None:
    """Puts `right` in place of the word, if the span holds that."""
    place = span.of_word(word)
    return Correction(place, right) if right and place.text == word else None


def near_miss(span: Span, message: str, word: str, known: Iterable[str], advice: str = "") -> RuleFault:
    """A fault that proposes the nearest known word. Where none is near, it gives the advice or lists them."""
    names = list(known)
    near = nearest(word, names)
    hint = advice if advice and not near else suggestion(word, names)
    return RuleFault(span, message, hint, correction_of(span, word, near))


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(printable(text), _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)


def _excerpt(span: Span) -> list[str]:
    line = span.source.text[span.line_start :].partition("\n")[0]
    column = span.start - span.line_start
    before, marked = printable(line[:column]), printable(line[column : span.end - span.line_start])
    shown, room = printable(line), _WIDTH - 9
    if len(shown) > room and len(before) > room // 2:
        cut = len(before) - room // 3
        shown, before = f"...{shown[cut:]}", f"...{before[cut:]}"
    if len(shown) > room:
        shown = shown[: room - 3] + "..."
    underline = (" " * len(before) + "^" * max(len(marked), 1))[:room]
    return [f"  {span.line:>4} | {shown}".rstrip(), f"       | {underline}"]


def in_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    unique = {(found.span, found.message): found for found in diagnostics}
    return sorted(unique.values(), key=lambda found: (found.span.source.path, found.span.start))


def rules_error(diagnostics: Iterable[Diagnostic]) -> RulesError:
    listed = in_order(diagnostics)
    return RulesError("\n\n".join([*map(str, listed), f"{counted(len(listed), 'error')} in the rules."]))
