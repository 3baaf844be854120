"""Finds traces that are one another's copy but for a constant and a few points. It knows only arrays."""

import math
import random
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# How many steps between two points are compared before whole traces are.
_PROBES = 64
# With more candidates than this left, all steps are compared first.
_FEW_CANDIDATES = 16
# What floating point may have added to a difference of levels.
_SLACK = 1e-9


def near_copy_groups(
    axes: Sequence[Floats], levels: Sequence[Floats], tolerance: float, share: float
) -> list[list[int]]:
    """The indices of traces with equal axes that differ by one constant ± `tolerance` at `share` of their points."""
    groups = []
    for indices in _with_equal_axes(axes):
        if len(indices) > 1:
            found = _groups_on_one_axis([levels[index] for index in indices], tolerance, share)
            groups += [[indices[place] for place in group] for group in found]
    return sorted(groups)


def _with_equal_axes(axes: Sequence[Floats]) -> list[list[int]]:
    by_frequencies: dict[bytes, list[int]] = {}
    # Most traces share one array, which is then read only once.
    by_array: dict[int, list[int]] = {}
    for index, axis in enumerate(axes):
        if id(axis) not in by_array:
            # To the hertz, since a spreadsheet may have rounded the copy's frequencies.
            by_array[id(axis)] = by_frequencies.setdefault(axis.round(6).tobytes(), [])
        if len(axis):
            by_array[id(axis)].append(index)
    return list(by_frequencies.values())


def _groups_on_one_axis(levels: list[Floats], tolerance: float, share: float) -> list[list[int]]:
    """Each trace joins the first earlier one of which it is a near copy."""
    points = len(levels[0])
    needed = max(math.ceil(points * share - _SLACK), 1)
    sketches = _sketches(levels, tolerance)
    whole_sketches: NDArray[np.uint8] | None = None
    allowed_misses = _allowed_misses(points, needed, len(sketches))
    leads_a_group = np.zeros(len(levels), dtype=bool)
    groups: dict[int, list[int]] = {}
    for index, own in enumerate(levels):
        # Bytes wrap round, so this is 0, 1 or 2 where two sketches are at most one apart.
        apart = sketches[:, :index] - sketches[:, index : index + 1] + np.uint8(1)
        misses = (apart > 2).sum(axis=0, dtype=np.uint8)
        candidates = np.flatnonzero(leads_a_group[:index] & (misses <= allowed_misses))
        if len(candidates) > _FEW_CANDIDATES:
            # Quiet traces in whole decibels agree at most probes without being copies.
            if whole_sketches is None:
                whole_sketches = np.array([_whole_sketch(trace, tolerance) for trace in levels])
            apart = whole_sketches[candidates] - whole_sketches[index] + np.uint8(1)
            candidates = candidates[(apart > 2).sum(axis=1, dtype=np.uint32) <= points - needed]
        original = _first_match(own, levels, candidates.tolist(), tolerance, needed)
        if original is None:
            leads_a_group[index] = True
            groups[index] = [index]
        else:
            groups[original].append(index)
    return [group for group in groups.values() if len(group) > 1]


def _sketches(levels: list[Floats], tolerance: float) -> NDArray[np.uint8]:
    """A column for each trace: the steps within pairs of its points, which a constant leaves as they are."""
    points = len(levels[0])
    pairs = min(points // 2, _PROBES)
    # Scattered, so that no regular pattern of changed points can hit them all.
    chosen = np.array(random.Random(0).sample(range(points), 2 * pairs), dtype=int)
    probed = np.stack([trace[chosen] for trace in levels], axis=1)
    return _in_units(probed[:pairs] - probed[pairs:], tolerance)


def _whole_sketch(trace: Floats, tolerance: float) -> NDArray[np.uint8]:
    pairs = len(trace) // 2
    return _in_units(trace[:pairs] - trace[pairs : 2 * pairs], tolerance)


def _in_units(steps: Floats, tolerance: float) -> NDArray[np.uint8]:
    # Between near copies a step differs by at most twice the tolerance, which is one unit here.
    units = np.floor(steps / (2 * tolerance + 1e-6))
    return np.asarray(np.mod(units, 256), dtype=np.uint8)


def _allowed_misses(points: int, needed: int, pairs: int) -> int:
    """A changed point spoils one pair at most. In a long trace, chance decides how many of them are probed."""
    changed = points - needed
    expected = 2 * pairs * changed / points
    # Over six standard deviations to spare, so that chance does not hide a near copy.
    return min(changed, pairs, math.ceil(expected + 6 * math.sqrt(expected) + 4))


def _first_match(own: Floats, levels: list[Floats], candidates: list[int], tolerance: float, needed: int) -> int | None:
    batch_size = max(100_000 // len(own), 1)
    for start in range(0, len(candidates), batch_size):
        batch = candidates[start : start + batch_size]
        differences = np.sort(np.array([levels[index] for index in batch]) - own, axis=1)
        # In sorted differences, the points that share a constant are neighbours.
        spreads = differences[:, needed - 1 :] - differences[:, : len(own) - needed + 1]
        matches = np.flatnonzero(spreads.min(axis=1) <= 2 * tolerance + _SLACK)
        if len(matches):
            return batch[int(matches[0])]
    return None
