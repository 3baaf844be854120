"""Reads from a condition's derivation whether it holds, and which of its parts decided that."""

from typing import NamedTuple

from verifier.engine.derivation import InContext
from verifier.engine.point_operators import why_no_points
from verifier.engine.values import NO, YES, Absence, Curve, Mask, Spectrum, Unknown, Value, doubt_about
from verifier.language import checked as c

_NO_POINTS = Unknown(Absence("no point is left to judge"))
NOTHING_TO_DECIDE = Unknown(Absence("the rule finds nothing here to decide on"))


class Deciding(NamedTuple):
    """A part of a condition that cannot be taken apart further, and the truth that was wanted of it."""

    part: InContext
    wanted: bool
    holds: bool
    # The points at which it decides, where another side of an `or` decides at the rest.
    among: Mask | None = None


def holds(value: Value, wanted: bool = True) -> bool | Unknown:
    """Whether a condition has the wanted truth at all its points. Any other value holds if it is wholly known."""
    if isinstance(value, bool):
        return value == wanted
    if value is None:
        return NOTHING_TO_DECIDE
    if isinstance(value, Curve):
        return why_no_points(value)
    if isinstance(value, Spectrum):
        if value.unit is None and (value.values == (NO if wanted else YES)).any():
            return False
        if not len(value):
            return _NO_POINTS
    doubt = doubt_about(value)
    return True if doubt is None else doubt


def _holds_among(value: Value, wanted: bool, among: Mask | None) -> bool | Unknown:
    if among is not None and isinstance(value, Spectrum):
        return not (among & (value.values != (YES if wanted else NO))).any()
    return holds(value, wanted)


def deciding_parts(condition: InContext, wanted: bool = True, among: Mask | None = None) -> list[Deciding]:
    """None where the condition is unknown."""
    if not isinstance(condition.value, Spectrum):
        among = None
    outcome = _holds_among(condition.value, wanted, among)
    if isinstance(outcome, Unknown):
        return []
    whole = Deciding(condition, wanted, outcome, among)
    return _taken_apart(whole) or [whole]


def _taken_apart(whole: Deciding) -> list[Deciding]:
    condition, wanted, among = whole.part, whole.wanted, whole.among
    node = condition.node
    if node.type.sort != "truth":
        return []
    if inner := condition.behind_name():
        return deciding_parts(inner, wanted, among)
    parts = condition.parts
    match node:
        case c.Unary(operator="not"):
            return deciding_parts(parts[0], not wanted, among)
        case c.Conditional():
            return deciding_parts(parts[-1], wanted, among)
        case c.Binary(operator="otherwise"):
            return deciding_parts(parts[0], wanted, among) if _agrees(parts[0].value, whole) else []
        case c.Binary(operator="and" | "or"):
            return _of_sides(whole, asks_all=wanted == (node.operator == "and"))
    return []


def _of_sides(whole: Deciding, *, asks_all: bool) -> list[Deciding]:
    condition, wanted, outcome = whole.part, whole.wanted, whole.holds
    agreeing = [side for side in condition.parts if _agrees(side.value, whole)]
    if not asks_all and isinstance(condition.value, Spectrum) and not (outcome and agreeing):
        return _point_by_point(whole, condition.value)
    if asks_all != outcome:
        # One side settles it.
        agreeing = agreeing[:1]
    return [deciding for side in agreeing for deciding in deciding_parts(side, wanted, whole.among)]


def _agrees(side: Value, whole: Deciding) -> bool:
    if whole.among is not None and not whole.holds and isinstance(side, Spectrum):
        # A point at which the side is unknown is not one at which it is broken.
        return bool((whole.among & (side.values == (NO if whole.wanted else YES))).any())
    return _holds_among(side, whole.wanted, whole.among) is whole.holds


def _point_by_point(whole: Deciding, truths: Spectrum) -> list[Deciding]:
    """Of an `or` at points: each side is read only where the whole comes out as that side does."""
    result = YES if whole.holds == whole.wanted else NO
    remaining = truths.values == result
    if whole.among is not None:
        remaining &= whole.among
    found = []
    for side in whole.part.parts:
        if not isinstance(side.value, Spectrum):
            continue
        here = remaining & (side.value.values == result)
        if here.any():
            found += deciding_parts(side, whole.wanted, here)
        if whole.holds:
            remaining = remaining & ~here
    return found
