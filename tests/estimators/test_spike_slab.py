import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.exceptions import ConvergenceWarning, NotFittedError
from sklearn.model_selection import GridSearchCV
from sklearn.utils import estimator_checks

from sivc import SpikeSlabClassifier, SpikeSlabCox, SpikeSlabRegressor
from sivc._sampler.chains import ensemble
from sivc._sampler.chains.chain import Chain

INDEX = ["u1", "u2", "u3"]
BETA = np.array([0.48, -0.6, 0.64])
T = np.linspace(-1.5, 1.5, 7)
ESTIMATORS = [SpikeSlabRegressor, SpikeSlabClassifier, SpikeSlabCox]


def cohort(n=300, p=8, seed=0):
    rng = np.random.default_rng(seed)
    columns = [f"x{j}" for j in range(p)] + INDEX
    X = pd.DataFrame(rng.normal(size=(n, p + 3)), columns=columns)
    return X, X[INDEX].to_numpy() @ BETA, rng


def outcome(estimator, eta, rng):
    eta = np.asarray(eta)
    if estimator is SpikeSlabRegressor:
        return eta + rng.normal(size=len(eta))
    if estimator is SpikeSlabClassifier:
        return eta + rng.logistic(size=len(eta)) > 0
    time, end = rng.exponential(np.exp(-eta)), rng.exponential(4, len(eta))
    return np.column_stack([np.minimum(time, end), time < end])


def ordinary(estimator=SpikeSlabRegressor, n=300):
    X, t, rng = cohort(n)
    return X, outcome(estimator, X.x0 + X.x1 * (0.5 + t) + 0.5 * X.u1, rng)


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.ConvergenceWarning")
@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
# Some of the checks give a regressor the labels of three classes.
@pytest.mark.filterwarnings("ignore:.* of the outcomes are equal")
@estimator_checks.parametrize_with_checks(
    [kind([0], chains=1, max_iter=40) for kind in ESTIMATORS[:2]]
)
def test_scikit_learns_checks(estimator, check):
    check(estimator)


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_a_search_over_a_cox_model_with_strata_and_entry():
    X, y = ordinary(SpikeSlabCox)
    # The second centre's clock runs a hundred times as fast, which x2 would otherwise explain.
    centre = X.x2 > 0
    y[centre, 0] /= 100
    X = X.assign(centre=np.where(centre, "b", "a"), joined=y[:, 0] / 1000)
    model = SpikeSlabCox(INDEX, strata="centre", entry="joined")
    best = GridSearchCV(model, {"knots": [3, 5]}, cv=2).fit(X, y).best_estimator_
    assert best.effect_type_[:3].tolist() == ["constant", "varying", "zero"]


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_effects_and_index_are_found_with_honest_uncertainty(estimator):
    X, y = ordinary(estimator, n=800)
    model = estimator(INDEX, standardize=False).fit(X, y)

    assert model.converged_
    assert model.effect_type_.tolist() == ["constant", "varying"] + ["zero"] * 6
    np.testing.assert_allclose(model.effect_proba_.sum(axis=1), 1)
    assert model.any_varying_proba_ > 0.99
    assert model.index_identified_
    assert model.beta_ @ BETA > 0.97
    assert model.linear_effects_["u1"] == pytest.approx(0.5, abs=0.2)
    intervals = model.beta_intervals(0.99)
    assert intervals.index.tolist() == INDEX
    assert ((intervals.lower < BETA) & (intervals.upper > BETA)).all()
    assert (intervals.upper - intervals.lower).max() < 0.6

    truth = np.column_stack([np.ones(7), 0.5 + T, np.zeros((7, 6))])
    lower, upper = model.coefficient_bands(T, 0.99)
    assert ((lower <= truth) & (truth <= upper)).to_numpy().all()
    lower, upper = model.coefficient_bands(T, 0.5)
    assert (upper - lower).to_numpy().max() < 0.5
    np.testing.assert_allclose(model.coefficient_functions(T), (lower + upper) / 2, atol=0.1)
    summary = model.summary().set_index("feature")
    assert summary.varying_proba["x1"] > 0.99 > summary.varying_proba["x0"]
    assert summary.nonzero_proba["x0"] > 0.99


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_pure_noise_gives_no_finding_and_no_warning(estimator):
    models = []
    for seed in range(3):
        X, t, rng = cohort(500, 30, seed)
        models.append(estimator(INDEX).fit(X, outcome(estimator, 0 * t, rng)))
    assert all(model.summary().empty and not model.index_identified_ for model in models)
    assert np.mean([model.any_varying_proba_ for model in models]) < 0.35


