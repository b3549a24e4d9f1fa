"""The options beyond the paper's default, and the fitted model's interface."""

import itertools
import signal
import subprocess
import sys

import numpy as np
import oracle
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.model_selection import KFold

import sivc
from sivc._core.families import Cox
from sivc._tuning import balanced_folds
from sivc.datasets import make_cohort


def test_the_parts_add_up_to_the_prediction_in_the_users_units():
    X, y = oracle.draw("gaussian", n=400)
    X = (X * np.arange(1, 10) + 3).assign(z=np.cos(np.arange(400)))
    model = sivc.SIVCRegressor(oracle.INDEX, linear="z", starts=[-oracle.BETA]).fit(X, y)
    t = model.index_values(X)
    u = X[oracle.INDEX]
    np.testing.assert_allclose(t, ((u - u.mean()) / u.std(ddof=0)) @ model.beta_, atol=1e-12)
    assert model.beta_ @ oracle.BETA > 0.99
    curves = model.coefficient_functions(t)
    eta = model.intercept_ + X[model.linear_effects_.index] @ model.linear_effects_
    eta += model.main_function(t)
    eta += ((X[model.features_] - model.feature_origins_) * curves.to_numpy()).sum(axis=1)
    np.testing.assert_allclose(eta, model.predict(X), atol=1e-10)
    np.testing.assert_allclose(model.main_function([-1e-6, 0, 1e-6]), 0, atol=1e-11)

    summary = model.summary().set_index("feature")
    assert summary.effect_type.to_dict() == {"x0": "constant", "x1": "varying", "x2": "varying"}
    np.testing.assert_allclose(summary.average_effect, curves.mean()[summary.index])
    ends = model.coefficient_functions(np.quantile(t, [0.05, 0.95])).x1
    np.testing.assert_allclose(summary.loc["x1"].iloc[2:].astype(float), ends)
    assert model.index_identified_
    assert model.criterion_ == pytest.approx(
        model.path_.query("stage == 'weighted'").criterion.min(), abs=0.1
    )


@pytest.mark.parametrize(
    ("estimator", "outcome"), [(sivc.SIVCCox, "cox"), (sivc.SIVCClassifier, "binary")]
)
def test_fast_search_finds_what_the_exhaustive_one_does(estimator, outcome):
    X, y = oracle.draw(outcome, n=300, p=25, signal=1.5)
    fast, exhaustive = (
        estimator(oracle.INDEX, starts=2, search=search).fit(X, y)
        for search in ("fast", "exhaustive")
    )
    assert len(exhaustive.path_) == 3 * 400 > 8 * len(fast.path_)
    assert fast.criterion_ == pytest.approx(exhaustive.criterion_, abs=0.1)
    assert fast.effect_type_.tolist() == exhaustive.effect_type_.tolist()


def test_criteria():
    X, y = oracle.draw("binary", n=300, p=30, signal=2)
    options = {"lambda1": 0.03, "lambda2": np.inf, "adaptive": False, "standardize": False}
    models = {
        name: sivc.SIVCClassifier(oracle.INDEX, criterion=name, starts=1, **options).fit(X, y)
        for name in ("aic", "bic", "ebic")
    }
    model = models["bic"]
    deviance = -2 * np.log(model.predict_proba(X)[np.arange(300), y]).sum()
    sizes = np.abs(model.constant_effects_ * X[model.features_].std(ddof=0))
    features = (sizes / (sizes + 4 * 0.03)).sum()
    bic = deviance + np.log(300) * (features + 9)
    assert model.criterion_ == pytest.approx(bic)
    assert models["aic"].criterion_ == pytest.approx(deviance + 2 * (features + 9))
    assert models["ebic"].criterion_ == pytest.approx(bic + 2 * np.log(30) * features)


@pytest.mark.parametrize("adaptive", [False, True])
def test_cross_validation_scores_refits_on_the_held_out_rows(adaptive):
    X, y = oracle.draw("gaussian")
    splits = list(KFold(4).split(X))
    options = {"index": oracle.INDEX, "lambda1": 0.05, "adaptive": adaptive, "standardize": False}
    errors = [
        y[test] - sivc.LassoRegressor(**options).fit(X.iloc[train], y[train]).predict(X.iloc[test])
        for train, test in splits
    ]
    model = sivc.LassoRegressor(**options, criterion="cv", cv=splits).fit(X, y)
    expected = 200 * np.log(np.mean(np.concatenate(errors) ** 2))
    assert model.criterion_ == pytest.approx(expected, abs=0.01)


