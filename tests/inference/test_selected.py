"""Wald intervals of the penalized estimators, against statsmodels and against their coverage."""

import numpy as np
import pytest
import statsmodels.api as sm
from lifelines import LogNormalAFTFitter

import sivc
from sivc._inference.selected import SelectedModel
from sivc.datasets import make_cohort

CLINICAL = ["age", "stage", "male"]


@pytest.mark.parametrize(
    ("estimator", "outcome"),
    [(sivc.LassoRegressor, "gaussian"), (sivc.LassoClassifier, "binary"), (sivc.LassoCox, "cox")],
)
@pytest.mark.parametrize("features", [[], ["GENE1", "GENE2"]], ids=["clinical", "features"])
def test_without_a_penalty_the_intervals_are_the_ordinary_ones(estimator, outcome, features):
    X, y = make_cohort(200, 6, outcome=outcome)
    X = X[CLINICAL + features]
    selected = SelectedModel(estimator(linear=CLINICAL, lambda1=0, adaptive=False).fit(X, y), X, y)
    if outcome == "cox":
        fit = sm.PHReg(y["time"], X, y["event"], ties="efron").fit()
    else:
        model = sm.OLS if outcome == "gaussian" else sm.Logit
        fit = model(y, sm.add_constant(X, prepend=False)).fit(disp=0)
    ours = np.vstack([selected.linear_intervals(0.95), selected.effect_intervals(0.95)])
    np.testing.assert_allclose(ours, np.asarray(fit.conf_int())[: len(ours)], atol=1e-4)


def test_accelerated_failure_times_allow_for_the_estimated_scale():
    X, y = make_cohort(200, 6)
    X = X[["male", "age", "GENE1"]]
    model = sivc.SIVCAFT(["male"], linear=["age"], lambda1=0, lambda2=1e9, adaptive=False)
    selected = SelectedModel(model.fit(X, y), X, y)
    fit = LogNormalAFTFitter(alpha=0.1).fit(X.assign(t=y["time"], e=y["event"]), "t", "e")
    ours = np.vstack([selected.linear_intervals(), selected.effect_intervals()])
    np.testing.assert_allclose(ours, fit.confidence_intervals_.loc["mu_"].loc[X.columns], atol=2e-3)


def test_the_errors_of_additive_hazards_are_the_spread_of_the_estimates():
    estimates, errors = [], []
    for seed in range(60):
        rng = np.random.default_rng(seed)
        X = np.column_stack([rng.integers(0, 2, 300), rng.uniform(size=300)])
        time = rng.exponential(1 / (1 + X @ [1, 2]))
        y = np.column_stack([np.minimum(time, 0.8), time < 0.8])
        model = sivc.SIVCAdditiveHazards([0], lambda1=0, lambda2=1e9, adaptive=False).fit(X, y)
        lower, upper = SelectedModel(model, X, y).effect_intervals().iloc[0]
        estimates.append((lower + upper) / 2)
        errors.append((upper - lower) / 2 / 1.645)
    assert np.mean(errors) == pytest.approx(np.std(estimates), rel=0.2)


def test_bands_of_a_fixed_index_are_those_of_least_squares_on_its_splines():
    X, y = make_cohort(200, 6, outcome="gaussian")
    X = X[["age", "GENE4"]]
    model = sivc.SIVCRegressor(["age"], lambda1=0, lambda2=0, adaptive=False).fit(X, y)

    def splines(t):
        return np.column_stack([t**0, t, t**2, np.maximum(t, 0) ** 2])

    powers = splines(model.index_values(X))
    fit = sm.OLS(y, np.hstack([powers * X[["GENE4"]].to_numpy(), powers])).fit()
    at = np.hstack([splines(np.array([-1.0, 0.5])), np.zeros((2, 4))])
    bands = SelectedModel(model, X, y).coefficient_bands([-1, 0.5])
    np.testing.assert_allclose(np.hstack(bands), fit.t_test(at).conf_int(0.1), atol=1e-4)
