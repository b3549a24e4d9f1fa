"""Truth beyond one index: categories, a modifier for each feature, and a varying signature."""

from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

from sivc._evaluation.metrics import Known, Trial, score
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc_study import Planted, Simulation, Truth, run_study
from sivc_study._work.oracle import Oracle

GROUPS = {
    "index_distribution": [[0.3, 0.7], "normal", [0.6, 0.36, 0.04]],
    "beta": [0.6, 0.48, 0.64],
    "psi": [],
}
OWN = GROUPS | {"effects": [0.5, [0, 1], [0.2, -1], [0, 0, 1]], "modifiers": ["u1", "u3", "u2"]}


def test_categories_have_their_shares_and_each_feature_follows_its_own_modifier():
    data = Simulation(**OWN)(20_000, 5, 1)
    X, truth = data.X, data.truth
    assert data.roles["index"] == ["u1=b", "u2", "u3=b", "u3=c"]
    np.testing.assert_allclose(X[["u1=b", "u3=b", "u3=c"]].mean(), [0.7, 0.36, 0.04], atol=0.01)
    u1, u3 = (X["u1=b"] - 0.7) / 0.21**0.5, (X["u3=b"] + 2 * X["u3=c"] - 0.44) / 0.3264**0.5
    eta = 0.5 * X.x1 + X.x2 * u1 + X.x3 * (0.2 - u3) + X.x4 * X.u2**2
    np.testing.assert_allclose(truth.eta, eta, atol=1e-9)
    assert truth.modifiers == {"x2": ("u1",), "x3": ("u3",), "x4": ("u2",)}
    assert (truth.beta, truth.functions) == (None, {})


def test_an_index_with_categories_is_described_on_the_columns_of_x():
    data = Simulation(**GROUPS, effects="five")(200, 5, 1)
    t = data.X[data.roles["index"]].to_numpy() @ data.truth.beta
    eta = sum(data.X[name] * g(t) for name, g in data.truth.functions.items())
    np.testing.assert_allclose(data.truth.eta, eta)
    assert np.linalg.norm(data.truth.beta) == pytest.approx(1)


def test_a_signature_and_the_features_spread_can_differ_by_group():
    settings = GROUPS | {"effects": "none", "background": 1, "uneven_features": "step"}
    even = Simulation(**settings)(5000, 5, 1)
    data = Simulation(**settings, background_modifier="u1", background_elsewhere=0.25)(5000, 5, 1)
    np.testing.assert_allclose(data.truth.eta, even.truth.eta * (0.25 + 0.75 * data.X["u1=b"]))
    assert (data.truth.background_modifiers, even.truth.background_modifiers) == (("u1",), ())
    np.testing.assert_allclose(data.X.groupby("u1=b").x1.var(), [0.2, 1.8], rtol=0.1)


def test_uneven_censoring_by_group_keeps_the_share_asked():
    data = Simulation("cox", **OWN, censoring=0.4, uneven_censoring="step")(4000, 5, 1)
    assert 1 - data.y["event"].mean() == pytest.approx(0.4, abs=0.025)


@pytest.mark.parametrize("modifiers", [["u1", "u3", "u2"], ["categorical", "index"]])
def test_the_oracle_fits_the_true_model(modifiers):
    data = Simulation(**OWN | {"modifiers": modifiers, "noise_variance": 1e-6})(400, 5, 1)
    oracle = Oracle(data.truth, "gaussian", **data.roles).fit(data.X, data.y)
    np.testing.assert_allclose(oracle.linear_predictor(data.X), data.truth.eta, atol=0.005)
    assert hasattr(oracle, "beta_") == ("index" in modifiers)


def test_a_cox_models_eta_is_0_in_the_first_categories():
    data = Simulation("cox", "none", **GROUPS | {"psi": [1, 0, 1]})(50, 1, 1)
    first = data.X.filter(like="=").sum(axis=1) == 0
    np.testing.assert_array_equal(np.isclose(data.truth.eta, 0), first)
    assert 0 < first.sum() < 50


