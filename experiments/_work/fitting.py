"""Drawing a replicate and fitting a method to it: all that a kept model depends on."""

import pickle
import random
import time
import zlib
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import cloudpickle
import numpy as np

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array
from .recipe import Recipe

# A survival forest with a curve in every leaf can take hundreds of megabytes.
_LARGEST_KEPT = 50_000_000


@dataclass(frozen=True, eq=False)
class DataSource:
    """How one setting's data are drawn, and where its coefficient functions are recorded."""

    generator: Any  # called with n, p and a seed; or a real cohort, which is split
    n: int
    p: int
    validation_n: int
    grid: Array

    @property
    def is_real(self) -> bool:
        return hasattr(self.generator, "split")

    def draw(self, replicate: int) -> tuple[Dataset, Dataset | None]:
        """A replicate's training data and, for a real cohort, its test data."""
        seed_globals(replicate)
        if self.is_real:
            # All the methods fit a fold in turn. Each gets a copy, which it may spoil.
            return deepcopy(_split(self.generator.split, replicate))
        return self.generator(n=self.n, p=self.p, seed=replicate), None


class Fit(NamedTuple):
    """A fitted model, the CPU seconds that it took, and its warnings as (category, message)."""

    model: Any
    seconds: float
    warnings: list[tuple[str, str]]


def fit_model(recipe: Recipe, data: Dataset, replicate: int) -> tuple[Any, float]:
    """The model, and the CPU seconds of its fit, with those that it spent in another process."""
    seed = method_seed(replicate)
    seed_globals(seed)
    start = time.process_time()
    model = recipe.fit(data, seed)
    return model, time.process_time() - start + getattr(model, "outside_seconds_", 0.0)


def packed(fit: Fit) -> bytes | None:
    """A fit as the store keeps it. None if it is too large, or holds what cannot be saved."""
    try:
        content = cloudpickle.dumps(fit)
    except Exception:
        return None
    return zlib.compress(content, level=0) if len(content) <= _LARGEST_KEPT else None


def unpacked(content: bytes) -> Fit | None:
    """None if the file is damaged, which the checksum of its wrapping shows."""
    try:
        return Fit(*pickle.loads(zlib.decompress(content)))
    except Exception:
        return None


def method_seed(replicate: int) -> int:
    """A method's seed. With the generator's own, its random numbers would repeat the data.

    Replicates are numbered below 10⁹, so no generator has it, and R takes seeds below 2³¹.
    """
    return 2**30 + int(np.random.SeedSequence(replicate).generate_state(1)[0]) % 2**30


def seed_globals(seed: int) -> None:
    """Make a plug-in repeatable even if it draws from the global generators."""
    random.seed(seed)
    np.random.seed(seed)  # noqa: NPY002


@lru_cache(maxsize=1)
def _split(split: Callable[[int], tuple[Dataset, Dataset]], replicate: int) -> Any:
    return split(replicate)
