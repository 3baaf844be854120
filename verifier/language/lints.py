"""Finds conditions that can never hold, from their text alone."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from verifier.language import syntax as s
from verifier.language.diagnostics import Slip
from verifier.language.tables import signed_value

# A bound and a nudge: (5, 1) lies just above 5.
Bound = tuple[float, int]
_MIRRORED = s.MIRRORED | {"is": "is"}


@dataclass
class Room:
    """The values that one expression can still have."""

    low: Bound = (-math.inf, 0)
    high: Bound = (math.inf, 0)
    words: set[object] | None = None
    barred: set[object] = field(default_factory=set)

    def is_empty(self) -> bool:
        return self.low > self.high or (self.words is not None and not self.words - self.barred)


def impossible_conditions(root: s.Node) -> Iterator[Slip]:
    variables = {inner.name for inner in s.walk(root) if isinstance(inner, s.Binding | s.Let)}
    yield from _search(root, (), variables | set(getattr(root, "parameters", ())))


def _search(node: s.Node, given: tuple[s.Expression, ...], variables: set[str]) -> Iterator[Slip]:
    for child in s.children(node):
        if isinstance(child, s.Binding | s.Let):
            given = tuple(each for each in given if s.Name(child.span, child.name) not in s.walk(each))
        is_condition = child is getattr(node, "condition", None) or getattr(child, "operator", "") in ("and", "within")
        if is_condition and isinstance(child, s.Expression) and _clash([*given, *_conjuncts(child)], variables):
            yield Slip(child.span, "This can never hold.", "It contradicts itself or a condition above it.")
            return
        yield from _search(child, given, variables)
        guard = child.condition if isinstance(child, s.Applies) else None
        if isinstance(node, s.When | s.ForEach) and not isinstance(child, s.Statement):
            guard = child.condition if isinstance(child, s.Binding) else node.condition  # type: ignore[union-attr]
        given += tuple(_conjuncts(guard)) if guard else ()


def _conjuncts(node: s.Expression) -> list[s.Expression]:
    if isinstance(node, s.Binary) and node.operator == "and":
        return [*_conjuncts(node.left), *_conjuncts(node.right)]
    return [node]


def _clash(conditions: list[s.Expression], variables: set[str]) -> bool:
    rooms: dict[s.Expression, Room] = {}
    for condition in conditions:
        match condition:
            case s.Constant(value=False):
                return True
            case s.Unary(operator="not", operand=operand) if operand in conditions:
                return True
            case s.Unary(operator="is not given") if (
                s.Unary(condition.span, "is given", condition.operand) in conditions
            ):
                return True
            case s.Binary(operator=operator, left=left, right=right):
                if signed_value(left) is not None and signed_value(right) is None and operator in _MIRRORED:
                    operator, left, right = _MIRRORED[operator], right, left
                _narrow(rooms.setdefault(left, _whole_room(left)), operator, right, variables)
    return any(room.is_empty() for room in rooms.values())


def _whole_room(node: s.Expression) -> Room:
    if (value := signed_value(node)) is not None:
        return Room((value, 0), (value, 0))
    return Room(low=(0, 0)) if isinstance(node, s.Call) and node.name == "count" else Room()


def _narrow(room: Room, operator: str, right: s.Expression, variables: set[str]) -> None:
    if (value := signed_value(right)) is not None:
        if operator in (">", ">=", "is"):
            room.low = max(room.low, (value, int(operator == ">")))
        if operator in ("<", "<=", "is"):
            room.high = min(room.high, (value, -int(operator == "<")))
    elif operator in ("within", "in") and isinstance(right, s.Binary) and right.operator == "to":
        _narrow(room, ">=", right.left, variables)
        _narrow(room, "<=", right.right, variables)
    elif operator in ("is", "in", "is not", "not in"):
        items = right.items if isinstance(right, s.ListOf) else (right,) if operator.startswith("is") else ()
        words: set[object] = {item.name for item in items if isinstance(item, s.Name) and item.name not in variables}
        if "not" in operator:
            room.barred |= words
        elif items and len(words) == len(items):
            room.words = words if room.words is None else room.words & words
