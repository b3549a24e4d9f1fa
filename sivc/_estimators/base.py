"""What every estimator shares: the way from (X, y) to a problem, and from coefficients back."""

from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, ClassVar, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator
from sklearn.utils.validation import check_is_fitted, validate_data

from sivc._checks.categories import warn_of_separation
from sivc._checks.codes import warn_of_codes
from sivc._checks.labels import warn_of_row_labels
from sivc._checks.scales import Profile, spread_evenly, warn_of_changes
from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._core.families import Family
from sivc._core.problem import Coefficients, Index, Predictors, Problem
from sivc._estimators.categories import encode, encoded_names, learn_categories
from sivc._estimators.columns import (
    Positions,
    assign_roles,
    by_name,
    check_finite,
    check_index,
    check_outcome_is_apart,
    column_names,
    input_columns,
    label_columns,
    numeric_table,
)
from sivc._estimators.fitted import Fitted
from sivc._estimators.memory import check_memory
from sivc._estimators.parameters import flag
from sivc._estimators.resources import thread_pool
from sivc._estimators.scaling import Scaling, chunks, gather, scale_table
from sivc._estimators.targets import row_weights
from sivc._estimators.training import Training, canonical_order

EFFECT_TYPES = np.array(["zero", "constant", "varying"], dtype=object)
# How many features, selected or not, are remembered to tell whether new data are on their scale.
_FEATURES_PROFILED = 200
_PREDICTED_AT_ONCE = 2_000_000  # entries of X


