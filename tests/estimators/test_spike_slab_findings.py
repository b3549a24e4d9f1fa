"""What the spike-and-slab estimators make of data that depart from the plain model."""

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, stats

from sivc import SpikeSlabCox, SpikeSlabRegressor
from sivc._posterior.frailty import attenuation

INDEX = ["u1", "u2"]


def patients(n=300, p=20, seed=0):
    rng = np.random.default_rng(seed)
    columns = [*(f"x{j}" for j in range(p)), *INDEX]
    return pd.DataFrame(rng.normal(size=(n, p + 2)), columns=columns), rng


def rival_proba(model, finding, subject=""):
    table = model.rival_explanations()
    return table.proba[(table.finding == finding) & (table.subject == subject)].sum()


def test_a_wild_value_drives_no_prediction_and_a_rare_mutation_keeps_its_effect():
    X, rng = patients()
    X["x1"] = 1.0 * (np.arange(300) < 12)
    y = X.x0 + 2 * X.x1 + rng.normal(0, 0.5, 300)
    spoilt = X.assign(x0=X.x0.where(X.index != 50, 60.0))
    model = SpikeSlabRegressor(INDEX).fit(spoilt, y)
    effects = model.summary().set_index("feature").average_effect
    np.testing.assert_allclose(effects[["x0", "x1"]], [1, 2], atol=0.3)
    limit = model.feature_limits_.upper["x0"]
    assert 2.5 < limit < 3.5
    far, held = (model.predict(X[:5].assign(x0=value)) for value in (7.0, limit))
    np.testing.assert_allclose(far, held, atol=1e-6)


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_many_small_effects_predict_as_the_ridge_that_knows_their_size():
    X, rng = patients(n=1200, p=300)
    x = X.drop(columns=INDEX).to_numpy()
    signal = x @ rng.normal(0, 0.06, 300)
    y = signal + rng.normal(size=1200)
    model = SpikeSlabRegressor(INDEX).fit(X[:300], y[:300])
    ridge = np.linalg.solve(x[:300].T @ x[:300] + np.eye(300) / 0.06**2, x[:300].T @ y[:300])
    errors = [np.var(eta - signal[300:]) for eta in (model.predict(X[300:]), x[300:] @ ridge)]
    assert errors[0] < 1.1 * errors[1] < 0.8 * signal.var()
    assert model.any_effect_proba_ > 0.99
    assert model.feature_spread().sd["background"] > 0.6
    shuffled = SpikeSlabRegressor(INDEX).fit(X[:300], y[300:600])
    assert shuffled.any_effect_proba_ < 0.5


def test_a_few_features_that_all_matter_are_named_and_not_left_to_the_background():
    X, rng = patients(n=400, p=10)
    y = X.drop(columns=INDEX) @ np.resize([0.4, -0.4], 10) + rng.normal(size=400)
    assert set(SpikeSlabRegressor(INDEX).fit(X, y).effect_type_) == {"constant"}


def test_a_data_type_of_noise_costs_the_other_one_little():
    X, rng = patients(n=900, p=900)
    genes, others = list(X.columns[:100]), list(X.columns[100:900])
    signal = X[genes] @ rng.normal(0, 0.07, 100)
    y = signal + rng.normal(size=900)

    def error(columns, **parameters):
        table = X[columns + INDEX]
        model = SpikeSlabRegressor(INDEX, **parameters).fit(table[:200], y[:200])
        return np.var(model.predict(table[200:]) - signal[200:])

    labelled = error(genes + others, data_types=["gene"] * 100 + ["other"] * 800)
    assert labelled < 1.1 * error(genes)
    assert labelled < 0.9 * error(genes + others, data_types=None)


def test_identical_features_are_one_set():
    X, rng = patients()
    X["x5"] = -X.x0
    model = SpikeSlabRegressor(INDEX).fit(X, 0.6 * X.x0 + 0.6 * X.x1 + rng.normal(size=300))
    assert sorted(map(sorted, model.effect_sets().features)) == [["x0", "x5"], ["x1"]]


def test_a_curved_effect_is_not_taken_for_a_varying_one():
    X, rng = patients(n=500)
    X["x0"] = 0.7 * X.u1 + 0.7 * X.x0
    y = 0.3 * X.x0 + 0.4 * X.x0**2 + rng.normal(size=500)
    safe, fooled = (SpikeSlabRegressor(INDEX, curvature=on).fit(X, y) for on in ("auto", False))
    assert (safe.effect_type_[0], fooled.effect_type_[0]) == ("constant", "varying")
    assert rival_proba(safe, "curved", "x0") > 0.95


def test_uneven_skewed_noise_is_named_and_predictions_are_still_means():
    X, rng = patients(n=800)
    noise = np.exp(X.u1 / 2) * (rng.lognormal(size=800) - np.exp(0.5)) / 2
    with pytest.warns(UserWarning, match="The outcome is skewed"):
        model = SpikeSlabRegressor(INDEX).fit(X, 0.5 * X.x0 + noise)
    assert "varying" not in model.effect_type_
    assert rival_proba(model, "uneven noise", "u1") > 0.95
    assert rival_proba(model, "heavy tails") > 0.95
    # The median of this noise is about -0.35.
    assert abs(np.mean(model.predict(X) - 0.5 * X.x0)) < 0.1


def test_only_the_variables_that_matter_belong_to_the_index():
    X, rng = patients()
    y = X.x0 * (X.u1 - X.u2) + rng.normal(size=300)
    proba = SpikeSlabRegressor([*INDEX, "x17", "x18", "x19"]).fit(X, y).index_proba_
    assert proba[INDEX].min() > 0.99
    assert proba.drop(INDEX).max() < 0.5


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_intervals_of_new_patients_cover_their_true_log_hazards():
    X, rng = patients(n=1400, p=100)
    shares = []
    # All patients of one fit share its errors, so it takes several fits to measure coverage.
    for _ in range(8):
        eta = X.drop(columns=INDEX) @ rng.normal(0, 0.08, 100) + 0.5 * X.u1
        y = np.column_stack([rng.exponential(np.exp(-eta)), np.ones(1400)])
        model = SpikeSlabCox(INDEX).fit(X[:400], y[:400])
        lower, upper = model.linear_predictor_interval(X[400:], level=0.8)
        truth = eta[400:] - eta[:400].mean() + model.linear_predictor(X[:400]).mean()
        shares.append(np.mean((lower < truth) & (truth < upper)))
    assert np.mean(shares) == pytest.approx(0.8, abs=0.05)


def test_attenuation_is_the_slope_of_the_log_hazard_under_a_frailty():
    def log_hazard(mean):
        def moment(power):
            frailty = stats.norm(mean, 0.8)
            return integrate.quad(
                lambda eta: frailty.pdf(eta) * np.exp(power * eta - np.exp(eta)), -9, 5
            )[0]

        return np.log(moment(1) / moment(0))

    slope = (log_hazard(-0.49) - log_hazard(-0.51)) / 0.02
    assert attenuation(np.array([-0.5]), np.array([0.64])) == pytest.approx(slope, abs=1e-3)
