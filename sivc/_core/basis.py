"""Splines that pass through the origin (Appendix A of the paper)."""

from dataclasses import dataclass
from functools import cached_property
from math import factorial
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BSpline
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector
from sivc._jit import compiled

_TILE = 512  # points, which stay in the processor's nearest cache


class Pieces(NamedTuple):
    """A basis as one polynomial per interval, in powers of the distance from its origin."""

    breaks: Vector  # the interior knots
    origins: Vector
    coefficients: Matrix  # interval × column × power


@dataclass(frozen=True)
class SplineBasis:
    """The splines of one degree on knots that are symmetric about 0, and that vanish at 0.

    From degree 2 up, only the first column has a slope at 0. With two knots there is no interior
    one, and the columns are plain powers. Beyond the end knots the end polynomials continue.
    """

    degree: int
    knots: tuple[float, ...]

    @classmethod
    def for_index(cls, variables: Matrix, degree: int = 2, knots: int = 3) -> "SplineBasis":
        """The basis that covers every unit direction of `variables` (q × n).

        It shrinks until the distinct rows of the variables can tell its columns apart.
        """
        distinct = np.unique(variables, axis=1).shape[1]
        while knots + degree - 2 >= distinct and (knots, degree) != (2, 1):
            knots, degree = (max(knots - 2, 2), degree) if knots > 2 else (2, degree - 1)
        boundary = float(np.linalg.norm(variables, axis=0).max())
        if knots == 2:
            return cls(degree, (-boundary, boundary))
        quantiles = ndtri(np.arange(knots // 2 + 1, knots - 1) / (knots - 1))
        interior = quantiles * np.sqrt(np.mean(variables**2))
        if interior.size and interior[-1] >= 0.9 * boundary:
            interior *= 0.9 * boundary / interior[-1]
        right = [*interior.tolist(), boundary]
        return cls(degree, (*(-knot for knot in reversed(right)), 0.0, *right))

    @property
    def size(self) -> int:
        return len(self.knots) + self.degree - 2

    @property
    def boundary(self) -> float:
        return self.knots[-1]

    def values(self, t: Vector) -> Matrix:
        """B(t), one row per column of the basis."""
        values, slopes = np.empty((2, self.size, len(t)))
        evaluate_pieces(*self.pieces, np.array(t, dtype=float), values, slopes)
        return values

    @cached_property
    def mirror(self) -> Matrix:
        """The matrix that turns the coefficients of g(t), as a row, into those of g(-t)."""
        steps = np.linspace(0, len(self.knots) - 1, 4 * self.degree * len(self.knots))
        t = np.interp(steps, np.arange(len(self.knots)), self.knots)
        return np.linalg.lstsq(self.values(t).T, self.values(-t).T, rcond=None)[0].T

    @cached_property
    def pieces(self) -> Pieces:
        powers = np.arange(self.degree + 1)
        if len(self.knots) == 2:
            monomials = np.diag(self.boundary**-powers)[1:]
            return Pieces(np.empty(0), np.zeros(1), monomials[None].copy())

        right = np.array(self.knots[len(self.knots) // 2 :])
        padded = np.pad(right, self.degree, mode="edge")
        count = len(padded) - self.degree - 1
        # The first B-spline is the only one that is not 0 at the origin.
        half = BSpline(padded, np.eye(count)[:, 1:], self.degree)
        taylor = np.stack([half(right[:-1], nu=k) / factorial(k) for k in powers], axis=-1)
        reflected = taylor * (-1.0) ** powers

        # The first degree - 1 left splines continue to the right with matching derivatives.
        joined, own = self.degree - 1, count - 1
        on_right = np.zeros((self.size, own))
        on_right[:joined, :joined] = np.linalg.solve(
            taylor[0, :joined, 1:-1].T, reflected[0, :joined, 1:-1].T
        ).T
        on_right[own:, joined:] = np.eye(own - joined)
        # From degree 3 up a continuation can be large; the adaptive weights need like sizes.
        scale = np.maximum(np.abs(on_right).max(axis=1, keepdims=True), 1)
        on_left, on_right = np.eye(self.size, own) / scale, on_right / scale
        return Pieces(
            breaks=np.array(self.knots[1:-1]),
            origins=np.concatenate([-right[-2::-1], right[:-1]]),
            coefficients=np.concatenate([on_left @ reflected[::-1], on_right @ taylor]),
        )


@compiled
def evaluate_pieces(
    breaks: Vector, origins: Vector, coefficients: Matrix, t: Vector, values: Matrix, slopes: Matrix
) -> None:
    """Fill `values` and `slopes` (size × n) with B(t) and its derivative."""
    intervals, size, powers = coefficients.shape
    value, slope = np.empty(_TILE), np.empty(_TILE)
    # Every polynomial is evaluated at every point and kept where it applies: unlike a look-up per
    # point, that vectorises.
    for first in range(0, len(t), _TILE):
        own, n = t[first:], min(_TILE, len(t) - first)
        for column in range(size):
            own_values, own_slopes = values[column, first:], slopes[column, first:]
            for interval in range(intervals):
                origin = origins[interval]
                start = breaks[interval - 1] if interval > 0 else -np.inf
                leading = coefficients[interval, column, powers - 1]
                following = coefficients[interval, column, powers - 2]
                for i in range(n):
                    value[i] = leading * (own[i] - origin) + following
                    slope[i] = leading
                for power in range(powers - 3, -1, -1):
                    coefficient = coefficients[interval, column, power]
                    for i in range(n):
                        slope[i] = slope[i] * (own[i] - origin) + value[i]
                        value[i] = value[i] * (own[i] - origin) + coefficient
                for i in range(n):
                    kept_value, kept_slope = own_values[i], own_slopes[i]
                    own_values[i] = kept_value if own[i] < start else value[i]
                    own_slopes[i] = kept_slope if own[i] < start else slope[i]
