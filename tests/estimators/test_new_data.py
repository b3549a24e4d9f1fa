"""Predictions for rows and times unlike those of training."""

import tracemalloc
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sklearn.model_selection import GridSearchCV
from sksurv.metrics import as_integrated_brier_score_scorer, integrated_brier_score

import sivc
from sivc import ExtrapolationWarning
from sivc.datasets import make_cohort

INDEX = ["age", "stage"]
X, Y = make_cohort(200, 20)
NEW = make_cohort(40, 20, random_state=5)[0]
GENES = [name for name in X if name.startswith("GENE")]


@pytest.fixture(scope="module")
def model():
    return sivc.SIVCCox(INDEX, linear=["male"]).fit(X, Y)


@pytest.fixture(scope="module")
def skewed():
    """Ages of 45 to 75 beside a variable whose long tail sets the boundary knots far out."""
    rng = np.random.default_rng(0)
    table = pd.DataFrame(rng.normal(size=(300, 5))).add_prefix("G")
    table = table.assign(age=rng.uniform(45, 75, 300), psa=rng.lognormal(1, 1.2, 300))
    y = table.G0 * 2 * np.tanh((table.age - 60) / 6) + rng.normal(0, 0.3, 300)
    return table, y


def test_beyond_its_range_the_index_is_held_and_pointed_out(skewed, tmp_path):
    table, y = skewed
    fitted = sivc.SIVCRegressor(["age", "psa"]).fit(table, y)
    sivc.save(fitted, tmp_path / "model.json")
    old = table[:1].assign(age=110, psa=3, G0=1)
    for own in (fitted, sivc.load(tmp_path / "model.json")):
        with pytest.warns(ExtrapolationWarning) as caught:
            assert 0 < own.predict(old) < 4  # The truth is 2.
        assert "'age' is 110" in str(caught[0].message)
        assert "held at those of the nearer end" in str(caught[1].message)
    top = fitted.index_values(table).max()
    with pytest.warns(ExtrapolationWarning, match="1 of 2 values of t"):
        curve = fitted.coefficient_functions([top, top + 3])["G0"]
    assert curve.iloc[0] == curve.iloc[1]


def test_extrapolate_continues_the_polynomials_and_changes_nothing_in_range(skewed):
    table, y = skewed
    held, free = (
        sivc.SIVCRegressor(["age", "psa"], extrapolate=e).fit(table, y) for e in (False, True)
    )
    np.testing.assert_allclose(held.predict(table), free.predict(table), atol=1e-12)
    with pytest.warns(ExtrapolationWarning, match="'age' is 110|extrapolated"):
        assert abs(free.predict(table[:1].assign(age=110, psa=3, G0=1)) - 2) > 3


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        (NEW.assign(**NEW[GENES] * np.log(2)), "another scale.*'GENE"),
        (NEW.assign(GENE1=2**NEW.GENE1), "another scale than in training: 'GENE1'\\."),
        (NEW.assign(GENE2=NEW.GENE2 - 8), "another scale than in training: 'GENE2'\\."),
        (NEW.assign(GENE2=8 + NEW.GENE2 / 100), "another scale than in training: 'GENE2'\\."),
        (NEW.assign(male=NEW.male + 1), "another scale than in training: 'male'\\."),
        (NEW[:1].assign(**NEW[GENES] * 0.3), "beyond their training ranges in row 0"),
        (NEW.assign(GENE1=[-999, *NEW.GENE1[1:]]), "'GENE1': the value -999"),
        (NEW.assign(male=[9, *NEW.male[1:]]), "'male': the value 9"),
    ],
)
def test_a_change_of_scale_is_named(model, changed, message):
    with pytest.warns(ExtrapolationWarning, match=message):
        model.predict_survival_function(changed, [365])


def test_patients_like_those_of_training_seldom_get_a_warning(model):
    warned = 0
    for seed in range(1, 101):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            model.predict(make_cohort(1 + seed % 30, 20, random_state=seed)[0])
        warned += bool(caught)
    assert warned <= 3


def test_a_stored_model_of_version_1_still_sees_a_gross_change():
    folder = Path(__file__).parents[1] / "storage" / "version_1"
    stored, rows = sivc.load(folder / "lasso.json"), pd.read_csv(folder / "patients.csv")
    rows = rows[stored.feature_names_in_]
    with pytest.warns(ExtrapolationWarning, match="another scale"):
        stored.predict(rows.assign(**2 ** rows.filter(like="GENE")))


