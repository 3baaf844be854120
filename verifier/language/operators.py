"""Which types each operator joins, and what comes of it."""

from verifier.basics.message_text import listing, nearest, quoted
from verifier.basics.units import DATE, MHZ, PERCENT, difference_of, result_unit
from verifier.language.diagnostics import Slip
from verifier.language.syntax import Binary, Expression, Text
from verifier.language.types import ANY, TRUTH, Type, common, wider

ORDERINGS = ("<", "<=", ">", ">=")
MEMBERSHIPS = ("in", "not in", "within")
COMPARISONS = (*ORDERINGS, *MEMBERSHIPS, "is", "is not")
_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "otherwise": "mix"}


def binary_type(node: Binary, left: Type, right: Type) -> Type:
    if node.operator == "otherwise":
        _check_words(node, left, right)
        result = left if left.over and common(left._replace(over=""), right._replace(over="")) else common(left, right)
        result = result if right.over != "points" or left.over == "points" or left == ANY else None
    elif node.operator == "where" and right == ANY:
        result = left if left.over == "points" or left == ANY else None
    elif ANY in (left, right):
        result = _with_anything(node.operator, right if left == ANY else left)
    elif node.operator in COMPARISONS:
        result = TRUTH._replace(over=wider(left, right)) if _comparable(node, left, right) else None
    else:
        result = _combined(node.operator, left, right)
    if result is None:
        verb = "compare" if node.operator in COMPARISONS else _VERBS.get(node.operator, f"use '{node.operator}' on")
        sides = f"{_shown(node.left)} is {left}, and {_shown(node.right)} is {right}"
        raise Slip(node.span, f"Cannot {verb} these: {sides}.", _hint(node, left, right))
    return result


def _with_anything(operator: str, other: Type) -> Type | None:
    """One side is `nothing`, `unknown` or an error that is reported already."""
    if operator in COMPARISONS or (operator in ("and", "or") and other.sort in ("truth", "any")):
        return TRUTH._replace(over=other.over)
    if operator == "+" and other.sort == "list":
        return other
    fitting = (
        ("any",)
        if operator in ("and", "or")
        else ("any", "number", "truth")
        if operator in ("where", "at")
        else ("any", "number")
    )
    return ANY if other.sort in fitting else None


def _shown(side: Expression) -> str:
    return quoted(" ".join(side.span.text.split()))


def _combined(operator: str, left: Type, right: Type) -> Type | None:
    sorts = (left.sort, right.sort)
    if operator in ("and", "or"):
        return TRUTH._replace(over=wider(left, right)) if sorts == ("truth", "truth") else None
    if operator == "where":
        return left if sorts == ("number", "truth") and left.over == "points" else None
    if operator == "at":
        if left.over == "points" or right.sort != "number" or left.sort not in ("number", "truth"):
            return None
        is_place = right.over == "points" or (not right.over and right.unit.matches(MHZ))
        return left._replace(over=right.over) if is_place else None
    if operator == "+" and sorts == ("list", "list"):
        return common(left, right)
    if sorts != ("number", "number"):
        return None
    if operator in ("to", "±"):
        fits = right.unit.matches(left.unit if operator == "to" else difference_of(left.unit))
        fits = fits or (operator == "±" and right.unit == PERCENT and not left.unit.origin)
        return Type("range", left.unit) if fits and not wider(left, right) else None
    unit = result_unit(operator, left.unit, right.unit)
    return unit and Type("number", unit, wider(left, right))


def _comparable(node: Binary, left: Type, right: Type) -> bool:
    if node.operator in MEMBERSHIPS:
        entry = right.item or right
        if entry.sort == "range":
            return left.sort == "number" and left.unit.matches(entry.unit)
        if not right.item or left.over or entry.over:
            return False
        right = entry
    if node.operator in ORDERINGS and left.sort != "number":
        return False
    _check_words(node, left, right)
    joined = common(left._replace(over=""), right._replace(over=""))
    if joined and joined.sort == "thing":
        return right == ANY or bool(left.names & right.names)
    if joined and joined.sort == "truth":
        return not wider(left, right)
    return joined is not None and joined.sort not in ("list", "range", "extra")


def _check_words(node: Binary, left: Type, right: Type) -> None:
    for field, other, side in ((left, right, node.right), (right, left, node.left)):
        if field.sort != "word" or field.written:
            continue
        written = {side.value} if isinstance(side, Text) else other.names if other.written else set()
        for word in sorted(written - field.names):
            near = nearest(word, field.names)
            hint = f"{f'Did you mean {quoted(near)}? ' if near else ''}It can be {listing(sorted(field.names), 'or')}."
            raise Slip(side.span, f"This can never be {quoted(word)}.", hint)


def _hint(node: Binary, left: Type, right: Type) -> str:
    if left.sort == "word" and node.operator in COMPARISONS:
        return "Compare a word with 'is' or 'in [...]'. If the word is also a name here, put it in double quotes."
    if node.operator == "within" and right.sort == "number":
        return "Write a range, such as 3.00 m ± 0.05 m or 30 MHz to 75 MHz."
    if node.operator in ("and", "or"):
        return "Each side must be a whole condition."
    if node.operator == "where":
        return "'where' keeps some points of a trace. For a list, write: each run in runs where ..."
    if node.operator == "at":
        return "'at' reads a curve at a frequency or at the points of a trace."
    if left.sort == right.sort == "number":
        if left.unit.origin and right.unit.origin and node.operator == "+":
            return "Two levels cannot be added. Add a difference in dB to a level."
        if DATE in (left.unit, right.unit):
            return "Write a date as 2026-03-31, and a duration as 30 days."
        if not right.unit.name or not left.unit.name:
            return f"Give the number a unit, such as {left.unit.name or right.unit.name}."
        if left.unit.dimension == right.unit.dimension:
            return "Levels compare only with levels of their own kind. Level minus level is a difference in dB."
    return "Both sides must be the same kind of quantity."
