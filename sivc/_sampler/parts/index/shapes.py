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
from sivc._core.problem import Index
from sivc._jit import compiled
from sivc._sampler.vectors import F, Singles, add_rows, clear, normalize, project_out

# Damps a shape that the index values can hardly tell from smoother ones, as on binary variables.
RIDGE = 1e-3
LARGE_SAMPLE = 2000
_TILE = 512  # subjects, whose ramps stay in the processor's nearest cache


class Shapes(NamedTuple):
    """The shapes are mixes of *ramps* and their powers, which lose no digits in single precision.

    A ramp rises from 0 to 1 between two neighbouring knots, away from t = 0.
    """

    variables: Singles  # u, q × n, over its root mean square
    ordering: Matrix  # the shapes before orthonormalisation, as rows over (1, B(t))
    from_ramps: Matrix  # the same shapes over 1, and then the powers of each ramp in turn
    ramps: Singles  # rows of the place where one starts, and its slope
    weights: Singles  # of the inner product: for each subject, and then `RIDGE` for each shape
    ones: Singles


class ShapeSpace(NamedTuple):
    """Working space."""

    t: Singles
    powers: Singles
    sums: Vector

    @classmethod
    def of(cls, shapes: Shapes) -> "ShapeSpace":
        (width, count), n = shapes.from_ramps.shape, shapes.variables.shape[1]
        return cls(np.empty(n, np.float32), np.ones((count, _TILE), np.float32), np.empty(width))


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
    ramps, in_ramps = _in_ramps(basis)
    n = index.variables.shape[1]
    weights = np.concatenate([np.full(n, 1 / n), [0], np.full(basis.size, RIDGE)])
    return Shapes(
        variables=np.ascontiguousarray(index.variables / scale, np.float32),
        ordering=ordering,
        from_ramps=ordering @ in_ramps,
        ramps=(ramps * [1 / scale, scale]).astype(np.float32),
        weights=weights.astype(np.float32),
        ones=np.ones(len(weights), np.float32),
    )


def _in_ramps(basis: SplineBasis) -> tuple[Matrix, Matrix]:
    """The ramps, and (1, B(t)) as rows over 1 and their powers."""
    outward = np.array([0.0, *(knot for knot in basis.knots if knot > 0)])
    right = np.column_stack([outward[:-1], 1 / np.diff(outward)])
    ramps, steps = np.vstack([right, -right]), np.linspace(0, 1, basis.degree + 1)
    powers = steps[1:] ** np.arange(1, basis.degree + 1)[:, None]
    rows = np.eye(basis.size + 1, 1 + len(ramps) * basis.degree)
    values = [basis.values(start + steps / slope) for start, slope in ramps]
    rows[1:, 1:] = np.hstack([(own[:, 1:] - own[:, :1]) @ np.linalg.inv(powers) for own in values])
    return ramps, rows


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
def evaluate_shapes(
    shapes: Shapes, space: ShapeSpace, direction: Vector, count: int, values: Singles
) -> None:
    """Fill the first `count` rows of `values` with an orthonormal shape and then its *transform*.

    The shapes are `transform @ shapes.ordering @ (1, B(t))`.
    """
    t, powers, ones = space.t, space.powers, shapes.ones
    n, length, degree = len(t), len(ones), (len(powers) - 1) // len(shapes.ramps)
    clear(n, t)
    add_rows(n, ones, shapes.variables, len(shapes.variables), direction, t)
    for k in range(count):
        clear(length, values[k])
        values[k, n + k] = 1
    for first in range(0, n, _TILE):
        own, size = t[first:], min(_TILE, n - first)
        for ramp in range(len(shapes.ramps)):
            start, slope, row = shapes.ramps[ramp, 0], shapes.ramps[ramp, 1], 1 + ramp * degree
            for i in range(size):
                powers[row, i] = min(max((own[i] - start) * slope, F(0)), F(1))
            for k in range(row + 1, row + degree):
                for i in range(size):
                    powers[k, i] = powers[k - 1, i] * powers[row, i]
        for k in range(count):
            add_rows(size, ones, powers, len(powers), shapes.from_ramps[k], values[k, first:])
    for k in range(1, count):
        project_out(length, shapes.weights, values, k, ones, space.sums, values[k])
        normalize(length, shapes.weights, values[k])
