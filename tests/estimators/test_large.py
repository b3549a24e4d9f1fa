"""Large inputs take other paths than small ones, and must give the same fits."""

import warnings

import numpy as np
import oracle
import pandas as pd
import pytest

import sivc
from sivc._estimators import lazy, memory, scaling, survival
from sivc._solver import descent, step


@pytest.fixture
def as_if_large(monkeypatch):
    def switch():
        monkeypatch.setattr(lazy, "LARGE", 0)
        monkeypatch.setattr(lazy, "_TALL", 0)
        monkeypatch.setattr(scaling, "LARGE", 0)
        monkeypatch.setattr(survival, "LARGE", 0)
        monkeypatch.setattr(step, "MANY_COLUMNS", 0)

    return switch


def forms(X, folder):
    np.save(folder / "X.npy", X.to_numpy(np.float32))
    pieces = [X.iloc[:, :3].astype(np.float32), X.iloc[:, 3:]]
    return [X.to_numpy(), np.load(folder / "X.npy", mmap_mode="r"), pd.concat(pieces, axis=1)]


@pytest.mark.parametrize("standardize", [True, False])
def test_every_form_of_a_large_input_gives_the_same_fit(as_if_large, tmp_path, standardize):
    X, y = oracle.draw("cox", 1, n=300, p=12)
    X = X.astype(np.float32).astype(float).assign(x5=3.0)
    index, before = [X.columns.get_loc(name) for name in oracle.INDEX], X.copy()
    expected = sivc.SIVCCox(index, standardize=standardize).fit(X, y).predict(X)
    as_if_large()
    for jobs, form in enumerate(forms(X, tmp_path), start=1):
        model = sivc.SIVCCox(index, standardize=standardize, n_jobs=jobs).fit(form, y)
        np.testing.assert_allclose(model.predict(form), expected, atol=1e-5)
    pd.testing.assert_frame_equal(X, before)


def test_a_sampler_that_standardizes_the_features_in_place_gives_them_back(as_if_large):
    rng = np.random.default_rng(0)
    X = np.column_stack([rng.normal(size=(400, 2)), 40 + 7 * rng.standard_t(2.5, (400, 6))])
    # The first feature acts in a straight line out to its far values, so its clipping is undone.
    X[:6, 2] = 40 + 7 * np.array([-9, -8, -7, 7, 8, 9])
    time = rng.exponential(np.exp(-0.12 * X[:, 2] + 4.8))
    y, before = np.column_stack([time, np.ones(400)]), X.copy()
    small = sivc.SpikeSlabCox([0, 1], standardize=False).fit(X, y)
    as_if_large()
    large = sivc.SpikeSlabCox([0, 1], standardize=False).fit(X, y)
    np.testing.assert_array_equal(X, before)
    np.testing.assert_allclose(large.feature_limits_, small.feature_limits_, rtol=1e-5)
    assert large.feature_limits_.upper.iloc[0] == pytest.approx(X[:, 2].max())
    curves = [own.predict_survival_function(X[6:], [0.3, 1]) for own in (small, large)]
    assert np.abs(curves[0] - curves[1]).to_numpy().mean() < 0.01


def test_twin_features_and_unpenalized_ones_converge_in_single_precision(as_if_large):
    X, y = oracle.draw("gaussian", 6, n=300, p=8)
    X["x6"], X["x7"] = X.x0, X.x1 + 40
    weights = [0, 1, 1, 1, 1, 1, 0, 1]
    model = sivc.LassoRegressor(
        oracle.INDEX, standardize=False, penalty_weights=weights, lambda1=0.05
    )
    expected = model.set_params(adaptive=False).fit(X, y).predict(X)
    as_if_large()
    np.testing.assert_allclose(model.fit(X, y).predict(X), expected, atol=1e-4)


