"""What a spike-and-slab fit keeps of its posterior, and the intervals that follow from that."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.utils.validation import check_is_fitted

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._core.problem import Predictors
from sivc._estimators.columns import find_columns, with_indicators
from sivc._estimators.finding_tables import error_table
from sivc._estimators.groups import groups_of
from sivc._estimators.indexed import IndexModel
from sivc._estimators.parameters import fraction
from sivc._posterior.draws import Aligned, Bends, Draws, JointDraws, eta_draws
from sivc._posterior.effects import Heights, feature_quantiles, group_heights, index_heights
from sivc._posterior.frailty import normal_nodes
from sivc._posterior.sets import LEAST_LEVEL, Inclusions
from sivc._sampler.chains.precision import quantile_error

_ROWS = 500  # at a time, since each has a value in every draw


@dataclass(frozen=True)
class Sampled:
    """Features are numbered here by their places in `used`."""

    used: Integers  # the places among `features_` of those that were not constant
    limits: Matrix  # two rows, on the fit's own scale
    bends: Bends
    joint: JointDraws
    inclusions: Inclusions
    rivals: pd.DataFrame
    averaged: bool  # whether probabilities are means over the posterior, or are taken at its mean
    # Version 2 of model.json has neither of these.
    ranges: Matrix | None  # for each listed feature: its lowest and highest effect, and strength
    errors: pd.DataFrame | None  # see `monte_carlo_errors`


class SampledModel(IndexModel):
    _draws: Draws

    def coefficient_bands(
        self, t: ArrayLike, level: float = 0.9
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The lower and upper ends of pointwise credible bands for `coefficient_functions(t)`.

        They are for the mean effect among patients with that value of the index. They have equal
        tails, and allow for doubt about each feature's state and about what it varies with.
        """
        points, values = self._curve_basis(t)
        kept = vars(self).get("_sampled")
        ends, _ = self._feature_ends(index_heights(self._draws, kept and kept.joint, values), level)
        rows = pd.Index(points, name="t")
        lower, upper = (pd.DataFrame(end, index=rows, columns=self.features_) for end in ends)
        return lower, upper

    def main_band(self, t: ArrayLike, level: float = 0.9) -> tuple[Vector, Vector]:
        """The lower and upper ends of a pointwise credible band for `main_function(t)`."""
        _, values = self._curve_basis(t)
        lower, upper = np.quantile(self._aligned().main @ values, _tails(level), axis=0)
        return lower, upper

    def beta_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Credible intervals for `beta_`: columns `lower` and `upper`, a row per index column."""
        check_is_fitted(self)
        return _intervals(self._aligned().directions, level, self.index_names_)

    def effect_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Credible intervals for each feature's average effect per unit: `lower` and `upper`."""
        lower, upper = self._average_ends(level)[0][:, 0]
        return pd.DataFrame({"lower": lower, "upper": upper}, index=self.features_)

    def subgroup_effects(
        self, X: ArrayLike, by: Any, level: float = 0.9, features: Any = None
    ) -> pd.DataFrame:
        """Each feature's mean effect per unit in groups of the rows of X, with credible intervals.

        `by` names a variable, or gives a label for each row. Its categories are the groups; a
        number with over five values is cut into thirds. `features` limits the table to some. The
        columns are `feature`, `variable`, `group`, `n`, `effect`, `lower`, `upper`, and
        `monte_carlo_error`, which is the larger of the two ends' errors.
        """
        kept, table, names = self._kept(), self._table(X), self.features_.tolist()
        chosen = (
            np.arange(len(names)) if features is None else find_columns("features", features, names)
        )
        groups, index = groups_of(by, X, table, self._roles.names), self._roles.indices[0]
        if isinstance(by, str) and not set(with_indicators([by], self._roles.names)) <= set(
            self._roles.named(index)
        ):
            warnings.warn(
                f"{by!r} is no index variable, so the fit let no effect change with it. Its groups "
                "differ only as their index variables do. To ask about it, add it to index.",
                stacklevel=2,
            )
        members = groups.cat.codes.to_numpy()[:, None] == np.arange(len(groups.cat.categories))
        counts = members.sum(axis=0)
        predictors, shares = (
            self._predictors(table, kept.used[:0], self._fitted.bases),
            members / counts,
        )
        heights = group_heights(self._draws, kept.joint, predictors.indices[0], shares)
        (lower, upper), errors = self._feature_ends(heights, level)
        effects, design = self._mean_effects(predictors)
        values = {"effect": (effects @ (design @ shares)).T, "lower": lower, "upper": upper}
        return pd.DataFrame(
            {
                "feature": np.repeat(self.features_[chosen], len(counts)),
                "variable": groups.name,
                "group": np.tile(groups.cat.categories, len(chosen)),
                "n": np.tile(counts, len(chosen)),
                **{name: own[:, chosen].T.ravel() for name, own in values.items()},
                "monte_carlo_error": errors[:, chosen].T.ravel(),
            }
        )

    def monte_carlo_errors(self, level: float = 0.9) -> pd.DataFrame:
        """How far another seed could move each answer: the standard error due to sampling.

        The columns are `quantity`, `subject` and `error`. A quantity is a probability, such as
        "varying_proba", or "effect_interval" or "linear_interval" for the less precise end of an
        interval at this `level`. `subject` is the feature or the variable. A feature's
        "modifier_proba" has its largest error over the variables. Errors under 0.001 in a
        feature's probabilities, and intervals that come from the background alone, are left out.
        """
        kept, names = self._kept(), self._roles.named(self._roles.linear)
        if kept.errors is None:
            raise ValueError(
                "This model was saved by sivc 1.1, which kept no errors. Fit it again."
            )
        effects = pd.Series(self._average_ends(level)[1][0], self.features_)
        linear = pd.Series(quantile_error(self._linear_draws(), _tails(level)), names)
        intervals = {"effect_interval": effects[effects > 0], "linear_interval": linear}
        return pd.concat([kept.errors, error_table(intervals)], ignore_index=True)

    def linear_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Credible intervals for `linear_effects_`: `lower` and `upper`, a row per column."""
        return _intervals(self._linear_draws(), level, self._roles.named(self._roles.linear))

    def feature_spread(self, level: float = 0.9) -> pd.DataFrame:
        """How much each source sets the training patients apart: the SD of its part of η.

        The rows are `clinical`, `features` (all of them together) and `background` (the many
        small effects among those). `sd` is the posterior mean, within `lower` and `upper`.
        """
        spreads = self._kept().joint.spreads
        table = _intervals(spreads, level, ["clinical", "features", "background"])
        table.insert(0, "sd", spreads.mean(axis=0))
        return table

    def linear_predictor_interval(self, X: ArrayLike, level: float = 0.9) -> tuple[Vector, Vector]:
        """The lower and upper ends of a credible interval for each row's η.

        It is for the expected outcome, and leaves out the noise in one patient's outcome.
        """
        table = self._table(X)
        lower, upper = self._eta(table) + self._margins(table, level)
        return lower, upper

    def effect_sets(self, level: float = 0.9) -> pd.DataFrame:
        """Sets of correlated features, each of which holds an effect with probability `level`.

        A row has a set's `features`, the likeliest first; the probability `proba` that at least
        one of them has an effect beyond the background; the smallest correlation between two of
        them, in size (`min_correlation`, at least 0.5); its `lead_feature`, and its `size`. No
        feature is in two sets, and identical features are always in the same one.
        """
        kept = self._kept()
        if fraction("level", level) < LEAST_LEVEL:
            raise ValueError(f"level must be at least {LEAST_LEVEL}; got {level!r}.")
        names, rows = self.features_[kept.used], []
        for found in sorted(kept.inclusions.sets(level), key=lambda s: (len(s.features), -s.proba)):
            own = names[found.features].tolist()
            rows.append((own, found.proba, found.min_correlation, own[0], len(own)))
        columns = ["features", "proba", "min_correlation", "lead_feature", "size"]
        types = {"proba": float, "min_correlation": float, "size": int}
        return pd.DataFrame(rows, columns=columns).astype(types)

    def rival_explanations(self) -> pd.DataFrame:
        """How likely each departure is that could pass for a varying effect, likeliest first.

        `finding` is "curved" (the effect of `subject`, a feature or a clinical variable, is no
        straight line), "interaction" (that of the clinical `subject` changes with another one),
        "uneven noise" (the noise's variance changes with `subject`) or "heavy tails" (the noise has
        outliers or is skewed). Those with a `proba` under 0.01 are left out.
        """
        return self._kept().rivals.copy()

    @property
    def feature_limits_(self) -> pd.DataFrame:
        kept, columns = self._kept(), self._roles.features
        limits = np.tile([[-np.inf], [np.inf]], len(columns))
        limits[:, kept.used] = kept.limits
        lower, upper = self._scaling.origins[columns] + limits * self._scaling.units[columns]
        return pd.DataFrame({"lower": lower, "upper": upper}, index=self.features_)

    def _kept(self) -> Sampled:
        check_is_fitted(self)
        if "_sampled" not in vars(self):
            raise ValueError(
                "This model was saved by sivc 1.0, which did not keep what this needs. It still "
                "predicts as it did; for the rest, fit it again."
            )
        return vars(self)["_sampled"]

    def _forget(self) -> None:
        super()._forget()
        self.__dict__.pop("_sampled", None)

    def _curve_basis(self, t: ArrayLike) -> tuple[Vector, Matrix]:
        points, _, basis = self._basis_at(t, 0)
        return points, np.vstack([np.ones(len(points)), basis])

    def _used_draws(self, used: Integers) -> Draws:
        return replace(self._draws, features=np.searchsorted(used, self._draws.features))

    def _aligned(self) -> Aligned:
        """The draws along the reported index. An older model has them only along their own."""
        kept, draws, none = vars(self).get("_sampled"), self._draws, np.empty((0, 0))
        if kept and kept.joint.aligned:
            return kept.joint.aligned
        return Aligned(none, draws.directions, draws.main, kept.joint.linear if kept else none)

    def _linear_draws(self) -> Matrix:
        self._kept()
        units = self._scaling.units[self._roles.linear]
        return self._aligned().linear[:, int(self._has_intercept) :] / units

    def _average_ends(self, level: float) -> tuple[Matrix, Matrix]:
        averages = self._kept().joint.averages[:, None]
        return self._feature_ends(Heights(averages, np.ones((len(self._draws.main), 1))), level)

    def _feature_ends(self, heights: Heights, level: float) -> tuple[Matrix, Matrix]:
        """End × point × feature, per unit, and the errors of those."""
        units, kept = self._feature_units(), vars(self).get("_sampled")
        used = kept.used if kept else np.arange(len(units))
        found = np.zeros((3, heights.rows.shape[1], len(units)))
        found[:2, :, used], found[2][:, used] = feature_quantiles(
            self._used_draws(used), kept and kept.joint, heights, _tails(level), len(used)
        )
        return found[:2] / units, found[2] / units

    def _mean_effects(self, predictors: Predictors) -> tuple[Matrix, Matrix]:
        """Two matrices whose product is each feature's effect per unit in each of the rows."""
        kept, (index,), t = self._kept(), predictors.indices, self._held_values(predictors)
        effects, design = self._effects(), np.vstack([np.ones(len(t)), index.basis.values(t)])
        if own := kept.joint.modifiers:
            beyond = np.zeros((len(effects), own.mean.shape[1]))
            beyond[kept.used] = own.mean[1:]
            effects = np.hstack([effects, beyond / self._feature_units()[:, None]])
            design = np.vstack([design, own.beyond_index(index, t)])
        return effects, design

    def _held_values(self, predictors: Predictors) -> Vector:
        return self._held_index(self.beta_ @ predictors.indices[0].variables)

    def _beyond_curves(self, predictors: Predictors) -> Vector:
        """What the bends and the modifiers add to the mean of η."""
        kept = self._kept()
        eta, own = kept.bends.values(predictors).sum(axis=0), kept.joint.modifiers
        return eta + own.values(predictors, self._held_values(predictors)) if own else eta

    # Prediction.

    def _predictors(
        self,
        table: Matrix,
        features: Integers,
        bases: tuple[SplineBasis, ...] | None,
        rows: Integers | None = None,
    ) -> Predictors:
        predictors = super()._predictors(table, features, bases, rows)
        if kept := vars(self).get("_sampled"):
            lower, upper = kept.limits[:, np.searchsorted(kept.used, features), None]
            predictors.features.clip(lower, upper, out=predictors.features)
        return predictors

    def _chunks(self, table: Matrix) -> Iterator[Predictors]:
        for first in range(0, len(table), _ROWS):
            yield self._predictors(
                table[first : first + _ROWS], self._kept().used, self._fitted.bases
            )

    def _eta(self, table: Matrix) -> Vector:
        eta, kept = super()._eta(table), vars(self).get("_sampled")
        if kept and (len(kept.bends.columns) or kept.joint.modifiers):
            eta += np.hstack([self._beyond_curves(own) for own in self._chunks(table)])
        return eta

    def _departures(self, table: Matrix) -> Iterator[Matrix]:
        """Draw × row, for some rows at a time: η less its posterior mean."""
        kept = self._kept()
        draws = self._used_draws(kept.used)
        for predictors in self._chunks(table):
            eta = eta_draws(draws, kept.joint, predictors)
            yield eta - eta.mean(axis=0)

    def _margins(self, table: Matrix, level: float) -> Matrix:
        tails = _tails(level)
        return np.hstack([np.quantile(own, tails, axis=0) for own in self._departures(table)])

    def _eta_nodes(self, table: Matrix) -> Iterator[tuple[float, Vector]]:
        """Weights and values of η, over which a probability is averaged for each row.

        What the fit cannot pin down about a new patient acts as a frailty, so a probability taken
        at the posterior mean would be too sure.
        """
        eta, kept = self._eta(table), vars(self).get("_sampled")
        if not (kept and kept.averaged):
            yield 1.0, eta
            return
        deviations = np.hstack([own.std(axis=0) for own in self._departures(table)])
        for node, weight in zip(*normal_nodes(), strict=True):
            yield weight, eta + node * deviations


def _tails(level: float) -> Vector:
    return 0.5 + fraction("level", level) * np.array([-0.5, 0.5])


def _intervals(draws: Matrix, level: float, names: Any) -> pd.DataFrame:
    lower, upper = np.quantile(draws, _tails(level), axis=0).reshape(2, -1)
    return pd.DataFrame({"lower": lower, "upper": upper}, index=names)
