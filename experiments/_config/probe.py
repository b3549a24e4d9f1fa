"""Refusing a bad value of an estimator's parameter before the study starts.

By scikit-learn's convention an estimator checks its parameters only in `fit`, so we start one.
A user's own estimator is left alone: nothing says that its fit would be short.
"""

import re
import warnings
from typing import Any

from sivc._catalog.methods import R_METHODS
from sivc._rivals.r_script import RScript
from sivc._rivals.r_session import RWarning, end_all

from .._errors import StudyError
from .._scenarios.dataset import Dataset, column_names
from .._work.recipe import Recipe

_FEATURES, _ROWS = 3, 300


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
    elif _is_our_script(recipe.estimator) and set(given) - {"scores"}:
        # ranger's mtry may be as large as the number of features.
        spare = [] if "mtry" in given else data.features[_FEATURES:]
        X, y = X.drop(columns=spare).iloc[:_ROWS], y[:_ROWS]
    else:
        return
    # Any other complaint may be this data set's alone, and the study will report it.
    for message in _complaints(estimator, X, y):
        if any(re.search(rf"\b{re.escape(key)}\b", message) for key in given):
            raise StudyError(f"The method {name} refuses a value: {' '.join(message.split())}")


def _is_our_script(target: Any) -> bool:
    ours = (path.with_suffix(".R").read_text("utf-8") for path in R_METHODS.values())
    return isinstance(target, RScript) and target.source in ours


def _complaints(estimator: Any, X: Any, y: Any) -> list[str]:
    """A fit's error, or R's warnings: its packages often warn of a value and then use another."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", RWarning)
        try:
            estimator.fit(X, y)
        except Exception as error:
            return [str(error)]
        finally:
            end_all()
    return [str(warning.message) for warning in caught]
