"""The numbers that a clinician reads in a fit's report, against independent ones."""

import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from command_line import CONTINUOUS, GENES, SURVIVAL, fit, patients, read_csv, sivc_command
from hypothesis import given
from hypothesis import strategies as st
from lifelines import CoxPHFitter, KaplanMeierFitter
from report_pages import pictures, words
from scipy import stats
from sklearn.metrics import r2_score

import sivc
from sivc._evaluation.folds import assign_folds
from sivc._plots.calibration import observed_risk, observed_share
from sivc._plots.risk_groups import FollowedPatients
from sivc._report.effect_tables import comparison
from sivc._report.wording import Measure

TABLE = patients(400)


def run(folder, table, *flags):
    result = fit(folder, table, *flags)
    assert result.status == 0, result.err
    page = (folder / "out/report.html").read_text(encoding="utf-8")
    return " ".join(result.out.split()), page


@pytest.mark.usefixtures("no_pictures")
def test_the_clinical_model_has_the_intervals_of_lifelines(tmp_path):
    _, page = run(tmp_path, TABLE, *SURVIVAL, "--linear", "sex", "--method", "clinical")
    table = TABLE[["age", "stage", "days", "dead"]].assign(male=TABLE["sex"] == "male")
    expected = CoxPHFitter(alpha=0.1).fit(table, "days", "dead").confidence_intervals_
    linear = read_csv(tmp_path / "out/linear.csv")
    np.testing.assert_allclose(linear[["lower", "upper"]], expected, atol=1e-4)
    ratio, lower, upper = np.exp([linear["effect"][2], *expected.loc["male"]])
    assert f"sex male against female {ratio:.2f} ({lower:.2f} to {upper:.2f})" in words(page)
    assert "after selection" not in words(page)


@pytest.mark.usefixtures("no_pictures")
def test_a_clinical_effect_that_the_index_bends_gets_no_single_number(tmp_path):
    table = TABLE.assign(marker=TABLE["marker"] + ((TABLE["age"] - 62) / 10) ** 3)
    _, page = run(
        tmp_path, table, *CONTINUOUS[:3], "age", "--linear", "stage", "--method", "weighted"
    )
    oracle = sm.OLS(table["marker"], sm.add_constant(table[["age", "stage"]])).fit()
    effect, lower, upper = oracle.params["age"], *oracle.conf_int(0.1).loc["age"]
    assert f"age one unit more {effect:.2f} ({lower:.2f} to {upper:.2f}) curved stage" in words(
        page
    )
    assert words(page).count(") curved") == 1


@pytest.mark.usefixtures("no_pictures")
def test_the_interaction_lassos_effects_are_given_along_each_variable(tmp_path):
    out, _ = run(tmp_path, TABLE, *SURVIVAL, "--method", "lasso-interactions")
    model, age = sivc.load(tmp_path / "out/model.json")[-1], TABLE["age"]
    change = model.interaction_effects_.at["GENE4", "age"] * (
        age.quantile(0.1, "nearest") - age.mean()
    )
    ratio = np.exp((model.constant_effects_["GENE4"] + change) * stats.iqr(TABLE["GENE4"]))
    assert re.search(
        rf"GENE4, the hazard ratio is {ratio:.2f} \(.*?\) in patients with a low age", out
    )


@pytest.mark.usefixtures("no_pictures")
@pytest.mark.parametrize("method", ["spike-slab", "weighted"])
def test_a_varying_effect_is_given_for_three_kinds_of_patient(tmp_path, method):
    out, page = run(tmp_path, TABLE, *SURVIVAL, "--method", method)
    model = sivc.load(tmp_path / "out/model.json")
    t = model[-1].index_values(TABLE[["age", "stage", *GENES]])
    curve = model[-1].coefficient_functions(np.quantile(t, [0.1, 0.5, 0.9], method="nearest"))
    low, middle, high = np.exp(curve["GENE4"] * stats.iqr(TABLE["GENE4"]))
    assert low < 0.6 < 1.6 < high
    cells = words(page).partition("What these patients are like")[2]
    assert f"GENE4 {low:.2f} (" in cells
    assert f") {middle:.2f} (" in cells
    assert f") {high:.2f} (" in cells
    assert f"age median {TABLE['age'][t <= np.quantile(t, 0.2)].median():g}," in cells
    for text in (out, words(page)):
        assert f"hazard ratio is {low:.2f} (" in text
        assert "The index rises with age and stage" in text
        assert ("made after selection" in text) == (method == "weighted")


@pytest.mark.usefixtures("no_pictures")
def test_a_penalized_fit_names_the_departure_that_it_found(tmp_path):
    noise = np.random.default_rng(5).normal(size=400) * np.exp((TABLE["age"] - 62) / 15)
    table = TABLE.assign(marker=TABLE["marker"] + noise)
    out, page = run(tmp_path, table, *CONTINUOUS, "--method", "weighted")
    for text in (out, words(page)):
        assert "can mimic a varying effect: the outcome's scatter changes with age" in text


