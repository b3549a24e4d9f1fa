"""From a problem's columns to the terms', which are on one scale."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.pieces import Apply, row_pieces
from sivc._core.problem import Problem
from sivc._sampler.parts.effects.bends import BENDS, RAW, bend_maps
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import Singles

# Clipping spares a rare mutation. Its unit is at least this share of its range, or else the prior
# would expect its few carriers to be a dozen standard deviations apart from everyone else.
LEAST_UNIT, LEAST_UNIT_OF_TWO_VALUES = 1 / 8, 1 / 4


class Columns(NamedTuple):
    """See `Terms`."""

    clinical: Singles
    features: Singles
    bend_maps: Matrix
    linear_sizes: Vector  # see `_uncorrelated`; 0 for the intercept


class Standardization(NamedTuple):
    """How the model's columns and outcome came from the problem's."""

    # For each term: its place among the problem's linear columns and then its features, and what
    # standardized it. The linear terms and g0 have placeholders.
    sources: Integers
    means: Vector
    units: Vector
    outcome_mean: float
    outcome_unit: float

    def original(self, features: Singles, j: int) -> Vector:
        """One of the model's features on the problem's scale."""
        return features[j] * self.units[j - len(features)] + self.means[j - len(features)]

    def give_back(self, problem: Problem, features: Singles) -> None:
        """Put the problem's features on their own scale again. That spends the model."""
        if problem.features is features:
            for j in range(len(features)):
                features[j] = self.original(features, j)


def standardize_columns(
    problem: Problem, spec: Spec, outcome_mean: float, outcome_unit: float, apply: Apply
) -> tuple[Columns, Standardization]:
    """Features in single precision are too many to copy, and are changed until `give_back`."""
    x, linear, first = problem.features, len(problem.linear), int(problem.family.has_intercept)
    curvable = _curvable(problem) if spec.curvature else np.empty(0, dtype=np.int64)
    again = np.flatnonzero(np.ptp(problem.linear, axis=1)) if spec.products else curvable
    main, n = linear + len(again), x.shape[1]

    clinical, sizes = np.ones((main + 1, n), dtype=np.float32), np.zeros(linear)
    clinical[first:linear], sizes[first:] = _uncorrelated(problem.linear[first:], spec.background)
    features = x if x.dtype == np.float32 else np.empty(x.shape, np.float32)
    terms = main + 1 + len(x)
    means, units, maps = np.zeros(terms), np.ones(terms), np.zeros((terms, BENDS, RAW))

    def standardize(at: int, source: Matrix, target: Singles) -> None:
        own, block = slice(at, at + len(source)), source.astype(float)
        means[own] = block.mean(axis=1)
        block -= means[own, None]
        units[own] = np.sqrt(np.einsum("ji,ji->j", block, block) / n)
        if spec.clip:
            least, most = block.min(axis=1), block.max(axis=1)
            between = ((block > least[:, None]) & (block < most[:, None])).any(axis=1)
            share = np.where(between, LEAST_UNIT, LEAST_UNIT_OF_TWO_VALUES)
            units[own] = np.maximum(units[own], share * (most - least))
        np.multiply(block, 1 / units[own, None], out=target, casting="same_kind")
        if spec.curvature:
            maps[own] = bend_maps(target)

    standardize(linear, problem.linear[again], clinical[linear:main])
    maps[linear:main] *= np.isin(again, curvable)[:, None, None]
    some = row_pieces(x.shape, entries=100_000, least=4)
    list(apply(lambda own: standardize(main + 1 + own.start, x[own], features[own]), some))
    sources = np.r_[:linear, again, 0, linear : linear + len(x)].astype(np.int64)
    back = Standardization(sources, means, units, outcome_mean, outcome_unit)
    return Columns(clinical, features, maps, sizes), back


def _curvable(problem: Problem) -> Integers:
    """The linear columns with over two values, but for a lone index variable, which has g0."""
    variables = problem.indices[0].variables
    return np.flatnonzero(
        [
            len(np.unique(column)) > 2 and not np.array_equal(column[None], variables)
            for column in problem.linear
        ]
    )


def _uncorrelated(linear: Matrix, principal: bool) -> tuple[Matrix, Vector]:
    """Uncorrelated columns with the same span, so that they can be drawn one at a time.

    Independent priors on `principal` ones, in proportion to the sizes returned, equal independent
    priors of one size on the standardized columns.
    """
    centred = linear - linear.mean(axis=1, keepdims=True)
    centred /= np.linalg.norm(centred, axis=1, keepdims=True) + 1e-300
    left, values, right = np.linalg.svd(centred, full_matrices=False)
    kept = values > 1e-7
    if not principal:
        return (left * kept) @ right * np.sqrt(linear.shape[1]), np.zeros(len(linear))
    columns, sizes = np.zeros(linear.shape), np.zeros(len(linear))
    # A singular vector's sign is arbitrary, and must not depend on rounding.
    signs = np.where(right @ np.cos(np.arange(linear.shape[1])) < 0, -1.0, 1.0) * kept
    columns[: len(values)] = right * signs[:, None] * np.sqrt(linear.shape[1])
    sizes[: len(values)] = values * kept
    return columns, sizes
