"""A model's effects and intervals, beside the truth and the plain fit of the true model.

The plain fit is unpenalized. It has the clinical columns, each feature with an effect, and for a
varying one its product with each category of its modifier, or else with its true effect.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector
from sivc._evaluation import likelihood
from sivc._evaluation.labels import by_name, by_row, variable_values
from sivc._evaluation.observed import Observed

_LEVEL, _CLEAR_Z, _MOST_CATEGORIES, _NEW_PATIENTS = 0.9, 4.0, 5, 300
_NORMAL_WIDTH = 2 * ndtri(0.5 + _LEVEL / 2)


class TrueRows(NamedTuple):
    """Some rows, with the true η and each signal's true effect in each."""

    X: pd.DataFrame
    observed: Observed
    eta: Vector
    effects: Mapping[str, Vector]


@dataclass(frozen=True)
class IntervalCheck:
    """Each check gives its `coverage` and `width`, and perhaps its `bias`; or nothing at all."""

    model: Any
    family: str
    train: TrueRows
    test: TrueRows
    clinical: Sequence[str]
    # For each varying feature, the columns of its modifier; none if it has several.
    modifiers: Mapping[str, Sequence[str]]
    baseline: Callable[[Any], Any] | None

    @cached_property
    def constant(self) -> dict[str, float]:
        names = [name for name in self._clear if name not in self.modifiers]
        if not names or not hasattr(self.model, "effect_intervals"):
            return {}
        table = self.model.effect_intervals(level=_LEVEL).loc[names]
        if "effect" not in table and hasattr(self.model, "subgroup_effects"):
            means = self._subgroups(names, np.full(len(self.train.X), "all"))
            table = table.assign(effect=means.set_index("feature")["effect"])
        true = np.array([self.train.effects[name].mean() for name in names])
        errors = self._errors(np.eye(len(self._owners))[[self._owners.index(n) for n in names]])
        found = _scores(true, table["lower"], table["upper"], _NORMAL_WIDTH * errors)
        if "effect" in table:
            found["bias"] = np.mean(table["effect"].to_numpy() / true - 1)
        return found

    @cached_property
    def varying(self) -> dict[str, float]:
        names = [name for name in self._clear if name in self.modifiers]
        if not names or not hasattr(self.model, "subgroup_effects"):
            return {}
        found = []
        for name in names:
            values = self._modifier(self.train, name)
            groups = values if self._levels(name).size else pd.qcut(values, 3, False)
            codes, labels = pd.factorize(np.char.mod("group %g", groups))
            table = self._subgroups([name], labels[codes]).set_index("group")
            table = by_name(table, labels.tolist(), "subgroup_effects")
            shares = (codes == np.arange(len(labels))[:, None]) / np.bincount(codes)[:, None]
            true = shares @ self.train.effects[name]
            means = np.zeros((len(labels), len(self._owners)))
            means[:, np.array(self._owners) == name] = shares @ self._basis(self.train, name).T
            own = _scores(true, table["lower"], table["upper"], _NORMAL_WIDTH * self._errors(means))
            # A group's true effect may be 0, so the groups are weighted by the square of theirs.
            found.append(own | {"bias": table["effect"].to_numpy() @ true / (true @ true) - 1})
        return {key: float(np.mean([own[key] for own in found])) for key in found[0]}

    @cached_property
    def prediction(self) -> dict[str, float]:
        if not hasattr(self.model, "linear_predictor_interval"):
            return {}
        X, true = self.test.X[:_NEW_PATIENTS], self.test.eta[:_NEW_PATIENTS]
        design = self._design(self.test)[:_NEW_PATIENTS]
        if self.family == "cox":
            # Only differences of η have a meaning: here, from the mean of the training rows.
            true = true - self.train.eta.mean() + np.mean(self.model.linear_predictor(self.train.X))
            design = design - self._design(self.train).mean(axis=0)
        ends = self.model.linear_predictor_interval(X, level=_LEVEL)
        lower, upper = (by_row(end, X) for end in ends)
        return _scores(true, lower, upper, _NORMAL_WIDTH * self._errors(design).mean())

    @cached_property
    def survival(self) -> dict[str, float]:
        if self.baseline is None or not hasattr(self.model, "survival_bands"):
            return {}
        test, train, X = self.test.observed, self.train.observed, self.test.X[:_NEW_PATIENTS]
        times = np.quantile(test.values[test.is_event], [0.25, 0.5, 0.75])
        true = np.exp(-np.outer(np.exp(self.test.eta[:_NEW_PATIENTS]), self.baseline(times)))
        lower, upper = (by_row(end, X) for end in self.model.survival_bands(X, times, level=_LEVEL))

        # The plain band is the usual one for the logarithm of Breslow's cumulative hazard.
        design, new = self._design(self.train), self._design(self.test)[:_NEW_PATIENTS]
        coefficients, order = self._plain[0], np.argsort(-train.values)
        risks = (train.weights * np.exp(design @ coefficients))[order]
        at_risk = np.cumsum(risks)
        means = np.cumsum(risks[:, None] * design[order], axis=0) / at_risk[:, None]
        widths = []
        for time in times:
            steps = (train.weights * train.is_event * (train.values <= time))[order] / at_risk
            errors = self._errors(new - steps @ means / steps.sum())
            margin = (
                _NORMAL_WIDTH / 2 * np.sqrt(errors**2 + steps @ (1 / at_risk) / steps.sum() ** 2)
            )
            log_hazard = np.log(steps.sum()) + new @ coefficients
            with np.errstate(over="ignore"):
                high, low = np.exp(-np.exp([log_hazard - margin, log_hazard + margin]))
            widths.append(high - low)
        return _scores(true, lower, upper, np.mean(widths))

    def expected_z(self) -> dict[str, float]:
        """The plain fit's z for each constant effect, and for the variation of each other one.

        It comes from the true values and the test rows. Choosing effects by the z of the training
        rows would favour those that chance has made too large.
        """
        test, design = self.test, self._design(self.test)
        covariance = likelihood.covariance(self.family, test.observed, design, test.eta)
        covariance *= len(test.X) / len(self.train.X)
        found = {}
        for name, effects in test.effects.items():
            first = int(name in self.modifiers)
            true = np.linalg.lstsq(self._basis(test, name).T, effects, rcond=None)[0][first:]
            own = np.flatnonzero(np.array(self._owners) == name)[first:]
            found[name] = float(true @ np.linalg.pinv(covariance[np.ix_(own, own)]) @ true) ** 0.5
        return found

    @cached_property
    def _clear(self) -> list[str]:
        return [name for name, z in self.expected_z().items() if z > _CLEAR_Z]

    def _subgroups(self, names: list[str], labels: np.ndarray) -> pd.DataFrame:
        return self.model.subgroup_effects(self.train.X, labels, level=_LEVEL, features=names)

    def _modifier(self, rows: TrueRows, name: str) -> Vector:
        columns = self.modifiers[name]
        return variable_values(rows.X, columns) if columns else rows.effects[name]

    def _levels(self, name: str) -> Vector:
        """The values of a modifier that has few, or else none."""
        values = np.union1d(self._modifier(self.train, name), self._modifier(self.test, name))
        return values if len(values) <= _MOST_CATEGORIES else values[:0]

    def _basis(self, rows: TrueRows, name: str) -> Matrix:
        """What multiplies a feature in the plain fit, with a column for each row."""
        ones = np.ones((1, len(rows.X)))
        if name not in self.modifiers:
            return ones
        if (levels := self._levels(name)).size:
            return np.vstack([ones, self._modifier(rows, name) == levels[1:, None]])
        return np.vstack([ones, rows.effects[name]])

    @cached_property
    def _owners(self) -> list[str]:
        """The feature to which each column of the plain fit belongs, or the empty name."""
        own = [name for name in self.train.effects for _ in self._basis(self.train, name)]
        return own + [""] * (len(self.clinical) + (self.family != "cox"))

    def _design(self, rows: TrueRows) -> Matrix:
        parts = [self._basis(rows, name) * rows.X[name].to_numpy() for name in self.train.effects]
        clinical = rows.X[list(self.clinical)].to_numpy(float).T
        return np.vstack([*parts, clinical, np.ones((int(self.family != "cox"), len(rows.X)))]).T

    @cached_property
    def _plain(self) -> tuple[Vector, Matrix]:
        """The plain fit's coefficients, and their covariance."""
        design, observed = self._design(self.train), self.train.observed
        best = likelihood.maximize(self.family, observed, design)
        return best, likelihood.covariance(self.family, observed, design, design @ best)

    def _errors(self, weights: Matrix) -> Vector:
        """The standard error of each row's weighted sum of the plain fit's coefficients."""
        return np.sqrt(np.sum(weights @ self._plain[1] * weights, axis=1))


def _scores(true: Any, lower: Any, upper: Any, plain_width: Any) -> dict[str, float]:
    lower, upper = np.asarray(lower, float), np.asarray(upper, float)
    return {
        "coverage": np.mean((lower <= true) & (true <= upper)),
        "width": np.mean((upper - lower) / plain_width),
    }
