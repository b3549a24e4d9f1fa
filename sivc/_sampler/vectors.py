"""The loops over subjects that all moves share. They work in single precision, and vectorise.

Each takes the length `n` first, because working arrays have room for more than the subjects.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from sivc._core.arrays import Matrix, Vector
from sivc._jit import subroutine

Singles: TypeAlias = NDArray[np.float32]
F = np.float32


def singles(*shape: int) -> Singles:
    """Scratch space. Pages that are never written take no memory."""
    return np.zeros(shape, np.float32)


@subroutine
def clear(n: int, target: Singles) -> None:
    for i in range(n):
        target[i] = 0


@subroutine
def copy(n: int, source: np.ndarray, target: np.ndarray) -> None:
    for i in range(n):
        target[i] = source[i]


@subroutine
def dot(n: int, one: Singles, other: Singles) -> float:
    total = F(0)
    for i in range(n):
        total += one[i] * other[i]
    return np.float64(total)


@subroutine
def add(n: int, factor: float, source: Singles, target: Singles) -> None:
    single = F(factor)
    for i in range(n):
        target[i] += single * source[i]


@subroutine
def add_product(n: int, one: Singles, other: Singles, target: Singles) -> None:
    for i in range(n):
        target[i] += one[i] * other[i]


@subroutine
def add_rows(n: int, x: Singles, rows: Singles, count: int, weights: Vector, to: Singles) -> None:
    """`to += x * (weights @ rows)`, for the first `count` rows."""
    last = count - 1
    # Four rows in one pass take little longer than one.
    for j in range(0, count, 4):
        k, m, p = min(j + 1, last), min(j + 2, last), min(j + 3, last)
        a, b = F(weights[j]), F(weights[k] * (k > j))
        c, d = F(weights[m] * (m > k)), F(weights[p] * (p > m))
        if a != 0 or b != 0 or c != 0 or d != 0:
            for i in range(n):
                to[i] += x[i] * (a * rows[j, i] + b * rows[k, i] + c * rows[m, i] + d * rows[p, i])


@subroutine
def row_sums(n: int, x: Singles, y: Singles, rows: Singles, count: int, sums: Vector) -> None:
    """`sums = rows @ (x * y)`, for the first `count` rows."""
    last = count - 1
    for j in range(0, count, 4):
        k, m, p = min(j + 1, last), min(j + 2, last), min(j + 3, last)
        a = b = c = d = F(0)
        for i in range(n):
            product = x[i] * y[i]
            a += product * rows[j, i]
            b += product * rows[k, i]
            c += product * rows[m, i]
            d += product * rows[p, i]
        sums[j], sums[k], sums[m], sums[p] = a, b, c, d


@subroutine
def fill_quadratic(
    n: int,
    x: Singles,
    rows: Singles,
    count: int,
    weight: Singles,
    residual: Singles,
    gram: Matrix,
    score: Vector,
) -> None:
    """In one pass, the weighted Gram matrix and the score of the first four rows of `x * rows`."""
    k, m, p = min(1, count - 1), min(2, count - 1), min(3, count - 1)
    aa = ba = bb = ca = cb = cc = da = db = dc = dd = ra = rb = rc = rd = F(0)
    for i in range(n):
        a, b, c, d = rows[0, i], rows[k, i], rows[m, i], rows[p, i]
        pull, square = x[i] * residual[i], x[i] * x[i] * weight[i]
        ra, rb, rc, rd = ra + pull * a, rb + pull * b, rc + pull * c, rd + pull * d
        wa, wb, wc = square * a, square * b, square * c
        aa, ba, ca, da = aa + wa * a, ba + wa * b, ca + wa * c, da + wa * d
        bb, cb, db = bb + wb * b, cb + wb * c, db + wb * d
        cc, dc, dd = cc + wc * c, dc + wc * d, dd + square * d * d
    gram[0, 0], gram[1, 0], gram[1, 1], gram[2, 0], gram[2, 1] = aa, ba, bb, ca, cb
    gram[2, 2], gram[3, 0], gram[3, 1], gram[3, 2], gram[3, 3] = cc, da, db, dc, dd
    score[0], score[1], score[2], score[3] = ra, rb, rc, rd


@subroutine
def project_out(
    n: int, weight: Singles, basis: Singles, count: int, ones: Singles, sums: Vector, row: Singles
) -> None:
    """Take from `row` its part along the first `count` rows of an orthonormal `basis`."""
    row_sums(n, weight, row, basis, count, sums)
    for k in range(count):
        sums[k] = -sums[k]
    add_rows(n, ones, basis, count, sums, row)


@subroutine
def normalize(n: int, weight: Singles, row: Singles) -> None:
    total = F(1e-30)
    for i in range(n):
        total += weight[i] * row[i] * row[i]
    scale = F(1) / np.sqrt(total)
    for i in range(n):
        row[i] *= scale


@subroutine
def exp(x: np.float32) -> np.float32:
    """The exponential on [-87, 87], to six digits. Unlike the C library's, it vectorises."""
    x = min(max(x, F(-87)), F(87))
    # The exponent's bits come from the nearest power of 2, and a series does the rest.
    bits = np.int32(x * F(1.442695041) + F(127.5))
    x -= F(np.int32(bits - 127)) * F(0.6931471806)
    series = F(1 / 6) + x * (F(1 / 24) + x * (F(1 / 120) + x * F(1 / 720)))
    series = F(1) + x * (F(1) + x * (F(1 / 2) + x * series))
    return series * np.int32(bits << 23).view(np.float32)


@subroutine
def log(x: np.float32) -> np.float32:
    """The logarithm of a positive number, to six digits. It vectorises too."""
    bits = F(x).view(np.int32)
    # What is left after this power of 2 lies between the roots of 1/2 and of 2.
    power = np.int32(bits - 0x3F3504F3) >> 23
    rest = np.int32(bits - (power << 23)).view(np.float32)
    ratio = (rest - F(1)) / (rest + F(1))
    square = ratio * ratio
    series = F(2) + square * (F(2 / 3) + square * (F(2 / 5) + square * F(2 / 7)))
    return F(np.int32(power)) * F(0.6931471806) + ratio * series
