"""Warnings about input that can be fitted or predicted, but is probably not what was meant."""

import re
import warnings
from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Mask, Matrix, Vector
from sivc._messages import listing, quoted

# Under such a name, 1 or TRUE may well mean that there was no event.
INVERTING_NAME = re.compile(r"cens|cnsr|alive|living|survived", re.IGNORECASE)
FAR = 6.0  # standard deviations


class ExtrapolationWarning(UserWarning):
    """An index lies beyond the end knots, or features lie far from their training values."""


def warn_of_row_order(first: Any, second: Any, names: str) -> None:
    """Rows pair by position, as in scikit-learn, though pandas would pair them by label."""
    if not all(isinstance(each, pd.DataFrame | pd.Series) for each in (first, second)):
        return
    left, right = first.index, second.index
    if left.is_unique and not left.equals(right) and set(left) == set(right):
        warnings.warn(
            f"{names} have the same row labels in different orders, and rows are paired by "
            "position. If the labels name the samples, sort both alike, as with sort_index().",
            stacklevel=4,
        )


def warn_of_event_name(name: object) -> None:
    if INVERTING_NAME.search(str(name)):
        warnings.warn(
            f"In the column {quoted(name)}, 1 or True is taken to mean an event. If it means "
            "censored, invert it; if not, rename it.",
            stacklevel=4,
        )


def warn_of_separation(columns: Matrix, names: list[str], needed: list[Vector]) -> None:
    """Each category of the unpenalized `columns` must have some of everything `needed`."""
    indicators: dict[str, list[Mask]] = {}
    for column, name in zip(columns, names, strict=True):
        if needed and len(np.unique(column)) == 2:
            indicators.setdefault(name.partition("=")[0], []).append(column == column.max())
    separating = [
        name
        for name, groups in indicators.items()
        for rows in (*groups, ~np.any(groups, axis=0))
        if rows.any() and not all(values[rows].any() for values in needed)
    ]
    if separating:
        warnings.warn(
            f"A category of {listing(dict.fromkeys(separating))} has no events, or only one class, "
            "so the size of its effect means nothing. Merge it with another.",
            stacklevel=4,
        )


def warn_of_far_index(t: Vector, boundary: float, what: str) -> None:
    if beyond := np.count_nonzero(np.abs(t) > boundary * (1 + 1e-9)):
        warnings.warn(
            f"{beyond} of {len(t)} {what} beyond the range of the training data, which is within "
            f"±{boundary:.2f} on the index's scale; their effects are extrapolated.",
            ExtrapolationWarning,
            stacklevel=4,
        )


def warn_of_far_features(standardized: Matrix) -> None:
    """Single values can be far out by right, as a rare mutation is. Most values cannot."""
    if standardized.size > 1 and np.mean(np.abs(standardized) > FAR) > 0.5:
        warnings.warn(
            f"Most values of the selected features are over {FAR:g} standard deviations from their "
            "training means. Check that they have the same units and transformation.",
            ExtrapolationWarning,
            stacklevel=4,
        )
