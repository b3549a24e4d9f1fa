"""From files to predictions, the command line gives what the library gives."""

import numpy as np
import pandas as pd
import pytest
from command_line import (
    CONTINUOUS,
    GENES,
    SURVIVAL,
    assert_refused,
    fit,
    patients,
    read_csv,
    sivc_command,
    two_files,
)

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import MarginalScreen

pytestmark = pytest.mark.usefixtures("no_pictures")
TABLE = patients().assign(
    site=np.tile(["Bern", "Lyon"], 100),
    weight=np.tile([1.0, 2, 3, 1], 50),
    years=np.tile([1.0, 2, 4, 0.5], 50),
    visits=make_cohort(200, 8, outcome="poisson")[1],
    bmi=np.random.default_rng(1).normal(25, 3, 200),
    start=lambda table: (table["days"] * np.tile([0, 0.5], 100)).astype(int),
)
INDEX = ["age", "stage"]
Y = {"days": TABLE[["days", "dead"]], "response": TABLE["response"] == "yes"}

# The flags, and the estimator that they stand for, with its columns beyond the genes.
VARIANTS = {
    "": (sivc.SpikeSlabCox(INDEX), []),
    "--fdr 0.2 --ties breslow --seed 3": (
        sivc.SpikeSlabCox(INDEX, fdr=0.2, ties="breslow", random_state=3),
        [],
    ),
    "--outcome response": (sivc.SpikeSlabClassifier(INDEX), []),
    "--outcome marker --linear bmi": (sivc.SpikeSlabRegressor(INDEX, linear=["bmi"]), ["bmi"]),
    "--outcome response --method weighted": (sivc.SIVCClassifier(INDEX), []),
    "--method unweighted --starts 2": (sivc.SIVCCox(INDEX, adaptive=False, starts=2), []),
    "--outcome marker --penalty scad,mcp --criterion ebic --penalty-norm frozen": (
        sivc.SIVCRegressor(INDEX, penalty=("scad", "mcp"), criterion="ebic", penalty_norm="frozen"),
        [],
    ),
    "--outcome marker --degree 1,3 --knots 5": (
        sivc.SIVCRegressor(INDEX, degree=[1, 3], knots=5),
        [],
    ),
    "--outcome marker --criterion cv --cv 3": (sivc.SIVCRegressor(INDEX, criterion="cv", cv=3), []),
    "--outcome marker --index-penalty auto": (sivc.SIVCRegressor(INDEX, index_penalty="auto"), []),
    "--outcome marker --second-index bmi": (sivc.SIVCRegressor([INDEX, ["bmi"]]), ["bmi"]),
    "--outcome visits --exposure years": (sivc.SIVCPoisson(INDEX, exposure="years"), ["years"]),
    "--entry start --linear start": (
        sivc.SpikeSlabCox(INDEX, linear="start", entry="start"),
        ["start"],
    ),
    "--family aft-weibull": (sivc.SIVCAFT(INDEX, distribution="weibull"), []),
    "--family additive": (sivc.SIVCAdditiveHazards(INDEX), []),
    "--strata site --entry start --weights weight": (
        sivc.SIVCCox(INDEX, strata="site", entry="start"),
        ["site", "start"],
    ),
}