def test_strata_in_a_large_array_leave_it_unchanged(as_if_large):
    X, y = oracle.draw("cox", 7, n=200, p=6)
    X = X.assign(centre=np.arange(200) % 3 * 2.5).to_numpy()
    before, model = X.copy(), sivc.LassoCox(strata=-1)
    expected = model.fit(X, y).predict_survival_function(X, [0.5])
    as_if_large()
    np.testing.assert_allclose(
        model.fit(X, y).predict_survival_function(X, [0.5]), expected, atol=1e-5
    )
    np.testing.assert_array_equal(X, before)


def test_features_far_from_zero_keep_their_digits(as_if_large):
    X, y = oracle.draw("gaussian", 2, n=200, p=6)
    X["x0"] += 1e5
    model = sivc.LassoRegressor(oracle.INDEX, standardize=False)
    expected = model.fit(X, y).predict(X)
    as_if_large()
    np.testing.assert_array_equal(model.fit(X, y).predict(X), expected)


def test_a_large_input_is_checked_like_a_small_one(as_if_large):
    X, y = oracle.draw("gaussian", 3, n=200, p=6)
    as_if_large()
    X.loc[:4, "x2"] = -999
    with warnings.catch_warnings(record=True, action="always") as caught:
        sivc.LassoRegressor(oracle.INDEX).fit(X, y)
    assert any("'x2': the value -999" in str(warning.message) for warning in caught)
    X.loc[:4, "x2"] = np.nan
    with pytest.raises(ValueError, match=r"'x2' \(5 of 200 rows\)"):
        sivc.LassoRegressor(oracle.INDEX).fit(X, y)


@pytest.mark.parametrize("estimator", [sivc.SIVCRegressor, sivc.SpikeSlabRegressor])
def test_a_fit_that_no_machine_could_hold_is_refused_at_once(estimator):
    X = np.broadcast_to(np.int8(1), (5_000_000, 5_000_000))
    with pytest.raises(MemoryError, match=r"needs about [\d,]+ GB .* 5,000,000 rows"):
        estimator([0, 1]).fit(X, np.zeros(len(X)))


@pytest.mark.parametrize(
    ("line", "file"),
    [
        ("0::/job/step", "job/memory.max"),
        ("4:memory:/job/step", "memory/job/memory.limit_in_bytes"),
    ],
)
def test_a_batch_jobs_limit_is_found(tmp_path, monkeypatch, line, file):
    (tmp_path / "cgroup").write_text(f"3:cpu:/other\n{line}\n")
    limit = tmp_path / file
    (limit.parent / "step").mkdir(parents=True)
    limit.write_text("2000000000\n")
    (limit.parent / "step" / limit.name).write_text("max\n")
    monkeypatch.setattr(memory, "_MEMBERSHIP", tmp_path / "cgroup")
    monkeypatch.setattr(memory, "_GROUPS", tmp_path)
    assert memory._group_limits() == [2_000_000_000]


def test_a_gram_matrix_from_a_sample_of_the_rows_changes_no_answer(monkeypatch):
    X, y = oracle.draw("cox", 4, n=1500, p=10)
    X["x9"] = np.arange(len(X)) < 3  # A sample misses so rare a feature.
    expected = sivc.SIVCCox(oracle.INDEX).fit(X, y)
    monkeypatch.setattr(descent, "FEWEST_SUBJECTS", 300)
    monkeypatch.setattr(descent, "SUBJECTS_PER_COLUMN", 4)
    model = sivc.SIVCCox(oracle.INDEX).fit(X, y)
    np.testing.assert_allclose(model.predict(X), expected.predict(X), atol=1e-6)


def test_threads_change_no_digit_of_a_tall_fit():
    X, y = oracle.draw("cox", 5, n=9000, p=6)
    one, two = (sivc.SIVCCox(oracle.INDEX, n_jobs=jobs).fit(X, y).predict(X) for jobs in (1, 2))
    np.testing.assert_array_equal(one, two)
