"""What the preparation steps share: columns by name or position, and output like the input."""

from collections.abc import Sequence
from numbers import Integral
from typing import Any, Self, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils.validation import check_array, check_is_fitted, validate_data

from sivc._core.arrays import Matrix
from sivc._estimators.columns import LARGEST, input_columns, refuse_vast, with_indicators
from sivc._estimators.parameters import as_list
from sivc._messages import listing, quoted

Columns: TypeAlias = Sequence[str | int] | str | int | None


class Step(TransformerMixin, BaseEstimator):
    """A transformer over a table. Subclasses see a DataFrame whose names are text."""

    columns_out_: list[str]

    def fit(self, X: Any, y: Any = None) -> Self:
        """Learn the step from the training rows.

        Parameters
        ----------
        X : DataFrame or array
            The features, together with the columns that the step's parameters name.
        y : array, optional
            It is ignored, and is there for the sake of pipelines.
        """
        self._fit(self._as_frame(X, reset=True))
        return self

    def transform(self, X: Any) -> Any:
        """Apply the step. A DataFrame gives a DataFrame, and an array an array.

        Parameters
        ----------
        X : DataFrame or array
            Any rows, with the columns that `fit` was given.
        """
        check_is_fitted(self, "columns_out_")
        result = self._transform(self._as_frame(X, reset=False))
        return result if isinstance(X, pd.DataFrame) else result.to_numpy()

    def get_feature_names_out(self, input_features: Any = None) -> NDArray[np.object_]:
        """The names of the columns that `transform` gives.

        Parameters
        ----------
        input_features : list of str, optional
            Names for the columns that `fit` was given, in place of their own.
        """
        check_is_fitted(self, "columns_out_")
        given = input_columns(self) if input_features is None else input_features
        renamed = dict(zip(input_columns(self), given, strict=True))
        return np.array([renamed.get(name, name) for name in self.columns_out_], dtype=object)

    def _fit(self, frame: pd.DataFrame) -> None:
        raise NotImplementedError

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        return frame[self.columns_out_]

    def _as_frame(self, X: Any, reset: bool) -> pd.DataFrame:
        if not isinstance(X, pd.DataFrame):
            if isinstance(X, np.ndarray) and X.dtype.kind in "mM":
                refuse_dates(pd.DataFrame(X))
            tags = self.__sklearn_tags__().input_tags
            finite = "allow-nan" if tags.allow_nan else True
            dtype = None if tags.string else float
            X = pd.DataFrame(check_array(X, dtype=dtype, ensure_all_finite=finite))
        elif X.columns.has_duplicates:
            raise ValueError(f"X repeats the columns {listing(X.columns[X.columns.duplicated()])}.")
        validate_data(self, X, reset=reset, skip_check_array=True)
        named = X.copy(deep=False)
        named.columns = input_columns(self)
        return named


def named(frame: pd.DataFrame, columns: Columns, parameter: str) -> list[str]:
    """The names of the columns that a parameter picks by name or position."""
    width = frame.shape[1]
    names: list[Any] = [
        frame.columns[pick] if isinstance(pick, Integral) and -width <= pick < width else pick
        for pick in with_indicators(as_list(columns), frame.columns)
    ]
    if absent := [name for name in names if name not in frame.columns]:
        raise ValueError(f"{parameter} names {listing(absent)}, which X does not have.")
    return names


def others(frame: pd.DataFrame, names: Sequence[str]) -> list[str]:
    """The columns apart from these, in order."""
    return frame.columns[~frame.columns.isin(names)].tolist()


def refuse_dates(frame: pd.DataFrame) -> None:
    """As numbers they would count nanoseconds, and as categories each would be one of its own."""
    types = frame.dtypes
    dated = [own for own in types.unique() if own.kind in "mM" or isinstance(own, pd.PeriodDtype)]
    if dated:
        raise ValueError(
            f"There are dates or durations in {listing(types.index[types.isin(dated)])}. Turn them "
            "into numbers, such as days."
        )


def numbers(frame: pd.DataFrame, names: Sequence[str], gaps: bool = False) -> Matrix:
    """Columns as a matrix, refusing text, infinity and (unless `gaps`) NaN by name."""
    chosen = frame[list(names)]
    refuse_dates(chosen)
    try:
        matrix = chosen.to_numpy(dtype=float, na_value=np.nan)
    except (TypeError, ValueError):
        text = chosen.select_dtypes(exclude=["number", "bool"]).columns
        raise ValueError(f"{listing(text)} must be numeric; see EncodeCategories.") from None
    bad = (np.isinf(matrix) if gaps else ~np.isfinite(matrix)).sum(axis=0)
    if bad.any():
        at = int(np.argmax(bad > 0))
        kind = "infinite" if gaps else "NaN or infinite"
        raise ValueError(f"Column {quoted(names[at])} is {kind} in {bad[at]} of the rows.")
    refuse_vast(chosen.columns[(np.abs(matrix) > LARGEST).any(axis=0)].tolist())
    return matrix
