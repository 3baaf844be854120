"""Spreads work over processes and yields the results in order, holding only a few at a time."""

import os
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

from verifier.basics.errors import VerifierError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Done = TypeVar("Done")

_QUEUED_PER_WORKER = 8
# Windows cannot wait on more processes than this.
_MOST_WORKERS = 61


def in_order(
    work: Callable[[Item], Done], items: Iterable[Item], *, jobs: int = 1, executor: "Executor | None" = None
) -> Iterator[Done]:
    """With an `executor`, `jobs` only says how many workers to keep busy."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(jobs or cores, _MOST_WORKERS)
    if executor is not None:
        yield from _submitted(executor, work, items, max(jobs, cores))
    elif workers <= 1:
        yield from map(work, items)
    else:
        from concurrent.futures import BrokenExecutor

        from verifier.archives.workers import worker_pool

        try:
            with worker_pool(workers) as pool:
                yield from _submitted(pool, work, items, workers)
        except BrokenExecutor:
            raise VerifierError("A worker process died, perhaps for want of memory. Try fewer jobs.") from None


def _submitted(
    executor: "Executor", work: Callable[[Item], Done], items: Iterable[Item], workers: int
) -> Iterator[Done]:
    # The work holds a whole pack, so it is pickled once here and unpickled once in each worker.
    pickled = pickle.dumps(work)
    waiting: deque[Future[Done]] = deque()
    try:
        for item in items:
            waiting.append(executor.submit(_run, pickled, item))
            if len(waiting) >= workers * _QUEUED_PER_WORKER:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()


@lru_cache(maxsize=2)
def _unpickled(pickled: bytes) -> Any:
    return pickle.loads(pickled)


def _run(pickled: bytes, item: Any) -> Any:
    return _unpickled(pickled)(item)
