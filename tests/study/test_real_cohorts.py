"""Real cohorts as scenarios, and effects planted in them."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from command_line import patients, two_files
from lifelines import CoxPHFitter
from sklearn import metrics
from sksurv.linear_model import CoxPHSurvivalAnalysis
from sksurv.metrics import concordance_index_ipcw, integrated_brier_score
from study_support import ROOT

from sivc_study import Planted, RealCohort, StudyError, run_study
from sivc_study._config.cohorts import cohorts_in
from sivc_study._scenarios import reading

pytestmark = pytest.mark.usefixtures("in_process")
FILES = ["clinical.csv", "expression.tsv"]
SURVIVAL = {"time": "days", "event": "dead", "index": ["age", "stage"], "linear": ["sex"]}
CLINICAL = ["age", "stage", "sex=male"]


def scenario(folder, table=None, name="kidney", **data):
    folder.mkdir(exist_ok=True)
    two_files(folder, patients() if table is None else table)
    lines = [f"  {key}: {value}" for key, value in ({"files": FILES} | (data or SURVIVAL)).items()]
    (folder / f"{name}.yaml").write_text("\n".join(["defaults: [real]", "data:", *lines]))
    return f"scenario={folder / name}.yaml"


def test_each_cross_validation_holds_out_every_patient_once(tmp_path):
    two_files(tmp_path, patients())
    cohort = RealCohort(files=FILES, **SURVIVAL)
    tests = [cohort.split(replicate)[1] for replicate in range(1, 11)]
    for repeat in (tests[:5], tests[5:]):
        assert sorted(name for test in repeat for name in test.X.index) == sorted(
            patients().patient
        )
        assert np.ptp([test.y["event"].sum() for test in repeat]) <= 1
    assert set(tests[0].X.index) != set(tests[5].X.index)
    assert tests[0].roles == {"index": ["age", "stage"], "linear": ["sex=male"]}


def test_a_patients_samples_stay_on_one_side(tmp_path):
    table = patients()
    table["patient"] = [f"TCGA-AA-{n // 2:04}-0{1 + 5 * (n % 2)}" for n in range(len(table))]
    two_files(tmp_path, table)
    train, test = RealCohort(files=FILES, sample_types=[1, 6], **SURVIVAL).split(2)
    assert (len(train.X), len(test.X)) == (160, 40)
    assert set(train.X.index.str[:12]).isdisjoint(test.X.index.str[:12])


def test_the_test_rows_have_no_say_in_the_preparation(tmp_path):
    table = patients()
    table.loc[::7, "GENE1"] = np.nan
    data = {"files": FILES, "response": "marker", "index": ["age"], "screen": 3}
    two_files(tmp_path, table)
    train, test = RealCohort(**data).split(1)
    held = table.patient.isin(test.X.index)
    table.loc[held, "marker"] = 100 * table.GENE8
    table.loc[held, "GENE1"] += 50
    two_files(tmp_path, table)
    pd.testing.assert_frame_equal(RealCohort(**data).split(1)[0].X, train.X)
    assert len(train.features) == 3


def test_the_survival_metrics_are_those_of_other_libraries_on_the_same_folds(tmp_path, monkeypatch):
    reads, read = [], reading.read_cohort
    monkeypatch.setattr(reading, "read_cohort", lambda *given: reads.append(1) or read(*given))
    run = run_study(
        scenario(tmp_path / "elsewhere"), "methods=[clinical,elastic_net]", "replicates=3"
    )
    assert len(reads) == 1
    os.chdir("elsewhere")
    train, test = RealCohort(files=FILES, **SURVIVAL).split(1)
    model = CoxPHSurvivalAnalysis(ties="efron").fit(train.X[CLINICAL], train.y)
    risk, times = model.predict(test.X[CLINICAL]), np.quantile(train.y["time"], [0.1, 0.9])
    times = np.linspace(*times, 50)
    survival = [curve(times) for curve in model.predict_survival_function(test.X[CLINICAL])]
    held_out = pd.DataFrame(test.y).assign(risk=risk)
    recalibrated = CoxPHFitter().fit(held_out, "time", "event")
    slope = recalibrated.params_["risk"]
    expected = {
        "c_index": model.score(test.X[CLINICAL], test.y),
        "uno_c": concordance_index_ipcw(train.y, test.y, risk, times[-1])[0],
        "brier": integrated_brier_score(train.y, test.y, survival, times),
        "calibration_slope": slope,
        "log_likelihood": recalibrated.score(held_out.assign(risk=risk / slope)),
    }
    found = run.replicates.query("method == 'clinical'")
    assert found.iloc[0][list(expected)].to_dict() == pytest.approx(expected, rel=1e-3)

    summary = run.summary.set_index(["method", "metric"])
    corrected = found.c_index.std() * np.sqrt(1 / 3 + 1 / 4)
    assert summary.mcse["clinical", "c_index"] == pytest.approx(corrected)
    assert summary.value["elastic_net", "stability"] <= 1
    assert not {"sen", "fdr", "mse"} & set(run.summary.metric)
    assert (run.config["n"], run.config["p"], run.folder.name) == (200, 8, "kidney")


def test_continuous_and_binary_metrics_are_scikit_learns(tmp_path):
    from sklearn.linear_model import LinearRegression, LogisticRegression

    table = patients().assign(weight=1 + np.arange(200) % 3)
    for response in ("marker", "response"):
        data = {"response": response, "index": ["age", "stage"], "weights": "weight"}
        words = scenario(tmp_path, table[["weight", *patients()]], response, **data)
        row = run_study(words, "methods=[clinical]", "replicates=1").replicates.iloc[0]
        train, test = RealCohort(files=FILES, **data).split(1)
        fitted, new = (part.X[["age", "stage"]] for part in (train, test))
        if response == "marker":
            model = LinearRegression().fit(fitted, train.y, train.sample_weight)
            mean, scores = model.predict(new), {"r2": "r2_score", "mse": "mean_squared_error"}
        else:
            model = LogisticRegression(C=1e9, tol=1e-9).fit(fitted, train.y, train.sample_weight)
            mean = model.predict_proba(new)[:, 1]
            scores = {"auc": "roc_auc_score", "brier": "brier_score_loss"}
        for name, function in scores.items():
            expected = getattr(metrics, function)(test.y, mean, sample_weight=test.sample_weight)
            assert row[name] == pytest.approx(expected, rel=1e-4)


def test_fits_follow_the_files_content_and_not_their_place(tmp_path):
    words = ("methods=[clinical]", "replicates=2", "out=run")
    run_study(scenario(tmp_path / "here"), *words)
    assert run_study(scenario(tmp_path / "there"), *words).config["run"]["computed"] == 0
    changed = patients().assign(age=lambda table: table.age[::-1].to_numpy())
    assert run_study(scenario(tmp_path / "there", changed), *words).config["run"]["computed"] == 2


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["data.time=dayz"], "'dayz'.*Did you mean 'days'"),
        (["data.folds=90"], r"events, too few for 90 folds.*Use data.folds=\d+"),
        (["data.folds=1"], "data.folds must be a whole number, 2 or more"),
        (["data.outcome=marker"], "data.response"),
        (["data.screen=many"], "data.screen: 'many' is not a whole number"),
        (["data.transform=sqrt"], "data.transform: 'sqrt' is not one of log2"),
        (["data.clip=3"], "data.clip: 3 is not true or false"),
        (["data.components=3"], "data.components counts those of data.index_pcs"),
        (["data.event_value=false"], "has no value 'false'.*Give data.event_value one of"),
        (["data.files=[absent.csv]"], "absent.csv does not exist"),
        (["methods=[oracle]"], "needs the truth"),
        (["scenario=kirc"], "cohorts=FOLDER"),
    ],
)
def test_a_wrong_request_is_refused_before_any_fit(tmp_path, words, message):
    first = [] if words[0].startswith("scenario") else [scenario(tmp_path)]
    with pytest.raises(StudyError, match=message):
        run_study(*first, *words)
    assert not Path("results").exists()


def test_a_folder_adds_its_cohorts_and_an_optional_method_runs_where_it_can(tmp_path):
    folder = tmp_path / "more"
    scenario(folder)
    scenario(folder, name="marker", response="marker", index=["age"])
    (folder / "ols.yaml").write_text("estimator: {gaussian: sklearn.linear_model.LinearRegression}")
    methods = "methods=[clinical,{method:more/ols.yaml,optional:true}]"
    run = run_study("cohorts=more", methods, "replicates=1")
    pairs = [("kidney", "clinical"), ("marker", "clinical"), ("marker", "ols")]
    assert list(zip(run.replicates.scenario, run.replicates.method, strict=True)) == pairs
    assert run_study(f"study={run.folder / 'config.yaml'}").config["run"]["computed"] == 0


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("gse7390", (198, 51, 76)),
        ("nki70", (144, 48, 70)),
        ("ovarian", (910, 544, 158)),
        ("gse4335", (115, 38, 12793)),
        ("gse1992", (124, 35, 15528)),
    ],
)
def test_the_public_cohorts_have_their_published_sizes(name, counts):
    cohort = RealCohort(public=name)
    assert (cohort.n, cohort.events, cohort.p) == counts


def test_the_tcga_cohorts_are_found_in_their_folder():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir() and os.environ.get("CI", "").lower() != "true":
        pytest.skip("the TCGA files are absent")
    assert len(cohorts_in(str(folder))) == 19
    words = ("scenario=paad", f"cohorts={folder / 'pan_cancer'}", "methods=[clinical]")
    record = run_study(*words, "replicates=1").config["cells"][0]
    assert (record["n"], record["cohort"]["events"]) == (162, 89)


def test_planted_effects_are_the_ones_that_the_truth_names():
    settings = {"cohort": {"public": "gse7390"}, "effects": "six"}
    data = Planted(**settings)(198, 30, seed=1)
    effects = pd.Series(np.linalg.lstsq(data.X, data.truth.eta)[0], data.X.columns)[data.features]
    assert effects[list(data.truth.effect_type)].tolist() == pytest.approx([0.3, -0.3] * 3)
    assert np.abs(effects.drop(list(data.truth.effect_type))).max() < 1e-9
    assert len(data.X.drop_duplicates()) == 198
    dense = Planted(**settings, background=0.7)(198, 30, seed=1)
    assert np.std(dense.truth.eta - data.truth.eta) == pytest.approx(0.7)
