"""The tests of single features, against statsmodels."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats
from statsmodels.stats.multitest import multipletests

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import EncodeCategories

CLINICAL = ["age", "stage", "male"]


def cohort(outcome):
    X, y = make_cohort(200, 8, outcome=outcome)
    X["GENE8"] += X["age"] / 5
    scores = X.copy()
    scores.iloc[:, 3:] = stats.norm.ppf((X.iloc[:, 3:].rank() - 0.5) / len(X))
    return X, y, scores


def oracle(outcome, y, columns):
    if outcome == "cox":
        return sm.PHReg(y["time"], columns, y["event"], ties="efron").fit()
    return (sm.OLS if outcome == "gaussian" else sm.Logit)(y, sm.add_constant(columns)).fit(disp=0)


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "cox"])
def test_estimates_and_statistics_are_those_of_a_fit_to_the_normal_scores(outcome):
    X, y, scores = cohort(outcome)
    tests = sivc.marginal_tests(X, y, adjust_for=CLINICAL)
    assert tests["p_value"].is_monotonic_increasing
    for row in tests.itertuples():
        fit = oracle(outcome, y, scores[[*CLINICAL, row.feature]].to_numpy())
        expected = [fit.params[-1], *fit.conf_int(0.1)[-1]]
        np.testing.assert_allclose([row.effect, row.lower, row.upper], expected, atol=1e-5)
        if outcome == "gaussian":
            assert row.p_value == pytest.approx(fit.pvalues[-1], rel=1e-6)
        # A score statistic is near Wald's.
        assert row.z == pytest.approx(fit.tvalues[-1], rel=0.08)
    np.testing.assert_allclose(tests["q_value"], multipletests(tests.p_value, method="fdr_bh")[1])


def test_outlying_values_and_the_scale_do_not_matter():
    X, y, _ = cohort("cox")
    raw = X.assign(**{name: np.exp(3 * X[name]) for name in X.columns[3:]})
    pd.testing.assert_frame_equal(
        *(sivc.marginal_tests(t, y, adjust_for=CLINICAL) for t in (X, raw))
    )


def test_a_weight_repeats_its_row():
    (X, y, _), weights = cohort("binary"), np.tile([1, 3, 0, 2], 50)
    weighted = sivc.marginal_tests(X, y, adjust_for=CLINICAL, sample_weight=weights)
    repeated = X.loc[X.index.repeat(weights)], y.repeat(weights)
    pd.testing.assert_frame_equal(weighted, sivc.marginal_tests(*repeated, adjust_for=CLINICAL))


def test_a_rare_mutation_gets_the_likelihood_ratio_test():
    X, y, _ = cohort("cox")
    first_deaths = np.argsort(np.where(y["event"], y["time"], np.inf))[:2]
    X = X[CLINICAL].assign(mutated=np.isin(np.arange(200), first_deaths).astype(float))
    row = sivc.marginal_tests(X, y, adjust_for=CLINICAL).iloc[0]
    model = sm.PHReg(y["time"], X, y["event"], ties="efron")
    full = model.fit(method="bfgs", maxiter=500, disp=0)
    ratio = 2 * (model.loglike(full.params) - oracle("cox", y, X[CLINICAL]).llf)
    assert row["z"] ** 2 == pytest.approx(ratio, rel=0.01)
    assert row["per"] == "unit"


def test_overdispersed_counts_keep_the_level():
    rng = np.random.default_rng(0)
    X, y = rng.normal(size=(300, 2000)), rng.negative_binomial(1, 0.2, 300)
    tests = sivc.marginal_tests(X, y, outcome="poisson", n_estimates=0)
    assert (tests["p_value"] < 0.05).mean() == pytest.approx(0.05, abs=0.015)


def test_a_constant_feature_is_no_test():
    X, y, _ = cohort("gaussian")
    tests = sivc.marginal_tests(X.assign(flat=7.5), y, adjust_for=CLINICAL)
    pd.testing.assert_frame_equal(tests[:-1], sivc.marginal_tests(X, y, adjust_for=CLINICAL))
    assert tests.iloc[-1][["feature", "p_value", "q_value"]].tolist() == ["flat", 1, 1]


@pytest.mark.parametrize("groups", [2, 60])
@pytest.mark.parametrize("clinical", [[], CLINICAL])
def test_adjusters_that_the_strata_make_redundant_change_nothing(groups, clinical):
    X, y, _ = cohort("cox")
    X = X.drop(columns=set(CLINICAL) - set(clinical)).assign(group=np.arange(200) % groups)
    X["GENE7"] += X["group"] % 2
    extra = {"odd": X["group"] % 2, "dose": 1e6 + X["group"] / 3}
    expected = sivc.marginal_tests(X, y, adjust_for=clinical, strata="group")
    found = sivc.marginal_tests(
        X.assign(**extra), y, adjust_for=[*clinical, *extra], strata="group"
    )
    pd.testing.assert_frame_equal(found, expected)


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "poisson", "cox"])
def test_nor_do_adjusters_that_repeat_the_others(outcome):
    X, y, _ = cohort(outcome)
    extra = {"months": 12 * X["age"], "mixed": X["stage"] - X["male"] / 7, "flat": 0.1}
    pd.testing.assert_frame_equal(
        sivc.marginal_tests(X.assign(**extra), y, adjust_for=[*CLINICAL, *extra], outcome=outcome),
        sivc.marginal_tests(X, y, adjust_for=CLINICAL, outcome=outcome),
    )


def test_encoded_strata_are_the_same_strata():
    X, y, _ = cohort("cox")
    encoded = EncodeCategories(["stage"]).fit_transform(X)
    pd.testing.assert_frame_equal(
        *(sivc.marginal_tests(t, y, strata="stage") for t in (X, encoded))
    )


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "cox"])
def test_an_interval_holds_zero_just_when_its_test_does(outcome):
    _, y, _ = cohort(outcome)
    X = np.random.default_rng(0).random((200, 150)) < 0.04
    tests = sivc.marginal_tests(X, y, level=0.8, n_estimates=50).dropna()
    assert len(tests) > 30
    np.testing.assert_array_equal(tests["lower"] * tests["upper"] > 0, tests["p_value"] < 0.2)
