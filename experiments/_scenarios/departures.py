"""The forms in which a linear predictor or its noise can depart from the model."""

from collections.abc import Callable

import numpy as np
from scipy.special import expit, ndtri

from .stream import Array

_NORMAL_GRID = ndtri((np.arange(20_000) + 0.5) / 20_000)

# What a curved feature adds to the linear predictor.
CURVES: dict[str, Callable[[Array], Array]] = {
    "square": lambda x: 0.3 * x**2,
    "absolute": lambda x: 0.7 * np.abs(x),
    "hinge": lambda x: np.maximum(x - 0.5, 0) * 1.5,
    "threshold": lambda x: 1.5 * (x > 1),
    "saturating": lambda x: np.tanh(2 * x),
}

# How the index variables act on their own: each takes them as columns, and gives a term for each.
MAIN_EFFECTS: dict[str, Callable[[Array], Array]] = {
    "linear": lambda u: u,
    "quadratic": lambda u: np.resize([0.5, 0.5, -0.3, -0.3], u.shape[1]) * u**2 + 0.8 * u,
    "hinge": lambda u: 2 * np.maximum(u, 0) - np.sqrt(2 / np.pi),
    "step": lambda u: np.where(u > 0, 1.0, -1.0),
    "product": lambda u: u + u * np.roll(u, -1, axis=1),
}

# A factor for each row's noise variance or censoring rate, from the first index variable, the
# index and the linear predictor. Each has mean 1 when its argument is standard normal.
UNEVEN: dict[str, Callable[[Array, Array, Array], Array]] = {
    "first": lambda first, index, eta: np.exp(first - 0.5),
    "step": lambda first, index, eta: np.where(first > 0, 1.8, 0.2),
    "index": lambda first, index, eta: np.exp(index - 0.5),
    "bowl": lambda first, index, eta: 0.25 + 0.75 * index**2,
    "predictor": lambda first, index, eta: 2 * expit(2 * eta),
}


def straight_part(curve: str) -> tuple[float, float]:
    """The intercept and the slope of the line nearest to a curve, for a standard normal feature."""
    values = CURVES[curve](_NORMAL_GRID)
    return float(values.mean()), float(values @ _NORMAL_GRID / (_NORMAL_GRID @ _NORMAL_GRID))
