"""One task: draw a replicate, fit one method, score it."""

import math
import pickle
import threading
import time
import traceback
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

from threadpoolctl import ThreadpoolController

from sivc import ExtrapolationWarning
from sivc._evaluation.workers import DIED, time_limit, timed_out
from sivc._messages import describe

from .estimates import realised
from .fingerprint import Fingerprint, check_same_code
from .fitting import DataSource, Fit, fit_model, method_seed, packed, seed_globals, unpacked
from .recipe import Recipe
from .scoring import Scoring
from .validation import HeldOutRows, Validation
from .warm_up import warm_up

# Scoring a kept fit, or the first in a process, may have to load or compile code.
_EXTRA_FOR_SCORING = 10
# Warning filters and global seeds belong to the process, and a Dask worker may have threads.
_ONE_AT_A_TIME = threading.Lock()
_sources: dict[str, tuple[DataSource, Validation | None]] = {}


@dataclass(frozen=True)
class Job:
    """One method in one setting.

    `key` covers all that its results depend on, and `fit_key` only what its models do. `source` is
    its pickled `DataSource`, and `payload` its `Recipe` and `Scoring`, with any plug-in's code.
    """

    key: str
    fit_key: str = field(compare=False)
    source_key: str = field(compare=False)
    code: Fingerprint = field(compare=False, repr=False)
    source: bytes = field(compare=False, repr=False)
    payload: bytes = field(compare=False, repr=False)
    keeps_models: bool = field(default=False, compare=False)


class Task(NamedTuple):
    job: Job
    replicate: int
    kept: bytes | None = None  # an earlier fit, which then needs only scoring
    timeout: float | None = None


@dataclass(frozen=True)
class Result:
    """A task's rows (one a stage) or its error, with its warnings as (category, message)."""

    rows: list[dict[str, Any]] = field(default_factory=list)
    seconds: float = math.nan
    warnings: list[tuple[str, str]] = field(default_factory=list)
    error: str = ""
    model: bytes | None = field(default=None, repr=False)  # a new fit, for the store to keep
    realised: dict[str, float] = field(default_factory=dict)  # facts of the data that were drawn
    wall_seconds: float = 0.0  # of drawing, fitting and scoring
    printed: str = field(default="", repr=False)


def attempt(task: Task) -> Result:
    """Run a task, and turn whatever it raises or warns of into data."""
    with _ONE_AT_A_TIME, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = execute(task, caught)
        except (Exception, SystemExit) as raised:
            result = Result(error=describe(raised), printed=traceback.format_exc())
    return replace(result, warnings=result.warnings + _notes(caught))


def with_printed(task: Task, result: Result | None, printed: str) -> Result:
    """The result with what its worker printed. None stands for a worker that died."""
    if result is None:
        late = f"Timeout: stopped after {task.timeout or 0:g} s"
        result = Result(error=late if task.timeout and timed_out(printed) else DIED)
    return replace(result, printed=printed + result.printed)


def execute(
    task: Task,
    caught: Sequence[warnings.WarningMessage] = (),
    originals: tuple[DataSource, Recipe, Scoring] | None = None,
) -> Result:
    """Fit and score. `caught` is where warnings are being recorded, if they are.

    The result's own warnings are those that a kept fit gave when it was made. `originals` take the
    place of the job's pickled copies, whose code has lost the names of its files.
    """
    job = task.job
    if originals:
        recipe, scoring, thread_pools = *originals[1:], ThreadpoolController()
    else:
        recipe, scoring, thread_pools = _unpack(job)
    # One BLAS thread: sums are then made in one order, however many workers there are.
    with thread_pools.limit(limits=1):
        source, validation = _with_validation(originals[0]) if originals else _source(job)
        fit, new = unpacked(task.kept) if task.kept else None, None
        if fit is None:
            warm_up(recipe.estimator, recipe.outcome)
        start = time.monotonic()
        data, test = source.draw(task.replicate)
        facts = realised(data)
        earlier_warnings = fit.warnings if fit else []
        if fit is None:
            before = len(caught)
            with time_limit(task.timeout):
                fit = Fit(*fit_model(recipe, data, task.replicate), _notes(caught[before:]))
            new = packed(fit) if job.keeps_models else None
        held_out = validation or HeldOutRows([test] if test else [])
        first = getattr(fit.model, "unweighted_", None)
        adaptive = getattr(fit.model, "adaptive", None) is True
        stages = {False: first, True: fit.model} if adaptive else {False: fit.model}
        # A kept model and a new one then meet the same random numbers.
        seed_globals(method_seed(task.replicate) ^ 1)
        limit = task.timeout and task.timeout + _EXTRA_FOR_SCORING
        with warnings.catch_warnings(), time_limit(limit):
            # A few of the held-out rows lie beyond the boundary knots by design.
            warnings.simplefilter("ignore", ExtrapolationWarning)
            rows = [
                {"weighted": weighted} | scoring.row(stage, recipe, data, held_out, source.grid)
                for weighted, stage in stages.items()
                if stage is not None
            ]
    wall = round(time.monotonic() - start + (0 if task.kept is None else fit.seconds), 4)
    return Result(rows, fit.seconds, earlier_warnings, model=new, realised=facts, wall_seconds=wall)


def _notes(caught: Sequence[warnings.WarningMessage]) -> list[tuple[str, str]]:
    return [(w.category.__name__, " ".join(str(w.message).split())) for w in caught]


@lru_cache(maxsize=16)
def _unpack_payload(payload: bytes) -> tuple[Recipe, Scoring, ThreadpoolController]:
    recipe, scoring = pickle.loads(payload)
    # Made last, so that it sees the libraries that a plug-in has loaded.
    return recipe, scoring, ThreadpoolController()


def _unpack(job: Job) -> tuple[Recipe, Scoring, ThreadpoolController]:
    check_same_code(job.code)
    return _unpack_payload(job.payload)


def _source(job: Job) -> tuple[DataSource, Validation | None]:
    if job.source_key not in _sources:
        # Settings run one after another, and the old data go before the new take their room.
        _sources.clear()
        _sources[job.source_key] = _with_validation(pickle.loads(job.source))
    return _sources[job.source_key]


def _with_validation(source: DataSource) -> tuple[DataSource, Validation | None]:
    if source.is_real:
        return source, None
    seed_globals(0)
    return source, Validation(source.generator, source.validation_n, source.p)
