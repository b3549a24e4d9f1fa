"""Wald intervals for effects within groups of patients, and for the plain models beside them."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._inference.regression import maximize
from sivc._inference.selected import SelectedModel, _training_data
from sivc._preparation.score_test import adjusting_columns


class PlainFits:
    """Ordinary models of an estimator's clinical variables, alone or with one feature."""

    def __init__(self, estimator: Any, X: Any, y: Any, weights: Vector | None) -> None:
        table, self._family = _training_data(estimator, X, y, weights)
        self._clinical = table[:, estimator._roles.linear].T
        self._rows = np.ones(len(X), dtype=bool) if weights is None else weights > 0

    def clinical_effects(self, level: float) -> Matrix:
        """Column × (effect, lower, upper), per unit, with no feature."""
        return self._estimates(self._clinical[:0], self._clinical, level)

    def effects(self, values: Vector, members: Mask, level: float) -> Matrix:
        """Group × (effect, lower, upper), per unit of the feature."""
        values, members = values[self._rows], members[self._rows].T
        varies = np.array([len(np.unique(values[own])) > 1 for own in members])
        columns = members * varies[:, None] * (values - values.mean())
        return self._estimates(np.vstack([self._clinical, members]), columns, level)

    def _estimates(self, adjusters: Matrix, columns: Matrix, level: float) -> Matrix:
        """NaN where the data cannot bound an effect, as in a group with no events."""
        family, usable = self._family, np.ptp(columns, axis=1) > 0
        known, units = adjusting_columns(family, adjusters), columns[usable].std(axis=1)[:, None]
        own = (columns - columns.mean(axis=1, keepdims=True))[usable] / units
        start = np.full(columns.shape[1], family.null_intercept())
        fit, effects = maximize(family, np.vstack([known, own]), start)
        reach = fit.multiplier(level) * np.sqrt(np.diag(fit.covariance()))
        reach[reach > 10 * max(np.sqrt(fit.dispersion), 1)] = np.nan
        found = np.full((len(columns), 3), np.nan)
        found[usable] = (effects + np.outer([0, -1, 1], reach)).T[len(known) :] / units
        return found


def selected_effects(model: SelectedModel, X: Any, shares: Matrix, level: float) -> pd.DataFrame:
    """A penalized fit's mean effects in groups, for the features that it selected."""
    estimator, fitted = model.estimator, model.estimator._fitted
    none: Integers = fitted.coefficients.support[:0]
    predictors = estimator._predictors(estimator._numbers(X), none, fitted.bases)
    basis = predictors.stacked_basis(fitted.coefficients.directions)[0] @ shares
    lower, upper = (ends.T.ravel() for ends in model._ends(basis, level))
    features = np.repeat(estimator.features_, shares.shape[1])
    return pd.DataFrame(
        {"feature": features, "effect": (lower + upper) / 2, "lower": lower, "upper": upper}
    )
