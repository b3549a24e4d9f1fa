"""The metrics of intervals, against statsmodels; and a small version of the study `coverage`."""

import math
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import yaml
from scipy import stats
from study_support import ROOT

from sivc._evaluation.metrics import METRICS, score
from sivc_study import Simulation, StudyError, run_study
from sivc_study._output.write import write_outputs
from sivc_study._scenarios.covariates import FEATURE_DISTRIBUTIONS
from sivc_study._work.recipe import Recipe
from sivc_study._work.validation import Validation
from sivc_study.coverage import coverage_tables

SETTINGS = {
    "effects": [0.5, [0.2, 0.5], [0, -0.5], 0.02],
    "index_distribution": ["normal", [0.4, 0.3, 0.3]],
    "beta": [1, 1],
    "modifiers": ["u1", "u2"],
}
Z = stats.norm.ppf(0.95)


class Plain:
    """The true model of SETTINGS by statsmodels, with its effects and margins multiplied."""

    def __init__(self, outcome="gaussian", shrink=1.0, widen=1.0):
        self.outcome, self.shrink, self.widen = outcome, shrink, widen

    def design(self, X):
        products = [X.x2 * X.u1, X.x3 * X["u2=b"], X.x3 * X["u2=c"]]
        return np.column_stack([X, *products] + [np.ones(len(X))] * (self.outcome != "cox"))

    def fit(self, X, y):
        design = self.design(X)
        if self.outcome == "cox":
            self.fitted = sm.PHReg(y["time"], design, y["event"], ties="efron").fit()
        else:
            self.fitted = (sm.OLS if self.outcome == "gaussian" else sm.Logit)(y, design).fit()
        self.X, self.centre = X, design.mean(axis=0) * (self.outcome == "cox")
        return self

    def ends(self, rows):
        error = np.sqrt(np.diag(rows @ self.fitted.cov_params() @ rows.T))
        effect, margin = self.shrink * rows @ self.fitted.params, self.widen * Z * error
        return pd.DataFrame({"effect": effect, "lower": effect - margin, "upper": effect + margin})

    def slopes(self, X, name):
        return pd.DataFrame(self.design(X.assign(**{name: 1})) - self.design(X.assign(**{name: 0})))

    def effect_intervals(self, level):
        names = ["x4", "x3", "x2", "x1"]
        return self.ends(np.array([self.slopes(self.X, n).mean() for n in names])).set_axis(names)

    def subgroup_effects(self, X, by, level, features):
        rows = self.slopes(X, *features).groupby(by).mean()
        return self.ends(rows.to_numpy()).assign(group=rows.index)[::-1]

    def linear_predictor(self, X):
        return (self.design(X) - self.centre) @ self.fitted.params

    def linear_predictor_interval(self, X, level):
        return self.ends(self.design(X) - self.centre)[["lower", "upper"]].to_numpy().T


def trial(model, data, validation):
    return validation.trial(model, Recipe(Plain, {}, data.outcome), data)


@pytest.mark.parametrize(("outcome", "count"), [("gaussian", 8), ("binary", 1), ("cox", 1)])
def test_the_plain_fit_has_a_width_of_1_and_covers_the_truth(outcome, count):
    generator = Simulation(outcome, **SETTINGS)
    validation, found = Validation(generator, 1000, 4), []
    for seed in range(1, count + 1):
        data = generator(4000 if outcome == "binary" else 700, 4, seed)
        check = trial(Plain(outcome).fit(data.X, data.y), data, validation).intervals
        found += [check.constant, check.varying, check.prediction]
    table = pd.DataFrame(found)
    np.testing.assert_allclose(table.width, 1, atol=1e-4)
    assert table.coverage.mean() == pytest.approx(0.9, abs=0.25 / count**0.5)
    assert table.bias.mean() == pytest.approx(0, abs=0.2 / count**0.5)


def test_shrunken_effects_and_narrow_intervals_show():
    generator = Simulation(**SETTINGS, noise_variance=0.01)
    data, validation = generator(60, 4, 1), Validation(generator, 500, 4)
    model = Plain(shrink=0.7, widen=0.5).fit(data.X, data.y)
    found = score(trial(model, data, validation), METRICS)
    for kind in ("constant", "varying"):
        own = [found[f"{kind}_{measure}"] for measure in ("bias", "width")]
        assert own == pytest.approx([-0.3, 0.5], abs=0.04)
    # Shrinking does no harm in the one group of six whose true effect is about 0.
    assert [found["constant_coverage"], found["varying_coverage"]] == pytest.approx([0, 1 / 6])
    assert found["prediction_coverage"] < 0.2
    assert "survival_coverage" not in found
    assert "constant_bias" not in score(trial(model, data, validation))


def test_clearness_is_the_expected_z_whatever_the_outcomes_were():
    generator = Simulation(**SETTINGS)
    data, validation = generator(400, 4, 1), Validation(generator, 5000, 4)
    model = Plain().fit(data.X, data.y)
    z = trial(model, data, validation).intervals.expected_z()
    assert list(z.values()) == pytest.approx([10, 10, 10, 0.4], rel=0.05)
    assert trial(model, replace(data, y=data.y + data.X.x4), validation).intervals.expected_z() == z


