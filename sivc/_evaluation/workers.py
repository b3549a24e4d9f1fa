"""Worker processes on this machine."""

import gc
import os
import signal
import threading
import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import islice
from typing import Any, TypeVar

from joblib.externals.loky import BrokenProcessPool, ProcessPoolExecutor

Task = TypeVar("Task")
DIED = "WorkerDied: the process ended without a result (a crash, a kill, or too little memory)"
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# In a worker, what it runs. It may hold a cohort, so it is sent once and not with every task.
_function: Callable[[Any], Any]


def run_locally(
    function: Callable[[Task], Any], tasks: Iterator[Task], workers: int
) -> Generator[tuple[Task, Any], None, None]:
    """Yield each task with its result as it finishes, or with None if its worker died.

    A pool fails all its tasks when one process dies, so each worker is a pool of its own.
    """
    running: dict[Future[Any], tuple[Task, int]] = {}
    pools: dict[int, ProcessPoolExecutor] = {}

    def start(task: Task, slot: int) -> None:
        if slot not in pools:
            pools[slot] = ProcessPoolExecutor(
                1, initializer=_start_worker, initargs=(os.getpid(), function), env=ONE_THREAD
            )
        try:
            running[pools[slot].submit(_call, task)] = task, slot
        except BrokenProcessPool:
            pools.pop(slot).shutdown(kill_workers=True)
            start(task, slot)

    try:
        for slot, task in enumerate(islice(tasks, workers)):
            start(task, slot)
        while running:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                task, slot = running.pop(future)
                try:
                    result = future.result()
                except BrokenProcessPool:
                    pools.pop(slot).shutdown(kill_workers=True)
                    result = None
                if following := next(tasks, None):
                    start(following, slot)
                yield task, result
    finally:
        busy = {slot for _, slot in running.values()}
        for slot, pool in pools.items():
            pool.shutdown(wait=slot in busy, kill_workers=slot in busy)


def _call(task: Any) -> Any:
    return _function(task)


def _start_worker(parent: int, function: Callable[[Any], Any]) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even by SIGKILL."""
    global _function
    _function = function
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # What is imported lives to the end, so the collector need not keep looking through it.
    gc.freeze()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()
