"""Workers behind a Dask scheduler: one that runs already, one started here, or Slurm jobs."""

import sys
from collections.abc import Generator, Iterator
from contextlib import ExitStack
from queue import Empty, SimpleQueue
from typing import Any

from sivc._evaluation.workers import DIED, ONE_THREAD
from sivc._messages import describe

from .._errors import StudyError
from .replicate import Result, Task, attempt

_INSTALL = "needs Dask: in sivc's checkout, pip install '.[dask]'"


def run_on_cluster(
    tasks: Iterator[Task], workers: int, backend: str, address: str | None, options: dict[str, Any]
) -> Generator[tuple[Task, Result], None, None]:
    """Yield each task with its result, as it finishes. Dask moves a lost worker's task."""
    try:
        import distributed
    except ImportError:
        raise StudyError(f"parallel={backend} {_INSTALL}") from None

    with ExitStack() as stack:
        scheduler = address or stack.enter_context(_start_cluster(backend, workers, options))
        try:
            client = stack.enter_context(distributed.Client(scheduler, set_as_default=False))
        except (OSError, ValueError) as error:
            raise StudyError(
                f"No Dask scheduler answers at {address} ({describe(error)}). "
                "Check parallel.address."
            ) from None
        running: dict[Any, Task] = {}
        finished: SimpleQueue[Any] = SimpleQueue()
        had_workers = True
        while True:
            if client.status != "running":
                raise StudyError("The Dask scheduler is gone. Run again to resume.")
            count = len(client.nthreads())
            if had_workers and not count:
                print("Waiting for Dask workers.", file=sys.stderr)
            had_workers = count > 0
            # One task a worker, because Dask blames a death on every task that the worker held.
            while len(running) < max(count, 1) and (task := next(tasks, None)):
                future = client.submit(attempt, task, pure=False)
                running[future] = task
                future.add_done_callback(finished.put)
            if not running:
                return
            try:
                future = finished.get(timeout=1)
                result = future.result()
            except Empty:
                continue
            except distributed.KilledWorker:
                result = Result(error=DIED)
            except Exception as error:
                result = Result(error=describe(error))
            yield running.pop(future), result


def _start_cluster(backend: str, workers: int, options: dict[str, Any]) -> Any:
    if backend == "dask":
        from distributed import LocalCluster

        defaults = {"threads_per_worker": 1, "dashboard_address": None, "env": ONE_THREAD}
        return LocalCluster(n_workers=workers, **(defaults | options))
    try:
        from dask_jobqueue import SLURMCluster
    except ImportError:
        raise StudyError(f"parallel=slurm {_INSTALL}") from None
    try:
        cluster = SLURMCluster(**options)
    except (TypeError, ValueError, RuntimeError) as error:
        raise StudyError(f"parallel.cluster is refused ({describe(error)}).") from None
    cluster.scale(jobs=workers)
    return cluster
