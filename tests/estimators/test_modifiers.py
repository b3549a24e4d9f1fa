"""Effects that vary with a variable of their own, against plain fits of the same data."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from lifelines import CoxPHFitter

import sivc
from sivc import LassoRegressor, SIVCRegressor, SpikeSlabCox, SpikeSlabRegressor
from sivc._estimators.categories import group_indicators
from sivc.preparation import EncodeCategories

INDEX = ["age", "er", "arm"]


def patients(n=900, p=12, seed=0):
    rng = np.random.default_rng(seed)
    clinical = {
        "age": rng.normal(60, 10, n),
        "er": rng.choice(["negative", "positive"], n, p=[0.3, 0.7]),
        "arm": pd.Categorical(rng.choice(["C", "A", "B"], n), ["C", "A", "B"]),
    }
    return pd.DataFrame(clinical).join(pd.DataFrame(rng.normal(5, 2, (n, p))).add_prefix("G")), rng


@pytest.fixture(scope="module")
def three_modifiers():
    X, rng = patients()
    effects = [
        0.02 * (X.age - 50),
        0.4 * (X.er == "positive"),
        X.arm.map({"C": 0, "A": 0.4, "B": -0.2}),
    ]
    mean = (
        sum(np.asarray(own, float) * (X[f"G{j}"] - 5) for j, own in enumerate(effects)) + 0.2 * X.G3
    )
    y = mean + rng.normal(size=len(X))
    return X, y, mean, SpikeSlabRegressor(INDEX).fit(X, y)


def test_each_effect_names_its_own_modifier(three_modifiers):
    X, _, mean, model = three_modifiers
    assert model.effect_type_[:5].tolist() == [*["varying"] * 3, "constant", "zero"]
    assert list(model.modifier_proba_) == list(model.background_modifier_proba_.index) == INDEX
    np.testing.assert_allclose(model.modifier_proba_[:4], np.eye(4, 3), atol=0.15)
    assert (model.modifier_proba_.max(axis=1) <= model.effect_proba_[:, 2] + 1e-9).all()
    assert np.mean((model.predict(X) - mean) ** 2) < 0.03
    lower, upper = model.linear_predictor_interval(X)
    assert np.mean((lower < mean) & (mean < upper)) > 0.8
    assert np.mean(upper - lower) < 0.6
    lowest, highest = (
        model.summary().set_index("feature").loc["G2", "lowest_effect":"highest_effect"]
    )
    assert (lowest, highest) == pytest.approx((-0.2, 0.4), abs=0.07)


@pytest.mark.parametrize(("feature", "by"), [("G1", "er"), ("G2", "arm")])
def test_effects_within_groups_are_those_of_a_plain_fit(three_modifiers, feature, by):
    X, y, _, model = three_modifiers
    design = pd.get_dummies(X[INDEX], drop_first=True).assign(G3=X.G3, G0=X.G0, G0_age=X.G0 * X.age)
    for name, variable in ("G1", "er"), ("G2", "arm"):
        design = design.join(pd.get_dummies(X[variable]).mul(X[name], axis=0).add_prefix(name))
    plain = sm.OLS(y, sm.add_constant(design.astype(float))).fit()
    table = model.subgroup_effects(X, by, features=[feature])
    names = feature + table["group"]
    assert table.set_index("group").n.to_dict() == X[by].value_counts().to_dict()
    np.testing.assert_allclose(table.effect, plain.params[names], atol=0.015)
    np.testing.assert_allclose(
        table[["lower", "upper"]], plain.conf_int(0.1).loc[names], atol=0.025
    )


def test_a_groups_effect_is_the_mean_change_in_its_predictions(three_modifiers):
    X, _, _, model = three_modifiers
    table = model.subgroup_effects(X, "age", features=["G0"])
    thirds = pd.qcut(X.age, 3, labels=False)
    change = pd.Series(model.predict(X.assign(G0=X.G0 + 1e-3)) - model.predict(X)) / 1e-3
    assert table.n.tolist() == [300] * 3
    ends = [[float(end) for end in label.split(" to ")] for label in table["group"]]
    np.testing.assert_allclose(ends, X.age.groupby(thirds).agg(["min", "max"]), atol=0.05)
    np.testing.assert_allclose(table.effect, change.groupby(thirds).mean(), atol=1e-3)
    whole = model.subgroup_effects(X, np.zeros(len(X))).set_index("feature")
    np.testing.assert_allclose(whole[["lower", "upper"]], model.effect_intervals(), atol=1e-4)


def test_text_gives_what_its_indicators_give_and_is_stored(three_modifiers, tmp_path):
    X, y, _, model = three_modifiers
    encoded = EncodeCategories().fit_transform(X)
    twin = SpikeSlabRegressor(INDEX).fit(encoded, y)
    np.testing.assert_array_equal(twin.predict(encoded), model.predict(X))
    assert twin.subgroup_effects(encoded, "arm")["group"][:3].tolist() == ["not A, B", "A", "B"]
    assert list(model.feature_names_in_) == list(X)
    sivc.save(model, tmp_path / "model.json")
    loaded = sivc.load(tmp_path / "model.json")
    pd.testing.assert_frame_equal(loaded.subgroup_effects(X, "er"), model.subgroup_effects(X, "er"))
    pd.testing.assert_frame_equal(loaded.modifier_proba_, model.modifier_proba_)
    with pytest.raises(ValueError, match=r"'er' has 'unknown', which training did not see"):
        model.predict(X.assign(er="unknown"))
    with pytest.warns(UserWarning, match="'G5' is no index variable"):
        model.subgroup_effects(X, "G5")
    with pytest.raises(ValueError, match="by names 'ER', which is not in X"):
        model.subgroup_effects(X, "ER")


@pytest.mark.parametrize("estimator", [SIVCRegressor, LassoRegressor])
def test_every_estimator_takes_text_by_name_or_position(estimator):
    X, rng = patients(200, 3)
    y, encoded = X.G0 + rng.normal(size=200), EncodeCategories().fit_transform(X)
    expected = estimator(["age", "er"], linear=["arm"]).fit(encoded, y).predict(encoded)
    np.testing.assert_array_equal(estimator([0, 1], linear=[2]).fit(X, y).predict(X), expected)
    with pytest.raises(ValueError, match="'er' has only one category"):
        estimator([0, 1], linear=[2]).fit(X.assign(er="positive"), y)


def test_only_indicators_that_never_meet_are_one_variable():
    columns = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [1, 1, 0, 0], [1, 0, 1, 0], [1, 2, 3, 4]])
    found = group_indicators(["t=a", "t=>=b", "m=x", "m=y", "n=count"], columns)
    assert {name: own.tolist() for name, own in found.items()} == {
        "t": [0, 1],
        "m=x": [2],
        "m=y": [3],
        "n=count": [4],
    }


def survival(eta, rng):
    death, end = rng.exponential(np.exp(-np.asarray(eta))), rng.uniform(0, 2, len(eta))
    return np.column_stack([np.minimum(death, end), death < end])


def test_bands_along_a_category_are_as_narrow_as_plain_coxs():
    X, rng = patients(700, 6)
    positive = X.er == "positive"
    y = survival(0.35 * positive * (X.G0 - 5) + 0.03 * (X.age - 60), rng)
    model = SpikeSlabCox(INDEX).fit(X, y)
    assert model.beta_.tolist() == [0, 1, 0, 0]
    frame = pd.DataFrame({"time": y[:, 0], "dead": y[:, 1], "age": X.age, "er": positive})
    plain = CoxPHFitter(alpha=0.1).fit(
        frame.assign(yes=X.G0 * positive, no=X.G0 * ~positive), "time", "dead"
    )
    lower, upper = model.coefficient_bands(np.unique(model.index_values(X)))
    ends = np.column_stack([lower.G0, upper.G0])
    np.testing.assert_allclose(ends, plain.confidence_intervals_.loc[["no", "yes"]], atol=0.035)


def test_a_small_group_is_shrunk_toward_the_common_effect():
    X, rng = patients(400, 6)
    y = survival(0.25 * (X.G0 - 5), rng)
    carriers = rng.choice(np.flatnonzero(y[:, 1] == 0), 16, replace=False)
    X = X.assign(mutated=np.isin(X.index, carriers) * 1)
    with pytest.warns(UserWarning, match="A category of 'mutated' has no events"):
        as_modifier = SpikeSlabCox([*INDEX, "mutated"]).fit(X, y)
    assert np.ptp(as_modifier.subgroup_effects(X, "mutated", features=["G0"]).effect) < 0.2
    as_feature = SpikeSlabCox(INDEX).fit(X, y).subgroup_effects(X, "er", features=["mutated"])
    # A plain fit would give them a hazard ratio of 0.
    assert (np.exp(as_feature.effect) > 0.05).all()


def test_a_signature_that_acts_in_one_group_is_found_and_predicted():
    X, rng = patients(600, 150)
    score, positive = (X.iloc[:, 3:] - 5) @ rng.normal(0, 0.04, 150), X.er == "positive"
    y = score * positive + rng.normal(size=600)
    model, without = (SpikeSlabRegressor(INDEX, modifiers=own).fit(X, y) for own in ("auto", False))
    assert model.background_modifier_proba_.er > 0.95
    assert model.any_varying_proba_ > 0.95
    assert not without.background_modifier_proba_.any()
    errors = [np.mean((own.predict(X) - score * positive) ** 2) for own in (model, without)]
    assert errors[0] < 0.8 * errors[1]
    effects = model.subgroup_effects(X, "er").pivot(
        index="feature", columns="group", values="effect"
    )
    assert effects.negative.std() < 0.4 * effects.positive.std()


def test_clinical_variables_that_interact_do_not_pass_for_a_varying_gene():
    X, rng = patients(800, 6)
    positive = X.er == "positive"
    X["G0"] += 6 * positive
    mean = 0.08 * (X.age - 60) * positive
    model = SpikeSlabRegressor(INDEX).fit(X, mean + rng.normal(size=800))
    assert "varying" not in model.effect_type_
    assert model.rival_explanations().query("finding == 'interaction'").proba.sum() > 0.9
    assert np.mean((model.predict(X) - mean) ** 2) < 0.02


def test_the_released_plain_model_has_no_modifiers_unless_asked():
    X, rng = patients(200, 3)
    y, off = (
        X.G0 + rng.normal(size=200),
        dict.fromkeys(["clip", "background", "noise", "curvature"], False),
    )
    auto, never, always = (
        SpikeSlabRegressor(INDEX, modifiers=own, **off).fit(X, y).predict(X)
        for own in ("auto", False, True)
    )
    assert (auto == never).all()
    assert (auto != always).any()


def test_the_probabilities_are_the_shares_of_the_draws():
    """They are means of conditional probabilities, each given the one route that was on offer."""
    X, rng = patients(300, 4)
    eta = 0.2 * (X.G0 - 5) * (X.er == "positive") + 0.008 * (X.G1 - 5) * (X.age - 60)
    model = SpikeSlabCox(INDEX, chains=16, tol=0.01).fit(X, survival(eta, rng))
    draws, modified = model._draws, model._sampled.joint.modifiers.rows
    varies = np.ptp(draws.curves[:, 1:], axis=1) > 0
    varies[modified] = True
    shares = np.bincount(draws.features[varies], minlength=4) / len(draws.main)
    assert 0.1 < shares[1] < 0.9
    np.testing.assert_allclose(model.effect_proba_[:, 2], shares, atol=0.06)
