"""Starting directions for β, read off the data."""

import numpy as np

from .._core.arrays import Matrix, Vector
from .._core.problem import Index

# How many of the features that interact most strongly with the index variables have a say.
STRONGEST = 10
_CHUNK = 2000


def starting_directions(
    features: Matrix, index: Index, residual: Vector, count: int, rng: np.random.Generator
) -> list[Vector]:
    """Unit directions: one from linear trends in the effects, one from even ones, then random ones.

    `residual` is that of a fit with constant effects only.
    """
    size = len(index.variables)
    if size == 1:
        return [np.ones(1)]
    centred = index.variables - index.variables.mean(axis=1, keepdims=True)
    variances, axes = np.linalg.eigh(np.cov(centred))
    # Nearly collinear variables would otherwise have their noise blown up.
    whitening = axes / np.sqrt(np.maximum(variances, 0.02 * variances.max())) @ axes.T
    white = whitening @ centred
    found = [
        whitening @ finder(features, white, residual)
        for finder in (_from_trends, _from_even_effects)[:count]
    ]
    directions = found + list(rng.standard_normal((count - len(found), size)))
    return [direction / np.linalg.norm(direction) for direction in directions]


def _from_trends(features: Matrix, white: Matrix, residual: Vector) -> Vector:
    """If g_j has a trend, the mean of `residual · x_j · u` is a multiple of β."""
    scores = _strongest_scores(features, white * residual)
    weighted = scores * (scores**2).sum(axis=1, keepdims=True)
    return np.linalg.eigh(weighted.T @ weighted)[1][:, -1]


def _from_even_effects(features: Matrix, white: Matrix, residual: Vector) -> Vector:
    """If g_j is curved, the mean of `residual · x_j · (uu' - I)` is a multiple of ββ'."""
    rows, columns = np.triu_indices(len(white))
    products = white[rows] * white[columns]
    products -= products.mean(axis=1, keepdims=True)
    # With these factors a row's length is the Frobenius norm of its matrix.
    factors = np.where(rows == columns, 1.0, np.sqrt(2))
    products *= factors[:, None] * residual
    # g0 is the effect of a feature that is always 1.
    scores = np.vstack([_strongest_scores(features, products), products.sum(axis=1)])
    matrices = np.zeros((len(scores), len(white), len(white)))
    matrices[:, rows, columns] = matrices[:, columns, rows] = scores / factors
    total = np.einsum(
        "j,jab,jbc->ac", (scores**2).sum(axis=1) ** 2, matrices, matrices, optimize=True
    )
    return np.linalg.eigh(total)[1][:, -1]


def _strongest_scores(features: Matrix, targets: Matrix) -> Matrix:
    """The longest rows of `features @ targets.T`, with each feature scaled to unit mean square."""
    strongest = np.zeros((0, len(targets)))
    for first in range(0, len(features), _CHUNK):
        chunk = features[first : first + _CHUNK]
        sizes = np.sqrt(np.einsum("ji,ji->j", chunk, chunk) / chunk.shape[1]) + 1e-300
        scores = np.vstack([strongest, chunk @ targets.T / sizes[:, None]])
        strongest = scores[np.argsort((scores**2).sum(axis=1))[-STRONGEST:]]
    return strongest