# Dataclasses write the __init__ that scikit-learn reads, so that mixins can add parameters.
@dataclass(eq=False, repr=False)
class Model(BaseEstimator):
    """An outcome mixin supplies the family and the predictions; a subclass supplies `fit`."""

    index: Any = None
    _: KW_ONLY
    linear: Any = None
    index_linear: bool = True
    standardize: bool = True
    random_state: Any = 0
    n_jobs: int | None = None
    verbose: int = 0

    _has_intercept: ClassVar[bool] = True

    def linear_predictor(self, X: ArrayLike) -> Vector:
        """The linear predictor η of each row."""
        return self._eta(self._table(X))

    def summary(self) -> pd.DataFrame:
        """The selected features, strongest first, with effects on η per unit of the feature.

        `average_effect` is the mean over the training rows. `lowest_effect` and `highest_effect`
        are the range over the central 90 % of the index.
        """
        check_is_fitted(self)
        chosen = np.flatnonzero(self.effect_type_ != "zero")
        effects, fitted = self._effects()[chosen], self._fitted
        curves = [effects[:, rows] @ fitted.basis_range[rows] for rows in fitted.part_rows]
        table = pd.DataFrame(
            {
                "feature": self.features_[chosen],
                "effect_type": self.effect_type_[chosen],
                "average_effect": effects @ fitted.basis_mean,
                "lowest_effect": sum(curve.min(axis=1) for curve in curves),
                "highest_effect": sum(curve.max(axis=1) for curve in curves),
            }
        )
        strength = np.mean(sum(curves) ** 2, axis=1) * self._feature_units()[chosen] ** 2
        return table.iloc[np.argsort(-strength, kind="stable")].reset_index(drop=True)

    # What an outcome mixin overrides.

    def _special_columns(self) -> dict[str, Any]:
        return {}

    def _encode(self, X: Any, reset: bool) -> Any:
        """X with any column of labels turned into numbers."""
        return X

    def _read_outcome(self, y: Any) -> Matrix:
        """The checked outcome, as one or more rows of numbers."""
        raise NotImplementedError

    def _family(self, outcome: Matrix, weights: Vector, special: dict[str, Vector]) -> Family:
        raise NotImplementedError

    def _check_rows(self, outcome: Matrix, special: dict[str, Vector]) -> None:
        """Refuse rows that the family cannot take, while they still have the user's numbering."""

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        """What a group of rows must have some of, or its effect is infinite."""
        return []

    def _keep_baseline(self, family: Any, eta: Vector) -> None:
        """Remember what predictions need beyond η."""

    # What a subclass may override.

    def _modifiers(self, variables: list[Matrix], rows: int) -> Matrix:
        return np.ones((1, rows))

    def _default_bases(self, variables: list[Matrix]) -> tuple[SplineBasis, ...]:
        return tuple(SplineBasis.for_index(own) for own in variables)

    def _bytes_needed(self, rows: int, columns: int) -> float:
        """About the least memory that a large fit takes beside X: the features, and workspace."""
        return 4.0 * rows * columns + 1000 * (rows + columns)

    # From the user's data to a problem.

    def _prepare(self, X: Any, y: Any, sample_weight: ArrayLike | None = None) -> Training:
        if y is None:
            raise ValueError(
                f"{type(self).__name__} requires y to be passed, but the target y is None."
            )
        labelled = label_columns(X, self.index, self.linear)
        self._categories = learn_categories(X, labelled) if labelled else {}
        table = self._as_numbers(X, reset=True)
        size = len(table), table.shape[1]
        check_memory(type(self).__name__, *size, self._bytes_needed(*size))
        given = column_names(X, self.n_features_in_)
        names, special = encoded_names(given, self._categories), self._special_columns()
        index_linear = flag("index_linear", self.index_linear)
        index, linear = self.index, self.linear
        if self._categories:
            index, linear = by_name(index, given), by_name(linear, given)
            special = {role: by_name(column, given) for role, column in special.items()}
        roles = assign_roles(names, index, linear, index_linear, special)
        check_finite(table, names)
        outcome, weights = self._read_outcome(y), row_weights(sample_weight, len(table))
        if outcome.shape[1] != len(table):
            raise ValueError(f"X has {len(table)} rows, but y has {outcome.shape[1]}.")
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        check_outcome_is_apart(table, roles, y)
        special = {role: table[:, column] for role, column in roles.special.items()}
        self._check_rows(outcome, special)
        _warn_of_codes(table, roles, outcome[0])

        rows = canonical_order(table, roles, outcome)
        rows = rows[weights[rows] > 0]
        special = {role: values[rows] for role, values in special.items()}
        family = self._family(outcome.take(rows, axis=1), weights[rows], special)
        for index in roles.indices:
            check_index(table[np.ix_(rows, index)].T, roles.named(index))
        needed = self._needed_in_groups(outcome[:, rows])
        warn_of_separation(table[np.ix_(rows, roles.linear)].T, roles.named(roles.linear), needed)
        standardize = flag("standardize", self.standardize)
        self._roles: Positions = roles
        self._scaling: Scaling
        with thread_pool(self.n_jobs) as threads:
            self._scaling, used, features = scale_table(
                table, roles.features, rows, family.weights, standardize, threads
            )
        predictors = replace(self._predictors(table, used[:0], None, rows), features=features)
        return Training(Problem(**vars(predictors), family=family), used, rows, table, outcome[-1])

    def _as_numbers(self, X: Any, reset: bool) -> Matrix:
        X, categories = self._encode(X, reset), self._categories
        if not categories:
            return numeric_table(self, X, reset, lean=reset)
        validate_data(self, X, reset=reset, skip_check_array=True)
        frame = X if isinstance(X, pd.DataFrame) else pd.DataFrame(X, columns=input_columns(self))
        return numeric_table(None, encode(frame, categories), reset, lean=reset)

    def _predictors(
        self,
        table: Matrix,
        features: Integers,
        bases: tuple[SplineBasis, ...] | None,
        rows: Integers | None = None,
    ) -> Predictors:
        roles, take = self._roles, self._scaling.take
        linear = take(table, roles.linear, rows)
        if self._has_intercept:
            linear = np.vstack([np.ones(linear.shape[1]), linear])
        variables = [take(table, index, rows) for index in roles.indices]
        bases = self._default_bases(variables) if bases is None else bases
        indices = tuple(
            Index(
                variables[number], basis, bool(np.isin(roles.indices[number], roles.linear).all())
            )
            for number, basis in enumerate(bases)
        )
        modifiers = self._modifiers(variables, linear.shape[1])
        return Predictors(take(table, roles.features[features], rows), linear, modifiers, indices)

    def _prepared_twin(self, **changes: Any) -> Self:
        """An estimator with other parameters, which knows what `_prepare` has learnt."""
        twin = type(self)(**self.get_params(deep=False) | changes)
        for name, value in vars(self).items():
            if name.endswith("_") or name in ("_roles", "_categories", "_scaling", "_follow_up"):
                setattr(twin, name, value)
        return twin

    # From coefficients to a fitted estimator.

    def _keep(self, training: Training, coefficients: Coefficients, kinds: Integers) -> None:
        """Become fitted. `kinds` is 0 (zero), 1 (constant) or 2 (varying) per problem feature."""
        problem = training.problem
        self._fitted = Fitted.of(training, coefficients)
        self.effect_type_ = np.full(len(self._roles.features), "zero", dtype=object)
        self.effect_type_[training.used] = EFFECT_TYPES[kinds]
        self._keep_baseline(problem.family, problem.linear_predictor(coefficients))
        roles = self._roles
        clinical = np.unique(np.concatenate([roles.linear, *roles.indices]))
        selected = self.effect_type_ != "zero"
        features = [
            spread_evenly(roles.features[own], _FEATURES_PROFILED) for own in (selected, ~selected)
        ]
        columns = np.concatenate([clinical, *features])
        table, rows = training.table, training.rows
        blocks = (gather(table, columns[own], rows).T for own in chunks(len(columns), len(table)))
        self._profile = Profile.of_blocks(blocks, columns, len(clinical), len(rows))

    def _forget(self) -> None:
        """Drop an earlier fit, so that a refit that fails cannot leave half of each."""
        for name in [name for name in vars(self) if name.endswith("_") or name == "_fitted"]:
            delattr(self, name)

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "_fitted")

    @property
    def features_(self) -> np.ndarray:
        return np.array(self._roles.named(self._roles.features), dtype=object)

    @property
    def index_names_(self) -> list[str] | list[list[str]]:
        names = [self._roles.named(index) for index in self._roles.indices]
        return names[0] if len(names) == 1 else names

    @property
    def feature_origins_(self) -> Vector:
        return self._scaling.origins[self._roles.features]

    @property
    def constant_effects_(self) -> pd.Series:
        return pd.Series(self._effects()[:, 0], index=self.features_)

    @property
    def linear_effects_(self) -> pd.Series:
        columns = self._roles.linear
        scaled = self._fitted.coefficients.linear[int(self._has_intercept) :]
        return pd.Series(scaled / self._scaling.units[columns], index=self._roles.named(columns))

    @property
    def intercept_(self) -> float:
        own = self._fitted.coefficients.linear[0] if self._has_intercept else 0.0
        return float(own - self.linear_effects_ @ self._scaling.origins[self._roles.linear])

    def _feature_units(self) -> Vector:
        return self._scaling.units[self._roles.features]

    def _effects(self) -> Matrix:
        """A row (γ_j, α_j) for every feature, per unit of the user's feature."""
        units = self._feature_units()
        return self._fitted.coefficients.dense_effects(len(units)) / units[:, None]

    # Prediction.

    def _table(self, X: Any) -> Matrix:
        """New rows as numbers. Every prediction starts here, so here they are checked."""
        table = self._numbers(X)
        self._warn_of_new_rows(table)
        return table

    def _numbers(self, X: Any) -> Matrix:
        check_is_fitted(self)
        table = self._as_numbers(X, reset=False)
        check_finite(table, self._roles.names, ignore=self._roles.special.get("entry"))
        return table

    def _warn_of_new_rows(self, table: Matrix) -> None:
        if hasattr(self, "_profile"):
            warn_of_changes(self._profile, table, self._roles.names)
        elif self.standardize:  # Version 1 of model.json has only means and deviations.
            columns, scaling = self._roles.features[self.effect_type_ != "zero"], self._scaling
            profile = Profile.of_normal(columns, scaling.origins[columns], scaling.units[columns])
            warn_of_changes(profile, table, self._roles.names)

    def _held(self, predictors: Predictors) -> Predictors:
        """The predictors of new rows, as the curves are to see them."""
        return predictors

    def _eta(self, table: Matrix) -> Vector:
        coefficients = self._fitted.coefficients
        support, bases = coefficients.support, self._fitted.bases
        own = replace(coefficients, support=np.arange(len(support)))
        length = max(_PREDICTED_AT_ONCE // max(len(support), 1), 100)
        pieces = (table[first : first + length] for first in range(0, len(table), length))
        return np.concatenate(
            [
                self._held(self._predictors(rows, support, bases)).linear_predictor(own)
                for rows in pieces
            ]
        )


def _warn_of_codes(table: Matrix, roles: Positions, outcome: Vector) -> None:
    warn_of_codes(outcome[:, None], ["y"])
    others = np.setdiff1d(np.arange(table.shape[1]), roles.features)
    for column in others[others != roles.special.get("strata")]:
        warn_of_codes(table[:, [column]], [roles.names[column]])
    warn_of_codes(table, roles.names, among=roles.features)
