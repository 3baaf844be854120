"""Sorts a list into groups with equal keys. An entry whose key is unknown may belong to any group that it fits."""

from collections.abc import Callable, Sequence

from verifier.engine.phrases import show, together
from verifier.engine.things import Thing
from verifier.engine.values import Items, Unknown, Value, Word, identity, unknown_among


def grouped(items: Items, keys_of: Callable[[Value], list[Value]], key_names: Sequence[str]) -> Items:
    members: dict[tuple[Value, ...], list[Value]] = {}
    shown: dict[tuple[Value, ...], list[Value]] = {}
    undecided = [(member, keys_of(member), reason) for member, reason in items.maybe]
    for member in items.members:
        keys = keys_of(member)
        if (unknown := unknown_among(keys)) is not None:
            undecided.append((member, keys, unknown))
        else:
            members.setdefault(key := tuple(map(identity, keys)), []).append(member)
            shown.setdefault(key, keys)
    maybe: dict[tuple[Value, ...], list[tuple[Value, Unknown]]] = {key: [] for key in members}
    further_groups = []
    for member, keys, reason in undecided:
        key = tuple(map(identity, keys))
        for candidate in [key] if key in members else [other for other in members if _fits(key, other)]:
            maybe[candidate].append((member, reason))
        if key not in members:
            further_groups.append((reason, reason))
    varying = [len(key_names) == 1 or len(set(column)) > 1 for column in zip(*members, strict=True)]
    groups = []
    for key, own in members.items():
        told = [
            _phrase(name, value) for name, value, varies in zip(key_names, shown[key], varying, strict=True) if varies
        ]
        groups.append(Items(own, maybe[key], items.path, _label(own, ", ".join(filter(None, told)), len(key_names))))
    return Items(groups, further_groups, items.path)


def _fits(partly_known: tuple[Value, ...], key: tuple[Value, ...]) -> bool:
    return all(type(mine) is Unknown or mine == theirs for mine, theirs in zip(partly_known, key, strict=True))


def _phrase(name: str, value: Value) -> str:
    if value is None:
        return ""
    return show(value) if isinstance(value, Thing | Word) else f"{name} {show(value)}".strip()


def _label(members: list[Value], keys: str, key_count: int) -> str:
    if key_count == 1 and 0 < len(keys) < 40:
        return keys
    return together(map(show, members)) + (f" ({keys})" if keys and key_count > 1 else "")
