"""Options that are each supported also work together."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sivc

OUTCOMES = [
    (sivc.SIVCRegressor, "gaussian", {}),
    (sivc.SIVCClassifier, "binary", {}),
    (sivc.SIVCPoisson, "poisson", {"exposure": "years"}),
    (sivc.SIVCCox, "cox", {"strata": "site", "entry": "entry"}),
    (sivc.SIVCAFT, "cox", {"distribution": "weibull"}),
    (sivc.SIVCAdditiveHazards, "cox", {}),
]
CHOICES = {
    "index": [oracle.INDEX, [oracle.INDEX, ["v0", "v1"]], [oracle.INDEX, ["v0"]]],
    "index_linear": [True, False],
    "penalty": ["lasso", "scad", ("lasso", "mcp")],
    "penalty_norm": ["current", "frozen", "identity"],
    "index_penalty": [None, "auto", 0.02],
    "criterion": ["bic", "ebic", "aic", "cv"],
    "degree": [2, 1, 3],
    "knots": [3, 5],
    "adaptive": [True, False],
}
options = st.fixed_dictionaries({name: st.sampled_from(each) for name, each in CHOICES.items()})


@pytest.mark.parametrize(("estimator", "outcome", "roles"), OUTCOMES)
@settings(max_examples=4)
@given(options=options, weighted=st.booleans(), seed=st.integers(0, 1000))
def test_any_combination_converges_and_finds_the_strongest_effect(
    estimator, outcome, roles, options, weighted, seed
):
    X, y = oracle.draw(outcome, seed, n=400, signal=1.3)
    rng = np.random.default_rng(seed + 1)
    X[["v0", "v1"]] = rng.normal(size=(400, 2))
    X = X.assign(years=rng.uniform(0.9, 1.1, 400), site=rng.integers(0, 2, 400), entry=0.0)
    weights = rng.integers(1, 3, 400) if weighted else None
    model = estimator(starts=2, cv=2, **roles, **options).fit(X, y, sample_weight=weights)
    assert model.converged_
    assert model.effect_type_[0] != "zero"
    assert np.isfinite(model.predict(X)).all()
