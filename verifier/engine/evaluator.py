"""Gives an expression its value."""

import operator
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from verifier.basics.units import UNITS
from verifier.engine import functions, lookup
from verifier.engine import operations as op
from verifier.engine.grouping import grouped
from verifier.engine.spectra import FREQUENCY, Curve, Spectrum
from verifier.engine.things import Thing
from verifier.engine.values import Absence, Breakdown, Interval, Items, Quantity, Unknown, Value, Word, unknown_among
from verifier.engine.world import World
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Slip
from verifier.language.pack import Pack
from verifier.record.vocabulary import terms_of

Scope = dict[str, Value]

OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    **{sign: partial(op.calculate, sign) for sign in "+-*/"},
    **{sign: partial(op.compare, sign) for sign in ("<", "<=", ">", ">=", "is", "is not")},
    **{sign: partial(op.make_range, sign) for sign in ("to", "±")},
    **{word: partial(op.connect, word) for word in ("and", "or")},
    "in": op.contains,
    "within": op.contains,
    "not in": lambda value, within: op.negate(op.contains(value, within)),
    "where": op.keep_where,
    "at": op.read_at,
    "otherwise": op.fall_back,
}
# These do not remember where their arguments stood in the record, so equal arguments can share them.
_PLACELESS = (Curve, Spectrum, bool)
_NOTHING = Unknown(Absence("the rule finds nothing here to decide on"))


class Evaluator:
    def __init__(self, pack: Pack, world: World) -> None:
        self.pack, self.world = pack, world
        # The rulings and parameters that have gone into the values since this was last replaced.
        self.used: set[str] = set()
        self.unconfirmed = frozenset(setting.name for setting in pack.settings if setting.unconfirmed)
        self._results: dict[Any, tuple[Value, set[str]]] = {}

    def value(self, node: s.Expression, scope: Scope) -> Value:
        try:
            return _METHODS[type(node)](self, node, scope)
        except Breakdown as breakdown:
            raise Slip(node.span, str(breakdown), "Guard it with a condition, or correct the rule.") from None

    def truth(self, node: s.Expression, scope: Scope) -> bool | Unknown:
        found = self.value(node, scope)
        return _NOTHING if found is None else found

    def call(self, callee: d.Declaration, arguments: list[Value]) -> Value:
        shared = (callee.name, *[each.value if type(each) is Quantity else each for each in arguments])
        known = self._results.get(shared) or self._results.get(own := (callee.name, None, *arguments))
        if not known:
            outer, self.used = self.used, set()
            known = self._compute(callee, arguments), self.used
            self._results[shared if not arguments or type(known[0]) in _PLACELESS else own] = known
            self.used = outer
        self.used |= known[1]
        return known[0]

    def _compute(self, callee: Any, arguments: list[Value]) -> Value:
        if isinstance(callee, d.Setting):
            self.used.add(callee.name)
        self.used.update(ruling.name for ruling in getattr(callee, "rulings", ()))
        if not isinstance(callee, d.Table):
            return self.value(callee.value, dict(zip(getattr(callee, "parameters", ()), arguments, strict=True)))
        if callee.keyword == "table":
            return lookup.table_value(callee, arguments[0], self.value)
        if callee.keyword == "bands":
            return lookup.bands(callee, self.value, self.world)
        if not arguments:
            return lookup.curve(callee, self.value)
        return lookup.curve_at(self.call(callee, []), arguments[0])

    def select(self, binding: s.Binding, scope: Scope) -> Items | Unknown:
        items = self.value(binding.items, scope)
        if type(items) is not Items:
            return Items([]) if items is None else items
        if not binding.condition:
            return items
        members, maybe = [], []
        for member, holds in self._sifted(binding, items, scope):
            if holds is True:
                members.append(member)
            else:
                maybe.append((member, holds))
        return Items(members, maybe, items.path)

    def _sifted(self, binding: s.Binding, items: Items, scope: Scope) -> Iterator[tuple[Value, Any]]:
        """The entries that do or may meet the condition, each with True or the reason for doubt."""
        inner = dict(scope)
        for member, listed in [*((member, True) for member in items.members), *items.maybe]:
            inner[binding.name] = member
            holds = self.truth(binding.condition, inner) if binding.condition else True
            if holds is not False:
                yield member, op.connect("and", listed, holds)

    def _number(self, node: s.Number, scope: Scope) -> Quantity:
        unit = UNITS[node.unit]
        return Quantity(node.value * unit.scale, unit)

    def _name(self, node: s.Name, scope: Scope) -> Value:
        name = node.name
        if name in scope:
            return scope[name]
        if name in self.pack.names:
            return self.call(self.pack.names[name], [])
        if name in terms_of("record"):
            return self.world.record.field(name)
        if name in ("record", "extra"):
            return self.world.record
        return FREQUENCY if name == "frequency" else Word(name)

    def owner_and_field(self, node: s.Field, scope: Scope) -> tuple[Value, str]:
        owner = node.owner
        if type(owner) is s.Field and owner.name == "extra":
            return self.value(owner.owner, scope), f"extra.{node.name}"
        is_fact = type(owner) is s.Name and owner.name == "extra" and "extra" not in scope
        return self.value(owner, scope), f"extra.{node.name}" if is_fact else node.name

    def _field(self, node: s.Field, scope: Scope) -> Value:
        owner, name = self.owner_and_field(node, scope)
        return owner.field(name) if type(owner) is Thing else _field_of(owner, name)

    def _call(self, node: s.Call, scope: Scope) -> Value:
        arguments = [self.value(argument, scope) for argument in node.arguments]
        callee = self.pack.names.get(node.name)
        return self.call(callee, arguments) if callee else functions.call(node.name, arguments)

    def _list(self, node: s.ListOf, scope: Scope) -> Items:
        return Items.of([self.value(item, scope) for item in node.items])

    def _unary(self, node: s.Unary, scope: Scope) -> Value:
        value = self.value(node.operand, scope)
        if node.operator.endswith("given"):
            return (value is not None and type(value) is not Unknown) == (node.operator == "is given")
        return op.negate(value) if node.operator == "not" else op.transform(operator.neg, value)

    def _binary(self, node: s.Binary, scope: Scope) -> Value:
        left, sign = self.value(node.left, scope), node.operator
        if type(left) is bool and sign == ("or" if left else "and"):
            return left
        if sign == "otherwise" and not op.needs_fallback(left):
            return left
        return OPERATORS[sign](left, self.value(node.right, scope))

    def _conditional(self, node: s.Conditional, scope: Scope) -> Value:
        holds = self.truth(node.condition, scope)
        return holds if type(holds) is Unknown else self.value(node.then if holds else node.otherwise, scope)

    def _selection(self, node: s.Selection, scope: Scope) -> Value:
        items = self.select(node.binding, scope)
        if isinstance(items, Unknown) or not node.keys:
            return items

        def keys_of(member: Value) -> list[Value]:
            return [self.value(key, scope | {node.binding.name: member}) for key in node.keys]

        return grouped(items, keys_of, [getattr(key, "name", "").replace("_", " ") for key in node.keys])

    def _exists(self, node: s.Exists, scope: Scope) -> Value:
        items = self.value(node.binding.items, scope)
        doubts = [items]
        for _, holds in self._sifted(node.binding, items, scope) if type(items) is Items else ():
            if holds is True:
                return node.quantifier == "some"
            doubts.append(holds)
        return node.quantifier == "no" if (doubt := unknown_among(doubts)) is None else doubt

    def _gather(self, node: s.Gather, scope: Scope) -> Value:
        items = self.select(node.binding, scope)
        if isinstance(items, Unknown):
            return items
        return _mapped(items, lambda member: self.value(node.value, scope | {node.binding.name: member}))


