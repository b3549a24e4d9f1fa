"""The folds of criterion="cv", from any of the forms that scikit-learn takes."""

from collections.abc import Iterable
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from sivc._checks.labels import warn_of_row_labels
from sivc._core.arrays import Vector
from sivc._estimators.parameters import whole_number
from sivc._estimators.training import Training
from sivc._tuning import Fold, balanced_folds

_OWN_SPLITS = "list(GroupKFold().split(X, groups=groups))"


def folds_from(cv: Any, training: Training, seed: int) -> tuple[Fold, ...]:
    """`cv` is a number of folds, a splitter, or (train, test) pairs of row numbers or masks."""
    family, rows = training.problem.family, len(training.classes)
    if isinstance(cv, Integral):
        if whole_number("cv", cv, 2) > min(family.effective_size, len(family.weights)):
            raise ValueError(f"cv={cv} is more folds than there are rows or events.")
        return balanced_folds(family, int(cv), seed)
    if hasattr(cv, "get_n_splits"):
        try:
            cv = list(cv.split(np.empty((rows, 0)), training.classes))
        except ValueError as error:
            raise ValueError(
                f"cv cannot split these rows: {error} Give its splits instead, as in {_OWN_SPLITS}."
            ) from error
    if isinstance(cv, str) or not isinstance(cv, Iterable):
        raise ValueError(
            "cv must be a number of folds, a splitter such as KFold(5), or a list of (train, test) "
            f"rows such as {_OWN_SPLITS}; got {cv!r}."
        )
    folds = tuple(
        Fold(_counts(train, rows)[training.rows], _counts(test, rows)[training.rows])
        for train, test in cv
    )
    if not folds or not all(
        fold.train.any() and fold.test[fold.train == 0].any() for fold in folds
    ):
        raise ValueError("Each split in cv must train on some rows and leave out others to test.")
    return folds


def warn_of_mask_labels(cv: Any, X: Any) -> None:
    """Masks pick rows by position, whatever their labels."""
    for split in cv if isinstance(cv, list | tuple) else ():
        for rows in split if isinstance(split, list | tuple) else ():
            if isinstance(rows, pd.Series) and pd.api.types.is_bool_dtype(rows):
                warn_of_row_labels(X=X, cv=rows)


def _counts(chosen: Any, rows: int) -> Vector:
    """How often each row is chosen. A bootstrap chooses some more than once."""
    try:
        places = np.arange(rows)[np.asarray(chosen)] if len(chosen) else np.empty(0, dtype=int)
    except (IndexError, TypeError):
        raise ValueError(
            f"Each split in cv must hold row numbers below {rows}, or masks of that length."
        ) from None
    return np.bincount(places, minlength=rows).astype(float)
