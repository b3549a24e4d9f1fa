"""Methods written in R, run for real."""

import os
import re

import numpy as np
import pandas as pd
import pytest
from command_line import CONTINUOUS, patients, sivc_command, two_files
from sklearn.linear_model import LinearRegression
from study_support import ROOT, need

from sivc._catalog.methods import R_METHODS
from sivc._catalog.plugins import read_method
from sivc._messages import InputError, Unavailable
from sivc._rivals.r_script import RScript
from sivc._rivals.r_session import RError, RWarning, end_all
from sivc_study import Simulation

LEAST_SQUARES = """
fit <- function(x, y, weights, note.to.self = "") {
  if (note.to.self == "warn") { warning("a \\"quoted\\" \\\\ wärning"); cat("said aloud\\n") }
  if (note.to.self == "stop") stop("no luck")
  if (note.to.self == "quit") quit(status = 3)
  list(lm = lm(y ~ x, weights = weights), names = colnames(x))
}
predict <- function(model, x) predict(model$lm, list(x = x))
selected <- function(model) model$names[1:2]
"""


@pytest.fixture(autouse=True, scope="module")
def _end_r():
    yield
    end_all()


@pytest.fixture(scope="module")
def least_squares():
    need("Rscript")
    return RScript(LEAST_SQUARES, "ols.R", None)


@pytest.fixture
def table():
    names = ['a "quoted" name', "größe \\ 基因\n", "c"]
    X = pd.DataFrame(np.random.default_rng(0).normal(size=(30, 3)), columns=names)
    return X, X.to_numpy() @ [1, -2, 0] + np.sin(np.arange(30))


def test_numbers_and_awkward_names_cross_over_unchanged(least_squares, table):
    X, y = table
    weights = 1 + np.arange(30) % 3
    model = least_squares(outcome="gaussian").fit(X, y, sample_weight=weights)
    expected = LinearRegression().fit(X, y, weights).predict(X[:4])
    assert model.predict(X[:4]) == pytest.approx(expected, abs=1e-12)
    assert model.effect_type_.tolist() == ["constant", "constant", "zero"]
    assert not hasattr(model, "predict_survival_function")


def test_warnings_output_errors_and_a_crash_reach_python(least_squares, table, capsys):
    def fit(note):
        return least_squares(outcome="gaussian", **{"note.to.self": note}).fit(*table)

    with pytest.warns(RWarning, match=r'a "quoted" \\ w'):
        fit("warn")
    assert capsys.readouterr().out == "said aloud\n"
    with pytest.raises(RError, match="In R's fit: no luck"):
        fit("stop")
    with pytest.raises(RError, match="status 3"):
        fit("quit")
    assert len(fit("nothing").predict(table[0])) == 30


@pytest.mark.parametrize(
    ("source", "error", "words"),
    [
        ("library(notOnCran)", Unavailable, r'install.packages\(c\("notOnCran"\)\)'),
        ("fit <- function(x, y) 1", InputError, "must define the functions"),
        ("fit <- function(", InputError, "R cannot read mine.R: line 2"),
    ],
)
def test_a_script_that_cannot_run_is_refused(source, error, words):
    need("Rscript")
    with pytest.raises(error, match=words):
        RScript(source, "mine.R", None)


def test_without_r_the_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(Unavailable, match=r"conda install -c conda-forge r-base r-susier$"):
        RScript.read(R_METHODS["r_susie"].with_suffix(".R"))


def fit_shipped(name, data, **parameters):
    need("Rscript")
    spec = read_method(R_METHODS[name])
    try:
        script = spec.ready(RScript, data.outcome)
    except Unavailable as reason:
        # Debian, which CI falls back on, has no grpreg.
        insists = os.environ.get("CI", "").lower() == "true" and name != "r_grpreg"
        (pytest.fail if insists else pytest.skip)(str(reason))
    model = script(outcome=data.outcome, **data.roles, **{**spec.parameters, **parameters})
    weights = {} if data.sample_weight is None else {"sample_weight": data.sample_weight}
    return model.fit(data.X, data.y, **weights)


@pytest.mark.parametrize(
    ("name", "outcome", "parameters", "design"),
    [
        ("r_glmnet", "gaussian", {"alpha": 0}, {}),
        ("r_glmnet", "binary", {}, {}),
        ("r_glmnet", "poisson", {}, {}),
        ("r_glmnet", "cox", {}, {"weights": True, "strata": 2, "entry": 0.5}),
        ("r_ranger", "binary", {"num.trees": 50}, {}),
        ("r_ranger", "cox", {"num.trees": 50}, {}),
        ("r_grpreg", "gaussian", {"keep": 8}, {}),
        ("r_grpreg", "cox", {"keep": 8}, {}),
    ],
)
def test_a_shipped_method_predicts_in_the_right_direction(name, outcome, parameters, design):
    simulation = Simulation(outcome, effects="six", signal=2.5, **design)
    model, new = fit_shipped(name, simulation(250, 10, 1), **parameters), simulation(400, 10, 2)
    # The index variables alone would reach 0.4.
    assert np.corrcoef(model.predict(new.X), new.truth.eta)[0, 1] > 0.65
    if name != "r_ranger" and "alpha" not in parameters:
        assert (model.effect_type_[:6] != "zero").all()
    elif outcome == "cox":
        curves = model.predict_survival_function(new.X[:3], [0, 0.5, 2])
        assert (curves[:, 0] == 1).all()
        assert (np.diff(curves) < 0).all()
    else:
        assert not hasattr(model, "effect_type_")


def test_grpreg_keeps_the_clinical_effects_when_it_selects_nothing():
    simulation = Simulation("cox", effects="none")
    model, new = fit_shipped("r_grpreg", simulation(150, 10, 1)), simulation(400, 10, 2)
    assert set(model.effect_type_) == {"zero"}
    assert np.corrcoef(model.predict(new.X), new.truth.eta)[0, 1] > 0.9


def test_susie_puts_two_identical_features_in_one_set():
    data = Simulation(effects="six", signal=2)(300, 20, 1)
    data.X["x20"] = data.X["x1"]
    sets = fit_shipped("r_susie", data).effect_sets(0.9)
    expected = [["x1", "x20"], *([f"x{j}"] for j in range(2, 7))]
    assert sorted(map(sorted, sets["features"])) == expected
    assert sets["proba"].min() >= 0.9
    assert sets["min_correlation"].min() == pytest.approx(1)


def test_the_example_of_the_docs_runs_in_compare(tmp_path):
    need("Rscript")
    page = (ROOT / "docs" / "r-methods.md").read_text("utf-8")
    for text, name in re.findall(r"^```\w+\n(# file: (\S+).*?)^```$", page, re.M | re.S):
        (tmp_path / name).write_text(text.replace("keep: 15", "keep: 2"))
    flags = (*CONTINUOUS, "--methods", tmp_path / "top_genes.yaml", "--splits", 2, "--jobs", 1)
    result = sivc_command(
        "compare", *two_files(tmp_path, patients()), *flags, "--out", tmp_path / "o"
    )
    assert result.status == 0, result.err
    summary = pd.read_csv(tmp_path / "o" / "summary.csv").iloc[0]
    assert summary["ns"] == 2
    assert summary["r2"] > 0.1
