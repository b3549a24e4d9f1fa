"""The clinical variables and the features of a table, as a rival gets them."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Matrix
from sivc._preparation.scales import NormalScores


def flat_names(*roles: Any) -> list[str]:
    """The columns that some roles name, at any depth of nesting and once each."""
    names: list[str] = []
    for role in roles:
        if isinstance(role, list | tuple):
            names += flat_names(*role)
        elif role is not None:
            names.append(role)
    return list(dict.fromkeys(names))


class Inputs:
    """Learns from the training rows how to standardize both, after any normal scores."""

    def __init__(self, X: pd.DataFrame, clinical: list[str], scores: bool) -> None:
        self.clinical = clinical
        self.features = X.columns[~X.columns.isin(clinical)].tolist()
        self._scores = NormalScores().fit(X[self.features]) if scores and self.features else None
        values = self._values(X)
        self._mean = values.mean(axis=0)
        self._spread = np.where(np.ptp(values, axis=0) > 0, values.std(axis=0), np.inf)

    def __call__(self, X: pd.DataFrame) -> tuple[Matrix, Matrix]:
        """The clinical variables and the features. A column that was constant is 0."""
        values = (self._values(X) - self._mean) / self._spread
        return values[:, : len(self.clinical)], values[:, len(self.clinical) :]

    def _values(self, X: pd.DataFrame) -> Matrix:
        features = X[self.features]
        if self._scores is not None:
            features = self._scores.transform(features)
        return np.hstack([X[self.clinical].to_numpy(float), features.to_numpy(float)])
