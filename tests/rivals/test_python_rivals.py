"""The rivals from scikit-learn and scikit-survival solve the problems that they claim to."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit
from sksurv.util import Surv

from sivc._rivals.linear import ElasticNet, Ridge
from sivc._rivals.trees import Boosting, Forest

OUTCOMES = ["gaussian", "binary", "cox"]


def draw(outcome, n, p, seed, effects=(0.9, -0.9, 0.9)):
    rng = np.random.default_rng(seed)
    X = pd.DataFrame(rng.normal(size=(n, p))).add_prefix("gene")
    X["age"] = rng.normal(60, 10, n)
    eta = X.iloc[:, : len(effects)].to_numpy() @ effects + (X["age"].to_numpy() - 60) / 20
    time, limit = rng.exponential(np.exp(-eta)), rng.exponential(4, n)
    y = {
        "gaussian": 50 * (eta + rng.normal(size=n)),
        "binary": (rng.uniform(size=n) < expit(eta)).astype(int),
        "cox": Surv.from_arrays(time <= limit, np.minimum(time, limit)),
    }
    return X, y[outcome], eta


def residuals(outcome, y, eta):
    if outcome != "cox":
        return (y - eta) / y.std() if outcome == "gaussian" else y - expit(eta)
    at_risk = y["time"][:, None] >= y["time"]
    return y["event"] - np.exp(eta) * (at_risk @ (y["event"] / (np.exp(eta) @ at_risk)))


@pytest.mark.parametrize("outcome", OUTCOMES)
@pytest.mark.parametrize("rival", [Ridge, ElasticNet])
def test_a_penalized_fit_is_optimal_with_the_clinical_variable_free(rival, outcome):
    X, y, _ = draw(outcome, 90, 110, seed=1)
    model = rival("age", outcome=outcome, scores=False).fit(X, y)
    standardized = ((X - X.mean()) / X.std(ddof=0)).to_numpy()
    # Each column's effect, from the predictions for rows that differ in that column alone.
    probes = pd.DataFrame(X.mean().to_numpy() + np.diag(X.std(ddof=0)), columns=X.columns)
    effects = model.linear_predictor(probes) - model.linear_predictor(X.mean().to_frame().T)
    effects = effects.round(10) / (y.std() if outcome == "gaussian" else 1)
    pull = standardized.T @ residuals(outcome, y, model.linear_predictor(X)) / len(X)
    l1, l2 = model.penalty_ * model.l1_ratio_, model.penalty_ * (1 - model.l1_ratio_)
    left, active = (pull - l2 * effects - l1 * np.sign(effects))[:-1], effects[:-1] != 0
    assert active[:3].any()
    assert np.abs(left[active]).max() < 0.004
    assert np.abs(left[~active]).max(initial=0) < l1 + 0.004
    assert abs(pull[-1]) < 0.004
    if rival is ElasticNet:
        assert ((model.effect_type_ == "constant") == active).all()


@pytest.mark.parametrize("outcome", OUTCOMES)
@pytest.mark.parametrize(("rival", "size"), [(Forest, {"trees": 70}), (Boosting, {"folds": 3})])
def test_trees_find_the_signal_and_are_on_the_scale_of_eta(rival, size, outcome):
    (X, y, _), (new, _, eta) = draw(outcome, 250, 8, seed=2), draw(outcome, 500, 8, seed=3)
    model = rival("age", outcome=outcome, random_state=0, **size).fit(X, y)
    predicted = model.linear_predictor(new) / (50 if outcome == "gaussian" else 1)
    # Age alone would reach 0.3.
    assert np.corrcoef(predicted, eta)[0, 1] > 0.75
    assert 0.7 < np.polyfit(predicted, eta, 1)[0] < 1.5


def test_normal_scores_make_a_features_scale_matter_little():
    X, y, _ = draw("gaussian", 120, 10, seed=4)
    skewed = np.exp(2 * X.drop(columns="age")).assign(age=X["age"])
    plain, other = (Ridge("age").fit(table, y).predict(table) for table in (X, skewed))
    assert np.corrcoef(plain, other)[0, 1] > 0.999


def test_a_gene_that_was_flat_in_training_cannot_sway_a_prediction():
    X, y, _ = draw("cox", 80, 10, seed=5)
    model = Ridge("age", outcome="cox").fit(X.assign(gene9=0.0), y)
    assert model.predict(X.assign(gene9=1e6)) == pytest.approx(model.predict(X.assign(gene9=0.0)))
