"""The shapes that an effect can take: a constant, then splines from the smoothest to the roughest.

The shapes are orthonormal over the training index values, so a feature's first coefficient is its
average effect, and each further one is the standard deviation of one departure from it. That makes
the prior mean the same at every direction of the index.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector
from sivc._core.basis import evaluate_pieces
from sivc._core.compiled import compiled
from sivc._core.problem import Index
from sivc._sampler.vectors import dot

# Damps a shape that the index values can hardly tell from smoother ones, as on binary variables.
RIDGE = 1e-3


class Shapes(NamedTuple):
    variables: Matrix  # u, q × n
    ordering: Matrix  # the shapes before orthonormalisation, as rows over (1, B(t))
    breaks: Vector  # the same shapes, less the constant, as `Pieces`
    origins: Vector
    coefficients: Matrix


def order_shapes(index: Index) -> Shapes:
    """Sort the basis by roughness. The first spline is t itself, and each is even or odd."""
    basis = index.basis
    scale = np.sqrt(np.mean(index.variables**2))
    t = scale * ndtri(np.linspace(0, 1, 202)[1:-1])
    step = 0.01 * scale
    bends = (basis.values(t + step) - 2 * basis.values(t) + basis.values(t - step)) / 0.01**2
    spread = np.atleast_2d(np.cov(basis.values(t), bias=True))
    smoothest_first = eigh(bends @ bends.T, spread)[1].T
    # An eigenvector's sign is arbitrary, and must not depend on rounding.
    smoothest_first *= np.sign(smoothest_first @ basis.values(t[-1:]))
    ordering = np.eye(basis.size + 1)
    ordering[1:, 1:] = smoothest_first
    breaks, origins, coefficients = basis.pieces
    return Shapes(index.variables, ordering, breaks, origins, smoothest_first @ coefficients)


@compiled
def evaluate_shapes(shapes: Shapes, direction: Vector, values: Matrix, transform: Matrix) -> None:
    """Fill `values` with the orthonormal shapes at each subject's index value.

    They are `transform @ shapes.ordering @ (1, B(t))`.
    """
    size, n = values.shape
    variables = shapes.variables
    t = np.empty(n)
    for i in range(n):
        t[i] = 0.0
        values[0, i] = 1.0
    for k in range(len(direction)):
        loading = direction[k]
        for i in range(n):
            t[i] += loading * variables[k, i]
    slopes = np.empty((size - 1, n))
    evaluate_pieces(shapes.breaks, shapes.origins, shapes.coefficients, t, values[1:], slopes)

    for k in range(size):
        for column in range(size):
            transform[k, column] = 1.0 if column == k else 0.0
    for k in range(1, size):
        row = values[k]
        for smoother in range(k):
            other = values[smoother]
            overlap = dot(row, other) / n
            for i in range(n):
                row[i] -= overlap * other[i]
            for column in range(k):
                transform[k, column] -= overlap * transform[smoother, column]
        scale = 1 / np.sqrt(dot(row, row) / n + RIDGE)
        for i in range(n):
            row[i] *= scale
        for column in range(k + 1):
            transform[k, column] *= scale
