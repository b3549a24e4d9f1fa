"""What would give a wrong or misleading figure without a word."""

import re
import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from statsmodels.stats.proportion import proportion_confint
from study_support import SMALL, TOY, need

from sivc._evaluation.predictions import Prediction
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._evaluation.selection import selected_effects
from sivc._rivals.r_session import end_all
from sivc_study import Dataset, Truth, load_run, manuscript_table, run_study
from sivc_study._cli import main
from sivc_study._output.description import definitions
from sivc_study._output.view import settings_of

pytestmark = pytest.mark.usefixtures("in_process")
BASE = (*SMALL, f"methods=[{TOY}]", "replicates=3", "out=run")
X = pd.DataFrame(np.eye(3), columns=["a", "b", "c"])
RANKED = pd.DataFrame({"name": list("abc"), "kind": ["zero", "zero", "varying"]})[::-1]


def selected(**attributes):
    return selected_effects(SimpleNamespace(**attributes), X, list(X))


@pytest.mark.parametrize(
    "attributes",
    [
        {"effect_type_": RANKED.set_index("name")["kind"]},
        {"effect_type_": dict(RANKED.to_numpy())},
        {"effect_type_": RANKED.set_index("name")["kind"], "features_": list("bac")},
        {"effect_type_": RANKED["kind"], "features_": RANKED["name"]},
        {"effect_type_": pd.Series(["zero", "zero", "varying"])},
    ],
)
def test_effect_types_are_matched_by_name(attributes):
    assert selected(**attributes) == {"c": "varying"}


@pytest.mark.parametrize(
    ("attributes", "message"),
    [
        ({"effect_type_": pd.Series("zero", list("abC"))}, "unknown labels 'C'"),
        ({"effect_type_": pd.Series("zero", list("ab"))}, "lacks 'c'"),
        ({"effect_type_": pd.Series("zero", list("abcc"))}, "repeats 'c'"),
        ({"effect_type_": RANKED["kind"]}, "unknown labels '2'"),
        ({"effect_type_": ["constant"], "features_": ["A"]}, "features_ has 'A'"),
        ({"effect_type_": ["constant", "zero"], "features_": ["a", "a"]}, "repeats 'a'"),
    ],
)
def test_names_that_do_not_match_are_refused(attributes, message):
    with pytest.raises(ValueError, match=message):
        selected(**attributes)


def test_coefficients_are_matched_by_name():
    assert selected(coef_=pd.Series([1, 0, 0], list("cab"))) == {"c": "constant"}
    with pytest.warns(ScoringWarning, match="unknown labels 'const'"):
        assert selected(coef_=pd.Series([1, 0, 0], ["const", "a", "b"])) is None


@pytest.mark.parametrize(
    ("labels", "expected"), [([2, 0, 1], [2, 3, 1]), ([7, 7, 0], [1, 2, 3]), (None, [1, 2, 3])]
)
def test_predictions_are_matched_by_row_where_they_bear_the_rows_labels(labels, expected):
    model = SimpleNamespace(predict=lambda X: pd.Series([1, 2, 3], labels))
    assert Prediction(model, [X], None).eta.tolist() == expected


LABELLED = """
import pandas as pd
class Labelled:
    def __init__(self, index, step=1, suffix=""):
        self.index, self.step, self.suffix = index, step, suffix
    def fit(self, X, y):
        names = [name + self.suffix for name in self.index]
        self.beta_ = pd.Series([0.4, -0.3, 0.1, 0.8], names)[:: self.step]
    def predict(self, X): return X["x1"][:: self.step]
    def beta_intervals(self, level):
        return pd.DataFrame({"lower": self.beta_ - 0.1, "upper": self.beta_ + 0.1})
    def effect_sets(self, level): return pd.DataFrame({"features": [["x1" + self.suffix]]})
"""


def test_a_study_scores_a_method_alike_in_whatever_order_it_labels_its_results():
    Path("own.py").write_text(LABELLED)
    Path("own.yaml").write_text("estimator: own.Labelled")
    methods = "methods=[own.yaml,{method:own.yaml,step:-1},{method:own.yaml,suffix:z}]"
    run = run_study(*BASE, methods, "replicates=1")
    metrics = run.replicates[["mse", "index_alignment", "set_sen"]].to_numpy()
    assert metrics[0].tolist() == metrics[1].tolist()
    assert metrics[0, 1] > 0.98
    assert np.isnan(metrics[2, 1:]).all()
    plain, turned = np.split(run.estimates[["value", "lower", "upper"]].to_numpy(), 2)
    assert plain.tolist() == turned.tolist()
    warned = " ".join(run.warnings.example)
    assert "beta_ has the unknown labels 'u1z'" in warned
    assert "effect_sets has 'x1z'" in warned


