"""The keys of tables, curves and bands: which row holds a key, and whether rows leave gaps or overlap."""

import math
from collections.abc import Iterator
from itertools import pairwise

from verifier.basics.units import MHZ, Unit
from verifier.language.declarations import Table, TableRow
from verifier.language.diagnostics import RuleFault
from verifier.language.syntax import Expression, NoValue, Number, Unary


def value_of(number: Number) -> float:
    # Rounding takes off what the scaling added: 120 kHz is 0.12 MHz, exactly as if typed so.
    return float(f"{number.value * number.measure.scale:.15g}")


def signed_value(node: Expression) -> float | None:
    if isinstance(node, Unary) and node.operator == "-" and isinstance(node.operand, Number):
        return -value_of(node.operand)
    return value_of(node) if isinstance(node, Number) else None


def edges(row: TableRow) -> tuple[float, float]:
    assert row.low
    return value_of(row.low), math.inf if row.or_more else value_of(row.high or row.low)


def keyed_rows(table: Table) -> list[TableRow]:
    return sorted((row for row in table.rows if row.low), key=edges)


def key_unit(table: Table) -> Unit:
    return next((row.low.measure for row in table.rows if row.low), MHZ)


def counts_things(table: Table) -> bool:
    """Keys that are plain whole numbers count things: `2 to 4` then holds 4, and 5 follows it."""
    keys = [key for row in table.rows for key in (row.low, row.high) if key]
    return all(not key.unit and key.value.is_integer() for key in keys)


def row_faults(table: Table) -> Iterator[RuleFault]:
    unit = key_unit(table) if table.keyword == "table" else MHZ
    others = [row for row in table.rows if not row.low]
    for row in table.rows:
        if any(key and not key.measure.matches(unit) for key in (row.low, row.high)):
            yield RuleFault(
                row.span, "This row's key has the wrong unit.", f"Write it in {unit.name or 'plain numbers'}."
            )
            return
        if table.keyword != "table" and not row.high:
            yield RuleFault(row.span, "This row needs a range.", "Write it as 30 MHz to 75 MHz.")
            return
        if isinstance(row.value, NoValue) and table.keyword != "bands":
            hint = "Write a colon and its value. Where a curve has none, write ': nothing'."
            yield RuleFault(row.span, "This row has no value.", hint)
            return
        if row.high and edges(row)[0] >= edges(row)[1]:
            yield RuleFault(row.span, "This range does not run upwards.", "The lower end comes first.")
            return
    for row in others[1:]:
        yield RuleFault(row.span, "Only one row can be 'other'.", "Remove one.")
    step = 1 if counts_things(table) else 0
    # Bands without characteristic frequencies need not tile a range.
    may_have_gaps = bool(others) or all(isinstance(row.value, NoValue) for row in table.rows)
    for before, after in pairwise(keyed_rows(table)):
        end = edges(before)[1] + (0 if after.above else step)
        start = edges(after)[0]
        ends = f"The row on line {before.span.line} {'has no end' if before.or_more else f'ends at {_end(before)}'}."
        if start < end or (start == end and not step and not before.high and not after.above):
            yield RuleFault(after.span, "This row overlaps another.", ends)
        elif start > end and not may_have_gaps:
            remedy = ", with ': nothing' where there is no value." if table.keyword == "curve" else "."
            yield RuleFault(after.span, "There is a gap before this row.", f"{ends} Close the gap{remedy}")


def _end(row: TableRow) -> str:
    return next(key.span.text for key in (row.high, row.low) if key)
