"""What is read from a lab file."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Role = Literal["factor", "loss", "gain"]

DETECTORS = ("peak", "quasi_peak", "average", "rms", "sample", "normal", "negative_peak", "other")
TRACE_MODES = ("clear_write", "max_hold", "min_hold", "averaged")


class Header(NamedTuple):
    """The settings that a file states. None is what it does not state."""

    detector: str | None = None
    bandwidth_khz: float | None = None
    video_bandwidth_khz: float | None = None
    sweep_time_s: float | None = None
    trace_mode: str | None = None
    transducer_on: bool | None = None
    # The file's ranges differ in bandwidth, so it has no single one.
    mixed_bandwidths: bool | None = None
    # The sweep time over the span.
    scan_time_ms_per_mhz: float | None = None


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
