"""A few unpenalized columns on top of a fixed offset."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation, Family
from sivc._solver.quadratic import solve_quadratic


def fit_unpenalized(
    family: Family, columns: Matrix, offset: Vector, tol: float = 1e-6
) -> Evaluation:
    """The loss and the residual at the best fit, by Newton's method.

    It stops when a step promises less than `tol` in log-likelihood.
    """
    count = len(columns)
    eta, current = offset, family.evaluate(offset)
    for _ in range(25):
        gram = current.times_hessian(columns) @ columns.T
        score, zeros = columns @ current.residual, np.zeros(count)
        step = solve_quadratic(gram, score, zeros, np.arange(count + 1), zeros, 0.0)
        if not score @ step > tol * family.noise_variance:
            break
        for _ in range(20):
            moved = eta + step @ columns
            if (trial := family.evaluate(moved)).loss <= current.loss:
                eta, current = moved, trial
                break
            step /= 2
    return current
