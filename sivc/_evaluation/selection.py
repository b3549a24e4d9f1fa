"""Which features a fitted model has selected."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from sivc._evaluation.labels import LabelError, by_name
from sivc._evaluation.models import final_step
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._messages import listing, repeated


def selected_effects(model: Any, X: pd.DataFrame, features: Sequence[str]) -> dict[str, str] | None:
    """The effect type of each selected feature; None for a model that does not select."""
    last = final_step(model)
    if hasattr(model, "effect_type_"):
        types = _declared(model, X, features)
    else:
        try:
            if hasattr(last, "effect_type_") and hasattr(last, "features_"):
                types = _declared(last, X, features)
            elif hasattr(last, "coef_"):
                types = dict.fromkeys(_nonzero(model, X), "constant")
            else:
                return None
        except (_Unreadable, LabelError) as reason:
            message = f"It has no selection metrics, because {reason}. Give it an effect_type_."
            warnings.warn(message, ScoringWarning, stacklevel=2)
            return None
    return {name: str(types[name]) for name in features if types.get(name, "zero") != "zero"}


class _Unreadable(Exception):
    """Why a model's coefficients do not tell what it selected."""


def _declared(model: Any, X: pd.DataFrame, features: Sequence[str]) -> dict[str, str]:
    names, kinds = getattr(model, "features_", features), model.effect_type_
    # Two columns of one table belong together row by row, however it was sorted.
    if not (isinstance(names, pd.Series) and names.index.equals(getattr(kinds, "index", None))):
        kinds = by_name(kinds, list(names), "effect_type_")
    if len(names) != len(kinds):
        raise ValueError(f"effect_type_ needs one entry for each of the {len(names)} features")
    if twice := repeated(names):
        raise LabelError(f"features_ repeats {listing(twice, 3)}")
    types = dict(zip(names, kinds, strict=True))
    if stray := [name for name in types if types[name] != "zero" and name not in X.columns]:
        raise LabelError(f"features_ has {listing(stray, 3)}, and X has no such column")
    if not set(types.values()) <= {"zero", "constant", "varying"}:
        raise ValueError("effect_type_ may hold only 'zero', 'constant' and 'varying'")
    return types


def _nonzero(model: Any, X: pd.DataFrame) -> list[str]:
    last, names = final_step(model), _columns_at_the_end(model, X)
    coefficients = np.asarray(by_name(last.coef_, names, "its coef_"), dtype=float)
    kinds = {base.__name__ for base in type(last).__mro__}
    if "CoxnetSurvivalAnalysis" in kinds:
        # It has a column for each penalty, and predicts with the last.
        coefficients = coefficients[:, -1]
    elif "ComponentwiseGradientBoostingSurvivalAnalysis" in kinds:
        coefficients = coefficients[1:]  # the first is the intercept
    if coefficients.size != len(names):
        raise _Unreadable(f"its coef_ has {coefficients.size} values for {len(names)} columns")
    if not np.isfinite(coefficients).all():
        raise _Unreadable("its coef_ is not finite")
    return [name for name, value in zip(names, coefficients.ravel(), strict=True) if value]


def _columns_at_the_end(model: Any, X: pd.DataFrame) -> list[str]:
    """The columns of X that reach a pipeline's last step."""
    model, names = getattr(model, "best_estimator_", model), list(X.columns)
    for _, step in getattr(model, "steps", [])[:-1]:
        if not hasattr(step, "get_feature_names_out"):
            continue
        made = list(step.get_feature_names_out(np.array(names, dtype=object)))
        known = set(names)
        # A ColumnTransformer puts its own name first.
        names = [name if name in known else name.partition("__")[2] for name in made]
        if not known.issuperset(names):
            raise _Unreadable(f"its step {type(step).__name__} makes new columns")
    return (
        names if final_step(model) is _last(model) else _columns_at_the_end(_last(model), X[names])
    )


def _last(model: Any) -> Any:
    return model[-1] if hasattr(model, "steps") else model
