"""What is read from a lab file."""

import hashlib
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from verifier.basics.message_text import quoted
from verifier.basics.spelling import QUANTITY_OF
from verifier.labfiles.header import Header

Floats = NDArray[np.float64]
Role = Literal["factor", "loss", "gain"]


class TraceData(NamedTuple):
    name: str
    unit: str | None
    frequency_mhz: Floats
    level: Floats
    header: Header
    layout: str = ""
    # A list of single measurements, as opposed to a sweep.
    is_final: bool = False
    # The file has a heading for other levels too, but no values under it. Those may have been meant.
    must_be_named: bool = False
    # The sheet of a workbook that it stands on.
    sheet: str | None = None

    @property
    def quantity(self) -> str | None:
        return None if self.unit is None else QUANTITY_OF[self.unit]

    @property
    def span_mhz(self) -> tuple[float, float] | None:
        """Its lowest and highest frequency."""
        if not self.frequency_mhz.size:
            return None
        return float(self.frequency_mhz.min()), float(self.frequency_mhz.max())

    @property
    def taken(self) -> str:
        """Which of its file's traces this is, for the audit."""
        place = "" if self.sheet is None else f" on the sheet {quoted(self.sheet)}"
        return f"{quoted(self.name)}{place} in {self.unit or 'no stated unit'} ({self.layout})"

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
        return self._replace(frequency_mhz=self.frequency_mhz[order], level=self.level[order])


class TableData(NamedTuple):
    frequency_mhz: Floats
    db: Floats
    column: str = ""
    frequency_unit: str = "MHz"
    layout: str = ""
    # The format itself says that this is transmission, so loss is its negative.
    is_s21: bool = False
