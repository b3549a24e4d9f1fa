"""Threads and progress bars for the length of a fit."""

import multiprocessing
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from numbers import Integral

from joblib import effective_n_jobs
from threadpoolctl import ThreadpoolController
from tqdm import tqdm

PATIENCE, TICK = 3.0, 1.0  # seconds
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


@contextmanager
def progress_bar(label: str, unit: str, verbose: int, total: int | None = None) -> Iterator[tqdm]:
    """Shown at once if `verbose`; otherwise after a few seconds, in a terminal or a notebook.

    Its clock runs on between updates, which in a large fit can be far apart.
    """
    shown = bool(verbose) or _is_watched()
    finished = threading.Event()
    with tqdm(
        desc=label,
        unit=f" {unit}",
        total=total,
        disable=not shown,
        delay=0 if verbose else PATIENCE,
        leave=bool(verbose),
        miniters=0,
        smoothing=0,
    ) as bar:

        def tick() -> None:
            while not finished.wait(TICK):
                bar.update(0)

        clock = threading.Thread(target=tick, daemon=True)
        if shown:
            clock.start()
        try:
            yield bar
        finally:
            finished.set()
            if shown:
                clock.join()


def _is_watched() -> bool:
    if multiprocessing.parent_process() is not None or sys.stderr is None:
        return False
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel.")
    return in_notebook or sys.stderr.isatty()
