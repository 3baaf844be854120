"""Values that vary with frequency. They are always handled as whole arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from verifier.basics.units import MHZ, Unit
from verifier.engine.values import Absence, Interval, Quantity, Unknown, Value

Floats = NDArray[np.float64]

# Truths at points. In this order `and` is the minimum, `or` the maximum and `not` the mirror image.
NO, UNSURE, YES = 0, 1, 2
POINT_SLACK = 1e-9


class Spectrum:
    """Numbers, or truths if it has no unit, at rising frequencies."""

    __slots__ = ("doubt", "frequencies", "gaps", "origin", "unit", "values")

    def __init__(
        self,
        frequencies: Floats,
        values: NDArray[Any],
        unit: Unit | None,
        origin: "str | tuple[Spectrum, ...]" = "",
        gaps: Unknown | None = None,
        doubt: Unknown | None = None,
    ) -> None:
        self.frequencies, self.values, self.unit = frequencies, values, unit
        # The trace's place in the record, or the spectra that this one was merged from.
        self.origin = origin
        # Why some values may be NaN or UNSURE, and why there may be more points than these.
        self.gaps, self.doubt = gaps, doubt

    def __len__(self) -> int:
        return len(self.frequencies)

    def take(self, which: slice | NDArray[Any]) -> "Spectrum":
        frequencies = self.frequencies[which]
        if len(frequencies) == len(self.frequencies):
            return self
        return Spectrum(frequencies, self.values[which], self.unit, self.origin, self.gaps, self.doubt)

    def is_unsure(self) -> NDArray[np.bool_]:
        return np.asarray(np.isnan(self.values) if self.unit else self.values == UNSURE)

    def unknown(self) -> Unknown | None:
        """Why this is not wholly known, if it is not."""
        return self.gaps if self.gaps is not None and self.is_unsure().any() else self.doubt

    def path_at(self, frequency: float) -> str:
        if isinstance(self.origin, str):
            return self.origin
        there = [part.take(between(part.frequencies, Interval(frequency, frequency, MHZ))) for part in self.origin]
        highest = max((part for part in there if len(part)), key=lambda part: part.values.max(), default=None)
        return highest.path_at(frequency) if highest else ""

    def quantity(self, index: int) -> Quantity:
        assert self.unit
        frequency = float(self.frequencies[index])
        return Quantity(float(self.values[index]), self.unit, self.path_at(frequency), at_mhz=frequency)


class Curve:
    """A value at every frequency. It is worked out when a trace says at which."""

    __slots__ = ("_kept", "_sample", "ends", "span")

    def __init__(self, sample: Callable[[Floats], Value], *, keep: bool = False, span: Interval | None = None) -> None:
        self._sample = sample
        # The axis is kept with its result, so that no other array can take its id.
        self._kept: dict[int, tuple[Floats, Value]] | None = {} if keep else None
        # Set where this is just `frequency within span`, which a slice answers.
        self.span = span
        # Set where this is a table: its first and last frequency.
        self.ends: tuple[float, float] | None = None

    def on(self, axis: Floats) -> Value:
        """A spectrum on this axis, or one value that holds all along it."""
        if self._kept is None or len(axis) < 2:
            return self._sample(axis)
        if id(axis) not in self._kept:
            self._kept[id(axis)] = axis, self._sample(axis)
        return self._kept[id(axis)][1]


FREQUENCY = Curve(lambda axis: Spectrum(axis, axis, MHZ))


def on_axis(value: Value, axis: Floats) -> Value:
    return value.on(axis) if type(value) is Curve else value


def spread(value: Value, axis: Floats, unit: Unit | None = None) -> Spectrum:
    """Any value as a spectrum on this axis. An unknown one takes `unit`."""
    value = on_axis(value, axis)
    if isinstance(value, Spectrum):
        return value
    if type(value) is Quantity:
        return Spectrum(axis, np.full(len(axis), value.value), value.unit)
    if type(value) is bool:
        return Spectrum(axis, np.full(len(axis), YES * value, np.int8), None)
    unsure = np.full(len(axis), np.nan) if unit else np.full(len(axis), UNSURE, np.int8)
    return Spectrum(axis, unsure, unit, gaps=value if type(value) is Unknown else Unknown(Absence("there is no value")))


def between(axis: Floats, span: Interval) -> slice:
    top = span.high + POINT_SLACK if span.holds_top else span.high - POINT_SLACK
    return slice(axis.searchsorted(span.low - POINT_SLACK), axis.searchsorted(top))


def partial_curve(unit: Unit, sample: Callable[[Floats], Floats], reason: Absence) -> Curve:
    """A curve that is NaN where it has no value."""

    def spectrum(axis: Floats) -> Spectrum:
        values = sample(axis)
        return Spectrum(axis, values, unit, gaps=Unknown(reason) if np.isnan(values).any() else None)

    return Curve(spectrum, keep=True)


def interpolated(frequencies: Floats, values: Floats, unit: Unit, *, logarithmic: bool, reason: Absence) -> Curve:
    def scaled(axis: Floats) -> Floats:
        return np.log(np.maximum(axis, POINT_SLACK)) if logarithmic else axis

    def sample(axis: Floats) -> Floats:
        result = np.full(len(axis), np.nan)
        inside = between(axis, Interval(frequencies[0], frequencies[-1], MHZ))
        result[inside] = np.interp(scaled(axis[inside]), scaled(frequencies), values)
        return result

    table = partial_curve(unit, sample, reason)
    table.ends = float(frequencies[0]), float(frequencies[-1])
    return table
