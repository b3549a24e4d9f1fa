"""The fits that a run still needs, which under `until` depends on the results so far."""

from collections import defaultdict, deque

from sivc._evaluation.paired import mean_of

from .._config.plan import Plan, PlannedSetting
from .._folder.store import Store
from .._work.replicate import Task

_Z = 1.96


class TaskQueue:
    """An iterator over the missing tasks. After `finish`, it may have more to give.

    Each setting takes its replicates in batches, and looks at its standard errors only when a
    whole batch is in. Where it stops then depends neither on the workers nor on what was stored.
    """

    def __init__(self, plan: Plan, store: Store) -> None:
        self._plan, self._store = plan, store
        self._queue: deque[Task] = deque()
        # A method that a swept parameter does not reach has one key, and is fitted once.
        self.wanted: set[Task] = set()
        self.missing: list[Task] = []
        self._open: set[Task] = set()
        self._batches = [_Batches(setting, plan) for setting in plan.settings]
        for batches in self._batches:
            self._advance(batches)

    def __iter__(self) -> "TaskQueue":
        return self

    def __next__(self) -> Task:
        if not self._queue:
            raise StopIteration
        return self._queue.popleft()

    @property
    def replicates(self) -> list[range]:
        """For each setting, its replicates so far."""
        return [batches.replicates for batches in self._batches]

    def finish(self, task: Task) -> None:
        """Note that the store now has the task's result, or its failure."""
        task = Task(task.job, task.replicate)
        self._open.discard(task)
        for batches in self._batches:
            if task in batches.awaited:
                batches.awaited.remove(task)
                self._advance(batches)

    def shortfalls(self) -> list[tuple[PlannedSetting, float | None]]:
        """The settings that have not reached the precision, with their largest standard error."""
        target = self._plan.options.until.mcse
        errors = [(batches.setting, batches.largest_error()) for batches in self._batches]
        return [(own, e) for own, e in errors if target and (e is None or not e <= target)]

    def _advance(self, batches: "_Batches") -> None:
        while not batches.awaited and (numbers := batches.next(self._store)):
            for task in (Task(job, number) for number in numbers for job in batches.setting.jobs):
                if task not in self.wanted and self._store.load(task) is None:
                    self._queue.append(task)
                    self.missing.append(task)
                    self._open.add(task)
                self.wanted.add(task)
                if task in self._open:
                    batches.awaited.add(task)


class _Batches:
    """One setting's progress, and the values of the metric that decides when it stops."""

    def __init__(self, setting: PlannedSetting, plan: Plan) -> None:
        self.setting, self._size, self._until = setting, len(setting.replicates), plan.options.until
        self.replicates = self._unread = setting.replicates[:0]
        self.awaited: set[Task] = set()
        self._values: dict[tuple[str, bool], list[float]] = defaultdict(list)

    def next(self, store: Store) -> range:
        """The next batch, which is empty if the setting is done."""
        count, until = self._size, self._until
        if self.replicates and until.metric and until.mcse:
            self._read(store)
            error = self.largest_error()
            done = error is None or error <= until.mcse
            count = 0 if done else min(count, until.max_replicates - len(self.replicates))
        elif self.replicates:
            count = 0
        self._unread = range(self.replicates.stop, self.replicates.stop + count)
        self.replicates = range(self.replicates.start, self._unread.stop)
        return self._unread

    def largest_error(self) -> float | None:
        """None if no method has the metric."""
        return max(map(_cautious_error, self._values.values()), default=None)

    def _read(self, store: Store) -> None:
        for method, job in zip(self.setting.methods, self.setting.jobs, strict=True):
            for result in filter(None, (store.load(Task(job, n)) for n in self._unread)):
                for row in method.reported(result.rows):
                    if (value := row["metrics"].get(self._until.metric)) is not None:
                        self._values[method.name, row["weighted"]].append(value)


def _cautious_error(values: list[float]) -> float:
    """The standard error of a mean, allowing for events that the replicates have yet to show.

    For a share that has been 0 or 1, 1.96 errors are at least the length of Wilson's 95 % interval
    after no event.
    """
    if len(values) < 2:
        return float("inf")
    low, high = min(values), max(values)
    at_an_end = low >= 0 and high <= 1 and (low == 0 or high == 1)
    return max(mean_of(values).standard_error, _Z / (len(values) + _Z**2) * at_an_end)
