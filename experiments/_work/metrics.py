"""The metrics of one fit. A metric that does not apply is left out."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import logit

from .._scenarios.dataset import Dataset, Truth, column_names
from .._scenarios.stream import Array

METRICS = (
    *("sen", "fdr", "ns", "sen_varying", "fdr_varying", "ns_varying", "any_varying"),
    *("index_alignment", "index_alignment_2", "mse", "c_index", "band_coverage"),
)
_POINTS = 41


def selected_effects(model: Any, X: pd.DataFrame, features: list[str]) -> dict[str, str] | None:
    """The effect type of each selected feature; None for a model that does not select."""
    if hasattr(model, "effect_type_"):
        names = getattr(model, "features_", features)
        if len(names) != len(model.effect_type_):
            raise ValueError(f"effect_type_ needs one entry for each of the {len(names)} features")
        types = dict(zip(names, model.effect_type_, strict=True))
        if not set(types.values()) <= {"zero", "constant", "varying"}:
            raise ValueError("effect_type_ may hold only 'zero', 'constant' and 'varying'")
    else:
        last = model[-1] if hasattr(model, "steps") else model
        coefficients = np.ravel(getattr(last, "coef_", []))
        if len(coefficients) != X.shape[1]:
            return None
        types = dict.fromkeys(X.columns[coefficients != 0], "constant")
    return {name: str(types[name]) for name in features if types.get(name, "zero") != "zero"}


def selection_metrics(selected: Mapping[str, str], true: Mapping[str, str]) -> dict[str, float]:
    metrics = {}
    for suffix, kinds in (("", ("constant", "varying")), ("_varying", ("varying",))):
        chosen, signals = ({n for n, kind in s.items() if kind in kinds} for s in (selected, true))
        if signals:
            metrics[f"sen{suffix}"] = len(chosen & signals) / len(signals)
        metrics[f"fdr{suffix}"] = len(chosen - signals) / max(len(chosen), 1)
        metrics[f"ns{suffix}"] = float(len(chosen))
    return metrics | {"any_varying": float(metrics["ns_varying"] > 0)}


def linear_predictor(model: Any, X: pd.DataFrame, outcome: str) -> Array:
    """The model's estimate of eta, from the best method that it has."""
    for name in ("linear_predictor", "decision_function"):
        if hasattr(model, name):
            return np.ravel(getattr(model, name)(X))
    if outcome == "binary":
        proba = (
            model.predict_proba(X)[:, 1] if hasattr(model, "predict_proba") else model.predict(X)
        )
        return logit(np.clip(np.ravel(proba), 1e-6, 1 - 1e-6))
    prediction = np.ravel(model.predict(X))
    return np.log(np.maximum(prediction, 1e-6)) if outcome == "poisson" else prediction


def cosines(model: Any, truth: Truth) -> list[float]:
    """The cosine between each true index direction and its estimate, where they compare."""
    if truth.beta is None or getattr(model, "beta_", None) is None:
        return []
    true, fitted = (b if isinstance(b, tuple) else (b,) for b in (truth.beta, model.beta_))
    if [len(beta) for beta in true] != [len(beta) for beta in fitted]:
        return []
    return [_cosine(np.asarray(a), np.asarray(b)) for a, b in zip(true, fitted, strict=True)]


def _cosine(first: Array, second: Array) -> float:
    lengths = np.linalg.norm(first) * np.linalg.norm(second)
    # An estimator that reports no direction has found none.
    return float(first @ second / lengths) if lengths > 0 else 0.0


def true_index(data: Dataset) -> Array | None:
    """The true (first) index of each row."""
    beta = data.truth.beta[0] if isinstance(data.truth.beta, tuple) else data.truth.beta
    columns = column_names(data.roles.get("index"))
    return None if beta is None else data.X[columns[: len(beta)]].to_numpy(float) @ beta


def plot_grid(data: Dataset) -> Array:
    """Where coefficient functions are recorded: the central 95 % of the index, rounded."""
    index = true_index(data)
    low, high = (-2, 2) if index is None else np.quantile(index, [0.025, 0.975])
    step = 10 ** np.floor(np.log10((high - low) or 1)) / 2
    return np.linspace(np.round(low / step) * step, np.round(high / step) * step, _POINTS)


def band_coverage(
    model: Any, selected: Mapping[str, str], truth: Truth, index: Array, sign: float
) -> dict[str, float]:
    """The share of points where 90 % bands hold the truth, over the central 90 % of the index.

    Every selected feature counts, so a false one counts against a function that is 0.
    """
    names = [n for n in selected if n in truth.functions or n not in truth.effect_type]
    if not names:
        return {}
    low, high = np.quantile(index, [0.05, 0.95])
    t = np.linspace(low, high, _POINTS)
    lower, upper = (b[names].to_numpy() for b in model.coefficient_bands(sign * t, level=0.9))
    true = np.column_stack([truth.functions.get(n, np.zeros_like)(t) + 0 * t for n in names])
    return {"band_coverage": float(np.mean((lower <= true) & (true <= upper)))}
