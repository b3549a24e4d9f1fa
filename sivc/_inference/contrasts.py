"""What a spike-and-slab fit says of patients who differ in one column alone."""

from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sivc._core.arrays import Vector


class Contrasts:
    """Differences in η between patients who are average in all but one column.

    Unlike a coefficient, these take in every way in which the column acts: its straight line, its
    bends, and its part in the index's own effect. The first and the last can stand in for each
    other, so their sum is often known far better than either.
    """

    def __init__(self, estimator: Any, X: pd.DataFrame, level: float) -> None:
        self._estimator, self._tails = estimator, [0.5 - level / 2, 0.5 + level / 2]
        self._names: list[str] = estimator._roles.names
        self._patient: Vector = np.array(estimator._numbers(X[:1])[0], dtype=float)
        means = X.mean(numeric_only=True).reindex(X.columns).to_numpy()
        averaged = np.setdiff1d(np.arange(len(means)), list(estimator._roles.special.values()))
        self._patient[averaged] = means[averaged]

    def against(self, column: str, values: ArrayLike, reference: float) -> pd.DataFrame:
        """η at each of `values` less η at `reference`: columns `effect`, `lower` and `upper`."""
        points = np.append(reference, values)
        weights = np.eye(len(points))[1:]
        weights[:, 0] = -1
        return self._weighted(column, points, weights).set_axis(points[1:])

    def slope(
        self, column: str, low: float, high: float, at_zero: Collection[str] = ()
    ) -> pd.Series:
        """The change in η per unit between two values, with the columns `at_zero` not average."""
        weights = np.array([[-1, 1]]) / (high - low)
        return self._weighted(column, [low, high], weights, at_zero).iloc[0]

    def bulge(self, column: str, low: float, middle: float, high: float) -> pd.Series:
        """How far η at `middle` lies above the straight line between `low` and `high`."""
        share = (middle - low) / (high - low)
        return self._weighted(column, [low, middle, high], [[share - 1, 1, -share]]).iloc[0]

    def _weighted(
        self, column: str, points: Any, weights: Any, at_zero: Collection[str] = ()
    ) -> pd.DataFrame:
        table, weights = np.tile(self._patient, (len(points), 1)), np.transpose(weights)
        table[:, [self._names.index(name) for name in at_zero]] = 0
        table[:, self._names.index(column)] = points
        effect = self._estimator._eta(table) @ weights
        draws = effect + np.hstack(list(self._estimator._departures(table))) @ weights
        lower, upper = np.quantile(draws, self._tails, axis=0)
        return pd.DataFrame({"effect": effect, "lower": lower, "upper": upper})
