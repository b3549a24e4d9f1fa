"""`sivc predict --contrast`: each patient's benefit."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from command_line import assert_refused, sivc_command
from scipy.special import expit

import sivc
from sivc.datasets import make_trial

ROLES = {"index": ["arm", "receptor"], "linear": ["age"]}
ARMS = ("--contrast", "arm=control,treated")
RELEASED = Path(__file__).parents[1] / "released"


def saved(folder, estimator, outcome):
    """The model, its data, and the command for some patients who have no arm yet."""
    X, y = make_trial(1000, 4, outcome=outcome)
    X = X.drop(columns="GENE3")
    model = estimator(**ROLES).fit(X, y)
    sivc.save(model, folder / "model.json")
    X[:40].drop(columns="arm").to_csv(folder / "new.csv")
    return model, X, y, ("predict", folder / "model.json", folder / "new.csv")


def design(X):
    arm, positive = X["arm"] == "treated", X["receptor"] == "positive"
    products = arm * X["GENE2"], positive * X["GENE1"]
    columns = [np.ones(len(X)), arm, positive, *products, X.filter(regex="age|GENE[12]")]
    return np.column_stack(columns).astype(float)


def assert_like(table, name, draws):
    """The difference and its interval, against draws from a plain fit's normal approximation."""
    lower, upper = np.quantile(draws, [0.05, 0.95], axis=0)
    assert np.median(np.abs(table[name] - draws.mean(axis=0)) / (upper - lower)) < 0.25
    assert (
        0.8 < np.median((table[f"{name}_upper"] - table[f"{name}_lower"]) / (upper - lower)) < 1.3
    )


def test_benefits_in_log_odds_and_in_probability_are_those_of_logistic_regression(tmp_path):
    model, X, y, command = saved(tmp_path, sivc.SpikeSlabClassifier, "binary")
    table = sivc_command(*command, *ARMS).table()
    oracle = sm.Logit(y, design(X)).fit(disp=0)
    draws = np.random.default_rng(0).multivariate_normal(oracle.params, oracle.cov_params(), 2000)
    control, treated = (draws @ design(X[:40].assign(arm=arm)).T for arm in ("control", "treated"))
    assert_like(table, "difference", treated - control)
    assert_like(table, "probability_1_difference", expit(treated) - expit(control))
    expected = model.predict_proba(X[:40].assign(arm="treated"))[:, 1]
    np.testing.assert_allclose(table["probability_1_arm=treated"], expected)


def test_benefits_in_survival_have_intervals_at_the_level_that_is_asked(tmp_path):
    model, X, _, command = saved(tmp_path, sivc.SpikeSlabCox, "cox")
    command = (*command, *ARMS, "--times", "0,900")
    table, wide = sivc_command(*command).table(), sivc_command(*command, "--level", 0.99).table()
    control, treated = (
        model.predict_survival_function(X[:40].assign(arm=arm), [900])[900]
        for arm in ("control", "treated")
    )
    name = "survival_900_difference"
    np.testing.assert_allclose(table[name], treated - control)
    ordered = [wide[f"{name}_lower"], table[f"{name}_lower"], table[name], table[f"{name}_upper"]]
    assert (np.diff([*ordered, wide[f"{name}_upper"]], axis=0) > 0).all()
    assert not table.filter(like="survival_0_difference").any(axis=None)
    truth = pd.Series(-0.5 - 0.6 * (X["GENE2"][:40].to_numpy() - 8))
    assert truth.between(wide["difference_lower"], wide["difference_upper"]).mean() > 0.9


def test_a_number_can_be_contrasted_and_bad_contrasts_are_refused(tmp_path):
    model, X, _, command = saved(tmp_path, sivc.LassoRegressor, "gaussian")
    X[:40].to_csv(tmp_path / "new.csv")
    result = sivc_command(*command, "--contrast", "age=50,60")
    np.testing.assert_allclose(result.table()["difference"], 10 * model.linear_effects_["age"])
    assert "no intervals" in result.err
    for text, cause in {
        "ram=control,treated": "Did you mean 'arm'?",
        "GENE1=1,2": "a clinical variable",
        "arm=control,placebo": "'placebo' is not one of control, treated",
        "arm=control": "two different values",
        "age=50,50.0": "two different values",
        "age=50,old": "'old' is not a number",
    }.items():
        assert_refused(sivc_command(*command, "--contrast", text), cause)


@pytest.mark.parametrize("name", ["fit-cox", "fit-binary"])
def test_a_model_of_the_first_release_gives_contrasts(name):
    command = ("predict", RELEASED / name / "model.json", RELEASED / "new_patients.csv")
    table = sivc_command(*command, "--contrast", "sex=female,male").table()
    effect = sivc.load(RELEASED / name / "model.json")[-1].linear_effects_["sex=male"]
    np.testing.assert_allclose(table["difference"], effect)
