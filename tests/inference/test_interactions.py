"""The tests of pairs of a feature and a modifier, against plain fits and where nothing varies."""

import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats
from statsmodels.stats.multitest import multipletests
from table_files import TCGA, needs_tcga

import sivc
from sivc.preparation import EncodeCategories

STUDY = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "interaction_errors.py"))
every_outcome = pytest.mark.parametrize("outcome", STUDY["OUTCOMES"])


def cohort(outcome, n=800, by_age=0.15, by_arm=0.4):
    """G0's effect rises with age, and G1's is higher in arm B."""
    rng = np.random.default_rng(0)
    X = pd.DataFrame(rng.normal(size=(n, 5)), columns=["age", "G0", "G1", "G2", "G3"])
    X[:] = stats.norm.ppf((X.rank() - 0.5) / n)
    X["arm"] = rng.choice(["A", "B", "C"], n)
    eta = 0.3 * X.age + 0.2 * X.G2 + by_age * X.G0 * X.age + by_arm * X.G1 * (X.arm == "B")
    eta = eta.to_numpy() * (2 if outcome == "binary" else 1)
    return X, STUDY["outcome_at"](outcome, eta, rng.normal(size=n), rng)


def plain_fit(outcome, y, columns, strata=None):
    columns = np.column_stack(columns).astype(float)
    if outcome == "cox":
        return sm.PHReg(y[:, 0], columns, y[:, 1], ties="efron", strata=strata).fit()
    model = {"gaussian": sm.OLS, "binary": sm.Logit, "poisson": sm.Poisson}[outcome]
    return model(y, sm.add_constant(columns)).fit(disp=0)


def pairs(*given, **options):
    return sivc.interaction_tests(*given, **options).set_index(["feature", "variable"]).sort_index()


@every_outcome
def test_a_numeric_modifier_gets_nearly_the_result_of_a_plain_fit(outcome):
    X, y = cohort(outcome, by_arm=0)
    tests = pairs(X.drop(columns="arm"), y, modifiers=["age"], outcome=outcome)
    curved = [X[["age", "G0"]] ** 2, X[["age", "G0"]] ** 3, X.age**4]
    fit = plain_fit(outcome, y, [X.drop(columns="arm"), *curved, X.G0 * X.age])
    assert tests.z["G0", "age"] == pytest.approx(fit.tvalues[-1], rel=0.2)
    assert tests.effect["G0", "age"] == pytest.approx(fit.params[-1], rel=0.05)
    np.testing.assert_allclose(tests.q_value, multipletests(tests.p_value, method="fdr_bh")[1])
    np.testing.assert_array_equal(tests.lower * tests.upper > 0, tests.p_value < 0.1)


@every_outcome
def test_three_categories_get_nearly_the_likelihood_ratio_test(outcome):
    X, y = cohort(outcome, by_age=0)
    tests = pairs(X, y, modifiers=["arm"], adjust_for=["age"], outcome=outcome)
    arms = np.column_stack([X.arm == "B", X.arm == "C"])
    main = [X.drop(columns="arm"), arms, X.G1**2, X.G1**3]
    full, null = (plain_fit(outcome, y, own) for own in ([*main, X[["G1"]].values * arms], main))
    expected = stats.norm.isf(stats.chi2.sf(2 * (full.llf - null.llf), 2) / 2)
    assert tests.z["G1", "arm"] == pytest.approx(expected, rel=0.2)


def test_categories_are_one_modifier_however_they_are_coded():
    X, y = cohort("cox")
    expected = pairs(X, y, modifiers=["arm"], adjust_for=["age"])
    assert len(expected) == 4
    numbered = X.assign(arm=pd.Categorical(X.arm.map({"A": 3, "B": 1, "C": 2})))
    for table in (numbered, EncodeCategories().fit_transform(X)):
        pd.testing.assert_frame_equal(pairs(table, y, modifiers="arm", adjust_for="age"), expected)


