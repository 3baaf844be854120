"""The single values and lists that rules compute with."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from verifier.basics.units import Unit

# A truth is a bool, a text a str and `nothing` None. The checker has made sure that values fit their operators.
Value = Any


class Breakdown(Exception):
    """A rule asks for something that has no value, such as a division by zero."""


class Word(str):
    __slots__ = ()


class Quantity(NamedTuple):
    # In the base unit of its dimension; `unit` is the one to show it in.
    value: float
    unit: Unit
    path: str = ""
    title: str = ""
    at_mhz: float | None = None
    # What was counted, or where the value lies.
    detail: Value = None


class Interval(NamedTuple):
    low: float
    high: float
    unit: Unit
    holds_top: bool = True


class Absence(NamedTuple):
    """Why a value is unknown. Without a path, it belongs to whatever is being judged."""

    text: str
    path: str | None = None
    owner: str = ""


class Unknown:
    __slots__ = ("absences",)

    def __init__(self, *absences: Absence) -> None:
        self.absences = absences

    def __bool__(self) -> bool:
        raise TypeError("Unknown is neither true nor false.")


def unknown_among(values: Iterable[Value]) -> Unknown | None:
    """One unknown with the reasons of all."""
    found = [value for value in values if type(value) is Unknown]
    if len(found) < 2:
        return found[0] if found else None
    return Unknown(*dict.fromkeys(absence for value in found for absence in value.absences))


class Items:
    """A list. `maybe` holds what might belong to it too, each with the reason for the doubt."""

    __slots__ = ("label", "maybe", "members", "path")

    def __init__(
        self, members: Sequence[Value], maybe: Sequence[tuple[Value, Unknown]] = (), path: str = "", label: str = ""
    ) -> None:
        self.members, self.maybe, self.label = members, maybe, label
        # The list in the record that it was drawn from, which is where a lacking entry should stand.
        self.path = path

    @classmethod
    def of(cls, values: Iterable[Value], maybe: Iterable[tuple[Value, Unknown]] = (), path: str = "") -> "Items":
        members, doubtful = [], list(maybe)
        for value in values:
            if type(value) is Unknown:
                doubtful.append((value, value))
            elif value is not None:
                members.append(value)
        return cls(members, doubtful, path)

    @property
    def doubt(self) -> Unknown | None:
        return unknown_among(reason for _, reason in self.maybe)


def slack(first: float, second: float) -> float:
    """What floating point may have added: far below any measurement, so 20.1 + 12.3 + 1.6 is not above 34."""
    return 1e-11 * min(max(abs(first), abs(second), 1.0), 1e12)


def identity(value: Value) -> Value:
    """A key under which equal values meet."""
    return float(f"{value.value:.11g}") if type(value) is Quantity else value
