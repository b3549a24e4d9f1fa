"""A dry run: how many fits a study has, how many are stored, and how long the rest may take."""

import sys
from collections import Counter
from statistics import fmean

from joblib import effective_n_jobs

from sivc._evaluation.workers import Worker, timed_out
from sivc._messages import counted

from .._config.plan import Plan, PlannedSetting
from .._folder.store import Store
from .._work.replicate import Job, Task, attempt
from .schedule import TaskQueue

_LONGEST_PILOT = 20.0
_MOST_READ = 20


def worker_count(plan: Plan) -> int:
    parallel = plan.options.parallel
    return parallel.jobs if parallel.backend == "slurm" else effective_n_jobs(plan.options.n_jobs)


def forecast(plan: Plan) -> str:
    """The dry run's text. It writes nothing, and times one fit of each method that has none."""
    store = Store(plan.folder)
    schedule = TaskQueue(plan, store)
    left = Counter(task.job for task in schedule.missing if not store.has_model(task))
    total, count = len(schedule.wanted), left.total()
    lines = [
        f"{plan.folder}: {counted(total, 'fit')} in {counted(len(plan.settings), 'setting')}, "
        f"{total - count:,} stored, {count:,} to compute."
    ]
    seconds, slowest = 0.0, 0.0
    for name in dict.fromkeys(m.name for setting in plan.settings for m in setting.methods):
        jobs = {
            job: setting
            for setting in plan.settings
            for method, job in zip(setting.methods, setting.jobs, strict=True)
            if method.name == name
        }
        if own := sum(left[job] for job in jobs):
            each, source = _seconds_each(name, jobs, plan, store)
            needed = sum(left.pop(job, 0) * each[job] for job in jobs)
            seconds, slowest = seconds + needed, max(slowest, *each.values())
            lines.append(f"  {name}: {counted(own, 'fit')} of {_duration(needed / own)} ({source})")
    if count:
        workers = min(worker_count(plan), count)
        wall = _duration(max(seconds / workers, slowest))
        lines.append(f"The rest will take about {wall} with {counted(workers, 'worker')}.")
    if (until := plan.options.until).metric and count:
        lines.append(
            f"`until` may then add more, up to {until.max_replicates:,} replicates a setting."
        )
    return "\n".join(lines)


def _seconds_each(
    name: str, jobs: dict[Job, PlannedSetting], plan: Plan, store: Store
) -> tuple[dict[Job, float], str]:
    """A fit's seconds in each setting, and where the figure comes from."""
    known, source = {}, "from stored fits"
    for job in jobs:
        results = (store.load(Task(job, number)) for number in plan.replicates[:_MOST_READ])
        if seconds := [result.wall_seconds for result in results if result]:
            known[job] = fmean(seconds)
    size = {job: setting.options.n * setting.options.p for job, setting in jobs.items()}
    if not known:
        middle = sorted(jobs, key=size.__getitem__)[len(jobs) // 2]
        print(f"Timing one fit of {name} ...", file=sys.stderr, flush=True)
        known[middle], source = _pilot(Task(middle, plan.replicates[0]), plan.options.timeout)

    def scaled(job: Job) -> float:
        """From the timed setting nearest in size, in proportion to n × p."""
        nearest = min(known, key=lambda other: abs(size[other] - size[job]))
        return known[nearest] * size[job] / size[nearest]

    return {job: known.get(job, scaled(job)) for job in jobs}, source


def _pilot(task: Task, timeout: float | None) -> tuple[float, str]:
    limit, worker = min(timeout or _LONGEST_PILOT, _LONGEST_PILOT), Worker(attempt, capture=True)
    try:
        task = task._replace(timeout=limit)
        result, printed = worker.collect(worker.submit(task))
        # A first fit also loads code, or starts R, which would swamp a short one.
        if result and not result.error and result.wall_seconds < 5:
            result, printed = worker.collect(worker.submit(task))
    finally:
        worker.stop(kill=True)
    if result is None and timed_out(printed):
        return limit, "at least: a trial fit was stopped then"
    if result is None or result.error:
        return 0.0, f"unknown: a trial fit failed{f' with {result.error}' if result else ''}"
    return result.wall_seconds, "from a trial fit"


def _duration(seconds: float) -> str:
    for unit, length in (("days", 86_400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"{seconds / length:.0f} {unit}"
    return f"{seconds:.0f} s" if seconds >= 10 else f"{seconds:.2g} s"
