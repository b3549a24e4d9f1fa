"""From a `Problem` to the sampler's `Model`: the common scales, and the prior on them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Gaussian
from sivc._core.problem import Problem
from sivc._sampler.likelihood import describe_outcome
from sivc._sampler.model import Model, Prior
from sivc._sampler.shapes import order_shapes

_CHUNK = 1000


class Scaling(NamedTuple):
    """How the model's columns and outcome came from the problem's."""

    means: Vector
    deviations: Vector
    outcome_mean: float
    outcome_deviation: float


def build_model(problem: Problem, move_index: bool, robust: bool) -> tuple[Problem, Model, Scaling]:
    """The problem with its outcome standardized, its model, and the way back."""
    family, (index,) = problem.family, problem.indices
    centre, spread = 0.0, 1.0
    if isinstance(family, Gaussian):
        centre, spread = family.null_intercept(), family.noise_variance**0.5
        problem = replace(problem, family=replace(family, y=(family.y - centre) / spread))
    outcome = describe_outcome(problem.family, robust)

    x, n = problem.features, problem.features.shape[1]
    main = len(problem.linear)
    columns = np.ones((main + 1 + len(x), n), dtype=np.float32)
    columns[int(family.has_intercept) : main] = _whiten(problem.linear[int(family.has_intercept) :])
    means, deviations = np.empty((2, len(x)))
    for first in range(0, len(x), _CHUNK):
        own = slice(first, first + _CHUNK)
        chunk = x[own]
        means[own], deviations[own] = chunk.mean(axis=1), chunk.std(axis=1)
        columns[main + 1 :][own] = (chunk - means[own, None]) / deviations[own, None]

    shapes = order_shapes(index)
    prior = default_prior(len(x), len(shapes.ordering), index.linear)
    q = len(index.variables)
    attempts = max(q, 3) if move_index and q > 1 else 0
    model = Model(columns, main, shapes, outcome, prior, _index_steps(index.variables), attempts)
    return problem, model, Scaling(means, deviations, centre, spread)


def default_prior(n_features: int, width: int, index_linear: bool) -> Prior:
    """Most effects are expected to be constant, and rougher shapes to be smaller.

    The slabs keep their distance from 0. Otherwise the three states would be alike wherever the
    data say little, and a varying effect too slight to matter would count as a discovery.
    """
    decay = 0.5 ** np.arange(width - 1)
    main_sd = np.sqrt([0.0, *(0.1 * decay)])
    if index_linear:
        main_sd[1] = 0.0
    counts = np.array([max(n_features / 2, 4), 4.0, 1.0])
    return Prior(
        counts=counts,
        # Even odds that any effect varies, so that the posterior odds are the Bayes factor.
        first_varying=counts[:2].sum() / max(n_features, 1),
        shape=2.0,
        scales=np.array([0.08, *(0.3 * decay)]),
        linear_sd=5.0,
        main_sd=main_sd,
        noise_floor=1e-8,
    )


def _whiten(linear: Matrix) -> Matrix:
    """Uncorrelated columns with the same span, so that they can be drawn one at a time."""
    centred = linear - linear.mean(axis=1, keepdims=True)
    centred /= np.linalg.norm(centred, axis=1, keepdims=True) + 1e-300
    left, values, right = np.linalg.svd(centred, full_matrices=False)
    return (left * (values > 1e-7)) @ right * np.sqrt(linear.shape[1])


def _index_steps(variables: Matrix) -> Matrix:
    """Step further in the directions that change the index values less."""
    variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(variables)))
    return axes / np.sqrt(np.maximum(variances / variances.mean(), 0.05)) @ axes.T
