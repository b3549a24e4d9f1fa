"""A spline basis as powers of the index, which are far quicker to evaluate for many draws."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._jit import compiled


def powers_at(basis: SplineBasis, t: Vector) -> Matrix:
    """1, the powers of t, and the highest power of t's excess over each inner knot."""
    powers = np.empty((basis.size + 1, t.size))
    _fill_powers(t.ravel(), np.array(basis.knots[1:-1], dtype=float), powers)
    return powers


def in_powers(basis: SplineBasis) -> Matrix:
    """(1, B(t)) as rows over the functions of `powers_at`."""
    places = np.linspace(0, len(basis.knots) - 1, 4 * basis.degree * len(basis.knots))
    t = np.interp(places, np.arange(len(basis.knots)), basis.knots)
    powers = powers_at(basis, t)
    sizes, rows = np.abs(powers).max(axis=1), np.eye(len(powers))
    rows[1:] = np.linalg.lstsq(powers.T / sizes, basis.values(t).T, rcond=None)[0].T / sizes
    return rows


@compiled
def _fill_powers(t: Vector, breaks: Vector, powers: Matrix) -> None:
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