def test_plain_survival_bands_are_as_wide_as_the_estimates_vary():
    generator = Simulation("cox", **SETTINGS)
    validation, curves, ratios = Validation(generator, 300, 4), [], []
    model = SimpleNamespace(predict=lambda X: X.x1)
    test = validation.blocks[0]
    times = np.quantile(test.y["time"][test.y["event"]], [0.25, 0.5, 0.75])
    true = np.exp(-np.outer(np.exp(test.truth.eta), test.truth.baseline(times)))
    model.survival_bands = lambda X, times, level: (true - 0.05, true + 0.05)
    for seed in range(1, 31):
        data = generator(400, 4, seed)
        check = trial(model, data, validation).intervals
        ratios.append(check.survival["width"])
        risk, new = (np.exp(check._design(r) @ check._plain[0]) for r in (check.train, check.test))
        steps = data.y["event"] / ((data.y["time"][:, None] <= data.y["time"]) @ risk)
        curves.append(np.exp(-np.outer(new, (data.y["time"] <= times[:, None]) @ steps)))
    assert np.abs(np.mean(curves, axis=0) - true).mean() < 0.015
    assert 0.1 / np.mean(ratios) == pytest.approx(2 * Z * np.std(curves, 0, ddof=1).mean(), rel=0.1)


@pytest.mark.parametrize(
    ("shape", "shares"),
    [("two_modes", [0.8, 0.2]), ("dosage", [0.64, 0.32, 0.04]), ("mutation", [0.95, 0.05])],
)
def test_a_shape_is_standardized_and_has_its_clusters(shape, shares):
    x = FEATURE_DISTRIBUTIONS[shape](stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000))
    assert [x.mean(), x.std()] == pytest.approx([0, 1], abs=0.002)
    np.testing.assert_allclose(np.histogram(x, len(shares))[0] / len(x), shares, atol=0.005)


def test_each_signal_has_a_twin_and_independent_settings_share_no_numbers():
    X = Simulation(effects=[1, 1], feature_distribution="twins")(5000, 5, 1).X.iloc[:, :5]
    expected = np.eye(5)
    expected[[0, 1, 2, 3], [2, 3, 0, 1]] = 0.95
    np.testing.assert_allclose(X.corr(), expected, atol=0.04)
    first, again, other = (Simulation(signal=s, independent=True)(9, 20, 1).X for s in (1, 1, 2))
    assert first.equals(again)
    assert not (first == other).any(axis=None)


@pytest.mark.usefixtures("in_process")
def test_a_small_version_of_the_study_meets_its_targets():
    """Each shape but twins once, and each outcome with both kinds of modifier."""
    study = yaml.safe_load((ROOT / "conf/study/coverage.yaml").read_text())
    sweep, outcomes = study.pop("sweep"), study["settings"]
    assert math.prod(map(len, [*sweep.values(), outcomes])) == 108
    shapes = [shape for shape in sweep["data.feature_distribution"] if shape != "twins"]
    turns = zip([*shapes, "dosage"], cycle(sweep["data.modifiers"]), cycle(outcomes))
    study["settings"] = [
        {"data.feature_distribution": shape, "data.modifiers": kind} | outcome
        for shape, kind, outcome in turns
    ]
    Path("small.yaml").write_text(yaml.safe_dump(study))
    run = run_study("study=small.yaml", "scenario=clear_few", "replicates=2", "first_replicate=901")
    assert set(run.replicates.error) == {""}
    assert "ScoringWarning" not in set(run.warnings.category)
    means = run.replicates[study["metrics"]].mean()
    assert (means.filter(like="bias").abs() < 0.15).all()
    assert (means.filter(like="coverage") >= 0.8).all()
    assert (means.filter(like="width") <= 1.5).all()
    assert "| shape mutation " in coverage_tables(run)


@pytest.mark.usefixtures("in_process")
def test_scenarios_have_their_own_replicates_and_only_the_figures_asked_are_drawn():
    for count in (1, 2):
        Path(f"s{count}.yaml").write_text(f"replicates: {count}\np: 5\ndata: {{effects: five}}")
    words = ["scenario=s1.yaml,s2.yaml", "methods=[oracle]", "n=100", "validation_n=50"]
    run = run_study(*words, "figures=[lollipop]")
    assert run.replicates.groupby("scenario").size().to_dict() == {"s1": 1, "s2": 2}
    with pytest.raises(StudyError, match="disagree on replicates"):
        run_study(*words, "until.metric=mse", "until.mcse=1")
    write_outputs(run)
    assert [path.name for path in run.folder.rglob("*.png")] == ["lollipop.png"]
    with pytest.raises(StudyError, match="figure 'box'"):
        run_study("figures=[box]")
    with pytest.raises(StudyError, match="none of the metrics"):
        coverage_tables(run)


def test_the_tables_name_the_cells_that_miss():
    cells = pd.DataFrame({"data.feature_distribution": ["zeros", "twins", "dosage"], "p": 5})
    values = {"constant_coverage": [0.5, 0.8, 0.77], "constant_width": [1.0, 4.0, 1.0]}
    stage = {"method": "m", "weighted": False}
    summary = pd.concat(cells.assign(metric=k, value=v, mcse=0.09) for k, v in values.items())
    fits = pd.DataFrame(stage | {"seconds": [6.0], "error": "", "converged": True})
    text = coverage_tables(SimpleNamespace(summary=summary.assign(**stage), replicates=fits))
    text = " ".join(text.split())
    assert "| all | 0.69 (0.05) | 2.00 (0.05) |" in text
    assert "| 2 of 3 | zeros 5: 0.50 (0.09) †; dosage 5: 0.77 (0.09) |" in text
    assert "| constant width | 0 of 2 |" in text
