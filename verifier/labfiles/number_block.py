"""Converts lines that hold nothing but plain numbers, all at once.

They are rewritten as a JSON list, whose parser is several times faster than numpy's readers of text and takes nothing
but a well-formed number. Whatever it refuses is left to the slow path, which reads more forms and names the damage.
"""

import struct
from typing import NamedTuple

import jiter
import numpy as np

from verifier.labfiles.model import Floats, Ints

_IN_A_NUMBER = b"0123456789+-eE \r"
# Few enough that each piece reuses the memory of the last. Fresh pages cost as much time as parsing what fills them.
_LINES_AT_ONCE = 2048


class NumberBlock(NamedTuple):
    columns: list[Floats]
    # The decimal mark, or "" where no number has one.
    mark: str


def read_number_block(content: bytes, starts: Ints, ends: Ints, delimiter: str) -> NumberBlock | None:
    """The lines follow each other, and each has a line break behind its end."""
    separator = delimiter.encode()
    first = content[starts[0] : ends[0]]
    is_closed = first.endswith(separator)
    width = first.count(separator) + (0 if is_closed else 1)
    if is_closed and (np.frombuffer(content, np.uint8)[ends - 1] != ord(separator)).any():
        return None
    marks = [mark for mark in (b".", b",") if mark != separator and content.find(mark, starts[0], ends[-1]) >= 0]
    if len(marks) > 1:
        return None
    mark = b"".join(marks)
    in_a_number = (_IN_A_NUMBER + mark).replace(separator, b"")
    skeleton = separator * first.count(separator) + b"\n"
    to_json = bytes.maketrans(mark + separator + b"\n", b"." * len(mark) + (b", " if is_closed else b",,"))
    table = np.empty((width, len(starts)))
    for top in range(0, len(starts), _LINES_AT_ONCE):
        bottom = min(top + _LINES_AT_ONCE, len(starts))
        lines = content[starts[top] : ends[bottom - 1]]
        if lines.translate(None, in_a_number) + b"\n" != skeleton * (bottom - top):
            return None
        values = _parse(lines.translate(to_json), is_closed)
        if values is None or len(values) != width * (bottom - top):
            return None
        table[:, top:bottom] = values.reshape(-1, width).T
    return NumberBlock(list(table), mark.decode()) if np.isfinite(table).all() else None


def _parse(numbers: bytes, is_closed: bool) -> Floats | None:
    try:
        values = jiter.from_json(b"[%b]" % (numbers[:-1] if is_closed else numbers))
        return np.frombuffer(struct.pack(f"{len(values)}d", *values))
    except (ValueError, OverflowError, struct.error):
        return None
