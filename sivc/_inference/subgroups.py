"""A feature's effect within groups of patients, with Wald intervals."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._inference.regression import maximize
from sivc._inference.selected import SelectedModel, _training_data
from sivc._preparation.score_test import adjusting_columns


class PlainFits:
    """Ordinary models of an estimator's clinical variables and one feature, with no shrinkage."""

    def __init__(self, estimator: Any, X: Any, y: Any, weights: Vector | None) -> None:
        table, self._family = _training_data(estimator, X, y, weights)
        self._clinical = table[:, estimator._roles.linear].T
        self._rows = np.ones(len(X), dtype=bool) if weights is None else weights > 0

    def effects(self, values: Vector, members: Mask, level: float) -> Matrix:
        """Group × (effect, lower, upper), per unit. NaN where the data cannot bound the effect."""
        family, values, members = self._family, values[self._rows], members[self._rows].T
        known = adjusting_columns(family, np.vstack([self._clinical, members]))
        unit = values.std() or 1.0
        usable = np.array([len(np.unique(values[own])) > 1 for own in members])
        columns = np.vstack([known, members[usable] * (values - values.mean()) / unit])
        fit, effects = maximize(family, columns, np.full(len(values), family.null_intercept()))
        reach = fit.multiplier(level) * np.sqrt(np.diag(fit.covariance()))
        found = np.full((len(members), 3), np.nan)
        found[usable] = (effects + np.outer([0, -1, 1], reach)).T[len(known) :]
        # An effect that runs off to infinity, as where a group has no events, has a vast interval.
        found[found[:, 2] - found[:, 1] > 100 * max(np.sqrt(fit.dispersion), 1)] = np.nan
        return found / unit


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
