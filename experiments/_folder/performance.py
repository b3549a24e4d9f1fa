"""Bias, empirical standard error, coverage and integrated squared error, over the replicates.

The measures and their Monte Carlo standard errors are those of Morris, White and Crowther (2019).
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.integrate import trapezoid

from sivc._evaluation.paired import mean_of

from .._scenarios.stream import Array

Records = list[dict[str, Any]]
ALL_CURVES = "all curves"


def index_performance(estimates: Records) -> Records:
    """For each component of β, from the rows that one method has in `estimates.csv`."""
    records = []
    for name in dict.fromkeys(row["name"] for row in estimates):
        own = [
            [r[k] for k in ("truth", "value", "lower", "upper")]
            for r in estimates
            if r["name"] == name
        ]
        truth, value, lower, upper = np.array(own, dtype=float).T
        covered = np.where(np.isnan(lower), np.nan, (lower <= truth) & (truth <= upper))
        records += [{"estimand": "beta", "name": name} | m for m in _scalar(value - truth, covered)]
    return records


def curve_performance(
    grid: Array, truth: Mapping[str, Array], curves: list[np.ndarray], covered: list[np.ndarray]
) -> Records:
    """For each curve at three points and as a whole, and for all the curves together.

    `curves` and `covered` hold an array of shape (curves, grid) for each replicate.
    """
    records, wholes = [], []
    for j, (name, true) in enumerate(truth.items()):
        errors = np.array([curve[j] for curve in curves], dtype=float) - true
        hits = np.array([flags[j] for flags in covered], dtype=float).reshape(-1, len(grid))
        for k in (len(grid) // 4, len(grid) // 2, 3 * len(grid) // 4):
            place = {"estimand": "curve", "name": name, "t": round(grid[k], 4) + 0.0}
            records += [place | measure for measure in _scalar(errors[:, k], hits[:, k])]
        wholes.append(_along(errors, hits, grid))
        records += [{"estimand": "curve", "name": name} | m for m in _whole(wholes[-1])]
    together = {key: np.mean([whole[key] for whole in wholes], axis=0) for key in wholes[0]}
    together["ise"] = together["ise"] * len(wholes)
    return records + [{"estimand": "curve", "name": ALL_CURVES} | m for m in _whole(together)]


def _measure(name: str, value: float, mcse: float, count: int) -> Records:
    found = {"measure": name, "value": value, "mcse": mcse, "replicates": count}
    return [] if math.isnan(value) else [found]


def _mean(name: str, values: np.ndarray) -> Records:
    mean = mean_of(values)
    return _measure(name, mean.value, mean.standard_error, mean.size)


def _scalar(errors: np.ndarray, covered: np.ndarray) -> Records:
    records, count = _mean("bias", errors), len(errors)
    if count > 1:
        spread = errors.std(ddof=1)
        records += _measure("empirical_se", spread, spread / math.sqrt(2 * (count - 1)), count)
    share = mean_of(covered)
    if share.size:
        mcse = math.sqrt(share.value * (1 - share.value) / share.size)
        records += _measure("coverage", share.value, mcse, share.size)
    return records


def _along(errors: np.ndarray, hits: np.ndarray, grid: Array) -> dict[str, np.ndarray]:
    """One curve over its whole grid.

    `ise` and `coverage` have a value for each replicate. The squared bias and the variance have
    their mean over the grid, and then that mean with each replicate left out in turn.
    """
    found = {"ise": trapezoid(errors**2, grid, axis=1), "coverage": hits.mean(axis=1)}
    count, bias = len(errors), errors.mean(axis=0)
    if count > 2:
        centred = errors - bias
        squares = np.sum(centred**2, axis=0)
        biases = np.vstack([bias, bias - centred / (count - 1)])
        without = (squares - centred**2 * count / (count - 1)) / (count - 2)
        found["bias"] = np.mean(biases**2, axis=1)
        found["empirical_se"] = np.vstack([squares / (count - 1), without]).mean(axis=1)
    return found


def _whole(along: dict[str, np.ndarray]) -> Records:
    """Root mean squares of the bias and standard error, with jackknife errors; then the means."""
    records = []
    for name in ("bias", "empirical_se"):
        if name in along:
            value, *left_out = np.sqrt(np.maximum(along[name], 0))
            mcse = math.sqrt((len(left_out) - 1) * np.var(left_out))
            records += _measure(name, value, mcse, len(left_out))
    return records + _mean("coverage", along["coverage"]) + _mean("ise", along["ise"])
