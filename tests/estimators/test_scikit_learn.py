import pickle

import numpy as np
import oracle
import pytest
from sklearn.base import clone
from sklearn.model_selection import GridSearchCV, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils import estimator_checks
from sksurv.util import Surv

import sivc

pytestmark = pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
SURVIVAL = [sivc.SIVCCox, sivc.SIVCAFT, sivc.SIVCAdditiveHazards, sivc.LassoCox]


# Their classes are clusters that lie apart.
@pytest.mark.filterwarnings("ignore:The outcome is separated")
@estimator_checks.parametrize_with_checks(
    [
        sivc.SIVCRegressor([0]),
        sivc.SIVCClassifier([0]),
        sivc.SIVCPoisson([0]),
        sivc.LassoRegressor(),
        sivc.LassoClassifier(),
    ]
)
def test_estimator_checks(estimator, check):
    check(estimator)


@pytest.mark.parametrize("estimator", SURVIVAL)
@pytest.mark.parametrize(
    "check",
    [
        estimator_checks.check_no_attributes_set_in_init,
        estimator_checks.check_parameters_default_constructible,
        estimator_checks.check_get_params_invariance,
        estimator_checks.check_set_params,
        estimator_checks.check_estimators_unfitted,
    ],
)
def test_checks_that_need_no_survival_outcome(estimator, check):
    check(estimator.__name__, estimator([0]))


@pytest.mark.parametrize(
    ("estimator", "outcome", "least"),
    [(sivc.SIVCRegressor, "gaussian", 0.45), (sivc.SIVCClassifier, "binary", 0.62)]
    + [(estimator, "cox", 0.62) for estimator in SURVIVAL],
)
def test_pipeline_search_and_pickle(estimator, outcome, least):
    X, y = oracle.draw(outcome, n=300, signal=2)
    if outcome == "cox":
        y = Surv.from_arrays(y[:, 1] == 1, y[:, 0])
    pipeline = make_pipeline(
        StandardScaler().set_output(transform="pandas"), estimator(oracle.INDEX)
    )
    assert cross_val_score(pipeline, X, y, cv=3, error_score="raise").mean() > least

    weights = [None, np.full(6, np.inf)]
    search = GridSearchCV(estimator(oracle.INDEX), {"penalty_weights": weights}, cv=2).fit(X, y)
    best = search.best_estimator_
    assert best.penalty_weights is None
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(best)).predict(X), best.predict(X))
    np.testing.assert_array_equal(clone(best).fit(X, y).predict(X), best.predict(X))
