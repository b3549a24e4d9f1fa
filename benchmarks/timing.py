"""What the sections share: the run's settings, the data, and a timed fit."""

import time
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import sivc
from sivc_study import Dataset

HERE = Path(__file__).parent
# Replicates that the paper's tables do not use.
FIRST_SEED = 101
SUFFIXES = {"gaussian": "Regressor", "binary": "Classifier", "cox": "Cox"}
COX = ("SIVCCox", "SpikeSlabCox")


class Settings(NamedTuple):
    small: bool  # a quick trial, whose figures mean nothing
    cohorts: Path | None
    peers: Path | None  # an environment that has adelie and skglm

    def count(self, full: int, small: int = 1) -> int:
        return small if self.small else full


class Unavailable(Exception):
    """A section lacks a program or data."""


def timed_fit(name: str, data: Dataset, **options: Any) -> tuple[float, Any]:
    """The CPU seconds of a fit, and the fitted model."""
    model = getattr(sivc, name)(**data.roles, **options)
    with warnings.catch_warnings(action="ignore"):
        start = time.process_time()
        model.fit(data.X, data.y)
        return time.process_time() - start, model
