"""`sivc compare`: its splits, its two protocols and its tables."""

import numpy as np
import pandas as pd
import pytest
from command_line import (
    CONTINUOUS,
    GENES,
    SURVIVAL,
    assert_refused,
    patients,
    read_csv,
    sivc_command,
    two_files,
)
from lifelines.utils import concordance_index
from scipy import stats
from sklearn.linear_model import LinearRegression
from sklearn.metrics import roc_auc_score

import sivc
from sivc._analysis import compare as module
from sivc._evaluation.splits import balanced_split

pytestmark = pytest.mark.usefixtures("no_pictures")
TABLE = patients()
INDEX = ["age", "stage"]
X = TABLE[[*INDEX, *GENES]]


def compare(folder, table, *flags, files=None):
    files = files or two_files(folder, table)
    result = sivc_command("compare", *files, "--jobs", 1, "--out", folder, *flags)
    return result, read_csv(folder / "splits.csv") if result.status < 2 else None


def first_split(groups):
    return balanced_split(np.asarray(groups), TABLE[INDEX].to_numpy(float), 0, 0)


def test_splits_are_seven_to_three_and_balanced():
    events, covariates = TABLE["dead"].to_numpy(), TABLE[INDEX].to_numpy(float)
    splits = [balanced_split(events, covariates, 0, number) for number in range(20)]
    assert len({tuple(test) for _, test in splits}) == 20
    for train, test in splits:
        assert sorted([*train, *test]) == list(range(200))
        assert abs(len(test) - 60) <= 1
        assert abs(events[test].sum() - 0.3 * events.sum()) <= 0.5
        gap = covariates[train].mean(axis=0) - covariates[test].mean(axis=0)
        # A plain random split's gap has a standard deviation of 0.15.
        assert np.all(np.abs(gap) < 0.06 * covariates.std(axis=0))


def test_every_method_is_scored_on_samples_that_it_did_not_see(tmp_path):
    result, splits = compare(tmp_path, TABLE, *CONTINUOUS, "--splits", 3)
    assert result.status == 0
    train, test = first_split(np.zeros(200))
    y = TABLE["marker"]
    oracles = {
        "spike-slab": sivc.SpikeSlabRegressor(INDEX),
        "weighted": sivc.SIVCRegressor(INDEX),
        "unweighted": sivc.SIVCRegressor(INDEX, adaptive=False),
        "adaptive-lasso": sivc.LassoRegressor(INDEX),
        "lasso": sivc.LassoRegressor(INDEX, adaptive=False),
        "adaptive-lasso-interactions": sivc.LassoRegressor(INDEX, interactions=True),
        "lasso-interactions": sivc.LassoRegressor(INDEX, interactions=True, adaptive=False),
        "clinical": LinearRegression(),
    }
    scores = splits.pivot(index="split", columns="method", values="value")
    for method, oracle in oracles.items():
        own = X[INDEX] if method == "clinical" else X
        error = y[test] - oracle.fit(own.iloc[train], y[train]).predict(own.iloc[test])
        assert scores.at[1, method] == pytest.approx(np.mean(error**2)), method

    summary = read_csv(tmp_path / "summary.csv").set_index("method")
    np.testing.assert_allclose(summary["value"], scores.mean()[summary.index])
    row = read_csv(tmp_path / "differences.csv").set_index(["method", "method_versus"])
    row, paired = row.loc["weighted", "clinical"], scores["weighted"] - scores["clinical"]
    interval = stats.t.interval(0.95, 2, paired.mean(), paired.std() * np.sqrt(1 / 3 + 3 / 7))
    np.testing.assert_allclose([row["lower"], row["upper"]], interval)
    assert row["wins"] == 1
    selection = read_csv(tmp_path / "selection.csv")
    shares = selection.set_index(["method", "feature"])[["selected", "selected_varying"]]
    assert shares.loc["lasso", "GENE1"].tolist() == [1, 0]
    totals = shares.groupby("method").sum()
    np.testing.assert_allclose(totals, summary.loc[totals.index, ["ns", "ns_varying"]])


