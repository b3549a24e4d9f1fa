"""Features and index variables: independent, correlated, or rows of a real matrix."""

from collections.abc import Sequence

import numpy as np
from scipy.special import log_ndtr

from .stream import Array, Stream

# Each maps a standard normal variable to one with mean 0 and variance 1.
INDEX_DISTRIBUTIONS = {
    "normal": lambda z: z,
    "skewed": lambda z: -log_ndtr(-z) - 1,
    "binary": lambda z: np.where(z > 0, 1.0, -1.0),
}


def correlate_neighbours(columns: Array, correlation: float) -> None:
    """Turn independent standard normal columns into an AR(1) sequence, in place."""
    if correlation:
        for j in range(1, columns.shape[1]):
            columns[:, j] *= np.sqrt(1 - correlation**2)
            columns[:, j] += correlation * columns[:, j - 1]


def correlate_blocks(columns: Array, correlation: float, size: int) -> None:
    """Give independent standard normal columns one correlation within blocks, in place."""
    for start in range(0, columns.shape[1], size):
        block = columns[:, start : start + size]
        own, shared = np.sqrt([1 - correlation, 1 + (block.shape[1] - 1) * correlation])
        block[:] = own * block + (shared - own) * block.mean(axis=1, keepdims=True)


def shape_index(columns: Array, correlation: float, distributions: Sequence[str]) -> None:
    """Correlate standard normal columns, then give each its distribution, in place."""
    correlate_neighbours(columns, correlation)
    for j, name in enumerate(distributions):
        columns[:, j] = INDEX_DISTRIBUTIONS[name](columns[:, j])


def sample_rows(matrix: Array, n: int, stream: Stream) -> Array:
    """Draw `n` rows, and repeat one only when all have been used."""
    rounds = -(-n // len(matrix))
    order = np.concatenate([np.argsort(stream.uniform(len(matrix))) for _ in range(rounds)])
    return matrix[order[:n]]
