"""Splitting patients into groups by a clinical variable."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Matrix
from sivc._estimators.categories import natural_order
from sivc._messages import suggestion

MOST_VALUES = 5  # of a number whose values are groups themselves


def groups_of(by: Any, X: Any, table: Matrix, names: list[str]) -> pd.Series:
    """A categorical series, named for the variable. `table` is X as numbers, with these columns."""
    if not isinstance(by, str):
        if np.ndim(by) != 1 or len(by) != len(table):
            raise ValueError(
                f"by must name one variable, or give a label to each of the {len(table)} rows."
            )
        values = pd.Series(by, name=getattr(by, "name", None) or "group")
    elif isinstance(X, pd.DataFrame) and by in X:
        values = X[by]
    elif by in names:
        values = pd.Series(table[:, names.index(by)], name=by)
    elif own := [at for at, name in enumerate(names) if name.startswith(f"{by}=")]:
        # The indicators do not say what the reference is called.
        labels = [names[at].removeprefix(f"{by}=") for at in own]
        codes = (table[:, own] != 0) @ np.arange(1, len(own) + 1) * (table[:, own].sum(axis=1) < 2)
        values = pd.Series(
            pd.Categorical.from_codes(codes, [f"not {', '.join(labels)}", *labels]), name=by
        )
    else:
        raise ValueError(f"by names {by!r}, which is not in X. " + suggestion(by, names))
    if gaps := int(values.isna().sum()):
        raise ValueError(f"{values.name!r} is NaN in {gaps} of the rows.")
    return _grouped(values.reset_index(drop=True))


def _grouped(values: pd.Series) -> pd.Series:
    if isinstance(values.dtype, pd.CategoricalDtype):
        return values.cat.remove_unused_categories()
    if values.dtype.kind not in "iuf":
        order = sorted(values.unique(), key=lambda label: natural_order(str(label)))
        return values.astype(pd.CategoricalDtype(order))
    if values.nunique() <= MOST_VALUES:
        return values.astype("category")
    cuts = np.quantile(values.to_numpy(float), [1 / 3, 2 / 3], method="lower")
    # Where a third or more share the greatest value, they make the last group.
    cuts = np.minimum(cuts, values[values < values.max()].max())
    codes = np.unique(np.searchsorted(cuts, values.to_numpy(float)), return_inverse=True)[1]
    ends = values.groupby(codes).agg(["min", "max"]).to_numpy(float)
    for digits in range(3, 18):
        texts = [np.format_float_positional(end, digits, False, False, "-") for end in ends.flat]
        if len(set(texts)) == len(set(ends.flat)):
            break
    labels = [" to ".join(dict.fromkeys(own)) for own in zip(texts[::2], texts[1::2], strict=True)]
    return pd.Series(pd.Categorical.from_codes(codes, labels), name=values.name)
