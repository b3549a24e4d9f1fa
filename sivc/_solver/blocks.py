"""The passes over the data, block by block.

The columns of a block, `x_j · B(t)`, are formed only as they are used. Its *root* is the Cholesky
factor of K_j; in *whitened* coordinates, `root.T @ α_j`, the penalty is a plain Euclidean norm.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import compiled, subroutine
from sivc._solver.linalg import cholesky, norm_between, solve_lower, solve_upper

# Subjects per pass, so that their part of the basis stays in the cache from feature to feature.
TILE = 8192


class Blocks(NamedTuple):
    feature: Integers
    row: Integers  # the first of the block's rows in the stacked basis
    size: Integers

    def take(self, chosen: Integers | slice) -> "Blocks":
        return Blocks(self.feature[chosen], self.row[chosen], self.size[chosen])


@compiled
def fill_roots(
    features: Matrix, basis: Matrix, shares: Vector, blocks: Blocks, known: Matrix, roots: Matrix
) -> None:
    """Factor the covariance of each block's columns, with rows weighted by `shares` (sum 1).

    `roots` comes as zeros. The first rows of the basis do not move with β, so `known` (feature ×
    row) remembers the roots of their blocks, and is 0 where it has none yet.
    """
    for block in range(len(roots)):
        feature, row, size = blocks.feature[block], blocks.row[block], blocks.size[block]
        root, fixed = roots[block], row < known.shape[1]
        if fixed and known[feature, row] > 0:
            root[0, 0] = known[feature, row]
            continue
        if size == 3:
            _covariance_of_three(features[feature], basis[row : row + 3], shares, root)
        else:
            _covariance(features[feature], basis[row : row + size], shares, root)
        cholesky(root, size, 1e-13)
        if fixed:
            known[feature, row] = root[0, 0]


@subroutine
def _covariance(x: Vector, basis: Matrix, shares: Vector, lower: Matrix) -> None:
    means = np.empty(len(basis))
    for k in range(len(basis)):
        left, mean = basis[k], 0.0
        for i in range(len(x)):
            mean += shares[i] * x[i] * left[i]
        means[k] = mean
        for j in range(k + 1):
            right, other, total = basis[j], means[j], 0.0
            for i in range(len(x)):
                total += shares[i] * (x[i] * left[i] - mean) * (x[i] * right[i] - other)
            lower[k, j] = total


@subroutine
def _covariance_of_three(x: Vector, basis: Matrix, shares: Vector, lower: Matrix) -> None:
    """The default spline's case, in one pass where `_covariance` takes nine."""
    first, second, third = basis[0], basis[1], basis[2]
    a = b = c = aa = ba = bb = ca = cb = cc = 0.0
    for i in range(len(x)):
        weighted = shares[i] * x[i]
        a += weighted * first[i]
        b += weighted * second[i]
        c += weighted * third[i]
        square = weighted * x[i]
        aa += square * first[i] * first[i]
        ba += square * first[i] * second[i]
        ca += square * first[i] * third[i]
        bb += square * second[i] * second[i]
        cb += square * second[i] * third[i]
        cc += square * third[i] * third[i]
    lower[0, 0], lower[1, 0], lower[1, 1] = aa - a * a, ba - b * a, bb - b * b
    lower[2, 0], lower[2, 1], lower[2, 2] = ca - c * a, cb - c * b, cc - c * c


@compiled
def fill_scores(
    features: Matrix, weighted_basis: Matrix, blocks: Blocks, roots: Matrix, norms: Vector
) -> Vector:
    """Return the whitened scores, given the basis times the residual, and fill in their norms."""
    count = 0
    for size in blocks.size:
        count += size
    scores = np.zeros(count)
    for first in range(0, features.shape[1], TILE):
        _add_products(features, weighted_basis, first, blocks, scores)
    position = 0
    for block in range(len(roots)):
        size = blocks.size[block]
        solve_lower(roots[block], scores, position, size)
        norms[block] = norm_between(scores, position, position + size)
        position += size
    return scores


@subroutine
def _add_products(features: Matrix, rows: Matrix, first: int, blocks: Blocks, sums: Vector) -> None:
    """Add one tile's products of each block's feature with its rows.

    Loads limit the speed, so a pass takes up to four rows, and two features that share them. Where
    there are fewer, the last one is repeated and its products are dropped.
    """
    zero, stop, block, position = rows.dtype.type(0), first + TILE, 0, 0
    while block < len(blocks.size):
        x, row = features[blocks.feature[block], first:stop], blocks.row[block]
        size, block = _run_of_rows(blocks, block)
        z, paired = x, False
        if block < len(blocks.size) and blocks.row[block] == row:
            next_size, after = _run_of_rows(blocks, block)
            if next_size == size:
                z, paired, block = features[blocks.feature[block], first:stop], True, after
        for done in range(0, size, 4):
            count = min(size - done, 4)
            one = rows[row + done, first:stop]
            a = b = c = d = e = f = g = h = zero
            if count == 1:
                for i in range(len(x)):
                    a += x[i] * one[i]
                    e += z[i] * one[i]
            else:
                two = rows[row + done + 1, first:stop]
                three = rows[row + done + min(count - 1, 2), first:stop]
                four = rows[row + done + count - 1, first:stop]
                for i in range(len(x)):
                    a += x[i] * one[i]
                    b += x[i] * two[i]
                    c += x[i] * three[i]
                    d += x[i] * four[i]
                    e += z[i] * one[i]
                    f += z[i] * two[i]
                    g += z[i] * three[i]
                    h += z[i] * four[i]
            for k in range(count):
                sums[position + done + k] += (a, b, c, d)[k]
                if paired:
                    sums[position + size + done + k] += (e, f, g, h)[k]
        position += 2 * size if paired else size


@subroutine
def _run_of_rows(blocks: Blocks, block: int) -> tuple[int, int]:
    """How many adjacent rows a feature has from this block on, and the block after them."""
    feature, row, size = blocks.feature[block], blocks.row[block], 0
    while (
        block < len(blocks.size)
        and blocks.feature[block] == feature
        and blocks.row[block] == row + size
    ):
        size += blocks.size[block]
        block += 1
    return size, block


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
    features: Matrix,
    first: int,
    stride: int,
    basis: Matrix,
    blocks: Blocks,
    roots: Matrix,
    columns: Matrix,
) -> None:
    """The whitened columns of the blocks, for every `stride`-th subject from `first` on."""
    n = basis.shape[1]
    position, thinned = 0, np.empty(n, features.dtype)
    for block in range(len(roots)):
        x, root = features[blocks.feature[block], first:], roots[block]
        if stride > 1:
            for i in range(n):
                thinned[i] = x[i * stride]
            x = thinned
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
    for block in range(len(sizes)):
        size = sizes[block]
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
