"""CPU times of our fits, on the paper's data."""

import time
import warnings
from functools import lru_cache
from typing import Any

import numpy as np

import sivc
from sivc_study import Dataset, Simulation

# Replicates that the paper's tables do not use.
SEEDS = (101, 102, 103)
SUFFIXES = {"gaussian": "Regressor", "binary": "Classifier", "cox": "Cox"}


@lru_cache(maxsize=len(SEEDS))
def draw(outcome: str, n: int, p: int, seed: int) -> Dataset:
    return Simulation(outcome=outcome)(n, p, seed)


def estimator(method: str, outcome: str) -> Any:
    return getattr(sivc, method + SUFFIXES[outcome])


def fixed_index(data: Dataset) -> dict[str, Any]:
    """The job that the peers do: the true β is given, and there is one stage."""
    return {"starts": np.ravel(data.truth.beta), "fix_index": True, "adaptive": False}


def seconds(
    method: str, outcome: str, data: Dataset, clock: Any = time.process_time, **options: Any
) -> float:
    model = estimator(method, outcome)(**data.roles, **options)
    with warnings.catch_warnings(action="ignore"):
        start = clock()
        model.fit(data.X, data.y)
        return float(clock() - start)


def mean_seconds(method: str, outcome: str, n: int, p: int) -> float:
    return float(np.mean([seconds(method, outcome, draw(outcome, n, p, seed)) for seed in SEEDS]))
