"""`when` lines that do not split as they seem to, and curves that jump where they seem to go on."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from verifier.basics.units import DB, Unit
from verifier.language import checked as c
from verifier.language import syntax as s
from verifier.language.lints.claims import Bound, Room, claims_of, key_of
from verifier.language.lints.constants import THE_FREQUENCY, Known, number_of
from verifier.language.lints.warning import Misleading
from verifier.language.table_keys import edges

# A printed slope is rounded, so it meets the next row only nearly.
_ROUNDING_DB = 0.1
_ROUNDING_SHARE = 0.01


class _Case(NamedTuple):
    room: Room
    when: c.When
    unit: Unit


def swallowing_whens(block: c.Block) -> Iterator[Misleading]:
    for statement in block:
        when = statement.syntax
        if isinstance(when, s.When) and _column(when.body[0].span) <= _column(when.span):
            message = "Nothing is indented under this 'when', so it governs all the rest of its block."
            yield Misleading(when.span, message, "Indent what it governs. For all the rest, write 'applies when'.")


def _column(span: s.Span) -> int:
    return len(span.source.text[span.line_start : span.start].expandtabs(4))


def uneven_whens(block: c.Block) -> Iterator[Misleading]:
    cases: dict[object, list[_Case]] = {}
    for statement in block:
        if isinstance(statement, c.When) and isinstance(statement.syntax, s.When):
            for key, case in _as_case(statement):
                cases.setdefault(key, []).append(case)
    for alike in cases.values():
        distinct = {case.room: case for case in alike}.values()
        for lower, upper in pairwise(sorted(distinct, key=lambda case: (case.room.low, case.room.high))):
            yield from _between(lower, upper)


def _as_case(when: c.When) -> Iterator[tuple[object, _Case]]:
    """A `when` that only bounds one number."""
    room, keys, unit = Room(), set[object](), None
    for part in _joined_by_and(when.condition):
        bounding = [claim for claim in claims_of(part, True, {}) if claim.room.words is None]
        comparison = part.operand if isinstance(part, c.Unary) and part.operator == "not" else part
        if not isinstance(comparison, c.Binary) or len(bounding) != 1 or bounding[0].room.barred:
            return
        is_left = bounding[0].key == key_of(comparison.left, {})
        unit = (comparison.left if is_left else comparison.right).type.unit
        room = room.shared_with(bounding[0].room)
        keys.add(bounding[0].key)
    if unit and len(keys) == 1 and not room.is_empty():
        yield keys.pop(), _Case(room, when, unit)


def _joined_by_and(condition: c.Expression) -> Iterator[c.Expression]:
    if isinstance(condition, c.Binary) and condition.operator == "and":
        yield from _joined_by_and(condition.left)
        yield from _joined_by_and(condition.right)
    else:
        yield condition


def _between(lower: _Case, upper: _Case) -> Iterator[Misleading]:
    end, start = lower.room.high, upper.room.low
    first, second = sorted((lower.when, upper.when), key=lambda when: when.syntax.span.start)
    other = f"the 'when' on line {first.syntax.span.line}"
    if start <= end:
        hint = "Both are then asked. If they are cases, let one end where the other starts."
        yield Misleading(second.condition.syntax.span, f"This overlaps {other}.", hint)
    elif not _adjoins(end, start, counts=not lower.unit.name):
        hint = "A value there is asked nothing. Let one end where the other starts."
        yield Misleading(second.condition.syntax.span, f"There is a gap between this and {other}.", hint)


def _adjoins(end: Bound, start: Bound, *, counts: bool) -> bool:
    if counts and float(end.value).is_integer() and float(start.value).is_integer():
        return sum(start) - sum(end) <= 1
    return end.value == start.value and start.nudge - end.nudge == 1


def jumps(curve: c.Rows, settings: Known) -> Iterator[Misleading]:
    """Between two flat rows a step is plain to see. A slope is meant to meet its neighbours."""
    if curve.table.keyword != "curve" or not all(row.syntax.high for row in curve.rows):
        return
    for lower, upper in pairwise(sorted(curve.rows, key=lambda row: edges(row.syntax))):
        edge = edges(upper.syntax)[0]
        sloping = [row for row in (upper, lower) if number_of(row.value, settings) is None]
        known = {**settings, curve.key: edge, THE_FREQUENCY: edge}
        before, after = (number_of(row.value, known) for row in (lower, upper))
        if not sloping or before is None or after is None or upper.syntax.above:
            continue
        unit = curve.type.unit
        is_decibels = unit.dimension == DB.dimension
        if abs(after - before) > (_ROUNDING_DB if is_decibels else _ROUNDING_SHARE * max(abs(before), abs(after))):
            values = [f"{value / unit.scale:.4g} {unit.name}".rstrip() for value in (before, after)]
            message = f"The curve jumps from {values[0]} to {values[1]} at {edge:g} MHz."
            yield Misleading(sloping[0].value.syntax.span, message, "Check the numbers and units of this slope.")
