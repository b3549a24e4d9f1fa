"""Loops over subjects that vectorise, and that compile much faster than array expressions."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import subroutine


@subroutine
def dot(left: Vector, right: Vector) -> float:
    total = 0.0
    for i in range(len(left)):
        total += left[i] * right[i]
    return total


@subroutine
def copy(source: Vector, target: Vector) -> None:
    for i in range(len(source)):
        target[i] = source[i]


@subroutine
def row_products(rows: Matrix, vector: Vector, products: Vector) -> None:
    """`rows @ vector`, in single precision."""
    single = np.empty(len(vector), np.float32)
    for i in range(len(vector)):
        single[i] = vector[i]
    for k in range(len(rows)):
        total = np.float32(0)
        for i in range(len(single)):
            total += rows[k, i] * single[i]
        products[k] = total


@subroutine
def add_rows(rows: Matrix, weights: Vector, result: Vector) -> None:
    """`weights @ rows`, in single precision."""
    single, last = np.zeros(len(result), np.float32), len(rows) - 1
    for k in range(0, len(rows), 2):
        other = min(k + 1, last)
        one, two = np.float32(weights[k]), np.float32(weights[other] * (other > k))
        for i in range(len(single)):
            single[i] += one * rows[k, i] + two * rows[other, i]
    for i in range(len(single)):
        result[i] = single[i]


@subroutine
def exp(x: float) -> float:
    """The exponential on [-300, 300], to 11 digits.

    Unlike a call to the C library this vectorises, which makes it ten times as fast.
    """
    x = min(max(x, -300.0), 300.0) / 4096
    series = 1.0
    for power in range(8, 0, -1):
        series = 1 + series * x * (1 / power)
    for _ in range(12):
        series *= series
    return series
