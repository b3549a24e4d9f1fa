"""Continuous, binary and count outcomes: their checks and their predictions."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit
from sklearn.base import ClassifierMixin, RegressorMixin
from sklearn.metrics import d2_tweedie_score
from sklearn.utils import Tags, column_or_1d
from sklearn.utils.multiclass import check_classification_targets

from sivc._checks.labels import warn_of_row_labels
from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Family, Gaussian, Logistic, Poisson
from sivc._estimators.base import Model
from sivc._estimators.targets import numeric_outcome, refuse_rows
from sivc._messages import listing


def _refuse_constant(values: Vector) -> None:
    if np.ptp(values) <= 1e-14 * np.abs(values).max():
        raise ValueError(f"The outcome is constant ({values[0]:g}), so there is nothing to fit.")


class ContinuousOutcome(RegressorMixin, Model):
    def predict(self, X: ArrayLike) -> Vector:
        """The expected outcome of each row."""
        return self.linear_predictor(X)

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """R², the share of the outcome's variance that the model explains."""
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        return float(super().score(X, y, sample_weight))

    def _read_outcome(self, y: Any) -> Matrix:
        return numeric_outcome(y)[None]

    def _family(self, outcome: Matrix, weights: Vector, special: dict[str, Vector]) -> Family:
        _refuse_constant(outcome[0])
        return Gaussian(weights, outcome[0])


class BinaryOutcome(ClassifierMixin, Model):
    def decision_function(self, X: ArrayLike) -> Vector:
        """The log odds of `classes_[1]`."""
        return self.linear_predictor(X)

    def predict_proba(self, X: ArrayLike) -> Matrix:
        """The probability of each of `classes_`, a row for each row of X."""
        eta = self.linear_predictor(X)
        return expit(np.column_stack([-eta, eta]))

    def predict(self, X: ArrayLike) -> np.ndarray:
        """The likelier class of each row."""
        positive = self.linear_predictor(X) > 0
        return self.classes_[positive.astype(int)]

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """The share of the rows whose class is predicted rightly."""
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        return float(super().score(X, y, sample_weight))

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = False
        return tags

    def _read_outcome(self, y: Any) -> Matrix:
        labels = column_or_1d(y, warn=True)
        missing = ~np.isfinite(labels) if labels.dtype.kind == "f" else pd.isna(labels)
        refuse_rows(missing, "The outcome y is NaN or infinity")
        check_classification_targets(labels)
        self.classes_, codes = np.unique(labels, return_inverse=True)
        if len(self.classes_) > 2:
            raise ValueError(
                f"Only binary classification is supported; y has {listing(self.classes_.tolist())}."
            )
        return codes[None].astype(float)

    def _family(self, outcome: Matrix, weights: Vector, special: dict[str, Vector]) -> Family:
        if np.ptp(outcome) == 0:
            raise ValueError("The outcome is constant: it has one class, and a fit needs two.")
        return Logistic(weights, outcome[0])

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        return [outcome[0], 1 - outcome[0]]


@dataclass(eq=False, repr=False)
class CountOutcome(RegressorMixin, Model):
    _: KW_ONLY
    exposure: str | int | None = None

    def predict(self, X: ArrayLike) -> Vector:
        """The expected count of each row: its exposure times exp(η)."""
        table = self._table(X)
        column = self._roles.special.get("exposure")
        exposure = np.ones(len(table)) if column is None else table[:, column]
        refuse_rows(exposure < 0, "The exposure is negative")
        return exposure * np.exp(self._eta(table))

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """The share of the Poisson deviance that the model explains."""
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        return float(d2_tweedie_score(y, self.predict(X), sample_weight=sample_weight, power=1))

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.positive_only = True
        return tags

    def _special_columns(self) -> dict[str, Any]:
        return {} if self.exposure is None else {"exposure": self.exposure}

    def _read_outcome(self, y: Any) -> Matrix:
        return numeric_outcome(y)[None]

    def _check_rows(self, outcome: Matrix, special: dict[str, Vector]) -> None:
        refuse_rows(outcome[0] < 0, "The count is negative")
        if "exposure" in special:
            refuse_rows(special["exposure"] <= 0, "The exposure is not positive")

    def _family(self, outcome: Matrix, weights: Vector, special: dict[str, Vector]) -> Family:
        exposure = special.get("exposure", np.ones(len(weights)))
        _refuse_constant(outcome[0] / exposure)
        return Poisson(weights, outcome[0], exposure)

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        return [outcome[0]]
