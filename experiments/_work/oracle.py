"""The fit that no method can be expected to beat: it knows the support and the index."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._catalog.families import find_family
from sivc._estimators import penalized

from .._scenarios.dataset import Truth, column_names
from .._scenarios.stream import Array


class Oracle:
    """Unpenalized, at the true index, with the true constant effects as linear covariates."""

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
        if truth.beta is None or family is None:
            raise ValueError("the oracle needs the true beta, and an outcome that sivc models")
        # From an imported module, so that the key of a stored fit covers the solver.
        self._class = getattr(penalized, family.estimator.rpartition(".")[2])
        self._truth = truth
        self._constant = [name for name, kind in truth.effect_type.items() if kind == "constant"]
        self._varying = [name for name, kind in truth.effect_type.items() if kind == "varying"]
        columns = {
            "index": index,
            "linear": [*(linear or []), *self._constant],
            "strata": strata,
            "entry": entry,
            "exposure": exposure,
        }
        self._roles = {role: names for role, names in columns.items() if names}
        self._settings = {"index_linear": index_linear, "degree": degree, "knots": knots}
        self._settings |= family.parameters

    def fit(self, X: pd.DataFrame, y: Any, sample_weight: Array | None = None) -> "Oracle":
        beta = self._truth.beta
        self._columns = [*self._varying, *column_names(list(self._roles.values()))]
        self._model = self._class(
            **self._roles,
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
        self.beta_, self.converged_ = self._model.beta_, self._model.converged_
        return self

    def linear_predictor(self, X: pd.DataFrame) -> Array:
        return self._model.linear_predictor(self._known(X))

    def coefficient_functions(self, t: Array) -> pd.DataFrame:
        constants = self._model.linear_effects_[self._constant]
        return self._model.coefficient_functions(t).assign(**constants)

    def _known(self, X: pd.DataFrame) -> pd.DataFrame:
        # The estimators want a feature even where nothing varies, and leave a constant one out.
        return X[self._columns].assign(placeholder=0.0)
