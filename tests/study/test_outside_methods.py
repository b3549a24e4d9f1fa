"""Other people's estimators are read as they mean it, and users' metrics are functions."""

from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from sklearn.decomposition import PCA
from sklearn.feature_selection import SelectKBest, f_regression
from sklearn.linear_model import LinearRegression
from sklearn.pipeline import make_pipeline
from sksurv.ensemble import ComponentwiseGradientBoostingSurvivalAnalysis
from sksurv.linear_model import CoxnetSurvivalAnalysis
from study_support import SMALL, need, orderable

from sivc._evaluation.metrics import Known, Trial, score
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._evaluation.selection import selected_effects
from sivc._rivals.r_session import end_all
from sivc_study import Simulation, StudyError, run_study

pytestmark = pytest.mark.usefixtures("in_process")
STRONG = (*SMALL, "data.effects=six", "data.signal=2", "replicates=1")


def method(name, text):
    Path(f"{name}.yaml").write_text(text)
    return f"{name}.yaml"


@pytest.mark.parametrize(
    ("scenario", "estimator", "absent"),
    [
        ("aft", "sksurv.linear_model.CoxPHSurvivalAnalysis", "mse"),
        ("cox", "sksurv.linear_model.CoxPHSurvivalAnalysis", ""),
        ("cox", "sksurv.linear_model.IPCRidge", "mse brier log_likelihood"),
        ("aft", "sksurv.linear_model.IPCRidge", "brier log_likelihood"),
        (
            "cox",
            "sksurv.ensemble.RandomSurvivalForest\nparams: {n_estimators: 30}",
            "mse log_likelihood",
        ),
        ("cox", "lifelines.WeibullAFTFitter", "mse log_likelihood"),
        ("binary", "sklearn.svm.LinearSVC", "mse brier log_likelihood"),
    ],
)
def test_a_known_library_is_read_in_its_direction_and_on_its_scale(scenario, estimator, absent):
    methods = f"methods=[{method('outside', f'estimator: {estimator}')}]"
    run = run_study(f"scenario={scenario}", *STRONG, methods, "metrics=[brier,log_likelihood]")
    values = run.summary.set_index("metric").value
    assert values["c_index"] > 0.6
    assert {"mse", "brier", "log_likelihood"} - set(values.index) == set(absent.split())
    assert "ScoringWarning" not in set(run.warnings.category)


def test_a_reversed_method_is_warned_of_until_it_declares_what_it_predicts(capsys):
    Path("late.py").write_text(
        "from sksurv.linear_model import IPCRidge\n"
        "class Late:\n"
        "    def fit(self, X, y): self.model = IPCRidge().fit(X, y)\n"
        "    def predict(self, X): return self.model.predict(X)\n"
    )
    words = ("scenario=cox", *STRONG, f"methods=[{method('late', 'estimator: late.Late')}]")
    before = run_study(*words).replicates.c_index[0]
    assert "may be read in the wrong direction" in capsys.readouterr().err
    method("late", "estimator: late.Late\npredicts: time")
    run = run_study(*words)
    assert run.replicates.c_index[0] == pytest.approx(1 - before)
    assert run.warnings.empty
    assert run.config["run"]["computed"] == 0
    method("late", "estimator: late.Late\npredicts: times")
    with pytest.raises(StudyError, match="Did you mean time"):
        run_study(*words)


@pytest.mark.parametrize("scenario", ["gse7390", "cohort"])
def test_a_cox_model_of_lifelines_agrees_with_clinical(scenario):
    plugin = method("lifelines_cox", "estimator: lifelines.CoxPHFitter\nfeatures: false")
    names = ["c_index", "uno_c", "brier", "log_likelihood", "calibration_slope"]
    words = (f"methods=[clinical,{plugin}]", f"metrics=[{','.join(names)}]", "replicates=1")
    rows = run_study(f"scenario={scenario}", *SMALL, *words).replicates[names]
    # lifelines draws a line between the steps of a curve, and ignores the entry in its baseline.
    tolerances = [1e-6, 1e-6, 0.02, 1e-4, 1e-3]
    assert (rows.diff().iloc[1].abs() < tolerances).all(), rows


def test_selections_are_read_from_paths_boosting_and_selectors():
    data = Simulation("cox", effects="six", signal=3)(200, 20, 1)
    signals = set(data.truth.effect_type)
    for model in (
        CoxnetSurvivalAnalysis(n_alphas=5, alpha_min_ratio=0.4),
        ComponentwiseGradientBoostingSurvivalAnalysis(n_estimators=80),
    ):
        assert set(selected_effects(model.fit(data.X, data.y), data.X, data.features)) == signals
    model = make_pipeline(SelectKBest(f_regression, k=6), LinearRegression())
    model.fit(data.X, data.truth.eta)
    assert set(selected_effects(model, data.X, data.features)) == signals


