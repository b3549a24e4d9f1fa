"""With no penalty and a fixed index, each outcome equals an independent fit."""

import numpy as np
import oracle
import pandas as pd
import pytest
import statsmodels.api as sm
from lifelines import CoxPHFitter, LogNormalAFTFitter, WeibullAFTFitter
from sklearn.linear_model import LinearRegression, LogisticRegression
from sksurv.linear_model import CoxPHSurvivalAnalysis
from sksurv.util import Surv

import sivc

WEIGHTS = np.random.default_rng(5).integers(1, 4, 300).astype(float)
weighting = pytest.mark.parametrize("weights", [None, WEIGHTS], ids=["plain", "weighted"])


def draw(outcome):
    return oracle.draw(outcome, n=300, p=3, signal=0.6)


def fit(estimator, X, y, weights=None, **options):
    fixed = {"starts": oracle.BETA, "fix_index": True, "standardize": False, "adaptive": False}
    model = estimator(oracle.INDEX, lambda1=0, lambda2=0, tol=1e-9, **fixed, **options)
    return model.fit(X, y, sample_weight=weights)


def frame(X, y, **extra):
    return (
        pd.DataFrame(oracle.explicit_design(X))
        .add_prefix("c")
        .assign(T=y[:, 0], E=y[:, 1], **extra)
    )


def centred(values):
    return np.asarray(values) - np.mean(values)


@weighting
def test_least_squares(weights):
    X, y = draw("gaussian")
    design = oracle.explicit_design(X)
    model = fit(sivc.SIVCRegressor, X, y, weights)
    expected = LinearRegression().fit(design, y, weights).predict(design)
    np.testing.assert_allclose(model.predict(X), expected, atol=1e-8)
    assert model.df_ == pytest.approx(1 + design.shape[1] + 3)


@weighting
def test_logistic_regression(weights):
    X, y = draw("binary")
    design = oracle.explicit_design(X)
    theirs = LogisticRegression(C=1e15, solver="newton-cholesky", tol=1e-12).fit(design, y, weights)
    ours = fit(sivc.SIVCClassifier, X, y, weights)
    np.testing.assert_allclose(ours.predict_proba(X), theirs.predict_proba(design), atol=1e-6)


@weighting
def test_poisson_regression_with_exposure(weights):
    X, y = draw("poisson")
    X["years"] = np.random.default_rng(1).uniform(0.5, 2, len(X))
    design = sm.add_constant(oracle.explicit_design(X))
    theirs = sm.GLM(y, design, sm.families.Poisson(), exposure=X.years, freq_weights=weights).fit()
    ours = fit(sivc.SIVCPoisson, X, y, weights, exposure="years")
    np.testing.assert_allclose(ours.predict(X), theirs.fittedvalues, rtol=1e-6)


@pytest.mark.parametrize("tied", [False, True])
@pytest.mark.parametrize("extras", [(), ("weights",), ("strata",), ("entry", "strata", "weights")])
def test_cox_equals_lifelines(tied, extras):
    X, y = draw("cox")
    if tied:
        y[:, 0] = np.ceil(y[:, 0] * 6)
    rng = np.random.default_rng(2)
    columns = {
        "strata": rng.choice(["north", "south", "west"], len(X)),
        # With tied times, many rows enter at the very time of an event, and so miss it.
        "entry": (np.floor if tied else np.asarray)(y[:, 0] * rng.uniform(0, 0.6, len(X))),
        "weights": WEIGHTS,
    }
    roles = {name: name for name in extras if name != "weights"}
    table = frame(X, y, **{name: columns[name] for name in extras})
    theirs = CoxPHFitter().fit(
        table,
        "T",
        "E",
        strata=roles.get("strata"),
        entry_col=roles.get("entry"),
        weights_col="weights" if "weights" in extras else None,
        fit_options={"precision": 1e-10, "r_precision": 1e-14},
    )
    X = X.assign(**{name: columns[name] for name in roles})
    ours = fit(sivc.SIVCCox, X, y, WEIGHTS if "weights" in extras else None, **roles)
    expected = oracle.explicit_design(X) @ theirs.params_.to_numpy()
    np.testing.assert_allclose(centred(ours.predict(X)), centred(expected), atol=1e-5)


def test_breslow_equals_scikit_survival():
    X, y = draw("cox")
    y[:, 0] = np.ceil(y[:, 0] * 6)
    outcome, design = Surv.from_arrays(y[:, 1] == 1, y[:, 0]), oracle.explicit_design(X)
    theirs = CoxPHSurvivalAnalysis(ties="breslow", tol=1e-13).fit(design, outcome)
    ours = fit(sivc.SIVCCox, X, outcome, ties="breslow")
    np.testing.assert_allclose(centred(ours.predict(X)), centred(theirs.predict(design)), atol=1e-5)
    assert ours.score(X, outcome) == pytest.approx(theirs.score(design, outcome))


