"""Running a study: plan, compute what is missing, collect, write."""

import sys
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, chdir, closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._evaluation.workers import run_locally
from sivc._messages import listing

from ._config.compose import compose_request
from ._config.plan import Plan, make_plan
from ._config.probe import probe_parameters
from ._errors import StudyError, unknown
from ._folder.collect import collect
from ._folder.config_file import read_config
from ._folder.record import record
from ._folder.replacing import RunInProgress, claimed, replacing
from ._folder.run import Run, load_run, write_run
from ._folder.store import Store
from ._folder.unfinished import Unfinished, mark_finished, mark_unfinished, read_unfinished
from ._running.forecast import worker_count
from ._running.progress import Progress
from ._running.schedule import TaskQueue
from ._work.cluster import ClusterRequest, run_on_cluster
from ._work.replicate import Job, Result, Task, attempt, with_printed


def run_study(*settings: str, refit: Sequence[str] = ()) -> Run:
    """Run a study, or the part of it that its folder does not hold yet.

    Parameters
    ----------
    *settings : str
        The `key=value` words of the command line. Several values for a key make a sweep.
    refit : list of str
        The names of methods to fit again, even where their fits are stored.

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
    return run_plan(
        make_plan(compose_request(settings)), [refit] if isinstance(refit, str) else refit
    )


def run_plan(plan: Plan, refit: Sequence[str] = ()) -> Run:
    start, folder = time.monotonic(), plan.folder
    store, retired = Store(folder), _jobs_of(plan, refit)
    check_parameters(plan, store)
    with claimed(folder):
        for job in retired:
            store.retire(job)
        mark_unfinished(folder, plan.request)
        schedule = TaskQueue(plan, store)
        rescored = sum(map(store.has_model, schedule.missing))
        total, computed = len(schedule.wanted), len(schedule.missing) - rescored
        _say(f"{folder}: reusing {total - computed} of {total} fits, computing {computed}.")
        _tell_damage(store)
        if rescored:
            _say(f"Scoring {rescored} of the reused fits again.")
        for note in dict.fromkeys(note for setting in plan.settings for note in setting.notes):
            _say(note)
        computed = _compute(plan, schedule, store) if schedule.missing else 0
        tables = collect(plan, store, schedule.replicates)
        counts = {"computed": computed, "reused": len(schedule.wanted) - computed}
        seconds = round(time.monotonic() - start, 1)
        config = record(plan, schedule.replicates, counts | {"seconds": seconds})
        run = _write(folder, config, tables, refitted=bool(retired))
        mark_finished(folder)
    scoring = run.warnings[run.warnings.category == ScoringWarning.__name__]
    for row in scoring.itertuples():
        _say(f"Warning for {row.method} in {row.scenario}: {row.example}")
    until = plan.options.until
    for setting, error in schedule.shortfalls():
        if error is None:
            _say(f"Warning: no fit of {setting.name} has {until.metric}, so none was added.")
        else:
            reached = f"the standard error of {until.metric} at {error:.3g}"
            _say(f"Warning: {setting.name} reached until.max_replicates with {reached}.")
    return run


def check_parameters(plan: Plan, store: Store) -> None:
    """Try each method's changed parameters once, unless a stored fit shows that they work."""
    tried = set()
    for setting in plan.settings:
        for method, job in zip(setting.methods, setting.jobs, strict=True):
            trial = (method.recipe.estimator, repr(method.given))
            if method.given and trial not in tried and not store.has_any(job):
                tried.add(trial)
                data = setting.source.draw(plan.replicates[0])[0]
                probe_parameters(method.name, method.recipe, method.given, data)


def rebuild(folder: Path) -> Run:
    """Make a run's tables, figures and report again: from its CSV files, or its fits so far."""
    if unfinished := read_unfinished(folder):
        try:
            return _rebuild_unfinished(folder, unfinished)
        except StudyError as error:
            if read_config(folder) is None:
                raise
            _say(f"{error} The tables are those of the last run that wrote any.")
    if not (folder / "store").exists():
        load_run(folder)  # A folder that is not a run's gets no store.
    with claimed(folder), replacing(folder, _say) as draft:
        run = load_run(folder)
        _write_outputs(replace(run, folder=draft))
    return run


