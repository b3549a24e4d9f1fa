"""Threads and progress bars for the length of a fit."""

import multiprocessing
import sys
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from numbers import Integral

from joblib import effective_n_jobs
from threadpoolctl import ThreadpoolController
from tqdm import tqdm

_controller = cache(ThreadpoolController)


@contextmanager
def thread_pool(n_jobs: int | None) -> Iterator[Executor | None]:
    """Our own threads, if more than one is asked for, with BLAS kept to one thread in each.

    The matrices are too small for BLAS's threads to help, and they would oversubscribe the cores.
    """
    if n_jobs is not None and (not isinstance(n_jobs, Integral) or n_jobs == 0):
        raise ValueError(f"n_jobs must be None, a count of threads, or -1 for all; got {n_jobs!r}.")
    count = 1 if n_jobs is None else effective_n_jobs(n_jobs)
    pool = ThreadPoolExecutor(count) if count > 1 else None
    try:
        with _controller().limit(limits=1, user_api="blas"):
            yield pool
    finally:
        if pool is not None:
            pool.shutdown(cancel_futures=True)


def progress_bar(label: str, unit: str, verbose: int, total: int | None = None) -> tqdm:
    """Shown at once if `verbose`; otherwise after a few seconds, and only on a terminal."""
    watched = multiprocessing.parent_process() is None and bool(sys.stderr and sys.stderr.isatty())
    return tqdm(
        desc=label,
        unit=f" {unit}",
        total=total,
        disable=not (verbose or watched),
        delay=0 if verbose else 3,
        leave=bool(verbose),
    )
