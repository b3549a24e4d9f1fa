"""Each scenario's data have the properties that it claims, by independent estimates."""

import gzip

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from lifelines import CoxPHFitter
from scipy import stats

from sivc_study import Simulation
from sivc_study._scenarios.matrix import read_matrix
from sivc_study._work import validation


def test_the_true_functions_are_the_papers():
    t = np.array([-1.5, 0.3, 2.0])
    expected = [
        np.full(3, size) for size in (-0.5, -0.4, -0.3, -0.2, -0.1, 0.1, 0.2, 0.3, 0.4, 0.5)
    ]
    expected += [0.25 * t, -0.2 - 0.3 * t, -0.25 * t**2, -0.2 + 0.25 * t**2, 0.4 * t - 0.1 * t**2]
    expected += [-0.3 + 0.3 * t + 0.2 * t**2, 0.1 * t**3, -0.2 - 0.15 * t**3]
    expected += [1 / (1 + np.exp(-5 * t)), 1 / (1 + np.exp(4 * t)) - 0.3]
    truth = Simulation()(30, 25, 1).truth
    np.testing.assert_allclose([truth.functions[f"x{j}"](t) for j in range(1, 21)], expected)
    assert list(truth.effect_type.values()) == ["constant"] * 10 + ["varying"] * 10


@pytest.mark.parametrize("effects", ["paper", "constant", "none", "five", "even"])
def test_the_truth_describes_the_data(effects):
    simulation = Simulation(effects=effects, scatter=True, signal=0.5, beta=[1, 2, 2], psi=[1], q=6)
    data = simulation(40, 60, 3)
    np.testing.assert_allclose(data.truth.beta, [1 / 3, 2 / 3, 2 / 3, 0, 0, 0])
    t = data.X[data.roles["index"]].to_numpy() @ data.truth.beta
    eta = data.X.u1 + sum(data.X[name] * g(t) for name, g in data.truth.functions.items())
    np.testing.assert_allclose(data.truth.eta, eta)
    for name, g in data.truth.functions.items():
        assert (np.ptp(g(t)) > 0) == (data.truth.effect_type[name] == "varying")
        assert effects != "even" or np.allclose(g(t), g(-t))


def test_signal_scales_the_effects_and_zero_removes_them():
    none, half, whole = (Simulation(signal=s)(30, 20, 1).truth for s in (0, 0.5, 1))
    np.testing.assert_allclose(whole.eta - none.eta, 2 * (half.eta - none.eta))
    assert not none.effect_type


def test_scattered_signals_keep_their_places_in_every_replicate():
    first, other = (Simulation(scatter=True)(30, 100, seed).truth.effect_type for seed in (0, 9))
    assert first == other
    assert max(int(name[1:]) for name in first) > 50


def test_with_two_indices_each_varying_effect_follows_its_own():
    data = Simulation(effects="two_indices", psi=[])(50, 20, 1)
    both = zip(data.roles["index"], data.truth.beta, strict=True)
    t = [data.X[names].to_numpy() @ beta for names, beta in both]
    paper = Simulation()(50, 20, 1).truth.functions
    eta = sum(data.X[f"x{j}"] * paper[f"x{j}"](t[(j - 1) % 2]) for j in range(1, 21))
    np.testing.assert_allclose(data.truth.eta, eta)


def test_quadratic_main_effects_and_their_adjustment():
    data = Simulation(effects="none", main_effects="quadratic", adjust="squares")(30, 2, 1)
    u = data.X[data.roles["index"]].to_numpy()
    z = np.array([0.5, 0.5, -0.3, -0.3]) * u**2 + 0.8 * u
    np.testing.assert_allclose(data.truth.eta, z @ [0.2, -0.2, 0.5, -0.5])
    np.testing.assert_allclose(data.X[data.roles["linear"]], u**2)
    assert data.features == ["x1", "x2"]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"correlation": 0.8}, 0.8 ** np.abs(np.subtract.outer(range(7), range(7)))),
        (
            {"correlation": 0.6, "block_size": 3},
            0.4 * np.eye(7) + 0.6 * np.equal.outer(np.arange(7) // 3, np.arange(7) // 3),
        ),
    ],
)
def test_features_have_the_covariance_asked(settings, expected):
    data = Simulation(effects="five", **settings)(40_000, 7, 1)
    np.testing.assert_allclose(data.X[data.features].cov(), expected, atol=0.03)


