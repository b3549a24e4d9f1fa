"""Effects and intervals on features and outcomes that are not normal, against plain fits."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

from sivc import SpikeSlabRegressor
from sivc._core.limits import robust_limits

INDEX = ["age", "er"]
SHAPES = {
    "dosage": lambda rng, n: abs(rng.binomial(2, 0.2, n) - rng.exponential(0.02, n)),
    "rare dosage": lambda rng, n: abs(rng.binomial(2, 0.02, n) - rng.exponential(0.02, n)),
    "two modes": lambda rng, n: rng.normal(size=n) + 9 * (rng.random(n) < 0.12),
    "log-normal": lambda rng, n: rng.lognormal(size=n),
}


def patients(n, p, seed=0):
    rng = np.random.default_rng(seed)
    X = pd.DataFrame(rng.normal(size=(n, p))).add_prefix("G")
    return X.assign(age=rng.normal(size=n), er=1.0 * (rng.random(n) < 0.7)), rng


@pytest.mark.parametrize("shape", SHAPES)
def test_clipping_takes_only_what_is_rare_and_far(shape):
    rng = np.random.default_rng(1)
    columns = np.array([SHAPES[shape](rng, 500) for _ in range(50)])
    columns[:, 0] = 1000
    lower, upper = robust_limits(columns)
    clipped = np.mean((columns < lower[:, None]) | (columns > upper[:, None]), axis=1)
    assert (upper < 100).all()
    assert clipped.mean() < (0.03 if shape == "log-normal" else 0.005)


@pytest.mark.parametrize("varying", [False, True])
@pytest.mark.parametrize("shape", SHAPES)
def test_an_effect_per_unit_is_that_of_a_plain_fit(shape, varying):
    X, rng = patients(600, 8)
    X["G0"] = SHAPES[shape](rng, 600)
    column = X.G0 * (2 * X.er - 1 if varying else 1)
    y = 0.5 * column / X.G0.std() + rng.normal(size=600)
    rows = (X.er == 1) | (not varying)
    plain = sm.OLS(y[rows], sm.add_constant(X.loc[rows, ["age", "G0"]])).fit().params.G0
    table = SpikeSlabRegressor(INDEX).fit(X, y).subgroup_effects(X, "er", features=["G0"])
    assert table.effect[1] == pytest.approx(plain, rel=0.15)


@pytest.mark.parametrize("features", [6, 20])
def test_a_small_panels_intervals_agree_with_the_mean_and_with_a_plain_fit(features):
    for seed in range(4):
        X, rng = patients(200, features, seed)
        y = X.iloc[:, :5] @ [0.5, -0.4, 0.35, 0.2, 0.15] + rng.normal(size=200)
        model = SpikeSlabRegressor(INDEX).fit(X, y)
        found = model.subgroup_effects(X, np.zeros(200), features=["G0"]).iloc[0]
        plain = sm.OLS(y, sm.add_constant(X)).fit()
        assert (found.lower + found.upper) / 2 == pytest.approx(found.effect, abs=0.025)
        assert found.upper - found.lower == pytest.approx(3.29 * plain.bse.G0, rel=0.3)


def test_nothing_is_listed_that_is_probably_a_mistake():
    X, rng = patients(400, 45)
    y = X.iloc[:, :20].sum(axis=1) + rng.normal(size=400)
    table = SpikeSlabRegressor(INDEX, fdr=0.3).fit(X, y).summary()
    assert len(table) >= 20
    assert table.nonzero_proba.min() > 0.5
    assert (table.query("effect_type == 'varying'").varying_proba > 0.5).all()


def test_a_skewed_outcome_gets_a_warning_and_its_logarithm_none(recwarn):
    X, rng = patients(1000, 5)
    logarithm = 0.5 * X.G0 + 1.2 * rng.normal(size=1000)
    SpikeSlabRegressor(INDEX).fit(X, logarithm)
    SpikeSlabRegressor(INDEX).fit(X, 0.5 * X.G0 + rng.standard_t(2, 1000))
    assert not recwarn.list
    with pytest.warns(UserWarning, match="skewed, so the effects are those on its typical value"):
        SpikeSlabRegressor(INDEX).fit(X, np.exp(logarithm))


def test_monte_carlo_errors_are_how_far_other_seeds_move_the_answers():
    X, rng = patients(250, 30)
    y = (
        X.iloc[:, :6] @ [0.5, 0.2, 0.2, 0.15, 0.15, 0.15]
        + 0.25 * X.G0 * X.age
        + rng.normal(size=250)
    )
    fits = [SpikeSlabRegressor(INDEX, random_state=seed).fit(X, y) for seed in range(12)]
    errors = pd.concat(own.monte_carlo_errors() for own in fits)
    errors = errors.groupby(["quantity", "subject"]).error.mean()
    answers = {
        "nonzero_proba": [1 - own.effect_proba_[:6, 0] for own in fits],
        "varying_proba": [own.effect_proba_[:6, 2] for own in fits],
        "effect_interval": [own.effect_intervals().upper[:6] for own in fits],
    }
    for quantity, values in answers.items():
        stated = errors[quantity].reindex(X.columns[:6], fill_value=0).sum()
        assert 0.55 < stated / np.std(values, axis=0, ddof=1).sum() < 1.8, quantity
