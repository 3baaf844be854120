"""The operators, on single values, curves and spectra, with unknown as a third truth."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from verifier.basics.units import PERCENT, result_unit
from verifier.engine.spectra import (
    FREQUENCY,
    NO,
    POINT_SLACK,
    UNSURE,
    YES,
    Curve,
    Floats,
    Spectrum,
    between,
    on_axis,
    spread,
)
from verifier.engine.values import (
    Absence,
    Breakdown,
    Interval,
    Items,
    Quantity,
    Unknown,
    Value,
    identity,
    slack,
    unknown_among,
)

_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
# Each takes left less right, and the slack within which they count as equal.
_ORDER: dict[str, Callable[[Any, float], Any]] = {
    "<": lambda excess, slack: excess < -slack,
    "<=": lambda excess, slack: excess <= slack,
    ">": lambda excess, slack: excess > slack,
    ">=": lambda excess, slack: excess >= -slack,
    "is": lambda excess, slack: abs(excess) <= slack,
    "is not": lambda excess, slack: abs(excess) > slack,
}
_NOTHING = Unknown(Absence("the rule finds nothing here to compute with"))


def _numbers(value: Value) -> Any:
    return value.values if type(value) is Spectrum else value.value


def _pointwise(combine: Callable[[Value, Value], Value], left: Value, right: Value) -> Value:
    """Brings a curve onto the other side's points, or else leaves the work until there are points."""
    points = left if type(left) is Spectrum else right
    if type(points) is Spectrum:
        return combine(on_axis(left, points.frequencies), on_axis(right, points.frequencies))
    return Curve(lambda axis: combine(on_axis(left, axis), on_axis(right, axis)))


def _joined(left: Value, right: Value, compute: Callable[[], Any], unit: Any) -> Spectrum:
    sides = [side for side in (left, right) if type(side) is Spectrum]
    axis = sides[0].frequencies
    if axis is not sides[-1].frequencies and not np.array_equal(axis, sides[-1].frequencies):
        raise Breakdown("The two traces do not have the same frequencies.")
    gaps, doubt = unknown_among(side.gaps for side in sides), unknown_among(side.doubt for side in sides)
    return Spectrum(axis, compute(), unit, sides[0].origin or sides[-1].origin, gaps, doubt)


def calculate(sign: str, left: Value, right: Value) -> Value:
    kinds = type(left), type(right)
    if Unknown in kinds:
        return unknown_among((left, right))
    if Items in kinds:
        lists = [side for side in (left, right) if side is not None]
        return Items([each for side in lists for each in side.members], [each for side in lists for each in side.maybe])
    if left is None or right is None:
        return None if left is right else _NOTHING
    if Curve in kinds:
        return _pointwise(partial(calculate, sign), left, right)
    unit = result_unit(sign, left.unit, right.unit)
    assert unit
    if sign == "/" and not np.all(_numbers(right)):
        raise Breakdown("This divides by zero.")
    if Spectrum in kinds:
        if sign in "+-" and kinds[1] is Quantity and not right.value and unit is left.unit:
            return left
        return _joined(left, right, lambda: _ARITHMETIC[sign](_numbers(left), _numbers(right)), unit)
    if not math.isfinite(value := _ARITHMETIC[sign](left.value, right.value)):
        raise Breakdown("The result is too large to be a number.")
    return Quantity(value, unit, left.path or right.path, at_mhz=left.at_mhz or right.at_mhz)


def transform(function: Callable[[Any], Any], value: Value, unit: Any = None) -> Value:
    """Applies a function of numbers to a quantity, a curve or a spectrum."""
    if type(value) is Curve:
        return Curve(lambda axis: transform(function, value.on(axis), unit))
    if type(value) is Spectrum:
        return _joined(value, None, lambda: function(value.values), unit or value.unit)
    if type(value) is Quantity:
        return Quantity(float(function(value.value)), unit or value.unit, value.path, at_mhz=value.at_mhz)
    return _NOTHING if value is None else value


def compare(sign: str, left: Value, right: Value) -> Value:
    kinds = type(left), type(right)
    if kinds == (Quantity, Quantity):
        return _ORDER[sign](left.value - right.value, slack(left.value, right.value))
    if Unknown in kinds:
        return unknown_among((left, right))
    if left is None or right is None or not (Curve in kinds or Spectrum in kinds):
        return (left == right) == (sign == "is") if sign.startswith("is") else _NOTHING
    if Curve in kinds:
        return _pointwise(partial(compare, sign), left, right)
    result = _joined(left, right, lambda: _numbers(left) - _numbers(right), None)
    excess = result.values
    result.values = _ORDER[sign](excess, POINT_SLACK).view(np.int8) * np.int8(YES)
    if result.gaps is not None:
        result.values[np.isnan(excess)] = UNSURE
    return result


