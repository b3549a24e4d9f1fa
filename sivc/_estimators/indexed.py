"""What the estimators with an index share."""

from dataclasses import KW_ONLY, dataclass, replace
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.utils.validation import check_is_fitted

from sivc._checks.ranges import warn_of_far_index, warn_of_index_beyond_knots
from sivc._core.arrays import Mask, Matrix, Vector
from sivc._core.problem import Predictors, Problem
from sivc._estimators.base import Model
from sivc._estimators.parameters import flag, whole_number
from sivc._estimators.targets import finite
from sivc._estimators.training import Training


@dataclass(eq=False, repr=False)
class IndexModel(Model):
    _: KW_ONLY
    starts: Any = 5
    fix_index: bool = False
    extrapolate: bool = False

    def index_values(self, X: ArrayLike, *, which_index: int = 0) -> Vector:
        """The index t = u'β of each row. Of several, `which_index` counts from 0."""
        return self._index_of(self._numbers(X), self._number(which_index))

    def coefficient_functions(self, t: ArrayLike, *, which_index: int = 0) -> pd.DataFrame:
        """g_j(t), the effect on η of one unit of each feature: a row per t, a column per feature.

        Of several indices, `which_index` counts from 0, and the others are held at 0.
        """
        points, rows, basis = self._basis_at(t, which_index)
        effects = self._effects()
        values = effects[:, 0] + (effects[:, rows] @ basis).T
        return pd.DataFrame(values, index=pd.Index(points, name="t"), columns=self.features_)

    def main_function(self, t: ArrayLike, *, which_index: int = 0) -> Vector:
        """g0(t), the index's own effect on η when the features are at `feature_origins_`.

        It is 0 at t = 0. If the index columns also enter linearly, so is its slope: the linear
        trend is then all in `linear_effects_`.
        """
        _, rows, basis = self._basis_at(t, which_index)
        return self._fitted.coefficients.main[rows] @ basis

    @property
    def beta_(self) -> Vector | tuple[Vector, ...]:
        directions = self._fitted.coefficients.directions
        return directions[0] if len(directions) == 1 else directions

    @property
    def degree_(self) -> int:
        return self._fitted.bases[0].degree

    @property
    def knots_(self) -> int:
        return len(self._fitted.bases[0].knots)

    @property
    def varies_with_(self) -> Mask:
        effects = self._fitted.coefficients.dense_effects(len(self.effect_type_))
        parts = [effects[:, rows].any(axis=1) for rows in self._fitted.part_rows[1:]]
        return np.column_stack(parts) & (self.effect_type_ == "varying")[:, None]

    @property
    def index_identified_(self) -> bool | tuple[bool, ...]:
        identified = self._index_findings()
        return identified[0] if len(identified) == 1 else identified

    def _index_findings(self) -> tuple[bool, ...]:
        return tuple(bool(column.any()) for column in self.varies_with_.T)

    def _number(self, index: int) -> int:
        check_is_fitted(self)
        if whole_number("which_index", index, 0) >= len(self._fitted.bases):
            raise ValueError(
                f"which_index must be less than {len(self._fitted.bases)}; got {index}."
            )
        return index

    def _basis_at(self, t: ArrayLike, index: int) -> tuple[Vector, slice, Matrix]:
        """The checked points, an index's rows of the stacked basis, and their values there."""
        points, number = finite(np.ravel(t), "t"), self._number(index)
        self._warn_of_far_index(points, number, "values of t are")
        values = self._fitted.bases[number].values(self._held_index(points, number))
        return points, self._fitted.part_rows[1 + number], values

    def _index_of(self, table: Matrix, number: int) -> Vector:
        variables = self._scaling.take(table, self._roles.indices[number])
        return self._fitted.coefficients.directions[number] @ variables

    def _holds_index(self, number: int) -> bool:
        is_a_line = self._fitted.bases[number].size == 1
        return bool(self._fitted.index_spans) and not (self.extrapolate or is_a_line)

    def _held_index(self, t: Matrix, number: int = 0) -> Matrix:
        """Index values, kept within the range of training. Beyond it a polynomial swings wildly."""
        if not self._holds_index(number):
            return t
        low, _, high = self._fitted.index_spans[number]
        return np.clip(t, low, high)

    def _held(self, predictors: Predictors) -> Predictors:
        """Move the index variables along β until the index is in range. Linear terms stay."""
        indices = []
        for number, index in enumerate(predictors.indices):
            direction = self._fitted.coefficients.directions[number]
            t = direction @ index.variables
            if (shift := self._held_index(t, number) - t).any():
                moves = np.outer(direction / (direction @ direction), shift)
                index = index._replace(variables=index.variables + moves)
            indices.append(index)
        return replace(predictors, indices=tuple(indices))

    def _warn_of_new_rows(self, table: Matrix) -> None:
        super()._warn_of_new_rows(table)
        for number in range(len(self._fitted.bases)):
            self._warn_of_far_index(self._index_of(table, number), number, "rows have an index")

    def _warn_of_far_index(self, t: Vector, number: int, what: str) -> None:
        if self._fitted.index_spans:
            warn_of_far_index(t, self._fitted.index_spans[number], what, self._holds_index(number))
        else:
            warn_of_index_beyond_knots(t, self._fitted.bases[number].boundary, what)

    def _prepare(self, X: Any, y: Any, sample_weight: ArrayLike | None = None) -> Training:
        flag("extrapolate", self.extrapolate)
        training = super()._prepare(X, y, sample_weight)
        if not training.problem.indices:
            raise ValueError(
                f"{type(self).__name__} needs index: the clinical columns of X with which effects "
                "may vary, for example index=['age', 'stage']."
            )
        if len(self._roles.features) == 0:
            raise ValueError(
                f"X has {self.n_features_in_} feature(s), all in index or linear; "
                "at least one more column is needed to select from."
            )
        return training

    def _moves_index(self, problem: Problem) -> bool:
        fixed = flag("fix_index", self.fix_index)
        return not fixed and any(len(index.variables) > 1 for index in problem.indices)

    def _checked_starts(self, problem: Problem) -> list[tuple[Vector, ...]] | int:
        """The user's unit directions, a tuple for each start, or the number of starts to find."""
        sizes = [len(index.variables) for index in problem.indices]
        if isinstance(self.starts, Integral):
            if self.fix_index and max(sizes) > 1:
                raise ValueError("fix_index=True needs the direction: pass it as starts=[beta].")
            return whole_number("starts", self.starts, 1)
        try:
            starts = np.atleast_2d(np.array(self.starts, dtype=float))
        except (TypeError, ValueError):
            starts = np.empty((0, 0))
        if starts.shape[1:] != (sum(sizes),) or not starts.size or not np.isfinite(starts).all():
            raise ValueError(
                f"starts must be a count, or rows of {sum(sizes)} numbers, one for each index "
                f"column; got {self.starts!r}."
            )
        if self.fix_index and len(starts) > 1:
            raise ValueError(f"fix_index=True takes one start; got {len(starts)}.")
        pieces = [np.split(start, np.cumsum(sizes)[:-1]) for start in starts]
        if not all(piece.any() for start in pieces for piece in start):
            raise ValueError("starts has a direction that is all zero.")
        return [tuple(piece / np.linalg.norm(piece) for piece in start) for start in pieces]
