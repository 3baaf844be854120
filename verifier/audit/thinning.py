"""Fewer points for a chart, without losing a peak."""

import numpy as np
from numpy.typing import NDArray


def highest_of_columns(frequencies: NDArray[np.float64], values: NDArray[np.float64], columns: int) -> NDArray[np.intp]:
    """The index of the highest value in each of so many columns of a log axis. Frequencies are positive and rise."""
    if len(frequencies) <= columns or frequencies[0] == frequencies[-1]:
        return np.arange(len(frequencies))
    position = np.log(frequencies / frequencies[0]) / np.log(frequencies[-1] / frequencies[0])
    column = (position * columns).astype(int)
    by_column_then_value = np.lexsort((values, column))
    ends_a_column = np.append(np.diff(column) > 0, True)
    return by_column_then_value.compress(ends_a_column)
