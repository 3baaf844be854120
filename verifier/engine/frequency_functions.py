"""The built-in functions that work along the frequency axis."""

from collections.abc import Iterator

import numpy as np

from verifier.basics.units import FIELD_STRENGTH, MHZ
from verifier.engine.spectra import POINT_SLACK, Curve, Floats, Spectrum, between, partial_curve
from verifier.engine.values import Absence, Interval, Items, Quantity, Value, unknown_among

_NONE_NEAR = Absence("no point lies near enough")


def merge(items: Items) -> Value:
    parts: list[Spectrum] = list(items.members)
    if not items.maybe and len(parts) == 1:
        return parts[0]
    if not parts:
        return items.doubt if items.maybe else Spectrum(np.empty(0), np.empty(0), FIELD_STRENGTH)
    frequencies = np.concatenate([part.frequencies for part in parts])
    order = frequencies.argsort(kind="stable")
    values = np.concatenate([part.values for part in parts])[order]
    gaps = unknown_among(part.gaps for part in parts)
    doubt = unknown_among([items.doubt, *(part.doubt for part in parts)])
    return Spectrum(frequencies[order], values, parts[0].unit, tuple(parts), gaps, doubt)


def point(frequency: Quantity, level: Quantity) -> Spectrum:
    return Spectrum(np.array([frequency.value]), np.array([level.value], dtype=float), level.unit, level.path)


def window_maxima(values: Floats, starts: np.ndarray, ends: np.ndarray) -> Floats:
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
    return partial_curve(points.unit, sample, _NONE_NEAR)


def _distances(frequencies: Floats, axis: Floats) -> Floats:
    fenced = np.concatenate([[-np.inf], frequencies, [np.inf]])
    above = fenced.searchsorted(axis)
    return np.asarray(np.minimum(fenced[above] - axis, axis - fenced[above - 1]))


def nearest_in(points: Spectrum, spans: Items, farthest: Quantity | None = None) -> Curve:
    """Within each range, the value of that range's nearest point; of several as near, the highest."""

    def sample(axis: Floats) -> Floats:
        result = np.full(len(axis), np.nan)
        for span in spans.members:
            inside, own = between(axis, span), points.take(between(points.frequencies, span))
            if len(own) and inside.start < inside.stop:
                reach = _distances(own.frequencies, axis[inside])
                reach = np.minimum(reach, farthest.value if farthest else np.inf) + POINT_SLACK
                starts, ends = (own.frequencies.searchsorted(axis[inside] + side * reach) for side in (-1, 1))
                result[inside] = np.fmax(result[inside], window_maxima(own.values, starts, ends))
        return result

    assert points.unit
    return partial_curve(points.unit, sample, _NONE_NEAR)


def distance_to(points: Spectrum) -> Curve:
    return Curve(lambda axis: Spectrum(axis, _distances(points.frequencies, axis), MHZ), keep=True)


def _width_of(low: float, high: float) -> Quantity:
    return Quantity(high - low, MHZ, detail=Interval(low, high, MHZ) if high > low else None)


def widest_step(points: Spectrum, span: Interval) -> Quantity:
    inside = between(points.frequencies, span)
    frequencies = points.frequencies[max(inside.start - 1, 0) : inside.stop + 1].clip(span.low, span.high)
    if len(frequencies) < 2:
        return Quantity(0, MHZ)
    index = int(np.diff(frequencies).argmax())
    return _width_of(float(frequencies[index]), float(frequencies[index + 1]))


def _gaps(spans: Items, whole: Interval) -> Iterator[tuple[float, float]]:
    reached = whole.low
    for low, high in sorted((span.low, span.high) for span in spans.members if span.low < whole.high):
        if low > reached:
            yield reached, low
        reached = max(reached, high)
    if reached < whole.high:
        yield reached, whole.high


def widest_gap(spans: Items, whole: Interval) -> Quantity:
    return _width_of(*max(_gaps(spans, whole), key=lambda gap: gap[1] - gap[0], default=(0, 0)))


def covered(spans: Items, whole: Interval) -> Quantity:
    return Quantity(whole.high - whole.low - sum(high - low for low, high in _gaps(spans, whole)), MHZ)
