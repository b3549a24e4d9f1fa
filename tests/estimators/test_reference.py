"""Against the authors' R package, psivcm 0.1.0, and grpreg 3.6.0."""

import json

import numpy as np
import oracle
import pandas as pd
import pytest

from sivc import LassoCox, LassoRegressor, SIVCCox, SIVCRegressor
from sivc_study import Simulation, paper_starts

FITS = json.loads((oracle.REFERENCE / "fixed_penalty_fits.json").read_text())


@pytest.mark.parametrize("fit", FITS, ids=lambda f: f"{f['scenario']}-{f['p']}-{f['lambda1']}")
@pytest.mark.parametrize("all_linear", [True, False])
def test_fits_at_given_penalties(fit, all_linear):
    data = Simulation(outcome=fit["scenario"])(500, fit["p"], fit["replicate"])
    index = data.roles["index"]
    cox = fit["scenario"] == "cox"
    model = (SIVCCox if cox else SIVCRegressor)(
        index,
        linear=index[:3],
        index_linear=all_linear,
        standardize=False,
        adaptive=False,
        starts=[fit["start"]],
        lambda1=fit["lambda1"],
        lambda2=fit["lambda2"],
        penalty_weights=fit["weights"] and [w or np.inf for w in fit["weights"]],
    ).fit(data.X, data.y)

    x, u = np.split(data.X.to_numpy(), [fit["p"]], axis=1)
    basis = oracle.basis(u @ fit["beta"], fit["boundary"])
    effects = fit["gamma"] + basis @ np.transpose(fit["alpha"])
    eta = fit["intercept"] + u[:, :3] @ fit["psi"] + basis @ fit["alpha0"] + (x * effects).sum(1)
    np.testing.assert_allclose(model.predict(data.X), eta, rtol=0, atol=1e-4 if cox else 5e-3)
    assert model.df_ == pytest.approx(fit["df"], abs=0.05)
    np.testing.assert_allclose(model.beta_, fit["beta"], atol=1e-4)
    events = data.y["event"].sum() if cox else 500
    deviance = 2 * fit["loss"] if cox else 500 * np.log(fit["loss"] / 500)
    assert model.criterion_ == pytest.approx(deviance + fit["df"] * np.log(events), abs=0.1)


def test_tuning_grid():
    expected = pd.read_csv(oracle.REFERENCE / "tuning_grid.csv")
    data = Simulation(outcome="gaussian")(500, 100, 1)
    settings = {"standardize": False, "adaptive": False, "starts": paper_starts()[:1]}
    model = SIVCRegressor(**data.roles, **settings, search="exhaustive").fit(data.X, data.y)
    levels = ["lambda1", "lambda2"]
    np.testing.assert_allclose(model.path_[levels], expected[levels], rtol=1e-3)
    assert model.criterion_ == pytest.approx(318.20, abs=0.2)
    assert model.path_.criterion.idxmin() == expected.bic.idxmin()

    fast = SIVCRegressor(**data.roles, **settings).fit(data.X, data.y)
    assert len(fast.path_) < 100
    np.testing.assert_allclose(fast.predict(data.X), model.predict(data.X), atol=1e-5)


@pytest.mark.parametrize("scenario", ["gaussian", "cox"])
def test_baselines(scenario):
    table = pd.read_csv(oracle.REFERENCE / "baseline_replicates.csv")
    table = table[table.scenario == scenario]
    if scenario == "cox":
        # At its default tolerance, grpreg stops its Cox fits about 0.1 of BIC short.
        converged = pd.read_csv(oracle.REFERENCE / "cox_baselines.csv")
        table = table.drop(columns="bic").merge(converged)
    matches = []
    for (p, replicate, method), rows in table.groupby(["p", "replicate", "method"]):
        data = Simulation(outcome=scenario)(500, p, replicate)
        lasso = LassoCox if scenario == "cox" else LassoRegressor
        model = lasso(**data.roles, interactions=method == "interaction", standardize=False)
        model.fit(data.X, data.y)
        for row in rows.itertuples():
            stage = model if row.weighted else model.unweighted_
            selected, varying = stage.effect_type_ != "zero", stage.effect_type_ == "varying"
            counts = selected[:20].sum(), selected.sum(), varying[10:20].sum(), varying.sum()
            expected = row.true_selected, row.selected, row.true_varying, row.selected_varying
            matches.append((counts == expected, abs(stage.criterion_ - row.bic)))

    same, gaps = np.transpose(matches)
    assert len(same) == 240
    assert same.mean() >= 0.9
    assert np.median(gaps) < 0.05
