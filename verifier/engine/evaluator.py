"""Evaluates the checked tree, once, and leaves the derivation."""

import operator
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from verifier.engine import functions, list_values, logic, table_values
from verifier.engine.arithmetic import transform
from verifier.engine.constant_values import constant_value
from verifier.engine.derivation import LEVELS_COMPARED, NO_GROUNDS, Derivation
from verifier.engine.judgement import NOTHING_TO_DECIDE
from verifier.engine.memory import Memory
from verifier.engine.operators import operated
from verifier.engine.point_operators import needs_fallback
from verifier.engine.record_view import RecordView
from verifier.engine.spectra import FREQUENCY
from verifier.engine.values import (
    Breakdown,
    Items,
    Maybe,
    Quantity,
    Thing,
    Unknown,
    Value,
    unknown_among,
)
from verifier.language import checked as c
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault
from verifier.language.operator_types import COMPARISONS
from verifier.language.pack import Pack

Scope = dict[c.Variable, Derivation]

_COMPARED = frozenset([LEVELS_COMPARED])


def truth_of(condition: Derivation) -> bool | Unknown:
    """Of an expression whose type is one truth."""
    value = condition.value
    return value if isinstance(value, bool | Unknown) else NOTHING_TO_DECIDE


def broke_down(breakdown: Breakdown, node: s.Node) -> RuleFault:
    return RuleFault(node.span, str(breakdown), "Guard it with a condition, or correct the rule.")