def test_the_strata_can_be_a_modifier_whose_second_category_sets_the_sign():
    X, y = cohort("cox")
    X["arm"] = np.where(X.arm == "B", 20, 10)
    fit = plain_fit("cox", y, [X.drop(columns="arm"), X.G1 * (X.arm == 20)], strata=X.arm)
    row = pairs(X, y, modifiers=["arm"], adjust_for=["age"], strata="arm").loc["G1", "arm"]
    assert [row.z, row.effect] == pytest.approx([fit.tvalues[-1], fit.params[-1]], rel=0.15)


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "poisson"])
def test_a_weight_repeats_its_row_and_a_redundant_adjuster_changes_nothing(outcome):
    (X, y), weights = cohort(outcome, 200), np.tile([1, 3, 0, 2], 50)
    options = {"modifiers": ["age", "arm"], "outcome": outcome}
    weighted = pairs(
        X.assign(twin=12 * X.age), y, adjust_for="twin", sample_weight=weights, **options
    )
    repeated = pairs(X.loc[X.index.repeat(weights)], y.repeat(weights), **options)
    pd.testing.assert_frame_equal(weighted, repeated, atol=1e-3)


@pytest.mark.parametrize("scenario", ["skewed", "rare", "curved", "uneven", "dense"])
def test_the_error_rate_holds_where_nothing_varies(scenario):
    found = [STUDY["rates"](scenario, own, seed) for own in STUDY["OUTCOMES"] for seed in (0, 1)]
    means = pd.DataFrame(found).mean(numeric_only=True)
    assert means["any"] <= 0.25
    assert means["p < 0.05"] < 0.07
    assert means["p < 0.001"] < 0.003


@every_outcome
def test_a_pair_with_too_little_information_is_no_test(outcome):
    X, y = cohort(outcome, 200)
    X["arm"], rows = X.arm == "B", np.arange(200)
    lone = rows == X.arm.argmax()
    X = X.assign(flat=7.5, copy=X.arm, absent=~X.arm & (rows < 60))
    tests = pairs(X.assign(lone=X.absent | lone), y, modifiers=["arm"], outcome=outcome)
    idle = tests.loc[["flat", "copy", "absent", "lone"], ["z", "p_value", "q_value"]]
    assert idle.to_numpy().tolist() == [[0, 1, 1]] * 4
    rest = tests.drop(idle.index)
    np.testing.assert_allclose(rest.q_value, multipletests(rest.p_value, method="fdr_bh")[1])


@pytest.mark.parametrize(
    ("modifiers", "changes", "message"),
    [
        ([], {}, "modifiers is empty"),
        (["sex"], {}, "modifiers names 'sex'"),
        (["arm"], {"arm": "A"}, "'arm' is constant"),
        (["arm"], {"arm": [None, *"AB" * 49, "A"]}, "'arm' is NaN in 1 of"),
        (["arm"], {"arm": np.arange(100).astype(str)}, "'arm' has 100 categories"),
        (["age"], {}, "'arm' must be numeric"),
        (range(6), {}, "no feature to test"),
    ],
)
def test_bad_input_is_named(modifiers, changes, message):
    X, y = cohort("gaussian", 100)
    with pytest.raises(ValueError, match=message):
        sivc.interaction_tests(X.assign(**changes), y, modifiers=list(modifiers))


def test_a_negative_count_is_refused():
    with pytest.raises(ValueError, match="count or the exposure is negative"):
        pairs(*cohort("gaussian", 100), modifiers=["age", "arm"], outcome="poisson")


@needs_tcga
def test_aurka_matters_more_in_er_positive_breast_cancer():
    clinical, genes = (
        pd.read_csv(TCGA / "breast7" / name, index_col=0)
        for name in ("clinical.csv", "features.csv.gz")
    )
    X, y = clinical.drop(columns=["days", "event"]).join(genes), clinical[["days", "event"]]
    options = {"adjust_for": ["age", "grade"], "strata": "study"}
    best = sivc.interaction_tests(X, y, modifiers=["er"], **options).iloc[0]
    assert (best.feature, best.z > 0, best.q_value < 0.1) == ("AURKA", True, True)
