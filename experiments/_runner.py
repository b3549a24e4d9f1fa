"""Running a study: plan, compute what is missing, collect, write."""

import sys
import time
from collections.abc import Generator, Iterator
from contextlib import closing
from pathlib import Path

from joblib import effective_n_jobs
from tqdm import tqdm

from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._evaluation.workers import DIED, run_locally

from ._config.compose import compose_request
from ._config.plan import Plan, make_plan
from ._folder.collect import collect
from ._folder.earlier import check_usable, set_aside
from ._folder.record import record
from ._folder.run import Run, load_run, write_run
from ._folder.store import Store, locked
from ._work.cluster import run_on_cluster
from ._work.replicate import Result, Task, attempt


def run_study(*settings: str) -> Run:
    """Run a study, or the part of it that its folder does not hold yet.

    Parameters
    ----------
    *settings : str
        The `key=value` words of the command line. Several values for a key make a sweep.

    Returns
    -------
    Run
        Its tables. A fit that fails does not raise: see `replicates.error`.

    Raises
    ------
    StudyError
        If the settings are wrong, or another run is using the folder.

    Examples
    --------
    >>> run = run_study("scenario=cox", "p=20,50", "replicates=10")  # doctest: +SKIP
    >>> run.summary.query("metric == 'c_index'")  # doctest: +SKIP
    """
    return run_plan(make_plan(compose_request(settings)))


def run_plan(plan: Plan) -> Run:
    start, folder = time.monotonic(), plan.folder
    check_usable(folder)
    with locked(folder):
        store = Store(folder)
        # A method that a swept parameter does not reach has one key, and is fitted once.
        tasks = dict.fromkeys(
            Task(job, number) for s in plan.settings for number in plan.replicates for job in s.jobs
        )
        missing = [task for task in tasks if store.load(task) is None]
        rescored = sum(map(store.has_model, missing))
        computed = len(missing) - rescored
        reused = len(tasks) - computed
        _say(f"{folder}: reusing {reused} of {len(tasks)} fits, computing {computed}.")
        if rescored:
            _say(f"Scoring {rescored} of the reused fits again.")
        for note in dict.fromkeys(note for setting in plan.settings for note in setting.notes):
            _say(note)
        if missing:
            _compute(plan, missing, store)
        tables = collect(plan, store)
        seconds = round(time.monotonic() - start, 1)
        config = record(plan, {"computed": computed, "reused": reused, "seconds": seconds})
        if kept := set_aside(folder, config):
            _say(f"The last run had other settings or code. Its files are kept in {kept}.")
        run = write_run(folder, config, tables)
        _write_outputs(run)
    scoring = run.warnings[run.warnings.category == ScoringWarning.__name__]
    for row in scoring.itertuples():
        _say(f"Warning for {row.method} in {row.scenario}: {row.example}")
    return run


def rebuild(folder: Path) -> Run:
    """Make a run's tables, figures and report again from its CSV files."""
    load_run(folder)
    with locked(folder):
        run = load_run(folder)
        _write_outputs(run)
    return run


def _compute(plan: Plan, tasks: list[Task], store: Store) -> None:
    failed = 0
    # A log file gets a line now and then, not a redrawn bar.
    interval = 0.2 if sys.stderr.isatty() else 30
    bar = tqdm(total=len(tasks), unit="fit", smoothing=0, mininterval=interval, maxinterval=60)
    with bar, closing(_dispatch(plan, map(store.with_model, tasks), len(tasks))) as results:
        for task, result in results:
            result = result or Result(error=DIED)
            store.save(task, result)
            if result.error:
                failed += 1
                bar.set_postfix(failed=failed, refresh=False)
                if failed == 1:
                    bar.write(f"Replicate {task.replicate} failed: {result.error}", file=sys.stderr)
            bar.update()


def _dispatch(
    plan: Plan, tasks: Iterator[Task], count: int
) -> Generator[tuple[Task, Result | None], None, None]:
    parallel = plan.options.parallel
    wanted = parallel.jobs if parallel.backend == "slurm" else effective_n_jobs(plan.options.n_jobs)
    workers = min(wanted, count)
    if parallel.backend == "local":
        return run_locally(attempt, tasks, workers)
    return run_on_cluster(tasks, workers, parallel.backend, parallel.address, parallel.cluster)


def _write_outputs(run: Run) -> None:
    # Imported here because every worker imports this package, and none of them draws.
    from ._output.write import write_outputs

    write_outputs(run)


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
