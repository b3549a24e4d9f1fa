"""Starting directions for β, read off the data."""

from collections.abc import Iterator

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Index

# How many of the features that interact most strongly with the index variables have a say.
STRONGEST = 10
FEW = 8  # index variables
_CHUNK = 1_000_000  # entries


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
    everything = np.arange(size)
    recipes = [(_from_trends, everything), (_from_even_effects, everything)]
    if size > FEW:
        # Among many variables a random direction is hopeless, and noise swamps the others.
        ranked = _rank_variables(features, centred, residual)
        recipes = [(_from_trends, ranked[:FEW]), *recipes, (_from_trends, ranked[:3])]
    directions = rng.standard_normal((count, size))
    for direction, (finder, chosen) in zip(directions, recipes, strict=False):
        variances, axes = np.linalg.eigh(np.cov(centred[chosen]))
        # Nearly collinear variables would otherwise have their noise blown up.
        whitening = axes / np.sqrt(np.maximum(variances, 0.02 * variances.max())) @ axes.T
        direction[:] = 0
        direction[chosen] = whitening @ finder(features, whitening @ centred[chosen], residual)
    return [direction / np.linalg.norm(direction) for direction in directions]


def _rank_variables(features: Matrix, centred: Matrix, residual: Vector) -> Integers:
    """The index variables, from the one that interacts most with its strongest few features."""
    targets = centred * residual
    targets /= np.linalg.norm(targets, axis=1, keepdims=True) + 1e-300
    squares = np.sort(np.vstack(list(_scores(features, targets))) ** 2, axis=0)
    return np.argsort(-squares[-STRONGEST:].sum(axis=0))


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
    strongest = np.zeros((0, len(targets)))
    for chunk in _scores(features, targets):
        scores = np.vstack([strongest, chunk])
        strongest = scores[np.argsort((scores**2).sum(axis=1))[-STRONGEST:]]
    return strongest


def _scores(features: Matrix, targets: Matrix) -> Iterator[Matrix]:
    """`features @ targets.T` in chunks of rows, with each feature scaled to unit mean square."""
    targets = targets.astype(features.dtype, copy=False)
    length = max(_CHUNK // features.shape[1], 16)
    for first in range(0, max(len(features), 1), length):
        chunk = features[first : first + length]
        sizes = np.sqrt(np.einsum("ji,ji->j", chunk, chunk) / chunk.shape[1])
        yield chunk @ targets.T / (sizes[:, None].astype(float) + 1e-300)
