"""The settings that a lab file states. None is what it does not state."""

from typing import NamedTuple

DETECTORS = ("peak", "quasi_peak", "average", "rms", "sample", "normal", "negative_peak", "other")
TRACE_MODES = ("clear_write", "max_hold", "min_hold", "averaged")
POLARIZATIONS = ("horizontal", "vertical")


class HeaderRange(NamedTuple):
    """Points that were measured alike: a range of a scan table, or the rows of a result table with equal settings."""

    # Its first and last point, whatever edges the header gives it.
    from_mhz: float
    to_mhz: float
    detector: str | None = None
    bandwidth_khz: float | None = None
    video_bandwidth_khz: float | None = None
    sweep_time_s: float | None = None
    # The sweep time over the span swept.
    scan_time_ms_per_mhz: float | None = None
    step_khz: float | None = None
    dwell_ms: float | None = None
    polarization: str | None = None
    antenna_height_m: float | None = None
    antenna_distance_m: float | None = None
    attenuation_db: float | None = None
    transducer_on: bool | None = None
    # How far down the filter's flanks its bandwidth is measured.
    filter_width_db: float | None = None

    @property
    def label(self) -> str:
        if self.from_mhz == self.to_mhz:
            return f"at {self.from_mhz:g} MHz"
        return f"from {self.from_mhz:g} to {self.to_mhz:g} MHz"


class Header(NamedTuple):
    """The settings of a whole trace. Of those that belong to a range, it has what `summed_up` gives."""

    detector: str | None = None
    bandwidth_khz: float | None = None
    video_bandwidth_khz: float | None = None
    sweep_time_s: float | None = None
    scan_time_ms_per_mhz: float | None = None
    step_khz: float | None = None
    dwell_ms: float | None = None
    polarization: str | None = None
    antenna_height_m: float | None = None
    antenna_distance_m: float | None = None
    attenuation_db: float | None = None
    transducer_on: bool | None = None
    # The file's ranges differ in bandwidth, so it has no single one.
    mixed_bandwidths: bool | None = None
    trace_mode: str | None = None
    level_offset_db: float | None = None
    external_gain_db: float | None = None
    trace_arithmetic: bool | None = None
    normalized: bool | None = None
    overload: bool | None = None
    input_impedance_ohm: float | None = None
    filter_width_db: float | None = None
    log_power_averaging: bool | None = None
    # A statement that bears on the levels and could not be understood.
    unread: str | None = None
    # Only those that hold a point. A trace from a file has at least one, unless it has no points.
    ranges: tuple[HeaderRange, ...] = ()