def test_a_purely_even_effect_is_found_among_many_features():
    X, t, rng = cohort(n=400, p=500)
    y = 0.5 * X.x7 * (t**2 - 1) + rng.normal(size=400)
    model = SpikeSlabRegressor(INDEX, starts=2).fit(X, y)
    assert model.summary().feature.tolist() == ["x7"]
    assert abs(model.beta_ @ BETA) > 0.98


@pytest.mark.parametrize("index_linear", [True, False])
def test_g0_and_the_effects_of_uncentred_features_are_in_the_users_terms(index_linear):
    X, t, rng = cohort(n=400, p=3)
    X["x0"], X["z"] = 3 + 2 * X.x0, 50 + 10 * rng.normal(size=400)
    eta = 7 + X.x0 * (t - 0.3 * t**2) + 0.5 * t**2 + 2 * t + 0.1 * X.z
    model = SpikeSlabRegressor(INDEX, linear=["z"], index_linear=index_linear, standardize=False)
    model.fit(X, eta + 0.02 * rng.normal(size=400))

    np.testing.assert_allclose(model.predict(X), eta, atol=0.05)
    np.testing.assert_allclose(model.coefficient_functions(T).x0, T - 0.3 * T**2, atol=0.01)
    assert model.intercept_ == pytest.approx(7, abs=0.03)
    main = 0.5 * T**2 + (0 if index_linear else 2 * T)
    for estimate in (model.main_function(T), *model.main_band(T)):
        np.testing.assert_allclose(estimate, main, atol=0.06)


def test_exact_copies_of_a_feature_share_its_probability():
    X, y = ordinary()
    X["x2"], X["x3"] = X.x1, -X.x1
    proba = SpikeSlabRegressor(INDEX).fit(X, y).effect_proba_[1:4, 2]
    assert proba.sum() > 0.99
    assert np.ptp(proba) < 0.1


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_only_the_seed_changes_a_fit_not_threads_or_row_order(estimator):
    X, y = ordinary(estimator, n=150)
    first = estimator(INDEX).fit(X, y)
    second = estimator(INDEX, n_jobs=2).fit(X[::-1], y[::-1])
    np.testing.assert_array_equal(first.effect_proba_, second.effect_proba_)
    np.testing.assert_array_equal(first.linear_predictor(X), second.linear_predictor(X))
    change = first.effect_proba_ - estimator(INDEX, random_state=1).fit(X, y).effect_proba_
    assert 0 < np.abs(change).max() < 0.1


def test_units_and_a_constant_feature_change_nothing():
    X, y = ordinary()
    plain = SpikeSlabRegressor(INDEX).fit(X, y)
    units = np.geomspace(1e-6, 1e6, X.shape[1])
    awkward = X * units + np.where(units > 1, 1e4, 0)
    awkward.insert(0, "constant", 3.0)
    model = SpikeSlabRegressor(INDEX).fit(awkward, 1e5 + 1e3 * y)

    np.testing.assert_allclose(model.effect_proba_, [[1, 0, 0], *plain.effect_proba_], atol=1e-5)
    np.testing.assert_allclose((model.predict(awkward) - 1e5) / 1e3, plain.predict(X), atol=1e-5)
    for end, expected in zip(model.coefficient_bands(T), plain.coefficient_bands(T), strict=True):
        assert not end.pop("constant").any()
        np.testing.assert_allclose(end * units[:8] / 1e3, expected, atol=1e-5)


