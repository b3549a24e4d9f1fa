"""One task: draw a replicate, fit one method, score it."""

import math
import pickle
import threading
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

from threadpoolctl import ThreadpoolController

from sivc import ExtrapolationWarning
from sivc._messages import describe

from .fingerprint import Fingerprint, check_same_code
from .fitting import DataSource, Fit, fit_model, method_seed, packed, seed_globals, unpacked
from .recipe import Recipe
from .scoring import Scoring
from .validation import HeldOutRows, Validation
from .warm_up import warm_up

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


@dataclass(frozen=True)
class Result:
    """A task's rows (one a stage) or its error, with its warnings as (category, message)."""

    rows: list[dict[str, Any]] = field(default_factory=list)
    seconds: float = math.nan
    warnings: list[tuple[str, str]] = field(default_factory=list)
    error: str = ""
    model: bytes | None = field(default=None, repr=False)  # a new fit, for the store to keep


def attempt(task: Task) -> Result:
    """Run a task, and turn whatever it raises or warns of into data."""
    with _ONE_AT_A_TIME, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = execute(task, caught)
        except (Exception, SystemExit) as raised:
            result = Result(error=describe(raised))
    return replace(result, warnings=result.warnings + _notes(caught))


def execute(task: Task, caught: Sequence[warnings.WarningMessage] = ()) -> Result:
    """Fit and score. `caught` is where warnings are being recorded, if they are.

    The result's own warnings are those that a kept fit gave when it was made.
    """
    job = task.job
    recipe, scoring, thread_pools = _unpack(job)
    # One BLAS thread: sums are then made in one order, however many workers there are.
    with thread_pools.limit(limits=1):
        source, validation = _source(job)
        fit, new = unpacked(task.kept) if task.kept else None, None
        if fit is None:
            warm_up(recipe.estimator, recipe.outcome)
        data, test = source.draw(task.replicate)
        earlier_warnings = fit.warnings if fit else []
        if fit is None:
            before = len(caught)
            fit = Fit(*fit_model(recipe, data, task.replicate), _notes(caught[before:]))
            new = packed(fit) if job.keeps_models else None
        held_out = validation or HeldOutRows([test] if test else [])
        first = getattr(fit.model, "unweighted_", None)
        adaptive = getattr(fit.model, "adaptive", None) is True
        stages = {False: first, True: fit.model} if adaptive else {False: fit.model}
        # A kept model and a new one then meet the same random numbers.
        seed_globals(method_seed(task.replicate) ^ 1)
        with warnings.catch_warnings():
            # A few of the held-out rows lie beyond the boundary knots by design.
            warnings.simplefilter("ignore", ExtrapolationWarning)
            rows = [
                {"weighted": weighted} | scoring.row(stage, recipe, data, held_out, source.grid)
                for weighted, stage in stages.items()
                if stage is not None
            ]
    return Result(rows, fit.seconds, earlier_warnings, model=new)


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
        source, validation = pickle.loads(job.source), None
        if not source.is_real:
            seed_globals(0)
            validation = Validation(source.generator, source.validation_n, source.p)
        _sources[job.source_key] = source, validation
    return _sources[job.source_key]
