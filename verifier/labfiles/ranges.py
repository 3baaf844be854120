"""Fits the ranges that a header declares to a trace's points, and sums up their settings."""

import math
from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from verifier.labfiles.header import Header, HeaderRange

Floats = NDArray[np.float64]
Setting = TypeVar("Setting", str, float)


def fitted(header: Header, frequency_mhz: Floats) -> Header:
    """Keeps the ranges that hold a point, each narrowed to its first and last."""
    declared = header.ranges or (HeaderRange(-math.inf, math.inf),)
    if not frequency_mhz.size:
        return summed_up(header, declared)._replace(ranges=())
    ranges = []
    for part, held in zip(declared, _points_held(declared, frequency_mhz), strict=True):
        if held.size:
            if part.sweep_time_s is None:
                scan_time = _scan_time(header.sweep_time_s, float(np.ptp(frequency_mhz)))
            else:
                # A list of maxima spans less than what was swept.
                swept = part.to_mhz - part.from_mhz
                scan_time = _scan_time(part.sweep_time_s, max(float(np.ptp(held)), swept if swept < math.inf else 0))
            first, last = float(held.min()), float(held.max())
            ranges.append(part._replace(from_mhz=first, to_mhz=last, scan_time_ms_per_mhz=scan_time))
    return summed_up(header, ranges)


def _scan_time(seconds: float | None, span_mhz: float) -> float | None:
    return 1e3 * seconds / span_mhz if seconds and span_mhz else None


def _points_held(declared: Sequence[HeaderRange], frequency_mhz: Floats) -> list[Floats]:
    """A point on an edge or between ranges says little about a range, so it counts only if no better one speaks."""
    if len(declared) == 1:
        return [frequency_mhz]
    inside = [(frequency_mhz > part.from_mhz) & (frequency_mhz < part.to_mhz) for part in declared]
    is_used = np.array([points.any() for points in inside])
    loose = frequency_mhz[~np.logical_or.reduce(inside)]
    distances = np.array([np.maximum(part.from_mhz - loose, loose - part.to_mhz) for part in declared])
    nearest = distances == distances.min(axis=0)
    used_and_nearest = nearest & is_used[:, np.newaxis]
    claims = used_and_nearest.sum(axis=0)
    # The edge between two used ranges goes to neither: that of a judged range must not make its neighbour count.
    gets = np.where(claims == 0, nearest, used_and_nearest & (claims == 1))
    return [np.concatenate([frequency_mhz[own], loose[added]]) for own, added in zip(inside, gets, strict=True)]


def summed_up(header: Header, ranges: Sequence[HeaderRange]) -> Header:
    """What the ranges agree on. Of step, times and video bandwidth it is the least thorough."""
    switches = [part.transducer_on for part in ranges if part.transducer_on is not None]
    sweep_times = _stated(part.sweep_time_s for part in ranges)
    # Ranges that differ only in their rows' settings share one sweep.
    is_one_sweep = set(sweep_times) <= {header.sweep_time_s}
    return header._replace(
        detector=_agreed(part.detector for part in ranges),
        bandwidth_khz=_agreed(part.bandwidth_khz for part in ranges),
        video_bandwidth_khz=min(_stated(part.video_bandwidth_khz for part in ranges), default=None),
        sweep_time_s=header.sweep_time_s if is_one_sweep else sum(sweep_times),
        scan_time_ms_per_mhz=min(_stated(part.scan_time_ms_per_mhz for part in ranges), default=None),
        step_khz=max(_stated(part.step_khz for part in ranges), default=None),
        dwell_ms=min(_stated(part.dwell_ms for part in ranges), default=None),
        polarization=_agreed(part.polarization for part in ranges),
        antenna_height_m=_agreed(part.antenna_height_m for part in ranges),
        antenna_distance_m=_agreed(part.antenna_distance_m for part in ranges),
        filter_width_db=min(_stated(part.filter_width_db for part in ranges), default=None),
        attenuation_db=_agreed(part.attenuation_db for part in ranges),
        transducer_on=any(switches) if switches else None,
        mixed_bandwidths=len(set(_stated(part.bandwidth_khz for part in ranges))) > 1,
        ranges=tuple(ranges),
    )


def _stated(values: Iterable[float | None]) -> list[float]:
    return [value for value in values if value is not None]


def _agreed(values: Iterable[Setting | None]) -> Setting | None:
    """Where one range is silent, the others do not speak for it."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None
