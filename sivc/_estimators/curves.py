"""Survival curves as functions of time, which is how scikit-survival's scorers take them."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sivc._core.arrays import Matrix, Vector


class SurvivalCurve:
    """One row's survival function. Call it with times; `x` and `y` are points to plot."""

    def __init__(self, of_every_row: Callable[[ArrayLike], Matrix], row: int, x: Vector) -> None:
        self._of_every_row, self._row, self.x = of_every_row, row, x

    def __call__(self, times: ArrayLike) -> Vector | float:
        values = self._of_every_row(times)[self._row]
        return values.copy() if np.ndim(times) else float(values[0])

    @property
    def y(self) -> Vector:
        return np.asarray(self(self.x))


def survival_curves(
    survival: Callable[[ArrayLike], Matrix], rows: int, x: Vector
) -> NDArray[np.object_]:
    """A curve for each row. They share one table, since they are mostly asked the same times."""
    latest: dict[str, np.ndarray] = {}

    def of_every_row(times: ArrayLike) -> Matrix:
        asked = np.array(times, ndmin=1)
        same = latest and latest["times"].dtype == asked.dtype
        if not (same and np.array_equal(latest["times"], asked)):
            latest.update(times=asked, table=survival(asked))
        return latest["table"]

    return np.array([SurvivalCurve(of_every_row, row, x) for row in range(rows)], dtype=object)