def test_index_variables_are_standardized_in_every_distribution():
    shapes = ["skewed", "binary", "normal", "normal"]
    u = Simulation(effects="none", index_distribution=shapes, index_correlation=0.5)(40_000, 1, 1).X
    np.testing.assert_allclose([u.mean(), u.std() - 1], 0, atol=0.03)
    assert stats.kstest(u.u1 + 1, "expon").pvalue > 0.01
    assert set(u.u2) == {-1, 1}
    assert u.u3.corr(u.u4) == pytest.approx(0.5, abs=0.02)


@pytest.mark.parametrize(
    ("noise", "law"),
    [
        ("normal", stats.norm(0, 2)),
        ("t3", stats.t(3, 0, 2 / np.sqrt(3))),
        ("gumbel", stats.gumbel_l(0, 2 * np.sqrt(6) / np.pi)),
    ],
)
def test_errors_follow_their_law(noise, law):
    assert law.var() == pytest.approx(4)
    data = Simulation(outcome="aft", noise=noise, noise_variance=4, weights=True)(5000, 20, 1)
    errors = np.log(data.truth.uncensored["time"]) - data.truth.eta
    assert stats.kstest(errors * np.sqrt(data.sample_weight), law.cdf).pvalue > 0.01


@pytest.mark.parametrize("outcome", ["binary", "poisson"])
def test_a_regression_on_the_true_predictor_has_slope_one(outcome):
    data = Simulation(outcome=outcome, signal=0.5)(20_000, 20, 1)
    family = sm.families.Binomial() if outcome == "binary" else sm.families.Poisson()
    fit = sm.GLM(data.y, sm.add_constant(data.truth.eta), family, exposure=data.X.get("exposure"))
    np.testing.assert_allclose(fit.fit().params, [0, 1], atol=0.05)


def test_additive_hazards_add():
    data = Simulation(outcome="additive", signal=0.5)(5000, 20, 1)
    cumulative = data.truth.uncensored["time"] * (5 + data.truth.eta)
    assert stats.kstest(cumulative, "expon").pvalue > 0.01


def test_strata_and_delayed_entry_keep_the_cox_model():
    data = Simulation(outcome="cox", strata=3, entry=1.5, signal=0.5)(3000, 20, 1)
    assert (data.y["time"] > data.X.entry).all()
    table = pd.DataFrame(data.y).assign(eta=data.truth.eta, **data.X[["strata", "entry"]])
    fit = CoxPHFitter().fit(table, "time", "event", entry_col="entry")
    np.testing.assert_allclose(fit.params_[["eta", "strata"]], [1, 1], atol=0.1)


@pytest.mark.parametrize(("outcome", "share"), [("cox", 0), ("cox", 0.7), ("aft", 0.3)])
def test_a_censoring_share_can_be_asked_for(outcome, share):
    data = Simulation(outcome=outcome, censoring=share)(10_000, 20, 1)
    assert 1 - data.y["event"].mean() == pytest.approx(share, abs=0.015)


@pytest.fixture
def proteins():
    table = pd.DataFrame(np.random.default_rng(0).gamma(2, size=(8, 30))).add_prefix("sample")
    table.iloc[1, 4], table.iloc[2] = np.nan, 7.0
    return table.rename(index="protein{}".format)