def test_cross_validation_of_a_survival_outcome():
    X, y = oracle.draw("cox", n=300, signal=1.5)
    model = sivc.SIVCCox(oracle.INDEX, criterion="cv", cv=3, starts=2).fit(X, y)
    assert model.criterion_name_ == "cv"
    assert model.effect_type_[1:3].tolist() == ["varying", "varying"]
    folds = np.array([fold.test for fold in balanced_folds(Cox(np.ones(300), *y.T), 7, seed=0)])
    assert (folds.sum(axis=0) == 1).all()
    assert np.ptp(folds @ y[:, 1]) <= 1


def test_the_criterion_chooses_the_basis():
    X, noise = oracle.draw("gaussian", n=500, signal=0)
    y = 2 * X.x0 * np.sin(3 * X[oracle.INDEX] @ oracle.BETA) + noise / 2
    options = {"index": oracle.INDEX, "starts": oracle.BETA, "standardize": False}
    model = sivc.SIVCRegressor(**options, degree=[1, 3], knots=[3, 9]).fit(X, y)
    each = {
        shape: sivc.SIVCRegressor(**options, degree=shape[0], knots=shape[1]).fit(X, y).criterion_
        for shape in itertools.product([1, 3], [3, 9])
    }
    assert (model.degree_, model.knots_) == min(each, key=each.get) == (3, 9)
    t = np.linspace(-1.5, 1.5, 13)
    np.testing.assert_allclose(model.coefficient_functions(t).x0, 2 * np.sin(3 * t), atol=0.4)


def test_a_purely_even_effect_is_found_from_the_data():
    rng = np.random.default_rng(0)
    X, beta = rng.normal(size=(500, 308)), np.full(8, 8**-0.5)
    y = X[:, 8] * ((X[:, :8] @ beta) ** 2 - 1) + rng.normal(size=500)
    model = sivc.SIVCRegressor(range(8), starts=2).fit(X, y)
    assert model.beta_ @ beta > 0.97


def test_few_of_many_index_variables():
    X, y = oracle.draw("gaussian", n=400)
    noise = pd.DataFrame(np.random.default_rng(1).normal(size=(400, 27))).add_prefix("w")
    X, index = X.join(noise), [*oracle.INDEX, *noise]
    sparse = sivc.SIVCRegressor(index, index_penalty="auto").fit(X, y)
    dense = sivc.SIVCRegressor(index).fit(X, y)
    assert np.flatnonzero(sparse.beta_).tolist() == [0, 1, 2]
    assert sparse.beta_[:3] @ oracle.BETA > max(dense.beta_[:3] @ oracle.BETA, 0.99)


def test_each_index_is_selected_separately():
    X, y = oracle.draw("gaussian", n=600)
    X[["v0", "v1", "w0", "w1"]] = np.random.default_rng(1).normal(size=(600, 4))
    second = 0.8 * X.v0 - 0.6 * X.v1
    y = y + second * (X.x1 + X.x3)
    model = sivc.SIVCRegressor([oracle.INDEX, ["v0", "v1"], ["w0", "w1"]]).fit(X, y)
    assert model.varies_with_[:3, :2].tolist() == [[0, 0], [1, 1], [1, 0]]
    assert np.ptp(model.coefficient_functions([-1, 0, 1], which_index=0).x3) < 0.1
    assert model.index_identified_ == (True, True, False)
    assert model.beta_[0] @ oracle.BETA > 0.99
    assert np.corrcoef(model.index_values(X, which_index=1), second)[0, 1] > 0.99
    curve = model.coefficient_functions([-1, 0, 1], which_index=1).x3
    np.testing.assert_allclose(curve, [-1, 0, 1], atol=0.25)


