"""What is read from a lab file."""

import hashlib
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import quoted
from verifier.labfiles.header import Header
from verifier.labfiles.ranges import summed_up

Floats = NDArray[np.float64]
Ints = NDArray[np.int_]
Bools = NDArray[np.bool_]
Role = Literal["factor", "loss", "gain"]

# An unused trace may be filled with one such level.
_IDLE_FILL = -200


class TraceData(NamedTuple):
    name: str
    unit: str | None
    frequency_mhz: Floats
    level: Floats
    header: Header
    layout: str = ""
    # A list of single measurements, as opposed to a sweep.
    is_final: bool = False
    # Why it is not taken unless it is named, such as an empty column beside it that may have been meant.
    must_be_named: str = ""
    # The sheet of a workbook that it stands on.
    sheet: str | None = None
    # Its place among the file's traces, from 1. Columns that are left out may have a place too.
    position: int = 0
    # What `trace` calls it: its own number in the instrument, or else its position.
    number: int = 0
    # The headings of the file's columns that hold numbers but no levels.
    left_out: tuple[str, ...] = ()
    # Where the file's rows have both polarizations, that of each point, or "" for a row that states none.
    row_polarizations: NDArray[np.str_] | None = None

    @property
    def is_populated(self) -> bool:
        if not self.level.size:
            return self.is_final
        highest = self.level.max()
        return bool(highest >= -MAX_DECIBELS and not (highest <= _IDLE_FILL and self.level.min() == highest))

    @property
    def span_mhz(self) -> tuple[float, float] | None:
        """Its lowest and highest frequency."""
        if not self.frequency_mhz.size:
            return None
        return float(self.frequency_mhz.min()), float(self.frequency_mhz.max())

    @property
    def taken(self) -> str:
        """Which of its file's traces this is, for the audit."""
        return f"{quoted(self.name)}{on_sheet(self.sheet)} in {self.unit or 'no stated unit'} ({self.layout})"

    @property
    def fingerprint(self) -> str:
        """Equal for traces with the same ends and the same levels."""
        ends = self.frequency_mhz[:: max(len(self.level) - 1, 1)]
        # Adding zero turns -0.0 into 0.0.
        numbers = np.concatenate([ends, self.level]) + 0.0
        return hashlib.sha1(numbers.data, usedforsecurity=False).hexdigest()

    def decibels(self) -> Floats:
        return 20 * np.log10(self.level) if self.unit == "uV/m" else self.level

    def in_order(self) -> "TraceData":
        if (self.frequency_mhz[1:] > self.frequency_mhz[:-1]).all():
            return self
        order = np.lexsort((self.level, self.frequency_mhz))
        return self._only(order)

    def of_polarization(self, polarization: str | None) -> "TraceData":
        """Of a table with both polarizations, the rows of this one. A row that states none belongs to both."""
        if self.row_polarizations is None or polarization is None:
            return self
        rows = np.flatnonzero(np.isin(self.row_polarizations, [polarization, ""]))
        ranges = [part for part in self.header.ranges if part.polarization in (polarization, None)]
        return self._only(rows)._replace(name=f"{self.name}, {polarization}", header=summed_up(self.header, ranges))

    def _only(self, points: Ints) -> "TraceData":
        polarizations = None if self.row_polarizations is None else self.row_polarizations[points]
        return self._replace(
            frequency_mhz=self.frequency_mhz[points], level=self.level[points], row_polarizations=polarizations
        )


def is_mostly_negative(values: Floats) -> bool:
    """As a cable's transmission is, and its loss is not."""
    return bool((values < 0).sum() > len(values) / 2)


class TableData(NamedTuple):
    frequency_mhz: Floats
    db: Floats
    column: str = ""
    frequency_unit: str = "MHz"
    layout: str = ""
    # The format itself says that this is transmission, so loss is its negative.
    is_s21: bool = False
    # An instrument adds these values to its readings, so an amplifier's gain is their negative.
    is_added: bool = False
    # "linear" or "log". A file may state it, and a session's tables have the one that holds.
    interpolation: str | None = None
    sheet: str | None = None
    # Something that the file states, and that makes it unfit for an audit.
    objection: str = ""
    # That of an antenna factor, where one is stated.
    unit: str | None = None

    @property
    def taken(self) -> str:
        """Which of its file's columns this is, for the audit."""
        return f"{self.column}{on_sheet(self.sheet)}"


def on_sheet(title: str | None) -> str:
    return "" if title is None else f" on the sheet {quoted(title)}"
