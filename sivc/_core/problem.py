"""The data of a fit, and its coefficients.

In the paper's symbols, with t = u'β for each index::

    eta = z'ψ + B(t)'α0 + Σ_j x_j · (γ_j + B(t)'α_j)

A feature's effect is a sum of *parts*. Each part multiplies the feature by some rows of one
stacked basis: first the modifiers (a row of ones, for γ; the interaction lasso adds a row for each
clinical variable), then the spline columns of each index. One part of one feature is a *block*,
the unit of selection. Arrays hold subjects along their last axis.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._core.basis import SplineBasis, evaluate_pieces
from sivc._core.families import Family

_CHUNK = 1_000_000  # entries of X at a time


def part_bounds(modifiers: int, bases: Iterable[SplineBasis]) -> Integers:
    """Part k is the rows from `bounds[k]` up to `bounds[k + 1]` of the stacked basis."""
    return np.cumsum([0, *[1] * modifiers, *(basis.size for basis in bases)])


class Index(NamedTuple):
    variables: Matrix  # u, q × n
    basis: SplineBasis
    linear: bool  # whether u is among the linear columns, which makes one column of g0 redundant


@dataclass(frozen=True)
class Coefficients:
    linear: Vector  # ψ, after the intercept where the family has one
    directions: tuple[Vector, ...]  # β for each index
    main: Vector  # α0, one value for each row of the stacked basis
    support: Integers  # the features that `effects` describes, ascending; all others are zero
    effects: Matrix  # a row (γ_j, α_j) for each feature of the support

    def dense_effects(self, n_features: int) -> Matrix:
        dense = np.zeros((n_features, len(self.main)))
        dense[self.support] = self.effects
        return dense


@dataclass(frozen=True)
class Predictors:
    features: (
        Matrix  # x, p × n; in single precision if large, so never multiply it whole by doubles
    )
    linear: Matrix  # z, after a row of ones where the family has an intercept
    modifiers: Matrix
    indices: tuple[Index, ...]

    @cached_property
    def part_bounds(self) -> Integers:
        return part_bounds(len(self.modifiers), [index.basis for index in self.indices])

    @cached_property
    def index_rows(self) -> tuple[slice, ...]:
        """Each index's rows of the stacked basis."""
        bounds = self.part_bounds[len(self.modifiers) :].tolist()
        return tuple(map(slice, bounds[:-1], bounds[1:]))

    @cached_property
    def main_rows(self) -> Integers:
        """The rows of the stacked basis that g0 uses."""
        rows = [
            row
            for index, own in zip(self.indices, self.index_rows, strict=True)
            for row in range(own.start + index.linear, own.stop)
        ]
        return np.array(rows, dtype=np.int64)

    def subjects(self, rows: slice) -> "Predictors":
        indices = tuple(own._replace(variables=own.variables[:, rows]) for own in self.indices)
        return Predictors(
            self.features[:, rows], self.linear[:, rows], self.modifiers[:, rows], indices
        )

    def stacked_basis(self, directions: tuple[Vector, ...]) -> tuple[Matrix, Matrix]:
        """The stacked basis at these directions, and each row's derivative in its own index."""
        values, slopes = np.zeros((2, self.part_bounds[-1], self.features.shape[1]))
        values[: len(self.modifiers)] = self.modifiers
        for index, rows, direction in zip(self.indices, self.index_rows, directions, strict=True):
            t = direction @ index.variables
            evaluate_pieces(*index.basis.pieces, t, values[rows], slopes[rows])
        return values, slopes

    def linear_predictor(self, coefficients: Coefficients) -> Vector:
        basis, _ = self.stacked_basis(coefficients.directions)
        loadings = np.repeat(coefficients.main[:, None], basis.shape[1], axis=1)
        length = max(_CHUNK // basis.shape[1], 16)
        for first in range(0, len(coefficients.support), length):
            own = slice(first, first + length)
            loadings += coefficients.effects[own].T @ self.features[coefficients.support[own]]
        return coefficients.linear @ self.linear + (loadings * basis).sum(axis=0)

    def nonzero_parts(self, coefficients: Coefficients) -> Mask:
        """For each feature of the support, which of its parts are not zero."""
        return np.logical_or.reduceat(coefficients.effects != 0, self.part_bounds[:-1], axis=1)

    def canonical(self, coefficients: Coefficients) -> Coefficients:
        """The same model, with the largest component of each direction positive."""
        main, effects = coefficients.main.copy(), coefficients.effects.copy()
        directions = list(coefficients.directions)
        for number, (index, rows) in enumerate(zip(self.indices, self.index_rows, strict=True)):
            if max(directions[number], key=abs) < 0:
                directions[number] = 0.0 - directions[number]
                main[rows] = main[rows] @ index.basis.mirror
                effects[:, rows] = effects[:, rows] @ index.basis.mirror
        return replace(coefficients, directions=tuple(directions), main=main, effects=effects)


@dataclass(frozen=True)
class Problem(Predictors):
    family: Family

    def empty_coefficients(self, directions: tuple[Vector, ...] = ()) -> Coefficients:
        """No effect of anything, apart from the intercept of the outcome alone."""
        rows = self.part_bounds[-1]
        linear = np.zeros(len(self.linear))
        if self.family.has_intercept:
            linear[0] = self.family.null_intercept()
        support = np.empty(0, dtype=np.int64)
        return Coefficients(linear, directions, np.zeros(rows), support, np.zeros((0, rows)))

    def with_bases(self, bases: tuple[SplineBasis, ...]) -> "Problem":
        pairs = zip(self.indices, bases, strict=True)
        return replace(self, indices=tuple(index._replace(basis=basis) for index, basis in pairs))
