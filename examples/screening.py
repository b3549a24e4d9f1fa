"""A method of your own: least squares on the terms that pass a marginal test."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator
from sklearn.feature_selection import f_regression
from sklearn.linear_model import LinearRegression


class ScreenedInteractions(BaseEstimator):
    """Keeps each feature, and each product with an index variable, whose p-value is below `level`.

    The study passes `index` because the class has a parameter of that name.
    """

    def __init__(self, index: list[str], level: float = 0.01) -> None:
        self.index = index
        self.level = level

    def fit(self, X: pd.DataFrame, y: ArrayLike) -> "ScreenedInteractions":
        terms = self._terms(X)
        p_values = f_regression(terms.reshape(len(X), -1), y)[1]
        self.kept_ = p_values.reshape(terms.shape[1:]) < self.level
        self.model_ = LinearRegression().fit(self._design(X), y)
        # With this attribute the study also scores the selection.
        self.effect_type_ = np.select(
            [self.kept_[:, 1:].any(axis=1), self.kept_[:, 0]], ["varying", "constant"], "zero"
        )
        return self

    def predict(self, X: pd.DataFrame) -> np.ndarray:
        return self.model_.predict(self._design(X))

    def _terms(self, X: pd.DataFrame) -> np.ndarray:
        """Rows × features × (alone, then times each index variable)."""
        multipliers = np.column_stack([np.ones(len(X)), X[self.index]])
        return X.drop(columns=self.index).to_numpy()[:, :, None] * multipliers[:, None, :]

    def _design(self, X: pd.DataFrame) -> np.ndarray:
        return np.column_stack([X[self.index], self._terms(X)[:, self.kept_]])
