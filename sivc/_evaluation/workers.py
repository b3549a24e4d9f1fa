"""Worker processes on this machine, whose death or hanging costs only the task in hand."""

import faulthandler
import gc
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import contextmanager, suppress
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from loky import BrokenProcessPool, ProcessPoolExecutor
from tqdm import tqdm

from sivc._evaluation.printed import first_text, redirect_output, take_text

Task = TypeVar("Task")
DIED = "WorkerDied: the process ended without a result (a crash, a kill, or too little memory)"
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# loky takes a worker that grows by this many bytes to be leaking, and restarts it. Compiling alone
# takes more than its default of 300 MB.
_GROWTH = {"LOKY_MAX_MEMORY_LEAK_SIZE": "2e9"}
# In a worker, what it runs. It may hold a cohort, so it is sent once and not with every task.
_function: Callable[[Any], Any] | None = None


class Worker:
    """One process that runs `function`, and is replaced when it dies.

    A pool fails all its tasks when one process dies, so each worker is a pool of its own.
    With `capture`, all that it and its children print is handed back with each result.
    """

    def __init__(self, function: Callable[[Any], Any], capture: bool) -> None:
        self._function, self._capture = function, capture
        self._pool: ProcessPoolExecutor | None = None
        self._output: str | None = None
        self._pid: int | None = None

    def submit(self, task: Any) -> Future[Any]:
        try:
            return (self._pool or self._start()).submit(_call, task)
        except BrokenProcessPool:
            self.stop(kill=True)
            return self.submit(task)

    def printed_so_far(self) -> str:
        """The start of what the task in hand has printed."""
        return first_text(self._output) if self._output else ""

    def collect(self, future: Future[Any]) -> tuple[Any, str]:
        """The task's result, or None if the process died, and what was printed meanwhile."""
        died = isinstance(future.exception(), BrokenProcessPool)
        printed = take_text(self._output) if self._output else ""
        self._read_pid()
        if died:
            self.stop(kill=True)
        return None if died else future.result(), printed

    def stop(self, kill: bool) -> None:
        if self._pool is None:
            return
        self._pool.shutdown(wait=kill, kill_workers=kill)
        self._pool = None
        self._read_pid()
        if kill and self._pid:
            _kill_group(self._pid)
        if self._output:
            with suppress(OSError):
                os.unlink(self._output)

    def _start(self) -> ProcessPoolExecutor:
        if self._capture:
            descriptor, self._output = tempfile.mkstemp(prefix="sivc-printed-")
            os.close(descriptor)
        self._pid, (self._pids, sender) = None, Pipe(duplex=False)
        self._sender = sender  # Without an open end here, reading would fail once the process ends.
        arguments = (os.getpid(), sender, self._function, self._output)
        env = {name: os.environ.get(name, value) for name, value in _GROWTH.items()} | ONE_THREAD
        self._pool = ProcessPoolExecutor(1, initializer=_begin, initargs=arguments, env=env)
        return self._pool

    def _read_pid(self) -> None:
        """loky may replace the process unasked, so each one sends its id as it begins."""
        while self._pids.poll():
            self._pid = self._pids.recv()


def run_locally(
    function: Callable[[Task], Any],
    tasks: Iterator[Task],
    workers: int,
    with_printed: Callable[[Task, Any, str], Any] | None = None,
    meanwhile: Callable[[str], None] = lambda printed: None,
) -> Generator[tuple[Task, Any], None, None]:
    """Yield each task with its result as it finishes, or with None if its worker died.

    `tasks` is asked again after each result, so a result may lead to more of them. If there is
    `with_printed`, nothing reaches the terminal, and it joins each result to what was printed.
    `meanwhile` is then shown, every second, what the unfinished tasks have printed.
    """
    idle = [Worker(function, capture=with_printed is not None) for _ in range(workers)]
    running: dict[Future[Any], tuple[Task, Worker]] = {}

    def hand_out() -> None:
        while idle and (task := next(tasks, None)) is not None:
            worker = idle.pop()
            running[worker.submit(task)] = task, worker

    try:
        hand_out()
        while running:
            if not (done := wait(running, timeout=1, return_when=FIRST_COMPLETED).done):
                meanwhile("".join(worker.printed_so_far() for _, worker in running.values()))
            for future in done:
                task, worker = running.pop(future)
                idle.append(worker)
                result, printed = worker.collect(future)
                hand_out()
                yield task, with_printed(task, result, printed) if with_printed else result
                hand_out()
    finally:
        for _, worker in running.values():
            worker.stop(kill=True)
        for worker in idle:
            worker.stop(kill=False)


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """In a worker, end the process if the block takes longer, and print where it was.

    Python's fault handler keeps the time in a thread that needs no interpreter, so compiled code
    that never returns is stopped too. `timed_out` recognises what it prints.
    """
    if seconds is None or _function is None:
        yield
        return
    faulthandler.dump_traceback_later(seconds, exit=True, file=2)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()


def timed_out(printed: str) -> bool:
    """Whether a dead worker that printed this was ended by `time_limit`."""
    return ")!\nThread 0x" in printed.rpartition("Timeout (")[2][:60]


def _call(task: Any) -> Any:
    assert _function is not None
    try:
        return _function(task)
    finally:
        sys.stdout.flush()
        sys.stderr.flush()


def _begin(
    parent: int, pids: Connection, function: Callable[[Any], Any], output: str | None
) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even by SIGKILL."""
    global _function
    _function = function
    pids.send(os.getpid())
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # tqdm's own lock is a semaphore, which a killed worker would leave behind with a warning.
    tqdm.set_lock(threading.RLock())
    if output:
        redirect_output(output)
    # What is imported lives to the end, so the collector need not keep looking through it.
    gc.freeze()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        _kill_group(os.getpid())

    if os.name == "posix":
        # In a group of its own, so that the programs it starts, such as R, can be ended with it.
        os.setsid()
        threading.Thread(target=watch, daemon=True).start()


def _kill_group(leader: int) -> None:
    if os.name == "posix":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(leader, signal.SIGKILL)