def _rebuild_unfinished(folder: Path, unfinished: Unfinished) -> Run:
    home, store = Path(unfinished.working_folder), Store(folder.absolute())
    with chdir(home if home.is_dir() else Path()):
        config_dirs = list(map(Path, unfinished.config_dirs))
        plan = make_plan(compose_request(unfinished.words, config_dirs=config_dirs))
        schedule = TaskQueue(plan, store)
        config = record(plan, schedule.replicates, {})
    stored = len(schedule.wanted) - len(schedule.missing)
    if not stored:
        raise StudyError(f"The unfinished run in {folder} has no finished fit of today's code.")
    tables = collect(plan, store, schedule.replicates, finished=False)
    config["run"] |= {
        "computed": 0,
        "reused": stored,
        "seconds": 0,
        "missing": len(schedule.missing),
    }
    _tell_damage(store)
    _say(f"The run is unfinished: these tables hold {stored} of its {len(schedule.wanted)} fits.")
    with ExitStack() as stack:
        try:
            stack.enter_context(claimed(folder))
        except RunInProgress:
            # The run is still going, and its own files are not ours to write.
            folder = folder / "so-far"
            stack.enter_context(claimed(folder))
        return _write(folder, config, tables)


def _write(folder: Path, config: dict[str, Any], tables: Any, refitted: bool = False) -> Run:
    with replacing(folder, _say, refitted) as draft:
        run = write_run(draft, config, tables)
        _write_outputs(run)
    return replace(run, folder=folder)


def _tell_damage(store: Store) -> None:
    if store.damaged:
        files = listing(sorted(store.damaged), 3, str)
        _say(f"Warning: what has changed in the store since it was written is not used: {files}.")


def _jobs_of(plan: Plan, names: Sequence[str]) -> list[Job]:
    """The jobs of the methods that are named as in the tables, or by their files."""
    jobs: dict[str, list[Job]] = {}
    for setting in plan.settings:
        for method, job in zip(setting.methods, setting.jobs, strict=True):
            jobs.setdefault(method.name, []).append(job)
    found = []
    for name in names:
        spellings = (name, name.replace("-", "_"), Path(name).stem)
        known = next((spelling for spelling in spellings if spelling in jobs), None)
        if known is None:
            raise unknown("method to refit,", name, jobs)
        found += jobs[known]
    return found


def _compute(plan: Plan, schedule: TaskQueue, store: Store) -> int:
    """Run the schedule to its end, and count the new fits."""
    computed = 0
    with Progress(plan, len(schedule.missing)) as progress:

        def begun(task: Task) -> Task:
            progress.start(task)
            return store.with_model(task)._replace(timeout=plan.options.timeout)

        most = sys.maxsize if plan.options.until.metric else len(schedule.missing)
        with closing(_dispatch(plan, map(begun, schedule), most, progress)) as results:
            for task, result in results:
                store.save(task, result)
                schedule.finish(task)
                progress.finish(task, result, len(schedule.missing))
                computed += task.kept is None
    return computed


def _dispatch(
    plan: Plan, tasks: Iterator[Task], count: int, progress: Progress
) -> Generator[tuple[Task, Result], None, None]:
    parallel, workers = plan.options.parallel, min(worker_count(plan), count)
    if parallel.backend == "local":
        return run_locally(attempt, tasks, workers, with_printed, progress.notice)
    return run_on_cluster(
        tasks,
        ClusterRequest(
            parallel.backend,
            parallel.address,
            parallel.cluster,
            workers,
            parallel.patience,
            plan.folder,
        ),
        progress.start,  # A fit is not slow for the time that it waits.
    )


def _write_outputs(run: Run) -> None:
    # Imported here because every worker imports this package, and none of them draws.
    from ._output.write import write_outputs

    for problem in write_outputs(run):
        _say(f"Warning: {problem}")


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