def test_with_only_constant_features_the_index_still_has_its_own_effect():
    X, t, rng = cohort(p=2)
    X[["x0", "x1"]] = 1.0
    model = SpikeSlabRegressor(INDEX).fit(X, t**2 + 0.1 * rng.normal(size=300))
    assert model.effect_proba_.tolist() == [[1, 0, 0]] * 2
    assert model.any_varying_proba_ == 0
    np.testing.assert_allclose(model.predict(X), t**2, atol=0.15)
    assert not model.coefficient_bands(T)[1].to_numpy().any()


def test_a_higher_fdr_selects_more_from_the_same_posterior():
    X, y = ordinary()
    y += 0.2 * X.x2
    strict, loose = (SpikeSlabRegressor(INDEX, fdr=fdr).fit(X, y) for fdr in (0.01, 0.6))
    np.testing.assert_array_equal(strict.predict(X), loose.predict(X))
    assert len(strict.summary()) == 2 < len(loose.summary())


def test_a_fixed_index_keeps_its_sign():
    X, y = ordinary()
    model = SpikeSlabRegressor(INDEX, starts=[-2 * BETA], fix_index=True).fit(X, y)
    np.testing.assert_allclose(model.beta_, -BETA)
    np.testing.assert_allclose(model.beta_intervals(), np.column_stack([-BETA, -BETA]))
    lower, upper = model.coefficient_bands([-1, 1])
    assert lower.x1[-1] > 0 > upper.x1[1]


def test_robust_noise_ignores_gross_outliers():
    X, y = ordinary()
    spoilt = y + 40 * (np.arange(300) % 30 == 0)
    models = [SpikeSlabRegressor(INDEX, noise=False, robust=r) for r in (False, True)]
    scores = [model.fit(X, spoilt).score(X, y) for model in models]
    assert scores[0] < 0.3 < 0.65 < scores[1]


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.ConvergenceWarning")
@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_a_perfectly_predictable_outcome_among_many_features_stays_finite(estimator):
    X, _, _ = cohort(n=60, p=200)
    y = {
        SpikeSlabRegressor: 2 * X.x0,
        SpikeSlabClassifier: X.x0 > 0,
        SpikeSlabCox: np.column_stack([np.exp(-X.x0), np.ones(60)]),
    }[estimator]
    model = estimator(INDEX, max_iter=200).fit(X, y)
    assert np.isfinite(model.effect_proba_).all()
    assert model.summary().feature.tolist() == ["x0"]
    assert model.score(X, y) > 0.95


def test_chains_in_different_modes_are_reported():
    X, _, rng = cohort(n=400, p=2)
    # Two rival indices. The columns are exchangeable, so neither start can be preferred.
    X = pd.concat([X, X.rename(columns={"u1": "u2", "u2": "u1", "x0": "x1", "x1": "x0"})])
    y = X.x0 * (X.u1**2 - 1) + X.x1 * (X.u2**2 - 1) + np.tile(rng.normal(size=400), 2)
    model = SpikeSlabRegressor(INDEX, starts=np.eye(3)[:2], max_iter=700, modifiers=False)
    with pytest.warns(ConvergenceWarning, match="max_iter=700 sweeps the chains still disagree"):
        model.fit(X, y)
    assert not model.converged_
    assert model.n_iter_ == 700
    assert model.r_hat_ > 1.5


def test_a_smaller_tolerance_samples_for_longer(monkeypatch):
    # So that R-hat alone decides.
    monkeypatch.setattr(ensemble, "PRECISE_SWEEPS", 0)
    X, y = ordinary(SpikeSlabClassifier, n=100)
    usual = SpikeSlabClassifier(INDEX).fit(X, y)
    tol = (usual.r_hat_ - 1) * 0.9
    longer = clone(usual).set_params(tol=tol, max_iter=20_000).fit(X, y)
    assert longer.n_iter_ > usual.n_iter_
    assert longer.r_hat_ <= 1 + tol


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_a_single_sweep_warns_and_still_predicts(estimator):
    X, y = ordinary(estimator)
    with pytest.warns(ConvergenceWarning, match="Raise max_iter"):
        model = estimator(INDEX, max_iter=1).fit(X, y)
    assert model.score(X, y) > 0.55


