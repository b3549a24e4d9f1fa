"""Loops over subjects that vectorise, and that compile much faster than array expressions."""

from sivc._core.arrays import Vector
from sivc._core.compiled import compiled


@compiled
def dot(left: Vector, right: Vector) -> float:
    total = 0.0
    for i in range(len(left)):
        total += left[i] * right[i]
    return total


@compiled
def copy(source: Vector, target: Vector) -> None:
    for i in range(len(source)):
        target[i] = source[i]


@compiled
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
