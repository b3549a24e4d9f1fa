"""Workers behind a Dask scheduler: one that runs already, one started here, or Slurm jobs."""

import multiprocessing
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from sivc._evaluation.printed import call_capturing
from sivc._evaluation.workers import ONE_THREAD, Worker
from sivc._messages import describe

from .._errors import StudyError
from .replicate import Result, Task, attempt, with_printed
from .watch import WorkerWatch

_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class ClusterRequest:
    """Which cluster to use or start. `folder` is the run's, which Slurm's jobs can read."""

    backend: str
    address: str | None
    options: dict[str, Any]
    workers: int
    patience: float
    folder: Path


def run_on_cluster(
    tasks: Iterator[Task], request: ClusterRequest, waiting: Callable[[Task], None]
) -> Generator[tuple[Task, Result], None, None]:
    """Yield each task with its result, as it finishes. Dask moves a lost worker's task.

    `waiting` is told, every second, of the tasks that no worker can start.
    """
    needed = ["distributed", "dask_jobqueue"][: 1 + (request.backend == "slurm")]
    if not all(map(find_spec, needed if request.address else [*needed, "cryptography"])):
        raise StudyError(
            f"parallel={request.backend} needs Dask: in sivc's checkout, pip install '.[dask]'"
        )
    import distributed

    with ExitStack() as stack:
        client, jobs = _connect(request, stack)
        running: dict[Any, Task] = {}
        finished: SimpleQueue[Any] = SimpleQueue()
        watch = WorkerWatch(jobs, request.patience)

        def submit(task: Task) -> None:
            future = client.submit(_attempt_on_worker, task, pure=False)
            running[future] = task
            future.add_done_callback(finished.put)

        while True:
            if client.status != "running":
                raise StudyError("The Dask scheduler is gone. Run again to resume.")
            workers = client.scheduler_info(n_workers=-1).get("workers", {})
            able = watch.able(workers)
            # One task a worker, because Dask blames a death on every task that the worker held.
            while len(running) < max(able, 1) and (task := next(tasks, None)):
                submit(task)
            if not running:
                return
            watch.check(workers)
            stranded = _stranded(client, running, watch.given_up())
            for future in stranded if able else running:
                waiting(running[future])
            for future in stranded:
                future.cancel()
                submit(running.pop(future))
            try:
                future = finished.get(timeout=1)
                if future not in running:
                    continue
                result = future.result()
            except Empty:
                continue
            except distributed.KilledWorker:
                result = with_printed(running[future], None, "")
            except Exception as error:
                result = Result(error=describe(error))
            yield running.pop(future), result


def _stranded(client: Any, futures: Iterable[Any], paused: list[str]) -> list[Any]:
    """The futures that reached a worker as it paused. Dask would leave them there."""
    held = client.processing() if paused else {}
    keys = {key for address in paused for key in held.get(address, ())}
    return [future for future in futures if future.key in keys]


def _connect(request: ClusterRequest, stack: ExitStack) -> tuple[Any, Any]:
    """A client, and the Slurm jobs behind it if there are any."""
    from distributed import Client, LocalCluster

    scheduler: Any = request.address
    jobs = None
    if request.backend == "slurm":
        from .slurm import SlurmJobs

        jobs = SlurmJobs(request.options, request.folder)
        scheduler = stack.enter_context(jobs.cluster)
        jobs.submit(request.workers)
    elif not scheduler:
        # Other users of this machine can reach its loopback address too, hence the credentials.
        private: dict[str, Any] = {"security": True, "dashboard_address": None}
        # A paused worker has nothing to free. One that goes on is restarted when it is full.
        private |= {"config": {"distributed.worker.memory.pause": False}}
        options = {"threads_per_worker": 1, "env": ONE_THREAD, **private, **request.options}
        scheduler = stack.enter_context(LocalCluster(n_workers=request.workers, **options))
    try:
        return stack.enter_context(Client(scheduler, set_as_default=False)), jobs
    except (OSError, ValueError) as error:
        raise StudyError(
            f"No Dask scheduler answers at {request.address} ({describe(error)}). "
            "Check parallel.address."
        ) from None


def _attempt_on_worker(task: Task) -> Result:
    with _ONE_AT_A_TIME:
        if task.timeout is None:
            return with_printed(task, *call_capturing(partial(attempt, task)))
        # Stopping a fit ends its process, and that must not be the Dask worker's own.
        child = _child()
        return with_printed(task, *child.collect(child.submit(task)))


@cache
def _child() -> Worker:
    # A nanny starts its worker as a daemon, which may have no children. Ours end with their parent.
    multiprocessing.current_process().daemon = False
    return Worker(attempt, capture=True)
