"""Setting up any scikit-learn-style estimator, and reading what it has found."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import logit

from sivc._catalog.families import FamilySpec
from sivc._core.arrays import Vector


def parameters(target: Callable[..., Any]) -> tuple[list[str], bool]:
    """The names that `target` takes, and whether it takes any other too."""
    found = inspect.signature(target).parameters.values()
    names = [p.name for p in found if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
    return names, any(p.kind is p.VAR_KEYWORD for p in found)


def takes_weights(estimator: Any) -> bool:
    """Whether `fit` has a parameter `sample_weight`."""
    return "sample_weight" in parameters(estimator.fit)[0]


def construct(
    target: Callable[..., Any], offered: Mapping[str, Any], chosen: Mapping[str, Any], seed: int
) -> Any:
    """An unfitted estimator. It gets all of `chosen`, and what it can take of `offered`."""
    accepts = parameters(target)[0]
    taken = {key: value for key, value in offered.items() if key in accepts}
    estimator = target(**taken | deepcopy(dict(chosen)))
    if hasattr(estimator, "get_params"):
        unseeded = [
            key
            for key, value in estimator.get_params().items()
            if key.rpartition("__")[2] == "random_state" and value is None
        ]
        estimator.set_params(**dict.fromkeys(unseeded, seed))
    return estimator


def linear_predictor(model: Any, X: pd.DataFrame, family: FamilySpec | None) -> Vector:
    """The model's estimate of eta, from the best method that it has."""
    eta = np.ravel(_on_the_scale_of_eta(model, X, family.kind if family else None))
    if len(eta) != len(X) or not np.isfinite(eta).all():
        raise ValueError("the model must predict one finite number for each row")
    return eta


def _on_the_scale_of_eta(model: Any, X: pd.DataFrame, kind: str | None) -> Any:
    for name in ("linear_predictor", "decision_function"):
        if hasattr(model, name):
            return getattr(model, name)(X)
    if kind == "binary":
        proba = (
            model.predict_proba(X)[:, 1] if hasattr(model, "predict_proba") else model.predict(X)
        )
        return logit(np.clip(np.ravel(proba), 1e-6, 1 - 1e-6))
    prediction = np.ravel(model.predict(X))
    return np.log(np.maximum(prediction, 1e-6)) if kind == "count" else prediction


def selected_effects(model: Any, X: pd.DataFrame, features: Sequence[str]) -> dict[str, str] | None:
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
