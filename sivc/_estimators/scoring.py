"""Harrell's concordance, for users' outcomes."""

import warnings

from numpy.typing import ArrayLike
from sklearn.exceptions import UndefinedMetricWarning
from sklearn.utils import check_array, check_consistent_length, column_or_1d

from sivc._checks.labels import warn_of_row_labels
from sivc._core.concordance import concordant_pairs
from sivc._estimators.targets import row_weights, survival_outcome


def concordance(y: ArrayLike, risk: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
    """Harrell's concordance: how often the higher risk belongs to the earlier event.

    Parameters
    ----------
    y : structured array or array of shape (n, 2)
        Each row's time, and whether it ended in an event (1) or was censored (0).
    risk : array of shape (n,)
        Higher means an earlier event. A tie counts half.
    sample_weight : array of shape (n,), optional
        A pair counts with the product of its weights.

    Returns
    -------
    float
        NaN, with a warning, if no pair can be compared.

    Examples
    --------
    >>> concordance([[1, 1], [2, 1], [3, 0]], [0.9, 0.1, 0.5])
    0.6666666666666666
    """
    time, event = survival_outcome(y)
    warn_of_row_labels(y=y, risk=risk, sample_weight=sample_weight)
    risks = column_or_1d(check_array(risk, ensure_2d=False, input_name="risk"))
    check_consistent_length(time, risks)
    weights = row_weights(sample_weight, len(time))
    concordant, comparable = concordant_pairs(time, event, risks, weights)
    if comparable == 0:
        warnings.warn(
            "No pair is comparable (nobody outlived an event), so the concordance is missing.",
            UndefinedMetricWarning,
            stacklevel=2,
        )
        return float("nan")
    return concordant / comparable
