"""Which column of X plays which role, and the checks on their values."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral
from typing import Any, cast

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator
from sklearn.utils.validation import validate_data

from sivc._core.arrays import Integers, Matrix
from sivc._estimators.lazy import LazyTable, is_worth_deferring
from sivc._estimators.parameters import as_list
from sivc._messages import listing, repeated, suggestion

# Beyond this, sums of squares come close to overflowing.
LARGEST = 1e150

_LISTS = list, tuple, range, np.ndarray, pd.Index


@dataclass(frozen=True)
class Positions:
    """Positions in X."""

    names: list[str]
    features: Integers
    indices: tuple[Integers, ...]
    linear: Integers  # with the index columns, where they enter linearly
    special: dict[str, int]  # "strata", "entry", "exposure"

    def named(self, positions: Integers) -> list[str]:
        return [self.names[position] for position in np.asarray(positions).tolist()]


def column_names(X: Any, count: int) -> list[str]:
    if isinstance(X, pd.DataFrame) and all(isinstance(name, str) for name in X.columns.tolist()):
        return X.columns.tolist()
    return [f"x{position}" for position in range(count)]


def input_columns(model: Any) -> list[str]:
    """The names of the columns that an estimator or a preparation step was fitted on."""
    names = getattr(model, "feature_names_in_", None)
    return column_names(None, model.n_features_in_) if names is None else list(names)


def with_indicators(chosen: Iterable[Any], names: Iterable[str]) -> list[Any]:
    """A name that `EncodeCategories` has replaced, such as stage, stands for its stage=II, …."""
    known = dict.fromkeys(names)

    def meant(column: Any) -> list[Any]:
        if not isinstance(column, str) or column in known:
            return [column]
        return [name for name in known if name.startswith(f"{column}=")] or [column]

    return [name for column in chosen for name in meant(column)]


def find_columns(role: str, chosen: Any, names: list[str]) -> Integers:
    """The positions of columns given by name or position."""
    positions: list[int] = []
    for column in with_indicators(as_list(chosen), names):
        if isinstance(column, str) and column in names:
            position = names.index(column)
        elif isinstance(column, Integral) and not isinstance(column, bool):
            if not -len(names) <= int(column) < len(names):
                raise ValueError(
                    f"{role} asks for column {column}, but X has {len(names)} feature(s)."
                )
            position = int(column) % len(names)
        else:
            raise ValueError(
                f"{role} asks for column {column!r}, which is not in X. Give names or positions. "
                + suggestion(str(column), names)
            )
        if position in positions:
            raise ValueError(f"{role} has the column {names[position]!r} twice; give it once.")
        positions.append(position)
    return np.array(positions, dtype=np.int64)


def assign_roles(
    names: list[str], index: Any, linear: Any, index_linear: bool, special: dict[str, Any]
) -> Positions:
    groups = as_list(index)
    if groups and not any(isinstance(group, list | tuple | np.ndarray) for group in groups):
        groups = [groups]
    indices = tuple(find_columns("index", group, names) for group in groups)
    if any(len(index) == 0 for index in indices):
        raise ValueError("index has an empty list; each index needs at least one column.")
    in_index = find_columns("index", [int(k) for index in indices for k in index], names)
    others = find_columns("linear", linear, names)
    if index_linear:
        others = np.concatenate([in_index, others[~np.isin(others, in_index)]])

    taken = {*in_index.tolist(), *others.tolist()}
    positions = {}
    for role, column in special.items():
        found = find_columns(role, column, names).tolist()
        if len(found) != 1:
            raise ValueError(f"{role} must be one column of X; got {column!r}.")
        if role == "strata" and found[0] in taken:
            raise ValueError(
                f"The strata column {names[found[0]]!r} cannot also be in index or linear."
            )
        positions[role] = found[0]
    features = np.delete(np.arange(len(names)), [*taken, *positions.values()])
    return Positions(names, features.astype(np.int64), indices, others, positions)


def label_columns(X: Any, *roles: Any) -> list[str]:
    """Those of the columns in these roles that hold text or categories."""
    if not isinstance(X, pd.DataFrame) or X.columns.has_duplicates:
        return []
    names = column_names(X, X.shape[1])
    named = {own for own in by_name(_flattened(roles), names) if isinstance(own, str)}
    chosen = [name for name in names if name in named and name in X]
    labelled = [name for name in chosen if X[name].dtype.kind in "OT" and not _is_numeric(X[name])]
    if constant := [name for name in labelled if X[name].nunique() == 1]:
        raise ValueError(f"{listing(constant)} has only one category; take it out of the model.")
    return labelled


def by_name(chosen: Any, names: list[str]) -> Any:
    """The same choice of columns, with names in place of positions."""
    if isinstance(chosen, _LISTS):
        return [by_name(own, names) for own in chosen]
    is_place = isinstance(chosen, int | np.integer) and not isinstance(chosen, bool)
    return names[chosen] if is_place and -len(names) <= chosen < len(names) else chosen


def _flattened(chosen: Any) -> list[Any]:
    if isinstance(chosen, _LISTS):
        return [column for own in chosen for column in _flattened(own)]
    return [chosen]


def numeric_table(
    estimator: BaseEstimator | None, X: Any, reset: bool, lean: bool = False
) -> Matrix:
    """X as floats, with scikit-learn's checks against any estimator's columns. It may hold NaN.

    A `lean` table is not made into one array of doubles if that would take a large copy. It is
    then a `LazyTable`, which can only be indexed and reduced.
    """
    least = 3 if reset else 1
    if isinstance(X, pd.DataFrame):
        if X.columns.has_duplicates:
            twice = repeated(X.columns)
            raise ValueError(f"X has more than one column named {listing(twice)}; rename them.")
        dtypes = set(X.dtypes.tolist())
        kinds = {dtype for dtype in dtypes if dtype.kind not in "biufc"}
        suspects = X.columns[X.dtypes.isin(kinds)] if kinds else []
        if text := [name for name in suspects if not _is_numeric(X[name])]:
            raise ValueError(
                f"These columns of X are not numeric: {listing(text)}. Drop them, name "
                "them in index or linear, encode them with sivc.preparation.EncodeCategories, or "
                "convert them to float "
                "(dates and durations to days, say)."
            )
    elif isinstance(X, np.ndarray) and X.dtype.kind in "mM":
        raise ValueError("X holds dates or durations. Turn them into numbers, such as days.")
    else:
        dtypes = {X.dtype} if type(X) in (np.ndarray, np.memmap) and X.ndim == 2 else set()
    plain = all(isinstance(dtype, np.dtype) and dtype.kind in "biuf" for dtype in dtypes)
    if not (dtypes and plain and len(X) >= least and X.size):
        return validate_data(
            estimator or BaseEstimator(),
            X,
            reset=reset or estimator is None,
            dtype=np.float64,
            ensure_all_finite=False,
            ensure_min_samples=least,
        )
    # scikit-learn's own conversion would look at each of a genome's columns several times.
    if estimator is not None:
        validate_data(estimator, X, reset=reset, skip_check_array=True)
    if lean and is_worth_deferring(X):
        return cast(Matrix, LazyTable(X))
    return X.to_numpy(np.float64) if isinstance(X, pd.DataFrame) else np.asarray(X, np.float64)


def _is_numeric(column: pd.Series) -> bool:
    # The numbers of three or more categories are labels, and must not get one slope.
    if isinstance(column.dtype, pd.CategoricalDtype) and len(column.cat.categories) > 2:
        return False
    if column.dtype.kind in "mM":
        return False
    try:
        column.astype(object).astype(float)
    except (TypeError, ValueError):
        return False
    return True


def check_finite(table: Matrix, names: list[str], ignore: int | None = None) -> None:
    with np.errstate(invalid="ignore"):
        sizes = np.maximum(np.maximum.reduce(table), -np.minimum.reduce(table))
    suspects = [k for k in np.flatnonzero(~(sizes <= LARGEST)) if k != ignore]
    counts = {k: np.count_nonzero(~np.isfinite(table[:, k])) for k in suspects}
    found = [f"{names[k]!r} ({count} of {len(table)} rows)" for k, count in counts.items() if count]
    if found:
        raise ValueError(
            f"X has NaN or infinity in {listing(found, show=str)}. Drop or impute those values."
        )
    refuse_vast([names[k] for k in suspects])


def refuse_vast(names: list[str]) -> None:
    """Refuse the columns, if any, that have a value beyond `LARGEST`."""
    if names:
        raise ValueError(
            f"X has values beyond ±{LARGEST:g} in {listing(names)}, which are too large to compute "
            "with. Correct them, or change their unit."
        )


def check_outcome_is_apart(table: Matrix, roles: Positions, y: Any) -> None:
    """Refuse a feature that has the name and the values of a column of y."""
    labelled = isinstance(y, pd.Series | pd.DataFrame) or np.asarray(y).dtype.names
    features = dict(zip(roles.named(roles.features), roles.features, strict=True))
    for name, values in pd.DataFrame(y).items() if labelled else ():
        if name in features and np.array_equal(table[:, features[name]], values):
            raise ValueError(f"The outcome {name!r} is also a feature. Drop it from X.")


def check_index(variables: Matrix, names: list[str]) -> None:
    for values, name in zip(variables, names, strict=True):
        if np.ptp(values) <= 1e-12 * np.abs(values).max():
            raise ValueError(f"The index column {name!r} is constant; take it out of index.")
    correlations = np.atleast_2d(np.corrcoef(variables))
    for first, second in np.argwhere(np.triu(np.abs(correlations) > 1 - 1e-10, 1)):
        raise ValueError(
            f"The index columns {names[first]!r} and {names[second]!r} are duplicates (one is a "
            "linear function of the other); keep one of them."
        )
