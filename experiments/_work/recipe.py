"""Fitting any scikit-learn-style estimator to a `Dataset`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from sivc._evaluation.models import construct, fitted, parameters, takes_weights

from .._scenarios.dataset import Dataset, column_names
from .._scenarios.stream import paper_starts

# What comes with the outcome. A method ignores one if its estimator has no such parameter, or
# by setting it to null; the column is then hidden, lest it pass for a feature.
ROLES = ("strata", "entry", "exposure", "sample_weight")


@dataclass(frozen=True)
class Recipe:
    """An estimator's class, its parameters, and the kind of outcome that it models."""

    estimator: Callable[..., Any]
    params: dict[str, Any]
    outcome: str
    uses_features: bool = True
    predicts: str | None = None  # what its file says that `predict` gives

    def build(self, data: Dataset, seed: int) -> Any:
        """A new estimator, which gets what it has a parameter for of the data's description."""
        accepts = parameters(self.estimator)[0]
        offered = {**data.roles, "truth": data.truth, "outcome": self.outcome}
        params = {k: v for k, v in self.params.items() if k in accepts or k not in ROLES}
        if params.get("starts") == "paper":
            index = (offered | params).get("index") or []
            single = bool(index) and column_names(index) == list(index)
            params["starts"] = paper_starts(len(index)) if single else 5
        return construct(self.estimator, offered, params, seed)

    def ignored(self, data: Dataset) -> list[str]:
        """The roles in `data` that the estimator cannot take, or is told to leave out."""
        accepts = parameters(self.estimator)[0]
        if takes_weights(self.estimator if hasattr(self.estimator, "fit") else self.build(data, 0)):
            accepts.append("sample_weight")
        present = {**data.roles, "sample_weight": data.sample_weight}
        return [
            role
            for role in ROLES
            if present.get(role) is not None
            and (role not in accepts or self.params.get(role, role) is None)
        ]

    def columns(self, data: Dataset) -> pd.DataFrame:
        """The part of `X` that the estimator sees."""
        hidden = [data.roles[role] for role in self.ignored(data) if role in data.roles]
        if not self.uses_features:
            hidden += data.features
        return data.X.drop(columns=hidden) if hidden else data.X

    def view(self, data: Dataset) -> Dataset:
        """A copy of the data with only the columns that the estimator sees."""
        ignored = self.ignored(data)
        roles = {role: names for role, names in data.roles.items() if role not in ignored}
        return replace(data, X=self.columns(data).copy(), y=data.y.copy(), roles=roles)

    def fit(self, data: Dataset, seed: int) -> Any:
        weighted = data.sample_weight is not None and "sample_weight" not in self.ignored(data)
        weights = data.sample_weight if weighted else None
        return fitted(self.build(data, seed), self.columns(data), data.y, weights)
