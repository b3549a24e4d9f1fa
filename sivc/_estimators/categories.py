"""Columns of labels, and the indicators ``name=label`` that stand for them."""

import re
from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from sivc._checks.categories import warn_of_slips
from sivc._core.arrays import Integers, Matrix
from sivc._messages import listing, quoted


def category_label(value: object) -> str:
    """A category as text, the same for 2, 2.0 and "2.0"."""
    return re.sub(r"^(-?\d+)[.,]00?$", r"\1", str(value))


def natural_order(label: str) -> tuple[list[str], str]:
    """A sorting key that puts T2 before T10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", label)], label


def learn_categories(frame: pd.DataFrame, columns: Iterable[str]) -> dict[str, list[str]]:
    """Each column's labels: sorted, or in the order of its categorical dtype."""
    categories = {}
    for name in columns:
        column, labels = frame[name], _labels(frame[name])
        warn_of_slips(name, list(labels))
        present = set(labels)
        if isinstance(column.dtype, pd.CategoricalDtype):
            declared = dict.fromkeys(map(category_label, column.cat.categories))
            categories[name] = [label for label in declared if label in present]
        else:
            categories[name] = sorted(present, key=natural_order)
    encoded = pd.Index(encoded_names(frame.columns, categories))
    if categories and encoded.has_duplicates:
        raise ValueError(f"X already has {listing(encoded[encoded.duplicated()])}; rename it.")
    return categories


def encoded_names(names: Iterable[str], categories: Mapping[str, list[str]]) -> list[str]:
    """The first category is the reference, and has no indicator."""
    indicators = {
        name: [f"{name}={own}" for own in known[1:]] for name, known in categories.items()
    }
    return [new for name in names for new in indicators.get(name, [name])]


def encode(frame: pd.DataFrame, categories: Mapping[str, list[str]]) -> pd.DataFrame:
    indicators = {}
    for name, known in categories.items():
        labels = _labels(frame[name])
        if unseen := sorted(set(labels) - set(known)):
            raise ValueError(
                f"Column {quoted(name)} has {listing(unseen)}, which training did not see. "
                f"Its categories are {listing(known, 12)}."
            )
        for category in known[1:]:
            indicators[f"{name}={category}"] = (labels == category).to_numpy(dtype=float)
    whole = [frame.drop(columns=list(categories)), pd.DataFrame(indicators, frame.index)]
    return pd.concat(whole, axis=1)[encoded_names(frame.columns, categories)]


def group_indicators(names: list[str], columns: Matrix) -> dict[str, Integers]:
    """The columns of each variable. Indicators of one name belong together, if they never meet."""
    stems = np.array([name.partition("=")[0] for name in names], dtype=object)
    variables: dict[str, Integers] = {}
    for at, stem in enumerate(stems):
        own = np.flatnonzero(stems == stem)
        ones = columns[own] > columns[own].min(axis=1, keepdims=True)
        two_values = (ones == (columns[own] == columns[own].max(axis=1, keepdims=True))).all()
        if stem and stem not in names and two_values and ones.sum(axis=0).max() == 1:
            variables[stem] = own
        else:
            variables[names[at]] = np.array([at])
    return variables


def _labels(column: pd.Series) -> pd.Series:
    if gaps := int(column.isna().sum()):
        raise ValueError(f"Column {quoted(column.name)} is NaN in {gaps} of the rows.")
    return column.astype(object).map(category_label)
