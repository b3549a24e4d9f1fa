"""What a fit says about the true index and curves, and what a drawn data set turned out to be."""

import math
from typing import Any

import numpy as np

from sivc._evaluation.labels import by_name
from sivc._evaluation.metrics import Trial

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array

LEVEL = 0.9
# The variance of the noise beside η, when the model is written as a latent regression.
_LATENT_NOISE = {"binary": math.pi**2 / 3, "cox": math.pi**2 / 6}


def estimates(trial: Trial, grid: Array) -> dict[str, Any]:
    """The curves on the grid and the (first) direction, turned to face the true one."""
    found: dict[str, Any] = {"curves": {}}
    model, truth = trial.model, trial.truth
    if truth is None or not trial.cosines:
        return found
    if hasattr(model, "coefficient_functions"):
        fitted = model.coefficient_functions(trial.sign * grid)
        found["curves"] = {n: fitted[n].to_numpy().round(4).tolist() for n in truth.functions}
    if found["curves"] and hasattr(model, "coefficient_bands"):
        lower, upper = model.coefficient_bands(trial.sign * grid, level=LEVEL)
        found["covered"] = {
            name: _bits((lower[name].to_numpy() <= g(grid)) & (g(grid) <= upper[name].to_numpy()))
            for name, g in truth.functions.items()
        }
    beta = trial.betas[0]
    length = np.linalg.norm(beta)
    # Without a varying effect there is no true direction to estimate.
    if "varying" in truth.effect_type.values() and length > 0:
        found["beta"] = (trial.sign * beta / length).round(5).tolist()
        if hasattr(model, "beta_intervals"):
            ends = model.beta_intervals(level=LEVEL)[["lower", "upper"]].iloc[: len(beta)]
            ends = by_name(ends, truth.index_names[0], "beta_intervals").to_numpy()
            found["beta_intervals"] = np.sort(trial.sign * ends / length).round(5).tolist()
    return found


def _bits(flags: np.ndarray) -> str:
    return "".join("1" if flag else "0" for flag in flags)


def realised(data: Dataset) -> dict[str, float]:
    """The share censored or of events, and the strength of the signal, in one data set."""
    found, y = {}, np.asarray(data.y)
    if y.dtype.names:
        found["censored"] = 1 - y["event" if "event" in y.dtype.names else y.dtype.names[0]].mean()
    elif data.outcome == "binary":
        found["events"] = np.mean(y == np.unique(y)[-1])
    if truth := data.truth:
        noise: Any = _LATENT_NOISE.get(data.outcome)
        if data.outcome == "gaussian":
            noise = np.var(np.ravel(y) - truth.eta)
        elif data.outcome.startswith("aft") and "time" in (
            np.asarray(truth.uncensored).dtype.names or ()
        ):
            noise = np.var(np.log(truth.uncensored["time"]) - truth.eta)
        found["eta_sd"] = np.std(truth.eta)
        if noise:
            found["signal_to_noise"] = np.var(truth.eta) / noise
    return {name: round(float(value), 5) for name, value in found.items() if np.isfinite(value)}
