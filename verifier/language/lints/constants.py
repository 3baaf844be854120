"""The numbers in a rule that no record changes."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping

from verifier.basics.units import PERCENT
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s

_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {"log10": math.log10, "sqrt": math.sqrt, "abs": abs}
# The key under which `frequency` is known. A setting is known by its own key, and a parameter by its variable.
THE_FREQUENCY = c.TheFrequency
Known = Mapping[object, float]


def number_of(node: c.Expression, known: Known | None = None) -> float | None:
    """In the base unit. None where it depends on the record or on a setting that is not `known`, or has no value."""
    try:
        return _number(node, known or {})
    except (ArithmeticError, LookupError, ValueError):
        return None


def _number(node: c.Expression, known: Known) -> float:
    match node:
        case c.Literal(value=float(number) | int(number)) if node.type.sort == "number":
            return number
        case c.Local():
            return known[node.variable]
        case c.Setting():
            return known[node.key]
        case c.TheFrequency():
            return known[THE_FREQUENCY]
        case c.Unary(operator="-"):
            return -_number(node.operand, known)
        case c.Binary():
            return _ARITHMETIC[node.operator](_number(node.left, known), _number(node.right, known))
        case c.Function():
            return _FUNCTIONS[node.name](_number(node.arguments[0], known))
        case c.Use():
            arguments = [_number(argument, known) for argument in node.arguments]
            given: Known = dict(zip(node.definition.parameters, arguments, strict=True))
            return _number(node.definition.body, {**known, **given})
    raise LookupError(node)


def stated_numbers(settings: Iterable[d.Setting]) -> Known:
    """The values of rulings and parameters, as the pack states them."""
    numbers: dict[object, float] = {}
    for setting in settings:
        is_negative = isinstance(setting.value, s.Unary)
        number = setting.value.operand if isinstance(setting.value, s.Unary) else setting.value
        if isinstance(number, s.Number):
            size = number.value * number.measure.scale
            numbers[setting.name] = -size if is_negative else size
    return numbers


def range_of(node: c.Expression) -> tuple[float, float] | None:
    if isinstance(node, c.Use) and not node.arguments:
        return range_of(node.definition.body)
    if not isinstance(node, c.Binary) or node.operator not in ("to", "±"):
        return None
    left, right = number_of(node.left), number_of(node.right)
    if left is None or right is None:
        return None
    if node.operator == "to":
        return left, right
    is_share = node.right.type.unit == PERCENT and node.left.type.unit != PERCENT
    half = abs(left) * right if is_share else right
    return left - half, left + half


def words_of(node: c.Expression) -> frozenset[object] | None:
    """A word, a text or a truth as written, or a list of them."""
    if isinstance(node, c.Literal) and node.type.sort in ("word", "text", "truth"):
        return frozenset([node.value])
    if isinstance(node, c.Use) and not node.arguments and node.type.sort == "list":
        return words_of(node.definition.body)
    if not isinstance(node, c.ListOf):
        return None
    parts = [words_of(item) for item in node.items]
    return None if None in parts else frozenset(word for part in parts for word in part or ())
