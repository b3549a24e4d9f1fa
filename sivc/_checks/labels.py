"""Rows pair by position, as in scikit-learn, though pandas would pair them by label."""

import warnings
from typing import Any

import pandas as pd

from sivc._messages import quoted


def warn_of_row_labels(**tables: Any) -> None:
    """Point out each of the named tables whose row labels disagree with those of the first."""
    labelled = [
        (name, table.index)
        for name, table in tables.items()
        if isinstance(table, pd.DataFrame | pd.Series)
    ]
    for name, labels in labelled[1:]:
        if problem := _disagreement(labelled[0][1], labels):
            warnings.warn(
                f"{labelled[0][0]} and {name} have {problem}, and rows are paired by position. If "
                f"the labels name the samples, line them up first, as with {name}.loc[...].",
                stacklevel=4,
            )


def _disagreement(left: pd.Index, right: pd.Index) -> str | None:
    if len(left) != len(right) or left.equals(right):
        return None
    first, second = [str(label) for label in left], [str(label) for label in right]
    if first == second:
        return None
    if sorted(first) == sorted(second):
        return "the same row labels in different orders"
    # Labels 0, 1, 2, … are what a table has when nobody gave it any.
    if any(labels.equals(pd.RangeIndex(len(labels))) for labels in (left, right)):
        return None
    one, other = next(pair for pair in zip(first, second, strict=True) if pair[0] != pair[1])
    return f"different row labels, such as {quoted(one)} beside {quoted(other)}"
