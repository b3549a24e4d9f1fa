"""One task: draw a replicate, fit one method, score it."""

import math
import pickle
import random
import threading
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import ThreadpoolController

from sivc import ExtrapolationWarning
from sivc._evaluation.metrics import score
from sivc._messages import describe

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array
from .fingerprint import Fingerprint, check_same_code
from .recipe import Recipe
from .validation import Validation
from .warm_up import warm_up

# Warning filters and global seeds belong to the process, and a Dask worker may have threads.
_ONE_AT_A_TIME = threading.Lock()
_validations: dict[str, Validation] = {}


@dataclass(frozen=True)
class DataSource:
    """How one setting's data are drawn, and where its coefficient functions are recorded."""

    generator: Callable[..., Dataset]
    n: int
    p: int
    validation_n: int
    grid: Array


@dataclass(frozen=True)
class Job:
    """One method in one setting. `key` covers all that its results depend on.

    `payload` is its pickled `DataSource` and `Recipe`, with the code of any plug-in.
    """

    key: str
    source_key: str = field(compare=False)
    code: Fingerprint = field(compare=False, repr=False)
    payload: bytes = field(compare=False, repr=False)


class Task(NamedTuple):
    job: Job
    replicate: int


@dataclass(frozen=True)
class Result:
    """A task's rows (one a stage) or its error, with its warnings as (category, message)."""

    rows: list[dict[str, Any]] = field(default_factory=list)
    seconds: float = math.nan
    warnings: list[tuple[str, str]] = field(default_factory=list)
    error: str = ""


def attempt(task: Task) -> Result:
    """Run a task, and turn whatever it raises or warns of into data."""
    with _ONE_AT_A_TIME, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            rows, seconds, error = *execute(task), ""
        except (Exception, SystemExit) as raised:
            rows, seconds, error = [], math.nan, describe(raised)
    notes = [(w.category.__name__, " ".join(str(w.message).split())) for w in caught]
    return Result(rows, seconds, notes, error)


def execute(task: Task) -> tuple[list[dict[str, Any]], float]:
    """A task's rows, and the CPU seconds of its fit."""
    source, recipe, thread_pools = _unpack(task.job)
    # One BLAS thread: sums are then made in one order, however many workers there are.
    with thread_pools.limit(limits=1):
        validation = _validation(task.job.source_key, source)
        warm_up(recipe.estimator, recipe.outcome)
        _seed_globals(task.replicate)
        data = source.generator(n=source.n, p=source.p, seed=task.replicate)
        start = time.process_time()
        model = recipe.fit(data, task.replicate)
        seconds = time.process_time() - start
        first = getattr(model, "unweighted_", None)
        adaptive = getattr(model, "adaptive", None) is True
        stages = {False: first, True: model} if adaptive else {False: model}
        with warnings.catch_warnings():
            # A few of the validation rows lie beyond the boundary knots by design.
            warnings.simplefilter("ignore", ExtrapolationWarning)
            return [
                {"weighted": weighted} | _score(stage, recipe, data, validation, source.grid)
                for weighted, stage in stages.items()
                if stage is not None
            ], seconds


def _score(
    model: Any, recipe: Recipe, data: Dataset, validation: Validation, grid: Array
) -> dict[str, Any]:
    trial, curves = validation.trial(model, recipe, data), {}
    if trial.cosines and hasattr(model, "coefficient_functions"):
        fitted = model.coefficient_functions(trial.sign * grid)
        curves = {name: fitted[name].to_numpy().round(4).tolist() for name in data.truth.functions}
    return {
        "metrics": score(trial),
        "converged": bool(getattr(model, "converged_", True)),
        "selected": trial.selected,
        "curves": curves,
    }


@lru_cache(maxsize=16)
def _unpack(job: Job) -> tuple[DataSource, Recipe, ThreadpoolController]:
    check_same_code(job.code)
    source, recipe = pickle.loads(job.payload)
    # Made last, so that it sees the libraries that a plug-in has loaded.
    return source, recipe, ThreadpoolController()


def _validation(key: str, source: DataSource) -> Validation:
    if key not in _validations:
        # Settings run one after another, and the old set goes before the new one takes its room.
        _validations.clear()
        _seed_globals(0)
        _validations[key] = Validation(source.generator, source.validation_n, source.p)
    return _validations[key]


def _seed_globals(seed: int) -> None:
    """Make a plug-in repeatable even if it draws from the global generators."""
    random.seed(seed)
    np.random.seed(seed)  # noqa: NPY002
