"""Newton's method for a few columns, which every ordinary regression uses."""

import numpy as np
import pytest
from scipy.special import expit
from sklearn.linear_model import LogisticRegression

from sivc._core.families import Logistic, Poisson
from sivc._core.newton import fit_unpenalized

RNG = np.random.default_rng(0)
COLUMNS = np.vstack([np.ones(200), RNG.normal(size=(2, 200))])
Y = (RNG.random(200) < expit([0.3, 1, -0.5] @ COLUMNS)).astype(float)
FAMILY, ZERO = Logistic(np.ones(200), Y), np.zeros(200)


def test_a_ridge_fit_is_scikit_learns():
    best = fit_unpenalized(FAMILY, COLUMNS, ZERO, tol=1e-18, ridge=np.array([0, 4.0, 4.0]))
    other = LogisticRegression(C=1 / 4, tol=1e-12).fit(COLUMNS[1:].T, Y)
    assert best.converged
    np.testing.assert_allclose(best.coefficients, [*other.intercept_, *other.coef_[0]], atol=1e-6)


def test_units_and_redundant_columns_do_not_change_the_fit():
    awkward = np.vstack([COLUMNS * [[1], [1e9], [1e-9]], COLUMNS[1], ZERO])
    found, plain = (fit_unpenalized(FAMILY, own, ZERO, tol=1e-18) for own in (awkward, COLUMNS))
    np.testing.assert_allclose(found.eta, plain.eta, atol=1e-8)


def test_large_counts_are_reached_from_afar():
    counts = Poisson(np.ones(200), np.full(200, 1e9), np.ones(200))
    with np.errstate(over="ignore"):
        best = fit_unpenalized(counts, COLUMNS[:1], ZERO)
    assert best.coefficients[0] == pytest.approx(np.log(1e9))


def test_a_loss_that_is_no_number_ends_the_search():
    with np.errstate(invalid="ignore"):
        assert not fit_unpenalized(FAMILY, COLUMNS, ZERO + np.nan).converged
