"""`where`, `at` and `otherwise`: the operators that choose points or fill them in."""

from functools import partial

import numpy as np

from verifier.basics.units import Unit
from verifier.engine.arithmetic import why_no_value
from verifier.engine.spectra import between, computed_from, on_axis, pointwise, spectra_among, spread
from verifier.engine.values import (
    CERTAIN,
    NO,
    UNSURE,
    YES,
    Absence,
    Curve,
    Doubts,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    unknown_among,
)

_NO_TRACE = Unknown(Absence("there is no trace at whose points this could be told"))


def why_no_points(value: Value) -> Unknown:
    """For what stands where points were expected: `otherwise` may have put one value in place of a whole trace."""
    return why_no_value(value) if isinstance(value, Unknown | None) else _NO_TRACE


def keep_where(points: Value, condition: Value) -> Value:
    """A point that may or may not belong stays, with an unknown value."""
    if not isinstance(points, Spectrum):
        return why_no_points(points)
    if isinstance(condition, bool):
        return points if condition else points.take(slice(0))
    if isinstance(condition, Curve) and condition.span:
        return points.take(between(points.frequencies, condition.span))
    truths = spread(condition, points.frequencies)
    if truths.doubts.gaps is not None:
        doubts = truths.doubts._replace(may_not_belong=truths.values == UNSURE)
        truths = Spectrum(truths.frequencies, truths.values, None, truths.origin, doubts)
    return computed_from(spectra_among(points, truths), points.values, points.unit).take(truths.values != NO)


def read_at(curve: Value, place: Value, unit: Unit | None) -> Value:
    """`unit` is that of the curve, or None for a condition."""
    if isinstance(curve, Unknown | None) or not isinstance(place, Spectrum | Quantity):
        return why_no_value(curve, place)
    if isinstance(place, Spectrum):
        found = spread(curve, place.frequencies, unit)
        return computed_from([_without_values(place), found], found.values, found.unit)
    there = on_axis(curve, np.array([place.value]))
    if not isinstance(there, Spectrum):
        return there
    unknown = there.unknown()
    if unknown is not None:
        return unknown
    return there.quantity(0) if there.unit else bool(there.values[0] == YES)


def _without_values(place: Spectrum) -> Spectrum:
    """Only where its points lie matters, so gaps in its values do not."""
    if place.doubts is CERTAIN or place.doubts.may_not_belong is not None:
        return place
    doubts = Doubts(further_points=place.doubts.further_points)
    return Spectrum(place.frequencies, place.values, place.unit, place.origin, doubts)


def needs_fallback(value: Value) -> bool:
    if isinstance(value, Spectrum):
        return value.doubts.gaps is not None
    return isinstance(value, Unknown | Curve | None)


def fall_back(first: Value, second: Value) -> Value:
    if not needs_fallback(first):
        return first
    if isinstance(first, Curve):
        filled_curve = pointwise(fall_back, first, second)
        return Curve(partial(on_axis, filled_curve)) if isinstance(filled_curve, Curve) else filled_curve
    if not isinstance(first, Spectrum):
        return unknown_among((first, second)) if isinstance(second, Unknown) else second
    filling = spread(second, first.frequencies, first.unit)
    spectra_among(first, filling)
    gaps = None if filling.doubts.gaps is None else unknown_among((first.doubts.gaps, filling.doubts.gaps))
    further_points = unknown_among((first.doubts.further_points, filling.doubts.further_points))
    doubts = CERTAIN if gaps is None and further_points is None else Doubts(gaps, further_points)
    values = np.where(first.is_unsure(), filling.values, first.values)
    return Spectrum(first.frequencies, values, first.unit, first.origin or filling.origin, doubts)
