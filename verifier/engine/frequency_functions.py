"""The built-in functions that work along the frequency axis."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from verifier.basics.units import MHZ, PLAIN
from verifier.engine.spectra import between, partial_curve
from verifier.engine.values import (
    CERTAIN,
    POINT_SLACK,
    Absence,
    Curve,
    Doubts,
    Floats,
    Interval,
    Items,
    Quantity,
    Spectrum,
    Unknown,
    Value,
    members_of,
    unknown_among,
)

NONE_NEAR = Absence("no point lies near enough")


def merge(items: Items) -> Value:
    parts = members_of(items, Spectrum)
    if not items.maybe and len(parts) == 1:
        return parts[0]
    if not parts:
        return items.unknown() if items.maybe else Spectrum(np.empty(0), np.empty(0), PLAIN)
    frequencies = np.concatenate([part.frequencies for part in parts])
    order = frequencies.argsort(kind="stable")
    values = np.concatenate([part.values for part in parts])[order]
    return Spectrum(frequencies[order], values, parts[0].unit, tuple(parts), _merged_doubts(items, parts, order))


def _merged_doubts(items: Items, parts: list[Spectrum], order: NDArray[np.intp]) -> Doubts:
    if not items.maybe and all(part.doubts is CERTAIN for part in parts):
        return CERTAIN
    masks = [
        np.zeros(len(part), dtype=bool) if part.doubts.may_not_belong is None else part.doubts.may_not_belong
        for part in parts
    ]
    may_not_belong = np.concatenate(masks)[order]
    return Doubts(
        gaps=unknown_among(part.doubts.gaps for part in parts),
        further_points=unknown_among([items.unknown(), *(part.doubts.further_points for part in parts)]),
        may_not_belong=may_not_belong if may_not_belong.any() else None,
    )


def point(frequency: Quantity, level: Quantity) -> Spectrum:
    return Spectrum(np.array([frequency.value]), np.array([level.value], dtype=float), level.unit, level.path)


def window_maxima(values: Floats, starts: NDArray[np.intp], ends: NDArray[np.intp]) -> Floats:
    """The maximum of each values[start:end], from windows that double in width."""
    result, sizes, width = np.full(len(starts), np.nan), ends - starts, 1
    widest = sizes.max(initial=0)
    while width <= widest:
        fitting = np.flatnonzero((sizes >= width) & (sizes < 2 * width))
        result[fitting] = np.fmax(values[starts[fitting]], values[ends[fitting] - width])
        values, width = np.fmax(values[:-width], values[width:]), 2 * width
    return result


def highest_near(points: Spectrum, distance: Quantity) -> Curve:
    def sample(axis: Floats) -> Floats:
        reach = distance.value + POINT_SLACK
        starts, ends = points.frequencies.searchsorted(axis - reach), points.frequencies.searchsorted(axis + reach)
        return window_maxima(points.values, starts, ends)

    assert points.unit
    return partial_curve(points.unit, sample, NONE_NEAR)


def _distances(frequencies: Floats, axis: Floats) -> Floats:
    fenced = np.concatenate([[-np.inf], frequencies, [np.inf]])
    above = fenced.searchsorted(axis)
    return np.asarray(np.minimum(fenced[above] - axis, axis - fenced[above - 1]))


def nearest_in(points: Spectrum, spans: Items, farthest: Quantity | None = None) -> Curve:
    """Within each range, the value of that range's nearest point; of several as near, the highest."""

    def sample(axis: Floats) -> Floats:
        result = np.full(len(axis), np.nan)
        for span in members_of(spans, Interval):
            inside, own = between(axis, span), points.take(between(points.frequencies, span))
            if len(own) and inside.start < inside.stop:
                reach = _distances(own.frequencies, axis[inside])
                reach = np.minimum(reach, farthest.value if farthest else np.inf) + POINT_SLACK
                starts, ends = (own.frequencies.searchsorted(axis[inside] + side * reach) for side in (-1, 1))
                result[inside] = np.fmax(result[inside], window_maxima(own.values, starts, ends))
        return result

    assert points.unit
    return partial_curve(points.unit, sample, NONE_NEAR)


def distance_to(points: Spectrum) -> Curve:
    return Curve(lambda axis: Spectrum(axis, _distances(points.frequencies, axis), MHZ), keep=True)


def _width_of(low: float, high: float) -> Quantity:
    return Quantity(high - low, MHZ, detail=Interval(low, high, MHZ) if high > low else None)


def widest_step(points: Spectrum, span: Interval) -> Quantity:
    inside = between(points.frequencies, span)
    frequencies = points.frequencies[max(inside.start - 1, 0) : inside.stop + 1]
    if len(frequencies) < 2:
        return Quantity(0, MHZ)
    if frequencies[0] < span.low or frequencies[-1] > span.high:
        frequencies = frequencies.clip(span.low, span.high)
    index = int(np.diff(frequencies).argmax())
    return _width_of(float(frequencies[index]), float(frequencies[index + 1]))


def _gaps(spans: Items, whole: Interval) -> Iterator[tuple[float, float]]:
    reached = whole.low
    for low, high in sorted((span.low, span.high) for span in members_of(spans, Interval) if span.low < whole.high):
        if low > reached:
            yield reached, low
        reached = max(reached, high)
    if reached < whole.high:
        yield reached, whole.high


def widest_gap(spans: Items, whole: Interval) -> Quantity:
    widths = (_width_of(low, high) for low, high in _gaps(spans, whole))
    return max(widths, key=lambda width: width.value, default=Quantity(0, MHZ))


def covered(spans: Items, whole: Interval) -> Quantity:
    return Quantity(whole.high - whole.low - sum(high - low for low, high in _gaps(spans, whole)), MHZ)


def ranges_with_value(curve: Value) -> Value:
    if not isinstance(curve, Curve) or curve.reach is None:
        return Unknown(Absence("this does not come from the rows of a curve or a table, so it has no ranges"))
    return Items(curve.reach)