def test_progress_is_shown_on_request(capsys):
    SpikeSlabRegressor(INDEX, verbose=1).fit(*ordinary(n=60))
    assert "SpikeSlabRegressor: 100%" in capsys.readouterr().err


def test_an_interrupted_fit_leaves_no_stale_model(monkeypatch):
    X, y = ordinary(n=60)
    model = SpikeSlabRegressor(INDEX, n_jobs=2).fit(X, y)

    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(Chain, "sample", interrupt)
    with pytest.raises(KeyboardInterrupt):
        model.fit(X, y)
    for use in (model.summary, model.beta_intervals, lambda: model.coefficient_bands(T)):
        with pytest.raises(NotFittedError):
            use()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"index": [["u1"], ["u2", "u3"]]}, "Several indices are not supported by SpikeSlab"),
        ({"fdr": 1}, "fdr must be a number between 0 and 1"),
        ({"chains": 0}, "chains must be a whole number of at least 1"),
        ({"knots": 4}, "knots must be odd"),
        ({"degree": [2, 3]}, "degree must be a whole number"),
        ({"robust": "yes"}, "robust must be True or False"),
    ],
)
def test_bad_parameters_are_named(parameters, message):
    with pytest.raises(ValueError, match=message):
        SpikeSlabRegressor(INDEX).set_params(**parameters).fit(*ordinary())


def test_sample_weights_and_bad_levels_are_refused():
    X, y = ordinary(n=60)
    model = SpikeSlabRegressor(INDEX)
    with pytest.raises(ValueError, match="sample_weight is not supported by SpikeSlabRegressor"):
        model.fit(X, y, sample_weight=np.ones(60))
    with pytest.raises(TypeError, match="unexpected keyword argument 'weights'"):
        model.fit(X, y, weights=np.ones(60))
    with pytest.raises(ValueError, match="level must be a number between 0 and 1; got 90"):
        model.fit(X, y, sample_weight=None).coefficient_bands(T, level=90)


@pytest.mark.parametrize("estimator", [SpikeSlabClassifier, SpikeSlabCox])
@pytest.mark.parametrize("others", [False, "auto"])
def test_noise_changes_no_fit_of_an_outcome_that_has_none(estimator, others):
    X, y = ordinary(estimator)
    switches = dict.fromkeys(("clip", "background", "curvature"), others)
    on, off = (estimator(INDEX, noise=noise, **switches).fit(X, y) for noise in ("auto", False))
    np.testing.assert_array_equal(on.effect_proba_, off.effect_proba_)
    np.testing.assert_array_equal(on.predict(X), off.predict(X))


def test_many_equal_outcomes_turn_the_flexible_noise_off_aloud():
    X, y = ordinary(SpikeSlabRegressor)
    SpikeSlabRegressor(INDEX).fit(X, np.maximum(y, np.quantile(y, 0.2)))
    floored = np.maximum(y, np.quantile(y, 0.4))
    with pytest.warns(UserWarning, match="40% of the outcomes are equal.*noise=False"):
        warned = SpikeSlabRegressor(INDEX).fit(X, floored)
    quiet = SpikeSlabRegressor(INDEX, noise=False).fit(X, floored)
    np.testing.assert_array_equal(warned.predict(X), quiet.predict(X))


@pytest.mark.parametrize("asked", [{"knots": 5}, {"degree": 3}])
def test_a_spline_that_few_profiles_rule_out_is_not_dropped_in_silence(asked):
    X, y = ordinary(SpikeSlabRegressor)
    X[INDEX] = 1.0 * (X[INDEX] > 0)
    with pytest.warns(UserWarning, match="plain quadratics"):
        warned = SpikeSlabRegressor(INDEX, **asked).fit(X, y)
    np.testing.assert_array_equal(warned.predict(X), SpikeSlabRegressor(INDEX).fit(X, y).predict(X))
