"""The values of a pack's tables, curves and bands."""

from collections.abc import Sequence

import numpy as np

from verifier.basics.units import MHZ, Unit
from verifier.engine.logic import contains
from verifier.engine.point_operators import read_at
from verifier.engine.spectra import FREQUENCY, between, computed_from, spread
from verifier.engine.value_text import band_label, show, span_of
from verifier.engine.values import (
    CERTAIN,
    Absence,
    Breakdown,
    Curve,
    Doubts,
    Floats,
    Interval,
    Items,
    Placed,
    Quantity,
    Spectrum,
    Thing,
    Unknown,
    Value,
    unknown_among,
)
from verifier.language import checked as c
from verifier.language import syntax as s
from verifier.language.table_keys import counts_things, edges, key_unit
from verifier.record.vocabulary import terms_of


def row_spans(rows: c.Rows) -> dict[c.Row, Interval]:
    """In rising order. Where two rows meet, the upper holds the edge, unless it says `above` or has no value."""
    keyed = sorted((row for row in rows.rows if row.syntax.low), key=lambda row: edges(row.syntax))
    is_curve, unit = rows.table.keyword == "curve", key_unit(rows.table)
    holding = [row for row in keyed if not row.syntax.above and not (is_curve and _is_gap(row))]
    taken = set() if counts_things(rows.table) else {edges(row.syntax)[0] for row in holding}
    spans = {}
    for row in keyed:
        low, high = edges(row.syntax)
        spans[row] = Interval(
            low, high, unit, holds_top=low == high or high not in taken, holds_bottom=not row.syntax.above
        )
    return spans


def _is_gap(row: c.Row) -> bool:
    return isinstance(row.syntax.value, s.Constant) and row.syntax.value.value is None


def row_for(table: c.Rows, key: Quantity) -> c.Row:
    holding = [row for row, span in row_spans(table).items() if contains(key, span)]
    rows = holding or [row for row in table.rows if not row.syntax.low]
    if not rows:
        raise Breakdown(f"The table {table.table.own_name} has no row for {show(key)}.")
    return rows[0]


def curve(rows: c.Rows, values: Sequence[Value]) -> Value:
    """`values` are those of its rows, as written. A row of `nothing` is a gap, in which the curve is unknown."""
    unknown = unknown_among(values)
    if unknown is not None:
        return unknown
    value_of = dict(zip(rows.rows, values, strict=True))
    pieces = {span: value_of[row] for row, span in row_spans(rows).items() if value_of[row] is not None}
    reach = _joined_ranges(list(pieces))
    where = f"outside {' and '.join(map(span_of, reach))}" if reach else "anywhere"
    outside = Unknown(Absence(f"the {rows.table.own_name.replace('_', ' ')} has no value {where}"))
    unit = rows.type.unit

    def sample(axis: Floats) -> Spectrum:
        numbers = np.full(len(axis), np.nan)
        reasons: list[Value] = []
        points_reached = 0
        for span, value in pieces.items():
            inside = between(axis, span)
            part = spread(value, axis[inside], unit)
            numbers[inside] = part.values
            points_reached += len(part)
            reasons.append(part.doubts.gaps)
        gaps = unknown_among([outside if points_reached < len(axis) else None, *reasons])
        return Spectrum(axis, numbers, unit, doubts=CERTAIN if gaps is None else Doubts(gaps))

    return Curve(sample, keep=True, reach=reach) if pieces else outside


def _joined_ranges(rising: list[Interval]) -> tuple[Interval, ...]:
    joined: list[Interval] = []
    for span in rising:
        if joined and joined[-1].high == span.low:
            joined[-1] = joined[-1]._replace(high=span.high, holds_top=span.holds_top)
        else:
            joined.append(span._replace(unit=MHZ))
    return tuple(joined)


def curve_at(whole: Value, frequency: Value, unit: Unit) -> Value:
    """`curve(f)`, where f may itself vary with frequency."""
    if frequency is FREQUENCY:
        return whole
    if isinstance(frequency, Curve) and not isinstance(whole, Unknown):
        return Curve(lambda axis: curve_at(whole, frequency.on(axis), unit))
    if not isinstance(frequency, Spectrum) or isinstance(whole, Unknown):
        return read_at(whole, frequency, unit)
    order = frequency.values.argsort()
    found = spread(whole, frequency.values[order], unit)
    unsorted = Spectrum(frequency.frequencies, found.values[order.argsort()], unit, doubts=found.doubts)
    return computed_from([frequency, unsorted], unsorted.values, unit)


def bands(rows: c.Rows, values: Sequence[Value]) -> Items:
    value_of = dict(zip(rows.rows, values, strict=True))
    return Items([PackBand(span._replace(unit=MHZ), value_of[row]) for row, span in row_spans(rows).items()])


class PackBand(Thing):
    """A sub-band that the rule pack states, not the record."""

    kind, path = "sub_band", ""

    def __init__(self, span: Interval, characteristic: Value) -> None:
        self._span = span
        numbers = {"from": span.low, "to": span.high}
        if isinstance(characteristic, Quantity):
            numbers["characteristic"] = characteristic.value
        terms = terms_of(self.kind)
        self._fields = {
            name: Placed(Quantity(value, MHZ, title=terms[name].title), "") for name, value in numbers.items()
        }
        self._fields["range"] = Placed(span, "")
        if isinstance(characteristic, Unknown):
            self._fields["characteristic"] = Placed(characteristic, "")

    @property
    def label(self) -> str:
        return band_label(self._span.low, self._span.high)

    def field(self, name: str) -> Placed:
        known = self._fields.get(name)
        return known or self._lacks("characteristic frequency" if name == "characteristic" else name)

    def fact(self, key: str) -> Placed:
        return self._lacks(key.rpartition(".")[2].replace("_", " "))

    def _lacks(self, title: str) -> Placed:
        return Placed(Unknown(Absence(f"the rules give it no {title}", "", self.label)), "")
