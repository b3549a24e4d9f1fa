"""Features and index variables: independent, correlated, or rows of a real matrix."""

from collections.abc import Callable, Mapping, Sequence
from string import ascii_lowercase

import numpy as np
import pandas as pd
from scipy.special import log_ndtr, ndtr, ndtri
from scipy.stats import rankdata

from sivc._evaluation.labels import variable_values, variables_of

from .stream import Array, Stream

# Each maps a standard normal variable to one with mean 0 and variance 1.
INDEX_DISTRIBUTIONS = {
    "normal": lambda z: z,
    "skewed": lambda z: -log_ndtr(-z) - 1,
    "binary": lambda z: np.where(z > 0, 1.0, -1.0),
}

# The share of each feature's variance that shared factors explain.
_FACTOR_SHARE = 0.4


def lognormal(z: Array) -> Array:
    """A log-normal variable of mean 0 and variance 1, from a standard normal one."""
    return (np.exp(z) - np.sqrt(np.e)) / np.sqrt(np.e * (np.e - 1))


def _mixture(z: Array, shares: Sequence[float], means: Sequence[float], sd: float) -> Array:
    """A standardized mixture of normal variables, from a standard normal one."""
    weights, centres = np.array(shares), np.array(means) - np.dot(shares, means)
    grid = np.linspace(centres[0] - 6 * sd, centres[-1] + 6 * sd, 2000)
    values = np.interp(ndtr(z), ndtr((grid[:, None] - centres) / sd) @ weights, grid)
    return values / np.sqrt(weights @ centres**2 + sd**2)


# Each is a rising function of a standard normal variable, and has mean 0 and variance 1.
FEATURE_DISTRIBUTIONS: dict[str, Callable[[Array], Array]] = {
    "normal": lambda z: z,
    "skewed": INDEX_DISTRIBUTIONS["skewed"],
    "lognormal": lognormal,
    "heavy": lambda z: np.sinh(1.2 * z) / np.sqrt(np.expm1(2 * 1.2**2) / 2),
    "zeros": lambda z: (np.maximum(z, 0) - 1 / np.sqrt(2 * np.pi)) / np.sqrt(0.5 - 0.5 / np.pi),
    "two_modes": lambda z: _mixture(z, (0.8, 0.2), (0, 6), 1),
    "dosage": lambda z: _mixture(z, (0.64, 0.32, 0.04), (0, 1, 2), 0.03),
    "mutation": lambda z: ((z > ndtri(0.95)) - 0.05) / np.sqrt(0.05 * 0.95),
    "twins": lambda z: z,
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


def share_factors(columns: Array, factors: Array, layout: Stream) -> None:
    """Let standard normal columns share some factors, with loadings from `layout`, in place."""
    loadings = layout.normal(columns.shape[1] * factors.shape[1]).reshape(columns.shape[1], -1)
    loadings /= np.linalg.norm(loadings, axis=1, keepdims=True)
    columns[:] = mixed(columns, factors @ loadings.T, np.sqrt(_FACTOR_SHARE))


def mixed(own: Array, other: Array, correlation: float) -> Array:
    """A variable with that correlation with `other`, from two independent ones of variance 1."""
    return np.sqrt(1 - correlation**2) * own + correlation * other


def normal_scores(matrix: Array) -> Array:
    """Each column's ranks, as quantiles of the standard normal distribution."""
    return ndtri((rankdata(matrix, axis=0) - 0.5) / len(matrix))


def values_of_scores(scores: Array, matrix: Array) -> Array:
    """The values of a matrix's columns that have these normal scores."""
    known = zip(np.sort(normal_scores(matrix), axis=0).T, np.sort(matrix, axis=0).T, strict=True)
    return np.column_stack([np.interp(z, *pair) for z, pair in zip(scores.T, known, strict=True)])


def level_scores(shares: Sequence[float]) -> Array:
    """The value through which each category acts: its standardized number."""
    centred = np.arange(len(shares)) - np.arange(len(shares)) @ np.array(shares)
    return centred / np.sqrt(centred**2 @ np.array(shares))


def shape_index(
    columns: Array, correlation: float, distributions: Sequence[str | Sequence[float]]
) -> None:
    """Correlate standard normal columns, then give each its distribution, in place."""
    correlate_neighbours(columns, correlation)
    for z, shape in zip(columns.T, distributions, strict=True):
        if isinstance(shape, str):
            z[:] = INDEX_DISTRIBUTIONS[shape](z)
        else:
            z[:] = level_scores(shape)[np.searchsorted(ndtri(np.cumsum(shape[:-1])), z)]


def coded_index(
    u: pd.DataFrame, categories: Mapping[str, Sequence[float]], beta: Array
) -> tuple[pd.DataFrame, Array, float]:
    """The variables with categories as 0/1 columns; and the index's slopes and offset on those."""
    columns, slopes, offset = {}, [], 0.0
    for name, weight in zip(u, beta, strict=True):
        if name in categories:
            first, *later = level_scores(categories[name])
            for level, score in zip(ascii_lowercase[1:], later, strict=False):
                columns[f"{name}={level}"] = (u[name] == score) * 1.0
                slopes.append(weight * (score - first))
            offset += weight * first
        else:
            columns[name] = u[name]
            slopes.append(weight)
    return pd.DataFrame(columns), np.array(slopes), offset


def index_scores(coded: pd.DataFrame, categories: Mapping[str, Sequence[float]]) -> Array:
    """What `coded_index` was given."""
    u = {name: variable_values(coded, own) for name, own in variables_of(list(coded)).items()}
    u |= {name: level_scores(shares)[u[name].astype(int)] for name, shares in categories.items()}
    return np.array(list(u.values())).T


def sample_rows(matrix: Array, n: int, stream: Stream) -> Array:
    """Draw `n` rows, and repeat one only when all have been used."""
    rounds = -(-n // len(matrix))
    order = np.concatenate([np.argsort(stream.uniform(len(matrix))) for _ in range(rounds)])
    return matrix[order[:n]]