@pytest.mark.usefixtures("no_pictures")
def test_features_that_screening_dropped_are_still_tested_on_their_own(tmp_path):
    out, _ = run(tmp_path, TABLE, *CONTINUOUS, "--method", "lasso", "--screen", 2)
    X = TABLE[["age", "stage", *GENES]]
    expected = sivc.marginal_tests(X, TABLE["marker"], adjust_for=["age", "stage"])
    pd.testing.assert_frame_equal(read_csv(tmp_path / "out/marginal.csv"), expected)
    assert f"on its own? {(expected['q_value'] <= 0.1).sum()} of 8 features" in out


def test_cross_validation_scores_the_clinical_model_as_least_squares_does(tmp_path):
    out, page = run(tmp_path, TABLE, *CONTINUOUS, "--method", "lasso", "--validate")
    X, y, scores = sm.add_constant(TABLE[["age", "stage"]]), TABLE["marker"], []
    for seed in (0, 1):
        folds = assign_folds(TABLE["patient"], np.zeros(400), 5, seed)
        for test in (folds == fold for fold in range(5)):
            scores.append(r2_score(y[test], sm.OLS(y[~test], X[~test]).fit().predict(X[test])))
    r2 = read_csv(tmp_path / "out/cross_validation.csv").set_index("metric").loc["r2"]
    assert r2["clinical"] == pytest.approx(np.mean(scores))
    assert "clinical variables alone? Yes." in out
    assert any("Calibration (held out)" in text for text in pictures(page))
    run(tmp_path, TABLE, *CONTINUOUS, "--method", "lasso")
    assert not (tmp_path / "out/cross_validation.csv").exists()


@pytest.mark.usefixtures("no_pictures")
def test_cross_validation_repeats_the_screening_so_noise_gains_nothing(tmp_path):
    noise = pd.DataFrame(np.random.default_rng(0).normal(size=(100, 400))).add_prefix("noise")
    TABLE[:100][["patient", "age", "stage", "marker"]].join(noise).to_csv(
        tmp_path / "all.csv", index=False
    )
    flags = (
        "--method",
        "lasso",
        "--screen",
        10,
        "--validate",
        "--jobs",
        1,
        "--out",
        tmp_path / "out",
    )
    assert sivc_command("fit", tmp_path / "all.csv", *CONTINUOUS, *flags).status == 0
    assert read_csv(tmp_path / "out/cross_validation.csv")["difference"][0] < 0


@pytest.mark.parametrize(
    ("flags", "metric"),
    [
        ("--outcome response --method lasso --weights stage", "auc"),
        ("--outcome visits --exposure years", "log_likelihood"),
        ("--time days --event dead --method lasso --strata sex --entry years", "c_index"),
        ("--time days --event dead --family aft-weibull", "c_index"),
    ],
)
def test_every_kind_of_outcome_can_be_validated(tmp_path, flags, metric):
    years = np.random.default_rng(0).uniform(0.2, 0.9, 400)
    visits = np.random.default_rng(1).poisson(years * np.exp(TABLE["GENE1"] - 7))
    table = pd.concat([pd.DataFrame({"years": years, "visits": visits}), TABLE], axis=1)
    _, page = run(
        tmp_path,
        table[["patient", *table.columns.drop("patient")]],
        *flags.split(),
        "--index",
        "age",
        "--validate",
    )
    first = read_csv(tmp_path / "out/cross_validation.csv").iloc[0]
    assert (first["metric"], first["folds"]) == (metric, 10)
    assert first["lower"] > 0
    assert ("formed out of sample" in words(page)) == (metric == "c_index")


def test_observed_risks_have_the_intervals_of_lifelines_and_statsmodels():
    follow_up = FollowedPatients.of(TABLE[["days", "dead"]], None, None)
    oracle = KaplanMeierFitter(alpha=0.1).fit(TABLE["days"], TABLE["dead"])
    ends = oracle.confidence_interval_.loc[:700].iloc[-1]
    expected = 1 - np.array([oracle.predict(700), *ends[::-1]])
    np.testing.assert_allclose(observed_risk(follow_up, 700, 0.9), expected)
    wilson = sm.stats.proportion_confint(3, 20, 0.1, "wilson")
    np.testing.assert_allclose(observed_share(np.arange(20) < 3, np.ones(20), 0.9)[1:], wilson)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([1.5, 2.5, 3.5, 4.5, 900], (2, "4.5 against 2.5")),
        ([0] * 19 + [1], (1, "1 against 0")),
        ([0] * 18 + [1, 2], (1, "one unit more")),
        ([0] * 17 + [3, 5, 90], (5, "5 against 0")),
    ],
)
def test_a_features_effect_is_shown_for_a_change_that_patients_have(values, expected):
    assert comparison(pd.Series(values, dtype=float)) == expected


@given(st.floats(-6, 6), st.floats(1e-6, 1e300), st.booleans())
def test_an_interval_is_short_to_read_and_shows_its_estimate(effect, reach, is_ratio):
    reach = reach if is_ratio else min(reach, 1e6)
    shown = Measure("", is_ratio).show(effect, effect - reach, effect + reach)
    assert len(shown) < 50
    estimate = float(shown.split()[0].replace("−", "-").replace(",", ""))
    expected = np.exp(effect) if is_ratio else effect
    assert estimate == pytest.approx(expected, rel=0.051, abs=0 if is_ratio else 0.1 * reach)
