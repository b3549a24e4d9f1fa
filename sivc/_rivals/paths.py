"""Elastic-net fits along falling penalties, made only as far as they are asked for.

The loss is the mean over the rows, as in glmnet, and the clinical variables have no penalty. Each
fit is a vector of the intercept, the clinical coefficients and those of the features.
"""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.special import expit
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import enet_path, ridge_regression

from sivc._core.arrays import Matrix, Vector
from sivc._rivals.base import with_intercept

_COXNET_CHUNK = 6
_REWEIGHTINGS = 25


def fit_path(
    outcome: str, clinical: Matrix, features: Matrix, y: Any, penalties: Vector, l1_ratio: float
) -> Iterator[Vector]:
    """The fit at each penalty. It may end early, where the model saturates."""
    if outcome == "cox":
        return _cox_path(clinical, features, y, penalties, l1_ratio)
    return _least_squares_path(clinical, features, y, penalties, l1_ratio, outcome == "binary")


def _cox_path(
    clinical: Matrix, features: Matrix, y: Any, penalties: Vector, l1_ratio: float
) -> Iterator[Vector]:
    from sksurv.linear_model import CoxnetSurvivalAnalysis

    factors = np.repeat([0.0, 1.0], [clinical.shape[1], features.shape[1]])
    columns, done = np.hstack([clinical, features]), 0
    # Coxnet cannot go on from an earlier call, but the start of a path costs little beside its end.
    while done < len(penalties):
        wanted = min(done + _COXNET_CHUNK, len(penalties))
        # It scales the factors to a mean of 1, and needs some share of the lasso.
        model = CoxnetSurvivalAnalysis(
            alphas=penalties[:wanted] * factors.mean(),
            l1_ratio=max(l1_ratio, 1e-9),
            penalty_factor=factors,
        )
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "all coefficients are zero")
                path = model.fit(columns, y).coef_.T
        except ArithmeticError:
            if wanted == 1:
                raise
            penalties = penalties[: (done + wanted) // 2]
            continue
        yield from (np.append(0.0, coefficients) for coefficients in path[done:])
        if len(path) < wanted:
            return
        done = wanted


def _least_squares_path(
    clinical: Matrix,
    features: Matrix,
    y: Vector,
    penalties: Vector,
    l1_ratio: float,
    logistic: bool,
) -> Iterator[Vector]:
    """scikit-learn penalizes every column, so the clinical variables are projected out first.

    A logistic fit repeats that with new weights until it settles, as glmnet does.
    """
    free = with_intercept(clinical)
    effects: Vector = np.zeros(features.shape[1])
    eta: Vector = np.zeros(len(y))
    root, response, adjusted = np.ones(len(y)), y, None
    for penalty in penalties:
        for _ in range(_REWEIGHTINGS if logistic else 1):
            if logistic:
                proba = expit(eta).clip(1e-5, 1 - 1e-5)
                root = np.sqrt(proba * (1 - proba))
                response = eta + (y - proba) / root**2
            if logistic or adjusted is None:
                weighted = root[:, None] * free
                projection = np.linalg.pinv(weighted) * root
                adjusted = root[:, None] * features - weighted @ (projection @ features)
                target = root * response - weighted @ (projection @ response)
            effects = _solve(adjusted, target, penalty, l1_ratio, effects)
            unpenalized = projection @ (response - features @ effects)
            eta, before = free @ unpenalized + features @ effects, eta
            if np.mean((root * (eta - before)) ** 2) < 1e-4:
                break
        yield np.concatenate([unpenalized, effects])


def _solve(X: Matrix, y: Vector, penalty: float, l1_ratio: float, start: Vector) -> Vector:
    if l1_ratio == 0:
        return np.asarray(ridge_regression(X, y, penalty * len(y), solver="cholesky"))
    with warnings.catch_warnings():
        # Only the overfitted end of a path fails to converge, and it is not the part chosen.
        warnings.simplefilter("ignore", ConvergenceWarning)
        path = enet_path(
            X, y, l1_ratio=l1_ratio, alphas=[penalty], coef_init=start, precompute=False, tol=1e-3
        )
    return np.array(path[1][:, 0])
