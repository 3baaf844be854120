"""The values that rules compute with. `Value` is all of them."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from verifier.basics.units import Unit

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Member = TypeVar("Member")

# Truths at points. In this order `and` is the minimum, `or` the maximum and `not` the mirror image.
NO, UNSURE, YES = 0, 1, 2
# What floating point may have added to a level or a frequency.
POINT_SLACK = 1e-9


class Breakdown(Exception):
    """A rule asks for something that has no value, such as a division by zero."""


class Word(str):
    __slots__ = ()


class Interval(NamedTuple):
    low: float
    high: float
    unit: Unit
    holds_top: bool = True
    holds_bottom: bool = True


class Quantity(NamedTuple):
    # In the base unit of its dimension; `unit` is the one to show it in.
    value: float
    unit: Unit
    path: str = ""
    title: str = ""
    at_mhz: float | None = None
    # What was counted, or where the value lies.
    detail: "Items | Spectrum | Interval | None" = None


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


class Placed(NamedTuple):
    """A field's value, and where it stands in the record or should stand."""

    value: "Value"
    path: str


class Thing:
    """An object of the record, such as a run or an antenna."""

    kind: str
    path: str

    @property
    def label(self) -> str:
        raise NotImplementedError

    def field(self, name: str) -> Placed:
        raise NotImplementedError

    def fact(self, key: str) -> Placed:
        raise NotImplementedError


class Maybe(NamedTuple):
    """An entry that may or may not belong to a list."""

    value: "Value"
    reason: Unknown


class Items:
    """A list. No member is unknown or `nothing`; what might belong to it too is in `maybe`."""

    __slots__ = ("label", "maybe", "members", "path")

    def __init__(
        self, members: Sequence["Value"], maybe: Sequence[Maybe] = (), path: str = "", label: str = ""
    ) -> None:
        self.members, self.maybe, self.label = members, maybe, label
        # The list in the record that it was drawn from, which is where a lacking entry should stand.
        self.path = path

    @classmethod
    def of(cls, values: Iterable["Value"], maybe: Iterable[Maybe] = (), path: str = "") -> "Items":
        members: list[Value] = []
        doubtful = list(maybe)
        for value in values:
            if isinstance(value, Unknown):
                doubtful.append(Maybe(value, value))
            elif value is not None:
                members.append(value)
        return cls(members, doubtful, path)

    def unknown(self) -> Unknown | None:
        """Why this is not wholly known, if it is not."""
        return unknown_among(entry.reason for entry in self.maybe) if self.maybe else None


class Doubts(NamedTuple):
    """What is not known of a spectrum."""

    # Why some values may be NaN or UNSURE.
    gaps: Unknown | None = None
    # Why there may be more points than these.
    further_points: Unknown | None = None
    # The points that may not belong. Their values are gaps, whatever is computed from them.
    may_not_belong: Mask | None = None


CERTAIN = Doubts()


