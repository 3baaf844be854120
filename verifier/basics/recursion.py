"""Room on Python's stack for walking the tallest tree that the checker accepts."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

_FRAMES = 6000


@contextmanager
def room_to_recurse() -> Iterator[None]:
    # It is not lowered again: another thread may be using the room.
    if sys.getrecursionlimit() < _FRAMES:
        sys.setrecursionlimit(_FRAMES)
    yield
