"""The methods that ship, run through the study, against independent figures."""

import numpy as np
import pandas as pd
import pytest
from study_support import ROOT

from sivc_study import Simulation, run_study

pytestmark = pytest.mark.usefixtures("in_process")


@pytest.mark.parametrize("scenario", ["gaussian", "cox"])
def test_the_baselines_rows_are_grpregs(scenario):
    run = run_study(f"scenario={scenario}", "p=50", "replicates=3", "methods=[main,interaction]")
    reference = pd.read_csv(ROOT / "tests" / "reference" / "baseline_replicates.csv")
    keys = ["scenario", "p", "replicate", "method", "weighted"]
    both = run.replicates.merge(reference, on=keys, suffixes=("", "_reference"))
    ours = np.round([both.ns, 20 * both.sen, both.ns_varying, 10 * both.sen_varying]).T
    same = (ours == both[["selected", "true_selected", "selected_varying", "true_varying"]]).all(
        axis=1
    )
    assert len(both) == 12
    assert same.mean() >= 0.9
    np.testing.assert_allclose(both.mse[same], both.mse_reference[same], rtol=0.01)
    assert len(run.comparison) == (24 if scenario == "gaussian" else 28)


def test_the_default_methods_give_their_rows_and_metrics():
    run = run_study("p=20", "replicates=1")
    rows = run.replicates.set_index(["method", "weighted"])
    staged = [(m, w) for m in ("proposed", "main", "interaction") for w in (False, True)]
    assert rows.index.tolist() == [*staged, ("spike_slab", False)]
    assert (rows.error == "").all()
    assert rows.mse["proposed"].nunique() == 2
    assert rows.index_alignment.dropna().between(0.98, 1).tolist() == [True] * 3
    assert rows.band_coverage.dropna().between(0.6, 1).tolist() == [True]
    varying = run.selection.groupby(["method", "weighted"], sort=False).selected_varying.sum()
    assert varying.tolist() == rows.ns_varying.tolist()
    curves = run.g_functions.query("feature == 'x19'")
    assert curves.t.agg(["min", "max"]).tolist() == [-2, 2]
    assert (curves.value - curves.truth).abs().mean() < 0.2


def test_only_the_papers_own_method_is_set_against_its_figures():
    words = ("p=20", "replicates=1", "methods=[main]")
    assert set(run_study(*words, "fit.tol=1e-5").comparison.method) == {"main"}
    assert run_study(*words, "fit.criterion=aic").comparison.empty


@pytest.mark.parametrize("effects", ["five", "constant"])
def test_the_oracle_is_least_squares_on_the_true_model(effects):
    run = run_study("p=30", "replicates=1", "methods=[oracle]", f"data.effects={effects}")
    data, held_out = (Simulation(effects=effects)(n, 30, seed) for n, seed in ((500, 1), (5000, 0)))

    def design(data):
        u = data.X[data.roles["index"]].to_numpy()
        t = u @ data.truth.beta
        spline = np.column_stack([np.ones_like(t), t, t**2, np.maximum(t, 0) ** 2])
        terms = [
            data.X[[name]].to_numpy() * (spline if kind == "varying" else 1)
            for name, kind in data.truth.effect_type.items()
        ]
        return np.column_stack([u, spline, *terms])

    eta = design(held_out) @ np.linalg.lstsq(design(data), data.y, rcond=None)[0]
    assert run.replicates.mse[0] == pytest.approx(
        np.mean((eta - held_out.truth.eta) ** 2), rel=1e-3
    )
    assert run.replicates[["sen", "fdr"]].values.tolist() == [[1, 0]]


def test_weights_strata_and_entry_reach_the_estimator():
    variants = [f"{{method:oracle,{role}:null}}" for role in ("sample_weight", "strata", "entry")]
    run = run_study(
        "scenario=cohort", "p=20", "replicates=1", f"methods=[oracle,{','.join(variants)}]"
    )
    assert run.replicates.mse.nunique() == 4


def test_two_indices_are_aligned_one_by_one():
    run = run_study("scenario=two_indices", "p=20", "replicates=1", "fit.adaptive=false")
    assert (run.replicates[["index_alignment", "index_alignment_2"]] > 0.95).all(axis=None)


def test_the_examples_run_together():
    run = run_study(
        f"study={ROOT}/examples/allele_frequency.yaml", "data.frequency=0.3", "p=10", "replicates=1"
    )
    rows = run.replicates.groupby("method").last()
    assert sorted(rows.index) == ["elastic_net", "oracle", "proposed", "screening"]
    assert rows.sen.tolist() == [1] * 4
    assert rows.mse.idxmax() == "elastic_net"
