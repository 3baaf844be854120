"""Times two things in turn, so that a busy machine slows both alike."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple


class Ratio(NamedTuple):
    """Medians over the rounds."""

    ratio: float
    first_s: float
    second_s: float


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def ratio(first: Callable[[], object], second: Callable[[], object], rounds: int, *, warm_up: bool = True) -> Ratio:
    for work in (first, second) if warm_up else ():
        work()
    pairs = [(_seconds(first), _seconds(second)) for _ in range(rounds)]
    return Ratio(statistics.median(a / b for a, b in pairs), *map(statistics.median, zip(*pairs, strict=True)))


def run(command: Sequence[object]) -> None:
    subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, check=True)


def peak_megabytes(command: Sequence[object]) -> float:
    """Of the command's largest process. A small Python starts it, since a child inherits its parent's peak."""
    watcher = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(subprocess.check_output([sys.executable, "-c", watcher, *map(str, command)]))
    return peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
