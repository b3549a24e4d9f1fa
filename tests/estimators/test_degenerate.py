"""Data on which a penalized fit has no optimum, and choices that must not matter."""

import numpy as np
import pytest

import sivc
from sivc.datasets import make_cohort
from sivc.preparation import NormalScores

INDEX = ["age", "stage"]
X, Y = make_cohort(200, 8)


def with_events(count):
    y = Y.copy()
    y["event"] = np.arange(len(y)) < count
    return y


@pytest.mark.parametrize("estimator", [sivc.SIVCClassifier, sivc.LassoClassifier])
def test_features_that_separate_the_classes_are_named(estimator):
    with pytest.warns(UserWarning, match="separated by 'GENE6': "):
        estimator(INDEX).fit(X, X.GENE6 > 8)
    apart = X[abs(X.GENE6 - X.GENE7) > 0.2]
    with pytest.warns(UserWarning, match="separated by 'GENE[67]', 'GENE[67]'.* rest of the fit"):
        estimator(INDEX).fit(apart, apart.GENE6 > apart.GENE7)


@pytest.mark.parametrize("estimator", [sivc.SIVCCox, sivc.LassoCox, sivc.SIVCAFT, sivc.SIVCPoisson])
def test_so_is_a_mutation_whose_carriers_have_no_event(estimator):
    y = Y["event"] * 3 if estimator is sivc.SIVCPoisson else Y
    with pytest.warns(UserWarning, match="separated by 'spared': "):
        estimator(INDEX).fit(X.assign(spared=~Y["event"] & (np.arange(200) % 4 > 0)), y)


@pytest.mark.parametrize("estimator", [sivc.SIVCCox, sivc.SIVCAFT, sivc.SIVCPoisson])
def test_one_event_is_refused_and_three_are_fitted(estimator):
    one, three = (
        y["event"] * 1 if estimator is sivc.SIVCPoisson else y for y in map(with_events, (1, 3))
    )
    with pytest.raises(ValueError, match="events in only 1 row, too few for the"):
        estimator(INDEX).fit(X, one)
    assert np.isfinite(estimator(INDEX).fit(X, three).predict(X)).all()


def test_bic_never_charges_less_than_aic():
    bic, aic = (sivc.LassoCox(criterion=name).fit(X, with_events(5)) for name in ("bic", "aic"))
    np.testing.assert_array_equal(bic.path_["criterion"], aic.path_["criterion"])


@pytest.mark.parametrize(
    "options", [{}, {"index_penalty": "auto", "penalty_norm": "frozen"}, {"index_linear": False}]
)
def test_the_order_of_the_index_changes_nothing(options):
    first, second = (
        sivc.SIVCCox(index, **options).fit(X, Y)
        for index in (["age", "stage", "male"], ["male", "age", "stage"])
    )
    assert first.path_.equals(second.path_)
    assert first.index_identified_ == second.index_identified_
    np.testing.assert_array_equal(first.beta_, second.beta_[[1, 2, 0]])
    np.testing.assert_allclose(first.predict(X), second.predict(X), atol=1e-10)


def test_a_given_direction_follows_the_order_of_the_index():
    model = sivc.SIVCCox(["stage", "age"], starts=[[0.6, 0.8]], fix_index=True).fit(X, Y)
    np.testing.assert_allclose(model.beta_, [0.6, 0.8])


@pytest.mark.parametrize("column", ["age", "GENE2"])
@pytest.mark.parametrize(
    "call",
    [
        sivc.SIVCCox(INDEX).fit,
        sivc.SpikeSlabCox(INDEX).fit,
        NormalScores().fit,
        sivc.marginal_tests,
    ],
)
def test_a_vast_value_is_refused_by_its_column(call, column):
    with pytest.raises(ValueError, match=f"values beyond .* in '{column}'"):
        call(X.assign(**{column: [1e200, -1e200, *X[column][2:]]}), Y)