class Spectrum:
    """Numbers, or truths if it has no unit, at rising frequencies."""

    __slots__ = ("doubts", "excess", "frequencies", "origin", "unit", "values")

    def __init__(
        self,
        frequencies: Floats,
        values: NDArray[Any],
        unit: Unit | None,
        origin: "str | tuple[Spectrum, ...]" = "",
        doubts: Doubts = CERTAIN,
    ) -> None:
        self.frequencies, self.values, self.unit, self.doubts = frequencies, values, unit, doubts
        # The trace's place in the record, or the spectra that this one was merged from.
        self.origin = origin
        # Where these are the truths of a comparison: its left side less its right.
        self.excess: Floats | None = None

    def __len__(self) -> int:
        return len(self.frequencies)

    def take(self, which: slice | NDArray[Any]) -> "Spectrum":
        frequencies = self.frequencies[which]
        if len(frequencies) == len(self.frequencies):
            return self
        doubts = self.doubts
        if doubts.may_not_belong is not None:
            doubts = doubts._replace(may_not_belong=doubts.may_not_belong[which])
        return Spectrum(frequencies, self.values[which], self.unit, self.origin, doubts)

    def is_unsure(self) -> Mask:
        return np.asarray(np.isnan(self.values) if self.unit else self.values == UNSURE)

    def unknown(self) -> Unknown | None:
        """Why this is not wholly known, if it is not."""
        if self.doubts.gaps is not None and self.is_unsure().any():
            return self.doubts.gaps
        return self.doubts.further_points

    def at(self, frequency: float) -> slice:
        return slice(*self.frequencies.searchsorted([frequency - POINT_SLACK, frequency + POINT_SLACK]))

    def path_at(self, frequency: float) -> str:
        if isinstance(self.origin, str):
            return self.origin
        there = [part.take(part.at(frequency)) for part in self.origin]
        highest = max((part for part in there if len(part)), key=lambda part: part.values.max(), default=None)
        return "" if highest is None else highest.path_at(frequency)

    def quantity(self, index: int) -> Quantity:
        assert self.unit
        frequency = float(self.frequencies[index])
        return Quantity(float(self.values[index]), self.unit, self.path_at(frequency), at_mhz=frequency)


class Curve:
    """A value at every frequency. It is worked out when a trace says at which."""

    __slots__ = ("_kept", "_sample", "reach", "span")

    def __init__(
        self,
        sample: Callable[[Floats], "Value"],
        *,
        keep: bool = False,
        span: Interval | None = None,
        reach: tuple[Interval, ...] | None = None,
    ) -> None:
        self._sample = sample
        # The axis is kept with its result, so that no other array can take its id.
        self._kept: dict[int, tuple[Floats, Value]] | None = {} if keep else None
        # Set where this is just `frequency within span`, which a slice answers.
        self.span = span
        # The ranges in which its rows or its table give it a value, if it comes from such.
        self.reach = reach

    def on(self, axis: Floats) -> "Value":
        """A spectrum on this axis, or one value that holds all along it."""
        if self._kept is None or len(axis) < 2:
            return self._sample(axis)
        if id(axis) not in self._kept:
            self._kept[id(axis)] = axis, self._sample(axis)
        _, sampled = self._kept[id(axis)]
        return sampled


# A truth is a bool, a text a str and `nothing` None.
Value: TypeAlias = bool | str | Quantity | Interval | Thing | Items | Spectrum | Curve | Unknown | None


def members_of(items: Items, kind: type[Member]) -> list[Member]:
    """The members of a list whose type the checker has made sure of."""
    members = [member for member in items.members if isinstance(member, kind)]
    assert len(members) == len(items.members)
    return members


def unknown_among(values: Iterable[Value]) -> Unknown | None:
    """One unknown with the reasons of all."""
    found = [value for value in values if isinstance(value, Unknown)]
    if len(found) < 2:
        return found[0] if found else None
    return Unknown(*dict.fromkeys(absence for value in found for absence in value.absences))


def doubt_about(value: Value) -> Unknown | None:
    """Why a value is unknown, wholly or in part."""
    if isinstance(value, Unknown):
        return value
    return value.unknown() if isinstance(value, Items | Spectrum) else None


def slack(first: float, second: float) -> float:
    """What floating point may have added: far below any measurement, so 20.1 + 12.3 + 1.6 is not above 34."""
    return 1e-11 * min(max(abs(first), abs(second), 1.0), 1e12)


def identity(value: Value) -> object:
    """A key under which values meet that `is` holds equal."""
    return float(f"{round(value.value, 11):.11g}") if isinstance(value, Quantity) else value


def path_of(value: Value) -> str:
    """Where a value, or the first entry of a list, stands in the record."""
    if isinstance(value, Items):
        return path_of(value.members[0]) if value.members else value.path
    if isinstance(value, Spectrum):
        return value.path_at(float(value.frequencies[0])) if len(value) else ""
    return value.path if isinstance(value, Quantity | Thing) else ""
