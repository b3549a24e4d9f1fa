"""What the draws of a spike-and-slab fit say of variation beyond that of single features."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers, Mask, Matrix
from sivc._inference.contrasts import summed_up
from sivc._posterior.effects import Heights, group_heights
from sivc._posterior.sets import Inclusions
from sivc._sampler.chains.precision import mean_error


class Variation:
    """`variables` has the index columns of each variable, in the order of `modifier_proba_`.

    The *signature* is the background: all the features' small effects together.
    """

    def __init__(self, estimator: Any, X: pd.DataFrame, variables: list[Integers]) -> None:
        self._model, self._X, self._kept = estimator, X, estimator._kept()
        self._joint, self._draws = self._kept.joint, estimator._used_draws(self._kept.used)
        self._names = pd.Index(estimator.features_[self._kept.used])
        self._rows = estimator._predictors(
            estimator._numbers(X), self._kept.used[:0], estimator._fitted.bases
        )
        directions, own = self._draws.directions, self._joint.modifiers
        in_index = np.column_stack([directions[:, columns].any(axis=1) for columns in variables])
        # For each row of the draws' curves, and for each draw: the variables that it changes with.
        self._changes = in_index[self._joint.rows] & self._draws.curves[:, 1:].any(axis=1)[:, None]
        self._signature = np.zeros_like(in_index)
        if own:
            owners = own.basis.owners[:, None] == np.arange(len(variables))
            self._changes[own.rows] |= (own.effects != 0) @ owners
            self._signature = (own.strengths != 0) @ owners

    def anything(self) -> Matrix:
        """For each variable, the probability that anything changes with it; and the errors."""
        model, events = self._model, self._events() | self._signature
        # The fit's own probabilities come from many more draws, so these must agree with them.
        least = np.maximum(model.modifier_proba_.max(), model.background_modifier_proba_)
        shares = events.sum(axis=0) / max(events.any(axis=1).sum(), 1)
        proba = np.maximum(shares * model.any_varying_proba_, least.to_numpy())
        return np.array([proba, mean_error(1.0 * events)])

    def signature(self) -> tuple[float, float]:
        """The probability that the signature changes with any variable, and its error."""
        error = mean_error(np.asarray(self._signature.any(axis=1), dtype=float))
        return float(self._model.background_modifier_proba_.sum()), float(error)

    def sets(self, level: float) -> list[list[str]]:
        """Sets of correlated features that hold a varying effect with this probability."""
        known, groups = self._kept.inclusions, np.full(len(self._names), -1)
        groups[known.features] = known.owners
        groups = groups[self._draws.features]
        rows = self._changes.any(axis=1) & (groups >= 0)
        varying = replace(
            known, count=len(self._signature), draws=self._joint.rows[rows], groups=groups[rows]
        )
        return [self._names[own.features].tolist() for own in varying.sets(level)]

    def in_set(self, features: list[str]) -> Matrix:
        """The probability that one of them changes at all, then with each variable; and errors."""
        events = self._events(np.isin(self._draws.features, self._names.get_indexer(features)))
        drawn = 1.0 * np.column_stack([events.any(axis=1), events])
        return np.array([drawn.mean(axis=0), mean_error(drawn)])

    def error_of_set(self, features: list[str]) -> float:
        """Of the probability that one of these has any effect."""
        known: Inclusions = self._kept.inclusions
        groups = known.owners[np.isin(known.features, self._names.get_indexer(features))]
        drawn = known.draws[np.isin(known.groups, groups)]
        return float(mean_error(1.0 * np.isin(np.arange(known.count), drawn)))

    def signature_effects(self, shares: Matrix, level: float) -> pd.DataFrame:
        """The change in η for one standard deviation of the signature, in each group."""
        some = self._rows.indices[0].variables[:, :: -(-len(shares) // 2000)]
        own, sizes = self._joint.modifiers, self._joint.spreads[:, 2]
        if own:  # The spread is that of the signature times each patient's factor.
            sizes = sizes / np.sqrt(np.mean((1 + own.strengths @ own.basis.values(some)) ** 2, 1))
        return summed_up(sizes[:, None] * self._heights(shares).factors, level)

    def set_effects(self, features: list[str], shares: Matrix, level: float) -> pd.DataFrame:
        """Per unit of the first feature, as the others rise with it, in each group."""
        heights, background = self._heights(shares), self._joint.background
        covariances = np.cov(self._X[features].T)[0]
        slopes = covariances / covariances[0] / self._model._feature_units()[self._places(features)]
        total = np.zeros(heights.factors.shape)
        for place, slope in zip(self._names.get_indexer(features), slopes, strict=True):
            rows = np.flatnonzero(self._draws.features == place)
            total[self._joint.rows[rows]] += slope * heights.rows[rows]
            if background:
                exact = background.exact[:, background.followed == place]
                total += slope * (exact if exact.size else background.mean[place]) * heights.factors
        return summed_up(total, level)

    def _places(self, features: list[str]) -> Integers:
        return self._kept.used[self._names.get_indexer(features)]

    def _events(self, rows: Mask | slice = slice(None)) -> Mask:
        """Draw × variable: whether any of these rows of the curves changes with it."""
        events = np.zeros_like(self._signature)
        np.logical_or.at(events, self._joint.rows[rows], self._changes[rows])
        return events

    def _heights(self, shares: Matrix) -> Heights:
        return group_heights(self._draws, self._joint, self._rows.indices[0], shares)
