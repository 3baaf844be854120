"""The values of a pack's tables, curves and bands."""

from collections.abc import Callable

import numpy as np

from verifier.basics.units import MHZ
from verifier.engine.operations import contains, read_at
from verifier.engine.phrases import show, span_of
from verifier.engine.spectra import FREQUENCY, Curve, Floats, Spectrum, between, spread
from verifier.engine.things import PackBand
from verifier.engine.values import Absence, Breakdown, Interval, Items, Quantity, Unknown, Value, unknown_among
from verifier.engine.world import World
from verifier.language.declarations import Table, TableRow
from verifier.language.syntax import Expression
from verifier.language.tables import counts_things, edges, key_unit, keyed_rows
from verifier.record.models import SubBand

Evaluate = Callable[[Expression, dict[str, Value]], Value]


def _spans(table: Table) -> list[tuple[Interval, TableRow]]:
    """A row holds its upper end unless the next row starts there."""
    rows, unit, inclusive = keyed_rows(table), key_unit(table), counts_things(table)
    starts = {edges(row)[0] for row in rows}
    return [
        (Interval(*edges(row), unit, inclusive or not row.high or edges(row)[1] not in starts), row) for row in rows
    ]


def table_value(table: Table, key: Value, evaluate: Evaluate) -> Value:
    if type(key) is not Quantity:
        return key
    rows = [row for span, row in _spans(table) if contains(key, span)] or [row for row in table.rows if not row.low]
    if not rows:
        raise Breakdown(f"The table {table.name} has no row for {show(key)}.")
    return evaluate(rows[0].value, {table.parameters[0]: key})


def curve(table: Table, evaluate: Evaluate) -> Value:
    scope = dict.fromkeys(table.parameters, FREQUENCY)
    pieces = [(span, evaluate(row.value, scope)) for span, row in _spans(table)]
    if (unknown := unknown_among(value for _, value in pieces)) is not None:
        return unknown
    whole = Interval(pieces[0][0].low, pieces[-1][0].high, MHZ)
    outside = Unknown(Absence(f"the {table.name.replace('_', ' ')} has no value outside {span_of(whole)}"))

    def sample(axis: Floats) -> Spectrum:
        values, parts = np.full(len(axis), np.nan), []
        for span, value in pieces:
            inside = between(axis, span)
            parts.append(spread(value, axis[inside], MHZ))
            values[inside] = parts[-1].values
        gaps = unknown_among([outside if sum(map(len, parts)) < len(axis) else None, *(part.gaps for part in parts)])
        return Spectrum(axis, values, parts[0].unit, gaps=gaps)

    return Curve(sample, keep=True)


def curve_at(whole: Value, frequency: Value) -> Value:
    if frequency is FREQUENCY:
        return whole
    if type(frequency) is Curve:
        return Curve(lambda axis: curve_at(whole, frequency.on(axis)))
    if type(frequency) is not Spectrum or type(whole) is Unknown:
        return read_at(whole, frequency)
    order = frequency.values.argsort()
    found = spread(whole, frequency.values[order])
    values = found.values[order.argsort()]
    return Spectrum(frequency.frequencies, values, found.unit, frequency.origin, found.gaps, frequency.doubt)


def bands(table: Table, evaluate: Evaluate, world: World) -> Items:
    found, starts = [], {edges(row)[0] for row in table.rows}
    for span, row in _spans(table):
        centre = getattr(evaluate(row.value, {}), "value", None)
        part = SubBand.model_construct(from_mhz=span.low, to_mhz=span.high, characteristic_mhz=centre)
        found.append(band := PackBand(world, "sub_band", "", part))
        band.starts = {*starts}
    return Items(found)