@pytest.mark.parametrize("flags", VARIANTS)
def test_each_variant_equals_the_library(tmp_path, flags):
    estimator, columns = VARIANTS[flags]
    words = flags.split()
    outcome = words[1] if "--outcome" in words else "days"
    survival = SURVIVAL[:4] if outcome == "days" else ()
    result = fit(tmp_path, TABLE, "--index", "age,stage", *survival, *words)
    assert result.status == 0, result.err
    X = TABLE[[*INDEX, *columns, *GENES]]
    weights = {"sample_weight": TABLE["weight"]} if "--weights" in words else {}
    model = estimator.fit(X, Y.get(outcome, TABLE[outcome]), **weights)

    effects = read_csv(tmp_path / "out/effects.csv").set_index("feature")
    assert effects["effect_type"][GENES].tolist() == model.effect_type_.tolist()
    summary = model.summary().set_index("feature")
    pd.testing.assert_frame_equal(effects[: len(summary)][summary.columns], summary)
    np.testing.assert_allclose(effects["feature_sd"][GENES], X[GENES].std())
    np.testing.assert_allclose(
        read_csv(tmp_path / "out/index.csv")["loading"], np.hstack(model.beta_)
    )
    np.testing.assert_allclose(
        read_csv(tmp_path / "out/linear.csv")["effect"], model.linear_effects_
    )

    new = tmp_path / "new.csv"  # one file, with its columns reversed and no outcome or entry
    TABLE.drop(columns=outcome if "--linear" in words else [outcome, "start"]).iloc[:, ::-1].to_csv(
        new, index=False
    )
    times = ["--times", "0,365,1e3"] if survival else []
    table = sivc_command("predict", tmp_path / "out/model.json", new, *times).table()
    assert table["patient"].tolist() == TABLE["patient"].tolist()
    if outcome == "response":
        assert (table["prediction"] == "yes").tolist() == model.predict(X).tolist()
        probabilities = table[["probability_no", "probability_yes"]]
        np.testing.assert_allclose(probabilities, model.predict_proba(X), atol=1e-9)
    else:
        np.testing.assert_allclose(table["prediction"], model.predict(X), atol=1e-9)
    if survival:
        curves = table[["survival_0", "survival_365", "survival_1000"]]
        expected = model.predict_survival_function(X, [0, 365, 1000])
        np.testing.assert_allclose(curves, expected, atol=1e-9)


