"""Sums, products and ranges of single values, curves and spectra."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from verifier.basics.units import PERCENT, Unit, result_unit
from verifier.engine.spectra import computed_from, pointwise, spectra_among
from verifier.engine.values import (
    Absence,
    Breakdown,
    Curve,
    Floats,
    Interval,
    Items,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    unknown_among,
)

_SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_NOTHING = Unknown(Absence("the rule finds nothing here to compute with"))


def why_no_value(*operands: Value) -> Unknown:
    """For operands of which one is unknown or `nothing`."""
    unknown = unknown_among(operands)
    return _NOTHING if unknown is None else unknown


def numbers_of(value: Quantity | Spectrum) -> Floats | float:
    return value.values if isinstance(value, Spectrum) else value.value


def calculate(sign: str, left: Value, right: Value) -> Value:
    if isinstance(left, Quantity) and isinstance(right, Quantity):
        return _of_quantities(sign, left, right)
    if isinstance(left, Quantity | Spectrum) and isinstance(right, Quantity | Spectrum):
        return _of_points(sign, left, right)
    if isinstance(left, Quantity | Spectrum | Curve) and isinstance(right, Quantity | Spectrum | Curve):
        return pointwise(partial(calculate, sign), left, right)
    if sign == "+" and isinstance(left, Items | None) and isinstance(right, Items | None):
        return _joined_lists([side for side in (left, right) if side is not None])
    return why_no_value(left, right)


def _joined_lists(lists: list[Items]) -> Items | None:
    if not lists:
        return None
    return Items([each for side in lists for each in side.members], [each for side in lists for each in side.maybe])


def _of_quantities(sign: str, left: Quantity, right: Quantity) -> Quantity:
    unit = result_unit(sign, left.unit, right.unit)
    assert unit, "The checker lets no other units meet."
    if sign == "/" and right.value == 0:
        raise Breakdown("This divides by zero.")
    value = _finite(_SIGNS[sign](left.value, right.value))
    return Quantity(value, unit, left.path or right.path, "", left.at_mhz or right.at_mhz)


def _of_points(sign: str, left: Quantity | Spectrum, right: Quantity | Spectrum) -> Value:
    unit = result_unit(sign, left.unit, right.unit)
    assert unit, "The checker lets no other units meet."
    if sign == "/" and not np.all(numbers_of(right)):
        raise Breakdown("This divides by zero.")
    if sign in "+-" and isinstance(right, Quantity) and right.value == 0 and unit is left.unit:
        return left
    sides = spectra_among(left, right)
    values = _SIGNS[sign](numbers_of(left), numbers_of(right))
    if sign in "*/" and np.isinf(values).any():
        raise Breakdown("The result is too large to be a number.")
    return computed_from(sides, values, unit)


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise Breakdown("The result is too large to be a number.")
    return number


def transform(function: Callable[[Any], Any], value: Value, unit: Unit | None = None) -> Value:
    """Applies a function of numbers to a quantity, a curve or a spectrum."""
    if isinstance(value, Quantity):
        return Quantity(_finite(float(function(value.value))), unit or value.unit, value.path, at_mhz=value.at_mhz)
    if isinstance(value, Spectrum):
        return computed_from([value], function(value.values), unit or value.unit)
    if isinstance(value, Curve):
        return Curve(lambda axis: transform(function, value.on(axis), unit), reach=value.reach)
    return why_no_value(value)


def make_range(sign: str, left: Value, right: Value) -> Value:
    if not (isinstance(left, Quantity) and isinstance(right, Quantity)):
        return why_no_value(left, right)
    if sign == "to":
        return Interval(left.value, right.value, left.unit)
    # Beside a percentage, a percentage is in points: 50 % ± 5 % is 45 % to 55 %.
    is_share = (right.unit == PERCENT and left.unit != PERCENT) or right.unit.dimension != left.unit.dimension
    half = abs(left.value) * right.value if is_share else right.value
    return Interval(left.value - half, left.value + half, left.unit)
