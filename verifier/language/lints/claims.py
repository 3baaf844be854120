"""What a condition says of single values, so far as its text alone tells, and whether such claims can all hold."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language.lints.constants import number_of, range_of, words_of
from verifier.language.syntax import MIRRORED

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "is": "is not", "is not": "is", "in": "not in", "not in": "in"}
_NEGATED["within"] = "not in"
_MOST_NAMES_DEEP = 4
# What the variables stand for: the key of an argument, or of the entry that two lists share.
Meanings = dict[c.Variable, object]


class Bound(NamedTuple):
    value: float
    # 1 is just above the value, -1 just below.
    nudge: int = 0


class Room(NamedTuple):
    """The values that one expression can still have."""

    low: Bound = Bound(-math.inf)
    high: Bound = Bound(math.inf)
    words: frozenset[object] | None = None
    barred: frozenset[object] = frozenset()

    def shared_with(self, other: "Room") -> "Room":
        words = self.words if other.words is None else other.words if self.words is None else self.words & other.words
        return Room(max(self.low, other.low), min(self.high, other.high), words, self.barred | other.barred)

    def is_empty(self) -> bool:
        if self.words is not None and self.words <= self.barred:
            return True
        return self.low > self.high or (self.low == self.high and self.low.value in self.barred)


class Claim(NamedTuple):
    # Equal for expressions that are the same value.
    key: object
    room: Room


NEVER = Claim("never", Room(words=frozenset()))


def clash(claims: Iterable[Claim]) -> bool:
    rooms: dict[object, Room] = {}
    for key, room in claims:
        rooms[key] = rooms.get(key, Room()).shared_with(room)
    return any(room.is_empty() for room in rooms.values())


def key_of(node: c.Expression, meanings: Meanings) -> object:
    match node:
        case c.Local():
            return meanings.get(node.variable, node.variable)
        case c.Literal():
            return node.value, node.type.unit.dimension
        case c.TheRecord() | c.TheFrequency():
            return type(node)
        case c.Setting():
            return node.key
        case c.Field():
            return key_of(node.owner, meanings), node.name
        case c.Fact():
            return key_of(node.owner, meanings), *node.keys.values()
        case c.Use() | c.Function():
            name = node.name if isinstance(node, c.Function) else node.definition.declaration.name
            return name, *(key_of(argument, meanings) for argument in node.arguments)
        case c.Unary():
            return node.operator, key_of(node.operand, meanings)
        case c.Binary():
            return node.operator, key_of(node.left, meanings), key_of(node.right, meanings)
    return node


def claims_of(node: c.Expression, wanted: bool, meanings: Meanings, depth: int = 0) -> Iterator[Claim]:
    """All of these hold where the condition has the wanted truth."""
    match node:
        case c.Literal(value=bool(truth)):
            # Behind a name, a plain truth is there to be replaced.
            if truth != wanted and not depth:
                yield NEVER
            return
        case c.Unary(operator="not"):
            yield from claims_of(node.operand, not wanted, meanings, depth)
            return
        case c.Unary(operator="is given" | "is not given"):
            is_given = wanted == (node.operator == "is given")
            yield Claim(("is given", key_of(node.operand, meanings)), Room(words=frozenset([is_given])))
            return
        case c.Binary(operator="and" | "or") if wanted == (node.operator == "and"):
            yield from claims_of(node.left, wanted, meanings, depth)
            yield from claims_of(node.right, wanted, meanings, depth)
        case c.Binary() if node.operator in _NEGATED:
            yield from _of_comparison(node, node.operator if wanted else _NEGATED[node.operator], meanings)
        case c.Use() if depth < _MOST_NAMES_DEEP:
            keys = [key_of(argument, meanings) for argument in node.arguments]
            inner: Meanings = dict(zip(node.definition.parameters, keys, strict=True))
            yield from claims_of(node.definition.body, wanted, inner, depth + 1)
    yield Claim(key_of(node, meanings), Room(words=frozenset([wanted])))


def _of_comparison(node: c.Binary, sign: str, meanings: Meanings) -> Iterator[Claim]:
    left, right = node.left, node.right
    if _is_written(left) and not _is_written(right) and sign not in ("in", "not in", "within"):
        left, right, sign = right, left, MIRRORED.get(sign, sign)
    key = key_of(left, meanings)
    centre = right.left if isinstance(right, c.Binary) and right.operator == "±" else None
    if (key == key_of(right, meanings) and sign in ("<", ">", "is not")) or (
        centre and key == key_of(centre, meanings) and sign == "not in"
    ):
        yield NEVER
    elif room := room_for(sign, right):
        yield Claim(key, room.shared_with(_whole_room(left)))


def _is_written(node: c.Expression) -> bool:
    return isinstance(node.operand if isinstance(node, c.Unary) else node, c.Literal)


def room_for(sign: str, right: c.Expression) -> Room | None:
    """The values for which `value sign right` holds."""
    number, span, words = number_of(right), range_of(right), words_of(right)
    if number is not None:
        number = float(f"{number:.12g}")
        low = Bound(number, int(sign == ">")) if sign in (">", ">=", "is") else Bound(-math.inf)
        high = Bound(number, -int(sign == "<")) if sign in ("<", "<=", "is") else Bound(math.inf)
        return Room(low, high, barred=frozenset([number] if sign == "is not" else []))
    if span and sign != "not in":
        low_end, high_end = (float(f"{end:.12g}") for end in span)
        return Room(Bound(low_end), Bound(high_end))
    if words is None:
        return None
    return Room(barred=words) if "not" in sign else Room(words=words)


def _whole_room(node: c.Expression) -> Room:
    number = number_of(node) if _is_written(node) else None
    if number is not None:
        return Room(Bound(float(f"{number:.12g}")), Bound(float(f"{number:.12g}")))
    if isinstance(node, c.Function) and node.name in ("count", "abs", "stdev", "sqrt"):
        return Room(low=Bound(0))
    return Room()
