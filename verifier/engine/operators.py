"""What each operator between two values does."""

from collections.abc import Callable
from functools import partial

from verifier.engine import logic
from verifier.engine.arithmetic import calculate, make_range
from verifier.engine.point_operators import fall_back, keep_where, read_at, why_no_points
from verifier.engine.values import (
    Spectrum,
    Value,
)
from verifier.language import checked as c

_OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    **{sign: partial(calculate, sign) for sign in "+-*/"},
    **{sign: partial(logic.compare, sign) for sign in ("<", "<=", ">", ">=", "is", "is not")},
    **{sign: partial(make_range, sign) for sign in ("to", "±")},
    **{word: partial(logic.connect, word) for word in ("and", "or")},
    "in": logic.contains,
    "within": logic.contains,
    "not in": lambda value, within: logic.negate(logic.contains(value, within)),
    "where": keep_where,
    "otherwise": fall_back,
}


def operated(node: c.Binary, left: Value, right: Value) -> Value:
    if node.operator != "at":
        return _OPERATORS[node.operator](left, right)
    if node.right.type.over == "points" and not isinstance(right, Spectrum):
        right = why_no_points(right)
    return read_at(left, right, node.type.unit if node.type.sort == "number" else None)
