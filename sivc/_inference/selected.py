"""A penalized fit as an ordinary regression on the terms that it selected, with Wald intervals.

The intervals are centred on the fit's own estimates. They allow for the estimation of the index,
but not for the selection or the shrinkage. With no features they are the ordinary ones.
"""

from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.linalg import null_space

from sivc._checks.labels import warn_of_row_labels
from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Family
from sivc._estimators.targets import row_weights
from sivc._inference.regression import Regression


class SelectedModel:
    """A fitted `SIVC…` or `Lasso…` estimator, with the data that it was fitted to."""

    def __init__(
        self, estimator: Any, X: Any, y: Any, sample_weight: ArrayLike | None = None
    ) -> None:
        self.estimator = estimator
        table, family = _training_data(estimator, X, y, sample_weight)
        fitted = estimator._fitted
        coefficients = fitted.coefficients
        self.table: Matrix = table
        self.predictors = estimator._predictors(table, coefficients.support, fitted.bases)
        basis, slopes = self.predictors.stacked_basis(coefficients.directions)
        # Each selected coefficient belongs to one feature of the support and one row of the basis.
        # A varying effect counts as having a constant part, or its average would seem to be known.
        estimated = coefficients.effects != 0
        estimated[:, 0] = estimated.any(axis=1)
        self._owners, self._rows = np.nonzero(estimated)
        loadings = coefficients.effects.T @ self.predictors.features + coefficients.main[:, None]
        columns = [
            self.predictors.features[self._owners] * basis[self._rows],
            self.predictors.linear,
            basis[self.predictors.main_rows],
            *self._turning_columns(loadings * slopes),
        ]
        eta = coefficients.linear @ self.predictors.linear + (loadings * basis).sum(axis=0)
        self.regression = Regression(family, np.vstack(columns), eta)

    def linear_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Columns `lower` and `upper` for `linear_effects_`."""
        model, effects = self.estimator, self.estimator.linear_effects_
        first = len(self._owners) + model._has_intercept
        errors = np.sqrt(np.diag(self._covariance)[first : first + len(effects)])
        units = model._scaling.units[model._roles.linear]
        reach = self.regression.multiplier(level) * errors / units
        return pd.DataFrame({"lower": effects - reach, "upper": effects + reach})

    def effect_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Columns `lower` and `upper` for each feature's average effect; NaN if not selected."""
        lower, upper = self._ends(self.estimator._fitted.basis_mean[:, None], level)
        return pd.DataFrame({"lower": lower[0], "upper": upper[0]}, self.estimator.features_)

    def coefficient_bands(
        self, t: ArrayLike, level: float = 0.9, which_index: int = 0
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The ends of pointwise intervals for `coefficient_functions(t)`; NaN if not selected."""
        points, rows, values = self.estimator._basis_at(t, which_index)
        basis = np.zeros((len(self.estimator._fitted.basis_mean), len(points)))
        basis[0], basis[rows] = 1, values
        lower, upper = self._ends(basis, level)
        names = self.estimator.features_
        return pd.DataFrame(lower, points, names), pd.DataFrame(upper, points, names)

    def interaction_bands(
        self, variable: str, values: Vector, level: float = 0.9
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The interaction lasso's intervals along one variable, the others at their origins."""
        model = self.estimator
        place = model._roles.names.index(variable)
        basis = np.zeros((len(model._fitted.basis_mean), len(values)))
        row = 1 + model.interaction_effects_.columns.get_loc(variable)
        basis[0] = 1
        basis[row] = (values - model._scaling.origins[place]) / model._scaling.units[place]
        lower, upper = (
            pd.DataFrame(end, values, model.features_) for end in self._ends(basis, level)
        )
        return lower, upper

    def _turning_columns(self, rates: Matrix) -> list[Matrix]:
        """How η changes as each index turns, in every direction that it was free to turn in."""
        if getattr(self.estimator, "fix_index", False):
            return []
        directions, columns = self.estimator._fitted.coefficients.directions, []
        each = zip(self.predictors.indices, self.predictors.index_rows, directions, strict=True)
        for index, rows, direction in each:
            free = direction != 0
            turns = null_space(direction[free][None]).T @ index.variables[free]
            columns.append(turns * rates[rows].sum(axis=0))
        return columns

    @cached_property
    def _covariance(self) -> Matrix:
        return self.regression.covariance()

    def _ends(self, basis: Matrix, level: float) -> tuple[Matrix, Matrix]:
        """The intervals of every feature's effect, a row for each column of the stacked basis."""
        model = self.estimator
        errors = np.full((basis.shape[1], len(model.features_)), np.nan)
        for owner in np.unique(self._owners):
            own = np.flatnonzero(self._owners == owner)
            values = basis[self._rows[own]]
            variances: Vector = np.sum(values * (self._covariance[np.ix_(own, own)] @ values), 0)
            errors[:, model._fitted.coefficients.support[owner]] = np.sqrt(variances.clip(0))
        reach = self.regression.multiplier(level) * errors / model._feature_units()
        centres = (model._effects() @ basis).T
        return centres - reach, centres + reach


def _training_data(
    estimator: Any, X: Any, y: Any, sample_weight: ArrayLike | None
) -> tuple[Matrix, Family]:
    """The rows that have any weight, and their outcome, as the estimator read them."""
    table = estimator._numbers(X)
    outcome, weights = estimator._read_outcome(y), row_weights(sample_weight, len(table))
    if outcome.shape[1] != len(table):
        raise ValueError(f"X has {len(table)} rows, but y has {outcome.shape[1]}.")
    warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
    table, outcome, weights = table[weights > 0], outcome[:, weights > 0], weights[weights > 0]
    special = {role: table[:, column] for role, column in estimator._roles.special.items()}
    return table, estimator._family(outcome, weights, special)
