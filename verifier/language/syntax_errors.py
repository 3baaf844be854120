"""Words a syntax error for someone who has never seen the grammar."""

import re
from collections.abc import Callable

from lark import Lark
from lark.exceptions import UnexpectedInput, UnexpectedToken

from verifier.basics.message_text import listing, nearest, quoted
from verifier.language.diagnostics import Correction, RuleFault, correction_of
from verifier.language.syntax import Source, Span

DECLARATIONS = re.findall(
    r"\w+",
    "pack ruling parameter define formula table curve bands fact rule clause exhibit verdict words unit level quantity",
)
AT_MARGIN = [*DECLARATIONS, "replace", "drop", "renumber"]
_STATEMENTS = re.findall(r"\w+", "applies for when let require recommend need note remark review warn apply following")
INDENTED = [
    *_STATEMENTS,
    "row",
    "chart",
    "plot",
    "summary",
    "not_applicable",
    "informative",
    "about",
    "advice",
    "because",
    "extends",
]
_TERMINALS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "STRING": "a text in double quotes",
    "FIELD": "a field such as .extra",
    "CLAUSE": "'clause' and its number",
    "UNIT": "a unit",
    "DECLARED_LEVEL": "a unit",
    "LIST_OF": "'list of'",
    "ABOVE": "'above'",
    "AND_UNDER": "'.*'",
}
_HINTS = {
    "=": "To compare, write 'is'.",
    "!": "Write 'is not' or 'not'.",
    "&": "Write 'and'.",
    "|": "Write 'or'.",
    "≤": "Write '<='.",
    "≥": "Write '>='.",
    "−": "Write the plain minus sign '-'.",
    "–": "Write a range with 'to', as in 30 m to 40 m. To subtract, write the plain minus sign '-'.",
    "—": "Write a range with 'to', as in 30 m to 40 m. To subtract, write the plain minus sign '-'.",
    "°": "Write degC for a temperature, deg for an angle.",
    "×": "Write '*'.",
    "'": "Texts stand in double quotes.",
    "“": 'Texts stand in straight double quotes: "like this".',
    '"': "The text is not closed. If it goes on over several lines, indent them.",
}
_PLAIN_SIGNS = {"≤": "<=", "≥": ">=", "−": "-", "×": "*"}
_HABITS: list[tuple[str, str, Callable[[re.Match[str]], str]]] = [
    (
        r"\b\d{1,3}([ \xa0\u2009\u202f'’]\d{3})+\b",
        "A number has no gaps between its digits.",
        lambda found: re.sub(r"\D", "", found[0]),
    ),
    (
        r"\bdB ?\( ?([uµμm][VA]?(/m)?|[1S]/m) ?\)",
        "A unit has no brackets.",
        lambda found: "dB" + re.sub("[µμ]", "u", found[1]).removeprefix("1"),
    ),
    (r"\b(is )?(not )?between\b ?", "There is no 'between'.", lambda found: "x within 30 m to 40 m"),
]
# A line that opens a text and does not close it, followed by a line that starts a statement.
_RUNAWAY_TEXT = re.compile(
    rf'^[ \t]*(?:clause|{"|".join(INDENTED)}) [^"#\n]*(")[^"\n]*\n[ \t]+(?:require|recommend|applies when|for each) ',
    re.MULTILINE,
)


def span_at(source: Source, start: int, length: int) -> Span:
    return Span(source, start, start + length, source.text.count("\n", 0, start) + 1)


