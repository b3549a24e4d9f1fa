"""What the rivals from scikit-learn and scikit-survival share."""

from dataclasses import KW_ONLY, dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit
from sklearn.base import BaseEstimator
from sklearn.utils import check_scalar

from sivc._core.arrays import Mask, Matrix, Vector
from sivc._estimators.targets import survival_array
from sivc._evaluation.folds import assign_folds
from sivc._evaluation.likelihood import breslow_curves, log_likelihood, regress
from sivc._evaluation.observed import Observed
from sivc._rivals.inputs import Inputs, flat_names

KINDS = {"gaussian": "continuous", "binary": "binary", "cox": "survival"}
# This keeps a rare category's effect finite, and is too small to change any other.
_STEADYING_RIDGE = 1e-3


@dataclass(eq=False, repr=False)
class Rival(BaseEstimator):
    """A subclass estimates η from standardized columns, and this class predicts from that."""

    index: Any = None
    _: KW_ONLY
    linear: Any = None
    outcome: str = "gaussian"
    scores: bool = True
    random_state: int | None = None

    def fit(self, X: pd.DataFrame, y: Any) -> Self:
        self._check_parameters()
        self._inputs = Inputs(X, flat_names(self.index, self.linear), self.scores)
        self._observed = Observed.of(KINDS[self.outcome], X, y, {})
        clinical, features = self._inputs(X)
        self._training_eta = self._fit(clinical, features)
        return self

    def linear_predictor(self, X: pd.DataFrame) -> Vector:
        return self._eta(*self._inputs(X))

    def predict(self, X: pd.DataFrame) -> Vector:
        eta = self.linear_predictor(X)
        return (eta > 0).astype(float) if self.outcome == "binary" else eta

    def predict_proba(self, X: pd.DataFrame) -> Matrix:
        return expit(np.outer(self.linear_predictor(X), [-1, 1]))

    def predict_survival_function(self, X: pd.DataFrame, times: ArrayLike) -> Matrix:
        eta = self.linear_predictor(X)
        return breslow_curves(self._observed, self._training_eta, eta, None, np.ravel(times))

    def _check_parameters(self) -> None:
        if self.outcome not in KINDS:
            raise ValueError(f"outcome must be one of {', '.join(KINDS)}; got {self.outcome!r}.")
        check_scalar(self.scores, "scores", (bool, np.bool_))

    def _fit(self, clinical: Matrix, features: Matrix) -> Vector:
        """Learn, and return the η of the training rows that the baseline hazard should rest on."""
        raise NotImplementedError

    def _eta(self, clinical: Matrix, features: Matrix) -> Vector:
        raise NotImplementedError

    def _regress(self, columns: Matrix) -> Vector:
        """The intercept and coefficients of an ordinary regression on a few columns."""
        coefficients = regress(self.outcome, self._observed, columns, _STEADYING_RIDGE)
        if np.isnan(coefficients).any():
            raise ValueError("The clinical model cannot be fitted: the outcome has too few events.")
        return coefficients

    def _target(self) -> Any:
        """The outcome as the libraries take it."""
        observed = self._observed
        if self.outcome == "cox":
            return survival_array(observed.values, observed.is_event)
        return observed.values

    def _inner_folds(self, count: int) -> list[Mask]:
        """The training rows of each fold, of the cross-validation that tunes."""
        observed = self._observed
        events = observed.is_event if self.outcome == "cox" else observed.values > 0
        if self.outcome == "gaussian":
            events = np.ones_like(events)
        if events.sum() < 2:
            raise ValueError("Tuning by cross-validation needs two events or more.")
        folds = assign_folds(np.arange(len(events)), events, count, self.random_state or 0)
        return [folds != fold for fold in range(count)]

    def _held_out_loss(self, eta: Vector, training: Mask) -> float:
        """The loss of the rows outside `training`, from the η of all rows."""

        def loss(rows: Mask) -> float:
            if self.outcome == "gaussian":
                return float(np.sum((self._observed.values - eta)[rows] ** 2))
            return -rows.sum() * log_likelihood(self.outcome, self._observed.take(rows), eta[rows])

        if self.outcome == "cox":
            # As in glmnet: a small fold's own risk sets would be too thin.
            return loss(np.ones_like(training)) - loss(training)
        return loss(~training)


def with_intercept(columns: Matrix) -> Matrix:
    return np.column_stack([np.ones(len(columns)), columns])
