"""Spares Python's garbage collector searches that would find nothing."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work whose many small objects are freed by their reference counts anyway."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def tune_for_a_command() -> None:
    # Importing makes many objects and no garbage.
    gc.set_threshold(250_000)
    # Nor is there any point in a last search as the process ends.
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
