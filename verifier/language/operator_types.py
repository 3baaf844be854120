"""Which types each operator joins, and what comes of it."""

from verifier.basics.message_text import listing, nearest, quoted
from verifier.basics.units import DATE, MHZ, PERCENT, difference_of, result_unit
from verifier.language.diagnostics import RuleFault, correction_of
from verifier.language.syntax import Binary, Expression, Number, Text, Unary
from verifier.language.types import NOTHING, TRUTH, Type, common, wider, without_value

ORDERINGS = ("<", "<=", ">", ">=")
MEMBERSHIPS = ("in", "not in", "within")
COMPARISONS = (*ORDERINGS, *MEMBERSHIPS, "is", "is not")
_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "otherwise": "mix"}


def unary_type(node: Unary, operand: Type) -> Type:
    if node.operator.endswith("given"):
        return TRUTH
    if operand.is_blank:
        return TRUTH if node.operator == "not" else without_value(operand)
    if operand.sort != ("truth" if node.operator == "not" else "number"):
        message = f"'{node.operator}' cannot stand before {operand}."
        raise RuleFault(node.span, message, "To ask for absence, write 'is not given'.")
    if operand.unit.origin and not isinstance(node.operand, Number):
        raise RuleFault(node.span, "A level or a date has no negative.", "Subtract it from another.")
    return operand


def binary_type(node: Binary, left: Type, right: Type) -> Type:
    result = _result(node, left, right)
    if result is None:
        verb = "compare" if node.operator in COMPARISONS else _VERBS.get(node.operator, f"use '{node.operator}' on")
        sides = f"{_shown(node.left)} is {left}, and {_shown(node.right)} is {right}"
        raise RuleFault(node.span, f"Cannot {verb} these: {sides}.", _hint(node, left, right))
    return result


def _result(node: Binary, left: Type, right: Type) -> Type | None:
    operator = node.operator
    if operator == "otherwise":
        _check_words(node, left, right)
        return _fallback(left, right)
    if operator in COMPARISONS:
        fits = left.is_blank or right.is_blank or _comparable(node, left, right)
        return TRUTH._replace(over=wider(left, right)) if fits else None
    if operator in ("and", "or"):
        fits = all(side.sort == "truth" or side.is_blank for side in (left, right))
        return TRUTH._replace(over=wider(left, right)) if fits else None
    if operator == "where":
        return _kept_points(left, right)
    if operator == "at":
        return _reading(left, right)
    if operator == "+" and ("list" in (left.sort, right.sort) or left == right == NOTHING):
        return common(left, right)
    if not all(side.sort == "number" or side.is_blank for side in (left, right)):
        return None
    if left.is_blank or right.is_blank:
        return without_value(left, right)
    return _range(operator, left, right) if operator in ("to", "±") else _arithmetic(operator, left, right)


def _fallback(first: Type, second: Type) -> Type | None:
    if first.is_blank or second.is_blank:
        return common(first, second)
    if second.over == "points" and first.over != "points":
        return None
    # One value or a curve may fill the gaps of a trace.
    joined = common(first.single(), second.single())
    return joined._replace(over=wider(first, second)) if joined else None


def _kept_points(points: Type, condition: Type) -> Type | None:
    if condition.sort != "truth" and not condition.is_blank:
        return None
    if points.is_blank:
        return without_value(points)
    return points if points.sort == "number" and points.over == "points" else None


def _reading(curve: Type, place: Type) -> Type | None:
    is_curve = curve.is_blank or (curve.sort in ("number", "truth") and curve.over != "points")
    is_frequency = not place.over and place.unit.matches(MHZ)
    is_place = place.is_blank or (place.sort == "number" and (place.over == "points" or is_frequency))
    if not (is_curve and is_place):
        return None
    if curve.is_blank or place.is_blank:
        return without_value(curve, place)
    return curve._replace(over=place.over)


def _range(operator: str, left: Type, right: Type) -> Type | None:
    if operator == "to":
        fits = right.unit.matches(left.unit)
    else:
        fits = right.unit.matches(difference_of(left.unit)) or (right.unit == PERCENT and not left.unit.origin)
    return Type("range", left.unit) if fits and not wider(left, right) else None


def _arithmetic(operator: str, left: Type, right: Type) -> Type | None:
    unit = result_unit(operator, left.unit, right.unit)
    if unit is None:
        return None
    return Type("number", unit, wider(left, right), of_run=left.of_run or right.of_run)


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
    joined = common(left.single(), right.single())
    if joined and joined.sort == "thing":
        return right.is_blank or bool(left.names & right.names)
    if joined and joined.sort == "truth":
        return not wider(left, right)
    return joined is not None and joined.sort not in ("list", "range", "extra")


def _check_words(node: Binary, left: Type, right: Type) -> None:
    for field, other, side in ((left, right, node.right), (right, left, node.left)):
        if field.sort != "word" or field.written:
            continue
        written = {side.value} if isinstance(side, Text) else other.names if other.written else set()
        for word in sorted(written - field.names):
            hint = f"It can be {listing(sorted(field.names), 'or')}."
            if near := nearest(word, field.names):
                hint = f"Did you mean {quoted(near)}? {hint}"
            raise RuleFault(side.span, f"This can never be {quoted(word)}.", hint, correction_of(side.span, word, near))


def _shown(side: Expression) -> str:
    return quoted(" ".join(side.span.text.split()))


def _hint(node: Binary, left: Type, right: Type) -> str:
    if left.sort == "word" and node.operator in COMPARISONS:
        return "Compare a word with 'is' or 'in [...]'. If the word is also a name here, put it in double quotes."
    if node.operator in MEMBERSHIPS and isinstance(node.right, Binary) and node.right.operator == "-":
        return "A dash subtracts. Write a range with 'to', as in 30 m to 40 m."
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