def _mapped(items: Items, function: Callable[[Value], Value]) -> Items:
    return Items.of(
        map(function, items.members), [(function(member), reason) for member, reason in items.maybe], items.path
    )


def _field_of(owner: Value, name: str) -> Value:
    if isinstance(owner, Thing):
        return owner.field(name)
    if type(owner) is Interval:
        return Quantity(owner.low if name == "from" else owner.high, owner.unit)
    if type(owner) is not Items:
        return _NOTHING if owner is None else owner
    found = _mapped(owner, lambda member: _field_of(member, name))
    if not any(type(value) is Items for value in [*found.members, *(value for value, _ in found.maybe)]):
        return found
    # Where each entry holds a list, the result is one list of all their entries.
    maybe = [entry for inner in found.members for entry in inner.maybe] + [
        (reason, reason) for _, reason in found.maybe
    ]
    return Items([member for inner in found.members for member in inner.members], maybe)


_METHODS: dict[type, Callable[[Evaluator, Any, Scope], Value]] = {
    s.Number: Evaluator._number,
    s.Constant: lambda _, node, scope: node.value,
    s.Text: lambda _, node, scope: node.value,
    s.NotKnown: lambda _, node, scope: Unknown(Absence(node.reason.rstrip("."))),
    s.Name: Evaluator._name,
    s.Field: Evaluator._field,
    s.Call: Evaluator._call,
    s.ListOf: Evaluator._list,
    s.Unary: Evaluator._unary,
    s.Binary: Evaluator._binary,
    s.Conditional: Evaluator._conditional,
    s.Selection: Evaluator._selection,
    s.Exists: Evaluator._exists,
    s.Gather: Evaluator._gather,
}
