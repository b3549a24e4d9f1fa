"""`cv` means what it means in scikit-learn."""

import numpy as np
import pytest
from sklearn.model_selection import GroupKFold, KFold, StratifiedKFold

import sivc
from sivc.datasets import make_cohort

X, Y = make_cohort(120, 8, outcome="gaussian")
SPLITS = list(KFold(4).split(X))


def tuned(cv, **parameters):
    return sivc.LassoRegressor(criterion="cv", cv=cv, adaptive=False, **parameters).fit(X, Y)


def test_a_splitter_row_numbers_and_masks_are_the_same_folds(tmp_path):
    masks = [tuple(np.isin(np.arange(120), rows) for rows in split) for split in SPLITS]
    expected = tuned(SPLITS).path_["criterion"].tolist()
    for cv in (KFold(4), masks, iter(SPLITS), [(list(a - 120), list(b)) for a, b in SPLITS]):
        assert tuned(cv).path_["criterion"].tolist() == expected
    sivc.save(tuned(KFold(4)), tmp_path / "model.json")
    assert sivc.load(tmp_path / "model.json").lambda1_ == tuned(SPLITS).lambda1_


def test_only_the_test_rows_are_scored():
    # With no penalty the fit is least squares, and the criterion is n log(error) plus a constant.
    design, y = np.column_stack([np.ones(120), X]), np.asarray(Y)
    train, tests = np.arange(60), (np.arange(60, 80), np.arange(80, 120))
    errors = y - design @ np.linalg.lstsq(design[train], y[train], rcond=None)[0]
    first, second = (tuned([(train, test)], lambda1=0.0).criterion_ for test in tests)
    expected = 120 * np.log(np.sum(errors[tests[0]] ** 2) / np.sum(errors[tests[1]] ** 2))
    assert first - second == pytest.approx(expected, rel=1e-3)


def test_a_stratified_splitter_gets_the_events():
    table, y = make_cohort(120, 8)
    own = list(StratifiedKFold(3).split(table, y["event"]))
    fits = [sivc.LassoCox(criterion="cv", cv=cv).fit(table, y) for cv in (StratifiedKFold(3), own)]
    assert fits[0].criterion_ == fits[1].criterion_


@pytest.mark.parametrize(
    ("cv", "message"),
    [
        (GroupKFold(3), "groups.*Give its splits"),
        ([(np.arange(60), [120])], "row numbers below 120"),
        ([(np.ones(7, dtype=bool), [100])], "masks of that length"),
        ([(np.arange(60), [])], "leave out others"),
        ("five", "a splitter such as"),
    ],
)
def test_other_folds_are_refused(cv, message):
    with pytest.raises(ValueError, match=message):
        tuned(cv)


def test_masks_whose_labels_disagree_with_those_of_x_are_pointed_out():
    old = X["age"] > 60
    tuned([(old, ~old)])
    with pytest.warns(UserWarning, match="X and cv have the same row labels in different orders"):
        tuned([(old[::-1], ~old[::-1])])
