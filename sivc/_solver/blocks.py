"""The passes over the data, block by block.

The columns of a block, `x_j · B(t)`, are formed only as they are used. Its *root* is the Cholesky
factor of K_j; in *whitened* coordinates, `root.T @ α_j`, the penalty is a plain Euclidean norm.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._solver.linalg import cholesky, norm_between, solve_lower, solve_upper


class Blocks(NamedTuple):
    feature: Integers
    row: Integers  # the first of the block's rows in the stacked basis
    size: Integers

    def take(self, chosen: Integers | slice) -> "Blocks":
        return Blocks(self.feature[chosen], self.row[chosen], self.size[chosen])


@compiled
def fill_roots(
    features: Matrix, basis: Matrix, shares: Vector, blocks: Blocks, roots: Matrix
) -> None:
    """Factor the covariance of each block's columns, with rows weighted by `shares` (sum 1)."""
    n = features.shape[1]
    means = np.empty(roots.shape[1])
    for block in range(len(roots)):
        x, row, size = features[blocks.feature[block]], blocks.row[block], blocks.size[block]
        root = roots[block]
        for k in range(size):
            left, mean = basis[row + k], 0.0
            for i in range(n):
                mean += shares[i] * x[i] * left[i]
            means[k] = mean
            for j in range(k + 1):
                right, other, total = basis[row + j], means[j], 0.0
                for i in range(n):
                    total += shares[i] * (x[i] * left[i] - mean) * (x[i] * right[i] - other)
                root[k, j] = total
        cholesky(root, size, 1e-13)


@compiled
def fill_scores(
    features: Matrix, weighted_basis: Matrix, blocks: Blocks, roots: Matrix, norms: Vector
) -> Vector:
    """Return the whitened scores, given the basis times the residual, and fill in their norms."""
    scores, position = np.empty(blocks.size.sum()), 0
    for block in range(len(roots)):
        x, row, size = features[blocks.feature[block]], blocks.row[block], blocks.size[block]
        for k in range(size):
            column, total = weighted_basis[row + k], 0.0
            for i in range(len(x)):
                total += x[i] * column[i]
            scores[position + k] = total
        solve_lower(roots[block], scores, position, size)
        norms[block] = norm_between(scores, position, position + size)
        position += size
    return scores


@compiled
def fill_loadings(features: Matrix, blocks: Blocks, effects: Vector, loadings: Matrix) -> None:
    """Add to each row of `loadings` the sum of the features times their coefficients on it."""
    position = 0
    for block in range(len(blocks.size)):
        x = features[blocks.feature[block]]
        for k in range(blocks.size[block]):
            effect, loading = effects[position + k], loadings[blocks.row[block] + k]
            if effect != 0:
                for i in range(len(x)):
                    loading[i] += effect * x[i]
        position += blocks.size[block]


@compiled
def fill_columns(
    features: Matrix, first: int, basis: Matrix, blocks: Blocks, roots: Matrix, columns: Matrix
) -> None:
    """The whitened columns of the blocks, for the subjects from `first` on that `basis` covers."""
    n = basis.shape[1]
    position = 0
    for block in range(len(roots)):
        x, root = features[blocks.feature[block]][first:], roots[block]
        for k in range(blocks.size[block]):
            column, source = columns[position + k], basis[blocks.row[block] + k]
            scale = 1 / root[k, k]
            for i in range(n):
                column[i] = scale * x[i] * source[i]
            for j in range(k):
                earlier, overlap = columns[position + j], scale * root[k, j]
                for i in range(n):
                    column[i] -= overlap * earlier[i]
        position += blocks.size[block]


@compiled
def whiten(roots: Matrix, sizes: Integers, effects: Vector) -> tuple[Vector, Vector]:
    """The whitened coefficients, and the norm of each block's."""
    whitened, norms = np.zeros(len(effects)), np.empty(len(sizes))
    position = 0
    for block, size in enumerate(sizes):
        for k in range(size):
            for j in range(k, size):
                whitened[position + k] += roots[block, j, k] * effects[position + j]
        norms[block] = norm_between(whitened, position, position + size)
        position += size
    return whitened, norms


@compiled
def unwhiten(roots: Matrix, sizes: Integers, effects: Vector) -> None:
    """Undo `whiten`, in place."""
    position = 0
    for block in range(len(sizes)):
        solve_upper(roots[block], effects, position, sizes[block])
        position += sizes[block]
