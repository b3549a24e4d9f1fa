"""The true index of a data set, and the points along it where curves are recorded."""

import numpy as np

from .._scenarios.dataset import Dataset, column_names
from .._scenarios.stream import Array

_POINTS = 41


def true_index(data: Dataset) -> Array | None:
    """The true (first) index of each row."""
    if data.truth is None:
        return None
    beta = data.truth.beta[0] if isinstance(data.truth.beta, tuple) else data.truth.beta
    columns = column_names(data.roles.get("index"))
    return None if beta is None else data.X[columns[: len(beta)]].to_numpy(float) @ beta


def plot_grid(data: Dataset) -> Array:
    """Where coefficient functions are recorded: the central 95 % of the index, rounded."""
    index = true_index(data)
    low, high = (-2, 2) if index is None else np.quantile(index, [0.025, 0.975])
    step = 10 ** np.floor(np.log10((high - low) or 1)) / 2
    return np.linspace(np.round(low / step) * step, np.round(high / step) * step, _POINTS)


def true_direction(data: Dataset) -> dict[str, float]:
    """The (first) true direction at length 1, by the names of its index variables."""
    if data.truth is None or data.truth.beta is None:
        return {}
    beta = data.truth.beta[0] if isinstance(data.truth.beta, tuple) else data.truth.beta
    unit = np.asarray(beta) / (np.linalg.norm(beta) or 1)
    return dict(zip(column_names(data.roles.get("index")), unit.tolist(), strict=False))
