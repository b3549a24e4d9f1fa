"""The ways in which a column's effect can depart from a straight line.

A standardized value z has five *raw* functions: 1, z, a square, a step that levels off at ±1, and
an absolute value. The last three stop growing at ±4. A column's *bends* are those three, made
orthonormal to the ones before them over the training rows; its *map* gives them from the raw five.
"""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._core.problem import Predictors

BENDS, RAW = 3, 5
# Damps a bend that the values can hardly show, such as any bend of a mutation.
_RIDGE = 0.002
_CHUNK = 100_000  # entries


@dataclass(frozen=True)
class Bends:
    """Bends as mixes of the raw functions, for prediction."""

    columns: Integers  # places among the linear columns and then the features
    centres: Vector  # what standardizes each of those
    units: Vector
    mixes: Matrix

    def values(self, predictors: Predictors) -> Matrix:
        """A row for each bend. `predictors` has every feature."""
        linear, features = predictors.linear, predictors.features
        values = np.empty((len(self.columns), linear.shape[1]))
        for column, first in zip(*np.unique(self.columns, return_index=True), strict=True):
            x = linear[column] if column < len(linear) else features[column - len(linear)]
            z = (x - self.centres[first]) / self.units[first]
            own = self.columns == column
            values[own] = self.mixes[own] @ raw_functions(z[None])[0]
        return values


def raw_functions(z: Matrix) -> Matrix:
    """Column × function × subject."""
    held = np.minimum(np.abs(z), 4)
    return np.stack([np.ones_like(z), z, held**2, z.clip(-1, 1), held], axis=1)


def bend_maps(columns: Matrix) -> Matrix:
    """Column × bend × raw function. A column with only two values gets zeros."""
    maps = np.empty((len(columns), BENDS, RAW))
    length = max(_CHUNK // columns.shape[1], 1)
    for first in range(0, len(columns), length):
        z = columns[first : first + length].astype(float)
        raw = raw_functions(z)
        gram = raw @ raw.transpose(0, 2, 1) / z.shape[1] + np.diag([0, 1e-12, *[_RIDGE] * BENDS])
        between = (z > z.min(axis=1, keepdims=True)) & (z < z.max(axis=1, keepdims=True))
        whitening = np.linalg.inv(np.linalg.cholesky(gram))[:, RAW - BENDS :]
        maps[first : first + length] = whitening * between.any(axis=1)[:, None, None]
    return maps


@subroutine
def fill_bends(x: Vector, mixes: Matrix, rows: Matrix) -> None:
    """Fill `rows` with the column and then its bends."""
    for i in range(len(x)):
        rows[0, i] = x[i]
    for k in range(BENDS):
        one, line, square = mixes[k, 0], mixes[k, 1], mixes[k, 2]
        step, corner = mixes[k, 3], mixes[k, 4]
        for i in range(len(x)):
            z = np.float64(x[i])
            held = min(abs(z), 4.0)
            rows[k + 1, i] = (
                one + line * z + (square * held + corner) * held + step * min(max(z, -1.0), 1.0)
            )


@subroutine
def add_bends(x: Vector, mixes: Matrix, coefficients: Vector, eta: Vector) -> None:
    rows = np.empty((1 + BENDS, len(x)))
    fill_bends(x, mixes, rows)
    for k in range(BENDS):
        for i in range(len(x)):
            eta[i] += coefficients[k] * rows[1 + k, i]
