"""Newton's method, for a few columns on top of a fixed offset."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation, Family

_MOST_STEPS = 60
_MOST_HALVINGS = 60
# The share of the largest curvature below which a direction counts as undetermined.
_FLAT = 1e-12


class Maximum(NamedTuple):
    """Where the steps ended. `hessian` includes the ridge."""

    coefficients: Vector
    eta: Vector
    at: Evaluation
    hessian: Matrix
    converged: bool


def fit_unpenalized(
    family: Family, columns: Matrix, offset: Vector, tol: float = 1e-6, ridge: Vector | None = None
) -> Maximum:
    """The best fit of `columns`, which are rows here. A `ridge` for each may steady it.

    It stops when a step promises less than `tol` in log-likelihood.
    """
    ridge = np.zeros(len(columns)) if ridge is None else ridge
    # Steps are found for columns of one length, so that their units do not matter.
    lengths = np.linalg.norm(columns, axis=1)
    lengths[lengths == 0] = 1
    coefficients, eta, at = np.zeros(len(columns)), offset, family.evaluate(offset)
    for _ in range(_MOST_STEPS):
        hessian = at.times_hessian(columns) @ columns.T + np.diag(ridge)
        score = columns @ at.residual - ridge * coefficients
        if not (np.isfinite(hessian).all() and np.isfinite(score).all()):
            break
        scaled = hessian / np.outer(lengths, lengths)
        step = np.linalg.lstsq(scaled, score / lengths, rcond=_FLAT)[0] / lengths
        if score @ step <= tol * family.noise_variance:
            return Maximum(coefficients, eta, at, hessian, converged=True)
        loss = at.loss + ridge @ coefficients**2 / 2
        for _ in range(_MOST_HALVINGS):
            moved = eta + step @ columns
            trial = family.evaluate(moved)
            # The last steps gain less than the loss's round-off.
            if trial.loss + ridge @ (coefficients + step) ** 2 / 2 <= loss + 1e-10 * abs(loss):
                coefficients, eta, at = coefficients + step, moved, trial
                break
            step /= 2
        else:
            break
    return Maximum(coefficients, eta, at, hessian, converged=False)
