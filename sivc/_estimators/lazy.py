"""A large table that is turned into doubles only a piece at a time."""

from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Matrix, Vector

LARGE = 4_000_000  # entries
# pandas takes about as long to hand out a column as to copy this many of its values.
_TALL = 2000


def is_worth_deferring(X: np.ndarray | pd.DataFrame) -> bool:
    if X.size < LARGE:
        return False
    return len(X) >= _TALL if isinstance(X, pd.DataFrame) else X.dtype != np.float64


class LazyTable:
    """Stands for `np.asarray(X, float)` in indexing, and in a ufunc's `reduce` over the rows.

    X is a frame, whose columns may lie anywhere in memory, or an array of another type.
    """

    def __init__(self, X: np.ndarray | pd.DataFrame) -> None:
        self._source, self.shape = X, X.shape

    def __len__(self) -> int:
        return self.shape[0]

    def __getitem__(self, key: Any) -> Matrix:
        if not isinstance(self._source, pd.DataFrame):
            return np.asarray(self._source[key], dtype=np.float64)
        rows, columns = key if isinstance(key, tuple) else (key, slice(None))
        chosen = np.arange(self.shape[1])[columns]
        rows = rows if isinstance(rows, slice) else np.ravel(rows)
        if not chosen.ndim:
            return self._columns[chosen][rows].astype(np.float64)
        values = np.empty((chosen.size, len(self._columns[0][rows])))
        for own, column in zip(values, chosen.ravel().tolist(), strict=True):
            own[:] = self._columns[column][rows]
        return values.T

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Vector:
        if method != "reduce" or options:
            return NotImplemented
        if isinstance(self._source, pd.DataFrame):
            return np.array([ufunc.reduce(column, dtype=np.float64) for column in self._columns])
        return ufunc.reduce(np.asarray(self._source), dtype=np.float64)

    def __array__(self, *args: Any, **options: Any) -> Matrix:
        raise TypeError("A LazyTable is too large to copy whole; index it.")

    @cached_property
    def _columns(self) -> list[np.ndarray]:
        return [column.to_numpy() for _, column in pd.DataFrame(self._source).items()]
