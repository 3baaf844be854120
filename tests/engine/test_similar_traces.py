import numpy as np
import pytest

from verifier.engine.similar_traces import near_copy_groups


def groups(*levels, share=0.9):
    axis = np.linspace(30, 1000, len(levels[0]))
    return near_copy_groups([axis] * len(levels), levels, 0.02, share)


@pytest.mark.parametrize("points", [10, 16, 72, 129, 1000, 19_401])
@pytest.mark.parametrize("pattern", ["scattered", "first", "regular"])
def test_a_tenth_of_the_points_may_differ_and_no_more(points, pattern):
    random = np.random.default_rng(points)
    for _ in range(20):
        original, other = random.normal(20, 2, (2, points))
        copy = original + random.uniform(-30, 30) + random.choice([-0.02, 0.02], points)
        order = {
            "scattered": random.permutation(points),
            "first": np.arange(points),
            "regular": np.argsort(np.arange(points) % 10, kind="stable"),
        }[pattern]
        copy[order[: points // 10]] += random.uniform(1, 9, points // 10)
        assert groups(original, other, copy) == [[0, 2]]
        copy[order[points // 10]] += 1
        assert groups(original, other, copy) == []


def test_the_tolerance_is_exact():
    original = np.arange(10.0) ** 2
    wobble = np.array([1, -1] * 5)
    assert groups(original, original + 0.02 * wobble) == [[0, 1]]
    assert groups(original, original + 0.0201 * wobble) == []


def test_only_traces_with_the_same_frequencies_are_compared():
    axis, levels = np.linspace(30, 1000, 20), np.arange(20.0) ** 2
    assert near_copy_groups([axis, axis + 1, axis + 1e-12], [levels] * 3, 0.02, 0.9) == [[0, 2]]


def test_copies_are_found_among_thousands():
    levels = np.random.default_rng(0).normal(20, 1, (2400, 72)).round(1)
    levels[[700, 2399]] = levels[5] + [[0.3], [-1.1]]
    assert groups(*levels) == [[5, 700, 2399]]


def test_a_copy_is_found_among_quiet_traces_in_whole_decibels():
    levels = np.random.default_rng(0).normal(20, 0.32, (200, 970)).round()
    levels[199] = levels[150] + 2
    levels[199, :97] += 5
    assert groups(*levels) == [[150, 199]]
    levels[199, 97] += 5
    assert groups(*levels) == []


def test_traces_of_one_point_or_none():
    assert groups(np.ones(1), np.zeros(1)) == [[0, 1]]
    assert groups(np.ones(0), np.ones(0)) == []