def test_planted_effects_follow_real_categories(tmp_path):
    rng = np.random.default_rng(0)
    table = pd.DataFrame(rng.normal(size=(300, 8))).add_prefix("G")
    table = table.assign(age=rng.normal(60, 9, 300), arm=rng.choice(list("ABC"), 300))
    table.assign(y=rng.normal(size=300)).to_csv(tmp_path / "all.csv", index_label="id")
    cohort = {"files": str(tmp_path / "all.csv"), "features": "G*", "response": "y"}
    cohort["index"] = ["age", "arm"]
    data = Planted(cohort, effects=[[0, 1], [0, 1]], modifiers=["arm", "index"])(300, 8, 1)
    (own, shared), X = data.truth.modifiers, data.X
    assert list(data.truth.modifiers.values()) == [("arm",), ("age", "arm")]
    arm = X[data.roles["index"][1:]] @ [1, 2]
    assert set(arm) == {0, 1, 2}
    t = X[data.roles["index"]].to_numpy() @ data.truth.beta
    rest = data.truth.eta - X[shared] * data.truth.functions[shared](t)
    rest -= X[own] * (arm - arm.mean()) / arm.std(ddof=0)
    assert smf.ols("rest ~ age + C(arm)", X.assign(rest=rest, arm=arm)).fit().ssr < 1e-15

    settings = {"effects": "none", "background": 1}
    plain = Planted(cohort, effects="none")(300, 8, 1).truth.eta
    even = Planted(cohort, **settings)(300, 8, 1).truth.eta - plain
    data = Planted(cohort, **settings, background_modifier="age")(300, 8, 1)
    np.testing.assert_allclose(data.truth.eta - plain, even * (data.X.age > 0), atol=1e-12)


@pytest.mark.usefixtures("in_process")
def test_a_study_plants_effects_from_a_module_and_leaves_out_the_metrics_of_an_index():
    Path("mine.py").write_text("EFFECTS = [0.5, abs]")
    words = "scenario=planted data.effects=mine.EFFECTS data.modifiers=age methods=[oracle]"
    (row,) = run_study(*words.split(), "replicates=1", "validation_n=99").replicates.itertuples()
    assert (row.error, row.ns, row.sen_varying) == ("", 2, 1)
    assert np.isnan(row.index_alignment)
    assert row.mse < 0.2


def scores(**attributes):
    modifiers = {"a": ("age",), "b": ("arm",), "c": ("arm",), "d": ("age", "arm")}
    known = Known(None, None, {}, None, {}, None, [["age", "arm=B", "arm=C"]], modifiers, ["arm"])
    trial = Trial(SimpleNamespace(**attributes), None, None, None, np.zeros(1), None, known)
    return score(trial, ["false_background_modifier"])


def test_a_modifier_is_named_if_it_is_the_likeliest_and_probable():
    proba = pd.DataFrame({"arm": [0, 0.4, 0.6, 0.2], "age": [1, 0.1, 0.7, 0.9]}, list("dcba"))
    assert scores(modifier_proba_=proba) == {"right_modifier": pytest.approx(1 / 3)}
    for arm, age, expected in [(0.9, 0.1, [1, 0]), (0.1, 0.9, [0, 1]), (0.4, 0.1, [0, 0])]:
        found = scores(background_modifier_proba_=pd.Series({"arm": arm, "age": age}))
        assert list(found.values()) == expected
    with pytest.warns(ScoringWarning, match="unknown labels 'sex'"):
        assert scores(modifier_proba_=proba.rename(columns={"age": "sex"})) == {}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"index_distribution": [[0.5, 0.6]]}, "add up to 1"),
        ({"modifiers": "u7"}, "modifier 'u7'"),
        ({"modifiers": "categorical"}, "there is none"),
        ({"modifiers": "u1", "effects": "six"}, "of which some vary"),
        ({"background_modifier": "u1"}, "needs background"),
        ({"background": 1, "background_modifier": "age"}, "background_modifier 'age'"),
        ({"background": 1, "background_elsewhere": 0.5}, "needs background_modifier"),
        (GROUPS | {"adjust": "squares"}, "categories go with neither"),
    ],
)
def test_a_wrong_setting_is_named(settings, message):
    with pytest.raises(ValueError, match=message):
        Simulation(**settings)(50, 30, 1)


def test_a_truth_whose_modifiers_make_no_sense_is_refused():
    data = Simulation(**OWN)(50, 5, 1)
    with pytest.raises(ValueError, match="whether 'x1' varies"):
        Truth(data.truth.eta, {"x1": "constant"}, modifiers={"x1": "u1"})
    with pytest.raises(ValueError, match="'x5', which is no index variable"):
        replace(data, truth=replace(data.truth, modifiers={"x2": "x5"}))
