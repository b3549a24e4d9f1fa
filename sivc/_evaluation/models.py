"""Setting up and fitting any scikit-learn-style estimator."""

import inspect
from collections.abc import Callable, Mapping
from copy import deepcopy
from typing import Any


def parameters(target: Callable[..., Any]) -> tuple[list[str], bool]:
    """The names that `target` takes, and whether it takes any other too."""
    if hasattr(target, "accepted_parameters"):
        # The arguments of an R function, such as num.trees, need not be names in Python.
        return target.accepted_parameters()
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


def fitted(estimator: Any, X: Any, y: Any, weights: Any) -> Any:
    """The estimator after its fit. Without weights, its `fit` need not have the parameter."""
    estimator.fit(X, y, **({} if weights is None else {"sample_weight": weights}))
    return estimator


def final_step(model: Any) -> Any:
    """The estimator that predicts, inside any pipelines and searches."""
    if hasattr(model, "steps"):
        return final_step(model[-1])
    return final_step(model.best_estimator_) if hasattr(model, "best_estimator_") else model
