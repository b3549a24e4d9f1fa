"""The second stage's weights: the inverse sizes of the first stage's estimates."""

from dataclasses import replace

import numpy as np

from sivc._core.arrays import Matrix
from sivc._core.problem import Coefficients, Problem
from sivc._solver import Penalty


def adaptive_penalty(
    problem: Problem, penalty: Penalty, first: Coefficients, criterion: str
) -> Penalty:
    sizes = np.zeros(penalty.weights.shape)
    sizes[first.support] = _sizes(problem, first, criterion)
    with np.errstate(divide="ignore", invalid="ignore"):
        weights = np.where(penalty.weights == 0, 0.0, penalty.weights / sizes)
    if penalty.index_weights is None:
        return replace(penalty, weights=weights)
    loadings = np.concatenate([np.abs(beta) / np.abs(beta).max() for beta in first.directions])
    return replace(penalty, weights=weights, index_weights=1 / np.maximum(loadings, 1e-8))


def _sizes(problem: Problem, first: Coefficients, criterion: str) -> Matrix:
    """One size per feature, for its whole effect; without an index, one per column."""
    if not problem.indices:
        return np.abs(first.effects)
    if criterion != "ebic":
        return np.linalg.norm(first.effects, axis=1, keepdims=True)
    # The paper's norm overrates a curve that bends only where there are few subjects. Among
    # thousands of features, such noise outranks true constant effects, so here the size is the
    # root mean square of g_j over the subjects.
    curves = first.effects @ problem.stacked_basis(first.directions)[0]
    return np.sqrt(curves**2 @ problem.family.weights / problem.family.size)[:, None]
