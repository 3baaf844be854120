"""Comparisons and connectives, with unknown as a third truth."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from verifier.engine.arithmetic import numbers_of, transform, why_no_value
from verifier.engine.spectra import FREQUENCY, between, computed_from, pointwise, spectra_among, spread
from verifier.engine.values import (
    NO,
    POINT_SLACK,
    UNSURE,
    YES,
    Curve,
    Floats,
    Interval,
    Items,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    slack,
    unknown_among,
)

# Each takes left less right, and the slack within which they count as equal.
_ORDER: dict[str, Callable[[Any, float], Any]] = {
    "<": lambda excess, slack: excess < -slack,
    "<=": lambda excess, slack: excess <= slack,
    ">": lambda excess, slack: excess > slack,
    ">=": lambda excess, slack: excess >= -slack,
    "is": lambda excess, slack: abs(excess) <= slack,
    "is not": lambda excess, slack: abs(excess) > slack,
}


def compare(sign: str, left: Value, right: Value) -> Value:
    if isinstance(left, Quantity) and isinstance(right, Quantity):
        return bool(_ORDER[sign](left.value - right.value, slack(left.value, right.value)))
    if isinstance(left, Unknown) or isinstance(right, Unknown):
        return unknown_among((left, right))
    if isinstance(left, str | bool | None) or right is None:
        return (left == right) == (sign == "is") if sign.startswith("is") else why_no_value()
    if isinstance(left, Curve) or isinstance(right, Curve):
        return pointwise(partial(compare, sign), left, right)
    if isinstance(left, Quantity | Spectrum) and isinstance(right, Quantity | Spectrum):
        return _compare_points(sign, left, right)
    return (left is right) == (sign == "is")


def _compare_points(sign: str, left: Quantity | Spectrum, right: Quantity | Spectrum) -> Spectrum:
    sides = spectra_among(left, right)
    excess = np.subtract(numbers_of(left), numbers_of(right))
    truths = _ORDER[sign](excess, POINT_SLACK).view(np.int8) * np.int8(YES)
    if any(side.doubts.gaps is not None for side in sides):
        truths[np.isnan(excess)] = UNSURE
    result = computed_from(sides, truths, None)
    result.excess = excess
    return result


def is_given(value: Value) -> bool:
    if isinstance(value, Items) and value.maybe and not value.members:
        # A field of a list, which no entry gives.
        return not all(isinstance(entry.value, Unknown) for entry in value.maybe)
    return not isinstance(value, Unknown | None)


def negate(value: Value) -> Value:
    if isinstance(value, bool):
        return not value
    return transform(lambda truths: YES - truths, value)


def connect(word: str, left: Value, right: Value) -> Value:
    """`and` and `or`: false and unknown is false, true or unknown is true."""
    decisive = word == "or"
    if left is decisive or right is decisive:
        return decisive
    if left is None or right is None:
        return connect(word, why_no_value() if left is None else left, why_no_value() if right is None else right)
    if isinstance(left, bool):
        return right
    if isinstance(right, bool):
        return left
    if isinstance(left, Curve) or isinstance(right, Curve):
        return pointwise(partial(connect, word), left, right)
    if isinstance(left, Unknown) and isinstance(right, Unknown):
        return unknown_among((left, right))
    axis = spectra_among(left, right)[0].frequencies
    first, second = spread(left, axis), spread(right, axis)
    return computed_from([first, second], (np.maximum if decisive else np.minimum)(first.values, second.values), None)


def contains(value: Value, within: Value) -> Value:
    if isinstance(value, Unknown) or not isinstance(within, Interval | Items):
        return why_no_value(value, within)
    if isinstance(within, Interval):
        return _in_range(value, within)
    found: Value = False
    if value is FREQUENCY and within.members:
        found = Curve(partial(_in_ranges, within.members), keep=True)
    else:
        for member in within.members:
            found = connect("or", found, _matches(value, member))
            if found is True:
                return True
    doubt = unknown_among(entry.reason for entry in within.maybe if _matches(value, entry.value) is not False)
    return found if doubt is None else connect("or", found, doubt)


def _matches(value: Value, member: Value) -> Value:
    return _in_range(value, member) if isinstance(member, Interval) else compare("is", value, member)


def _in_range(value: Value, span: Interval) -> Value:
    if value is FREQUENCY:
        return Curve(partial(_in_ranges, [span]), span=span)
    above = compare(">=" if span.holds_bottom else ">", value, Quantity(span.low, span.unit))
    below = compare("<=" if span.holds_top else "<", value, Quantity(span.high, span.unit))
    return connect("and", above, below)


def _in_ranges(spans: Sequence[Value], axis: Floats) -> Spectrum:
    truths = np.full(len(axis), NO, np.int8)
    for span in spans:
        assert isinstance(span, Interval)
        truths[between(axis, span)] = YES
    return Spectrum(axis, truths, None)
