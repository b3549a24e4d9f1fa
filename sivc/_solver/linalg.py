"""Dense algebra on matrices so small that a call to LAPACK would cost more than the work."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._jit import compiled, subroutine


@subroutine
def cholesky(matrix: Matrix, size: int, ridge: float) -> None:
    """Overwrite the lower triangle of `matrix[:size, :size]` with its Cholesky factor.

    A ridge, relative to the trace, keeps a singular matrix usable: solutions stay in its range.
    """
    shift = 1e-300
    for k in range(size):
        shift += ridge * matrix[k, k]
    for k in range(size):
        for j in range(k + 1):
            value = matrix[k, j]
            for i in range(j):
                value -= matrix[k, i] * matrix[j, i]
            if j < k:
                matrix[k, j] = value / matrix[j, j]
            else:
                matrix[k, k] = np.sqrt(max(value, 0.0) + shift)


@subroutine
def solve_lower(root: Matrix, vector: Vector, start: int, size: int) -> None:
    """Overwrite `vector[start:start + size]` with the solution of `root @ x = vector`."""
    for k in range(size):
        for j in range(k):
            vector[start + k] -= root[k, j] * vector[start + j]
        vector[start + k] /= root[k, k]


@subroutine
def solve_upper(root: Matrix, vector: Vector, start: int, size: int) -> None:
    """Overwrite `vector[start:start + size]` with the solution of `root.T @ x = vector`."""
    for k in range(size - 1, -1, -1):
        for j in range(k + 1, size):
            vector[start + k] -= root[j, k] * vector[start + j]
        vector[start + k] /= root[k, k]


@subroutine
def norm_between(vector: Vector, start: int, stop: int) -> float:
    total = 0.0
    for k in range(start, stop):
        total += vector[k] * vector[k]
    return np.sqrt(total)


@compiled
def anderson_weights(products: Matrix) -> Vector:
    """The weights, summing to 1, of the shortest mix of steps with these inner products."""
    size = len(products)
    root, weights = products.copy(), np.empty(size)
    for k in range(size):
        weights[k] = 1.0
    cholesky(root, size, 1e-12)
    solve_lower(root, weights, 0, size)
    solve_upper(root, weights, 0, size)
    total = 0.0
    for k in range(size):
        total += weights[k]
    for k in range(size):
        weights[k] /= total
    return weights
