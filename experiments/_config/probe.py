"""Refusing a bad value of an estimator's parameter before the study starts.

By scikit-learn's convention an estimator checks its parameters only in `fit`, so we start one.
A user's own estimator is left alone: nothing says that its fit would be short.
"""

import re
import warnings
from typing import Any

from .._errors import StudyError
from .._scenarios.dataset import Dataset, column_names
from .._work.recipe import Recipe

_FEATURES = 3


def probe_parameters(name: str, recipe: Recipe, given: dict[str, Any], data: Dataset) -> None:
    """Raise if the estimator refuses one of the parameters that the user has `given`."""
    module = getattr(recipe.estimator, "__module__", "")
    estimator, X, y = recipe.build(data, seed=0), recipe.columns(data), data.y
    if module.startswith("sivc._estimators."):
        # One step on a few features passes every check. A list may be as long as the features.
        if not {"penalty_weights", "data_types"} & set(given):
            named = column_names(list(given.values()))
            X = X.drop(columns=[f for f in data.features[_FEATURES:] if f in X and f not in named])
        if type(estimator.max_iter) is int:
            estimator.set_params(max_iter=min(estimator.max_iter, 1))
    elif module.startswith(("sklearn.", "sksurv.", "sivc._rivals.linear", "sivc._rivals.trees")):
        # These check their parameters before they look at the data.
        X, y = X.iloc[:0], y[:0]
    else:
        return
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            estimator.fit(X, y)
        except Exception as error:
            # Any other failure may be this data set's alone, and the study will report it.
            message = " ".join(str(error).split())
            if any(re.search(rf"\b{re.escape(key)}\b", message) for key in given):
                raise StudyError(f"The method {name} refuses a value: {message}") from error