def test_the_example_runs_as_its_help_says_and_finds_the_simulated_effects(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = sivc_command("--help").out.split("to try it:")[1].replace("\\\n", "").strip()
    *_, fitted, predicted = (sivc_command(*line.split()[1:]) for line in lines.splitlines())
    assert "400 samples, 274 events" in fitted.out
    types = read_csv("demo/fit/effects.csv").set_index("feature")["effect_type"]
    assert types[GENES[:5]].tolist() == ["constant"] * 3 + ["varying"] * 2
    index = read_csv("demo/fit/index.csv")
    np.testing.assert_allclose(index["loading"], [0.8, 0.6], atol=0.1)
    assert index["loading"].between(index["lower"], index["upper"]).all()
    assert len(predicted.table()) == 5
    assert sivc_command("example", "demo").status == 0
    (tmp_path / "demo/clinical.csv").write_text("mine")
    assert_refused(sivc_command("example", "demo"), "clinical.csv exists")


def test_preparation_is_fitted_once_and_remembered(tmp_path):
    rng = np.random.default_rng(1)
    table = TABLE.assign(GENE6=0.0, GENE7=np.where(np.arange(200) < 90, np.nan, TABLE["GENE7"]))
    table.loc[0, "GENE1"] = np.nan
    files = [*two_files(tmp_path, table), tmp_path / "methylation.parquet"]
    pd.DataFrame(rng.normal(size=(200, 30)), table["patient"]).add_prefix("cg").to_parquet(files[2])
    flags = (
        "--outcome marker --linear sex --components 2 --drop-zeros 0.3 --screen 4 --method weighted"
    )
    out = tmp_path / "out"
    result = sivc_command("fit", *files, *flags.split(), "--index-pcs", files[2], "--out", out)
    assert result.status == 0, result.err
    assert read_csv(out / "index.csv")["variable"].tolist() == ["PC1", "PC2"]

    account = read_csv(out / "accounting.csv")
    reasons = account.query("action == 'dropped'").set_index("name")["reason"]
    assert "zero" in reasons["GENE6"]
    assert "missing" in reasons["GENE7"]
    assert account.query("action == 'imputed'")["name"].tolist() == ["GENE1", "P0001"]
    kept = read_csv(out / "effects.csv")["feature"].tolist()
    assert len(kept) == 4
    assert sorted([*kept, *reasons.index.intersection(GENES)]) == GENES

    everyone = sivc_command("predict", out / "model.json", *files).table()
    # One patient alone has no mean or components of their own, and needs no dropped gene.
    table.loc[[0], ["patient", "sex", *kept]].to_csv(tmp_path / "one.csv", index=False)
    alone = sivc_command("predict", out / "model.json", tmp_path / "one.csv", files[2])
    assert alone.table()["prediction"][0] == pytest.approx(everyone["prediction"][0])
    assert "Filled gaps in 1 column" in alone.err
    pipeline = sivc.load(out / "model.json")
    X = table.join(pd.read_parquet(files[2]), on="patient")[pipeline.feature_names_in_]
    np.testing.assert_allclose(pipeline.predict(X), everyone["prediction"], rtol=1e-12)


def test_preparation_by_screening_honours_the_weights(tmp_path):
    flags = ("--weights", "weight", "--screen", "3", "--method", "unweighted")
    assert "by chance" in fit(tmp_path, TABLE, *CONTINUOUS, *flags).err
    oracle = MarginalScreen(3, adjust_for=INDEX)
    oracle.fit(TABLE[[*INDEX, *GENES]], TABLE["marker"], sample_weight=TABLE["weight"])
    screen = sivc.load(tmp_path / "out/model.json")["screen"]
    np.testing.assert_allclose(screen.scores_, oracle.scores_)


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("model")
    flags = ("--linear", "sex", "--method", "weighted", "--missing=-999")
    assert fit(folder, TABLE, *CONTINUOUS, *flags).status == 0
    return folder / "out/model.json"


def predict(model, folder, table, *flags):
    return sivc_command("predict", model, *two_files(folder, table), *flags)


def test_prediction_names_what_is_missing_or_unseen(model, tmp_path):
    assert_refused(predict(model, tmp_path, TABLE.drop(columns="sex")), "no column 'sex'")
    renamed = TABLE.rename(columns={"GENE2": "OTHER"})
    assert_refused(predict(model, tmp_path, renamed), "no column 'GENE2'", "expression.tsv")
    unseen = TABLE.assign(sex=["male", "intersex"] * 100)
    assert_refused(predict(model, tmp_path, unseen), "clinical.csv, line 3", "'sex' is 'intersex'")
    assert_refused(predict(model, tmp_path, TABLE, "--times", "1"), "--times is for survival")
    assert_refused(sivc_command("predict", tmp_path / "absent.json", "x"), "absent.json")
    assert_refused(sivc_command("predict", tmp_path / "clinical.csv", "x"), "not a model file")


def test_prediction_accounts_for_incomplete_samples_and_warns_beyond_the_data(model, tmp_path):
    table = TABLE[:3].assign(age=[-999, 500, 60], sex="male")
    result = predict(model, tmp_path, table)
    assert result.table()["patient"].tolist() == ["P0002", "P0003"]
    assert "Dropped 1 sample (no value of age): 'P0001'" in result.err
    assert "Warning: 1 of 2 rows have an index beyond" in result.err


def test_prediction_goes_to_a_file_but_never_over_an_input(model, tmp_path):
    assert predict(model, tmp_path, TABLE, "--out", tmp_path / "new/p.csv").status == 0
    assert (tmp_path / "new/p.csv").read_text() == predict(model, tmp_path, TABLE).out
    assert_refused(predict(model, tmp_path, TABLE, "--out", tmp_path / "clinical.csv"), "an input")


def test_the_command_line_reads_a_model_that_the_library_saved(tmp_path):
    X = TABLE[[*INDEX, *GENES]]
    model = sivc.LassoClassifier(INDEX).fit(X, TABLE["response"])
    sivc.save(model, tmp_path / "model.json")
    table = predict(tmp_path / "model.json", tmp_path, TABLE).table()
    assert table["prediction"].tolist() == model.predict(X).tolist()
    np.testing.assert_allclose(table["probability_yes"], model.predict_proba(X)[:, 1])


@pytest.mark.usefixtures("no_pictures")
@pytest.mark.parametrize("labels", [("no", "yes"), (1, 2), (0, 1)])
def test_the_library_loads_a_binary_fit_with_the_files_labels(tmp_path, labels):
    table = TABLE.assign(response=np.where(TABLE["response"] == "yes", labels[1], labels[0]))
    fit(tmp_path, table, "--outcome", "response", "--index", "age,stage", "--method", "weighted")
    model = sivc.load(tmp_path / "out" / "model.json")
    assert tuple(model.classes_) == tuple(model[-1].unweighted_.classes_) == labels
    assert model.score(table[model.feature_names_in_], table["response"]) > 0.6


@pytest.mark.usefixtures("no_pictures")
def test_a_command_replaces_its_own_files_and_no_others(tmp_path):
    words = [*two_files(tmp_path, TABLE), *CONTINUOUS, "--out", tmp_path / "out"]
    assert [sivc_command("fit", *words, "--method", "weighted").status for _ in "12"] == [0, 0]
    report = (tmp_path / "out" / "report.html").read_text()
    assert_refused(sivc_command("compare", *words), "of other work")
    assert (tmp_path / "out" / "report.html").read_text() == report
