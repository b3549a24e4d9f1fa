"""Clipping, normal scores and logarithms."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn.pipeline import make_pipeline

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import ClipOutliers, LogTransform, NormalScores

STEPS = [ClipOutliers, LogTransform, NormalScores]
CLINICAL = ["age", "stage", "male"]


def counts(n):
    rng = np.random.default_rng(0)
    table = pd.DataFrame(np.exp(rng.normal(3, 1.5, (n, 3))), columns=["a", "b", "silent"])
    table.loc[rng.random(n) < 0.6, "silent"] = 0
    return table


@pytest.mark.parametrize(("n", "tolerance"), [(30, 1e-12), (500, 0.08), (20_000, 0.08)])
def test_normal_scores_are_those_of_the_ranks(n, tolerance):
    table = counts(n)
    expected = stats.norm.ppf((table.rank() - 0.5) / n)
    errors = np.abs(NormalScores().fit_transform(table) - expected)
    assert errors[["a", "b"]].max(axis=None) < 1.5 * tolerance
    assert errors["silent"][table["silent"] == 0].max() < 1e-12
    assert errors["silent"].mean() < tolerance / 4


@pytest.mark.filterwarnings("ignore::sivc.ScaleWarning")
@given(st.lists(st.floats(-1e9, 1e9), min_size=2, max_size=30))
def test_new_values_keep_their_order_and_get_no_score_beyond_the_training_range(values):
    step = NormalScores().fit(counts(200)[["silent"]].to_numpy())
    scores = step.transform(np.sort(values)[:, None])[:, 0]
    assert (np.diff(scores) >= 0).all()
    assert np.abs(scores).max() <= stats.norm.isf(0.5 / 200) + 1e-12


def test_clipping_uses_the_training_median_and_deviation():
    table = counts(400)[["a", "b"]]
    reach = 3 * stats.median_abs_deviation(table, scale="normal")
    # Over a twentieth of the values lie further up than that, so that side has its own spread.
    reach[0] = 3 * (table.a.quantile(0.95) - table.a.median()) / stats.norm.ppf(0.95)
    new = ClipOutliers().fit(table).transform(pd.DataFrame({"a": [1e9, 20], "b": [-1e9, 21]}))
    np.testing.assert_allclose(new, [table.median() + reach * [1, -1], [20, 21]], rtol=0.01)


def test_logarithms_refuse_what_has_none():
    table = counts(50)
    np.testing.assert_allclose(LogTransform(0.5).fit_transform(table), np.log2(table + 0.5))
    with pytest.raises(ValueError, match="no logarithm: 'b'"):
        LogTransform().fit(table).transform(table.assign(b=-0.5))
    with pytest.raises(ValueError, match="'silent' need an offset"):
        LogTransform(0).fit(table)
    with pytest.raises(ValueError, match="offset must be"):
        LogTransform(-1).fit(table)


@pytest.mark.parametrize("step", STEPS)
def test_mutations_genotypes_and_kept_columns_stay_as_they_are(step):
    table = counts(200).assign(site="x", mutated=0.0, genotype=0, call=0)
    table.loc[:1, ["mutated", "genotype", "call"]] = [[1, 2, -2], [0.01, 1, 2]]
    result = step(keep=["a", "site"]).fit_transform(table)
    assert [name for name in table if not table[name].equals(result[name])] == ["b", "silent"]
    codes = table[["mutated", "call"]]
    pd.testing.assert_frame_equal(step().fit_transform(codes), codes)


@pytest.mark.parametrize("step", STEPS)
def test_a_saved_step_predicts_exactly_as_it_did(tmp_path, step):
    X, y = make_cohort(150, 6)
    X[X.columns[3:]] = np.exp(X[X.columns[3:]] - X[X.columns[3:]].mean())
    X["few"] = np.arange(150) % 3 / 2
    model = make_pipeline(step(keep=CLINICAL), sivc.LassoCox(linear=CLINICAL)).fit(X[:100], y[:100])
    sivc.save(model, tmp_path / "model.json")
    np.testing.assert_array_equal(sivc.load(tmp_path / "model.json").predict(X), model.predict(X))
