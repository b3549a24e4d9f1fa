"""Penalized fits meet their optimality conditions, checked on the explicit design."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sivc

ESTIMATORS = {
    "gaussian": sivc.SIVCRegressor,
    "binary": sivc.SIVCClassifier,
    "cox": sivc.SIVCCox,
    "poisson": sivc.SIVCPoisson,
}
TOL = 5e-6
seeds = st.integers(0, 10**6)
levels = st.floats(0.02, 0.2)


def slope(penalty, size, level):
    """The derivatives as Fan and Li (2001) and Zhang (2010) give them."""
    if penalty == "mcp":
        return max(level - size / 3, 0)
    return level if penalty == "lasso" or size <= level else max(3.7 * level - size, 0) / 2.7


def assert_optimal(model, outcome, X, y, weights, norm_at=None):
    x, u, boundary = oracle.split(X)
    n, beta = len(X), model.beta_
    basis = oracle.basis(u @ beta, boundary)
    norm_basis = basis if norm_at is None else oracle.basis(u @ norm_at, boundary)
    residual = oracle.residual(outcome, y, model.linear_predictor(X))
    curvature = {"binary": 0.25, "poisson": np.mean(y)}.get(outcome, 1)
    names = np.broadcast_to(model.penalty, 2)
    np.testing.assert_allclose(residual @ np.column_stack([np.ones(n), u, basis]) / n, 0, atol=TOL)

    df = 6 + (outcome != "cox") + 2
    for column, weight, gamma, alpha in zip(
        x.T, weights, *oracle.coefficients(model, boundary), strict=True
    ):
        covariance = np.cov(column[:, None] * norm_basis, rowvar=False, ddof=0)
        covariance = np.eye(3) if model.penalty_norm == "identity" else covariance
        for name, level, effect, score, K in (
            (
                names[0],
                model.lambda1_,
                np.array([gamma]),
                [column @ residual / n],
                [[column.var()]],
            ),
            (names[1], model.lambda2_, alpha, (column * residual) @ basis / n, covariance),
        ):
            size = np.sqrt(effect @ K @ effect)
            if size < 1e-12:
                assert np.sqrt(score @ np.linalg.pinv(K) @ score) <= level * weight + TOL
            else:
                pull = slope(name, size * curvature, level * weight)
                np.testing.assert_allclose(score, pull * (K @ effect) / size, atol=TOL)
                df += len(effect) * size / (size + pull / curvature)

    def eta(t):
        return model.main_function(t) + (x * model.coefficient_functions(t).to_numpy()).sum(axis=1)

    gradient = (residual * (eta(u @ beta + 1e-6) - eta(u @ beta - 1e-6)) / 2e-6) @ u / n
    gradient -= (gradient @ beta) * beta
    pull = model.index_penalty_ * (np.sign(beta) - np.abs(beta).sum() * beta)
    np.testing.assert_allclose(gradient[beta != 0], pull[beta != 0], atol=TOL)
    assert (np.abs(gradient[beta == 0]) <= model.index_penalty_ + TOL).all()
    assert np.linalg.norm(beta) == pytest.approx(1)
    assert model.df_ == pytest.approx(df - np.sum(beta == 0), abs=1e-5)


def fit(outcome, X, y, **options):
    options = {"standardize": False, "adaptive": False, "starts": 1, **options}
    # The derivative in β looks just beyond the outermost rows.
    options["extrapolate"] = True
    return ESTIMATORS[outcome](oracle.INDEX, **options).fit(X, y)


@pytest.mark.parametrize("outcome", ESTIMATORS)
@pytest.mark.parametrize("penalty", ["lasso", "scad", "mcp", ("mcp", "lasso")])
@settings(max_examples=6)
@given(seed=seeds, lambda1=levels, lambda2=levels)
def test_given_levels(outcome, penalty, seed, lambda1, lambda2):
    X, y = oracle.draw(outcome, seed, n=250, p=8)
    X["x3"] = 2 * X.x3 + X.x0 + 1
    weights = np.array([1, 0.5, 1, 2, 1, 0, np.inf, 1])
    model = fit(
        outcome, X, y, lambda1=lambda1, lambda2=lambda2, penalty=penalty, penalty_weights=weights
    )
    assert model.effect_type_[5:7].tolist() == ["varying", "zero"]
    assert_optimal(model, outcome, X, y, weights)


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "cox"])
@pytest.mark.parametrize("p", [30, 1500])
def test_both_tuned_stages_are_optimal_over_all_features(outcome, p):
    X, y = oracle.draw(outcome, 3, n=400, p=p, signal=2)
    model = fit(outcome, X, y, adaptive=True, starts=5)
    assert model.effect_type_[1] == "varying"
    assert_optimal(model.unweighted_, outcome, X, y, np.ones(p))

    gamma, alpha = oracle.coefficients(model.unweighted_, oracle.split(X)[2])
    sizes = np.sqrt(gamma**2 + (alpha**2).sum(axis=1))
    if model.criterion_name_ == "ebic":
        curves = model.unweighted_.coefficient_functions(model.unweighted_.index_values(X))
        sizes = np.sqrt((curves**2).mean().to_numpy())
    assert_optimal(model, outcome, X, y, 1 / np.maximum(sizes, 1e-100))


def test_a_cold_start_that_outgrows_its_first_working_sets():
    X, y = oracle.draw("gaussian", n=400, p=600)
    model = fit("gaussian", X, y, lambda1=0.04, lambda2=0.1)
    assert len(model.summary()) > 130
    assert_optimal(model, "gaussian", X, y, np.ones(600))


@settings(max_examples=8)
@given(seed=seeds, level=levels)
def test_other_norms(seed, level):
    X, y = oracle.draw("gaussian", seed, n=250)
    options = {"lambda1": level, "lambda2": level / 2}
    identity = fit("gaussian", X, y, penalty_norm="identity", **options)
    assert_optimal(identity, "gaussian", X, y, np.ones(6))
    frozen = fit("gaussian", X, y, penalty_norm="frozen", **options)
    pilot = identity.beta_ * np.sign(identity.beta_ @ frozen.beta_)
    assert_optimal(frozen, "gaussian", X, y, np.ones(6), norm_at=pilot)


@pytest.mark.parametrize("outcome", ["gaussian", "cox"])
@settings(max_examples=10)
@given(seed=seeds, level=st.floats(0.01, 0.5))
def test_penalty_on_the_index(outcome, seed, level):
    X, y = oracle.draw(outcome, seed, n=250)
    X["u1"] = np.random.default_rng(seed + 1).normal(size=len(X))
    model = fit(outcome, X, y, lambda1=0.05, lambda2=0.1, index_penalty=level)
    assert_optimal(model, outcome, X, y, np.ones(6))


def test_rare_binary_feature_has_a_singular_norm():
    X, y = oracle.draw("gaussian", n=250)
    carriers = np.argsort(X[oracle.INDEX].to_numpy() @ oracle.BETA)[[-30, -3]]
    X["x4"] = np.isin(np.arange(250), carriers).astype(float)
    y[carriers] += [-6, 6]
    model = fit("gaussian", X, y, lambda1=0.1, lambda2=0.1)
    assert model.effect_type_[4] == "varying"
    assert_optimal(model, "gaussian", X, y, np.ones(6))
    # No carrier has a negative index, so that column of the basis gets nothing.
    assert oracle.coefficients(model, oracle.split(X)[2])[1][4, 1] == pytest.approx(0, abs=1e-6)