def explain_syntax_error(error: UnexpectedInput, lark: Lark, source: Source, start: int, end: int) -> RuleFault:
    if runaway := _RUNAWAY_TEXT.search(source.text, start, min(start + (error.pos_in_stream or 0) + 1, end)):
        return RuleFault(span_at(source, runaway.start(1), 1), "This text is not closed.", 'End it with ".')
    if habit := _habit_of_print(source, start + (error.pos_in_stream or 0)):
        return habit
    if not isinstance(error, UnexpectedToken):
        span = span_at(source, start + (error.pos_in_stream or 0), 1)
        message = f"The sign {quoted(span.text)} cannot stand here."
        correction = Correction(span, _PLAIN_SIGNS[span.text]) if span.text in _PLAIN_SIGNS else None
        return RuleFault(span, message, _HINTS.get(span.text, "Remove it."), correction)
    token = error.token
    span = span_at(source, start + (token.start_pos or 0), len(token))
    expected = _expected(error.accepts or error.expected, lark)
    if token.type == "$END":
        last = span_at(source, start + max((token.end_pos or 0) - 1, 0), 1)
        return RuleFault(last, "This ends too early.", f"Go on with {expected}. Lines that belong to it are indented.")
    if span.start == start and start == span.line_start and token in INDENTED:
        return RuleFault(span, f"{quoted(token)} cannot stand at the left margin.", "Indent it under its clause.")
    if stray := re.compile(r"^[ \t]*(else)\s*\Z", re.MULTILINE).search(
        source.text, start, span.end if token == "else" else span.start
    ):
        return RuleFault(
            span_at(source, stray.start(1), 4), "'when' has no 'else'.", "Write a second block: when not ..."
        )
    if misspelt := _misspelt_keyword(span, lark):
        return misspelt
    hint = f"Expected {expected}."
    if token == "=" and "IS" in error.expected:
        hint = _HINTS["="]
    elif token in ("<", "<=", ">", ">=") and "AND" in error.expected:
        hint = "Comparisons do not chain. Write: x within 20 m to 30 m"
    elif re.fullmatch(r"\d,\d", source.text[span.start - 1 : span.end + 1]):
        hint = "Write a decimal point, and no separator for thousands."
    elif token.isidentifier() and token.type != "NAME" and expected == "a name":
        hint = f"{quoted(token)} is a word of the language. Choose another name."
    return RuleFault(span, f"{quoted(token)} cannot stand here.", hint)


def _habit_of_print(source: Source, stumbled_at: int) -> RuleFault | None:
    """Where the parser stumbled over something that is spelt as a printed standard would spell it."""
    line_start = source.text.rfind("\n", 0, stumbled_at) + 1
    line = source.text[line_start:].partition("\n")[0]
    # Texts and comments may hold anything.
    code = re.sub(r'"[^"]*"?|#.*', lambda found: " " * len(found[0]), line)
    for pattern, message, mended in _HABITS:
        for found in re.finditer(pattern, code):
            if found.start() <= stumbled_at - line_start <= found.end():
                span = span_at(source, line_start + found.start(), len(found[0].rstrip()))
                is_example = "between" in found[0]
                correction = None if is_example else Correction(span, mended(found))
                return RuleFault(span, message, f"Write: {mended(found)}", correction)
    return None


def _misspelt_keyword(span: Span, lark: Lark) -> RuleFault | None:
    """A misspelt keyword may be taken for a unit, so the parser stumbles a word later."""
    first = re.compile(r"[ \t]*([A-Za-z_]+)").match(span.source.text, span.line_start)
    if not first or first[1] in {terminal.pattern.value for terminal in lark.terminals} | {"clause"}:
        return None
    at_margin = first.start(1) == span.line_start
    keywords = AT_MARGIN if at_margin else INDENTED
    near = nearest(first[1], keywords, cutoff=0.7)
    if not near and first.start(1) != span.start:
        return None
    hint = f"Did you mean '{near}'?" if near else f"A line starts with one of: {', '.join(keywords)}."
    word = span_at(span.source, first.start(1), len(first[1]))
    return RuleFault(word, f"{quoted(first[1])} is not a keyword.", hint, correction_of(word, first[1], near))


def _expected(names: set[str], lark: Lark) -> str:
    if {"NUMBER", "LPAR"} <= names:
        return "a value"
    spelled = {terminal.name: f"'{terminal.pattern.value}'" for terminal in lark.terminals} | _TERMINALS
    if "PLUS" in names:
        closing = [spelled[name] for name in ("RPAR", "RSQB", "THEN", "BECAUSE") if name in names]
        return listing(["an operator", *(closing or ["the next statement"])], "or")
    if "REQUIRE" in names:
        return "a statement such as 'require' or 'for each'"
    if "DEFINE" in names:
        return "a declaration such as 'clause' or 'define'"
    return listing(sorted({spelled[name] for name in names if name in spelled}), "or", most=8)
