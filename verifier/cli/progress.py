"""The progress bar of a long command."""

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def progress(items: Iterable[Item], total: int, noun: str) -> Iterator[Item]:
    """Shows a bar on a terminal. It makes way for whatever is printed while an item is handed on."""
    if not sys.stderr.isatty():
        yield from items
        return
    from tqdm import tqdm

    # Without its watching thread, worker processes can be forked safely.
    tqdm.monitor_interval = 0
    with tqdm(items, total=total, unit=f" {noun}", leave=False) as bar:
        for item in bar:
            bar.clear()
            yield item
            bar.refresh()
