"""The fit that no method can be expected to beat: it knows the support and the index."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._catalog.families import find_family
from sivc._estimators import penalized
from sivc._evaluation.labels import variables_of

from .._scenarios.dataset import Truth, column_names
from .._scenarios.stream import Array


class Oracle:
    """Unpenalized, at the true index, with the true constant effects as linear covariates.

    A feature with modifiers of its own enters by its products with their categories or powers.
    """

    def __init__(
        self,
        truth: Truth,
        outcome: str,
        index: list,
        linear: list[str] | None = None,
        index_linear: bool = True,
        strata: str | None = None,
        entry: str | None = None,
        exposure: str | None = None,
        degree: int = 2,
        knots: int = 3,
    ) -> None:
        family = find_family(outcome)
        if family is None or (truth.beta is None and not truth.modifiers):
            raise ValueError(
                "the oracle needs the true beta or modifiers, and an outcome that sivc models"
            )
        # From an imported module, so that the key of a stored fit covers the solver.
        self._class = getattr(penalized, family.estimator.rpartition(".")[2])
        self._truth = truth
        self._constant = [name for name, kind in truth.effect_type.items() if kind == "constant"]
        variables, several = variables_of(column_names(index)), isinstance(truth.beta, tuple)
        self._own = {
            name: [column for variable in own for column in variables[variable]]
            for name, own in truth.modifiers.items()
            if own and name not in truth.functions and not several
        }
        varying = (name for name, kind in truth.effect_type.items() if kind == "varying")
        self._varying = [name for name in varying if name not in self._own]
        if truth.beta is None:
            if self._varying:
                raise ValueError(
                    f"the oracle needs the true beta, or {self._varying[0]}'s modifier"
                )
            # The estimators want an index, on which no effect then depends.
            columns = column_names(index)
            index, linear = columns[:1], [*columns[1:] * index_linear, *(linear or [])]
        roles = {
            "index": index,
            "linear": [*(linear or []), *self._constant, *self._own],
            "strata": strata,
            "entry": entry,
            "exposure": exposure,
        }
        self._roles: dict[str, Any] = {role: names for role, names in roles.items() if names}
        self._powers = degree + knots - 2  # as many as a spline has columns
        self._settings = {"index_linear": index_linear, "degree": degree, "knots": knots}
        self._settings |= family.parameters

    def fit(self, X: pd.DataFrame, y: Any, sample_weight: Array | None = None) -> "Oracle":
        beta = np.ones(1) if self._truth.beta is None else self._truth.beta
        self._products = {
            f"{name} × {column}^{power}": (name, column, power)
            for name, columns in self._own.items()
            for column in columns
            for power in range(1, min(self._powers + 1, X[column].nunique()))
        }
        self._columns = [*self._varying, *column_names(list(self._roles.values()))]
        self._model = self._class(
            **self._roles | {"linear": [*self._roles.get("linear", []), *self._products] or None},
            **self._settings,
            starts=[np.concatenate(beta) if isinstance(beta, tuple) else beta],
            fix_index=True,
            adaptive=False,
            lambda1=0.0,
            lambda2=0.0,
            standardize=False,
            extrapolate=True,
        ).fit(self._known(X), y, sample_weight=sample_weight)
        self.features_ = list(self._truth.effect_type)
        self.effect_type_ = list(self._truth.effect_type.values())
        self.converged_ = self._model.converged_
        if self._truth.beta is not None:
            self.beta_ = self._model.beta_
        return self

    def linear_predictor(self, X: pd.DataFrame) -> Array:
        return self._model.linear_predictor(self._known(X))

    def coefficient_functions(self, t: Array) -> pd.DataFrame:
        constants = self._model.linear_effects_[self._constant]
        return self._model.coefficient_functions(t).assign(**constants)

    def _known(self, X: pd.DataFrame) -> pd.DataFrame:
        products = {
            key: X[name] * X[u] ** power for key, (name, u, power) in self._products.items()
        }
        # The estimators want a feature even where nothing varies, and leave a constant one out.
        return X[self._columns].assign(**products, placeholder=0.0)
