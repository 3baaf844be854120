"""Works out the type of an expression. A definition is checked anew for each kind of argument it is given."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce

from verifier.basics.message_text import counted, quoted, suggestion
from verifier.basics.units import MHZ, UNITS
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Diagnostic, Slip
from verifier.language.operators import binary_type
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES
from verifier.language.tables import key_unit
from verifier.language.types import (
    ANY,
    FREQUENCY,
    TEXT,
    TRUTH,
    Type,
    common,
    list_of,
    term_of,
    term_of_fact,
    thing,
    type_of,
)
from verifier.record.vocabulary import KINDS, terms_of

Scope = dict[str, Type]
_MAX_CHAIN = 40


class Inference:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.problems: list[Diagnostic] = []
        self.entered: list[d.Declaration] = []
        self.visited: set[str] = set()
        # The record's fields that were met, as (kind, name).
        self.reads: set[tuple[str, str]] = set()
        self._results: dict[tuple[str, tuple[Type, ...]], Type] = {}
        declared = [kind for found in pack.names.values() for kind in s.children(found) if isinstance(kind, d.Kind)]
        self._words = {word for kind in KINDS for term in terms_of(kind).values() for word in term.words}
        self._words |= {word for kind in declared for word in kind.words}

    def report(self, slip: Slip, severity: str = "error") -> None:
        inner, outer = self.entered[-1], self.entered[0]
        within = inner.label if inner is outer else f"{inner.label}, used by {outer.label}"
        found = slip.diagnostic._replace(within=within, severity=severity)
        # An inherited rule was sound, so the cause lies in what this pack puts into it.
        if found.span.source not in self.pack.sources:
            named = (self.pack.names.get(word) for word in re.findall(r"\w+", found.span.text))
            if cause := next((each for each in named if each and self.pack.owns(each)), None):
                message = f"This does not suit {found.span.place}. {found.message}"
                found = found._replace(span=cause.span, message=message, within=f"{cause.label}, used by {outer.label}")
        self.problems.append(found)

    @contextmanager
    def inside(self, declaration: d.Declaration) -> Iterator[None]:
        self.entered.append(declaration)
        try:
            yield
        except Slip as slip:
            self.report(slip)
        finally:
            self.entered.pop()

    def type_of(self, node: s.Expression, scope: Scope, *, words: bool = False) -> Type:
        """`words` says that a bare word may stand here. Elsewhere it is a misspelt name."""
        try:
            found = self._infer(node, scope)
            if found.written and not words and isinstance(node, s.Name) and not self._is_known(node.name, scope):
                raise self._unknown_name(node, scope)
        except Slip as slip:
            self.report(slip)
            return ANY
        return found

    def condition(self, node: s.Expression, scope: Scope) -> None:
        if (found := self.type_of(node, scope)) not in (TRUTH, ANY):
            hint = "Use max, min or count to get one value." if found.over else "Compare it, or ask 'is given'."
            self.report(Slip(node.span, f"A condition is needed here, and this is {found}.", hint))

    def bound(self, binding: s.Binding, scope: Scope) -> Scope:
        items = self.type_of(binding.items, scope)
        if not items.item and items != ANY:
            self.report(Slip(binding.items.span, f"A list is needed here, and this is {items}.", "Name a list."))
        inner = scope | {binding.name: items.item or ANY}
        if binding.condition:
            self.condition(binding.condition, inner)
        return inner

    def arguments(self, callee: d.Declaration, span: s.Span, given: list[Type]) -> Scope:
        """The scope inside a definition or rule that is entered with these arguments."""
        chain = [each.name for each in self.entered if not isinstance(each, d.Clause)]
        if callee.name in chain:
            circle = " -> ".join([*chain[chain.index(callee.name) :], callee.name])
            raise Slip(span, f"{quoted(callee.name)} depends on itself: {circle}.", "Break the circle.")
        if len(chain) > _MAX_CHAIN:
            raise Slip(span, "Too many definitions stand on one another.", "Shorten the chain.")
        names = () if isinstance(callee, d.Table) and callee.keyword != "table" else getattr(callee, "parameters", ())
        if len(given) != len(names):
            usage = f"{callee.name}({', '.join(names)})" if names else callee.name
            message = f"{quoted(callee.name)} takes {counted(len(names), 'value')}, not {len(given)}."
            raise Slip(span, message, f"Write {usage}.")
        self.visited.add(callee.name)
        return dict(zip(names, given, strict=True))

    def call(self, callee: d.Declaration, span: s.Span, given: list[Type]) -> Type:
        if isinstance(callee, d.Broken):
            return ANY
        if isinstance(callee, d.Table) and callee.keyword == "curve" and len(given) == 1:
            _expect(given[0], FREQUENCY, span, callee)
            return self.call(callee, span, [])._replace(over=given[0].over)
        if not isinstance(callee, d.Define | d.Formula | d.Table | d.Setting):
            raise Slip(span, f"The {callee.label} has no value.", "A rule is used with 'apply'.")
        if isinstance(callee, d.Setting) and callee.value is None:
            raise Slip(span, f"The {callee.label} has no value.", "Cite it with 'per' or 'following'.")
        scope = self.arguments(callee, span, given)
        if isinstance(callee, d.Formula):
            for kind, argument in zip(callee.kinds, given, strict=True):
                _expect(argument, type_of(term_of(kind, "", "")), span, callee)
        elif isinstance(callee, d.Table) and given:
            _expect(given[0], Type("number", key_unit(callee)), span, callee, single=True)
        if (key := (callee.name, tuple(given))) not in self._results:
            result = ANY
            with self.inside(callee):
                result = self._table(callee, scope) if isinstance(callee, d.Table) else self._value(callee, scope)
            self._results[key] = result
        return self._results[key]

    def _value(self, callee: d.Define | d.Formula | d.Setting, scope: Scope) -> Type:
        assert callee.value
        return self.type_of(callee.value, scope)

    def _table(self, table: d.Table, scope: Scope) -> Type:
        if table.keyword == "curve":
            scope = dict.fromkeys(table.parameters, FREQUENCY._replace(over="curve"))
        value = self._alike([row.value for row in table.rows], scope)
        if table.keyword == "table" or value == ANY:
            return value
        if table.keyword == "curve" and value.sort == "number" and value.over != "points":
            return value._replace(over="curve")
        if table.keyword == "bands" and value.sort == "number" and value.unit.matches(MHZ) and not value.over:
            return list_of(thing("sub_band"))
        hint = "Give each band its characteristic frequency." if table.keyword == "bands" else "Give each row a number."
        raise Slip(table.rows[0].value.span, f"A row cannot hold {value}.", hint)

    def _alike(self, nodes: list[s.Expression], scope: Scope) -> Type:
        def join(so_far: Type, node: s.Expression) -> Type:
            found = self.type_of(node, scope, words=so_far.sort in ("any", "word", "text"))
            if (joined := common(so_far, found)) is None:
                raise Slip(node.span, f"This is {found}, but what comes before is {so_far}.", "Make them alike.")
            return joined

        return reduce(join, nodes, ANY)

    def _infer(self, node: s.Expression, scope: Scope) -> Type:
        match node:
            case s.Number():
                return Type("number", UNITS[node.unit])
            case s.Constant(value=bool()):
                return TRUTH
            case s.Text():
                return TEXT
            case s.Name():
                return self._name(node, scope)
            case s.Field():
                return self._field(node, self.type_of(node.owner, scope))
            case s.Call():
                return self._call(node, scope)
            case s.ListOf():
                return list_of(self._alike(list(node.items), scope))
            case s.Unary():
                return _unary(node, self.type_of(node.operand, scope))
            case s.Binary():
                left = self.type_of(
                    node.left, scope, words=node.operator in ("in", "not in") and self._listed(node, scope)
                )
                right = self.type_of(node.right, scope, words=left.sort in ("word", "any"))
                return binary_type(node, left, right)
            case s.Conditional():
                self.condition(node.condition, scope)
                return self._alike([node.then, node.otherwise], scope)
            case s.Selection():
                inner = self.bound(node.binding, scope)
                for key in node.keys:
                    if (found := self.type_of(key, inner)).over or found.sort in ("list", "range", "extra"):
                        raise Slip(key.span, f"Cannot group by {found}.", "Group by single values.")
                selected = list_of(inner[node.binding.name])
                return list_of(selected) if node.keys else selected
            case s.Exists():
                self.bound(node.binding, scope)
                return TRUTH
            case s.Gather():
                return list_of(self.type_of(node.value, self.bound(node.binding, scope)))
        return ANY

    def _listed(self, node: s.Binary, scope: Scope) -> bool:
        """Whether the right of `in` holds words, so that a bare word may stand on its left."""
        return isinstance(node.left, s.Name) and (self.type_of(node.right, scope).item or ANY).sort == "word"

    def _is_known(self, name: str, scope: Scope) -> bool:
        return name in scope or name in self.pack.names or name in terms_of("record")

    def _unknown_name(self, node: s.Name, scope: Scope) -> Slip:
        known = [*scope, *self.pack.names, *terms_of("record"), "frequency"]
        hint = suggestion(node.name, known)
        if f"{node.name}s" in known:
            return Slip(
                node.span, f"No {node.name} is named here.", f"Write above it: for each {node.name} in {node.name}s"
            )
        if self.is_word(node):
            return Slip(
                node.span,
                f"The word {quoted(node.name)} is compared with nothing.",
                "For one of several words, write: x in [this, that]",
            )
        hint = hint if hint.endswith("?") else "Name it with 'define', 'let' or 'for each'. Texts stand in quotes."
        return Slip(node.span, f"{quoted(node.name)} is not a known name.", hint)

    def _name(self, node: s.Name, scope: Scope) -> Type:
        if node.name in scope:
            return scope[node.name]
        if node.name in self.pack.names:
            return self.call(self.pack.names[node.name], node.span, [])
        if node.name in (*terms_of("record"), "extra"):
            return self._field(node, thing("record"))
        if node.name == "frequency":
            return FREQUENCY._replace(over="curve")
        return thing("record") if node.name == "record" else Type("word", names=frozenset([node.name]), written=True)

    def _field(self, node: s.Field | s.Name, owner: Type) -> Type:
        span = node.span._replace(start=node.span.end - len(node.name))
        if owner.item:
            entry = self._field(node, owner.item)
            return entry if entry.item else list_of(entry)
        if owner.sort == "range" and node.name in ("from", "to"):
            return Type("number", owner.unit)
        if owner.sort == "extra":
            return self._fact(node, span, owner)
        if owner.sort != "thing":
            if owner == ANY:
                return ANY
            raise Slip(span, f"Only things in the record have fields, and this is {owner}.", f"Remove '.{node.name}'.")
        if node.name == "extra":
            return owner._replace(sort="extra")
        for kind in sorted(owner.names):
            if node.name not in (terms := terms_of(kind)):
                renamed = next((name for name, term in terms.items() if term.key == node.name), None)
                hint = f"In rules it is '{renamed}', without its unit." if renamed else suggestion(node.name, terms)
                raise Slip(span, f"There is no field {quoted(node.name)} in {thing(kind)}.", hint)
            self.reads.add((kind, node.name))
        return type_of(terms[node.name])

    def _fact(self, node: s.Field | s.Name, span: s.Span, owner: Type) -> Type:
        for kind in sorted(owner.names):
            name = f"{kind}.extra.{node.name}"
            if not isinstance(fact := self.pack.names.get(name), d.Fact):
                near = suggestion(name, [each.name for each in self.pack.facts])
                hint = near if near.endswith("?") else f"Declare it: fact {name}: UNIT (or truth, text or date)"
                if fact:
                    return ANY
                raise Slip(span, f"The fact {quoted(name)} is not declared.", hint)
            self.visited.add(name)
            self.reads.add((kind, f"extra.{node.name}"))
        assert isinstance(fact, d.Fact)
        return type_of(term_of_fact(fact))

    def _call(self, node: s.Call, scope: Scope) -> Type:
        callee = self.pack.names.get(node.name)
        given = [
            self.type_of(argument, scope, words=bool(callee) and self.is_word(argument)) for argument in node.arguments
        ]
        if callee:
            return self.call(callee, node.span, given)
        if not (signature := SIGNATURES.get(node.name)):
            span = node.span._replace(end=node.span.start + len(node.name))
            raise Slip(
                span, f"{quoted(node.name)} is not defined.", suggestion(node.name, [*SIGNATURES, *self.pack.names])
            )
        hint = f"{node.name} takes {signature.usage}."
        if len(given) != len(signature.takes):
            raise Slip(node.span, f"{node.name} is given {counted(len(given), 'value')}.", hint)
        for argument, found, fits in zip(node.arguments, given, signature.takes, strict=True):
            if found != ANY and not fits(found):
                raise Slip(argument.span, f"{node.name} cannot take {found}.", hint)
        return ANY if ANY in given or list_of(ANY) in given else signature.gives(*given)

    def is_word(self, node: s.Expression) -> bool:
        """Whether some field or declared kind can be this word."""
        return isinstance(node, s.Name) and node.name in self._words


def _unary(node: s.Unary, operand: Type) -> Type:
    if node.operator.endswith("given"):
        return TRUTH
    if operand.sort not in ("any", "truth" if node.operator == "not" else "number"):
        raise Slip(
            node.span, f"'{node.operator}' cannot stand before {operand}.", "To ask for absence, write 'is not given'."
        )
    if operand.unit.origin and not isinstance(node.operand, s.Number):
        raise Slip(node.span, "A level or a date has no negative.", "Subtract it from another.")
    return operand


def _expect(given: Type, wanted: Type, span: s.Span, callee: d.Declaration, *, single: bool = False) -> None:
    if not common(given._replace(over=""), wanted) or (single and given.over):
        raise Slip(span, f"{quoted(callee.name)} takes {wanted}, and is given {given}.", f"See {callee.span.place}.")
