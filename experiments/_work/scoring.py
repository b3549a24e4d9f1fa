"""Scoring a fitted model: the declared metrics, the user's own, and its coefficient functions."""

import traceback
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from sivc._evaluation.metrics import METRICS, score
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._messages import describe

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array
from .estimates import estimates
from .recipe import Recipe
from .validation import HeldOutRows

# The columns of the tables, which no metric of a user's can have as its own.
TAKEN = frozenset(METRICS) | {
    *("scenario", "p", "n", "replicate", "method", "weighted", "validation_n"),
    *("converged", "seconds", "error", "warnings"),
}


@dataclass(frozen=True)
class Scoring:
    """What `metrics` asks for: declared metrics by name, and the user's functions."""

    requested: tuple[str, ...] = ()
    own: Mapping[str, Callable[..., Any]] = field(default_factory=dict)

    def row(
        self, model: Any, recipe: Recipe, data: Dataset, test: HeldOutRows, grid: Array
    ) -> dict[str, Any]:
        """The stored result of one stage of a fit."""
        trial = test.trial(model, recipe, data, grid)
        metrics = score(trial, self.requested)
        for name, function in self.own.items():
            # Each function gets tables of its own, with the columns that the model knows.
            parts = (recipe.view(part) for part in (data, test.blocks[0]))
            for key, value in _own_values(name, function, model, *parts).items():
                clashes = key != name and (key in TAKEN or key in metrics or key in self.own)
                metrics[f"{name}_{key}" if clashes else key] = value
        return {
            "metrics": metrics,
            "converged": bool(getattr(model, "converged_", True)),
            "selected": trial.selected,
            **estimates(trial, grid),
        }


def _own_values(name: str, function: Callable[..., Any], *arguments: Any) -> dict[str, float]:
    try:
        found = function(*arguments)
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)[1:2]
        module = getattr(function, "__module__", "its module")
        place = "".join(f", in line {frame.lineno} of {module}" for frame in frames)
        warnings.warn(f"The metric {name} failed{place} ({describe(error)}).", ScoringWarning, 2)
        return {}
    named = found if isinstance(found, Mapping) else {name: found}
    try:
        values = {str(key): float(value) for key, value in named.items() if value is not None}
    except (TypeError, ValueError):
        message = f"The metric {name} must give a number or a dict of them, not {found!r:.60}."
        warnings.warn(message, ScoringWarning, stacklevel=2)
        return {}
    return {key: value for key, value in values.items() if np.isfinite(value)}
