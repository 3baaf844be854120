"""Starts worker processes in the quickest way that is safe."""

import multiprocessing
import os
import sys
import threading
import warnings
from concurrent.futures import Executor, ProcessPoolExecutor


def worker_pool(workers: int) -> Executor:
    if sys.platform != "linux":
        return ProcessPoolExecutor(workers)
    if _can_fork():
        # A forked worker has everything imported already.
        return ProcessPoolExecutor(workers, multiprocessing.get_context("fork"))
    # Unlike Python's own fresh workers, loky's do not run the caller's script again, which may have no main guard.
    import loky

    pool: Executor = loky.ProcessPoolExecutor(workers)
    return pool


def _can_fork() -> bool:
    """A lock that another thread holds at a fork stays locked in the child for ever."""
    if threading.active_count() > 1:
        return False
    if not _is_only_thread():
        _let_libraries_stop_their_threads()
    return _is_only_thread()


def _is_only_thread() -> bool:
    try:
        return len(os.listdir("/proc/self/task")) == 1
    except OSError:
        return False


def _let_libraries_stop_their_threads() -> None:
    """numpy's BLAS ends its threads at a fork, and only a fork shows whether others stay. This child does nothing."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if child == 0:
        os._exit(0)
    os.waitpid(child, 0)
