"""The ways in which a column's effect can depart from a straight line.

A standardized value z has five *raw* functions: 1, z, a square, a step that levels off at ±1, and
an absolute value. The last three stop growing at ±4. A column's *bends* are those three, made
orthonormal to the ones before them over the training rows; its *map* gives them from the raw five.
"""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.pieces import row_pieces
from sivc._jit import subroutine
from sivc._sampler.vectors import F, Singles

BENDS, RAW = 3, 5
# Damps a bend that the values can hardly show, such as any bend of a mutation.
_RIDGE = 0.002


def raw_functions(z: Matrix) -> Matrix:
    """Column × function × subject."""
    held = np.minimum(np.abs(z), 4)
    return np.stack([np.ones_like(z), z, held**2, z.clip(-1, 1), held], axis=1)


def bend_maps(columns: Singles) -> Matrix:
    """Column × bend × raw function. A column with only two values gets zeros."""
    grams, between = np.empty((len(columns), RAW, RAW)), np.empty(len(columns), dtype=bool)
    for own in row_pieces(columns.shape, entries=20_000):
        z = columns[own]
        raw = raw_functions(z).astype(float)
        grams[own] = raw @ raw.transpose(0, 2, 1) / z.shape[1]
        between[own] = ((z > z.min(axis=1)[:, None]) & (z < z.max(axis=1)[:, None])).any(axis=1)
    grams += np.diag([0, 1e-12, *[_RIDGE] * BENDS])
    return np.linalg.inv(np.linalg.cholesky(grams))[:, RAW - BENDS :] * between[:, None, None]


@subroutine
def fill_bends(x: Singles, mixes: Matrix, rows: Singles) -> None:
    """Fill `rows` with the column and then its bends."""
    first, second, third = _mix(mixes[0]), _mix(mixes[1]), _mix(mixes[2])
    for i in range(len(x)):
        z = x[i]
        rows[0, i], rows[1, i] = z, _bend(first, z)
        rows[2, i], rows[3, i] = _bend(second, z), _bend(third, z)


@subroutine
def _mix(mix: Vector) -> tuple[np.float32, ...]:
    return F(mix[0]), F(mix[1]), F(mix[2]), F(mix[3]), F(mix[4])


@subroutine
def _bend(mix: tuple[np.float32, ...], z: np.float32) -> np.float32:
    held, level = min(abs(z), F(4)), min(max(z, F(-1)), F(1))
    return mix[0] + mix[1] * z + (mix[2] * held + mix[4]) * held + mix[3] * level
