"""Checks of the outcome and of the sample weights."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import column_or_1d

from sivc._checks.events import warn_of_event_name
from sivc._checks.times import calendar_kind, in_days, with_ties_restored
from sivc._core.arrays import Mask, Vector
from sivc._estimators.columns import LARGEST


def finite(values: Any, name: str) -> Vector:
    if kind := calendar_kind(values):
        # As floats they would be nanoseconds, or whatever unit they happen to be stored in.
        step = "Subtract the start, and divide" if kind == "dates" else "Divide"
        raise ValueError(
            f"{name} holds {kind}, and must be numeric. {step} by a unit of time, such as "
            "pd.Timedelta(days=1)."
        )
    try:
        numbers = np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be numeric: {error}") from error
    refuse_rows(~np.isfinite(numbers), f"{name} is NaN or infinity")
    refuse_rows(np.abs(numbers) > LARGEST, f"{name} is beyond ±{LARGEST:g}")
    return numbers


def refuse_rows(bad: Mask, problem: str) -> None:
    if bad.any():
        raise ValueError(
            f"{problem} in {np.count_nonzero(bad)} of {len(bad)} rows, first in row "
            f"{np.flatnonzero(bad)[0]} (counting from 0). Correct or drop those rows."
        )


def numeric_outcome(y: ArrayLike) -> Vector:
    return finite(column_or_1d(y, warn=True), "The outcome y")


def survival_columns(y: Any) -> tuple[Any, Any, object]:
    """The times and the event indicators as they were given, and the name of the latter."""
    if isinstance(y, pd.DataFrame) and y.shape[1] == 2:
        return y.iloc[:, 0], y.iloc[:, 1], y.columns[1]
    table = np.asarray(y)
    fields = table.dtype.names or ()
    if len(fields) == 2 and table.ndim == 1:
        # scikit-survival puts the event first. Otherwise the order is that of plain columns.
        event_first = table.dtype[0].kind == "b" or fields[1].lower() == "time"
        time, event = fields[:: -1 if event_first else 1]
        return table[time], table[event], event
    if table.ndim == 2 and table.shape[1] == 2:
        return table[:, 0], table[:, 1], ""
    raise ValueError(
        "A survival outcome is two columns in the order (time, event), or a scikit-survival "
        f"structured array; got shape {table.shape}."
    )


def survival_outcome(y: Any) -> tuple[Vector, Vector]:
    """The times, with durations counted in days, and the event indicators."""
    time, event, name = survival_columns(y)
    warn_of_event_name(name)
    time = in_days(time) if calendar_kind(time) == "durations" else time
    time, event = finite(time, "The survival time"), finite(event, "The event indicator")
    refuse_rows(time < 0, "The survival time is negative")
    if not np.isin(event, (0, 1)).all():
        if np.isin(time, (0, 1)).all():
            raise ValueError("The columns of y are (time, event), in that order: swap them.")
        if np.isin(event, (1, 2)).all():
            raise ValueError("The event is coded 1 and 2. Recode it as 0 (censored) and 1 (event).")
    refuse_rows(
        (event != 0) & (event != 1),
        "The columns of y are (time, event), but the event is neither 0 (censored) nor 1",
    )
    return with_ties_restored(time), event


def survival_array(time: ArrayLike, event: ArrayLike) -> NDArray[np.void]:
    """A survival outcome in scikit-survival's form."""
    outcome = np.empty(np.shape(time), dtype=[("event", bool), ("time", float)])
    outcome["event"], outcome["time"] = event, time
    return outcome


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