class Evaluator:
    def __init__(self, pack: Pack, view: RecordView, *, explaining: bool = False, remembering: bool = True) -> None:
        self.pack, self.view, self.explaining = pack, view, explaining
        self._memory = Memory(shares=not explaining) if remembering else None
        # Of the expressions that no variable enters, and that so have one value on this record.
        self._settled: dict[c.Expression, Derivation] = {}

    def derive(self, node: c.Expression, scope: Scope) -> Derivation:
        if type(node) is c.Local:
            return scope[node.variable]
        settled = self._settled.get(node)
        if settled is not None:
            return settled
        try:
            derivation = _METHODS[type(node)](self, node, scope)
        except Breakdown as breakdown:
            raise broke_down(breakdown, node.syntax) from None
        # Kept, the parts of a number would hold every array that went into it.
        if not self.explaining and node.type.sort != "truth":
            derivation.parts = ()
        return derivation

    def apply(self, definition: c.Definition, arguments: Sequence[Value]) -> Derivation:
        """The derivation of its body. It holds none of the arguments' grounds, so that any use can share it."""
        known = self._memory.recall(definition, arguments) if self._memory else None
        if known is None:
            scope: Scope = {}
            for name, value in zip(definition.parameters, arguments, strict=True):
                scope[name] = Derivation(name, value)
            known = self.derive(definition.body, scope)
            if self._memory:
                self._memory.keep(definition, arguments, known)
        return known

    def _constant(self, node: c.Expression, scope: Scope) -> Derivation:
        grounds = frozenset([node.key]) if isinstance(node, c.Setting) else NO_GROUNDS
        return self._settle(Derivation(node, constant_value(node, self.pack, self.view), (), grounds))

    def _settle(self, derivation: Derivation) -> Derivation:
        if self._memory:
            self._settled[derivation.node] = derivation
        return derivation

    def _field(self, node: c.Field | c.Fact, scope: Scope) -> Derivation:
        owner = self.derive(node.owner, scope)
        if not isinstance(owner.value, Thing):
            return Derivation(node, list_values.field_of(owner.value, node), (owner,))
        placed = list_values.placed_field(owner.value, node)
        derivation = Derivation(node, placed.value, (owner,))
        derivation.path = placed.path
        return self._settle(derivation) if node.owner in self._settled else derivation

    def _use(self, node: c.Use, scope: Scope) -> Derivation:
        if not node.arguments:
            body = self.apply(node.definition, ())
            return self._settle(Derivation(node, body.value, (body,), node.definition.cited))
        arguments = [self.derive(argument, scope) for argument in node.arguments]
        body = self.apply(node.definition, [argument.value for argument in arguments])
        return Derivation(node, body.value, (body, *arguments), node.definition.cited)

    def _rows(self, node: c.Rows, scope: Scope) -> Derivation:
        if node.table.keyword == "table":
            assert node.key
            key = scope[node.key]
            if not isinstance(key.value, Quantity):
                return Derivation(node, key.value, (key,))
            found = self.derive(table_values.row_for(node, key.value).value, scope)
            return Derivation(node, found.value, (key, found))
        inner = {node.key: Derivation(node.key, FREQUENCY)} if node.key else {}
        rows = [self.derive(row.value, inner) for row in node.rows]
        values = [row.value for row in rows]
        if node.table.keyword == "curve":
            return Derivation(node, table_values.curve(node, values), rows)
        return Derivation(node, table_values.bands(node, values), rows)

    def _curve_at(self, node: c.CurveAt, scope: Scope) -> Derivation:
        curve, frequency = self.derive(node.curve, scope), self.derive(node.frequency, scope)
        return Derivation(node, table_values.curve_at(curve.value, frequency.value, node.type.unit), (curve, frequency))

    def _function(self, node: c.Function, scope: Scope) -> Derivation:
        arguments = [self.derive(argument, scope) for argument in node.arguments]
        return Derivation(node, functions.call(node, [argument.value for argument in arguments]), arguments)

    def _list(self, node: c.ListOf, scope: Scope) -> Derivation:
        items = [self.derive(item, scope) for item in node.items]
        return Derivation(node, Items.of(item.value for item in items), items)

    def _unary(self, node: c.Unary, scope: Scope) -> Derivation:
        operand = self.derive(node.operand, scope)
        if node.operator == "not":
            value = logic.negate(operand.value)
        elif node.operator == "-":
            value = transform(operator.neg, operand.value)
        else:
            value = logic.is_given(operand.value) == (node.operator == "is given")
        return Derivation(node, value, (operand,))

    def _binary(self, node: c.Binary, scope: Scope) -> Derivation:
        sign = node.operator
        left = self.derive(node.left, scope)
        is_settled = (left.value is True and sign == "or") or (left.value is False and sign == "and")
        if is_settled or (sign == "otherwise" and not needs_fallback(left.value)):
            derivation = Derivation(node, left.value, (left,))
        else:
            right = self.derive(node.right, scope)
            derivation = Derivation(node, operated(node, left.value, right.value), (left, right))
        if sign == "otherwise":
            derivation.path = left.path
        elif (node.left.type.of_run or node.right.type.of_run) and sign in COMPARISONS:
            derivation.grounds |= _COMPARED
        return derivation

    def _conditional(self, node: c.Conditional, scope: Scope) -> Derivation:
        condition = self.derive(node.condition, scope)
        holds = truth_of(condition)
        if isinstance(holds, Unknown):
            return Derivation(node, holds, (condition,))
        branch = self.derive(node.then if holds else node.otherwise, scope)
        return Derivation(node, branch.value, (condition, branch))

    def _selection(self, node: c.Selection, scope: Scope) -> Derivation:
        source = self.derive(node.items, scope)
        items = source.value
        if not isinstance(items, Items):
            return Derivation(node, Items([]) if items is None else items, (source,))
        if node.condition is None:
            return Derivation(node, items, (source,))
        parts, members, maybe = [source], [], []
        for member, doubt in self._sifted(node, items, scope, parts):
            if doubt is None:
                members.append(member)
            else:
                maybe.append(Maybe(member, doubt))
        return Derivation(node, Items(members, maybe, items.path), parts)

    def _sifted(
        self, node: c.Selection, items: Items, scope: Scope, parts: list[Derivation]
    ) -> Iterator[tuple[Value, Unknown | None]]:
        """The entries that do or may meet the condition, each with the reason for doubt. Adds to `parts` as it goes."""
        inner = dict(scope)
        for member, doubt in list_values.entries(items):
            holds: bool | Unknown = True
            if node.condition:
                inner[node.variable] = Derivation(node.variable, member)
                parts.append(self.derive(node.condition, inner))
                holds = truth_of(parts[-1])
            if holds is not False:
                yield member, doubt if holds is True else unknown_among((doubt, holds))

    def _exists(self, node: c.Exists, scope: Scope) -> Derivation:
        """Its last part is the entry that was found, if one was."""
        source = self.derive(node.selection.items, scope)
        parts, doubts = [source], [source.value]
        if isinstance(source.value, Items):
            for member, doubt in self._sifted(node.selection, source.value, scope, parts):
                if doubt is None:
                    parts.append(Derivation(node.selection.variable, member))
                    return Derivation(node, node.quantifier == "some", parts)
                doubts.append(doubt)
        unknown = unknown_among(doubts)
        return Derivation(node, node.quantifier == "no" if unknown is None else unknown, parts)

    def _for_entry(
        self, node: c.Expression, variable: c.Variable, scope: Scope, parts: list[Derivation], entry: Value
    ) -> Value:
        parts.append(self.derive(node, scope | {variable: Derivation(variable, entry)}))
        return parts[-1].value

    def _grouping(self, node: c.Grouping, scope: Scope) -> Derivation:
        selected = self.derive(node.selection, scope)
        parts = [selected]
        if not isinstance(selected.value, Items):
            return Derivation(node, selected.value, parts)

        def keys_of(entry: Value) -> list[Value]:
            return [self._for_entry(key, node.selection.variable, scope, parts, entry) for key in node.keys]

        names = [getattr(key.syntax, "name", "").replace("_", " ") for key in node.keys]
        groups = list_values.grouped(selected.value, keys_of, names)
        return Derivation(node, groups, parts)

    def _gather(self, node: c.Gather, scope: Scope) -> Derivation:
        selected = self.derive(node.selection, scope)
        parts = [selected]
        if not isinstance(selected.value, Items):
            return Derivation(node, selected.value, parts)
        values = list_values.mapped(
            selected.value, partial(self._for_entry, node.value, node.selection.variable, scope, parts)
        )
        return Derivation(node, values, parts)


_METHODS: dict[type[c.Expression], Callable[[Evaluator, Any, Scope], Derivation]] = {
    c.Literal: Evaluator._constant,
    c.NotKnown: Evaluator._constant,
    c.TheRecord: Evaluator._constant,
    c.TheFrequency: Evaluator._constant,
    c.Setting: Evaluator._constant,
    c.Field: Evaluator._field,
    c.Fact: Evaluator._field,
    c.Use: Evaluator._use,
    c.Rows: Evaluator._rows,
    c.CurveAt: Evaluator._curve_at,
    c.Function: Evaluator._function,
    c.ListOf: Evaluator._list,
    c.Unary: Evaluator._unary,
    c.Binary: Evaluator._binary,
    c.Conditional: Evaluator._conditional,
    c.Selection: Evaluator._selection,
    c.Exists: Evaluator._exists,
    c.Grouping: Evaluator._grouping,
    c.Gather: Evaluator._gather,
}
