"""Checks of the outcome and of the sample weights."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.exceptions import UndefinedMetricWarning
from sklearn.utils import check_array, check_consistent_length, column_or_1d

from sivc._core.arrays import Mask, Vector
from sivc._core.concordance import concordant_pairs


def finite(values: Any, name: str) -> Vector:
    try:
        numbers = np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be numeric: {error}") from error
    refuse_rows(~np.isfinite(numbers), f"{name} is NaN or infinity")
    return numbers


def refuse_rows(bad: Mask, problem: str) -> None:
    if bad.any():
        raise ValueError(
            f"{problem} in {np.count_nonzero(bad)} of {len(bad)} rows, first in row "
            f"{np.flatnonzero(bad)[0]} (counting from 0). Correct or drop those rows."
        )


def numeric_outcome(y: ArrayLike) -> Vector:
    return finite(column_or_1d(y, warn=True), "The outcome y")


def survival_outcome(y: Any) -> tuple[Vector, Vector]:
    """The times and the event indicators."""
    table = np.asarray(y)
    fields = table.dtype.names or ()
    if len(fields) == 2 and table.ndim == 1:
        # scikit-survival puts the event first. Otherwise the order is that of plain columns.
        event_first = table.dtype[0].kind == "b" or fields[1].lower() == "time"
        time, event = (table[name] for name in fields[:: -1 if event_first else 1])
    elif table.ndim == 2 and table.shape[1] == 2:
        time, event = table.T
    else:
        raise ValueError(
            "A survival outcome is two columns in the order (time, event), or a scikit-survival "
            f"structured array; got shape {table.shape}."
        )
    time, event = finite(time, "The survival time"), finite(event, "The event indicator")
    refuse_rows(time < 0, "The survival time is negative")
    refuse_rows(
        (event != 0) & (event != 1),
        "The columns of y are (time, event), but the event is neither 0 (censored) nor 1",
    )
    return time, event


def row_weights(sample_weight: ArrayLike | None, rows: int) -> Vector:
    if sample_weight is None:
        return np.ones(rows)
    weights = finite(sample_weight, "sample_weight")
    if weights.shape != (rows,):
        raise ValueError(f"sample_weight has shape {weights.shape}, but X has {rows} rows.")
    refuse_rows(weights < 0, "sample_weight is negative")
    if not weights.any():
        raise ValueError("Every sample weight is zero; some must be positive.")
    return weights


def concordance(y: ArrayLike, risk: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
    """Harrell's concordance: how often the higher risk belongs to the earlier event.

    Parameters
    ----------
    y : structured array or array of shape (n, 2)
        The survival outcome, as for `SIVCCox.fit`.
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