def negate(value: Value) -> Value:
    if type(value) is bool:
        return not value
    return transform(lambda truths: YES - truths, value)


def connect(word: str, left: Value, right: Value) -> Value:
    """`and` and `or`: false and unknown is false, true or unknown is true."""
    decisive = word == "or"
    if left is decisive or right is decisive:
        return decisive
    left, right = (_NOTHING if side is None else side for side in (left, right))
    if type(left) is bool or type(right) is bool:
        return right if type(left) is bool else left
    kinds = type(left), type(right)
    if Curve in kinds:
        return _pointwise(partial(connect, word), left, right)
    if Spectrum not in kinds:
        return unknown_among((left, right))
    axis = (left if kinds[0] is Spectrum else right).frequencies
    left, right = spread(left, axis), spread(right, axis)
    return _joined(left, right, lambda: (np.maximum if decisive else np.minimum)(left.values, right.values), None)


def make_range(sign: str, left: Value, right: Value) -> Value:
    if type(left) is not Quantity or type(right) is not Quantity:
        return _first_unknown(left, right)
    if sign == "to":
        return Interval(left.value, right.value, left.unit)
    half = abs(left.value) * right.value if right.unit == PERCENT != left.unit else right.value
    return Interval(left.value - half, left.value + half, left.unit)


def _first_unknown(*values: Value) -> Unknown:
    found = unknown_among(values)
    return _NOTHING if found is None else found


def contains(value: Value, within: Value) -> Value:
    if type(value) is Unknown or type(within) not in (Interval, Items):
        return _first_unknown(value, within)
    if type(within) is Interval:
        return _in_range(value, within)
    if value is FREQUENCY and within.members:
        found: Value = Curve(lambda axis: _in_ranges(axis, within), keep=True)
    else:
        found = False
        for member in within.members:
            if (found := connect("or", found, _matches(value, member))) is True:
                return True
    doubts = (reason for member, reason in within.maybe if _matches(value, member) is not False)
    return found if (doubt := unknown_among(doubts)) is None else connect("or", found, doubt)


def _matches(value: Value, member: Value) -> Value:
    if type(member) is Interval:
        return _in_range(value, member)
    return member if type(member) is Unknown else identity(value) == identity(member)


def _in_range(value: Value, span: Interval) -> Value:
    if value is FREQUENCY:
        return Curve(lambda axis: _in_ranges(axis, Items([span])), span=span)
    above = compare(">=", value, Quantity(span.low, span.unit))
    return connect("and", above, compare("<=" if span.holds_top else "<", value, Quantity(span.high, span.unit)))


def _in_ranges(axis: Floats, spans: Items) -> Spectrum:
    truths = np.zeros(len(axis), np.int8)
    for span in spans.members:
        truths[between(axis, span)] = YES
    return Spectrum(axis, truths, None)


def keep_where(points: Value, condition: Value) -> Value:
    """A point that may or may not belong stays, with an unknown value."""
    if type(points) is not Spectrum:
        return _first_unknown(points)
    if type(condition) is bool:
        return points if condition else points.take(slice(0))
    if type(condition) is Curve and condition.span:
        return points.take(between(points.frequencies, condition.span))
    truths = spread(condition, points.frequencies)
    kept = _joined(points, truths, lambda: points.values, points.unit)
    if truths.gaps is not None:
        kept.values = np.where(truths.values == UNSURE, np.nan, points.values)
    return kept.take(truths.values != NO)


def read_at(curve: Value, place: Value) -> Value:
    if type(curve) is Unknown or type(place) not in (Spectrum, Quantity):
        return _first_unknown(curve, place)
    if type(place) is Spectrum:
        found = spread(curve, place.frequencies, place.unit)
        return Spectrum(found.frequencies, found.values, found.unit, place.origin, found.gaps, place.doubt)
    found = on_axis(curve, np.array([place.value]))
    if type(found) is not Spectrum:
        return found
    if (unknown := found.unknown()) is not None:
        return unknown
    return found.quantity(0) if found.unit else bool(found.values[0] == YES)


def needs_fallback(value: Value) -> bool:
    return value is None or type(value) in (Unknown, Curve) or (type(value) is Spectrum and value.gaps is not None)


def fall_back(first: Value, second: Value) -> Value:
    if not needs_fallback(first):
        return first
    if type(first) is Curve:
        return _pointwise(fall_back, first, second)
    if type(first) is not Spectrum:
        return unknown_among((first, second)) if type(second) is Unknown else second
    filling = spread(second, first.frequencies, first.unit)
    filled = _joined(first, filling, lambda: np.where(first.is_unsure(), filling.values, first.values), first.unit)
    filled.gaps = None if filling.gaps is None else filled.gaps
    return filled
