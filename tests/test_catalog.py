"""One declaration serves the commands, the study and the docs."""

import runpy
from pathlib import Path

import pandas as pd
import pytest
from command_line import (
    CONTINUOUS,
    assert_refused,
    fit,
    patients,
    read_csv,
    sivc_command,
    two_files,
)
from sklearn.linear_model import LinearRegression
from study_support import ROOT, SMALL

import sivc
from sivc._evaluation import metrics
from sivc_study import Simulation, _runner, load_run, run_study
from sivc_study._output.layout import lay_out
from sivc_study._output.view import settings_of

TABLE = patients()


@pytest.fixture(autouse=True)
def here(monkeypatch, tmp_path):
    monkeypatch.setattr(_runner, "_write_outputs", lambda run: None)
    monkeypatch.chdir(tmp_path)


def test_the_page_is_current():
    script = runpy.run_path(ROOT / "scripts" / "catalog_page.py")
    assert script["TARGET"].read_text("utf-8") == script["page"](), "Run scripts/catalog_page.py"


def test_a_stage_under_its_own_name_is_that_stage_of_the_papers_method():
    stages = {
        "unweighted": ("proposed", False),
        "weighted": ("proposed", True),
        "lasso": ("main", False),
        "adaptive_lasso": ("main", True),
        "lasso-interactions": ("interaction", False),
    }
    names = ",".join(["proposed", "main", "interaction", "clinical", *stages])
    run = run_study(*SMALL, "replicates=1", f"methods=[{names}]", "out=run")
    errors = run.replicates.set_index(["method", "weighted"]).mse
    for name, stage in stages.items():
        assert errors[name].to_dict() == {stage[1]: pytest.approx(errors[stage], rel=1e-6)}
    data, held_out = Simulation()(100, 20, 1), Simulation()(200, 20, 0)
    index = data.roles["index"]
    eta = LinearRegression().fit(data.X[index], data.y).predict(held_out.X[index])
    assert errors["clinical", False] == pytest.approx(((eta - held_out.truth.eta) ** 2).mean())

    (table,) = lay_out(settings_of(run), 1)
    assert (len(table.heads), len(table.sections)) == (len(errors), 1)
    assert all(cell.value for cell in dict(table.rows)["MSE",])


def test_the_papers_layout_holds_only_methods_with_two_stages():
    staged, others = lay_out(settings_of(load_run(ROOT / "tests" / "released" / "run")), 1)
    assert [title for title, _ in staged.sections] == ["Unweighted", "Weighted"]
    assert [head for _, head in staged.heads] == ["Proposed", "Main", "Interaction"]
    assert (others.heads, len(others.sections)) == ([("", "Spike-slab")], 1)


def test_a_declared_metric_reaches_the_studys_tables(monkeypatch):
    metric = metrics.Metric("spread", "Spread", "The SD of η.", None, lambda trial: trial.eta.std())
    monkeypatch.setitem(metrics.METRICS, "spread", metric)
    monkeypatch.setattr(_runner, "run_locally", lambda run, tasks, *_: ((t, run(t)) for t in tasks))
    run = run_study(*SMALL, "replicates=2", "methods=[lasso,clinical]", "out=run")
    assert (run.replicates.spread > 0).all()
    assert "spread" in set(run.differences.metric)


@pytest.mark.parametrize(
    ("name", "oracle"),
    [
        ("main", sivc.LassoRegressor(["age", "stage"], adaptive=False)),
        ("adaptive_lasso_interactions", sivc.LassoRegressor(["age", "stage"], interactions=True)),
        ("clinical", LinearRegression()),
    ],
)
def test_fit_takes_a_baseline_and_its_model_predicts(tmp_path, name, oracle):
    assert fit(tmp_path, TABLE, *CONTINUOUS, "--method", name).status == 0
    X = TABLE.filter(regex="^(age|stage)$" if name == "clinical" else "^(age|stage|GENE.)$")
    found = sivc_command("predict", "out/model.json", "clinical.csv", "expression.tsv").table()
    expected = pd.Series(oracle.fit(X, TABLE["marker"]).predict(X), TABLE["patient"])
    assert found["prediction"].tolist() == pytest.approx(expected[found["patient"]].tolist())
    assert read_csv("out/index.csv").empty


FRAGILE = """
import os
from sklearn.linear_model import LinearRegression

class Fragile(LinearRegression):
    def fit(self, X, y):
        os._exit(1)
"""


def compare(folder, methods):
    flags = (*CONTINUOUS, "--splits", 1, "--jobs", 1, "--methods", methods)
    return sivc_command("compare", *two_files(folder, TABLE), *flags, "--out", "out")


def test_compare_takes_a_plug_in_whose_death_costs_only_its_own_fit(tmp_path):
    Path("fragile.py").write_text(FRAGILE)
    Path("fragile.yaml").write_text("estimator: fragile.Fragile")
    Path("plain.yaml").write_text("estimator: sklearn.linear_model.LinearRegression")
    result = compare(tmp_path, "clinical,fragile.yaml,plain.yaml")
    assert result.status == 1
    assert "fragile failed in 1 split: WorkerDied" in result.err
    scores = read_csv("out/splits.csv").set_index("method")["value"]
    assert scores["plain"] < scores["clinical"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("estimator: absent.Class", "cannot be imported"),
        ("estimator: {cox: sivc.SIVCCox}", "mine does not take --family gaussian"),
        ("method: lasso\nparams: {nots: 3}", "mine cannot be set up"),
        ("method: laso", "Did you mean lasso?"),
    ],
)
def test_compare_refuses_a_wrong_file_before_it_fits(tmp_path, content, message):
    Path("mine.yaml").write_text(content)
    assert_refused(compare(tmp_path, "mine.yaml"), message)
