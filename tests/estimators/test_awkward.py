"""Input that users bring, for each estimator that it concerns."""

import warnings

import numpy as np
import oracle
import pandas as pd
import pytest
from sklearn.exceptions import ConvergenceWarning, UndefinedMetricWarning

import sivc

ESTIMATORS = {
    sivc.SIVCRegressor: "gaussian",
    sivc.SIVCClassifier: "binary",
    sivc.SIVCCox: "cox",
    sivc.SIVCPoisson: "poisson",
    sivc.SIVCAFT: "cox",
    sivc.SIVCAdditiveHazards: "cox",
    sivc.LassoRegressor: "gaussian",
    sivc.LassoClassifier: "binary",
    sivc.LassoCox: "cox",
    sivc.SpikeSlabRegressor: "gaussian",
    sivc.SpikeSlabClassifier: "binary",
    sivc.SpikeSlabCox: "cox",
}
every = pytest.mark.parametrize("estimator", ESTIMATORS)
indexed = pytest.mark.parametrize(
    "estimator", [each for each in ESTIMATORS if not each.__name__.startswith("Lasso")]
)
penalized = pytest.mark.parametrize(
    "estimator", [each for each in ESTIMATORS if not each.__name__.startswith("Spike")]
)
survival = pytest.mark.parametrize(
    "estimator", [each for each, outcome in ESTIMATORS.items() if outcome == "cox"]
)


def draw(estimator, **options):
    return oracle.draw(ESTIMATORS[estimator], **{"n": 250, "signal": 1.5, **options})


@every
def test_constant_feature_row_order_and_scale_change_nothing(estimator):
    X, y = draw(estimator)
    model = estimator(oracle.INDEX).fit(X, y)
    assert model.effect_type_[0] != "zero"
    eta = model.linear_predictor(X)

    order = np.argsort(y if y.ndim == 1 else y[:, 0])
    padded = X.assign(flat=0.1)[["flat", *X.columns]]
    again = estimator(oracle.INDEX).fit(padded.iloc[order], y[order])
    assert again.effect_type_.tolist() == ["zero", *model.effect_type_]
    np.testing.assert_allclose(again.linear_predictor(padded), eta, atol=1e-9)

    rescaled = X * np.geomspace(1e-6, 1e6, 9) + [0, 0, 0, 0, 1e4, 1e4, 1e4, 0, -1e4]
    again = estimator(oracle.INDEX).fit(rescaled, y)
    assert again.effect_type_.tolist() == model.effect_type_.tolist()
    # A sampler's path can part ways over a rounding error.
    tolerance = 0.1 if hasattr(model, "effect_proba_") else 1e-5
    assert np.std(again.linear_predictor(rescaled) - eta) < tolerance


@pytest.mark.parametrize("estimator", [sivc.SIVCRegressor, sivc.SIVCAdditiveHazards, sivc.SIVCAFT])
@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_the_outcomes_unit_changes_nothing(estimator, unit):
    X, y = draw(estimator)
    model = estimator(oracle.INDEX).fit(X, y)
    y = y * (unit if y.ndim == 1 else [unit, 1])
    again = estimator(oracle.INDEX).fit(X, y)
    assert again.effect_type_.tolist() == model.effect_type_.tolist()
    assert np.corrcoef(again.predict(X), model.predict(X))[0, 1] > 1 - 1e-8


@every
def test_errors_name_their_cause(estimator):
    X, y = draw(estimator)
    holes = X.copy()
    holes.loc[:2, "x3"], holes.loc[5, "u1"] = np.nan, np.inf
    flat = np.ones_like(y) if y.ndim == 1 else y * [1, 0]
    gap = y.astype(float)
    gap[7] = np.nan
    for table, outcome, message in [
        (X.assign(u1=3.0), y, "'u1' is constant"),
        (X.assign(u2=2 * X.u0 + 1), y, "'u0' and 'u2' are duplicates"),
        (X, flat, "outcome is constant" if y.ndim == 1 else "no event"),
        (holes, y, r"'x3' \(3 of 250 rows\), 'u1' \(1 of 250 rows\)"),
        (X, gap, "NaN or infinity in 1 of 250 rows, first in row 7"),
        (X.assign(x2="high"), y, "not numeric: 'x2'"),
        (X.rename(columns={"x1": "x0"}), y, "more than one column named 'x0'"),
        (X.drop(columns="u2"), y, "column 'u2', which is not in X"),
        (X, y[1:], "250 rows, but y has 249"),
    ]:
        with pytest.raises(ValueError, match=message):
            estimator(oracle.INDEX).fit(table, outcome)


@indexed
@pytest.mark.parametrize("columns", [["u1"], ["sex"], ["sex", "stage"]])
def test_single_and_binary_index_columns(estimator, columns):
    X, y = draw(estimator, n=400)
    X = X.assign(sex=X.u2 > 0, stage=X.u1 > 0)
    X = X[[*X.columns[:6], *columns]]
    model = estimator(columns).fit(X, y)
    assert model.converged_
    assert model.effect_type_[0] != "zero"
    if estimator in (sivc.SIVCRegressor, sivc.SpikeSlabRegressor):
        assert model.effect_type_[1] == "varying"
    if columns == ["sex"]:
        assert np.diff(model.coefficient_functions([-1, 0, 1]), 2, axis=0) == pytest.approx(0)


