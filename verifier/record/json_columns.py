"""Parses JSON with the columns of its traces as arrays.

Each column is cut out and parsed by itself, so the points of a whole record are never Python numbers at once, and
an axis that several traces share is read once.
"""

import os
import re
from collections import deque
from collections.abc import Callable
from typing import Any

import jiter

from verifier.record.fields import as_column

# A quote that no backslash precedes ends a text, so this cannot match inside one.
_COLUMN_START = re.compile(rb'"(?:frequency_mhz|level)"\s*:\s*(?=\[)')
_TRACE_KEYS = ("trace", "quasi_peak_finals")


def parse_with_columns(content: bytes) -> Any:
    """Raises ValueError for bad JSON or a duplicate key, and may for a column that holds lists or texts."""
    # Random, so that no text in the file can be taken for a stand-in.
    prefix = os.urandom(16).hex()
    columns: dict[str, bytes] = {}
    rest, position = [], 0
    while start := _COLUMN_START.search(content, position):
        end = content.find(b"]", start.end()) + 1
        if not end:
            break
        stand_in = f"{prefix}{len(columns)}"
        columns[stand_in] = content[start.end() : end]
        rest += [content[position : start.end()], f'"{stand_in}"'.encode()]
        position = end
    return _put_back(_parse(b"".join([*rest, content[position:]])), "", columns, _Arrays().of)


def _parse(content: bytes) -> Any:
    return jiter.from_json(content, catch_duplicate_keys=True)


class _Arrays:
    """Remembers the last few columns. Comparing them is far quicker than hashing them."""

    def __init__(self) -> None:
        self._recent: deque[tuple[bytes, Any]] = deque(maxlen=8)

    def of(self, column: bytes) -> Any:
        array = next((known for text, known in self._recent if text == column), None)
        if array is None:
            array = _array(column)
        self._recent.append((column, array))
        return array


def _array(column: bytes) -> Any:
    values = _parse(column)
    try:
        return as_column(values)
    except ValueError:
        # Validation names the fault, with its place.
        return values


def _put_back(data: Any, name: str, columns: dict[str, bytes], array: Callable[[bytes], Any]) -> Any:
    """`name` is the key under which `data` stands. Only a trace gets arrays, and `extra` holds no traces."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if type(value) is str and value in columns:
                data[key] = (array if name in _TRACE_KEYS else _parse)(columns[value])
            elif isinstance(value, dict | list):
                _put_back(value, str(key), columns, _parse if key == "extra" else array)
    return data