@pytest.mark.parametrize("estimator", [sivc.SIVCCox, sivc.SIVCAFT, sivc.SIVCAdditiveHazards])
def test_times_beyond_the_follow_up_are_named_and_the_brier_scorer_works(estimator):
    fitted, last = estimator(INDEX, starts=1).fit(X, Y), Y["time"].max()
    with pytest.warns(ExtrapolationWarning, match=f"ends at {last:g}.* at {2 * last:g}\\."):
        fitted.predict_survival_function(X, [last, 2 * last])
    times = np.quantile(Y["time"], [0.2, 0.4, 0.6])
    table = fitted.predict_survival_function(X, times)
    scorer = as_integrated_brier_score_scorer(estimator(INDEX, starts=1), times).fit(X, Y)
    assert scorer.score(X, Y) == pytest.approx(-integrated_brier_score(Y, Y, table, times))
    curve = fitted.predict_survival_function(X)[3]
    assert curve(times[1]) == table.iloc[3, 1]
    assert np.all(np.diff(curve.y) <= 0)
    assert len(curve.x) == len(curve.y) > 50


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_the_brier_scorer_drives_a_search():
    scorer = as_integrated_brier_score_scorer(sivc.LassoCox(), [200, 400, 600])
    search = GridSearchCV(scorer, {"estimator__lambda1": [100.0, None]}, cv=2).fit(X, Y)
    assert search.best_params_ == {"estimator__lambda1": None}


def test_durations_count_in_days_where_the_unit_is_known(model):
    year = pd.to_timedelta([365], "D")
    expected = model.predict_survival_function(X, [365]).to_numpy()
    for times in (year, year.to_numpy(), list(year), year[0], year[0].to_pytimedelta()):
        with pytest.raises(ValueError, match="times holds durations"):
            model.predict_survival_function(X, times)
    y = pd.DataFrame({"time": pd.to_timedelta(Y["time"], "D"), "dead": Y["event"]})
    for form in (y, y.to_records(index=False)):
        fitted = sivc.SIVCCox(INDEX, linear=["male"]).fit(X, form)
        for times in (year, year.to_numpy().astype("m8[h]"), [365]):
            np.testing.assert_allclose(fitted.predict_survival_function(X, times), expected)


def test_dates_are_refused_everywhere(model):
    dates = pd.Timestamp("2020-01-01") + pd.to_timedelta(Y["time"], "D")
    y = pd.DataFrame({"time": dates, "dead": Y["event"]})
    for call in (
        lambda: sivc.LassoCox().fit(X, y),
        lambda: sivc.LassoCox().fit(X, y.to_records(index=False)),
        lambda: sivc.LassoCox().fit(X.assign(seen=dates.to_numpy()), Y),
        lambda: sivc.LassoCox(entry="seen").fit(X.assign(seen=(dates - dates[0]).to_numpy()), Y),
        lambda: sivc.LassoRegressor().fit(X, dates.to_numpy()),
        lambda: sivc.LassoRegressor().fit(X, (dates - dates[0]).to_numpy()),
        lambda: sivc.concordance(y, Y["time"]),
        lambda: model.predict_survival_function(X, dates[:2]),
    ):
        with pytest.raises(ValueError, match=r"dates|durations"):
            call()


def test_times_that_differ_by_round_off_are_ties():
    years = np.ceil(Y["time"] / 200) / 10
    subtracted = (years + X.age.to_numpy()) - X.age.to_numpy()
    assert len(set(subtracted)) > len(set(years))
    exact, noisy = (np.column_stack([times, Y["event"]]) for times in (years, subtracted))
    one, other = (sivc.LassoCox().fit(X, y) for y in (exact, noisy))
    np.testing.assert_allclose(
        *(own.predict_survival_function(X, np.unique(years)) for own in (one, other))
    )
    assert one.score(X, exact) == one.score(X, noisy)
    assert sivc.concordance([[1e-12, 1], [2e-12, 1]], [1, 0]) == 1


def test_additive_curves_need_no_table_of_rows_by_training_times():
    rng = np.random.default_rng(0)
    table = rng.normal(size=(3000, 3))
    y = np.column_stack([rng.exponential(size=3000), np.ones(3000)])
    fitted = sivc.SIVCAdditiveHazards([0], lambda1=1.0, lambda2=1.0, adaptive=False).fit(table, y)
    tracemalloc.start()
    curves = fitted.predict_survival_function(table, [0.5, 1])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3000 * 3000 * 8 / 5
    assert curves.mean().tolist() == pytest.approx(np.exp([-0.5, -1]), abs=0.03)
    np.testing.assert_allclose(curves[-1:], fitted.predict_survival_function(table[-1:], [0.5, 1]))
