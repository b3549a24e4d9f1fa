"""From a `Problem` to the sampler's model: the common scales, and the prior on them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Problem
from sivc._sampler.bends import BENDS, RAW, bend_maps, raw_functions
from sivc._sampler.likelihood import describe_outcome, standardize_outcome
from sivc._sampler.model import MOST_HELD, Background, JointModel
from sivc._sampler.options import SamplingOptions
from sivc._sampler.pieces import Apply, pieces
from sivc._sampler.prior import default_prior
from sivc._sampler.shapes import order_shapes
from sivc._sampler.vectors import Singles

_CHUNK = 100_000  # entries
# Clipping spares a rare mutation. Its unit is at least this share of its range, or else the prior
# would expect its few carriers to be a dozen standard deviations apart from everyone else.
LEAST_UNIT = 1 / 8
# If this share of the outcomes are equal, a flexible noise would shrink to nothing around them.
MOST_TIED = 0.25


class Standardization(NamedTuple):
    """How the model's columns and outcome came from the problem's."""

    # For each term after the linear ones: its place among the problem's linear columns and then
    # its features, and what standardized it. g0 has a placeholder.
    sources: Integers
    means: Vector
    units: Vector
    outcome_mean: float
    outcome_unit: float
    noise_sources: Integers  # each noise column's place among `clinical_columns`


def build_model(
    problem: Problem, options: SamplingOptions, apply: Apply = map
) -> tuple[Problem, JointModel, Standardization]:
    """The problem with its outcome standardized, its model, and the way back.

    The model has no background yet: the start does without one. Features in single precision are
    too many to copy, so they are standardized in place until `give_back_features`.
    """
    family, centre, spread = standardize_outcome(problem.family)
    problem, likelihood = replace(problem, family=family), describe_outcome(family)
    if not likelihood.has_noise or _tied_share(likelihood.y) > MOST_TIED:
        options = replace(options, noise=False)
    (index,), x = problem.indices, problem.features
    linear, first = len(problem.linear), int(family.has_intercept)
    curvable = _curvable(problem) if options.curvature else np.empty(0, dtype=np.int64)
    main, n = linear + len(curvable), x.shape[1]

    clinical, factors = np.ones((main + 1, n), dtype=np.float32), np.zeros(linear)
    clinical[first:linear], sizes = _uncorrelated(problem.linear[first:], options.background)
    factors[first:] = sizes * options.background
    features = x if x.dtype == np.float32 else np.empty(x.shape, np.float32)
    terms = main + 1 + len(x)
    means, units, maps = np.zeros(terms), np.ones(terms), np.zeros((terms, BENDS, RAW))

    def standardize(at: int, source: Matrix, target: Singles) -> None:
        own, block = slice(at, at + len(source)), source.astype(float)
        means[own] = block.mean(axis=1)
        block -= means[own, None]
        units[own] = np.sqrt(np.einsum("ji,ji->j", block, block) / n)
        if options.clip:
            units[own] = np.maximum(units[own], LEAST_UNIT * np.ptp(block, axis=1))
        np.multiply(block, 1 / units[own, None], out=target, casting="same_kind")
        if options.curvature:
            maps[own] = bend_maps(target)

    standardize(linear, problem.linear[curvable], clinical[linear:main])
    some = pieces(len(x), max(_CHUNK // n, 4))
    list(apply(lambda own: standardize(main + 1 + own.start, x[own], features[own]), some))

    shapes, q = order_shapes(index), len(index.variables)
    noise_sources, noise_columns = _noise_columns(
        clinical_columns(problem)[: None if options.noise else 0]
    )
    moves = not options.fix_index and q > 1
    model = JointModel(
        clinical=clinical,
        features=features,
        ones=np.ones(n + linear + 1 + MOST_HELD, np.float32),
        linear=linear,
        main=main,
        shapes=shapes,
        bend_maps=maps,
        background=Background(np.zeros(1, np.int64), features[:0], np.empty(0), np.empty(0)),
        noise_columns=np.ascontiguousarray(noise_columns, np.float32),
        likelihood=likelihood,
        prior=default_prior(len(x), len(shapes.ordering), index.linear, factors, options),
        index_steps=_index_steps(index.variables),
        index_attempts=moves * (3 if options.adaptive else max(q, 3)),
        index_flips=moves * options.adaptive * min(1 + q // 6, 8),
    )
    sources = np.concatenate([curvable, [0], linear + np.arange(len(x))]).astype(np.int64)
    back = Standardization(sources, means[linear:], units[linear:], centre, spread, noise_sources)
    return problem, model, back


def original_feature(model: JointModel, back: Standardization, j: int) -> Vector:
    """A feature on the problem's scale."""
    own = model.main + 1 - model.linear + j
    return model.features[j] * back.units[own] + back.means[own]


def give_back_features(problem: Problem, model: JointModel, back: Standardization) -> None:
    """Put the problem's features on their own scale again. That spends the model."""
    if problem.features is model.features:
        for j in range(len(model.features)):
            problem.features[j] = original_feature(model, back, j)


def data_types(options: SamplingOptions, n_features: int) -> Integers:
    return np.zeros(n_features, np.int64) if options.data_types is None else options.data_types


def clinical_columns(problem: Problem) -> Matrix:
    """The linear columns, and then the index variables unless they are among those."""
    (index,), linear = problem.indices, problem.linear[int(problem.family.has_intercept) :]
    return linear if index.linear else np.vstack([linear, index.variables])


def _tied_share(y: Vector) -> float:
    return float(np.unique(y, return_counts=True)[1].max() / len(y))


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


def _noise_columns(clinical: Matrix) -> tuple[Integers, Matrix]:
    """Each variable and its first bend, for noise that is largest at one end or at both."""
    sources = np.flatnonzero(np.ptp(clinical, axis=1) > 0)
    z = _standardized(clinical[sources]).clip(-4, 4)
    maps = bend_maps(z)[:, 0]
    bendable = maps.any(axis=1)
    bends = np.einsum("jk,jki->ji", maps, raw_functions(z))[bendable]
    return np.append(sources, sources[bendable]), _standardized(np.vstack([z, bends]))


def _standardized(rows: Matrix) -> Matrix:
    return (rows - rows.mean(axis=1, keepdims=True)) / (rows.std(axis=1, keepdims=True) + 1e-300)


def _index_steps(variables: Matrix) -> Matrix:
    """Step further in the directions that change the index values less."""
    variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(variables)))
    return axes / np.sqrt(np.maximum(variances / variances.mean(), 0.05)) @ axes.T