@pytest.mark.parametrize("strata", [None, "site"])
def test_survival_curves_equal_lifelines_for_uncentred_features(strata):
    X, y = draw("cox")
    X[["x0", "x1"]] += [3, -2]
    sites = {"site": np.arange(len(X)) % 2} if strata else {}
    table = frame(X, y, **sites)
    options = {"precision": 1e-10, "r_precision": 1e-14}
    theirs = CoxPHFitter().fit(table, "T", "E", strata=strata, fit_options=options)
    X = X.assign(**sites)
    model = fit(sivc.SIVCCox, X, y, strata=strata)
    expected = theirs.predict_survival_function(table[:6]).sort_index(axis=1)
    times = expected.index.to_numpy()
    # Between the observed times the curves are level.
    for shift in (0, np.diff(times).min() / 2):
        curves = model.predict_survival_function(X[:6], times + shift)
        np.testing.assert_allclose(curves.T, expected, atol=1e-5)
    first = y[y[:, 1] == 1, 0].min()
    assert (model.predict_survival_function(X, [0, first / 2]) == 1).all(axis=None)


@pytest.mark.parametrize(
    ("distribution", "fitter"), [("lognormal", LogNormalAFTFitter), ("weibull", WeibullAFTFitter)]
)
def test_accelerated_failure_time_equals_lifelines(distribution, fitter):
    X, y = draw("cox")
    table = frame(X, y, weights=WEIGHTS)
    theirs = fitter().fit(
        table, "T", "E", weights_col="weights", fit_options={"ftol": 1e-15, "maxiter": 2000}
    )
    ours = fit(sivc.SIVCAFT, X, y, WEIGHTS, distribution=distribution)
    times = [0.2, 1.0, 3.0]
    expected = theirs.predict_survival_function(table, times=times).T
    np.testing.assert_allclose(ours.predict_survival_function(X, times), expected, atol=1e-4)
    assert ours.score(X, y) == pytest.approx(theirs.concordance_index_, abs=1e-3)


@weighting
def test_additive_hazards_equals_lin_and_yings_closed_form(weights):
    X, y = draw("cox")
    time, event = np.ceil(y[:, 0] * 20) / 20, y[:, 1]
    design, w = oracle.explicit_design(X), np.ones(len(X)) if weights is None else weights
    grid, information, score, means, jumps = np.unique(time), 0, 0, [], []
    for now, length in zip(grid, np.diff(grid, prepend=0), strict=True):
        at_risk, dying = w * (time >= now), w * event * (time == now)
        means.append(at_risk @ design / at_risk.sum())
        jumps.append(dying.sum() / at_risk.sum())
        information += length * (design - means[-1]).T * at_risk @ (design - means[-1])
        score += dying @ (design - means[-1])
    effects = np.linalg.solve(information, score)
    model = fit(sivc.SIVCAdditiveHazards, X, np.column_stack([time, event]), weights)
    np.testing.assert_allclose(model.predict(X), design @ effects, atol=1e-6)

    baseline = np.cumsum(jumps - np.diff(grid, prepend=0) * (means @ effects))
    hazard = np.maximum.accumulate(np.maximum(baseline + np.outer(design @ effects, grid), 0), 1)
    np.testing.assert_allclose(model.predict_survival_function(X, grid), np.exp(-hazard), atol=1e-6)


@pytest.mark.parametrize("interactions", [False, True])
def test_lasso_baseline_equals_least_squares_in_the_users_units(interactions):
    X, y = draw("gaussian")
    X = X * [1, 10, 100, 2, 3, 4] + 5
    model = sivc.LassoRegressor(oracle.INDEX, interactions=interactions, lambda1=0).fit(X, y)
    x, u, _ = oracle.split(X - X.mean())
    products = (x[:, :, None] * u[:, None, :]).reshape(len(X), -1)[:, : 9 * interactions]
    theirs = LinearRegression().fit(np.hstack([X[oracle.INDEX], x, products]), y)
    ours = [
        model.linear_effects_,
        model.constant_effects_,
        model.interaction_effects_.to_numpy().ravel(),
    ]
    np.testing.assert_allclose(np.concatenate(ours), theirs.coef_, atol=1e-9)
    assert model.intercept_ == pytest.approx(theirs.intercept_)
