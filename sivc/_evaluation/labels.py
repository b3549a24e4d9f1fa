"""Reading a method's results by their labels, where they have any, and not by position."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from sivc._messages import listing, repeated


class LabelError(ValueError):
    """A result's labels are not those of the columns that it should describe."""


def by_name(values: Any, names: Sequence[Any], what: str) -> Any:
    """A mapping, Series or DataFrame in the order of `names`. Anything else is taken to be so."""
    values = pd.Series(values) if isinstance(values, Mapping) else values
    if not _has_labels(values):
        return values
    labels, known = list(values.index), set(names)
    for fault, found in (
        ("has the unknown labels", [label for label in labels if label not in known]),
        ("lacks", [name for name in names if name not in values.index]),
        ("repeats", repeated(labels)),
    ):
        if found:
            raise LabelError(f"{what} {fault} {listing(found, 3)}")
    return values.loc[list(names)]


def by_row(values: Any, X: pd.DataFrame) -> Any:
    """Predictions in the order of X's rows, if they bear its labels.

    Other labels, such as those of the nearest training rows, say nothing of the order.
    """
    if _has_labels(values) and X.index.is_unique and set(values.index) == set(X.index):
        return values.loc[X.index]
    return values


def variables_of(columns: Sequence[str]) -> dict[str, list[str]]:
    """The columns of each variable: its own, or one named `name=level` for each later category."""
    found: dict[str, list[str]] = {}
    for column in columns:
        found.setdefault(column.partition("=")[0], []).append(column)
    return found


def variable_values(X: pd.DataFrame, columns: Sequence[str]) -> np.ndarray:
    """A variable's own values, or the number of each row's category, from its 0/1 columns."""
    return np.sum([code * X[name].to_numpy() for code, name in enumerate(columns, 1)], axis=0)


def _has_labels(values: Any) -> bool:
    is_pandas = isinstance(values, pd.Series | pd.DataFrame)
    return is_pandas and not values.index.equals(pd.RangeIndex(len(values)))
