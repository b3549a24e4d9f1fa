"""The rules that turn probabilities into words, for the terminal, the report and the warnings."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from sivc._posterior.findings import select

SURE, PROBABLE, LIKELY, UNLIKELY = 0.95, 0.75, 0.5, 0.25
SET_LEVEL = 0.9  # the probability with which a set holds an effect
TEST_FDR = 0.1  # of the tests of one feature at a time
NONE_FOUND = "None was found"


class Chance(NamedTuple):
    """A probability, with its Monte Carlo error."""

    proba: float
    error: float = 0.0

    def is_near(self, *thresholds: float) -> bool:
        return any(abs(self.proba - threshold) < 2 * self.error for threshold in thresholds)


def verdict(proba: float) -> str:
    """The answer to a question whose probability was one half before the data."""
    steps = [(SURE, "Yes"), (PROBABLE, "Probably"), (UNLIKELY, "The data cannot tell")]
    return next((words for least, words in steps if proba >= least), "Probably not")


def finding(proba: float) -> str:
    """The answer to one that was unlikely before the data, so that a low probability is no "no"."""
    return verdict(proba) if proba >= PROBABLE else NONE_FOUND


def whether_anything_varies(estimator: Any) -> str:
    words = finding(getattr(estimator, "any_varying_proba_", 0.0))
    is_listed = np.any(estimator.effect_type_ == "varying")
    return "Possibly" if is_listed and words == NONE_FOUND else words


def near_the_cut(estimator: Any, error: Callable[[str, str], float], quantity: str) -> list[str]:
    """The features that two Monte Carlo errors could put on the other side of a list's end.

    `quantity` is "varying_proba" or "nonzero_proba".
    """
    zero, _, varying = estimator.effect_proba_.T
    mistake, first = 1 - varying, None
    if quantity == "nonzero_proba":
        mistake, first = zero, estimator.effect_type_ == "varying"
    reach = 2 * np.array([error(quantity, name) for name in estimator.features_])
    few, many = (select((mistake + by).clip(0, 1), estimator.fdr, first) for by in (reach, -reach))
    return estimator.features_[few != many].tolist()
