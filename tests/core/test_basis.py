import numpy as np
import oracle
import pytest
from scipy.interpolate import BSpline
from scipy.stats import norm

from sivc._core.basis import SplineBasis, evaluate_pieces

VARIABLES = np.random.default_rng(0).normal(size=(3, 200))
SHAPES = [(degree, knots) for degree in (1, 2, 3, 4, 5) for knots in (3, 5, 9)]


def test_default_is_the_papers_formula_also_beyond_the_boundary():
    basis = SplineBasis.for_index(VARIABLES)
    t = np.linspace(-7, 7, 57)
    boundary = np.linalg.norm(VARIABLES, axis=0).max()
    np.testing.assert_allclose(basis.values(t).T, oracle.basis(t, boundary), atol=1e-13)


@pytest.mark.parametrize(("degree", "knots"), SHAPES)
def test_spans_scipys_splines_that_vanish_at_zero(degree, knots):
    basis = SplineBasis.for_index(VARIABLES, degree, knots)
    t = np.linspace(-1.2, 1.2, 801) * basis.boundary
    padded = np.pad(basis.knots, degree, mode="edge")
    splines = BSpline(padded, np.eye(len(padded) - degree - 1), degree)
    theirs, ours = splines(t) - splines(0.0), basis.values(t).T
    assert len(basis.knots) == knots
    assert np.linalg.matrix_rank(ours) == basis.size == theirs.shape[1] - 1
    np.testing.assert_allclose(
        ours @ np.linalg.lstsq(ours, theirs, rcond=None)[0], theirs, atol=1e-8
    )


@pytest.mark.parametrize(("degree", "knots"), SHAPES)
def test_slopes_and_mirror(degree, knots):
    basis = SplineBasis.for_index(VARIABLES, degree, knots)
    t = np.random.default_rng(1).uniform(-4, 4, 50)
    values, slopes = np.empty((2, basis.size, 50))
    evaluate_pieces(*basis.pieces, t, values, slopes)
    numerical = (basis.values(t + 1e-6) - basis.values(t - 1e-6)) / 2e-6
    np.testing.assert_allclose(slopes, numerical, atol=1e-7)
    np.testing.assert_allclose(basis.mirror @ values, basis.values(-t), atol=1e-8)


def test_interior_knots_are_normal_quantiles():
    basis = SplineBasis.for_index(VARIABLES / np.sqrt(np.mean(VARIABLES**2)), knots=7)
    np.testing.assert_allclose(basis.knots[1:-1], norm.ppf(np.arange(1, 6) / 6), atol=1e-12)


@pytest.mark.parametrize(("levels", "size"), [(2, 1), (3, 2), (4, 3), (5, 3), (6, 5)])
def test_shrinks_to_what_the_distinct_values_support(levels, size):
    t = np.arange(levels) - (levels - 1) / 2
    basis = SplineBasis.for_index(np.tile(t, 5)[None], knots=5)
    assert basis.size == size
    assert np.linalg.matrix_rank(np.vstack([np.ones(levels), basis.values(t)])) == size + 1