@pytest.mark.parametrize("in_rows", [True, False])
def test_a_real_matrix_gives_its_complete_features_standardized(tmp_path, proteins, in_rows):
    path = tmp_path / "matrix"
    (proteins if in_rows else proteins.T).to_csv(path, sep="\t", index_label="id")
    simulation = Simulation(effects="five", matrix=str(path), features_in_rows=in_rows)
    path.unlink()
    expected = stats.zscore(proteins.iloc[[0, 3, 4, 5, 6]].T.to_numpy())
    drawn = simulation(30, 5, 1).X.iloc[:, :5].to_numpy()
    np.testing.assert_allclose(drawn[np.argsort(drawn[:, 0])], expected[np.argsort(expected[:, 0])])
    assert simulation(70, 5, 1).X.x1.value_counts().between(2, 3).all()
    with pytest.raises(ValueError, match="6 complete features"):
        simulation(30, 7, 1)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: gzip.compress(text.encode()),
        lambda text: text.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace(",", ";").replace(".", ",").replace("pro", "é").encode("cp1252"),
        lambda text: f"{text}Total{',9' * 30}\n".encode(),
        lambda text: f"A title\n\n{text.removeprefix(',')},,,\n".encode("utf-8-sig"),
    ],
)
def test_a_matrix_reads_the_same_however_it_was_saved(tmp_path, proteins, save):
    (tmp_path / "plain").write_text(proteins.to_csv())
    (tmp_path / "saved").write_bytes(save(proteins.to_csv()))
    plain, saved = (read_matrix(str(tmp_path / name), True) for name in ("plain", "saved"))
    assert plain.shape == (30, 6)
    np.testing.assert_array_equal(saved, plain)


def test_a_matrix_may_be_parquet_or_a_sheet_of_a_workbook(tmp_path, proteins):
    proteins.to_csv(tmp_path / "plain")
    proteins.to_parquet(tmp_path / "m.parquet")
    with pd.ExcelWriter(tmp_path / "m.xlsx") as book:
        proteins[::-1].to_excel(book, sheet_name="other")
        proteins.to_excel(book, sheet_name="rppa")
    plain, *others = (
        read_matrix(f"{tmp_path}/{n}", True) for n in ("plain", "m.parquet", "m.xlsx:rppa")
    )
    for other in others:
        np.testing.assert_allclose(other, plain)


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "is empty"), ("id,a,b\nx,1,high", "line 2, has 'high'"), ("i,a\nx,1\ny,1,2", "line 3")],
)
def test_a_wrong_matrix_is_refused_with_its_line(tmp_path, text, message):
    (tmp_path / "matrix").write_text(text)
    with pytest.raises(ValueError, match=message):
        read_matrix(str(tmp_path / "matrix"), True)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"outcome": "gamma"}, "outcome must be one of gaussian"),
        ({"correlation": 1}, "between -1 and 1"),
        ({"signal": "big"}, "signal must be a number"),
        ({"beta": [0, 0]}, "not all 0"),
        ({"beta": 1}, "list of numbers"),
        ({"q": 2}, "at least 4"),
        ({"censoring": 0.5}, "censoring needs the outcome cox"),
        ({"outcome": "cox", "censoring": 30}, "share from 0"),
        ({"outcome": "cox", "noise_variance": 2}, "needs the outcome gaussian"),
        ({"matrix": "absent.tsv"}, "absent.tsv"),
    ],
)
def test_a_wrong_setting_is_named(settings, message):
    with pytest.raises(ValueError, match=message):
        Simulation(**settings)


def test_a_large_validation_set_comes_in_distinct_small_blocks(monkeypatch):
    whole = validation.Validation(Simulation(), 100, 20)
    np.testing.assert_array_equal(whole.eta, Simulation()(100, 20, 0).truth.eta)
    monkeypatch.setattr(validation, "_BLOCK_CELLS", 700)
    blocks = validation.Validation(Simulation(), 100, 20)
    assert [len(block.X) for block in blocks.blocks] == [34, 33, 33]
    assert blocks.eta[34] not in Simulation()(33, 20, 1).truth.eta
    assert len(set(blocks.eta)) == len(blocks.index) == 100
    assert blocks.blocks[0].X.to_numpy().dtype == np.float32