@pytest.mark.parametrize(
    ("estimator", "outcome", "options"),
    [(sivc.SIVCRegressor, "gaussian", {}), (sivc.SIVCCox, "cox", {"ties": "breslow"})],
)
def test_weights_count_as_repeated_rows(estimator, outcome, options):
    X, y = oracle.draw(outcome)
    weights = np.random.default_rng(0).integers(0, 3, 200)
    rows = np.repeat(np.arange(200), weights)
    options = {"index": oracle.INDEX, "starts": oracle.BETA, **options}
    weighted = estimator(**options).fit(X, y, sample_weight=weights)
    repeated = estimator(**options).fit(X.iloc[rows], y[rows])
    assert weighted.criterion_ == pytest.approx(repeated.criterion_, abs=1e-3)
    np.testing.assert_allclose(weighted.beta_, repeated.beta_, atol=1e-5)


def test_threads_and_progress_change_nothing(capsys):
    X, y = oracle.draw("gaussian", n=1100, p=1000)
    one = sivc.SIVCRegressor(oracle.INDEX, starts=1, criterion="ebic").fit(X, y)
    assert "fits" not in capsys.readouterr().err
    two = sivc.SIVCRegressor(oracle.INDEX, starts=1, criterion="ebic", n_jobs=2, verbose=1).fit(
        X, y
    )
    assert "fits" in capsys.readouterr().err
    np.testing.assert_array_equal(one.predict(X), two.predict(X))


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_stops_a_long_fit():
    code = (
        "import numpy as np, sivc; X = np.random.default_rng(0).normal(size=(500, 3000));"
        "sivc.SIVCRegressor([0, 1], starts=999, search='exhaustive', verbose=1, n_jobs=2)"
        ".fit(X, X[:, 2] + np.sin(np.arange(500)))"
    )

    def interruptible():
        signal.signal(signal.SIGINT, signal.default_int_handler)

    command = [sys.executable, "-c", code]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, preexec_fn=interruptible
    ) as child:
        try:
            next(line for line in child.stderr if "fits" in line and " 0 fits" not in line)
            child.send_signal(signal.SIGINT)
            assert "KeyboardInterrupt" in child.communicate(timeout=120)[1]
        finally:
            child.kill()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"index": None}, "needs index"),
        ({"index": ["u0", "u0"]}, "'u0' twice"),
        ({"index": [["u0"], []]}, "empty list"),
        ({"index": [40]}, "column 40"),
        ({"criterion": "gcv"}, "criterion must be one of"),
        ({"criterion": "cv", "cv": 1}, "cv must be"),
        ({"search": "quick"}, "search must be one of"),
        ({"penalty": "ridge"}, "penalty must be one of"),
        ({"penalty_norm": "K"}, "penalty_norm must be one of"),
        ({"lambda1": -1}, "lambda1 must be"),
        ({"lambda2": np.nan}, "lambda2 must be"),
        ({"knots": 4}, "knots must be odd"),
        ({"degree": 0}, "degree must be"),
        ({"starts": 0}, "starts must be"),
        ({"starts": [[1, 0]]}, "rows of 3 numbers"),
        ({"starts": [0, 0, 0]}, "all zero"),
        ({"fix_index": True}, "needs the direction"),
        ({"fix_index": True, "starts": np.eye(3)}, "takes one start"),
        (
            {"fix_index": True, "index_penalty": "auto"},
            "index_penalty is not supported with fix_index",
        ),
        ({"penalty_weights": [1, 2]}, "must be 6 numbers"),
        ({"ties": "exact"}, "ties must be one of"),
        ({"strata": "u0"}, "cannot also be in index"),
        ({"n_jobs": 0}, "n_jobs must be"),
    ],
)
def test_bad_parameters_are_named(options, message):
    with pytest.raises(ValueError, match=message):
        sivc.SIVCCox(**{"index": oracle.INDEX, **options}).fit(*oracle.draw("cox"))


def test_a_fixed_index_keeps_the_sign_that_it_was_given():
    X, y = make_cohort(200, 6, outcome="gaussian")
    model = sivc.SIVCRegressor(["age", "stage"], starts=[[-0.8, -0.6]], fix_index=True).fit(X, y)
    np.testing.assert_allclose(model.beta_, [-0.8, -0.6])


def test_the_first_stage_is_what_its_own_parameters_would_fit():
    X, y = make_cohort(200, 6, outcome="gaussian")
    first = sivc.SIVCRegressor(["age", "stage"]).fit(X, y).unweighted_
    np.testing.assert_array_equal(clone(first).fit(X, y).predict(X), first.predict(X))
