"""The metrics' mathematics, against other libraries and against sums over every pair."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st
from lifelines import CoxPHFitter
from lifelines.utils import concordance_index
from scipy import stats
from scipy.special import expit
from sklearn.metrics import log_loss
from sksurv import metrics
from sksurv.linear_model.coxph import BreslowEstimator
from sksurv.util import Surv

from sivc._evaluation.folds import assign_folds
from sivc._evaluation.likelihood import breslow_curves, calibration_slope, log_likelihood
from sivc._evaluation.observed import Observed
from sivc._evaluation.stability import selection_stability
from sivc._evaluation.survival_scores import follow_up, harrell_c, integrated_brier, uno_c


def patients(n, seed, tied=True, design=False):
    """Censored times under the hazard exp(eta), and eta."""
    rng = np.random.default_rng(seed)
    eta = rng.normal(size=n).round(1)
    time, limit = rng.exponential(np.exp(-eta)), rng.exponential(2, n)
    seen = np.minimum(time, limit)
    seen = np.ceil(10 * seen) / 10 if tied else seen
    observed = Observed(seen, np.ones(n), (time <= limit).astype(float))
    if design:
        entry = np.floor(10 * seen * rng.uniform(size=n) ** 2 - 0.5) / 10
        weights, strata = rng.integers(1, 4, n).astype(float), rng.choice(["a", "b"], n)
        observed = replace(observed, weights=weights, strata=strata, entry=entry)
    return observed, eta


def surv(observed):
    return Surv.from_arrays(observed.is_event, observed.values)


def exponential(eta):
    return lambda rows, times: np.exp(-np.outer(np.exp(eta[rows]), times))


@pytest.mark.parametrize("tied", [True, False])
def test_the_survival_metrics_are_scikit_survivals(tied):
    (train, _), (test, eta) = patients(400, 1, tied), patients(150, 2, tied)
    kept = test.values < train.values.max()
    test, eta, times = test.take(kept), eta[kept], follow_up(train)
    assert harrell_c(test, eta) == pytest.approx(
        metrics.concordance_index_censored(test.is_event, test.values, eta)[0]
    )
    assert harrell_c(test, eta) == pytest.approx(concordance_index(test.values, -eta, test.event))
    assert uno_c(train, test, eta, times[-1]) == pytest.approx(
        metrics.concordance_index_ipcw(surv(train), surv(test), eta, times[-1])[0]
    )
    survival = exponential(eta)(slice(None), times)
    # scikit-survival would count the censoring at an event's own time against it.
    early = (surv(replace(own, values=own.values - 1e-9 * own.event)) for own in (train, test))
    assert integrated_brier(train, test, exponential(eta), times) == pytest.approx(
        metrics.integrated_brier_score(*early, survival, times)
    )


def test_censoring_leaves_the_brier_score_of_whole_years_as_it_is():
    rng = np.random.default_rng(0)
    eta, ones = rng.normal(-1.5, 1, 20_000), np.ones(20_000)
    time, limit = np.ceil(rng.exponential(np.exp(-eta))), np.ceil(rng.exponential(4, 20_000))
    whole, cut = Observed(time, ones, ones), Observed(np.minimum(time, limit), ones, time <= limit)
    scores = [integrated_brier(own, own, exponential(eta), np.arange(1, 6)) for own in (whole, cut)]
    assert scores[1] == pytest.approx(scores[0], abs=0.004)


@settings(max_examples=30)
@given(st.integers(0, 10**6))
def test_harrells_c_counts_the_pairs_of_a_stratum_that_were_at_risk_together(seed):
    test, eta = patients(25, seed, design=True)
    time, event = test.values, test.is_event
    outlived = (time > time[:, None]) | ((time == time[:, None]) & ~event)
    together = (test.entry < time[:, None]) & (test.strata == test.strata[:, None])
    pairs = event[:, None] * outlived * together * np.outer(test.weights, test.weights)
    credit = (eta[:, None] > eta) + (eta[:, None] == eta) / 2
    assert harrell_c(test, eta) == pytest.approx((pairs * credit).sum() / pairs.sum())


def test_whole_weights_count_as_repeated_rows():
    (train, _), (test, eta) = patients(200, 3, design=True), patients(100, 4, design=True)
    times = follow_up(train)

    def repeated(observed):
        rows = np.repeat(np.arange(len(observed.values)), observed.weights.astype(int))
        return replace(observed.take(rows), weights=np.ones(len(rows))), rows

    (long_train, _), (long_test, rows) = repeated(train), repeated(test)
    assert uno_c(train, test, eta, 2.0) == pytest.approx(
        uno_c(long_train, long_test, eta[rows], 2.0)
    )
    assert integrated_brier(train, test, exponential(eta), times) == pytest.approx(
        integrated_brier(long_train, long_test, exponential(eta[rows]), times)
    )


def test_with_delayed_entry_the_weights_undo_the_censoring():
    rng = np.random.default_rng(0)
    eta, entry = rng.normal(size=6000), rng.uniform(0, 1, 6000)
    time, limit = entry + rng.exponential(np.exp(-eta)), entry + rng.exponential(1.2, 6000)
    whole = Observed(time, np.ones(6000), np.ones(6000), entry=entry)
    cut = replace(whole, values=np.minimum(time, limit), event=(time <= limit).astype(float))
    times = np.linspace(0.2, 2, 20)
    survival = np.exp(-np.exp(eta)[:, None] * (times - entry[:, None]))
    errors = np.where(entry[:, None] < times, (survival - (time[:, None] > times)) ** 2, np.nan)
    by_time = np.nanmean(errors, axis=0)
    expected = np.mean((by_time[1:] + by_time[:-1]) / 2)
    assert integrated_brier(whole, whole, exponential(eta), times) == pytest.approx(expected)
    assert integrated_brier(cut, cut, exponential(eta), times) == pytest.approx(expected, abs=0.004)
    assert uno_c(cut, cut, eta, 2.0) == pytest.approx(uno_c(whole, whole, eta, 2.0), abs=0.006)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("design", [False, True])
def test_coxs_slope_and_likelihood_are_those_of_lifelines(design):
    test, eta = patients(200, 5, tied=not design, design=design)
    table = pd.DataFrame({"time": test.values, "event": test.event, "eta": 2 * eta})
    roles = {}
    if design:
        table = table.assign(weights=test.weights, strata=test.strata, entry=test.entry)
        roles = {"weights_col": "weights", "strata": "strata", "entry_col": "entry"}
    fit = CoxPHFitter().fit(table, "time", "event", fit_options={"precision": 1e-10}, **roles)
    slope = fit.params_["eta"]
    assert calibration_slope("cox", test, 2 * eta) == pytest.approx(slope, abs=1e-4)
    total = log_likelihood("cox", test, slope * 2 * eta) * test.weights.sum()
    assert total == pytest.approx(fit.log_likelihood_)


def test_the_other_slopes_and_likelihoods_are_those_of_statsmodels_and_scikit_learn():
    rng = np.random.default_rng(6)
    eta, weights, exposure = rng.normal(size=200), rng.integers(1, 4, 200), rng.uniform(1, 3, 200)
    y = {
        "gaussian": eta + rng.normal(size=200),
        "binary": (rng.uniform(size=200) < expit(eta)).astype(float),
        "poisson": rng.poisson(exposure * np.exp(eta)).astype(float),
    }
    spread = np.sqrt(np.average((y["gaussian"] - eta) ** 2, weights=weights))
    densities = {
        "gaussian": np.average(stats.norm.logpdf(y["gaussian"], eta, spread), weights=weights),
        "binary": -log_loss(y["binary"], expit(eta), sample_weight=weights),
        "poisson": np.average(
            stats.poisson.logpmf(y["poisson"], exposure * np.exp(eta)), weights=weights
        ),
    }
    links = sm.families.Gaussian(), sm.families.Binomial(), sm.families.Poisson()
    for (family, values), link in zip(y.items(), links, strict=True):
        observed = Observed(values, weights.astype(float), exposure=exposure)
        offset = np.log(exposure) if family == "poisson" else None
        fit = sm.GLM(values, sm.add_constant(3 * eta), link, offset, freq_weights=weights).fit()
        assert calibration_slope(family, observed, 3 * eta) == pytest.approx(fit.params[1])
        assert log_likelihood(family, observed, eta) == pytest.approx(densities[family])


def test_what_is_not_defined_is_missing():
    eta, ones = np.linspace(-1, 1, 20), np.ones(20)
    assert np.isnan(calibration_slope("binary", Observed((eta > 0) * 1.0, ones), eta))
    assert np.isnan(calibration_slope("gaussian", Observed(eta, ones), ones))
    censored = Observed(eta + 2, ones, 0 * ones)
    assert np.isnan(harrell_c(censored, eta))
    assert np.isnan(log_likelihood("cox", censored, eta))
    assert np.isnan(calibration_slope("cox", censored, eta))


def test_each_stratum_has_breslows_baseline():
    train, eta = patients(200, 7, design=True)
    train = replace(train, weights=np.ones(200), entry=None)
    times, new = np.array([0.25, 0.65, 1.05]), np.array([-0.5, 0.7])
    curves = breslow_curves(train, eta, new, np.array(["b", "a"]), times)
    for curve, risk, label in zip(curves, new, "ba", strict=True):
        own = train.strata == label
        reference = BreslowEstimator().fit(eta[own], train.is_event[own], train.values[own])
        assert curve == pytest.approx(reference.get_survival_function(np.array([risk]))[0](times))


def test_stability_is_one_less_the_disagreement_of_two_fits_over_that_of_chance():
    chosen = np.random.default_rng(8).uniform(size=(6, 40)) < np.linspace(0, 0.8, 40)
    apart = (chosen[:, None] != chosen).mean(axis=2)[np.triu_indices(6, 1)].mean()
    expected = 1 - apart / (2 * chosen.mean() * (1 - chosen.mean()))
    assert selection_stability(chosen.sum(axis=0), 6, 40) == pytest.approx(expected)
    assert selection_stability([6, 6], 6, 40) == 1
    assert np.isnan(selection_stability([], 6, 40))


@given(st.lists(st.tuples(st.integers(0, 30), st.booleans()), min_size=1), st.integers(2, 6))
def test_folds_keep_patients_whole_and_share_the_events(rows, count):
    names, events = map(np.array, zip(*rows, strict=True))
    folds = assign_folds(names, events, count, seed=1)
    table = pd.DataFrame({"name": names, "event": events, "fold": folds}).groupby("name")
    assert (table["fold"].nunique() == 1).all()
    whole = table.max()
    assert np.ptp(np.bincount(whole["fold"], minlength=count)) <= 1
    assert np.ptp(np.bincount(whole["fold"], whole["event"], minlength=count)) <= 1
    assert (assign_folds(names[::-1], events[::-1], count, seed=1) == folds[::-1]).all()
