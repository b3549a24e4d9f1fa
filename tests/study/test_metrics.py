"""Metrics and their summaries, on cases small enough to work out by hand."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from lifelines.utils import concordance_index
from scipy import stats
from sklearn.dummy import DummyRegressor
from sklearn.linear_model import Lasso, LogisticRegression, PoissonRegressor
from sklearn.naive_bayes import GaussianNB
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from study_support import ROOT

from sivc._catalog.families import find_family
from sivc._evaluation.metrics import METRICS, Known, Trial, score
from sivc._evaluation.predictions import Prediction
from sivc._evaluation.selection import selected_effects
from sivc_study import Simulation, Truth
from sivc_study._folder.published import published_tables, within
from sivc_study._folder.statistics import paired_differences, summarize
from sivc_study._work.recipe import Recipe
from sivc_study._work.scoring import Scoring
from sivc_study._work.validation import Validation

TRUE = {"a": "constant", "b": "constant", "c": "varying", "d": "varying", "e": "varying"}


def trial(model, selected, truth, index=None):
    known = Known(None, index, truth.effect_type, truth.beta, truth.functions)
    return Trial(model, None, None, None, np.zeros(1), selected, known)


def selection_metrics(selected, true):
    return score(trial(None, selected, Truth(np.zeros(1), true)))


def test_selection_metrics():
    selected = {"a": "varying", "c": "varying", "d": "constant", "noise": "constant"}
    assert selection_metrics(selected, TRUE) == {
        **{"sen": 3 / 5, "fdr": 1 / 4, "ns": 4},
        **{"sen_varying": 1 / 3, "fdr_varying": 1 / 2, "ns_varying": 2, "any_varying": 1},
    }


def test_an_empty_selection_has_no_false_discovery():
    assert set(selection_metrics({}, TRUE).values()) == {0}


def test_with_no_signal_there_is_no_sensitivity():
    found = selection_metrics({"noise": "constant"}, {})
    assert found == {"fdr": 1, "ns": 1, "fdr_varying": 0, "ns_varying": 0, "any_varying": 0}


class Mirrored:
    """The true model, written as (-beta, g(-t)), and wrong by 0.5 in its intercept."""

    def __init__(self, data):
        self.truth, self.index = data.truth, data.roles["index"]
        self.beta_ = -data.truth.beta
        self.effect_type_ = [data.truth.effect_type.get(name, "zero") for name in data.features]
        self.converged_ = False

    def coefficient_functions(self, t):
        return pd.DataFrame({name: g(-t) for name, g in self.truth.functions.items()})

    def coefficient_bands(self, t, level):
        assert level == 0.9
        return self.coefficient_functions(t) - 1e-9, self.coefficient_functions(t) + 1e-9

    def linear_predictor(self, X):
        g = self.coefficient_functions(X[self.index].to_numpy() @ self.beta_)
        return (g * X[g.columns]).sum(axis=1) + X[self.index] @ [0.2, -0.2, 0.5, -0.5] + 0.5


@pytest.mark.parametrize(("outcome", "sign"), [("cox", -1), ("aft", 1)])
def test_the_true_model_scores_perfectly_under_either_sign(outcome, sign):
    simulation, grid = Simulation(outcome=outcome), np.array([-1.0, 2.0])
    data, held_out = simulation(50, 25, 1), simulation(300, 25, 0)
    recipe = Recipe(Lasso, {}, outcome)
    row = Scoring().row(Mirrored(data), recipe, data, Validation(simulation, 300, 25), grid)
    harrell = concordance_index(held_out.truth.uncensored["time"], sign * held_out.truth.eta)
    assert row["metrics"] == pytest.approx(
        {"sen": 1, "fdr": 0, "ns": 20, "sen_varying": 1, "fdr_varying": 0, "ns_varying": 10}
        | {"any_varying": 1, "index_alignment": 1, "band_coverage": 1}
        | {"mse": 0.25, "c_index": harrell}
    )
    assert row["curves"]["x11"] == [-0.25, 0.5]
    assert row["converged"] is False


def test_a_model_of_another_outcome_has_no_mse():
    simulation = Simulation(outcome="aft")
    data = simulation(50, 20, 1)
    scores = score(
        Validation(simulation, 50, 20).trial(Mirrored(data), Recipe(Lasso, {}, "cox"), data)
    )
    assert scores.keys() & {"mse", "c_index"} == {"c_index"}


def test_a_prediction_that_is_not_finite_is_an_error():
    model = SimpleNamespace(predict=lambda X: np.full(len(X), np.nan))
    with pytest.raises(ValueError, match="finite"):
        Validation(Simulation(), 30, 20).trial(
            model, Recipe(Lasso, {}, "gaussian"), Simulation()(30, 20, 1)
        )


def test_band_coverage_counts_false_selections_over_the_central_index():
    truth = Truth(np.zeros(1), {"a": "varying", "b": "constant"}, np.ones(1), {"a": lambda t: t})

    def bands(t, level):
        lower = pd.DataFrame({"a": 50.0, "noise": 0.1, "b": 0.0}, index=t)
        return lower, lower + 45.5

    model = SimpleNamespace(coefficient_bands=bands, beta_=np.ones(1))
    selected = {"a": "varying", "noise": "constant"}
    # On 41 points from 5 to 95, the band of a holds the upper 21 and that of the noise none.
    found = score(trial(model, selected, truth, np.arange(101.0)))
    assert found["band_coverage"] == pytest.approx(21 / 82)


def test_each_index_is_aligned_with_its_own_truth():
    truth = Truth(np.zeros(1), {}, (np.array([1.0, 0]), np.array([0, 0.6, 0.8])))
    model = SimpleNamespace(beta_=(np.array([-3.0, 4.0]), np.array([0, 0, 1.0])))
    assert trial(model, None, truth).cosines == pytest.approx([-0.6, 0.8])
    assert trial(SimpleNamespace(beta_=np.ones(5)), None, truth).cosines == []


def test_scikit_learn_models_are_read_on_the_scale_of_eta():
    counts = Simulation("poisson", signal=0.3)(200, 20, 1)
    model = PoissonRegressor().fit(counts.X, counts.y)
    eta = counts.X @ model.coef_ + model.intercept_
    np.testing.assert_allclose(Prediction(model, [counts.X], find_family("poisson")).eta, eta)
    data = Simulation("binary")(200, 20, 1)
    for model in (GaussianNB().fit(data.X, data.y), LogisticRegression().fit(data.X, data.y)):
        odds = np.diff(model.predict_log_proba(data.X)).ravel()
        np.testing.assert_allclose(Prediction(model, [data.X], find_family("binary")).eta, odds)


def test_the_selection_of_a_pipeline_is_read_from_its_coefficients():
    data = Simulation()(200, 20, 1)
    model = make_pipeline(StandardScaler(), Lasso(0.3)).fit(data.X, data.y)
    expected = [f"x{j + 1}" for j in np.flatnonzero(model[-1].coef_[:20])]
    assert 0 < len(expected) < 20
    assert list(selected_effects(model, data.X, data.features)) == expected


@pytest.fixture
def rows():
    table = pd.DataFrame(
        {
            "replicate": [1, 2, 3, 4] * 2,
            "method": ["a"] * 4 + ["b"] * 4,
            "weighted": False,
            "mse": [1, 2, 4, 8, 1.5, np.nan, 4.25, 9],
        }
    )
    return table.reindex(columns=["replicate", "method", "weighted", *METRICS])


def test_a_mean_leaves_out_failures_and_has_its_standard_error(rows):
    summary, kept = summarize(rows), [1.5, 4.25, 9]
    assert summary.replicates.tolist() == [4, 3]
    assert summary.loc[1, ["value", "mcse"]].tolist() == pytest.approx([14.75 / 3, stats.sem(kept)])


def test_differences_are_those_of_a_paired_t_test(rows):
    (found,) = paired_differences(rows).itertuples()
    interval = stats.ttest_rel([1.5, 4.25, 9], [1, 4, 8]).confidence_interval()
    assert (found.method, found.method_versus, found.replicates) == ("b", "a", 3)
    assert (found.lower, found.upper) == pytest.approx(interval)


def test_agreement_is_two_standard_errors_plus_the_papers_rounding():
    table = pd.DataFrame({"metric": ["mse", "mse", "ns", "ns"], "published": 1.0, "mcse": 0.01})
    table["value"] = [1.0204, 0.9794, 1.024, 1.026]
    assert within(table).tolist() == [True, False, True, False]


def test_the_published_values_are_the_reference():
    reference = pd.read_csv(ROOT / "tests" / "reference" / "published_tables.csv")
    pd.testing.assert_frame_equal(published_tables(), reference)


def test_a_regressors_prediction_of_a_binary_outcome_is_read_as_a_probability():
    model = DummyRegressor(strategy="constant", constant=0.75).fit([[0]], [0])
    assert Prediction(model, [[[0]]], find_family("binary")).eta == pytest.approx([np.log(3)])
