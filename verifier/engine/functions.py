"""The built-in functions. None of them knows a standard.

`call` hands a function only values that are wholly known, so a function need not think of doubts at all.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from verifier.basics.units import MHZ, PLAIN, difference_of
from verifier.engine import frequency_functions as along
from verifier.engine import trace_functions
from verifier.engine.arithmetic import calculate, transform
from verifier.engine.point_operators import why_no_points
from verifier.engine.values import (
    Absence,
    Breakdown,
    Items,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    doubt_about,
    identity,
    members_of,
    unknown_among,
)
from verifier.language import checked as c
from verifier.language.types import Type


def _count(items: Items | Spectrum) -> Quantity:
    if isinstance(items, Items):
        return Quantity(len(items.members), PLAIN, items.path, detail=items)
    return Quantity(len(items), PLAIN, items.origin if isinstance(items.origin, str) else "", detail=items)


def _distinct(items: Items) -> Items:
    members: dict[object, Value] = {}
    for member in items.members:
        members.setdefault(identity(member), member)
    maybe = [entry for entry in items.maybe if identity(entry.value) not in members]
    return Items(list(members.values()), maybe, items.path)


def _extreme(sign: int, items: Items | Spectrum) -> Quantity:
    if isinstance(items, Spectrum):
        return items.quantity(int(items.values.argmax() if sign > 0 else items.values.argmin()))
    return max(members_of(items, Quantity), key=lambda member: (sign * member.value, -(member.at_mhz or 0)))


def _frequency_of_max(points: Spectrum) -> Quantity:
    top = _extreme(1, points)
    return Quantity(top.at_mhz or 0.0, MHZ, top.path)


def _sum(items: Items) -> Value:
    return reduce(partial(calculate, "+"), items.members)


def _mean(items: Items) -> Quantity:
    """Its place in the record is that of the value which raises it most."""
    highest = _extreme(1, items)
    total = math.fsum(member.value / len(items.members) for member in members_of(items, Quantity))
    return Quantity(total, highest.unit, highest.path)


def _stdev(items: Items) -> Quantity:
    if len(items.members) < 2:
        raise Breakdown("A standard deviation needs two values or more.")
    mean = _mean(items)
    spread = math.hypot(*(member.value - mean.value for member in members_of(items, Quantity)))
    return Quantity(spread / math.sqrt(len(items.members) - 1), difference_of(mean.unit))


def _log10(numbers: Any) -> Any:
    if np.any(numbers <= 0):
        raise Breakdown("This takes the logarithm of zero or less.")
    return np.log10(numbers)


def _sqrt(numbers: Any) -> Any:
    if np.any(numbers < 0):
        raise Breakdown("This takes the root of a negative number.")
    return np.sqrt(numbers)


def _plain(function: Callable[[Any], Any]) -> Callable[[Value], Value]:
    return partial(transform, function, unit=PLAIN)


# These carry the doubts of a partly known list or trace into their result, so they may be given one.
_ON_PARTS: dict[str, Callable[..., Value]] = {
    "distinct": _distinct,
    "merge": along.merge,
    "log10": _plain(_log10),
    "sqrt": _plain(_sqrt),
    # Rounded first, so that a quotient that floating point left a hair above 3 is not 4.
    "ceil": _plain(lambda numbers: np.ceil(np.round(numbers, 11))),
    "floor": _plain(lambda numbers: np.floor(np.round(numbers, 11))),
    "abs": partial(transform, np.abs),
    "tan": _plain(lambda degrees: np.tan(np.radians(degrees))),
}
# These have no value for an empty list or trace.
_ON_VALUES: dict[str, Callable[..., Value]] = {
    "first": lambda items: items.members[0],
    "max": partial(_extreme, 1),
    "min": partial(_extreme, -1),
    "sum": _sum,
    "mean": _mean,
    "stdev": _stdev,
    "frequency_of_max": _frequency_of_max,
}
FUNCTIONS: dict[str, Callable[..., Value]] = {
    **_ON_PARTS,
    **_ON_VALUES,
    "count": _count,
    "point": along.point,
    "highest_near": along.highest_near,
    "nearest_in": along.nearest_in,
    "nearest_in_reach": along.nearest_in,
    "lowest_near": trace_functions.lowest_near,
    "highest_by_range": trace_functions.highest_by_range,
    "held_past_ends": trace_functions.held_past_ends,
    "near_copies_among": trace_functions.near_copies_among,
    "distance_to": along.distance_to,
    "widest_step": along.widest_step,
    "widest_gap": along.widest_gap,
    "covered": along.covered,
    "ranges_with_value": along.ranges_with_value,
    "width": lambda span: Quantity(span.high - span.low, MHZ),
}


def call(node: c.Function, arguments: Sequence[Value]) -> Value:
    name = node.name
    unknown = unknown_among(arguments)
    if unknown is None and name not in _ON_PARTS:
        unknown = unknown_among(map(doubt_about, arguments))
    if unknown is not None:
        return unknown
    if node.type.is_blank or any(argument is None for argument in arguments):
        return _no_value(name, arguments)
    for argument, checked in zip(arguments, node.arguments, strict=True):
        if not _has_its_points(argument, checked.type):
            return why_no_points(argument)
    if name in _ON_VALUES and _is_empty(arguments[0]):
        return _no_value(name, arguments)
    result = FUNCTIONS[name](*arguments)
    if isinstance(result, Spectrum) and not len(result):
        # Of no traces at all, only the checker knows the unit.
        return Spectrum(result.frequencies, result.values, node.type.unit, result.origin, result.doubts)
    return result


def _has_its_points(value: Value, checked: Type) -> bool:
    if checked.item and checked.item.over == "points" and isinstance(value, Items):
        return all(isinstance(member, Spectrum) for member in value.members)
    return checked.over != "points" or isinstance(value, Spectrum)


def _is_empty(value: Value) -> bool:
    return not (value.members if isinstance(value, Items) else isinstance(value, Spectrum) and len(value))


def _no_value(name: str, arguments: Sequence[Value]) -> Unknown:
    doubt = unknown_among(map(doubt_about, arguments))
    return Unknown(Absence(f"there is no value to take the {name.replace('_', ' ')} of")) if doubt is None else doubt
