"""Requirements that pass an absent fact, or that judge emission under another heading."""

from collections.abc import Iterator
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language.lints.claims import Bound, Room, room_for
from verifier.language.lints.constants import number_of, words_of
from verifier.language.lints.warning import Misleading
from verifier.language.operator_types import COMPARISONS, ORDERINGS
from verifier.language.syntax import MIRRORED

Lets = dict[c.Variable, c.Expression]
_MOST_NAMES_DEEP = 4


class _Asked(NamedTuple):
    part: c.Expression
    wanted: bool


def _behind_names(node: c.Expression, lets: Lets) -> c.Expression:
    if isinstance(node, c.Use):
        return _behind_names(node.definition.body, lets)
    if isinstance(node, c.Local) and node.variable in lets:
        return _behind_names(lets[node.variable], lets)
    return node


def _asked(condition: c.Expression, lets: Lets, wanted: bool = True, depth: int = 0) -> Iterator[_Asked]:
    """The parts of a condition under its `and`, `or`, `not` and names, with the truth that makes each pass."""
    node = _behind_names(condition, lets)
    if node is not condition:
        depth += 1
    if depth > _MOST_NAMES_DEEP:
        return
    if isinstance(node, c.Unary) and node.operator == "not":
        yield from _asked(node.operand, lets, not wanted, depth)
    elif isinstance(node, c.Binary) and node.operator in ("and", "or"):
        yield from _asked(node.left, lets, wanted, depth)
        yield from _asked(node.right, lets, wanted, depth)
    else:
        yield _Asked(node, wanted)


def passing_the_absent(demand: c.Demand, lets: Lets) -> Iterator[Misleading]:
    if demand.verb == "recommend" or demand.otherwise == "review":
        return
    for part, wanted in _asked(demand.condition, lets):
        if fallback := _passing_fallback(part, wanted, lets):
            written = " ".join(fallback.syntax.span.text.split())
            message = f"A record that leaves the fact out passes, through 'otherwise {written}'."
            yield Misleading(demand.condition.syntax.span, message, "Without 'otherwise', the clause says 'missing'.")


def _fallback_of(node: c.Expression, lets: Lets) -> c.Expression | None:
    inner = _behind_names(node, lets)
    return inner.right if isinstance(inner, c.Binary) and inner.operator == "otherwise" else None


def _passing_fallback(part: c.Expression, wanted: bool, lets: Lets) -> c.Expression | None:
    if fallback := _fallback_of(part, lets):
        return fallback if words_of(fallback) == frozenset([wanted]) else None
    if not isinstance(part, c.Binary) or part.operator not in COMPARISONS:
        return None
    sides = [(part.left, part.operator, part.right)]
    if part.operator in MIRRORED or part.operator.startswith("is"):
        sides.append((part.right, MIRRORED.get(part.operator, part.operator), part.left))
    for side, sign, other in sides:
        fallback = _fallback_of(side, lets)
        value = _room_of(fallback) if fallback else None
        if value:
            allowed = room_for(sign, other)
            # Against something from the record, a fixed value may well pass.
            if allowed is None or value.shared_with(allowed).is_empty() != wanted:
                return fallback
    return None


def _room_of(constant: c.Expression) -> Room | None:
    number, words = number_of(constant), words_of(constant)
    if number is not None:
        return Room(Bound(number), Bound(number))
    return Room(words=words) if words else None


def compares_levels_of_a_run(statement: c.Statement, lets: Lets) -> bool:
    """Whether it, or a rule that it applies, lets a run's level fail."""
    match statement:
        case c.Demand(verb="require", otherwise=None):
            return any(_is_about_emission(asked.part) for asked in _asked(statement.condition, lets))
        case c.Apply():
            return any(compares_levels_of_a_run(inner, lets) for inner in statement.rule.body)
        case c.When() | c.ForEach():
            return any(compares_levels_of_a_run(inner, lets) for inner in statement.body)
    return False


def _is_about_emission(part: c.Expression) -> bool:
    if not isinstance(part, c.Binary) or part.operator not in ORDERINGS:
        return False
    # A level held against a limit, and not against another run.
    return bool(part.left.type.unit.origin) and part.left.type.of_run != part.right.type.of_run
