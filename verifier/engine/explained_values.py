"""Follows a value down its derivation to where it was read or computed, and writes that sum out in numbers."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from verifier.basics.units import DB, MHZ
from verifier.engine.derivation import InContext
from verifier.engine.point_operators import read_at
from verifier.engine.spectra import FREQUENCY, between
from verifier.engine.table_values import row_spans
from verifier.engine.value_text import amount, show
from verifier.engine.value_titles import name_in_words
from verifier.engine.values import POINT_SLACK, Curve, Items, Quantity, Spectrum, Unknown, Value
from verifier.language import checked as c

_PLACES = 4
_BINDING = {"to": 0, "±": 0, "+": 1, "-": 1, "*": 2, "/": 2}
_OF_ONE_NUMBER = ("log10", "sqrt", "abs", "ceil", "floor", "tan")
_OF_SEVERAL = ("sum", "mean", "stdev")
# These give the value of their first argument, or of one of its entries.
_HANDING_ON = ("max", "min", "first", "merge", "held_past_ends")


class Focus(NamedTuple):
    """The frequency that an explanation follows, and the value there if a trace may have several points at it."""

    mhz: float | None = None
    value: Value = None


class Operand(NamedTuple):
    node: c.Expression
    derivation: InContext


@dataclass
class Handed:
    """Where a value comes from, and what it passed on its way."""

    source: InContext
    focus: Focus
    # The first name on the way.
    name: str = ""
    rulings: list[str] = field(default_factory=list)
    # The conditions that chose a limit or an adjustment.
    conditions: list[InContext] = field(default_factory=list)
    # What was looked up, where it is the row of a table.
    key: InContext | None = None


def exact(value: Value) -> str:
    if isinstance(value, Quantity):
        return amount(value.value, value.unit, _PLACES)
    return show(value)


def value_at(value: Value, focus: Focus) -> Value:
    if focus.mhz is None:
        return value
    if isinstance(value, Curve):
        return read_at(value, Quantity(focus.mhz, MHZ), DB)
    if not isinstance(value, Spectrum) or value.unit is None:
        return value
    there = value.take(value.at(focus.mhz))
    if not len(there):
        return None
    wanted = focus.value.value if isinstance(focus.value, Quantity) else there.values.max()
    index = int(np.abs(there.values - wanted).argmin())
    unknown = there.doubts.gaps if np.isnan(there.values[index]) else None
    return there.quantity(index) if unknown is None else unknown


def followed(derivation: InContext, focus: Focus) -> Handed:
    handed = Handed(derivation, focus)
    while inner := _handed_from(handed):
        handed.source = inner
    return handed


def _handed_from(handed: Handed) -> InContext | None:
    """The part whose value the source only hands on, if it does."""
    source = handed.source
    node, parts = source.node, source.parts
    if isinstance(node, c.Use):
        handed.name = handed.name or name_in_words(node.definition.declaration.own_name)
        handed.rulings += sorted(node.definition.cited)
    if isinstance(node, c.Use | c.Variable):
        return source.behind_name()
    if not parts or isinstance(source.value, Unknown):
        return None
    match node:
        case c.Conditional():
            if node.type.over != "points" and not node.type.of_run:
                handed.conditions.append(parts[0])
            return parts[-1]
        case c.Binary(operator="where"):
            return parts[0]
        case c.Binary(operator="otherwise"):
            return parts[-1] if isinstance(value_at(parts[0].value, handed.focus), Unknown | None) else parts[0]
        case c.Binary(operator="at") | c.CurveAt():
            place = value_at(parts[1].value, handed.focus)
            if isinstance(place, Quantity) and (isinstance(node, c.CurveAt) or isinstance(parts[1].value, Quantity)):
                handed.focus = Focus(place.value)
            return parts[0]
        case c.Rows():
            if node.table.keyword == "table":
                handed.key = parts[0]
            return _row_in_focus(node, parts, handed.focus)
        case c.Function(name="point"):
            handed.focus = Focus()
            return parts[1]
        case c.Function() if node.name in _HANDING_ON or _is_sum_of_one(node, parts):
            return _chosen_entry(handed, parts[0])
    return None


def _is_sum_of_one(node: c.Function, parts: list[InContext]) -> bool:
    items = parts[0].value
    return node.name == "sum" and isinstance(items, Items) and len(items.members) == 1


def _row_in_focus(rows: c.Rows, parts: list[InContext], focus: Focus) -> InContext | None:
    if rows.table.keyword == "table":
        return parts[-1]
    if rows.table.keyword == "curve" and focus.mhz is not None:
        for row, span in row_spans(rows).items():
            inside = between(np.array([focus.mhz]), span)
            part = parts[rows.rows.index(row)]
            if inside.start < inside.stop and part.value is not None:
                return part
    return None


def _chosen_entry(handed: Handed, argument: InContext) -> InContext | None:
    result = value_at(handed.source.value, handed.focus)
    if not isinstance(result, Quantity):
        return None
    if isinstance(argument.value, Spectrum):
        handed.focus = Focus(result.at_mhz, result)
    if not isinstance(argument.value, Items):
        return argument
    for entry in _entries(argument):
        there = value_at(entry.derivation.value, handed.focus._replace(value=result))
        if isinstance(there, Quantity) and abs(there.value - result.value) <= POINT_SLACK:
            return entry.derivation
    return None


def _entries(items: InContext) -> list[Operand]:
    """The derivations of a list's entries, where the rules made the list."""
    source = followed(items, Focus()).source
    if isinstance(source.node, c.ListOf):
        return [Operand(node, part) for node, part in zip(source.node.items, source.parts, strict=True)]
    if isinstance(source.node, c.Gather):
        return [Operand(source.node.value, part) for part in source.parts[1:]]
    if isinstance(source.node, c.Field) and isinstance(source.value, Items):
        return [Operand(source.node, entry) for entry in source.of_each_entry()]
    return []


