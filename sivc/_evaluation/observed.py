"""An outcome, with the columns that say how it was observed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers, Vector
from sivc._estimators.targets import row_weights, survival_outcome


@dataclass(frozen=True)
class Observed:
    """`values` are the times of a survival outcome, and 0 and 1 for a binary one."""

    values: Vector
    weights: Vector
    event: Vector | None = None
    strata: np.ndarray | None = None
    entry: Vector | None = None
    exposure: Vector | None = None

    @classmethod
    def of(
        cls, kind: str, X: pd.DataFrame, y: Any, roles: Mapping[str, Any], weights: Any = None
    ) -> Self:
        """Gather it from `y` and the columns of `X` that `roles` names."""
        event = None
        if kind == "survival":
            values, event = survival_outcome(y)
        elif kind == "binary":
            values = np.asarray(y)
            # As in scikit-learn, the label that sorts last is the event.
            is_number = values.dtype.kind in "biuf" and np.isin(values, (0, 1)).all()
            values = (values if is_number else values == np.unique(values)[-1]).astype(float)
        else:
            values = np.array(y, dtype=float)
        columns = {
            role: np.array(X[roles[role]], dtype=None if role == "strata" else float)
            for role in ("strata", "entry", "exposure")
            if roles.get(role) is not None
        }
        return cls(values, row_weights(weights, len(values)), event, **columns)

    def take(self, rows: np.ndarray) -> Self:
        """The outcome of some of the rows."""
        parts = {name: part[rows] for name, part in vars(self).items() if part is not None}
        return type(self)(**parts)

    @property
    def is_event(self) -> np.ndarray:
        return np.asarray(self.event, dtype=bool)

    @property
    def stratum_codes(self) -> Integers:
        if self.strata is None:
            return np.zeros(len(self.values), dtype=np.int64)
        return pd.factorize(self.strata)[0].astype(np.int64)
