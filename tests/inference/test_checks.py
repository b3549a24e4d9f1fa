"""The checks for departures find the one that is there, and the warning of outliers likewise."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from lifelines import CoxPHFitter
from lifelines.statistics import proportional_hazard_test
from sklearn.pipeline import make_pipeline

import sivc
from sivc._core.families import Logistic
from sivc._inference.regression import maximize
from sivc.preparation import ClipOutliers, LogTransform, NormalScores
from sivc_study import Simulation

INDEX = ["u1", "u2"]


def draw(**settings):
    return Simulation(**{"effects": "five", "beta": [0.6, 0.8], "signal": 2} | settings)(600, 8, 1)


def found(**settings):
    data = draw(**settings)
    estimator = sivc.SIVCCox if data.outcome == "cox" else sivc.SIVCRegressor
    model = estimator(INDEX).fit(data.X, data.y)
    assert "varying" in model.effect_type_
    table = sivc.check_departures(model, data.X, data.y).query("found")
    return set(zip(table["departure"], table["subject"], strict=True))


@pytest.mark.parametrize("outcome", ["gaussian", "cox"])
def test_nothing_is_found_where_the_model_is_right(outcome):
    assert found(outcome=outcome) == set()


@pytest.mark.parametrize(
    ("settings", "finding"),
    [
        ({"uneven_noise": "first"}, ("uneven noise", "u1")),
        ({"uneven_noise": "bowl"}, ("uneven noise", "the index")),
        ({"noise": "exponential"}, ("skewed noise", "")),
        ({"noise": "t3"}, ("heavy-tailed noise", "")),
        ({"curve": "square", "curved_features": 3}, ("curved effect", "x3")),
        ({"main_effects": "quadratic", "psi": [1]}, ("curved clinical effect", "u1")),
        ({"outcome": "cox", "fading": "reversing", "psi": [1]}, ("non-proportional hazards", "u1")),
    ],
)
def test_a_departure_is_found(settings, finding):
    assert finding in found(**settings)


def test_outlying_values_of_a_varying_feature_are_found():
    with pytest.warns(sivc.OutlierWarning):
        assert ("outlying values", "x3") in found(feature_distribution="lognormal")


def test_the_score_test_is_that_of_statsmodels():
    data = draw(outcome="binary")
    known, extra = sm.add_constant(data.X[INDEX]), data.X[["x6", "x7"]].to_numpy()
    fit, _ = maximize(Logistic(np.ones(600), data.y), known.to_numpy().T, np.zeros(600))
    expected = sm.GLM(data.y, known, sm.families.Binomial()).fit().score_test(exog_extra=extra)[1]
    assert fit.test_of_adding(extra.T, np.empty((0, 600))) == pytest.approx(expected[0], rel=1e-4)


def test_the_test_of_proportional_hazards_is_near_that_of_lifelines():
    data = draw(outcome="cox", effects="none", fading="gradual", psi=[0.5, 0])
    X = data.X[INDEX]
    model = sivc.LassoCox(linear=INDEX).fit(X, data.y)
    ours = sivc.check_departures(model, X, data.y).set_index("subject")["p_value"]
    table = X.join(pd.DataFrame(data.y))
    theirs = proportional_hazard_test(CoxPHFitter().fit(table, "time", "event"), table, "rank")
    expected = np.minimum(2 * theirs.summary["p"], 1)
    np.testing.assert_allclose(np.log(ours[INDEX]), np.log(expected[INDEX]), rtol=0.15, atol=0.1)


def test_spike_and_slab_is_refused():
    with pytest.raises(ValueError, match="not for SpikeSlabCox"):
        sivc.check_departures(sivc.SpikeSlabCox(), None, None)


@pytest.mark.parametrize("step", [ClipOutliers, LogTransform, NormalScores])
def test_each_step_silences_the_warning_of_outliers(step):
    data = draw()
    X = data.X.assign(**{name: np.exp(3 + 1.3 * data.X[name]) for name in data.features})
    with pytest.warns(sivc.OutlierWarning, match="About 100 % of the features"):
        sivc.LassoRegressor(linear=INDEX).fit(X, data.y)
    model = make_pipeline(step(keep=INDEX), sivc.LassoRegressor(linear=INDEX)).fit(X, data.y)
    assert model.score(X, data.y) > 0.2


def test_mutations_are_no_outliers():
    data = draw()
    X = data.X.assign(**{name: (data.X[name] > 2).astype(float) for name in data.features})
    assert sivc.LassoRegressor(linear=INDEX).fit(X, data.y).converged_
