"""Makes spectra and curves of one another. They are always handled as whole arrays."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verifier.basics.units import MHZ, Unit
from verifier.engine.values import (
    CERTAIN,
    POINT_SLACK,
    UNSURE,
    YES,
    Absence,
    Breakdown,
    Curve,
    Doubts,
    Floats,
    Interval,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    unknown_among,
)

FREQUENCY = Curve(lambda axis: Spectrum(axis, axis, MHZ))
_NO_VALUE = Unknown(Absence("there is no value"))


def on_axis(value: Value, axis: Floats) -> Value:
    return value.on(axis) if isinstance(value, Curve) else value


def spread(value: Value, axis: Floats, unit: Unit | None = None) -> Spectrum:
    """Any value as a spectrum on this axis. An unknown one takes `unit`."""
    value = on_axis(value, axis)
    if isinstance(value, Spectrum):
        return value
    if isinstance(value, Quantity):
        return Spectrum(axis, np.full(len(axis), value.value), value.unit)
    if isinstance(value, bool):
        return Spectrum(axis, np.full(len(axis), YES if value else 0, np.int8), None)
    unsure = np.full(len(axis), np.nan) if unit else np.full(len(axis), UNSURE, np.int8)
    return Spectrum(axis, unsure, unit, doubts=Doubts(value if isinstance(value, Unknown) else _NO_VALUE))


def spectra_among(left: Value, right: Value) -> list[Spectrum]:
    """The sides that are spectra, once it is sure that they can be worked on point by point."""
    sides = [side for side in (left, right) if isinstance(side, Spectrum)]
    first, last = sides[0].frequencies, sides[-1].frequencies
    if first is not last and not np.array_equal(first, last):
        raise Breakdown("The two traces do not have the same frequencies.")
    return sides


def computed_from(sides: list[Spectrum], values: NDArray[Any], unit: Unit | None) -> Spectrum:
    """New values at the sides' points. Every pointwise result is made here, so none loses a side's doubts."""
    first, last = sides[0], sides[-1]
    origin = first.origin or last.origin
    if first.doubts is CERTAIN and last.doubts is CERTAIN:
        return Spectrum(first.frequencies, values, unit, origin)
    masks = [side.doubts.may_not_belong for side in sides if side.doubts.may_not_belong is not None]
    may_not_belong = reduce(np.logical_or, masks) if masks else None
    if may_not_belong is not None:
        values = np.where(may_not_belong, np.nan if unit else np.int8(UNSURE), values)
    gaps = unknown_among(side.doubts.gaps for side in sides)
    further_points = unknown_among(side.doubts.further_points for side in sides)
    return Spectrum(first.frequencies, values, unit, origin, Doubts(gaps, further_points, may_not_belong))


def pointwise(combine: Callable[[Value, Value], Value], left: Value, right: Value) -> Value:
    """Brings a curve onto the other side's points, or else leaves the work until there are points."""
    points = left if isinstance(left, Spectrum) else right
    if isinstance(points, Spectrum):
        return combine(on_axis(left, points.frequencies), on_axis(right, points.frequencies))
    return Curve(lambda axis: combine(on_axis(left, axis), on_axis(right, axis)), reach=_shared_reach(left, right))


def _shared_reach(left: Value, right: Value) -> tuple[Interval, ...] | None:
    reaches = [side.reach for side in (left, right) if isinstance(side, Curve) and side.reach is not None]
    if len(reaches) < 2:
        return reaches[0] if reaches else None
    overlaps = (_overlap(mine, theirs) for mine in reaches[0] for theirs in reaches[1])
    return tuple(span for span in overlaps if span.low < span.high)


def _overlap(first: Interval, second: Interval) -> Interval:
    low, high = max(first.low, second.low), min(first.high, second.high)
    holds_top = all(span.holds_top or span.high > high for span in (first, second))
    holds_bottom = all(span.holds_bottom or span.low < low for span in (first, second))
    return Interval(low, high, MHZ, holds_top, holds_bottom)


def bounds_of(span: Interval) -> tuple[float, float]:
    """The frequencies between which its points lie, each edge moved a hair to the side that holds it or not."""
    bottom = span.low - POINT_SLACK if span.holds_bottom else span.low + POINT_SLACK
    top = span.high + POINT_SLACK if span.holds_top else span.high - POINT_SLACK
    return bottom, top


def between(axis: Floats, span: Interval) -> slice:
    bottom, top = bounds_of(span)
    return slice(axis.searchsorted(bottom), axis.searchsorted(top))


def partial_curve(
    unit: Unit, sample: Callable[[Floats], Floats], reason: Absence, reach: tuple[Interval, ...] | None = None
) -> Curve:
    """A curve that is NaN where it has no value."""

    def spectrum(axis: Floats) -> Spectrum:
        values = sample(axis)
        return Spectrum(axis, values, unit, doubts=Doubts(Unknown(reason)) if np.isnan(values).any() else CERTAIN)

    return Curve(spectrum, keep=True, reach=reach)


def interpolated(frequencies: Floats, values: Floats, unit: Unit, *, logarithmic: bool, reason: Absence) -> Curve:
    whole = Interval(float(frequencies[0]), float(frequencies[-1]), MHZ)

    def scaled(axis: Floats) -> Floats:
        return np.log(np.maximum(axis, POINT_SLACK)) if logarithmic else axis

    def sample(axis: Floats) -> Floats:
        result = np.full(len(axis), np.nan)
        inside = between(axis, whole)
        result[inside] = np.interp(scaled(axis[inside]), scaled(frequencies), values)
        return result

    return partial_curve(unit, sample, reason, reach=(whole,))
