"""Reads from a condition's derivation whether it holds, and which of its parts decided that."""

from typing import NamedTuple

from verifier.engine.derivation import InContext
from verifier.engine.point_operators import why_no_points
from verifier.engine.values import NO, YES, Absence, Curve, Spectrum, Unknown, Value, doubt_about
from verifier.language import checked as c

_NO_POINTS = Unknown(Absence("no point is left to judge"))
_NOTHING = Unknown(Absence("the rule finds nothing here to decide on"))


class Deciding(NamedTuple):
    """A part of a condition that cannot be taken apart further, and the truth that was wanted of it."""

    part: InContext
    wanted: bool
    holds: bool


def holds(value: Value, wanted: bool = True) -> bool | Unknown:
    """Whether a condition has the wanted truth at all its points. Any other value holds if it is wholly known."""
    if isinstance(value, bool):
        return value == wanted
    if value is None:
        return _NOTHING
    if isinstance(value, Curve):
        return why_no_points(value)
    if isinstance(value, Spectrum):
        if value.unit is None and (value.values == (NO if wanted else YES)).any():
            return False
        if not len(value):
            return _NO_POINTS
    doubt = doubt_about(value)
    return True if doubt is None else doubt


def deciding_parts(condition: InContext, wanted: bool = True) -> list[Deciding]:
    """None where the condition is unknown."""
    outcome = holds(condition.value, wanted)
    if isinstance(outcome, Unknown):
        return []
    return _taken_apart(condition, wanted, outcome) or [Deciding(condition, wanted, outcome)]


def _taken_apart(condition: InContext, wanted: bool, outcome: bool) -> list[Deciding]:
    node = condition.node
    if node.type.sort != "truth":
        return []
    if inner := condition.behind_name():
        return deciding_parts(inner, wanted)
    parts = condition.parts
    match node:
        case c.Unary(operator="not"):
            return deciding_parts(parts[0], not wanted)
        case c.Conditional():
            return deciding_parts(parts[-1], wanted)
        case c.Binary(operator="otherwise"):
            first = deciding_parts(parts[0], wanted)
            return first if first and holds(parts[0].value, wanted) is outcome else []
        case c.Binary(operator="and" | "or"):
            return _of_sides(parts, wanted, outcome, asks_all=wanted == (node.operator == "and"))
    return []


def _of_sides(sides: list[InContext], wanted: bool, outcome: bool, *, asks_all: bool) -> list[Deciding]:
    agreeing = [side for side in sides if holds(side.value, wanted) is outcome]
    if asks_all != outcome:
        # One side settles it.
        agreeing = agreeing[:1]
    elif not asks_all and any(isinstance(side.value, Spectrum | Curve) for side in sides):
        # Each side may be broken at other points than the whole is, so no side's worst point would be the one.
        return []
    return [deciding for side in agreeing for deciding in deciding_parts(side, wanted)]
