"""Lists made from lists: a field of each entry, a value for each, and groups."""

from collections.abc import Callable, Iterator, Sequence

from verifier.engine.arithmetic import why_no_value
from verifier.engine.value_text import show, together
from verifier.engine.values import (
    Interval,
    Items,
    Maybe,
    Placed,
    Quantity,
    Thing,
    Unknown,
    Value,
    Word,
    identity,
    unknown_among,
)
from verifier.language import checked as c

Key = tuple[object, ...]


def entries(items: Items) -> Iterator[tuple[Value, Unknown | None]]:
    """Each entry that does or may belong, with the reason for doubt."""
    for member in items.members:
        yield member, None
    yield from items.maybe


def mapped(items: Items, function: Callable[[Value], Value]) -> Items:
    values = [function(member) for member in items.members]
    return Items.of(values, [Maybe(function(entry.value), entry.reason) for entry in items.maybe], items.path)


def placed_field(owner: Thing, node: c.Field | c.Fact) -> Placed:
    return owner.field(node.name) if isinstance(node, c.Field) else owner.fact(node.keys[owner.kind])


def field_of(owner: Value, node: c.Field | c.Fact) -> Value:
    if isinstance(owner, Thing):
        return placed_field(owner, node).value
    if isinstance(owner, Interval):
        assert isinstance(node, c.Field)
        return Quantity(owner.low if node.name == "from" else owner.high, owner.unit)
    if not isinstance(owner, Items):
        return why_no_value(owner)
    found = mapped(owner, lambda member: field_of(member, node))
    return _flattened(found) if any(isinstance(value, Items) for value, _ in entries(found)) else found


def _flattened(lists: Items) -> Items:
    inner = [member for member in lists.members if isinstance(member, Items)]
    maybe = [entry for each in inner for entry in each.maybe]
    maybe += [Maybe(entry.reason, entry.reason) for entry in lists.maybe]
    return Items([member for each in inner for member in each.members], maybe)


def grouped(items: Items, keys_of: Callable[[Value], list[Value]], key_names: Sequence[str]) -> Items:
    """An entry whose key is unknown may belong to any group that it fits, or to one of its own."""
    members: dict[Key, list[Value]] = {}
    shown: dict[Key, list[Value]] = {}
    undecided: list[tuple[Key, Maybe]] = []
    for member, doubt in entries(items):
        keys = keys_of(member)
        key = tuple(map(identity, keys))
        reason = unknown_among(keys) if doubt is None else doubt
        if reason is None:
            members.setdefault(key, []).append(member)
            shown.setdefault(key, keys)
        else:
            undecided.append((key, Maybe(member, reason)))
    maybe: dict[Key, list[Maybe]] = {key: [] for key in members}
    further_groups = []
    for key, entry in undecided:
        for candidate in [key] if key in members else [other for other in members if _fits(key, other)]:
            maybe[candidate].append(entry)
        if key not in members:
            further_groups.append(Maybe(entry.reason, entry.reason))
    varying = [len(key_names) == 1 or len(set(column)) > 1 for column in zip(*members, strict=True)]
    groups = []
    for key, own in members.items():
        told = [
            _phrase(name, value) for name, value, varies in zip(key_names, shown[key], varying, strict=True) if varies
        ]
        groups.append(Items(own, maybe[key], items.path, _label(own, ", ".join(filter(None, told)), len(key_names))))
    return Items(groups, further_groups, items.path)


def _fits(partly_known: Key, key: Key) -> bool:
    return all(isinstance(mine, Unknown) or mine == theirs for mine, theirs in zip(partly_known, key, strict=True))


def _phrase(name: str, value: Value) -> str:
    if value is None:
        return ""
    return show(value) if isinstance(value, Thing | Word) else f"{name} {show(value)}".strip()


def _label(members: list[Value], keys: str, key_count: int) -> str:
    if key_count == 1 and 0 < len(keys) < 40:
        return keys
    return together(map(show, members)) + (f" ({keys})" if keys and key_count > 1 else "")
