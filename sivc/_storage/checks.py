"""Whether the parts of a loaded model fit together."""

import warnings
from typing import Any

import numpy as np
import pandas as pd

from sivc._estimators.categories import encoded_names
from sivc._estimators.columns import input_columns
from sivc._posterior.sets import MOST_DRAWS
from sivc._storage.codecs import SchemaError
from sivc._storage.saved import Saved


def check_model(saved: Saved) -> None:
    """Check what would be misread in silence, then use the model once to find the rest."""
    estimator = saved.estimator
    _require(len(saved.reading.classes) in (0, 2), "a binary outcome has two classes")
    _require(len(getattr(estimator, "classes_", "01")) == 2, "a binary outcome has two classes")
    for part in saved.parts:
        _require(0 < part.n_features_in_ < 10**7, "the number of columns is out of range")
    _check_shapes(estimator)
    row = pd.DataFrame(1.0, [0], input_columns(saved.parts[0]))
    row = row.assign(**{name: own[0] for name, own in saved.labels.items() if name in row})
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for _, step in saved.steps:
            row = step.transform(row)
            _require(list(row) == step.columns_out_, "a step does not give the columns it lists")
        if not hasattr(estimator, "feature_names_in_"):
            row = row.to_numpy()
        _use(estimator, row)


def _require(condition: Any, rule: str) -> None:
    if not condition:
        raise SchemaError(rule)


def _check_shapes(estimator: Any) -> None:
    roles, scaling, fitted = estimator._roles, estimator._scaling, estimator._fitted
    coefficients, width = fitted.coefficients, len(roles.names)
    names = encoded_names(input_columns(estimator), estimator._categories)
    _require(names == roles.names, "the lists of columns differ")
    _require(len(scaling.origins) == len(scaling.units) == width, "each column needs a scale")
    _require(np.all(scaling.units > 0), "scales are positive")
    places = np.concatenate(
        [roles.features, roles.linear, *roles.indices, [*roles.special.values()]]
    )
    _require(set(places) == set(range(width)), "each column has a role, and each role a column")
    _require(len(estimator.effect_type_) == len(roles.features), "each feature has an effect type")
    _require(set(coefficients.support) <= set(range(len(roles.features))), "effects need features")
    shape = (len(coefficients.support), len(coefficients.main))
    _require(coefficients.effects.shape == shape, "each selected feature has a row of effects")
    _require(len(fitted.basis_mean) == len(coefficients.main), "the basis has one size")
    if draws := vars(estimator).get("_draws"):
        _require(set(draws.features) <= set(range(len(roles.features))), "draws need features")
    for basis in fitted.bases:
        knots = np.array(basis.knots)
        _require(1 <= basis.degree <= 50 and 2 <= len(knots) <= 1001, "a basis is out of range")
        _require(len(knots) == 2 or len(knots) % 2, "a basis has an odd number of knots")
        _require(np.all(np.diff(knots) > 0) and np.all(knots == -knots[::-1]), "knots are in order")


def _use(estimator: Any, row: Any) -> None:
    estimator.predict(row)
    estimator.summary()
    _require(np.isfinite(estimator.intercept_), "the intercept is finite")
    if hasattr(estimator, "predict_survival_function"):
        estimator.predict_survival_function(row, [0, 1, 1e100])
    if hasattr(estimator, "coefficient_bands"):
        estimator.coefficient_bands([0.0])
        estimator.main_band([0.0])
        estimator.beta_intervals()
    if kept := vars(estimator).get("_sampled"):
        _require(0 < kept.inclusions.count <= MOST_DRAWS, "the number of draws is out of range")
        _require(np.all(kept.limits[0] <= kept.limits[1]), "limits are in order")
        estimator.linear_predictor_interval(row)
        estimator.effect_intervals()
        estimator.linear_intervals()
        estimator.effect_sets()
        estimator.subgroup_effects(row, [0])
