"""What a fit says would change if patients had another value of one variable."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit

from sivc._core.arrays import Matrix, Vector
from sivc._inference.selected import SelectedModel
from sivc._posterior.draws import eta_draws, normal_scores
from sivc._sampler.chains.precision import quantile_error

ENDS = ["effect", "lower", "upper", "monte_carlo_error"]
# So many patients show the doubt about a mean well enough, and so many the shape of a curve.
_ROWS_FOR_DOUBT, _ROWS_FOR_CURVE = 150, 1000


def tails(level: float) -> Vector:
    return 0.5 + level * np.array([-0.5, 0.5])


def summed_up(draws: Matrix, level: float) -> pd.DataFrame:
    """`ENDS`, in a row for each column of the draws."""
    ends = np.quantile(draws, tails(level), axis=0)
    values = [draws.mean(axis=0), *ends, quantile_error(draws, tails(level))]
    return pd.DataFrame(np.transpose(values), columns=ENDS)


class Contrasts:
    """Differences in η when one column is changed in every patient, as means over the patients.

    A coefficient is the effect where the features and the index are at their origins, and leaves
    out what acts through g0. These take in every way in which the column acts. Nor would one
    patient who is average in all else do: between two categories, a curve can be anything.
    """

    def __init__(self, intervals: Any, X: pd.DataFrame, y: Any, weights: Any, level: float) -> None:
        """`intervals` is a spike-and-slab estimator, or a penalized one's `SelectedModel`."""
        self._wald = intervals if isinstance(intervals, SelectedModel) else None
        self._estimator = intervals.estimator if self._wald else intervals
        self._X, self._y, self._weights, self._level = X, y, weights, level
        self._known: dict[tuple[Any, ...], tuple[float, Vector]] = {}

    def against(self, column: str, values: ArrayLike, reference: float) -> pd.DataFrame:
        """η at each of `values` less η at `reference`."""
        points = np.append(reference, values)
        weights = np.eye(len(points))[1:]
        weights[:, 0] = -1
        return self._weighted(column, points, weights).set_axis(points[1:])

    def slope(
        self, column: str, low: float, high: float, at_zero: Collection[str] = ()
    ) -> pd.Series:
        """The change in η per unit between two values, with the columns `at_zero` set to 0."""
        weights = np.array([[-1, 1]]) / (high - low)
        return self._weighted(column, [low, high], weights, at_zero).iloc[0]

    def bulge(self, column: str, low: float, middle: float, high: float) -> pd.Series:
        """How far η at `middle` lies above the straight line between `low` and `high`."""
        share = (middle - low) / (high - low)
        return self._weighted(column, [low, middle, high], [[share - 1, 1, -share]]).iloc[0]

    def _weighted(
        self, column: str, points: Any, weights: Any, at_zero: Collection[str] = ()
    ) -> pd.DataFrame:
        step = -(-len(self._X) // _ROWS_FOR_CURVE) if len(points) > 3 else 1
        settings = (dict.fromkeys(at_zero, 0.0) | {column: float(point)} for point in points)
        means = zip(*(self._mean(own, step) for own in settings), strict=True)
        effect, doubt = (np.asarray(weights) @ np.array(own) for own in means)
        if not self._wald:
            return summed_up(effect + doubt.T, self._level)
        variances = np.sum(doubt @ self._wald._covariance * doubt, axis=1)
        reach = self._wald.regression.multiplier(self._level) * np.sqrt(variances.clip(0))
        values = [effect, effect - reach, effect + reach, np.nan * effect]
        return pd.DataFrame(np.transpose(values), columns=ENDS)

    def _mean(self, settings: dict[str, float], step: int) -> tuple[float, Vector]:
        """The mean of η, and its draws' departures or else its gradient in the coefficients."""
        if (key := (step, *settings.items())) not in self._known:
            model, X = self._estimator, self._X[::step].copy(deep=False)
            for name, value in settings.items():
                X[name] = value
            table, weights = model._numbers(X), self._weights
            eta = np.average(model._eta(table), weights=weights if step == 1 else None)
            if self._wald:
                own = SelectedModel(model, X, self._y, weights).regression
                self._known[key] = eta, np.average(own.columns, 1, own.family.weights)
            else:
                self._known[key] = eta, self._departures(table)
        return self._known[key]

    def _departures(self, table: Matrix) -> Vector:
        model, kept = self._estimator, self._estimator._kept()
        joint, rows = kept.joint, table[:: -(-len(table) // _ROWS_FOR_DOUBT)]
        if own := joint.background:
            # All patients share these draws, so a mean would keep a doubt that in truth cancels.
            joint = replace(joint, background=replace(own, rest=0 * own.rest))
        predictors = model._predictors(rows, kept.used, model._fitted.bases)
        means = eta_draws(model._used_draws(kept.used), joint, predictors).mean(axis=1)
        return means - means.mean()


def difference_ends(
    estimator: Any, first: Any, second: Any, times: Sequence[float], level: float
) -> Matrix:
    """Quantity × end × row: the intervals of each row of `second` less that row of `first`.

    The quantities are η and then, for a binary outcome, the probability, or else the survival at
    each time. Both rows get the same draw, so the doubt that they share cancels.
    """
    tables = [estimator._numbers(X) for X in (first, second)]
    found = []
    for start in range(0, len(tables[0]), 200):
        before, after = (_outcome_draws(estimator, t[start : start + 200], times) for t in tables)
        pairs = zip(before, after, strict=True)
        found.append([np.quantile(b - a, tails(level), axis=0) for a, b in pairs])
    return np.concatenate(found, axis=2)


def _outcome_draws(model: Any, table: Matrix, times: Sequence[float]) -> Iterator[Matrix]:
    yield (eta := model._eta(table) + np.hstack(list(model._departures(table))))
    if hasattr(model, "predict_proba"):
        yield expit(eta)
    if times:
        points = model._times(times)
        events = model._step_values(table, points, model._event_counts, before=1.0)
        # Reversed, the scores are unrelated to those that the background's draws use.
        scores = normal_scores(len(eta))[::-1, None]
        for log_hazard, count in zip(model._log_baseline(table, points).T, events.T, strict=True):
            yield np.exp(-np.exp(np.minimum(log_hazard + scores / np.sqrt(count) + eta, 50)))
