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
from sivc._core.basis import SplineBasis
from sivc._core.compiled import compiled
from sivc._core.problem import Index
from sivc._sampler.vectors import dot

# Damps a shape that the index values can hardly tell from smoother ones, as on binary variables.
RIDGE = 1e-3
LARGE_SAMPLE = 2000


class Shapes(NamedTuple):
    variables: Matrix  # u, q × n
    ordering: Matrix  # the shapes before orthonormalisation, as rows over (1, B(t))
    from_powers: Matrix  # the same shapes over the functions of `fill_powers`
    breaks: Vector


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
    return Shapes(index.variables, ordering, ordering @ in_powers(basis), interior_knots(basis))


def interior_knots(basis: SplineBasis) -> Vector:
    return np.array(basis.knots[1:-1], dtype=float)


def in_powers(basis: SplineBasis) -> Matrix:
    """(1, B(t)) as rows over the functions of `fill_powers`, which are far quicker to evaluate."""
    places = np.linspace(0, len(basis.knots) - 1, 4 * basis.degree * len(basis.knots))
    t = np.interp(places, np.arange(len(basis.knots)), basis.knots)
    powers = np.empty((basis.size + 1, len(t)))
    fill_powers(t, interior_knots(basis), powers)
    sizes, rows = np.abs(powers).max(axis=1), np.eye(len(powers))
    rows[1:] = np.linalg.lstsq(powers.T / sizes, basis.values(t).T, rcond=None)[0].T / sizes
    return rows


def flexible_basis(variables: Matrix, degree: int) -> SplineBasis:
    """A basis with more shapes than the data are likely to need, for the prior to choose from."""
    plain = SplineBasis.for_index(variables, degree)
    places = np.array([0.55, 1.4] if variables.shape[1] < LARGE_SAMPLE else [0.35, 0.85, 1.6])
    right = places * np.sqrt(np.mean(variables**2))
    right = right[right < 0.9 * plain.boundary]
    if np.unique(variables, axis=1).shape[1] < 4 * (plain.size + 2 * len(right)):
        return plain
    knots = [*right.tolist(), plain.boundary]
    return SplineBasis(degree, (*(-knot for knot in reversed(knots)), 0.0, *knots))


@compiled
def fill_powers(t: Vector, breaks: Vector, powers: Matrix) -> None:
    """1, the powers of t, and the highest power of t's excess over each break."""
    degree = len(powers) - len(breaks) - 1
    for i in range(len(t)):
        powers[0, i] = 1.0
    for k in range(1, degree + 1):
        for i in range(len(t)):
            powers[k, i] = powers[k - 1, i] * t[i]
    for k in range(len(breaks)):
        row, place = powers[degree + 1 + k], breaks[k]
        for i in range(len(t)):
            row[i] = max(t[i] - place, 0.0)
        for _ in range(degree - 1):
            for i in range(len(t)):
                row[i] *= t[i] - place


@compiled
def evaluate_shapes(shapes: Shapes, direction: Vector, values: Matrix, transform: Matrix) -> None:
    """Fill `values` with the first orthonormal shapes at each subject's index value.

    They are `transform @ shapes.ordering @ (1, B(t))`.
    """
    size, n = values.shape
    t = np.zeros(n)
    for k in range(len(direction)):
        loading = direction[k]
        if loading != 0:
            for i in range(n):
                t[i] += loading * shapes.variables[k, i]
    powers = np.empty((len(shapes.ordering), n))
    fill_powers(t, shapes.breaks, powers)
    ordered = np.dot(shapes.from_powers[:size], powers)
    gram = np.empty((size, size))
    for k in range(size):
        for other in range(k + 1):
            gram[k, other] = gram[other, k] = dot(ordered[k], ordered[other]) / n

    # Gram-Schmidt, on the inner products alone.
    for k in range(size):
        for column in range(size):
            transform[k, column] = 1.0 if column == k else 0.0
        left = gram[k, k]
        for smoother in range(k):
            overlap = 0.0
            for column in range(smoother + 1):
                overlap += transform[smoother, column] * gram[column, k]
            left -= overlap**2
            for column in range(smoother + 1):
                transform[k, column] -= overlap * transform[smoother, column]
        scale = 1 / np.sqrt(max(left, 0.0) + RIDGE) if k > 0 else 1.0
        for column in range(k + 1):
            transform[k, column] *= scale
    np.dot(transform, ordered, values)
