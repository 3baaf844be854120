"""Requirements that pass an absent fact, or that judge emission under another heading."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language.lints.claims import Bound, Room, key_of, room_for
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


def handing_on_a_fallback(apply: c.Apply, lets: Lets) -> Iterator[Misleading]:
    """Where the `otherwise` stands in an argument, and the requirement in the rule."""
    with_arguments = lets | dict(zip(apply.rule.parameters, apply.arguments, strict=True))
    for demand in apply.rule.body:
        if isinstance(demand, c.Demand):
            of_the_rule = list(passing_the_absent(demand, lets))
            for found in passing_the_absent(demand, with_arguments):
                if found not in of_the_rule:
                    yield found._replace(span=apply.syntax.span)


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
        inner = _behind_names(side, lets)
        terms = [inner.left, inner.right] if isinstance(inner, c.Binary) and inner.operator in ("+", "-") else []
        fallback = next(filter(None, (_fallback_of(each, lets) for each in (side, *terms))), None)
        if fallback is None:
            continue
        if not terms and key_of(fallback, {}) == key_of(other, {}) and (sign in ("<=", ">=", "is")) == wanted:
            return fallback
        if value := _room_of(_if_absent(inner, lets) if terms else fallback):
            allowed = room_for(sign, other)
            # Against something from the record, a fixed value may well pass.
            if allowed is None or value.shared_with(allowed).is_empty() != wanted:
                return fallback
    return None


def _if_absent(sum_of_two: c.Expression, lets: Lets) -> c.Expression:
    assert isinstance(sum_of_two, c.Binary)
    left, right = (_fallback_of(term, lets) or term for term in (sum_of_two.left, sum_of_two.right))
    return replace(sum_of_two, left=left, right=right)


def _room_of(constant: c.Expression) -> Room | None:
    number, words = number_of(constant), words_of(constant)
    if number is not None:
        return Room(Bound(number), Bound(number))
    return Room(words=words) if words else None


def compares_levels_of_a_run(statement: c.Statement, lets: Lets) -> bool:
    """Whether it, or a rule that it applies, lets a run's level fail."""
    match statement:
        case c.Demand(verb="require", otherwise=None):
            return any(_is_about_emission(asked.part, lets) for asked in _asked(statement.condition, lets))
        case c.Apply():
            return any(compares_levels_of_a_run(inner, lets) for inner in statement.rule.body)
        case c.When() | c.ForEach():
            return any(compares_levels_of_a_run(inner, lets) for inner in statement.body)
    return False


def _is_about_emission(part: c.Expression, lets: Lets) -> bool:
    match part:
        case c.Exists(selection=c.Selection(condition=c.Expression() as condition)):
            return any(_is_about_emission(asked.part, lets) for asked in _asked(condition, lets))
        case c.Binary(left=c.Function(name="count", arguments=(c.Binary(operator="where", right=condition),))):
            return _is_about_emission(condition, lets)
        case c.Binary() if part.operator in (*ORDERINGS, "within"):
            return _is_level_and_limit(part) or any(_is_margin(side, lets) for side in (part.left, part.right))
    return False


def _is_level_and_limit(pair: c.Binary) -> bool:
    """A run's level beside a limit, and not beside another run."""
    left, right = pair.left.type, pair.right.type
    return bool(left.unit.origin and right.unit.origin) and left.of_run != right.of_run


def _is_margin(side: c.Expression, lets: Lets) -> bool:
    node = _behind_names(side, lets)
    if isinstance(node, c.Function) and node.name in ("max", "min"):
        return _is_margin(node.arguments[0], lets)
    return isinstance(node, c.Binary) and node.operator == "-" and _is_level_and_limit(node)
