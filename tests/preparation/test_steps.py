"""The preparation steps against independent implementations."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from sklearn.decomposition import PCA
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import (
    ClipOutliers,
    DropMostlyZero,
    EncodeCategories,
    FillGaps,
    IndexComponents,
    LogTransform,
    MarginalScreen,
    NormalScores,
)

CLINICAL = ["age", "stage", "male"]
X, SURVIVAL = make_cohort(200, 10)
# Confounded with age, so that a screen that did not adjust would go wrong.
X["GENE10"] += X["age"] / 5
GENES = X.columns[3:]


@parametrize_with_checks(
    [
        DropMostlyZero(),
        FillGaps(),
        IndexComponents(1),
        MarginalScreen(2),
        EncodeCategories([]),
        ClipOutliers(),
        LogTransform(),
        NormalScores(),
    ],
    expected_failed_checks=lambda step: (
        {"check_fit_non_negative": "its data are -1 and 1, which pass through as copy-number calls"}
        if isinstance(step, LogTransform)
        else {}
    ),
)
def test_scikit_learns_checks(estimator, check):
    check(estimator)


def test_a_feature_goes_at_the_share_of_zeros_among_its_values():
    table = pd.DataFrame(
        {
            "three": [0] * 3 + [1] * 7,
            "two": [0] * 2 + [1] * 8,
            "two of five": [0] * 2 + [1] * 3 + [np.nan] * 5,
            "kept": 0,
        }
    )
    assert list(DropMostlyZero(keep="kept").fit_transform(table)) == ["two", "kept"]


def test_gaps_are_filled_with_training_means():
    training = pd.DataFrame({"a": [1, 2, 3, 6, np.nan], "b": [1, 2, 3, np.nan, np.nan], "c": "x"})
    new = pd.DataFrame({"a": [np.nan, 100], "b": 0, "c": "y"})
    assert FillGaps(keep=[2]).fit(training).transform(new).values.tolist() == [[3, "y"], [100, "y"]]


def test_categories_are_remembered():
    step = EncodeCategories().fit(pd.DataFrame({"t": ["T10", "T2", "T1"], "age": 1}))
    encoded = step.transform(pd.DataFrame({"t": ["T10"], "age": 5}))
    assert encoded.to_dict("list") == {"t=T2": [0], "t=T10": [1], "age": [5]}
    with pytest.raises(ValueError, match="'t' has 'T3', which training did not see"):
        step.transform(pd.DataFrame({"t": ["T3"], "age": 5}))


@pytest.mark.parametrize("rows", [8, 150], ids=["wide", "tall"])
@pytest.mark.parametrize("standardize", [True, False])
def test_components_equal_scikit_learns_on_new_rows(rows, standardize):
    step = IndexComponents(3, keep=CLINICAL, standardize=standardize).fit(X[:rows])
    oracle = make_pipeline(StandardScaler(with_std=standardize), PCA(3)).fit(X[GENES][:rows])
    new = step.transform(X[150:])
    pd.testing.assert_frame_equal(new[CLINICAL], X[CLINICAL][150:])
    np.testing.assert_allclose(new[["PC1", "PC2", "PC3"]], oracle.transform(X[GENES][150:]))
    np.testing.assert_allclose(step.explained_variance_ratio_, oracle[1].explained_variance_ratio_)


def test_a_continuous_screen_is_the_partial_correlation():
    y = make_cohort(200, 10, outcome="gaussian")[1]
    screen = MarginalScreen(3, adjust_for=CLINICAL).fit(X, y)
    fits = {gene: sm.OLS(y, sm.add_constant(X[[*CLINICAL, gene]])).fit() for gene in GENES}
    t = pd.Series({gene: fit.tvalues[gene] for gene, fit in fits.items()})
    np.testing.assert_allclose(screen.scores_, np.sqrt(200) * t / np.sqrt(t**2 + 195))
    assert screen.columns_out_ == [*CLINICAL, *GENES[GENES.isin(t.abs().nlargest(3).index)]]


@pytest.mark.parametrize("outcome", ["binary", "poisson"])
def test_a_screen_equals_the_score_test_of_statsmodels(outcome):
    y, weights = make_cohort(200, 10, outcome=outcome)[1], np.tile([1, 3], 100)
    table = X.assign(years=np.tile([1.0, 2, 3, 4], 50)) if outcome == "poisson" else X
    screen = MarginalScreen(adjust_for=CLINICAL, exposure="years" if outcome == "poisson" else None)
    screen.fit(table, y, sample_weight=weights)
    table, y = table.loc[table.index.repeat(weights)], y.repeat(weights)
    family = sm.families.Poisson() if outcome == "poisson" else sm.families.Binomial()
    null = sm.GLM(y, sm.add_constant(table[CLINICAL]), family, exposure=table.get("years")).fit()
    tests = [null.score_test(exog_extra=table[[gene]].to_numpy()) for gene in GENES]
    np.testing.assert_allclose(screen.scores_**2, np.ravel([test[0] for test in tests]), rtol=1e-4)
    np.testing.assert_allclose(screen.pvalues_, np.ravel([test[1] for test in tests]), atol=1e-5)


def test_a_survival_screen_is_close_to_the_cox_score_test():
    table = X.assign(site=np.tile(["a", "b"], 100), start=SURVIVAL["time"] // 3 + 0.5)
    screen = MarginalScreen(adjust_for=CLINICAL, strata="site", entry="start").fit(table, SURVIVAL)

    def cox(columns):
        design = {"strata": table["site"].to_numpy(), "entry": table["start"].to_numpy()}
        return sm.PHReg(SURVIVAL["time"], X[columns], SURVIVAL["event"], ties="efron", **design)

    at = np.append(cox(CLINICAL).fit().params, 0)
    for gene in GENES:
        model = cox([*CLINICAL, gene])
        expected = model.score(at)[-1] * np.sqrt(np.linalg.inv(-model.hessian(at))[-1, -1])
        assert screen.scores_[gene] == pytest.approx(expected, rel=0.03)


def test_a_screen_reaches_the_last_of_many_features():
    table = np.random.default_rng(1).normal(size=(50, 2500))
    assert MarginalScreen(1).fit(table, table[:, -1] + table[:, 0] / 9).columns_out_ == ["x2499"]


def test_a_constant_feature_or_a_copy_of_a_clinical_one_ranks_last():
    table = X.assign(constant=0.1, copy=X["age"] * 12)
    scores = MarginalScreen(adjust_for=CLINICAL).fit(table, SURVIVAL).scores_
    assert scores[["constant", "copy"]].tolist() == [0, 0]


@pytest.mark.parametrize(
    ("step", "table", "message"),
    [
        (DropMostlyZero(30), X, "zero_share must be a share"),
        (FillGaps(keep=["bmi"]), X, "keep names 'bmi'"),
        (FillGaps(), X.assign(sex="m"), "'sex' must be numeric"),
        (IndexComponents(11, keep=CLINICAL), X, "do not have 11 principal components"),
        (MarginalScreen(), X.assign(GENE3=np.nan), "'GENE3' is NaN or infinite in 200"),
        (MarginalScreen(exposure="age"), X, "exposure is not supported with a cox"),
    ],
)
def test_bad_input_is_named(step, table, message):
    with pytest.raises(ValueError, match=message):
        step.fit(table, SURVIVAL)


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_steps_work_in_cross_validation():
    steps = DropMostlyZero(keep=CLINICAL), MarginalScreen(5, adjust_for=CLINICAL)
    pipeline = make_pipeline(*steps, sivc.SIVCCox(index=["age", "stage"], linear=["male"]))
    assert cross_val_score(pipeline, *make_cohort(500, 10), cv=2, error_score="raise").min() > 0.65