def test_a_true_direction_is_matched_by_name():
    def beta(given):
        return Dataset(X, None, "gaussian", {"index": ["a", "b"]}, Truth(0, {}, given)).truth.beta

    assert beta(pd.Series({"b": 0.6, "a": 0.8})).tolist() == [0.8, 0.6]
    with pytest.raises(ValueError, match="unknown labels 'c'"):
        beta({"a": 0.6, "c": 0.8})


def test_until_goes_on_after_a_batch_without_an_event():
    run = run_study(*BASE, "replicates=10", "until.metric=any_varying", "until.mcse=0.06")
    count = len(run.replicates)
    assert not run.replicates.any_varying.any()
    before, after = (proportion_confint(0, n, method="wilson")[1] for n in (count - 10, count))
    assert after <= 1.96 * 0.06 < before


@pytest.mark.parametrize("change", ["number", "another's file", "model"])
def test_what_was_changed_in_the_store_is_fitted_again(change, capsys):
    first = run_study(*BASE)
    (result,), (model,) = (list(Path("run/store").rglob(name)) for name in ("2.json", "2.model"))
    if change == "number":
        result.write_text(result.read_text().replace('"mse":', '"mse":1'))
    elif change == "another's file":
        shutil.copy(result.with_name("1.json"), result)
    else:
        result.unlink()
        shutil.copy(model.with_name("1.model"), model)
    again = run_study(*BASE)
    assert again.config["run"]["computed"] == 1
    assert again.summary.equals(first.summary)
    assert re.search(r"changed in the store.*2\.(json|model)", capsys.readouterr().err)


def cut(text):
    return "".join(text.splitlines(keepends=True)[:-1])


@pytest.mark.parametrize(
    ("name", "damage", "message"),
    [
        ("replicates.csv", cut, "replicates.csv has 2 of the 3 fits of toy"),
        ("replicates.csv", lambda text: text.replace(",0.", ",1.", 1), "differ on"),
        ("summary.csv", cut, "summary.csv lacks"),
    ],
)
def test_a_record_that_disagrees_with_itself_is_refused_and_mended(name, damage, message, capsys):
    run_study(*BASE)
    Path("run", name).write_text(damage(Path("run", name).read_text()))
    assert main(["--rebuild", "run"]) == 2
    assert message in capsys.readouterr().err
    assert run_study(*BASE).config["run"]["computed"] == 0
    assert len(load_run("run").replicates) == 3


def test_a_metric_that_a_spreadsheet_would_run_keeps_its_name():
    Path("mine.py").write_text("def logs(model, train, test): return {'-log p': 2}")
    assert run_study(*BASE, "metrics=[mine.logs]").replicates["-log p"].tolist() == [2] * 3


def test_a_table_shows_the_sizes_in_which_its_scenarios_differ():
    for name, n, p in (("narrow", 90, 20), ("wide", 120, 30)):
        Path(f"{name}.yaml").write_text(f"generator: sivc_study.Simulation\nn: {n}\np: {p}")
    words = [word for word in BASE if not word.startswith(("n=", "p="))]
    run = run_study(*words, "scenario=narrow.yaml,wide.yaml")
    table = " ".join(manuscript_table(run, metrics=["mse"], format="markdown").split())
    for row in ("| Scenario | n | p |", "| narrow | 90 | 20 |", "| wide | 120 | 30 |"):
        assert row in table


@pytest.mark.parametrize(("n", "told"), [(198, False), (199, True)])
def test_repeating_a_cohorts_patients_is_told(n, told, capsys):
    Path("real.yaml").write_text("generator: sivc_study.Planted\ndata: {cohort: {public: gse7390}}")
    run = run_study(*BASE, "scenario=real.yaml", f"n={n}", "replicates=1")
    for text in (capsys.readouterr().err, str(definitions(settings_of(run)))):
        assert ("has 198 patients, so a data set of 199 repeats them" in text) == told


def test_the_report_defines_a_generator_by_its_own_words():
    Path("mine.yaml").write_text("# My scenario.\ngenerator: mine.draw")
    Path("mine.py").write_text(
        "from sivc_study import Simulation\n"
        "def draw(n, p, seed):\n    'My own\\nworld.\\n\\nMore.'\n"
        "    return Simulation()(n, p, seed)"
    )
    ((text,),) = definitions(settings_of(run_study(*BASE, "scenario=mine.yaml")))["scenarios"]
    assert " My scenario. My own world. " in text


def test_an_r_method_is_defined_by_its_comment_and_cannot_name_a_column_twice(request):
    need("Rscript")
    request.addfinalizer(end_all)
    Path("own.yaml").write_text("script: own.R")
    Path("own.R").write_text(
        "#' Nothing\n#' at all.\n\n# Not this.\nfit <- function(x, y) 0\n"
        "predict <- function(model, x) x[, 1]\n"
        "selected <- function(model) c(x1 = 'varying', x1 = 'zero')\n"
    )
    run = run_study(*BASE, "methods=[own.yaml]", "replicates=1")
    assert definitions(settings_of(run))["methods"][0][1] == "Nothing at all."
    assert "selected() names 'x1' twice" in run.replicates.error[0]