def test_coefficients_that_say_nothing_give_a_reason_and_no_selection():
    data = Simulation()(60, 20, 1)
    models = {
        "not finite": SimpleNamespace(coef_=np.full(24, np.nan)),
        "3 values for 24 columns": SimpleNamespace(coef_=np.ones(3)),
        "PCA makes new columns": make_pipeline(PCA(), LinearRegression()).fit(data.X, data.y),
    }
    for reason, model in models.items():
        with pytest.warns(ScoringWarning, match=reason):
            assert selected_effects(model, data.X, data.features) is None


def test_sets_are_scored_by_the_signals_that_they_hold():
    sets = pd.DataFrame({"features": [["a", "x", "y"], ["z"], ["b", "c"]]})
    truth = Known(None, None, dict.fromkeys("abcd", "constant"), None, {})
    model = SimpleNamespace(effect_sets=lambda level: sets)
    found = score(Trial(model, None, None, None, np.zeros(1), None, truth))
    assert found == pytest.approx(
        {"sets": 3, "set_coverage": 2 / 3, "set_sen": 0.75, "set_size": 2}
    )


def test_an_r_scripts_errors_warnings_and_versions_reach_the_run_folder():
    need("Rscript")
    Path("mean.R").write_text(
        'fit <- function(x, y, fail = FALSE) { if (fail) stop("no luck"); warning("rough"); '
        "splines::bs(y); mean(y) }\npredict <- function(model, x) rep(model, nrow(x))"
    )
    methods = f"methods=[{method('mean', 'label: Mean')},{{method:mean.yaml,fail:true}}]"
    try:
        run = run_study(*STRONG, methods)
    finally:
        end_all()
    assert run.replicates.error.tolist() == ["", "RError: In R's fit: no luck"]
    assert run.warnings[["category", "example"]].to_numpy().tolist() == [["RWarning", "rough"]]
    assert run.config["versions"]["R splines"] == run.config["versions"]["R"]
    with pytest.raises(StudyError, match="Did you mean fail"):
        run_study(*STRONG, "methods=[{method:mean.yaml,fails:true}]")


OWN = """
def worst(model, train, test):
    return abs(model.predict(test.X) - test.y).max()

def sizes(model, train, test):
    return {"rows": len(train.y), "mse": len(test.y)}

def broken(model, train, test):
    return 1 / 0

def wordy(model, train, test):
    return "good"
"""


def test_a_metric_is_added_to_a_finished_run_without_fitting(tmp_path, capsys):
    words = (*orderable(tmp_path / "orders"), "replicates=2", "out=run")
    first = run_study(*words)
    for replicate in (1, 2):
        (tmp_path / "orders" / f"raise-{replicate}").touch()
    Path("mine.py").write_text(OWN)
    run = run_study(*words, "metrics=[r2,mine.worst,mine.sizes,mine.broken,mine.wordy]")
    assert (run.config["run"]["computed"], run.replicates.error.tolist()) == (0, ["", ""])
    pd.testing.assert_frame_equal(
        run.replicates[first.replicates.columns].drop(columns="warnings"),
        first.replicates.drop(columns="warnings"),
    )
    means = run.summary.set_index("metric").value
    assert (means["rows"], means["sizes_mse"]) == (100, 200)
    assert means["worst"] > 1 > means["r2"]
    said = capsys.readouterr().err
    assert "The metric broken failed, in line 9 of mine (ZeroDivisionError" in said
    assert "The metric wordy must give a number" in said


def test_without_kept_models_a_new_metric_fits_again(tmp_path):
    words = (*orderable(tmp_path / "orders"), "replicates=1", "keep_models=false")
    assert not (run_study(*words).folder / "store" / "models").exists()
    assert run_study(*words, "metrics=[r2]").config["run"]["computed"] == 1


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("bier", "Did you mean brier"),
        ("absent.metric", "cannot be imported"),
        ("os.getcwd", r"must take \(model, train, test\)"),
        ("mine.seconds", "have a column seconds already"),
    ],
)
def test_a_wrong_metric_is_refused(entry, message):
    with pytest.raises(StudyError, match=message):
        run_study(*SMALL, f"metrics=[{entry}]")


def test_a_value_that_r_would_replace_is_refused_before_any_fit():
    need("Rscript")
    with pytest.raises(StudyError, match="r_glmnet refuses a value: alpha >1"):
        run_study(*SMALL, "methods=[r_glmnet]", "fit.alpha=2", "out=run")
    assert not Path("run").exists()
