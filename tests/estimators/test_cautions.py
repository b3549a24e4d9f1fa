"""Slips that would otherwise give a wrong result in silence."""

import numpy as np
import pandas as pd
import pytest
from sklearn.pipeline import make_pipeline

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import DropMostlyZero, EncodeCategories, MarginalScreen

INDEX = ["age", "stage"]
X, ARRAY = make_cohort(200, 6)
Y = pd.DataFrame({"days": ARRAY["time"], "dead": ARRAY["event"].astype(int)}, X.index)


@pytest.fixture(scope="module")
def model():
    return sivc.SIVCCox(INDEX).fit(X, Y)


def test_labels_in_another_order_are_pointed_out(model):
    risk = pd.Series(model.predict(X), X.index)
    for call in (sivc.LassoCox().fit, MarginalScreen().fit, model.score):
        with pytest.warns(UserWarning, match="X and y have the same row labels"):
            call(X, Y[::-1])
    with pytest.warns(UserWarning, match="y and risk have the same row labels"):
        sivc.concordance(Y, risk.sort_values())
    assert model.score(X, Y.reset_index(drop=True)) == sivc.concordance(Y, risk)


def test_an_event_column_named_for_censoring_is_pointed_out():
    y = Y.rename(columns={"dead": "censored"})
    for form in (y, y.to_records(index=False)):
        with pytest.warns(UserWarning, match="'censored', 1 or True is taken to mean an event"):
            sivc.LassoCox().fit(X, form)


@pytest.mark.parametrize(
    ("table", "y", "message"),
    [
        (X, Y[["dead", "days"]], "swap them"),
        (X, Y.assign(dead=Y.dead + 1), "coded 1 and 2"),
        (X.join(Y.days), Y, "outcome 'days' is also a feature"),
        (X.assign(event=Y.dead), ARRAY, "outcome 'event' is also a feature"),
        (X.assign(site=X.stage.astype("category")), Y, "'site'.*EncodeCategories"),
    ],
)
def test_a_slip_gets_its_own_remedy(table, y, message):
    with pytest.raises(ValueError, match=message):
        sivc.SIVCCox(INDEX).fit(table, y)


@pytest.mark.parametrize(
    "estimator",
    [sivc.SIVCCox, sivc.SIVCAFT, sivc.SpikeSlabCox, sivc.LassoClassifier, sivc.SIVCPoisson],
)
def test_a_category_with_no_events_is_pointed_out(estimator):
    table = X.assign(rare=X.index.isin(Y.index[Y.dead == 0][:6]))
    y = Y if hasattr(estimator, "predict_risk") else Y.dead
    with pytest.warns(UserWarning, match="category of 'rare' has no events"):
        estimator(INDEX, linear=["male", "rare"]).fit(table, y)


def test_so_is_a_reference_category_with_only_one_class():
    grade = np.resize(["b", "c"], len(X))
    grade[np.flatnonzero(Y.dead)[:6]] = "a"
    table = EncodeCategories().fit_transform(X.assign(grade=grade))
    with pytest.warns(UserWarning, match="category of 'grade'"):
        sivc.LassoClassifier(linear=["grade"]).fit(table, Y.dead)


def test_features_on_another_scale_are_pointed_out_but_one_outlier_is_not(model):
    counts = X.assign(**2 ** X.filter(like="GENE"))
    with pytest.warns(sivc.ExtrapolationWarning, match="same units"):
        model.predict(counts)
    assert np.isfinite(model.predict(X[:1].assign(GENE1=100)))


def test_ages_given_as_index_values_are_pointed_out(model):
    with pytest.warns(sivc.ExtrapolationWarning, match="2 of 3 values of t"):
        model.coefficient_functions([0, 50, 60])


def test_a_categorys_name_picks_its_indicators_against_its_declared_first_level():
    levels = ["low", "unused", "mid", "high"]
    table = X.assign(grade=pd.Categorical(np.resize(["high", "low", "mid"], len(X)), levels))
    pipeline = make_pipeline(
        EncodeCategories(),
        DropMostlyZero(keep=["grade"]),
        sivc.SIVCCox(INDEX, linear=["grade"]),
    ).fit(table, Y)
    assert pipeline[-1].linear_effects_.index.tolist() == [*INDEX, "grade=mid", "grade=high"]


def test_anything_with_other_row_labels_is_pointed_out():
    weights, days = pd.Series(1.0, X.index), Y["days"].astype(float)
    fitted = sivc.LassoRegressor().fit(X, days, sample_weight=weights)
    shifted = days.set_axis([*X.index[1:], "other"])
    for call, words in (
        (lambda: sivc.LassoRegressor().fit(X, days, weights[::-1]), "X and sample_weight"),
        (lambda: sivc.LassoRegressor().fit(X, shifted), "different row labels"),
        (lambda: fitted.score(X, days[::-1]), "X and y"),
        (lambda: sivc.LassoClassifier().fit(X, Y.dead).score(X, Y.dead[::-1]), "X and y"),
        (lambda: sivc.concordance(Y, days, weights[::-1]), "y and sample_weight"),
    ):
        with pytest.warns(UserWarning, match=words):
            call()
    with pytest.raises(ValueError, match="lacks 'age'"):
        sivc.LassoCox(penalty_weights=pd.Series(1.0, ["AGE", *X.columns[1:]])).fit(X, Y)


@pytest.mark.parametrize(("column", "code"), [("GENE1", -999), ("stage", 9), ("age", -1)])
def test_a_code_for_a_missing_value_is_named(column, code):
    table = X.assign(**{column: [code, code, *X[column][2:]]})
    with pytest.warns(UserWarning, match=f"'{column}': the value {code} stands apart"):
        sivc.LassoCox(linear=INDEX).fit(table, Y)
