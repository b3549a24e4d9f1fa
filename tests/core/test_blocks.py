"""The solver's fused passes over the data, against the explicit columns."""

import numpy as np
import pytest

from sivc._solver.blocks import TILE, Blocks, fill_roots, fill_scores


@pytest.mark.parametrize("sizes", [[1], [1, 3], [1, 1, 1, 1, 1], [1, 2], [1, 6], [1, 3, 3]])
@pytest.mark.parametrize("share", [1, 0.6])
def test_roots_and_scores(sizes, share):
    rng, n, p = np.random.default_rng(0), TILE + 37, 9
    x, basis, residual = rng.normal(1, 1, (p, n)), rng.random((sum(sizes), n)), rng.normal(size=n)
    shares = rng.dirichlet(np.ones(n))
    feature, part = np.nonzero(rng.random((p, len(sizes))) < share)
    blocks = Blocks(feature.copy(), np.cumsum([0, *sizes])[part], np.array(sizes)[part])
    roots, norms = np.zeros((len(part), max(sizes), max(sizes))), np.empty(len(part))
    fill_roots(x, basis, shares, blocks, np.zeros((p, 1)), roots)
    scores = fill_scores(x, basis * residual, blocks, roots, norms)

    expected = []
    for j, row, size in zip(*blocks, strict=True):
        columns = x[j] * basis[row : row + size]
        root = np.linalg.cholesky(np.atleast_2d(np.cov(columns, aweights=shares, ddof=0)))
        expected.append(np.linalg.solve(root, columns @ residual))
    np.testing.assert_allclose(scores, np.concatenate(expected), rtol=1e-8)
    np.testing.assert_allclose(norms, [np.linalg.norm(own) for own in expected], rtol=1e-8)
