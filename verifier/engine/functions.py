"""The built-in functions. None of them knows a standard."""

import math
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from verifier.basics.units import MHZ, PLAIN, difference_of
from verifier.engine import frequency_functions as along
from verifier.engine import trace_functions
from verifier.engine.operations import calculate, transform
from verifier.engine.spectra import Spectrum
from verifier.engine.values import Absence, Breakdown, Items, Quantity, Unknown, Value, identity, unknown_among


def _count(items: Items | Spectrum) -> Value:
    if isinstance(items, Items):
        return Quantity(len(items.members), PLAIN, items.path, detail=items)
    return Quantity(len(items), PLAIN, items.origin if isinstance(items.origin, str) else "", detail=items)


def _distinct(items: Items) -> Items:
    members = {identity(member): member for member in reversed(items.members)}
    ordered = [members[key] for key in dict.fromkeys(map(identity, items.members))]
    return Items(ordered, [entry for entry in items.maybe if identity(entry[0]) not in members], items.path)


def _extreme(sign: int, items: Items | Spectrum) -> Value:
    if isinstance(items, Spectrum):
        return items.quantity(int((items.values.argmax if sign > 0 else items.values.argmin)()))
    return max(items.members, key=lambda member: (sign * member.value, -(member.at_mhz or 0)))


def _sum(items: Items) -> Value:
    return reduce(partial(calculate, "+"), items.members)


def _mean(items: Items) -> Quantity:
    """Its place in the record is that of the value which raises it most."""
    highest = _extreme(1, items)
    return Quantity(
        math.fsum(member.value for member in items.members) / len(items.members), highest.unit, highest.path
    )


def _stdev(items: Items) -> Quantity:
    if len(items.members) < 2:
        raise Breakdown("A standard deviation needs two values or more.")
    mean = _mean(items)
    squares = math.fsum((member.value - mean.value) ** 2 for member in items.members)
    return Quantity(math.sqrt(squares / (len(items.members) - 1)), difference_of(mean.unit))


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


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "count": _count,
    "distinct": _distinct,
    "first": lambda items: items.members[0],
    "max": partial(_extreme, 1),
    "min": partial(_extreme, -1),
    "sum": _sum,
    "mean": _mean,
    "stdev": _stdev,
    "log10": _plain(_log10),
    "sqrt": _plain(_sqrt),
    # Rounded first, so that a quotient that floating point left a hair above 3 is not 4.
    "ceil": _plain(lambda numbers: np.ceil(np.round(numbers, 11))),
    "floor": _plain(lambda numbers: np.floor(np.round(numbers, 11))),
    "abs": partial(transform, np.abs),
    "tan": _plain(lambda degrees: np.tan(np.radians(degrees))),
    "merge": along.merge,
    "point": along.point,
    "frequency_of_max": lambda points: Quantity((top := _extreme(1, points)).at_mhz, MHZ, top.path),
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
    "width": lambda span: Quantity(span.high - span.low, MHZ),
}
# These say something useful about a list or a trace that is only partly known.
_TAKE_PARTS = {"distinct", "merge", "highest_near", "nearest_in", "log10", "sqrt", "ceil", "floor", "abs", "tan"}
_TAKE_PARTS |= {"nearest_in_reach"}
_NEED_VALUES = {"first", "max", "min", "sum", "mean", "stdev", "frequency_of_max"}


def call(name: str, arguments: list[Value]) -> Value:
    if (unknown := unknown_among(arguments)) is not None:
        return unknown
    if name not in _TAKE_PARTS and (unknown := unknown_among(map(_doubt, arguments))) is not None:
        return unknown
    if any(argument is None for argument in arguments) or (name in _NEED_VALUES and not _count(arguments[0]).value):
        return Unknown(Absence(f"there is no value to take the {name.replace('_', ' ')} of"))
    return FUNCTIONS[name](*arguments)


def _doubt(value: Value) -> Unknown | None:
    if type(value) is Spectrum:
        return value.unknown()
    return value.doubt if type(value) is Items and value.maybe else None
