"""Built-in functions that read a trace or a table range by range, or hold traces against each other."""

import numpy as np

from verifier.basics.units import DB, MHZ
from verifier.engine import frequency_functions as along
from verifier.engine.similar_traces import near_copy_groups
from verifier.engine.spectra import bounds_of, partial_curve, spread
from verifier.engine.values import (
    POINT_SLACK,
    Curve,
    Floats,
    Interval,
    Items,
    Quantity,
    Spectrum,
    Thing,
    Value,
    members_of,
)


def near_copies_among(scans: Items, tolerance: Quantity, share: Quantity) -> Items:
    """Scans without points are nobody's copy."""
    traced: list[Value] = []
    traces: list[Spectrum] = []
    for scan in members_of(scans, Thing):
        trace = scan.field("trace").value
        numbers = trace.field("decibels").value if isinstance(trace, Thing) else None
        if isinstance(numbers, Spectrum):
            traced.append(scan)
            traces.append(numbers)
    axes = [trace.frequencies for trace in traces]
    groups = near_copy_groups(axes, [trace.values for trace in traces], tolerance.value, share.value)
    return Items([Items([traced[index] for index in group]) for group in groups])


def highest_by_range(points: Spectrum, spans: Items) -> Spectrum:
    """The highest value of each range that holds a point, placed at the middle of that range."""
    ranges = members_of(spans, Interval)
    places = points.frequencies.searchsorted([edge for span in ranges for edge in bounds_of(span)]).tolist()
    found = [
        ((span.low + span.high) / 2, np.maximum.reduce(points.values[start:end]))
        for span, start, end in zip(ranges, places[::2], places[1::2], strict=True)
        if start < end
    ]
    middles, maxima = np.array(sorted(found), dtype=float).reshape(-1, 2).T
    return Spectrum(middles, maxima, points.unit)


def lowest_near(points: Spectrum, distance: Value) -> Curve:
    """The distance may itself vary with frequency."""

    def sample(axis: Floats) -> Floats:
        reach = spread(distance, axis, MHZ).values + POINT_SLACK
        starts, ends = points.frequencies.searchsorted(axis - reach), points.frequencies.searchsorted(axis + reach)
        return -along.window_maxima(-points.values, starts, ends)

    assert points.unit
    return partial_curve(points.unit, sample, along.NONE_NEAR)


def held_past_ends(table: Value, share: Quantity) -> Value:
    """A table whose end values hold for a share of their frequency beyond it. A curve without ends stays as it is."""
    if not isinstance(table, Curve) or not table.reach:
        return table
    first, last = table.reach[0].low, table.reach[-1].high
    lowest = first * (1 - share.value) - POINT_SLACK
    highest = last * (1 + share.value) + POINT_SLACK

    def sample(axis: Floats) -> Value:
        if not len(axis) or (first <= axis[0] and axis[-1] <= last):
            return table.on(axis)
        moved = np.where((axis >= lowest) & (axis <= highest), axis.clip(first, last), axis)
        found = spread(table, moved, DB)
        return Spectrum(axis, found.values, found.unit, doubts=found.doubts)

    return Curve(sample, keep=True, reach=table.reach)