def worked_out(handed: Handed) -> str:
    """The sum that gave the value, in numbers. Empty where it was read and not computed."""
    return _in_numbers(handed.source, handed.focus, []) if _is_sum(handed.source) else ""


def operands_of(handed: Handed) -> list[Operand]:
    """The values in that sum which are not written out in the rule, or else the arguments of a function."""
    operands: list[Operand] = []
    source = handed.source
    if _is_sum(source):
        _in_numbers(source, handed.focus, operands)
    elif isinstance(source.node, c.Function):
        pairs = zip(source.node.arguments, source.parts, strict=False)
        operands += [
            Operand(node, part)
            for node, part in pairs
            if isinstance(part.value, Quantity) and not isinstance(node, c.Literal)
        ]
    return operands


def _is_sum(derivation: InContext) -> bool:
    node = derivation.node
    if not derivation.derivation.parts:
        return False
    if isinstance(node, c.Function):
        return node.name in _OF_ONE_NUMBER or (node.name in _OF_SEVERAL and bool(_entries(derivation.parts[0])))
    if isinstance(node, c.Unary):
        return node.operator == "-"
    return isinstance(node, c.Binary) and node.operator in _BINDING and node.type.sort != "list"


def _in_numbers(derivation: InContext, focus: Focus, operands: list[Operand]) -> str:
    node, parts = derivation.node, derivation.parts

    def term(inner: c.Expression, part: InContext, binding: int) -> str:
        if inner is part.node and _is_sum(part):
            text = _in_numbers(part, focus, operands)
            is_looser = isinstance(inner, c.Binary) and _BINDING[inner.operator] < binding
            return f"({text})" if is_looser or (binding and text.startswith("-") and part is not parts[0]) else text
        if not isinstance(inner, c.Literal) and part.value is not FREQUENCY:
            operands.append(Operand(inner, part))
        text = exact(value_at(part.value, focus))
        return f"({text})" if binding and text.startswith("-") else text

    if isinstance(node, c.Binary):
        binding = _BINDING[node.operator]
        return f"{term(node.left, parts[0], binding)} {node.operator} {term(node.right, parts[1], binding + 1)}"
    if isinstance(node, c.Unary):
        return f"-{term(node.operand, parts[0], 3)}"
    assert isinstance(node, c.Function)
    if node.name in _OF_ONE_NUMBER:
        return f"{node.name}({term(node.arguments[0], parts[0], 0)})"
    entries = _entries(parts[0])
    operands += [entry for entry in entries if not isinstance(entry.node, c.Literal)]
    return f"{node.name}({', '.join(exact(value_at(entry.derivation.value, focus)) for entry in entries)})"
