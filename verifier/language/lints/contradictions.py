"""Conditions that can never hold, requirements that can never fail, and lists that are always empty."""

from collections.abc import Iterator

from verifier.language import checked as c
from verifier.language.lints.claims import Claim, Meanings, claims_of, clash, key_of
from verifier.language.lints.constants import words_of
from verifier.language.lints.warning import Misleading

Given = tuple[Claim, ...]


def in_block(block: c.Block, given: Given = ()) -> Iterator[Misleading]:
    """`given` is what the conditions above it say."""
    for statement in block:
        match statement:
            case c.When():
                found = list(_in_condition(statement.condition, given))
                yield from found or in_block(statement.body, (*given, *claims_of(statement.condition, True, {})))
            case c.ForEach():
                found = list(in_expression(statement.selection, given))
                condition = statement.selection.condition
                claims = claims_of(condition, True, {}) if condition else ()
                yield from found or in_block(statement.body, (*given, *claims))
            case c.Demand() if statement.condition.type.sort == "truth":
                yield from _in_condition(statement.condition, given)
                yield from _never_failing(statement, given)
            case c.Let():
                yield from in_expression(statement.value, given)


def _in_condition(condition: c.Expression, given: Given) -> Iterator[Misleading]:
    if clash([*given, *claims_of(condition, True, {})]):
        yield Misleading(
            condition.syntax.span, "This can never hold.", "It contradicts itself or a condition above it."
        )
    else:
        yield from _in_parts(condition, given)


def in_expression(node: c.Expression, given: Given = ()) -> Iterator[Misleading]:
    if isinstance(node, c.Binary) and node.operator in ("and", "within"):
        yield from _in_condition(node, given)
    elif isinstance(node, c.Selection) and node.condition:
        yield from _in_selection(node, node.condition, given)
    else:
        yield from _in_parts(node, given)


def _in_parts(node: c.Node, given: Given) -> Iterator[Misleading]:
    for part in c.children(node):
        if isinstance(part, c.Expression):
            yield from in_expression(part, given)


def _in_selection(selection: c.Selection, condition: c.Expression, given: Given) -> Iterator[Misleading]:
    found = list(_in_condition(condition, given))
    asked = claims_of(condition, True, {})
    if not found and clash([*asked, *_of_entries(selection.items, selection.variable, {})]):
        name = " ".join(selection.items.syntax.span.text.split())
        hint = f"The definition of '{name}' leaves such entries out. Start from a wider list."
        found.append(Misleading(condition.syntax.span, "No entry of this list can ever meet this.", hint))
    yield from found
    yield from in_expression(selection.items, given)


def _of_entries(items: c.Expression, entry: c.Variable, meanings: Meanings) -> Iterator[Claim]:
    """What the list's own definition says of each entry."""
    if isinstance(items, c.Use):
        keys = [key_of(argument, meanings) for argument in items.arguments]
        yield from _of_entries(items.definition.body, entry, dict(zip(items.definition.parameters, keys, strict=True)))
    elif isinstance(items, c.Selection):
        if items.condition:
            yield from claims_of(items.condition, True, meanings | {items.variable: entry}, depth=1)
        yield from _of_entries(items.items, entry, meanings)


def _never_failing(demand: c.Demand, given: Given) -> Iterator[Misleading]:
    condition = demand.condition
    if demand.verb != "need" and (clash([*given, *claims_of(condition, False, {})]) or _lists_every_word(condition)):
        hint = "It always holds, or follows from a condition above it. To ask only for the fact, write 'need'."
        yield Misleading(condition.syntax.span, "This can never fail.", hint)


def _lists_every_word(condition: c.Expression) -> bool:
    if not isinstance(condition, c.Binary) or condition.operator != "in" or not isinstance(condition.left, c.Field):
        return False
    possible = condition.left.type
    return possible.sort == "word" and possible.names <= (words_of(condition.right) or frozenset())
