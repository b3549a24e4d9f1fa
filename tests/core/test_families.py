import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lifelines.utils import concordance_index
from sklearn.exceptions import UndefinedMetricWarning

from sivc import concordance
from sivc._core import families

N = 24
MAKERS = {
    "gaussian": lambda w, t, e: families.Gaussian(w, t),
    "logistic": lambda w, t, e: families.Logistic(w, e),
    "poisson": lambda w, t, e: families.Poisson(w, t, 1 + e),
    "efron": lambda w, t, e: families.Cox(w, t, e),
    "cohort": lambda w, t, e: families.Cox(
        w, t, e, "breslow", np.arange(N) % 2, t - np.arange(N) % 4 - 1
    ),
    "additive": families.AdditiveHazards,
    "lognormal": families.AcceleratedFailureTime,
    "weibull": lambda w, t, e: families.AcceleratedFailureTime(w, t, e, "weibull"),
}


def make(name, seed):
    rng = np.random.default_rng(seed)
    weights = rng.integers(0, 4, N).astype(float)
    time, event = rng.integers(1, 9, N).astype(float), rng.integers(0, 2, N).astype(float)
    weights[0] = event[0] = 1
    return MAKERS[name](weights, time, event), rng.normal(size=N)


def derivative(function, eta):
    return np.array([(function(eta + h) - function(eta - h)) / 2e-5 for h in 1e-5 * np.eye(N)])


@pytest.mark.parametrize("name", MAKERS)
@settings(max_examples=8)
@given(seed=st.integers(0, 10**6))
def test_residual_is_minus_the_gradient(name, seed):
    family, eta = make(name, seed)
    at = family.evaluate(eta)
    gradient = derivative(lambda point: family.evaluate(point).loss, eta)
    np.testing.assert_allclose(at.residual, -at.dispersion * gradient, atol=1e-5)


@pytest.mark.parametrize("name", ["gaussian", "logistic", "poisson", "cohort", "additive"])
def test_curvature_bounds_the_hessian_closely(name):
    family, eta = make(name, 1)
    at = family.evaluate(eta)
    assumed = np.diag(at.curvature) - (0 if at.coupling is None else at.coupling.T @ at.coupling)
    hessian = -derivative(lambda point: family.evaluate(point).residual, eta)
    excess = np.linalg.eigvalsh(assumed - hessian)
    assert excess.min() > -1e-6
    assert excess.sum() < 0.1 * np.trace(hessian)


@pytest.mark.parametrize("name", MAKERS)
def test_extreme_predictors_do_not_overflow(name):
    family, eta = make(name, 2)
    at = family.evaluate(1000 * eta)
    assert np.isfinite([at.loss, *at.residual, *at.curvature]).all()


@settings(max_examples=30)
@given(seed=st.integers(0, 10**6))
def test_concordance_equals_lifelines_on_repeated_rows(seed):
    rng = np.random.default_rng(seed)
    time, risk, weights = rng.integers(1, 7, (3, 40))
    event = rng.integers(0, 2, 40)
    expected = concordance_index(*(np.repeat(v, weights) for v in (time, -risk, event)))
    assert concordance(np.column_stack([time, event]), risk, weights) == pytest.approx(expected)


def test_concordance_without_a_comparable_pair_is_missing():
    with pytest.warns(UndefinedMetricWarning, match="No pair is comparable"):
        assert np.isnan(concordance([[1, 0], [2, 0], [3, 1]], [1, 2, 3]))