def test_prediction_names_a_missing_column_and_warns_of_extrapolation():
    X, y = oracle.draw("gaussian")
    model = sivc.SIVCRegressor(oracle.INDEX).fit(X, y)
    with pytest.raises(ValueError, match="x4"):
        model.predict(X.drop(columns="x4"))
    with pytest.raises(ValueError, match="same order"):
        model.predict(X[X.columns[::-1]])
    with pytest.warns(sivc.ExtrapolationWarning, match="2 of 2 rows|scale.*'u2'"):
        model.predict(X[:2].assign(u2=30.0))


@survival
def test_survival_times(estimator):
    X, y = draw(estimator)
    model = estimator(oracle.INDEX).fit(X, pd.DataFrame(y))
    with pytest.warns(sivc.ExtrapolationWarning, match="follow-up"):
        curves = model.predict_survival_function(X, np.linspace(0, 30, 40)).to_numpy()
    assert (curves[:, 0] == 1).all()
    assert (np.diff(curves) <= 0).all()
    assert 0 <= curves.min() < 0.1
    with pytest.warns(UndefinedMetricWarning):
        assert np.isnan(model.score(X, y * [1, 0]))

    y[4] = 0, 1
    if estimator is sivc.SIVCAFT:
        with pytest.raises(ValueError, match=r"logarithm.*row 4"):
            estimator(oracle.INDEX).fit(X, y)
    else:
        assert estimator(oracle.INDEX).fit(X, y).converged_
    with pytest.raises(ValueError, match=r"columns of y are \(time, event\)"):
        estimator(oracle.INDEX).fit(X, y[:, ::-1])
    y[9, 0] = -1
    with pytest.raises(ValueError, match=r"negative.*row 9"):
        estimator(oracle.INDEX).fit(X, y)


def test_strata_and_entry():
    X, y = oracle.draw("cox")
    X = X.assign(site=["a", "b"] * 100, entry=0.0)
    model = sivc.SIVCCox(oracle.INDEX, strata="site", entry="entry").fit(X, y)
    assert model.features_.tolist() == [f"x{j}" for j in range(6)]
    np.testing.assert_array_equal(model.predict(X.assign(entry=np.nan)), model.predict(X))
    with pytest.raises(ValueError, match="strata that the fit did not see: 'c'"):
        model.predict(X.assign(site="c"))
    with pytest.raises(ValueError, match="entry is not before"):
        model.fit(X.assign(entry=0.5), y)


@penalized
@pytest.mark.parametrize("criterion", ["bic", "aic"])
def test_far_more_features_than_rows(estimator, criterion):
    X, y = draw(estimator, n=80, p=1000)
    model = estimator(oracle.INDEX, criterion=criterion, path_floor=1e-4).fit(X, y)
    assert np.isfinite(model.linear_predictor(X)).all()
    assert model.unweighted_.df_ < 45
    assert (model.effect_type_ != "zero").sum() < 25


def test_far_more_features_than_rows_at_given_penalties():
    X, y = oracle.draw("gaussian", n=60, p=3000)
    options = {"index": oracle.INDEX, "starts": oracle.BETA, "fix_index": True, "adaptive": False}
    model = sivc.SIVCRegressor(**options, lambda1=0.01, lambda2=0.01).fit(X, y)
    assert 0.99 < model.score(X, y) < 1
    with pytest.raises(ValueError, match="12,000 columns unpenalized"):
        sivc.SIVCRegressor(**options, lambda1=0, lambda2=0).fit(X, y)


@pytest.mark.parametrize("column", ["x0", "u0"])
@pytest.mark.parametrize("estimator", [sivc.SIVCClassifier, sivc.LassoClassifier])
def test_perfect_separation(estimator, column):
    X, _ = oracle.draw("binary")
    with warnings.catch_warnings(record=True, action="always") as caught:
        warnings.simplefilter("ignore", ConvergenceWarning)
        model = estimator(oracle.INDEX).fit(X, X[column] > 0)
    said = [str(warning.message).partition(":")[0] for warning in caught]
    assert said == ["The outcome is separated by 'x0'"] * (column == "x0")
    assert np.isfinite(model.decision_function(X)).all()
    assert model.score(X, X[column] > 0) > 0.97
    assert (model.effect_type_ != "zero").sum() <= 1


@pytest.mark.parametrize("estimator", [sivc.SIVCRegressor, sivc.SIVCCox, sivc.LassoClassifier])
def test_running_out_of_iterations(estimator):
    X, y = draw(estimator)
    with pytest.warns(ConvergenceWarning, match="Raise max_iter"):
        model = estimator(oracle.INDEX, max_iter=1).fit(X, y)
    assert not model.converged_


@pytest.mark.parametrize("estimator", [sivc.SIVCRegressor, sivc.SIVCClassifier, sivc.SIVCCox])
def test_pure_noise(estimator):
    models = [
        estimator(oracle.INDEX).fit(*draw(estimator, seed=seed, n=300, p=50, signal=0))
        for seed in range(6)
    ]
    assert np.mean([len(model.summary()) for model in models]) <= 2.5
    assert not any(model.index_identified_ for model in models)
