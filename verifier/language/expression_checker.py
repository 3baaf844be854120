"""Resolves the names in an expression and gives each of its parts a type."""

from collections.abc import Sequence
from typing import Protocol

from verifier.basics.message_text import counted
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.applied_rules import IS_APPLIED, checked_is_applied
from verifier.language.diagnostics import RuleFault
from verifier.language.field_types import checked_field, innermost
from verifier.language.name_hints import unknown_function, unknown_name
from verifier.language.operator_types import binary_type, unary_type
from verifier.language.problems import Problems
from verifier.language.signatures import SIGNATURES
from verifier.language.types import (
    ERROR,
    FREQUENCY,
    NOTHING,
    TEXT,
    TRUTH,
    UNKNOWN,
    Type,
    common,
    list_of,
    thing,
    without_value,
)

Scope = dict[str, c.Variable]
# Expressions and the definitions under them. With `room_to_recurse`, no checked pack exhausts Python's stack.
MAX_HEIGHT = 500


class Definitions(Protocol):
    def use(self, callee: d.Declaration, node: s.Name | s.Call, arguments: Sequence[c.Expression]) -> c.Expression: ...


class ExpressionChecker:
    def __init__(self, problems: Problems, definitions: Definitions) -> None:
        self.pack, self.problems, self.definitions = problems.pack, problems, definitions
        # How deep the expression in hand stands, and the most that has been reached.
        self.depth = self.deepest = 0
        # What has been checked and is not yet part of a larger expression. A faulty one keeps its share of it.
        self.finished: list[c.Expression] = []

    def check(self, node: s.Expression, scope: Scope, *, words: bool = False) -> c.Expression:
        """`words` says that a bare word may stand here. Elsewhere it is a misspelt name."""
        first_part = len(self.finished)
        self.depth += 1
        try:
            self.reach(self.depth, node.span)
            found = self._checked(node, scope, words)
        except RuleFault as fault:
            self.problems.report(fault)
            found = c.Faulty(node, ERROR, tuple(self.finished[first_part:]))
        finally:
            self.depth -= 1
        self.finished[first_part:] = [found]
        return found

    def reach(self, depth: int, span: s.Span) -> None:
        if depth > MAX_HEIGHT:
            raise RuleFault(span, "Too many definitions stand on one another.", "Shorten the chain.")
        self.deepest = max(self.deepest, depth)

    def condition(self, node: s.Expression, scope: Scope) -> c.Expression:
        found = self.check(node, scope)
        if found.type != TRUTH and not found.type.is_blank:
            hint = "Use max, min or count to get one value." if found.type.over else "Compare it, or ask 'is given'."
            self.problems.report(RuleFault(node.span, f"A condition is needed here, and this is {found.type}.", hint))
        return found

    def argument(self, node: s.Expression, scope: Scope) -> c.Expression:
        """Of a definition or rule, which may be given a word."""
        return self.check(node, scope, words=isinstance(node, s.Name) and node.name in self.pack.known_words)

    def selection(self, binding: s.Binding, scope: Scope) -> tuple[c.Selection, Scope]:
        """With the scope in which its variable is known."""
        items = self.check(binding.items, scope)
        entry = items.type.item or without_value(items.type)
        if not items.type.item and not items.type.is_blank:
            message = f"A list is needed here, and this is {items.type}."
            self.problems.report(RuleFault(binding.items.span, message, "Name a list."))
            entry = ERROR
        variable = c.Variable(s.Name(binding.name_span, binding.name), entry, binding.name)
        inner = scope | {binding.name: variable}
        condition = self.condition(binding.condition, inner) if binding.condition else None
        return c.Selection(binding, list_of(entry), variable, items, condition), inner

    def alike(self, nodes: Sequence[s.Expression], scope: Scope) -> tuple[tuple[c.Expression, ...], Type]:
        """Values of which any may be taken, with the type that they share."""
        parts: list[c.Expression] = []
        shared = UNKNOWN
        for node in nodes:
            part = self.check(node, scope, words=shared.is_blank or shared.sort in ("word", "text"))
            joined = common(shared, part.type)
            if joined is None:
                message = f"This is {part.type}, but what comes before is {shared}."
                raise RuleFault(node.span, message, "Make them alike.")
            parts.append(part)
            shared = joined
        return tuple(parts), shared

    def refuse_misspelt_words(self, found: c.Expression, scope: Scope) -> None:
        """Where only a value's presence counts, a word that no field can be is a misspelt name."""
        entry = innermost(found.type)
        strange = entry.names - self.pack.known_words if entry.written else ()
        for part in c.walk(found) if strange else ():
            if isinstance(part, c.Literal) and isinstance(part.syntax, s.Name) and part.value in strange:
                raise unknown_name(part.syntax, scope, self.pack)

    def _checked(self, node: s.Expression, scope: Scope, words: bool) -> c.Expression:
        match node:
            case s.Name():
                return self._name(node, scope, words)
            case s.Field():
                return checked_field(self.pack, node, self.check(node.owner, scope))
            case s.Binary():
                return self._binary(node, scope)
            case s.Call():
                return self._call(node, scope)
            case s.Number():
                unit = node.measure
                return c.Literal(node, Type("number", unit), node.value * unit.scale)
            case s.Constant():
                return c.Literal(node, NOTHING if node.value is None else TRUTH, node.value)
            case s.Text():
                return c.Literal(node, TEXT, node.value)
            case s.NotKnown():
                return c.NotKnown(node, UNKNOWN, node.reason.rstrip("."))
            case s.Unary():
                operand = self.check(node.operand, scope)
                self.refuse_misspelt_words(operand, scope)
                return c.Unary(node, unary_type(node, operand.type), node.operator, operand)
            case s.ListOf():
                items, entry = self.alike(node.items, scope)
                return c.ListOf(node, list_of(entry), items)
            case s.Conditional():
                condition = self.condition(node.condition, scope)
                (then, otherwise), shared = self.alike([node.then, node.otherwise], scope)
                return c.Conditional(node, shared, condition, then, otherwise)
            case s.Selection():
                return self._part_of_list(node, scope)
            case s.Exists():
                selection, _ = self.selection(node.binding, scope)
                return c.Exists(node, TRUTH, node.quantifier, selection)
            case s.Gather():
                selection, inner = self.selection(node.binding, scope)
                value = self.check(node.value, inner)
                return c.Gather(node, list_of(value.type), value, selection)
        raise AssertionError(node)

    def _name(self, node: s.Name, scope: Scope, words: bool) -> c.Expression:
        name = node.name
        if name in scope:
            return c.Local(node, scope[name].type, scope[name])
        declaration = self.pack.look_up(name, node.span.source)
        if declaration and not self.pack.is_own_word(name, node.span.source):
            return self.definitions.use(declaration, node, ())
        if name == "record":
            return c.TheRecord(node, thing("record"))
        if name == "frequency":
            return c.TheFrequency(node, FREQUENCY._replace(over="curve"))
        is_field = name == "extra" or name in self.pack.terms_of("record")
        if is_field and not self.pack.is_own_word(name, node.span.source):
            return checked_field(self.pack, node, c.TheRecord(node, thing("record")))
        if not words:
            raise unknown_name(node, scope, self.pack)
        return c.Literal(node, Type("word", names=frozenset([name]), written=True), name)

    def _binary(self, node: s.Binary, scope: Scope) -> c.Expression:
        if node.operator in ("in", "not in") and isinstance(node.left, s.Name):
            # In `horizontal in runs.polarization`, the list says that a word may stand on the left.
            right = self.check(node.right, scope)
            entry = right.type.item or right.type
            left = self.check(node.left, scope, words=entry.sort in ("word", "error"))
        else:
            left = self.check(node.left, scope)
            right = self.check(node.right, scope, words=left.type.sort == "word" or left.type.is_blank)
        return c.Binary(node, binary_type(node, left.type, right.type), node.operator, left, right)

    def _part_of_list(self, node: s.Selection, scope: Scope) -> c.Expression:
        selection, inner = self.selection(node.binding, scope)
        if not node.keys:
            return selection
        keys = tuple(self.check(key, inner) for key in node.keys)
        for key in keys:
            if key.type.over or key.type.sort in ("list", "range", "extra"):
                raise RuleFault(key.syntax.span, f"Cannot group by {key.type}.", "Group by single values.")
        return c.Grouping(node, list_of(selection.type), selection, keys)

    def _call(self, node: s.Call, scope: Scope) -> c.Expression:
        if callee := self.pack.look_up(node.name, node.span.source):
            return self.definitions.use(callee, node, [self.argument(each, scope) for each in node.arguments])
        if node.name == IS_APPLIED:
            return checked_is_applied(node, self.pack)
        arguments = tuple(self.check(each, scope) for each in node.arguments)
        signature = SIGNATURES.get(node.name)
        if signature is None:
            raise unknown_function(node, self.pack)
        hint = f"{node.name} takes {signature.usage}."
        if len(arguments) != len(signature.takes):
            raise RuleFault(node.span, f"{node.name} is given {counted(len(arguments), 'value')}.", hint)
        for argument, fits in zip(arguments, signature.takes, strict=True):
            self.refuse_misspelt_words(argument, scope)
            if not argument.type.is_blank and not fits(argument.type):
                raise RuleFault(argument.syntax.span, f"{node.name} cannot take {argument.type}.", hint)
        return c.Function(node, signature.result([each.type for each in arguments]), node.name, arguments)