def test_binary_outcomes_get_the_auc(tmp_path):
    flags = ("--outcome", "response", "--index", "age,stage", "--methods", "lasso,clinical")
    y = TABLE["response"] == "yes"
    train, test = first_split(y)
    model = sivc.LassoClassifier(INDEX, adaptive=False).fit(X.iloc[train], y[train])
    expected = roc_auc_score(y[test], model.predict_proba(X.iloc[test])[:, 1])
    lasso, clinical = compare(tmp_path, TABLE, *flags, "--splits", 1)[1]["value"]
    assert lasso == pytest.approx(expected)
    assert read_csv(tmp_path / "differences.csv")["wins"][0] == (lasso > clinical)


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
def test_the_papers_protocol_fixes_the_index_of_the_whole_data_and_is_labelled(tmp_path):
    flags = ("--methods", "weighted", "--splits", 1, "--protocol", "paper")
    result, splits = compare(tmp_path, TABLE, *SURVIVAL, *flags)
    y, (train, test) = TABLE[["days", "dead"]], first_split(TABLE["dead"])
    model = sivc.SIVCCox(INDEX, starts=[sivc.SIVCCox(INDEX).fit(X, y).beta_], fix_index=True)
    risk = model.fit(X.iloc[train], y.iloc[train]).predict(X.iloc[test])
    expected = concordance_index(y["days"][test], -risk, y["dead"][test])
    assert splits["value"][0] == pytest.approx(expected)
    assert splits["protocol"][0] == "paper"
    assert "flatters" in result.err
    assert "which is optimistic" in (tmp_path / "report.html").read_text()


def test_screening_noise_flatters_only_the_papers_protocol(tmp_path):
    noise = pd.DataFrame(np.random.default_rng(1).normal(size=(200, 1000))).add_prefix("G")
    TABLE[["marker", *INDEX]].join(noise).to_parquet(tmp_path / "noise.parquet")
    flags = (*CONTINUOUS, "--screen", 15, "--methods", "lasso,clinical", "--splits", 4)
    gain = {}
    for protocol in ("refit", "paper"):
        compare(tmp_path, None, *flags, "--protocol", protocol, files=[tmp_path / "noise.parquet"])
        gain[protocol] = -read_csv(tmp_path / "differences.csv")["value"][0]
    assert gain["refit"] < 0 < gain["paper"]


def test_workers_do_not_change_the_result(tmp_path):
    flags = (*CONTINUOUS, "--methods", "lasso", "--splits", 3)
    _, alone = compare(tmp_path, TABLE, *flags)
    pd.testing.assert_frame_equal(compare(tmp_path, TABLE, *flags, "--jobs", 2)[1], alone)


def test_a_category_or_feature_absent_from_a_training_set_does_no_harm(tmp_path):
    table = TABLE.assign(sex=["other", *TABLE["sex"][1:]], GENE8=[1.0] + [0.0] * 199)
    flags = ("--index", "sex", "--methods", "weighted", "--splits", 2)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, "balanced_split", lambda *_: (np.arange(60, 200), np.arange(60)))
        result, splits = compare(tmp_path, table, *CONTINUOUS, *flags)
    assert result.status == 0
    assert np.isfinite(splits["value"]).all()


def test_no_comparable_pair_leaves_a_gap_and_the_run_goes_on(tmp_path):
    table = TABLE.assign(dead=(TABLE.index == TABLE["days"].argsort()[100]).astype(int))
    result, splits = compare(tmp_path, table, *SURVIVAL, "--methods", "clinical", "--splits", 2)
    assert result.status == 0
    assert splits["value"].isna().tolist() == [True, True]
    assert "no comparable pair" in result.err


def test_a_failing_method_costs_only_its_own_rows(tmp_path, monkeypatch):
    def fail(*_):
        raise np.linalg.LinAlgError("singular")

    monkeypatch.setattr(sivc.SIVCRegressor, "fit", fail)
    result, _ = compare(tmp_path, TABLE, *CONTINUOUS, "--methods", "weighted,lasso", "--splits", 2)
    assert result.status == 1
    assert "weighted failed in 2 splits: singular" in result.err
    assert read_csv(tmp_path / "summary.csv")[["splits", "failed"]].values.tolist() == [
        [0, 2],
        [2, 0],
    ]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--methods", "lasso", "--fdr", "0.2"), "none of --methods takes --fdr"),
        (("--second-index", "days"), "spike-slab does not take a second index"),
        (("--methods", "ridges"), "'ridges' is not one of"),
        (("--knots", "4"), "knots must be odd"),
    ],
)
def test_unsupported_requests_are_refused_by_name(tmp_path, flags, words):
    assert_refused(compare(tmp_path, TABLE, *CONTINUOUS, *flags)[0], words)
