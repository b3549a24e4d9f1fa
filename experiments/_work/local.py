"""Worker processes on this machine."""

import gc
import os
import signal
import threading
import time
from collections.abc import Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import islice

from joblib.externals.loky import BrokenProcessPool, ProcessPoolExecutor

from .replicate import Result, Task, attempt

DIED = "WorkerDied: the process ended without a result (a crash, a kill, or too little memory)"
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def run_locally(tasks: Iterator[Task], workers: int) -> Generator[tuple[Task, Result], None, None]:
    """Yield each task with its result, as it finishes.

    A pool fails all its tasks when one process dies, so each worker is a pool of its own.
    """
    running: dict[Future[Result], tuple[Task, int]] = {}
    pools: dict[int, ProcessPoolExecutor] = {}

    def start(task: Task, slot: int) -> None:
        if slot not in pools:
            pools[slot] = ProcessPoolExecutor(
                1, initializer=_follow_parent, initargs=(os.getpid(),), env=ONE_THREAD
            )
        try:
            running[pools[slot].submit(attempt, task)] = task, slot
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
                    result = Result(error=DIED)
                if following := next(tasks, None):
                    start(following, slot)
                yield task, result
    finally:
        busy = {slot for _, slot in running.values()}
        for slot, pool in pools.items():
            pool.shutdown(wait=slot in busy, kill_workers=slot in busy)


def _follow_parent(parent: int) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even by SIGKILL."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # What is imported lives to the end, so the collector need not keep looking through it.
    gc.freeze()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()
