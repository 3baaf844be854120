"""Conditions that can never hold, requirements that can never fail, and lists that are always empty."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language.lints.claims import Claim, Meanings, claims_of, clash, key_of
from verifier.language.lints.constants import words_of
from verifier.language.lints.warning import Misleading


class Given(NamedTuple):
    """What the lines above say: their conditions, and what their `let`s stand for."""

    claims: tuple[Claim, ...] = ()
    lets: tuple[c.Let, ...] = ()

    @property
    def meanings(self) -> Meanings:
        meanings: Meanings = {}
        for let in self.lets:
            meanings[let.variable] = key_of(let.value, meanings)
        return meanings

    def along_with(self, claims: Iterable[Claim]) -> "Given":
        return self._replace(claims=(*self.claims, *claims))

    def assuming(self, condition: c.Expression, wanted: bool = True) -> "Given":
        return self.along_with(claims_of(condition, wanted, self.meanings))

    def rules_out(self, condition: c.Expression, wanted: bool = True) -> bool:
        return clash(self.assuming(condition, wanted).claims)


_NOTHING_GIVEN = Given()


def in_block(block: c.Block, given: Given = _NOTHING_GIVEN) -> Iterator[Misleading]:
    for statement in block:
        match statement:
            case c.When():
                found = list(_in_condition(statement.condition, given))
                yield from found or in_block(statement.body, given.assuming(statement.condition))
            case c.ForEach():
                found = list(in_expression(statement.selection, given))
                of_entries = _of_entries(statement.selection, statement.selection.variable, given.meanings, given)
                yield from found or in_block(statement.body, given.along_with(of_entries))
            case c.Demand() if statement.condition.type.sort == "truth":
                yield from _in_condition(statement.condition, given)
                yield from _never_failing(statement, given)
            case c.Let():
                yield from in_expression(statement.value, given)
                given = given._replace(lets=(*given.lets, statement))


def _in_condition(condition: c.Expression, given: Given) -> Iterator[Misleading]:
    if given.rules_out(condition):
        yield Misleading(
            condition.syntax.span, "This can never hold.", "It contradicts itself or a condition above it."
        )
    else:
        yield from _in_parts(condition, given)


def in_expression(node: c.Expression, given: Given = _NOTHING_GIVEN) -> Iterator[Misleading]:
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
    asked = claims_of(condition, True, given.meanings)
    if not found and clash([*asked, *_of_entries(selection.items, selection.variable, given.meanings, given)]):
        name = " ".join(selection.items.syntax.span.text.split())
        hint = f"The definition of '{name}' leaves such entries out. Start from a wider list."
        found.append(Misleading(condition.syntax.span, "No entry of this list can ever meet this.", hint))
    yield from found
    yield from in_expression(selection.items, given)


def _of_entries(items: c.Expression, entry: c.Variable, meanings: Meanings, given: Given) -> Iterator[Claim]:
    """What the list's own definition says of each entry."""
    if isinstance(items, c.Use):
        keys = [key_of(argument, meanings) for argument in items.arguments]
        inner: Meanings = dict(zip(items.definition.parameters, keys, strict=True))
        yield from _of_entries(items.definition.body, entry, inner, given)
    elif isinstance(items, c.Local):
        for let in given.lets:
            if let.variable is items.variable:
                yield from _of_entries(let.value, entry, meanings, given)
    elif isinstance(items, c.Selection):
        if items.condition:
            yield from claims_of(items.condition, True, meanings | {items.variable: entry}, depth=1)
        yield from _of_entries(items.items, entry, meanings, given)


def _never_failing(demand: c.Demand, given: Given) -> Iterator[Misleading]:
    condition = demand.condition
    if demand.verb != "need" and (given.rules_out(condition, wanted=False) or _lists_every_word(condition)):
        hint = "It always holds, or follows from a condition above it. To ask only for the fact, write 'need'."
        yield Misleading(condition.syntax.span, "This can never fail.", hint)


def _lists_every_word(condition: c.Expression) -> bool:
    if not isinstance(condition, c.Binary) or condition.operator != "in" or not isinstance(condition.left, c.Field):
        return False
    possible = condition.left.type
    return possible.sort == "word" and possible.names <= (words_of(condition.right) or frozenset())
