"""Each departure from the model has the form that it claims, by independent estimates."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import integrate, stats

from sivc_study import Simulation

EVERY_DEPARTURE = {
    "effects": "six",
    "noise": "exponential",
    "uneven_noise": "step",
    "frailty": 0.3,
    "curve": "saturating",
    "main_effects": "hinge",
    "confounding": 0.3,
    "factors": 2,
    "background": 0.3,
    "feature_distribution": "zeros",
    "effects_on": "scores",
}


def draw(n=20_000, p=8, **settings):
    return Simulation(**{"effects": "six", "beta": [0.6, 0.8], "psi": []} | settings)(n, p, 1)


@pytest.mark.parametrize("outcome", ["gaussian", "binary", "poisson", "cox", "aft", "additive"])
def test_the_departures_combine_with_every_outcome(outcome):
    data = Simulation(outcome=outcome, **EVERY_DEPARTURE)(300, 10, 1)
    assert np.isfinite(pd.DataFrame(data.y).to_numpy(float)).all()
    assert list(data.truth.effect_type.values()) == ["constant"] * 6


@pytest.mark.parametrize(
    ("noise", "cdf"),
    [
        ("exponential", stats.expon(-1).cdf),
        ("lognormal", lambda e: stats.lognorm(1).cdf(e * stats.lognorm(1).std() + np.exp(0.5))),
        ("contaminated", lambda e: stats.norm.cdf(e[:, None] * 2.2**0.5 / [1, 5]) @ [0.95, 0.05]),
    ],
)
def test_skewed_and_outlying_errors_follow_their_law(noise, cdf):
    data = draw(noise=noise)
    assert stats.kstest(data.y - data.truth.eta, cdf).pvalue > 0.01


@pytest.mark.parametrize("form", ["first", "step", "index", "bowl", "predictor"])
def test_uneven_noise_has_the_variance_asked(form):
    data = draw(uneven_noise=form)
    u1, t = data.X.u1, 0.6 * data.X.u1 + 0.8 * data.X.u2
    shape = {
        "first": np.exp(u1),
        "step": 1 + 8 * (u1 > 0),
        "index": np.exp(t),
        "bowl": 1 + 3 * t**2,
        "predictor": 1 / (1 + np.exp(-2 * data.truth.eta)),
    }[form]
    errors = (data.y - data.truth.eta) / np.sqrt(shape / shape.mean())
    assert stats.kstest(errors, "norm").pvalue > 0.01


@pytest.mark.parametrize("curve", ["square", "absolute", "hinge", "threshold", "saturating"])
def test_a_curved_signal_is_constant_and_its_truth_is_the_nearest_line(curve):
    data = draw(curve=curve, curved_features=2, signal=2)
    fit = sm.OLS(data.truth.eta, sm.add_constant(data.X[data.features])).fit()
    slopes = [data.truth.functions[f"x{j}"](0.0) for j in range(1, 7)]
    np.testing.assert_allclose(fit.params, [0, *slopes, 0, 0], atol=0.05)
    assert fit.resid.std() > 0.5
    assert set(data.truth.effect_type.values()) == {"constant"}


def test_the_square_is_the_documented_one():
    added = draw(50, curve="square").truth.eta - (plain := draw(50)).truth.eta
    np.testing.assert_allclose(added, 0.3 * (plain.X.x1**2 - 1), atol=1e-4)


def test_clinical_variables_can_interact():
    data = draw(50, effects="none", main_effects="product", psi=[1, 2])
    u1, u2 = data.X.u1, data.X.u2
    np.testing.assert_allclose(data.truth.eta, u1 + 2 * u2 + 3 * u1 * u2)


@pytest.mark.parametrize(
    ("confounder", "expected"),
    [("variables", [[0.5, 0], [0, 0.5], [0.5, 0]]), ("index", [[0.3, 0.4]] * 3)],
)
def test_the_signals_are_the_first_to_be_confounded(confounder, expected):
    data = draw(confounding=0.5, confounded_features=3, confounder=confounder, scatter=True)
    covariance = data.X.cov().loc[list(data.truth.effect_type)[:4], ["u1", "u2"]]
    np.testing.assert_allclose(covariance, [*expected, [0, 0]], atol=0.03)
    np.testing.assert_allclose(data.X.std(), 1, atol=0.03)


def test_factors_explain_their_share_of_the_features():
    data = draw(p=20, factors=3)
    spectrum = np.linalg.eigvalsh(data.X[data.features].cov())
    np.testing.assert_allclose(spectrum[:-3], 0.6, atol=0.05)
    assert spectrum.sum() == pytest.approx(20, rel=0.02)


@pytest.mark.parametrize("settings", [{}, {"factors": 3, "background_from": "factors"}])
def test_a_background_has_the_size_asked(settings):
    assert draw(effects="none", background=0.7, **settings).truth.eta.std() == pytest.approx(
        0.7, abs=0.02
    )


def test_a_background_spares_the_signals_and_is_the_same_in_every_replicate():
    both = (Simulation(effects="six", psi=[], background=0.7)(60, 20, seed) for seed in (1, 2))
    first, second = (np.linalg.lstsq(d.X[d.features], d.truth.eta, rcond=None)[0] for d in both)
    np.testing.assert_allclose(first, second)
    np.testing.assert_allclose(first[:6], [0.3, -0.3] * 3)


@pytest.mark.parametrize("distribution", ["skewed", "lognormal", "heavy", "zeros"])
def test_raw_features_are_standardized_and_act_as_asked(distribution):
    normal, raw = draw(), draw(feature_distribution=distribution)
    through_scores = draw(feature_distribution=distribution, effects_on="scores")
    values = raw.X[raw.features].to_numpy()
    np.testing.assert_allclose([values.mean(), values.std()], [0, 1], atol=0.05)
    assert stats.kurtosis(values.ravel()) > 2
    np.testing.assert_allclose(raw.truth.eta, values[:, :6] @ ([0.3, -0.3] * 3), atol=1e-12)
    pd.testing.assert_frame_equal(through_scores.X, raw.X)
    np.testing.assert_array_equal(through_scores.truth.eta, normal.truth.eta)


def test_a_real_matrix_can_be_given_or_act_as_normal_scores(tmp_path):
    pd.DataFrame(np.random.default_rng(0).gamma(1, size=(8, 40))).to_csv(path := tmp_path / "m.csv")
    published, scores, through_scores = (
        draw(40, matrix=str(path), **settings)
        for settings in ({}, {"feature_distribution": "normal"}, {"effects_on": "scores"})
    )
    np.testing.assert_allclose(scores.X.x1, stats.norm.ppf((published.X.x1.rank() - 0.5) / 40))
    pd.testing.assert_frame_equal(through_scores.X, published.X)
    np.testing.assert_array_equal(through_scores.truth.eta, scores.truth.eta)


def test_a_gumbel_frailty_is_a_gamma_one():
    data = draw(5000, outcome="cox", frailty=np.pi / np.sqrt(6), noise="gumbel")
    cumulative = data.truth.uncensored["time"] ** 2 / 2 * np.exp(data.truth.eta)
    # Under a gamma frailty of mean 1 and variance 1, the share that survives is 1 / (1 + H).
    assert stats.kstest(1 / (1 + cumulative), "uniform").pvalue > 0.01


@pytest.mark.parametrize(
    ("fading", "share"),
    [
        ("step", lambda t: t < 1),
        ("gradual", lambda t: np.exp(-t)),
        ("reversing", lambda t: np.where(t < 1, 1, -0.5)),
    ],
)
@pytest.mark.parametrize("entry", [0, 1.5])
def test_a_fading_effect_gives_the_hazard_asked(fading, share, entry):
    settings = {"outcome": "cox", "censoring_rate": 0, "entry": entry, "psi": [1]}
    data, steady = draw(200, fading=fading, **settings), draw(200, **settings)
    start, u1 = np.asarray(data.X.get("entry", np.zeros(200))), data.X.u1.to_numpy()
    t = np.linspace(start, data.y["time"], 4000)
    cumulative = integrate.trapezoid(t * np.exp((share(t) - 1.0) * u1), t, axis=0)
    # Both data sets come from the same random numbers, so each row uses up the same hazard.
    np.testing.assert_allclose(cumulative, (steady.y["time"] ** 2 - start**2) / 2, rtol=0.05)


def test_censoring_can_follow_the_index_and_keep_its_share():
    data = draw(outcome="cox", uneven_censoring="index", censoring=0.5)
    censored, u = ~data.y["event"], sm.add_constant(data.X[["u1", "u2"]])
    fit = sm.GLM(censored.astype(int), u, sm.families.Poisson(), exposure=data.y["time"]).fit()
    np.testing.assert_allclose(fit.params[1:], [0.6, 0.8], atol=0.04)
    assert censored.mean() == pytest.approx(0.5, abs=0.015)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"curve": "wavy"}, "curve must be one of square"),
        ({"curve": "square", "effects": "none"}, "as many signals"),
        ({"curved_features": 2}, "needs a curve"),
        ({"outcome": "cox", "uneven_noise": "step"}, "or a frailty"),
        ({"outcome": "binary", "noise": "t3"}, "or a frailty"),
        ({"confounder": "index"}, "needs confounding"),
        ({"background": 1, "background_from": "factors"}, "needs background and factors"),
        ({"background": 1, "p": 6}, "larger p"),
        ({"effects_on": "scores"}, "needs feature_distribution"),
        ({"fading": "step"}, "needs the outcome cox"),
    ],
)
def test_a_departure_that_would_do_nothing_is_refused(settings, message):
    with pytest.raises(ValueError, match=message):
        draw(20, **settings)
